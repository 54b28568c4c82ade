//! Reading the fields of a task. A read that fails reports its fault and gives `None`, so that
//! all the mistakes of a file are found in one run.

use std::cell::Cell;

use super::spelling::{alike, quoted, suggestion, unquoted};
use super::{Field, Node, Place, Scope, limit};
use crate::calc::Expr;
use crate::locale::Language;
use crate::text::{Text, t};

/// A value, and the field that it was given for.
#[derive(Clone)]
pub struct Entry<'a> {
    scope: &'a Scope,
    field: String,
    node: Node,
    /// The sizes, in SI, outside which the value is probably a slip.
    usual: Option<(f64, f64)>,
}

/// A map of known fields. Those that nobody has read when it is dropped have no effect, and warn.
pub struct Map<'a> {
    whole: Entry<'a>,
    slots: Vec<Slot>,
}

struct Slot {
    name: &'static str,
    key: Node,
    value: Node,
    is_read: Cell<bool>,
}

impl<'a> Entry<'a> {
    pub(super) fn new(scope: &'a Scope, field: &str, node: &Node) -> Entry<'a> {
        Entry { scope, field: field.to_owned(), node: node.clone(), usual: None }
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

    /// Makes a quantity of a size outside this range, in SI, warn.
    pub fn usually(self, least: f64, most: f64) -> Entry<'a> {
        Entry { usual: Some((least, most)), ..self }
    }

    pub(super) fn check_usual(&self, value: &Expr) {
        let Some((least, most)) = self.usual else { return };
        let is_plain = !value.has_unknowns() && !value.is_symbolic() && value.value() != 0.0;
        if is_plain && !(least..=most).contains(&value.value().abs()) {
            let bound = |bound| Text::Amount(bound, value.unit());
            self.warn(t!(
                "implausible",
                field = &self.field,
                value = Text::value(value),
                least = bound(least),
                most = bound(most)
            ));
        }
    }

    pub(super) fn scalar(&self) -> Option<String> {
        self.demand(self.node.text().is_some(), || {
            if self.node.is_empty() { t!("value-empty") } else { t!("value-not-scalar") }
        });
        self.node.text().map(str::to_owned)
    }

    /// Text to be printed as it is.
    pub fn text(&self) -> Option<String> {
        let text = self.scalar()?.trim().replace(|c: char| c.is_control() && c != '\n', " ");
        let fits = text.chars().count() <= limit::TEXT_LETTERS;
        self.demand(fits, || t!("text-too-long", limit = limit::TEXT_LETTERS)).then_some(text)
    }

    /// Of `{uk: …, ru: …}`, the text in this language or else the other; any other value itself.
    pub fn in_language(&self, language: Language) -> Option<Entry<'a>> {
        if !self.node.is_map() {
            return Some(self.clone());
        }
        let map = self.map(super::fields![uk, ru])?;
        let (uk, ru) = (map.get("uk"), map.get("ru"));
        if language == Language::Ru { ru.or(uk) } else { uk.or(ru) }
    }

    /// A text of one line and at most `most` letters, such as the name of a support.
    pub fn short_text(&self, most: usize) -> Option<String> {
        let text = self.text()?.split_whitespace().collect::<Vec<_>>().join(" ");
        self.demand(text.chars().count() <= most, || t!("text-too-long", limit = most)).then_some(text)
    }

    /// The meaning of one of these words.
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

    /// The two values of `[start, end]`.
    pub fn pair(&self) -> Option<[Entry<'a>; 2]> {
        self.list().try_into().map_err(|_| self.refuse(t!("value-pair"))).ok()
    }

    fn demand_map(&self) -> bool {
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

    pub fn map(&self, fields: &[Field]) -> Option<Map<'a>> {
        self.map_of(&[fields])
    }

    /// A map that may have the fields of any of these tables.
    pub fn map_of(&self, tables: &[&[Field]]) -> Option<Map<'a>> {
        self.demand_map().then_some(())?;
        let names: Vec<_> = tables.iter().copied().flatten().map(|field| field.name).collect();
        let mut slots: Vec<Slot> = Vec::new();
        for (key, value) in self.node.pairs() {
            let typed = key.text().unwrap_or_default();
            let fault = match names.iter().find(|name| key.is(name)) {
                Some(name) if slots.iter().any(|slot| slot.name == *name) => {
                    t!("repeated-key", field = *name)
                }
                Some(name) => {
                    slots.push(Slot {
                        name,
                        key: key.clone(),
                        value: value.clone(),
                        is_read: Cell::new(false),
                    });
                    continue;
                }
                None if typed.contains(':') => t!("colon-space", text = quoted(typed)),
                None => t!("unknown-key", field = quoted(typed), advice = suggestion(typed, &names)),
            };
            self.scope.report(key.place.error(fault));
        }
        Some(Map { whole: self.clone(), slots })
    }

    /// An item of a list whose first key says what it is: the name of its table, and its map.
    /// A table is named by its first field.
    pub fn item(&self, tables: &[&[Field]]) -> Option<(&'static str, Map<'a>)> {
        self.demand_map().then_some(())?;
        let table_of = |key: &Node| tables.iter().find(|table| key.is(table[0].name));
        // An editor may have sorted the keys.
        let Some(table) = self.node.pairs().iter().find_map(|(key, _)| table_of(key)) else {
            let key = self.node.pairs().first().map_or(&self.node, |(key, _)| key);
            let (typed, names) = (key.text().unwrap_or_default(), tables.iter().map(|table| table[0].name));
            let advice = suggestion(typed, &names.collect::<Vec<_>>());
            self.scope.report(key.place.error(t!("unknown-item", item = quoted(typed), advice = advice)));
            return None;
        };
        Some((table[0].name, self.map(table)?))
    }
}

impl<'a> Map<'a> {
    /// The map as a whole, for faults that are about no one field.
    pub fn whole(&self) -> &Entry<'a> {
        &self.whole
    }

    pub fn has(&self, name: &str) -> bool {
        self.slots.iter().any(|slot| slot.name == name)
    }

    pub fn get(&self, name: &str) -> Option<Entry<'a>> {
        let slot = self.slots.iter().find(|slot| slot.name == name)?;
        slot.is_read.set(true);
        Some(Entry::new(self.whole.scope, name, &slot.value))
    }

    pub fn require(&self, name: &str) -> Option<Entry<'a>> {
        let entry = self.get(name);
        if entry.is_none() {
            self.whole.fail(t!("missing-field", field = name));
        }
        entry
    }

    /// An optional field as `read` reads it.
    pub fn read<T>(&self, name: &str, read: impl FnOnce(Entry<'a>) -> Option<T>) -> Option<T> {
        self.get(name).and_then(read)
    }

    /// A required field as `read` reads it.
    pub fn need<T>(&self, name: &str, read: impl FnOnce(Entry<'a>) -> Option<T>) -> Option<T> {
        self.require(name).and_then(read)
    }

    pub fn flag(&self, name: &str) -> bool {
        self.read(name, |entry| entry.flag()).unwrap_or(false)
    }

    /// Refuses the second of two fields that say the same thing.
    pub fn either(&self, first: &str, second: &str) {
        if let Some(entry) = self.has(first).then(|| self.get(second)).flatten() {
            entry.fail(t!("either-field", first = first, second = second));
        }
    }
}

impl Drop for Map<'_> {
    fn drop(&mut self) {
        // After an error the reading stops short, and what it did not reach is not at fault.
        if self.whole.scope.has_errors() {
            return;
        }
        for slot in self.slots.iter().filter(|slot| !slot.is_read.get()) {
            self.whole.scope.report(slot.key.place.warning(t!("no-effect", field = slot.name)));
        }
    }
}
