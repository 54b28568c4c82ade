//! A shape as a part of a section: how it is turned, and where it stands.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::contour::{self, Contour, Finish};
use super::properties::Moments;
use super::region::{dot, rotated};
use super::sizes::Measure;
use super::{Axis, Section};
use crate::calc::unit::DEG;
use crate::calc::{Expr, sym};
use crate::drawing::{Point, Rect, at};
use crate::input::Place;

#[derive(Clone)]
pub struct Part {
    pub shape: Section,
    pub pose: Pose,
    pub x: Placing,
    pub y: Placing,
    pub is_hole: bool,
    /// It overlaps another a little, and the reader has warned of that.
    pub is_roughly_placed: bool,
    /// Where the task gives it.
    pub place: Option<Place>,
}

/// What of a part has a given coordinate.
#[derive(Clone)]
pub enum Placing {
    /// Nothing: the shape's own origin stays at the section's.
    Free,
    Centroid(Expr),
    /// Its leftmost or its lowest point.
    Least(Expr),
    Greatest(Expr),
}

/// A shape is first mirrored, left for right, and then turned anticlockwise.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Pose {
    pub is_mirrored: bool,
    pub turn: f64,
}

impl Pose {
    pub fn apply(self, point: Point) -> Point {
        rotated(if self.is_mirrored { at(-point.x, point.y) } else { point }, self.turn)
    }

    fn undo(self, point: Point) -> Point {
        let back = rotated(point, -self.turn);
        if self.is_mirrored { at(-back.x, back.y) } else { back }
    }

    /// How many right angles it is turned by, from 0 to 3; `None` if it stands askew.
    pub fn quarters(self) -> Option<u8> {
        let quarters = self.turn.rem_euclid(TAU) / FRAC_PI_2;
        ((quarters - quarters.round()).abs() < 1e-9).then(|| quarters.round() as u8 % 4)
    }

    /// The second moments of a shape in this pose, from those that it had as it stood.
    pub(super) fn moments(self, own: &Moments, index: &str) -> Moments {
        let (x, y) = (own.x.clone(), own.y.clone());
        let product = own.product.clone().negated_if(self.is_mirrored);
        match self.quarters() {
            Some(0 | 2) => Moments { x, y, product },
            Some(_) => Moments { x: y, y: x, product: -product },
            None => {
                let angle = self.angle(index);
                let (sine, cosine, double) = (angle.sin().squared(), angle.cos().squared(), 2.0 * &angle);
                Moments {
                    x: &x * &cosine + &y * &sine + &product * double.sin(),
                    y: &y * cosine + &x * sine - &product * double.sin(),
                    product: (y - x).or_nothing() / 2.0 * double.sin() + product * double.cos(),
                }
            }
        }
    }

    pub(super) fn angle(self, index: &str) -> Expr {
        Expr::named(sym("β").at(index), self.turn, DEG)
    }
}

impl Part {
    pub fn whole(shape: Section) -> Part {
        Part {
            shape,
            pose: Pose::default(),
            x: Placing::Free,
            y: Placing::Free,
            is_hole: false,
            is_roughly_placed: false,
            place: None,
        }
    }

    /// What fixes its distance from the line through the origin that runs along `axis`.
    pub fn placing(&self, axis: Axis) -> &Placing {
        match axis {
            Axis::X => &self.y,
            Axis::Y => &self.x,
        }
    }

    /// Its centroid's distance from the line through the origin that runs along `axis`.
    pub(super) fn offset(&self, axis: Axis, index: &str, measure: &Measure) -> Expr {
        let way = axis.normal();
        match self.placing(axis) {
            Placing::Free => {
                measure.length(dot(self.pose.apply(self.shape.own_centroid()), way)).or_nothing()
            }
            Placing::Centroid(centroid) => centroid.clone(),
            Placing::Least(edge) => edge + self.reach(way * -1.0, index, measure),
            Placing::Greatest(edge) => edge - self.reach(way, index, measure),
        }
    }

    /// How far it reaches from its centroid in this direction.
    pub(super) fn reach(&self, direction: Point, index: &str, measure: &Measure) -> Expr {
        let own = self.pose.undo(direction);
        self.shape.reach(own, index).unwrap_or_else(|| {
            let points = contour::of(&self.shape, Finish::Plain).into_iter().flatten();
            let farthest = points.map(|point| dot(point, own)).fold(f64::MIN, f64::max);
            measure.length(farthest - dot(self.shape.own_centroid(), own))
        })
    }

    pub fn centroid(&self) -> Point {
        let measure = self.shape.measure();
        at(self.offset(Axis::Y, "", &measure).value(), self.offset(Axis::X, "", &measure).value())
    }

    /// The centre and the radius of its outer arc, if it has a circular one.
    pub fn circle(&self) -> Option<(Point, f64)> {
        let (radius, back) = match &self.shape {
            Section::Round { diameter, .. } => (diameter.value() / 2.0, at(0.0, 0.0)),
            Section::Semicircle { diameter } => (diameter.value() / 2.0, at(0.0, -1.0)),
            Section::QuarterCircle { radius } => (radius.value(), at(-1.0, -1.0)),
            _ => return None,
        };
        Some((self.centroid() + self.pose.apply(back) * (4.0 * radius / (3.0 * PI)), radius))
    }

    /// Takes a point of the shape, as it stands alone, to its place in the section.
    pub(super) fn placer(&self) -> impl Fn(Point) -> Point + use<> {
        let (pose, own, centroid) = (self.pose, self.shape.own_centroid(), self.centroid());
        move |point| pose.apply(point - own) + centroid
    }

    /// Its contours in their place. Material lies to the left of each, and a hole to the right.
    pub(super) fn contours(&self, finish: Finish) -> Vec<Contour> {
        let place = self.placer();
        let mut contours = contour::of(&self.shape, finish);
        for contour in &mut contours {
            contour.iter_mut().for_each(|point| *point = place(*point));
            if self.pose.is_mirrored != self.is_hole {
                contour.reverse();
            }
        }
        contours
    }

    pub(super) fn bounds(&self) -> Rect {
        Rect::around(self.contours(Finish::Plain).into_iter().flatten())
    }

    /// The part turned about the section's origin.
    pub(super) fn turned(&self, radians: f64, measure: &Measure) -> Part {
        let centroid = rotated(self.centroid(), radians);
        let placing = |coordinate| Placing::Centroid(measure.length(coordinate).or_nothing());
        let pose = Pose { turn: self.pose.turn + radians, ..self.pose };
        Part { pose, x: placing(centroid.x), y: placing(centroid.y), ..self.clone() }
    }
}
