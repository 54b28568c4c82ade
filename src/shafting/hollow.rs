//! The hollow shaft that is designed beside a solid one, and its check in torsion.

use super::design::Naming;
use super::stress::Stresses;
use super::twist::{self, Twist};
use super::{Need, Sizing, Solid, Twisted, shapes};
use crate::calc::unit::{MM, MPA};
use crate::calc::{Expr, same, sym, within};
use crate::input::Outcome;
use crate::sections::Section;
use crate::sizing::{Checks, Limits};
use crate::solution::{Relation, Sheet};
use crate::straight_bar::Bar;
use crate::text::{Text, t};

pub struct Hollow {
    pub ring: Section,
    /// The shaft with the ring on each portion that was designed.
    pub(super) bar: Bar,
    /// The greatest torque on those portions, and the solid section's polar moment.
    torque: Expr,
    solid_polar: f64,
}

/// The nearest whole millimetre, or the one below if that would leave the wall too thin.
fn rounded_bore(sheet: &mut Sheet, needs: &[Need], outer: &Expr, exact: &Expr) -> Expr {
    let suffices = |inner: f64| {
        let share = 1.0 - (inner / outer.value()).powi(4);
        inner < outer.value() && needs.iter().all(|need| within(need.diameter(share).value(), outer.value()))
    };
    let millimetres = exact.value() * 1e3;
    let nearest = (millimetres + 0.5 + 1e-9).floor();
    let goes_down = nearest > millimetres + 1e-9 && !suffices(nearest / 1e3);
    let inner = Expr::named(sym("@inner"), if goes_down { millimetres.floor() } else { nearest } / 1e3, MM);
    if (nearest - millimetres).abs() > 1e-9 {
        sheet.say(t!("hollow-inner-rounded", down = goes_down, inner = &inner));
    }
    inner
}

impl Sizing {
    /// The ring that meets the solid shaft's conditions, if the task asks for one.
    pub fn hollow(&self, sheet: &mut Sheet, solid: &Solid) -> Outcome<Option<Hollow>> {
        let Some(ratio) = &self.hollow_ratio else { return Ok(None) };
        let needs = &solid.needs.all;
        let share = 1.0 - ratio.pow(4.0);
        sheet.step(t!("hollow-step"));
        sheet.say(t!(
            "hollow-how",
            ratio = ratio,
            share = Text::formula(&share),
            inner = sym("@inner"),
            outer = sym("@outer")
        ));
        let mut sizes = Vec::new();
        for need in needs {
            sheet.say(t!("need-again", condition = need.condition.name()));
            sizes.push(sheet.bound(sym("@outer"), Relation::AtLeast, need.diameter(&share), MM));
        }
        let mut rounding = self.rounding.clone();
        rounding.adopted.clone_from(&self.adopt_hollow);
        let naming = Naming { symbol: sym("@outer"), index: Hollow::INDEX, prefix: "hollow_" };
        let outer = naming.adopt(sheet, needs, &sizes, &rounding)?;
        sheet.say(t!("hollow-inner"));
        let formula = ratio * &outer;
        let millimetres = formula.value() * 1e3;
        // A prime tells the bore that is still to be rounded from the one that is adopted.
        let prime = if same(millimetres, millimetres.round()) { "" } else { "′" };
        let exact = sheet.calc(sym("@inner").at(prime), formula, MM);
        let inner = rounded_bore(sheet, needs, &outer, &exact);
        sheet.answer("hollow_inner", &inner);
        let ring = Section::Round { diameter: outer, inner: Some(inner) };
        let solid_polar =
            Section::circle(solid.diameter.clone()).round_moment(32.0).map_or(0.0, |polar| polar.value());
        Ok(Some(Hollow {
            bar: solid.open.filled(&ring),
            ring,
            torque: solid.needs.torque.clone(),
            solid_polar,
        }))
    }
}

impl Hollow {
    /// What tells the hollow shaft's symbols from the solid one's.
    pub const INDEX: &'static str = "к";

    pub fn finding(&self) -> Text {
        t!("finding-hollow", sizes = Text::list(self.ring.named("").sizes("").iter().map(|(_, size)| size)))
    }

    /// Opens its check, and makes its stress the one that `stresses` is to check next. Gives its polar moment.
    pub(super) fn stress(&self, sheet: &mut Sheet, twisted: &Twisted, stresses: &mut Stresses) -> Expr {
        sheet.step(t!("hollow-check-step"));
        sheet.say(t!("stress-hollow"));
        let ring = shapes::round(sheet, &self.ring, Hollow::INDEX);
        let outer = sheet.calc(sym("@shear-outer"), &self.torque / ring.modulus, MPA);
        sheet.answer("hollow_shear_max", &outer);
        stresses.take_ring(sheet, &self.ring, outer, twisted.shown.shear);
        ring.constant
    }

    /// The hollow shaft twists as the solid one does, in the ratio of their polar moments.
    pub(super) fn check_twist(
        &self,
        sheet: &mut Sheet,
        limits: &Limits,
        twist: &Twist,
        polar: &Expr,
        checks: &mut Checks,
    ) {
        let solid = Expr::named(sym("@polar"), self.solid_polar, polar.unit());
        if limits.twist_rate.is_some() {
            let is_solid = |leaf: &Expr| leaf.dim() == solid.dim() && same(leaf.value(), solid.value());
            let rate = twist.rate.replace(&|leaf| is_solid(leaf).then(|| polar.clone()));
            twist::check_rate(sheet, Hollow::INDEX, rate, limits, checks);
        }
        if limits.twist.is_some() {
            twist::check_range(sheet, Hollow::INDEX, &twist.range * solid / polar, limits, checks);
        }
    }
}
