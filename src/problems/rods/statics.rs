//! The equilibrium of the beam: the equations, the pin's reactions, and a check.

use super::figures;
use super::freedom::{Freedom, Way};
use super::system::System;
use crate::bending::Loads;
use crate::calc::unit::{M, MPA, ONE};
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::solution::{Relation, Sheet};
use crate::text::{Anchor, Text, t};

const FREE_BODY: Anchor = Anchor("free body", 0);

#[derive(Clone, Copy)]
pub enum Balance {
    Upward,
    Rightward,
    /// Of the moments about a station.
    Turning(usize),
}

impl Balance {
    /// The equations that hold no reaction of the pin.
    pub fn all(system: &System, freedom: &Freedom) -> Vec<Balance> {
        if let Some(pin) = system.pin() {
            return vec![Balance::Turning(pin.station)];
        }
        let mut holding = system.rods.iter().filter(|rod| !rod.up.is_nothing()).map(|rod| rod.station);
        let mut all = match (holding.next(), holding.next_back()) {
            (Some(first), Some(last)) if first != last => {
                vec![Balance::Turning(last), Balance::Turning(first)]
            }
            _ => vec![Balance::Upward],
        };
        all.extend(freedom.ways.contains(&Way::Sideways).then_some(Balance::Rightward));
        all
    }

    pub fn symbol(self, system: &System) -> Symbol {
        match self {
            Balance::Upward => sym("ΣF_y"),
            Balance::Rightward => sym("ΣF_x"),
            Balance::Turning(station) => system.at_point("ΣM", station),
        }
    }

    /// Its sum, with these tensions in the rods.
    pub fn sum(self, system: &System, loads: &Loads, forces: &[Expr]) -> Expr {
        match self {
            Balance::Upward => system.upward(loads, forces),
            Balance::Rightward => system.rightward(forces),
            Balance::Turning(station) => {
                // Moments are counted the way that the rods turn the beam.
                let centre = system.x(station);
                let turns = system.rods.iter().map(|rod| rod.up.value() * (system.x(rod.station) - centre));
                let sum = system.turning(loads, forces, centre);
                if turns.sum::<f64>() < 0.0 { sum.opposite() } else { sum }
            }
        }
        .positive_first()
    }

    pub fn lead(self, system: &System) -> Text {
        t!("lead-equation", sum = self.symbol(system))
    }
}

/// The free body and its equations in letters.
pub fn write_equations(sheet: &mut Sheet, system: &System, freedom: &Freedom) {
    let unknown = |place: usize| Expr::unknown(sym("N").at(place + 1), system.force_unit.clone());
    let forces: Vec<_> = (0..system.rods.len()).map(unknown).collect();
    let pin = system.pin().map_or("".into(), |pin| system.point(pin.station));
    sheet.step(t!("rods-statics-step", redundant = freedom.degree() > 0));
    sheet.say(t!("rods-free-body", figure = FREE_BODY, pinned = system.pin().is_some(), pin = pin.clone()));
    figures::free_body(sheet, FREE_BODY, t!("rods-figure-free-body"), system, &forces);
    let balances = Balance::all(system, freedom);
    sheet.say(t!("rods-equations", pinned = system.pin().is_some(), pin = pin));
    for balance in &balances {
        sheet.law(balance.sum(system, &system.loads, &forces), Relation::Equal, 0.0);
        sheet.led_by(balance.lead(system));
    }
    let idle = freedom.idle.map(|motion| t!("rods-idle-motion", motion = freedom.describe(system, motion)));
    let degree =
        t!("rods-degree", degree = freedom.degree(), unknowns = forces.len(), equations = balances.len());
    sheet.say(Text::sentences(idle.into_iter().chain([degree])));
}

/// Writes an equation of equilibrium with the ties put in, and gives it in the form to be solved. With
/// several unknowns or many ties, that has its like terms gathered.
pub fn write_equation(sheet: &mut Sheet, sum: &Expr, unknowns: &[Expr], ties: usize) -> Option<Expr> {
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
    let arm_unit = if sum.fits(Dim::FORCE) { ONE } else { M };
    let mut rest = sum.clone();
    let mut terms = Vec::new();
    for unknown in unknowns {
        let (factor, others) = rest.linear_in(unknown)?;
        terms.push(number(&factor, arm_unit.clone()) * unknown);
        rest = others;
    }
    let unit = match force_unit.letters() {
        [] => force_unit.times(&arm_unit, 1)?,
        [(letter, power), ..] if force_unit.factor() != 1.0 => {
            MPA.times(&arm_unit, 1)?.times_letter(letter.clone(), *power)
        }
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

/// The pin's reactions, if there is a pin, and an equation that the solution has not used.
pub fn check(sheet: &mut Sheet, system: &System, freedom: &Freedom, forces: &[Expr]) {
    // Rods that all meet at one point leave no equation to spare.
    if !freedom.ways.contains(&Way::Round) {
        return;
    }
    sheet.step(t!("rods-check-step", pinned = system.pin().is_some()));
    let unit = forces[0].unit();
    let moment_unit = unit.times(&M, 1).unwrap_or(Unit::si(Dim::MOMENT));
    let loads = &system.loads;
    if let Some(pin) = system.pin() {
        sheet.say(t!("rods-reactions", pin = system.point(pin.station)));
        let upward = system.upward(loads, forces).opposite().positive_first();
        let upward = sheet.calc(system.at_point("R", pin.station), upward, unit.clone());
        let rightward = system.rightward(forces).opposite().positive_first();
        let rightward = sheet.calc(system.at_point("H", pin.station), rightward, unit);
        sheet.answer("reaction", &upward);
        sheet.answer("reaction_horizontal", &rightward);
        let mut others = system.rods.iter().map(|rod| rod.station).filter(|station| *station != pin.station);
        let Some(station) = others.next() else { return };
        let centre = system.x(station);
        let sum = upward * system.arm(centre, system.x(pin.station)) + system.turning(loads, forces, centre);
        sheet.say(t!("rods-check-moments", point = system.point(station)));
        sheet.calc(system.at_point("ΣM", station), sum.positive_first(), moment_unit);
    } else {
        sheet.say(t!("rods-check-forces"));
        sheet.calc(Balance::Upward.symbol(system), Balance::Upward.sum(system, loads, forces), unit);
    }
    sheet.say(t!("rods-in-equilibrium"));
}
