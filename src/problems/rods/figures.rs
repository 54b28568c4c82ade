//! The scheme and the free body.

use super::picture::{Picture, sides, way};
use super::system::{Rod, System};
use crate::calc::Expr;
use crate::drawing::{Canvas, Fill, Pen, at, supports};
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

const FORCE_LENGTH: f64 = 17.0;
/// How far to the right of a slanted rod's point its notes may reach.
const NOTES_REACH: f64 = 45.0;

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
                number_rod(canvas, picture, place);
            }
        });
    }
    let lowest = system
        .rods
        .iter()
        .map(|rod| way(rod).y * picture.rod_length(rod) + 4.0)
        .fold(picture.depth(), f64::max);
    let is_taken = |station| picture.is_taken_below(station) || has_notes_below(picture, station);
    picture.chain(canvas, lowest + 6.5, is_taken, picture.caption());
    // The data have all of these, so one that has no room beside its rod is left out.
    canvas.crowd();
    for (rod, notes) in system.rods.iter().zip(notes).filter(|_| !picture.is_crowded()) {
        write_notes(canvas, picture, rod, notes);
    }
}

/// Whether the notes of a rod that slants down to the right run under this point.
fn has_notes_below(picture: &Picture, station: usize) -> bool {
    let is_near = |rod: &Rod| picture.on_beam(station).x - picture.on_beam(rod.station).x < NOTES_REACH;
    let mut before = picture.system.rods.iter().filter(|rod| rod.station < station);
    before.any(|rod| way(rod).x > 0.0 && way(rod).y > 0.0 && is_near(rod))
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

fn number_rod(canvas: &mut Canvas, picture: &Picture, place: usize) {
    let rod = &picture.system.rods[place];
    let length = picture.rod_length(rod);
    let on_rod =
        picture.on_beam(rod.station) + way(rod) * (length - 9.0).min(0.75 * length).max(0.55 * length);
    let [_, left] = sides(rod);
    canvas.callout(place + 1, on_rod, left * if picture.is_crowded() { 2.5 } else { 5.0 } + way(rod));
    if let Some(slope) = &rod.slope {
        picture.slope(canvas, rod, Text::value(slope));
    }
}

/// A rod's length, section, heat and misfit, beside its far half and so away from the loads.
fn write_notes(canvas: &mut Canvas, picture: &Picture, rod: &Rod, notes: Vec<Text>) {
    let mut lines = vec![Text::from(&rod.length)];
    lines.extend(notes);
    lines.extend((!rod.misfit.is_nothing()).then(|| Text::from(&rod.misfit)));
    let length = picture.rod_length(rod);
    let pitch = if way(rod).y.abs() > 0.3 { 5.0 / way(rod).y.abs() } else { 0.0 };
    let block = pitch * (lines.len() - 1) as f64;
    let middle = (length - 6.5 - block / 2.0).min(0.75 * length).max(0.5 * length);
    // Level with its place, a note keeps clear of the angle's label over it.
    let [first, second] = sides(rod);
    let mut sides =
        if pitch > 0.0 { vec![at(1.0, 0.0), first, at(-1.0, 0.0), second] } else { vec![first, second] };
    if rod.right.is_nothing() {
        // With a load on the right and the rod's number on the left, there is still room nearer the beam.
        sides.push(second - way(rod));
    }
    for (line, text) in lines.into_iter().enumerate() {
        let distance = middle + (pitch * line as f64 - block / 2.0) * way(rod).y.signum();
        canvas.label(
            text,
            picture.on_beam(rod.station) + way(rod) * distance.clamp(3.0, length - 2.0),
            &sides,
        );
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
    let [right, left] = sides(rod);
    canvas.label(Text::name(force.unsigned()), far - way(rod) * 1.5, &[right, left, way(rod)]);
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
