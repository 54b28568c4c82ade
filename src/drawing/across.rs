//! An epure across a section: its base may run any way on paper.

use super::{Canvas, Fill, Pen, Point, at};
use crate::calc::Unit;
use crate::text::Text;

const PITCH: f64 = 1.8;
pub(super) const SIGN_RADIUS: f64 = 1.9;

pub struct Across {
    /// Points of the base from one end to the other, each with its value.
    pub points: Vec<(Point, f64)>,
    pub labelled: Vec<(Point, f64)>,
    /// The way in which positive values are laid off, and the length of the greatest.
    pub out: Point,
    pub reach: f64,
    pub unit: Unit,
    /// A signed epure is a straight line.
    pub is_signed: bool,
}

impl Across {
    pub fn draw(&self, canvas: &mut Canvas) {
        let (Some(&first), Some(&last)) = (self.points.first(), self.points.last()) else { return };
        let greatest = self.points.iter().map(|(_, value)| value.abs()).fold(f64::MIN_POSITIVE, f64::max);
        let offset = |value: f64| self.out * (self.reach * (value / greatest));
        let mut outline = vec![first.0];
        outline.extend(self.points.iter().map(|(foot, value)| *foot + offset(*value)));
        outline.push(last.0);
        canvas.hatch(std::slice::from_ref(&outline), (-self.out.y).atan2(self.out.x).to_degrees(), PITCH);
        canvas.polyline(outline, Pen::Thick);
        canvas.line(first.0, last.0, Pen::Thick);

        let ends = [(first, last), (last, first)];
        for ((foot, value), (other, other_value)) in ends.into_iter().filter(|_| self.is_signed) {
            let share = if value * other_value < 0.0 { value / (value - other_value) } else { 1.0 };
            let field = (other - foot) * share;
            let (width, height) = (offset(value).length(), field.length());
            // The circle inscribed in the field's triangle.
            let radius = (width + height - width.hypot(height)) / 2.0;
            if radius > SIGN_RADIUS + 0.1 {
                canvas.sign(foot + (field.unit() + offset(value).unit()) * radius, value > 0.0);
            }
        }
        let middle = first.0.midway(last.0);
        for (foot, value) in &self.labelled {
            let out = if *value < 0.0 { self.out * -1.0 } else { self.out };
            let away = (*foot - middle).unit();
            let sides = if self.is_signed { [away, away + out, out] } else { [out, out + away, out - away] };
            canvas.label(Text::number(*value, &self.unit), *foot + offset(*value), &sides);
        }
    }
}

impl Canvas<'_> {
    /// A plus or a minus in a circle.
    pub fn sign(&mut self, centre: Point, is_plus: bool) {
        self.circle(centre, SIGN_RADIUS, Pen::Thin, Some(Fill::White));
        let level = if self.is_upright { at(0.0, 1.1) } else { at(1.1, 0.0) };
        self.line(centre - level, centre + level, Pen::Thin);
        if is_plus {
            self.line(centre - level.across(), centre + level.across(), Pen::Thin);
        }
    }
}
