//! A section's area, centroid and central moments.

use super::properties::Moments;
use super::sizes::Measure;
use super::{Assembly, Axis, Region, Section};
use crate::calc::{Dim, Expr, sym};
use crate::input::Outcome;
use crate::solution::Sheet;
use crate::text::{Text, t};

/// Under their symbols. The moments are about the central axes that are level and upright.
#[derive(Clone)]
pub struct Central {
    pub area: Expr,
    /// In the coordinates of the task.
    pub centroid_x: Expr,
    pub centroid_y: Expr,
    pub inertia_x: Expr,
    pub inertia_y: Expr,
    /// ∫xy dA; nothing if the axes are principal.
    pub product: Expr,
    pub measure: Measure,
}

/// How much of the working is printed.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    /// What bending about x needs: that is everything, unless the axes are principal.
    Level,
    Both,
}

impl Central {
    /// The figures alone.
    pub fn of(section: &Section) -> Option<Central> {
        let measure = section.measure();
        let centre = section.centre();
        let (mut x, mut y, mut product) = (Vec::new(), Vec::new(), Vec::new());
        for part in section.parts() {
            let area = part.shape.area()?.value();
            let arm = part.centroid() - centre;
            let own = part.pose.moments(&part.shape.moments()?, "");
            let sign = if part.is_hole { -1.0 } else { 1.0 };
            x.push(sign * (own.x.value() + area * arm.y * arm.y));
            y.push(sign * (own.y.value() + area * arm.x * arm.x));
            product.push(sign * (own.product.value() + area * arm.x * arm.y));
        }
        let moment = |axes, terms: Vec<f64>| {
            Expr::named(sym("@inertia").at(axes), terms.iter().sum(), measure.unit(Dim::INERTIA))
        };
        let (inertia_x, inertia_y) = (moment("x", x), moment("y", y));
        Some(Central {
            area: section.area()?.called(sym("A"), measure.unit(Dim::AREA)),
            centroid_x: measure.length(centre.x).renamed(sym("x").at("C")),
            centroid_y: measure.length(centre.y).renamed(sym("y").at("C")),
            product: beyond_round_off(moment("xy", product), &inertia_x, &inertia_y),
            inertia_x,
            inertia_y,
            measure,
        })
    }

    /// Prints the working, in the step that is open.
    pub fn work_out(sheet: &mut Sheet, section: &Section, wanted: Wanted) -> Outcome<Central> {
        let assembly = Assembly::begin(sheet, section, wanted)?;
        let centroid = assembly.centroid(sheet);
        Ok(assembly.central(sheet, centroid))
    }

    pub fn inertia(&self, axis: Axis) -> &Expr {
        match axis {
            Axis::X => &self.inertia_x,
            Axis::Y => &self.inertia_y,
        }
    }

    pub(super) fn moments(self) -> Moments {
        let bare = |moment: Expr| moment.bare(moment.unit()).or_nothing();
        Moments { x: bare(self.inertia_x), y: bare(self.inertia_y), product: bare(self.product) }
    }
}

pub(super) fn beyond_round_off(product: Expr, x: &Expr, y: &Expr) -> Expr {
    if product.value().abs() < 1e-9 * (x.value() * y.value()).sqrt() { Expr::nothing() } else { product }
}

/// Why a section has no central moments.
pub(super) fn lack(section: &Section) -> Text {
    match section {
        Section::Custom(own) if own.area.is_none() => t!("section-lacks", field = "area"),
        Section::Custom(_) => t!("section-lacks", field = "inertia"),
        _ if section.is_unnumbered() => t!("section-lacks", field = "number"),
        _ => t!("section-unfit", shape = section.name()),
    }
}

impl Section {
    /// For a problem that needs the section's outline.
    pub fn known_region(&self, sheet: &Sheet) -> Outcome<Region> {
        if !self.can_be_drawn() {
            return Err(sheet.error("section", t!("section-unfit", shape = self.name())));
        }
        if let Some(fault) = self.flaw().or_else(|| Central::of(self).is_none().then(|| lack(self))) {
            return Err(sheet.error("section", fault));
        }
        let region = self.region().filter(|region| region.hull().len() > 2);
        region.ok_or_else(|| sheet.error("section", t!("section-too-thin")))
    }
}
