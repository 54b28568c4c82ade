//! The section as it is given, with its centroid, and with its principal axes.

use std::f64::consts::TAU;

use super::moduli::Mark;
use crate::calc::{Expr, sym};
use crate::drawing::{Canvas, Pen, Point, at};
use crate::mechanics::numerics::steps;
use crate::sections::outline::View;
use crate::sections::{Principal, Section, rotated};
use crate::text::Text;

/// Each leaves room for its dimensions or its axes.
pub const GIVEN_ROOM: Point = at(115.0, 128.0);
pub const CENTROID_ROOM: Point = at(125.0, 140.0);
pub const RESULT_ROOM: Point = at(140.0, 128.0);

pub fn given(canvas: &mut Canvas, section: &Section, room: Point) {
    let view = View::new(section, room);
    view.cut(canvas);
    view.task_axes(canvas);
    view.dimensions(canvas);
    view.scale(canvas);
}

pub fn centroid(canvas: &mut Canvas, section: &Section, room: Point) {
    let view = View::new(section, room);
    view.contours(canvas);
    view.locate_centroid(canvas);
    view.all_axes(canvas);
    view.scale(canvas);
}

pub struct Axes {
    pub section: Section,
    pub principal: Principal,
    /// About u and about v, if the ellipse of inertia is wanted.
    pub radii: Option<[Expr; 2]>,
    pub points: Option<[Mark; 2]>,
}

impl Axes {
    /// A point of the ellipse of inertia, in central coordinates. Each radius is laid off across its axis.
    fn on_ellipse(&self, radians: f64) -> Option<Point> {
        let [about_u, about_v] = self.radii.as_ref()?;
        let point = at(about_v.value() * radians.cos(), about_u.value() * radians.sin());
        Some(rotated(point, self.principal.angle.value()))
    }

    pub fn draw(&self, canvas: &mut Canvas, room: Point) {
        let ellipse: Vec<Point> =
            steps(0.0, TAU, 72).filter_map(|radians| self.on_ellipse(radians)).collect();
        let centroid = self.section.centre();
        let placed: Vec<Point> = ellipse.iter().map(|point| *point + centroid).collect();
        let view = View::around(&self.section, &placed, room);
        view.contours(canvas);
        view.principal_axes(canvas, &self.principal);
        view.point(canvas, sym("C"), Point::default());
        if !ellipse.is_empty() {
            canvas.polyline(ellipse.into_iter().map(|point| view.paper(point)).collect(), Pen::Thin);
        }
        for (radius, radians) in self.radii.iter().flatten().zip([0.75 * TAU, 0.5 * TAU]) {
            let tip = view.paper(self.on_ellipse(radians).unwrap_or_default());
            canvas.arrow(Point::default(), tip, Pen::Thin);
            let side = tip.unit().across();
            canvas.label(Text::name(radius), tip * 0.6, &[side, side * -1.0]);
        }
        let mut points: Vec<Mark> = self.points.into_iter().flatten().collect();
        points.dedup();
        for (name, point) in points {
            view.point(canvas, sym(name), point);
        }
        view.scale(canvas);
    }
}
