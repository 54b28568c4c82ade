//! What a problem hands on: steps, tables, figures and answers, in no language yet.

mod answer;
mod line;
mod series;
mod sheet;

pub use answer::{Answer, Term, Value};
pub use line::{Line, Relation};
pub use sheet::Sheet;

use crate::drawing::Scene;
use crate::text::{Anchor, Text, Voice, plain};

pub struct Solution {
    pub kind: &'static str,
    pub heading: Text,
    pub blocks: Vec<Block>,
    /// In the order in which a student finds them.
    pub answers: Vec<Answer>,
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
}

pub struct Table {
    pub anchor: Anchor,
    pub caption: Text,
    pub header: Vec<Text>,
    pub rows: Vec<Vec<Text>>,
}

type Draw = Box<dyn Fn(&Voice) -> Vec<Scene>>;

pub struct Figure {
    pub anchor: Anchor,
    pub caption: Text,
    /// Gives a scene for each page that the figure takes. Only a report calls it: answers need no drawing.
    pub draw: Draw,
}

impl Solution {
    /// Drops everything after the statement and its scheme.
    pub fn keep_statement(&mut self) {
        let end = self.blocks.iter().position(|block| matches!(block, Block::Part(_) | Block::Step(_)));
        self.blocks.truncate(end.unwrap_or(self.blocks.len()));
    }

    /// The answers, and every calculation as the report prints it.
    pub fn json(&self, voice: &Voice) -> serde_json::Value {
        let lines = self
            .blocks
            .iter()
            .filter_map(|block| if let Block::Line(line) = block { Some(line) } else { None });
        let steps = lines.filter_map(|line| line.json(voice.reading, |symbol| plain(&voice.symbol(symbol))));
        serde_json::json!({ "kind": self.kind, "answers": Answer::json(&self.answers), "steps": steps.collect::<Vec<_>>() })
    }
}
