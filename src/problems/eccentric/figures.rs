//! The section with the force's pole, with the epure of its stresses, and with its core.

use super::Loaded;
use super::core::{CORNERS, Tangent};
use super::field::{POLE, Stresses};
use crate::calc::{Expr, sym};
use crate::drawing::{Canvas, Fill, Pen, Point, Rect, at};
use crate::sections::outline::{self, View};
use crate::sections::rays::{Ray, name_rays};
use crate::sections::rotated;
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

const STRESSES: Anchor = Anchor("stresses", 0);
/// Each leaves room for its dimensions, its epure or its tangents.
const GIVEN_ROOM: Point = at(95.0, 75.0);
const STRESS_ROOM: Point = at(80.0, 70.0);
const CORE_ROOM: Point = at(120.0, 100.0);
/// More tangents than this are left to the table.
const MOST_TANGENTS: usize = 12;

/// Where the pole is drawn beside a section of these bounds: nearer than it is, if the section would
/// otherwise shrink to nothing.
fn within_reach(pole: Point, bounds: Rect) -> Point {
    bounds.grown(0.8 * bounds.size().length()).nearest_to(pole)
}

/// The pole of a solved problem, if it can be drawn to scale.
fn shown_pole(loaded: &Loaded) -> Option<Point> {
    Some(loaded.pole()).filter(|pole| within_reach(*pole, outline::bounds(&loaded.section)) == *pole)
}

/// A force seen along its line: a cross if it goes into the paper, else a dot.
fn draw_pole(canvas: &mut Canvas, view: &View, loaded: &Loaded, pole: Point) {
    let centre = view.placed(pole);
    canvas.circle(centre, 1.7, Pen::Thick, Some(Fill::White));
    if loaded.is_compressive {
        for arm in [at(1.2, 1.2), at(1.2, -1.2)] {
            canvas.line(centre - arm, centre + arm, Pen::Thick);
        }
    } else {
        canvas.dot(centre);
    }
    view.name(canvas, sym(POLE), centre);
}

pub fn add_given(sheet: &mut Sheet, anchor: Anchor, loaded: Loaded) {
    outline::add_fitted(sheet, anchor, t!("eccentric-figure-given"), GIVEN_ROOM, move |canvas, room| {
        given(canvas, &loaded, room)
    });
}

fn given(canvas: &mut Canvas, loaded: &Loaded, room: Point) {
    let likely = loaded
        .section
        .likely_value()
        .map_or(loaded.clone(), |(unknown, value)| loaded.with(&unknown, &value));
    let bounds = outline::bounds(&likely.section.sketched());
    let coordinate = |typed: &Expr, size: f64| {
        if typed.has_unknowns() { (0.3 * size).copysign(typed.value()) } else { typed.value() }
    };
    let pole = within_reach(
        at(coordinate(&likely.x, bounds.size().x), coordinate(&likely.y, bounds.size().y)),
        bounds,
    );
    let view = View::around(&loaded.section, &[pole], room);
    view.cut(canvas);
    view.task_axes(canvas);
    view.dimensions_with(canvas, pole, [&loaded.x, &loaded.y]);
    draw_pole(canvas, &view, loaded, pole);
    if pole == loaded.pole() {
        view.scale(canvas);
    }
}

/// Where the neutral line meets the principal axes, in central coordinates.
fn intercepts(stresses: &Stresses) -> Vec<(Text, Point)> {
    let angle = stresses.gyration.principal.angle.value();
    let marked = |(intercept, way): (&Option<Expr>, Point)| {
        intercept.as_ref().map(|intercept| (Text::name(intercept), rotated(way * intercept.value(), angle)))
    };
    stresses.intercepts.iter().zip([at(1.0, 0.0), at(0.0, 1.0)]).filter_map(marked).collect()
}

/// `mean` is the stress at the centroid.
pub fn add_stresses(sheet: &mut Sheet, stresses: &Stresses, mean: f64) {
    if stresses.is_central() {
        return;
    }
    let loaded = stresses.loaded.clone();
    let principal = stresses.gyration.principal.clone();
    let gradient = stresses.gradient() * mean;
    let region = stresses.region.clone();
    let points: Vec<_> = stresses.extremes.iter().map(|extreme| (extreme.name, extreme.point)).collect();
    let centre = loaded.section.centre();
    let bounds = outline::bounds(&loaded.section);
    let reach = bounds.grown(0.2 * bounds.size().length());
    let mut intercepts = intercepts(stresses);
    intercepts.retain(|(_, point)| reach.nearest_to(centre + *point) == centre + *point);
    sheet.say(t!("eccentric-epure", figure = STRESSES));
    outline::add_fitted(
        sheet,
        STRESSES,
        t!("eccentric-figure-stresses"),
        STRESS_ROOM,
        move |canvas, room| {
            let pole = shown_pole(&loaded);
            let marked: Vec<Point> =
                intercepts.iter().map(|(_, point)| centre + *point).chain(pole).collect();
            let view = View::around(&loaded.section, &marked, room);
            view.contours(canvas);
            view.principal_axes(canvas, &principal);
            view.normal_stresses(canvas, gradient, mean, &region);
            for (name, point) in &points {
                view.point(canvas, sym(name), *point);
            }
            for (name, point) in &intercepts {
                view.point(canvas, name.clone(), *point);
            }
            view.point(canvas, sym("C"), Point::default());
            if let Some(pole) = pole {
                draw_pole(canvas, &view, &loaded, pole);
            }
            view.scale(canvas);
        },
    );
    sheet.shows(Subject::Epures);
}

/// `sides` are all those of the hull, and `tangents` those that the report numbers.
pub fn add_core(
    sheet: &mut Sheet,
    anchor: Anchor,
    stresses: &Stresses,
    sides: &[Tangent],
    tangents: &[Tangent],
) {
    let loaded = stresses.loaded.clone();
    let principal = stresses.gyration.principal.clone();
    let central = {
        let angle = principal.angle.value();
        move |point| rotated(point, angle)
    };
    let edge: Vec<Point> = sides.iter().map(|side| central(side.pole(stresses))).collect();
    let example = tangents.iter().find(|tangent| tangent.is_slanted_side()).copied();
    let numbered = tangents.iter().filter(|_| tangents.len() <= MOST_TANGENTS);
    let numbered: Vec<_> = numbered.map(|tangent| (*tangent, central(tangent.pole(stresses)))).collect();
    outline::add_fitted(sheet, anchor, t!("core-figure"), CORE_ROOM, move |canvas, room| {
        let view = View::new(&loaded.section, room);
        view.contours(canvas);
        view.principal_axes(canvas, &principal);
        canvas.cut(&[outline::thinned(&edge).into_iter().map(|point| view.paper(point)).collect()], 45.0);
        let halves = |((tangent, _), number): (&(Tangent, Point), usize)| {
            let way = view.paper(central(tangent.normal)).unit().across();
            let [from, to] = tangent.ends.map(|end| view.paper(central(end)));
            let run = if from == to { 13.0 } else { 8.0 };
            [from - way * run, to + way * run].map(|tip| Ray {
                from: from.midway(to),
                tip,
                name: number.into(),
            })
        };
        let rays: Vec<Ray> = numbered.iter().zip(1..).flat_map(halves).collect();
        for (ray, tip) in rays.iter().zip(name_rays(canvas, &rays)) {
            canvas.line(ray.from, tip, Pen::Thin);
        }
        for ((_, corner), number) in numbered.iter().zip(1_usize..) {
            view.point(canvas, number, *corner);
        }
        for (name, end) in CORNERS.into_iter().zip(example.iter().flat_map(|side| side.ends)) {
            view.point(canvas, sym(name), central(end));
        }
        let pole = view.placed(loaded.pole());
        if view.frame().grown(0.1).nearest_to(pole) == pole {
            draw_pole(canvas, &view, &loaded, loaded.pole());
        }
        view.scale(canvas);
    });
    sheet.shows(Subject::Epures);
}
