//! What a strict reader would mark in a solution, whatever its numbers.

use std::collections::HashMap;

use super::voicing::agree;
use super::{Block, Figure, Line, Solution};
use crate::calc::Expr;
use crate::text::{Text, Voice, plain};

/// How many blocks may stand between a figure and its first mention.
const FARTHEST_MENTION: usize = 6;
const MOST_LIKE_LINES: usize = 3;

/// Letters that look alike in print are one letter to the reader.
fn as_seen(name: &str) -> String {
    let pairs = || "АВЕЗКМНОРСТХаеорсухΑΒΕΖΗΚΜΝΟΡΤΧ".chars().zip("ABE3KMH0PCTXaeopcyxABEZHKMN0PTX".chars());
    name.chars()
        .map(|letter| pairs().find(|(own, _)| *own == letter).map_or(letter, |(_, seen)| seen))
        .collect()
}

/// The values that one symbol has had.
#[derive(Default)]
struct Meaning {
    values: Vec<Expr>,
    /// Whether it may take a new one.
    is_open: bool,
}

impl Meaning {
    /// Notes a value, and gives the earlier one that it contradicts. A passing value (a bound, a multiple of
    /// a letter, an ordinate at a named point) contradicts only one of another dimension.
    fn take(&mut self, value: &Expr, is_passing: bool) -> Option<Expr> {
        if self.values.iter().any(|earlier| agree(earlier, value)) {
            return None;
        }
        let may_change = is_passing || self.is_open;
        let earlier =
            self.values.last().filter(|earlier| !may_change || earlier.dim() != value.dim()).cloned();
        self.values.push(value.clone());
        self.is_open = is_passing;
        earlier
    }
}

impl Solution {
    pub fn flaws(&self, report: &Voice) -> Vec<String> {
        let voice = self.voice(report);
        let misplaced = self.blocks.iter().enumerate().filter_map(|(place, block)| match block {
            Block::Figure(figure) => Some(format!("{:?} {}", figure.anchor, self.misplacing(place, figure)?)),
            _ => None,
        });
        let mut flaws: Vec<_> = misplaced.collect();
        flaws.extend(self.clashes(&voice));
        flaws.extend(
            voice.taken.iter().map(|name| format!("the given name {name} is taken, and needs a prime")),
        );
        flaws.extend(self.like_lines(&voice));
        flaws.extend(self.unanswered(&voice));
        flaws
    }

    fn misplacing(&self, place: usize, figure: &Figure) -> Option<&'static str> {
        let is_line = |block: Option<&Block>| block.and_then(Block::line).is_some();
        let in_statement = place < self.statement_end();
        let Some(first) = self.blocks[..place].iter().position(|block| block.mentions(figure)) else {
            return (!in_statement).then_some("is not mentioned before it stands");
        };
        let between = &self.blocks[first + 1..place];
        if between.iter().any(|block| matches!(block, Block::Step(_) | Block::Part(_))) {
            Some("is first mentioned in an earlier step")
        } else if between.len() > FARTHEST_MENTION {
            Some("stands too far from its first mention")
        } else {
            (is_line(self.blocks[..place].last()) && is_line(self.blocks.get(place + 1)))
                .then_some("cuts a chain of formulas")
        }
    }

    fn clashes(&self, voice: &Voice) -> Vec<String> {
        let mut meanings = HashMap::<String, Meaning>::new();
        let mut flaws = Vec::new();
        for (place, block) in self.blocks.iter().enumerate() {
            if self.renewals.contains(&place) {
                meanings.values_mut().for_each(|meaning| meaning.is_open = true);
            }
            let passing = block.line().filter(|line| line.is_passing()).and_then(Line::result);
            for quantity in block.quantities() {
                let Some(symbol) = quantity.symbol() else { continue };
                let is_passing = quantity.is_symbolic()
                    || passing.as_ref().is_some_and(|own| own.symbol() == Some(symbol));
                let meaning = meanings.entry(as_seen(&plain(&voice.symbol(symbol)))).or_default();
                if let Some(earlier) = meaning.take(&quantity, is_passing) {
                    flaws.push(format!(
                        "clash: {}, then {}",
                        voice.plain(&earlier.into()),
                        voice.plain(&quantity.into())
                    ));
                }
            }
        }
        flaws
    }

    fn like_lines(&self, voice: &Voice) -> Vec<String> {
        let shape = |block: &Block| block.line()?.shape();
        let runs = self.blocks.chunk_by(|one, other| shape(one).is_some() && shape(one) == shape(other));
        let first = |run: &[Block]| run[0].line()?.result().map(|result| voice.plain(&result.into()));
        runs.filter(|run| run.len() > MOST_LIKE_LINES)
            .map(|run| format!("{} like lines from {}", run.len(), first(run).unwrap_or_default()))
            .collect()
    }

    fn unanswered(&self, voice: &Voice) -> Vec<String> {
        let conclusion = Text::sentences(self.conclusion.clone());
        let said = voice.plain(&conclusion);
        let symbols = self.sought.iter().filter(|item| matches!(item, Text::Symbol(symbol) if symbol.index() != "i" && !symbol.notation().ends_with("_i")));
        let names = symbols.map(|symbol| voice.plain(symbol));
        let is_valued = |name: &String| {
            let mut quantities = self.blocks.iter().flat_map(Block::quantities);
            let last = quantities.rfind(|quantity| voice.plain(&Text::name(quantity)) == *name);
            last.is_some_and(|last| conclusion.amounts().iter().any(|amount| agree(amount, &last)))
        };
        names
            .filter(|name| !said.contains(name) && !is_valued(name))
            .map(|name| format!("the conclusion does not give {name}"))
            .collect()
    }
}
