//! A sketch of the twisted bar, not to scale.

use super::relations::Quantity;
use crate::drawing::{ABOVE, Canvas, Pen, at, loads};
use crate::text::Text;

const LENGTH: f64 = 95.0;
const RADIUS: f64 = 8.0;

/// `ratio` is that of the bore, if there is one; `used` has the quantities of the solution.
pub fn draw(canvas: &mut Canvas, ratio: Option<f64>, used: &[Quantity]) {
    let name = |quantity: Quantity| Text::from(quantity.symbol(ratio.is_some()));
    canvas.block(at(0.0, -RADIUS), at(LENGTH, RADIUS));
    canvas.centre_line(at(-12.0, 0.0), at(LENGTH + 12.0, 0.0));
    for (x, is_positive) in [(-5.0, false), (LENGTH + 5.0, true)] {
        let top = loads::torque(canvas, at(x, 0.0), RADIUS, is_positive);
        canvas.tag(name(Quantity::Torque), top);
    }
    let bore = ratio.map(|ratio| RADIUS * ratio.clamp(0.4, 0.7));
    for (share, [from, to], quantity) in sizes(bore, used) {
        let x = share * LENGTH;
        canvas.dimension_line(at(x, from), at(x, to), at(1.0, -1.0), "".into());
        canvas.line(at(x, from), at(x, -RADIUS - 3.0), Pen::Thin);
        canvas.label(name(quantity), at(x, -RADIUS - 3.0), ABOVE);
    }
    if let Some(bore) = bore {
        for side in [-1.0, 1.0] {
            canvas.dashed(&[at(0.0, side * bore), at(LENGTH, side * bore)]);
            if used.contains(&Quantity::Mean) {
                let middle = side * (RADIUS + bore) / 2.0;
                canvas.centre_line(at(0.0, middle), at(LENGTH, middle));
            }
        }
    }
    if used.contains(&Quantity::Length) {
        canvas.dimension(at(0.0, RADIUS), at(LENGTH, RADIUS), at(0.0, 10.0), name(Quantity::Length));
    }
}

/// The sizes across the bar that the problem speaks of: how far along each is drawn, and between which heights.
fn sizes(bore: Option<f64>, used: &[Quantity]) -> Vec<(f64, [f64; 2], Quantity)> {
    let outer = (0.35, [-RADIUS, RADIUS], Quantity::Diameter);
    let Some(bore) = bore else { return vec![outer] };
    let inner = (0.65, [-bore, bore], Quantity::Inner);
    if !used.contains(&Quantity::Mean) && !used.contains(&Quantity::Thickness) {
        return vec![outer, inner];
    }
    let middle = (RADIUS + bore) / 2.0;
    let all = [
        outer,
        (0.5, [-middle, middle], Quantity::Mean),
        inner,
        (0.8, [-RADIUS, -bore], Quantity::Thickness),
    ];
    all.into_iter().filter(|(.., quantity)| used.contains(quantity)).collect()
}
