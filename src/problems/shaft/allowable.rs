//! The allowable normal stress that a safety factor gives.

use std::rc::Rc;

use super::fatigue::endurance;
use super::input::Shaft;
use super::notch::{Factors, size_factors};
use crate::calc::unit::{MM, MPA};
use crate::calc::{Expr, greatest, sym};
use crate::input::Outcome;
use crate::materials::Material;
use crate::materials::Property;
use crate::problems::torsion::bar::Bar;
use crate::sections::Section;
use crate::solution::Sheet;
use crate::text::t;

/// The limit of each portion. `moment` is the greatest, by which an axle's size is foreseen.
pub fn of_portions(sheet: &mut Sheet, shaft: &Shaft, bar: &Bar, moment: f64) -> Outcome<Vec<Option<Expr>>> {
    let (None, Some(safety)) = (&shaft.limits.normal, &shaft.safety) else {
        return Ok(vec![shaft.limits.normal.clone(); bar.portions.len()]);
    };
    let mut limits = vec![None; bar.portions.len()];
    for material in bar.materials() {
        let formula = match (shaft.is_axle(), shaft.is_rotating) {
            (true, true) => rotating(sheet, shaft, bar, &material, safety, moment)?,
            (is_axle, _) => {
                sheet.say(t!("normal-limit-how", axle = is_axle));
                bar.figure(sheet, &material, if is_axle { Property::Yield } else { Property::Ultimate })?
                    / safety
            }
        };
        let limit = sheet.calc(sym("@normal-limit").at(bar.material_index(&material)), formula, MPA);
        let own = limits
            .iter_mut()
            .zip(&bar.portions)
            .filter(|(_, portion)| Rc::ptr_eq(&portion.material, &material));
        own.for_each(|(slot, _)| *slot = Some(limit.clone()));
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
    let limit = endurance(sheet, material, 0)?;
    let formula = |sheet: &mut Sheet, diameter: f64| {
        let factors =
            worst_factors(sheet, shaft, &bar.filled(&Section::circle(Expr::amount(diameter, MM))), material)?;
        Ok(&limit * &factors.size[0] / (safety * &factors.notch[0]))
    };
    // The factors depend on the diameter, and it on them; a few rounds settle both.
    let mut diameter = 0.05;
    for _ in 0..6 {
        let allowed: Expr = formula(&mut sheet.scratch(), diameter)?;
        let needed = (32.0 * moment / (std::f64::consts::PI * allowed.value())).cbrt();
        diameter =
            shaft.sizing.rounding.adopted.as_ref().map_or((needed * 1e3).ceil().max(1.0) / 1e3, Expr::value);
    }
    if !bar.open_portions().is_empty() {
        sheet.say(t!("axle-expected", diameter = Expr::amount(diameter, MM)));
    }
    let result = formula(sheet, diameter);
    sheet.say(t!("axle-rotating-limit"));
    result
}

fn worst_factors(sheet: &mut Sheet, shaft: &Shaft, bar: &Bar, material: &Material) -> Outcome<Factors> {
    let thinner = |station: usize| {
        let sides = bar.portions[station.saturating_sub(1)..(station + 1).min(bar.portions.len())].iter();
        sides
            .flat_map(|portion| &portion.section)
            .map(|section| section.diameters().0)
            .fold(f64::INFINITY, f64::min)
    };
    let read = |sheet: &mut Sheet, (station, notch): &(usize, super::notch::Notch)| {
        notch.factors(sheet, bar, *station, thinner(*station), material, [true, false])
    };
    let all =
        shaft.notches.iter().map(|notch| read(&mut sheet.scratch(), notch)).collect::<Outcome<Vec<_>>>()?;
    if let Some(worst) = shaft
        .notches
        .get(greatest(all.iter().map(|factors| factors.notch[0].value() / factors.size[0].value())))
    {
        return read(sheet, worst);
    }
    let largest = bar.sections().map(|section| section.diameters().0).fold(0.0, f64::max);
    let factors = Factors { notch: [1.0.into(), 1.0.into()], size: size_factors(largest, material) };
    sheet.warn("rotating", t!("recalled", figure = &factors.size[0], field = "notch: {k_size}"));
    sheet.say(t!("axle-smooth", size = t!("approximate", figure = &factors.size[0])));
    Ok(factors)
}
