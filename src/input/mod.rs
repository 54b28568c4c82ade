//! From the bytes that a user saved to checked values, with faults that point at the line.

mod conversion;
mod decode;
mod doubt;
mod entry;
mod fault;
mod field;
mod file;
mod lexer;
pub mod limit;
mod map;
mod node;
mod parser;
mod reading;
mod scope;
pub mod spelling;
mod temperature;
#[cfg(test)]
mod tests;
mod traps;
mod units;
mod value;
mod yaml;

pub use decode::decode;
pub use entry::{Entry, WORDINGS};
pub use fault::{Fault, Faults, Outcome, Place, Source};
pub use field::{Bounds, Field, Presence, Quantity, Shape, Vocabulary, Words, field, quantity};
pub use file::{File, Shelf, no_files};
pub use map::Map;
pub use node::{Content, Node};
pub use scope::{Given, Scope};
pub use yaml::parse;
