//! The diagram of displacements.

use super::freedom::{Freedom, Motion};
use super::geometry;
use super::picture::{Picture, sides, way};
use super::system::System;
use crate::calc::sym;
use crate::drawing::{Canvas, Pen, Point, Rect, at, supports};
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

/// The length of a rod, and that of the greatest displacement.
const STUB: f64 = 20.0;
const AMPLITUDE: f64 = 25.0;

/// The beam before and after a motion, much enlarged, with what each rod is stretched by.
pub fn add(sheet: &mut Sheet, anchor: Anchor, system: &System, freedom: &Freedom, motion: Motion) {
    let picture = Picture::sketch(system);
    let shifts: Vec<Point> =
        system.stations().x.iter().map(|x| at(motion.x, freedom.sag(motion, *x))).collect();
    // Only the equations of compatibility name the parts of the motion.
    let is_explained = freedom.degree() > 0;
    let enlargement = AMPLITUDE / shifts.iter().map(|shift| shift.length()).fold(f64::MIN_POSITIVE, f64::max);
    let shifts: Vec<Point> = shifts.into_iter().map(|shift| shift * enlargement).collect();
    sheet.drawing(anchor, t!("rods-figure-displacements"), move |canvas| {
        let last = shifts.len() - 1;
        if picture.is_crowded() {
            canvas.crowd();
        }
        picture.bare_beam(canvas);
        picture.pin(canvas);
        canvas.dashed(&[picture.on_beam(0) + shifts[0], picture.on_beam(last) + shifts[last]]);
        picture.names(canvas, |station| if shifts[station].y < 0.0 { 1.0 } else { -1.0 });
        for (place, rod) in picture.system.rods.iter().enumerate() {
            draw_stretch(canvas, &picture, place, shifts[rod.station]);
        }
        draw_shifts(canvas, &picture, &shifts, is_explained);
        let rods = picture.system.rods.iter().map(|rod| way(rod).y * (STUB + AMPLITUDE / 2.0));
        let lowest = Rect::around(shifts.iter().copied()).max.y.max(rods.fold(4.0, f64::max));
        let has_rod = |station: usize| picture.system.rods.iter().any(|rod| rod.station == station);
        picture.chain(canvas, lowest + 12.0, has_rod, None);
    });
    sheet.shows(Subject::Scheme);
}

/// A stub of the rod, and the projection of its point's shift on its axis.
fn draw_stretch(canvas: &mut Canvas, picture: &Picture, place: usize, shift: Point) {
    let rod = &picture.system.rods[place];
    let joint = picture.on_beam(rod.station);
    let stretch = -(shift.x * way(rod).x + shift.y * way(rod).y);
    let foot = joint - way(rod) * stretch;
    let far = joint + way(rod) * (STUB.max(8.0 - stretch));
    canvas.line(joint, far, Pen::Thin);
    canvas.line(joint, foot, Pen::Thick);
    supports::hinge(canvas, joint);
    if !picture.is_labelled() {
        return;
    }
    canvas.label(place + 1, far, &[way(rod), sides(rod)[0]]);
    let aside = joint + shift - foot;
    if aside.length() > 0.5 {
        canvas.line(foot, joint + shift, Pen::Thin);
        let [back, out] = [(joint - foot).unit(), aside.unit()].map(|unit| unit * 1.6);
        if stretch.abs() > 3.0 && aside.length() > 3.0 {
            canvas.polyline(vec![foot + back, foot + back + out, foot + out], Pen::Thin);
        }
    }
    if let Some(slope) = &rod.slope {
        picture.slope(canvas, rod, Text::name(slope));
    }
    if stretch.abs() > 0.5 {
        let text = Text::formula(&geometry::stretch(&picture.system, place).negated_if(stretch < 0.0));
        // An upright rod is stretched by all that its point moves.
        let sag = Text::formula(&geometry::sag(&picture.system, rod.station).negated_if(shift.y < 0.0));
        let text = if aside.length() > 0.5 || picture.is_crowded() { text } else { Text::equal([sag, text]) };
        let side = if aside.length() > 0.5 { aside.unit() * -1.0 } else { at(1.0, 0.0) };
        let middle = joint + (foot - joint) * 0.6;
        // A leader toward the beam would cross it.
        let level = at(side.x.signum(), 0.0);
        let sides =
            if side.y * middle.y < 0.0 { [at(0.0, middle.y.signum()), level] } else { [side, side * -1.0] };
        canvas.label(text, middle, &sides);
    }
}

/// The new places of the rods' points, and their shifts.
fn draw_shifts(canvas: &mut Canvas, picture: &Picture, shifts: &[Point], is_explained: bool) {
    let system = &picture.system;
    for rods in system.rods.chunk_by(|a, b| a.station == b.station).filter(|_| picture.is_labelled()) {
        let station = rods[0].station;
        let joint = picture.on_beam(station);
        let shift = shifts[station];
        if shift.length() < 0.5 {
            continue;
        }
        canvas.line(joint, joint + shift, Pen::Thin);
        canvas.dot(joint + shift);
        let down = if shift.y < 0.0 { -1.0 } else { 1.0 };
        let name = Text::Joined(vec![system.point(station), "′".into()], "");
        canvas.label(name, joint + shift, &[at(-1.0, down), at(1.0, down)]);
        if shift.x == 0.0 && rods.iter().all(|rod| !rod.right.is_nothing()) {
            // The rod's triangle takes one side of the shift.
            let side = if rods[0].right.value() * rods[0].up.value() * down > 0.0 { 1.0 } else { -1.0 };
            let text = Text::formula(&geometry::sag(system, station).negated_if(shift.y < 0.0));
            canvas.label(text, joint + shift * 0.55, &[at(side, 0.0), at(-side, 0.0)]);
        }
    }
    if shifts[0].x != 0.0 && is_explained {
        let start = picture.on_beam(0);
        let corner = start + at(0.0, shifts[0].y);
        canvas.arrow(start, corner, Pen::Thin);
        canvas.arrow(corner, start + shifts[0], Pen::Thin);
        canvas.label(sym("v"), start.midway(corner), &[at(-1.0, 0.0)]);
        let moved = start + shifts[0];
        let line = picture.on_beam(shifts.len() - 1) + shifts[shifts.len() - 1] - moved;
        if line.y != 0.0 {
            canvas.line(moved, moved + at(42.0, 0.0), Pen::Thin);
            canvas.angle(moved, 39.0, (0.0, (-line.y).atan2(line.x)), sym("φ").into());
        }
        canvas.label(sym("u"), corner.midway(start + shifts[0]), &[at(0.0, 1.0)]);
    }
}
