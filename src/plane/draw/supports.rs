//! The signs of supports, each on the side of its node that the members leave free.

use super::sketch::Drawn;
use super::{as_item, cosine, flipped};
use crate::drawing::{Canvas, Pen, Point, at, supports};
use crate::plane::{Link, Release, TINY, Way};
use crate::text::Text;

const DOWN: Point = at(0.0, 1.0);
const SIDES: [Point; 4] = [DOWN, at(-1.0, 0.0), at(1.0, 0.0), at(0.0, -1.0)];
/// How far a hinged support, a wall and a spring reach from the node.
const DEPTH: f64 = 8.5;
const WALL_DEPTH: f64 = 2.0;
const SPRING_DEPTH: f64 = 15.0;

impl Drawn<'_> {
    /// The first of these sides that no member comes near, or else the freest.
    fn free_side(&self, node: usize, sides: &[Point]) -> Point {
        let crowding = |side: &Point| self.room.crowding(node, *side).max(0.3);
        sides
            .iter()
            .copied()
            .min_by(|a, b| (crowding(a) + TINY).total_cmp(&(crowding(b) + TINY)))
            .unwrap_or(DOWN)
    }

    /// Behind the members, square to them.
    fn wall_side(&self, node: usize) -> Point {
        let ends: Vec<_> = self.system.ends_at(node).collect();
        match ends[..] {
            [(member, end)] => flipped(self.system.inward(member, end)) * -1.0,
            _ => {
                let crowding = |side: &Point| self.room.crowding(node, *side);
                SIDES.into_iter().min_by(|a, b| crowding(a).total_cmp(&crowding(b))).unwrap_or(DOWN)
            }
        }
    }

    pub(super) fn support(&mut self, canvas: &mut Canvas, node: usize) {
        let system = self.system;
        let kept = system.links_at(node).filter(|link| !self.sketch.releases.contains(&Release::Link(*link)));
        let kept: Vec<&Link> = kept.map(|link| &system.links[link]).collect();
        let forces: Vec<Point> = kept
            .iter()
            .filter_map(|link| if let Way::Force(way) = link.way { Some(flipped(way)) } else { None })
            .collect();
        let is_clamp = forces.len() < kept.len() && !self.is_hinge(node);
        let Some(first) = kept.first() else { return };
        let centre = self.node(node);
        let (side, depth) = match forces[..] {
            _ if is_clamp && (forces.len() != 1 || system.is_beam) => (self.wall_side(node), WALL_DEPTH),
            _ if first.compliance.is_some() => (DOWN, SPRING_DEPTH),
            [way] => (self.free_side(node, &[way * -1.0, way]), DEPTH),
            _ => (self.free_side(node, &SIDES), DEPTH),
        };
        let is_unbroken = !self.is_hinge(node) && (system.is_beam || system.ends_at(node).count() > 1);
        let centre = if is_unbroken && !is_clamp { supports::beside(centre, side) } else { centre };
        as_item(canvas, &first.place, |canvas| match (depth, forces.len()) {
            (WALL_DEPTH, _) => _ = supports::wall(canvas, centre, side, 4.5),
            (SPRING_DEPTH, _) => _ = supports::sprung(canvas, centre),
            (_, 1) if is_clamp => sliding_clamp(canvas, centre, side),
            (_, 1) => _ = supports::roller(canvas, centre, side),
            _ => _ = supports::pin(canvas, centre, side),
        });
        self.room.take(node, side, depth);
        if depth == WALL_DEPTH {
            [1.0, -1.0].into_iter().for_each(|sign| self.room.take(node, side.across() * sign, 4.5));
        }
        for sign in [1.0, -1.0] {
            self.room.cover(centre + side * depth + side.across() * (4.5 * sign));
        }
        if self.sketch.has_dimensions && forces.len() == 1 && cosine(side, DOWN).abs() % 1.0 > 1e-6 {
            self.slope(canvas, centre, side, 10.5);
        }
        self.settlement(canvas, node, side);
    }

    /// A thin arrow beside a support that stands on this side of its node, or under the member at a wall.
    fn settlement(&mut self, canvas: &mut Canvas, node: usize, side: Point) {
        let Some((_, size)) = self.sketch.settlements.iter().find(|(own, _)| *own == node) else { return };
        let [low, high] = self.system.corners();
        let is_left = 2.0 * self.system.nodes[node].at.x < low.x + high.x;
        let inward = at(if is_left { 1.0 } else { -1.0 }, 0.0);
        let (offset, away) = match side.x.abs() {
            0.99.. => (side * -4.0 + DOWN * 8.0, side * -1.0),
            0.1.. => (side * 7.0 + DOWN * 8.0, at(side.x.signum(), 0.0)),
            _ => (inward * 7.0 + side * 5.0, inward),
        };
        let middle = self.node(node) + offset;
        let half = DOWN * (2.75 * size.value().signum());
        canvas.arrow(middle - half, middle + half, Pen::Thin);
        canvas.label(Text::size(size), middle, &[away, away + DOWN, away * -1.0]);
        self.room.cover(middle + DOWN * 2.75);
    }
}

/// Two parallel links, which let the end slide across them but not turn.
fn sliding_clamp(canvas: &mut Canvas, centre: Point, side: Point) {
    let half = side.across() * 2.2;
    canvas.line(centre - half, centre + half, Pen::Thick);
    for top in [centre - half, centre + half] {
        supports::roller(canvas, top, side);
    }
}
