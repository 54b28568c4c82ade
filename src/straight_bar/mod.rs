//! A straight bar loaded along or about its axis. Torsion and tension are one mathematics: the internal
//! force is the sum of the loads to the left, and the displacement grows by that force over the rigidity.

mod action;
mod bar;
mod compatibility;
mod data;
mod diagram;
mod displacements;
mod internal;
mod law;
mod loading;
mod question;
mod released;
mod stops;
#[cfg(test)]
mod tests;

pub use action::{Action, TENSION, TORSION};
pub use bar::{Bar, Clamp, Known, Load, Portion, Span};
pub use compatibility::settle;
pub use displacements::{Displacements, Elastic, extremes};
pub use internal::Internal;
pub use law::Law;
pub use loading::{Loading, Sketch};
pub use question::{Asked, Question};
