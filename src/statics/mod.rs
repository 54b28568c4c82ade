//! Stations along an axis, and linear equations of equilibrium worked out on the page.

mod equations;
mod layout;

pub use equations::{reach_of_spread, signed, solve_equations, solve_quietly};
pub use layout::{AT, Cursor, Layout, POSITION, Placed, SPAN_LENGTH, SUPPORT_NAME, Stations, Support};
