//! The drawing of the bar: its steps, its walls, and its forces the way that they act.

use super::model::Model;
use crate::calc::Expr;
use crate::drawing::{Canvas, Pen, Point, Ruler, Stack, at, supports};
use crate::straight_bar::{Bar, Clamp, Loading};
use crate::text::{Text, t};

/// Half the thickness of the thinnest portion and of the thickest, at the most.
const THINNEST: f64 = 2.4;
const THICKEST: f64 = 6.5;
const FORCE_LENGTH: f64 = 11.0;
/// The letter of a figure's part stands to the left of this.
const MARGIN: f64 = 6.0;
const NUMBER_RADIUS: f64 = 2.9;
/// From one line of text to the next.
const LINE: f64 = 4.6;
const GAP: f64 = 4.0;
const WALL: f64 = 2.0;
/// Toward the side where the loads are labelled, and toward that of the sizes.
const OVER: [Point; 3] = [at(0.0, -1.0), at(1.0, -1.0), at(-1.0, -1.0)];
const UNDER: [Point; 1] = [at(0.0, 1.0)];

pub struct Scheme {
    bar: Bar,
    loading: Loading,
    is_upright: bool,
    /// Half the thickness of each portion.
    halves: Vec<f64>,
    /// For each portion, what is written beside it.
    notes: Vec<Vec<Text>>,
    is_numbered: bool,
}

/// Thicknesses go as the roots of the areas. An area that is still sought is drawn as its multiple says.
fn halves(model: &Model) -> Vec<f64> {
    let areas: Vec<Option<Expr>> = model.members.all.iter().map(|member| member.area()).collect();
    let is_open = |area: &Expr| area.has_unknowns() || area.is_symbolic();
    let thickest = |open: bool| {
        let alike = areas.iter().flatten().filter(|area| is_open(area) == open);
        alike.map(|area| area.value().abs()).fold(f64::MIN_POSITIVE, f64::max)
    };
    let [known, open] = [false, true].map(thickest);
    let share = |area: &Expr| area.value().abs() / if is_open(area) { open } else { known };
    let shares: Vec<f64> = areas.iter().map(|area| area.as_ref().map_or(1.0, share).sqrt()).collect();
    let least = shares.iter().copied().fold(1.0, f64::min);
    if least > 0.999 {
        return vec![(THINNEST + THICKEST) / 2.0; shares.len()];
    }
    // Sections that differ much are drawn closer than they are, and those that differ little, further apart.
    let thinnest = (THICKEST * least).clamp(THINNEST, THICKEST - 1.5);
    shares.iter().map(|share| thinnest + (THICKEST - thinnest) * (share - least) / (1.0 - least)).collect()
}

impl Scheme {
    /// `bar` has the clamps that are to be drawn.
    pub fn new(model: &Model, bar: &Bar, loading: &Loading) -> Scheme {
        Scheme {
            bar: bar.clone(),
            loading: loading.clone(),
            is_upright: model.has_weight,
            halves: halves(model),
            notes: Vec::new(),
            is_numbered: false,
        }
    }

    /// With each portion's sizes, material and heat beside it.
    pub fn with_sizes(self, model: &Model) -> Scheme {
        Scheme { notes: model.members.notes(), ..self }
    }

    /// With each portion's number beside it.
    pub fn numbered(self) -> Scheme {
        Scheme { is_numbered: self.halves.len() > 1, ..self }
    }

    pub fn stack(self) -> Stack {
        let ruler = self.bar.stations.ruler();
        let is_upright = self.is_upright;
        let stack = Stack::new(ruler, t!("part-scheme"), move |canvas, ruler| self.draw(canvas, ruler));
        if is_upright { stack.upright() } else { stack }
    }

    fn draw(&self, canvas: &mut Canvas, ruler: &Ruler) {
        self.body(canvas, ruler);
        for clamp in &self.bar.clamps {
            self.wall(canvas, ruler, clamp);
        }
        self.forces(canvas, ruler);
        for portion in 0..self.halves.len() {
            self.spread(canvas, ruler, portion);
        }
        self.write_notes(canvas, ruler);
        self.write_numbers(canvas, ruler);
    }

    /// Half the thickness at a station.
    fn half_at(&self, station: usize) -> f64 {
        let beside = &self.halves[station.saturating_sub(1)..self.halves.len().min(station + 1)];
        beside.iter().copied().fold(0.0, f64::max)
    }

    /// At an end of the bar, the way out of it.
    fn outward(&self, station: usize) -> Option<f64> {
        match station {
            0 => Some(-1.0),
            _ => (station == self.halves.len()).then_some(1.0),
        }
    }

    fn body(&self, canvas: &mut Canvas, ruler: &Ruler) {
        let portions = &self.bar.portions;
        let all: Vec<usize> = (0..portions.len()).collect();
        let is_one_piece = |a: &usize, b: &usize| {
            self.halves[*a] == self.halves[*b] && portions[*a].material.name() == portions[*b].material.name()
        };
        for piece in all.chunk_by(is_one_piece) {
            let half = self.halves[piece[0]];
            canvas.block(
                at(ruler.station(piece[0]), -half),
                at(ruler.station(piece[piece.len() - 1] + 1), half),
            );
        }
        let (left, right) = ruler.ends();
        let is_plain = self.loading.spreads.iter().all(Option::is_none);
        if is_plain {
            canvas.centre_line(at(left - 2.0, 0.0), at(right + 2.0, 0.0));
        }
    }

    /// How far from an end its wall reaches.
    fn wall_depth(&self, station: usize) -> f64 {
        match self.bar.clamps.iter().find(|clamp| clamp.support.station == station) {
            Some(Clamp { gap: Some(_), .. }) => GAP + WALL,
            Some(_) => WALL,
            None => 0.0,
        }
    }

    fn wall(&self, canvas: &mut Canvas, ruler: &Ruler, clamp: &Clamp) {
        let station = clamp.support.station;
        let x = ruler.station(station);
        let half = self.half_at(station);
        // The chain of dimensions names lettered stations.
        let name = if self.bar.stations.is_lettered() { "".into() } else { Text::point(&clamp.support.name) };
        let Some(outward) = self.outward(station) else {
            for side in [at(0.0, -1.0), at(0.0, 1.0)] {
                supports::ground(canvas, at(x, 0.0) + side * half, side, 3.0);
            }
            return canvas.label(name, at(x, half + WALL), &UNDER);
        };
        let face = x + outward * if clamp.gap.is_some() { GAP } else { 0.0 };
        let reach = half.max(4.0) + 3.5;
        supports::ground(canvas, at(face, 0.0), at(outward, 0.0), reach);
        canvas.label(name, at(face + outward * WALL, reach - 2.0), &[at(outward, 0.0), at(outward, 1.0)]);
        if let Some(gap) = clamp.named_gap() {
            let level = reach + 2.5;
            canvas.line(at(x, half), at(x, level + 1.5), Pen::Thin);
            canvas.line(at(face, reach), at(face, level + 1.5), Pen::Thin);
            canvas.line(at(x, level), at(face, level), Pen::Thin);
            canvas.arrow(at(x - outward * 5.0, level), at(x, level), Pen::Thin);
            canvas.arrow(at(face + outward * 5.0, level), at(face, level), Pen::Thin);
            let text = if self.notes.is_empty() { Text::name(&gap) } else { gap.into() };
            canvas.label(text, at((x + face) / 2.0, level + 1.5), &[UNDER[0], at(outward, 1.0)]);
        }
    }

    fn forces(&self, canvas: &mut Canvas, ruler: &Ruler) {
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
            canvas.label(Text::size(force), near.midway(far) + at(outward * 2.0, -0.8), &[OVER[0], UNDER[0]]);
        } else if canvas.measure(&Text::size(force)).x < (far - near).length() - 1.5 {
            canvas.label(Text::size(force), near.midway(far) - at(0.0, 0.8), &OVER);
        } else {
            let clear =
                self.half_at(station).max(4.0) + if self.wall_depth(station) > 0.0 { 3.5 } else { 0.0 };
            canvas.label(Text::size(force), near.midway(far) - at(0.0, clear), &OVER);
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
        canvas.line(on_shaft, leader_end, Pen::Thin);
        canvas.label(Text::size(force), leader_end, &[OVER[0], at(way, -1.0), at(-way, -1.0)]);
    }

    /// A row of small arrows inside the portion.
    fn spread(&self, canvas: &mut Canvas, ruler: &Ruler, portion: usize) {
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
            canvas.label(Text::size(load), at(left + width * share, side), sides);
        }
    }

    /// Over a level bar, a spread load's label would be taken for that of a force beside it.
    fn is_spread_labelled_under(&self, portion: usize) -> bool {
        !self.is_upright && self.loading.spreads[portion].is_some()
    }

    /// How far from the axis the free room under a portion begins.
    fn free_level(&self, portion: usize) -> f64 {
        self.halves[portion] + if self.is_spread_labelled_under(portion) { LINE + 0.4 } else { 0.0 }
    }

    fn write_numbers(&self, canvas: &mut Canvas, ruler: &Ruler) {
        let width = |portion: usize| ruler.station(portion + 1) - ruler.station(portion);
        let is_roomy = self.halves.len() < 10
            && (0..self.halves.len()).all(|portion| width(portion) > 2.0 * NUMBER_RADIUS + 0.5);
        let level = (0..self.halves.len()).map(|portion| self.free_level(portion)).fold(0.0, f64::max);
        for portion in (0..self.halves.len()).filter(|_| self.is_numbered && is_roomy) {
            let centre = at(ruler.station(portion) + width(portion) / 2.0, level + NUMBER_RADIUS + 1.0);
            canvas.circle(centre, NUMBER_RADIUS, Pen::Thin, None);
            canvas.caption(portion + 1, centre, &[at(0.0, 0.0)]);
        }
    }

    fn write_notes(&self, canvas: &mut Canvas, ruler: &Ruler) {
        let all: Vec<usize> = (0..self.notes.len()).collect();
        for run in all.chunk_by(|a, b| self.notes[*a] == self.notes[*b]) {
            // In the middle of a portion, clear of the stations' lines.
            let portion = run[run.len() / 2];
            let middle = (ruler.station(portion) + ruler.station(portion + 1)) / 2.0;
            let notes = &self.notes[portion];
            for (line, text) in notes.iter().enumerate() {
                let shift = match self.is_upright {
                    true => at(LINE * (line as f64 - (notes.len() - 1) as f64 / 2.0), 0.0),
                    false => at(0.0, LINE * line as f64),
                };
                canvas.label(text.clone(), at(middle, self.free_level(portion)) + shift, &UNDER);
            }
        }
    }
}
