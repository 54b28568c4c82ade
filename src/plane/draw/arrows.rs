//! Loads, reactions and the forces of released constraints, each in the direction in which it acts.

use super::room::ENDLESS;
use super::sketch::{Arrow, Drawn};
use super::{as_item, bearing, cosine, flipped};
use crate::drawing::{Canvas, Pen, Point, arc, at, toward};
use crate::input::Place;
use crate::plane::{End, Release, SpreadLoad, Way};
use crate::text::Text;

const LENGTH: f64 = 11.0;
const SHORT: f64 = 7.5;
const RADIUS: f64 = 5.2;
/// The height of the greatest spread load, and the step between its arrows.
const SPREAD: f64 = 5.5;
const PITCH: f64 = 3.4;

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
    let (angle, radius) = (bearing(middle), middle.length());
    let sweep = if is_clockwise { sweep } else { -sweep };
    canvas.curved_arrow(arc(centre, at(radius, radius), angle + sweep, angle - sweep), Pen::Thick);
    centre + toward(angle + sweep) * radius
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
        let middle = self.room.widest_gap(node);
        let centre = self.node(node);
        let is_held = self.sketch.has_supports && self.system.links_at(node).next().is_some();
        let radius = if is_held { RADIUS + 3.8 } else { RADIUS + 0.8 };
        turn(canvas, centre, middle * radius, if is_held { 0.8 } else { 1.35 }, is_clockwise);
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
                Way::Force(way) => cut_force(canvas, face, body, flipped(way) * sense, label),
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

    fn spread(&mut self, canvas: &mut Canvas, place: usize) {
        let all = &self.sketch.loading.spreads;
        let load = &all[place];
        let largest =
            self.sketch.loading.spreads.iter().flat_map(|own| &own.ends).map(|end| end.value().abs());
        let largest = largest.fold(f64::MIN_POSITIVE, f64::max);
        let height = |load: &SpreadLoad, end: End| match load.is_even() {
            true => (SPREAD * (0.7 + 0.3 * load.ends[end].value().abs() / largest))
                .copysign(load.ends[end].value()),
            false => 1.4 * SPREAD * load.ends[end].value() / largest,
        };
        let way = flipped(load.way);
        let axis = flipped(self.system.axis(load.member));
        let [start, finish] = End::BOTH.map(|end| self.on(load.member, end.share()));
        if load.ends.iter().all(|end| end.value() == 0.0) {
            return;
        }
        let sense = (height(load, End::Start) + height(load, End::Finish)).signum();
        if cosine(way, axis).abs() > 0.97 {
            return as_item(canvas, &load.place, |canvas| {
                lengthwise(canvas, load, [start, finish], way * sense)
            });
        }
        // A second load of one direction stands on the first.
        let under = all[..place].iter().filter(|own| own.member == load.member && own.way == load.way);
        let lift: f64 = under
            .map(|own| End::BOTH.map(|end| height(own, end) * sense).into_iter().fold(0.0, f64::max))
            .sum();
        let foot = |share: f64| start + (finish - start) * share - way * (sense * lift);
        let top = |share: f64| {
            foot(share) - way * (height(load, End::Start) * (1.0 - share) + height(load, End::Finish) * share)
        };
        as_item(canvas, &load.place, |canvas| {
            canvas.line(top(0.0), top(1.0), Pen::Thin);
            let count = ((finish - start).length() / PITCH).round().clamp(1.0, 60.0);
            for share in (0..=count as u32).map(|step| f64::from(step) / count) {
                canvas.arrow(top(share), foot(share) + (top(share) - foot(share)).unit() * 0.4, Pen::Thin);
            }
            let outward = axis.across() * -(cosine(axis.across(), way) * sense).signum();
            for (share, end) in self.labelled_places(place) {
                canvas.label(self.size(&load.ends[end]), top(share), &ahead(outward));
            }
        });
        for end in End::BOTH {
            self.room.take(self.system.members[load.member].nodes[end], way * -sense, 0.0);
            let node = self.system.members[load.member].nodes[end];
            self.room.take(node, (flipped(self.system.inward(load.member, end)) - way * sense).unit(), 0.0);
            self.room.cover(top(end.share()) - way * (sense * 3.0));
        }
    }

    /// An even load over several members is labelled on the longest; one that varies, at its named ends.
    fn labelled_places(&self, place: usize) -> Vec<(f64, End)> {
        let all = &self.sketch.loading.spreads;
        let load = &all[place];
        let name = |load: &SpreadLoad, end: End| load.ends[end].unsigned().symbol().cloned();
        if !load.is_even() {
            let named = End::BOTH
                .into_iter()
                .filter(|end| load.ends[*end].value() != 0.0 && name(load, *end).is_some());
            return named.map(|end| (end.share(), end)).collect();
        }
        let nodes = |own: usize| self.system.members[all[own].member].nodes;
        let is_rival = |own: &usize| {
            name(&all[*own], End::Start) == name(load, End::Start)
                && all[*own].way == load.way
                && nodes(*own).iter().any(|node| nodes(place).contains(node))
        };
        let rivals: Vec<usize> = (0..all.len()).filter(is_rival).collect();
        let longest = crate::calc::greatest(rivals.iter().map(|own| self.system.length(all[*own].member)));
        let is_cut = self.cut_of(load.member) == Some(0.5);
        let share = if is_cut { 0.15 } else { 0.5 };
        if rivals[longest] == place { vec![(share, End::Start)] } else { Vec::new() }
    }
}

/// A force on the face of a cut, whose member lies toward `body`. One along the member is drawn on it.
fn cut_force(canvas: &mut Canvas, face: Point, body: Point, way: Point, label: Option<Text>) {
    let along = cosine(way, body);
    let (from, to, anchor, side) = if along.abs() > 0.9 {
        let aside =
            if body.across().y + 0.1 * body.across().x > 0.0 { body.across() } else { body.across() * -1.0 };
        let [near, far] = [0.0, SHORT].map(|distance| face + body * distance + aside * 1.9);
        let (from, to) = if along > 0.0 { (near, far) } else { (far, near) };
        (from, to, far, aside)
    } else {
        (face, face + way * (SHORT + 2.0), face + way * (SHORT + 2.0), way)
    };
    canvas.arrow(from, to, Pen::Thick);
    label.into_iter().for_each(|label| canvas.label(label, anchor, &ahead(side)));
}

/// A load along its member: a row of arrows beside it.
fn lengthwise(canvas: &mut Canvas, load: &SpreadLoad, [start, finish]: [Point; 2], way: Point) {
    let side = (finish - start).unit().across();
    let count = ((finish - start).length() / 6.0).round().clamp(1.0, 40.0);
    for step in 0..count as u32 {
        let middle = start + (finish - start) * ((f64::from(step) + 0.5) / count) + side * 1.8;
        canvas.arrow(middle - way * 2.3, middle + way * 2.3, Pen::Thin);
    }
    let places: &[(f64, End)] =
        if load.is_even() { &[(0.5, End::Start)] } else { &[(0.1, End::Start), (0.9, End::Finish)] };
    for (share, end) in places.iter().filter(|(_, end)| load.ends[*end].value() != 0.0) {
        canvas.label(
            Text::size(&load.ends[*end]),
            start + (finish - start) * *share + side * 2.2,
            &ahead(side),
        );
    }
}
