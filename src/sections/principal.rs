//! The principal central axes, and the moments about them.

use std::f64::consts::FRAC_PI_4;

use super::{Axis, Central};
use crate::calc::unit::DEG;
use crate::calc::{Dim, Expr, same, sym};
use crate::drawing::Point;
use crate::solution::Sheet;
use crate::text::t;

/// The axis u is the one within 45° of x. If x and y are principal, they stand for u and v.
#[derive(Clone)]
pub struct Principal {
    /// Anticlockwise from x to u; nothing if they are one.
    pub angle: Expr,
    pub inertia_u: Expr,
    pub inertia_v: Expr,
}

impl Central {
    /// Prints the working, unless x and y are principal already.
    pub fn principal(&self, sheet: &mut Sheet) -> Principal {
        let Central { inertia_x: x, inertia_y: y, product, .. } = self;
        if product.is_nothing() {
            return Principal { angle: Expr::nothing(), inertia_u: x.clone(), inertia_v: y.clone() };
        }
        let angle = if same(x.value(), y.value()) {
            let angle = Expr::named(sym("α_0"), FRAC_PI_4, DEG);
            sheet.say(t!("principal-diagonal", x = x, y = y, angle = &angle));
            angle
        } else {
            sheet.say(t!("principal-angle"));
            sheet.calc(sym("α_0"), Expr::from(1.0) / 2.0 * (2.0 * product / (y - x)).atan(), DEG)
        };
        sheet.say(t!("principal-moments", positive = angle.value() > 0.0));
        let (sine, cosine) = (angle.sin().squared(), angle.cos().squared());
        let mixed = product * (2.0 * &angle).sin();
        let inertia = sym("@inertia");
        let unit = self.measure.unit(Dim::INERTIA);
        Principal {
            inertia_u: sheet.calc(inertia.at("u"), x * &cosine + y * &sine - &mixed, unit.clone()),
            inertia_v: sheet.calc(inertia.at("v"), x * sine + y * cosine + mixed, unit),
            angle,
        }
    }
}

impl Central {
    /// The task's coordinates of a point with these central ones, under the point's name.
    pub fn placed(&self, name: &str, central: Point) -> [Expr; 2] {
        let prime = if self.is_at_origin() { "" } else { "′" };
        [("x", central.x, &self.centroid_x), ("y", central.y, &self.centroid_y)].map(
            |(axis, own, centroid)| {
                // Nanometres are round-off.
                let metres = ((own + centroid.value()) * 1e9).round() / 1e9;
                self.measure.length(metres).renamed(sym(axis).at(format!("{name}{prime}")))
            },
        )
    }

    pub fn is_at_origin(&self) -> bool {
        self.centroid_x.value() == 0.0 && self.centroid_y.value() == 0.0
    }

    /// Works out a point's central coordinate along x or y from the task's.
    pub fn shifted(&self, sheet: &mut Sheet, name: &str, along: Axis, placed: &Expr) -> Expr {
        let centroid = if along == Axis::X { &self.centroid_x } else { &self.centroid_y };
        let symbol = sym(along.letter()).at(name);
        let unit = self.measure.unit(Dim::LENGTH);
        if self.is_at_origin() {
            placed.called(symbol, unit)
        } else {
            sheet.calc(symbol, placed - centroid.or_nothing(), unit)
        }
    }

    /// Works out the principal coordinates of a point with these central ones, after a sentence that has
    /// stated [`Central::placed`].
    pub fn locate(
        &self,
        sheet: &mut Sheet,
        principal: &Principal,
        name: &str,
        central: Point,
    ) -> (Expr, Expr) {
        self.locate_placed(sheet, principal, name, self.placed(name, central))
    }

    /// As [`Central::locate`], from the task's coordinates of the point.
    pub fn locate_placed(
        &self,
        sheet: &mut Sheet,
        principal: &Principal,
        name: &str,
        [x, y]: [Expr; 2],
    ) -> (Expr, Expr) {
        let x = self.shifted(sheet, name, Axis::X, &x);
        let y = self.shifted(sheet, name, Axis::Y, &y);
        if !principal.is_turned() {
            return (x, y);
        }
        let ((u, v), unit) = (principal.coordinates(&x, &y), self.measure.unit(Dim::LENGTH));
        (sheet.calc(sym("u").at(name), u, unit.clone()), sheet.calc(sym("v").at(name), v, unit))
    }
}

impl Principal {
    pub fn is_turned(&self) -> bool {
        !self.angle.is_nothing()
    }

    /// Whether the two moments are equal, so that every central axis is principal.
    pub fn is_any_axis(&self) -> bool {
        same(self.inertia_u.value(), self.inertia_v.value())
    }

    /// The letters of its two axes.
    pub fn letters(&self) -> [&'static str; 2] {
        if self.is_turned() { ["u", "v"] } else { ["x", "y"] }
    }

    /// The formulas of u and v for a point with these central coordinates.
    pub fn coordinates(&self, x: &Expr, y: &Expr) -> (Expr, Expr) {
        if !self.is_turned() {
            return (x.clone(), y.clone());
        }
        let (x, y) = (x.or_nothing(), y.or_nothing());
        (&x * self.angle.cos() + &y * self.angle.sin(), y * self.angle.cos() - x * self.angle.sin())
    }
}
