//! The contours of shapes, as polygons in metres.

use std::f64::consts::PI;

use super::region::{cross, dot, rotated};
use super::{Family, Profile, Section};
use crate::drawing::{Point, at};

/// A closed line with the material on its left.
pub type Contour = Vec<Point>;

#[derive(Clone, Copy, PartialEq)]
pub enum Finish {
    /// A rolled profile is made of rectangles, as in a calculation by hand.
    Plain,
    /// It has its tapered flanges and its fillets.
    Drawn,
}

/// Each side, from its start to its end.
pub fn sides(contour: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    contour.iter().copied().zip(contour.iter().copied().cycle().skip(1))
}

/// Positive if the contour runs anticlockwise.
pub fn area(contour: &[Point]) -> f64 {
    let Some(first) = contour.first() else { return 0.0 };
    sides(contour).map(|(from, to)| cross(from - *first, to - *first)).sum::<f64>() / 2.0
}

/// A point at each degree of an ellipse, so that no extreme is missed by more than 0.004 %.
fn curve(width: f64, height: f64, degrees: std::ops::RangeInclusive<u16>) -> Contour {
    let point = |degree| rotated(at(0.5, 0.0), f64::from(degree).to_radians());
    degrees.map(point).map(|point| at(point.x * width, point.y * height)).collect()
}

fn ellipse(width: f64, height: f64) -> Contour {
    curve(width, height, 0..=359)
}

fn trapezoid(top: f64, bottom: f64, height: f64) -> Contour {
    let below = height * (bottom + 2.0 * top) / (3.0 * (bottom + top));
    let mut corners = vec![
        at(-bottom / 2.0, -below),
        at(bottom / 2.0, -below),
        at(top / 2.0, height - below),
        at(-top / 2.0, height - below),
    ];
    corners.dedup();
    corners
}

fn about(centroid: Point, contour: Contour) -> Contour {
    contour.into_iter().map(|point| point - centroid).collect()
}

/// The contours of a shape as it stands alone; none if its shape is not known.
pub fn of(section: &Section, finish: Finish) -> Vec<Contour> {
    let contour = match section {
        Section::Round { diameter, inner } => {
            let circle = |diameter: f64| ellipse(diameter, diameter);
            let bore = inner.iter().map(|inner| circle(inner.value()).into_iter().rev().collect());
            return [circle(diameter.value())].into_iter().chain(bore).collect();
        }
        Section::Ellipse { height, width } => ellipse(width.value(), height.value()),
        Section::Rectangle { height, width } => trapezoid(width.value(), width.value(), height.value()),
        Section::Triangle { side } => trapezoid(0.0, side.value(), side.value() * 0.75_f64.sqrt()),
        Section::Trapezoid { top, bottom, height } => trapezoid(top.value(), bottom.value(), height.value()),
        Section::Isosceles { height, width } => trapezoid(0.0, width.value(), height.value()),
        Section::RightTriangle { height, width } => {
            let size = at(width.value(), height.value());
            about(size * (1.0 / 3.0), vec![at(0.0, 0.0), at(size.x, 0.0), at(0.0, size.y)])
        }
        Section::Semicircle { diameter } => {
            let diameter = diameter.value();
            about(at(0.0, 2.0 * diameter / (3.0 * PI)), curve(diameter, diameter, 0..=180))
        }
        Section::QuarterCircle { radius } => {
            let diameter = 2.0 * radius.value();
            let contour = [vec![at(0.0, 0.0)], curve(diameter, diameter, 0..=90)].concat();
            about(at(diameter, diameter) * (2.0 / (3.0 * PI)), contour)
        }
        Section::Polygon(corners) => super::polygon::anticlockwise(corners),
        Section::Rolled(profile) => about(profile.centroid, rolled(profile, finish)),
        Section::Layers(layers) => return layers.iter().flat_map(|(ring, _)| of(ring, finish)).collect(),
        Section::Parts(parts) => return parts.iter().flat_map(|part| part.contours(finish)).collect(),
        _ => return Vec::new(),
    };
    vec![contour]
}

/// A corner, and the radius that rounds it.
type Bend = (Point, f64);

/// About the lower left corner.
fn rolled(profile: &Profile, finish: Finish) -> Contour {
    let Profile { height, width, web, flange, .. } = *profile;
    // The table of I-beams has no fillets; these only make the drawing look right.
    let (root, toe) = profile.fillets.unwrap_or((flange, 0.4 * flange));
    let slope = if finish == Finish::Drawn { 0.1 } else { 0.0 };
    // The right edge of a section with a flange above and below, from the foot up.
    let flanged = |face: f64| {
        let taper = slope * (width - face) / 2.0;
        let lower =
            [(at(width, 0.0), 0.0), (at(width, flange - taper), toe), (at(face, flange + taper), root)];
        let upper = lower.iter().rev().map(|(corner, radius)| (at(corner.x, height - corner.y), *radius));
        lower.iter().copied().chain(upper).collect::<Vec<Bend>>()
    };
    let bends = match profile.family {
        Family::IBeam => {
            let right = flanged((width + web) / 2.0);
            let left = right.iter().map(|(corner, radius)| (at(width, height) - *corner, *radius)).collect();
            [right, left].concat()
        }
        Family::Channel => [flanged(web), vec![(at(0.0, height), 0.0), (at(0.0, 0.0), 0.0)]].concat(),
        Family::EqualAngle | Family::UnequalAngle => vec![
            (at(0.0, 0.0), 0.0),
            (at(width, 0.0), 0.0),
            (at(width, flange), toe),
            (at(web, flange), root),
            (at(web, height), toe),
            (at(0.0, height), 0.0),
        ],
    };
    match finish {
        Finish::Plain => bends.into_iter().map(|(corner, _)| corner).collect(),
        Finish::Drawn => rounded(&bends),
    }
}

fn rounded(bends: &[Bend]) -> Contour {
    const STEPS: u8 = 6;
    let mut contour = Vec::new();
    for (place, &(corner, radius)) in bends.iter().enumerate() {
        if radius == 0.0 {
            contour.push(corner);
            continue;
        }
        let arriving = (corner - bends[(place + bends.len() - 1) % bends.len()].0).unit();
        let leaving = (bends[(place + 1) % bends.len()].0 - corner).unit();
        let turn = cross(arriving, leaving).atan2(dot(arriving, leaving));
        let start = corner - arriving * (radius * (turn.abs() / 2.0).tan());
        let centre = start + at(-arriving.y, arriving.x) * radius.copysign(turn);
        let point = |step| centre + rotated(start - centre, turn * f64::from(step) / f64::from(STEPS));
        contour.extend((0..=STEPS).map(point));
    }
    contour
}
