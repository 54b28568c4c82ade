//! What the task gives: a section, and a force that acts at a point of its plane.

use crate::calc::unit::KN;
use crate::calc::{Dim, Expr, Symbol, sym};
use crate::drawing::{Point, at};
use crate::input::Map;
use crate::sections::Section;
use crate::text::t;

/// A section and the force on it. Any of their figures may use the name that is sought.
#[derive(Clone)]
pub struct Loaded {
    pub section: Section,
    /// Its size, whichever way it acts.
    pub force: Expr,
    pub symbol: Symbol,
    pub is_compressive: bool,
    /// Where it acts, in the task's coordinates.
    pub x: Expr,
    pub y: Expr,
}

impl Loaded {
    pub fn read(map: &Map) -> Option<Loaded> {
        let section = map.read("section", Section::read_exact);
        let force = map.read("force", |entry| {
            entry.value().filter(|force| entry.demand(force.value() != 0.0, || t!("eccentric-no-force")))
        });
        let pole = map.inner("at")?;
        let (x, y) = pole.value("x").zip(pole.value("y"))?;
        let force = force?;
        // A force that is sought is as great as it can be.
        let great = force.replace(&|leaf| leaf.has_unknowns().then(|| leaf.settled(1e12)));
        let is_compressive = great.value() > 0.0;
        let force = if is_compressive { force } else { force.opposite() };
        let symbol = force.symbol().cloned().unwrap_or(sym("@force"));
        let force = if force.has_unknowns() { force } else { force.called(symbol.clone(), KN) };
        let [x, y] = [x, y]
            .map(|coordinate| if coordinate.has_unknowns() { coordinate } else { coordinate.or_nothing() });
        Some(Loaded { section: section?, force, symbol, is_compressive, x, y })
    }

    pub fn with(&self, unknown: &Expr, value: &Expr) -> Loaded {
        let force = self.force.with(unknown, value);
        Loaded {
            section: self.section.with(unknown, value),
            force: if self.force.has_unknowns() { force.called(self.symbol.clone(), KN) } else { force },
            x: self.x.with(unknown, value),
            y: self.y.with(unknown, value),
            ..self.clone()
        }
    }

    pub fn pole(&self) -> Point {
        at(self.x.value(), self.y.value())
    }

    /// Whether the section and the force's place keep their shape when `unknown` changes.
    pub fn scales_with(&self, unknown: &Expr) -> bool {
        !self.force.has_unknowns()
            && self.section.scales_with(unknown)
            && [&self.x, &self.y].iter().all(|coordinate| coordinate.is_power_of(unknown, 1))
    }

    /// Whether `unknown` is a force of which the load is a multiple, and is nothing else.
    pub fn is_multiple_of(&self, unknown: &Expr) -> bool {
        let is_elsewhere = self.section.depends_on(unknown) || self.x.has_unknowns() || self.y.has_unknowns();
        !is_elsewhere && unknown.fits(Dim::FORCE) && self.force.is_power_of(unknown, 1)
    }
}
