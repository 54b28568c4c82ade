//! The greatest load of a shaft whose torques are all multiples of it.

use super::design::in_radians;
use super::loading::Loading;
use super::scheme::Scheme;
use super::stress::allowable;
use super::torques::Torques;
use super::twist::extremes;
use super::{EPURES, Work};
use crate::calc::unit::{RAD, RAD_PER_M};
use crate::calc::{Dim, Expr, Unit, greatest, sym};
use crate::input::Outcome;
use crate::sizing::Sought;
use crate::solution::{Relation, Sheet};
use crate::text::{Anchor, Text, t};

pub const MULTIPLES: Anchor = Anchor("multiples", 0);

/// Finds the load, and gives the external and the internal torques under it.
pub(super) fn greatest_load(
    sheet: &mut Sheet,
    work: &mut Work,
    loading: &Loading,
    torques: &Torques,
    sought: &Sought,
) -> Outcome<(Loading, Torques)> {
    let (limits, symbol) = (&work.input.limits, sought.unknown.symbol().cloned().unwrap_or(sym("M")));
    let (name, dim) = (Text::from(symbol.clone()), sought.unknown.dim().unwrap_or(Dim::MOMENT));
    sheet.stack(
        MULTIPLES,
        t!("capacity-figure", name = name.clone()),
        Scheme::solved(&work.bar, loading).stack().epure(torques.epure()),
    );
    let properties = work.properties(sheet)?;
    // The load counts as 1, so a torque's value is the number before it.
    let coefficient = |value: f64| Expr::amount(value, Unit::si(Dim::MOMENT.per(dim)));
    sheet.step(t!("capacity-step", name = name.clone()));
    let (mut by_strength, mut by_rate) = (Vec::new(), Vec::new());
    let rate = limits.twist_rate.as_ref().map(|limit| in_radians(sheet, limit, RAD_PER_M));
    for kind in &properties.kinds {
        let portion = torques.worst(kind.portions.iter().copied(), |_| 1.0);
        let Some(torque) =
            Some(torques.peak[portion].value().abs()).filter(|torque| *torque > 0.0).map(coefficient)
        else {
            continue;
        };
        for layer in &kind.layers {
            by_strength.extend(
                allowable(sheet, &work.bar, &layer.material, limits)?
                    .map(|limit| (portion, limit * kind.capacity(layer) / &torque)),
            );
        }
        by_rate.extend(rate.as_ref().map(|limit| (portion, limit * &kind.rigidity / &torque)));
    }
    let mut loads = Vec::new();
    let mut bound = |sheet: &mut Sheet, formula: Expr| {
        let unit = Unit::customary(dim, formula.value());
        loads.push(sheet.bound(symbol.clone(), Relation::AtMost, formula, unit));
    };
    for (reason, formulas) in
        [(t!("capacity-by-strength", name = name.clone()), by_strength), (t!("capacity-by-rate"), by_rate)]
    {
        for (place, (portion, formula)) in formulas.into_iter().enumerate() {
            if place == 0 {
                sheet.say(reason.clone());
            }
            bound(sheet, formula);
            sheet.led_by(t!("lead-portion", portion = portion + 1));
        }
    }
    let [least, most] = extremes(torques, |portion, share| {
        torques.area(portion, share) / properties.of(portion).rigidity.value()
    });
    if let Some(limit) = limits.twist.as_ref().filter(|_| most.2 > least.2) {
        let (limit, turn) = (
            in_radians(sheet, limit, RAD),
            Expr::named(sym("B"), most.2 - least.2, Unit::si(Dim::ANGLE.per(dim))),
        );
        sheet.say(t!("capacity-by-twist", name = name.clone(), turn = &turn));
        bound(sheet, limit / turn);
    }
    let load = loads
        .get(greatest(loads.iter().map(|load| -load.value())))
        .ok_or_else(|| sheet.error("find", t!("search-unbounded", name = name)))?;
    sheet.answer(&sought.answer(), load);
    work.findings.push(t!("found-value", value = load, load = true));
    work.bar = work.input.bar.with(&sought.unknown, load);
    let (loading, loaded) = Work::new(work.input, work.bar.clone()).statics(&mut sheet.scratch(), EPURES)?;
    sheet.say(t!("capacity-torques", load = load, several = loads.len() > 1));
    sheet.series(sym("@torque"), loading.unit.clone(), 1..=torques.start.len(), |portion, _| {
        coefficient(torques.start[portion].value()).or_nothing() * load
    });
    sheet.say(t!("capacity-greatest", torque = &loaded.max));
    loading.answer(sheet);
    loaded.answer(sheet);
    Ok((loading, loaded))
}
