//! The twist a length θ and the angle of twist φ.

use super::EPURES;
use super::bar::Bar;
use super::properties::Properties;
use super::torques::Torques;
use crate::calc::unit::{DEG, DEG_PER_M, RAD, RAD_PER_M};
use crate::calc::{Expr, greatest, sym};
use crate::drawing::{Epure, Stack};
use crate::sizing::{Checks, Condition, Limits};
use crate::solution::Sheet;
use crate::text::{Text, t};

pub struct Twist {
    /// θ where it is greatest, as a formula.
    pub rate: Expr,
    /// The greatest turn of one section against another, as a formula.
    pub range: Expr,
    rates: Epure,
    angles: Epure,
}

/// The least and the greatest value of an angle that grows by `gain` along each portion.
pub fn extremes(torques: &Torques, gain: impl Fn(usize, f64) -> f64) -> [(usize, f64, f64); 2] {
    let (mut reached, mut all) = (0.0, vec![(0, 0.0, 0.0)]);
    for portion in 0..torques.start.len() {
        all.extend(
            torques.zeros(portion).into_iter().map(|share| (portion, share, reached + gain(portion, share))),
        );
        reached += gain(portion, 1.0);
        all.push((portion + 1, 0.0, reached));
    }
    [-1.0, 1.0].map(|sign| all[greatest(all.iter().map(|point| sign * point.2))])
}

/// States the signs of torques and angles, before the first angle of a problem.
pub fn explain_signs(sheet: &mut Sheet) {
    if sheet.is_first("twist signs") {
        sheet.say(t!("torsion-signs"));
    }
}

impl Twist {
    pub fn work_out(sheet: &mut Sheet, bar: &Bar, torques: &Torques, properties: &Properties) -> Twist {
        let (count, origin) = (bar.portions.len(), bar.origin());
        let rigidity = |portion: usize| &properties.of(portion).rigidity;
        sheet.step(t!("twist-step"));
        sheet.say(t!("twist-rates", spread = torques.spreads.iter().any(Option::is_some)));
        let rates = sheet.series(sym("θ"), RAD_PER_M, 1..=count, |portion, _| {
            torques.start[portion].or_nothing() / rigidity(portion)
        });
        let spread: Vec<_> = (0..count).filter(|portion| torques.spreads[*portion].is_some()).collect();
        if !spread.is_empty() {
            sheet.say(t!("twist-rates-ends"));
            let indices: Vec<_> = spread.iter().map(|portion| format!("{}′", portion + 1)).collect();
            sheet.series(sym("θ"), RAD_PER_M, &indices, |place, _| {
                let (portion, index) = (spread[place], &indices[place]);
                Expr::named(sym("@torque").at(index), torques.at(portion, 1.0), torques.max.unit())
                    .or_nothing()
                    / rigidity(portion)
            });
        }
        let gain = |portion: usize| {
            let length = bar.stations.l(portion);
            let curve = match &torques.spreads[portion] {
                Some([start, end]) if start.value() == end.value() => {
                    start * length.squared() / (2.0 * rigidity(portion))
                }
                Some([start, end]) if end.is_nothing() => {
                    start * length.squared() / (3.0 * rigidity(portion))
                }
                Some([start, end]) => (2.0 * start + end) * length.squared() / (6.0 * rigidity(portion)),
                None => Expr::nothing(),
            };
            rates[portion].or_nothing() * length + curve
        };
        explain_signs(sheet);
        if !spread.is_empty() {
            sheet.say(t!("twist-spread", torque = sym("@torque"), polar = sym("@polar")));
        }
        sheet.say(t!("torsion-displacements-how", origin = origin, fixed = bar.base().is_some()));
        let order: Vec<usize> = (origin..=count).chain((0..origin).rev()).collect();
        let found = sheet.series(sym("φ"), RAD, &order, |place, before| match order[place] {
            station if station == origin => Expr::nothing(),
            station if station > origin => before[place - 1].or_nothing() + gain(station - 1),
            station => {
                before[if station + 1 == origin { 0 } else { place - 1 }].or_nothing()
                    + gain(station).opposite()
            }
        });
        let angles: Vec<Expr> =
            found[count + 1 - origin..].iter().rev().chain(&found[..=count - origin]).cloned().collect();
        sheet.answer_list("twist", sym("φ"), RAD, &angles);
        confirm(sheet, bar, &angles);
        let gained = |portion: usize, share: f64| torques.area(portion, share) / rigidity(portion).value();
        let [least, most] = extremes(torques, gained).map(|(station, share, _)| match share {
            0.0 => angles[station].clone(),
            _ => {
                sheet.say(t!("twist-extremum", portion = station + 1));
                let x =
                    sheet.calc(sym("x_0"), torques.zero_formula(station, share), bar.stations.unit.clone());
                let gain = torques.area_formula(station, &x) / rigidity(station);
                sheet.calc(sym("@twist-extremum").at(station + 1), angles[station].or_nothing() + gain, RAD)
            }
        });
        sheet.say(t!("twist-figure", figure = EPURES));
        let worst = torques.worst(0..count, |portion| rigidity(portion).value());
        let peaks = (0..count)
            .flat_map(|portion| torques.zeros(portion).into_iter().map(move |share| (portion, share)));
        let angle = |portion: usize, share: f64| {
            if share == 1.0 {
                angles[portion + 1].value()
            } else {
                angles[portion].value() + gained(portion, share)
            }
        };
        Twist {
            rate: torques.size(worst) / rigidity(worst),
            range: most - least,
            rates: torques
                .scaled_epure(sym("θ"), RAD_PER_M, |portion| 1.0 / rigidity(portion).value())
                .styled(),
            angles: Epure::new(sym("φ"), RAD, count, angle)
                .with_peaks(
                    peaks
                        .map(|(portion, share)| (bar.stations.within(portion, share), angle(portion, share))),
                )
                .styled(),
        }
    }

    pub fn epures(&self, stack: Stack) -> Stack {
        stack.epure(self.rates.clone()).epure(self.angles.clone())
    }

    /// The greatest θ and turn, against their limits.
    pub fn check(&self, sheet: &mut Sheet, limits: &Limits, checks: &mut Checks) {
        let rate = check_rate(sheet, self.rate.clone(), limits, checks);
        sheet.answer("twist_rate_max", &rate);
        if limits.twist.is_some() {
            check_range(sheet, self.range.clone(), limits, checks);
        }
    }

    pub fn finding(&self) -> Text {
        t!(
            "twist-finding",
            rate = self.rate.called(sym("θ_max"), DEG_PER_M),
            range = self.range.called(sym("Δφ"), DEG)
        )
    }
}

pub fn check_rate(sheet: &mut Sheet, formula: Expr, limits: &Limits, checks: &mut Checks) -> Expr {
    sheet.say(checks.about(t!("twist-rate-max")));
    let rate = sheet.calc(sym("θ_max"), formula, RAD_PER_M);
    sheet.also_in(limits.twist_rate.as_ref().map_or(DEG_PER_M, Expr::unit));
    checks.last_line(sheet, Condition::TwistRate, &rate, limits.twist_rate.as_ref());
    rate
}

pub fn check_range(sheet: &mut Sheet, formula: Expr, limits: &Limits, checks: &mut Checks) {
    sheet.say(checks.about(t!("twist-range")));
    let range = sheet.calc(sym("Δφ"), formula, RAD);
    sheet.also_in(limits.twist.as_ref().map_or(DEG, Expr::unit));
    checks.last_line(sheet, Condition::Twist, &range, limits.twist.as_ref());
}

/// The twists that the solution set out from have come back: that checks it.
fn confirm(sheet: &mut Sheet, bar: &Bar, angles: &[Expr]) {
    let held =
        bar.clamps.iter().map(|clamp| clamp.support.station).filter(|station| *station != bar.origin());
    let held = held.map(|station| Text::from(&angles[station]));
    let known = bar.twists.iter().map(|twist| match twist.from {
        Some(from) => Text::equal([
            Text::formula(&(&angles[twist.station] - &angles[from])),
            Text::Amount((&angles[twist.station] - &angles[from]).value(), RAD),
        ]),
        None => (&angles[twist.station]).into(),
    });
    if bar.is_indeterminate() {
        sheet.say(t!("twist-confirmed", angles = Text::clauses(held.chain(known))));
    }
}
