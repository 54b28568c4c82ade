//! The columns of a key: each answer that any student's problem has.

use super::Record;
use crate::calc::{same, unit};
use crate::solution::{Answer, Value};
use crate::text::{Text, t};

/// Answers that follow at once from others, or that a teacher seldom checks.
const MINOR: &[&str] = &[
    "moments",
    "areas",
    "principal_strains",
    "shear_strain",
    "strain_energy",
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
/// Answers that are left out when they equal an earlier one for every student, as in a symmetric section.
const OFTEN_COPIES: &[&str] = &["tension_max", "compression_max", "equivalent"];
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
    for solved in records.iter().filter_map(|record| record.problems.get(problem)) {
        // An answer that earlier students lack goes after the one that it follows for this student.
        let mut next = 0;
        for answer in &solved.answers {
            let known = columns.iter().position(|column| column.sample.term.name == answer.term.name);
            let place = known.unwrap_or_else(|| {
                columns.insert(next, Column { problem, sample: answer, items: None });
                next
            });
            if let Value::Many(values) = &answer.value {
                columns[place].items = columns[place].items.max(Some(values.len()));
            }
            next = place + 1;
        }
    }
    columns
}

pub fn is_minor(answer: &Answer) -> bool {
    MINOR.contains(&answer.term.name.as_str())
}

/// The columns that a teacher checks.
pub fn chief(records: &[Record], problem: usize) -> Vec<Column<'_>> {
    let columns = all(records, problem);
    if columns.len() <= FEW {
        return columns;
    }
    let keeps_twist = columns.len() <= 2 * FEW + 1;
    let mut kept: Vec<Column> = Vec::new();
    for column in columns {
        let name = column.sample.term.name.as_str();
        let is_dropped = is_minor(column.sample) && !(keeps_twist && name == "twist");
        let is_copy =
            OFTEN_COPIES.contains(&name) && kept.iter().any(|earlier| column.repeats(earlier, records));
        if !is_dropped && !is_copy {
            kept.push(column);
        }
    }
    kept
}

impl Column<'_> {
    fn repeats(&self, other: &Column, records: &[Record]) -> bool {
        records.iter().all(|record| match (self.of(record), other.of(record)) {
            (Some(Answer { value: Value::One(own), .. }), Some(Answer { value: Value::One(theirs), .. })) => {
                same(*own, *theirs)
            }
            (own, _) => own.is_none(),
        })
    }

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
        Text::Joined([name].into_iter().chain(unit).collect(), ",\n")
    }

    /// The place in the list of each cell that a spreadsheet gives this column.
    pub fn cells(&self) -> Vec<Option<usize>> {
        self.items.map_or(vec![None], |items| (0..items).map(Some).collect())
    }
}
