//! Marking students' answers against the key.

use std::f64::consts::PI;

use super::roster::{Roster, Student, name_and_unit};
use crate::calc::{Dim, Unit, unit};
use crate::course::Assignment;
use crate::input::spelling::{alike, quoted};
use crate::input::{Fault, Faults, Node, Scope};
use crate::solution::{Answer, Value};
use crate::task::Provisional;
use crate::text::{Text, t};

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
    pub typed: String,
    pub expected: Text,
    pub is_right: bool,
    pub slip: Option<Text>,
}

/// A column of answers, from a heading such as `2.reactions[1], кН`.
struct Asked<'a> {
    problem: usize,
    name: &'a str,
    item: Option<usize>,
    unit: &'a str,
}

impl Asked<'_> {
    fn new(heading: &str) -> Asked<'_> {
        let (name, unit) = name_and_unit(heading);
        let numbered = name
            .split_once('.')
            .and_then(|(number, rest)| Some((number.parse::<usize>().ok()?.checked_sub(1)?, rest.trim())));
        let (problem, name) = numbered.unwrap_or((0, name));
        let listed = name.strip_suffix(']').and_then(|rest| rest.split_once('['));
        let item = listed.and_then(|(_, item)| item.parse::<usize>().ok()?.checked_sub(1));
        Asked { problem, name: listed.filter(|_| item.is_some()).map_or(name, |(name, _)| name), item, unit }
    }
}

/// The marks of all whose rows could be solved; the other rows go to `faults`.
pub fn grade(assignment: &Assignment, table: &Roster, tolerance: f64, faults: &mut Vec<Fault>) -> Vec<Mark> {
    let asked: Vec<_> = table.others.iter().map(|heading| Asked::new(heading)).collect();
    let (mut marks, mut provisional, mut is_known) = (Vec::new(), Vec::new(), vec![false; asked.len()]);
    let mut warnings = Faults(table.warnings.0.clone());
    for student in &table.students {
        let solved = match student
            .fault
            .clone()
            .map_or_else(|| assignment.solve(&student.changes), |fault| Err(fault.into()))
        {
            Ok(solved) => solved,
            Err(found) => {
                faults.extend(found.0.into_iter().map(|fault| student.blamed(fault)));
                continue;
            }
        };
        let mut checks = Vec::new();
        for (problem, solution) in solved.report.solutions.iter().enumerate() {
            for answer in &solution.answers {
                let is_for_it = |column: &usize| {
                    asked[*column].problem == problem
                        && [&answer.term.name, answer.term.name.trim_start_matches("found.")]
                            .contains(&asked[*column].name)
                };
                let mut columns: Vec<_> = (0..asked.len()).filter(is_for_it).collect();
                columns.sort_by_key(|column| asked[*column].item);
                for column in columns {
                    is_known[column] = true;
                    checks.extend(
                        Marker { asked: &asked[column], answer, student, tolerance }
                            .checks(&student.others[column], &mut warnings),
                    );
                }
            }
        }
        provisional.extend(solved.provisional);
        marks.push(Mark {
            student: student.name.clone(),
            cipher: assignment.spelled(student.cipher()),
            checks,
        });
    }
    let unknown = table
        .others
        .iter()
        .zip(&is_known)
        .filter(|(heading, is_known)| !**is_known && !heading.is_empty() && !marks.is_empty());
    warnings.extend(
        unknown.map(|(heading, _)| Fault::warning(t!("grade-column-unknown", heading = quoted(heading)))),
    );
    faults.extend(warnings.0.into_iter().chain(Provisional::warning(provisional)));
    if !marks.is_empty() && !is_known.contains(&true) {
        faults.push(Fault::error(t!("grade-no-answers")));
        marks.clear();
    }
    marks
}

struct Marker<'a> {
    asked: &'a Asked<'a>,
    answer: &'a Answer,
    student: &'a Student,
    tolerance: f64,
}

impl Marker<'_> {
    fn checks(&self, cell: &str, warnings: &mut Faults) -> Vec<Check> {
        let Marker { asked, answer, .. } = self;
        let check = |item: Option<usize>, typed: &str, expected: Text, is_right: bool| {
            let name = format!(
                "{}.{}{}",
                asked.problem + 1,
                answer.term.name,
                item.map(|item| format!("[{}]", item + 1)).unwrap_or_default()
            );
            Check {
                name,
                label: answer.label(),
                typed: typed.trim().to_owned(),
                expected,
                is_right,
                slip: None,
            }
        };
        let scope = Scope::default();
        let entry = |text: &str| scope.entry(asked.name, &Node::scalar(text, &self.student.place));
        let cells: Vec<(Option<usize>, &str)> = match (&answer.value, asked.item) {
            (Value::Flag(flag), _) => {
                return vec![check(None, cell, answer.shown(&unit::ONE), entry(cell).flag() == Some(*flag))];
            }
            (Value::Word(word), _) => {
                return vec![check(None, cell, word.into(), alike(cell.trim_start_matches('№'), word))];
            }
            // A whole list in one cell.
            (Value::Many(values), None) => {
                (0..values.len()).map(Some).zip(cell.split(';').chain(std::iter::repeat(""))).collect()
            }
            (_, item) => vec![(item, cell)],
        };
        let stated = Some(asked.unit)
            .filter(|unit| !unit.is_empty() && !answer.term.unit.is_symbolic())
            .map(|unit| entry(unit).unit());
        let unit = match stated {
            Some(Some(unit)) if unit.dim().fits(answer.term.unit.dim()) => unit,
            None if answer.term.unit == unit::ONE || answer.term.unit.is_symbolic() => {
                answer.term.unit.clone()
            }
            _ => {
                warnings.add(Fault::warning(t!(
                    "grade-unit",
                    name = asked.name,
                    unit = Text::Unit(answer.term.unit.clone())
                )));
                answer.term.unit.clone()
            }
        };
        let largest = answer
            .numbers()
            .iter()
            .filter(|number| number.is_finite())
            .fold(0.0, |largest, value| value.abs().max(largest));
        let marked = cells.into_iter().filter_map(|(item, typed)| {
            let expected = *answer.numbers().get(item.unwrap_or(0)).filter(|number| number.is_finite())?;
            let value = entry(typed).quantity_of(&[Dim::NONE, unit.dim()]);
            let value = value.map(|value| {
                if value.unit() == unit::ONE { value.value() * unit.factor() } else { value.value() }
            });
            // A zero has no share of its own to be judged by.
            let allowed = self.tolerance * if expected == 0.0 { largest * 0.1 } else { expected.abs() };
            let is_right = value.is_some_and(|value| {
                crate::calc::within((value - expected).abs(), allowed + 1e-12 * largest)
            });
            let slip =
                value.filter(|_| !is_right).and_then(|value| slip(value / expected, &unit, self.tolerance));
            Some(Check { slip, ..check(item, typed, Text::Amount(expected, unit.clone()), is_right) })
        });
        marked.collect()
    }
}

/// The usual mistake that would make an answer `ratio` times the right one.
fn slip(ratio: f64, unit: &Unit, tolerance: f64) -> Option<Text> {
    let near = |factor: f64| (ratio / factor - 1.0).abs() <= tolerance.min(0.02);
    // A diameter follows the cube root of a torque, or the fourth root.
    let roots: &[f64] = if unit.dim() == Dim::LENGTH { &[3.0, 4.0] } else { &[1.0] };
    let off_by = |factor: f64| {
        roots.iter().any(|root| near(factor.powf(1.0 / root)) || near(factor.powf(-1.0 / root)))
    };
    let power = ratio.log10().round();
    match () {
        () if near(-1.0) => Some(t!("slip-sign")),
        () if power != 0.0 && near(10f64.powf(power)) => {
            Some(t!("slip-power", factor = Text::Amount(10f64.powf(power.abs()), unit::ONE)))
        }
        () if off_by(unit::KW.factor() / unit::HP.factor()) => Some(t!("slip-horsepower")),
        () if off_by(180.0 / PI) => Some(t!("slip-degrees")),
        () => None,
    }
}
