//! A map, read by the table of its fields.

use std::cell::Cell;

use super::spelling::{quoted, suggestion};
use super::{Entry, Field, Node, Presence};
use crate::calc::Expr;
use crate::text::t;

/// A map of known fields. Those that nobody has read when it is dropped have no effect, and warn.
pub struct Map<'a> {
    whole: Entry<'a>,
    fields: Vec<&'static Field>,
    slots: Vec<Slot>,
}

/// A field that was typed.
struct Slot {
    name: &'static str,
    key: Node,
    value: Node,
    is_read: Cell<bool>,
}

impl<'a> Entry<'a> {
    /// The map that its field's description says it is.
    pub fn fields(&self) -> Option<Map<'a>> {
        assert_in_tests!(self.shape.fields().is_some(), "{} is not described as a map", self.field());
        self.map(self.shape.fields()?)
    }

    pub fn map(&self, fields: &'static [Field]) -> Option<Map<'a>> {
        self.map_of(&[fields])
    }

    /// A map that may have the fields of any of these tables. Of two with one name, the first counts.
    pub fn map_of(&self, tables: &[&'static [Field]]) -> Option<Map<'a>> {
        self.demand_map().then_some(())?;
        let fields: Vec<_> = tables.iter().copied().flatten().collect();
        let mut slots: Vec<Slot> = Vec::new();
        for (key, value) in self.node().pairs() {
            let typed = key.text().unwrap_or_default();
            let fault = match fields.iter().map(|field| field.name).find(|name| key.is(name)) {
                Some(name) if slots.iter().any(|slot| slot.name == name) => t!("repeated-key", field = name),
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
                None if value.is_empty() && (typed.contains(' ') || !typed.is_ascii()) => {
                    t!("yaml-comma", text = quoted(typed))
                }
                None => {
                    let mut names: Vec<_> = fields.iter().map(|field| field.name).collect();
                    names.dedup();
                    t!("unknown-key", field = quoted(typed), advice = suggestion(typed, &names))
                }
            };
            self.scope().report(key.place.error(fault));
        }
        Some(Map { whole: self.clone(), fields, slots })
    }

    /// An item of a list whose first key says what it is: the name of its table, and its map.
    pub fn which_item(&self) -> Option<(&'static str, Map<'a>)> {
        assert_in_tests!(
            self.shape.tables().is_some(),
            "{} is not described as a list of items",
            self.field()
        );
        self.item(self.shape.tables()?)
    }

    pub fn item(&self, tables: &[&'static [Field]]) -> Option<(&'static str, Map<'a>)> {
        self.demand_map().then_some(())?;
        let table_of = |key: &Node| tables.iter().find(|table| key.is(table[0].name));
        // An editor may have sorted the keys.
        let Some(table) = self.node().pairs().iter().find_map(|(key, _)| table_of(key)) else {
            let key = self.node().pairs().first().map_or(self.node(), |(key, _)| key);
            let typed = key.text().unwrap_or_default();
            let names: Vec<_> = tables.iter().map(|table| table[0].name).collect();
            let fault = match typed.contains(':') {
                true => t!("colon-space", text = quoted(typed)),
                false => t!("unknown-item", item = quoted(typed), advice = suggestion(typed, &names)),
            };
            self.scope().report(key.place.error(fault));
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

    /// Whether the field was typed.
    pub fn has(&self, name: &str) -> bool {
        self.slots.iter().any(|slot| slot.name == name)
    }

    /// The field as it was typed, or its default. A needed one that is missing is reported.
    pub fn get(&self, name: &str) -> Option<Entry<'a>> {
        let field = self.fields.iter().find(|field| field.name == name)?;
        let entry = |node: &Node| self.whole.scope().entry(name, node).described(field.shape);
        match (self.slots.iter().find(|slot| slot.name == name), field.presence) {
            (_, Presence::Ignored) | (None, Presence::Optional) => None,
            (Some(slot), _) => {
                slot.is_read.set(true);
                let entry = entry(&slot.value);
                // A reader may pass over an empty field, such as `number: #3`.
                if slot.value.is_empty() {
                    entry.check_whole();
                }
                Some(entry)
            }
            (None, Presence::Default(typed)) => {
                let mut default = entry(&Node::scalar(typed, self.whole.place()));
                default.is_default = true;
                Some(default)
            }
            (None, Presence::Needed) => {
                self.whole.fail(t!("missing-field", field = name));
                None
            }
        }
    }

    /// A field that the other fields have made needed.
    pub fn require(&self, name: &str) -> Option<Entry<'a>> {
        let entry = self.get(name);
        if entry.is_none() {
            self.whole.fail(t!("missing-field", field = name));
        }
        entry
    }

    /// A field as `read` reads it.
    pub fn read<T>(&self, name: &str, read: impl FnOnce(Entry<'a>) -> Option<T>) -> Option<T> {
        self.get(name).and_then(read)
    }

    /// A field that holds a quantity.
    pub fn value(&self, name: &str) -> Option<Expr> {
        self.get(name)?.value()
    }

    /// A field that holds a map.
    pub fn inner(&self, name: &str) -> Option<Map<'a>> {
        self.get(name)?.fields()
    }

    pub fn flag(&self, name: &str) -> bool {
        self.read(name, |entry| entry.flag()).unwrap_or(false)
    }

    /// Refuses the second of two fields that say the same thing.
    pub fn either(&self, first: &str, second: &str) {
        if let Some(entry) = (self.has(first) && self.has(second)).then(|| self.get(second)).flatten() {
            entry.fail(t!("either-field", first = first, second = second));
        }
    }
}

impl Drop for Map<'_> {
    fn drop(&mut self) {
        // After an error the reading stops short, and what it did not reach is not at fault.
        if self.whole.scope().has_errors() {
            return;
        }
        for slot in self.slots.iter().filter(|slot| !slot.is_read.get()) {
            self.whole.scope().report(slot.key.place.warning(t!("no-effect", field = slot.name)));
        }
    }
}
