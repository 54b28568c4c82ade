//! What several conditions demand of one size or one load, and the strictest of them.

use crate::calc::unit::MM;
use crate::calc::{Dim, Expr, Symbol, Unit, greatest};
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

pub struct Demands {
    symbol: Symbol,
    relation: Relation,
    dim: Dim,
    found: Vec<Expr>,
}

impl Demands {
    /// For a size, which must be no less than each.
    pub fn least(symbol: Symbol, dim: Dim) -> Demands {
        Demands { symbol, relation: Relation::AtLeast, dim, found: Vec::new() }
    }

    /// For a load, which must be no greater than each.
    pub fn greatest(symbol: Symbol, dim: Dim) -> Demands {
        Demands { symbol, relation: Relation::AtMost, dim, found: Vec::new() }
    }

    pub fn add(&mut self, sheet: &mut Sheet, formula: Expr) {
        let unit = match self.found.first() {
            Some(first) => first.unit(),
            None if self.dim == Dim::LENGTH => MM,
            None => Unit::customary(self.dim, formula.value()),
        };
        self.found.push(sheet.bound(self.symbol.clone(), self.relation, formula, unit));
    }

    /// One condition's demand on each of these portions, after the sentence that explains it.
    pub fn by_portion(&mut self, sheet: &mut Sheet, reason: Text, formulas: Vec<(usize, Expr)>) {
        if !formulas.is_empty() {
            sheet.say(reason);
        }
        let numbers = formulas.iter().map(|(portion, _)| portion + 1);
        sheet.repeat(
            t!("demands-caption", symbol = self.symbol.clone()),
            t!("column-portion"),
            numbers,
            |sheet, place| {
                let (portion, formula) = &formulas[place];
                self.add(sheet, formula.clone());
                sheet.led_by(t!("lead-portion", portion = portion + 1));
            },
        );
    }

    pub fn are_several(&self) -> bool {
        self.found.len() > 1
    }

    pub fn strictest(&self) -> Option<&Expr> {
        let sign = if self.relation == Relation::AtLeast { 1.0 } else { -1.0 };
        self.found.get(greatest(self.found.iter().map(|demand| sign * demand.value())))
    }
}
