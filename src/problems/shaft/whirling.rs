//! The critical speeds of discs on a weightless shaft.

use std::collections::BTreeMap;

use super::input::Shaft;
use super::mount::Mount;
use crate::bending::{Structure, UnitLoad, UnitState};
use crate::calc::unit::{KG, M, M_PER_N, ONE, RAD_PER_S, RPM};
use crate::calc::{Dim, Expr, Unit, greatest, sym};
use crate::drawing::{ABOVE, Canvas, Plot, Stack, at};
use crate::input::Outcome;
use crate::mechanics::numerics::{eigenvalues, steps};
use crate::shafting::angular_speed;
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const STATES: Anchor = Anchor("discs", 0);
const RESONANCE: Anchor = Anchor("resonance", 0);
const MOST_DISCS: usize = 8;
const MOST_WORKED: usize = 3;
/// The shares of a critical speed between which a shaft must not run.
const BAND_START: f64 = 0.7;
const BAND_END: f64 = 1.3;

/// The working speed over the nearest critical one.
pub struct Resonance(pub Expr);

impl Resonance {
    /// Over 1 if the shaft runs clear of the band.
    pub fn margin(&self) -> f64 {
        (BAND_START / self.0.value()).max(self.0.value() / BAND_END)
    }

    pub fn is_clear(&self) -> bool {
        self.0.value() <= BAND_START || self.0.value() >= BAND_END
    }
}

/// The masses that can move, from left to right, and how the shaft yields under them.
struct Discs {
    masses: Vec<Expr>,
    /// δ_ij for j ≥ i: the deflection at disc i under a unit force at disc j.
    flexibilities: BTreeMap<(usize, usize), Expr>,
}

/// The mass at each station that is not on a bearing.
fn masses(sheet: &mut Sheet, mounts: &[Mount], structure: &Structure) -> Outcome<BTreeMap<usize, Expr>> {
    let mut sums: BTreeMap<usize, Expr> = BTreeMap::new();
    for mount in mounts.iter().filter(|mount| structure.prop_at(mount.station).is_none()) {
        let Some(body) = mount.named_body() else { continue };
        let sum = sums.entry(mount.station).or_insert_with(Expr::nothing);
        *sum = &*sum + if body.fits(Dim::MASS) { body } else { body / Expr::gravity() };
    }
    if sums.is_empty() || sums.len() > MOST_DISCS {
        return Err(sheet.error("critical_speed", t!("whirling-discs", limit = MOST_DISCS)));
    }
    let stations = Text::list(sums.keys().map(|station| structure.stations.label(*station)));
    sheet.say(t!("whirling-masses", count = sums.len(), stations = stations));
    let formulas: Vec<&Expr> = sums.values().collect();
    let masses = sheet.series(sym("m_д"), KG, 1..=formulas.len(), |place, _| formulas[place].clone());
    Ok(sums.into_keys().zip(masses).collect())
}

fn draw_states(sheet: &mut Sheet, structure: &Structure, states: &[UnitState]) {
    let plain = structure.clone();
    let stack = Stack::new(structure.stations.ruler(), t!("part-scheme"), move |canvas, ruler| {
        plain.draw(canvas, ruler, &Default::default(), None)
    });
    let stack =
        states.iter().zip(1..).fold(stack, |stack, (state, number)| state.draw(stack, structure, number));
    sheet.say(t!("whirling-flexibility", figure = STATES));
    sheet.stack(STATES, t!("whirling-figure-states", count = states.len()), stack);
}

impl Discs {
    fn work_out(
        sheet: &mut Sheet,
        mounts: &[Mount],
        structure: &Structure,
        rigidities: &[Expr],
    ) -> Outcome<Discs> {
        let masses = masses(sheet, mounts, structure)?;
        let states = masses.keys().map(|station| UnitState::new(sheet, structure, *station, UnitLoad::Force));
        let states = states.collect::<Outcome<Vec<_>>>()?;
        draw_states(sheet, structure, &states);
        UnitState::explain(sheet, &states[0].solved);
        let mut flexibilities = BTreeMap::new();
        for (first, state) in states.iter().enumerate() {
            for (second, other) in states.iter().enumerate().skip(first) {
                let flexibility = sheet.printed_if(flexibilities.len() < MOST_WORKED, |sheet| {
                    sheet.say(t!(
                        "whirling-pair",
                        first = first + 1,
                        second = second + 1,
                        same = first == second
                    ));
                    sheet.anew();
                    let unit = |dim| if dim == Dim::MOMENT { M } else { Unit::si(dim) };
                    let products = state.products(sheet, &other.solved, &unit).into_iter();
                    let formula = products.map(|(portion, product)| product / &rigidities[portion]).sum();
                    sheet.calc(sym("δ").at(format!("{}{}", first + 1, second + 1)), formula, M_PER_N)
                });
                flexibilities.insert((first, second), flexibility);
            }
        }
        if flexibilities.len() > MOST_WORKED {
            sheet.say(t!("whirling-rest", values = Text::clauses(flexibilities.values().skip(MOST_WORKED))));
        }
        Ok(Discs { masses: masses.into_values().collect(), flexibilities })
    }

    fn flexibility(&self, i: usize, j: usize) -> &Expr {
        &self.flexibilities[&(i.min(j), i.max(j))]
    }

    /// The deflection at disc i for a unit acceleration of disc j.
    fn term(&self, i: usize, j: usize) -> Expr {
        &self.masses[j] * self.flexibility(i, j)
    }

    /// The shape of the lowest mode, whose largest ordinate is 1: the inertia forces of one shape give the
    /// next, and the shapes settle on it.
    fn lowest_mode(&self) -> Vec<f64> {
        let count = self.masses.len();
        let mut shape: Vec<f64> = (0..count).map(|disc| 1.0 + 0.3 * disc as f64).collect();
        for _ in 0..2000 {
            let deflection = |i: usize| {
                (0..count).map(|j| self.masses[j].value() * self.flexibility(i, j).value() * shape[j]).sum()
            };
            let next: Vec<f64> = (0..count).map(deflection).collect();
            let top = next[greatest(next.iter().map(|value| value.abs()))];
            shape = next.iter().map(|value| value / top).collect();
        }
        shape
    }

    /// The square of the lowest critical speed.
    fn lowest_square(&self, sheet: &mut Sheet) -> Expr {
        match &self.masses[..] {
            [_] => 1.0 / self.term(0, 0),
            [first, second] => {
                let coupling = 4.0 * first * second * self.flexibility(0, 1).squared();
                let root = ((self.term(0, 0) - self.term(1, 1)).squared() + coupling).sqrt();
                2.0 / (self.term(0, 0) + self.term(1, 1) + root)
            }
            _ => {
                let named = |(value, number): (f64, usize)| {
                    Expr::named(sym("y").at(number), (value * 1e9).round() / 1e9, ONE)
                };
                let shape: Vec<Expr> = self.lowest_mode().into_iter().zip(1..).map(named).collect();
                let top = greatest(shape.iter().map(|ordinate| ordinate.value().abs()));
                sheet.say(t!("whirling-shape", shape = Text::clauses(&shape), number = top + 1));
                1.0 / shape
                    .iter()
                    .enumerate()
                    .map(|(j, ordinate)| self.term(top, j) * ordinate.or_nothing())
                    .sum::<Expr>()
            }
        }
    }

    /// The lowest critical speed by a formula, and then the others.
    fn speeds(&self, sheet: &mut Sheet) -> Vec<Expr> {
        let count = self.masses.len();
        sheet.say(t!("whirling-equation", count = count));
        let formula = self.lowest_square(sheet).sqrt();
        let lowest = sheet.calc(sym("ω_кр"), formula, RAD_PER_S);
        sheet.also_in(RPM);
        let entry = |i: usize, j: usize| {
            (self.masses[i].value() * self.masses[j].value()).sqrt() * self.flexibility(i, j).value()
        };
        let speeds = eigenvalues(count, entry)
            .into_iter()
            .map(|root| root.powf(-0.5))
            .filter(|speed| speed.is_finite());
        let higher: Vec<Expr> = speeds
            .zip(1..)
            .skip(1)
            .map(|(speed, number)| Expr::named(sym("ω_кр").at(number), speed, RAD_PER_S))
            .collect();
        if !higher.is_empty() {
            sheet.say(t!("whirling-higher", count = higher.len(), speeds = Text::clauses(&higher)));
        }
        [vec![lowest], higher].concat()
    }
}

/// Gives the conclusion's sentence and, if the working speed is known, how near it is to resonance.
pub fn check(
    sheet: &mut Sheet,
    shaft: &Shaft,
    mounts: &[Mount],
    structure: &Structure,
    rigidities: &[Expr],
) -> Outcome<(Text, Option<Resonance>)> {
    sheet.step(t!("whirling-step"));
    let speeds = Discs::work_out(sheet, mounts, structure, rigidities)?.speeds(sheet);
    sheet.answer("critical_speed", &speeds[0]);
    let mut nearest = &speeds[0];
    let resonance = shaft.posed.rotor.speed.as_ref().map(|speed| {
        let working = if shaft.posed.has_powers() {
            speed.called(sym("ω"), RAD_PER_S)
        } else {
            angular_speed(sheet, speed)
        };
        nearest =
            &speeds[greatest(speeds.iter().map(|speed| -(working.value() / speed.value() - 1.0).abs()))];
        sheet.say(t!("whirling-ratio", several = speeds.len() > 1));
        let resonance = Resonance(sheet.calc(sym("η"), working / nearest, ONE));
        let state = match sheet.verdict(resonance.is_clear()) {
            false => "inside",
            true if resonance.0.value() < 1.0 => "below",
            true => "above",
        };
        sheet.say(t!("whirling-verdict", state = Text::Choice(state)));
        resonance
    });
    sheet.say(t!("whirling-band", figure = RESONANCE));
    let critical = nearest.value();
    let ratio = resonance.as_ref().map(|resonance| resonance.0.value());
    sheet.drawing(RESONANCE, t!("whirling-figure"), move |canvas| draw(canvas, critical, ratio));
    Ok((t!("whirling-finding", speed = &speeds[0]), resonance))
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
    let rising: Vec<_> = steps(0.0, (TOP / (TOP + 1.0)).sqrt(), 80).map(point).collect();
    let start = (TOP / (TOP - 1.0)).sqrt();
    // The falling branch has its points closer together where it is steep.
    let falling: Vec<_> =
        steps(0.0, 1.0, 80).map(|share| point(start + (end - start) * share * share)).collect();
    plot.curve(canvas, &rising);
    plot.curve(canvas, &falling);
    for share in [BAND_START, 1.0, BAND_END] {
        let [foot, top] = [0.0, TOP].map(|height| plot.point(at(share * critical, height)));
        if share == 1.0 {
            canvas.centre_line(foot, top);
        } else {
            canvas.dashed(&[foot, top]);
        }
        canvas.label(Text::formula(&(share * Expr::letter("ω_кр", ONE))), top, ABOVE);
    }
    if let Some(ratio) = ratio {
        plot.mark(canvas, point(ratio), t!("whirling-point"));
    }
}
