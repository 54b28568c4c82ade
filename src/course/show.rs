//! A course's tables and schemes as pages, to compare with the printed guide or to hand out.

use super::table::{Column, Row, Table};
use super::tree::map;
use super::{Assignment, Course, Problem, wording};
use crate::calc::Symbol;
use crate::input::{Faults, Node, no_files};
use crate::locale::Language;
use crate::solution::{self, Block, Figure, Solution};
use crate::task::{Changes, Solved};
use crate::text::{Anchor, Text, Voice, t};
use crate::typeset::{Cover, Report};

/// A cipher that shows one scheme.
struct Sample<'a> {
    /// Nothing for a scheme that several rows share for want of their own.
    scheme: Option<&'a str>,
    cipher: String,
}

impl Sample<'_> {
    fn caption(&self, is_provisional: bool) -> Text {
        match self.scheme {
            Some(scheme) => {
                t!("show-scheme", scheme = scheme, cipher = &self.cipher, provisional = is_provisional)
            }
            None => t!("show-common-scheme", cipher = &self.cipher, provisional = is_provisional),
        }
    }
}

fn scheme_of(mut solution: Solution) -> Option<Figure> {
    solution.keep_statement();
    solution
        .blocks
        .into_iter()
        .find_map(|block| if let Block::Figure(figure) = block { Some(figure) } else { None })
}

impl Course {
    pub fn show(&self, language: Option<Language>) -> Result<Report, Faults> {
        let mut voice = Voice::of(language.unwrap_or(Language::Uk));
        let mut solutions = Vec::new();
        for problem in &self.problems {
            let mut page = Solution::page("course", "".into(), Vec::new());
            for (place, sample) in self.samples(problem).into_iter().enumerate() {
                let mut solved = self.solve_sample(problem, &sample.cipher, language)?;
                voice = solved.report.voice;
                let Some(solution) = solved.report.solutions.pop() else { continue };
                page.numbering = solution.numbering.clone();
                page.heading =
                    Text::sentences([solution.heading.clone(), format!("({})", problem.id).into()]);
                if let Some(mut figure) = scheme_of(solution) {
                    figure.anchor = Anchor("scheme", place);
                    figure.caption = sample.caption(!solved.provisional.is_empty());
                    page.blocks.push(Block::Figure(figure));
                }
            }
            let tables = problem.tables.iter().enumerate();
            page.blocks.splice(
                0..0,
                tables.map(|(place, table)| Block::Table(self.table(table, place, voice.language))),
            );
            solutions.push(page);
        }
        Ok(Report {
            cover: Cover::Heading(self.description(voice.language).into()),
            voice,
            template: None,
            solutions,
        })
    }

    fn samples<'a>(&self, problem: &'a Problem) -> Vec<Sample<'a>> {
        let mut samples: Vec<Sample> = Vec::new();
        let is_drawn =
            |name: &&str| problem.schemes.as_ref().is_some_and(|schemes| schemes.get(name).is_some());
        for table in &problem.tables {
            let Some(column) = table.columns.iter().position(|column| column.name == "scheme") else {
                continue;
            };
            for row in &table.rows {
                let scheme = row.cells[column].text().filter(is_drawn);
                if samples.iter().all(|other| other.scheme != scheme) {
                    let cipher = self.sample_cipher(Some((table.columns[column].pick, &row.keys[0])));
                    samples.extend(cipher.map(|cipher| Sample { scheme, cipher }));
                }
            }
        }
        if samples.is_empty() {
            vec![Sample { scheme: None, cipher: self.example_cipher() }]
        } else {
            samples
        }
    }

    fn solve_sample(
        &self,
        problem: &Problem,
        cipher: &str,
        language: Option<Language>,
    ) -> Result<Solved, Faults> {
        let place = &problem.task.place;
        let task = map([("problems", map([("from", Node::scalar(&problem.id, place))], place))], place);
        let task = self.expand(&task, &Node::scalar(cipher, place))?;
        Assignment::new(task, &no_files)?.solve(&Changes { language, ..Changes::default() })
    }

    fn table(&self, table: &Table, place: usize, language: Language) -> solution::Table {
        let row = |row: &Row| [Text::from(&row.name)].into_iter().chain(row.cells.iter().map(cell)).collect();
        let positions = table.columns.iter().map(|column| self.picks.all[column.pick].position());
        let foot = [t!("show-digit", letters = self.takes_letters())].into_iter().chain(positions).collect();
        solution::Table {
            anchor: Anchor("table", place),
            caption: t!("show-table", name = wording(&table.name, language).unwrap_or_default()),
            header: [Text::from("№")]
                .into_iter()
                .chain(table.columns.iter().map(|column| heading(column, language)))
                .collect(),
            rows: table.rows.iter().map(row).chain([foot]).collect(),
        }
    }
}

fn heading(column: &Column, language: Language) -> Text {
    let label = column.label.as_ref().and_then(|label| wording(label, language));
    let name = label.map(Text::from).unwrap_or_else(|| match column.name.as_str() {
        "scheme" => t!("show-scheme-column"),
        "material" => t!("show-material-column"),
        name => Symbol::typed(name).into(),
    });
    Text::list([name].into_iter().chain(column.unit.iter().filter(|unit| *unit != "1").map(Text::from)))
}

fn cell(cell: &Node) -> Text {
    match cell.text().unwrap_or_default() {
        number if number.parse::<f64>().is_ok() => number.replace('.', ",").replace('-', "−").into(),
        text => text.into(),
    }
}
