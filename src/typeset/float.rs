//! Where on its page a figure or a table goes.

use typst::foundations::{Content, NativeElement, Value};
use typst::introspection::{Introspector, MetadataElem};
use typst_layout::PagedDocument;

use crate::solution::Block;

const PAGE_LINES: usize = 40;
/// Millimetres. Over a taller figure there may be room for no text, and the page would open with a gap.
const TALL_FIGURE: f64 = 175.0;
/// A table of fewer rows leaves only a small gap when it moves to the next page.
const FLOATING_ROWS: usize = 8;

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

    pub fn for_rows(self, rows: usize) -> Float {
        if rows < FLOATING_ROWS { Float::Never } else { self }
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

/// A figure or a table, as `main.typ` has it.
pub struct Inset {
    pub is_figure: bool,
    pub float: Float,
    /// Where the float's code starts.
    pub offset: usize,
}

/// A better float for each inset that has risen above its place in the text, or sunk below the next of its
/// kind. The template marks both places of each.
pub fn corrections(insets: &[Inset], document: &PagedDocument) -> Vec<(usize, Float)> {
    let introspector = document.introspector();
    let marks = introspector.query(&MetadataElem::ELEM.select());
    let positions = |name: &str| {
        let name = Value::Str(name.into());
        let is_named =
            |mark: &&Content| mark.to_packed::<MetadataElem>().is_some_and(|mark| mark.value == name);
        let position = |mark: &Content| introspector.position(mark.location()?);
        let named = marks.iter().filter(is_named).filter_map(position);
        named.map(|position| (position.page, position.point.y)).collect::<Vec<_>>()
    };
    let placed: Vec<_> = insets.iter().zip(positions("mention")).zip(positions("inset")).collect();
    let correction = |(place, &((inset, mention), own)): (usize, &((&Inset, _), (_, _)))| {
        let next = placed[place + 1..].iter().find(|((next, _), _)| next.is_figure == inset.is_figure);
        let is_overtaken = next.is_some_and(|(_, next)| *next < own);
        let (mention_page, _) = mention;
        match inset.float {
            Float::Never => None,
            // One that has waited for a new page goes to its top.
            Float::Bottom if is_overtaken && own.0 > mention_page => Some((place, Float::Nearer)),
            Float::Bottom => is_overtaken.then_some((place, Float::Never)),
            Float::Nearer => (is_overtaken || own < mention).then_some((place, Float::Never)),
        }
    };
    placed.iter().enumerate().filter_map(correction).collect()
}
