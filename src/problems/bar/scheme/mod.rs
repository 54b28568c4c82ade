//! The drawing of the bar: its steps, its walls, and what is written beside them.

mod loads;

use super::model::Model;
use crate::calc::{Expr, sym};
use crate::drawing::{Canvas, Pen, Point, Ruler, Stack, at, supports};
use crate::straight_bar::{Bar, Clamp, Loading};
use crate::text::{Text, t};

/// Half the thickness of the thinnest portion and of the thickest, at the most.
const THINNEST: f64 = 2.4;
const THICKEST: f64 = 6.5;
const NUMBER_RADIUS: f64 = 2.9;
/// From one line of text to the next.
const LINE: f64 = 4.6;
/// With more portions there is no room for the loads' values; and then none for every label.
const MOST_SPELLED: usize = 7;
const MOST_LABELLED: usize = 12;
const GAP: f64 = 4.0;
const WALL: f64 = 2.0;
const AXIS: f64 = 14.0;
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
    has_axis: bool,
    /// Whether the loads go by their names alone.
    is_brief: bool,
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
            has_axis: false,
            is_brief: bar.portions.len() > MOST_SPELLED,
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

    /// With the axis that the signs of the forces refer to.
    pub fn with_axis(self) -> Scheme {
        Scheme { has_axis: true, ..self }
    }

    /// An upright bar must leave them the width of the page.
    pub fn beside_three_epures(self) -> Scheme {
        if self.is_upright { Scheme { is_brief: true, ..self } } else { self.numbered() }
    }

    pub fn stack(self) -> Stack {
        let ruler = self.bar.stations.ruler();
        let is_upright = self.is_upright;
        let stack = Stack::new(ruler, t!("part-scheme"), move |canvas, ruler| self.draw(canvas, ruler));
        if is_upright { stack.upright() } else { stack }
    }

    fn draw(&self, canvas: &mut Canvas, ruler: &Ruler) {
        if self.halves.len() > MOST_LABELLED {
            canvas.crowd();
        }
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
        if self.has_axis {
            let level = canvas.drawn().max.y.max(self.free_level(0));
            let origin = at(ruler.station(0), level + 2.5);
            canvas.arrow(origin, origin + at(AXIS, 0.0), Pen::Thin);
            canvas.label(sym("x"), origin + at(AXIS, 0.0), &[at(1.0, 0.0), UNDER[0]]);
        }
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
            let area = |portion: usize| Some(Text::formula(&portions[portion].section.as_ref()?.area()?));
            self.halves[*a] == self.halves[*b]
                && portions[*a].material.name() == portions[*b].material.name()
                && area(*a) == area(*b)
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
        let is_narrow = self.is_upright && self.is_brief;
        if let Some(gap) = clamp.named_gap().filter(|_| !is_narrow) {
            let level = reach + 2.5;
            canvas.line(at(x, half), at(x, level + 1.5), Pen::Thin);
            canvas.line(at(face, reach), at(face, level + 1.5), Pen::Thin);
            canvas.line(at(x, level), at(face, level), Pen::Thin);
            canvas.arrow(at(x - outward * 5.0, level), at(x, level), Pen::Thin);
            canvas.arrow(at(face + outward * 5.0, level), at(face, level), Pen::Thin);
            let text = if self.notes.is_empty() { Text::name(&gap) } else { gap.into() };
            canvas.label(text, at(x + outward * 0.5, level + 1.5), &[at(outward, 1.0), UNDER[0]]);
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
            // What has no room beside its portion is left to the data.
            let room = ruler.station(run[run.len() - 1] + 1) - ruler.station(run[0]);
            let widest = notes.iter().map(|text| canvas.measure(text).x).fold(0.0, f64::max);
            if room + 4.0 < if self.is_upright { LINE * notes.len() as f64 + 3.0 } else { widest } {
                continue;
            }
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
