//! What is marked on the drawing of a section: its axes, its points and the stresses over it.

use std::f64::consts::FRAC_PI_2;

use super::dimensions::Dimension;
use super::margins::Margins;
use super::outline::{AXES, OVERRUN, View, bounds, size_label};
use super::rays::{Ray, name_rays};
use super::region::dot;
use super::{Principal, Region};
use crate::calc::unit::MPA;
use crate::calc::{Expr, sym};
use crate::drawing::{AROUND, Canvas, Fill, Pen, Point, Rect, at};
use crate::text::{Text, t};

/// The greatest ordinate of an epure, in millimetres.
const ORDINATE: f64 = 22.0;
/// More parts than this get their centroids marked, but not their axes.
const MOST_AXES: usize = 5;
/// In millimetres of paper.
const NEAR_CENTROID: f64 = 7.0;

impl View {
    /// Draws the axes x and y, and the principal ones with their angle if they are others.
    pub fn principal_axes(&self, canvas: &mut Canvas, principal: &Principal) {
        self.axis(canvas, 0.0, sym("x"), OVERRUN);
        self.axis(canvas, FRAC_PI_2, sym("y"), OVERRUN);
        if principal.is_turned() {
            let angle = principal.angle.value();
            self.axis(canvas, angle, sym("u"), OVERRUN + 5.0);
            self.axis(canvas, angle + FRAC_PI_2, sym("v"), OVERRUN + 5.0);
            let radius = self.frame().max.x + 2.0;
            canvas.angle(Point::default(), radius, (0.0, angle), Text::name(&principal.angle));
        }
    }

    /// A named point with these central coordinates.
    pub fn point(&self, canvas: &mut Canvas, name: impl Into<Text>, central: Point) {
        canvas.circle(self.paper(central), 0.7, Pen::Thin, Some(Fill::Black));
        self.name(canvas, name, self.paper(central));
    }

    /// A label beside a point of the paper, away from the centroid.
    pub fn name(&self, canvas: &mut Canvas, name: impl Into<Text>, point: Point) {
        let mut sides = AROUND.to_vec();
        sides.sort_by(|a, b| dot(b.unit(), point).total_cmp(&dot(a.unit(), point)));
        // Between a near point and the centroid, the name would be read as the centroid's.
        if (0.5..NEAR_CENTROID).contains(&point.length()) {
            sides.retain(|side| dot(*side, point) > 0.0);
        }
        canvas.label(name, point, &sides);
    }

    /// Draws the central axes, the task's and each part's own, with the centroids and with thin lines between
    /// parts that are one body.
    pub fn all_axes(&self, canvas: &mut Canvas) {
        self.joints(canvas);
        let origin = self.placed(Point::default());
        let whole = |through: Point, way: Point, name: Text| Ray {
            from: self.exit(through, way * -1.0, 2.5),
            tip: self.exit(through, way, OVERRUN),
            name,
        };
        let mut rays: Vec<Ray> =
            AXES.iter().map(|axis| whole(Point::default(), axis.way, self.central_name(axis))).collect();
        let apart = AXES.iter().filter(|axis| self.shows_origin() && !axis.passes(origin));
        rays.extend(apart.map(|axis| whole(origin, axis.way, sym(axis.auxiliary).into())));
        rays.extend(self.own_axes());
        for (place, (ray, tip)) in rays.iter().zip(name_rays(canvas, &rays)).enumerate() {
            if place < AXES.len() {
                canvas.centre_line(tip, ray.from);
                canvas.head(tip, (tip - ray.from).unit(), Pen::Thin);
            } else {
                canvas.arrow(ray.from, tip, Pen::Thin);
            }
        }
        self.point(canvas, sym("C"), Point::default());
        for (part, number) in self.drawn.parts().iter().zip(1..) {
            let centre = self.placed(part.centroid());
            if centre.length() >= 0.5 {
                canvas.dot(centre);
                canvas.label(sym("C").at(number), centre, AROUND);
            }
        }
    }

    fn own_axes(&self) -> Vec<Ray> {
        let parts = self.drawn.parts();
        let mut rays = Vec::new();
        for (part, number) in parts.iter().zip(1..).filter(|_| parts.len() <= MOST_AXES) {
            let centre = self.placed(part.centroid());
            let frame = Rect::around(part.bounds().corners().into_iter().map(|corner| self.placed(corner)));
            for axis in AXES.iter().filter(|axis| centre.length() >= 0.5 && !axis.passes(centre)) {
                let way = axis.way;
                let reach = (dot(frame.min - centre, way).max(dot(frame.max - centre, way)) + 5.0).max(9.0);
                let name = sym(axis.central).at(number).into();
                rays.push(Ray { from: centre - way * 3.0, tip: centre + way * reach, name });
            }
        }
        rays
    }

    /// The distances of a point from the task's axes, as dimensions.
    pub(super) fn coordinates(&self, point: Point, [x, y]: [&Expr; 2]) -> Vec<Dimension> {
        let dimension = |(way, coordinate): (Point, &Expr)| Dimension {
            way,
            ends: [vec![point - way * dot(point, way)], vec![point]],
            text: size_label(coordinate.unsigned()),
        };
        [(at(1.0, 0.0), x), (at(0.0, 1.0), y)].map(dimension).into()
    }

    /// Dimensions the centroid from the task's axes, below and on the left: the axes are named on the other sides.
    pub fn locate_centroid(&self, canvas: &mut Canvas) {
        if !self.shows_origin() {
            return;
        }
        let corner = Rect::around([bounds(&self.drawn).min, Point::default()]).min;
        let dimension = |way: Point| {
            let distance = dot(self.centroid, way);
            let foot = corner - way * dot(corner, way);
            let text = size_label(&self.typed.measure().length(distance));
            Dimension { way, ends: [vec![foot], vec![foot + way * distance]], text }
        };
        Margins::new(canvas, self).dimensions(&[at(1.0, 0.0), at(0.0, 1.0)].map(dimension));
    }

    /// Draws the neutral line and, across it, the epure of σ = `at_centroid` + `gradient` · point.
    pub fn normal_stresses(&self, canvas: &mut Canvas, gradient: Point, at_centroid: f64, region: &Region) {
        let rise = at(gradient.x, -gradient.y).unit();
        let aside =
            if dot(rise.across(), at(1.0, 0.01)) > 0.0 { rise.across() } else { rise.across() * -1.0 };
        let points = [gradient * -1.0, gradient].map(|direction| region.farthest(direction));
        let stresses = points.map(|point| at_centroid + dot(gradient, point));
        // The greater stress is laid off away from the section.
        let peak =
            if stresses[0].abs() > stresses[1].abs() * (1.0 + 1e-9) { stresses[0] } else { stresses[1] };
        // A force on the edge of the core leaves only round-off at the far side.
        let stresses = stresses.map(|stress| if stress.abs() < 1e-6 * peak.abs() { 0.0 } else { stress });
        let ordinates = stresses.map(|stress| ORDINATE * stress / peak);
        let corners = self.frame().grown(OVERRUN).corners();
        let clear = corners.into_iter().map(|corner| dot(corner, aside)).fold(0.0, f64::max) + 7.0;
        let base = clear - ordinates[0].min(ordinates[1]).min(0.0);
        let foot = |point: Point| rise * dot(self.paper(point), rise) + aside * base;
        let feet = points.map(foot);
        let tips = [0, 1].map(|end| feet[end] + aside * ordinates[end]);
        let outline = vec![feet[0], tips[0], tips[1], feet[1]];
        canvas.hatch(std::slice::from_ref(&outline), -aside.y.atan2(aside.x).to_degrees(), 1.6);
        canvas.polyline([outline, vec![feet[0]]].concat(), Pen::Thick);
        for (end, outward) in [rise * -1.0, rise].into_iter().enumerate() {
            canvas.line(self.paper(points[end]), feet[end], Pen::Thin);
            let value = Text::Amount(stresses[end].abs(), MPA);
            let sides = [outward, outward + aside, outward - aside];
            canvas.label(value, feet[end].midway(tips[end]), &sides);
        }
        signs(canvas, feet, tips, stresses);
        let neutral = gradient * (-at_centroid / dot(gradient, gradient));
        if self.paper(neutral).length() < self.frame().size().length() * 0.8 {
            self.neutral_line(canvas, self.paper(neutral), foot(neutral), aside);
            let nearer = if stresses[0].abs() < stresses[1].abs() { 0 } else { 1 };
            if stresses[0] * stresses[1] > 0.0 {
                canvas.dashed(&[tips[nearer], foot(neutral), feet[nearer]]);
            }
        }
    }

    fn neutral_line(&self, canvas: &mut Canvas, through: Point, end: Point, way: Point) {
        let back = self.frame().corners().into_iter().map(|corner| dot(corner, way)).fold(0.0, f64::min);
        let start = through + way * (back - 8.0 - dot(through, way));
        canvas.line(start, end, Pen::Thick);
        let beside = way.across();
        canvas.label(
            t!("neutral-line-mark"),
            start,
            &[way * -1.0, beside - way, beside * -1.0 - way, beside, beside * -1.0],
        );
    }
}

/// A sign in a circle on each field of an epure, or beside one that is too thin.
fn signs(canvas: &mut Canvas, feet: [Point; 2], tips: [Point; 2], stresses: [f64; 2]) {
    const RADIUS: f64 = 1.9;
    let is_one_field = stresses[0] * stresses[1] >= 0.0;
    for (end, other) in [(0, 1), (1, 0)] {
        let is_lesser = stresses[end].abs() < stresses[other].abs();
        let share = if is_one_field { 1.0 } else { stresses[end] / (stresses[end] - stresses[other]) };
        let along = (feet[other] - feet[end]) * share;
        let out = tips[end] - feet[end];
        if (is_one_field && is_lesser) || out.length() < 0.3 {
            continue;
        }
        let inscribed = (out.length() + along.length() - (out - along).length()) / 2.0;
        let centre = match inscribed > RADIUS {
            true => feet[end] + (along.unit() + out.unit()) * inscribed,
            false => feet[end] + along.unit() * (RADIUS + 0.8) + out + out.unit() * (RADIUS + 1.0),
        };
        canvas.sign(centre, stresses[end] > 0.0);
    }
}
