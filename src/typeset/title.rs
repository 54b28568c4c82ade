//! What the title page says.

use crate::input::{Entry, Field, Shape, WORDINGS, Words, field};
use crate::locale::Language;

/// A text, or one for each language.
pub const WORDING: Shape = Shape::Either(&[Shape::Prose, Shape::Map(WORDINGS)]);

const MOST_LETTERS: usize = 300;
const LINE: Shape = Shape::Line(MOST_LETTERS);
const LINE_BY_LANGUAGE: Shape = Shape::Either(&[LINE, Shape::Map(WORDINGS)]);

static IS_FEMALE: Words<bool> =
    Words(&[("m|ч|м|male|чол|муж|чоловіча|мужской", false), ("f|ж|female|жін|жен|жіноча|женский", true)]);

pub static TITLE: &[Field] = &[
    field("student", LINE),
    field("gender", Shape::Choice(&IS_FEMALE)),
    field("group", LINE),
    field("study_year", LINE),
    field("speciality", LINE),
    field("supervisor", LINE),
    field("number", LINE).labelled("work-number"),
    field("year", LINE),
    field("topic", LINE_BY_LANGUAGE),
    field("discipline", LINE_BY_LANGUAGE).rare(),
    field("department", LINE_BY_LANGUAGE).rare(),
    field("university", LINE_BY_LANGUAGE).rare(),
    field("ministry", LINE_BY_LANGUAGE).rare(),
    field("city", LINE_BY_LANGUAGE).rare(),
    field("code", LINE).rare(),
];

#[derive(Clone, Default)]
pub struct Title {
    /// The fields that were given; the others print as blanks.
    pub(super) lines: Vec<(&'static str, String)>,
    pub(super) is_female: Option<bool>,
    pub cipher: Option<String>,
}

impl Title {
    /// Takes the fields of a `title` map, in place of any that are already there.
    pub fn read(&mut self, entry: &Entry, language: Language) {
        let Some(map) = entry.map(TITLE) else { return };
        for field in TITLE {
            let Some(entry) = map.get(field.name).filter(|entry| !entry.node().is_empty()) else { continue };
            if field.name == "gender" {
                self.is_female = entry.choice(&IS_FEMALE);
            } else if let Some(text) =
                entry.in_language(language).and_then(|entry| entry.described(LINE).line())
            {
                self.lines.retain(|(name, _)| *name != field.name);
                self.lines.push((field.name, text));
            }
        }
    }

    pub fn get(&self, field: &str) -> Option<&str> {
        self.lines
            .iter()
            .find(|(name, text)| *name == field && !text.is_empty())
            .map(|(_, text)| text.as_str())
    }
}
