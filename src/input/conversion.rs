//! Formulas that convert units by hand, as textbooks' do: πn/30, 2πf, πα/180.
//!
//! Values are in SI already, so such a formula would convert twice, and still pass the unit check. Where
//! it plainly takes the count of a unit, it is given that count. Otherwise it is refused.

use std::f64::consts::PI;

use super::temperature;
use crate::calc::unit::{self, Base};
use crate::calc::{Dim, Expr, Unit, same};
use crate::text::{Text, t};

/// The numbers by which books turn a speed in rpm, with a power in kW or hp, into something else.
const OF_RPM: &[f64] = &[
    60.0, 30e3, 60e3, 9.55, 9550.0, 9.55e6, 0.974, 9.74, 974.0, 9740.0, 97400.0, 7.024, 7024.0, 716.2,
    7162.0, 71620.0,
];
/// What books round 30/π to, as in ω ≈ 0.1n.
const ROUGH_RPM_A_RADIAN: [f64; 3] = [9.5, 9.6, 10.0];
const DEGREES_A_RADIAN: f64 = 180.0 / PI;
const RPM_A_RADIAN: f64 = 30.0 / PI;

/// One term of a formula, as the factors that are multiplied and divided.
struct Term {
    /// Each with its power.
    numbers: Vec<(f64, f64)>,
    quantities: Vec<(Expr, f64)>,
    /// The power of π, however it is written.
    pi: f64,
    dim: Option<Dim>,
}

/// What a term does about the unit of one of its factors.
enum Conversion {
    None,
    /// It takes the count of the unit and makes SI of it.
    Exact,
    Doubtful,
    Wrong,
}

fn is_near(number: f64, other: f64) -> bool {
    (number / other - 1.0).abs() < 3e-3
}

fn counts_turns(unit: &Unit) -> bool {
    unit.dim() == Dim::SPEED && unit.bases().any(|(base, _)| matches!(base, Base::Turn | Base::Hertz))
}

fn has_angle(dim: Dim) -> bool {
    dim != dim.without_angle()
}

impl Term {
    fn of(formula: &Expr) -> Term {
        let mut term = Term { numbers: Vec::new(), quantities: Vec::new(), pi: 0.0, dim: formula.dim() };
        for (factor, power) in formula.factors() {
            if factor.has_quantities() || !factor.terms().is_empty() {
                term.quantities.push((factor, power));
            } else if is_near(factor.value(), PI) {
                term.pi += power;
            } else if is_near(factor.value(), 2.0 * PI) {
                term.pi += power;
                term.numbers.push((2.0, power));
            } else {
                term.numbers.push((factor.value(), power));
            }
        }
        term
    }

    /// Whether one of these numbers multiplies (`side` is positive) or divides the term.
    fn has_on(&self, side: f64, numbers: &[f64]) -> bool {
        let is_wanted = |own: f64| numbers.iter().any(|number| is_near(own, *number));
        self.numbers.iter().any(|(own, power)| power * side > 0.0 && is_wanted(*own))
    }

    fn has(&self, numbers: &[f64]) -> bool {
        self.has_on(1.0, numbers) || self.has_on(-1.0, numbers)
    }

    /// Whether the term has this ratio as one number, on this side or inverted on the other.
    fn has_ratio(&self, side: f64, ratio: f64) -> bool {
        self.has_on(side, &[ratio]) || self.has_on(-side, &[1.0 / ratio])
    }

    /// The power of π, less the one that a round section brings: πd³, or πτ in a formula for d.
    fn spare_pi(&self) -> f64 {
        let beside = || self.quantities.iter().filter(|(_, power)| power * self.pi > 0.0);
        let of = |dim: Dim| -> f64 {
            beside().filter(|(factor, _)| factor.dim() == Some(dim)).map(|(_, power)| power.abs()).sum()
        };
        let is_ring = |factor: &Expr| {
            !factor.is_single() && [Dim::AREA, Dim::INERTIA].iter().any(|dim| factor.fits(*dim))
        };
        let is_round = of(Dim::LENGTH) >= 2.0 || beside().any(|(factor, _)| is_ring(factor));
        let own = if is_round { 1.0 } else { of(Dim::STRESS) };
        if self.pi.abs() <= own + 1e-9 { 0.0 } else { self.pi }
    }

    fn conversion(&self, factor: &Expr, power: f64) -> Conversion {
        let unit = factor.unit();
        let is_bare_unit = factor.is_single() && !factor.has_names() && same(factor.value(), unit.factor());
        match unit.dim() {
            Dim::SPEED if counts_turns(&unit) && same(unit.factor(), 2.0 * PI) => self.of_hertz(power),
            Dim::SPEED if counts_turns(&unit) => self.of_rpm(power),
            // In `(180/pi*x)°` the unit is put on after the conversion.
            _ if is_bare_unit => Conversion::None,
            Dim::SPEED => self.of_radians_a_second(),
            Dim::ANGLE | Dim::TWIST_RATE => self.of_angle(&unit, power),
            _ => Conversion::None,
        }
    }

    fn is_period(&self) -> bool {
        self.dim == Some(Dim::NONE.per(Dim::SPEED))
    }

    fn of_hertz(&self, side: f64) -> Conversion {
        let has_two_pi = self.pi * side > 0.0 && self.has_on(side, &[2.0, 4.0]);
        if self.has(OF_RPM) || self.spare_pi() * side < 0.0 {
            Conversion::Wrong
        } else if has_two_pi || self.spare_pi() != 0.0 || self.is_period() {
            Conversion::Exact
        } else {
            Conversion::None
        }
    }

    fn of_rpm(&self, side: f64) -> Conversion {
        let has_minute = self.has_on(-side, &[30.0, 60.0, 900.0, 1800.0, 3600.0]);
        if (self.pi * side > 0.0 && has_minute) || self.has_ratio(-side, RPM_A_RADIAN) {
            Conversion::Exact
        } else if self.has(OF_RPM) || self.spare_pi() != 0.0 || self.is_period() {
            Conversion::Wrong
        } else if has_minute || ROUGH_RPM_A_RADIAN.iter().any(|ratio| self.has_ratio(-side, *ratio)) {
            // It may be a gear's ratio.
            Conversion::Doubtful
        } else {
            Conversion::None
        }
    }

    fn of_radians_a_second(&self) -> Conversion {
        let is_to_turns = self.dim == Some(Dim::SPEED) && self.spare_pi() != 0.0;
        let is_to_rpm = self.has(&[RPM_A_RADIAN]) || (self.pi != 0.0 && self.has(&[30.0, 60.0]));
        if is_to_turns || is_to_rpm { Conversion::Wrong } else { Conversion::None }
    }

    /// Whether the term multiplies (`side` is positive) or divides by 180/π.
    fn makes_degrees(&self, side: f64) -> bool {
        (self.pi * side < 0.0 && self.has_on(side, &[180.0, 360.0])) || self.has_ratio(side, DEGREES_A_RADIAN)
    }

    fn of_angle(&self, unit: &Unit, side: f64) -> Conversion {
        let is_in_degrees = same(unit.factor(), unit::DEG.factor());
        if is_in_degrees && self.makes_degrees(-side) {
            Conversion::Exact
        } else if self.makes_degrees(1.0) || self.makes_degrees(-1.0) || self.has_on(-side, &[180.0, 360.0]) {
            Conversion::Wrong
        } else {
            Conversion::None
        }
    }

    /// A factor whose unit's size stands beside it, as in 1000·N with N in kW.
    fn rescaled(&self) -> Option<&Expr> {
        let is_rescaled = |(factor, side): &&(Expr, f64)| {
            let size = factor.unit().factor();
            factor.symbol().is_some() && size.log10().abs() > 2.8 && self.has_ratio(*side, size)
        };
        self.quantities.iter().find(is_rescaled).map(|(factor, _)| factor)
    }
}

fn twice(key: &'static str, factor: &Expr) -> Text {
    let name = factor.symbol().map_or_else(|| Text::formula(factor), |symbol| symbol.clone().into());
    t!(key, name = name, unit = Text::Unit(factor.unit()))
}

fn refusal(factor: &Expr) -> Text {
    twice(if factor.fits(Dim::SPEED) { "value-turns-twice" } else { "value-degrees-twice" }, factor)
}

/// One term, with the count of its unit in place of each factor that the term converts.
fn term_as_meant(formula: &Expr, notes: &mut Vec<Text>) -> Result<Expr, Text> {
    let term = Term::of(formula);
    let mut counted = Vec::new();
    for (factor, power) in &term.quantities {
        match term.conversion(factor, *power) {
            Conversion::None => check_angles(factor.terms(), notes)?,
            Conversion::Doubtful => notes.push(twice("value-converted", factor)),
            Conversion::Exact if !factor.has_unknowns() && term.rescaled().is_none() => {
                counted.push(factor.unit())
            }
            Conversion::Exact | Conversion::Wrong => return Err(refusal(factor)),
        }
    }
    notes.extend(term.rescaled().map(|factor| twice("value-converted", factor)));
    if counted.is_empty() {
        return Ok(formula.clone());
    }
    formula.with_factors(&mut |factor| {
        let unit = factor.unit();
        let count = |leaf: &Expr| (counted.contains(&unit) && leaf.unit() == unit).then(|| leaf.counted());
        Ok(factor.replace(&count))
    })
}

/// Whether it is a number with no unit, and no π to show that it counts radians.
fn is_bare(angle: &Expr) -> bool {
    let is_number = angle.leaves().iter().all(|leaf| leaf.unit() == unit::ONE) && !angle.has_unknowns();
    let terms = [std::slice::from_ref(angle), angle.terms()].concat();
    let has_pi = terms.iter().any(|term| Term::of(term).pi != 0.0);
    is_number && angle.dim() == Some(Dim::NONE) && !has_pi
}

fn in_radians(number: f64) -> Text {
    t!("value-radians", number = Text::Amount(number, unit::ONE), degrees = Text::Amount(number, unit::DEG))
}

/// The warning for an angle that has no unit, and whose number looks like one of degrees.
fn bare_degrees(angle: &Expr) -> Option<Text> {
    let number = angle.value();
    let is_like_degrees = number.abs() > 2.0 * PI || (number != 0.0 && number.fract() == 0.0);
    (is_bare(angle) && is_like_degrees).then(|| in_radians(number))
}

/// Checks the bare numbers that are added to an angle, as in `90 - alpha`: they would count radians.
fn check_angles(terms: &[Expr], notes: &mut Vec<Text>) -> Result<(), Text> {
    let angles: Vec<_> = terms.iter().filter(|term| term.dim() == Some(Dim::ANGLE)).collect();
    let has_degrees = angles.iter().any(|angle| angle.unit() == unit::DEG);
    for term in terms.iter().filter(|term| !angles.is_empty() && is_bare(term) && term.value() != 0.0) {
        let number = term.value().abs();
        let is_over_a_turn = number > 2.0 * PI;
        if has_degrees && is_over_a_turn {
            return Err(t!("value-beside-degrees", number = Text::Amount(number, unit::ONE)));
        }
        if has_degrees || is_over_a_turn {
            notes.push(in_radians(number));
        }
    }
    Ok(())
}

/// The warning for a speed in turns times a time, shown as a bare number: that is of radians, not of turns.
fn bare_turns(formula: &Expr, unit: &Unit) -> Option<Text> {
    let term = Term::of(formula);
    let has_turns = formula.leaves().iter().any(|leaf| counts_turns(&leaf.unit()));
    (unit.dim() == Dim::NONE && term.dim == Some(Dim::ANGLE) && has_turns && term.pi == 0.0)
        .then(|| t!("value-turns-in-radians", formula = Text::formula(formula)))
}

/// The formula as its writer meant it. What is doubtful in it goes to `notes`.
pub fn as_meant(formula: &Expr, notes: &mut Vec<Text>) -> Result<Expr, Text> {
    let formula = formula.with_factors(&mut |factor| -> Result<Expr, Text> {
        let terms = factor.terms().iter().map(|term| as_meant(term, notes)).collect::<Result<Vec<_>, _>>()?;
        if factor.is_of_angle() {
            notes.extend(terms.iter().filter_map(bare_degrees));
        }
        Ok(factor.with_terms(temperature::in_one_scale(terms, notes)))
    })?;
    term_as_meant(&formula, notes)
}

/// Checks a formula in which no angle has a unit against the unit that its result is to have. The result
/// is in radians, so a formula that makes turns or degrees of it would be converted again.
pub fn check_result(formula: &Expr, unit: &Unit, notes: &mut Vec<Text>) -> Result<(), Text> {
    notes.extend(bare_turns(formula, unit));
    if !has_angle(unit.dim()) || formula.dim().is_none_or(has_angle) {
        return Ok(());
    }
    let term = Term::of(formula);
    let name = Text::formula(formula);
    if unit.dim() != Dim::SPEED {
        notes.extend(bare_degrees(formula).filter(|_| unit.factor() != 1.0));
        return if term.makes_degrees(1.0) { Err(t!("value-degrees-made", formula = name)) } else { Ok(()) };
    }
    let is_time = |(factor, _): &(Expr, f64)| {
        factor.fits(Dim::TIME) || factor.fits(Dim::NONE) || (counts_turns(unit) && factor.fits(Dim::SPEED))
    };
    let is_frequency = term.pi == 0.0 && term.quantities.iter().all(is_time);
    if is_frequency || term.spare_pi() < 0.0 || term.has_on(1.0, OF_RPM) {
        return Err(t!("value-turns-made", formula = name));
    }
    Ok(())
}
