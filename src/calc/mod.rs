//! Quantities, units, expressions and the way numbers are printed.

mod dim;
mod expr;
mod factors;
mod func;
mod linear;
mod math;
mod number;
mod ops;
mod printer;
mod reading;
mod shape;
mod symbol;
pub mod unit;

pub use dim::Dim;
pub use expr::Expr;
pub use func::Func;
pub use math::Math;
pub use number::Number;
pub use reading::Reading;
pub use symbol::{Symbol, sym};
pub use unit::Unit;

/// Standard gravity as the courses take it, m/s².
pub const GRAVITY: f64 = 9.81;

/// Whether `value` is within `limit`. A size found from a limit must not fail it by round-off.
pub fn within(value: f64, limit: f64) -> bool {
    value <= limit + 1e-9 * limit.abs()
}

/// Whether two results differ by round-off only.
pub fn same(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * a.abs().max(b.abs())
}

/// Position of the greatest value; of values equal up to round-off, the first.
pub fn greatest(values: impl IntoIterator<Item = f64>) -> usize {
    let mut best: Option<(usize, f64)> = None;
    for (index, value) in values.into_iter().enumerate() {
        if best.is_none_or(|(_, top)| !within(value, top)) {
            best = Some((index, value));
        }
    }
    best.map_or(0, |(index, _)| index)
}
