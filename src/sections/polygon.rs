//! Polygons: their properties as sums over triangles that meet at the origin.

use std::f64::consts::FRAC_PI_2;

use super::contour::{self, Contour, Finish, sides};
use super::region::cross;
use super::sizes::Measure;
use super::{Corner, Part, Placing, Pose, Section};
use crate::calc::{Dim, Expr, Symbol, sym, within};
use crate::drawing::{Point, Rect, at};

/// A triangle's, or a polygon's, area and moments about the axes through the origin.
#[derive(Clone, Copy, Default)]
pub struct Integrals {
    pub area: f64,
    pub static_x: f64,
    pub static_y: f64,
    pub inertia_x: f64,
    pub inertia_y: f64,
    pub product: f64,
}

/// The symbols of the sums of [`laws`].
pub const SUMS: [&str; 6] = ["A", "S′_x", "S′_y", "@sum-x", "@sum-y", "@sum-xy"];

/// The same integrals as formulas in the ends of a side.
pub fn laws(from: &Corner, to: &Corner, area: &Expr) -> [(Symbol, Expr); 6] {
    let squares = |a: &Expr, b: &Expr| area * (a.squared() + a * b + b.squared()) / 6.0;
    let mixed = 2.0 * &from.x * &from.y + &from.x * &to.y + &to.x * &from.y + 2.0 * &to.x * &to.y;
    [
        (sym("ΔA"), (&from.x * &to.y - &to.x * &from.y) / 2.0),
        (sym("ΔS′_x"), area * (&from.y + &to.y) / 3.0),
        (sym("ΔS′_y"), area * (&from.x + &to.x) / 3.0),
        (sym("@share-x"), squares(&from.y, &to.y)),
        (sym("@share-y"), squares(&from.x, &to.x)),
        (sym("@share-xy"), area * mixed / 12.0),
    ]
}

impl Integrals {
    /// Of the triangle between the origin and a side; negative if the side runs clockwise.
    pub fn of_side(from: Point, to: Point) -> Integrals {
        let area = cross(from, to) / 2.0;
        let squares = |a: f64, b: f64| area * (a * a + a * b + b * b) / 6.0;
        Integrals {
            area,
            static_x: area * (from.y + to.y) / 3.0,
            static_y: area * (from.x + to.x) / 3.0,
            inertia_x: squares(from.y, to.y),
            inertia_y: squares(from.x, to.x),
            product: area * (2.0 * from.x * from.y + from.x * to.y + to.x * from.y + 2.0 * to.x * to.y)
                / 12.0,
        }
    }

    pub fn of(contour: &[Point]) -> Integrals {
        let shares: Vec<_> = sides(contour).map(|(from, to)| Integrals::of_side(from, to)).collect();
        // As a formula, a sum drops what is left of terms that cancel.
        let sum = |pick: fn(&Integrals) -> f64| {
            shares.iter().map(|share| Expr::from(pick(share))).sum::<Expr>().value()
        };
        Integrals {
            area: sum(|share| share.area),
            static_x: sum(|share| share.static_x),
            static_y: sum(|share| share.static_y),
            inertia_x: sum(|share| share.inertia_x),
            inertia_y: sum(|share| share.inertia_y),
            product: sum(|share| share.product),
        }
    }

    pub fn centroid(self) -> Point {
        at(self.static_y / self.area, self.static_x / self.area)
    }

    /// In the order of [`laws`].
    pub fn listed(self, measure: &Measure) -> [Expr; 6] {
        [
            measure.amount(self.area, Dim::AREA),
            measure.amount(self.static_x, Dim::MODULUS),
            measure.amount(self.static_y, Dim::MODULUS),
            measure.amount(self.inertia_x, Dim::INERTIA),
            measure.amount(self.inertia_y, Dim::INERTIA),
            measure.amount(self.product, Dim::INERTIA),
        ]
    }
}

fn points(corners: &[Corner]) -> Contour {
    corners.iter().map(|corner| at(corner.x.value(), corner.y.value())).collect()
}

/// From the first corner, whichever way the task goes round.
pub fn anticlockwise(corners: &[Corner]) -> Contour {
    let mut contour = points(corners);
    if contour::area(&contour) < 0.0 {
        contour[1..].reverse();
    }
    contour
}

/// The integrals about the polygon's own centroid.
pub fn central(corners: &[Corner]) -> Integrals {
    let contour = anticlockwise(corners);
    let centroid = Integrals::of(&contour).centroid();
    Integrals::of(&contour.into_iter().map(|point| point - centroid).collect::<Vec<_>>())
}

/// The first two sides that cross or touch without being neighbours, each by the place of its first corner.
pub fn crossing_sides(corners: &[Corner]) -> Option<(usize, usize)> {
    meeting_sides(&sides(&points(corners)).collect::<Vec<_>>(), true)
}

/// As [`crossing_sides`], for sides in a row. The last may end where the first starts.
pub fn meeting_sides(all: &[(Point, Point)], is_closed: bool) -> Option<(usize, usize)> {
    let noise = 1e-9 * Rect::around(all.iter().map(|(from, _)| *from)).size().length();
    let straddles = |(from, to): (Point, Point), (a, b): (Point, Point)| {
        let [a, b] = [a, b].map(|end| cross((to - from).unit(), end - from));
        a.min(b) <= noise && a.max(b) >= -noise
    };
    let frame = |(from, to): (Point, Point)| Rect::around([from, to]).grown(noise);
    let meet = |a, b| straddles(a, b) && straddles(b, a) && frame(a).overlaps(frame(b));
    let pairs = (0..all.len()).flat_map(|first| (first + 2..all.len()).map(move |second| (first, second)));
    let returns = is_closed
        || all.first().zip(all.last()).is_some_and(|(first, last)| (last.1 - first.0).length() <= noise);
    pairs
        .filter(|pair| !returns || *pair != (0, all.len() - 1))
        .find(|(first, second)| meet(all[*first], all[*second]))
}

/// A polygon that is a rectangle, or a right or an isosceles triangle, along the axes, as that shape: its
/// formulas are known.
pub fn simplified(part: &Part, measure: &Measure) -> Option<Part> {
    let Section::Polygon(corners) = &part.shape else { return None };
    let own: Contour = points(corners).into_iter().map(part.placer()).collect();
    let tidy = |point: &Point| at((point.x * 1e12).round(), (point.y * 1e12).round()) * 1e-12;
    let frame = Rect::around(own.iter().map(tidy));
    let is_own =
        |corner: &Point| own.iter().any(|point| (*point - *corner).length() < 1e-9 * frame.size().length());
    let matches = |candidate: &Part| {
        let contour = candidate.contours(Finish::Plain).concat();
        contour.len() == own.len() && contour.iter().all(is_own)
    };
    let poses = [0.0, 2.0, 1.0, 3.0].into_iter().flat_map(|quarters| {
        [false, true].map(|is_mirrored| Pose { is_mirrored, turn: quarters * FRAC_PI_2 })
    });
    poses.flat_map(|pose| fitted(part, pose, frame, measure)).find(matches)
}

/// Each simple shape that fills a frame in this pose, placed by the edges that its centroid is nearer to.
fn fitted(part: &Part, pose: Pose, frame: Rect, measure: &Measure) -> [Part; 3] {
    let size = pose.apply(frame.size());
    let [width, height] = [size.x, size.y].map(|metres| measure.length(metres.abs()));
    let centroid = part.centroid();
    let placing =
        |centroid: f64, least: f64, greatest: f64| match within(centroid - least, greatest - centroid) {
            true => Placing::Least(measure.length(least).or_nothing()),
            false => Placing::Greatest(measure.length(greatest).or_nothing()),
        };
    let shapes = [
        Section::Rectangle { height: height.clone(), width: width.clone() },
        Section::RightTriangle { height: height.clone(), width: width.clone() },
        Section::Isosceles { height, width },
    ];
    shapes.map(|shape| Part {
        shape,
        pose,
        x: placing(centroid.x, frame.min.x, frame.max.x),
        y: placing(centroid.y, frame.min.y, frame.max.y),
        ..part.clone()
    })
}
