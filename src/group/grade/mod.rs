//! Marking students' answers against the key.

mod marker;
mod stated;
mod workbook;
mod written;

pub use workbook::marks_workbook;

use std::collections::HashSet;

use super::roster::{Roster, Student};
use crate::course::Assignment;
use crate::input::spelling::quoted;
use crate::input::{Fault, Faults};
use crate::solution::Solution;
use crate::task::Provisional;
use crate::text::{Text, t};
use marker::{Asked, Marker};

pub struct Mark {
    pub student: String,
    pub cipher: String,
    /// Each answer asked for, in solving order.
    pub checks: Vec<Check>,
}

pub struct Check {
    /// As in the table's heading: `1.torque[2]`.
    pub name: String,
    pub label: Text,
    /// Empty if it was not answered.
    pub typed: String,
    pub expected: Text,
    pub is_right: bool,
    pub slip: Option<Text>,
}

impl Mark {
    /// How many answers are right, and how many were asked for.
    pub fn score(&self) -> (usize, usize) {
        (self.checks.iter().filter(|check| check.is_right).count(), self.checks.len())
    }

    /// The answers that were given and are wrong.
    pub fn wrong(&self) -> impl Iterator<Item = &Check> {
        self.checks.iter().filter(|check| !check.is_right && !check.typed.is_empty())
    }

    /// The first wrong answer with its likely slip, and how many are missing; or that all is right.
    pub fn verdict(&self) -> Text {
        let (right, asked) = self.score();
        if right == asked {
            return if asked == 0 { t!("grade-nothing") } else { t!("grade-right") };
        }
        let first = self.wrong().next();
        let wrong = first.map(|check| {
            let Check { name, label, typed, expected, .. } = check;
            t!(
                "grade-wrong",
                name = name,
                label = label.clone(),
                typed = quoted(typed),
                expected = expected.clone()
            )
        });
        let missing = asked - right - self.wrong().count();
        let notes = [
            wrong,
            first.and_then(|check| check.slip.clone()),
            (missing > 0).then(|| t!("grade-empty", count = missing)),
        ];
        Text::clauses(notes.into_iter().flatten())
    }
}

/// A share from a text such as `2%`. The sign is required: 0.02 could be meant as a share or as per cent.
pub fn tolerance(text: &str) -> Option<f64> {
    let number: f64 = text.trim().strip_suffix('%')?.trim().replace(',', ".").parse().ok()?;
    (0.0..100.0).contains(&number).then_some(number / 100.0)
}

/// The marks of all whose rows could be solved; the other rows go to `faults`.
pub fn grade(assignment: &Assignment, table: &Roster, tolerance: f64, faults: &mut Vec<Fault>) -> Vec<Mark> {
    let asked = table.others.iter().map(|heading| Asked::new(heading)).collect();
    let mut grader = Grader { asked, tolerance, marked: HashSet::new(), warnings: Faults::default() };
    let mut marks = Vec::new();
    let mut provisional = Vec::new();
    faults.extend(table.warnings.0.iter().cloned());
    for student in &table.students {
        match student
            .fault
            .clone()
            .map_or_else(|| assignment.solve(&student.changes), |fault| Err(fault.into()))
        {
            Ok(solved) => {
                let checks = grader.checks(student, &solved.report.solutions);
                marks.push(Mark {
                    student: student.name.clone(),
                    cipher: assignment.spelled(student.cipher()),
                    checks,
                });
                provisional.extend(solved.provisional);
            }
            Err(found) => faults.extend(found.0.into_iter().map(|fault| student.blamed(fault))),
        }
    }
    if marks.is_empty() {
        return marks;
    }
    let idle = table.others.iter().enumerate().filter(|(column, _)| !grader.marked.contains(column));
    faults.extend(
        idle.map(|(_, heading)| Fault::warning(t!("grade-column-unknown", heading = quoted(heading)))),
    );
    faults.extend(grader.warnings.0.into_iter().chain(Provisional::warning(provisional)));
    if grader.marked.is_empty() {
        faults.push(Fault::error(t!("grade-no-answers")));
        marks.clear();
    }
    marks
}

struct Grader<'a> {
    asked: Vec<Asked<'a>>,
    tolerance: f64,
    /// The columns that have been an answer of somebody's.
    marked: HashSet<usize>,
    warnings: Faults,
}

impl Grader<'_> {
    fn checks(&mut self, student: &Student, solutions: &[Solution]) -> Vec<Check> {
        let mut cells: Vec<_> = student.others.iter().collect();
        cells.sort_by_key(|(column, _)| self.asked[*column].item);
        let mut checks = Vec::new();
        for (problem, solution) in solutions.iter().enumerate() {
            for answer in &solution.answers {
                for (column, cell) in &cells {
                    let asked = &self.asked[*column];
                    if asked.problem == problem && asked.is_for(answer) {
                        let found = Marker { asked, answer, tolerance: self.tolerance }
                            .checks(cell, &mut self.warnings);
                        self.marked.extend(found.first().map(|_| *column));
                        checks.extend(found);
                    }
                }
            }
        }
        checks
    }
}
