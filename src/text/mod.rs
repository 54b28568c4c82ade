//! Sentences that have no language yet, and the voice that gives them one.

mod contents;
mod notation;
mod voice;

pub use notation::{PRIMES, VECTOR_MARK};
pub use voice::{Level, Run, Style, Voice, plain};

use std::borrow::Cow;

use crate::calc::{Expr, Math, Number, Reading, Symbol, Unit};

/// Something to be said in a report or a message.
#[derive(Clone, Debug, PartialEq)]
pub enum Text {
    /// A Fluent message and its arguments.
    Message(Cow<'static, str>, Vec<(&'static str, Text)>),
    /// Printed as it is: users' text is never read as markup.
    Verbatim(String),
    /// A whole number; a message may choose its plural by it.
    Count(usize),
    /// A word by which a message chooses its variant.
    Choice(&'static str),
    Symbol(Symbol),
    Unit(Unit),
    /// A short formula, written on the line.
    Formula(Box<Math>),
    /// A value in SI, and the unit to print it in.
    Amount(f64, Unit),
    /// By how many per cent one number misses another, as both are printed.
    Deviation(f64, f64),
    /// The number of a figure or a table.
    Reference(Anchor),
    Joined(Vec<Text>, &'static str),
}

impl Default for Text {
    fn default() -> Text {
        Text::Verbatim(String::new())
    }
}

const EQUALS: &str = "\u{a0}=\u{a0}";

/// Names a figure or a table within its problem.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Anchor(pub &'static str, pub usize);

/// A Fluent message with named arguments: `t!("mass-ratio", ratio = &ratio)`.
macro_rules! t {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::Text::Message($key.into(), vec![$((stringify!($name), $crate::text::Text::from($value))),*])
    };
}
pub(crate) use t;

impl Text {
    /// A quantity's value and unit: `55 мм`.
    pub fn value(quantity: &Expr) -> Text {
        Text::Amount(quantity.value(), quantity.unit())
    }

    /// By how many per cent a value misses `base`, where the text prints both in this unit.
    pub fn deviation(value: f64, base: f64, unit: &Unit) -> Text {
        Text::Deviation(value.abs() / unit.factor(), base.abs() / unit.factor())
    }

    /// A quantity's symbol, or its value if it has none.
    pub fn name(quantity: &Expr) -> Text {
        quantity.symbol().map_or_else(|| Text::value(quantity), |symbol| symbol.clone().into())
    }

    /// The size of a load that is drawn in its true direction: `R = 2 кН`, or `|R| = 2 кН`.
    pub fn size(quantity: &Expr) -> Text {
        let quantity = quantity.unsigned();
        if quantity.has_unknowns() {
            return Text::formula(quantity);
        }
        if quantity.value() >= 0.0 {
            return quantity.into();
        }
        let name = quantity
            .symbol()
            .map(|symbol| Text::Joined(vec!["|".into(), symbol.clone().into(), "|".into()], ""));
        Text::equal(name.into_iter().chain([Text::Amount(-quantity.value(), quantity.unit())]))
    }

    /// A short formula in letters: `1,5d`.
    pub fn formula(formula: &Expr) -> Text {
        Text::Formula(formula.in_letters(&Reading::new(4, true)).into())
    }

    /// A value as the task gives it, under a name: `l = 1,2a = 0,3 м`.
    pub fn stated(symbol: Symbol, value: &Expr) -> Text {
        Text::derived(symbol, value, value)
    }

    /// As [`Text::stated`], with the number in the unit of `value`.
    pub fn derived(symbol: Symbol, formula: &Expr, value: &Expr) -> Text {
        let is_formula = formula.has_names() && formula.symbol() != Some(&symbol);
        let formula = is_formula.then(|| Text::formula(formula));
        let number = (!value.has_unknowns()).then(|| Text::value(value));
        Text::equal([Some(symbol.into()), formula, number].into_iter().flatten())
    }

    /// A user's name for a point: one letter is set in italics, anything else as it is.
    pub fn point(name: &str) -> Text {
        if name.len() == 1 && name.chars().all(char::is_alphabetic) {
            Symbol::typed(name).into()
        } else {
            name.into()
        }
    }

    pub fn equal(sides: impl IntoIterator<Item = Text>) -> Text {
        Text::Joined(sides.into_iter().collect(), EQUALS)
    }

    pub fn list<T: Into<Text>>(items: impl IntoIterator<Item = T>) -> Text {
        Text::Joined(items.into_iter().map(Into::into).collect(), ", ")
    }

    /// A list with «and» before its last item.
    pub fn list_with_and(mut items: Vec<Text>) -> Text {
        match (items.pop(), items.is_empty()) {
            (Some(last), false) => t!("list-and", first = Text::list(items), last = last),
            (last, _) => Text::list(last),
        }
    }

    /// A list whose items may have commas of their own.
    pub fn clauses<T: Into<Text>>(items: impl IntoIterator<Item = T>) -> Text {
        Text::Joined(items.into_iter().map(Into::into).collect(), "; ")
    }

    pub fn sentences(items: impl IntoIterator<Item = Text>) -> Text {
        Text::Joined(items.into_iter().collect(), " ")
    }

    /// The heading of a column or an axis: `d, мм`.
    pub fn heading(symbol: Symbol, unit: Unit) -> Text {
        match unit == crate::calc::unit::ONE {
            true => symbol.into(),
            false => Text::Joined(vec![symbol.into(), Text::Unit(unit)], ",\u{a0}"),
        }
    }

    /// A heading for these values, and the value that is printed as 1 under it: `θ, 10⁻³ рад/м`.
    pub fn scaled_heading(symbol: Symbol, unit: &Unit, values: impl Iterator<Item = f64>) -> (Text, f64) {
        let largest = values.fold(0.0, |largest, value| value.abs().max(largest)) / unit.factor();
        if largest == 0.0 || (0.1..1e5).contains(&largest) || !largest.is_finite() {
            return (Text::heading(symbol, unit.clone()), unit.factor());
        }
        // As with no power, a value may be as small as 0.1.
        let power = ((largest.log10() + if largest < 1.0 { 1.0 } else { 0.0 }) / 3.0).floor() as i32 * 3;
        let scale = Text::Formula(Math::Amount(Number::new(1.0, 1).shifted(power), unit.clone()).into());
        (Text::Joined(vec![symbol.into(), scale], ",\u{a0}"), unit.factor() * 10f64.powi(power))
    }

    /// The scale of a drawing that is `reduction` times smaller than life.
    pub fn scale(reduction: f64) -> Text {
        let side = |size: f64| Text::Amount(size.max(1.0), crate::calc::unit::ONE);
        t!("scale", paper = side(1.0 / reduction), life = side(reduction))
    }

    /// A figure's caption, followed by what each of its lettered parts is.
    pub fn with_parts(caption: Text, parts: impl Iterator<Item = (String, Text)>) -> Text {
        let parts: Vec<_> =
            parts.map(|(letter, name)| Text::Joined(vec![letter.into(), name], "\u{a0}–\u{a0}")).collect();
        if parts.len() < 2 { caption } else { Text::Joined(vec![caption, Text::clauses(parts)], ": ") }
    }

    /// A value as a bare number of its unit, for a table or an epure.
    pub fn number(value: f64, unit: &Unit) -> Text {
        Text::Amount(value / unit.factor(), crate::calc::unit::ONE)
    }
}

/// A named quantity reads `d = 55 мм`.
impl From<&Expr> for Text {
    fn from(quantity: &Expr) -> Text {
        let value = Text::value(quantity);
        match (quantity.symbol(), quantity.has_unknowns() || quantity.is_own_letter()) {
            (Some(symbol), true) => symbol.clone().into(),
            (Some(symbol), false) => Text::equal([symbol.clone().into(), value]),
            (None, _) => value,
        }
    }
}

macro_rules! conversions {
    ($($source:ty => |$value:ident| $text:expr;)*) => {
        $(impl From<$source> for Text { fn from($value: $source) -> Text { $text } })*
    };
}

conversions! {
    Expr => |quantity| Text::from(&quantity);
    Symbol => |symbol| Text::Symbol(symbol);
    Anchor => |anchor| Text::Reference(anchor);
    usize => |count| Text::Count(count);
    bool => |flag| Text::Choice(if flag { "yes" } else { "no" });
    String => |text| Text::Verbatim(text);
    &String => |text| Text::Verbatim(text.clone());
    &str => |text| Text::Verbatim(text.to_owned());
}
