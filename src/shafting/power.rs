//! The speed of a shaft, and the torques that its powers give.

use std::collections::BTreeMap;

use super::{Rotor, Scheme};
use crate::calc::unit::{self, Base};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::input::Outcome;
use crate::solution::Sheet;
use crate::straight_bar::{Bar, Internal, Load, Loading};
use crate::text::t;

/// A speed under the name and in the unit that go with the way it was typed.
pub fn named_speed(speed: Expr) -> Expr {
    let has = |base| speed.unit().bases().any(|(own, _)| own == base);
    if has(Base::Radian) || (has(Base::Degree) && !has(Base::Minute)) {
        speed.called(sym("ω"), unit::RAD_PER_S)
    } else if has(Base::Minute) {
        speed.called(sym("n"), unit::RPM)
    } else {
        speed.renamed(sym("f"))
    }
}

/// The angular speed, worked out if the task gives turns.
pub fn angular_speed(sheet: &mut Sheet, speed: &Expr) -> Expr {
    if speed.unit() == unit::RAD_PER_S {
        return speed.clone();
    }
    sheet.say(t!("angular-speed"));
    let formula = if speed.unit() == unit::RPM {
        Expr::pi() * speed.counted() / 30.0
    } else {
        2.0 * Expr::pi() * speed.counted()
    };
    sheet.calc(sym("ω"), formula, unit::RAD_PER_S)
}

impl Rotor {
    /// A load as a torque in N·m; the balancing one counts as none.
    pub(super) fn torque(&self, load: &Load) -> f64 {
        let speed = self.speed.as_ref().filter(|_| load.is_power()).map_or(1.0, Expr::value);
        load.size.as_ref().map_or(0.0, |size| size.value() / speed)
    }
}

/// The torques that the task gives, those of powers worked out. With no `unit`, their size picks one.
pub fn applied_torques(sheet: &mut Sheet, bar: &Bar, rotor: &Rotor, unit: Option<Unit>) -> Outcome<Loading> {
    let spread = bar.portions.iter().flat_map(|portion| portion.spread.iter().flatten()).map(Expr::value);
    let single = bar.loads.iter().map(|load| rotor.torque(load));
    let largest = single.chain(spread).map(f64::abs).fold(0.0, f64::max);
    let mut loading = Loading::new(sheet, bar, unit.unwrap_or(Unit::customary(Dim::MOMENT, largest)))?;
    let Some(first) = bar.loads.iter().find(|load| load.is_power()) else { return Ok(loading) };
    let speed = rotor.speed.as_ref().ok_or_else(|| first.place.error(t!("power-without-speed")))?;
    sheet.step(t!("moments-step"));
    let omega = angular_speed(sheet, speed);
    let torques = from_powers(sheet, bar, &omega, &loading.unit);
    for (load, applied) in bar.loads.iter().zip(&mut loading.applied) {
        let Some(power) = load.size.as_ref().filter(|_| load.is_power()) else { continue };
        applied.term = match torques.get(&load.number) {
            Some(torque) => torque.clone().negated_if(power.value() < 0.0),
            None => power / &omega,
        };
    }
    Ok(loading)
}

/// The size of the torque of each known power, by the number of its load.
fn from_powers(sheet: &mut Sheet, bar: &Bar, omega: &Expr, unit: &Unit) -> BTreeMap<usize, Expr> {
    let known = |load: &Load| {
        let power = load.size.as_ref().filter(|power| load.is_power() && !power.has_unknowns())?;
        Some((load.number, Expr::named(sym("@power").at(load.number), power.value().abs(), power.unit())))
    };
    let powers: BTreeMap<usize, Expr> = bar.loads.iter().filter_map(known).collect();
    sheet.say(t!("moments-from-powers", horsepower = powers.values().any(|power| power.unit() == unit::HP)));
    let in_watts = |power: &Expr| match power.unit() == unit::HP {
        true => unit::HP.factor() * power.counted(),
        false => power.clone(),
    };
    let formulas: Vec<Expr> = powers.values().map(|power| in_watts(power) / omega).collect();
    let torques =
        sheet.series(sym("@applied"), unit.clone(), powers.keys(), |place, _| formulas[place].clone());
    powers.into_keys().zip(torques).collect()
}

/// Finds the balancing torque or the last reaction, under a heading of its own if there is none yet.
pub fn balance_torques(sheet: &mut Sheet, bar: &Bar, rotor: &Rotor, loading: &mut Loading) -> Outcome {
    let has_powers = bar.loads.iter().any(Load::is_power);
    let is_loaded = bar.load_sizes().any(|size| size.value() != 0.0) || loading.open(bar).is_some();
    if bar.clamps.len() == 1 {
        sheet.step(t!("reaction-step"));
    } else if !has_powers && !bar.is_indeterminate() && is_loaded {
        sheet.step(t!("moments-step"));
    }
    loading.balance(sheet, bar, &Scheme::sketch(rotor))
}

pub fn answer_torques(sheet: &mut Sheet, bar: &Bar, loading: &Loading, torques: &Internal) {
    if !loading.applied.is_empty() {
        let terms = loading.applied.iter().map(|load| &load.term);
        sheet.answer_list("applied", sym("@applied"), loading.unit.clone(), terms);
    }
    loading.answer_reactions(sheet, bar);
    sheet.answer_list("torque", sym("@torque"), torques.unit(), torques.starts());
    sheet.answer("torque_max", &torques.max);
}
