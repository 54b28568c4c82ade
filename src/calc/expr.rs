//! The expression tree: one formula gives a value, its dimension and everything that is printed.

use std::rc::Rc;

use super::unit::Letter;
use super::{Dim, Func, Symbol, Unit, unit};

/// A formula, evaluated as it is built. Values are in SI.
#[derive(Clone, Debug)]
pub struct Expr(Rc<Inner>);

#[derive(Debug)]
struct Inner {
    node: Node,
    value: f64,
    /// `None` when the formula adds unlike quantities.
    dim: Option<Dim>,
}

#[derive(Debug)]
pub(super) enum Node {
    Constant(f64),
    Pi,
    Quantity(Quantity),
    Neg(Expr),
    Sum(Vec<Expr>),
    Product(Vec<Expr>),
    Fraction(Expr, Expr),
    Power(Expr, Expr),
    Root(Expr, u8),
    Call(Func, Vec<Expr>),
}

#[derive(Clone, Debug)]
pub(super) struct Quantity {
    /// Without one, the number itself stands in the formula.
    pub symbol: Option<Symbol>,
    pub value: f64,
    pub unit: Unit,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    Known,
    /// Stays a letter when the numbers are put in.
    Unknown,
    /// Enters the formula as a count of its own unit, as n does in πn/30.
    Counted,
}

impl Node {
    /// The node's value, given those of its operands.
    pub(super) fn evaluate(&self, of: &dyn Fn(&Expr) -> f64) -> f64 {
        match self {
            Node::Constant(value) => *value,
            Node::Pi => std::f64::consts::PI,
            Node::Quantity(q) if q.role == Role::Counted => q.value / q.unit.factor(),
            Node::Quantity(q) => q.value,
            Node::Neg(inner) => -of(inner),
            Node::Sum(terms) => {
                let add = |(sum, top): (f64, f64), term: f64| (sum + term, top.max(term.abs()));
                let (sum, top) = terms.iter().map(of).fold((0.0, 0.0), add);
                // What is left of terms that cancel is round-off.
                if sum.abs() < 1e-10 * top { 0.0 } else { sum }
            }
            Node::Product(factors) => factors.iter().map(of).product(),
            Node::Fraction(above, below) => of(above) / of(below),
            Node::Power(base, power) => of(base).powf(of(power)),
            Node::Root(inner, 3) => of(inner).cbrt(),
            Node::Root(inner, degree) => of(inner).powf(1.0 / f64::from(*degree)),
            Node::Call(func, arguments) => func.apply(arguments.iter().map(of)),
        }
    }

    fn dim(&self) -> Option<Dim> {
        let alike = |items: &[Expr]| {
            let mut dims = items.iter().filter(|item| !item.is_nothing()).map(Expr::dim);
            let first = dims.next().unwrap_or(Some(Dim::NONE))?;
            dims.all(|dim| dim.is_some_and(|dim| dim.fits(first))).then_some(first)
        };
        match self {
            Node::Constant(_) | Node::Pi => Some(Dim::NONE),
            Node::Quantity(quantity) => Some(quantity.unit.dim()),
            Node::Neg(inner) => inner.dim(),
            Node::Sum(terms) => alike(terms),
            Node::Product(all) => all.iter().try_fold(Dim::NONE, |d, f| Some(d.times(f.dim()?, 1))),
            Node::Fraction(above, below) => Some(above.dim()?.per(below.dim()?)),
            Node::Power(base, power) => base.dim()?.pow(power.value()).filter(|_| power.fits(Dim::NONE)),
            Node::Root(inner, degree) => inner.dim()?.pow(1.0 / f64::from(*degree)),
            Node::Call(func, arguments) if func.keeps_unit() => alike(arguments),
            Node::Call(func, arguments) => {
                let result = if func.takes_angle() { Dim::NONE } else { Dim::ANGLE };
                alike(arguments)?.fits(Dim::NONE).then_some(result)
            }
        }
    }

    pub(super) fn operands(&self) -> Vec<&Expr> {
        match self {
            Node::Constant(_) | Node::Pi | Node::Quantity(_) => Vec::new(),
            Node::Neg(inner) | Node::Root(inner, _) => vec![inner],
            Node::Fraction(a, b) | Node::Power(a, b) => vec![a, b],
            Node::Sum(all) | Node::Product(all) | Node::Call(_, all) => all.iter().collect(),
        }
    }
}

impl Expr {
    pub(super) fn new(node: Node) -> Expr {
        // Adding zero turns −0 into 0.
        let value = node.evaluate(&Expr::value) + 0.0;
        Expr(Rc::new(Inner { value, dim: node.dim(), node }))
    }

    fn quantity_of(symbol: Option<Symbol>, value: f64, unit: Unit, role: Role) -> Expr {
        Expr::new(Node::Quantity(Quantity { symbol, value, unit, role }))
    }

    /// A named quantity of `value` SI units, to be printed in `unit`.
    pub fn named(symbol: Symbol, value: f64, unit: Unit) -> Expr {
        Expr::quantity_of(Some(symbol), value, unit, Role::Known)
    }

    /// A quantity with no name, such as a lever arm.
    pub fn amount(value: f64, unit: Unit) -> Expr {
        Expr::quantity_of(None, value, unit, Role::Known)
    }

    /// A quantity to be found. Until then it counts as 1.
    pub fn unknown(symbol: Symbol, unit: Unit) -> Expr {
        Expr::quantity_of(Some(symbol), 1.0, unit, Role::Unknown)
    }

    /// A quantity that a general law names, with no value.
    pub fn letter(notation: &'static str, unit: Unit) -> Expr {
        Expr::unknown(super::sym(notation), unit)
    }

    pub fn gravity() -> Expr {
        Expr::named(super::sym("g"), super::GRAVITY, unit::M_PER_S2)
    }

    pub fn pi() -> Expr {
        Expr::new(Node::Pi)
    }

    /// The zero that fits any dimension and drops out of sums and products.
    pub fn nothing() -> Expr {
        Expr::from(0.0)
    }

    /// This value under a name.
    pub fn called(&self, symbol: Symbol, unit: Unit) -> Expr {
        Expr::named(symbol, self.value(), unit)
    }

    /// This value under a name, in the unit that it was typed in.
    pub fn renamed(&self, symbol: Symbol) -> Expr {
        self.called(symbol, self.unit())
    }

    /// This unknown, now that its value is found.
    pub fn settled(&self, value: f64) -> Expr {
        Expr::quantity_of(self.symbol().cloned(), value, self.unit(), Role::Known)
    }

    /// The value alone, with no name and no formula.
    pub fn bare(&self, unit: Unit) -> Expr {
        Expr::amount(self.value(), unit)
    }

    /// This unknown as a letter of which results are multiples. It counts as 1.
    pub fn as_letter(&self) -> Expr {
        let letter = self.symbol().cloned().zip(self.dim()).map(|(symbol, dim)| (Letter { symbol, dim }, 1));
        Expr::amount(1.0, Unit::multiple(letter.into_iter().collect(), self.dim().unwrap_or(Dim::NONE)))
    }

    /// Whether it is just the letter that names it, and so has no number to put in.
    pub fn is_own_letter(&self) -> bool {
        let is_own = matches!(self.unit().letters(), [(letter, 1)] if Some(&letter.symbol) == self.symbol());
        is_own && self.value() == 1.0
    }

    /// The first letter that the value is a multiple of.
    pub fn letter_of(&self) -> Option<Letter> {
        self.quantities().into_iter().find_map(|quantity| Some(quantity.unit.letters().first()?.0.clone()))
    }

    /// The value if `letter` counted as `size`, not as 1.
    pub fn value_if(&self, letter: &Letter, size: f64) -> f64 {
        let power = |leaf: &Expr| {
            leaf.unit().letters().iter().find(|(own, _)| own == letter).map(|(_, power)| *power)
        };
        self.replace(&|leaf| Some(Expr::amount(leaf.value() * size.powi(power(leaf)?), leaf.unit()))).value()
    }

    /// The same quantity with an index added to its symbol.
    pub fn indexed(&self, index: impl ToString) -> Expr {
        Expr::quantity_of(
            self.symbol().map(|symbol| symbol.at(index)),
            self.value(),
            self.unit(),
            Role::Known,
        )
    }

    /// The unit for a size or a property of a section: millimetres, powers of centimetres, or the
    /// power of the letter that the section is a multiple of.
    pub fn measure(&self) -> Unit {
        let dim = self.dim().unwrap_or(Dim::NONE);
        match self.letter_of() {
            Some(letter) => Unit::multiple(vec![(letter, dim.powers()[0])], dim),
            None if dim == Dim::LENGTH => unit::MM,
            None => Unit::customary(dim, self.value()),
        }
    }

    /// Whether the formula is a constant times this power of `unknown`.
    pub fn is_power_of(&self, unknown: &Expr, power: i32) -> bool {
        let at = |value: f64| self.with(unknown, &unknown.settled(value)).value() / value.powi(power);
        super::same(at(0.37), at(2.9))
    }

    /// The same quantity, printed in another unit.
    pub fn shown_in(&self, unit: Unit) -> Expr {
        Expr::quantity_of(self.symbol().cloned(), self.value(), unit, Role::Known)
    }

    /// The quantity as a count of its unit, for formulas that convert: ω = πn/30.
    pub fn counted(&self) -> Expr {
        Expr::quantity_of(self.symbol().cloned(), self.value(), self.unit(), Role::Counted)
    }

    /// The same formula with every quantity that has a name replaced by its number.
    pub fn unnamed(&self) -> Expr {
        self.replace(&|leaf| leaf.symbol().map(|_| Expr::amount(leaf.value(), leaf.unit())))
    }

    pub fn value(&self) -> f64 {
        self.0.value
    }

    pub fn dim(&self) -> Option<Dim> {
        self.0.dim
    }

    /// The unit check.
    pub fn fits(&self, dim: Dim) -> bool {
        self.is_nothing() || self.dim().is_some_and(|own| own.fits(dim))
    }

    pub fn is_nothing(&self) -> bool {
        matches!(self.node(), Node::Constant(value) if *value == 0.0)
    }

    /// Whether there is nothing to work out: a number or a quantity, with or without a minus.
    pub fn is_single(&self) -> bool {
        matches!(self.unsigned().node(), Node::Constant(_) | Node::Quantity(_))
    }

    pub fn symbol(&self) -> Option<&Symbol> {
        self.quantity()?.symbol.as_ref()
    }

    /// A quantity's own unit; of a formula, that of its first quantity of the same dimension.
    pub fn unit(&self) -> Unit {
        let Some(dim) = self.dim() else { return unit::ONE };
        let is_converted = |q: &Quantity| q.role == Role::Counted && self.quantity().is_none();
        let own = self.quantities().into_iter().find(|q| q.unit.dim() == dim && !is_converted(q));
        own.map_or_else(|| Unit::customary(dim, self.value()), |q| q.unit.clone())
    }

    /// Whether any quantity in the formula has a name.
    pub fn has_names(&self) -> bool {
        self.quantities().iter().any(|quantity| quantity.symbol.is_some())
    }

    /// Whether the formula has any quantity, as against bare numbers only.
    pub fn has_quantities(&self) -> bool {
        !self.quantities().is_empty()
    }

    /// Whether the value is a multiple of letters that have no value.
    pub fn is_symbolic(&self) -> bool {
        self.quantities().iter().any(|quantity| quantity.unit.is_symbolic())
    }

    /// How many quantities the formula has, repeats included.
    pub fn leaf_count(&self) -> usize {
        self.quantities().len()
    }

    pub fn has_unknowns(&self) -> bool {
        self.quantities().iter().any(|quantity| quantity.role == Role::Unknown)
    }

    /// Whether the formula contains this unknown.
    pub fn depends_on(&self, unknown: &Expr) -> bool {
        self.is_unknown(unknown) || self.node().operands().iter().any(|e| e.depends_on(unknown))
    }

    pub(super) fn is_unknown(&self, unknown: &Expr) -> bool {
        self.quantity().is_some_and(|q| q.role == Role::Unknown) && self.symbol() == unknown.symbol()
    }

    /// The formula with `value` in place of `unknown`.
    pub fn with(&self, unknown: &Expr, value: &Expr) -> Expr {
        self.replace(&|leaf| leaf.is_unknown(unknown).then(|| value.clone()))
    }

    /// The formula with each leaf for which `swap` has a replacement replaced.
    pub fn replace(&self, swap: &dyn Fn(&Expr) -> Option<Expr>) -> Expr {
        let go = |inner: &Expr| inner.replace(swap);
        match self.node() {
            Node::Constant(_) | Node::Pi => self.clone(),
            Node::Quantity(_) => swap(self).unwrap_or_else(|| self.clone()),
            Node::Neg(inner) => -go(inner),
            Node::Sum(terms) => terms.iter().map(go).sum(),
            Node::Product(factors) => factors.iter().map(go).fold(Expr::from(1.0), |a, b| a * b),
            Node::Fraction(above, below) => go(above) / go(below),
            Node::Power(base, power) => go(base).pow(go(power)),
            Node::Root(inner, degree) => go(inner).root(*degree),
            Node::Call(func, arguments) => Expr::call(*func, arguments.iter().map(go).collect()),
        }
    }

    /// A quantity without the minus that may stand before it.
    pub fn unsigned(&self) -> &Expr {
        match self.node() {
            Node::Neg(inner) => inner,
            _ => self,
        }
    }

    pub(super) fn node(&self) -> &Node {
        &self.0.node
    }

    pub(super) fn quantity(&self) -> Option<&Quantity> {
        match self.node() {
            Node::Quantity(quantity) => Some(quantity),
            _ => None,
        }
    }

    pub(super) fn quantities(&self) -> Vec<&Quantity> {
        match self.quantity() {
            Some(quantity) => vec![quantity],
            None => self.node().operands().into_iter().flat_map(Expr::quantities).collect(),
        }
    }
}
