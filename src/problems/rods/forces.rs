//! The forces in the rods, from each cause by itself.

use super::elastic::Elastic;
use super::freedom::Freedom;
use super::geometry::Tie;
use super::statics::Balance;
use super::system::System;
use crate::axial::Demand;
use crate::bending::Loads;
use crate::calc::unit::KN;
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::input::Outcome;
use crate::solution::{Relation, Sheet};
use crate::statics::solve_equations;
use crate::text::{Text, t};

/// What an indeterminate system needs beside equilibrium.
pub struct Compatibility {
    pub elastic: Elastic,
    pub of_elongations: Vec<Tie>,
    pub of_forces: Vec<Tie>,
}

/// One thing that stresses the rods.
struct Cause {
    /// The sentence that opens its solution, if there are several causes.
    lead: Text,
    /// The symbols of its forces and of the free terms of their ties.
    force: Symbol,
    free_term: Symbol,
    unit: Unit,
    loads: Loads,
    /// What each rod would add to its length with no force.
    stretches: Vec<Expr>,
}

/// For each cause, the force in each rod.
pub struct Forces {
    /// Multiples of the sought load.
    multiples: Option<Vec<Expr>>,
    known: Vec<Vec<Expr>>,
}

/// The loads as a part that is a multiple of `unknown` and the rest; `None` if they are not linear in it.
pub fn split(loads: &Loads, unknown: &Expr) -> Option<[Loads; 2]> {
    let is_linear =
        loads.terms().all(|load| load.linear_in(unknown).is_some_and(|(factor, _)| !factor.has_unknowns()));
    let parts = |load: &Expr| load.linear_in(unknown).unwrap_or((Expr::nothing(), Expr::nothing()));
    is_linear
        .then(|| [loads.map(|load| parts(load).0 * unknown.as_letter()), loads.map(|load| parts(load).1)])
}

fn causes(system: &System, compatibility: Option<&Compatibility>, sought: Option<&Expr>) -> Vec<Cause> {
    let cause = |lead, force, free_term, unit| Cause {
        lead,
        force: sym(force),
        free_term: sym(free_term),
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
        causes.push(Cause {
            loads: multiples,
            ..cause(t!("rods-cause-sought", name = Text::name(unknown)), "N^F", "S", unit)
        });
        known = rest;
    }
    let strained = compatibility.filter(|_| system.has_free_strains());
    if known.terms().any(|load| load.value() != 0.0) || (causes.is_empty() && strained.is_none()) {
        let force = if causes.is_empty() { "N^F" } else { "N^0" };
        let lead = t!("rods-cause-loads", other = !causes.is_empty());
        causes.push(Cause { loads: known, ..cause(lead, force, "S", system.force_unit.clone()) });
    }
    if let Some(Compatibility { elastic, .. }) = strained.filter(|_| system.members.is_heated()) {
        causes.push(Cause {
            stretches: elastic.thermal.clone(),
            ..cause(t!("rods-cause-heat"), "N^t", "S^t", KN)
        });
    }
    if strained.is_some() && system.has_misfits() {
        let stretches = system.rods.iter().map(|rod| rod.misfit.clone()).collect();
        causes.push(Cause { stretches, ..cause(t!("rods-cause-misfit"), "N^Δ", "S^Δ", KN) });
    }
    if let [alone] = &mut causes[..] {
        alone.force = sym("N");
        alone.free_term = sym("S");
    }
    causes
}

impl Cause {
    /// The force in each redundant rod when the basic ones have none.
    fn free_terms(&self, sheet: &mut Sheet, freedom: &Freedom, compatibility: &Compatibility) -> Vec<Expr> {
        let ties = &compatibility.of_elongations;
        if self.stretches.iter().all(Expr::is_nothing) {
            return vec![Expr::nothing(); ties.len()];
        }
        sheet.say(t!("rods-free-terms", count = ties.len()));
        let found = sheet.series(
            self.free_term.clone(),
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
        let ties = compatibility.map_or(&[][..], |own| &own.of_forces);
        let free_terms = compatibility.map(|own| self.free_terms(sheet, freedom, own)).unwrap_or_default();
        let tied = |place: usize, forces: &[Expr]| {
            ties[place].sum(freedom, |rod| forces[rod].clone()) + &free_terms[place]
        };
        let unknown = |rod: usize| Expr::unknown(self.force.at(rod + 1), self.unit.clone());
        let mut forces: Vec<Expr> = (0..system.rods.len()).map(unknown).collect();
        for (place, tie) in ties.iter().enumerate() {
            forces[tie.rod] = tied(place, &forces);
        }
        let unknowns: Vec<Expr> = freedom.basic.iter().map(|rod| unknown(*rod)).collect();
        let sums = Balance::all(system, freedom)
            .into_iter()
            .map(|balance| balance.sum(system, &self.loads, &forces));
        let mut equations: Vec<Expr> = sums.collect();
        sheet.say(t!(
            "rods-solve",
            redundant = !ties.is_empty(),
            several = ties.len() > 1,
            count = equations.len()
        ));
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
            sheet.series(self.force.clone(), self.unit.clone(), numbers, |place, _| tied(place, &forces));
        for (tie, force) in ties.iter().zip(found) {
            forces[tie.rod] = force;
        }
        Some(forces)
    }
}

/// Writes an equation of equilibrium with the ties put in, and gives it in the form to be solved. With
/// several unknowns or many ties, that has its like terms gathered.
fn write_equation(sheet: &mut Sheet, sum: &Expr, unknowns: &[Expr], ties: usize) -> Option<Expr> {
    let is_short = ties <= 3;
    if is_short {
        sheet.law(sum, Relation::Equal, 0.0);
    }
    if is_short && unknowns.len() == 1 {
        return Some(sum.clone());
    }
    let number = |term: &Expr, unit: Unit| {
        Expr::amount(term.value().abs(), unit).or_nothing().negated_if(term.value() < 0.0)
    };
    let force_unit = unknowns[0].unit();
    let arm_unit = if sum.fits(Dim::FORCE) { crate::calc::unit::ONE } else { crate::calc::unit::M };
    let mut rest = sum.clone();
    let mut terms = Vec::new();
    for unknown in unknowns {
        let (factor, others) = rest.linear_in(unknown)?;
        terms.push(number(&factor, arm_unit.clone()) * unknown);
        rest = others;
    }
    let unit = match force_unit.letters() {
        [] => force_unit.times(&arm_unit, 1)?,
        letters => Unit::multiple(letters.to_vec(), sum.dim()?),
    };
    let left = terms.into_iter().sum::<Expr>().positive_first();
    let right = -number(&rest, unit);
    sheet.law(&left, Relation::Equal, &right);
    if is_short {
        sheet.led_by(t!("rods-that-is"));
    }
    Some(left - right)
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
        let mut known = Vec::new();
        for cause in &causes {
            if causes.len() > 1 {
                sheet.say(t!("rods-cause-marked", cause = cause.lead.clone(), symbol = cause.force.clone()));
            }
            let forces = cause.solve(sheet, system, freedom, compatibility);
            known.push(forces.ok_or_else(|| sheet.error("beam", t!("rods-ill-conditioned")))?);
        }
        let multiples = sought.map(|_| known.remove(0));
        Ok(Forces { multiples, known })
    }

    fn known_in(&self, rod: usize) -> Expr {
        self.known.iter().map(|forces| forces[rod].or_nothing()).sum()
    }

    fn rods(&self) -> usize {
        self.multiples.iter().chain(&self.known).next().map_or(0, Vec::len)
    }

    pub fn demands(&self) -> Vec<Demand> {
        let share = |rod: usize| self.multiples.as_ref().map_or(0.0, |forces| forces[rod].value());
        (0..self.rods())
            .map(|rod| Demand {
                member: rod,
                force: self.known_in(rod),
                share: share(rod),
                growth: Expr::nothing(),
            })
            .collect()
    }

    /// The whole force in each rod, under this value of the sought load.
    pub fn totals(&self, sheet: &mut Sheet, load: Option<&Expr>) -> Vec<Expr> {
        if let ([alone], None) = (&self.known[..], load) {
            return alone.clone();
        }
        let total = |demand: Demand| {
            let multiple = load.map_or_else(Expr::nothing, |load| demand.times(load));
            multiple + demand.force
        };
        let totals: Vec<Expr> = self.demands().into_iter().map(total).collect();
        let largest = totals.iter().map(|force| force.value().abs()).fold(0.0, f64::max);
        sheet.say(t!("rods-totals", found = load.is_some()));
        // The forces were multiples of a letter, and now are numbers.
        if self.known.is_empty() {
            sheet.anew();
        }
        sheet.series(sym("N"), Unit::customary(Dim::FORCE, largest), 1..=totals.len(), |rod, _| {
            totals[rod].clone()
        })
    }
}
