//! Errors and warnings, and the place in a file that each is about.

use std::sync::Arc;

use crate::text::{Text, Voice, t};

/// A file as it was typed.
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    pub name: String,
    pub text: String,
    /// Where each line begins. Every value is checked against its own line, so none is searched for.
    starts: Vec<usize>,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Source {
        let text = text.into();
        let starts = [0].into_iter().chain(text.match_indices('\n').map(|(place, _)| place + 1)).collect();
        Source { name: name.into(), text, starts }
    }

    /// The lines from this one on, counting from 1; none for the file as a whole.
    pub fn lines_from(&self, line: usize) -> std::str::Lines<'_> {
        let start = line.checked_sub(1).and_then(|index| self.starts.get(index));
        start.map_or("", |start| &self.text[*start..]).lines()
    }
}

#[derive(Clone, Debug)]
pub struct Place {
    pub source: Arc<Source>,
    /// From 1; 0 stands for the file as a whole.
    pub line: usize,
    /// In letters, from 0.
    pub column: usize,
    pub length: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    /// A warning stops nothing.
    pub is_warning: bool,
    pub text: Text,
    pub place: Option<Place>,
}

pub type Outcome<T = ()> = Result<T, Fault>;

/// Everything that was found wrong with an input.
#[derive(Debug, Default)]
pub struct Faults(pub Vec<Fault>);

const SHOWN_LETTERS: usize = 100;

impl PartialEq for Place {
    fn eq(&self, other: &Place) -> bool {
        (self.line, self.column, &self.source.name) == (other.line, other.column, &other.source.name)
    }
}

impl Place {
    /// A file, or a cell of a table, as a whole.
    pub fn whole(name: impl Into<String>) -> Place {
        let source = Arc::new(Source::new(name, ""));
        Place { source, line: 0, column: 0, length: 0 }
    }

    pub fn error(&self, text: Text) -> Fault {
        Fault { is_warning: false, text, place: Some(self.clone()) }
    }

    pub fn warning(&self, text: Text) -> Fault {
        Fault { is_warning: true, ..self.error(text) }
    }

    pub fn address(&self) -> String {
        match self.line {
            0 => self.source.name.clone(),
            line => format!("{}:{line}:{}", self.source.name, self.column + 1),
        }
    }

    /// The line, with marks under the place.
    fn excerpt(&self) -> Option<String> {
        let line = self.source.lines_from(self.line).next()?;
        let skipped = self.column.saturating_sub(SHOWN_LETTERS * 2 / 3);
        let letters = line.chars().skip(skipped).take(SHOWN_LETTERS);
        let shown: String = letters.map(|c| if c == '\t' { '→' } else { c }).collect();
        let before = self.column - skipped;
        let marks = "^".repeat(self.length.min(shown.chars().count().saturating_sub(before)).max(1));
        Some(format!("{:>5} | {shown}\n      | {}{marks}", self.line, " ".repeat(before)))
    }
}

impl Fault {
    pub fn error(text: Text) -> Fault {
        Fault { is_warning: false, text, place: None }
    }

    pub fn warning(text: Text) -> Fault {
        Fault { is_warning: true, text, place: None }
    }

    /// The fault with this place, unless it has one of its own.
    pub fn or_at(self, place: &Place) -> Fault {
        Fault { place: self.place.or_else(|| Some(place.clone())), ..self }
    }

    /// The name of its cause: the key of its message or, where that only says whose fault it is, of the
    /// message inside.
    pub fn code(&self) -> &str {
        let mut code = "";
        let mut text = Some(&self.text);
        while let Some(Text::Message(key, arguments)) = text {
            code = key;
            text = arguments
                .iter()
                .find(|(name, _)| matches!(*name, "fault" | "reason"))
                .map(|(_, inner)| inner);
        }
        code
    }

    /// Whether it only says that a field or a name was not used.
    pub fn is_about_unused(&self) -> bool {
        matches!(self.code(), "no-effect" | "name-unused")
    }

    /// The message in one line, for JSON and for an answer key.
    pub fn summary(&self, voice: &Voice) -> String {
        let hint = voice.hint(&self.text).map(|hint| format!(" ({hint})")).unwrap_or_default();
        voice.plain(&self.text) + &hint
    }

    /// The whole message for a terminal.
    pub fn render(&self, voice: &Voice) -> String {
        let label = voice.plain(&if self.is_warning { t!("warning") } else { t!("error") });
        let mut lines = vec![format!("{label}: {}", voice.plain(&self.text))];
        if let Some(place) = &self.place {
            lines.push(format!("    --> {}", place.address()));
            lines.extend(place.excerpt());
        }
        let hint = voice.hint(&self.text);
        lines.extend(hint.map(|hint| format!("      = {}: {hint}", voice.plain(&t!("hint")))));
        // A control character from the file must not steer the terminal.
        lines.join("\n").replace(|c: char| c.is_control() && c != '\n', " ")
    }
}

impl From<Fault> for Faults {
    fn from(fault: Fault) -> Faults {
        Faults(vec![fault])
    }
}

impl Faults {
    pub fn has_errors(&self) -> bool {
        self.0.iter().any(|fault| !fault.is_warning)
    }

    /// Adds a fault unless it was already found.
    pub fn add(&mut self, fault: Fault) {
        const MOST: usize = 100;
        let room = self.0.len() < MOST || !(fault.is_warning || self.has_errors());
        if room && !self.0.contains(&fault) {
            self.0.push(fault);
        }
    }

    pub fn extend(&mut self, faults: impl IntoIterator<Item = Fault>) {
        faults.into_iter().for_each(|fault| self.add(fault));
    }

    /// All the messages, in the order of their lines.
    pub fn render(&self, voice: &Voice) -> String {
        let mut sorted: Vec<_> = self.0.iter().collect();
        sorted.sort_by_key(|fault| fault.place.as_ref().map(|place| place.line));
        sorted.iter().map(|fault| fault.render(voice) + "\n").collect::<Vec<_>>().join("\n")
    }
}
