//! One displayed line of mathematics.

use serde_json::json;

use crate::calc::{Expr, Math, Reading, Symbol, Unit, same};
use crate::text::Text;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Equal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    /// A new statement on the same line.
    Next,
}

impl Relation {
    pub fn sign(self) -> &'static str {
        match self {
            Relation::Equal => "=",
            Relation::Less => "<",
            Relation::AtMost => "≤",
            Relation::Greater => ">",
            Relation::AtLeast => "≥",
            Relation::Next => "",
        }
    }
}

pub struct Line {
    /// Words or a condition before the mathematics: `ΣM = 0:`.
    pub lead: Option<Text>,
    pub(super) form: Form,
    /// What the result is compared with.
    pub(super) limit: Option<(Relation, Expr, Unit)>,
}

pub(super) enum Form {
    /// symbol = formula = numbers = result.
    Calculation { symbol: Option<Symbol>, relation: Relation, formula: Expr, unit: Unit, also: Option<Unit> },
    /// Sides in letters, each with the sign before it.
    Law(Vec<(Relation, Expr)>),
    /// In letters, then with the known numbers put in.
    Equation(Expr, Expr),
}

fn amount(value: f64, unit: &Unit, reading: &Reading) -> Math {
    Math::Amount(reading.number(value / unit.factor()), unit.clone())
}

fn is_named(limit: &Expr) -> bool {
    limit.has_names() || !limit.is_single()
}

impl Line {
    /// What the line works out, under its name.
    pub fn result(&self) -> Option<Expr> {
        let Form::Calculation { symbol, formula, unit, .. } = &self.form else { return None };
        Some(formula.called(symbol.clone()?, unit.clone()))
    }

    pub fn is_law(&self) -> bool {
        matches!(self.form, Form::Law(_))
    }

    /// Whether it has numbers to put in, and they give more than zero.
    pub(super) fn is_worked(&self) -> bool {
        matches!(&self.form, Form::Calculation { formula, .. } if !formula.is_single() && formula.value() != 0.0)
    }

    /// Whether its result is a bound, or holds only where the words before it say.
    #[cfg(test)]
    pub(super) fn is_passing(&self) -> bool {
        self.lead.is_some()
            || matches!(&self.form, Form::Calculation { relation, .. } if *relation != Relation::Equal)
    }

    /// The same for calculations that differ only in numbers, signs and indices.
    #[cfg(test)]
    pub(super) fn shape(&self) -> Option<String> {
        let Form::Calculation { symbol, formula, .. } = &self.form else { return None };
        (!formula.is_single()).then_some(format!("{}={}", symbol.as_ref()?.notation(), formula.shape()))
    }

    /// The named values that it puts in, compares with and finds.
    pub(super) fn quantities(&self) -> Vec<Expr> {
        let sides = match &self.form {
            Form::Calculation { formula, .. } => vec![formula],
            Form::Law(_) => Vec::new(),
            Form::Equation(left, right) => vec![left, right],
        };
        let limit = self.limit.iter().map(|(_, limit, _)| limit);
        sides.into_iter().chain(limit).flat_map(Expr::named_values).chain(self.result()).collect()
    }

    /// Gives its numbers the digits that its result needs, and says whether any lacked them.
    pub(super) fn lengthen(&self, reading: &mut Reading) -> bool {
        let Form::Calculation { symbol, formula, unit, .. } = &self.form else { return false };
        let mut has_added = formula.lengthen(unit, reading);
        // A line with no name is a check.
        has_added |= symbol.is_none() && formula.lengthen_sum(unit, reading);
        has_added
    }

    /// The numbers of its result and its limit.
    pub(super) fn compared(&self) -> Option<[f64; 2]> {
        let Form::Calculation { formula, .. } = &self.form else { return None };
        let (_, limit, unit) = self.limit.as_ref()?;
        Some([formula.value() / unit.factor(), limit.value() / unit.factor()])
    }

    pub fn ends_with_named_limit(&self) -> bool {
        self.limit
            .as_ref()
            .is_some_and(|(relation, limit, _)| *relation != Relation::Equal && is_named(limit))
    }

    /// The parts of the line, each with the sign before it. The first sign is not printed.
    pub fn parts(&self, reading: &Reading) -> Vec<(Relation, Math)> {
        use Relation::{Equal, Next};
        let mut parts = Vec::new();
        match &self.form {
            Form::Law(sides) => {
                parts.extend(sides.iter().map(|(sign, side)| (*sign, side.in_letters(reading))))
            }
            Form::Equation(left, right) => {
                let letters = [left.in_letters(reading), right.in_letters(reading)];
                let numbers = Expr::sides_in_numbers([left, right], reading);
                let differs = numbers != letters;
                parts.extend([Equal; 2].into_iter().zip(letters));
                parts.extend([Next, Equal].into_iter().zip(numbers).filter(|_| differs));
            }
            Form::Calculation { symbol, relation, formula, unit, also } => {
                let worked = formula.worked(unit, reading);
                parts.extend(symbol.clone().map(|symbol| (Equal, Math::Symbol(symbol))));
                if formula.has_names() && formula.symbol().is_none_or(|own| Some(own) != symbol.as_ref()) {
                    parts.push((Equal, worked.formula));
                }
                let (number, own_unit) = worked.result;
                let needs_converting = !same(own_unit.factor(), unit.factor()) && number.value() != 0.0;
                if !formula.is_single() {
                    let named = formula.named_values();
                    if named.is_empty() || !named.iter().all(Expr::is_own_letter) {
                        parts.push((Equal, worked.numbers));
                    }
                    parts.extend(needs_converting.then_some((Equal, Math::Amount(number, own_unit))));
                }
                let units = [Some(unit), also.as_ref().filter(|_| formula.value() != 0.0)];
                parts.extend(
                    units.into_iter().flatten().map(|unit| (Equal, amount(formula.value(), unit, reading))),
                );
                if let Some(second) = parts.get_mut(1) {
                    second.0 = *relation;
                }
            }
        }
        if let Some((relation, limit, unit)) = &self.limit {
            let name = is_named(limit).then(|| limit.in_letters(reading));
            // A limit that equals the result has had its value printed.
            let value = (name.is_none() || *relation != Equal).then(|| amount(limit.value(), unit, reading));
            let sides = name.into_iter().chain(value);
            parts.extend([*relation, Equal].into_iter().zip(sides));
        }
        parts
    }

    /// The numbers as printed and the result printed after them, if the line is a calculation.
    pub fn json(&self, reading: &Reading, spell: impl Fn(&Symbol) -> String) -> Option<serde_json::Value> {
        let Form::Calculation { symbol, formula, unit, .. } = &self.form else { return None };
        if formula.is_single() {
            return None;
        }
        let worked = formula.worked(unit, reading);
        let symbol = symbol.as_ref().map(spell).unwrap_or_default();
        Some(
            json!({ "symbol": symbol, "substitution": worked.numbers.plain(), "result": worked.result.0.value() }),
        )
    }
}
