//! What a problem hands on: steps, tables, figures and answers, in no language yet.

mod answer;
mod figure;
#[cfg(test)]
mod flaws;
mod frame;
mod line;
mod numbering;
mod optional;
mod series;
mod sheet;
mod voicing;

pub use answer::{Answer, Term, Value};
pub use figure::{Figure, Picture, Subject};
pub use frame::Brief;
pub use line::{Line, Relation};
pub use numbering::Numbering;
pub use sheet::{Bookmark, Sheet};

use crate::calc::{Expr, Unit};
use crate::text::{Anchor, Text, Voice, plain};

#[derive(Default)]
pub struct Solution {
    pub kind: &'static str,
    pub heading: Text,
    pub numbering: Numbering,
    pub blocks: Vec<Block>,
    /// In the order in which a student finds them.
    pub answers: Vec<Answer>,
    pub verdict: Verdict,
    /// The sentences of «Висновок».
    pub conclusion: Vec<Text>,
    /// The user's own names, with their values.
    given: Vec<Expr>,
    /// The figures that the kind has chosen to sum its solution up.
    overview: Vec<Anchor>,
    /// The numbers that its text compares.
    compared: Vec<[f64; 2]>,
    /// The sums whose terms stand in tables.
    sums: Vec<(Expr, Unit)>,
    #[cfg(test)]
    sought: Vec<Text>,
    /// The blocks from which symbols may take new values.
    #[cfg(test)]
    renewals: Vec<usize>,
}

/// What the conditions of a problem come to.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Verdict {
    Holds,
    Fails,
    /// The problem has none.
    #[default]
    Unchecked,
}

pub enum Block {
    /// A heading with no number, such as «Висновок».
    Part(Text),
    Step(Text),
    Paragraph(Text),
    /// A paragraph that opens with a word in bold, such as «Дано».
    Labelled(Text, Text),
    Line(Line),
    Table(Table),
    Figure(Figure),
    /// The mark of [`Sheet::anew`]; a finished solution has none.
    Anew,
}

impl Block {
    pub fn line(&self) -> Option<&Line> {
        if let Block::Line(line) = self { Some(line) } else { None }
    }

    pub fn mentions(&self, figure: &Figure) -> bool {
        self.texts().iter().any(|text| text.has(&figure.anchor.into()))
    }

    /// Its running text.
    fn texts(&self) -> Vec<&Text> {
        match self {
            Block::Part(text) | Block::Step(text) | Block::Paragraph(text) | Block::Labelled(_, text) => {
                vec![text]
            }
            Block::Line(line) => line.lead.iter().collect(),
            Block::Table(_) | Block::Figure(_) | Block::Anew => Vec::new(),
        }
    }

    /// The values that it prints under a name.
    fn quantities(&self) -> Vec<Expr> {
        let stated = self.texts().into_iter().flat_map(Text::quantities);
        stated.chain(self.line().into_iter().flat_map(Line::quantities)).collect()
    }
}

pub struct Table {
    pub anchor: Anchor,
    pub caption: Text,
    pub header: Vec<Text>,
    pub rows: Vec<Vec<Text>>,
}

impl Solution {
    /// Pages that solve nothing: a key, or the tables of a course.
    pub fn page(kind: &'static str, heading: Text, blocks: Vec<Block>) -> Solution {
        Solution { kind, heading, blocks, ..Solution::default() }
    }

    /// How many blocks the statement and its drawings take.
    fn statement_end(&self) -> usize {
        let end = self.blocks.iter().position(|block| matches!(block, Block::Part(_) | Block::Step(_)));
        end.unwrap_or(self.blocks.len())
    }

    /// Whether it has no steps.
    pub fn is_statement(&self) -> bool {
        self.statement_end() == self.blocks.len()
    }

    /// Drops everything after the statement and its drawings.
    pub fn keep_statement(&mut self) {
        self.blocks.truncate(self.statement_end());
    }

    /// The answers, and every calculation as the report prints it.
    pub fn json(&self, report: &Voice) -> serde_json::Value {
        let voice = self.voice(report);
        let lines = self.blocks.iter().filter_map(Block::line);
        let steps = lines.filter_map(|line| line.json(&voice.reading, |symbol| plain(&voice.symbol(symbol))));
        serde_json::json!({ "kind": self.kind, "answers": Answer::json(&self.answers), "steps": steps.collect::<Vec<_>>() })
    }
}
