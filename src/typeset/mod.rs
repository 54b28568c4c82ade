//! Solutions to Typst source to PDF. The only code that knows Typst.

mod body;
mod compact;
mod document;
mod flow;
mod formula;
mod line;
mod pages;
mod source;
mod table;
mod title;
mod width;
mod world;

pub use document::Document;
pub use pages::{Leaves, Pages};
pub use title::{TITLE, Title, WORDING};
pub use world::warm_up;

use crate::input::{Faults, Outcome, Source};
use crate::solution::Solution;
use crate::text::{Text, Voice};

/// Everything that is printed as one PDF.
pub struct Report {
    pub voice: Voice,
    pub cover: Cover,
    /// The user's own style, in place of the built-in one.
    pub template: Option<Source>,
    pub solutions: Vec<Solution>,
}

impl Report {
    pub fn pdf(&self, warnings: &mut Faults) -> Outcome<Vec<u8>> {
        Document::new(self).pdf(warnings)
    }
}

/// What a PDF names as its creator. By it a later run knows the files that it may replace.
pub const CREATOR: &str = "epure";

pub enum Cover {
    /// A coursework with its title page.
    TitlePage(Box<Title>),
    /// Plain pages under a heading.
    Heading(Text),
    /// Pages on their side, for wide tables.
    Wide,
}
