//! The forces on the drawing of a bar, each the way that it acts.

use super::{MOST_LABELLED, OVER, Scheme, UNDER};
use crate::calc::Expr;
use crate::drawing::{Canvas, Pen, Ruler, at};
use crate::text::Text;

const FORCE_LENGTH: f64 = 11.0;
/// The letter of a figure's part stands to the left of this.
const MARGIN: f64 = 6.0;

impl Scheme {
    fn label_of(&self, load: &Expr) -> Text {
        if self.is_brief && load.unsigned().symbol().is_some() {
            Text::name(load.unsigned())
        } else {
            Text::size(load)
        }
    }

    pub(super) fn forces(&self, canvas: &mut Canvas, ruler: &Ruler) {
        let mut at_station = vec![Vec::new(); self.halves.len() + 1];
        for (load, is_reaction) in self
            .loading
            .applied
            .iter()
            .map(|load| (load, false))
            .chain(self.loading.reactions.iter().map(|load| (load, true)))
        {
            if load.term.value() != 0.0 {
                at_station[load.station].push((&load.term, is_reaction));
            }
        }
        for (station, forces) in at_station.iter().enumerate() {
            let is_held =
                self.wall_depth(station) > 0.0 || forces.iter().any(|(_, is_reaction)| *is_reaction);
            let mut inside = 0.0;
            for (place, (force, is_reaction)) in forces.iter().enumerate() {
                match self.outward(station).filter(|_| *is_reaction || (!is_held && place == 0)) {
                    Some(outward) => self.end_force(canvas, ruler, station, outward, force),
                    None => {
                        self.inner_force(canvas, ruler, station, inside, force);
                        inside += 1.0;
                    }
                }
            }
        }
    }

    /// Beyond an end and its wall.
    fn end_force(&self, canvas: &mut Canvas, ruler: &Ruler, station: usize, outward: f64, force: &Expr) {
        let near = at(ruler.station(station) + outward * self.wall_depth(station), 0.0);
        let room = if outward < 0.0 && !self.is_upright { near.x - MARGIN } else { FORCE_LENGTH };
        let far = near + at(outward * room.clamp(5.0, FORCE_LENGTH), 0.0);
        let (from, to) = if force.value() * outward > 0.0 { (near, far) } else { (far, near) };
        canvas.arrow(from, to, Pen::Thick);
        if self.is_upright {
            canvas.label(
                self.label_of(force),
                near.midway(far) + at(outward * 2.0, -0.8),
                &[OVER[0], UNDER[0]],
            );
        } else if canvas.measure(&self.label_of(force)).x < (far - near).length() - 1.5 {
            canvas.label(self.label_of(force), near.midway(far) - at(0.0, 0.8), &OVER);
        } else {
            let clear =
                self.half_at(station).max(4.0) + if self.wall_depth(station) > 0.0 { 3.5 } else { 0.0 };
            canvas.label(self.label_of(force), near.midway(far) - at(0.0, clear), &OVER);
        }
    }

    /// From a dot on the axis. `row` tells apart the forces of one station.
    fn inner_force(&self, canvas: &mut Canvas, ruler: &Ruler, station: usize, row: f64, force: &Expr) {
        let way = force.value().signum();
        let start = at(ruler.station(station), (1.6 * row).min(self.half_at(station)));
        let next = station.checked_add_signed(way as isize).filter(|next| *next <= self.halves.len());
        let room = next.map_or(FORCE_LENGTH, |next| 0.47 * (ruler.station(next) - start.x).abs());
        let tip = start + at(way * room.clamp(4.0, FORCE_LENGTH), 0.0);
        canvas.dot(start);
        canvas.arrow(start, tip, Pen::Thick);
        let portion = if way > 0.0 { station } else { station.saturating_sub(1) }.min(self.halves.len() - 1);
        let on_shaft = start + at(way * (0.5 * (tip - start).length()).min(4.0), 0.0);
        let leader_end = at(on_shaft.x + way * 2.0, -self.halves[portion] - 1.8);
        if self.halves.len() <= MOST_LABELLED {
            canvas.line(on_shaft, leader_end, Pen::Thin);
        }
        canvas.label(self.label_of(force), leader_end, &[OVER[0], at(way, -1.0), at(-way, -1.0)]);
    }

    /// A row of small arrows inside the portion.
    pub(super) fn spread(&self, canvas: &mut Canvas, ruler: &Ruler, portion: usize) {
        let Some([start, end]) = &self.loading.spreads[portion] else { return };
        let left = ruler.station(portion);
        let width = ruler.station(portion + 1) - left;
        let half = self.halves[portion];
        let count = (width / 6.0).floor().max(1.0);
        for step in (0..count as u32).filter(|_| width > 4.0) {
            let share = (f64::from(step) + 0.5) / count;
            let load = start.value() + (end.value() - start.value()) * share;
            let reach = at(1.9 * load.signum(), 0.0);
            for level in [-0.58 * half, 0.58 * half] {
                let middle = at(left + width * share, level);
                canvas.arrow(middle - reach, middle + reach, Pen::Thin);
            }
        }
        let labels =
            if start.value() == end.value() { vec![(0.5, start)] } else { vec![(0.15, start), (0.85, end)] };
        for (share, load) in labels.into_iter().filter(|(_, load)| load.value() != 0.0) {
            let (side, sides) =
                if self.is_spread_labelled_under(portion) { (half, &UNDER[..]) } else { (-half, &OVER[..]) };
            canvas.label(self.label_of(load), at(left + width * share, side), sides);
        }
    }
}
