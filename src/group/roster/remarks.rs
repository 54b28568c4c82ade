//! What a reader of the list should know, gathered so that each thing is said once for each sheet.

use indexmap::IndexMap;

use crate::input::spelling::quoted;
use crate::input::{Fault, Place};
use crate::text::{Text, t};

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Remark {
    Hidden,
    Caption,
    AboveHeadings,
    Note,
    Nameless,
    Repeated,
    /// The cell under this heading is blank, and the task's value stands in.
    Blank(String),
}

#[derive(Default)]
pub struct Remarks(IndexMap<(Remark, String), Vec<Text>>);

impl Remarks {
    /// `what` is the row's text, or its student.
    pub fn add(&mut self, remark: Remark, sheet: &Place, row: usize, what: &str) {
        let item = t!("roster-row", row = row.to_string(), what = quoted(what));
        self.0.entry((remark, sheet.source.name.clone())).or_default().push(item);
    }

    pub fn warnings(self) -> impl Iterator<Item = Fault> {
        const MOST_NAMED: usize = 40;
        self.0.into_iter().map(|((remark, sheet), mut items)| {
            if items.len() > MOST_NAMED {
                let rest = items.split_off(MOST_NAMED);
                items.push(t!("and-more", count = rest.len()));
            }
            let rows = Text::clauses(items);
            Place::whole(sheet).warning(match remark {
                Remark::Hidden => t!("roster-hidden-rows", rows = rows),
                Remark::Caption => t!("roster-captions", rows = rows),
                Remark::AboveHeadings => t!("roster-above-headings", rows = rows),
                Remark::Note => t!("roster-notes", rows = rows),
                Remark::Nameless => t!("roster-nameless", rows = rows),
                Remark::Repeated => t!("roster-repeated", rows = rows),
                Remark::Blank(heading) => t!("roster-blank", heading = quoted(&heading), rows = rows),
            })
        })
    }
}
