//! The loads of a bar whose displacement is known at every station.

use super::compatibility::shown;
use super::{Bar, Elastic, Loading};
use crate::calc::{Expr, Unit, sym};
use crate::solution::Sheet;
use crate::statics::solve_equations;
use crate::text::t;

/// The displacement of every station, if the task gives the whole diagram.
pub fn whole(bar: &Bar) -> Option<Vec<Expr>> {
    let is_plain = bar.clamps.len() == 1
        && bar.known.len() == bar.portions.len()
        && bar.known.len() > 1
        && bar.portions.iter().all(|portion| portion.spread.is_none() && portion.heat.is_none());
    let unit = &bar.action.displacement_unit;
    let at_station = |station: usize| {
        if station == bar.origin() {
            return Some(Expr::named(
                sym(bar.action.displacement).at(bar.stations.name(station)),
                0.0,
                unit.clone(),
            ));
        }
        let known = bar.known.iter().find(|known| known.station == station && known.from.is_none())?;
        Some(bar.named_known(known).shown_in(unit.clone()))
    };
    is_plain.then(|| (0..=bar.portions.len()).map(at_station).collect())?
}

/// Each portion's internal force from the slope of the diagram, then the loads from its jumps.
pub fn solve(
    sheet: &mut Sheet,
    bar: &Bar,
    loading: &mut Loading,
    elastic: &Elastic,
    displacements: &[Expr],
    unknowns: &[Expr],
) -> Option<Vec<Expr>> {
    let count = bar.portions.len();
    let formula = |portion: usize| {
        &elastic.rigidities[portion] * (&displacements[portion + 1] - &displacements[portion])
            / bar.stations.l(portion)
    };
    let largest = (0..count).map(|portion| formula(portion).value().abs()).fold(0.0, f64::max);
    loading.unit = Unit::customary(bar.action.dim, largest);
    sheet.say(t!("diagram-torques"));
    let forces = sheet
        .series(sym(bar.action.internal), loading.unit.clone(), 1..=count, |portion, _| formula(portion));
    sheet.say(t!("diagram-jumps"));
    let jump = |station: usize| {
        let own = loading.applied.iter().filter(|load| load.station == station);
        let loads: Expr = own.map(|load| bar.action.inward(&load.term)).sum();
        let right = forces.get(station).cloned().unwrap_or_else(Expr::nothing);
        let left = forces[..station].last().cloned().unwrap_or_else(Expr::nothing);
        loads - right + left
    };
    let equations: Vec<_> = (0..=count).filter(|station| *station != bar.origin()).map(jump).collect();
    let unknowns: Vec<_> = unknowns.iter().map(|unknown| shown(unknown, loading)).collect();
    solve_equations(sheet, &equations, &unknowns)
}
