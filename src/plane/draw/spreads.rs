//! Spread loads: rows of arrows that stand on their members.

use super::arrows::{RADIUS, ahead};
use super::sketch::Drawn;
use super::{as_item, cosine, flipped};
use crate::drawing::{Canvas, Pen, Point};
use crate::plane::{End, Release, SpreadLoad};
use crate::text::Text;

/// The height of the greatest spread load, and the step between its arrows.
const SPREAD: f64 = 5.5;
const PITCH: f64 = 3.4;

impl Drawn<'_> {
    pub(super) fn spread(&mut self, canvas: &mut Canvas, place: usize) {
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
            let shares = (0..=count as u32).map(|step| f64::from(step) / count);
            for share in shares.filter(|share| !self.is_near_pair(self.on(load.member, *share))) {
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

    /// Whether the arrows of a cut or a hinge take this place, so that a spread load must leave it clear.
    fn is_near_pair(&self, point: Point) -> bool {
        self.sketch.arrows.iter().any(|arrow| {
            let Release::Inner { member, share, .. } = arrow.release else { return false };
            let gap = if self.cut_of(member) == Some(share) { self.gap(member) } else { 0.0 };
            let middle =
                self.on(member, share) + flipped(self.system.axis(member)) * (gap * (1.0 - 2.0 * share));
            (point - middle).length() < gap + RADIUS + 1.2
        })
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
