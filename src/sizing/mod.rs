//! What a problem allows, the checks against it, and the search for a size or a load that passes them.

mod checks;
mod demands;
mod limits;
mod rounding;
mod search;
mod sought;

pub use checks::{Check, Checks, Condition};
pub use demands::Demands;
pub use limits::{Limit, Limits, OVERSTRESS, SAFETY, allowing};
pub use rounding::{ADOPT, ROUND, Rounding};
pub use search::search;
pub use sought::{FIND, Sought};
