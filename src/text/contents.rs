//! What a text speaks of, in whatever language.

use super::{EQUALS, Text};
use crate::calc::{Expr, Symbol};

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

    pub fn refers_to(&self, anchor: super::Anchor) -> bool {
        self.walk().contains(&&Text::Reference(anchor))
    }
}
