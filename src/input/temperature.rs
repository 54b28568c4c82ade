//! Kelvins beside degrees Celsius. A degree of one is a degree of the other, but their zeros differ.

use crate::calc::unit::{CELSIUS, KELVIN};
use crate::calc::{Dim, Expr, Unit};
use crate::text::{Text, t};

/// 0 °C in kelvins.
const FREEZING: f64 = 273.15;
/// Fewer kelvins than this are a change of temperature: nothing here is so cold.
const COLDEST: f64 = 150.0;

fn has(formula: &Expr, scale: &Unit) -> bool {
    formula.leaves().iter().any(|leaf| leaf.unit() == *scale)
}

/// Whether the term is the 273 K by which its writer changes the scale.
fn is_shift(term: &Expr) -> bool {
    let size = term.value().abs();
    term.is_single() && !term.has_names() && term.unit() == KELVIN && (273.0..=273.2).contains(&size)
}

/// The same numbers, said to be of this scale.
fn relabelled(formula: &Expr, scale: &Unit) -> Expr {
    let is_known_temperature = |leaf: &Expr| leaf.dim() == Some(Dim::TEMPERATURE) && !leaf.has_unknowns();
    formula.replace(&|leaf| is_known_temperature(leaf).then(|| leaf.shown_in(scale.clone())))
}

fn is_reading(leaf: &Expr) -> bool {
    leaf.unit() == KELVIN && leaf.value() >= COLDEST
}

fn note(key: &'static str, kelvins: &Expr) -> Text {
    t!(key, kelvins = kelvins, celsius = Text::Amount(kelvins.value() - FREEZING, CELSIUS))
}

/// The formula in °C, with a warning for each thermometer's reading that was in kelvins.
fn shifted(formula: &Expr, notes: &mut Vec<Text>) -> Expr {
    let readings = formula.leaves().into_iter().filter(|leaf| is_reading(leaf));
    notes.extend(readings.map(|leaf| note("value-kelvins", leaf)));
    let shift = |leaf: &Expr| is_reading(leaf).then(|| leaf - Expr::amount(FREEZING, KELVIN));
    relabelled(&formula.replace(&shift), &CELSIUS)
}

/// The warnings for a few kelvins in a difference with °C, where they may be a very cold body's.
fn cold_readings(terms: &[Expr]) -> Vec<Text> {
    let is_opposed = |term: &&Expr| {
        terms.iter().filter(|other| has(other, &CELSIUS)).all(|other| other.has_minus() != term.has_minus())
    };
    let is_cold = |leaf: &&Expr| leaf.unit() == KELVIN && !is_reading(leaf) && !leaf.has_unknowns();
    let leaves = terms.iter().filter(is_opposed).flat_map(Expr::leaves);
    leaves.filter(is_cold).map(|leaf| note("value-kelvins-kept", leaf)).collect()
}

/// The terms of a sum, in °C if they are in both scales.
pub fn in_one_scale(terms: Vec<Expr>, notes: &mut Vec<Text>) -> Vec<Expr> {
    let has_celsius = terms.iter().any(|term| has(term, &CELSIUS));
    let shift = terms.iter().find(|term| is_shift(term) && term.has_minus() != has_celsius);
    if shift.is_some() {
        let scale = if has_celsius { KELVIN } else { CELSIUS };
        return terms.iter().map(|term| relabelled(term, &scale)).collect();
    }
    if !has_celsius {
        return terms;
    }
    notes.extend(cold_readings(&terms));
    // In k·l·t₂ − k·l·t₁ the scales can be matched; a ratio of kelvins must stay as it is.
    let is_simple = |term: &Expr| {
        let temperatures = term.leaves().into_iter().filter(|leaf| leaf.dim() == Some(Dim::TEMPERATURE));
        term.dim() == Some(Dim::TEMPERATURE) || temperatures.count() < 2
    };
    if terms.iter().all(is_simple) {
        return terms.iter().map(|term| shifted(term, notes)).collect();
    }
    let readings = terms.iter().flat_map(Expr::leaves).filter(|leaf| is_reading(leaf));
    notes.extend(readings.map(|leaf| note("value-kelvins-kept", leaf)));
    terms
}

/// Two sides to be compared, in °C if one is and the other is a thermometer's reading in kelvins.
pub fn comparable(sides: [Expr; 2], notes: &mut Vec<Text>) -> [Expr; 2] {
    let is_in_kelvins =
        |side: &Expr| other_scale(side, &CELSIUS).is_some() && side.leaves().into_iter().any(is_reading);
    if sides.iter().any(is_in_kelvins) && sides.iter().any(|side| has(side, &CELSIUS)) {
        sides.map(|side| shifted(&side, notes))
    } else {
        sides
    }
}

/// A field's temperature in °C: a thermometer's reading, or a change of it.
pub fn in_celsius(value: &Expr, is_change: bool) -> Expr {
    match is_change {
        true => relabelled(value, &CELSIUS),
        false => Expr::amount(value.value() - FREEZING, CELSIUS),
    }
}

/// The warning for a temperature that is to be shown in the other scale, unless it is a difference.
pub fn other_scale(formula: &Expr, unit: &Unit) -> Option<Text> {
    let own = formula.unit();
    let is_difference = formula.terms().iter().any(Expr::has_minus);
    let is_other = formula.fits(Dim::TEMPERATURE) && unit.dim() == Dim::TEMPERATURE && own != *unit;
    (is_other && has(formula, &own) && !is_difference)
        .then(|| t!("value-other-scale", own = Text::Unit(own), other = Text::Unit(unit.clone())))
}
