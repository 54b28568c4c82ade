//! Torques that statics alone cannot give: they come from what is known of the twist.

use super::bar::{Bar, Clamp, KnownTwist};
use super::loading::Loading;
use super::properties::Properties;
use super::scheme::Scheme;
use super::twist::explain_signs;
use crate::calc::unit::{self, RAD};
use crate::calc::{Dim, Expr, Unit, greatest, sym, within};
use crate::input::Outcome;
use crate::sizing::Sought;
use crate::solution::{Relation, Sheet};
use crate::statics::{solve_equations, solve_quietly};
use crate::text::{Anchor, Text, t};

const RELEASED: Anchor = Anchor("released", 0);
const MOST_UNKNOWNS: usize = 24;
/// A longer sum of flexibilities stands in an equation as its value.
const MOST_TERMS: usize = 4;

/// A known twist under its name.
pub fn named(twist: &KnownTwist) -> Expr {
    let index =
        twist.from.map_or_else(|| twist.station.to_string(), |from| format!("{}–{from}", twist.station));
    twist.angle.called(sym("φ").at(index), if twist.angle.unit() == unit::DEG { unit::DEG } else { RAD })
}

/// The shaft held by its first rigid clamp only, or by nothing.
struct Released<'a> {
    bar: &'a Bar,
    /// Each portion's twist under a unit torque; its length, if GJ is the same everywhere.
    flexibilities: Vec<Expr>,
    /// GJ, if it is the same everywhere and does not cancel.
    rigidity: Expr,
    is_uniform: bool,
}

impl Released<'_> {
    /// The flexibility of the shaft between two positions.
    fn between(&self, from: f64, to: f64) -> Expr {
        let x = &self.bar.stations.x;
        let term = |portion: usize| match ((to.min(x[portion + 1]) - from.max(x[portion]))
            / (x[portion + 1] - x[portion]))
            .max(0.0)
        {
            share if share < 1e-9 => Expr::nothing(),
            share if share > 1.0 - 1e-9 => self.flexibilities[portion].clone(),
            // A resultant stands at a half or at a third of its portion.
            share if (share - 0.5).abs() < 0.1 => &self.flexibilities[portion] / 2.0,
            share => (3.0 * share).round() * &self.flexibilities[portion] / 3.0,
        };
        if self.is_uniform && self.bar.portions.len() > MOST_TERMS {
            return self.bar.stations.distance((to - from).max(0.0));
        }
        let sum: Expr = (0..self.bar.portions.len()).map(term).sum();
        if sum.leaf_count() > MOST_TERMS {
            Expr::amount(sum.value(), self.flexibilities[0].unit())
        } else {
            sum
        }
    }

    /// The twist of one station against another.
    fn twist(&self, loading: &Loading, station: usize, from: usize) -> Expr {
        self.shares(loading, station, from) / &self.rigidity
    }

    /// The sum of what each torque adds to that twist, times the common GJ.
    fn shares(&self, loading: &Loading, station: usize, from: usize) -> Expr {
        let x = &self.bar.stations.x;
        let (left, right) = (x[station.min(from)], x[station.max(from)]);
        // A torque twists the shaft between itself and the clamp; with no clamp, all to its right.
        let held = self.bar.base().map_or(self.bar.stations.length(), |base| x[base.station]);
        let term = |(position, torque): (f64, Expr)| {
            let flexibility = self.between(position.min(held).max(left), position.max(held).min(right));
            (torque * flexibility).negated_if((position > held) != (station < from))
        };
        loading.points(self.bar).into_iter().map(term).sum::<Expr>().positive_first()
    }
}

/// What the twist of one station against another must be.
struct Condition {
    station: usize,
    from: usize,
    angle: Expr,
}

struct System {
    unknowns: Vec<Expr>,
    conditions: Vec<Condition>,
}

/// Finds the sought torques and the redundant reactions, and gives the former.
pub fn settle(
    sheet: &mut Sheet,
    bar: &Bar,
    loading: &mut Loading,
    properties: Option<&Properties>,
    sought: &[&Sought],
) -> Outcome<Vec<Expr>> {
    if !bar.is_indeterminate() {
        return Ok(Vec::new());
    }
    if bar.clamps.len() + sought.len() > MOST_UNKNOWNS {
        return Err(sheet.error("shaft", t!("too-many-unknowns", limit = MOST_UNKNOWNS)));
    }
    let shown = |sought: &&Sought| {
        Expr::unknown(
            sought.unknown.symbol().cloned().unwrap_or(sym("X")),
            if sought.unknown.fits(Dim::MOMENT) { loading.unit.clone() } else { sought.unknown.unit() },
        )
    };
    let mut system = System { unknowns: sought.iter().map(shown).collect(), conditions: Vec::new() };
    system.conditions.extend(bar.twists.iter().map(|twist| Condition {
        station: twist.station,
        from: twist.from.unwrap_or(bar.origin()),
        angle: named(twist).or_nothing(),
    }));
    let redundant = bar.clamps.len() > 1;
    sheet.step(if redundant { t!("redundant-step") } else { t!("unknown-step", count = sought.len()) });
    explain_signs(sheet);
    let values = match twist_diagram(bar, properties) {
        Some((angles, properties)) => {
            from_diagram(sheet, bar, loading, properties, &angles, &system.unknowns)
        }
        None => {
            let released = Released::new(sheet, bar, properties);
            if redundant {
                released.add_clamps(sheet, loading, &mut system)?;
            } else {
                sheet.say(t!("unknown-how", count = sought.len()));
            }
            released.solve(sheet, loading, &mut system)
        }
    };
    let values = values.ok_or_else(|| sheet.error("shaft", t!("torsion-undetermined")))?;
    for (unknown, value) in system.unknowns.iter().zip(&values) {
        loading.put(unknown, value);
    }
    let negative: Vec<_> = values.iter().filter(|value| value.value() < 0.0).map(Text::name).collect();
    if !negative.is_empty() {
        sheet.say(t!("minus-loads", count = negative.len(), names = Text::list(negative)));
    }
    sought.iter().zip(&values).for_each(|(sought, value)| sheet.answer(&sought.answer(), value));
    Ok(values.into_iter().take(sought.len()).collect())
}

impl<'a> Released<'a> {
    fn new(sheet: &mut Sheet, bar: &'a Bar, properties: Option<&Properties>) -> Released<'a> {
        let lengths = || (0..bar.portions.len()).map(|portion| bar.stations.l(portion)).collect();
        match properties {
            Some(properties) if properties.kinds.len() > 1 => {
                sheet.say(t!("torsion-flexibility-how"));
                let letter = properties.of(0).rigidity.letter_of().map(|letter| (letter, -4));
                let unit = Unit::multiple(letter.into_iter().collect(), Dim::ANGLE.per(Dim::MOMENT));
                let flexibilities = sheet.series(sym("c"), unit, 1..=bar.portions.len(), |portion, _| {
                    bar.stations.l(portion) / &properties.of(portion).rigidity
                });
                Released { bar, flexibilities, rigidity: Expr::from(1.0), is_uniform: false }
            }
            _ => Released {
                bar,
                flexibilities: lengths(),
                rigidity: properties.map_or(Expr::from(1.0), |properties| properties.of(0).rigidity.clone()),
                is_uniform: true,
            },
        }
    }

    /// Adds the redundant reactions, and of the stops those that the shaft reaches.
    fn add_clamps(&self, sheet: &mut Sheet, loading: &mut Loading, system: &mut System) -> Outcome {
        let bar = self.bar;
        let mut stops = Vec::new();
        for (clamp, reaction) in bar
            .clamps
            .iter()
            .zip(&loading.reactions)
            .filter(|(clamp, _)| clamp.support.station != bar.origin())
        {
            if clamp.gap.is_some() {
                stops.push((clamp, reaction.term.clone()));
            } else {
                system.add(reaction.term.clone(), clamp.support.station, bar.origin(), Expr::nothing());
            }
        }
        let sides = self
            .contacts(sheet, loading, system, &stops)
            .ok_or_else(|| sheet.error("shaft", t!("torsion-undetermined")))?;
        for ((clamp, reaction), side) in stops.iter().zip(sides) {
            sheet.say(t!("torsion-stop-verdict", name = &clamp.support.name, closes = side != 0.0));
            match side {
                0.0 => loading.put(reaction, &Expr::nothing()),
                _ => system.add(
                    reaction.clone(),
                    clamp.support.station,
                    bar.origin(),
                    gap(clamp).negated_if(side < 0.0),
                ),
            }
        }
        let degree = system.unknowns.len() - bar.twists.len();
        if degree > 0 {
            sheet.say(t!("redundant-statics"));
            sheet.law(loading.total(bar), Relation::Equal, 0.0);
            sheet.led_by(t!("sum-of-torques"));
            sheet.say(t!("redundant-degree", degree = degree));
            let base = bar.base().map(|base| base.name.clone()).unwrap_or_default();
            sheet.say(t!(
                "redundant-geometry",
                base = base,
                figure = RELEASED,
                count = bar.clamps.len() - 1,
                stops = bar.has_set_twist()
            ));
            sheet.stack(RELEASED, t!("torsion-redundant-figure"), Scheme::released(bar, loading).stack());
            for condition in &system.conditions[bar.twists.len()..] {
                sheet.law(
                    Expr::unknown(sym("φ").at(condition.station), RAD),
                    Relation::Equal,
                    &condition.angle,
                );
            }
        }
        Ok(())
    }

    /// For each stop, the sign of the twist at which the shaft rests on it; 0 if it does not.
    fn contacts(
        &self,
        sheet: &mut Sheet,
        loading: &Loading,
        system: &System,
        stops: &[(&Clamp, Expr)],
    ) -> Option<Vec<f64>> {
        let origin = self.bar.origin();
        let mut sides = vec![0.0; stops.len()];
        for round in 0..(1 + 20 * stops.len()) {
            let mut loading = loading.clone();
            let mut unknowns = system.unknowns.clone();
            let mut equations: Vec<_> = system
                .conditions
                .iter()
                .map(|condition| (condition.station, condition.from, condition.angle.clone()))
                .collect();
            for ((clamp, reaction), side) in stops.iter().zip(&sides) {
                if *side == 0.0 {
                    loading.put(reaction, &Expr::nothing());
                } else {
                    unknowns.push(reaction.clone());
                    equations.push((clamp.support.station, origin, *side * gap(clamp)));
                }
            }
            let equations: Vec<_> = equations
                .into_iter()
                .map(|(station, from, angle)| self.twist(&loading, station, from) - angle)
                .collect();
            let values = solve_quietly(&equations, &unknowns)?;
            unknowns.iter().zip(&values).for_each(|(unknown, value)| loading.put(unknown, value));
            let twists: Vec<_> =
                stops.iter().map(|(clamp, _)| self.twist(&loading, clamp.support.station, origin)).collect();
            for ((clamp, _), twist) in stops.iter().zip(&twists).filter(|_| round == 0) {
                sheet.say(t!(
                    "torsion-stop-free",
                    count = stops.len(),
                    station = clamp.support.station,
                    name = &clamp.support.name,
                    others = Text::clauses(&values),
                    alone = values.is_empty()
                ));
                sheet.calc(sym("φ^0").at(clamp.support.station), twist.magnitude(), RAD);
                sheet.compare(&gap(clamp));
            }
            // A stop can only push back: its reaction has the sign of the twist that it holds.
            let reaction = |stop: usize| {
                unknowns
                    .iter()
                    .position(|unknown| unknown.symbol() == stops[stop].1.symbol())
                    .map_or(0.0, |place| values[place].value())
            };
            let reach: Vec<_> = stops
                .iter()
                .zip(&twists)
                .map(|((clamp, _), twist)| twist.value().abs() / gap(clamp).value())
                .collect();
            let worst = greatest(reach.iter().copied());
            match (0..stops.len()).find(|stop| reaction(*stop) * sides[*stop] < 0.0) {
                Some(pulling) => sides[pulling] = 0.0,
                None if reach.get(worst).is_some_and(|reach| !within(*reach, 1.0 + 1e-8)) => {
                    sides[worst] = twists[worst].value().signum()
                }
                None => return Some(sides),
            }
        }
        None
    }

    fn solve(&self, sheet: &mut Sheet, loading: &Loading, system: &mut System) -> Option<Vec<Expr>> {
        if system.conditions.is_empty() {
            return Some(Vec::new());
        }
        let cancels = self.is_uniform && !self.rigidity.has_quantities();
        sheet.say(t!(
            "torsion-hooke-how",
            side = self.bar.clamps.len() > 1,
            torque = sym("@torque"),
            polar = sym("@polar")
        ));
        if cancels {
            sheet.say(t!("torsion-hooke-cancels", polar = sym("@polar")));
        }
        let mut equations = Vec::new();
        for Condition { station, from, angle } in &system.conditions {
            let shares = self.shares(loading, *station, *from);
            sheet.equation(&(&shares / &self.rigidity), angle);
            equations.push(shares - angle * &self.rigidity);
        }
        if let Some(balancing) = loading.open(self.bar).filter(|_| self.bar.clamps.is_empty()) {
            sheet.say(t!("unknown-equilibrium"));
            sheet.equation(&loading.total(self.bar), &Expr::nothing());
            equations.push(loading.total(self.bar));
            system.unknowns.push(balancing);
        }
        if system.unknowns.len() == 1 {
            sheet.say(t!("whence"));
        }
        solve_equations(sheet, &equations, &system.unknowns)
    }
}

impl System {
    fn add(&mut self, reaction: Expr, station: usize, from: usize, angle: Expr) {
        self.unknowns.push(reaction);
        self.conditions.push(Condition { station, from, angle });
    }
}

fn gap(clamp: &Clamp) -> Expr {
    clamp.gap.as_ref().map_or_else(Expr::nothing, |gap| gap.called(sym("Δ").at(&clamp.support.name), RAD))
}

/// The twist of every station, if the task gives the whole diagram.
fn twist_diagram<'a>(bar: &Bar, properties: Option<&'a Properties>) -> Option<(Vec<Expr>, &'a Properties)> {
    let is_plain = bar.clamps.len() == 1
        && bar.twists.len() == bar.portions.len()
        && bar.twists.len() > 1
        && bar.portions.iter().all(|portion| portion.spread.is_none());
    let known = |station: usize| {
        bar.twists
            .iter()
            .find(|twist| twist.station == station && twist.from.is_none())
            .map(|twist| named(twist).shown_in(RAD))
    };
    let angle = |station: usize| {
        if station == bar.origin() {
            Some(Expr::named(sym("φ").at(station), 0.0, RAD))
        } else {
            known(station)
        }
    };
    Some(((0..=bar.portions.len()).map(angle).collect::<Option<_>>()?, properties.filter(|_| is_plain)?))
}

/// Each portion's torque from the slope of the diagram, then the loads from the torques.
fn from_diagram(
    sheet: &mut Sheet,
    bar: &Bar,
    loading: &mut Loading,
    properties: &Properties,
    angles: &[Expr],
    unknowns: &[Expr],
) -> Option<Vec<Expr>> {
    sheet.say(t!("diagram-torques"));
    let formula = |portion: usize| {
        &properties.of(portion).rigidity * (&angles[portion + 1] - &angles[portion]) / bar.stations.l(portion)
    };
    let largest = (0..bar.portions.len()).map(|portion| formula(portion).value().abs()).fold(0.0, f64::max);
    loading.unit = Unit::customary(Dim::MOMENT, largest);
    let torques = sheet
        .series(sym("@torque"), loading.unit.clone(), 1..=bar.portions.len(), |portion, _| formula(portion));
    sheet.say(t!("diagram-jumps"));
    let torque = |portion: Option<usize>| {
        portion.and_then(|portion| torques.get(portion)).cloned().unwrap_or_else(Expr::nothing)
    };
    let jump = |station: usize| {
        let loads: Expr =
            loading.applied.iter().filter(|load| load.station == station).map(|load| load.term.clone()).sum();
        loads - torque(Some(station)) + torque(station.checked_sub(1))
    };
    let equations: Vec<_> =
        (0..=bar.portions.len()).filter(|station| *station != bar.origin()).map(jump).collect();
    let resized = |unknown: &Expr| {
        Some(Expr::unknown(
            unknown.symbol()?.clone(),
            if unknown.fits(Dim::MOMENT) { loading.unit.clone() } else { unknown.unit() },
        ))
    };
    solve_equations(sheet, &equations, &unknowns.iter().map(resized).collect::<Option<Vec<_>>>()?)
}
