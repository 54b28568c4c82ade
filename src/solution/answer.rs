//! The results of a problem, for `solve`, answer keys and grading.

use std::sync::Arc;

use serde_json::json;

use super::Sheet;
use crate::calc::{Expr, Symbol, Unit, unit};
use crate::text::{Text, t};

#[derive(Clone, Debug)]
pub struct Answer {
    /// Shared, since a group's students have the same few.
    pub term: Arc<Term>,
    pub value: Value,
}

/// What an answer is called.
#[derive(Debug, PartialEq)]
pub struct Term {
    pub name: String,
    /// The unit in which the report prints it.
    pub unit: Unit,
    pub symbol: Option<Symbol>,
}

/// Numbers are in SI.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    One(f64),
    Many(Vec<f64>),
    Flag(bool),
    Word(String),
}

impl Answer {
    /// The task's own name for it, if the task asked to find it.
    pub fn sought_name(&self) -> Option<&str> {
        self.term.name.strip_prefix("found.")
    }

    /// What the answer is, in words.
    pub fn label(&self) -> Text {
        match self.sought_name() {
            Some(name) => t!("answer-found", name = name),
            None => t!(format!("answer-{}", self.term.name.replace('_', "-"))),
        }
    }

    pub fn numbers(&self) -> &[f64] {
        match &self.value {
            Value::One(value) => std::slice::from_ref(value),
            Value::Many(values) => values,
            _ => &[],
        }
    }

    /// In a list, an infinite entry stands for "does not apply"; JSON has `null` there.
    pub fn is_broken(&self) -> bool {
        self.numbers().iter().any(|number| number.is_nan())
            || matches!(self.value, Value::One(number) if !number.is_finite())
    }

    /// The value as numbers of `unit`.
    pub fn shown(&self, unit: &Unit) -> Text {
        match &self.value {
            Value::Flag(flag) => t!("yes-or-no", flag = *flag),
            Value::Word(word) => word.into(),
            _ => Text::clauses(self.numbers().iter().map(|value| Text::number(*value, unit))),
        }
    }

    /// These answers by their names.
    pub fn json(answers: &[Answer]) -> serde_json::Value {
        answers.iter().map(|answer| (answer.term.name.as_str(), answer.value_json())).collect()
    }

    fn value_json(&self) -> serde_json::Value {
        let mut json = match &self.value {
            Value::One(value) => json!({ "value": value }),
            Value::Many(values) => json!({ "value": values }),
            Value::Flag(flag) => json!({ "value": flag }),
            Value::Word(word) => json!({ "value": word }),
        };
        let si = if self.term.unit.is_symbolic() {
            self.term.unit.clone()
        } else {
            Unit::si(self.term.unit.dim())
        };
        if si != unit::ONE {
            json["unit"] = si.ascii().into();
        }
        json
    }
}

impl Sheet {
    pub fn answer(&mut self, name: &str, quantity: &Expr) {
        self.record(name, Value::One(quantity.value()), quantity.unit(), quantity.symbol().cloned());
    }

    pub fn answer_list<'a>(
        &mut self,
        name: &str,
        symbol: Symbol,
        unit: Unit,
        values: impl IntoIterator<Item = &'a Expr>,
    ) {
        self.record(name, Value::Many(values.into_iter().map(Expr::value).collect()), unit, Some(symbol));
    }

    pub fn answer_plain(&mut self, name: &str, value: Value) {
        self.record(name, value, unit::ONE, None);
    }

    fn record(&mut self, name: &str, value: Value, unit: Unit, symbol: Option<Symbol>) {
        self.answers.retain(|answer| answer.term.name != name);
        self.answers.push(Answer { term: Term { name: name.to_owned(), unit, symbol }.into(), value });
    }
}
