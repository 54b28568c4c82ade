//! Turning a text into runs of letters, in one language and one style.

use fluent_bundle::FluentArgs;

use super::{Anchor, Text};
use crate::calc::{Reading, Symbol};
use crate::locale::Language;

/// The conventions of a course: its pages, its notation and the way it draws.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Knuba,
    Eskd,
}

impl Style {
    pub fn name(self) -> &'static str {
        match self {
            Style::Knuba => "knuba",
            Style::Eskd => "eskd",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Base,
    Sub,
    Sup,
}

/// Letters that are set alike.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    pub italic: bool,
    pub level: Level,
}

impl Run {
    pub fn upright(text: impl Into<String>) -> Run {
        Run { text: text.into(), italic: false, level: Level::Base }
    }
}

#[derive(Clone, Debug)]
pub struct Voice {
    pub language: Language,
    pub style: Style,
    pub reading: Reading,
    /// The printed numbers of the current problem's figures and tables.
    pub references: Vec<(Anchor, String)>,
    /// The user's names for which the solution has a meaning of its own; its own symbol gets a prime.
    pub taken: Vec<String>,
}

/// Arguments pass through Fluent as private-use characters, so they cannot be read as markup.
const FIRST_SLOT: u32 = 0xE000;

impl Voice {
    /// The voice of messages on a terminal.
    pub fn of(language: Language) -> Voice {
        Voice {
            language,
            style: Style::Knuba,
            reading: Reading::new(4, false),
            references: Vec::new(),
            taken: Vec::new(),
        }
    }

    pub fn runs(&self, text: &Text) -> Vec<Run> {
        let mut merged: Vec<Run> = Vec::new();
        for run in self.pieces(text).into_iter().filter(|run| !run.text.is_empty()) {
            match merged.last_mut() {
                Some(last) if (last.italic, last.level) == (run.italic, run.level) => last.text += &run.text,
                _ => merged.push(run),
            }
        }
        merged
    }

    /// The text for a terminal or a spreadsheet.
    pub fn plain(&self, text: &Text) -> String {
        plain(&self.runs(text))
    }

    /// The hint that goes with a message, if the locale has one.
    pub fn hint(&self, text: &Text) -> Option<String> {
        let Text::Message(key, arguments) = text else { return None };
        let own = self.message(&format!("{key}.hint"), arguments).map(|runs| plain(&runs));
        own.or_else(|| arguments.iter().find_map(|(_, argument)| self.hint(argument)))
    }

    fn pieces(&self, text: &Text) -> Vec<Run> {
        match text {
            Text::Message(key, arguments) => self.message(key, arguments).unwrap_or_else(|| {
                assert_in_tests!(false, "no message {key} in {}", self.language.code());
                vec![Run::upright(key.as_ref())]
            }),
            Text::Verbatim(text) => vec![Run::upright(text)],
            Text::Count(count) => vec![Run::upright(count.to_string())],
            Text::Choice(word) => vec![Run::upright(*word)],
            Text::Symbol(symbol) => self.symbol(symbol),
            Text::Formula(math) => self.inline(math),
            Text::Unit(unit) => self.unit(unit),
            Text::Amount(value, _) if !value.is_finite() => vec![Run::upright("–")],
            Text::Amount(value, unit) => self.amount(&self.rounded(*value, unit), unit),
            Text::Deviation(value, base) => {
                self.pieces(&Text::Amount(self.reading.deviation(*value, *base), crate::calc::unit::PERCENT))
            }
            Text::Reference(anchor) => {
                let number = self.references.iter().find(|(known, _)| known == anchor);
                assert_in_tests!(number.is_some(), "{anchor:?} is referred to but not placed");
                number.map(|(_, number)| Run::upright(number)).into_iter().collect()
            }
            Text::Joined(items, between) => {
                items.iter().map(|item| self.pieces(item)).collect::<Vec<_>>().join(&Run::upright(*between))
            }
        }
    }

    /// A message's own markup is backticks around a symbol's notation, and `~` for a fixed space.
    fn message(&self, key: &str, arguments: &[(&'static str, Text)]) -> Option<Vec<Run>> {
        let mut fluent = FluentArgs::new();
        fluent.set("style", self.style.name());
        for (slot, (name, argument)) in (FIRST_SLOT..).zip(arguments) {
            match argument {
                Text::Count(count) => fluent.set(*name, *count),
                Text::Choice(word) => fluent.set(*name, *word),
                _ => fluent.set(*name, char::from_u32(slot).map(String::from).unwrap_or_default()),
            }
        }
        let formatted = self.language.format(key, Some(&fluent))?.replace(" —", "~—").replace('~', "\u{a0}");
        let mut runs = Vec::new();
        for (place, part) in formatted.split('`').enumerate() {
            if place % 2 == 1 {
                runs.extend(self.symbol(&Symbol::written(part)));
                continue;
            }
            let mut words = String::new();
            for letter in part.chars() {
                let slot = u32::from(letter).checked_sub(FIRST_SLOT);
                match slot.and_then(|slot| arguments.get(slot as usize)) {
                    Some((_, argument)) => {
                        runs.push(Run::upright(std::mem::take(&mut words)));
                        runs.extend(self.pieces(argument));
                    }
                    None => words.push(letter),
                }
            }
            runs.push(Run::upright(words));
        }
        Some(runs)
    }
}

/// Runs as one line of text: an index after `_`, a power in superscript digits.
pub fn plain(runs: &[Run]) -> String {
    let raised = |letter: char| match "0123456789−".chars().position(|digit| digit == letter) {
        Some(place) => "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().nth(place).unwrap_or(letter),
        None => letter,
    };
    let mut line = String::new();
    let mut level = Level::Base;
    for run in runs {
        if run.level == Level::Sub && level != Level::Sub {
            line.push('_');
        }
        level = run.level;
        line.extend(run.text.chars().map(|c| if level == Level::Sup { raised(c) } else { c }));
    }
    line.replace('\u{a0}', " ")
}
