//! What the title page says.

use crate::input::{Entry, Field, Shape, fields};
use crate::locale::Language;

/// A text, or one for each language.
pub const WORDING: Shape = Shape::Either(&[Shape::Scalar, Shape::Map(fields![uk, ru])]);

pub static TITLE: &[Field] = fields![
    ministry: WORDING, university: WORDING, department: WORDING, discipline: WORDING,
    number, topic: WORDING, student,
    gender: Shape::Word(&["m", "f"]),
    speciality, study_year, group, supervisor, city: WORDING, year, code,
];

const MOST_LETTERS: usize = 300;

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
                let female = ["f", "ж", "female", "жін", "жен", "жіноча", "женский"].map(|word| (word, true));
                let male =
                    ["m", "ч", "м", "male", "чол", "муж", "чоловіча", "мужской"].map(|word| (word, false));
                self.is_female = entry.word(&[&male[..], &female].concat());
            } else if let Some(text) =
                entry.in_language(language).and_then(|entry| entry.short_text(MOST_LETTERS))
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
