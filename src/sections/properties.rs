//! Areas and second moments, as formulas in the section's sizes.

use super::{Part, Section};
use crate::calc::unit::{CM2, CM3, CM4};
use crate::calc::{Expr, sym};
use crate::sections::outline;
use crate::solution::Sheet;
use crate::text::t;

/// A central axis of a section.
#[derive(Clone, Copy, PartialEq)]
pub enum Axis {
    /// Level: a beam bends about it.
    X,
    Y,
}

fn less(outer: &Expr, inner: &Option<Expr>, power: f64) -> Expr {
    outer.pow(power) - inner.as_ref().map_or_else(Expr::nothing, |inner| inner.pow(power))
}

fn signed_sum(parts: &[Part], term: impl Fn(&Part) -> Option<Expr>) -> Option<Expr> {
    parts.iter().map(|part| Some(term(part)?.negated_if(part.is_hole))).sum()
}

impl Part {
    /// Its centroid's distance from the line through the origin that runs along `axis`.
    pub fn offset(&self, axis: Axis) -> &Expr {
        if axis == Axis::X { &self.y } else { &self.x }
    }
}

impl Section {
    /// π(D⁴ − d⁴) over `divisor`, for a circle or a ring.
    pub fn round_moment(&self, divisor: f64) -> Option<Expr> {
        let Section::Round { diameter, inner } = self else { return None };
        Some(Expr::pi() * less(diameter, inner, 4.0) / divisor)
    }

    /// πd³ over `divisor` for a circle, and the like for a ring.
    pub fn round_modulus(&self, divisor: f64) -> Option<Expr> {
        match self {
            Section::Round { diameter, inner: None } => Some(Expr::pi() * diameter.pow(3.0) / divisor),
            Section::Round { diameter, inner } => {
                Some(Expr::pi() * less(diameter, inner, 4.0) / (divisor * diameter))
            }
            _ => None,
        }
    }

    pub fn area(&self) -> Option<Expr> {
        Some(match self {
            Section::Round { diameter, inner } => Expr::pi() * less(diameter, inner, 2.0) / 4.0,
            Section::Rectangle { height, width } => width * height,
            Section::Ellipse { height, width } => Expr::pi() * width * height / 4.0,
            Section::Triangle { side } => Expr::from(3.0).sqrt() * side.squared() / 4.0,
            Section::Trapezoid { top, bottom, height } => (top + bottom) * height / 2.0,
            Section::ThinOpen { walls, .. } | Section::ThinClosed { walls, .. } => {
                walls.iter().map(|wall| &wall.length * &wall.thickness).sum()
            }
            Section::Layers(layers) => layers.iter().map(|(ring, _)| ring.area()).sum::<Option<Expr>>()?,
            Section::IBeam(profile) => Expr::amount((*profile)?.area, CM2),
            Section::Custom(own) => own.area.clone()?,
            Section::Parts(parts) => signed_sum(parts, |part| part.shape.area())?,
        })
    }

    /// How far the centroid lies from the line through the origin that runs along `axis`.
    pub fn centroid(&self, axis: Axis) -> Option<Expr> {
        let Section::Parts(parts) = self else { return Some(Expr::nothing()) };
        let moment = signed_sum(parts, |part| Some(part.shape.area()? * part.offset(axis)))?;
        Some(moment.or_nothing() / self.area()?)
    }

    /// Works out where the centroid of a section of parts lies, if not at the origin.
    pub fn write_centroid(&self, sheet: &mut Sheet) {
        let offsets = [("x_C", Axis::Y), ("y_C", Axis::X)]
            .map(|(name, axis)| Some((name, self.centroid(axis).filter(|offset| offset.value() != 0.0)?)));
        for (place, (name, offset)) in offsets.into_iter().flatten().enumerate() {
            if place == 0 {
                sheet.say(t!("centroid-how"));
            }
            let unit = offset.measure();
            sheet.calc(sym(name), offset, unit);
        }
    }

    /// The centroid as a named number; nothing if it is at the origin.
    fn centre(&self, axis: Axis) -> Option<Expr> {
        let centroid = self.centroid(axis)?;
        Some(
            centroid
                .called(sym(if axis == Axis::X { "y_C" } else { "x_C" }), centroid.measure())
                .or_nothing(),
        )
    }

    /// The second moment about a central axis. A custom section has one figure for both.
    pub fn inertia(&self, axis: Axis) -> Option<Expr> {
        let cubed = |height: &Expr, width: &Expr| {
            if axis == Axis::X { width * height.pow(3.0) } else { height * width.pow(3.0) }
        };
        Some(match self {
            Section::Round { .. } => self.round_moment(64.0)?,
            Section::Rectangle { height, width } => cubed(height, width) / 12.0,
            Section::Ellipse { height, width } => Expr::pi() * cubed(height, width) / 64.0,
            Section::Triangle { side } => Expr::from(3.0).sqrt() * side.pow(4.0) / 96.0,
            Section::Trapezoid { top, bottom, height } => match axis {
                Axis::X => {
                    height.pow(3.0) * (top.squared() + 4.0 * top * bottom + bottom.squared())
                        / (36.0 * (top + bottom))
                }
                Axis::Y => height * (top + bottom) * (top.squared() + bottom.squared()) / 48.0,
            },
            Section::IBeam(profile) => Expr::amount((*profile)?.inertia[axis as usize], CM4),
            Section::Custom(own) => own.inertia.clone()?,
            Section::Parts(parts) => {
                let centre = self.centre(axis)?;
                signed_sum(parts, |part| {
                    Some(
                        part.shape.inertia(axis)?
                            + part.shape.area()? * (part.offset(axis) - &centre).squared(),
                    )
                })?
            }
            Section::ThinOpen { .. } | Section::ThinClosed { .. } | Section::Layers(_) => return None,
        })
    }

    /// The product moment about the central axes; nothing if either is an axis of symmetry.
    pub fn product_moment(&self) -> Option<Expr> {
        let Section::Parts(parts) = self else { return Some(Expr::nothing()) };
        let (x, y) = (self.centre(Axis::Y)?, self.centre(Axis::X)?);
        Some(
            signed_sum(parts, |part| Some(part.shape.area()? * (&part.x - &x) * (&part.y - &y)))?
                .or_nothing(),
        )
    }

    /// The least section modulus in bending. `inertia` is the second moment, already found.
    pub fn modulus(&self, inertia: Option<&Expr>) -> Option<Expr> {
        Some(match self {
            Section::Round { .. } => self.round_modulus(32.0)?,
            Section::Rectangle { height, width } => width * height.squared() / 6.0,
            Section::Ellipse { height, width } => Expr::pi() * width * height.squared() / 32.0,
            Section::Triangle { side } => side.pow(3.0) / 32.0,
            Section::IBeam(profile) => Expr::amount((*profile)?.modulus, CM3),
            Section::Custom(own) => own.modulus.clone()?,
            _ => {
                let (bounds, centre) = (outline::bounds(self), self.centroid(Axis::X)?.value());
                let farthest = (bounds.max.y - centre).max(centre - bounds.min.y);
                inertia? / Expr::named(sym("y_max"), farthest, self.sizes("").first()?.1.measure())
            }
        })
    }
}
