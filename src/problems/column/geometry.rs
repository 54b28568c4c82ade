//! A section's area, and its radius of gyration about each axis that the column may buckle about.

use super::strut::{Restraints, Strut};
use crate::calc::unit::{CM, CM2, CM4, ONE};
use crate::calc::{Dim, Expr, Func, greatest, same, sym};
use crate::input::Outcome;
use crate::sections::{Axis, Central, Section, Wanted};
use crate::solution::Sheet;
use crate::text::t;

/// A way to buckle.
#[derive(Clone)]
pub struct Plane {
    /// The axis that the section turns about, if the ends are held differently in the two planes.
    pub axis: Option<Axis>,
    pub inertia: Expr,
    pub radius: Expr,
    pub factor: Expr,
}

pub struct Geometry {
    pub area: Expr,
    pub least_inertia: Expr,
    pub planes: Vec<Plane>,
}

impl Plane {
    pub fn slenderness(&self, strut: &Strut) -> Expr {
        &self.factor * &strut.length / &self.radius
    }
}

/// The least principal moment.
fn least_inertia(sheet: &mut Sheet, central: &Central) -> Expr {
    let Central { inertia_x: x, inertia_y: y, product, .. } = central;
    let symbol = sym("@inertia").at("min");
    let unit = central.measure.unit(Dim::INERTIA);
    if !product.is_nothing() {
        sheet.say(t!("column-principal"));
        return sheet.calc(
            symbol,
            (x + y) / 2.0 - (((x - y) / 2.0).squared() + product.squared()).sqrt(),
            unit,
        );
    }
    let weakest = if x.value() < y.value() { Axis::X } else { Axis::Y };
    let least = central.inertia(weakest).called(symbol, unit);
    sheet.say(t!(
        "column-weakest",
        alike = same(x.value(), y.value()),
        axis = sym(weakest.letter()),
        inertia = &least
    ));
    least
}

impl Geometry {
    pub fn work_out(sheet: &mut Sheet, strut: &Strut, section: &Section) -> Outcome<Geometry> {
        let central = Central::work_out(sheet, section, Wanted::Both)?;
        let plane = |sheet: &mut Sheet, axis: Option<Axis>, inertia: &Expr, factor: &Expr| {
            let symbol = sym("i").at(axis.map_or("min", Axis::letter));
            let radius =
                sheet.calc(symbol, (inertia / &central.area).sqrt(), central.measure.unit(Dim::LENGTH));
            Plane { axis, inertia: inertia.clone(), radius, factor: factor.clone() }
        };
        if let Restraints::ByAxis { x, y } = &strut.restraints
            && central.product.is_nothing()
        {
            sheet.say(t!("column-radii"));
            let planes = vec![
                plane(sheet, Some(Axis::X), &central.inertia_x, &x.factor),
                plane(sheet, Some(Axis::Y), &central.inertia_y, &y.factor),
            ];
            let least = Expr::call(Func::Min, vec![central.inertia_x.clone(), central.inertia_y.clone()]);
            let least_inertia = least.renamed(sym("@inertia").at("min"));
            return Ok(Geometry { area: central.area, least_inertia, planes });
        }
        let least_inertia = least_inertia(sheet, &central);
        let factors = strut.restraints.factors();
        let factor = factors[greatest(factors.iter().map(|factor| factor.value()))];
        if factors.len() > 1 {
            sheet.say(t!("column-askew", factor = factor));
        }
        sheet.say(t!("column-radius"));
        let planes = vec![plane(sheet, None, &least_inertia, factor)];
        Ok(Geometry { area: central.area, least_inertia, planes })
    }

    /// The plane in which the column is the most slender.
    pub fn weakest(&self) -> &Plane {
        &self.planes[greatest(self.planes.iter().map(|plane| plane.factor.value() / plane.radius.value()))]
    }

    /// Puts the size that was found into figures that are multiples of its letter.
    pub fn scaled(&self, sheet: &mut Sheet, size: &Expr) -> Geometry {
        let size = size.shown_in(CM);
        let formula = |multiple: &Expr, power: f64| multiple.bare(ONE) * size.pow(power);
        let symbol = |multiple: &Expr| multiple.symbol().cloned().unwrap_or(sym("A"));
        let area = sheet.calc(sym("A"), formula(&self.area, 2.0), CM2);
        let plane = |plane: &Plane| Plane {
            inertia: sheet.calc(symbol(&plane.inertia), formula(&plane.inertia, 4.0), CM4),
            radius: sheet.calc(symbol(&plane.radius), formula(&plane.radius, 1.0), CM),
            ..plane.clone()
        };
        Geometry {
            area,
            planes: self.planes.iter().map(plane).collect(),
            least_inertia: formula(&self.least_inertia, 4.0).called(symbol(&self.least_inertia), CM4),
        }
    }
}
