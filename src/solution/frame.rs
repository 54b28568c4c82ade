//! What stands around the steps: the statement, «Дано», «Знайти» and the conclusion.

use super::{Block, Sheet};
use crate::calc::{Expr, Symbol, same};
use crate::input::Given;
use crate::text::{Text, t};

/// What the task says of a problem besides its data.
#[derive(Default)]
pub struct Brief {
    /// The user's own statement.
    pub statement: Option<Text>,
    /// The course and the cipher that the data come from.
    pub origin: Option<Text>,
    /// The `given` names that the problem uses.
    pub given: Vec<Given>,
    /// The optional parts that the field `show` or its defaults decide, and whether each is wanted.
    pub parts: Vec<(&'static str, bool)>,
}

/// It is put together last, when it is known what the solution has used.
#[derive(Default)]
pub(super) struct Frame {
    pub heading: Text,
    /// How many blocks stand before «Дано».
    start: usize,
    data: Vec<Text>,
    data_if_used: Vec<Text>,
    pub sought: Vec<Text>,
    pub conclusion: Vec<Text>,
}

fn listed(label: Text, items: Vec<Text>) -> Option<Block> {
    (!items.is_empty())
        .then(|| Block::Labelled(label, Text::Joined(vec![Text::clauses(items), ".".into()], "")))
}

fn is_same_amount(one: &Expr, other: &Expr) -> bool {
    one.dim() == other.dim() && same(one.value().abs(), other.value().abs())
}

impl Sheet {
    /// Opens the problem: its heading, statement, «Дано» and «Знайти».
    pub fn open(&mut self, heading: Text, statement: Text, data: Vec<Text>, sought: Vec<Text>) {
        let statement = self.brief.statement.take().unwrap_or(statement);
        self.say(statement);
        self.frame = Frame { heading, start: self.blocks.len(), data, sought, ..Frame::default() };
    }

    /// Each of these joins «Дано» only if the printed solution uses it.
    pub fn data_if_used(&mut self, items: Vec<Text>) {
        self.frame.data_if_used.extend(items);
    }

    /// Whether the task has given this name to a value of its own.
    pub fn is_given(&self, symbol: &Symbol) -> bool {
        self.brief.given.iter().any(|given| {
            given
                .value
                .symbol()
                .is_some_and(|own| own.notation() == symbol.notation() && own.index() == symbol.index())
        })
    }

    pub fn conclude(&mut self, sentences: Vec<Text>) {
        self.frame.conclusion = sentences;
    }

    /// Writes the frame around the steps.
    pub(super) fn close(&mut self) {
        let quantities: Vec<_> = self.blocks.iter().flat_map(Block::quantities).collect();
        let data = self.data(&quantities);
        let omitted = self.omitted(&quantities);
        let opening = [
            self.brief.origin.take().map(Block::Paragraph),
            listed(t!("given"), data),
            listed(t!("sought"), self.frame.sought.clone()),
        ];
        let start = self.frame.start.min(self.blocks.len());
        self.blocks.splice(start..start, opening.into_iter().flatten());
        if !self.frame.conclusion.is_empty() {
            self.frame
                .conclusion
                .extend((!omitted.is_empty()).then(|| t!("also-found", values = Text::clauses(omitted))));
            self.blocks.push(Block::Part(t!("conclusion")));
            self.say(Text::sentences(self.frame.conclusion.clone()));
        }
    }

    fn data(&self, quantities: &[Expr]) -> Vec<Text> {
        let given = &self.brief.given;
        let is_used = |item: &&Text| {
            let stated = item.quantities();
            let matches = |own: &Expr| {
                quantities.iter().any(|other| {
                    let is_renamed = own.dim() != Some(crate::calc::Dim::NONE) && is_same_amount(own, other);
                    is_renamed || other.symbol() == own.symbol()
                })
            };
            stated.is_empty() || stated.iter().any(matches)
        };
        let is_fresh = |item: &&Text| given.iter().all(|given| **item != Text::from(&given.value));
        let own = self.frame.data.iter().chain(self.frame.data_if_used.iter().filter(is_used));
        let own = Text::gathered(own.filter(is_fresh));
        let named = given
            .iter()
            .filter_map(|given| Some(Text::stated(given.value.symbol()?.clone(), &given.formula)));
        // The kind may state the same with a word for it.
        let named: Vec<_> = named.filter(|named| !own.iter().any(|item| item.has(named))).collect();
        [named, own].concat()
    }

    /// The symbols of «Знайти» that the conclusion does not give, if each has had one value only.
    fn omitted(&self, quantities: &[Expr]) -> Vec<Expr> {
        let conclusion = Text::sentences(self.frame.conclusion.clone());
        let symbols = conclusion.symbols();
        let amounts = conclusion.amounts();
        let value = |item: &Text| match item {
            Text::Symbol(symbol) if !symbols.contains(&symbol) => {
                let mut own = quantities.iter().filter(|quantity| quantity.symbol() == Some(symbol));
                own.next_back().filter(|last| own.all(|other| is_same_amount(other, last))).cloned()
            }
            _ => None,
        };
        let is_given = |value: &Expr| amounts.iter().any(|amount| is_same_amount(amount, value));
        self.frame.sought.iter().filter_map(value).filter(|value| !is_given(value)).collect()
    }
}
