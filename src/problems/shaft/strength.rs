//! The dangerous section, the diameter that it needs, and the stresses in it.

use super::conclusion::Findings;
use super::cuts::{self, Cut};
use super::input::{Shaft, Theory};
use super::{allowable, solid_subject};
use crate::calc::unit::{CM2, CM3, MPA, ONE};
use crate::calc::{Dim, Expr, Func, Unit, greatest, sym};
use crate::input::Outcome;
use crate::materials::Property;
use crate::problems::torsion::bar::Bar;
use crate::problems::torsion::design::{self, Designed, Need, Needs};
use crate::problems::torsion::torques::Torques;
use crate::sections::Section;
use crate::sizing::{Checks, Condition};
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

/// Picks one of the forces of a cut.
type Force = fn(&Cut) -> &Expr;

pub struct Strength<'a> {
    shaft: &'a Shaft,
    /// The cuts that may be the worst, each with its index and its equivalent moment.
    cuts: Vec<(&'a Cut, String, Expr)>,
    /// The allowable stress of each portion.
    limits: Vec<Option<Expr>>,
    /// Mohr's ratio of the strengths in tension and in compression.
    ratio: Expr,
}

/// The theory's sum of a normal and a shear part. `weight` is 4 for stresses and 1 for moments.
fn combined(theory: Theory, ratio: &Expr, normal: &Expr, shear: &Expr, weight: f64) -> Expr {
    let root = |weight: f64| (normal.squared() + weight * shear.squared()).sqrt();
    match theory {
        _ if shear.is_nothing() => normal.clone(),
        Theory::Third => root(weight),
        Theory::Fourth => root(0.75 * weight),
        Theory::Mohr => (1.0 - ratio) / 2.0 * normal + (1.0 + ratio) / 2.0 * root(weight),
    }
}

impl<'a> Strength<'a> {
    pub fn work_out(sheet: &mut Sheet, shaft: &'a Shaft, bar: &Bar, all: &'a [Cut]) -> Outcome<Strength<'a>> {
        let candidates = cuts::candidates(all, bar, shaft.sizing.is_stepped);
        if candidates.is_empty() {
            return Err(sheet.error("shaft", t!("no-load")));
        }
        let mut ratio = Expr::from(1.0);
        let moments: Vec<_> = if shaft.is_axle() {
            candidates.iter().map(|(cut, _)| cut.moment.clone()).collect()
        } else {
            sheet.step(t!("equivalent-step"));
            if shaft.theory == Theory::Mohr {
                let material = &bar.portions[0].material;
                let formula = material.get(sheet, Property::Ultimate)?
                    / material.get(sheet, Property::UltimateCompression)?;
                sheet.say(t!("mohr-ratio"));
                ratio = sheet.calc(sym("ν"), formula, ONE);
            }
            let theory = Text::Choice(["third", "fourth", "mohr"][shaft.theory as usize]);
            sheet.say(t!(
                "equivalent-how",
                theory = theory,
                sides = candidates.iter().any(|(_, index)| index.parse::<usize>().is_err())
            ));
            let unit = Unit::customary(
                Dim::MOMENT,
                all.iter().map(|cut| cut.moment.value().max(cut.torque.value().abs())).fold(0.0, f64::max),
            );
            let unit = all.iter().find(|cut| !cut.moment.is_nothing()).map_or(unit, |cut| cut.moment.unit());
            sheet.series(sym("@equivalent"), unit, candidates.iter().map(|(_, index)| index), |place, _| {
                combined(shaft.theory, &ratio, &candidates[place].0.moment, &candidates[place].0.torque, 1.0)
            })
        };
        let cuts =
            candidates.into_iter().zip(moments).map(|((cut, index), moment)| (cut, index, moment)).collect();
        let mut strength = Strength { shaft, cuts, limits: Vec::new(), ratio };
        let (cut, _, moment) = strength.heaviest();
        sheet.answer("equivalent_max", &moment.called(sym("@equivalent").at("max"), moment.unit()));
        sheet.answer("dangerous_x", &position(bar, cut));
        let moment = moment.value();
        if bar.sections().next().is_none() {
            sheet.say(strength.finding());
        }
        let designs = !bar.open_portions().is_empty();
        if !designs || shaft.has_design_limit() {
            sheet.step(match designs {
                true if shaft.sizing.is_stepped => t!("steps-step"),
                true if shaft.is_axle() => t!("axle-diameter-step"),
                true => t!("diameter-step"),
                false => t!("shaft-strength-step"),
            });
        }
        strength.limits = allowable::of_portions(sheet, shaft, bar, moment)?;
        Ok(strength)
    }

    fn heaviest(&self) -> &(&'a Cut, String, Expr) {
        &self.cuts[greatest(self.cuts.iter().map(|(_, _, moment)| moment.value()))]
    }

    pub fn finding(&self) -> Text {
        let (cut, _, moment) = self.heaviest();
        t!(
            "shaft-dangerous",
            station = cut.station(),
            moment = Text::size(
                &moment
                    .called(sym(if self.shaft.is_axle() { "M_max" } else { "@equivalent" }), moment.unit())
            )
        )
    }

    /// The conditions on one diameter for these portions.
    fn needs(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        torques: Option<&Torques>,
        portions: &[usize],
    ) -> Outcome<Vec<Need>> {
        let limit = |portion: usize| self.limits[portion].as_ref();
        let own: Vec<_> =
            self.cuts.iter().filter(|(cut, ..)| portions.binary_search(&cut.portion).is_ok()).collect();
        let worst = own.get(greatest(
            own.iter().map(|(cut, _, moment)| moment.value() / limit(cut.portion).map_or(1.0, Expr::value)),
        ));
        let bending = limit(worst.map_or(portions[0], |(cut, ..)| cut.portion)).map(|limit| Need {
            condition: Condition::Strength,
            reason: t!(
                "need-normal",
                moment = sym(if self.shaft.is_axle() { "M" } else { "@equivalent" }),
                limit = Text::name(limit)
            ),
            above: 32.0 * worst.map_or_else(Expr::nothing, |(_, _, moment)| moment.clone()),
            below: Expr::pi() * limit,
        });
        let twisting = torques
            .map(|torques| design::needs_of(sheet, bar, torques, &self.shaft.limits, portions))
            .transpose()?;
        Ok(bending.into_iter().chain(twisting.into_iter().flatten()).collect())
    }

    /// Gives a diameter to the portions that have none, if the task has a limit to find it by.
    pub fn design(
        &self,
        sheet: &mut Sheet,
        bar: &mut Bar,
        torques: Option<&Torques>,
        findings: &mut Vec<Text>,
    ) -> Outcome<Option<Designed>> {
        let (open, sizing) = (bar.open_portions(), &self.shaft.sizing);
        if open.is_empty() || !self.shaft.has_design_limit() {
            return Ok(None);
        }
        if self.limits[0].is_none() && self.shaft.limits.shear.is_some() {
            sheet.say(t!("shaft-first-diameter", limit = sym("@shear-limit")));
        }
        if self.limits[0].is_some() && self.cuts.iter().any(|(cut, ..)| !cut.axial.is_nothing()) {
            sheet.say(t!("shaft-axial-later"));
        }
        let designed = if sizing.is_stepped {
            let needs = open
                .iter()
                .map(|portion| self.needs(sheet, bar, torques, &[*portion]))
                .collect::<Outcome<Vec<_>>>()?;
            findings.push(sizing.size_steps(sheet, bar, &needs)?);
            None
        } else {
            let torque = torques.map_or_else(Expr::nothing, |torques| {
                torques.size(torques.worst(open.iter().copied(), |_| 1.0))
            });
            let needs = Needs { all: self.needs(sheet, bar, torques, &open)?, torque };
            Some(sizing.design(sheet, bar, &needs)?)
        };
        findings.extend(designed.iter().flat_map(Designed::findings));
        sheet.step(t!("shaft-strength-step"));
        Ok(designed)
    }

    /// Writes the equivalent stress of one cut in a round section.
    fn stress(
        &self,
        sheet: &mut Sheet,
        (cut, _, moment): &(&Cut, String, Expr),
        section: &Section,
        index: &str,
    ) -> Expr {
        let symbol = sym(if self.shaft.is_axle() { "σ_max" } else { "@equivalent-stress" });
        let section = section.named("");
        let modulus =
            sheet.calc(sym("W").at(index), section.round_modulus(32.0).unwrap_or_else(Expr::nothing), CM3);
        if cut.axial.is_nothing() {
            return sheet.calc(symbol, moment / modulus, MPA);
        }
        let area = sheet.calc(sym("A").at(index), section.area().unwrap_or_else(Expr::nothing), CM2);
        let normal = sheet.calc(sym("σ"), &cut.moment / &modulus + cut.axial.magnitude() / area, MPA);
        let shear = if cut.torque.is_nothing() {
            Expr::nothing()
        } else {
            sheet.calc(sym("τ"), cut.torque.magnitude() / (2.0 * modulus), MPA)
        };
        sheet.calc(symbol, combined(self.shaft.theory, &self.ratio, &normal, &shear, 4.0), MPA)
    }

    /// The stress in the dangerous section against its limit, at the working load and under overload.
    pub fn check(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        designed: Option<&Designed>,
        checks: &mut Checks,
        findings: &mut Findings,
    ) -> Outcome {
        let sections: Vec<_> = bar.sections().collect();
        sections
            .iter()
            .find_map(|section| section.flaw())
            .map_or(Ok(()), |flaw| Err(sheet.error("shaft", flaw)))?;
        let mut scratch = sheet.scratch();
        let stresses: Vec<_> =
            self.cuts.iter().map(|own| self.stress(&mut scratch, own, sections[own.0.portion], "")).collect();
        let usage = |place: usize| {
            stresses[place].value()
                / self.limits[self.cuts[place].0.portion].as_ref().map_or(1.0, Expr::value)
        };
        let (worst, most) = (
            &self.cuts[greatest((0..stresses.len()).map(usage))],
            greatest(stresses.iter().map(Expr::value)),
        );
        let (cut, limit) = (worst.0, self.limits[worst.0.portion].as_ref());
        if bar.kinds().len() > 1 || !cut.axial.is_nothing() {
            self.tabulate(sheet, &sections, &stresses);
        }
        sheet.say(t!(
            "shaft-stress-how",
            station = cut.station(),
            axial = !cut.axial.is_nothing(),
            axle = self.shaft.is_axle()
        ));
        let stress = self.stress(sheet, worst, sections[cut.portion], "");
        sheet.answer("dangerous_x", &position(bar, cut));
        sheet.answer("stress_max", &stresses[most]);
        checks.subject = solid_subject(designed).or(Some(t!("in-section", station = cut.station())));
        checks.last_line(sheet, Condition::Strength, &stress, limit);
        findings.sentences.extend(
            limit.is_none().then(|| t!("shaft-finding-stress", station = cut.station(), stress = &stress)),
        );
        if let Some(hollow) =
            designed.and_then(|designed| designed.hollow.as_ref()).filter(|_| limit.is_some())
        {
            let designed_size = designed.map(|designed| designed.diameter.value());
            let own: Vec<_> = self
                .cuts
                .iter()
                .filter(|(cut, ..)| Some(sections[cut.portion].diameters().0) == designed_size)
                .collect();
            let worst = own
                .get(greatest(own.iter().map(|own| self.stress(&mut scratch, own, hollow, "").value())))
                .copied()
                .unwrap_or(worst);
            sheet.say(t!("shaft-stress-hollow"));
            let stress = self.stress(sheet, worst, hollow, "к");
            checks.subject = Some(t!("of-hollow-shaft"));
            checks.last_line(sheet, Condition::Strength, &stress, limit);
        }
        let Some(factor) = &self.shaft.overload else { return Ok(()) };
        let yields = self
            .cuts
            .iter()
            .map(|(cut, ..)| bar.figure(sheet, &bar.portions[cut.portion].material, Property::Yield))
            .collect::<Outcome<Vec<_>>>()?;
        let place = greatest(
            stresses.iter().zip(&yields).map(|(stress, strength)| stress.value() / strength.value()),
        );
        sheet.step(t!("overload-step"));
        sheet.say(t!("overload-limit"));
        let limit = sheet.calc(sym("@overload-limit"), 0.8 * &yields[place], MPA);
        sheet.say(t!("overload-how", station = self.cuts[place].0.station(), factor = Text::name(factor)));
        let stress = sheet.calc(sym("σ_п"), factor * &stresses[place], MPA);
        sheet.answer("overload_stress", &stress);
        checks.subject = Some(t!("in-section", station = self.cuts[place].0.station()));
        checks.last_line(sheet, Condition::Overload, &stress, Some(&limit));
        Ok(())
    }

    fn explain_axial(&self, sheet: &mut Sheet) {
        let [moment, torque, axial, modulus, area] =
            ["@bending", "@torque", "N_x", "W", "A"].map(|name| Expr::letter(name, crate::calc::unit::ONE));
        let normal = moment / &modulus + Expr::call(Func::Abs, vec![axial]) / area;
        let (symbol, formula) = match self.shaft.is_axle() {
            true => ("σ", normal),
            false => (
                "@equivalent-stress",
                combined(self.shaft.theory, &self.ratio, &normal, &(torque / (2.0 * modulus)), 4.0),
            ),
        };
        sheet.say(t!("shaft-stresses-axial"));
        sheet.law(Expr::letter(symbol, MPA), Relation::Equal, formula);
    }

    /// Where the sections differ, the greatest moment need not give the greatest stress.
    fn tabulate(&self, sheet: &mut Sheet, sections: &[&Section], stresses: &[Expr]) {
        let table = sheet.next_table();
        sheet.say(t!("shaft-stresses-table", table = table));
        if self.cuts.iter().any(|(cut, ..)| !cut.axial.is_nothing()) {
            self.explain_axial(sheet);
        }
        let forces: [(&str, Force); 3] =
            [("@bending", |cut| &cut.moment), ("@torque", |cut| &cut.torque), ("N_x", |cut| &cut.axial)];
        let unit_of = |force: Force| {
            self.cuts.iter().map(|(cut, ..)| force(cut)).find(|force| !force.is_nothing()).map(Expr::unit)
        };
        let forces: Vec<_> =
            forces.into_iter().filter_map(|(name, force)| Some((name, force, unit_of(force)?))).collect();
        let millimetres = crate::calc::unit::MM;
        let row = |((cut, index, _), stress): (&(&Cut, String, Expr), &Expr)| {
            let own = forces.iter().map(|(_, force, unit)| Text::number(force(cut).value(), unit));
            [index.into(), Text::number(sections[cut.portion].diameters().0, &millimetres)]
                .into_iter()
                .chain(own)
                .chain([Text::number(stress.value(), &MPA)])
                .collect()
        };
        let rows = self.cuts.iter().zip(stresses).map(row).collect();
        let header = [t!("column-section"), Text::heading(sym("d"), millimetres.clone())]
            .into_iter()
            .chain(forces.iter().map(|(name, _, unit)| Text::heading(sym(name), unit.clone())));
        let stress = Text::heading(sym(if self.shaft.is_axle() { "σ" } else { "@equivalent-stress" }), MPA);
        sheet.table(table, t!("shaft-stresses-caption"), header.chain([stress]).collect(), rows);
    }
}

fn position(bar: &Bar, cut: &Cut) -> Expr {
    Expr::named(sym("x"), bar.stations.x[cut.station()], bar.stations.unit.clone())
}
