//! The size of a section that is a multiple of it, by successive approximations of φ.

use super::Column;
use super::geometry::Geometry;
use crate::calc::unit::{CM2, MM, ONE, PERCENT};
use crate::calc::{Expr, Symbol, sym, within};
use crate::input::Outcome;
use crate::mechanics::numerics::border;
use crate::solution::Sheet;
use crate::text::{Text, t};

/// The approximations end when φ changes by less than this.
const CLOSE: f64 = 0.03;
const MOST_WORKED: usize = 2;
const MOST_TRIED: usize = 12;

pub struct Approximation<'a> {
    pub column: &'a Column,
    /// In multiples of the size.
    pub geometry: &'a Geometry,
    pub symbol: Symbol,
    pub limit: &'a Expr,
}

struct Trial {
    assumed: Expr,
    area: Expr,
    size: Expr,
    slenderness: Expr,
    tabled: Expr,
}

impl Trial {
    fn gap(&self) -> f64 {
        (self.tabled.value() / self.assumed.value() - 1.0).abs()
    }

    fn printed_gap(&self) -> f64 {
        (self.gap() * 1e3).round() / 1e3
    }
}

impl Approximation<'_> {
    /// The size that is adopted.
    pub fn size(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        let force = Text::name(&self.column.strut.force);
        sheet.step(t!("size-step", name = self.symbol.clone()));
        let tolerance = Text::Amount(CLOSE, PERCENT);
        sheet.say(t!("column-method", force = force, limit = Text::name(self.limit), tolerance = tolerance));
        if let Some(axis) = self.geometry.weakest().axis {
            sheet.say(t!("column-always-governs", axis = sym(axis.letter())));
        }
        let trials = self.trials(sheet);
        if trials.len() > MOST_WORKED {
            self.tabulate(sheet, &trials);
        }
        sheet.anew();
        self.adopt(sheet, trials[trials.len() - 1].size.value())
    }

    fn trials(&self, sheet: &mut Sheet) -> Vec<Trial> {
        let mut scratch = sheet.scratch();
        let mut trials: Vec<Trial> = Vec::new();
        while trials.len() < MOST_TRIED && trials.last().is_none_or(|last| last.gap() >= CLOSE) {
            let number = trials.len() + 1;
            let page = if number <= MOST_WORKED { &mut *sheet } else { &mut scratch };
            page.anew();
            let symbol = sym("φ").at(number);
            let assumed = match trials.last() {
                Some(last) => {
                    page.say(t!("column-next-trial", number = number));
                    page.calc(symbol, (&last.assumed + &last.tabled) / 2.0, ONE)
                }
                None => {
                    let assumed = Expr::named(symbol, 0.5, ONE);
                    page.say(t!("column-trial", factor = &assumed));
                    assumed
                }
            };
            trials.push(self.trial(page, number, assumed));
        }
        trials
    }

    fn slenderness(&self, size: &Expr) -> Expr {
        let plane = self.geometry.weakest();
        &plane.factor * &self.column.strut.length / (plane.radius.bare(ONE) * size)
    }

    fn trial(&self, sheet: &mut Sheet, number: usize, assumed: Expr) -> Trial {
        let area = sheet.calc(sym("A"), &self.column.strut.force / (&assumed * self.limit), CM2);
        let size = sheet.calc(self.symbol.clone(), (&area / self.geometry.area.bare(ONE)).sqrt(), MM);
        let slenderness = sheet.calc(sym("λ"), self.slenderness(&size), ONE);
        let symbol = sym("φ′").at(number);
        let tabled = self.column.reduction(sheet, symbol.clone(), &slenderness).unwrap_or_else(|| {
            let last = self.column.tables.phi.last().map_or(0.0, |(_, factor)| *factor);
            let last = Expr::named(symbol, last, ONE);
            sheet.say(t!("column-beyond", factor = &last));
            last
        });
        let trial = Trial { assumed, area, size, slenderness, tabled };
        sheet.say(t!(
            "column-gap",
            gap = Text::Amount(trial.printed_gap(), PERCENT),
            close = trial.gap() < CLOSE
        ));
        trial
    }

    fn tabulate(&self, sheet: &mut Sheet, trials: &[Trial]) {
        let table = sheet.next_table();
        sheet.say(t!("column-other-trials", table = table));
        let header = vec![
            "№".into(),
            sym("φ").into(),
            Text::heading(sym("A"), CM2),
            Text::heading(self.symbol.clone(), MM),
            sym("λ").into(),
            sym("φ′").into(),
            t!("column-gap-heading"),
        ];
        let row = |(trial, number): (&Trial, usize)| {
            let values = [&trial.assumed, &trial.area, &trial.size, &trial.slenderness, &trial.tabled];
            let cells = values.map(|value| Text::number(value.value(), &value.unit()));
            [number.into()]
                .into_iter()
                .chain(cells)
                .chain([Text::number(trial.printed_gap(), &PERCENT)])
                .collect()
        };
        sheet.table(table, t!("column-trials"), header, trials.iter().zip(1..).map(row).collect());
    }

    fn is_stable(&self, sheet: &Sheet, size: f64) -> bool {
        let slenderness = self.slenderness(&Expr::amount(size, MM));
        let stress = self.column.strut.force.value() / (self.geometry.area.value() * size * size);
        let allowed = self.limit.value() * (1.0 + self.column.limits.overstress);
        let factor = self.column.reduction(&mut sheet.scratch(), sym("φ"), &slenderness);
        factor.is_some_and(|factor| within(stress / (factor.value() * allowed), 1.0))
    }

    /// Rounds the least stable size, and says so if the approximations would round to another.
    fn adopt(&self, sheet: &mut Sheet, reached: f64) -> Outcome<Expr> {
        let rounding = &self.column.rounding;
        let slimmest = self.slenderness(&1.0.into()).value() / self.column.tables.greatest_slenderness();
        let least = border(|size| self.is_stable(sheet, size), 4.0 * reached.max(slimmest), slimmest / 2.0);
        let rounded = |size| rounding.round(sheet, self.symbol.clone(), size).map(|size| size.value()).ok();
        let is_at_table_end = least < slimmest * (1.0 + 1e-6);
        if is_at_table_end || rounded(least) != rounded(reached) {
            let is_tolerant = self.column.limits.overstress > 0.0;
            let size = Text::Amount(least, MM);
            sheet.say(t!("column-least", size = size, table = is_at_table_end, tolerant = is_tolerant));
        }
        rounding.choose(sheet, self.symbol.clone(), least)
    }
}
