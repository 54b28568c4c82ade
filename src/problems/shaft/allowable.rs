//! The allowable normal stress that a safety factor gives.

use std::f64::consts::PI;
use std::rc::Rc;

use super::fatigue::endurance;
use super::input::Shaft;
use super::notch::{Factors, Notch, Stress, diameters_at, size_factor};
use crate::calc::unit::{MM, MPA};
use crate::calc::{Expr, greatest, sym};
use crate::input::Outcome;
use crate::materials::{Material, Property};
use crate::sections::Section;
use crate::solution::Sheet;
use crate::straight_bar::Bar;
use crate::text::t;

/// The limit of each portion. `moment` is the greatest, by which an axle's size is foreseen.
pub fn of_portions(sheet: &mut Sheet, shaft: &Shaft, bar: &Bar, moment: f64) -> Outcome<Vec<Option<Expr>>> {
    let mut limits = vec![shaft.posed.limits.normal.clone(); bar.portions.len()];
    let Some(safety) = shaft.safety.as_ref().filter(|_| shaft.is_by_safety()) else { return Ok(limits) };
    for material in bar.materials() {
        let formula = if shaft.is_axle() && shaft.is_rotating {
            rotating(sheet, shaft, bar, material, safety, moment)?
        } else {
            sheet.say(t!("normal-limit-how", axle = shaft.is_axle()));
            bar.figure(sheet, material, if shaft.is_axle() { Property::Yield } else { Property::Ultimate })?
                / safety
        };
        let limit = sheet.calc(sym("@normal-limit").at(bar.material_index(material)), formula, MPA);
        for (slot, portion) in limits.iter_mut().zip(&bar.portions) {
            if Rc::ptr_eq(&portion.material, material) {
                *slot = Some(limit.clone());
            }
        }
    }
    Ok(limits)
}

/// σ₋₁·K_d/(n·K_σ) by the worst notch.
fn rotating(
    sheet: &mut Sheet,
    shaft: &Shaft,
    bar: &Bar,
    material: &Material,
    safety: &Expr,
    moment: f64,
) -> Outcome<Expr> {
    let limit = endurance(sheet, material, Stress::Normal)?;
    let formula = |sheet: &mut Sheet, diameter: f64| -> Outcome<Expr> {
        let sized = bar.filled(&Section::circle(Expr::amount(diameter, MM)));
        let Factors { notch, size } = worst_factors(sheet, shaft, &sized, material)?;
        Ok(&limit * size / (safety * notch))
    };
    // The factors depend on the diameter, and it on them; a few rounds settle both.
    let adopted = shaft.posed.sizing.rounding.adopted.as_ref();
    let mut diameter = 0.05;
    for _ in 0..6 {
        let needed = (32.0 * moment / (PI * formula(&mut sheet.scratch(), diameter)?.value())).cbrt();
        diameter = adopted.map_or((needed * 1e3).ceil().max(1.0) / 1e3, Expr::value);
    }
    let at = |diameter| formula(&mut sheet.scratch(), diameter).map(|limit| limit.value());
    if at(diameter)? != at(diameter / 2.0)? {
        sheet.say(t!("axle-expected", diameter = Expr::amount(diameter, MM)));
    }
    let result = formula(sheet, diameter)?;
    sheet.say(t!("axle-rotating-limit"));
    Ok(result)
}

fn worst_factors(sheet: &mut Sheet, shaft: &Shaft, bar: &Bar, material: &Material) -> Outcome<Factors> {
    let read = |sheet: &mut Sheet, notch: &Notch| -> Outcome<Factors> {
        let thinner = diameters_at(bar, notch.station).into_iter().fold(f64::INFINITY, f64::min);
        Ok(notch.factors(sheet, bar, thinner, material, &[Stress::Normal])?.remove(0))
    };
    let all =
        shaft.notches.iter().map(|notch| read(&mut sheet.scratch(), notch)).collect::<Outcome<Vec<_>>>()?;
    let worst = greatest(all.iter().map(|Factors { notch, size }| notch.value() / size.value()));
    if let Some(notch) = shaft.notches.get(worst) {
        return read(sheet, notch);
    }
    let largest = bar.sections().map(|section| section.diameters().0).fold(0.0, f64::max);
    let size = size_factor(largest, material, Stress::Normal);
    sheet.warn("rotating", t!("recalled", figure = &size, field = "notch: {k_size}"));
    sheet.say(t!("axle-smooth", size = t!("approximate", figure = &size)));
    Ok(Factors { notch: 1.0.into(), size })
}
