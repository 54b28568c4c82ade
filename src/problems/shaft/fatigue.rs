//! The safety factor against fatigue at each notch.

use super::cuts::{self, Cut};
use super::notch::{Factors, Notch, NotchKind, Stress};
use crate::calc::unit::{CM2, CM3, MPA, ONE};
use crate::calc::{Dim, Expr, Unit, greatest, sym};
use crate::input::{Entry, Field, Outcome, Shape, Words, field, quantity};
use crate::materials::{Material, Property};
use crate::sizing::{Checks, Condition};
use crate::solution::Sheet;
use crate::straight_bar::Bar;
use crate::text::{Text, t};

const USUAL_MARGIN: f64 = 1.5;
/// Whether the torque changes its direction.
static CYCLES: Words<bool> = Words(&[("pulsating", false), ("reversed", true)]);
static FIELDS: &[Field] = &[
    field("cycle", Shape::Choice(&CYCLES)).by_default("pulsating"),
    field("required", quantity(Dim::NONE).positive().usually(1.0, 10.0)).by_default("1.5"),
];
pub const FATIGUE: Shape = Shape::Either(&[Shape::Flag, Shape::Map(FIELDS)]);

pub struct Fatigue {
    pub is_reversed: bool,
    pub required: Expr,
}

/// Each is missing where the section has no such stress.
#[derive(Default)]
struct Margins {
    normal: Option<Expr>,
    shear: Option<Expr>,
    total: Option<Expr>,
}

fn number(margin: &Option<Expr>) -> f64 {
    margin.as_ref().map_or(f64::INFINITY, Expr::value)
}

/// How one kind of stress varies over a turn; each part is nothing where there is none.
struct Cycle {
    stress: Stress,
    amplitude: Expr,
    mean: Expr,
}

/// One notch, on one side of its station.
#[derive(Clone, Copy)]
struct Site<'a> {
    bar: &'a Bar,
    cut: &'a Cut,
    notch: &'a Notch,
    /// A keyway at the station weakens the section, whichever notch is checked.
    keyway: Option<&'a Notch>,
}

/// A figure of a material, whose line is written only the first time that it is needed.
fn once(sheet: &mut Sheet, lead: Text, notation: &'static str, formula: Expr, unit: Unit) -> Expr {
    if sheet.is_first(&format!("{notation} {}", formula.value())) {
        sheet.say(lead);
        sheet.calc(sym(notation), formula.clone(), unit.clone());
    }
    formula.called(sym(notation), unit)
}

/// The endurance limit in a reversed cycle: the material's own, or else a share of its strength.
pub fn endurance(sheet: &mut Sheet, material: &Material, stress: Stress) -> Outcome<Expr> {
    let property = stress.pick([Property::Endurance, Property::ShearEndurance]);
    if material.peek(property).is_some() {
        return material.get(sheet, property);
    }
    let formula = stress.pick([0.45, 0.25]) * material.get(sheet, Property::Ultimate)?;
    let lead = t!("endurance-how", bending = stress == Stress::Normal);
    Ok(once(sheet, lead, stress.pick(["σ_−1", "τ_−1"]), formula, MPA))
}

/// ψ, the weight of the mean stress.
fn sensitivity(sheet: &mut Sheet, material: &Material, stress: Stress) -> Outcome<Expr> {
    let ultimate = material.get(sheet, Property::Ultimate)?;
    let formula = 0.02 + 0.0002 * Expr::amount(ultimate.value() / MPA.factor(), ONE);
    let normal = once(sheet, t!("sensitivity-how", ultimate = &ultimate), "ψ_σ", formula, ONE);
    Ok(match stress {
        Stress::Normal => normal,
        Stress::Shear => once(sheet, t!("sensitivity-shear"), "ψ_τ", 0.5 * normal, ONE),
    })
}

impl Fatigue {
    pub fn read(entry: Entry) -> Option<Fatigue> {
        let named = |margin: f64| Expr::named(sym("@fatigue-limit"), margin, ONE);
        if !entry.node().is_map() {
            return entry.flag()?.then(|| Fatigue { is_reversed: false, required: named(USUAL_MARGIN) });
        }
        let map = entry.fields()?;
        let (is_reversed, required) =
            map.read("cycle", |entry| entry.choice(&CYCLES)).zip(map.value("required"))?;
        Some(Fatigue { is_reversed, required: named(required.value()) })
    }

    pub fn check(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        notches: &[Notch],
        cuts: &[Cut],
        checks: &mut Checks,
    ) -> Outcome {
        sheet.step(t!("fatigue-step"));
        sheet.say(t!("fatigue-how", reversed = self.is_reversed));
        let mut all = Vec::new();
        for together in notches.chunk_by(|a, b| a.station == b.station) {
            all.extend(self.check_station(
                sheet,
                bar,
                together,
                cuts::at_station(cuts, together[0].station),
                checks,
            )?);
        }
        let mut answer = |name: &str, notation, margin: fn(&Margins) -> &Option<Expr>| {
            let values: Vec<_> =
                all.iter().map(|margins| Expr::amount(number(margin(margins)), ONE)).collect();
            sheet.answer_list(name, sym(notation), ONE, &values);
        };
        answer("fatigue_normal", "S_σ", |margins| &margins.normal);
        answer("fatigue_shear", "S_τ", |margins| &margins.shear);
        answer("fatigue", "S", |margins| &margins.total);
        Ok(())
    }

    /// Writes the worst of the notches at one station, and gives the margins of each on its worse side.
    fn check_station(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        notches: &[Notch],
        sides: &[Cut],
        checks: &mut Checks,
    ) -> Outcome<Vec<Margins>> {
        let keyway = notches.iter().find(|notch| notch.kind == NotchKind::Keyway);
        let worst = |tried: &[(Site, Margins)]| {
            greatest(tried.iter().map(|(_, margins)| 1.0 / number(&margins.total)))
        };
        let mut tried = Vec::new();
        for notch in notches {
            let mut both = Vec::new();
            for site in sides.iter().map(|cut| Site { bar, cut, notch, keyway }) {
                both.push((site, self.margins(&mut sheet.scratch(), site)?));
            }
            tried.push(both.swap_remove(worst(&both)));
        }
        let (site, _) = tried[worst(&tried)];
        let station = bar.stations.label(site.cut.station);
        let side = match sides.len() {
            1 => "end",
            _ if site.cut.station > site.cut.portion => "left",
            _ => "right",
        };
        let names = Text::list(notches.iter().map(Notch::name));
        sheet.say(t!(
            "fatigue-section",
            station = station.clone(),
            notches = names,
            count = notches.len(),
            side = Text::Choice(side)
        ));
        if let Some(margin) = self.margins(sheet, site)?.total {
            checks.subject = Some(t!("in-section", station = station));
            checks.last_line(sheet, Condition::Fatigue, &margin, Some(&self.required));
        }
        Ok(tried.into_iter().map(|(_, margins)| margins).collect())
    }

    /// The cycles of the stresses that the section has, in what a keyway leaves of it.
    fn cycles(&self, sheet: &mut Sheet, Site { bar, cut, notch, keyway }: Site) -> Outcome<Vec<Cycle>> {
        let section = bar.portions[cut.portion].section.as_ref();
        let section = section.ok_or_else(|| sheet.error("shaft", t!("shaft-no-sizes")))?.named(&notch.index);
        let (_, diameter) = section.sizes("").remove(0);
        let slot = keyway.map(|keyway| keyway.keyway(sheet, diameter.value())).transpose()?;
        let lost_area = slot.as_ref().map_or_else(Expr::nothing, |[width, depth]| width * depth);
        let lost = slot.as_ref().map_or_else(Expr::nothing, |[_, depth]| {
            &lost_area * (&diameter - depth).squared() / (2.0 * &diameter)
        });
        sheet.say(t!("fatigue-stresses", diameter = &diameter, net = slot.is_some()));
        let own = |notation| sym(notation).at(&notch.index);
        let mut normal = Cycle { stress: Stress::Normal, amplitude: Expr::nothing(), mean: Expr::nothing() };
        let mut shear = Cycle { stress: Stress::Shear, amplitude: Expr::nothing(), mean: Expr::nothing() };
        if let Some(gross) = section.round_modulus(32.0).filter(|_| !cut.moment.is_nothing()) {
            let modulus = sheet.calc(own("W"), gross - &lost, CM3);
            normal.amplitude = sheet.calc(own("σ_a"), cut.moment.magnitude() / modulus, MPA);
        }
        if let Some(gross) = section.area().filter(|_| !cut.axial.is_nothing()) {
            let area = sheet.calc(own("A"), gross - &lost_area, CM2);
            normal.mean = sheet.calc(own("σ_m"), cut.axial.magnitude() / area, MPA);
        }
        if let Some(gross) = section.round_modulus(16.0).filter(|_| !cut.torque.is_nothing()) {
            let modulus = sheet.calc(own("@polar-modulus"), gross - &lost, CM3);
            let share = if self.is_reversed { 1.0 } else { 2.0 };
            shear.amplitude = sheet.calc(own("τ_a"), cut.torque.magnitude() / (share * modulus), MPA);
            if !self.is_reversed {
                shear.mean = shear.amplitude.called(own("τ_m"), MPA);
            }
        }
        Ok([normal, shear]
            .into_iter()
            .filter(|cycle| !cycle.amplitude.is_nothing() || !cycle.mean.is_nothing())
            .collect())
    }

    fn margins(&self, sheet: &mut Sheet, site: Site) -> Outcome<Margins> {
        let Site { bar, cut, notch, .. } = site;
        if cut.is_idle() {
            sheet.say(t!("fatigue-idle"));
            return Ok(Margins::default());
        }
        let portion = &bar.portions[cut.portion];
        let cycles = self.cycles(sheet, site)?;
        let diameter = portion.section.as_ref().map_or(0.0, |section| section.diameters().0);
        let varying: Vec<Stress> =
            cycles.iter().filter(|cycle| !cycle.amplitude.is_nothing()).map(|cycle| cycle.stress).collect();
        let factors = notch.factors(sheet, bar, diameter, &portion.material, &varying)?;
        let mut formulas = Vec::new();
        for cycle in &cycles {
            let own = varying.iter().position(|stress| *stress == cycle.stress).map(|place| &factors[place]);
            formulas.push(cycle.margin(sheet, &portion.material, own)?);
        }
        sheet.say(t!("fatigue-margins", both = cycles.len() > 1));
        let mut margins = Margins::default();
        for (Cycle { stress, .. }, formula) in cycles.iter().zip(formulas) {
            let margin = sheet.calc(sym(stress.pick(["S_σ", "S_τ"])).at(&notch.index), formula, ONE);
            *stress.pick([&mut margins.normal, &mut margins.shear]) = Some(margin);
        }
        let total = match (&margins.normal, &margins.shear) {
            (Some(normal), Some(shear)) => Some(normal * shear / normal.hypot(shear)),
            (normal, shear) => normal.clone().or(shear.clone()),
        };
        margins.total = total.map(|formula| sheet.calc(sym("S").at(&notch.index), formula, ONE));
        Ok(margins)
    }
}

impl Cycle {
    /// The formula of the safety factor; a steady stress has no `factors`.
    fn margin(&self, sheet: &mut Sheet, material: &Material, factors: Option<&Factors>) -> Outcome<Expr> {
        let limit = endurance(sheet, material, self.stress)?;
        let varying =
            factors.map_or_else(Expr::nothing, |Factors { notch, size }| notch * &self.amplitude / size);
        let steady = if self.mean.is_nothing() {
            Expr::nothing()
        } else {
            sensitivity(sheet, material, self.stress)? * &self.mean
        };
        Ok(limit / (varying + steady))
    }
}
