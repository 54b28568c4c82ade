//! Solving a linear equation as a formula, so that the equation is written only once.

use super::expr::{Expr, Node};

impl Expr {
    /// The formula for `unknown` that makes this expression zero, if it is linear in it.
    pub fn solved_for(&self, unknown: &Expr) -> Option<Expr> {
        let (factor, rest) = self.linear_in(unknown)?;
        if factor.value() == 0.0 {
            return None;
        }
        let (above, below) = match factor.value() < 0.0 {
            true => (rest, factor.opposite()),
            false => (rest.opposite(), factor),
        };
        Some(above.positive_first() / below.positive_first())
    }

    /// As [`Expr::solved_for`], for `left = right`; a proportion is multiplied out first if need be.
    pub fn root_of([left, right]: &[Expr; 2], unknown: &Expr) -> Option<Expr> {
        let [(a, b), (c, d)] = [left, right].map(|side| match side.node() {
            Node::Fraction(above, below) => (above.clone(), below.clone()),
            _ => (side.clone(), Expr::from(1.0)),
        });
        (left - right).solved_for(unknown).or_else(|| (a * d - c * b).solved_for(unknown))
    }

    /// `(a, b)` such that the expression is `a·unknown + b`.
    pub fn linear_in(&self, unknown: &Expr) -> Option<(Expr, Expr)> {
        if self.is_unknown(unknown) {
            return Some((Expr::from(1.0), Expr::nothing()));
        }
        if !self.depends_on(unknown) {
            return Some((Expr::nothing(), self.clone()));
        }
        match self.node() {
            Node::Neg(inner) => inner.linear_in(unknown).map(|(a, b)| (a.opposite(), b.opposite())),
            Node::Sum(terms) => {
                let parts = terms.iter().map(|term| term.linear_in(unknown));
                let (factors, rests): (Vec<_>, Vec<_>) = parts.collect::<Option<_>>()?;
                Some((factors.into_iter().sum(), rests.into_iter().sum()))
            }
            Node::Product(factors) => {
                let (open, known): (Vec<_>, Vec<_>) = factors.iter().partition(|f| f.depends_on(unknown));
                let [only] = open[..] else { return None };
                let (a, b) = only.linear_in(unknown)?;
                let scale = |part: Expr| known.iter().fold(part, |product, &factor| product * factor);
                Some((scale(a), scale(b)))
            }
            Node::Fraction(above, below) if !below.depends_on(unknown) => {
                above.linear_in(unknown).map(|(a, b)| (a / below, b / below))
            }
            _ => None,
        }
    }

    /// The same sum, starting with a term that has no minus if it has one.
    pub fn positive_first(&self) -> Expr {
        let Node::Sum(terms) = self.node() else { return self.clone() };
        let mut terms = terms.clone();
        if let Some(first) = terms.iter().position(|term| !term.has_minus()) {
            terms[..=first].rotate_right(1);
        }
        terms.into_iter().sum()
    }
}

#[cfg(test)]
mod tests {
    use crate::calc::unit::{KN, M};
    use crate::calc::{Dim, Expr, sym};

    #[test]
    fn a_lever_gives_its_reaction() {
        let reaction = Expr::unknown(sym("R"), KN);
        let force = Expr::named(sym("F"), 12e3, KN);
        let moments = &force * Expr::amount(0.5, M) - &reaction * Expr::amount(2.0, M);
        let formula = moments.solved_for(&reaction).unwrap();
        assert_eq!(formula.value(), 3e3);
        assert!(formula.fits(Dim::FORCE));
        assert!((&reaction * &reaction - force.squared()).solved_for(&reaction).is_none());
    }

    #[test]
    fn a_proportion_gives_its_unknown_term() {
        let (x, metres) = (Expr::unknown(sym("x"), M), |value| Expr::amount(value, M));
        let sides = [metres(2.0) / &x, metres(3.0) / (metres(10.0) - &x)];
        assert_eq!(Expr::root_of(&sides, &x).unwrap().value(), 4.0);
    }
}
