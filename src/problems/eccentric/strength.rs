//! The greatest stresses, and the force or the size at which they reach their limits.

use super::field::Stresses;
use crate::calc::unit::{CM, CM2, KN, MM, MPA, ONE};
use crate::calc::{Expr, Symbol, greatest, sym};
use crate::input::Outcome;
use crate::sizing::{Checks, Condition, Limits, Rounding};
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

/// The greatest stress of one sign.
struct Peak {
    is_tensile: bool,
    /// Its size over the mean stress.
    ratio: Expr,
    /// Where it acts, unless that is everywhere.
    point: Option<&'static str>,
}

pub struct Checked {
    pub checks: Checks,
    /// The stress at the centroid; tension is positive.
    pub mean: f64,
    pub findings: Vec<Text>,
}

impl Peak {
    fn limit<'a>(&self, limits: &'a Limits) -> Option<&'a Expr> {
        if self.is_tensile { limits.tension.as_ref() } else { limits.compression.as_ref() }
    }

    fn symbol(&self) -> Symbol {
        sym(if self.is_tensile { "@tension-peak" } else { "@compression-peak" })
    }
}

impl Stresses {
    /// That of the force's own sign, then that of the other if there is one.
    fn peaks(&self) -> Vec<Peak> {
        let is_pulled = !self.loaded.is_compressive;
        let [near, far] = &self.extremes[..] else {
            return vec![Peak { is_tensile: is_pulled, ratio: 1.0.into(), point: None }];
        };
        let mut peaks =
            vec![Peak { is_tensile: is_pulled, ratio: near.ratio.clone(), point: Some(near.name) }];
        if self.is_crossed() {
            peaks.push(Peak { is_tensile: !is_pulled, ratio: far.ratio.magnitude(), point: Some(far.name) });
        }
        peaks
    }

    /// Under one limit for both signs, only the greater peak need be checked.
    fn is_checked(&self, place: usize, limits: &Limits) -> bool {
        limits.is_by_sign() || place == greatest(self.peaks().iter().map(|peak| peak.ratio.value()))
    }

    /// Works out a bound from each peak that has a limit, and gives them with their peaks.
    fn bounds(
        &self,
        sheet: &mut Sheet,
        limits: &Limits,
        bound: impl Fn(&mut Sheet, &Expr, &Expr) -> Expr,
    ) -> Outcome<Vec<(Peak, f64)>> {
        let mut bounds = Vec::new();
        for (place, peak) in self.peaks().into_iter().enumerate() {
            let Some(limit) = peak.limit(limits).filter(|_| self.is_checked(place, limits)) else { continue };
            sheet.say(t!("eccentric-bound", tensile = peak.is_tensile, limit = Text::name(limit)));
            let value = bound(sheet, &peak.ratio, limit).value();
            bounds.push((peak, value));
        }
        if bounds.is_empty() {
            let limit = if self.loaded.is_compressive { "compression" } else { "tension" };
            return Err(sheet.error("allow", t!("needs-limit", limit = limit)));
        }
        Ok(bounds)
    }
}

/// The greatest value of the load that is sought, and the force that it makes.
pub fn load(
    sheet: &mut Sheet,
    stresses: &Stresses,
    unknown: &Expr,
    limits: &Limits,
) -> Outcome<(Expr, Expr)> {
    let loaded = &stresses.loaded;
    let symbol = unknown.symbol().cloned().unwrap_or(sym("F"));
    sheet.step(t!("column-load-step"));
    let bounds = stresses.bounds(sheet, limits, |sheet, ratio, limit| {
        let formula = limit * &stresses.central.area / (loaded.force.value() * ratio);
        sheet.bound(symbol.clone(), Relation::AtMost, formula, KN)
    })?;
    let (peak, least) = &bounds[greatest(bounds.iter().map(|(_, bound)| -bound))];
    let load = Expr::named(symbol, *least, KN);
    sheet.say(t!(
        "eccentric-least-load",
        both = bounds.len() > 1,
        limit = t!("eccentric-subject", tensile = peak.is_tensile),
        load = &load
    ));
    let force = sheet.define(loaded.symbol.clone(), &loaded.force.with(unknown, &load), KN);
    Ok((load, force))
}

/// The size that is adopted for a section that is a multiple of it, and the area that it gives.
pub fn size(
    sheet: &mut Sheet,
    stresses: &Stresses,
    unknown: &Expr,
    limits: &Limits,
    rounding: &Rounding,
) -> Outcome<(Expr, Expr)> {
    let symbol = unknown.symbol().cloned().unwrap_or(sym("a"));
    let multiple = stresses.central.area.bare(ONE);
    sheet.step(t!("size-step", name = symbol.clone()));
    let bounds = stresses.bounds(sheet, limits, |sheet, ratio, limit| {
        sheet.bound(
            symbol.clone(),
            Relation::AtLeast,
            (ratio * &stresses.loaded.force / (&multiple * limit)).sqrt(),
            MM,
        )
    })?;
    let (peak, needed) = &bounds[greatest(bounds.iter().map(|(_, bound)| *bound))];
    if bounds.len() > 1 {
        sheet.say(t!("eccentric-greater-size", tensile = peak.is_tensile));
    }
    let size = rounding.choose(sheet, symbol, *needed)?;
    sheet.say(t!("eccentric-area"));
    sheet.anew();
    let area = sheet.calc(sym("A"), multiple * size.shown_in(CM).squared(), CM2);
    Ok((size, area))
}

pub fn check(sheet: &mut Sheet, stresses: &Stresses, force: &Expr, area: &Expr, limits: &Limits) -> Checked {
    let mut checks = Checks::new(limits.overstress);
    sheet.step(t!("eccentric-stress-step", check = limits.normal.is_some()));
    for (name, notation) in [("tension_max", "@tension-peak"), ("compression_max", "@compression-peak")] {
        sheet.answer(name, &Expr::named(sym(notation), 0.0, MPA));
    }
    let mut findings = Vec::new();
    for (place, peak) in stresses.peaks().into_iter().enumerate() {
        let point = peak.point.map_or("".into(), |name| Text::from(sym(name)));
        sheet.say(t!(
            "eccentric-peak",
            tensile = peak.is_tensile,
            uniform = peak.point.is_none(),
            point = point
        ));
        let stress = sheet.calc(peak.symbol(), &peak.ratio * force / area, MPA);
        sheet.answer(if peak.is_tensile { "tension_max" } else { "compression_max" }, &stress);
        let limit = peak.limit(limits).filter(|_| stresses.is_checked(place, limits));
        checks.subject = limits.is_by_sign().then(|| t!("eccentric-subject", tensile = peak.is_tensile));

        checks.last_line(sheet, Condition::Strength, &stress, limit);
        findings.extend(
            limit.is_none().then(|| t!("eccentric-found-peak", tensile = peak.is_tensile, stress = stress)),
        );
    }
    findings.extend(checks.summary());
    let compressive = stresses.loaded.is_compressive;
    if let [_, far] = &stresses.extremes[..]
        && !stresses.is_crossed()
    {
        sheet.say(t!("eccentric-one-sign", compressive = compressive, point = sym(far.name)));
        sheet.calc(sym("σ").at(far.name), (&far.ratio * force / area).negated_if(compressive), MPA);
    }
    let mean = (force / area).negated_if(compressive).value();
    Checked { checks, mean, findings }
}
