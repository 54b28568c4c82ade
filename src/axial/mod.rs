//! Members in tension or compression, such as the portions of a bar or the rods of a system: what they
//! are made of, their stresses, and the sizes and the loads that their strength allows.

mod allowable;
mod data;
mod design;
mod figures;
mod members;
mod question;
mod strength;

pub use design::{
    Demand, coefficient, finding, finding_of_sizes, greatest_load, least_size, least_sizes, multiple_of,
};
pub use members::{ALLOW, AREA, HEAT, Member, Members, OWN_ALLOW, Sort, Stock};
pub use question::{Dependence, Design, Question, Statics};
pub use strength::{Stressed, check, greatest_stress};
