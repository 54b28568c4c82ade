//! The least size of a shaft whose sections are all multiples of it.

use super::Work;
use super::design::in_radians;
use super::stress::allowable;
use super::torques::Torques;
use super::twist::extremes;
use crate::calc::unit::{MM, ONE, RAD, RAD_PER_M};
use crate::calc::{Dim, Expr, Unit, greatest, sym};
use crate::input::Outcome;
use crate::sizing::Sought;
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

pub(super) fn size(sheet: &mut Sheet, work: &mut Work, torques: &Torques, sought: &Sought) -> Outcome {
    let mut properties = work.properties(sheet)?;
    let (limits, symbol) = (&work.input.limits, sought.unknown.symbol().cloned().unwrap_or(sym("d")));
    let name = Text::from(symbol.clone());
    // The size counts as 1, so a property's value is the number before its power.
    let coefficient = |property: &Expr| Expr::amount(property.value(), ONE);
    sheet.step(t!("size-step", name = name.clone()));
    let mut needs: Vec<(Text, Vec<Expr>)> = Vec::new();
    let worst: Vec<_> = properties
        .kinds
        .iter()
        .map(|kind| (torques.worst(kind.portions.iter().copied(), |_| 1.0), &kind.layers[0]))
        .collect();
    let mut by_strength = Vec::new();
    for (portion, layer) in &worst {
        let limit = allowable(sheet, &work.bar, &layer.material, limits)?;
        by_strength.extend(limit.map(|limit| {
            (torques.peak[*portion].magnitude() / (coefficient(&layer.modulus) * limit)).root(3)
        }));
    }
    needs.push((t!("size-by-strength", name = name.clone()), by_strength));
    if let Some(limit) = &limits.twist_rate {
        let limit = in_radians(sheet, limit, RAD_PER_M);
        let by_rate = worst.iter().map(|(portion, layer)| {
            (torques.peak[*portion].magnitude()
                / (coefficient(&layer.constant) * &layer.shear_modulus * &limit))
                .root(4)
        });
        needs.push((t!("size-by-rate", name = name.clone()), by_rate.collect()));
    }
    let mut sizes = Vec::new();
    for (reason, formulas) in needs.into_iter().filter(|(_, formulas)| !formulas.is_empty()) {
        sheet.say(reason);
        for (formula, (portion, _)) in formulas.into_iter().zip(&worst) {
            sizes.push(sheet.bound(symbol.clone(), Relation::AtLeast, formula, MM));
            sheet.led_by(t!("lead-portion", portion = portion + 1));
        }
    }
    if let Some(limit) = &limits.twist {
        let [least, most] = extremes(torques, |portion, share| {
            torques.area(portion, share) / properties.of(portion).rigidity.value()
        });
        let (limit, turn) =
            (in_radians(sheet, limit, RAD), Expr::named(sym("B"), most.2 - least.2, Unit::si(Dim::INERTIA)));
        sheet.say(t!("size-by-twist", name = name.clone(), turn = &turn));
        sizes.push(sheet.bound(symbol.clone(), Relation::AtLeast, (turn / limit).root(4), MM));
    }
    let needed = sizes.get(greatest(sizes.iter().map(Expr::value))).map_or(0.0, Expr::value);
    if needed == 0.0 && work.input.sizing.rounding.adopted.is_none() {
        return Err(sheet.error("shaft", t!("no-load")));
    }
    if sizes.len() > 1 {
        sheet.say(t!("size-governs", size = Text::Amount(needed, MM)));
    }
    let size = work.input.sizing.rounding.choose(sheet, symbol, needed)?;
    sheet.answer(&sought.answer(), &size);
    work.findings.push(t!("found-value", value = &size, load = false));
    work.bar = work.input.bar.with(&sought.unknown, &size);
    sheet.say(t!("size-properties"));
    let is_alone = properties.kinds.len() == 1;
    for kind in &mut properties.kinds {
        let index = if is_alone { String::new() } else { (kind.portions[0] + 1).to_string() };
        let section = work.bar.portions[kind.portions[0]].section.as_ref().unwrap_or(&kind.section);
        kind.section = section.map(&index, &mut |symbol, size| sheet.define(symbol, size, size.measure()));
        let layer = &mut kind.layers[0];
        for (property, power) in [(&mut layer.constant, 4.0), (&mut layer.modulus, 3.0)] {
            let formula = coefficient(property) * size.pow(power);
            *property = sheet.calc(
                property.symbol().cloned().unwrap_or(sym("W")),
                formula.clone(),
                formula.measure(),
            );
        }
        kind.rigidity = layer.rigidity();
    }
    work.properties = Some(properties);
    Ok(())
}
