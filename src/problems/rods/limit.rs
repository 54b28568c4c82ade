//! The limit load: that at which so many rods have yielded that the beam can move.

use super::figures;
use super::forces::split;
use super::freedom::{Freedom, Motion};
use super::statics::Balance;
use super::system::System;
use crate::calc::unit::ONE;
use crate::calc::{Dim, Expr, Symbol, Unit, same, sym};
use crate::input::Outcome;
use crate::materials::Property;
use crate::solution::{Relation, Sheet};
use crate::statics::{solve_equations, solve_quietly};
use crate::text::{Anchor, Text, t};

const FIGURE: Anchor = Anchor("limit state", 0);

/// Whether every rod has a yield strength.
pub fn is_known(system: &System) -> bool {
    system.members.peek(Property::Yield).iter().all(Option::is_some)
}

/// The name of a load's limit: F_u for F.
pub fn symbol(load: &Expr) -> Symbol {
    let own = load.symbol().cloned().unwrap_or(sym("F"));
    own.at(if own.index().is_empty() { "u".into() } else { format!("{},u", own.index()) })
}

/// The motions that leave as many rods as they can at their length.
fn mechanisms(freedom: &Freedom) -> Vec<Motion> {
    let rows = &freedom.rows;
    let crosses: Vec<Motion> = match freedom.barred()[..] {
        [first, second] => vec![first.cross(&second)],
        [barred] => rows.iter().map(|row| row.cross(&barred)).collect(),
        _ => (0..rows.len())
            .flat_map(|last| rows[..last].iter().map(move |row| row.cross(&rows[last])))
            .collect(),
    };
    crosses.into_iter().filter_map(|motion| motion.try_normalize(1e-7)).collect()
}

/// Of the motions that the sought load can drive, the one that needs the least of it.
fn collapse(system: &System, freedom: &Freedom, unknown: &Expr, capacities: &[Expr]) -> Option<Motion> {
    let [multiple, rest] = split(&system.loads, unknown)?.map(|loads| freedom.work(system, &loads));
    let driven =
        mechanisms(freedom).into_iter().filter(|motion| multiple.dot(motion).abs() > 1e-9 * multiple.norm());
    let load = |motion: Motion| {
        let spent =
            freedom.rows.iter().zip(capacities).map(|(row, force)| row.dot(&motion).abs() * force.value());
        ((spent.sum::<f64>() - rest.dot(&motion)) / multiple.dot(&motion), motion)
    };
    let loads = driven.map(|motion| load(motion * multiple.dot(&motion).signum()));
    loads.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, motion)| motion)
}

/// The equation of equilibrium in which the rods that have not yielded take no part.
fn equation(system: &System, freedom: &Freedom, motion: Motion, forces: &[Expr]) -> Expr {
    let rightward = system.rightward(forces);
    let sum = match freedom.centre(motion) {
        Some((x, depth)) => system.turning(&system.loads, forces, x) - rightward * system.arm(0.0, depth),
        None => {
            let ratio = motion.x / motion.y;
            let slant = if ratio.abs() < 1e-9 {
                Expr::nothing()
            } else {
                Expr::amount(ratio.abs(), ONE).negated_if(ratio < 0.0)
            };
            system.upward(&system.loads, forces) - slant * rightward
        }
    };
    sum.positive_first()
}

/// `system` still has the sought load as `unknown`; `allowed` is its value by the allowable stresses.
/// Gives the sentences for the conclusion.
pub fn work_out(
    sheet: &mut Sheet,
    system: &System,
    freedom: &Freedom,
    areas: &[Expr],
    unknown: &Expr,
    allowed: &Expr,
) -> Outcome<Vec<Text>> {
    let strengths = system.members.figures(sheet, Property::Yield, |_| true)?;
    let capacities: Vec<Expr> = strengths.iter().zip(areas).map(|(strength, area)| strength * area).collect();
    let Some(motion) = collapse(system, freedom, unknown, &capacities) else { return Ok(Vec::new()) };
    let stretch = |rod: usize| freedom.rows[rod].dot(&motion);
    let yielded: Vec<usize> = (0..capacities.len()).filter(|rod| stretch(*rod).abs() > 1e-9).collect();
    sheet.step(t!("rods-limit-step"));
    sheet.say(t!(
        "rods-limit-how",
        members = system.members.sort.named(&yielded),
        count = yielded.len(),
        chosen = freedom.ways.len() > 1,
        motion = freedom.describe(system, motion),
        free = system.has_free_strains()
    ));
    let unit = Unit::customary(Dim::FORCE, capacities[yielded[0]].value());
    let found =
        sheet.series(sym("@yield-force"), unit.clone(), yielded.iter().map(|rod| rod + 1), |own, _| {
            capacities[yielded[own]].clone()
        });
    let mut forces = vec![Expr::nothing(); capacities.len()];
    for (rod, force) in yielded.iter().zip(found) {
        forces[*rod] = force.negated_if(stretch(*rod) < 0.0);
    }
    let symbol = symbol(unknown);
    let open = Expr::unknown(symbol.clone(), allowed.unit());
    let system = &system.with(unknown, &open);
    let sum = equation(system, freedom, motion, &forces);
    let elastic: Vec<usize> = (0..forces.len()).filter(|rod| !yielded.contains(rod)).collect();
    for rod in &elastic {
        forces[*rod] = Expr::unknown(sym("N_u").at(rod + 1), unit.clone());
    }
    sheet.say(t!("rods-limit-state", figure = FIGURE));
    figures::free_body(sheet, FIGURE, t!("rods-figure-limit"), system, &forces);
    let formula = sum.solved_for(&open).ok_or_else(|| sheet.error("beam", t!("rods-ill-conditioned")))?;
    sheet.say(t!("rods-limit-equation", turns = freedom.centre(motion).is_some()));
    sheet.law(sum, Relation::Equal, 0.0);
    sheet.say(t!("whence"));
    let limit = sheet.calc(symbol.clone(), formula, allowed.unit());
    sheet.answer("limit_load", &limit);
    let balances = spare_balances(system, freedom, motion, &elastic);
    confirm(sheet, &system.with(&open, &limit), &balances, &elastic, &forces, &capacities);
    let name = Symbol::written(&format!("[{}]", symbol.notation())).at(symbol.index());
    let compared = compare(sheet, system, &strengths, &limit, allowed, name)?;
    Ok([t!("rods-found-limit", load = limit)].into_iter().chain(compared).collect())
}

/// The equations that give the forces in the rods that stay `elastic`; none if statics cannot.
fn spare_balances(system: &System, freedom: &Freedom, motion: Motion, elastic: &[usize]) -> Vec<Balance> {
    match *elastic {
        _ if elastic.len() + 1 != freedom.ways.len() => Vec::new(),
        [only] if system.rods[only].up.is_nothing() => vec![Balance::Rightward],
        [_] => vec![Balance::Upward],
        [_, _] if freedom.centre(motion).is_some() => vec![Balance::Rightward, Balance::Upward],
        // They are parallel.
        _ => elastic.iter().rev().map(|rod| Balance::Turning(system.rods[*rod].station)).collect(),
    }
}

/// Shows that the rods which were taken to stay `elastic` do. `forces` has an unknown for each of them.
fn confirm(
    sheet: &mut Sheet,
    system: &System,
    balances: &[Balance],
    elastic: &[usize],
    forces: &[Expr],
    capacities: &[Expr],
) {
    let unknowns: Vec<Expr> = elastic.iter().map(|rod| forces[*rod].clone()).collect();
    let sums: Vec<Expr> = balances.iter().map(|balance| balance.sum(system, &system.loads, forces)).collect();
    if sums.is_empty() || solve_quietly(&sums, &unknowns).is_none() {
        return;
    }
    sheet.say(t!("rods-limit-rest", members = system.members.sort.named(elastic), count = elastic.len()));
    for (balance, sum) in balances.iter().zip(&sums) {
        sheet.law(sum, Relation::Equal, 0.0);
        sheet.led_by(balance.lead(system));
    }
    let found = solve_equations(sheet, &sums, &unknowns).unwrap_or_default();
    sheet.say(t!("rods-limit-compare", count = elastic.len()));
    for (rod, force) in elastic.iter().zip(found) {
        sheet.calc(sym("@yield-force").at(rod + 1), capacities[*rod].clone(), force.unit());
        sheet.compare(&force.magnitude());
    }
    sheet.say(t!("rods-limit-confirmed"));
}

/// The load that the limit state allows with the same safety factor, if the rods share one.
fn compare(
    sheet: &mut Sheet,
    system: &System,
    strengths: &[Expr],
    limit: &Expr,
    allowed: &Expr,
    name: Symbol,
) -> Outcome<Option<Text>> {
    let allowables = system.members.allowables(sheet)?;
    let margins = strengths.iter().zip(&allowables).flat_map(|(strength, own)| {
        [&own.tension, &own.compression]
            .map(|allowable| allowable.as_ref().map(|allowable| strength / allowable))
    });
    let margins: Option<Vec<Expr>> = margins.collect();
    let Some(margins) = margins.filter(|all| all.iter().all(|own| same(own.value(), all[0].value()))) else {
        sheet.say(t!("rods-limit-margin"));
        sheet.calc(sym("n_u"), limit / allowed, ONE);
        return Ok(None);
    };
    sheet.say(t!("rods-limit-allowed"));
    let safety = match system.members.safety(0) {
        Some(safety) => safety.clone(),
        None => sheet.calc(sym("@safety"), margins[0].clone(), ONE),
    };
    let load = sheet.calc(name, limit / safety, allowed.unit());
    sheet.answer("limit_load_allowed", &load);
    let gain = load.value() / allowed.value() - 1.0;
    let share = Text::deviation(load.value(), allowed.value(), &allowed.unit());
    let finding =
        t!("rods-limit-gain", load = load, same = gain.abs() < 1e-6, more = gain > 0.0, share = share);
    sheet.say(finding.clone());
    Ok(Some(finding))
}
