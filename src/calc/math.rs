//! Mathematics as it is printed.

use super::{Func, Number, Symbol, Unit};

/// Printed mathematics, in no markup and no language yet.
#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    Number(Number),
    /// A number of degrees under a trigonometric function.
    Degrees(Number),
    /// A number with its unit.
    Amount(Number, Unit),
    Symbol(Symbol),
    Pi,
    /// Terms, each with whether it is subtracted.
    Sum(Vec<(bool, Math)>),
    Product(Vec<Math>),
    Fraction(Box<Math>, Box<Math>),
    Power(Box<Math>, Box<Math>),
    Root(Box<Math>, u8),
    Call(Func, Vec<Math>),
    Brackets(Box<Math>),
}

impl Math {
    pub(super) fn leading_number(&self) -> Option<&Number> {
        match self {
            Math::Number(number) | Math::Degrees(number) | Math::Amount(number, _) => Some(number),
            _ => None,
        }
    }

    /// Whether a product needs a dot between `before` and this: 2πd needs none, 2·3 does.
    pub fn needs_dot_after(&self, before: &Math) -> bool {
        let is_plain = match before {
            Math::Number(number) => number.exponent() == 0,
            Math::Amount(..) | Math::Degrees(_) => false,
            Math::Call(func, _) => *func == Func::Abs,
            Math::Power(base, _) => !matches!(**base, Math::Call(..)),
            _ => true,
        };
        !(is_plain && self.starts_with_letter())
    }

    fn starts_with_letter(&self) -> bool {
        match self {
            Math::Symbol(_) | Math::Pi => true,
            Math::Power(base, _) => base.starts_with_letter(),
            Math::Brackets(inner) => inner.has_letters(),
            Math::Call(func, arguments) => *func != Func::Abs && arguments.iter().any(Math::has_letters),
            _ => false,
        }
    }

    fn has_letters(&self) -> bool {
        match self {
            Math::Symbol(_) => true,
            Math::Sum(terms) => terms.iter().any(|(_, term)| term.has_letters()),
            Math::Product(all) | Math::Call(_, all) => all.iter().any(Math::has_letters),
            Math::Fraction(a, b) | Math::Power(a, b) => a.has_letters() || b.has_letters(),
            Math::Root(inner, _) | Math::Brackets(inner) => inner.has_letters(),
            _ => false,
        }
    }

    fn bracketed(self) -> Math {
        Math::Brackets(Box::new(self))
    }

    pub(super) fn as_operand(&self) -> Math {
        let negative = self.leading_number().is_some_and(Number::is_negative);
        if negative || matches!(self, Math::Sum(_)) { self.clone().bracketed() } else { self.clone() }
    }

    pub(super) fn as_base(&self) -> Math {
        match self {
            Math::Number(number) if !number.is_negative() && number.exponent() == 0 => self.clone(),
            Math::Amount(number, unit)
                if number.value() == 1.0
                    && matches!(unit.letters(), [(_, 1)])
                    && unit.bases().count() == 0 =>
            {
                self.clone()
            }
            Math::Symbol(_) | Math::Pi | Math::Call(Func::Abs | Func::Sin | Func::Cos | Func::Tan, _) => {
                self.clone()
            }
            _ => self.clone().bracketed(),
        }
    }

    /// A sum's terms, each spelled by `term`, with their signs between them.
    pub fn spell_sum(terms: &[(bool, Math)], minus: &str, term: impl Fn(&Math) -> String) -> String {
        let text: String = terms
            .iter()
            .map(|(is_minus, own)| if *is_minus { minus } else { "+" }.to_owned() + &term(own))
            .collect();
        text.strip_prefix('+').unwrap_or(&text).to_owned()
    }

    /// The same numbers as plain arithmetic: `cbrt(16*288.7/(pi*37.78e6))`.
    pub fn plain(&self) -> String {
        let tight = |math: &Math| match math {
            Math::Sum(_) | Math::Product(_) | Math::Fraction(..) | Math::Degrees(_) | Math::Power(..) => {
                format!("({})", math.plain())
            }
            _ => math.as_operand().plain(),
        };
        let join = |all: &[Math], between| all.iter().map(Math::plain).collect::<Vec<_>>().join(between);
        match self {
            Math::Number(number) | Math::Amount(number, _) => number.plain(),
            Math::Degrees(number) => format!("{}*pi/180", number.plain()),
            Math::Symbol(symbol) => format!("{}{}", symbol.notation(), symbol.index()),
            Math::Pi => "pi".into(),
            Math::Sum(terms) => Math::spell_sum(terms, "-", Math::plain),
            Math::Product(factors) => join(factors, "*"),
            Math::Fraction(above, below) => format!("{}/{}", above.as_operand().plain(), tight(below)),
            Math::Power(base, power) => format!("{}^{}", base.plain(), tight(power)),
            Math::Root(inner, 2) => format!("sqrt({})", inner.plain()),
            Math::Root(inner, 3) => format!("cbrt({})", inner.plain()),
            Math::Root(inner, degree) => format!("({})^(1/{degree})", inner.plain()),
            Math::Call(func, arguments) => format!("{}({})", func.name(), join(arguments, ",")),
            Math::Brackets(inner) => format!("({})", inner.plain()),
        }
    }
}
