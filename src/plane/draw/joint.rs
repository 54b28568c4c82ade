//! A joint cut out of the system, with all that acts on it.

use super::arrows::{ahead, turn};
use super::room::{ENDLESS, Room};
use super::{cosine, flipped};
use crate::calc::Expr;
use crate::drawing::{Canvas, Pen, Point, at, supports};
use crate::plane::{Action, Joint, System, Way};
use crate::text::Text;

const CENTRE: Point = at(0.0, 0.0);
/// Distances from the joint: the cut, and the signs of Q, M and N beyond it.
const STUB: f64 = 12.0;
const SHEAR: f64 = 13.6;
const MOMENT: f64 = 18.0;
const NORMAL: f64 = 20.0;
const LENGTH: f64 = 8.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Lettering {
    /// Each force in its positive direction, under its symbol.
    Symbols,
    /// Each force the way that it acts, with its size.
    Values,
}

impl Lettering {
    /// The label, and whether the force is drawn against its way; `None` if it is not drawn.
    fn of(self, size: &Expr) -> Option<(Text, bool)> {
        match self {
            Lettering::Symbols => Some((Text::name(size.unsigned()), size.has_minus())),
            Lettering::Values => (size.value() != 0.0)
                .then(|| (Text::Amount(size.value().abs(), size.unit()), size.value() < 0.0)),
        }
    }
}

impl Joint {
    pub fn draw(&self, canvas: &mut Canvas, system: &System, lettering: Lettering) {
        let mut room = Room::new(vec![CENTRE]);
        for (member, end) in system.ends_at(self.node) {
            let way = flipped(system.inward(member, end));
            let is_rod = system.members[member].is_rod;
            canvas.line(CENTRE, way * if system.is_truss() { STUB / 2.0 } else { STUB }, Pen::Thick);
            room.take(0, way, ENDLESS);
            let own: Vec<&Action> =
                self.inner.iter().filter(|own| own.0 == member).map(|own| &own.2).collect();
            let start = match (system.is_truss(), is_rod) {
                (true, _) => STUB / 2.0 + 1.0,
                (_, true) => SHEAR,
                _ if own.iter().any(|own| own.way == Way::Couple && own.size.value() != 0.0) => NORMAL,
                _ => SHEAR + 1.5,
            };
            own.into_iter().for_each(|action| on_cut(canvas, action, way, start, lettering));
        }
        let mut outer: Vec<&Action> = self.outer.iter().collect();
        outer.sort_by_key(|action| action.way == Way::Couple);
        outer.into_iter().for_each(|action| on_joint(canvas, &mut room, action, lettering));
        if system.rigid_ends_at(self.node).next().is_none() {
            supports::hinge(canvas, CENTRE);
        }
        canvas.label(system.node_name(self.node), CENTRE, &room.gaps(0));
    }
}

/// A force of the member that lies toward `way`; its normal force begins at `start`.
fn on_cut(canvas: &mut Canvas, action: &Action, way: Point, start: f64, lettering: Lettering) {
    let Some((label, is_reversed)) = lettering.of(&action.size) else { return };
    let Way::Force(own) = action.way else {
        let tail = turn(canvas, way * (MOMENT - 6.0), way * 6.0, 0.9, !is_reversed);
        let side = way.across() * cosine(way.across(), tail).signum();
        return canvas.label(label, tail, &[side, side + way, side - way]);
    };
    let own = flipped(own) * if is_reversed { -1.0 } else { 1.0 };
    if cosine(own, way).abs() > 0.5 {
        let [near, far] = [start, start + LENGTH].map(|distance| way * distance);
        let (from, to) = if cosine(own, way) > 0.0 { (near, far) } else { (far, near) };
        canvas.arrow(from, to, Pen::Thick);
        let is_level = way.y.abs() < 0.1 && lettering == Lettering::Values;
        let beside = [at(0.0, -1.0), at(0.0, 1.0), at(way.x, -1.0), at(way.x, 1.0), way];
        canvas.label(label, far, &if is_level { beside } else { ahead(way) });
    } else {
        let tip = way * SHEAR + own * 6.0;
        canvas.arrow(way * SHEAR - own * 2.5, tip, Pen::Thick);
        canvas.label(label, tip, &[own, own + way, own - way, way, way * -1.0]);
    }
}

fn on_joint(canvas: &mut Canvas, room: &mut Room, action: &Action, lettering: Lettering) {
    let Some((label, is_reversed)) = lettering.of(&action.size) else { return };
    let Way::Force(way) = action.way else {
        let middle = room.widest_gap(0);
        turn(canvas, CENTRE, middle * 4.5, 1.3, !is_reversed);
        return canvas.label(label, middle * 4.5, &ahead(middle));
    };
    let way = flipped(way) * if is_reversed { -1.0 } else { 1.0 };
    let [behind, before] = [way * -1.0, way].map(|side| room.taken(0, side));
    let (side, taken) = if before < behind { (way, before) } else { (way * -1.0, behind) };
    let (aside, start, length) = match taken {
        ENDLESS => (room.widest_gap(0) * 2.4, 0.0, LENGTH - 1.0),
        _ => (CENTRE, taken + 1.0, LENGTH + 3.0),
    };
    let [near, far] = [start, start + length].map(|distance| aside + side * distance);
    let (from, to) = if before < behind { (near, far) } else { (far, near) };
    canvas.arrow(from, to, Pen::Thick);
    canvas.label(label, far, &ahead(if taken == ENDLESS { aside.unit() } else { side }));
    room.take(0, side, start + length + 5.0);
}
