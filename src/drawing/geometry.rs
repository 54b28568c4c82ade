//! Points and rectangles on paper.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn at(x: f64, y: f64) -> Point {
    Point { x, y }
}

/// The unit vector at an angle in radians, counter-clockwise from the right as the reader sees it.
pub fn toward(angle: f64) -> Point {
    at(angle.cos(), -angle.sin())
}

/// Points of an ellipse with these half-axes, between two angles in radians.
pub fn arc(centre: Point, radii: Point, from: f64, to: f64) -> Vec<Point> {
    let steps = ((to - from).abs() * (3.0 + radii.x.max(radii.y).sqrt() * 2.0)).clamp(4.0, 120.0) as usize;
    let point = |step: usize| {
        let way = toward(from + (to - from) * step as f64 / steps as f64);
        centre + at(way.x * radii.x, way.y * radii.y)
    };
    (0..=steps).map(point).collect()
}

impl Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point {
        at(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Point;
    fn sub(self, other: Point) -> Point {
        at(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Point;
    fn mul(self, factor: f64) -> Point {
        at(self.x * factor, self.y * factor)
    }
}

impl Point {
    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }

    pub fn unit(self) -> Point {
        self * (1.0 / self.length().max(1e-12))
    }

    /// Turned a right angle counter-clockwise.
    pub fn across(self) -> Point {
        at(self.y, -self.x)
    }

    /// With x and y exchanged.
    pub fn transposed(self) -> Point {
        at(self.y, self.x)
    }

    pub fn midway(self, other: Point) -> Point {
        (self + other) * 0.5
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn around(points: impl IntoIterator<Item = Point>) -> Rect {
        let grown = |a: Rect, b: Rect| Rect {
            min: at(a.min.x.min(b.min.x), a.min.y.min(b.min.y)),
            max: at(a.max.x.max(b.max.x), a.max.y.max(b.max.y)),
        };
        points.into_iter().map(|point| Rect { min: point, max: point }).reduce(grown).unwrap_or_default()
    }

    pub fn centred(centre: Point, size: Point) -> Rect {
        Rect { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn grown(self, margin: f64) -> Rect {
        Rect { min: self.min - at(margin, margin), max: self.max + at(margin, margin) }
    }

    pub fn moved(self, shift: Point) -> Rect {
        Rect { min: self.min + shift, max: self.max + shift }
    }

    pub fn corners(self) -> Vec<Point> {
        vec![self.min, at(self.max.x, self.min.y), self.max, at(self.min.x, self.max.y)]
    }

    pub fn overlaps(self, other: Rect) -> bool {
        self.min.x < other.max.x
            && other.min.x < self.max.x
            && self.min.y < other.max.y
            && other.min.y < self.max.y
    }

    pub fn nearest_to(self, point: Point) -> Point {
        at(point.x.max(self.min.x).min(self.max.x), point.y.max(self.min.y).min(self.max.y))
    }

    pub fn is_crossed_by(self, from: Point, to: Point) -> bool {
        let mut enter = 0.0_f64;
        let mut leave = 1.0_f64;
        let axes = [(from.x, to.x, self.min.x, self.max.x), (from.y, to.y, self.min.y, self.max.y)];
        for (start, end, low, high) in axes {
            if (end - start).abs() > 1e-12 {
                let (a, b) = ((low - start) / (end - start), (high - start) / (end - start));
                (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
            } else if start <= low || start >= high {
                return false;
            }
        }
        enter < leave
    }
}
