//! The scheme, the free body and the diagram of displacements.

use super::freedom::{Freedom, Motion};
use super::geometry;
use super::picture::{Picture, way};
use super::system::{Rod, System};
use crate::calc::{Expr, sym};
use crate::drawing::{Canvas, Fill, Pen, Point, Rect, at, supports};
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

const FORCE_LENGTH: f64 = 17.0;
/// Of the rods in the diagram of displacements, and of the greatest displacement there.
const STUB: f64 = 20.0;
const AMPLITUDE: f64 = 25.0;

/// The two sides of a rod, the right or upper one first.
fn sides(rod: &Rod) -> [Point; 2] {
    let across = way(rod).across();
    let first = if across.x - 1e-3 * across.y > 0.0 { across } else { across * -1.0 };
    [first, first * -1.0]
}

/// Under the beam, unless a rod leaves the point downward.
fn free_side(system: &System, station: usize) -> f64 {
    if system.rods.iter().any(|rod| rod.station == station && rod.up.value() < 0.0) { -1.0 } else { 1.0 }
}

pub fn scheme(sheet: &mut Sheet, anchor: Anchor, system: &System) {
    let picture = Picture::scheme(system);
    sheet.figure(anchor, t!("rods-figure-scheme"), move |voice| {
        let mut scene = Canvas::scene(voice, |canvas| draw_scheme(canvas, &picture));
        picture.mark_items(&mut scene);
        vec![scene]
    });
}

fn draw_scheme(canvas: &mut Canvas, picture: &Picture) {
    let system = &picture.system;
    let notes = system.members.notes();
    picture.confine(canvas);
    picture.loaded_beam(canvas);
    picture.pin(canvas);
    picture.names(canvas, |station| free_side(system, station));
    for (place, rod) in system.rods.iter().enumerate() {
        canvas.item(&rod.place, |canvas| {
            draw_rod(canvas, picture, rod);
            if picture.is_labelled() {
                label_rod(canvas, picture, place, &notes[place]);
            }
        });
    }
    let lowest = system
        .rods
        .iter()
        .map(|rod| way(rod).y * picture.rod_length(rod) + 4.0)
        .fold(picture.depth(), f64::max);
    picture.chain(canvas, lowest + 6.5, |station| picture.is_taken_below(station), picture.caption());
}

fn draw_rod(canvas: &mut Canvas, picture: &Picture, rod: &Rod) {
    let joint = picture.on_beam(rod.station);
    let far = joint + way(rod) * picture.rod_length(rod);
    canvas.line(joint, far, Pen::Thick);
    if picture.is_broken(rod) {
        let middle = joint + way(rod) * (0.45 * picture.rod_length(rod));
        let slant = way(rod).across() * 1.8 + way(rod) * 0.8;
        let [near, next] = [middle - way(rod) * 0.7, middle + way(rod) * 0.7];
        canvas.polygon(vec![near - slant, near + slant, next + slant, next - slant], Pen::Thin, Fill::White);
    }
    // A steep rod hangs from a ceiling or stands on a floor, and a flat one ends at a wall.
    let behind =
        if way(rod).y.abs() >= 0.45 { at(0.0, way(rod).y.signum()) } else { at(way(rod).x.signum(), 0.0) };
    supports::ground(canvas, far + behind * 0.9, behind, if picture.is_labelled() { 4.5 } else { 1.5 });
    supports::hinge(canvas, far);
    supports::hinge(canvas, joint);
}

fn label_rod(canvas: &mut Canvas, picture: &Picture, place: usize, notes: &[Text]) {
    let rod = &picture.system.rods[place];
    let length = picture.rod_length(rod);
    let along = |distance: f64| picture.on_beam(rod.station) + way(rod) * distance;
    let [right, left] = sides(rod);
    let mut lines = vec![Text::from(&rod.length)];
    lines.extend(notes.iter().cloned());
    lines.extend((!rod.misfit.is_nothing()).then(|| Text::from(&rod.misfit)));
    // The labels keep to the far half of the rod, away from the loads.
    let pitch = if way(rod).y.abs() > 0.3 { 5.0 / way(rod).y.abs() } else { 0.0 };
    let block = pitch * (lines.len() - 1) as f64;
    let middle = (length - 6.5 - block / 2.0).min(0.75 * length).max(0.5 * length);
    canvas.callout(place + 1, along(middle), left * 5.0 + way(rod) * 1.5);
    if let Some(slope) = &rod.slope {
        picture.slope(canvas, rod, Text::value(slope));
    }
    for (line, text) in lines.into_iter().enumerate() {
        let downward = (pitch * line as f64 - block / 2.0) * way(rod).y.signum();
        canvas.label(text, along((middle + downward).clamp(3.0, length - 2.0)), &[right, left]);
    }
}

/// The beam cut free. An unknown force is drawn as a pull, and a known one the way that it acts.
pub fn free_body(sheet: &mut Sheet, anchor: Anchor, caption: Text, system: &System, forces: &[Expr]) {
    let picture = Picture::sketch(system);
    let forces = forces.to_vec();
    sheet.drawing(anchor, caption, move |canvas| {
        let system = &picture.system;
        picture.loaded_beam(canvas);
        picture.names(canvas, |station| free_side(system, station));
        for (place, force) in forces.iter().enumerate() {
            draw_pull(canvas, &picture, place, force);
        }
        let mut depth = picture.depth();
        if let Some(pin) = system.pin() {
            draw_reactions(canvas, &picture, pin.station);
            depth = depth.max(15.0);
        }
        let lowest = system.rods.iter().map(|rod| way(rod).y * FORCE_LENGTH + 3.0).fold(depth, f64::max);
        let is_pin = |station: usize| system.pin().is_some_and(|pin| pin.station == station);
        picture.chain(
            canvas,
            lowest + 6.5,
            |station| is_pin(station) || picture.is_taken_below(station),
            None,
        );
    });
    sheet.shows(Subject::Scheme);
}

fn draw_pull(canvas: &mut Canvas, picture: &Picture, place: usize, force: &Expr) {
    let rod = &picture.system.rods[place];
    let joint = picture.on_beam(rod.station);
    let far = joint + way(rod) * FORCE_LENGTH;
    let (from, to) = if force.value() < 0.0 { (far, joint + way(rod)) } else { (joint, far) };
    canvas.arrow(from, to, Pen::Thick);
    supports::hinge(canvas, joint);
    if !picture.is_labelled() {
        return;
    }
    let name = if force.is_nothing() { sym("N").at(place + 1).into() } else { Text::name(force.unsigned()) };
    let [right, left] = sides(rod);
    canvas.label(name, far - way(rod) * 1.5, &[right, left, way(rod)]);
    if let Some(slope) = &rod.slope {
        picture.slope(canvas, rod, Text::name(slope));
    }
}

fn draw_reactions(canvas: &mut Canvas, picture: &Picture, station: usize) {
    let pin = picture.on_beam(station);
    canvas.arrow(pin + at(0.0, 14.0), pin + at(0.0, 1.0), Pen::Thick);
    canvas.label(picture.system.at_point("R", station), pin + at(0.0, 11.0), &[at(1.0, 0.0), at(-1.0, 0.0)]);
    // On the beam itself the arrow would be lost, so at an inner pin it stands just under it.
    let tip = match station {
        0 => pin - at(1.0, 0.0),
        _ if station == picture.system.stations().portions() => pin + at(14.0, 0.0),
        _ => pin + at(-1.5, 3.0),
    };
    canvas.arrow(tip - at(13.0, 0.0), tip, Pen::Thick);
    canvas.label(picture.system.at_point("H", station), tip - at(9.0, 0.0), &[at(0.0, 1.0), at(0.0, -1.0)]);
    supports::hinge(canvas, pin);
}

/// The beam before and after a motion, much enlarged, with what each rod is stretched by.
pub fn displacements(sheet: &mut Sheet, anchor: Anchor, system: &System, freedom: &Freedom, motion: Motion) {
    let picture = Picture::sketch(system);
    let shifts: Vec<Point> =
        system.stations().x.iter().map(|x| at(motion.x, freedom.sag(motion, *x))).collect();
    // Only the equations of compatibility name the parts of the motion.
    let is_explained = freedom.degree() > 0;
    let enlargement = AMPLITUDE / shifts.iter().map(|shift| shift.length()).fold(f64::MIN_POSITIVE, f64::max);
    let shifts: Vec<Point> = shifts.into_iter().map(|shift| shift * enlargement).collect();
    sheet.drawing(anchor, t!("rods-figure-displacements"), move |canvas| {
        let last = shifts.len() - 1;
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
        let text = if aside.length() > 0.5 { text } else { Text::equal([sag, text]) };
        let side = if aside.length() > 0.5 { aside.unit() * -1.0 } else { at(1.0, 0.0) };
        canvas.label(text, joint + (foot - joint) * 0.6, &[side, side * -1.0]);
    }
}

/// The new places of the rods' points, and their shifts.
fn draw_shifts(canvas: &mut Canvas, picture: &Picture, shifts: &[Point], is_explained: bool) {
    let system = &picture.system;
    for rods in system.rods.chunk_by(|a, b| a.station == b.station).filter(|_| picture.is_labelled()) {
        let station = rods[0].station;
        let (joint, shift) = (picture.on_beam(station), shifts[station]);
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
        canvas.line(moved, moved + at(30.0, 0.0), Pen::Thin);
        canvas.angle(moved, 27.0, (0.0, (-line.y).atan2(line.x)), sym("φ").into());
        canvas.label(sym("u"), corner.midway(start + shifts[0]), &[at(0.0, 1.0)]);
    }
}
