//! Printing an expression: in letters, or with the numbers put in.

use std::cell::RefCell;

use super::expr::{Expr, Node, Quantity, Role};
use super::{Dim, Func, Math, Number, Reading, Unit, greatest, same, unit, within};

/// A calculation ready to print.
pub struct Worked {
    pub formula: Math,
    pub numbers: Math,
    /// What the numbers give, and in which unit.
    pub result: (Number, Unit),
}

#[derive(Clone, Copy)]
struct Printer<'a> {
    reading: &'a Reading,
    with_units: bool,
    letters: bool,
    /// Each quantity in its own unit, as against SI.
    own_units: bool,
    in_angle: bool,
}

impl Expr {
    /// The formula in letters.
    pub fn in_letters(&self, reading: &Reading) -> Math {
        self.printer(reading, None).lettered().print(self)
    }

    /// The two sides of an equation with their numbers put in, all in one system of units; unknowns stay
    /// letters.
    pub fn sides_in_numbers(sides: [&Expr; 2], reading: &Reading) -> [Math; 2] {
        let terms = sides.into_iter().filter(|side| !side.is_nothing()).cloned().collect();
        let printer = Expr::new(Node::Sum(terms)).printer(reading, None);
        sides.map(|side| printer.print(side))
    }

    /// The calculation of a result in `unit`, with as many digits as the numbers need to give it.
    pub fn worked(&self, unit: &Unit, reading: &Reading) -> Worked {
        let mut reading = reading.clone();
        self.lengthen(unit, &mut reading);
        let printer = self.printer(&reading, Some(unit));
        Worked {
            formula: printer.lettered().print(self),
            numbers: printer.print(self),
            result: printer.result(self, unit),
        }
    }

    /// Adds digits to the numbers that matter most, until they give the result. Says whether it added any.
    pub fn lengthen(&self, unit: &Unit, reading: &mut Reading) -> bool {
        let mut has_added = false;
        while let Some(value) = self.printer(reading, Some(unit)).too_short(self, unit) {
            reading.lengthen(value);
            has_added = true;
        }
        has_added
    }

    /// As [`Expr::lengthen`], for a plain sum of quantities, which a reader adds by eye.
    pub fn lengthen_sum(&self, unit: &Unit, reading: &mut Reading) -> bool {
        let Node::Sum(terms) = self.node() else { return false };
        let is_plain = terms.iter().all(|term| term.quantity().is_some_and(|own| own.unit == *unit));
        let numbers: Vec<f64> = terms.iter().map(|term| term.value() / unit.factor()).collect();
        is_plain && self.value() != 0.0 && reading.add_up(&numbers)
    }

    fn printer<'a>(&self, reading: &'a Reading, result: Option<&Unit>) -> Printer<'a> {
        let is_ratio = self.fits(Dim::NONE);
        let wanted =
            |scale: f64| (is_ratio && same(scale, 1.0)) || result.is_none_or(|u| same(scale, u.factor()));
        let own_units = self.scale().is_some_and(wanted) && self.has_matching_units();
        Printer { reading, with_units: reading.with_units, letters: false, own_units, in_angle: false }
    }

    /// Whether a reader can follow the units: prefixes that cancel only by chance, as in
    /// MPa/(GPa·mm), would look like a slip.
    fn has_matching_units(&self) -> bool {
        let quantities = self.quantities();
        let bases = |dim: Dim| quantities.iter().filter_map(move |quantity| quantity.unit.base_of(dim));
        let is_uniform = |dim: Dim| bases(dim).zip(bases(dim).skip(1)).all(|(one, other)| one == other);
        let mixes_stress =
            bases(Dim::STRESS).next().is_some() && !self.fits(Dim::STRESS) && !self.fits(Dim::NONE);
        [Dim::LENGTH, Dim::FORCE, Dim::STRESS].into_iter().all(is_uniform) && !mixes_stress
    }

    /// The size in SI of the unit that comes out when each quantity is put in in its own unit.
    fn scale(&self) -> Option<f64> {
        let common = |items: &[Expr]| {
            let first = items.first()?.scale()?;
            items[1..].iter().all(|item| item.scale().is_some_and(|s| same(s, first))).then_some(first)
        };
        match self.node() {
            Node::Constant(_) | Node::Pi => Some(1.0),
            Node::Quantity(quantity) if quantity.role == Role::Counted => Some(1.0),
            Node::Quantity(quantity) => Some(quantity.unit.factor()),
            Node::Neg(inner) => inner.scale(),
            Node::Sum(terms) => common(terms),
            Node::Product(factors) => factors.iter().map(Expr::scale).product(),
            Node::Fraction(above, below) => Some(above.scale()? / below.scale()?),
            Node::Power(base, power) => {
                Some(base.scale()?.powf(power.value())).filter(|_| power.scale() == Some(1.0))
            }
            Node::Root(inner, degree) => Some(inner.scale()?.powf(1.0 / f64::from(*degree))),
            Node::Call(func, _) if func.takes_angle() => Some(1.0),
            Node::Call(func, arguments) => common(arguments).filter(|s| func.keeps_unit() || same(*s, 1.0)),
        }
    }

    /// The size against which a result of zero is judged.
    fn largest_term(&self) -> f64 {
        match self.node() {
            Node::Sum(terms) => terms.iter().map(Expr::largest_term).fold(0.0, f64::max),
            Node::Product(factors) => factors.iter().map(Expr::largest_term).product(),
            Node::Fraction(above, below) => above.largest_term() / below.value().abs(),
            Node::Neg(inner) => inner.largest_term(),
            Node::Call(func, _) if func.takes_angle() => 1.0,
            _ => self.value().abs(),
        }
    }
}

/// A value in SI that keeps the digits of its unit where that helps: 37,78·10⁶ for megapascals.
fn in_si(value: f64, unit: &Unit, reading: &Reading) -> Number {
    let digits = reading.digits_of(value);
    let plain = Number::new(value, digits);
    let own = Number::new(value / unit.factor(), digits);
    match unit.decimal_power() {
        Some(power)
            if own.exponent() == 0
                && (plain.exponent() != 0 || power < -3 || (power > 0 && value.abs() >= 1e3)) =>
        {
            own.shifted(power)
        }
        _ => plain,
    }
}

impl Printer<'_> {
    fn lettered(self) -> Self {
        Printer { letters: true, ..self }
    }

    fn inside(self, func: Func) -> Self {
        if func.takes_angle() { Printer { own_units: false, in_angle: true, ..self } } else { self }
    }

    fn keeps_unit(self, Quantity { unit, role, .. }: &Quantity) -> bool {
        self.own_units || *role == Role::Counted || (self.in_angle && *unit == unit::DEG)
    }

    fn number(self, quantity: &Quantity) -> (Number, Unit) {
        let Quantity { value, unit, .. } = quantity;
        if self.keeps_unit(quantity) {
            (self.reading.number(value / unit.factor()), unit.clone())
        } else {
            (in_si(*value, unit, self.reading), unit.in_si())
        }
    }

    /// What the numbers give, and in which unit.
    fn result(self, expr: &Expr, unit: &Unit) -> (Number, Unit) {
        if self.own_units && expr.scale().is_some_and(|scale| same(scale, unit.factor())) {
            (self.reading.number(expr.value() / unit.factor()), unit.clone())
        } else {
            (in_si(expr.value(), unit, self.reading), unit.in_si())
        }
    }

    /// If the printed numbers miss the printed result, the one whose rounding is most to blame.
    fn too_short(self, expr: &Expr, unit: &Unit) -> Option<f64> {
        let (result, unit) = self.result(expr, unit);
        let printed = result.value() * unit.factor();
        let tolerance = 15.0 * 10f64.powi(-(self.reading.digits as i32));
        let size = if printed == 0.0 { expr.largest_term() / 2.0 } else { printed.abs() };
        let rounded = |value: f64| self.reading.number(value).value();
        let numbers = RefCell::new(Vec::new());
        let redone = self.redo(expr, &|value| {
            numbers.borrow_mut().push(value);
            rounded(value)
        });
        if within((redone - printed).abs(), tolerance * size) {
            return None;
        }
        let mut numbers = numbers.into_inner();
        numbers.retain(|value| self.reading.can_lengthen(*value));
        let blame = |own: &f64| {
            let error =
                self.redo(expr, &|value| if value == *own { rounded(value) } else { value }) - expr.value();
            if error.is_finite() { error.abs() } else { f64::MAX }
        };
        numbers.get(greatest(numbers.iter().map(blame))).copied()
    }

    /// What a calculator gives, in SI, if each number is typed as `typed` gives it.
    fn redo(self, expr: &Expr, typed: &dyn Fn(f64) -> f64) -> f64 {
        match expr.node() {
            Node::Quantity(quantity) => {
                let factor = if self.keeps_unit(quantity) { quantity.unit.factor() } else { 1.0 };
                typed(quantity.value / factor) * if quantity.role == Role::Counted { 1.0 } else { factor }
            }
            node @ Node::Call(func, _) => node.evaluate(&|inner| self.inside(*func).redo(inner, typed)),
            node => node.evaluate(&|inner| self.redo(inner, typed)),
        }
    }

    fn quantity(self, quantity: &Quantity) -> Math {
        if let Some(symbol) = &quantity.symbol
            && (self.letters || quantity.role == Role::Unknown)
        {
            return Math::Symbol(symbol.clone());
        }
        let (number, unit) = self.number(quantity);
        let wants_unit =
            self.with_units || unit.is_symbolic() || unit == unit::PERCENT || unit == unit::STRAIN;
        if unit == unit::DEG && quantity.role == Role::Counted {
            Math::Number(number)
        } else if unit == unit::DEG && self.in_angle {
            Math::Degrees(number)
        } else if (wants_unit || unit == unit::DEG) && unit != unit::ONE && number.value() != 0.0 {
            Math::Amount(number, unit)
        } else {
            Math::Number(number)
        }
    }

    fn print(self, expr: &Expr) -> Math {
        let boxed = |inner: &Expr| Box::new(self.print(inner));
        match expr.node() {
            Node::Constant(value) => Math::Number(Number::new(*value, 11)),
            Node::Pi => Math::Pi,
            Node::Quantity(quantity) => self.quantity(quantity),
            Node::Neg(_) => self.sum(std::slice::from_ref(expr)),
            Node::Sum(terms) => self.sum(terms),
            Node::Product(factors) => {
                Math::Product(factors.iter().map(|f| self.print(f).as_operand()).collect())
            }
            Node::Fraction(above, below) => Math::Fraction(boxed(above), boxed(below)),
            Node::Power(base, power) => {
                let plain = Printer { with_units: false, ..self };
                Math::Power(Box::new(self.print(base).as_base()), Box::new(plain.print(power)))
            }
            Node::Root(inner, degree) => Math::Root(boxed(inner), *degree),
            Node::Call(func, all) => {
                Math::Call(*func, all.iter().map(|a| self.inside(*func).print(a)).collect())
            }
        }
    }

    fn sum(self, terms: &[Expr]) -> Math {
        let term = |(place, term): (usize, &Expr)| {
            let math = self.print(term.unsigned());
            let leads = place == 0 && !term.has_minus();
            // −0 is not a number that anybody writes.
            let minus =
                term.has_minus() && !(place == 0 && math.leading_number().is_some_and(|n| n.value() == 0.0));
            (minus, if leads { math } else { math.as_operand() })
        };
        Math::Sum(terms.iter().enumerate().map(term).collect())
    }
}

#[cfg(test)]
mod tests {
    use crate::calc::unit::{KN, KN_M, M, MM, MPA, N_M};
    use crate::calc::*;

    static READING: Reading = Reading::new(4, false);

    #[test]
    fn mixed_units_are_put_in_as_si() {
        let torque = Expr::named(sym("M"), 288.7, N_M);
        let limit = Expr::named(sym("τ"), 170e6 / 4.5, MPA);
        let worked = (16.0 * torque / (Expr::pi() * limit)).root(3).worked(&MM, &READING);
        assert_eq!(worked.numbers.plain(), "cbrt(16*288.7/(pi*37.78e6))");
        assert_eq!((worked.result.0.value(), worked.result.1), (0.03389, M));
    }

    #[test]
    fn matching_units_are_kept_and_negatives_bracketed() {
        let moment = Expr::named(sym("R"), -1500.0, KN) * Expr::amount(0.2, M);
        let worked = moment.worked(&KN_M, &READING);
        assert_eq!((worked.numbers.plain().as_str(), worked.result.0.value()), ("(-1.5)*0.2", -0.3));
    }

    #[test]
    fn a_difference_of_close_numbers_gets_more_digits() {
        let difference = Expr::amount(1.000_123_4, M) - Expr::amount(1.0, M);
        assert_eq!(difference.worked(&M, &READING).numbers.plain(), "1.0001234-1");
    }

    #[test]
    fn the_sides_of_an_equation_share_their_units() {
        let travel = Expr::unknown(sym("k"), unit::ONE) * Expr::amount(2.0, M);
        let sides = Expr::sides_in_numbers([&travel, &Expr::named(sym("Δ"), 0.0045, MM)], &READING);
        assert_eq!(sides.map(|side| side.plain()), ["k*2", "0.0045"]);
    }

    #[test]
    fn unlike_quantities_fail_the_unit_check() {
        assert_eq!((Expr::amount(1.0, M) + Expr::amount(1.0, KN)).dim(), None);
    }
}
