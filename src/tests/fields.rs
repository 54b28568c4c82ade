//! The descriptions of fields against the locales: a form is made from nothing else.

use std::collections::BTreeSet;

use crate::input::{Field, Presence, Shape};
use crate::locale::Language;
use crate::problems::KINDS;
use crate::task::{OF_COURSE, PROBLEM, SETTINGS};
use crate::text::Text;

/// The keys of the messages that a form needs for these fields.
#[derive(Default)]
struct Needs {
    keys: BTreeSet<String>,
    /// A table may hold itself, as a section's parts do.
    seen: Vec<&'static [Field]>,
}

impl Needs {
    fn table(&mut self, fields: &'static [Field]) {
        if self.seen.iter().any(|seen| std::ptr::eq(*seen, fields)) {
            return;
        }
        self.seen.push(fields);
        for field in fields.iter().filter(|field| field.presence != Presence::Ignored) {
            for text in [field.label(), field.help()] {
                let Text::Message(key, _) = text else { panic!("{} has no message", field.name) };
                self.keys.insert(key.into());
            }
            if field.name != "kind" {
                self.shape(&field.shape);
            }
        }
    }

    fn shape(&mut self, shape: &Shape) {
        match *shape {
            Shape::Choice(vocabulary) => {
                // A profile's number and a grade of steel are their own labels.
                let words = vocabulary
                    .words()
                    .into_iter()
                    .filter(|word| !word.contains(|c: char| c.is_ascii_digit()));
                self.keys.extend(
                    words.map(|word| format!("choice-{}", word.to_lowercase().replace(['_', ' '], "-"))),
                );
            }
            Shape::Map(fields) => self.table(fields),
            Shape::List(item) => self.shape(item),
            Shape::Items(tables) => tables.iter().for_each(|table| self.table(table)),
            Shape::Either(shapes) => shapes.iter().for_each(|shape| self.shape(shape)),
            _ => {}
        }
    }
}

#[test]
fn every_kind_field_and_choice_has_its_words_in_each_language() {
    let mut needs = Needs::default();
    let of_kinds = KINDS.iter().flat_map(|kind| kind.fields.iter().copied());
    [SETTINGS, OF_COURSE, PROBLEM].into_iter().chain(of_kinds).for_each(|table| needs.table(table));
    needs.keys.extend(KINDS.iter().map(|kind| format!("kind-{}", kind.name.replace('_', "-"))));
    assert!(needs.keys.contains("field-sigma-x.help") && needs.keys.contains("choice-mohr"));
    let missing = |language: Language| {
        let lacks = move |key: &&String| language.format(key, None).is_none_or(|words| words.is_empty());
        needs.keys.iter().filter(lacks).map(move |key| format!("{}: {key}", language.code()))
    };
    assert_eq!(
        [Language::En, Language::Uk, Language::Ru].into_iter().flat_map(missing).collect::<Vec<_>>(),
        [""; 0]
    );
}
