//! What several kinds of problem share.

pub mod bending;
mod checks;
mod equations;
mod layout;
mod limits;
mod material;
pub mod outline;
mod rounding;
mod search;
pub mod section;
mod sought;

pub use checks::{Check, Checks, Condition};
pub use equations::{reach_of_spread, solve_equations, solve_quietly};
pub use layout::{Cursor, Layout, Placed, Stations, Support};
pub use limits::{LIMITS, Limits};
pub use material::{MATERIAL, Material};
pub use rounding::{ROUND, Rounding};
pub use search::search;
pub use section::{SECTION, Section};
pub use sought::{FIND, Sought};
