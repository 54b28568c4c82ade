//! The kinds of problem: a folder for each, with its input, its worked solution and its figures.

mod bar;
mod beam;
mod column;
mod contactor;
mod eccentric;
mod frame;
mod impact;
mod rods;
mod round_bar;
mod section;
mod shaft;
mod stress;
mod torsion;
mod wire;
mod worksheet;

use crate::input::{Field, Map, Outcome, Vocabulary};
use crate::solution::Sheet;

pub const KINDS: &[&Kind] = &[
    &torsion::KIND,
    &shaft::KIND,
    &bar::KIND,
    &rods::KIND,
    &beam::KIND,
    &frame::KIND,
    &impact::KIND,
    &column::KIND,
    &section::KIND,
    &stress::KIND,
    &eccentric::KIND,
    &wire::KIND,
    &contactor::KIND,
    &round_bar::KIND,
    &worksheet::KIND,
];

pub struct Kind {
    pub name: &'static str,
    /// The tables of the fields that it takes.
    pub fields: &'static [&'static [Field]],
    /// What `epure new` writes.
    pub example: &'static str,
    /// Checks each field by itself. If any has an error, the problem is not solved.
    pub read: fn(&Map) -> Option<Box<dyn Problem>>,
}

/// The kinds' names, as the words of the field `kind`.
pub struct Kinds;

impl Vocabulary for Kinds {
    fn words(&self) -> Vec<&'static str> {
        KINDS.iter().map(|kind| kind.name).collect()
    }
}

pub trait Problem {
    /// Writes the statement, the solution and the answers.
    fn solve(&self, sheet: &mut Sheet) -> Outcome;
}
