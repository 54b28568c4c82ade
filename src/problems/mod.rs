//! The kinds of problem: a folder for each, with its input, its worked solution and its figures.

mod common;
mod torsion;

use crate::input::{Field, Map, Outcome};
use crate::solution::Sheet;

pub const KINDS: [&Kind; 1] = [&torsion::KIND];

pub struct Kind {
    pub name: &'static str,
    /// The tables of the fields that it takes.
    pub fields: &'static [&'static [Field]],
    /// What `epure new` writes.
    pub example: &'static str,
    /// Checks each field by itself. If any has an error, the problem is not solved.
    pub read: fn(&Map) -> Option<Box<dyn Problem>>,
}

pub trait Problem {
    /// Writes the statement, the solution and the answers.
    fn solve(&self, sheet: &mut Sheet) -> Outcome;
}
