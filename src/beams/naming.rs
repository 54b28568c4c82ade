//! The units of a beam's quantities, and the names of its loads.

use crate::bending::{Loads, Spread, signed};
use crate::calc::unit::{Base, Letter};
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::input::{Entry, Field, Map, Shape, field};
use crate::text::t;

pub const SYMBOLS: Field = field("symbols", Shape::Names).rare();

/// The letters that results are multiples of; none if the task is in numbers.
#[derive(Clone, Default)]
pub struct Letters(Vec<Letter>);

/// Hands out the names of the loads of one sort: F₁, F₂ and so on, or a bare F.
struct Names {
    letter: Symbol,
    is_numbered: bool,
    used: usize,
}

impl Names {
    fn new(letter: &'static str, is_numbered: bool) -> Names {
        Names { letter: sym(letter), is_numbered, used: 0 }
    }

    fn take(&mut self) -> Symbol {
        self.used += 1;
        if self.is_numbered { self.letter.at(self.used) } else { self.letter.clone() }
    }
}

/// An end that has no load needs no name.
fn has_two_names(spread: &Spread) -> bool {
    !spread.is_even() && spread.ends.iter().all(|end| end.value() != 0.0)
}

impl Letters {
    /// Reads [`SYMBOLS`]. The values that use the letters are to be read after it.
    pub fn of(problem: &Map) -> Letters {
        problem.read("symbols", Letters::read).unwrap_or_default()
    }

    /// One letter for the loads and at most one for the lengths: more could not be added together.
    fn read(entry: Entry) -> Option<Letters> {
        let mut all = Vec::new();
        for name in entry.names() {
            let letter = Letter { symbol: Symbol::typed(name.field()), dim: name.unit()?.dim() };
            all.push((name.field().to_owned(), letter));
        }
        all.sort_by_key(|(_, letter)| letter.dim == Dim::LENGTH);
        let dims: Vec<_> = all.iter().map(|(_, letter)| letter.dim).collect();
        let can_be_added = match dims[..] {
            [load] | [load, Dim::LENGTH] => [Dim::FORCE, Dim::MOMENT, Dim::LINE_LOAD].contains(&load),
            _ => false,
        };
        entry.demand(can_be_added, || t!("beam-symbols"));
        entry.scope().declare_letters(&all, entry.place());
        Some(Letters(all.into_iter().map(|(_, letter)| letter).collect()))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The unit for a quantity under these loads: a multiple of the letters, or newtons or kilonewtons.
    pub fn unit(&self, dim: Dim, loads: &Loads) -> Unit {
        if !self.0.is_empty() {
            return Unit::in_letters(&self.0, dim);
        }
        let [length, force, ..] = dim.powers();
        let is_heavy = loads.terms().any(|load| load.value().abs() >= 1e3);
        if force == 0 || !is_heavy {
            Unit::si(dim)
        } else {
            Unit::of(&[(Base::Kilonewton, force), (Base::Metre, length)])
        }
    }

    /// The loads as terms: under the task's own names, or else F, M and q, numbered if several.
    pub fn named(&self, loads: &Loads) -> Loads {
        let term = |load: &Expr, symbol, dim| self.term(load, symbol, self.unit(dim, loads));
        let mut named = Loads::default();

        let mut names = Names::new("F", loads.forces.len() > 1);
        for (station, force) in &loads.forces {
            named.forces.push((*station, term(force, names.take(), Dim::FORCE)));
        }

        // A couple is numbered even when it is alone: a bare M is the bending moment.
        let mut names = Names::new("M", true);
        for (station, couple) in &loads.couples {
            named.couples.push((*station, term(couple, names.take(), Dim::MOMENT)));
        }

        let mut names = Names::new("q", loads.spreads.len() > 1 || loads.spreads.iter().any(has_two_names));
        for spread in &loads.spreads {
            let [start, end] = &spread.ends;
            let first = names.take();
            let second = if has_two_names(spread) { names.take() } else { first.clone() };
            let ends = [term(start, first, Dim::LINE_LOAD), term(end, second, Dim::LINE_LOAD)];
            named.spreads.push(Spread { ends, ..spread.clone() });
        }
        named
    }

    /// A load under its own name or else `offered`. A multiple of a letter may not go by that letter.
    pub fn term(&self, load: &Expr, offered: Symbol, unit: Unit) -> Expr {
        let symbol = load.unsigned().symbol().cloned().unwrap_or(offered);
        let is_clash = self.0.iter().any(|letter| letter.symbol == symbol) && load.value().abs() != 1.0;
        signed(load, if is_clash { symbol.at(1) } else { symbol }, unit)
    }
}
