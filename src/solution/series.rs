//! One calculation repeated for each portion or station: a worked example, and then a table.

use super::{Block, Sheet};
use crate::calc::{Expr, Symbol, Unit, unit, within};
use crate::text::{PRIMES, Text, t};

/// A series with formulas of many shapes shows this many.
const MOST_WORKED: usize = 5;
/// A table is worth its room if it stands for this many lines.
const LEAST_OMITTED: usize = 3;
/// So many bare values may stand each on a line.
const MOST_STATED: usize = 6;
const NUMBERED_COLUMNS: usize = 9;
const NAMED_COLUMNS: usize = 7;

/// The places of the formulas to print, one of each shape: the greatest, which the next step will use, or
/// in a recurrence the first that is not zero.
fn examples(formulas: &[Expr], is_recurrence: bool) -> Vec<usize> {
    let is_better = |new: &Expr, old: &Expr| {
        !within(new.value().abs(), old.value().abs()) && (!is_recurrence || old.value() == 0.0)
    };
    let mut chosen: Vec<(String, usize)> = Vec::new();
    for (place, formula) in formulas.iter().enumerate().filter(|(_, formula)| !formula.is_single()) {
        let shape = formula.shape();
        match chosen.iter().position(|(known, _)| *known == shape) {
            Some(own) if is_better(formula, &formulas[chosen[own].1]) => chosen[own].1 = place,
            None if chosen.len() < MOST_WORKED => chosen.push((shape, place)),
            _ => {}
        }
    }
    chosen.into_iter().map(|(_, place)| place).collect()
}

/// One quantity through the rounds of [`Sheet::repeat`].
struct Column {
    /// Its symbol with no index, and how many such came before it in its round.
    key: (Symbol, usize),
    cells: Vec<Option<Expr>>,
}

impl Column {
    fn of_rounds(rounds: &[Vec<Block>]) -> Vec<Column> {
        let mut columns: Vec<Column> = Vec::new();
        for (round, blocks) in rounds.iter().enumerate() {
            let mut seen = Vec::new();
            for result in blocks.iter().filter_map(|block| block.line()?.result()) {
                let Some(symbol) = result.symbol() else { continue };
                let bare = symbol.at(&symbol.index()[symbol.index().trim_end_matches(PRIMES).len()..]);
                let key = (bare.clone(), seen.iter().filter(|earlier| **earlier == bare).count());
                seen.push(bare);
                let place = columns.iter().position(|column| column.key == key).unwrap_or_else(|| {
                    columns.push(Column { key, cells: vec![None; rounds.len()] });
                    columns.len() - 1
                });
                columns[place].cells[round] = Some(result);
            }
        }
        columns
    }

    /// Its heading, then its cells.
    fn texts(&self) -> Vec<Text> {
        let values = || self.cells.iter().flatten();
        let unit = values().next().map_or(unit::ONE, Expr::unit);
        let (heading, divisor) = Text::scaled_heading(self.key.0.clone(), &unit, values().map(Expr::value));
        let cell = |cell: &Option<Expr>| match cell {
            Some(value) => Text::Amount(value.value() / divisor, unit::ONE),
            None => "–".into(),
        };
        std::iter::once(heading).chain(self.cells.iter().map(cell)).collect()
    }
}

impl Sheet {
    /// Works out `symbol` at each index. `formula` gets the place and the results so far.
    pub fn series(
        &mut self,
        symbol: Symbol,
        unit: Unit,
        indices: impl IntoIterator<Item = impl ToString>,
        formula: impl FnMut(usize, &[Expr]) -> Expr,
    ) -> Vec<Expr> {
        self.series_under("№".into(), symbol, unit, indices, formula)
    }

    /// As [`Sheet::series`]; in a table, `heading` says what the numbers count.
    pub fn series_under(
        &mut self,
        heading: Text,
        symbol: Symbol,
        unit: Unit,
        indices: impl IntoIterator<Item = impl ToString>,
        mut formula: impl FnMut(usize, &[Expr]) -> Expr,
    ) -> Vec<Expr> {
        let mut formulas = Vec::new();
        let mut results = Vec::new();
        for (place, index) in indices.into_iter().enumerate() {
            let next = formula(place, &results);
            self.verify(&next, &unit);
            results.push(next.called(symbol.at(index), unit.clone()));
            formulas.push(next);
        }
        let is_own = |value: Expr| value.symbol().is_some_and(|own| own.notation() == symbol.notation());
        let is_recurrence = formulas.iter().flat_map(Expr::named_values).any(is_own);
        let examples = examples(&formulas, is_recurrence);
        let stated = formulas.iter().filter(|formula| formula.is_single()).count();
        let is_long = formulas.len() - stated - examples.len() >= LEAST_OMITTED || stated > MOST_STATED;
        let is_copy = |place: usize| place > 0 && formulas[place].symbol() == results[place - 1].symbol();
        let places: Vec<usize> = (0..formulas.len()).collect();
        for run in places.chunk_by(|one, next| !is_long && is_copy(*one) && is_copy(*next)) {
            let place = run[0];
            // The first value is where a recurrence starts.
            let is_start = is_recurrence && place == 0 && formulas[place].is_single();
            if run.len() > 1 {
                self.all_equal(&results[place - 1..place + run.len()]);
            } else if !is_long || examples.contains(&place) || is_start {
                let own = results[place].symbol().unwrap_or(&symbol).clone();
                self.calc(own, formulas[place].clone(), unit.clone());
            }
        }
        if is_long {
            self.tabulate(&heading, symbol, &unit, &results);
        }
        results
    }

    /// A row of indices or symbols over a row of values, repeated as often as the page's width needs.
    fn tabulate(&mut self, heading: &Text, symbol: Symbol, unit: &Unit, results: &[Expr]) {
        let table = self.next_table();
        self.say(t!("series-rest", table = table));
        let mut indices = results.iter().filter_map(Expr::symbol).map(Symbol::index);
        let is_numbered = indices.all(|index| index.parse::<usize>().is_ok());
        let columns = if is_numbered { NUMBERED_COLUMNS } else { NAMED_COLUMNS };
        let width = results.len().div_ceil(results.len().div_ceil(columns));
        let (scaled, divisor) = Text::scaled_heading(symbol.clone(), unit, results.iter().map(Expr::value));
        let mut rows = Vec::new();
        for chunk in results.chunks(width) {
            let row = |head: Text, cell: &dyn Fn(&Expr) -> Text| {
                let cells = chunk.iter().map(cell).chain(std::iter::repeat("".into()));
                std::iter::once(head).chain(cells.take(width)).collect::<Vec<_>>()
            };
            rows.push(match is_numbered {
                true => row(heading.clone(), &|result| result.symbol().map_or("", Symbol::index).into()),
                false => row(t!("series-quantity"), &Text::name),
            });
            rows.push(row(scaled.clone(), &|result| Text::Amount(result.value() / divisor, unit::ONE)));
        }
        self.table(table, t!("series-caption", symbol = symbol), Vec::new(), rows);
    }

    /// Does `round` for each name. Of more than two rounds the fullest is printed, and then a table with a
    /// row for each name, under `heading`, and a column for each symbol.
    pub fn repeat<T>(
        &mut self,
        caption: Text,
        heading: Text,
        names: impl IntoIterator<Item = impl Into<Text>>,
        mut round: impl FnMut(&mut Sheet, usize) -> T,
    ) -> Vec<T> {
        let names: Vec<Text> = names.into_iter().map(Into::into).collect();
        if names.len() <= 2 {
            return (0..names.len()).map(|place| round(self, place)).collect();
        }
        let mut outcomes = Vec::new();
        let mut rounds = Vec::new();
        let mut shown = Vec::new();
        for place in 0..names.len() {
            let start = self.blocks.len();
            let topics = self.topics.len();
            outcomes.push(round(self, place));
            rounds.push(self.blocks.split_off(start));
            // A round that explains something or has a figure cannot be left to the table.
            let has_inset =
                rounds[place].iter().any(|block| matches!(block, Block::Figure(_) | Block::Table(_)));
            shown.extend((self.topics.len() > topics || has_inset).then_some(place));
        }
        let fullness = |blocks: &Vec<Block>| {
            blocks.iter().filter_map(Block::line).filter(|line| line.is_worked()).count() as f64
        };
        let fullest = crate::calc::greatest(rounds.iter().map(fullness));
        let columns: Vec<_> = Column::of_rounds(&rounds).iter().map(Column::texts).collect();
        let printed =
            rounds.into_iter().enumerate().filter(|(place, _)| *place == fullest || shown.contains(place));
        self.blocks.extend(printed.flat_map(|(_, blocks)| blocks));
        let row = |(place, name): (usize, Text)| {
            std::iter::once(name)
                .chain(columns.iter().map(|column| column[place].clone()))
                .collect::<Vec<_>>()
        };
        let mut rows: Vec<_> = std::iter::once(heading).chain(names).enumerate().map(row).collect();
        let table = self.next_table();
        self.say(t!("series-rest", table = table));
        self.table(table, caption, rows.remove(0), rows);
        outcomes
    }
}
