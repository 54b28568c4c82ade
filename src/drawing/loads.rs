//! The conventional signs of loads, each drawn in the direction in which it acts.

use std::f64::consts::{FRAC_PI_2, PI};

use super::{ABOVE, BELOW, Canvas, Fill, Pen, Point, arc, at};
use crate::text::{Style, Text};

const FORCE_LENGTH: f64 = 12.0;

/// A transverse force over the point `on`, so that it stays clear of the supports.
pub fn force(canvas: &mut Canvas, on: Point, is_down: bool, reach: f64, text: Text) {
    let far = on - at(0.0, FORCE_LENGTH + reach);
    let (from, to) = if is_down { (far, on) } else { (on, far) };
    canvas.arrow(from, to, Pen::Thick);
    canvas.tag(text, far);
}

/// A reaction, under its support whose lowest point is `under`.
pub fn reaction(canvas: &mut Canvas, under: Point, is_down: bool, text: Text) {
    let far = under + at(0.0, 8.0);
    let (from, to) = if is_down { (under, far) } else { (far, under) };
    canvas.arrow(from, to, Pen::Thick);
    canvas.label(text, under + at(0.0, 6.0), &[at(1.0, 0.0), at(-1.0, 0.0), at(1.0, 1.0), at(-1.0, 1.0)]);
}

/// A couple in the plane of the drawing.
pub fn couple(canvas: &mut Canvas, centre: Point, is_clockwise: bool, text: Text) {
    let arm = at(0.0, 8.5);
    let way = at(if is_clockwise { 6.0 } else { -6.0 }, 0.0);
    for side in [1.0, -1.0] {
        canvas.curved_arrow(vec![centre, centre - arm * side, centre - (arm - way) * side], Pen::Thick);
    }
    canvas.tag(text, centre - arm + way * 0.5 - at(0.0, 0.6));
}

/// A couple at a support, which leaves it no room under the bar: an arc on a stem.
pub fn couple_over(canvas: &mut Canvas, centre: Point, is_clockwise: bool, text: Text) {
    const RADIUS: f64 = 7.0;
    let middle = centre - at(0.0, 4.0);
    let top = middle - at(0.0, RADIUS);
    let sweep = if is_clockwise { 1.1 } else { -1.1 };
    canvas.line(centre, top, Pen::Thin);
    canvas.curved_arrow(arc(middle, at(RADIUS, RADIUS), FRAC_PI_2 + sweep, FRAC_PI_2 - sweep), Pen::Thick);
    canvas.tag(text, top);
}

/// A clamp's reactive couple: an arc behind the wall, on the side `outward`.
pub fn turning(canvas: &mut Canvas, centre: Point, outward: Point, is_clockwise: bool, text: Text) {
    let middle = if outward.x > 0.0 { 0.0 } else { PI };
    let sweep = if is_clockwise { 0.9 } else { -0.9 };
    canvas.curved_arrow(arc(centre, at(9.0, 9.0), middle + sweep, middle - sweep), Pen::Thick);
    canvas.label(text, centre + outward * 5.5 - at(0.0, 7.5), ABOVE);
}

/// A torque about the axis, as the style draws it; the sign stays `clear` mm from the axis. Gives its top.
pub fn torque(canvas: &mut Canvas, axis: Point, clear: f64, is_positive: bool) -> Point {
    match canvas.style() {
        Style::Knuba => {
            turning_arc(canvas, axis, at(2.6 + clear * 0.16, clear + 4.0), is_positive, Pen::Thick)
        }
        Style::Eskd => circle_pair(canvas, axis, clear + 5.5, 1.9, is_positive),
    }
}

/// A ring seen a little from the right end, so that a positive torque turns clockwise on paper.
fn turning_arc(canvas: &mut Canvas, axis: Point, radii: Point, is_positive: bool, pen: Pen) -> Point {
    let (from, to) = (330f64.to_radians(), 22f64.to_radians());
    let points = arc(axis, radii, from, to);
    canvas.curved_arrow(
        points.into_iter().map(|p| if is_positive { p } else { at(p.x, 2.0 * axis.y - p.y) }).collect(),
        pen,
    );
    axis - at(0.0, radii.y)
}

/// A dot comes toward the reader and a cross goes away; a positive torque has the dot on top.
fn circle_pair(canvas: &mut Canvas, axis: Point, arm: f64, radius: f64, is_positive: bool) -> Point {
    let (top, bottom) = (axis - at(0.0, arm), axis + at(0.0, arm));
    canvas.line(top, bottom, if radius > 1.5 { Pen::Thick } else { Pen::Thin });
    let (dot, cross) = if is_positive { (top, bottom) } else { (bottom, top) };
    for centre in [top, bottom] {
        canvas.circle(centre, radius, if radius > 1.5 { Pen::Thick } else { Pen::Thin }, Some(Fill::White));
    }
    canvas.circle(dot, radius / 4.0, Pen::Thin, Some(Fill::Black));
    for slant in [at(0.7, 0.7), at(0.7, -0.7)] {
        canvas.line(cross - slant * radius, cross + slant * radius, Pen::Thin);
    }
    top - at(0.0, radius)
}

/// Equally spaced shares of the way from one x to another, ends included.
fn shares(left: f64, right: f64, pitch: f64) -> impl Iterator<Item = f64> {
    let count = ((right - left) / pitch).round().clamp(1.0, 80.0);
    (0..=count as u32).map(move |step| f64::from(step) / count)
}

/// A torque spread between two values of x, with these intensities at its ends. Gives its top.
pub fn spread_torque(canvas: &mut Canvas, (left, right): (f64, f64), radius: f64, ends: [f64; 2]) -> Point {
    let greatest = ends[0].abs().max(ends[1].abs()).max(f64::MIN_POSITIVE);
    let inset = ((right - left) / 2.0).min(6.0);
    for share in shares(left + inset, right - inset, 6.0) {
        let x = left + inset + (right - left - 2.0 * inset) * share;
        let intensity = ends[0] + (ends[1] - ends[0]) * (x - left) / (right - left);
        let arm = radius + 2.0 + 2.5 * intensity.abs() / greatest;
        match canvas.style() {
            Style::Knuba => turning_arc(canvas, at(x, 0.0), at(1.7, arm), intensity > 0.0, Pen::Thin),
            Style::Eskd => circle_pair(canvas, at(x, 0.0), arm, 1.2, intensity > 0.0),
        };
    }
    at((left + right) / 2.0, -radius - 5.5)
}

/// A load spread over the bar between two values of x. Heights are in mm, positive for a load
/// that presses down; such a load is drawn over the bar, and one that lifts, under it.
pub fn spread_force(
    canvas: &mut Canvas,
    (left, right): (f64, f64),
    heights: [f64; 2],
    texts: Vec<(f64, Text)>,
) {
    let top =
        |share: f64| at(left + (right - left) * share, -(heights[0] + (heights[1] - heights[0]) * share));
    canvas.line(top(0.0), top(1.0), Pen::Thin);
    for point in shares(left, right, 3.6).map(top) {
        canvas.arrow(point, at(point.x, 0.4_f64.copysign(point.y)), Pen::Thin);
    }
    for (share, text) in texts {
        canvas.label(text, top(share), if top(share).y > 0.0 { BELOW } else { ABOVE });
    }
}
