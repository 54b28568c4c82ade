//! Marking one cell against one answer.

use std::f64::consts::PI;

use super::{Check, written};
use crate::calc::{Dim, Unit, unit, within};
use crate::group::roster::name_and_unit;
use crate::group::table::{Cell, Kind};
use crate::input::spelling::alike;
use crate::input::{Fault, Faults, Node, Place, Scope};
use crate::solution::{Answer, Value};
use crate::text::{Text, t};

/// A column of answers, from a heading such as `2.reactions[1], кН`.
pub struct Asked<'a> {
    pub problem: usize,
    name: &'a str,
    pub item: Option<usize>,
    unit: &'a str,
}

impl Asked<'_> {
    pub fn new(heading: &str) -> Asked<'_> {
        let place = |number: &str| number.trim().parse::<usize>().ok()?.checked_sub(1);
        let (name, unit) = name_and_unit(heading);
        let numbered = name.split_once('.').and_then(|(number, rest)| Some((place(number)?, rest.trim())));
        let (problem, name) = numbered.unwrap_or((0, name));
        let listed = name.strip_suffix(']').and_then(|rest| rest.split_once('['));
        match listed.and_then(|(name, item)| Some((name.trim(), place(item)?))) {
            Some((name, item)) => Asked { problem, name, item: Some(item), unit },
            None => Asked { problem, name, item: None, unit },
        }
    }

    /// A name that the task chose keeps its letter case.
    pub fn is_for(&self, answer: &Answer) -> bool {
        match answer.sought_name() {
            Some(name) => self.name.strip_prefix("found.").unwrap_or(self.name) == name,
            None => alike(self.name, &answer.term.name),
        }
    }
}

pub struct Marker<'a> {
    pub asked: &'a Asked<'a>,
    pub answer: &'a Answer,
    pub tolerance: f64,
}

impl Marker<'_> {
    /// None for an item that the student's list does not have.
    pub fn checks(&self, cell: &Cell, warnings: &mut Faults) -> Vec<Check> {
        let typed = &cell.text;
        let items: Vec<_> = match (&self.answer.value, self.asked.item) {
            (Value::Flag(flag), _) => {
                let read = written::flag(typed);
                let slip = (read.is_none() && !typed.is_empty()).then(|| t!("slip-no-flag"));
                let check = self.check(None, typed, self.answer.shown(&unit::ONE), read == Some(*flag));
                return vec![Check { slip, ..check }];
            }
            (Value::Word(word), _) => {
                return vec![self.check(None, typed, word.into(), written::is_word(typed, word))];
            }
            // A whole list in one cell.
            (Value::Many(values), None) => (0..values.len())
                .map(Some)
                .zip(written::items(typed).into_iter().chain(std::iter::repeat("")))
                .collect(),
            (_, item) => vec![(item, typed.as_str())],
        };
        let unit = self.unit(warnings);
        items
            .into_iter()
            .filter_map(|(item, typed)| self.check_number(item, typed, cell.kind, &unit))
            .collect()
    }

    fn check(&self, item: Option<usize>, typed: &str, expected: Text, is_right: bool) -> Check {
        let item = item.map(|item| format!("[{}]", item + 1)).unwrap_or_default();
        Check {
            name: format!("{}.{}{item}", self.asked.problem + 1, self.answer.term.name),
            label: self.answer.label(),
            typed: typed.trim().to_owned(),
            expected,
            is_right,
            slip: None,
        }
    }

    fn check_number(&self, item: Option<usize>, typed: &str, kind: Kind, unit: &Unit) -> Option<Check> {
        let numbers = self.answer.numbers();
        let expected = *numbers.get(item.unwrap_or(0)).filter(|number| number.is_finite())?;
        let largest = numbers
            .iter()
            .filter(|number| number.is_finite())
            .fold(0.0, |largest, value| value.abs().max(largest));
        // A zero has no share of its own to be judged by.
        let allowed =
            self.tolerance * if expected.abs() <= 1e-9 * largest { largest * 0.1 } else { expected.abs() };
        let is_date = matches!(kind, Kind::Date | Kind::LikeDate);
        let value = written::number(typed, unit).filter(|_| !is_date);
        let is_right = value.is_some_and(|value| within((value - expected).abs(), allowed + 1e-12 * largest));
        let slip = match value {
            _ if is_right || typed.trim().is_empty() => None,
            Some(value) => slip(value / expected, unit, self.tolerance),
            None if is_date => Some(t!("slip-date")),
            None => Some(t!("slip-unreadable", expected = unit.dim())),
        };
        Some(Check { slip, ..self.check(item, typed, Text::Amount(expected, unit.clone()), is_right) })
    }

    /// The unit of bare numbers: the heading's, or else the report's.
    fn unit(&self, warnings: &mut Faults) -> Unit {
        let own = &self.answer.term.unit;
        if own.is_symbolic() || (self.asked.unit.is_empty() && *own == unit::ONE) {
            return own.clone();
        }
        let stated = Scope::default().entry("unit", &Node::scalar(self.asked.unit, &Place::whole(""))).unit();
        stated.filter(|unit| unit.dim().fits(own.dim())).unwrap_or_else(|| {
            warnings.add(Fault::warning(t!(
                "grade-unit",
                name = self.asked.name,
                unit = Text::Unit(own.clone())
            )));
            own.clone()
        })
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
    if near(-1.0) {
        Some(t!("slip-sign"))
    } else if power != 0.0 && near(10f64.powf(power)) {
        Some(t!("slip-power", factor = Text::Amount(10f64.powf(power.abs()), unit::ONE)))
    } else if off_by(unit::KW.factor() / unit::HP.factor()) {
        Some(t!("slip-horsepower"))
    } else {
        off_by(180.0 / PI).then(|| t!("slip-degrees"))
    }
}
