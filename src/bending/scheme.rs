//! The drawing of a bent bar: its supports, its loads and, once found, its reactions.

use super::{Hold, Loads, Solved, Spread, Structure};
use crate::calc::Expr;
use crate::drawing::{Canvas, Fill, Pen, Point, Rect, Ruler, at, loads, supports};
use crate::text::Text;

const DOWN: Point = at(0.0, 1.0);

impl Structure {
    /// Each load is drawn the way that it acts, and labelled with its size.
    pub fn draw(&self, canvas: &mut Canvas, ruler: &Ruler, applied: &Loads, solved: Option<&Solved>) {
        let (left, right) = ruler.ends();
        let on = |station: usize| at(ruler.station(station), 0.0);
        canvas.polygon(Rect::around([at(left, -0.2), at(right, 0.2)]).corners(), Pen::Thick, Fill::Black);
        self.draw_supports(canvas, ruler, solved);
        self.hinges.iter().for_each(|hinge| supports::hinge(canvas, on(*hinge)));
        for (station, couple) in applied.couples.iter().filter(|(_, couple)| couple.value() != 0.0) {
            loads::couple(canvas, on(*station), couple.value() > 0.0, Text::size(couple));
        }
        // Forces at one station stand one over another.
        let mut heights = vec![0.5; ruler.stations.len()];
        for (station, force) in applied.forces.iter().filter(|(_, force)| force.value() != 0.0) {
            let is_covered = applied.couples.iter().any(|(own, _)| own == station)
                || applied.spreads.iter().any(|spread| (spread.from..=spread.to).contains(station));
            let reach = if is_covered && heights[*station] < 1.0 { 5.0 } else { 0.0 };
            loads::force(
                canvas,
                on(*station) - DOWN * heights[*station],
                force.value() > 0.0,
                reach,
                Text::size(force),
            );
            heights[*station] += 17.5 + reach;
        }
        let largest = applied
            .spreads
            .iter()
            .flat_map(|spread| &spread.ends)
            .map(|end| end.value().abs())
            .fold(f64::MIN_POSITIVE, f64::max);
        for spread in &applied.spreads {
            let height = |end: &Expr| {
                if spread.is_even() {
                    (3.5 + 2.5 * end.value().abs() / largest).copysign(end.value())
                } else {
                    8.0 * end.value() / largest
                }
            };
            let free = [(clearest(applied, spread, ruler), 0)];
            let places: &[(f64, usize)] = if spread.is_even() { &free } else { &[(0.0, 0), (1.0, 1)] };
            let labels = places
                .iter()
                .filter(|(_, end)| spread.ends[*end].value() != 0.0)
                .map(|(share, end)| (*share, Text::size(&spread.ends[*end])));
            loads::spread_force(
                canvas,
                (on(spread.from).x, on(spread.to).x),
                [height(&spread.ends[0]), height(&spread.ends[1])],
                labels.collect(),
            );
        }
    }

    fn draw_supports(&self, canvas: &mut Canvas, ruler: &Ruler, solved: Option<&Solved>) {
        let mut clamps = solved.iter().flat_map(|solved| &solved.moments);
        for (place, prop) in self.props.iter().enumerate() {
            let (centre, outward) = (
                at(ruler.station(prop.support.station), 0.0),
                at(if prop.support.station == 0 { -1.0 } else { 1.0 }, 0.0),
            );
            let (beside, depth) = match (prop.hold, &prop.compliance) {
                (Hold::Fixed, _) => (supports::wall(canvas, centre, outward, 5.5), 5.5),
                (_, Some(_)) => (supports::sprung(canvas, centre), 15.0),
                (Hold::Pin, _) => (supports::pin(canvas, centre, DOWN), 7.5),
                (Hold::Roller, _) => (supports::roller(canvas, centre, DOWN), 7.5),
            };
            canvas.label(
                Text::point(&prop.support.name),
                beside + outward * if prop.hold == Hold::Fixed { 0.0 } else { 1.6 },
                &[outward, outward * -1.0],
            );
            if let Some(compliance) = &prop.compliance {
                canvas.label(compliance, centre + at(0.0, 8.5) - outward * 2.0, &[outward * -1.0]);
            }
            if let Some(force) =
                solved.map(|solved| &solved.forces[place]).filter(|force| force.value() != 0.0)
            {
                loads::reaction(
                    canvas,
                    centre + DOWN * (depth + 0.5),
                    force.value() < 0.0,
                    Text::size(force),
                );
            }
            if let Some(moment) = (prop.hold == Hold::Fixed)
                .then(|| clamps.next())
                .flatten()
                .filter(|moment| moment.value() != 0.0)
            {
                loads::turning(canvas, centre, outward, moment.value() > 0.0, Text::size(moment));
            }
        }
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
