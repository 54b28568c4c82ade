//! A graph on two ruled axes.

use super::{ABOVE, AROUND, BELOW, Canvas, LEFT, Pen, Point, RIGHT, Rect, at};
use crate::calc::{Symbol, Unit, unit};
use crate::text::Text;

/// The least of 1, 2 and 5 times a power of ten that is not below `least`.
pub fn round_step(least: f64) -> f64 {
    let decade = 10f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0]
        .map(|step| step * decade)
        .into_iter()
        .find(|step| *step >= least * (1.0 - 1e-9))
        .unwrap_or(10.0 * decade)
}

/// Axes on a canvas; they turn values in SI into points of paper.
pub struct Plot {
    axes: [Axis; 2],
}

struct Axis {
    /// The value that is printed as 1.
    divisor: f64,
    step: f64,
    /// The first and the last tick, in steps.
    ticks: (i32, i32),
    millimetres: f64,
}

impl Axis {
    fn new(divisor: f64, low: f64, high: f64, millimetres: f64, spacing: f64) -> Axis {
        let (low, high) = (low.min(0.0) / divisor, high.max(0.0) / divisor);
        let range = if (1e-30..1e30).contains(&(high - low)) { high - low } else { 1.0 };
        let step = round_step(range * spacing / millimetres);
        let first = ((low / step + 1e-6).floor() as i32).max(-40);
        Axis {
            divisor,
            step,
            ticks: (first, ((high / step - 1e-6).ceil() as i32).clamp(first + 1, 40)),
            millimetres,
        }
    }

    fn offset(&self, steps: f64) -> f64 {
        self.millimetres * (steps - f64::from(self.ticks.0)) / f64::from(self.ticks.1 - self.ticks.0)
    }

    fn of(&self, value: f64) -> f64 {
        self.offset(value / self.divisor / self.step)
    }
}

impl Plot {
    /// Draws axes of `size` that hold these points (values, not paper) and zero.
    pub fn new(canvas: &mut Canvas, size: Point, names: [(Symbol, Unit); 2], points: &[Point]) -> Plot {
        let Rect { min, max } = Rect::around(points.iter().copied());
        let [(across, x_unit), (up, y_unit)] = names;
        let (x_name, x_divisor) = Text::scaled_heading(across, &x_unit, [min.x, max.x].into_iter());
        let (y_name, y_divisor) = Text::scaled_heading(up, &y_unit, [min.y, max.y].into_iter());
        let [x, y] = [
            Axis::new(x_divisor, min.x, max.x, size.x, 9.0),
            Axis::new(y_divisor, min.y, max.y, size.y, 5.5),
        ];
        let zero = at(x.of(0.0), -y.of(0.0));
        canvas.arrow(at(0.0, zero.y), at(size.x + 5.0, zero.y), Pen::Thin);
        canvas.arrow(at(0.0, 0.0), at(0.0, -size.y - 6.0), Pen::Thin);
        if y.ticks.0 < 0 {
            canvas.line(at(0.0, 0.0), at(size.x, 0.0), Pen::Thin);
        }
        for (axis, along, sides) in [(&x, at(1.0, 0.0), BELOW), (&y, at(0.0, -1.0), LEFT)] {
            for tick in (axis.ticks.0..=axis.ticks.1).map(f64::from) {
                let point = along * axis.offset(tick);
                canvas.line(point, point + sides[0], Pen::Thin);
                canvas.caption(Text::Amount(tick * axis.step, unit::ONE), point + sides[0], &sides[..1]);
            }
        }
        canvas.caption(y_name, at(1.0, -size.y - 6.0), RIGHT);
        canvas.caption(x_name, at(size.x + 5.0, zero.y - 0.5), &[ABOVE[0], BELOW[0], RIGHT[0]]);
        Plot { axes: [x, y] }
    }

    pub fn point(&self, values: Point) -> Point {
        at(self.axes[0].of(values.x), -self.axes[1].of(values.y))
    }

    pub fn curve(&self, canvas: &mut Canvas, points: &[Point]) {
        canvas.polyline(points.iter().map(|values| self.point(*values)).collect(), Pen::Thick);
    }

    /// A dot with a dashed line to the axis, and a label.
    pub fn mark(&self, canvas: &mut Canvas, values: Point, text: Text) {
        let point = self.point(values);
        canvas.dashed(&[point, self.point(at(values.x, 0.0))]);
        canvas.dot(point);
        let out = if values.y < 0.0 { BELOW } else { ABOVE };
        canvas.label(text, point, &[out, AROUND].concat());
    }

    /// A value on the upright axis, as its ticks count it.
    pub fn ordinate(&self, value: f64) -> Text {
        Text::Amount(value / self.axes[1].divisor, unit::ONE)
    }
}
