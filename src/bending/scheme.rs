//! The drawing of a bent bar: its supports, its loads and its reactions.

use super::{Hold, Loads, Prop, Reactions, Solved, Spread, Structure};
use crate::calc::Expr;
use crate::drawing::{Canvas, Fill, Pen, Point, Rect, Ruler, at, loads, supports};
use crate::text::Text;

const DOWN: Point = at(0.0, 1.0);

fn on_axis(ruler: &Ruler, station: usize) -> Point {
    at(ruler.station(station), 0.0)
}

/// The way from a support to the nearer side of the sheet; an inner one counts as on the right.
fn outward(prop: &Prop) -> Point {
    at(if prop.support.station == 0 { -1.0 } else { 1.0 }, 0.0)
}

impl Structure {
    /// Each load is drawn the way that it acts, and labelled with its size.
    pub fn draw(&self, canvas: &mut Canvas, ruler: &Ruler, applied: &Loads, solved: Option<&Solved>) {
        self.draw_with(canvas, ruler, applied, &solved.map(Solved::reactions).unwrap_or_default());
    }

    /// A reaction that is not known yet is drawn in its positive direction, under its name.
    pub fn draw_with(&self, canvas: &mut Canvas, ruler: &Ruler, applied: &Loads, reactions: &Reactions) {
        let (left, right) = ruler.ends();
        canvas.polygon(Rect::around([at(left, -0.2), at(right, 0.2)]).corners(), Pen::Thick, Fill::Black);
        for (place, prop) in self.props.iter().enumerate() {
            let axis = on_axis(ruler, prop.support.station);
            let is_on_axis = prop.hold == Hold::Fixed || self.hinges.contains(&prop.support.station);
            let centre = if is_on_axis { axis } else { supports::beside(axis, DOWN) };
            draw_support(canvas, centre, prop, reactions.forces.get(place));
        }
        for (prop, moment) in
            self.clamps().zip(&reactions.moments).filter(|(_, moment)| moment.value() != 0.0)
        {
            let centre = on_axis(ruler, prop.support.station);
            loads::turning(canvas, centre, outward(prop), moment.value() > 0.0, Text::size(moment));
        }
        for hinge in &self.hinges {
            supports::hinge(canvas, on_axis(ruler, *hinge));
        }
        for (station, couple) in applied.couples.iter().filter(|(_, couple)| couple.value() != 0.0) {
            let draw = if self.prop_at(*station).is_some() { loads::couple_over } else { loads::couple };
            draw(canvas, on_axis(ruler, *station), couple.value() > 0.0, Text::size(couple));
        }
        draw_forces(canvas, ruler, applied);
        draw_spreads(canvas, ruler, applied);
    }
}

fn draw_support(canvas: &mut Canvas, centre: Point, prop: &Prop, reaction: Option<&Expr>) {
    let outward = outward(prop);
    let (name_at, depth) = match (prop.hold, &prop.compliance) {
        (Hold::Fixed, _) => (supports::wall(canvas, centre, outward, 5.5), 5.5),
        (_, Some(_)) => (supports::sprung(canvas, centre) + outward * 1.6, 15.0),
        (Hold::Pin, _) => (supports::pin(canvas, centre, DOWN) + outward * 1.6, 7.5),
        (Hold::Roller, _) => (supports::roller(canvas, centre, DOWN) + outward * 1.6, 7.5),
    };
    canvas.label(Text::point(&prop.support.name), name_at, &[outward, outward * -1.0]);
    if let Some(compliance) = &prop.compliance {
        canvas.label(compliance, centre + at(0.0, 8.5) - outward * 2.0, &[outward * -1.0]);
    }
    if let Some(settlement) = &prop.settlement {
        let top = centre + DOWN * (depth - 3.0) - outward * 6.5;
        let bottom = top + DOWN * 5.5;
        let (from, to) = if settlement.value() > 0.0 { (top, bottom) } else { (bottom, top) };
        canvas.arrow(from, to, Pen::Thin);
        canvas.label(Text::size(settlement), top.midway(bottom), &[outward * -1.0]);
    }
    if let Some(force) = reaction.filter(|force| force.value() != 0.0) {
        loads::reaction(canvas, centre + DOWN * (depth + 0.5), force.value() < 0.0, Text::size(force));
    }
}

/// Forces at one station stand one over another.
fn draw_forces(canvas: &mut Canvas, ruler: &Ruler, applied: &Loads) {
    let mut heights = vec![0.5; ruler.stations.len()];
    for (station, force) in applied.forces.iter().filter(|(_, force)| force.value() != 0.0) {
        let is_covered = applied.couples.iter().any(|(own, _)| own == station)
            || applied.spreads.iter().any(|spread| (spread.from..=spread.to).contains(station));
        let reach = if is_covered && heights[*station] < 1.0 { 5.0 } else { 0.0 };
        let tip = on_axis(ruler, *station) - DOWN * heights[*station];
        loads::force(canvas, tip, force.value() > 0.0, reach, Text::size(force));
        heights[*station] += 17.5 + reach;
    }
}

fn draw_spreads(canvas: &mut Canvas, ruler: &Ruler, applied: &Loads) {
    let sizes = applied.spreads.iter().flat_map(|spread| &spread.ends).map(|end| end.value().abs());
    let largest = sizes.fold(f64::MIN_POSITIVE, f64::max);
    for spread in &applied.spreads {
        let [start, end] = &spread.ends;
        let height = |load: &Expr| match spread.is_even() {
            true => (3.5 + 2.5 * load.value().abs() / largest).copysign(load.value()),
            false => 8.0 * load.value() / largest,
        };
        let mut labels = match spread.is_even() {
            true => vec![(clearest(applied, spread, ruler), start)],
            false => vec![(0.0, start), (1.0, end)],
        };
        labels.retain(|(_, load)| load.value() != 0.0);
        let labels = labels.into_iter().map(|(share, load)| (share, Text::size(load))).collect();
        let reach = (ruler.station(spread.from), ruler.station(spread.to));
        canvas.item(&spread.place, |canvas| {
            loads::spread_force(canvas, reach, [height(start), height(end)], labels)
        });
    }
}

/// The share of a spread load that is in the middle of its longest stretch with no other load.
fn clearest(applied: &Loads, spread: &Spread, ruler: &Ruler) -> f64 {
    let is_loaded =
        |station: usize| applied.forces.iter().chain(&applied.couples).any(|load| load.0 == station);
    let bounds =
        (spread.from..=spread.to).filter(|at| [spread.from, spread.to].contains(at) || is_loaded(*at));
    let (left, right) = (ruler.station(spread.from), ruler.station(spread.to));
    let shares: Vec<_> = bounds.map(|station| (ruler.station(station) - left) / (right - left)).collect();
    let longest = shares.windows(2).max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
    longest.map_or(0.5, |ends| (ends[0] + ends[1]) / 2.0)
}
