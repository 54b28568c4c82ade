//! The reactions of the supports, from equilibrium, with a check.

use super::{Loads, Structure};
use crate::calc::{Expr, Symbol, Unit, sym};
use crate::input::Outcome;
use crate::mechanics::elastic::Bending;
use crate::solution::{Relation, Sheet};
use crate::statics::{solve_equations, solve_quietly};
use crate::text::{Text, t};

const MOST_SUPPORTS: usize = 20;

/// The symbols and the units of one plane.
pub struct Notation {
    pub reaction: Symbol,
    pub force: Unit,
    pub moment: Unit,
}

/// A force for each support and a couple for each clamp, known or not.
#[derive(Clone, Default)]
pub struct Reactions {
    pub forces: Vec<Expr>,
    pub moments: Vec<Expr>,
}

/// A bar with its reactions found.
#[derive(Clone)]
pub struct Solved {
    /// The loads alone.
    pub applied: Loads,
    /// The loads and the reactions.
    pub all: Loads,
    /// One for each support, and one for each clamp.
    pub forces: Vec<Expr>,
    pub moments: Vec<Expr>,
    pub bending: Bending,
}

impl Solved {
    pub fn reactions(&self) -> Reactions {
        Reactions { forces: self.forces.clone(), moments: self.moments.clone() }
    }
}

/// A sum that equilibrium makes zero, and its name.
struct Equation {
    name: Symbol,
    sum: Expr,
}

/// The part that a couple turns if it stands at a hinge.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Left,
    Right,
}

impl Structure {
    /// `field` is the list of items, for the place of an error.
    pub fn solve(
        &self,
        sheet: &mut Sheet,
        loads: &Loads,
        notation: &Notation,
        field: &str,
    ) -> Outcome<Solved> {
        self.solve_sided(sheet, loads, notation, field, None)
    }

    pub(super) fn solve_sided(
        &self,
        sheet: &mut Sheet,
        loads: &Loads,
        notation: &Notation,
        field: &str,
        side: Option<Side>,
    ) -> Outcome<Solved> {
        if let Some(flaw) = self.flaw().or_else(|| self.redundancy()) {
            return Err(sheet.error(field, flaw));
        }
        let open = self.unknown_reactions(notation);
        let all = self.with_reactions(loads, &open);
        let unknowns = [&open.forces[..], &open.moments].concat();
        let (equations, check) = self.equations(&all, &unknowns, side);
        let sums: Vec<_> = equations.iter().map(|equation| equation.sum.clone()).collect();
        let mechanism = sheet.error(field, t!("beam-mechanism"));
        solve_quietly(&sums, &unknowns).ok_or_else(|| mechanism.clone())?;
        for Equation { name, sum } in equations {
            sheet.law(sum.positive_first(), Relation::Equal, 0.0);
            sheet.led_by(t!("lead-equation", sum = name));
        }
        sheet.say(t!("whence"));
        let mut values = solve_equations(sheet, &sums, &unknowns).ok_or(mechanism)?;

        let sum =
            unknowns.iter().zip(&values).fold(check.sum, |sum, (unknown, value)| sum.with(unknown, value));
        write_check(sheet, Equation { sum, ..check }, notation, &values);
        let moments = values.split_off(open.forces.len());
        Ok(self.solved_with(loads, values, moments))
    }

    /// The bar under these loads and these reactions, which must be in equilibrium.
    pub fn solved_with(&self, loads: &Loads, forces: Vec<Expr>, moments: Vec<Expr>) -> Solved {
        let reactions = Reactions { forces, moments };
        let all = self.with_reactions(loads, &reactions);
        let Reactions { forces, moments } = reactions;
        Solved { applied: loads.clone(), bending: all.bending(&self.stations), all, forces, moments }
    }

    /// What is wrong with the supports, whatever the method.
    pub fn flaw(&self) -> Option<Text> {
        if let Some([first, second]) =
            self.props.windows(2).find(|pair| pair[0].support.station == pair[1].support.station)
        {
            return Some(t!("supports-together", first = &first.support.name, second = &second.support.name));
        }
        if self.degree() < 0 {
            return Some(t!("beam-mechanism"));
        }
        (self.props.len() > MOST_SUPPORTS).then(|| t!("too-many-items", limit = MOST_SUPPORTS))
    }

    fn redundancy(&self) -> Option<Text> {
        let unknowns = self.props.len() + self.clamps().count();
        (self.degree() > 0)
            .then(|| t!("beam-indeterminate", unknowns = unknowns, equations = 2 + self.hinges.len()))
    }

    pub fn unknown_reactions(&self, notation: &Notation) -> Reactions {
        let force = |name| Expr::unknown(notation.reaction.at(name), notation.force.clone());
        let moment = |name| Expr::unknown(sym("M").at(name), notation.moment.clone());
        Reactions {
            forces: self.props.iter().map(|prop| force(&prop.support.name)).collect(),
            moments: self.clamps().map(|prop| moment(&prop.support.name)).collect(),
        }
    }

    pub fn with_reactions(&self, loads: &Loads, reactions: &Reactions) -> Loads {
        let mut all = loads.clone();
        let forces = self.props.iter().zip(&reactions.forces);
        all.forces.extend(forces.map(|(prop, force)| (prop.support.station, -force)));
        let moments = self.clamps().zip(&reactions.moments);
        all.couples.extend(moments.map(|(prop, moment)| (prop.support.station, moment.clone())));
        all
    }

    /// The equations that give the reactions, and another that checks them.
    fn equations(&self, loads: &Loads, unknowns: &[Expr], side: Option<Side>) -> (Vec<Equation>, Equation) {
        let forces = loads.resultants(&self.stations, self.whole());
        let upward = Equation { name: sym("ΣF"), sum: forces.into_iter().map(|(_, force)| -force).sum() };
        let mut equations: Vec<_> =
            self.hinges.iter().map(|hinge| self.moments_at_hinge(loads, *hinge, unknowns, side)).collect();
        let first = self.props[0].support.station;
        let last = self.props[self.props.len() - 1].support.station;
        if first == last {
            let far_end = if first == 0 { self.stations.portions() } else { 0 };
            equations.extend([upward, self.moments_about(loads, first)]);
            (equations, self.moments_about(loads, far_end))
        } else {
            equations.extend([self.moments_about(loads, first), self.moments_about(loads, last)]);
            (equations, upward)
        }
    }

    fn moments_about(&self, loads: &Loads, station: usize) -> Equation {
        // A bare number would be read as that of a couple.
        let name =
            self.prop_at(station).map_or_else(|| format!("({station})"), |prop| prop.support.name.clone());
        Equation { name: sym("ΣM").at(name), sum: loads.moment_about(&self.stations, self.whole(), station) }
    }

    /// For the part on this side of a hinge, or else for the part that has fewer unknowns.
    fn moments_at_hinge(
        &self,
        loads: &Loads,
        hinge: usize,
        unknowns: &[Expr],
        side: Option<Side>,
    ) -> Equation {
        let left = loads.moment_about(&self.stations, self.up_to(hinge), hinge);
        let right = loads.moment_about(&self.stations, self.onward_from(hinge), hinge);
        let open = |sum: &Expr| unknowns.iter().filter(|unknown| sum.depends_on(unknown)).count();
        match side.unwrap_or(if open(&left) <= open(&right) { Side::Left } else { Side::Right }) {
            Side::Left => Equation { name: sym("@sum-left").at(hinge), sum: left },
            Side::Right => Equation { name: sym("@sum-right").at(hinge), sum: right },
        }
    }
}

fn write_check(sheet: &mut Sheet, check: Equation, notation: &Notation, reactions: &[Expr]) {
    sheet.say(t!("reactions-check"));
    let unit = if check.sum.fits(notation.force.dim()) { &notation.force } else { &notation.moment };
    sheet.calc(check.name, check.sum.positive_first(), unit.clone());
    let negative: Vec<_> = reactions.iter().filter(|value| value.value() < 0.0).map(Text::name).collect();
    let mut sentences = vec![t!("reactions-right")];
    if !negative.is_empty() {
        sentences.push(t!("minus-reactions", count = negative.len(), names = Text::list(negative)));
    }
    sheet.say(Text::sentences(sentences));
}
