//! A sketch of the twisted bar, not to scale.

use super::relations::Quantity;
use crate::drawing::{ABOVE, Canvas, Pen, at, loads};
use crate::text::Text;

const LENGTH: f64 = 95.0;
const RADIUS: f64 = 8.0;

/// `ratio` is that of the bore, if there is one.
pub fn draw(canvas: &mut Canvas, ratio: Option<f64>, has_length: bool) {
    let name = |quantity: Quantity| Text::from(quantity.symbol(ratio.is_some()));
    canvas.block(at(0.0, -RADIUS), at(LENGTH, RADIUS));
    canvas.centre_line(at(-12.0, 0.0), at(LENGTH + 12.0, 0.0));
    for (x, is_positive) in [(-5.0, false), (LENGTH + 5.0, true)] {
        let top = loads::torque(canvas, at(x, 0.0), RADIUS, is_positive);
        canvas.tag(name(Quantity::Torque), top);
    }
    let mut across = |x: f64, radius: f64, quantity: Quantity| {
        canvas.dimension_line(at(x, -radius), at(x, radius), at(1.0, -1.0), "".into());
        canvas.line(at(x, -radius), at(x, -RADIUS - 3.0), Pen::Thin);
        canvas.label(name(quantity), at(x, -RADIUS - 3.0), ABOVE);
    };
    across(0.35 * LENGTH, RADIUS, Quantity::Diameter);
    if let Some(ratio) = ratio {
        let bore = RADIUS * ratio.clamp(0.4, 0.85);
        across(0.65 * LENGTH, bore, Quantity::Inner);
        for y in [-bore, bore] {
            canvas.dashed(&[at(0.0, y), at(LENGTH, y)]);
        }
    }
    if has_length {
        canvas.dimension(at(0.0, RADIUS), at(LENGTH, RADIUS), at(0.0, 10.0), name(Quantity::Length));
    }
}
