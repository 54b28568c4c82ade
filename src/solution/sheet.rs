//! The page that a solver writes on. Each call both calculates and records what is printed.

use super::frame::{Brief, Frame};
use super::line::{Form, Line, Relation};
use super::{Answer, Block, Numbering, Solution, Table, Value, Verdict};
use crate::calc::{Expr, Symbol, Unit, unit, within};
use crate::input::{Fault, Faults, Node, Outcome, Place};
use crate::text::{Anchor, Text, t};

pub struct Sheet {
    /// The problem as it was typed, for the places of faults.
    problem: Node,
    pub(super) brief: Brief,
    pub(super) frame: Frame,
    pub(super) blocks: Vec<Block>,
    pub(super) overview: Vec<Anchor>,
    pub(super) answers: Vec<Answer>,
    faults: Faults,
    verdict: Verdict,
    tables: usize,
    compared: Vec<[f64; 2]>,
    sums: Vec<(Expr, Unit)>,
    /// What has been explained already.
    pub(super) topics: Vec<String>,
    /// The optional parts that the solution has asked about.
    pub(super) offered: std::cell::RefCell<Vec<&'static str>>,
}

/// A place between two blocks of a sheet.
#[derive(Clone, Copy)]
pub struct Bookmark(usize);

impl Sheet {
    pub fn new(problem: &Node, brief: Brief) -> Sheet {
        Sheet {
            problem: problem.clone(),
            brief,
            frame: Frame::default(),
            blocks: Vec::new(),
            overview: Vec::new(),
            answers: Vec::new(),
            faults: Faults::default(),
            verdict: Verdict::Unchecked,
            tables: 0,
            compared: Vec::new(),
            sums: Vec::new(),
            topics: Vec::new(),
            offered: Default::default(),
        }
    }

    /// A sheet for trials that the report does not show.
    pub fn scratch(&self) -> Sheet {
        Sheet::new(&self.problem, Brief { parts: self.brief.parts.clone(), ..Brief::default() })
    }

    /// The solution, or the first slip in its arithmetic. Warnings go to `warnings`.
    pub fn finish(mut self, kind: &'static str, warnings: &mut Faults) -> Outcome<Solution> {
        if self.verdict != Verdict::Unchecked {
            self.answer_plain("ok", Value::Flag(self.verdict == Verdict::Holds));
        }
        if self.answers.iter().any(Answer::is_broken) {
            return Err(self.error("", t!("not-finite")));
        }
        if let Some(error) = self.faults.0.iter().find(|fault| !fault.is_warning) {
            return Err(error.clone());
        }
        self.warn_of_absent_parts();
        self.close();
        warnings.extend(self.faults.0);
        let is_anew = |block: &Block| matches!(block, Block::Anew);
        Ok(Solution {
            kind,
            heading: self.frame.heading,
            numbering: Numbering::default(),
            #[cfg(test)]
            renewals: (0..self.blocks.len())
                .filter(|place| is_anew(&self.blocks[*place]))
                .enumerate()
                .map(|(earlier, place)| place - earlier)
                .collect(),
            #[cfg(test)]
            sought: self.frame.sought,
            blocks: self.blocks.into_iter().filter(|block| !is_anew(block)).collect(),
            answers: self.answers,
            verdict: self.verdict,
            conclusion: self.frame.conclusion,
            given: self.brief.given.into_iter().map(|given| given.value).collect(),
            overview: self.overview,
            compared: self.compared,
            sums: self.sums,
        })
    }

    /// Where a field such as `allow.shear` was typed.
    fn find(&self, path: &str) -> Option<&Place> {
        let mut place = None;
        let mut node = &self.problem;
        for name in path.split('.') {
            let (key, value) = node.pair(name)?;
            (place, node) = (Some(&key.place), value);
        }
        place
    }

    /// An error about a field, or about the whole problem if it has no such field.
    pub fn error(&self, field: &str, text: Text) -> Fault {
        self.find(field).unwrap_or(&self.problem.place).error(text)
    }

    pub fn warn(&mut self, field: &str, text: Text) {
        self.report(Fault { is_warning: true, ..self.error(field, text) });
    }

    pub fn report(&mut self, fault: Fault) {
        self.faults.add(fault);
    }

    /// Warns of each of these fields that the problem has: the solution does not use it.
    pub fn unused(&mut self, fields: &[&str]) {
        for field in fields {
            if self.find(field).is_some() {
                self.warn(field, t!("no-effect", field = *field));
            }
        }
    }

    /// As [`Sheet::unused`], for fields of these names at any depth, such as in the items of a list.
    pub fn unused_anywhere(&mut self, names: &[&str]) {
        let mut nodes = vec![self.problem.clone()];
        while let Some(node) = nodes.pop() {
            for (name, (key, _)) in names.iter().filter_map(|name| Some((*name, node.pair(name)?))) {
                self.report(key.place.warning(t!("no-effect", field = name)));
            }
            let values = node.pairs().iter().filter(|(key, _)| !key.is("given")).map(|(_, value)| value);
            nodes.extend(node.items().iter().chain(values).cloned());
        }
    }

    pub fn step(&mut self, heading: Text) {
        self.begin_solution();
        self.blocks.push(Block::Step(heading));
    }

    /// Ends the statement, if it is still open.
    pub fn begin_solution(&mut self) {
        if !self.has_begun() {
            self.blocks.push(Block::Part(t!("solution")));
        }
    }

    pub(super) fn has_begun(&self) -> bool {
        self.blocks.iter().any(|block| matches!(block, Block::Part(_)))
    }

    /// From here on, symbols may take new values: those of the next approximation, or of another variant.
    pub fn anew(&mut self) {
        self.blocks.push(Block::Anew);
    }

    pub fn say(&mut self, text: Text) {
        self.blocks.push(Block::Paragraph(text));
    }

    /// Whether this is the first time that `topic` comes up, and so the place to explain it.
    pub fn is_first(&mut self, topic: &str) -> bool {
        let is_new = self.topics.iter().all(|known| known != topic);
        self.topics.extend(is_new.then(|| topic.to_owned()));
        is_new
    }

    fn write(&mut self, form: Form) {
        self.blocks.push(Block::Line(Line { lead: None, form, limit: None }));
    }

    fn last_line(&mut self) -> Option<&mut Line> {
        if let Some(Block::Line(line)) = self.blocks.last_mut() { Some(line) } else { None }
    }

    /// The unit check, which every printed or tabulated value passes through.
    pub(super) fn verify(&mut self, formula: &Expr, unit: &Unit) {
        if !formula.value().is_finite() {
            self.report(self.error("", t!("not-finite")));
        } else if !formula.fits(unit.dim()) {
            self.report(self.error("", t!("unit-check", formula = Text::formula(formula))));
        }
    }

    fn calculate(&mut self, symbol: Option<Symbol>, relation: Relation, formula: &Expr, unit: &Unit) {
        self.verify(formula, unit);
        self.write(Form::Calculation {
            symbol,
            relation,
            formula: formula.clone(),
            unit: unit.clone(),
            also: None,
        });
    }

    /// Prints *symbol = formula = numbers = result* and gives the result under its name.
    pub fn calc(&mut self, symbol: Symbol, formula: Expr, unit: Unit) -> Expr {
        self.bound(symbol, Relation::Equal, formula, unit)
    }

    /// As [`Sheet::calc`], in the customary unit for the result's size.
    pub fn calc_sized(&mut self, symbol: Symbol, formula: Expr) -> Expr {
        let unit = formula.dim().map_or(unit::ONE, |dim| Unit::customary(dim, formula.value()));
        self.calc(symbol, formula, unit)
    }

    /// As [`Sheet::calc`], with another sign after the symbol: *d ≥ …*.
    pub fn bound(&mut self, symbol: Symbol, relation: Relation, formula: Expr, unit: Unit) -> Expr {
        self.calculate(Some(symbol.clone()), relation, &formula, &unit);
        formula.called(symbol, unit)
    }

    /// A value under a name; the line is printed only if there is something to work out.
    pub fn define(&mut self, symbol: Symbol, formula: &Expr, unit: Unit) -> Expr {
        if formula.is_single() {
            formula.called(symbol, unit)
        } else {
            self.calc(symbol, formula.clone(), unit)
        }
    }

    /// Works out a formula that has no name of its own.
    pub fn evaluate(&mut self, formula: &Expr, unit: Unit) -> Expr {
        self.calculate(None, Relation::Equal, formula, &unit);
        Expr::amount(formula.value(), unit)
    }

    /// Whether the last thing written is the line that gave this quantity.
    pub fn ends_with(&self, quantity: &Expr) -> bool {
        let last = self.blocks.last().and_then(|block| block.line()?.result());
        last.is_some_and(|result| result.symbol() == quantity.symbol())
    }

    /// Repeats the last result in another unit.
    pub fn also_in(&mut self, unit: Unit) {
        if let Some(Line { form: Form::Calculation { also, unit: own, .. }, .. }) = self.last_line() {
            *also = Some(unit).filter(|unit| unit != own);
        }
    }

    /// Puts words or a condition before the last line.
    pub fn led_by(&mut self, lead: Text) {
        if let Some(line) = self.last_line() {
            line.lead = Some(lead);
        }
    }

    /// Compares the last result with another value and gives the sign printed between them.
    pub fn compare(&mut self, other: &Expr) -> Relation {
        let Some(Line { form: Form::Calculation { formula, unit, also, .. }, limit, .. }) = self.last_line()
        else {
            return Relation::Equal;
        };
        let relation = match (within(formula.value(), other.value()), within(other.value(), formula.value()))
        {
            (true, true) => Relation::Equal,
            (true, false) => Relation::Less,
            _ => Relation::Greater,
        };
        *limit = Some((relation, other.clone(), also.as_ref().unwrap_or(unit).clone()));
        relation
    }

    /// The text compares these values, so they get the digits that show which is the greater.
    /// [`Sheet::compare`] sees to that by itself.
    pub fn tell_apart(&mut self, one: f64, other: f64, unit: &Unit) {
        self.compared.push([one / unit.factor(), other / unit.factor()]);
    }

    /// Records whether a condition of the problem holds; together they answer `ok`.
    pub fn verdict(&mut self, holds: bool) -> bool {
        self.verdict = if holds && self.verdict != Verdict::Fails { Verdict::Holds } else { Verdict::Fails };
        holds
    }

    /// A relation in letters only.
    pub fn law(&mut self, left: impl Into<Expr>, relation: Relation, right: impl Into<Expr>) {
        self.write(Form::Law(vec![(Relation::Equal, left.into()), (relation, right.into())]));
    }

    /// Says in one line that each of these values equals the first.
    pub(super) fn all_equal(&mut self, values: &[Expr]) {
        self.write(Form::Law(values.iter().rev().map(|value| (Relation::Equal, value.clone())).collect()));
    }

    /// An equation in letters, then with its known numbers.
    pub fn equation(&mut self, left: &Expr, right: &Expr) {
        self.write(Form::Equation(left.clone(), right.clone()));
    }

    /// Names a table, so that the text can refer to it before it is placed.
    pub fn next_table(&mut self) -> Anchor {
        self.tables += 1;
        Anchor("table", self.tables)
    }

    pub fn table(&mut self, anchor: Anchor, caption: Text, header: Vec<Text>, rows: Vec<Vec<Text>>) {
        self.blocks.push(Block::Table(Table { anchor, caption, header, rows }));
    }

    /// A table prints these values and their sum, so they need the digits that give it.
    pub fn adds_up(&mut self, values: impl Iterator<Item = f64>, unit: &Unit) {
        self.sums.push((values.map(|value| Expr::amount(value, unit.clone())).sum(), unit.clone()));
    }

    pub fn bookmark(&self) -> Bookmark {
        Bookmark(self.blocks.len())
    }

    /// Moves what was written last back to where the reader needs it.
    pub fn move_last_to(&mut self, Bookmark(place): Bookmark) {
        if place < self.blocks.len() {
            self.blocks[place..].rotate_right(1);
        }
    }
}
