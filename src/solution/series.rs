//! One calculation repeated for each portion or station.

use super::Sheet;
use crate::calc::{Expr, Symbol, Unit};
use crate::text::{Text, t};

/// A longer series shows this many lines and leaves the rest to a table.
const WORKED: usize = 4;
const COLUMNS: usize = 9;

impl Sheet {
    /// Works out `symbol` at each index. `formula` gets the place and the results so far.
    pub fn series(
        &mut self,
        symbol: Symbol,
        unit: Unit,
        indices: impl IntoIterator<Item = impl ToString>,
        mut formula: impl FnMut(usize, &[Expr]) -> Expr,
    ) -> Vec<Expr> {
        let (mut formulas, mut results) = (Vec::new(), Vec::new());
        for (place, index) in indices.into_iter().enumerate() {
            let next = formula(place, &results);
            self.verify(&next, &unit);
            results.push(next.called(symbol.at(index), unit.clone()));
            formulas.push(next);
        }
        let worked: Vec<usize> = (0..formulas.len()).filter(|place| !formulas[*place].is_single()).collect();
        let is_long = worked.len() > WORKED + 1 || formulas.len() > 2 * WORKED;
        let end = if is_long {
            worked.get(WORKED).copied().unwrap_or(usize::MAX).min(2 * WORKED)
        } else {
            usize::MAX
        };
        for (formula, result) in formulas.into_iter().zip(&results).take(end) {
            self.calc(result.symbol().unwrap_or(&symbol).clone(), formula, unit.clone());
        }
        if is_long {
            self.tabulate(symbol, &unit, &results);
        }
        results
    }

    /// A row of indices over a row of values, repeated as often as the page's width needs.
    fn tabulate(&mut self, symbol: Symbol, unit: &Unit, results: &[Expr]) {
        let table = self.next_table();
        self.say(t!("series-rest", table = table));
        let width = results.len().div_ceil(results.len().div_ceil(COLUMNS));
        let (scaled, unit) = Text::scaled_heading(symbol.clone(), unit, results.iter().map(Expr::value));
        let mut rows = Vec::new();
        for chunk in results.chunks(width) {
            let row = |head: Text, cell: &dyn Fn(&Expr) -> Text| {
                let cells = chunk.iter().map(cell).chain(std::iter::repeat("".into()));
                std::iter::once(head).chain(cells.take(width)).collect::<Vec<_>>()
            };
            rows.push(row("№".into(), &|result| result.symbol().map_or("", Symbol::index).into()));
            rows.push(row(scaled.clone(), &|result| {
                Text::Amount(result.value() / unit, crate::calc::unit::ONE)
            }));
        }
        self.table(table, t!("series-caption", symbol = symbol), Vec::new(), rows);
    }
}
