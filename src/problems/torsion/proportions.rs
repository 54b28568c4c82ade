//! The least size of a shaft whose sections are all multiples of it.

use super::Work;
use crate::calc::unit::{MM, ONE, RAD, RAD_PER_M};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::input::Outcome;
use crate::shafting::{Properties, allowable_shear, in_radians};
use crate::sizing::{Demands, Sought};
use crate::solution::Sheet;
use crate::straight_bar::{Bar, Internal, extremes};
use crate::text::{Text, t};

/// The size counts as 1, so a property's value is the number before its power.
fn coefficient(property: &Expr) -> Expr {
    Expr::amount(property.value(), ONE)
}

pub fn least_size(sheet: &mut Sheet, work: &mut Work, torques: &Internal, sought: &Sought) -> Outcome {
    let mut properties = work.properties(sheet)?;
    let rounding = &work.posed.sizing.rounding;
    sheet.step(t!("size-step", name = sought.symbol()));
    let demands = demands(sheet, work, &properties, torques, sought)?;
    let needed = demands.strictest().map_or(0.0, Expr::value);
    if needed == 0.0 && rounding.adopted.is_none() {
        return Err(sheet.error("shaft", t!("no-load")));
    }
    if demands.are_several() {
        sheet.say(t!("size-governs", size = Text::Amount(needed, MM)));
    }
    let size = rounding.choose(sheet, sought.symbol(), needed)?;
    work.found(sheet, &sought.answer(), &size, false);
    work.put(sought, &size);
    put_size(sheet, &work.bar, &mut properties, &size);
    work.properties = Some(properties);
    Ok(())
}

fn demands(
    sheet: &mut Sheet,
    work: &Work,
    properties: &Properties,
    torques: &Internal,
    sought: &Sought,
) -> Outcome<Demands> {
    let limits = &work.posed.limits;
    let rate = limits.twist_rate.as_ref().map(|limit| in_radians(sheet, limit, RAD_PER_M));
    let mut by_strength = Vec::new();
    let mut by_rate = Vec::new();
    for kind in &properties.kinds {
        let portion = torques.heaviest(&kind.portions);
        let torque = torques.peak[portion].magnitude();
        let layer = &kind.layers[0];
        if let Some(limit) = allowable_shear(sheet, &work.bar, &layer.material, limits)? {
            by_strength.push((portion, (&torque / (coefficient(&layer.modulus) * limit)).root(3)));
        }
        if let Some(limit) = &rate {
            by_rate.push((
                portion,
                (torque / (coefficient(&layer.constant) * &layer.shear_modulus * limit)).root(4),
            ));
        }
    }
    let mut demands = Demands::least(sought.symbol(), Dim::LENGTH);
    demands.by_portion(sheet, t!("size-by-strength", name = sought.symbol()), by_strength);
    demands.by_portion(sheet, t!("size-by-rate", name = sought.symbol()), by_rate);
    if let Some(limit) = &limits.twist {
        let [least, most] = extremes(&torques.laws, |portion| properties.of(portion).rigidity.value());
        let turn = Expr::named(sym("B"), most.value - least.value, Unit::si(Dim::INERTIA));
        let limit = in_radians(sheet, limit, RAD);
        sheet.say(t!("size-by-twist", name = sought.symbol(), turn = &turn));
        demands.add(sheet, (turn / limit).root(4));
    }
    Ok(demands)
}

/// Turns the properties from multiples of the size into numbers.
fn put_size(sheet: &mut Sheet, bar: &Bar, properties: &mut Properties, size: &Expr) {
    sheet.say(t!("size-properties"));
    sheet.anew();
    for kind in &mut properties.kinds {
        let section = bar.portions[kind.portions[0]].section.as_ref().unwrap_or(&kind.section);
        kind.section =
            section.map(&kind.index, &mut |symbol, size| sheet.define(symbol, size, size.measure()));
        let layer = &mut kind.layers[0];
        for (property, power) in [(&mut layer.constant, 4.0), (&mut layer.modulus, 3.0)] {
            let formula = coefficient(property) * size.pow(power);
            let unit = formula.measure();
            *property = sheet.calc(property.symbol().cloned().unwrap_or(sym("W")), formula, unit);
        }
        kind.rigidity = layer.rigidity();
    }
}
