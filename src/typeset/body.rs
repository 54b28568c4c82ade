//! A solution's blocks as pieces of Typst markup.

use super::document::figure_path;
use super::flow::{Flow, Role, WIDEST_GAP};
use super::source::{content, justified, string};
use super::{line, table};
use crate::drawing::ems;
use crate::solution::{Block, Figure, Solution, Subject, Table};
use crate::text::{Run, Text, Voice, t};

/// About five lines.
const LONG_PARAGRAPH: usize = 380;
/// About a line. So few words between two formulas leave them one run.
const SHORT_LEAD: usize = 80;
/// Millimetres. Such a figure may not fit under the few lines that follow its mention.
const TALL_FIGURE: f64 = 140.0;
const FARTHEST_MENTION: usize = 7;
/// So many lines and paragraphs go to a new page with a conclusion.
const COMPANY: usize = 3;
const LINE_EMS: f64 = 33.0;
const LINE_HEIGHT: f64 = 6.4;
/// What a page has for a figure and a conclusion, besides the caption and the heading.
const ROOM_WITH_HEADINGS: f64 = 205.0;

/// All that follows the title page.
#[derive(Default)]
pub struct Body {
    pub flow: Flow,
    /// As SVG.
    pub figures: Vec<String>,
    /// The letters of their labels that no font has.
    pub missing_letters: String,
}

pub struct Writer<'a> {
    pub body: &'a mut Body,
    pub voice: Voice,
    /// What stands before the number of each step.
    pub prefix: String,
    /// A user's template may have any width of text.
    pub must_measure: bool,
}

impl Writer<'_> {
    fn text(&self, text: &Text) -> String {
        content(&self.voice.runs(text))
    }

    fn call(&mut self, function: &str, arguments: &str, role: Role) {
        self.body.flow.push(format!("#{function}({arguments})"), role);
    }

    pub fn heading(&mut self, function: &str, heading: &Text) {
        if !self.voice.runs(heading).is_empty() {
            self.call(function, &self.text(heading), Role::Fixed);
        }
    }

    pub fn blocks(&mut self, solution: &Solution) {
        let blocks = &solution.blocks;
        let mut steps = 0;
        // The first piece of each block.
        let mut starts = Vec::new();
        let mut height = 0.0;
        for (place, block) in blocks.iter().enumerate() {
            let before = blocks[..place].last();
            let next = blocks.get(place + 1);
            starts.push(self.body.flow.len());
            match block {
                Block::Part(text) => {
                    let is_closing = place + 2 == blocks.len() && !solution.conclusion.is_empty();
                    self.call("part", &self.text(text), if is_closing { Role::Closing } else { Role::Fixed })
                }
                Block::Step(text) => {
                    steps += 1;
                    self.call(
                        "step",
                        &format!("\"{}{steps}\", {}", self.prefix, self.text(text)),
                        Role::Heading,
                    );
                }
                Block::Paragraph(text) => self.paragraph(text, before, next),
                Block::Labelled(label, text) => {
                    self.call("labelled", &format!("{}, {}", self.text(label), self.text(text)), Role::Inner)
                }
                Block::Line(line) => {
                    let stop = self.stop(next);
                    self.body
                        .flow
                        .push(line::markup(line, stop, &self.voice, self.must_measure), Role::Inner);
                    let is_in_system =
                        line.is_law() && matches!(next, Some(Block::Line(own)) if own.is_law());
                    if stop == "," || is_in_system {
                        self.hold_last();
                    }
                }
                Block::Table(table) => self.table(table),
                Block::Figure(figure) => {
                    let mention = (place.saturating_sub(FARTHEST_MENTION)..place)
                        .find(|own| blocks[*own].mentions(figure));
                    height = self.figure(figure, mention.map(|mention| starts[mention]));
                }
                Block::Anew => {}
            }
        }
        starts.push(self.body.flow.len());
        self.keep_ending_whole(solution, &starts, height);
    }

    /// `starts` has the first piece of each block and then the end; `figure` is the height of the last figure.
    fn keep_ending_whole(&mut self, solution: &Solution, starts: &[usize], figure: f64) {
        let flow = &mut self.body.flow;
        match &solution.blocks[..] {
            [steps @ .., Block::Part(_), Block::Paragraph(conclusion)] if !solution.conclusion.is_empty() => {
                let end = starts[steps.len()];
                let last = starts[steps.len().saturating_sub(1)];
                let height = figure + LINE_HEIGHT * ems(&self.voice.runs(conclusion)) / LINE_EMS;
                if matches!(steps.last(), Some(Block::Figure(_))) && height > ROOM_WITH_HEADINGS {
                    // The two cannot share a page, so the conclusion goes first.
                    flow.hold(last.saturating_sub(1)..last);
                    flow.put_last(last..end);
                } else {
                    let is_short = |block: &&Block| matches!(block, Block::Paragraph(_) | Block::Line(_));
                    let company = steps.iter().rev().take(COMPANY).take_while(is_short).count();
                    flow.hold(
                        if company > 0 { starts[steps.len() - company] } else { end.saturating_sub(1) }..end,
                    );
                }
            }
            // On a sheet of statements, a drawing at the top of a page would be taken for the next problem's.
            [Block::Paragraph(_), .., Block::Figure(_)] if solution.is_statement() => {
                flow.hold(starts[0]..flow.len() - 1)
            }
            _ => {}
        }
    }

    /// Keeps the last piece on one page with the next.
    fn hold_last(&mut self) {
        let end = self.body.flow.len();
        self.body.flow.hold(end.saturating_sub(1)..end);
    }

    /// The punctuation after a formula, which belongs to the sentence around it.
    fn stop(&self, next: Option<&Block>) -> &'static str {
        match next {
            Some(Block::Line(_)) => ";",
            Some(Block::Paragraph(text)) if goes_on(&self.voice.runs(text)) => ",",
            _ => ".",
        }
    }

    fn paragraph(&mut self, text: &Text, before: Option<&Block>, next: Option<&Block>) {
        let leads = matches!(
            (before, next),
            (_, Some(Block::Line(_) | Block::Labelled(..)))
                | (Some(Block::Step(_)), Some(Block::Paragraph(_)))
        );
        // The tail of a conclusion must not stand alone on the last page.
        let longest =
            if matches!(before, Some(Block::Part(_))) { 3 * LONG_PARAGRAPH } else { LONG_PARAGRAPH };
        let runs = self.voice.runs(text);
        let letters: usize = runs.iter().map(|run| run.text.chars().count()).sum();
        let options = [
            (leads, ", leads: true"),
            (goes_on(&runs), ", indent: false"),
            (letters > longest, ", long: true"),
        ];
        let options: String =
            options.iter().filter(|(is_set, _)| *is_set).map(|(_, option)| *option).collect();
        let role = match (before, next) {
            _ if goes_on(&runs) => Role::Inner,
            (Some(Block::Step(_)), _) => Role::Inner,
            (Some(Block::Line(_)), Some(Block::Line(_))) if letters < SHORT_LEAD => Role::Link,
            _ => Role::Opening,
        };
        self.call("para", &(justified(&runs) + &options), role);
    }

    fn table(&mut self, table: &Table) {
        let cells = |row: &Vec<Text>| row.iter().map(|cell| self.voice.runs(cell)).collect::<Vec<_>>();
        let header = cells(&table.header);
        let rows: Vec<_> = table.rows.iter().map(cells).collect();
        if self.voice.runs(&table.caption).is_empty() {
            let arguments = format!("{}, {}", table::code(&header, &rows), table::widths(&header, &rows));
            return self.call("running-table", &arguments, Role::Fixed);
        }
        for (part, rows) in table::parts(&rows).enumerate() {
            let caption = match part {
                0 => t!("table-caption", number = table.anchor, caption = table.caption.clone()),
                _ => t!("table-continued", number = table.anchor),
            };
            let arguments = format!("{}, {}, side: none", self.text(&caption), table::code(&header, rows));
            self.call("data-table", &arguments, Role::Inner);
        }
    }

    /// `mention` is the piece that first refers to it. Gives the height of its last sheet.
    fn figure(&mut self, figure: &Figure, mention: Option<usize>) -> f64 {
        let mut height = 0.0;
        for (sheet, scene) in (figure.draw)(&self.voice).iter().enumerate() {
            let caption = match sheet {
                0 => t!("figure-caption", number = figure.anchor, caption = figure.caption.clone()),
                _ => t!("figure-continued", number = figure.anchor),
            };
            let print = scene.print();
            height = print.millimetres().y;
            if let Some(mention) = mention.filter(|_| sheet == 0 && height > TALL_FIGURE) {
                self.body.flow.hold(mention..self.body.flow.len() - 1);
            }
            let may_wait = figure.subject != Subject::Scheme && height > WIDEST_GAP - 15.0;
            let image = format!("image({})", string(&figure_path(self.body.figures.len())));
            let arguments = format!("{image}, {}, side: none", self.text(&caption));
            self.call("drawing", &arguments, if may_wait { Role::Movable } else { Role::Fixed });
            self.body.missing_letters.extend(print.missing_letters());
            self.body.figures.push(print.svg());
        }
        height
    }
}

/// Whether a paragraph continues the sentence before it.
fn goes_on(runs: &[Run]) -> bool {
    runs.first().is_some_and(|run| !run.italic && run.text.starts_with(|c| matches!(c, 'а'..='я' | 'і')))
}
