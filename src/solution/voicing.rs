//! What a solution settles about the way that it is read out: digits, marks and references.

use super::{Block, Line, Solution};
use crate::calc::{Expr, same};
use crate::text::{Anchor, Voice, plain};

/// A digit that one line adds may spoil another, whose errors had cancelled.
const DIGIT_PASSES: usize = 4;

impl Solution {
    /// The report's voice for this solution, with figures and tables numbered from 1.
    pub fn voice(&self, report: &Voice) -> Voice {
        self.numbered_voice(report, "")
    }

    /// As [`Solution::voice`], with `prefix` before the number of each figure and table.
    pub fn numbered_voice(&self, report: &Voice, prefix: &str) -> Voice {
        let mut voice = report.clone();
        let numbered = |anchors: Vec<Anchor>| {
            anchors.into_iter().zip(1..).map(|(anchor, place)| (anchor, format!("{prefix}{place}")))
        };
        let tables = self
            .blocks
            .iter()
            .filter_map(|block| if let Block::Table(table) = block { Some(table.anchor) } else { None });
        voice.references = numbered(self.figures().map(|figure| figure.anchor).collect())
            .chain(numbered(tables.collect()))
            .collect();
        for _ in 0..DIGIT_PASSES {
            let lines = || self.blocks.iter().filter_map(Block::line);
            let pairs = lines().filter_map(Line::compared).chain(self.compared.iter().copied());
            let parted = pairs.filter(|pair| voice.reading.tell_apart(*pair)).count();
            let in_lines = lines().filter(|line| line.lengthen(&mut voice.reading)).count();
            let in_tables =
                self.sums.iter().filter(|(sum, unit)| sum.lengthen(unit, &mut voice.reading)).count();
            if parted + in_lines + in_tables == 0 {
                break;
            }
        }
        voice.taken = self.taken(&voice);
        voice
    }

    /// The spellings of the user's `given` names that the solution also has for something else.
    fn taken(&self, voice: &Voice) -> Vec<String> {
        if self.given.is_empty() {
            return Vec::new();
        }
        let spelled = |quantity: Expr| Some((plain(&voice.symbol(quantity.symbol()?)), quantity));
        let is_own = |quantity: &Expr| quantity.symbol().is_some_and(|symbol| !symbol.is_typed());
        let own: Vec<_> =
            self.blocks.iter().flat_map(Block::quantities).filter(is_own).filter_map(spelled).collect();
        let clashes = |(name, given): &(String, Expr)| {
            own.iter().any(|(other, own)| other == name && !agree(own, given))
        };
        self.given.iter().cloned().filter_map(spelled).filter(clashes).map(|(name, _)| name).collect()
    }
}

/// Whether two quantities may have one name. A load is named by its size, whichever way it acts.
pub(super) fn agree(one: &Expr, other: &Expr) -> bool {
    let is_alike = one.dim().zip(other.dim()).is_some_and(|(one, other)| one.fits(other));
    is_alike && same(one.value().abs(), other.value().abs())
}
