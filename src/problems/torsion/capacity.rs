//! The greatest load of a shaft whose torques are all multiples of it.

use super::work::{Statics, Work};
use crate::calc::unit::{RAD, RAD_PER_M};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::input::Outcome;
use crate::shafting::{Properties, allowable_shear, answer_torques, in_radians};
use crate::sizing::{Demands, Sought};
use crate::solution::Sheet;
use crate::straight_bar::{Internal, extremes};
use crate::text::t;

fn dim_of(sought: &Sought) -> Dim {
    sought.unknown.dim().unwrap_or(Dim::MOMENT)
}

/// The load counts as 1, so a torque's value is the number before it.
fn coefficient(torque: f64, sought: &Sought) -> Expr {
    Expr::amount(torque, Unit::si(Dim::MOMENT.per(dim_of(sought))))
}

/// Finds the load, and gives the torques under it.
pub fn greatest_load(
    sheet: &mut Sheet,
    work: &mut Work,
    multiples: &Internal,
    sought: &Sought,
) -> Outcome<Statics> {
    let properties = work.properties(sheet)?;
    sheet.step(t!("capacity-step", name = sought.symbol()));
    let demands = demands(sheet, work, &properties, multiples, sought)?;
    let load = demands
        .strictest()
        .ok_or_else(|| sheet.error("find", t!("search-unbounded", name = sought.symbol())))?;
    work.found(sheet, &sought.answer(), load, true);
    work.put(sought, load);
    let mut loaded = Work::new(work.posed, work.shown);
    loaded.put(sought, load);
    let statics = loaded.statics(&mut sheet.scratch())?;
    sheet.say(t!("capacity-torques", load = load, several = demands.are_several()));
    sheet.anew();
    sheet.series(sym("@torque"), statics.loading.unit.clone(), 1..=multiples.laws.len(), |portion, _| {
        coefficient(multiples.laws[portion].start.value(), sought).or_nothing() * load
    });
    answer_torques(sheet, &work.bar, &statics.loading, &statics.torques);
    let lead = t!("capacity-greatest", torque = &statics.torques.max);
    let scheme = work.scheme(&statics.loading);
    work.epures.forget();
    work.epures.draw(
        sheet,
        Some(lead),
        t!("capacity-figure"),
        scheme,
        vec![statics.torques.epure().torque()],
    );
    Ok(statics)
}

fn demands(
    sheet: &mut Sheet,
    work: &Work,
    properties: &Properties,
    multiples: &Internal,
    sought: &Sought,
) -> Outcome<Demands> {
    let limits = &work.posed.limits;
    let rate = limits.twist_rate.as_ref().map(|limit| in_radians(sheet, limit, RAD_PER_M));
    let mut by_strength = Vec::new();
    let mut by_rate = Vec::new();
    for kind in &properties.kinds {
        let portion = multiples.heaviest(&kind.portions);
        let torque = coefficient(multiples.peak[portion].value().abs(), sought);
        if torque.value() == 0.0 {
            continue;
        }
        for layer in &kind.layers {
            let limit = allowable_shear(sheet, &work.bar, &layer.material, limits)?;
            by_strength.extend(limit.map(|limit| (portion, limit * kind.capacity(layer) / &torque)));
        }
        by_rate.extend(rate.as_ref().map(|limit| (portion, limit * &kind.rigidity / &torque)));
    }
    let mut demands = Demands::greatest(sought.symbol(), dim_of(sought));
    demands.by_portion(sheet, t!("capacity-by-strength", name = sought.symbol()), by_strength);
    demands.by_portion(sheet, t!("capacity-by-rate"), by_rate);
    let [least, most] = extremes(&multiples.laws, |portion| properties.of(portion).rigidity.value());
    if let Some(limit) = limits.twist.as_ref().filter(|_| most.value > least.value) {
        let turn = Expr::named(sym("B"), most.value - least.value, Unit::si(Dim::ANGLE.per(dim_of(sought))));
        let limit = in_radians(sheet, limit, RAD);
        sheet.say(t!("capacity-by-twist", name = sought.symbol(), turn = &turn));
        demands.add(sheet, limit / turn);
    }
    Ok(demands)
}
