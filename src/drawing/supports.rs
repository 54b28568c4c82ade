//! The conventional signs of supports. Each gives the point beside which its name goes.

use super::{Canvas, Fill, Pen, Point, at};

/// A fixed surface of this half-width, hatched on the side `behind`.
pub fn ground(canvas: &mut Canvas, middle: Point, behind: Point, half: f64) {
    let along = behind.across() * half;
    let depth = behind * 2.0;
    canvas.hatch(
        &[vec![middle - along, middle + along, middle + along + depth, middle - along + depth]],
        45.0,
        1.0,
    );
    canvas.line(middle - along, middle + along, Pen::Thick);
}

pub fn hinge(canvas: &mut Canvas, centre: Point) {
    canvas.circle(centre, 0.9, Pen::Thick, Some(Fill::White));
}

/// The centre of a support's hinge beside an unbroken bar. On the axis it would read as a hinge in the bar.
pub fn beside(axis: Point, down: Point) -> Point {
    axis + down * 1.4
}

/// A bearing around a shaft of this radius.
pub fn bearing(canvas: &mut Canvas, axis: Point, radius: f64) -> Point {
    for side in [at(0.0, -1.0), at(0.0, 1.0)] {
        ground(canvas, axis + side * (radius + 0.9), side, 2.8);
    }
    axis + at(0.0, radius + 3.0)
}

/// A clamp in a wall that lies on the side `behind`.
pub fn wall(canvas: &mut Canvas, axis: Point, behind: Point, half: f64) -> Point {
    ground(canvas, axis, behind, half);
    axis + behind * 2.0 + at(0.0, half * 0.6)
}

/// A hinge on a fixed base; `down` points from the hinge to the base.
pub fn pin(canvas: &mut Canvas, centre: Point, down: Point) -> Point {
    let base = centre + down * 5.5;
    let side = down.across() * 2.6;
    canvas.polygon(vec![centre, base + side, base - side], Pen::Thick, Fill::White);
    ground(canvas, base, down, 4.2);
    hinge(canvas, centre);
    centre + down * 3.0
}

/// A hinge on a link, which lets it move along the bar.
pub fn roller(canvas: &mut Canvas, centre: Point, down: Point) -> Point {
    let foot = centre + down * 4.6;
    canvas.line(centre, foot, Pen::Thick);
    ground(canvas, foot + down * 0.9, down, 4.2);
    hinge(canvas, centre);
    hinge(canvas, foot);
    centre + down * 3.0
}

pub fn spring(canvas: &mut Canvas, from: Point, to: Point, half_width: f64) {
    const CORNERS: u8 = 8;
    let corner = |corner: u8| {
        let share = 0.15 + 0.7 * (f64::from(corner) + 0.5) / f64::from(CORNERS);
        from + (to - from) * share
            + (to - from).unit().across() * if corner.is_multiple_of(2) { half_width } else { -half_width }
    };
    let coil = (0..CORNERS).map(corner);
    let points =
        [from, from + (to - from) * 0.15].into_iter().chain(coil).chain([from + (to - from) * 0.85, to]);
    canvas.polyline(points.collect(), Pen::Thick);
}

/// A hinge on a spring.
pub fn sprung(canvas: &mut Canvas, centre: Point) -> Point {
    let foot = centre + at(0.0, 13.0);
    spring(canvas, centre, foot, 1.8);
    ground(canvas, foot, at(0.0, 1.0), 4.2);
    hinge(canvas, centre);
    centre + at(0.0, 3.0)
}
