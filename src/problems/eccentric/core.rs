//! The core of the section: where the force may act for the stress to have one sign.

use std::f64::consts::TAU;

use super::field::{POLE, Stresses};
use super::figures;
use crate::calc::unit::CM;
use crate::calc::{Dim, Expr, Symbol, greatest, sym};
use crate::drawing::{Point, at};
use crate::sections::{CHORD, SMOOTH, Section, dot, rotated};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const FIGURE: Anchor = Anchor("core", 0);
/// The ends of the slanted side that is worked out.
pub const CORNERS: [&str; 2] = ["G", "H"];
/// An arc is touched at so many even angles.
const DIRECTIONS: u8 = 8;

/// A line that touches the section and does not cut it, in principal coordinates.
#[derive(Clone, Copy)]
pub struct Tangent {
    /// Of unit length, away from the section.
    pub normal: Point,
    /// Where it touches; they are one on an arc.
    pub ends: [Point; 2],
}

impl Tangent {
    fn through(from: Point, to: Point) -> Tangent {
        let clean = |ratio: f64| if ratio.abs() < 1e-6 { 0.0 } else { ratio };
        let normal = (to - from).unit().across();
        Tangent { normal: at(clean(normal.x), clean(normal.y)), ends: [from, to] }
    }

    fn distance(&self) -> f64 {
        dot(self.normal, self.ends[0])
    }

    /// What it cuts off on u and on v, unless it is parallel.
    fn intercepts(&self) -> [Option<f64>; 2] {
        [self.normal.x, self.normal.y].map(|share| (share != 0.0).then(|| self.distance() / share))
    }

    fn touches_arc(&self) -> bool {
        self.ends[0] == self.ends[1]
    }

    pub fn is_slanted_side(&self) -> bool {
        self.intercepts().iter().all(Option::is_some) && !self.touches_arc()
    }

    /// The pole for which it is the neutral line.
    pub fn pole(&self, stresses: &Stresses) -> Point {
        let (about_u, about_v) = (stresses.gyration.about_u.value(), stresses.gyration.about_v.value());
        at(about_v * self.normal.x, about_u * self.normal.y) * (-1.0 / self.distance())
    }
}

/// The tangents that are worked out: each straight side of the hull, and a few on each arc.
fn chosen(sides: &[Tangent], extent: f64) -> Vec<Tangent> {
    let neighbour = |place: usize, step: usize| sides[(place + step) % sides.len()];
    let is_smooth = |a: Tangent, b: Tangent| dot(a.normal, b.normal) > SMOOTH;
    let is_short = |side: Tangent| (side.ends[1] - side.ends[0]).length() < CHORD * extent;
    let is_chord = |place: usize| {
        let beside = [neighbour(place, 1), neighbour(place, sides.len() - 1)];
        is_short(sides[place])
            && beside.into_iter().any(|other| is_short(other) && is_smooth(sides[place], other))
    };
    let mut tangents: Vec<Tangent> =
        (0..sides.len()).filter(|place| !is_chord(*place)).map(|place| sides[place]).collect();
    for step in 0..DIRECTIONS {
        let normal = rotated(at(1.0, 0.0), TAU * f64::from(step) / f64::from(DIRECTIONS));
        let place = greatest(sides.iter().map(|side| dot(side.ends[1], normal)));
        let beside = [place, (place + 1) % sides.len()];
        let ends_arc =
            beside.iter().any(|place| is_chord(*place) && dot(sides[*place].normal, normal) > 0.9995);
        let is_new = tangents.iter().all(|tangent| dot(tangent.normal, normal) < 0.9995);
        if is_new && (ends_arc || beside.into_iter().all(is_chord)) {
            tangents.push(Tangent { normal, ends: [sides[place].ends[1]; 2] });
        }
    }
    let bearing = |tangent: &Tangent| (tangent.normal.y.atan2(tangent.normal.x) + 1e-9).rem_euclid(TAU);
    tangents.sort_by(|a, b| bearing(a).total_cmp(&bearing(b)));
    tangents
}

/// Gives the sentence for the conclusion. Each length of the working stands for `size` times as much.
pub fn work_out(sheet: &mut Sheet, stresses: &Stresses, size: f64) -> Text {
    let region = stresses.region.turned(-stresses.gyration.principal.angle.value());
    let extent = region.bounds().size().length();
    // What is less than a ten-millionth of the section is round-off.
    let tidy = |length: f64| if length.abs() < 1e-7 * extent { 0.0 } else { length };
    let hull: Vec<Point> = region.hull().into_iter().map(|point| at(tidy(point.x), tidy(point.y))).collect();
    let sides: Vec<Tangent> =
        hull.iter().zip(hull.iter().cycle().skip(1)).map(|(from, to)| Tangent::through(*from, *to)).collect();
    let tangents = chosen(&sides, extent);
    let corners: Vec<Point> = tangents.iter().map(|tangent| tangent.pole(stresses) * size).collect();
    let [u, v] = stresses.gyration.principal.letters();
    for (name, axis, pick) in [("core_x", u, at(1.0, 0.0)), ("core_y", v, at(0.0, 1.0))] {
        let values: Vec<Expr> = corners.iter().map(|corner| Expr::amount(dot(*corner, pick), CM)).collect();
        sheet.answer_list(name, sym(axis), CM, &values);
    }
    sheet.step(t!("core-step"));
    sheet.say(t!("core-how", compressive = stresses.loaded.is_compressive, figure = FIGURE));
    if let Section::Round { diameter, .. } = stresses.loaded.section.measured() {
        figures::add_core(sheet, FIGURE, stresses, &sides, &[]);
        sheet.say(t!("core-round"));
        sheet.calc(of_core("r"), 2.0 * &stresses.gyration.about_u / &diameter, diameter.unit());
    } else {
        figures::add_core(sheet, FIGURE, stresses, &sides, &tangents);
        let example = tangents.iter().position(Tangent::is_slanted_side).unwrap_or(0);
        worked(sheet, stresses, &tangents[example], example + 1);
        tabulate(sheet, stresses, &tangents);
    }
    t!("core-found", pole = sym(POLE), outside = stresses.is_crossed(), figure = FIGURE)
}

/// A coordinate of the core's edge.
fn of_core(letter: &str) -> Symbol {
    Symbol::written(&format!("{letter}_я"))
}

fn point(stresses: &Stresses, point: Point) -> Text {
    let unit = stresses.central.measure.unit(Dim::LENGTH);
    t!("point-at", x = Text::number(point.x, &unit), y = Text::number(point.y, &unit))
}

/// What a side of the hull cuts off on the axes, from its two ends.
fn slanted_intercepts(
    sheet: &mut Sheet,
    stresses: &Stresses,
    tangent: &Tangent,
    number: usize,
) -> [Option<Expr>; 2] {
    let measure = &stresses.central.measure;
    let [u, v] = stresses.gyration.principal.letters();
    let named = |end: Point, name| {
        [(u, end.x), (v, end.y)].map(|(axis, metres)| measure.length(metres).renamed(sym(axis).at(name)))
    };
    let [from, to] = [0, 1].map(|end| named(tangent.ends[end], CORNERS[end]));
    sheet.say(t!("core-slanted", number = number, first = Text::clauses(&from), second = Text::clauses(&to)));
    let ([u1, v1], [u2, v2]) = (from, to);
    let doubled = &u1 * &v2 - &u2 * &v1;
    let intercepts = [(u, &doubled / (v2 - v1)), (v, doubled / (u1 - u2))]
        .map(|(axis, formula)| Some(sheet.calc(intercept(axis, number), formula, measure.unit(Dim::LENGTH))));
    sheet.say(t!("core-corner", number = number));
    intercepts
}

fn intercept(axis: &str, number: usize) -> Symbol {
    sym("a").at(format!("{axis}{number}"))
}

fn worked(sheet: &mut Sheet, stresses: &Stresses, tangent: &Tangent, number: usize) {
    let measure = &stresses.central.measure;
    let [u, v] = stresses.gyration.principal.letters();
    let [on_u, on_v] = if tangent.is_slanted_side() {
        slanted_intercepts(sheet, stresses, tangent, number)
    } else {
        let [on_u, on_v] = tangent.intercepts();
        let named = [(u, on_u), (v, on_v)]
            .map(|(axis, metres)| Some(measure.length(metres?).renamed(intercept(axis, number))));
        let known: Vec<&Expr> = named.iter().flatten().collect();
        sheet.say(t!("core-level", number = number, count = known.len(), intercepts = Text::list(known)));
        named
    };
    for (axis, square, intercept) in
        [(u, &stresses.gyration.about_v, on_u), (v, &stresses.gyration.about_u, on_v)]
    {
        if let Some(intercept) = intercept {
            sheet.calc(of_core(axis).at(number), -(square / intercept), measure.unit(Dim::LENGTH));
        }
    }
}

fn tabulate(sheet: &mut Sheet, stresses: &Stresses, tangents: &[Tangent]) {
    let unit = stresses.central.measure.unit(Dim::LENGTH);
    let [u, v] = stresses.gyration.principal.letters();
    let mut header =
        vec![t!("core-tangent"), t!("core-touches", u = sym(u), v = sym(v), unit = Text::Unit(unit.clone()))];
    header.extend(
        [sym("a").at(u), sym("a").at(v), of_core(u), of_core(v)]
            .map(|symbol| Text::heading(symbol, unit.clone())),
    );
    let row = |(tangent, number): (&Tangent, usize)| {
        let mut ends = tangent.ends.to_vec();
        ends.dedup();
        let mut row = vec![
            format!("{number}–{number}").into(),
            Text::list(ends.into_iter().map(|end| point(stresses, end))),
        ];
        row.extend(
            tangent
                .intercepts()
                .map(|intercept| intercept.map_or("∞".into(), |metres| Text::number(metres, &unit))),
        );
        let pole = tangent.pole(stresses);
        row.extend([pole.x, pole.y].map(|metres| Text::number(metres, &unit)));
        row
    };
    let table = sheet.next_table();
    sheet.say(t!("core-tabled", table = table, curved = tangents.iter().any(Tangent::touches_arc)));
    sheet.table(table, t!("core-table"), header, tangents.iter().zip(1..).map(row).collect());
}
