//! The labels of a shaft's torques, each straight over its own sign.

use crate::drawing::{Canvas, Pen, Point, Rect, at};
use crate::mechanics::numerics::steps;
use crate::text::Text;

/// Labels that are closer would be read as one line.
const CLEARANCE: Point = at(5.0, 0.4);
/// From a sign to its label.
const GAP: f64 = 0.9;
/// A label that has no room so high is left to find its own place.
const HIGHEST: f64 = 16.0;
/// Half the width of a sign.
const SIGN_REACH: f64 = 3.0;

/// The paper that the labels over a shaft have taken.
#[derive(Default)]
pub struct Tags(Vec<Rect>);

fn frame_over(point: Point, size: Point) -> Rect {
    Rect::centred(point - at(0.0, GAP + size.y / 2.0), size)
}

impl Tags {
    /// Keeps the room of a label that stands over `point` and is written elsewhere.
    pub fn reserve(&mut self, canvas: &Canvas, text: &Text, point: Point) {
        self.0.push(frame_over(point, canvas.measure(text)));
    }

    /// Writes each label over the top of its sign, on a leader if its neighbours leave no room lower down.
    pub fn write_all(mut self, canvas: &mut Canvas, mut labels: Vec<(Text, Point)>) {
        labels.sort_by(|a, b| a.1.x.total_cmp(&b.1.x));
        let tops: Vec<Point> = labels.iter().map(|(_, top)| *top).collect();
        for (text, top) in labels {
            let size = canvas.measure(&text);
            // A taller sign beside it is passed too.
            let is_free = |end: &Point| {
                let frame = frame_over(*end, size);
                let apart = Rect { min: frame.min - CLEARANCE, max: frame.max + CLEARANCE };
                let is_beside = |other: &&Point| (other.x - top.x).abs() < size.x / 2.0 + SIGN_REACH;
                self.0.iter().all(|other| !other.overlaps(apart))
                    && tops.iter().filter(is_beside).all(|other| end.y <= other.y)
            };
            let end = steps(0.0, HIGHEST, 32).map(|lift| top - at(0.0, lift)).find(is_free).unwrap_or(top);
            if end != top {
                canvas.line(top, end, Pen::Thin);
            }
            self.0.push(frame_over(end, size));
            canvas.tag(text, end);
        }
    }
}
