//! Engineering drawings: scenes in millimetres of paper, x to the right and y down.

mod across;
mod canvas;
mod dimension;
mod element;
mod epure;
mod geometry;
mod lettering;
pub mod loads;
mod packing;
mod placing;
mod plot;
mod print;
mod scale;
mod scene;
mod stack;
pub mod supports;
mod svg;

pub use across::Across;
pub use canvas::Canvas;
pub use element::{Element, Turn};
pub use epure::{Epure, Root};
pub use geometry::{Point, Rect, arc, at, toward};
pub use lettering::{FONTS, ems};
pub use placing::{ABOVE, AROUND, BELOW, LEFT, RIGHT};
pub use plot::{Plot, round_step};
pub use scale::Scale;
pub use scene::{Fill, Pen, Scene};
pub use stack::{Panel, Ruler, Stack, letter};

/// The width of a page's text, and so of a figure.
pub const PAGE_WIDTH: f64 = 175.0;
/// The greatest height of a figure that leaves room for its caption.
pub const PAGE_HEIGHT: f64 = 226.0;
