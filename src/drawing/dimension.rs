//! Dimension lines and marks of angles.

use super::{Canvas, Pen, Point, arc, at, toward};
use crate::text::Text;

impl Canvas<'_> {
    /// A dimension line from `a` to `b` with its text on the side `side`.
    pub fn dimension_line(&mut self, a: Point, b: Point, side: Point, text: Text) {
        let way = b - a;
        self.line(a, b, Pen::Thin);
        for (end, outward) in [(a, way * -1.0), (b, way)] {
            if way.length() > 6.0 {
                self.head(end, outward, Pen::Thin);
            } else {
                self.line(end - at(0.7, -0.7), end + at(0.7, -0.7), Pen::Thin);
            }
        }
        self.label(text, a.midway(b), &[side, side * -1.0]);
    }

    /// The distance from `a` to `b`, dimensioned `offset` away on extension lines.
    pub fn dimension(&mut self, a: Point, b: Point, offset: Point, text: Text) {
        for end in [a, b] {
            self.line(end, end + offset + offset.unit() * 1.5, Pen::Thin);
        }
        // A number stands over a level dimension line.
        self.dimension_line(
            a + offset,
            b + offset,
            if offset.x == 0.0 { at(0.0, -1.0) } else { offset.unit() },
            text,
        );
    }

    /// An angle between two directions in radians, as [`toward`] counts them.
    pub fn angle(&mut self, centre: Point, radius: f64, (from, to): (f64, f64), text: Text) {
        let points = arc(centre, at(radius, radius), from, to);
        if (to - from).abs() * radius > 3.5 {
            self.curved_arrow(points, Pen::Thin);
        } else {
            self.polyline(points, Pen::Thin);
        }
        let middle = toward((from + to) / 2.0);
        self.label(
            text,
            centre + middle * radius,
            &[middle, middle + middle.across() * 0.7, middle - middle.across() * 0.7],
        );
    }
}
