//! A course's tables and schemes as pages, to compare with the printed guide or to hand out.

use super::{Assignment, Course, Problem, Table};
use crate::calc::Symbol;
use crate::input::{Content, Faults, Node, no_files};
use crate::locale::Language;
use crate::solution::{self, Block, Solution};
use crate::task::Changes;
use crate::text::{Anchor, Text, Voice, t};
use crate::typeset::{Cover, Report};

impl Course {
    pub fn show(&self, language: Option<Language>) -> Result<Report, Faults> {
        let (mut solutions, mut voice) = (Vec::new(), Voice::of(language.unwrap_or(Language::Uk)));
        for problem in &self.problems {
            let mut page = Solution::page("course", "".into(), Vec::new());
            for (place, (name, digits)) in self.samples(problem).into_iter().enumerate() {
                let cipher = self.picks.spell(&digits);
                let mut solved = self.sample(problem, &cipher, language)?;
                voice = solved.report.voice;
                let Some(sample) = solved.report.solutions.pop() else { continue };
                page.heading = Text::Joined(vec![sample.heading, format!("({})", problem.id).into()], " ");
                let scheme = sample.blocks.into_iter().take_while(|block| !matches!(block, Block::Part(_)));
                if let Some(mut figure) = scheme
                    .into_iter()
                    .find_map(|block| if let Block::Figure(figure) = block { Some(figure) } else { None })
                {
                    figure.anchor = Anchor("scheme", place);
                    figure.caption = match name {
                        Some(name) => t!(
                            "show-scheme",
                            scheme = name,
                            cipher = cipher,
                            provisional = !solved.provisional.is_empty()
                        ),
                        None => t!(
                            "show-common-scheme",
                            cipher = cipher,
                            provisional = !solved.provisional.is_empty()
                        ),
                    };
                    page.blocks.push(Block::Figure(figure));
                }
            }
            let tables = problem
                .tables
                .iter()
                .enumerate()
                .map(|(place, table)| Block::Table(self.table(table, place, voice.language)));
            page.blocks.splice(0..0, tables);
            solutions.push(page);
        }
        Ok(Report {
            cover: Cover::Heading(self.description(voice.language).into()),
            voice,
            template: None,
            solutions,
        })
    }

    /// For each scheme of a problem, its name and digits that select it.
    fn samples(&self, problem: &Problem) -> Vec<(Option<String>, Vec<u8>)> {
        let first = problem.tables.iter().find_map(|table| table.rows.first()).map_or(1, |(digit, _)| *digit);
        let mut samples: Vec<(Option<String>, Vec<u8>)> = Vec::new();
        for table in &problem.tables {
            let Some(column) = table.columns.iter().position(|column| column.name == "scheme") else {
                continue;
            };
            for (digit, cells) in &table.rows {
                let name = cells[column].text().filter(|name| {
                    problem.schemes.as_ref().is_some_and(|schemes| schemes.get(name).is_some())
                });
                if samples.iter().all(|(other, _)| other.as_deref() != name) {
                    let mut digits = vec![first; self.picks.count()];
                    digits[table.columns[column].pick] = *digit;
                    samples.push((name.map(str::to_owned), digits));
                }
            }
        }
        if samples.is_empty() { vec![(None, vec![first; self.picks.count()])] } else { samples }
    }

    fn sample(
        &self,
        problem: &Problem,
        cipher: &str,
        language: Option<Language>,
    ) -> Result<crate::task::Solved, Faults> {
        let place = &problem.task.place;
        let map =
            |key: &str, value: Node| Node::new(Content::Map(vec![(Node::scalar(key, place), value)]), place);
        let task = self.expand(
            &map("problems", map("from", Node::scalar(&problem.id, place))),
            &Node::scalar(cipher, place),
        )?;
        Assignment::new(task, &no_files)?.solve(&Changes { language, ..Changes::default() })
    }

    fn table(&self, table: &Table, place: usize, language: Language) -> solution::Table {
        let heading = |column: &super::Column| {
            let name = match column.name.as_str() {
                "scheme" => t!("show-scheme-column"),
                "material" => t!("show-material-column"),
                name => Symbol::typed(name).into(),
            };
            Text::list(
                [name].into_iter().chain(column.unit.iter().filter(|unit| *unit != "1").map(Text::from)),
            )
        };
        let row = |head: Text, cells: Vec<Text>| [vec![head], cells].concat();
        let cell = |cell: &Node| match cell.text().unwrap_or_default() {
            number if number.parse::<f64>().is_ok() => number.replace('.', ",").replace('-', "−").into(),
            text => Text::from(text),
        };
        let mut rows: Vec<_> = table
            .rows
            .iter()
            .map(|(digit, cells)| row(usize::from(*digit).into(), cells.iter().map(cell).collect()))
            .collect();
        let pick = |column: &super::Column| match self.picks.name(column.pick) {
            letter if letter.chars().count() == 1 => Text::from(letter),
            _ => format!("№{}", self.picks.place(column.pick)).into(),
        };
        rows.push(row(t!("show-digit"), table.columns.iter().map(pick).collect()));
        let name = table
            .name
            .get(language.code())
            .or(table.name.get("uk"))
            .unwrap_or(&table.name)
            .text()
            .unwrap_or_default();
        let header = row("№".into(), table.columns.iter().map(heading).collect());
        solution::Table {
            anchor: Anchor("table", place),
            caption: t!("show-table", name = name),
            header,
            rows,
        }
    }
}
