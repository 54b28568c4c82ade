//! What a strict reader would mark in a solution, whatever its numbers.

use std::collections::HashMap;

use super::voicing::agree;
use super::{Block, Figure, Solution};
use crate::calc::Expr;
use crate::text::{Text, Voice, plain};

/// How many blocks may stand between a figure and its first mention.
const FARTHEST_MENTION: usize = 6;
const MOST_LIKE_LINES: usize = 3;

impl Solution {
    pub fn flaws(&self, report: &Voice) -> Vec<String> {
        let voice = self.voice(report);
        let misplaced = self.blocks.iter().enumerate().filter_map(|(place, block)| match block {
            Block::Figure(figure) => Some(format!("{:?} {}", figure.anchor, self.misplacing(place, figure)?)),
            _ => None,
        });
        let mut flaws: Vec<_> = misplaced.collect();
        flaws.extend(self.clashes(&voice));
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
        let (mut known, mut flaws) = (HashMap::<String, Expr>::new(), Vec::new());
        let mut bounds = Vec::new();
        for (place, block) in self.blocks.iter().enumerate() {
            let bound = block.line().filter(|line| line.is_bound()).and_then(|line| line.result());
            if self.renewals.contains(&place) {
                bounds.extend(known.keys().cloned());
            }
            for quantity in block.quantities() {
                let Some(symbol) = quantity.symbol() else { continue };
                let name = plain(&voice.symbol(symbol));
                let is_bound = bound.as_ref().is_some_and(|bound| bound.symbol() == Some(symbol));
                if let Some(earlier) =
                    known.insert(name.clone(), quantity.clone()).filter(|earlier| !agree(earlier, &quantity))
                {
                    // A bound, or a value from before `anew`, may give way to another of its dimension.
                    if !((is_bound || bounds.contains(&name)) && earlier.dim() == quantity.dim()) {
                        flaws.push(format!(
                            "clash: {}, then {}",
                            voice.plain(&earlier.into()),
                            voice.plain(&quantity.clone().into())
                        ));
                    }
                    bounds.retain(|other| *other != name);
                }
                bounds.extend(is_bound.then_some(name));
            }
        }
        flaws.dedup();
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
        let symbols = self.sought.iter().filter(|item| matches!(item, Text::Symbol(_)));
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
