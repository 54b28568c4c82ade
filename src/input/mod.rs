//! From the bytes that a user saved to checked values, with faults that point at the line.

mod decode;
mod entry;
mod fault;
mod field;
mod lexer;
pub mod limit;
mod node;
mod parser;
mod scope;
pub mod spelling;
mod units;
mod value;
mod yaml;

pub use decode::{decode, read_bytes};
pub use entry::{Entry, Map};
pub use fault::{Fault, Faults, Outcome, Place, Source};
pub(crate) use field::fields;
pub use field::{Field, Shape};
pub use node::{Content, Node};
pub use scope::{Given, Scope};
pub use yaml::{load, parse};
