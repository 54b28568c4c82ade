//! Reading the fields of a task. A read that fails reports its fault and gives `None`, so that
//! all the mistakes of a file are found in one run.

use super::spelling::{alike, quoted, suggestion, unquoted};
use super::{Field, Node, Place, Scope, Shape, Vocabulary, Words, field, limit, traps};
use crate::locale::Language;
use crate::text::{Text, t};

/// A text in each language of reports.
pub static WORDINGS: &[Field] = &[field("uk", Shape::Prose), field("ru", Shape::Prose)];

/// A value, and the field that it was given for.
#[derive(Clone)]
pub struct Entry<'a> {
    scope: &'a Scope,
    field: String,
    node: Node,
    /// What the field's description says it holds.
    pub(super) shape: Shape,
    /// Whether the value is the description's and not the user's, and so uses none of their names.
    pub(super) is_default: bool,
}

impl<'a> Entry<'a> {
    pub(super) fn new(scope: &'a Scope, field: &str, node: &Node) -> Entry<'a> {
        Entry { scope, field: field.to_owned(), node: node.clone(), shape: Shape::Prose, is_default: false }
    }

    /// The same value, to be read as this shape.
    pub fn described(self, shape: Shape) -> Entry<'a> {
        Entry { shape, ..self }
    }

    pub fn scope(&self) -> &'a Scope {
        self.scope
    }

    pub fn field(&self) -> &str {
        &self.field
    }

    pub fn node(&self) -> &Node {
        &self.node
    }

    pub fn place(&self) -> &Place {
        &self.node.place
    }

    pub fn fail(&self, text: Text) {
        self.scope.report(self.place().error(text));
    }

    pub fn warn(&self, text: Text) {
        self.scope.report(self.place().warning(text));
    }

    /// Reports what is wrong with the value, after the name of its field.
    pub fn refuse(&self, reason: Text) {
        self.fail(t!("bad-value", field = &self.field, reason = reason));
    }

    /// Refuses the value unless `holds`.
    pub fn demand(&self, holds: bool, reason: impl FnOnce() -> Text) -> bool {
        if !holds {
            self.refuse(reason());
        }
        holds
    }

    pub(super) fn scalar(&self) -> Option<String> {
        self.demand(self.node.text().is_some(), || {
            if self.node.is_empty() { t!("value-empty") } else { t!("value-not-scalar") }
        });
        self.node.text().map(str::to_owned)
    }

    /// Warns if YAML has dropped a part of what was typed, or added the next field to it.
    pub(super) fn check_whole(&self) {
        if let Some(warning) = traps::lost_part(&self.node).or_else(|| traps::joined_field(&self.node)) {
            self.warn(warning);
        }
    }

    /// Text to be printed as it is.
    pub fn text(&self) -> Option<String> {
        self.check_whole();
        let text = self.scalar()?.trim().replace(|c: char| c.is_control() && c != '\n', " ");
        let fits = text.chars().count() <= limit::TEXT_LETTERS;
        self.demand(fits, || t!("text-too-long", limit = limit::TEXT_LETTERS)).then_some(text)
    }

    /// Of `{uk: …, ru: …}`, the text in this language or else the other; any other value itself.
    pub fn in_language(&self, language: Language) -> Option<Entry<'a>> {
        if !self.node.is_map() {
            return Some(self.clone());
        }
        let map = self.map(WORDINGS)?;
        let [uk, ru] = ["uk", "ru"].map(|language| map.get(language));
        if language == Language::Ru { ru.or(uk) } else { uk.or(ru) }
    }

    /// A text of one line and at most `most` letters, such as the name of a support.
    pub fn short_text(&self, most: usize) -> Option<String> {
        let text = self.text()?.split_whitespace().collect::<Vec<_>>().join(" ");
        self.demand(text.chars().count() <= most, || t!("text-too-long", limit = most)).then_some(text)
    }

    /// A text of one line, no longer than its description allows.
    pub fn line(&self) -> Option<String> {
        self.short_text(self.shape.letters().unwrap_or(limit::TEXT_LETTERS))
    }

    /// The meaning of the word, by the vocabulary that its description names.
    pub fn choice<T: Clone + Sync>(&self, words: &Words<T>) -> Option<T> {
        let typed = self.scalar()?;
        let found = words.find(&typed);
        self.demand(found.is_some(), || {
            t!("value-choice", word = quoted(&typed), advice = suggestion(unquoted(&typed), &words.words()))
        });
        found
    }

    /// The meaning of one of these words, which are known only once the task is read.
    pub fn word<T: Clone>(&self, words: &[(&str, T)]) -> Option<T> {
        let typed = self.scalar()?;
        let found = words.iter().find(|(word, _)| alike(&typed, word));
        self.demand(found.is_some(), || {
            let choices: Vec<_> = words.iter().map(|(word, _)| *word).collect();
            t!("value-choice", word = quoted(&typed), advice = suggestion(unquoted(&typed), &choices))
        });
        found.map(|(_, meaning)| meaning.clone())
    }

    pub fn flag(&self) -> Option<bool> {
        let yes = ["yes", "так", "да", "on"].iter().any(|word| self.node.is(word));
        let no = ["no", "ні", "нет", "off"].iter().any(|word| self.node.is(word));
        if yes || no { Some(yes) } else { self.word(&[("true", true), ("false", false)]) }
    }

    /// The items of a list; a value that is no list is the only item.
    pub fn list(&self) -> Vec<Entry<'a>> {
        let items = if self.node.is_list() { self.node.items() } else { std::slice::from_ref(&self.node) };
        if !self.demand(items.len() <= limit::ITEMS, || t!("too-many-items", limit = limit::ITEMS)) {
            return Vec::new();
        }
        items.iter().map(|item| Entry { node: item.clone(), ..self.clone() }).collect()
    }

    /// Each item of a list as `read` reads it. All are read, even after one has failed.
    pub fn each<T>(&self, read: impl FnMut(Entry<'a>) -> Option<T>) -> Option<Vec<T>> {
        let all: Vec<_> = self.list().into_iter().map(read).collect();
        self.demand(!self.node.is_list() || !self.node.items().is_empty(), || t!("value-empty"));
        all.into_iter().collect::<Option<Vec<T>>>().filter(|all| !all.is_empty())
    }

    /// Whether a list has at most so many items; a longer one is refused.
    pub fn has_at_most(&self, most: usize) -> bool {
        self.demand(self.node.items().len() <= most, || t!("too-many-items", limit = most))
    }

    /// The two values of `[start, end]`.
    pub fn pair(&self) -> Option<[Entry<'a>; 2]> {
        self.list().try_into().map_err(|_| self.refuse(t!("value-pair"))).ok()
    }

    pub(super) fn demand_map(&self) -> bool {
        match self.node.text() {
            Some(text) if text.contains(':') => self.fail(t!("colon-space", text = quoted(text))),
            _ if !self.node.is_map() => self.fail(t!("expected-map", field = &self.field)),
            _ => {
                return self.demand(self.node.pairs().len() <= limit::ITEMS, || {
                    t!("too-many-items", limit = limit::ITEMS)
                });
            }
        }
        false
    }

    /// The values of a map whose keys the user chooses; each entry's field is its key.
    pub fn names(&self) -> Vec<Entry<'a>> {
        let pairs = if self.demand_map() { self.node.pairs() } else { &[] };
        pairs
            .iter()
            .map(|(key, value)| Entry::new(self.scope, key.text().unwrap_or_default(), value))
            .collect()
    }
}
