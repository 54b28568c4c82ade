//! The principal axes, the checks of the moments about them, and the radii of gyration.

use std::f64::consts::FRAC_PI_2;

use crate::calc::unit::DEG;
use crate::calc::{Dim, Expr, same, sym, within};
use crate::sections::{Axis, Central, Principal, Region};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// The principal axes, and which of them has the greatest moment.
pub struct Extremes {
    pub principal: Principal,
    is_first_greatest: bool,
    greatest: Expr,
    least: Expr,
    /// From x to the axis of the greatest moment.
    angle: Expr,
}

/// Which central axes are axes of symmetry, as a word for a message.
fn symmetry(region: &Region) -> Text {
    Text::Choice(match Axis::BOTH.map(|axis| region.is_symmetric(axis)) {
        [true, true] => "both",
        [true, false] => "x",
        [false, true] => "y",
        [false, false] => "none",
    })
}

impl Extremes {
    pub fn work_out(sheet: &mut Sheet, central: &Central, region: &Region) -> Extremes {
        sheet.step(t!("section-principal-step"));
        let principal = central.principal(sheet);
        let moments = [principal.inertia_u.clone(), principal.inertia_v.clone()];
        let is_first_greatest = within(moments[1].value(), moments[0].value());
        let [greatest, least] =
            if is_first_greatest { moments } else { [moments[1].clone(), moments[0].clone()] };
        let turn = principal.angle.value();
        let angle = if is_first_greatest {
            turn
        } else if turn > 0.0 {
            turn - FRAC_PI_2
        } else {
            turn + FRAC_PI_2
        };
        let extremes = Extremes {
            principal,
            is_first_greatest,
            greatest: greatest.renamed(sym("@inertia").at("max")),
            least: least.renamed(sym("@inertia").at("min")),
            angle: Expr::named(sym("α").at("max"), angle, DEG),
        };
        if extremes.principal.is_turned() {
            extremes.name_axes(sheet);
            extremes.check(sheet, central);
        } else {
            sheet.say(t!(
                "section-axes-principal",
                product = sym("@inertia").at("xy"),
                symmetry = symmetry(region)
            ));
            extremes.name_axes(sheet);
        }
        sheet.answer("inertia_max", &extremes.greatest);
        sheet.answer("inertia_min", &extremes.least);
        sheet.answer("principal_angle", &extremes.angle);
        extremes
    }

    /// Of figures about u and about v, first that about the axis of the greatest moment.
    pub fn ordered<'a, T>(&self, [u, v]: &'a [T; 2]) -> [&'a T; 2] {
        if self.is_first_greatest { [u, v] } else { [v, u] }
    }

    fn is_round(&self) -> bool {
        same(self.greatest.value(), self.least.value())
    }

    fn name_axes(&self, sheet: &mut Sheet) {
        if self.is_round() {
            return sheet.say(t!("section-any-axis", max = Text::name(&self.greatest), min = &self.least));
        }
        let letters = self.principal.letters();
        let [strong, weak] = self.ordered(&letters).map(|letter| sym(letter));
        sheet.say(t!(
            "section-extremes",
            strong = strong,
            max = &self.greatest,
            weak = weak,
            min = &self.least
        ));
    }

    fn check(&self, sheet: &mut Sheet, central: &Central) {
        let Central { inertia_x: x, inertia_y: y, product, .. } = central;
        let Principal { angle, inertia_u, inertia_v } = &self.principal;
        let unit = central.measure.unit(Dim::INERTIA);
        sheet.say(t!("section-check-sum"));
        sheet.evaluate(&(x + y), unit.clone());
        sheet.evaluate(&(inertia_u + inertia_v), unit.clone());
        sheet.say(t!("section-check-product"));
        let double = 2.0 * angle;
        sheet.calc(
            sym("@inertia").at("uv"),
            (x - y) / 2.0 * double.sin() + product * double.cos(),
            unit.clone(),
        );
        sheet.say(t!("section-check-extremes"));
        let mean = (x + y) / 2.0;
        let spread = (((x - y) / 2.0).squared() + product.squared()).sqrt();
        sheet.calc(sym("@inertia").at("max"), &mean + &spread, unit.clone());
        sheet.calc(sym("@inertia").at("min"), mean - spread, unit);
    }

    /// About u and about v.
    pub fn radii(&self, sheet: &mut Sheet, central: &Central) -> [Expr; 2] {
        sheet.step(t!("section-radii-step"));
        sheet.say(t!("section-radii"));
        let ([u, v], unit) = (self.principal.letters(), central.measure.unit(Dim::LENGTH));
        [(u, &self.principal.inertia_u), (v, &self.principal.inertia_v)].map(|(axis, inertia)| {
            sheet.calc(sym("i").at(axis), (inertia / &central.area).sqrt(), unit.clone())
        })
    }

    pub fn finding(&self) -> Text {
        let moments = Text::list([&self.greatest, &self.least]);
        if !self.principal.is_turned() {
            return t!("section-found-upright", moments = moments);
        }
        let strong = sym(self.ordered(&self.principal.letters())[0]);
        let angle = Text::value(&self.angle);
        t!(
            "section-found-turned",
            turn = &self.principal.angle,
            moments = moments,
            strong = strong,
            first = self.is_first_greatest,
            angle = angle
        )
    }
}
