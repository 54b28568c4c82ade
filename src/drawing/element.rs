//! A small square of the body with the stresses on its faces, and its drawing.

use super::{ABOVE, BELOW, Canvas, Fill, Pen, Point, at, toward};
use crate::calc::Expr;
use crate::calc::sym;
use crate::text::Text;

#[derive(Clone)]
pub struct Element {
    /// The normal stresses along its first axis and along the second, a right angle anticlockwise.
    pub along: Expr,
    pub across: Expr,
    /// Positive if it points along the second axis on the face that looks along the first.
    pub shear: Expr,
    pub turn: Option<Turn>,
}

#[derive(Clone)]
pub struct Turn {
    /// Anticlockwise from x to the element's first axis.
    pub angle: Expr,
    /// The letters of its axes, if they have any.
    pub axes: Option<[&'static str; 2]>,
}

/// From the centre, in millimetres.
const FACE: f64 = 11.0;
const SHEAR: f64 = 13.0;
const TAIL: f64 = 25.0;
const ARC: f64 = 31.0;
const AXIS: f64 = 36.0;
const CENTRE: Point = at(0.0, 0.0);

/// The sides on which to try a label that belongs at the end of this direction.
fn beyond(way: Point) -> [Point; 5] {
    [way, way + way.across(), way - way.across(), way.across(), way.across() * -1.0]
}

fn axis(canvas: &mut Canvas, way: Point, letter: &'static str) {
    canvas.arrow(CENTRE, way * AXIS, Pen::Thin);
    canvas.label(sym(letter), way * AXIS, &beyond(way));
}

impl Element {
    pub fn is_unloaded(&self) -> bool {
        [&self.along, &self.across, &self.shear].iter().all(|stress| stress.value() == 0.0)
    }

    /// Each stress is drawn the way it acts, with its size.
    pub fn draw(&self, canvas: &mut Canvas) {
        self.draw_along(canvas, "x");
    }

    /// `level` is the letter of the level axis.
    pub fn draw_along(&self, canvas: &mut Canvas, level: &'static str) {
        let first = toward(self.turn.as_ref().map_or(0.0, |turn| turn.angle.value()));
        let second = first.across();
        let corners = [first + second, second - first, (first + second) * -1.0, first - second];
        canvas.polygon(corners.map(|corner| corner * FACE).into(), Pen::Thick, Fill::White);
        self.draw_axes(canvas, first, level);
        normal_pair(canvas, &self.along, first);
        normal_pair(canvas, &self.across, second);
        self.draw_shear(canvas, first);
    }

    fn draw_axes(&self, canvas: &mut Canvas, first: Point, level: &'static str) {
        let Some(Turn { angle, axes }) = &self.turn else {
            axis(canvas, first, level);
            return axis(canvas, first.across(), "y");
        };
        axis(canvas, toward(0.0), level);
        match axes {
            Some([along, across]) => {
                axis(canvas, first, along);
                axis(canvas, first.across(), across);
            }
            None => canvas.line(CENTRE, first * (ARC + 2.0), Pen::Thin),
        }
        if angle.value() != 0.0 {
            canvas.angle(CENTRE, ARC, (0.0, angle.value()), angle.into());
        }
    }

    fn draw_shear(&self, canvas: &mut Canvas, first: Point) {
        if self.shear.value() == 0.0 {
            return;
        }
        // The four arrows meet in pairs at two opposite corners.
        let second = first.across() * self.shear.value().signum();
        for (face, way) in [(first, second), (second, first)] {
            for side in [1.0, -1.0] {
                let middle = face * (SHEAR * side);
                let half = way * (0.8 * FACE * side);
                canvas.arrow(middle - half, middle + half, Pen::Thick);
            }
        }
        // The leftmost half of an arrow has the most room beside it, away from the angle's arc.
        let [one, other] = [first, second].map(|way| if way.x > 1e-9 { way * -1.0 } else { way });
        let (face, along) = if one.x < other.x { (one, other) } else { (other, one) };
        let anchor = face * SHEAR + along * (0.55 * FACE);
        canvas.label(Text::size(&self.shear), anchor, &[at(-1.0, 0.0), face, face + along]);
    }
}

/// The normal stress on the two faces that look along `way` and against it.
fn normal_pair(canvas: &mut Canvas, stress: &Expr, way: Point) {
    if stress.value() == 0.0 {
        return;
    }
    for outward in [way, way * -1.0] {
        let on_face = outward * FACE;
        let away = outward * TAIL;
        let (from, to) = if stress.value() > 0.0 { (on_face, away) } else { (away, on_face) };
        canvas.arrow(from, to, Pen::Thick);
    }
    // The axis runs on along `way`, so the value stands at the other end.
    canvas.label(Text::size(stress), way * -TAIL, &beyond(way * -1.0));
    let beside = [way.across(), way.across() * -1.0];
    let sides = if way.y.abs() < 1e-9 { [ABOVE[0], BELOW[0]] } else { beside };
    canvas.label(Text::name(stress), way * (TAIL - 3.0), &sides);
}
