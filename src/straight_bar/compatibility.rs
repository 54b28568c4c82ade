//! Forces that statics alone cannot give: they come from what is known of the displacements.

use super::loading::explain_minus;
use super::released::Released;
use super::stops::{Stop, find_contacts};
use super::{Bar, Elastic, Loading, Sketch, diagram};
use crate::calc::{Expr, sym};
use crate::input::{Fault, Outcome};
use crate::sizing::Sought;
use crate::solution::{Relation, Sheet};
use crate::statics::solve_equations;
use crate::text::{Anchor, Text, t};

const RELEASED: Anchor = Anchor("released", 0);
const MOST_UNKNOWNS: usize = 24;

/// What the displacement of one station against another must be.
#[derive(Clone)]
pub struct Condition {
    pub station: usize,
    pub from: usize,
    pub value: Expr,
}

#[derive(Clone)]
pub struct System {
    pub unknowns: Vec<Expr>,
    pub conditions: Vec<Condition>,
}

impl System {
    /// The sought loads, and the known displacements that give them.
    fn of_sought(bar: &Bar, loading: &Loading, sought: &[&Sought]) -> System {
        let conditions = bar.known.iter().map(|known| Condition {
            station: known.station,
            from: known.from.unwrap_or(bar.origin()),
            value: bar.named_known(known).or_nothing(),
        });
        let unknowns = sought.iter().map(|sought| shown(&sought.unknown, loading));
        System { unknowns: unknowns.collect(), conditions: conditions.collect() }
    }

    pub fn add(&mut self, reaction: Expr, station: usize, from: usize, value: Expr) {
        self.unknowns.push(reaction);
        self.conditions.push(Condition { station, from, value });
    }
}

/// A sought load, to be printed in the unit of the others.
pub fn shown(unknown: &Expr, loading: &Loading) -> Expr {
    let unit = if unknown.fits(loading.unit.dim()) { loading.unit.clone() } else { unknown.unit() };
    Expr::unknown(unknown.symbol().cloned().unwrap_or(sym("X")), unit)
}

fn undetermined(sheet: &Sheet, bar: &Bar) -> Fault {
    sheet.error(bar.action.list, t!(bar.action.key("undetermined")))
}

/// Finds the redundant reactions and the loads that known displacements give, and returns the latter.
/// `elastic` is needed if [`Bar::needs_stiffness`]. Then [`Loading::balance`] gives the last reaction.
pub fn settle(
    sheet: &mut Sheet,
    bar: &Bar,
    loading: &mut Loading,
    elastic: Option<&Elastic>,
    sought: &[&Sought],
    sketch: Sketch,
) -> Outcome<Vec<Expr>> {
    if !bar.is_indeterminate() {
        return Ok(Vec::new());
    }
    if bar.clamps.len() + sought.len() > MOST_UNKNOWNS {
        return Err(sheet.error(bar.action.list, t!("too-many-unknowns", limit = MOST_UNKNOWNS)));
    }
    let mut system = System::of_sought(bar, loading, sought);
    let is_redundant = bar.clamps.len() > 1;
    sheet.step(match bar.clamps.iter().filter(|clamp| clamp.gap.is_some()).count() {
        0 if is_redundant => t!("redundant-step"),
        0 => t!("unknown-step", count = sought.len()),
        count => t!("stops-step", count = count),
    });
    bar.action.explain_signs(sheet);
    if loading.spreads.iter().any(Option::is_some) {
        sheet.say(t!(
            "resultants-how",
            even = loading.spreads.iter().flatten().all(|[start, end]| start.value() == end.value())
        ));
    }
    let values = if let Some((displacements, elastic)) = diagram::whole(bar).zip(elastic) {
        diagram::solve(sheet, bar, loading, elastic, &displacements, &system.unknowns)
    } else {
        // Whether a gap closes is asked first, and that needs the flexibilities; else they wait for Hooke's law.
        let has_stops = bar.clamps.iter().any(|clamp| clamp.gap.is_some());
        let early = has_stops.then(|| Released::new(sheet, bar, elastic));
        if is_redundant {
            add_clamps(sheet, bar, early.as_ref(), loading, &mut system)?;
            explain_redundancy(sheet, bar, loading, &system, sketch);
        } else {
            sheet.say(t!("unknown-how", count = sought.len()));
        }
        if !system.conditions.is_empty() {
            explain_hooke(sheet, bar);
        }
        let released = early.unwrap_or_else(|| Released::new(sheet, bar, elastic));
        solve(sheet, &released, loading, &mut system)
    };
    let mut values = values.ok_or_else(|| undetermined(sheet, bar))?;
    for (unknown, value) in system.unknowns.iter().zip(&values) {
        loading.put(unknown, value);
    }
    explain_minus(sheet, &values);
    values.truncate(sought.len());
    sought.iter().zip(&values).for_each(|(sought, value)| sheet.answer(&sought.answer(), value));
    Ok(values)
}

/// Adds the redundant reactions, and of the stops those that the bar reaches.
fn add_clamps(
    sheet: &mut Sheet,
    bar: &Bar,
    released: Option<&Released>,
    loading: &mut Loading,
    system: &mut System,
) -> Outcome {
    let origin = bar.origin();
    let mut stops = Vec::new();
    for (clamp, reaction) in
        bar.clamps.iter().zip(&loading.reactions).filter(|(_, own)| own.station != origin)
    {
        let unknown = reaction.term.unsigned();
        match Stop::of(bar, clamp, unknown) {
            Some(stop) => stops.push(stop),
            None => system.add(unknown.clone(), reaction.station, origin, Expr::nothing()),
        }
    }
    if let Some(released) = released {
        find_contacts(sheet, released, loading, system, &mut stops)
            .ok_or_else(|| undetermined(sheet, bar))?;
    }
    for stop in &stops {
        let name = Text::point(&stop.clamp.support.name);
        let verdict = t!(
            bar.action.key("stop-verdict"),
            name = name,
            state = stop.state(),
            flush = stop.clamp.is_flush()
        );
        sheet.say(verdict.clone());
        loading.stop_verdicts.push(verdict);
        stop.impose(bar, loading, system);
    }
    Ok(())
}

/// The static and the geometric side of the problem, each with its figure.
fn explain_redundancy(sheet: &mut Sheet, bar: &Bar, loading: &Loading, system: &System, sketch: Sketch) {
    let action = bar.action;
    let of_clamps = &system.conditions[bar.known.len()..];
    if of_clamps.is_empty() {
        return;
    }
    loading.free_body(sheet, bar, sketch, |figure| t!(action.key("redundant-statics"), figure = figure));
    sheet.say(t!("redundant-degree", degree = of_clamps.len()));
    let origin = bar.origin();
    let mut held = bar.clone();
    held.clamps.retain(|clamp| clamp.support.station == origin);
    let mut acting = loading.clone();
    acting.reactions.retain(|reaction| reaction.station != origin);
    let base = bar.base().map(|base| Text::point(&base.name)).unwrap_or("".into());
    sheet.say(t!(
        action.key("redundant-geometry"),
        base = base,
        figure = RELEASED,
        count = bar.clamps.len() - 1
    ));
    sketch(sheet, RELEASED, t!(action.key("redundant-figure")), &held, &acting);
    let has_gaps = of_clamps.iter().any(|condition| !condition.value.is_nothing());
    sheet.say(t!(action.key("redundant-condition"), count = of_clamps.len(), stops = has_gaps));
    for condition in of_clamps {
        let symbol = sym(action.displacement).at(bar.stations.name(condition.station));
        sheet.law(Expr::unknown(symbol, action.displacement_unit.clone()), Relation::Equal, &condition.value);
    }
}

fn explain_hooke(sheet: &mut Sheet, bar: &Bar) {
    sheet.say(t!(
        bar.action.key("hooke-how"),
        side = bar.clamps.len() > 1,
        heated = bar.is_heated(),
        torque = sym("@torque"),
        polar = sym("@polar")
    ));
}

/// The physical side: each condition by Hooke's law, and the solution of them all.
fn solve(
    sheet: &mut Sheet,
    released: &Released,
    loading: &Loading,
    system: &mut System,
) -> Option<Vec<Expr>> {
    let Released { bar, rigidity, .. } = released;
    if system.conditions.is_empty() {
        return Some(Vec::new());
    }
    if released.is_uniform && !rigidity.has_quantities() {
        sheet.say(t!(bar.action.key("hooke-cancels"), polar = sym("@polar")));
    } else if !released.is_uniform {
        sheet.say(t!("conditions-become", count = system.conditions.len()));
    }
    let mut equations = Vec::new();
    for Condition { station, from, value } in &system.conditions {
        let shares = released.shares(loading, *station, *from);
        let heat = released.heat(*station, *from);
        sheet.equation(&(&shares / rigidity + &heat), value);
        equations.push(shares + (heat - value) * rigidity);
    }
    if let Some(balancing) = loading.open(bar).filter(|_| bar.clamps.is_empty()) {
        sheet.say(t!("unknown-equilibrium"));
        sheet.equation(&loading.total(bar), &Expr::nothing());
        equations.push(loading.total(bar));
        system.unknowns.push(balancing);
    }
    if system.unknowns.len() == 1 {
        sheet.say(t!("whence"));
    }
    solve_equations(sheet, &equations, &system.unknowns)
}
