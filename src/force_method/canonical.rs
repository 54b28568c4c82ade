//! The canonical equations: their coefficients, and their solution.

use std::ops::Range;

use super::products::Product;
use super::sections::{Listed, Row};
use super::{Elasticity, Give, MOST_IN_FULL, Measure, Method, Ordinated};
use crate::calc::unit::ONE;
use crate::calc::{Dim, Expr, Symbol, Unit, same, sym};
use crate::input::Outcome;
use crate::mechanics::numerics::solve_linear;
use crate::plane::signed_number;
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

const MOST_COLUMNS: usize = 7;

/// Each row has the coefficients of the unknowns, then the free term; all are times the rigidity.
struct Canonical {
    unknowns: Vec<Expr>,
    rows: Vec<Vec<Expr>>,
}

/// The two indices of a coefficient.
fn indices(row: usize, column: usize) -> String {
    let between = if row.max(column) < 9 { "" } else { "," };
    format!("{}{between}{}", row + 1, column + 1)
}

impl Measure {
    fn flexibility(self, row: usize, column: usize) -> Symbol {
        sym(if self == Measure::Bending { "@rigid-flexibility" } else { "EAδ" }).at(indices(row, column))
    }

    pub(super) fn displacement(self, index: impl ToString) -> Symbol {
        sym(if self == Measure::Bending { "@rigid-displacement" } else { "EAΔ" }).at(index)
    }
}

impl Method<'_> {
    fn settles(&self) -> bool {
        self.case.system.links.iter().any(|link| link.movement.is_some())
    }

    pub(super) fn write_canonical_form(&self, sheet: &mut Sheet) {
        let count = self.strained;
        if count < self.units.len() {
            let names = Text::list((count..self.units.len()).map(|place| self.unknown(place)));
            sheet.say(t!("force-strainless-later", unknowns = names, count = self.units.len() - count));
        }
        if count == 0 {
            return;
        }
        sheet.say(t!("force-canonical-how", count = count, full = count <= MOST_IN_FULL));
        let letter = |notation, index: String| Expr::unknown(sym(notation).at(index), ONE);
        let free = |row: &str| {
            let loaded = self.is_loaded().then(|| letter("Δ", self.free_index(row)));
            loaded.into_iter().chain(self.settles().then(|| letter("Δ", format!("{row}c")))).sum::<Expr>()
        };
        if count <= MOST_IN_FULL {
            for row in 0..count {
                let terms = (0..count).map(|column| letter("δ", indices(row, column)) * self.unknown(column));
                sheet.law(terms.sum::<Expr>() + free(&(row + 1).to_string()), Relation::Equal, 0.0);
            }
        } else {
            let terms =
                (0..count).map(|column| letter("δ", format!("i{}", column + 1)) * self.unknown(column));
            sheet.law(terms.sum::<Expr>() + free("i"), Relation::Equal, 0.0);
        }
        sheet.say(t!(
            "force-canonical-where",
            free = sym("Δ").at(self.free_index("i")),
            loaded = self.is_loaded(),
            settles = self.settles()
        ));
    }

    pub(super) fn find_strained(&self, sheet: &mut Sheet) -> Option<Vec<Expr>> {
        if self.strained == 0 {
            return Some(Vec::new());
        }
        let elasticity = self.case.elasticity;
        sheet.step(t!("force-coefficients-step", count = self.strained));
        sheet.say(t!(
            "force-coefficients-how",
            free = sym("Δ").at(self.free_index("i")),
            rigidity = elasticity.measure.symbol(),
            several = self.strained > 1
        ));
        elasticity.explain(sheet, self.case.system, &self.loaded.state);
        let canonical = self.coefficients(sheet, elasticity, 0..self.strained, &self.loaded);
        sheet.step(t!("force-solving-step", count = self.strained));
        canonical.solve(sheet, elasticity.measure, self.case.system.unit(Dim::FORCE))
    }

    /// The unknowns that bend nothing. They are found as if all that is rigid had one EA, however great.
    pub(super) fn find_strainless(&self, sheet: &mut Sheet, found: &[Expr]) -> Outcome<Vec<Expr>> {
        let system = self.case.system;
        let places = self.strained..self.units.len();
        if self.units[places.clone()].iter().any(|unit| unit.settlement(system).value() != 0.0) {
            return Err(sheet.error(self.case.field, t!("force-settlement-blocked")));
        }
        let give = |give: &Give| {
            if matches!(give, Give::Stretches(_)) { Give::Nothing } else { Give::Stretches(1.0.into()) }
        };
        let gives = self.case.elasticity.gives.iter().map(give).collect();
        let elasticity = Elasticity { gives, measure: Measure::Tension, rigidity: None };
        let loaded = Ordinated::real(self.superposed(found));
        let free = |place: usize| elasticity.product(system, sym("Δ"), &self.units[place], &loaded).value();
        if places.clone().all(|place| free(place).value() == 0.0) {
            let zeros: Vec<Expr> = places.map(|place| self.unknown(place).settled(0.0)).collect();
            if !zeros.is_empty() {
                sheet.say(t!("force-strainless-zero", values = Text::clauses(&zeros)));
            }
            return Ok(zeros);
        }
        sheet.warn(self.case.field, t!("force-strainless-assumed"));
        sheet.step(t!("force-strainless-step"));
        sheet.say(t!(
            "force-strainless-how",
            normal = sym("N").at(self.load_index()),
            others = !found.is_empty()
        ));
        let is_stressed = |member: &usize| {
            self.units[places.clone()]
                .iter()
                .any(|unit| !unit.state.diagrams[*member].is_zero(crate::plane::Force::Normal))
        };
        let rows = Row::normals(system, elasticity.stretched().filter(is_stressed));
        self.tabulate(sheet, Listed::Normals, &rows, places.clone(), &loaded);
        sheet.say(t!("force-strainless-coefficients"));
        let canonical = self.coefficients(sheet, &elasticity, places, &loaded);
        canonical
            .solve(sheet, Measure::Tension, system.unit(Dim::FORCE))
            .ok_or_else(|| sheet.error(self.case.field, t!("force-singular")))
    }

    fn coefficients(
        &self,
        sheet: &mut Sheet,
        elasticity: &Elasticity,
        places: Range<usize>,
        loaded: &Ordinated,
    ) -> Canonical {
        let system = self.case.system;
        let measure = elasticity.measure;
        let flexibility = |row: usize, column: usize| {
            let [row, column] = [row.min(column), row.max(column)];
            elasticity.product(
                system,
                measure.flexibility(row, column),
                &self.units[row],
                &self.units[column],
            )
        };
        let free = |row: usize| {
            elasticity.product(
                system,
                measure.displacement(self.free_index(row + 1)),
                &self.units[row],
                loaded,
            )
        };
        let upper = places.clone().flat_map(|row| (row..places.end).map(move |column| (row, column)));
        let flexibilities: Vec<Product> = upper.map(|(row, column)| flexibility(row, column)).collect();
        let frees: Vec<Product> = places.clone().map(free).collect();
        let is_full = places.len() <= MOST_IN_FULL;
        let shown = if is_full { usize::MAX } else { 1 };
        let worked =
            flexibilities.iter().take(shown).chain(frees.iter().take(shown).filter(|_| self.is_loaded()));
        Product::write_all(sheet, &worked.collect::<Vec<_>>());
        let mut totals: Vec<Expr> = frees.iter().map(Product::value).collect();
        if self.settles() && elasticity.rigidity.is_some() {
            sheet.say(t!(
                "force-settlement-how",
                free = sym("Δ").at(self.free_index("i")),
                loaded = self.is_loaded()
            ));
            let mut worked = 0;
            for (place, total) in places.clone().zip(&mut totals) {
                let formula = elasticity.number(system) * self.units[place].settlement(system);
                let symbol = measure.displacement(format!("{}c", place + 1));
                worked += usize::from(!formula.is_nothing());
                let is_shown = is_full || (worked == 1 && !formula.is_nothing());
                *total =
                    &*total + sheet.printed_if(is_shown, |sheet| sheet.calc(symbol, formula, total.unit()));
            }
        }
        let row = |(row, total): (usize, Expr)| {
            let factors = places.clone().map(|column| flexibility(row, column).value());
            factors.chain([total]).map(|entry| entry.bare(entry.unit())).collect()
        };
        Canonical {
            unknowns: places.clone().map(|place| self.unknown(place)).collect(),
            rows: places.clone().zip(totals).map(row).collect(),
        }
    }
}

impl Canonical {
    /// The left side of an equation, with each sign before its number.
    fn side(&self, row: &[Expr], unknowns: &[Expr]) -> Expr {
        let factors = unknowns.iter().cloned().chain([Expr::from(1.0)]);
        row.iter()
            .zip(factors)
            .map(|(entry, factor)| signed_number(entry.value(), entry.unit()) * factor)
            .sum()
    }

    fn write(&self, sheet: &mut Sheet, row: usize) {
        // A coefficient of 1 is not written, whatever its unit.
        let plain = |(place, entry): (usize, &Expr)| {
            let is_one =
                place < self.unknowns.len() && !entry.is_symbolic() && same(entry.value().abs(), 1.0);
            if is_one { entry.bare(ONE) } else { entry.clone() }
        };
        let entries: Vec<Expr> = self.rows[row].iter().enumerate().map(plain).collect();
        sheet.law(self.side(&entries, &self.unknowns), Relation::Equal, 0.0);
    }

    fn solve(self, sheet: &mut Sheet, measure: Measure, force: Unit) -> Option<Vec<Expr>> {
        let numbers: Vec<Vec<f64>> =
            self.rows.iter().map(|row| row.iter().map(Expr::value).collect()).collect();
        let values: Vec<Expr> = self
            .unknowns
            .iter()
            .zip(solve_linear(&numbers)?)
            .map(|(unknown, value)| unknown.settled(value))
            .collect();
        if values.len() <= MOST_IN_FULL {
            self.eliminate(sheet, measure, &values)?;
        } else {
            self.tabulate(sheet, measure, force);
            sheet.say(t!("force-solved", values = Text::clauses(&values)));
            let free = &self.rows[0][values.len()];
            let known: Vec<Expr> = values.iter().map(|value| value.unnamed().or_nothing()).collect();
            sheet.evaluate(&self.side(&self.rows[0], &known), free.unit());
        }
        let negative: Vec<Text> = values.iter().filter(|value| value.value() < 0.0).map(Text::name).collect();
        if !negative.is_empty() {
            sheet.say(t!("minus-reactions", count = negative.len(), names = Text::list(negative)));
        }
        Some(values)
    }

    /// Gauss's elimination, written out.
    fn eliminate(mut self, sheet: &mut Sheet, measure: Measure, values: &[Expr]) -> Option<()> {
        let count = values.len();
        sheet.say(t!("force-with-numbers", count = count, rigidity = measure.symbol()));
        (0..count).for_each(|row| self.write(sheet, row));
        for pivot in 0..count {
            let changed: Vec<usize> =
                (pivot + 1..count).filter(|row| self.rows[*row][pivot].value() != 0.0).collect();
            if !changed.is_empty() {
                sheet.say(t!("force-eliminate", unknown = &self.unknowns[pivot], count = changed.len()));
            }
            for row in changed {
                let factor = self.rows[row][pivot].value() / self.rows[pivot][pivot].value();
                let reduced = |(own, above): (&Expr, &Expr)| {
                    (Expr::from(own.value()) - factor * above.value()).bare(own.unit())
                };
                self.rows[row] = self.rows[row].iter().zip(&self.rows[pivot]).map(reduced).collect();
                self.write(sheet, row);
            }
        }
        sheet.say(t!("whence"));
        for row in (0..count).rev() {
            let mut known: Vec<Expr> = values.iter().map(Expr::or_nothing).collect();
            known[row] = self.unknowns[row].clone();
            let formula = self.side(&self.rows[row], &known).solved_for(&known[row])?;
            sheet.calc(known[row].symbol()?.clone(), formula.unnamed(), known[row].unit());
        }
        Some(())
    }

    fn tabulate(&self, sheet: &mut Sheet, measure: Measure, force: Unit) {
        let count = self.unknowns.len();
        let columns: Vec<usize> = (0..=count).collect();
        for columns in columns.chunks((count + 1).div_ceil((count + 1).div_ceil(MOST_COLUMNS))) {
            let table = sheet.next_table();
            sheet.say(t!(
                "force-matrix-in",
                table = table,
                rigidity = measure.symbol(),
                first = columns[0] == 0
            ));
            let heading =
                |column: &usize| self.unknowns.get(*column).map_or(t!("force-free-term"), Text::name);
            let header = [t!("force-equation")].into_iter().chain(columns.iter().map(heading));
            let row = |(number, row): (usize, &Vec<Expr>)| {
                let is_symbolic = |column: &usize| row[*column].is_symbolic();
                let cell = |column: &usize| match is_symbolic(column) {
                    true => Text::value(&row[*column]),
                    false => Text::number(row[*column].value(), &row[*column].unit()),
                };
                [Text::from(number + 1)].into_iter().chain(columns.iter().map(cell)).collect()
            };
            sheet.table(
                table,
                t!("force-matrix-table", symbolic = force.is_symbolic(), force = Text::Unit(force.clone())),
                header.collect(),
                self.rows.iter().enumerate().map(row).collect(),
            );
        }
    }
}
