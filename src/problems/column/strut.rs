//! The bar itself: its load, its length and how its ends are held.

use crate::calc::unit::ONE;
use crate::calc::{Expr, Symbol, same};
use crate::input::Words;
use crate::text::Text;

#[derive(Clone, Copy, PartialEq)]
pub enum Ends {
    FixedFree,
    Pinned,
    FixedPinned,
    Fixed,
}

pub static ENDS: Words<Ends> = Words(&[
    ("pinned_pinned", Ends::Pinned),
    ("fixed_free", Ends::FixedFree),
    ("fixed_pinned", Ends::FixedPinned),
    ("fixed_fixed", Ends::Fixed),
]);

impl Ends {
    pub fn factor(self) -> f64 {
        match self {
            Ends::FixedFree => 2.0,
            Ends::Pinned => 1.0,
            Ends::FixedPinned => 0.7,
            Ends::Fixed => 0.5,
        }
    }
}

/// How the ends are held in one plane.
#[derive(Clone)]
pub struct Restraint {
    pub factor: Expr,
    /// `None` for a length factor that none of the usual ends has.
    pub ends: Option<Ends>,
}

impl Restraint {
    pub fn new(symbol: Symbol, factor: f64) -> Restraint {
        let ends = ENDS.0.iter().map(|(_, ends)| *ends).find(|ends| same(ends.factor(), factor));
        Restraint { factor: Expr::named(symbol, factor, ONE), ends }
    }

    /// The word by which a message tells the ends apart.
    pub fn word(&self) -> Text {
        Text::Choice(
            ENDS.0.iter().find(|(_, ends)| Some(*ends) == self.ends).map_or("other", |(word, _)| word),
        )
    }
}

#[derive(Clone)]
pub enum Restraints {
    Alike(Restraint),
    /// Against buckling about each axis of the section.
    ByAxis {
        x: Restraint,
        y: Restraint,
    },
}

impl Restraints {
    pub fn factors(&self) -> Vec<&Expr> {
        match self {
            Restraints::Alike(both) => vec![&both.factor],
            Restraints::ByAxis { x, y } => vec![&x.factor, &y.factor],
        }
    }
}

#[derive(Clone)]
pub struct Strut {
    pub force: Expr,
    /// The force's, which it lacks while it is a formula in an unknown.
    pub symbol: Symbol,
    pub length: Expr,
    pub restraints: Restraints,
}

impl Strut {
    /// The critical force takes the letter of the load.
    pub fn critical(&self) -> Symbol {
        Symbol::written(&format!("{}_кр", self.symbol.notation()))
    }
}
