//! The forces in the rods, from each cause by itself.

use super::elastic::Elastic;
use super::freedom::Freedom;
use super::geometry::Tie;
use super::statics::{Balance, write_equation};
use super::system::System;
use crate::axial::{Demand, multiple_of};
use crate::bending::Loads;
use crate::calc::unit::{KN, MPA};
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::input::Outcome;
use crate::solution::{Bookmark, Sheet};
use crate::statics::solve_equations;
use crate::text::{Text, t};

/// What an indeterminate system needs beside equilibrium.
pub struct Compatibility {
    pub elastic: Elastic,
    pub of_elongations: Vec<Tie>,
    pub of_forces: Vec<Tie>,
    pub diagram_place: Bookmark,
}

/// What the forces from a cause are multiples of.
#[derive(Clone, Copy, PartialEq)]
enum Scaling {
    Nothing,
    SoughtLoad,
    /// The sought area, or the square of the sought length.
    SoughtSize,
}

/// One thing that stresses the rods.
struct Cause {
    /// What its forces are called.
    name: Text,
    /// It stands over their symbols, if there are several causes.
    mark: &'static str,
    scaling: Scaling,
    unit: Unit,
    loads: Loads,
    /// What each rod would add to its length with no force.
    stretches: Vec<Expr>,
}

/// Each cause, with the force that it gives each rod.
pub struct Forces(Vec<(Cause, Vec<Expr>)>);

/// The loads as a part that is a multiple of `unknown` and the rest; `None` if they are not linear in it.
pub fn split(loads: &Loads, unknown: &Expr) -> Option<[Loads; 2]> {
    let is_linear =
        loads.terms().all(|load| load.linear_in(unknown).is_some_and(|(factor, _)| !factor.has_unknowns()));
    let parts = |load: &Expr| load.linear_in(unknown).unwrap_or((Expr::nothing(), Expr::nothing()));
    is_linear
        .then(|| [loads.map(|load| parts(load).0 * unknown.as_letter()), loads.map(|load| parts(load).1)])
}

/// The unit of forces that heat and misfit give: kilonewtons, or a stress times the sought size.
fn strain_unit(area: &Expr) -> (Scaling, Unit) {
    match area.unit().letters() {
        [(letter, power)] => (Scaling::SoughtSize, MPA.times_letter(letter.clone(), *power)),
        _ => (Scaling::Nothing, KN),
    }
}

fn causes(system: &System, compatibility: Option<&Compatibility>, sought: Option<&Expr>) -> Vec<Cause> {
    let cause = |name, mark, (scaling, unit)| Cause {
        name,
        mark,
        scaling,
        unit,
        loads: Loads::default(),
        stretches: vec![Expr::nothing(); system.rods.len()],
    };
    let mut causes = Vec::new();
    let mut known = system.loads.clone();
    if let Some(unknown) = sought
        && let Some([multiples, rest]) = split(&system.loads, unknown)
    {
        let letters = unknown.as_letter().letter_of().map(|letter| (letter, 1));
        let unit = Unit::multiple(letters.into_iter().collect(), Dim::FORCE);
        let name = t!("rods-cause-sought", name = Text::name(unknown));
        let mark = if unknown.fits(Dim::LINE_LOAD) {
            "q"
        } else if unknown.fits(Dim::MOMENT) {
            "M"
        } else {
            "F"
        };
        causes.push(Cause { loads: multiples, ..cause(name, mark, (Scaling::SoughtLoad, unit)) });
        known = rest;
    }
    let strained = compatibility.map(|own| &own.elastic).filter(|_| system.has_free_strains());
    if known.terms().any(|load| load.value() != 0.0) || (causes.is_empty() && strained.is_none()) {
        let mark = if causes.is_empty() { "F" } else { "0" };
        let name = t!("rods-cause-loads", other = !causes.is_empty());
        causes
            .push(Cause { loads: known, ..cause(name, mark, (Scaling::Nothing, system.force_unit.clone())) });
    }
    if let Some(elastic) = strained.filter(|_| system.members.is_heated()) {
        let stretches = elastic.thermal.clone();
        causes.push(Cause { stretches, ..cause(t!("rods-cause-heat"), "t", strain_unit(&elastic.areas[0])) });
    }
    if let Some(elastic) = strained.filter(|_| system.has_misfits()) {
        let stretches = system.rods.iter().map(|rod| rod.misfit.clone()).collect();
        causes
            .push(Cause {
                stretches, ..cause(t!("rods-cause-misfit"), "Δ", strain_unit(&elastic.areas[0]))
            });
    }
    if let [alone] = &mut causes[..] {
        alone.mark = "";
    }
    causes
}

impl Cause {
    fn symbol(&self, letter: &str) -> Symbol {
        Symbol::written(&if self.mark.is_empty() {
            letter.to_owned()
        } else {
            format!("{letter}^{}", self.mark)
        })
    }

    /// Its force in a rod, when the sought load or size has this value.
    fn term(&self, force: &Expr, found: Option<&Expr>) -> Expr {
        match (self.scaling, found) {
            (Scaling::SoughtLoad, Some(load)) => multiple_of(load, force.value()),
            (Scaling::SoughtSize, Some(size)) if size.fits(Dim::LENGTH) => stress(force) * size.squared(),
            (Scaling::SoughtSize, Some(area)) => stress(force) * area,
            _ => force.or_nothing(),
        }
    }

    /// The force in each redundant rod when the basic ones have none.
    fn free_terms(
        &self,
        sheet: &mut Sheet,
        freedom: &Freedom,
        compatibility: &Compatibility,
        lead: &mut Option<Text>,
    ) -> Vec<Expr> {
        let ties = &compatibility.of_elongations;
        if self.stretches.iter().all(Expr::is_nothing) {
            return vec![Expr::nothing(); ties.len()];
        }
        sheet
            .say(Text::sentences(lead.take().into_iter().chain([t!("rods-free-terms", count = ties.len())])));
        let found = sheet.series(
            self.symbol("S"),
            self.unit.clone(),
            ties.iter().map(|tie| tie.rod + 1),
            |place, _| {
                let tie = &ties[place];
                let stretch = tie.sum(freedom, |rod| self.stretches[rod].clone()) - &self.stretches[tie.rod];
                compatibility.elastic.force_for(tie.rod, stretch.positive_first())
            },
        );
        found.iter().map(Expr::or_nothing).collect()
    }

    fn solve(
        &self,
        sheet: &mut Sheet,
        system: &System,
        freedom: &Freedom,
        compatibility: Option<&Compatibility>,
    ) -> Option<Vec<Expr>> {
        let mut lead = (!self.mark.is_empty())
            .then(|| t!("rods-cause-marked", cause = self.name.clone(), symbol = self.symbol("N")));
        let ties = compatibility.map_or(&[][..], |own| &own.of_forces);
        let free_terms =
            compatibility.map(|own| self.free_terms(sheet, freedom, own, &mut lead)).unwrap_or_default();
        let tied = |place: usize, forces: &[Expr]| {
            ties[place].sum(freedom, |rod| forces[rod].clone()) + &free_terms[place]
        };
        let unknown = |rod: usize| Expr::unknown(self.symbol("N").at(rod + 1), self.unit.clone());
        let mut forces: Vec<Expr> = (0..system.rods.len()).map(unknown).collect();
        for (place, tie) in ties.iter().enumerate() {
            forces[tie.rod] = tied(place, &forces);
        }
        let unknowns: Vec<Expr> = freedom.basic.iter().map(|rod| unknown(*rod)).collect();
        let sums = Balance::all(system, freedom)
            .into_iter()
            .map(|balance| balance.sum(system, &self.loads, &forces));
        let mut equations: Vec<Expr> = sums.collect();
        let how =
            t!("rods-solve", redundant = !ties.is_empty(), several = ties.len() > 1, count = equations.len());
        sheet.say(Text::sentences(lead.into_iter().chain([how])));
        if !ties.is_empty() {
            equations = equations
                .iter()
                .map(|sum| write_equation(sheet, sum, &unknowns, ties.len()))
                .collect::<Option<_>>()?;
            if equations.len() == 1 {
                sheet.say(t!("whence"));
            }
        }
        for (rod, force) in freedom.basic.iter().zip(solve_equations(sheet, &equations, &unknowns)?) {
            forces[*rod] = force;
        }
        if !ties.is_empty() {
            sheet.say(t!("rods-others", count = ties.len()));
        }
        let numbers = ties.iter().map(|tie| tie.rod + 1);
        let found =
            sheet.series(self.symbol("N"), self.unit.clone(), numbers, |place, _| tied(place, &forces));
        for (tie, force) in ties.iter().zip(found) {
            forces[tie.rod] = force;
        }
        Some(forces)
    }
}

impl Forces {
    /// `sought` is a load that the forces are to be multiples of.
    pub fn work_out(
        sheet: &mut Sheet,
        system: &System,
        freedom: &Freedom,
        compatibility: Option<&Compatibility>,
        sought: Option<&Expr>,
    ) -> Outcome<Forces> {
        let causes = causes(system, compatibility, sought);
        if causes.len() > 1 {
            sheet.say(t!("rods-superposition"));
        } else if compatibility.is_none() && system.has_free_strains() {
            sheet.say(t!("rods-free-to-strain"));
        }
        let mut all = Vec::new();
        for cause in causes {
            let forces = cause.solve(sheet, system, freedom, compatibility);
            all.push((cause, forces.ok_or_else(|| sheet.error("beam", t!("rods-ill-conditioned")))?));
        }
        Ok(Forces(all))
    }

    fn rods(&self) -> usize {
        self.0.first().map_or(0, |(_, forces)| forces.len())
    }

    /// A rod's forces from the causes that scale in this way.
    fn parts(&self, rod: usize, scaling: Scaling) -> impl Iterator<Item = &Expr> {
        self.0.iter().filter(move |(cause, _)| cause.scaling == scaling).map(move |(_, forces)| &forces[rod])
    }

    pub fn demands(&self) -> Vec<Demand> {
        let demand = |rod: usize| Demand {
            member: rod,
            force: self.parts(rod, Scaling::Nothing).map(Expr::or_nothing).sum(),
            share: self.parts(rod, Scaling::SoughtLoad).map(Expr::value).sum(),
            growth: self.parts(rod, Scaling::SoughtSize).map(stress).sum(),
        };
        (0..self.rods()).map(demand).collect()
    }

    /// The whole force in each rod, when the sought load or size has the value `found`.
    pub fn totals(&self, sheet: &mut Sheet, found: Option<&Expr>) -> Vec<Expr> {
        match &self.0[..] {
            [(cause, forces)] if cause.scaling == Scaling::Nothing => return forces.clone(),
            // The forces were multiples of a letter, and now are numbers.
            [_] => sheet.anew(),
            _ => {}
        }
        let total =
            |rod: usize| self.0.iter().map(|(cause, forces)| cause.term(&forces[rod], found)).sum::<Expr>();
        let totals: Vec<Expr> = (0..self.rods()).map(total).collect();
        let largest = totals.iter().map(|force| force.value().abs()).fold(0.0, f64::max);
        sheet.say(t!("rods-totals", several = self.0.len() > 1));
        sheet.series(sym("N"), Unit::customary(Dim::FORCE, largest), 1..=totals.len(), |rod, _| {
            totals[rod].clone()
        })
    }

    /// If there are several causes, a table of the stress that each gives each rod.
    pub fn tabulate_stresses(&self, sheet: &mut Sheet, areas: &[Expr], found: Option<&Expr>) {
        if self.0.len() < 2 {
            return;
        }
        let table = sheet.next_table();
        let headings = self.0.iter().map(|(cause, _)| Text::heading(cause.symbol("σ"), MPA));
        let header = [t!("rods-column")].into_iter().chain(headings).chain([Text::heading(sym("σ"), MPA)]);
        let row = |(rod, area): (usize, &Expr)| {
            let terms: Vec<Expr> =
                self.0.iter().map(|(cause, forces)| cause.term(&forces[rod], found)).collect();
            let total: Expr = terms.iter().cloned().sum();
            let cells =
                terms.iter().chain([&total]).map(|force| Text::number(force.value() / area.value(), &MPA));
            [Text::from(rod + 1)].into_iter().chain(cells).collect()
        };
        sheet.say(t!("rods-stress-parts", table = table));
        sheet.table(
            table,
            t!("rods-table-stresses"),
            header.collect(),
            areas.iter().enumerate().map(row).collect(),
        );
    }
}

/// The number before the sought size in a force that is a multiple of it.
fn stress(force: &Expr) -> Expr {
    Expr::amount(force.value().abs(), MPA).or_nothing().negated_if(force.value() < 0.0)
}
