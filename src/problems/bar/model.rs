//! The bar together with what its portions are made of, and its own weight.

use crate::axial::Members;
use crate::calc::{Dim, Expr, Unit, sym};
use crate::input::Outcome;
use crate::materials::Property;
use crate::solution::Sheet;
use crate::statics::signed;
use crate::straight_bar::{Bar, TENSION};
use crate::text::t;

#[derive(Clone)]
pub struct Model {
    pub bar: Bar,
    /// One for each portion.
    pub members: Members,
    /// Its weight then acts along the list, and it is drawn upright.
    pub has_weight: bool,
}

impl Model {
    pub fn of_members(&self, members: Members) -> Model {
        let mut bar = self.bar.clone();
        for (portion, member) in bar.portions.iter_mut().zip(&members.all) {
            portion.section = member.section.clone();
        }
        Model { bar, members, has_weight: self.has_weight }
    }

    /// The model with `value` in place of `unknown`, in its sizes and its loads.
    pub fn with(&self, unknown: &Expr, value: &Expr) -> Model {
        Model { bar: self.bar.with(unknown, value), members: self.members.with(unknown, value), ..*self }
    }

    pub fn lengths(&self) -> Vec<Expr> {
        (0..self.members.len()).map(|portion| self.bar.stations.l(portion)).collect()
    }

    /// Whether all that stresses it is a multiple of `unknown`.
    pub fn is_proportional_to(&self, unknown: &Expr) -> bool {
        !self.has_weight
            && !self.bar.has_set_displacement()
            && self.bar.load_sizes().all(|load| load.is_power_of(unknown, 1))
    }

    /// Newtons, if the loads are all small and nothing else stresses the bar; else kilonewtons.
    pub fn force_unit(&self) -> Unit {
        let forces = self.bar.loads.iter().flat_map(|load| &load.size).map(Expr::value);
        let spreads = self.bar.portions.iter().zip(self.lengths()).flat_map(|(portion, length)| {
            portion.spread.iter().flatten().map(move |load| load.value() * length.value())
        });
        let largest = forces.chain(spreads).map(f64::abs).fold(0.0, f64::max);
        let is_restrained = self.bar.is_indeterminate() && self.bar.is_heated();
        Unit::customary(Dim::FORCE, if is_restrained { f64::MAX } else { largest })
    }

    /// The spread loads that the task gives, under their names. Beside own weight, which is q, they are p.
    pub fn given_spreads(&self) -> Vec<Option<[Expr; 2]>> {
        let renamed =
            |load: Expr| match load.unsigned().symbol().filter(|_| self.has_weight && !load.has_unknowns()) {
                Some(symbol) => signed(&load, sym("p").at(symbol.index()), load.unit()),
                None => load,
            };
        self.bar.named_spreads().into_iter().map(|ends| ends.map(|ends| ends.map(renamed))).collect()
    }

    /// The weight of a cubic metre of each portion, as ρg.
    pub fn unit_weights(&self, sheet: &mut Sheet) -> Outcome<Vec<Expr>> {
        let densities = self.members.figures(sheet, Property::Density, |_| true)?;
        Ok(densities.into_iter().map(|density| density * Expr::gravity()).collect())
    }

    /// The bar with its weight among its spread loads.
    pub fn weighed(&self, sheet: &mut Sheet, areas: &[Expr]) -> Outcome<Bar> {
        let mut bar = self.bar.clone();
        let weights = self.unit_weights(sheet)?;
        let mut indices = Vec::new();
        let mut formulas = Vec::new();
        for (portion, given) in self.given_spreads().into_iter().enumerate() {
            let given = given.unwrap_or([Expr::nothing(), Expr::nothing()]);
            let ends = given.map(|load| &weights[portion] * &areas[portion] + load);
            let count = if ends[0].value() == ends[1].value() { 1 } else { 2 };
            for (load, mark) in ends.iter().zip(["", "′"]).take(count) {
                indices.push(format!("{}{mark}", portion + 1));
                formulas.push(if load.value() < 0.0 {
                    load.opposite().positive_first()
                } else {
                    load.clone()
                });
            }
            bar.portions[portion].spread =
                Some(ends.map(|load| load.bare(TENSION.spread_unit(load.value()))));
        }
        let largest = formulas.iter().map(Expr::value).fold(0.0, f64::max);
        let has_spreads = self.bar.portions.iter().any(|portion| portion.spread.is_some());
        sheet.say(t!("bar-weight-how", spread = has_spreads, gravity = Expr::gravity()));
        sheet.series(sym("q"), TENSION.spread_unit(largest), indices, |place, _| formulas[place].clone());
        Ok(bar)
    }
}
