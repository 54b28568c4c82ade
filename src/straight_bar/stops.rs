//! Which of the stops that have gaps the bar comes to rest on.

use super::compatibility::System;
use super::released::Released;
use super::{Bar, Clamp, Loading};
use crate::calc::{Expr, greatest, sym};
use crate::solution::Sheet;
use crate::statics::solve_quietly;
use crate::text::{Text, t};

/// A displacement that differs from a gap by less than this share of it is equal to it.
const ROUND_OFF: f64 = 1e-8;
/// What round-off is measured against at a gap of zero, in SI.
const LEAST_GAP: f64 = 1e-6;

pub struct Stop<'a> {
    pub clamp: &'a Clamp,
    reaction: Expr,
    gap: Expr,
    /// The sign of the only displacement that it can hold, if it stands beyond an end.
    side: Option<f64>,
    /// The sign of the displacement at which the bar rests on it.
    contact: Option<f64>,
    /// Whether the bar takes up the whole gap, pressing or not.
    is_reached: bool,
}

/// The bar resting on some of its stops.
struct Trial {
    /// The unknowns that this settles.
    found: Vec<Expr>,
    /// The displacement at each stop.
    displacements: Vec<Expr>,
}

impl<'a> Stop<'a> {
    /// `None` for a rigid clamp.
    pub fn of(bar: &Bar, clamp: &'a Clamp, reaction: &Expr) -> Option<Stop<'a>> {
        let outward = if clamp.support.station == 0 { -1.0 } else { 1.0 };
        Some(Stop {
            clamp,
            reaction: reaction.clone(),
            gap: clamp.named_gap()?.shown_in(bar.action.displacement_unit.clone()),
            side: bar.action.has_end_stops.then_some(outward),
            contact: None,
            is_reached: false,
        })
    }

    /// How far this displacement goes past the stop, as a share of the gap.
    fn overshoot(&self, displacement: f64) -> f64 {
        let toward = self.side.map_or(displacement.abs(), |side| side * displacement);
        (toward - self.gap.value()) / self.gap.value().max(LEAST_GAP)
    }

    /// How the loaded bar stands against it, for a message to choose its words by.
    pub fn state(&self) -> Text {
        Text::Choice(match self.contact {
            Some(_) => "presses",
            None if self.is_reached => "touches",
            None => "clear",
        })
    }

    /// A stop that holds the bar adds an unknown and a condition; one that does not has no reaction.
    pub fn impose(&self, bar: &Bar, loading: &mut Loading, system: &mut System) {
        match self.contact {
            Some(sign) => {
                let displacement = self.gap.clone().negated_if(sign < 0.0).or_nothing();
                system.add(self.reaction.clone(), self.clamp.support.station, bar.origin(), displacement);
            }
            None => loading.put(&self.reaction, &Expr::nothing()),
        }
    }

    /// A stop can only push back: its reaction has the sign of the displacement that it holds.
    fn pulls(&self, found: &[Expr]) -> bool {
        let reaction = found.iter().find(|value| value.symbol() == self.reaction.symbol());
        reaction.zip(self.contact).is_some_and(|(reaction, sign)| reaction.value() * sign < 0.0)
    }
}

fn try_contacts(released: &Released, loading: &Loading, system: &System, stops: &[Stop]) -> Option<Trial> {
    let mut loading = loading.clone();
    let mut system = system.clone();
    stops.iter().for_each(|stop| stop.impose(released.bar, &mut loading, &mut system));
    let conditions = system.conditions.iter();
    let equations: Vec<_> =
        conditions.map(|own| released.displacement(&loading, own.station, own.from) - &own.value).collect();
    let found = solve_quietly(&equations, &system.unknowns)?;
    system.unknowns.iter().zip(&found).for_each(|(unknown, value)| loading.put(unknown, value));
    let at_stop =
        |stop: &Stop| released.displacement(&loading, stop.clamp.support.station, released.bar.origin());
    Some(Trial { found, displacements: stops.iter().map(at_stop).collect() })
}

/// Compares each gap with the displacement that there would be with no stops.
fn explain(sheet: &mut Sheet, bar: &Bar, stops: &[Stop], free: &Trial) {
    let action = bar.action;
    for (stop, displacement) in stops.iter().zip(&free.displacements) {
        let station = stop.clamp.support.station;
        sheet.say(t!(
            action.key("stop-free"),
            count = stops.len(),
            station = bar.stations.label(station),
            name = Text::point(&stop.clamp.support.name),
            others = Text::clauses(&free.found),
            alone = free.found.is_empty()
        ));
        let toward = match stop.side {
            Some(side) if side < 0.0 => displacement.opposite(),
            Some(_) => displacement.clone(),
            None => displacement.magnitude(),
        };
        let symbol = sym(action.unheld).at(bar.stations.name(station));
        sheet.calc(symbol, toward, action.displacement_unit.clone());
        sheet.compare(&stop.gap);
    }
}

/// Sets the contact of each stop; `None` if the conditions do not determine them.
pub fn find_contacts(
    sheet: &mut Sheet,
    released: &Released,
    loading: &Loading,
    system: &System,
    stops: &mut [Stop],
) -> Option<()> {
    let mut trial = try_contacts(released, loading, system, stops)?;
    explain(sheet, released.bar, stops, &trial);
    for _ in 0..=20 * stops.len() {
        let moved = |place: usize| trial.displacements[place].value();
        let past: Vec<f64> = (0..stops.len()).map(|place| stops[place].overshoot(moved(place))).collect();
        let deepest = greatest(past.iter().copied());
        if let Some(pulling) = stops.iter_mut().find(|stop| stop.pulls(&trial.found)) {
            pulling.contact = None;
        } else if past.get(deepest).is_some_and(|past| *past > ROUND_OFF) {
            stops[deepest].contact = Some(moved(deepest).signum());
        } else {
            stops.iter_mut().zip(past).for_each(|(stop, past)| stop.is_reached = past >= -ROUND_OFF);
            return Some(());
        }
        trial = try_contacts(released, loading, system, stops)?;
    }
    None
}
