//! Finding each label a place where it touches no line and no other label.

use std::collections::HashMap;

use super::scene::{Label, Path};
use super::{Pen, Point, Rect, Scene, at, lettering};
use crate::text::Run;

pub const ABOVE: &[Point] = &[at(0.0, -1.0), at(1.0, -1.0), at(-1.0, -1.0)];
pub const BELOW: &[Point] = &[at(0.0, 1.0), at(1.0, 1.0), at(-1.0, 1.0)];
pub const LEFT: &[Point] = &[at(-1.0, 0.0), at(-1.0, -1.0), at(-1.0, 1.0)];
pub const RIGHT: &[Point] = &[at(1.0, 0.0), at(1.0, -1.0), at(1.0, 1.0)];
pub const AROUND: &[Point] = &[
    at(1.0, -1.0),
    at(-1.0, -1.0),
    at(1.0, 1.0),
    at(-1.0, 1.0),
    at(0.0, -1.0),
    at(0.0, 1.0),
    at(1.0, 0.0),
    at(-1.0, 0.0),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// It has no leader.
    Caption,
    Label,
    /// Of a load. No other label may stand over its anchor, or it would be read as this load's.
    Tag,
}

pub struct Wish {
    pub runs: Vec<Run>,
    pub anchor: Point,
    /// Directions from the anchor, the best first.
    pub sides: Vec<Point>,
    pub role: Role,
    pub is_optional: bool,
    /// The region that it belongs to.
    pub region: Option<usize>,
}

const NEAR: [f64; 4] = [0.9, 1.6, 2.4, 3.2];
const LINE_CLEARANCE: f64 = 0.55;
const LABEL_CLEARANCE: Point = at(1.3, 0.4);
/// How far from its anchor a tag keeps the way clear, and how far it stays from a label beside it.
const STEM: f64 = 5.0;
const TAG_CLEARANCE: Point = at(3.2, 0.4);
/// How many farther places are tried for the sake of a slanted leader.
const SPARE_SPOTS: usize = 12;
const CELL: f64 = 6.0;

#[derive(Clone, Copy)]
enum Obstacle {
    Segment(Point, Point),
    /// Its frame, and how far another label stays from it.
    Label(Rect, Point),
    /// From a tag's anchor outward.
    Stem(Point, Point),
}

/// Obstacles by the squares of paper that they touch.
#[derive(Default)]
struct Grid(HashMap<(i32, i32), Vec<Obstacle>>);

fn cells(area: Rect) -> impl Iterator<Item = (i32, i32)> {
    let cell = |coordinate: f64| (coordinate / CELL).floor() as i32;
    (cell(area.min.x)..=cell(area.max.x))
        .flat_map(move |x| (cell(area.min.y)..=cell(area.max.y)).map(move |y| (x, y)))
}

impl Grid {
    fn insert(&mut self, obstacle: Obstacle) {
        let area = match obstacle {
            Obstacle::Segment(from, to) | Obstacle::Stem(from, to) => Rect::around([from, to]),
            Obstacle::Label(frame, _) => frame,
        };
        cells(area).for_each(|cell| self.0.entry(cell).or_default().push(obstacle));
    }

    fn near(&self, area: Rect) -> impl Iterator<Item = &Obstacle> {
        cells(area).filter_map(|cell| self.0.get(&cell)).flatten()
    }

    fn has_room(&self, wish: &Wish, frame: Rect) -> bool {
        let grown = |clearance: Point| Rect { min: frame.min - clearance, max: frame.max + clearance };
        let apart = grown(wish.clearance());
        !self.near(frame.grown(TAG_CLEARANCE.x)).any(|obstacle| match *obstacle {
            Obstacle::Stem(from, to) => from != wish.anchor && apart.is_crossed_by(from, to),
            Obstacle::Segment(from, to) => frame.grown(LINE_CLEARANCE).is_crossed_by(from, to),
            Obstacle::Label(other, own) => other.overlaps(apart) || other.overlaps(grown(own)),
        })
    }

    fn lets_through(&self, from: Point, to: Point) -> bool {
        let struck = |obstacle: &Obstacle| matches!(obstacle, Obstacle::Label(frame, _) if frame.grown(0.2).is_crossed_by(from, to));
        !self.near(Rect::around([from, to]).grown(0.2)).any(struck)
    }
}

/// The scene with these labels added.
pub fn place(mut scene: Scene, wishes: Vec<Wish>, margins: (f64, f64)) -> Scene {
    let mut grid = Grid::default();
    for ends in scene.paths.iter().flat_map(|path| path.points.windows(2)) {
        grid.insert(Obstacle::Segment(ends[0], ends[1]));
    }
    for tag in wishes.iter().filter(|wish| wish.role == Role::Tag) {
        grid.insert(Obstacle::Stem(tag.anchor, tag.anchor + ABOVE[0] * STEM));
    }
    for wish in wishes {
        let Some((frame, leader)) = wish.spot(&grid, margins) else { continue };
        if let Some(end) = leader {
            grid.insert(Obstacle::Segment(wish.anchor, end));
            scene.paths.push(Path { points: vec![wish.anchor, end], pen: Pen::Thin, fill: None });
        }
        grid.insert(Obstacle::Label(frame, wish.clearance()));
        if let Some((_, area)) = wish.region.and_then(|region| scene.regions.get_mut(region)) {
            *area = Rect::around([area.min, area.max, frame.min, frame.max]);
        }
        scene.labels.push(Label { runs: wish.runs, frame });
    }
    scene
}

fn is_slanted(run: Point) -> bool {
    run.x.abs().min(run.y.abs()) >= 0.3 * run.x.abs().max(run.y.abs())
}

impl Wish {
    fn clearance(&self) -> Point {
        if self.role == Role::Tag { TAG_CLEARANCE } else { LABEL_CLEARANCE }
    }

    /// The label's frame, and the end of its leader if it needs one.
    fn spot(&self, grid: &Grid, (left, right): (f64, f64)) -> Option<(Rect, Option<Point>)> {
        let size = lettering::size(&self.runs);
        let has_leader = self.role != Role::Caption;
        let frame = |side: Point, distance: f64| {
            let side = side * (1.0 / side.x.abs().max(side.y.abs()).max(1e-9));
            let centre = self.anchor + side.unit() * distance + at(side.x * size.x, side.y * size.y) * 0.5;
            Rect::centred(at(centre.x.min(right - size.x / 2.0).max(left + size.x / 2.0), centre.y), size)
        };
        let mut near = NEAR.iter().flat_map(|distance| self.sides.iter().map(|side| frame(*side, *distance)));
        let close = near.find(|frame| grid.has_room(self, *frame));
        if close.is_some() || self.is_optional {
            return close.map(|frame| (frame, None));
        }
        let best = self.sides.first().copied().unwrap_or(ABOVE[0]);
        let fan =
            [0.0, 0.35, -0.35, 0.8, -0.8, 1.6, -1.6, 4.0, -4.0].map(|slant| best + best.across() * slant);
        let fan = if has_leader { &fan[..] } else { &fan[..1] };
        let far = (3..32).flat_map(|ring| {
            self.sides.iter().chain(fan).map(move |side| frame(*side, 1.4 * f64::from(ring)))
        });
        let mut spots = far.filter(|frame| grid.has_room(self, *frame)).filter_map(|frame| {
            let end = frame.grown(0.35).nearest_to(self.anchor);
            (!has_leader || grid.lets_through(self.anchor, end)).then_some((frame, has_leader.then_some(end)))
        });
        let led = spots.next().map(|nearest| {
            // From a corner, a leader that is all but level or upright would merge with a line.
            let is_clear = |(_, end): &(Rect, Option<Point>)| {
                best.x.abs() != best.y.abs() || end.is_none_or(|end| is_slanted(end - self.anchor))
            };
            [nearest].into_iter().chain(spots.take(SPARE_SPOTS)).find(is_clear).unwrap_or(nearest)
        });
        // Hemmed in on every side: straight out, past everything.
        let out = at(0.0, if best.y > 0.0 { 1.0 } else { -1.0 });
        led.or_else(|| {
            (1..400)
                .map(|step| (frame(out, 1.5 * f64::from(step)), None))
                .find(|(frame, _)| grid.has_room(self, *frame))
        })
    }
}
