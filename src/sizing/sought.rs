//! The names in a problem's `find`.

use crate::calc::{Dim, Expr, Symbol};
use crate::input::{Map, Place, Shape};
use crate::text::{Text, t};

pub const FIND: Shape = Shape::List(&Shape::Line(30));

#[derive(Clone)]
pub struct Sought {
    pub name: String,
    pub unknown: Expr,
}

impl Sought {
    /// Declares the names, runs `read`, and gives the names as its values have used them.
    pub fn around<T>(problem: &Map, read: impl FnOnce() -> T) -> (T, Vec<Sought>) {
        let scope = problem.whole().scope();
        let names: Vec<(String, Place)> = problem
            .read("find", |list| list.each(|entry| Some((entry.line()?, entry.place().clone()))))
            .unwrap_or_default();
        names.iter().for_each(|(name, place)| scope.seek(name, place));
        let result = read();
        let used = names.into_iter().filter_map(|(name, place)| {
            let unknown = scope.sought(&name);
            if unknown.is_none() && !scope.has_errors() {
                scope.report(place.error(t!("find-unused", name = &name)));
            }
            Some(Sought { unknown: unknown?, name })
        });
        (result, used.collect())
    }

    pub fn symbol(&self) -> Symbol {
        self.unknown.symbol().cloned().unwrap_or_else(|| Symbol::typed(&self.name))
    }

    /// The sentence of a statement that asks for it.
    pub fn demand(&self) -> Text {
        t!("ask-value", name = Text::name(&self.unknown), size = self.unknown.fits(Dim::LENGTH))
    }

    /// The name of its answer.
    pub fn answer(&self) -> String {
        format!("found.{}", self.name)
    }
}
