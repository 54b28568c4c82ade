//! What a formula is made of.

use super::expr::{Expr, Node, Role};
use super::{Func, Symbol};

impl Expr {
    /// The same for formulas that differ only in numbers, signs and indices.
    pub fn shape(&self) -> String {
        let operands = || self.node().operands().into_iter().map(Expr::shape).collect::<Vec<_>>().join(",");
        match self.node() {
            Node::Constant(_) | Node::Pi => "1".into(),
            Node::Quantity(quantity) => quantity.symbol.as_ref().map_or("1", Symbol::notation).into(),
            Node::Neg(_) | Node::Call(Func::Abs, _) => operands(),
            Node::Sum(_) => format!("+({})", operands()),
            Node::Product(_) => format!("*({})", operands()),
            Node::Fraction(..) => format!("/({})", operands()),
            Node::Power(..) | Node::Root(..) => format!("^({})", operands()),
            Node::Call(func, _) => format!("{}({})", func.name(), operands()),
        }
    }

    /// The quantities of the formula that have both a name and a value.
    pub fn named_values(&self) -> Vec<Expr> {
        let known = self.quantities().into_iter().filter(|quantity| quantity.role != Role::Unknown);
        known.filter_map(|own| Some(Expr::named(own.symbol.clone()?, own.value, own.unit.clone()))).collect()
    }
}
