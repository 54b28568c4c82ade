//! Loads, reactions and the forces of released constraints, each in the direction in which it acts.

use super::room::ENDLESS;
use super::sketch::{Arrow, Drawn, GAP, Sketch, WIDE_GAP};
use super::{View, as_item, bearing, cosine, flipped};
use crate::drawing::{Canvas, Pen, Point, Rect, arc, at, loads, toward};
use crate::input::Place;
use crate::plane::{End, Release, Way};
use crate::text::Text;

const LENGTH: f64 = 11.0;
const SHORT: f64 = 7.5;
/// The length of a force across a cut.
const ACROSS: f64 = 9.5;
pub(super) const RADIUS: f64 = 5.2;

/// Sides for a label that belongs straight ahead.
pub(super) fn ahead(way: Point) -> [Point; 5] {
    [way, way + way.across(), way - way.across(), way.across(), way.across() * -1.0]
}

/// An arc with an arrowhead that sweeps this far to either side of `middle`.
pub(super) fn turn(
    canvas: &mut Canvas,
    centre: Point,
    middle: Point,
    sweep: f64,
    is_clockwise: bool,
) -> Point {
    let angle = bearing(middle);
    let radius = middle.length();
    let sweep = if is_clockwise { sweep } else { -sweep };
    canvas.curved_arrow(arc(centre, at(radius, radius), angle + sweep, angle - sweep), Pen::Thick);
    centre + toward(angle + sweep) * radius
}

impl Sketch {
    /// The paper that the forces across the cuts will take.
    pub(super) fn cut_areas(&self, view: &View) -> Vec<Rect> {
        let area = |arrow: &Arrow| match arrow.release {
            Release::Inner { member, share, way: Way::Force(way) }
                if way.dot(&self.system.axis(member)).abs() < 0.9 =>
            {
                let middle = view.paper(self.system.point(member, share));
                Some(Rect::around([ACROSS, -ACROSS].map(|reach| middle + flipped(way) * reach)).grown(GAP))
            }
            _ => None,
        };
        self.arrows.iter().filter_map(area).collect()
    }
}

impl Drawn<'_> {
    pub(super) fn loads(&mut self, canvas: &mut Canvas) {
        let sketch = self.sketch;
        (0..sketch.loading.spreads.len()).for_each(|load| self.spread(canvas, load));
        let mut at_nodes = Vec::new();
        for arrow in &sketch.arrows {
            match arrow.release {
                Release::Link(link) => {
                    let own = &self.system.links[link];
                    at_nodes.push((own.node, own.way, arrow.is_reversed, arrow.label.clone(), &None));
                }
                Release::Inner { member, share, way } => self.pair(canvas, arrow, member, share, way),
            }
        }
        for load in sketch.loading.points.iter().filter(|load| load.size.value() != 0.0) {
            at_nodes.push((load.node, load.way, load.size.value() < 0.0, self.size(&load.size), &load.place));
        }
        // A couple's arc goes where the forces have left room.
        at_nodes.sort_by_key(|(_, way, ..)| *way == Way::Couple);
        for (node, way, is_reversed, label, place) in at_nodes {
            self.at_node(canvas, node, way, is_reversed, label, place);
        }
    }

    fn at_node(
        &mut self,
        canvas: &mut Canvas,
        node: usize,
        way: Way,
        is_reversed: bool,
        label: Text,
        place: &Option<Place>,
    ) {
        as_item(canvas, place, |canvas| match way {
            Way::Force(way) => self.force(canvas, node, flipped(if is_reversed { -way } else { way }), label),
            Way::Couple => self.couple(canvas, node, !is_reversed, label),
        });
    }

    /// Toward the node, or away from it; if members lie both ways, beside them.
    fn force(&mut self, canvas: &mut Canvas, node: usize, way: Point, label: Text) {
        let [behind, before] = [way * -1.0, way].map(|side| self.room.taken(node, side));
        let is_pulling = before < behind && (behind == ENDLESS || before == 0.0);
        let (side, taken) = if is_pulling { (way, before) } else { (way * -1.0, behind) };
        let (aside, start) = match taken {
            ENDLESS => (self.room.widest_gap(node) * 2.4, 0.0),
            _ => (at(0.0, 0.0), taken + if self.is_hinge(node) || taken > 0.0 { 0.9 } else { 0.5 }),
        };
        let is_covered = self.system.ends_at(node).any(|(member, _)| {
            self.sketch.loading.spreads_on(member).any(|load| cosine(flipped(load.way), side).abs() > 0.8)
        });
        let reach = start
            + if taken > 0.0 && taken < ENDLESS {
                SHORT + 1.0
            } else if is_covered {
                LENGTH + 3.0
            } else {
                LENGTH
            };
        let [near, far] = [start, reach].map(|distance| self.node(node) + aside + side * distance);
        let (from, to) = if is_pulling { (near, far) } else { (far, near) };
        canvas.arrow(from, to, Pen::Thick);
        // Over a level arrow a label takes less of the page's width.
        let over = [at(-0.6 * side.x, -1.0), at(0.0, -1.0), at(side.x, -1.0), at(0.0, 1.0), side];
        canvas.label(label, far, &if side.y.abs() < 0.1 { over } else { ahead(side) });
        self.room.take(node, side, reach + 4.5);
        self.room.cover(far + side * 4.0);
        if self.sketch.has_dimensions && way.x.abs().min(way.y.abs()) > 1e-6 {
            self.slope(canvas, self.node(node) + aside, side, start + 0.72 * LENGTH);
        }
    }

    /// The angle between a direction and the horizontal.
    pub(super) fn slope(&self, canvas: &mut Canvas, centre: Point, side: Point, radius: f64) {
        let level = at(side.x.signum(), 0.0);
        let angle = side.y.abs().atan2(side.x.abs());
        let from = bearing(level);
        let to = from + if (side.y < 0.0) == (side.x > 0.0) { angle } else { -angle };
        [level, side]
            .into_iter()
            .for_each(|way| canvas.line(centre + way, centre + way * (radius + 1.5), Pen::Thin));
        canvas.angle(centre, radius, (from, to), Text::Amount(angle, crate::calc::unit::DEG));
    }

    fn couple(&mut self, canvas: &mut Canvas, node: usize, is_clockwise: bool, label: Text) {
        let centre = self.node(node);
        let is_held = self.sketch.has_supports && self.system.links_at(node).next().is_some();
        if self.system.is_beam {
            let draw = if is_held { loads::couple_over } else { loads::couple };
            return draw(canvas, centre, is_clockwise, label);
        }
        let middle = self.room.widest_gap(node);
        // The arc keeps to its gap, and in a narrow one stands further out to be long enough.
        let half_gap = self.room.crowding(node, middle).clamp(-1.0, 1.0).acos();
        let sweep = (half_gap - 0.22).clamp(0.45, if is_held { 0.8 } else { 1.35 });
        let radius = if sweep < 0.85 { RADIUS + 3.8 } else { RADIUS + 0.8 };
        turn(canvas, centre, middle * radius, sweep, is_clockwise);
        canvas.label(label, centre + middle * radius, &ahead(middle));
        self.room.cover(centre + middle * (radius + 4.0));
    }

    /// The two opposite forces of a cut or a hinge; the label goes to one of them.
    fn pair(&mut self, canvas: &mut Canvas, arrow: &Arrow, member: usize, share: f64, way: Way) {
        let axis = flipped(self.system.axis(member));
        let is_cut = self.cut_of(member) == Some(share);
        let gap = if is_cut { self.gap(member) } else { 0.0 };
        let middle = self.on(member, share) + axis * (gap * (1.0 - 2.0 * share));
        let end = End::BOTH.into_iter().find(|end| end.share() == share);
        let node = end.map(|end| self.system.members[member].nodes[end]);
        for side in End::BOTH {
            let sign = [1.0, -1.0][side];
            let face = middle - axis * (gap * sign);
            let mut body = axis * -sign;
            if let Some(node) = node.filter(|_| end == Some(side)) {
                // On the node's side the force acts on another member, if there is one.
                let other = self
                    .system
                    .rigid_ends_at(node)
                    .find(|(other, own)| *other != member && !self.is_hinged(*other, *own));
                match other {
                    Some((other, own)) => body = flipped(self.system.inward(other, own)),
                    None if !is_cut => continue,
                    None => {}
                }
            }
            let is_labelled = end.map_or(side == End::Finish, |end| end != side);
            let label = is_labelled.then(|| arrow.label.clone());
            let sense = if arrow.is_reversed { -sign } else { sign };
            match way {
                Way::Force(way) => cut_force(
                    canvas,
                    face,
                    body,
                    flipped(way) * sense,
                    (gap == WIDE_GAP).then_some(axis * sign),
                    label,
                ),
                Way::Couple => {
                    let tail = turn(canvas, face, body * RADIUS, 0.95, sense < 0.0);
                    let top = [tail, face + body * (2.0 * cosine(tail - face, body)) - (tail - face)];
                    let top =
                        if top[0].y + 0.1 * top[0].x < top[1].y + 0.1 * top[1].x { top[0] } else { top[1] };
                    label.into_iter().for_each(|label| canvas.label(label, top, &ahead((top - face).unit())));
                }
            }
        }
    }
}

/// A force on the face of a cut, whose member lies toward `body`. One along the member stands in the gap,
/// if there is a `gap` in that direction wide enough, and else beside the member.
fn cut_force(
    canvas: &mut Canvas,
    face: Point,
    body: Point,
    way: Point,
    gap: Option<Point>,
    label: Option<Text>,
) {
    let aside = way.across() * (way.across().y + 0.1 * way.across().x).signum();
    // The force keeps its own line, which on a gentle slope is not the member's.
    let leaning = |side: Point| way * cosine(way, side).signum();
    let (from, to, anchor, side) = match gap.filter(|gap| cosine(*gap, way).abs() > 0.9) {
        Some(gap) => {
            let [near, far] = [0.7, WIDE_GAP - 0.5].map(|distance| face + leaning(gap) * distance);
            let (from, to) = if cosine(way, gap) > 0.0 { (near, far) } else { (far, near) };
            (from, to, near.midway(far) + aside * 0.7, aside)
        }
        None if cosine(way, body).abs() > 0.9 => {
            let clear = aside * (1.9 + SHORT * cosine(body, aside).max(0.0));
            let [near, far] = [0.0, SHORT].map(|distance| face + leaning(body) * distance + clear);
            let (from, to) = if cosine(way, body) > 0.0 { (near, far) } else { (far, near) };
            (from, to, far, aside)
        }
        None => (face, face + way * ACROSS, face + way * ACROSS, way),
    };
    canvas.arrow(from, to, Pen::Thick);
    label.into_iter().for_each(|label| canvas.label(label, anchor, &ahead(side)));
}
