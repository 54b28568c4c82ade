//! The size of a section that is a multiple of it, by successive approximations of φ.

use super::Column;
use super::geometry::Geometry;
use crate::calc::unit::{CM2, MM, MPA, ONE, PERCENT};
use crate::calc::{Expr, Symbol, same, sym, within};
use crate::input::Outcome;
use crate::mechanics::numerics::border;
use crate::solution::{Relation, Sheet};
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

    /// To 0,1 %, or finer if that would read as the tolerance itself.
    fn printed_gap(&self) -> f64 {
        let rounded = [1e3, 1e4, 1e5].map(|steps| (self.gap() * steps).round() / steps);
        rounded.into_iter().find(|gap| !same(*gap, CLOSE)).unwrap_or(self.gap())
    }
}

fn first_factor(sheet: &mut Sheet) -> Expr {
    let assumed = Expr::named(sym("φ").at(1), 0.5, ONE);
    sheet.say(t!("column-trial", factor = &assumed));
    assumed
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
        if self.needed(&self.last_factor(sym("φ"))).value() <= self.slimmest().value() {
            return self.by_slenderness(sheet);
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
                None => first_factor(page),
            };
            trials.push(self.trial(page, number, assumed));
        }
        trials
    }

    fn slenderness(&self, size: &Expr) -> Expr {
        let plane = self.geometry.weakest();
        &plane.factor * &self.column.strut.length / (plane.radius.bare(ONE) * size)
    }

    fn last_factor(&self, symbol: Symbol) -> Expr {
        Expr::named(symbol, self.column.tables.phi.last().map_or(0.0, |(_, factor)| *factor), ONE)
    }

    fn greatest_slenderness(&self) -> Expr {
        Expr::named(sym("λ").at("max"), self.column.tables.greatest_slenderness(), ONE)
    }

    /// The size at which the table of φ ends.
    fn slimmest(&self) -> Expr {
        // The slenderness and the size are inverse to each other, so one formula gives either.
        self.slenderness(&self.greatest_slenderness())
    }

    /// The size that the stress calls for, at this φ.
    fn needed(&self, factor: &Expr) -> Expr {
        (&self.column.strut.force / (self.geometry.area.bare(ONE) * factor * self.limit)).sqrt()
    }

    /// A load so light that the slimmest bar of the table bears it.
    fn by_slenderness(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        let assumed = first_factor(sheet);
        self.sized(sheet, &assumed);
        sheet.anew();
        let last = self.last_factor(sym("φ"));
        sheet.say(t!("column-table-ends", limit = self.greatest_slenderness(), factor = &last));
        let least = sheet.bound(self.symbol.clone(), Relation::AtLeast, self.slimmest(), MM);
        sheet.say(t!("column-stress-needs"));
        sheet.bound(self.symbol.clone(), Relation::AtLeast, self.needed(&last), MM);
        sheet.say(t!("column-slenderness-governs", size = Text::value(&least)));
        sheet.anew();
        self.column.rounding.choose(sheet, self.symbol.clone(), least.value())
    }

    /// The area, the size and the slenderness that follow from a φ.
    fn sized(&self, sheet: &mut Sheet, assumed: &Expr) -> [Expr; 3] {
        let area = sheet.calc(sym("A"), &self.column.strut.force / (assumed * self.limit), CM2);
        let size = sheet.calc(self.symbol.clone(), (&area / self.geometry.area.bare(ONE)).sqrt(), MM);
        let slenderness = sheet.calc(sym("λ"), self.slenderness(&size), ONE);
        [area, size, slenderness]
    }

    fn trial(&self, sheet: &mut Sheet, number: usize, assumed: Expr) -> Trial {
        let [area, size, slenderness] = self.sized(sheet, &assumed);
        let symbol = sym("φ′").at(number);
        let tabled = self.column.reduction(sheet, symbol.clone(), &slenderness).unwrap_or_else(|| {
            let last = self.last_factor(symbol);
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

    fn stress(&self, size: f64) -> f64 {
        self.column.strut.force.value() / (self.geometry.area.value() * size * size)
    }

    fn is_stable(&self, sheet: &Sheet, size: f64) -> bool {
        let slenderness = self.slenderness(&Expr::amount(size, MM));
        let allowed = self.limit.value() * (1.0 + self.column.limits.overstress);
        let factor = self.column.reduction(&mut sheet.scratch(), sym("φ"), &slenderness);
        factor.is_some_and(|factor| within(self.stress(size) / (factor.value() * allowed), 1.0))
    }

    /// Rounds the least stable size. If the approximations would round to another, the size before it is
    /// shown to fail, and the next step shows that it holds.
    fn adopt(&self, sheet: &mut Sheet, reached: f64) -> Outcome<Expr> {
        let rounding = &self.column.rounding;
        let slimmest = self.slimmest().value();
        let least = border(|size| self.is_stable(sheet, size), 4.0 * reached.max(slimmest), slimmest / 2.0);
        let rounded = |size| rounding.round(sheet, self.symbol.clone(), size);
        let is_settled =
            rounded(least).ok().map(|size| size.value()) == rounded(reached).ok().map(|size| size.value());
        if is_settled || rounding.adopted.is_some() {
            return rounding.choose(sheet, self.symbol.clone(), least);
        }
        let size = rounded(least)?;
        let is_tolerant = self.column.limits.overstress > 0.0;
        let (lesser, _) = rounding.neighbours(size.value() * (1.0 - 1e-6));
        let Some(lesser) = lesser.filter(|_| rounding.is_up) else {
            sheet.say(t!("column-least", size = Text::Amount(least, MM), tolerant = is_tolerant));
            return rounding.choose(sheet, self.symbol.clone(), least);
        };
        let opening = t!("column-try-rounded", tolerant = is_tolerant);
        let failure = self.failure(sheet, &size.settled(lesser));
        sheet.say(Text::sentences([opening, failure]));
        sheet.anew();
        sheet.say(t!("column-next-size", size = &size));
        Ok(size)
    }

    /// Why a size will not do.
    fn failure(&self, sheet: &mut Sheet, size: &Expr) -> Text {
        let slenderness = self.slenderness(size).called(sym("λ"), ONE);
        let Some(factor) = self.column.reduction(&mut sheet.scratch(), sym("φ"), &slenderness) else {
            return t!("column-size-too-slender", size = size, slenderness = slenderness);
        };
        let limit = &factor * self.limit;
        let stress = Expr::named(sym("σ"), self.stress(size.value()), MPA);
        sheet.tell_apart(stress.value(), limit.value(), &MPA);
        let overstress = self.column.limits.overstress;
        t!(
            "column-size-fails",
            size = size,
            slenderness = slenderness,
            factor = factor,
            stress = stress,
            limit = Text::equal([Text::formula(&limit), Text::Amount(limit.value(), MPA)]),
            tolerant = overstress > 0.0,
            share = Text::Amount(overstress, PERCENT)
        )
    }
}
