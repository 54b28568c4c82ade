//! Areas and second moments, as formulas in the section's sizes.

use super::polygon::{self, Integrals};
use super::{Family, Part, Profile, Section};
use crate::calc::unit::{CM, CM2, CM3, CM4};
use crate::calc::{Dim, Expr, sym};
use crate::drawing::{Point, at};

/// A central axis of a section.
#[derive(Clone, Copy, PartialEq)]
pub enum Axis {
    /// Level: a beam bends about it.
    X,
    Y,
}

/// The second moments about a pair of axes.
#[derive(Clone)]
pub(super) struct Moments {
    pub x: Expr,
    pub y: Expr,
    /// ∫xy dA; nothing if the axes are principal.
    pub product: Expr,
}

impl Axis {
    pub const BOTH: [Axis; 2] = [Axis::X, Axis::Y];

    pub fn letter(self) -> &'static str {
        match self {
            Axis::X => "x",
            Axis::Y => "y",
        }
    }

    /// The direction in which distances from it are positive.
    pub fn normal(self) -> Point {
        match self {
            Axis::X => at(0.0, 1.0),
            Axis::Y => at(1.0, 0.0),
        }
    }
}

impl Moments {
    fn principal(x: Expr, y: Expr) -> Moments {
        Moments { x, y, product: Expr::nothing() }
    }

    fn alike(moment: Expr) -> Moments {
        Moments::principal(moment.clone(), moment)
    }
}

fn less(outer: &Expr, inner: &Option<Expr>, power: f64) -> Expr {
    outer.pow(power) - inner.as_ref().map_or_else(Expr::nothing, |inner| inner.pow(power))
}

fn signed_sum(parts: &[Part], term: impl Fn(&Part) -> Option<Expr>) -> Option<Expr> {
    parts.iter().map(|part| Some(term(part)?.negated_if(part.is_hole))).sum()
}

/// The distances from a shape's centroid to the sides of its frame.
pub(super) struct Reaches {
    left: Expr,
    right: Expr,
    down: Expr,
    up: Expr,
}

impl Reaches {
    /// Of a shape with an upright axis of symmetry.
    fn upright(width: &Expr, down: Expr, up: Expr) -> Reaches {
        Reaches { left: width / 2.0, right: width / 2.0, down, up }
    }

    fn centred(width: &Expr, height: &Expr) -> Reaches {
        Reaches::upright(width, height / 2.0, height / 2.0)
    }

    fn from_corner(width: &Expr, height: &Expr, left: Expr, down: Expr) -> Reaches {
        Reaches { right: width - &left, up: height - &down, left, down }
    }
}

impl Profile {
    /// The lengths that fix its centroid, under the table's symbols, and the distances that they give.
    pub(super) fn lengths(&self, index: &str) -> (Vec<Expr>, Reaches) {
        let length = |notation, metres| Expr::named(sym(notation).at(index), metres, CM);
        let (height, width) = (length("h", self.height), length("b", self.width));
        let back = length("z_0", self.centroid.x);
        match self.family {
            Family::IBeam => (vec![height.clone(), width.clone()], Reaches::centred(&width, &height)),
            Family::Channel => {
                let reaches = Reaches {
                    left: back.clone(),
                    right: &width - &back,
                    ..Reaches::centred(&width, &height)
                };
                (vec![height, width, back], reaches)
            }
            Family::EqualAngle => {
                (vec![width.clone(), back.clone()], Reaches::from_corner(&width, &width, back.clone(), back))
            }
            Family::UnequalAngle => {
                let (leg, left, down) = (
                    length("B", self.height),
                    length("x_0", self.centroid.x),
                    length("y_0", self.centroid.y),
                );
                let reaches = Reaches::from_corner(&width, &leg, left.clone(), down.clone());
                (vec![leg, width, left, down], reaches)
            }
        }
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
            Section::Isosceles { height, width } | Section::RightTriangle { height, width } => {
                width * height / 2.0
            }
            Section::Trapezoid { top, bottom, height } => (top + bottom) * height / 2.0,
            Section::Semicircle { diameter } => Expr::pi() * diameter.squared() / 8.0,
            Section::QuarterCircle { radius } => Expr::pi() * radius.squared() / 4.0,
            Section::Polygon(corners) => {
                self.measure().amount(Integrals::of(&polygon::anticlockwise(corners)).area, Dim::AREA)
            }
            Section::Thin(thin) => thin.area(),
            Section::ThinOpen { walls, .. } | Section::ThinClosed { walls, .. } => {
                walls.iter().map(|wall| &wall.length * &wall.thickness).sum()
            }
            Section::Layers(layers) => layers.iter().map(|(ring, _)| ring.area()).sum::<Option<Expr>>()?,
            Section::Rolled(profile) => Expr::amount(profile.area, CM2),
            Section::Unnumbered(_) => return None,
            Section::Custom(own) => own.area.clone()?,
            Section::Parts(parts) => signed_sum(parts, |part| part.shape.area())?,
        })
    }

    /// Where a shape's centroid is as it stands alone.
    pub(super) fn own_centroid(&self) -> Point {
        match self {
            Section::Polygon(corners) => Integrals::of(&polygon::anticlockwise(corners)).centroid(),
            _ => Point::default(),
        }
    }

    /// The centroid, in the coordinates of the task.
    pub fn centre(&self) -> Point {
        let Section::Parts(parts) = self else { return self.own_centroid() };
        let mean = |pick: fn(Point) -> f64| {
            Some(
                signed_sum(parts, |part| Some(part.shape.area()? * pick(part.centroid())))?.value()
                    / self.area()?.value(),
            )
        };
        at(mean(|point| point.x).unwrap_or(0.0), mean(|point| point.y).unwrap_or(0.0))
    }

    /// How far a shape reaches from its centroid in a direction, where a formula gives that.
    pub(super) fn reach(&self, direction: Point, index: &str) -> Option<Expr> {
        let reaches = match self {
            Section::Round { diameter, .. } => return Some(diameter / 2.0),
            Section::Rectangle { height, width } | Section::Ellipse { height, width } => {
                Reaches::centred(width, height)
            }
            Section::Triangle { side } => {
                let height = Expr::from(3.0).sqrt() * side;
                Reaches::upright(side, &height / 6.0, height / 3.0)
            }
            Section::Isosceles { height, width } => Reaches::upright(width, height / 3.0, 2.0 * height / 3.0),
            Section::RightTriangle { height, width } => Reaches {
                left: width / 3.0,
                right: 2.0 * width / 3.0,
                down: height / 3.0,
                up: 2.0 * height / 3.0,
            },
            Section::Trapezoid { top, bottom, height } => {
                let from = |near: &Expr, far: &Expr| height * (near + 2.0 * far) / (3.0 * (near + far));
                let wider = if top.value() > bottom.value() { top } else { bottom };
                Reaches::upright(wider, from(bottom, top), from(top, bottom))
            }
            Section::Semicircle { diameter } => {
                let down = 2.0 * diameter / (3.0 * Expr::pi());
                Reaches::upright(diameter, down.clone(), diameter / 2.0 - down)
            }
            Section::QuarterCircle { radius } => {
                let near = 4.0 * radius / (3.0 * Expr::pi());
                Reaches::from_corner(radius, radius, near.clone(), near)
            }
            Section::Rolled(profile) => profile.lengths(index).1,
            _ => return None,
        };
        match direction {
            Point { x: 0.0, y } => Some(if y > 0.0 { reaches.up } else { reaches.down }),
            Point { x, y: 0.0 } => Some(if x > 0.0 { reaches.right } else { reaches.left }),
            _ => None,
        }
    }

    /// About the central axes. A custom section has one figure for both.
    pub(super) fn moments(&self) -> Option<Moments> {
        let cubed = |height: &Expr, width: &Expr, factor: Expr, divisor: f64| {
            Moments::principal(
                &factor * width * height.pow(3.0) / divisor,
                factor * height * width.pow(3.0) / divisor,
            )
        };
        Some(match self {
            Section::Round { .. } => Moments::alike(self.round_moment(64.0)?),
            Section::Rectangle { height, width } => cubed(height, width, 1.0.into(), 12.0),
            Section::Ellipse { height, width } => cubed(height, width, Expr::pi(), 64.0),
            Section::Triangle { side } => Moments::alike(Expr::from(3.0).sqrt() * side.pow(4.0) / 96.0),
            Section::Isosceles { height, width } => {
                Moments::principal(width * height.pow(3.0) / 36.0, height * width.pow(3.0) / 48.0)
            }
            Section::RightTriangle { height, width } => Moments {
                product: -(width.squared() * height.squared() / 72.0),
                ..cubed(height, width, 1.0.into(), 36.0)
            },
            Section::Trapezoid { top, bottom, height } => Moments::principal(
                height.pow(3.0) * (top.squared() + 4.0 * top * bottom + bottom.squared())
                    / (36.0 * (top + bottom)),
                height * (top + bottom) * (top.squared() + bottom.squared()) / 48.0,
            ),
            Section::Semicircle { diameter } => Moments::principal(
                (Expr::pi() / 128.0 - 1.0 / (18.0 * Expr::pi())) * diameter.pow(4.0),
                Expr::pi() * diameter.pow(4.0) / 128.0,
            ),
            Section::QuarterCircle { radius } => {
                let shift = 4.0 / (9.0 * Expr::pi());
                Moments {
                    product: -((&shift - Expr::from(1.0) / 8.0) * radius.pow(4.0)),
                    ..Moments::alike((Expr::pi() / 16.0 - shift) * radius.pow(4.0))
                }
            }
            Section::Polygon(corners) => {
                let [.., x, y, product] = polygon::central(corners).listed(&self.measure());
                Moments { x, y, product: product.or_nothing() }
            }
            Section::Rolled(profile) => Moments {
                x: Expr::amount(profile.inertia_x, CM4),
                y: Expr::amount(profile.inertia_y, CM4),
                product: -Expr::amount(-profile.product, CM4).or_nothing(),
            },
            Section::Custom(own) => Moments::alike(own.inertia.clone()?),
            Section::Parts(_) => super::Central::of(self)?.moments(),
            _ => return None,
        })
    }

    /// The second moment about a central axis. Of a polygon or of parts it is a bare number:
    /// [`super::Central`] shows the working.
    pub fn inertia(&self, axis: Axis) -> Option<Expr> {
        self.moments().map(|moments| if axis == Axis::X { moments.x } else { moments.y })
    }

    /// The least section modulus in bending about x. `inertia` is the second moment, already found.
    pub fn modulus(&self, inertia: Option<&Expr>) -> Option<Expr> {
        Some(match self {
            Section::Round { .. } => self.round_modulus(32.0)?,
            Section::Rectangle { height, width } => width * height.squared() / 6.0,
            Section::Ellipse { height, width } => Expr::pi() * width * height.squared() / 32.0,
            Section::Triangle { side } => side.pow(3.0) / 32.0,
            Section::Rolled(Profile { modulus: Some(modulus), .. }) => Expr::amount(*modulus, CM3),
            Section::Custom(own) => own.modulus.clone()?,
            _ => {
                let bounds = self.region()?.bounds();
                inertia? / self.measure().length(bounds.max.y.max(-bounds.min.y)).renamed(sym("y_max"))
            }
        })
    }
}
