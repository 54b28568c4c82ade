//! Plans of velocities and of accelerations: two chains of vectors from one pole to one point.

use crate::calc::unit::{Base, MM};
use crate::calc::{Expr, Unit, sym};
use crate::drawing::{AROUND, Canvas, Pen, Point, Rect, Scene, at, letter, round_step, toward};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

/// The greatest side of a plan, in millimetres.
const SIZE: f64 = 72.0;

/// What a plan is of.
#[derive(Clone, Copy, PartialEq)]
pub enum Rate {
    Speed,
    Acceleration,
}

/// Its ends are in its own units.
struct Vector {
    value: Expr,
    start: Point,
    end: Point,
    /// One that is zero, or that repeats another, is only in the table.
    is_drawn: bool,
}

/// A signed value, and the direction in which it is positive.
type Leg<'a> = (&'a Expr, f64);

/// Where a chain from the pole ends.
fn end_of(chain: &[Leg]) -> Point {
    chain
        .iter()
        .fold(at(0.0, 0.0), |reached, (value, direction)| reached + toward(*direction) * value.value())
}

pub struct Plan {
    vectors: Vec<Vector>,
    /// The points that have names.
    points: Vec<(&'static str, Point)>,
    /// The value of one millimetre.
    scale: f64,
}

impl Plan {
    /// `end` names the point where the chains meet.
    pub fn new(first: &[Leg], second: &[Leg], end: &'static str) -> Plan {
        let mut vectors = Vec::new();
        for chain in [second, first] {
            vectors.extend(chain.iter().enumerate().map(|(place, (value, _))| Vector {
                value: (*value).clone(),
                start: end_of(&chain[..place]),
                end: end_of(&chain[..=place]),
                is_drawn: value.value() != 0.0,
            }));
        }
        let size = Rect::around(vectors.iter().flat_map(|Vector { start, end, .. }| [*start, *end])).size();
        let least = size.x.max(size.y) / SIZE;
        // Halfway steps keep a plan from shrinking to under half of its room.
        let scale = [round_step(least), round_step(least / 2.5) * 2.5, round_step(least / 4.0) * 4.0]
            .into_iter()
            .fold(f64::INFINITY, f64::min);
        Plan { vectors, points: vec![(end, end_of(first))], scale }
    }

    /// Names the point where this beginning of a chain ends.
    pub fn through(mut self, name: &'static str, legs: &[Leg]) -> Plan {
        self.points.push((name, end_of(legs)));
        self
    }

    /// Adds the vector that closes this beginning of a chain.
    pub fn with_sum(mut self, value: Expr, legs: &[Leg]) -> Plan {
        let is_drawn = legs.iter().all(|(part, _)| part.value() != 0.0);
        self.vectors.push(Vector { value, start: at(0.0, 0.0), end: end_of(legs), is_drawn });
        self
    }

    fn scale(&self, rate: Rate) -> Text {
        let (symbol, power) = match rate {
            Rate::Speed => (sym("μ_v"), -1),
            Rate::Acceleration => (sym("μ_a"), -2),
        };
        let unit = Unit::of(&[(Base::Metre, 1), (Base::Second, power), (Base::Millimetre, -1)]);
        Expr::named(symbol, self.scale * unit.factor(), unit).into()
    }

    fn draw(&self, canvas: &mut Canvas, rate: Rate, part: usize) {
        // Plans stand side by side on one level, wherever their poles are.
        let bottom = self.vectors.iter().map(|vector| vector.end.y).fold(0.0, f64::max);
        let paper = |point: Point| (point - at(0.0, bottom)) * (1.0 / self.scale);
        let pole = paper(at(0.0, 0.0));
        let points: Vec<_> =
            self.vectors.iter().flat_map(|Vector { start, end, .. }| [paper(*start), paper(*end)]).collect();
        let middle =
            points.iter().fold(at(0.0, 0.0), |sum, point| sum + *point) * (1.0 / points.len() as f64);
        let outward = |point: Point| [&[(point - middle).unit()], AROUND].concat();
        for Vector { value, start, end, .. } in self.vectors.iter().filter(|vector| vector.is_drawn) {
            let [start, end] = [*start, *end].map(paper);
            let centre = start.midway(end);
            let side = (end - start).unit().across();
            let side = if side.x * (centre - middle).x + side.y * (centre - middle).y < 0.0 {
                side * -1.0
            } else {
                side
            };
            canvas.arrow(start, end, if (end - start).length() > 5.0 { Pen::Thick } else { Pen::Thin });
            canvas.label(Text::name(value), centre, &[side, side * -1.0]);
        }
        canvas.dot(pole);
        canvas.label(sym(if rate == Rate::Speed { "p_v" } else { "p_a" }), pole, &outward(pole));
        for (name, point) in &self.points {
            canvas.label(sym(name), paper(*point), &outward(paper(*point)));
        }
        let frame = Rect::around(points);
        canvas.caption(
            Text::sentences([format!("{})", letter(part)).into(), self.scale(rate)]),
            at(frame.min.midway(frame.max).x, frame.max.y + 9.0),
            &[at(0.0, 1.0)],
        );
    }
}

/// Adds the plans of the two groups, and a table of their vectors' lengths.
pub fn add(sheet: &mut Sheet, figure: Anchor, rate: Rate, plans: [Plan; 2]) {
    let is_speed = rate == Rate::Speed;
    let table = sheet.next_table();
    sheet.say(t!("contactor-plans", speed = is_speed, figure = figure, table = table));
    let mut rows = Vec::new();
    for plan in &plans {
        let unit = plan.vectors.first().map_or(MM, |Vector { value, .. }| value.unit());
        let row = |head: Text, cell: &dyn Fn(&Expr) -> Text| {
            [head]
                .into_iter()
                .chain(plan.vectors.iter().map(|Vector { value, .. }| cell(value)))
                .collect::<Vec<_>>()
        };
        rows.push(row(t!("contactor-vector"), &Text::name));
        rows.push(row(Text::list([t!("contactor-modulus"), Text::Unit(unit.clone())]), &|value| {
            Text::number(value.value().abs(), &unit)
        }));
        rows.push(row(Text::list([t!("contactor-on-plan"), Text::Unit(MM)]), &|value| {
            Text::number((10.0 * value.value().abs() / plan.scale).round() / 1e4, &MM)
        }));
    }
    sheet.figure(figure, t!("contactor-figure-plans", speed = is_speed), move |voice| {
        Scene::tiled(
            plans
                .iter()
                .enumerate()
                .map(|(part, plan)| Canvas::scene(voice, |canvas| plan.draw(canvas, rate, part))),
        )
    });
    sheet.table(table, t!("contactor-table-plans", speed = is_speed), Vec::new(), rows);
}
