//! Where on its page a figure or a table goes.

use crate::solution::Block;

const PAGE_LINES: usize = 40;
/// Millimetres. Over a taller figure there may be room for no text, and the page would open with a gap.
const TALL_FIGURE: f64 = 175.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Float {
    Never,
    /// To the top or the bottom, whichever is nearer.
    Nearer,
    Bottom,
}

impl Float {
    /// At the bottom a figure comes after its mention, but that needs text enough to fill the page above it.
    pub fn before(following: &[Block]) -> Float {
        let lines = |block: &Block| match block {
            Block::Figure(_) => 10,
            Block::Table(table) => 2 + table.rows.len(),
            _ => 2,
        };
        let before_conclusion = following.iter().take_while(|block| !matches!(block, Block::Part(_)));
        match before_conclusion.take(PAGE_LINES).map(lines).sum() {
            0 => Float::Never,
            1..PAGE_LINES => Float::Nearer,
            _ => Float::Bottom,
        }
    }

    pub fn for_height(self, millimetres: f64) -> Float {
        if self == Float::Bottom && millimetres > TALL_FIGURE { Float::Nearer } else { self }
    }

    /// The `side` that the template's functions take.
    pub fn code(self) -> &'static str {
        match self {
            Float::Never => "none",
            Float::Nearer => "auto",
            Float::Bottom => "bottom",
        }
    }
}
