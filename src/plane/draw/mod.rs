//! Drawings of a plane system: its scheme, epures on its outline, and its joints.

mod arrows;
mod dimensions;
mod epure;
mod field;
mod joint;
mod panels;
mod room;
mod sketch;
mod spreads;
mod supports;

pub use epure::{Inner, Ordinates};
pub use joint::Lettering;
pub use panels::Panels;
pub use sketch::{Arrow, Sketch};

use super::{System, Vector};
use crate::drawing::{Canvas, Point, Ruler, Scale, at};
use crate::input::Place;
use crate::text::Text;

/// Where the system's points lie on paper.
#[derive(Clone)]
pub struct View {
    origin: Point,
    /// Millimetres of paper to a metre.
    ratio: f64,
    scale: Option<Text>,
}

/// A direction of the system as a direction on paper, where y runs down.
fn flipped(vector: Vector) -> Point {
    at(vector.x, -vector.y)
}

fn cosine(a: Point, b: Point) -> f64 {
    a.x * b.x + a.y * b.y
}

/// The angle of a direction on paper, as `drawing::toward` counts it.
fn bearing(way: Point) -> f64 {
    (-way.y).atan2(way.x)
}

/// Draws something that may belong to an item of the task.
fn as_item(canvas: &mut Canvas, place: &Option<Place>, draw: impl FnOnce(&mut Canvas)) {
    match place {
        Some(place) => canvas.item(place, draw),
        None => draw(canvas),
    }
}

impl View {
    /// The system filling this room.
    fn filling(system: &System, room: Point) -> View {
        let [low, high] = system.corners();
        View::at_ratio(system, (room.x / (high.x - low.x)).min(room.y / (high.y - low.y)))
    }

    /// As [`View::filling`], but at a standard scale if one is not much smaller.
    fn to_scale(system: &System, room: Point) -> View {
        let most = View::filling(system, room).ratio;
        if system.unit(crate::calc::Dim::LENGTH).is_symbolic() {
            return View::at_ratio(system, 0.85 * most);
        }
        let scale = Scale::fitting(1.0, 0.62 * most, most);
        View { scale: scale.caption(), ..View::at_ratio(system, scale.size(1.0)) }
    }

    fn at_ratio(system: &System, ratio: f64) -> View {
        let [low, high] = system.corners();
        View { origin: flipped(Vector::new((low.x + high.x) / 2.0, low.y)) * -ratio, ratio, scale: None }
    }

    /// For a beam in a stack of epures.
    pub fn along(ruler: &Ruler) -> View {
        View { origin: at(ruler.x(0.0), 0.0), ratio: ruler.size(1.0), scale: None }
    }

    pub fn paper(&self, point: Vector) -> Point {
        self.origin + flipped(point) * self.ratio
    }
}
