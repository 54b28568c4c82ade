//! The material of a section as numbers: its extreme points, its widths and its static moments.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::float::simplify::SimplifyShape;

use super::contour::{self, Contour, Finish, sides};
use super::{Axis, Section};
use crate::calc::greatest;
use crate::drawing::{Point, Rect, at};

/// A chord of an arc is shorter than this share of the section.
pub const CHORD: f64 = 0.015;
/// The cosine of the angle between two chords of an arc is greater than this.
pub const SMOOTH: f64 = 0.99;

/// In metres about the centroid, y up.
#[derive(Clone)]
pub struct Region {
    pub contours: Vec<Contour>,
}

pub fn dot(a: Point, b: Point) -> f64 {
    a.x * b.x + a.y * b.y
}

pub fn cross(a: Point, b: Point) -> f64 {
    a.x * b.y - a.y * b.x
}

/// Turned anticlockwise about the origin; by right angles, exactly.
pub fn rotated(point: Point, radians: f64) -> Point {
    let [sine, cosine] =
        [radians.sin(), radians.cos()].map(|ratio| if ratio.abs() < 1e-12 { 0.0 } else { ratio });
    at(point.x * cosine - point.y * sine, point.x * sine + point.y * cosine)
}

/// Each corner between its neighbours.
fn corners(contour: &[Point]) -> impl Iterator<Item = [Point; 3]> {
    let count = contour.len();
    (0..count).map(move |place| [count - 1, 0, 1].map(|step| contour[(place + step) % count]))
}

fn extent(contours: &[Contour]) -> f64 {
    Rect::around(contours.iter().flatten().copied()).size().length()
}

/// The connected pieces of what these contours go round anticlockwise more often than clockwise.
/// Each is its outer contour followed by those of its holes.
pub(super) fn pieces(contours: &[Contour]) -> Vec<Vec<Contour>> {
    let extent = extent(contours);
    if !(1e-30..1e30).contains(&extent) || contours.iter().flatten().any(|point| point.length().is_nan()) {
        return Vec::new();
    }
    // On a decimal grid, edges that the task puts on one line stay on it, whatever their round-off.
    let steps = 10f64.powi(7 - extent.log10().floor() as i32);
    let snap = |coordinate: f64| (coordinate * steps).round() / steps;
    let snapped = |contour: &Contour| contour.iter().map(|point| [snap(point.x), snap(point.y)]).collect();
    let input: Vec<Vec<[f64; 2]>> = contours.iter().map(snapped).collect();
    let tidy = |contour: Vec<[f64; 2]>| {
        without_spikes(contour.into_iter().map(|[x, y]| at(snap(x), snap(y))).collect(), 3.0 / steps)
    };
    let piece = |piece: Vec<Vec<[f64; 2]>>| piece.into_iter().map(tidy).filter(|contour| contour.len() > 2);
    let all = input.simplify_shape(FillRule::Positive).into_iter().map(|found| piece(found).collect());
    all.filter(|piece: &Vec<Contour>| !piece.is_empty()).collect()
}

/// Drops each corner that lies within `width` of the line of its neighbours: slanted edges that coincide
/// leave such slivers.
fn without_spikes(mut contour: Contour, width: f64) -> Contour {
    let is_flat = |contour: &Contour, place: usize| {
        let before = contour[(place + contour.len() - 1) % contour.len()] - contour[place];
        let after = contour[(place + 1) % contour.len()] - contour[place];
        cross(before, after).abs() <= width * before.length().max(after.length())
    };
    while let Some(place) = (0..contour.len()).find(|place| is_flat(&contour, *place)) {
        contour.remove(place);
    }
    contour
}

/// Where a level line enters and leaves the material, from the left.
pub(super) fn crossings(contours: &[Contour], y: f64) -> Vec<f64> {
    let crossing = |(from, to): (Point, Point)| {
        ((from.y < y) != (to.y < y)).then(|| from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y))
    };
    let mut all: Vec<f64> = contours.iter().flat_map(|contour| sides(contour)).filter_map(crossing).collect();
    all.sort_by(f64::total_cmp);
    all
}

pub(super) fn contains(contours: &[Contour], point: Point) -> bool {
    crossings(contours, point.y).into_iter().filter(|x| *x < point.x).count() % 2 == 1
}

/// The middle of the longest stretch of material on a level line.
pub(super) fn widest_at(contours: &[Contour], y: f64) -> Option<Point> {
    let ends = crossings(contours, y);
    let widest = ends.chunks_exact(2).nth(greatest(ends.chunks_exact(2).map(|ends| ends[1] - ends[0])))?;
    Some(at((widest[0] + widest[1]) / 2.0, y))
}

impl Section {
    /// What is left of its parts once the holes are cut, about the origin.
    pub(super) fn material(&self) -> Vec<Contour> {
        let contours = contour::of(self, Finish::Plain);
        if matches!(self, Section::Parts(_)) { pieces(&contours).concat() } else { contours }
    }

    /// `None` if its shape is not known.
    pub fn region(&self) -> Option<Region> {
        let centroid = self.centre();
        let moved = |contour: Contour| contour.into_iter().map(|point| point - centroid).collect();
        let contours: Vec<Contour> = self.material().into_iter().map(moved).collect();
        (!contours.is_empty()).then_some(Region { contours })
    }
}

impl Region {
    fn points(&self) -> impl Iterator<Item = Point> {
        self.contours.iter().flatten().copied()
    }

    pub fn bounds(&self) -> Rect {
        Rect::around(self.points())
    }

    /// The point that lies farthest in this direction; of several, the first.
    pub fn farthest(&self, direction: Point) -> Point {
        let corners = || self.contours.iter().flat_map(|contour| corners(contour));
        let best = corners().nth(greatest(corners().map(|[_, corner, _]| dot(corner, direction))));
        let Some([before, corner, after]) = best else { return Point::default() };
        let is_short = |side: Point| side.length() < CHORD * extent(&self.contours);
        let (arriving, leaving) = (corner - before, after - corner);
        let is_even = (0.8..1.25).contains(&(arriving.length() / leaving.length()));
        if !(is_short(arriving) && is_even && dot(arriving.unit(), leaving.unit()) > SMOOTH) {
            return corner;
        }
        // On an arc, it lies on the parabola through the nearest three points.
        let slope = (after - before) * 0.5;
        let bend = leaving - arriving;
        let step = -dot(slope, direction) / dot(bend, direction);
        if (1e-3..1.0).contains(&step.abs()) {
            corner + slope * step + bend * (step * step / 2.0)
        } else {
            corner
        }
    }

    /// Turned anticlockwise about the centroid.
    pub fn turned(&self, radians: f64) -> Region {
        let turned = |contour: &Contour| contour.iter().map(|point| rotated(*point, radians)).collect();
        Region { contours: self.contours.iter().map(turned).collect() }
    }

    /// The corners of the least convex figure that holds it, anticlockwise.
    pub fn hull(&self) -> Vec<Point> {
        let mut points: Vec<Point> = self.points().collect();
        points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
        let half = |points: &mut dyn Iterator<Item = &Point>| {
            let mut chain: Vec<Point> = Vec::new();
            for &point in points {
                while matches!(chain[..], [.., before, last] if cross(last - before, point - last) <= 0.0) {
                    chain.pop();
                }
                chain.push(point);
            }
            chain.pop();
            chain
        };
        let hull = [half(&mut points.iter()), half(&mut points.iter().rev())].concat();
        without_spikes(hull, 3e-7 * extent(&self.contours))
    }

    pub fn is_symmetric(&self, axis: Axis) -> bool {
        let noise = 1e-5 * extent(&self.contours);
        let image = |point: Point| point - axis.normal() * (2.0 * dot(point, axis.normal()));
        let is_own = |image: Point| {
            self.points().any(|point| (point.x - image.x).abs() + (point.y - image.y).abs() < noise)
        };
        self.points().map(image).all(is_own)
    }

    /// The middle of the longest stretch of material at this height.
    pub fn widest_at(&self, y: f64) -> Option<Point> {
        widest_at(&self.contours, y)
    }

    pub fn contains(&self, point: Point) -> bool {
        contains(&self.contours, point)
    }

    /// How many stretches of material there are at this height.
    pub fn stretches(&self, y: f64) -> usize {
        crossings(&self.contours, y).len() / 2
    }

    fn width_at(&self, y: f64) -> f64 {
        crossings(&self.contours, y).chunks_exact(2).map(|ends| ends[1] - ends[0]).sum()
    }

    /// The limit of the width as a level line nears `y` from the side of `way`, which is 1 or −1.
    fn width_beside(&self, y: f64, way: f64) -> f64 {
        let step = way * 1e-6 * extent(&self.contours);
        (2.0 * self.width_at(y + step) - self.width_at(y + 2.0 * step)).max(0.0)
    }

    /// The width of material just above this height.
    pub fn width_above(&self, y: f64) -> f64 {
        self.width_beside(y, 1.0)
    }

    pub fn width_below(&self, y: f64) -> f64 {
        self.width_beside(y, -1.0)
    }

    /// The static moment about x of the material above this height.
    pub fn moment_above(&self, y: f64) -> f64 {
        self.integral_above(y, |point| point.x * point.y)
    }

    /// The area and the centroid of the material above this height.
    pub fn part_above(&self, y: f64) -> (f64, Point) {
        let area = self.integral_above(y, |point| point.x);
        let about_y = self.integral_above(y, |point| point.x * point.x / 2.0);
        (area, at(about_y, self.moment_above(y)) * (1.0 / area))
    }

    /// ∮ f dy along what lies above this height. It is exact up to a cubic f.
    fn integral_above(&self, y: f64, f: impl Fn(Point) -> f64) -> f64 {
        let along = |(from, to): (Point, Point)| {
            let (start, end) = (from.y.max(y), to.y.max(y));
            if start == end {
                return 0.0;
            }
            let term = |y: f64| f(at(from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y), y));
            (end - start) * (term(start) + 4.0 * term((start + end) / 2.0) + term(end)) / 6.0
        };
        self.contours.iter().flat_map(|contour| sides(contour)).map(along).sum()
    }

    /// The heights of its foot, its corners and its top, from below. The width may jump at these only.
    pub fn levels(&self) -> Vec<f64> {
        let bounds = self.bounds();
        let mut levels = vec![bounds.min.y, bounds.max.y];
        let is_sharp = |[before, corner, after]: &[Point; 3]| {
            dot((*corner - *before).unit(), (*after - *corner).unit()) < SMOOTH
        };
        let sharp = self.contours.iter().flat_map(|contour| corners(contour)).filter(is_sharp);
        levels.extend(sharp.map(|[_, corner, _]| corner.y));
        levels.sort_by(f64::total_cmp);
        levels.dedup_by(|a, b| *a - *b < 1e-6 * bounds.size().y);
        levels
    }
}
