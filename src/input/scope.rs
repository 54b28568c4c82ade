//! The names that values may use, and the faults found while they are read.

use std::cell::{Cell, RefCell};

use indexmap::IndexMap;

use super::reading::{Accept, Read, Typed};
use super::spelling::quoted;
use super::{Entry, Fault, Faults, Node, Place, limit};
use crate::calc::unit::Letter;
use crate::calc::{Dim, Expr, Symbol, Unit};
use crate::text::{Text, t};

/// A `given` quantity under its name, and the formula that was typed for it.
#[derive(Clone)]
pub struct Given {
    pub value: Expr,
    pub formula: Expr,
}

#[derive(Clone)]
enum Binding {
    /// A `given` name that no value has used yet.
    Typed(Node),
    /// A `given` name whose value is being read.
    Open,
    Given(Given),
    /// A name to be found; its first use tells its dimension.
    Sought(Option<Expr>),
    /// A name that the problem itself defines.
    Defined(Expr),
}

/// Names are read when first used, so their order in the file does not matter.
#[derive(Default)]
pub struct Scope {
    names: RefCell<IndexMap<String, (Place, Binding)>>,
    /// Names that have a dimension and no value.
    letters: RefCell<Vec<Letter>>,
    faults: RefCell<Faults>,
    doubtful_names: Cell<usize>,
}

/// The names and the faults at one moment, to come back to after a reading is tried.
#[derive(Clone)]
pub(super) struct State {
    names: IndexMap<String, (Place, Binding)>,
    faults: Vec<Fault>,
}

impl Scope {
    /// A node to be read in this scope; `field` names it in messages.
    pub fn entry(&self, field: &str, node: &Node) -> Entry<'_> {
        Entry::new(self, field, node)
    }

    pub fn report(&self, fault: Fault) {
        self.faults.borrow_mut().add(fault);
    }

    pub fn has_errors(&self) -> bool {
        self.faults.borrow().has_errors()
    }

    pub fn take_faults(&self) -> Faults {
        self.faults.take()
    }

    fn bind(&self, name: &str, place: &Place, binding: Binding) {
        let mut letters = name.chars();
        if letters.next().is_some_and(char::is_alphabetic)
            && letters.all(|c| c.is_alphanumeric() || c == '_')
            && name.len() < 60
        {
            self.names.borrow_mut().insert(name.to_owned(), (place.clone(), binding));
        } else if name.contains(':') {
            self.report(place.error(t!("colon-space", text = quoted(name))));
        } else {
            self.report(place.error(t!("bad-name", name = quoted(name))));
        }
    }

    /// Adds the names of a `given` map, in place of any that are spelled the same.
    pub fn give(&self, given: &Entry) {
        for entry in given.names() {
            self.bind(entry.field(), entry.place(), Binding::Typed(entry.node().clone()));
        }
    }

    /// Gives other values to those of these names that are already given.
    pub fn give_anew(&self, given: &Entry) {
        for entry in given.names().iter().filter(|entry| self.has(entry.field())) {
            self.bind(entry.field(), entry.place(), Binding::Typed(entry.node().clone()));
        }
    }

    /// Declares a name whose value is to be found.
    pub fn seek(&self, name: &str, place: &Place) {
        if self.names.borrow().contains_key(name) {
            self.report(place.error(t!("name-taken", name = name)));
        }
        self.bind(name, place, Binding::Sought(None));
    }

    pub fn define(&self, name: &str, place: &Place, value: Expr) {
        self.bind(name, place, Binding::Defined(value));
    }

    /// From now on every length and load must be a multiple of these letters.
    pub fn declare_letters(&self, letters: &[(String, Letter)], place: &Place) {
        for (name, letter) in letters {
            self.define(
                name,
                place,
                Expr::amount(1.0, Unit::multiple(vec![(letter.clone(), 1)], letter.dim)),
            );
            self.letters.borrow_mut().push(letter.clone());
        }
    }

    /// A value as a multiple of the letters. A letter counts as 1, so a value with other powers of
    /// them would give results that only look right.
    pub(super) fn in_letters(&self, value: Expr) -> Result<Expr, Text> {
        let letters = self.letters.borrow();
        let Some(dim) = value.dim().filter(|_| !letters.is_empty()) else { return Ok(value) };
        let multiple = Expr::amount(value.value(), Unit::in_letters(&letters, dim));
        match letters
            .iter()
            .all(|letter| crate::calc::same(value.value_if(letter, 1.7), multiple.value_if(letter, 1.7)))
        {
            true => Ok(multiple),
            false => Err(t!("value-not-multiple", unit = Text::Unit(multiple.unit()))),
        }
    }

    pub fn has(&self, name: &str) -> bool {
        self.names.borrow().contains_key(name)
    }

    /// The unknown of a sought name, once a value has used it.
    pub fn sought(&self, name: &str) -> Option<Expr> {
        match self.names.borrow().get(name) {
            Some((_, Binding::Sought(unknown))) => unknown.clone(),
            _ => None,
        }
    }

    /// The `given` quantities that values have used, each with its place.
    pub fn used(&self) -> Vec<(Place, Given)> {
        let names = self.names.borrow();
        let given = names.values().filter_map(|(place, binding)| match binding {
            Binding::Given(value) => Some((place.clone(), value.clone())),
            _ => None,
        });
        given.collect()
    }

    /// The `given` names that no value has used.
    pub fn unused(&self) -> Vec<(Place, String)> {
        let names = self.names.borrow();
        let idle = names.iter().filter(|(_, (_, binding))| matches!(binding, Binding::Typed(_)));
        idle.map(|(name, (place, _))| (place.clone(), name.clone())).collect()
    }

    pub(super) fn state(&self) -> State {
        State { names: self.names.borrow().clone(), faults: self.faults.borrow().0.clone() }
    }

    pub(super) fn swap_state(&self, state: State) -> State {
        State { names: self.names.replace(state.names), faults: self.faults.replace(Faults(state.faults)).0 }
    }

    pub(super) fn names_but(&self, own: Option<&str>) -> Vec<String> {
        self.names.borrow().keys().filter(|name| Some(name.as_str()) != own).cloned().collect()
    }

    pub(super) fn count_doubtful_names(&self, more: usize) -> Result<(), Text> {
        self.doubtful_names.update(|count| count + more);
        if self.doubtful_names.get() > limit::DOUBTFUL_NAMES { Err(t!("names-doubtful")) } else { Ok(()) }
    }

    /// The value as `accept` takes it. A sought name has the first dimension that makes it do so.
    pub(super) fn read(&self, text: &str, dim: Dim, accept: Accept) -> Result<Read, Text> {
        let saved = self.names.borrow().clone();
        let has_new_unknowns = saved.values().any(|(_, binding)| matches!(binding, Binding::Sought(None)));
        let guesses = [dim, Dim::LENGTH, Dim::MOMENT, Dim::FORCE, Dim::LINE_LOAD, Dim::NONE];
        let mut first_failure = None;
        for &guess in &guesses[..if has_new_unknowns { guesses.len() } else { 1 }] {
            match self.best_reading(&Typed { text, name: None, guess }, accept) {
                Ok(read) => return Ok(read),
                Err(failure) => first_failure.get_or_insert(failure),
            };
            self.names.replace(saved.clone());
        }
        Err(first_failure.unwrap_or_else(|| t!("value-syntax")))
    }

    pub(super) fn value(&self, name: &str, guess: Dim) -> Result<Expr, Text> {
        let Some((place, binding)) = self.names.borrow().get(name).cloned() else {
            return Err(t!("value-syntax"));
        };
        match binding {
            Binding::Given(Given { value, .. }) | Binding::Defined(value) | Binding::Sought(Some(value)) => {
                Ok(value)
            }
            Binding::Open => Err(t!("name-circular", name = name)),
            Binding::Sought(None) => {
                let unknown = Expr::unknown(Symbol::typed(name), Unit::si(guess));
                self.bind(name, &place, Binding::Sought(Some(unknown.clone())));
                Ok(unknown)
            }
            Binding::Typed(node) => {
                self.bind(name, &place, Binding::Open);
                let given = self.given(name, &node, guess).map_err(|reason| {
                    self.report(place.error(t!("bad-value", field = name, reason = reason)));
                    t!("name-broken", name = name)
                })?;
                self.bind(name, &place, Binding::Given(given.clone()));
                Ok(given.value)
            }
        }
    }

    fn given(&self, name: &str, node: &Node, guess: Dim) -> Result<Given, Text> {
        let open =
            self.names.borrow().values().filter(|(_, binding)| matches!(binding, Binding::Open)).count();
        if open > limit::DEPTH {
            return Err(t!("too-deep", limit = limit::DEPTH));
        }
        let typed = Typed { text: node.text().ok_or_else(|| t!("value-syntax"))?, name: Some(name), guess };
        let Read { value, notes } = self.best_reading(&typed, &|value, _| super::value::sound(value))?;
        for note in notes {
            self.report(node.place.warning(t!("bad-value", field = name, reason = note)));
        }
        match value {
            value if value.leaf_count() > limit::TOKENS => Err(t!("value-too-long", limit = limit::TOKENS)),
            value if value.has_unknowns() || value.is_symbolic() => {
                Ok(Given { formula: value.clone(), value })
            }
            formula => Ok(Given { value: formula.renamed(Symbol::typed(name)), formula }),
        }
    }
}
