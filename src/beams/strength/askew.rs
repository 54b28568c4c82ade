//! The drawings of oblique bending. The section stands upright, and the loads' plane is inclined to it.

use std::f64::consts::{FRAC_PI_2, PI};

use super::normal::Fibres;
use crate::beams::Oblique;
use crate::calc::Expr;
use crate::drawing::{Canvas, Pen, Point, at, toward};
use crate::sections::outline::View;
use crate::sections::{Region, Section, dot};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const ROOM: Point = at(55.0, 50.0);

/// The section of a statement, with its dimensions and the loads' plane.
pub fn draw_tilted(canvas: &mut Canvas, section: &Section, tilt: &Expr) {
    let view = View::new(section, ROOM);
    view.cut(canvas);
    view.axes(canvas);
    let up = FRAC_PI_2 - tilt.value();
    let radius = draw_loads(canvas, &view, up);
    let tail = toward(up) * (radius + 6.0);
    let top = toward(FRAC_PI_2) * radius;
    view.dimensions_clear_of(
        canvas,
        &[(tail * -1.0, tail), (Point::default(), top), (top, toward(up) * radius)],
    );
    canvas.dashed(&[view.exit(Point::default(), toward(FRAC_PI_2), 6.0), toward(FRAC_PI_2) * (radius + 2.0)]);
    canvas.angle(Point::default(), radius, (up, FRAC_PI_2), Text::size(tilt));
    view.scale(canvas);
}

/// Draws the trace of the loads' plane, which points `up`. Gives a radius that is clear of the section.
fn draw_loads(canvas: &mut Canvas, view: &View, up: f64) -> f64 {
    let way = toward(up);
    let edge = view.exit(Point::default(), way, 1.0);
    let radius = edge.length().max(-view.frame().min.y) + 11.0;
    let tail = way * (radius + 6.0);
    canvas.dashed(&[view.exit(Point::default(), way * -1.0, 4.0), edge]);
    canvas.arrow(tail, edge, Pen::Thick);
    canvas.caption(t!("oblique-load-plane"), tail, &[at(way.x.signum(), 0.0), way]);
    radius
}

/// Marks β on the side away from the epure and from the letters of the axes.
fn draw_neutral_angle(canvas: &mut Canvas, view: &View, oblique: &Oblique) {
    let centre = Point::default();
    let axis = PI + oblique.principal.angle.value();
    let neutral = axis + oblique.neutral.value();
    let radius = view.frame().corners().into_iter().map(Point::length).fold(0.0, f64::max) + 3.0;
    for way in [axis, neutral].map(toward) {
        canvas.line(view.exit(centre, way, 2.0), way * (radius + 1.5), Pen::Thin);
    }
    canvas.angle(centre, radius, (axis, neutral), Text::name(&oblique.neutral));
}

pub fn write(
    sheet: &mut Sheet,
    figure: Anchor,
    section: &Section,
    region: &Region,
    oblique: &Oblique,
    fibres: &Fibres,
) {
    let Oblique { upper, lower, fall, .. } = oblique;
    let gradient =
        *fall * ((fibres.upper.value() - fibres.lower.value()) / dot(*fall, upper.point - lower.point));
    let at_centroid = fibres.upper.value() - dot(gradient, upper.point);
    // An axial force moves the neutral line off the centroid.
    let is_central = at_centroid.abs() <= 1e-6 * (fibres.upper.value() - fibres.lower.value()).abs();
    let section = section.clone();
    let region = region.clone();
    let oblique = oblique.clone();
    sheet.say(t!("oblique-shown", figure = figure));
    sheet.drawing(figure, t!("oblique-figure", place = fibres.place.clone()), move |canvas| {
        let view = View::new(&section, ROOM);
        view.cut(canvas);
        view.principal_axes(canvas, &oblique.principal);
        let up = FRAC_PI_2 + oblique.principal.angle.value() - oblique.angle.value();
        draw_loads(canvas, &view, up);
        view.normal_stresses(canvas, gradient, at_centroid, &region);
        if is_central {
            draw_neutral_angle(canvas, &view, &oblique);
        }
        for spot in [&oblique.upper, &oblique.lower] {
            view.point(canvas, Text::point(spot.name), spot.point);
        }
        view.scale(canvas);
    });
}
