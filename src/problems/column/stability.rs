//! The check by the factor φ, and the critical force.

use super::Column;
use super::geometry::Geometry;
use crate::calc::unit::{KN, MPA, ONE};
use crate::calc::{Expr, Symbol, sym};
use crate::input::Outcome;
use crate::materials::Property;
use crate::sections::Section;
use crate::sizing::{Checks, Condition};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// A column of known section, before its load is put on it.
pub struct Slender {
    pub geometry: Geometry,
    pub slenderness: Expr,
    pub factor: Expr,
    /// φ times the allowable stress.
    pub limit: Option<Expr>,
}

impl Column {
    /// φ between two rows of the table; `None` beyond it.
    pub(super) fn reduction(&self, sheet: &mut Sheet, symbol: Symbol, slenderness: &Expr) -> Option<Expr> {
        let [low, high] = self.tables.bracket(slenderness.value())?;
        let number = |value: f64| Expr::amount(value, ONE);
        let row = |(slenderness, factor): (f64, f64)| {
            t!("column-row", slenderness = number(slenderness), factor = number(factor))
        };
        let grade = self.material.name().filter(|_| self.material.id() == Some(self.grade));
        let grade = grade.unwrap_or(self.grade.into());
        let is_first = sheet.is_first("phi");
        sheet.say(t!(
            "column-interpolate",
            first = is_first,
            material = grade,
            low = row(low),
            high = row(high)
        ));
        let fall = (number(low.1) - number(high.1)) * (slenderness - low.0) / (high.0 - low.0);
        Some(sheet.calc(symbol, number(low.1) - fall, ONE))
    }

    /// The greater slenderness of the two planes.
    fn slenderness(&self, sheet: &mut Sheet, geometry: &Geometry) -> Expr {
        let weakest = geometry.weakest();
        let Some(axis) = weakest.axis else {
            sheet.say(t!("column-slenderness", factor = Text::name(&weakest.factor)));
            return sheet.calc(sym("λ"), weakest.slenderness(&self.strut), ONE);
        };
        sheet.say(t!("column-slendernesses"));
        for plane in &geometry.planes {
            let symbol = sym("λ").at(plane.axis.unwrap_or(axis).letter());
            sheet.calc(symbol, plane.slenderness(&self.strut), ONE);
        }
        let slenderness = weakest.slenderness(&self.strut).called(sym("λ"), ONE);
        sheet.say(t!("column-governs", axis = sym(axis.letter()), slenderness = &slenderness));
        slenderness
    }

    /// Works out the slenderness, φ and the stress that the column may take.
    pub(super) fn slender(&self, sheet: &mut Sheet, geometry: Geometry) -> Outcome<Slender> {
        let slenderness = self.slenderness(sheet, &geometry);
        let greatest = Expr::amount(self.tables.greatest_slenderness(), ONE);
        let factor = self.reduction(sheet, sym("φ"), &slenderness).ok_or_else(|| {
            sheet.error("section", t!("column-too-slender", slenderness = &slenderness, limit = greatest))
        })?;
        let limit = self.limits.compression.as_ref().map(|limit| {
            sheet.say(t!("column-limit"));
            sheet.calc(sym("@stability-limit"), &factor * limit, MPA)
        });
        Ok(Slender { geometry, slenderness, factor, limit })
    }

    pub(super) fn check(&self, sheet: &mut Sheet, slender: &Slender, force: &Expr) -> Checks {
        let mut checks = Checks::new(self.limits.overstress);
        sheet.say(t!("column-stress"));
        let stress = sheet.calc(sym("σ"), force / &slender.geometry.area, MPA);
        checks.last_line(sheet, Condition::Stability, &stress, slender.limit.as_ref());
        sheet.answer("area", &slender.geometry.area);
        sheet.answer("inertia_min", &slender.geometry.least_inertia);
        sheet.answer("slenderness", &slender.slenderness);
        sheet.answer("phi", &slender.factor);
        sheet.answer("stress", &stress);
        checks
    }

    /// The whole check on a page that is not printed.
    pub(super) fn trial(&self, sheet: &Sheet, force: &Expr, section: &Section) -> Outcome<(Slender, Checks)> {
        let page = &mut sheet.scratch();
        let geometry = Geometry::work_out(page, &self.strut, section)?;
        let slender = self.slender(page, geometry)?;
        let checks = self.check(page, &slender, force);
        Ok((slender, checks))
    }

    /// Works out the critical force and the stability factor, and gives the sentence that states them.
    pub(super) fn critical(&self, sheet: &mut Sheet, slender: &Slender, force: &Expr) -> Outcome<Text> {
        let Slender { geometry, slenderness, .. } = slender;
        let limit = Expr::named(sym("@slenderness-limit"), self.tables.euler_limit, ONE);
        sheet.step(t!("column-critical-step"));
        let mut by_line = None;
        let formula = if slenderness.value() >= limit.value() {
            sheet.unused(&["yasinsky"]);
            sheet.say(t!("column-euler", slenderness = slenderness, limit = limit));
            let plane = geometry.weakest();
            let young = self.material.get(sheet, Property::Young)?;
            Expr::pi().squared() * young * &plane.inertia / (&plane.factor * &self.strut.length).squared()
        } else {
            &*by_line.insert(self.critical_stress(sheet, slenderness, &limit)) * &geometry.area
        };
        let critical = sheet.calc(self.strut.critical(), formula, KN);
        sheet.say(t!("column-factor"));
        let factor = sheet.calc(sym("@stability-factor"), &critical / force, ONE);
        if let Some(stress) = &by_line {
            self.caution_above_euler(sheet, slenderness, stress);
        }
        sheet.answer("critical_force", &critical);
        sheet.answer("stability_factor", &factor);
        let buckles = factor.value() < 1.0;
        Ok(t!("column-finding", force = critical, factor = factor, buckles = buckles))
    }

    /// Of a bar under the limit of slenderness.
    fn critical_stress(&self, sheet: &mut Sheet, slenderness: &Expr, limit: &Expr) -> Expr {
        let (line, figures) = self.yasinsky(sheet, slenderness);
        sheet.say(match self.short_limit(slenderness) {
            Some(short) => t!("column-short", slenderness = slenderness, short = short, figures = figures),
            None => t!("column-yasinsky", slenderness = slenderness, limit = limit, figures = figures),
        });
        sheet.calc(sym("σ_кр"), line, MPA)
    }

    /// Near the limit Yasinsky's line may pass over Euler's curve, which no bar can. The guides keep to the
    /// line all the same, and so does the answer, with this caution.
    fn caution_above_euler(&self, sheet: &mut Sheet, slenderness: &Expr, stress: &Expr) {
        let Ok(young) = self.material.get(&mut sheet.scratch(), Property::Young) else { return };
        let euler = Expr::pi().squared() * young / slenderness.squared();
        if euler.value() < stress.value() {
            sheet.warn("material", t!("column-above-euler"));
            sheet.say(t!("column-over-euler"));
            sheet.calc(sym("σ_Е"), euler, MPA);
            sheet.compare(stress);
        }
    }

    /// The slenderness at which Yasinsky's line begins, if the bar is under it.
    fn short_limit(&self, slenderness: &Expr) -> Option<Expr> {
        let short = self.tables.short_limit.filter(|short| slenderness.value() < *short)?;
        Some(Expr::named(sym("λ_0"), short, ONE))
    }

    /// Yasinsky's formula, and the list of its coefficients.
    fn yasinsky(&self, sheet: &mut Sheet, slenderness: &Expr) -> (Expr, Text) {
        let [a, b, c] = self.tables.yasinsky;
        let [a, b, c] = [("a_Я", a), ("b_Я", b), ("c_Я", c)]
            .map(|(notation, value)| Expr::named(sym(notation), value, MPA).or_nothing());
        let mut figures = Text::list([&a, &b, &c].into_iter().filter(|figure| !figure.is_nothing()));
        if self.tables.is_recalled {
            sheet
                .warn("material", t!("recalled", figure = figures.clone(), field = "yasinsky: {a: …, b: …}"));
            figures = t!("approximate", figure = figures);
        }
        let short = self.short_limit(slenderness);
        let slenderness = short.as_ref().unwrap_or(slenderness);
        (a - b * slenderness + c * slenderness.squared(), figures)
    }
}
