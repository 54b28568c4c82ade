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

/// The terms of a sum, in °C if they are in both scales.
pub fn in_one_scale(terms: Vec<Expr>, notes: &mut Vec<Text>) -> Vec<Expr> {
    if !terms.iter().any(|term| term.dim() == Some(Dim::TEMPERATURE)) {
        return terms;
    }
    let has_celsius = terms.iter().any(|term| has(term, &CELSIUS));
    let shift = terms.iter().find(|term| is_shift(term) && term.has_minus() != has_celsius);
    if shift.is_some() {
        let scale = if has_celsius { KELVIN } else { CELSIUS };
        return terms.iter().map(|term| relabelled(term, &scale)).collect();
    }
    if !has_celsius {
        return terms;
    }
    let is_reading = |leaf: &Expr| leaf.unit() == KELVIN && leaf.value() >= COLDEST;
    for leaf in terms.iter().flat_map(Expr::leaves).filter(|leaf| is_reading(leaf)) {
        notes.push(t!(
            "value-kelvins",
            kelvins = leaf,
            celsius = Text::Amount(leaf.value() - FREEZING, CELSIUS)
        ));
    }
    let shifted = |leaf: &Expr| is_reading(leaf).then(|| leaf - Expr::amount(FREEZING, KELVIN));
    terms.iter().map(|term| relabelled(&term.replace(&shifted), &CELSIUS)).collect()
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
