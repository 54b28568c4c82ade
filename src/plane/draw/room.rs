//! What already leaves each node on paper, so that the next sign goes where there is room.

use std::f64::consts::TAU;

use super::{bearing, cosine};
use crate::drawing::{Point, Rect, toward};

/// Two rays that are closer than this cosine get in each other's way.
const CROWDED: f64 = 0.93;
pub const ENDLESS: f64 = f64::INFINITY;

pub struct Room {
    /// For each node, directions and how far each is taken.
    rays: Vec<Vec<(Point, f64)>>,
    /// Holds all that is drawn.
    pub bounds: Rect,
}

impl Room {
    pub fn new(nodes: Vec<Point>) -> Room {
        Room { rays: vec![Vec::new(); nodes.len()], bounds: Rect::around(nodes) }
    }

    pub fn take(&mut self, node: usize, way: Point, reach: f64) {
        self.rays[node].push((way, reach));
    }

    pub fn cover(&mut self, point: Point) {
        self.bounds = Rect::around([self.bounds.min, self.bounds.max, point]);
    }

    /// How far from the node this direction is taken.
    pub fn taken(&self, node: usize, way: Point) -> f64 {
        let near = self.rays[node].iter().filter(|(ray, _)| cosine(*ray, way) > CROWDED);
        near.map(|(_, reach)| *reach).fold(0.0, f64::max)
    }

    /// The cosine of the angle to the nearest ray.
    pub fn crowding(&self, node: usize, way: Point) -> f64 {
        self.rays[node].iter().map(|(ray, _)| cosine(*ray, way)).fold(-1.0, f64::max)
    }

    /// The middles of the gaps between the rays, the widest gap first, and of equal ones the upper.
    pub fn gaps(&self, node: usize) -> Vec<Point> {
        let mut angles: Vec<f64> = self.rays[node].iter().map(|(ray, _)| bearing(*ray)).collect();
        angles.sort_by(f64::total_cmp);
        angles.push(angles.first().map_or(0.0, |first| first + TAU));
        let gap = |ends: &[f64]| (ends[1] - ends[0], toward((ends[0] + ends[1]) / 2.0));
        let mut gaps: Vec<(f64, Point)> =
            angles.windows(2).map(gap).filter(|(width, _)| *width > 0.1).collect();
        let merit = |(width, way): &(f64, Point)| width - 0.01 * way.y - 0.001 * way.x;
        gaps.sort_by(|a, b| merit(b).total_cmp(&merit(a)));
        gaps.into_iter().map(|(_, way)| way).collect()
    }

    pub fn widest_gap(&self, node: usize) -> Point {
        self.gaps(node).first().copied().unwrap_or(toward(TAU / 4.0))
    }
}
