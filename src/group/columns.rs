//! The columns of a key: each answer that any student's problem has.

use super::Record;
use crate::calc::unit;
use crate::solution::{Answer, Value};
use crate::text::{Text, t};

/// Answers that follow at once from others, or that a teacher seldom checks.
const MINOR: [&str; 14] = [
    "reactions_total",
    "x",
    "torque_max",
    "shear",
    "twist",
    "twist_rate_max",
    "mass",
    "hollow_d_strength",
    "hollow_d_stiffness",
    "hollow_mass",
    "hollow_shear_max",
    "dangerous_x",
    "layer_shear",
    "shear_force_max",
];
/// A problem with no more answers than this shows them all.
const FEW: usize = 9;

pub struct Column<'a> {
    pub problem: usize,
    /// The first student's answer: it gives the name, the symbol and the unit.
    pub sample: &'a Answer,
    /// For a list, the length of the longest.
    pub items: Option<usize>,
}

/// All the columns of one problem, in solving order.
pub fn all(records: &[Record], problem: usize) -> Vec<Column<'_>> {
    let mut columns: Vec<Column> = Vec::new();
    for answer in
        records.iter().filter_map(|record| record.problems.get(problem)).flat_map(|problem| &problem.answers)
    {
        let items = if let Value::Many(values) = &answer.value { Some(values.len()) } else { None };
        match columns.iter_mut().find(|column| column.sample.term.name == answer.term.name) {
            Some(column) => column.items = column.items.max(items),
            None => columns.push(Column { problem, sample: answer, items }),
        }
    }
    columns
}

pub fn is_minor(answer: &Answer) -> bool {
    MINOR.contains(&answer.term.name.as_str())
}

/// The columns that a teacher checks.
pub fn chief(records: &[Record], problem: usize) -> Vec<Column<'_>> {
    let mut columns = all(records, problem);
    if columns.len() > FEW {
        let keeps_twist = columns.len() <= 2 * FEW + 1;
        columns
            .retain(|column| !is_minor(column.sample) || (keeps_twist && column.sample.term.name == "twist"));
    }
    columns
}

impl Column<'_> {
    pub fn of<'a>(&self, record: &'a Record) -> Option<&'a Answer> {
        record
            .problems
            .get(self.problem)?
            .answers
            .iter()
            .find(|answer| answer.term.name == self.sample.term.name)
    }

    /// The symbol and the unit; the words, if it has no symbol.
    pub fn heading(&self) -> Text {
        let words = || if self.sample.term.name == "ok" { t!("key-ok") } else { self.sample.label() };
        let name = self.sample.term.symbol.clone().map_or_else(words, Text::from);
        let unit = (self.sample.term.unit != unit::ONE).then(|| Text::Unit(self.sample.term.unit.clone()));
        Text::Joined(
            [name].into_iter().chain(unit).collect(),
            ",
",
        )
    }

    /// The place in the list of each cell that a spreadsheet gives this column.
    pub fn cells(&self) -> Vec<Option<usize>> {
        self.items.map_or(vec![None], |items| (0..items).map(Some).collect())
    }
}
