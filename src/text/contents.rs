//! What a text speaks of, in whatever language.

use super::{EQUALS, Text};
use crate::calc::{Expr, Symbol, same};

impl Text {
    /// This text and all that it is made of.
    fn walk(&self) -> Vec<&Text> {
        let inner: Vec<&Text> = match self {
            Text::Message(_, arguments) => arguments.iter().flat_map(|(_, text)| text.walk()).collect(),
            Text::Joined(items, _) => items.iter().flat_map(Text::walk).collect(),
            _ => Vec::new(),
        };
        std::iter::once(self).chain(inner).collect()
    }

    pub fn symbols(&self) -> Vec<&Symbol> {
        self.walk()
            .into_iter()
            .filter_map(|text| if let Text::Symbol(symbol) = text { Some(symbol) } else { None })
            .collect()
    }

    pub fn amounts(&self) -> Vec<Expr> {
        self.walk().into_iter().filter_map(Text::amount).collect()
    }

    fn amount(&self) -> Option<Expr> {
        if let Text::Amount(value, unit) = self { Some(Expr::amount(*value, unit.clone())) } else { None }
    }

    /// The values that it states under a name: `d = 55 мм`.
    pub fn quantities(&self) -> Vec<Expr> {
        let stated = |text: &Text| match text {
            Text::Joined(sides, EQUALS) => match &sides[..] {
                [Text::Symbol(symbol), .., last] => Some(last.amount()?.renamed(symbol.clone())),
                _ => None,
            },
            _ => None,
        };
        self.walk().into_iter().filter_map(stated).collect()
    }

    /// The same statements, with neighbours that give one letter one value as one: `l₁ = l₂ = 0,5 м`.
    pub fn gathered<'a>(items: impl Iterator<Item = &'a Text>) -> Vec<Text> {
        let items: Vec<_> = items.collect();
        let is_alike = |one: &&Text, other: &&Text| match (one.plain_statement(), other.plain_statement()) {
            (Some((one, value)), Some((other, own))) => {
                one.notation() == other.notation() && one != other && value.is_same_amount(own)
            }
            _ => false,
        };
        let gathered = |run: &[&Text]| match run {
            [.., _, last] => {
                let statements = run.iter().filter_map(|item| item.plain_statement());
                let symbols = statements.map(|(symbol, _)| symbol.clone().into());
                Text::equal(symbols.chain(last.plain_statement().map(|(_, value)| value.clone())))
            }
            _ => run[0].clone(),
        };
        // A chain cannot be broken between lines, so a long one is cut.
        items.chunk_by(is_alike).flat_map(|run| run.chunks(8)).map(gathered).collect()
    }

    fn is_same_amount(&self, other: &Text) -> bool {
        matches!((self, other), (Text::Amount(one, own), Text::Amount(other, unit)) if own == unit && same(*one, *other))
    }

    /// The two sides of `d = 55 мм`.
    fn plain_statement(&self) -> Option<(&Symbol, &Text)> {
        let Text::Joined(sides, EQUALS) = self else { return None };
        if let [Text::Symbol(symbol), value @ Text::Amount(..)] = &sides[..] {
            Some((symbol, value))
        } else {
            None
        }
    }

    pub fn has(&self, part: &Text) -> bool {
        self.walk().contains(&part)
    }
}
