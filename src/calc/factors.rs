//! Taking a typed formula apart into terms and factors, and putting it together again.

use super::expr::Node;
use super::{Expr, Func};

impl Expr {
    /// What is multiplied and divided, each with its power; signs are dropped. A sum or a call is one factor.
    pub fn factors(&self) -> Vec<(Expr, f64)> {
        let raised = |inner: &Expr, power: f64| -> Vec<(Expr, f64)> {
            inner.factors().into_iter().map(|(factor, own)| (factor, own * power)).collect()
        };
        match self.node() {
            Node::Neg(inner) => inner.factors(),
            Node::Product(all) => all.iter().flat_map(Expr::factors).collect(),
            Node::Fraction(above, below) => [above.factors(), raised(below, -1.0)].concat(),
            Node::Power(base, power) => raised(base, power.value()),
            Node::Root(inner, degree) => raised(inner, 1.0 / f64::from(*degree)),
            _ => vec![(self.clone(), 1.0)],
        }
    }

    /// The formula with each of its [`factors`](Expr::factors) changed.
    pub fn with_factors<E>(&self, change: &mut dyn FnMut(&Expr) -> Result<Expr, E>) -> Result<Expr, E> {
        Ok(match self.node() {
            Node::Neg(inner) => -inner.with_factors(change)?,
            Node::Product(all) => all
                .iter()
                .try_fold(Expr::from(1.0), |product, next| Ok(product * next.with_factors(change)?))?,
            Node::Fraction(above, below) => above.with_factors(change)? / below.with_factors(change)?,
            Node::Power(base, power) => base.with_factors(change)?.pow(power),
            Node::Root(inner, degree) => inner.with_factors(change)?.root(*degree),
            _ => change(self)?,
        })
    }

    /// The terms of a sum, or the arguments of a call; nothing for any other formula.
    pub fn terms(&self) -> &[Expr] {
        match self.node() {
            Node::Sum(terms) | Node::Call(_, terms) => terms,
            _ => &[],
        }
    }

    /// The same sum or call with other [`terms`](Expr::terms).
    pub fn with_terms(&self, terms: Vec<Expr>) -> Expr {
        match self.node() {
            Node::Sum(_) => terms.into_iter().sum(),
            Node::Call(func, _) => Expr::call(*func, terms),
            _ => self.clone(),
        }
    }

    /// Whether it is a sine, a cosine or a tangent.
    pub fn is_of_angle(&self) -> bool {
        matches!(self.node(), Node::Call(func, _) if Func::takes_angle(*func))
    }

    /// Each quantity of the formula, repeats included.
    pub fn leaves(&self) -> Vec<&Expr> {
        match self.node() {
            Node::Quantity(_) => vec![self],
            node => node.operands().into_iter().flat_map(Expr::leaves).collect(),
        }
    }
}
