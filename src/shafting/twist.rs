//! The twist a length θ and the angle of twist φ.

use super::{Epures, Twisted};
use crate::calc::unit::{DEG, DEG_PER_M, RAD, RAD_PER_M};
use crate::calc::{Expr, sym};
use crate::drawing::Stack;
use crate::sizing::{Checks, Condition, Limits};
use crate::solution::Sheet;
use crate::straight_bar::{Displacements, Elastic};
use crate::text::{Text, t};

pub struct Twist {
    /// θ where it is greatest, as a formula.
    pub(super) rate: Expr,
    /// The greatest turn of one section against another, as a formula.
    pub(super) range: Expr,
    /// What the conclusion is to say beyond the checks.
    pub findings: Vec<Text>,
}

impl Twisted<'_> {
    /// The angles with their epures under `scheme`, and their limits; printed if they are wanted.
    pub fn twist(&self, sheet: &mut Sheet, scheme: Stack, epures: &mut Epures, checks: &mut Checks) -> Twist {
        if self.shown.twist {
            return self.write_twist(sheet, scheme, epures, checks);
        }
        let twist =
            sheet.printed_if(false, |sheet| self.write_twist(sheet, scheme, &mut Epures::default(), checks));
        Twist { findings: Vec::new(), ..twist }
    }

    fn write_twist(
        &self,
        sheet: &mut Sheet,
        scheme: Stack,
        epures: &mut Epures,
        checks: &mut Checks,
    ) -> Twist {
        let Twisted { bar, torques, limits, shown, .. } = *self;
        let elastic = self.properties.elastic();
        let rigidity = |portion: usize| elastic.rigidities[portion].value();
        sheet.step(t!("twist-step"));
        let rates = shown.twist_rate.then(|| self.rates(sheet, &elastic));
        bar.action.explain_signs(sheet);
        if torques.has_spreads() {
            sheet.say(t!("twist-spread", torque = sym("@torque"), polar = sym("@polar")));
        }
        let angles = Displacements::work_out(sheet, bar, torques, &elastic, |portion| {
            let Some(rates) = &rates else { return elastic.deformation(torques, portion) };
            let law = &torques.laws[portion];
            rates[portion].or_nothing() * &law.length + law.spread_deformation(&elastic.rigidities[portion])
        });
        sheet.answer_list("twist", sym("φ"), RAD, &angles.at_stations);
        let of_rates =
            rates.map(|_| torques.scaled_epure(sym("θ"), RAD_PER_M, |portion| 1.0 / rigidity(portion)));
        let new = of_rates.into_iter().chain([angles.epure.clone()]).map(|epure| epure.styled()).collect();
        if shown.all_epures {
            epures.draw_all(sheet, None, t!("figure-all-epures", axle = false), scheme, new);
        } else {
            epures.draw(sheet, None, t!("twist-step"), scheme, new);
        }
        let worst = torques.worst(0..bar.portions.len(), rigidity);
        let rate = torques.size(worst) / &elastic.rigidities[worst];
        let mut twist = Twist { rate, range: angles.range(), findings: Vec::new() };
        twist.check(sheet, limits, checks);
        twist
    }

    /// θ at the start of each portion; at the end of one with a spread torque it is only written.
    fn rates(&self, sheet: &mut Sheet, elastic: &Elastic) -> Vec<Expr> {
        let laws = &self.torques.laws;
        sheet.say(t!("twist-rates", spread = self.torques.has_spreads()));
        let rates =
            sheet.series_under(t!("column-portion"), sym("θ"), RAD_PER_M, 1..=laws.len(), |portion, _| {
                laws[portion].start.or_nothing() / &elastic.rigidities[portion]
            });
        let spread: Vec<usize> = (0..laws.len()).filter(|portion| laws[*portion].slopes.is_some()).collect();
        if !spread.is_empty() {
            sheet.say(t!("twist-rates-ends"));
        }
        sheet.series(
            sym("θ"),
            RAD_PER_M,
            spread.iter().map(|portion| format!("{}′", portion + 1)),
            |place, _| laws[spread[place]].end.or_nothing() / &elastic.rigidities[spread[place]],
        );
        rates
    }
}

impl Twist {
    /// The greatest θ, and the greatest turn if it is bounded or if nothing is.
    fn check(&mut self, sheet: &mut Sheet, limits: &Limits, checks: &mut Checks) {
        let rate = check_rate(sheet, "", self.rate.clone(), limits, checks);
        sheet.answer("twist_rate_max", &rate);
        if limits.twist_rate.is_none() {
            self.findings.push(t!("twist-rate-finding", rate = rate.shown_in(DEG_PER_M)));
        }
        let is_free = limits.data().is_empty();
        if is_free || limits.twist.is_some() {
            let range = check_range(sheet, "", self.range.clone(), limits, checks);
            self.findings.extend(is_free.then(|| t!("twist-range-finding", range = range.shown_in(DEG))));
        }
    }
}

pub(super) fn check_rate(
    sheet: &mut Sheet,
    index: &str,
    formula: Expr,
    limits: &Limits,
    checks: &mut Checks,
) -> Expr {
    sheet.say(checks.about(t!("twist-rate-max")));
    let rate = sheet.calc(sym("θ_max").at(index), formula, RAD_PER_M);
    sheet.also_in(limits.twist_rate.as_ref().map_or(DEG_PER_M, Expr::unit));
    checks.last_line(sheet, Condition::TwistRate, &rate, limits.twist_rate.as_ref());
    rate
}

pub(super) fn check_range(
    sheet: &mut Sheet,
    index: &str,
    formula: Expr,
    limits: &Limits,
    checks: &mut Checks,
) -> Expr {
    sheet.say(checks.about(t!("twist-range")));
    let range = sheet.calc(sym("Δφ").at(index), formula, RAD);
    sheet.also_in(limits.twist.as_ref().map_or(DEG, Expr::unit));
    checks.last_line(sheet, Condition::Twist, &range, limits.twist.as_ref());
    range
}
