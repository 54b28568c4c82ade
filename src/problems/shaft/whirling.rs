//! The critical speeds of discs on a weightless shaft.

use std::collections::BTreeMap;

use super::conclusion::Findings;
use super::input::Mount;
use crate::bending::{Structure, UnitLoad, UnitState};
use crate::calc::unit::{KG, M, M_PER_N, ONE, RAD_PER_S, RPM};
use crate::calc::{Dim, Expr, Unit, greatest, sym};
use crate::drawing::{ABOVE, Canvas, Plot, at};
use crate::input::Outcome;
use crate::mechanics::numerics::{eigenvalues, steps};
use crate::problems::torsion::bar::Bar;
use crate::problems::torsion::loading::angular_speed;
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const STATES: Anchor = Anchor("discs", 0);
const RESONANCE: Anchor = Anchor("resonance", 0);
const MOST_DISCS: usize = 8;
/// The shares of a critical speed between which a shaft must not run.
pub const BAND: [f64; 2] = [0.7, 1.3];

/// The mass at each station that can move, numbered from 1.
fn masses(sheet: &mut Sheet, mounts: &[Mount], structure: &Structure) -> Outcome<(Vec<usize>, Vec<Expr>)> {
    let mut sums: BTreeMap<usize, Vec<Expr>> = BTreeMap::new();
    for mount in
        mounts.iter().filter(|mount| structure.props.iter().all(|prop| prop.support.station != mount.station))
    {
        let mass =
            mount.named_body().map(|body| if body.fits(Dim::MASS) { body } else { body / Expr::gravity() });
        mass.into_iter().for_each(|mass| sums.entry(mount.station).or_default().push(mass));
    }
    if sums.is_empty() || sums.len() > MOST_DISCS {
        return Err(sheet.error("critical_speed", t!("whirling-discs", limit = MOST_DISCS)));
    }
    sheet.say(t!("whirling-masses", count = sums.len(), stations = Text::list(sums.keys().copied())));
    let formulas: Vec<Expr> = sums.values().map(|parts| parts.iter().cloned().sum()).collect();
    Ok((
        sums.into_keys().collect(),
        sheet.series(sym("m_д"), KG, 1..=formulas.len(), |place, _| formulas[place].clone()),
    ))
}

/// δ_ij for j ≥ i: the deflection at disc i under a unit force at disc j.
fn flexibilities(
    sheet: &mut Sheet,
    structure: &Structure,
    stations: &[usize],
    rigidities: &[Expr],
) -> Outcome<BTreeMap<(usize, usize), Expr>> {
    let states = stations
        .iter()
        .map(|station| UnitState::new(sheet, structure, *station, UnitLoad::Force))
        .collect::<Outcome<Vec<_>>>()?;
    let plain = structure.clone();
    let stack =
        crate::drawing::Stack::new(structure.stations.ruler(), t!("part-scheme"), move |canvas, ruler| {
            plain.draw(canvas, ruler, &Default::default(), None)
        });
    sheet.say(t!("whirling-flexibility", figure = STATES));
    sheet.stack(
        STATES,
        t!("whirling-figure-states", count = states.len()),
        states.iter().zip(1..).fold(stack, |stack, (state, number)| state.draw(stack, structure, number)),
    );
    UnitState::explain(sheet, &states[0].solved);
    let (mut all, mut scratch) = (BTreeMap::new(), sheet.scratch());
    for (first, second) in
        (0..states.len()).flat_map(|first| (first..states.len()).map(move |second| (first, second)))
    {
        let page = if all.len() < 3 { &mut *sheet } else { &mut scratch };
        page.say(t!("whirling-pair", first = first + 1, second = second + 1, same = first == second));
        let products = states[first].products(page, &states[second].solved, &|dim| {
            if dim == Dim::MOMENT { M } else { Unit::si(dim) }
        });
        let formula = products.into_iter().map(|(portion, product)| product / &rigidities[portion]).sum();
        all.insert(
            (first, second),
            page.calc(sym("δ").at(format!("{}{}", first + 1, second + 1)), formula, M_PER_N),
        );
    }
    if all.len() > 3 {
        sheet.say(t!("whirling-rest", values = Text::clauses(all.values().skip(3))));
    }
    Ok(all)
}

/// The lowest critical speed as a formula, and the others as values.
fn speeds(sheet: &mut Sheet, masses: &[Expr], flexibility: &dyn Fn(usize, usize) -> Expr) -> Vec<Expr> {
    let count = masses.len();
    let term = |i: usize, j: usize| &masses[j] * flexibility(i, j);
    sheet.say(t!("whirling-equation", count = count));
    let formula = match count {
        1 => 1.0 / term(0, 0),
        2 => {
            2.0 / (term(0, 0)
                + term(1, 1)
                + ((term(0, 0) - term(1, 1)).squared()
                    + 4.0 * &masses[0] * &masses[1] * flexibility(0, 1).squared())
                .sqrt())
        }
        _ => {
            // Inertia forces of one shape give the next; the shapes settle on the lowest mode.
            let mut shape: Vec<f64> = (0..count).map(|disc| 1.0 + 0.3 * disc as f64).collect();
            for _ in 0..2000 {
                let next: Vec<f64> = (0..count)
                    .map(|i| {
                        (0..count).map(|j| masses[j].value() * flexibility(i, j).value() * shape[j]).sum()
                    })
                    .collect();
                let top = next[greatest(next.iter().map(|value| value.abs()))];
                shape = next.iter().map(|value| value / top).collect();
            }
            let top = greatest(shape.iter().map(|value| value.abs()));
            let shape: Vec<_> = shape
                .iter()
                .zip(1..)
                .map(|(value, number)| Expr::named(sym("y").at(number), (value * 1e9).round() / 1e9, ONE))
                .collect();
            sheet.say(t!("whirling-shape", shape = Text::clauses(&shape), number = top + 1));
            1.0 / (0..count).map(|j| term(top, j) * shape[j].or_nothing()).sum::<Expr>()
        }
    };
    let lowest = sheet.calc(sym("ω_кр"), formula.sqrt(), RAD_PER_S);
    sheet.also_in(RPM);
    let mut all: Vec<f64> =
        eigenvalues(count, |i, j| (masses[i].value() * masses[j].value()).sqrt() * flexibility(i, j).value())
            .iter()
            .map(|root| root.powf(-0.5))
            .filter(|speed| speed.is_finite())
            .collect();
    all.sort_by(f64::total_cmp);
    let higher: Vec<_> = all
        .iter()
        .zip(1..)
        .skip(1)
        .map(|(speed, number)| Expr::named(sym("ω_кр").at(number), *speed, RAD_PER_S))
        .collect();
    if !higher.is_empty() {
        sheet.say(t!("whirling-higher", count = higher.len(), speeds = Text::clauses(&higher)));
    }
    [vec![lowest], higher].concat()
}

pub fn check(
    sheet: &mut Sheet,
    bar: &Bar,
    mounts: &[Mount],
    structure: &Structure,
    rigidities: &[Expr],
    findings: &mut Findings,
) -> Outcome {
    sheet.step(t!("whirling-step"));
    let (stations, masses) = masses(sheet, mounts, structure)?;
    let all = flexibilities(sheet, structure, &stations, rigidities)?;
    let speeds = speeds(sheet, &masses, &|i, j| all[&(i.min(j), i.max(j))].clone());
    sheet.answer("critical_speed", &speeds[0]);
    findings.sentences.push(t!("whirling-finding", speed = &speeds[0]));
    let (mut ratio, mut nearest) = (None, &speeds[0]);
    if let Some(speed) = &bar.speed {
        let working = if bar.drives.iter().any(|drive| drive.is_power()) {
            speed.called(sym("ω"), RAD_PER_S)
        } else {
            angular_speed(sheet, speed)
        };
        nearest =
            &speeds[greatest(speeds.iter().map(|speed| -(working.value() / speed.value() - 1.0).abs()))];
        sheet.say(t!("whirling-ratio", figure = RESONANCE, several = speeds.len() > 1));
        let value = sheet.calc(sym("η"), working / nearest, ONE);
        let is_clear = sheet.verdict(value.value() <= BAND[0] || value.value() >= BAND[1]);
        sheet.say(t!(
            "whirling-verdict",
            state = Text::Choice(if !is_clear {
                "inside"
            } else if value.value() < 1.0 {
                "below"
            } else {
                "above"
            })
        ));
        ratio = Some(value.value());
        findings.resonance = Some((value, is_clear));
    } else {
        sheet.say(t!("whirling-band", figure = RESONANCE));
    }
    let critical = nearest.value();
    sheet.drawing(RESONANCE, t!("whirling-figure"), move |canvas| draw(canvas, critical, ratio));
    Ok(())
}

/// The deflection over the eccentricity against the speed, near one critical speed.
fn draw(canvas: &mut Canvas, critical: f64, ratio: Option<f64>) {
    const TOP: f64 = 5.0;
    let point = |ratio: f64| at(ratio * critical, (ratio * ratio / (1.0 - ratio * ratio).abs()).min(TOP));
    let end = ratio.map_or(2.0, |ratio| (1.1 * ratio).max(2.0));
    let plot = Plot::new(
        canvas,
        at(125.0, 55.0),
        [(sym("ω"), RAD_PER_S), (sym("f/e"), ONE)],
        &[at(end * critical, TOP)],
    );
    for (from, to) in [(0.0, (TOP / (TOP + 1.0)).sqrt()), ((TOP / (TOP - 1.0)).sqrt(), end)] {
        plot.curve(
            canvas,
            &steps(0.0, 1.0, 80)
                .map(|share| point(from + (to - from) * share * if from > 0.0 { share } else { 1.0 }))
                .collect::<Vec<_>>(),
        );
    }
    for (share, name) in [
        (BAND[0], 0.7 * Expr::letter("ω_кр", ONE)),
        (1.0, Expr::letter("ω_кр", ONE)),
        (BAND[1], 1.3 * Expr::letter("ω_кр", ONE)),
    ] {
        let [foot, top] = [0.0, TOP].map(|height| plot.point(at(share * critical, height)));
        if share == 1.0 {
            canvas.centre_line(foot, top)
        } else {
            canvas.dashed(&[foot, top])
        }
        canvas.label(Text::formula(&name), top, ABOVE);
    }
    if let Some(ratio) = ratio {
        plot.mark(canvas, point(ratio), t!("whirling-point"));
    }
}
