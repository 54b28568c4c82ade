//! Forces on a part of a system, and their sums as a student writes them.

use std::f64::consts::FRAC_PI_2;

use super::{End, RIGHTWARD, SpreadLoad, System, TINY, UPWARD, Vector, Way};
use crate::calc::unit::{DEG, ONE};
use crate::calc::{Dim, Expr, Symbol, Unit, same, sym};

/// A force or a couple at a point.
#[derive(Clone)]
pub struct Action {
    pub at: Vector,
    pub way: Way,
    pub size: Expr,
}

/// The left side of an equation of equilibrium.
#[derive(Clone)]
pub struct Sum {
    pub name: Symbol,
    pub terms: Expr,
    pub dim: Dim,
}

/// A number with its minus before it, as a term or a factor is written; a factor of 1 is not written.
pub fn signed_number(value: f64, unit: Unit) -> Expr {
    let is_one = unit == ONE && same(value.abs(), 1.0);
    let size = if is_one { Expr::from(1.0) } else { Expr::amount(value.abs(), unit).or_nothing() };
    size.negated_if(value < 0.0)
}

impl System {
    /// A member's acute angle to the horizontal.
    pub fn inclination(&self, member: usize) -> f64 {
        let axis = self.axis(member);
        axis.y.abs().atan2(axis.x.abs())
    }

    /// The part of a force along an axis, by a member's inclination if one serves, else by an angle
    /// from the horizontal.
    pub fn project(&self, size: &Expr, way: Vector, axis: Vector) -> Expr {
        let cosine = way.dot(&axis);
        let between = way.perp(&axis).abs().atan2(cosine.abs());
        if between < TINY || cosine.abs() < TINY {
            return size * if between < TINY { cosine.signum() } else { 0.0 };
        }
        let is_inclination =
            |angle: f64| (0..self.members.len()).any(|member| same(self.inclination(member), angle));
        let by_sine = match [between, FRAC_PI_2 - between].map(is_inclination) {
            [true, false] => false,
            [false, true] => true,
            _ => way.x.abs() < TINY || axis.x.abs() < TINY,
        };
        let factor = if by_sine {
            Expr::amount(FRAC_PI_2 - between, DEG).sin()
        } else {
            Expr::amount(between, DEG).cos()
        };
        (size * factor).negated_if(cosine < 0.0)
    }
}

impl Action {
    pub fn along(&self, system: &System, axis: Vector) -> Expr {
        match self.way {
            Way::Force(way) => system.project(&self.size, way, axis),
            Way::Couple => Expr::nothing(),
        }
    }

    /// Clockwise.
    pub fn about(&self, system: &System, centre: Vector) -> Expr {
        let arm = self.at - centre;
        let lever = |metres: f64| system.distance(metres).negated_if(metres < 0.0);
        match self.way {
            Way::Couple => self.size.clone(),
            Way::Force(way) if arm.perp(&way).abs() < TINY * system.size() => Expr::nothing(),
            Way::Force(_) => {
                self.along(system, RIGHTWARD) * lever(arm.y) - self.along(system, UPWARD) * lever(arm.x)
            }
        }
    }
}

impl SpreadLoad {
    /// The resultant of the load between two shares of its member, or those of two triangles.
    pub fn resultants(&self, system: &System, from: f64, to: f64) -> Vec<Action> {
        let length = system.distance(system.length(self.member) * (to - from));
        let action = |share: f64, size: Expr| Action {
            at: system.point(self.member, from + (to - from) * share),
            way: Way::Force(self.way),
            size,
        };
        if self.is_even() {
            return vec![action(0.5, &self.ends[0] * length)];
        }
        let triangle = |share: f64| self.at(system, share) * &length / 2.0;
        vec![action(1.0 / 3.0, triangle(from)), action(2.0 / 3.0, triangle(to))]
    }

    fn at(&self, system: &System, share: f64) -> Expr {
        if let Some(end) = End::BOTH.into_iter().find(|end| end.share() == share) {
            return self.ends[end].or_nothing();
        }
        let [start, finish] = [self.ends[0].value(), self.ends[1].value()];
        Expr::amount(start + (finish - start) * share, system.unit(Dim::LINE_LOAD)).or_nothing()
    }
}

impl Sum {
    pub fn level(system: &System, actions: &[Action]) -> Sum {
        Sum::along(system, sym("ΣF_x"), actions, RIGHTWARD)
    }

    pub fn upright(system: &System, actions: &[Action]) -> Sum {
        Sum::along(system, sym("ΣF_y"), actions, UPWARD)
    }

    fn along(system: &System, name: Symbol, actions: &[Action], axis: Vector) -> Sum {
        Sum { name, terms: actions.iter().map(|action| action.along(system, axis)).sum(), dim: Dim::FORCE }
    }

    pub fn about(system: &System, actions: &[Action], node: usize) -> Sum {
        let centre = &system.nodes[node];
        let terms = actions.iter().map(|action| action.about(system, centre.at)).sum();
        Sum { name: sym("ΣM").at(&centre.name), terms, dim: Dim::MOMENT }
    }

    /// Prints the sum with its numbers, which give zero. One with no terms is not printed.
    pub fn check(&self, sheet: &mut crate::solution::Sheet, system: &System) {
        let terms = self.terms.replace(&|leaf| (leaf.value() == 0.0).then(Expr::nothing));
        if !terms.is_nothing() {
            sheet.calc(self.name.clone(), terms.positive_first(), system.unit(self.dim));
        }
    }
}
