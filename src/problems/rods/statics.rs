//! The equilibrium of the beam: the equations, the pin's reactions, and a check.

use super::figures;
use super::freedom::{Freedom, Way};
use super::system::System;
use crate::axial::coefficient;
use crate::bending::Loads;
use crate::calc::unit::M;
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::solution::{Relation, Sheet};
use crate::text::{Anchor, Text, t};

const FREE_BODY: Anchor = Anchor("free body", 0);

#[derive(Clone, Copy)]
pub enum Balance {
    Upward,
    Rightward,
    /// Of the anticlockwise moments about a station.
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
            Balance::Turning(station) => system.turning(loads, forces, system.x(station)),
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
    let has_moments = balances.iter().any(|balance| matches!(balance, Balance::Turning(_)));
    sheet.say(t!("rods-equations", pinned = system.pin().is_some(), pin = pin, moments = has_moments));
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
    let mut rest = sum.clone();
    let mut factors = Vec::new();
    for unknown in unknowns {
        let (factor, others) = rest.linear_in(unknown)?;
        factors.push(factor.value());
        rest = others;
    }
    // The arms become bare numbers, and the first of them is made positive.
    let sign = factors.iter().find(|factor| **factor != 0.0)?.signum();
    let term = |(factor, unknown): (&f64, &Expr)| {
        let size = coefficient(&Expr::from(factor.abs())).or_nothing();
        (size * unknown).negated_if(sign * factor < 0.0)
    };
    let left: Expr = factors.iter().zip(unknowns).map(term).sum();
    let right = Expr::amount(rest.value().abs(), unknowns[0].unit())
        .or_nothing()
        .negated_if(sign * rest.value() > 0.0);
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
        let negative = [&upward, &rightward].into_iter().filter(|reaction| reaction.value() < 0.0);
        let names: Vec<Text> = negative.map(Text::name).collect();
        if !names.is_empty() {
            sheet.say(t!("minus-reactions", count = names.len(), names = Text::list(names)));
        }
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
