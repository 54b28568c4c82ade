//! `kind: impact`: a weight dropped on a beam, on rigid supports and on springs.

mod input;
mod rest;
mod statement;

use super::{Kind, Problem};
use crate::beams::{Beam, Design, lightest};
use crate::calc::unit::{MM, MPA, ONE};
use crate::calc::{Expr, sym};
use crate::drawing::Epure;
use crate::force_method::Redundants;
use crate::input::Outcome;
use crate::sections::Section;
use crate::sizing::{Checks, Condition, Sought, search};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};
use rest::{AtRest, Supports};

pub static KIND: Kind = Kind {
    name: "impact",
    fields: &[input::FIELDS],
    example: include_str!("../../../examples/impact.yaml"),
    read: |map| Some(Box::new(input::read(map)?)),
};

const STATES: Anchor = Anchor("states", 0);
const SPRINGS: Anchor = Anchor("springs", 0);

struct Impact {
    beam: Beam,
    section: Section,
    design: Design,
    redundants: Redundants,
    /// Where the body falls.
    station: usize,
    /// A weight or a mass.
    body: Expr,
    height: Expr,
}

/// The dynamic factor and the dynamic stress.
struct Blow {
    factor: Expr,
    stress: Expr,
    supports: Supports,
}

impl Problem for Impact {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.open(sheet);
        let mut findings = Vec::new();
        let section = self.settled_section(sheet, &mut findings)?;
        let checks = self.work(sheet, &section, &mut findings)?;
        self.design.material.warn_of_unused(sheet);
        sheet.unused_anywhere(&["torsion_constant", "torsion_modulus"]);
        sheet.conclude([findings, checks.summary()].concat());
        Ok(())
    }
}

impl Impact {
    fn springs(&self) -> usize {
        self.beam.structure.props.iter().filter(|prop| prop.compliance.is_some()).count()
    }

    /// Whether the springs change the beam's forces, and not only its displacements.
    fn springs_share_load(&self) -> bool {
        self.springs() > 0 && self.beam.structure.degree() > 0
    }

    /// The section, with its size or its number found if the task leaves that open.
    fn settled_section(&self, sheet: &mut Sheet, findings: &mut Vec<Text>) -> Outcome<Section> {
        self.design.check_question(sheet)?;
        if let Some(sought) = &self.design.sought {
            return self.sized_section(sheet, sought, findings);
        }
        if !self.section.is_unnumbered() {
            return Ok(self.section.clone());
        }
        sheet.step(t!("beam-choice-step"));
        sheet.say(t!("impact-selected"));
        lightest(sheet, &self.section, findings, |page, section| self.work(page, section, &mut Vec::new()))
    }

    fn sized_section(
        &self,
        sheet: &mut Sheet,
        sought: &Sought,
        findings: &mut Vec<Text>,
    ) -> Outcome<Section> {
        let of_size = |size: &Expr| self.section.with(&sought.unknown, size);
        let size = search(sheet, &sought.unknown, false, &self.design.rounding, |page, size| {
            self.work(page, &of_size(size), &mut Vec::new())
        })?;
        sheet.anew();
        sheet.answer(&sought.answer(), &size);
        findings.push(t!("found-value", value = &size, load = false));
        Ok(of_size(&size))
    }

    fn work(&self, sheet: &mut Sheet, section: &Section, findings: &mut Vec<Text>) -> Outcome<Checks> {
        let mut checks = Checks::new(self.design.limits.overstress);
        if self.springs() == 0 {
            let rest = self.at_rest(sheet, section, Supports::Rigid)?;
            sheet.step(t!("impact-rigid-step", springs = false));
            let rigid = self.blow(sheet, &rest, Supports::Rigid);
            self.check(sheet, &rest, &rigid, &mut checks);
            findings.push(t!(
                "impact-finding",
                springs = false,
                factor = &rigid.factor,
                stress = &rigid.stress
            ));
            return Ok(checks);
        }
        checks.subject = Some(t!("impact-on-springs", count = self.springs()));
        let (rigid, sprung) = match self.springs_share_load() {
            true => self.springs_first(sheet, section, &mut checks, findings)?,
            false => self.rigid_first(sheet, section, &mut checks, findings)?,
        };
        sheet.say(t!("impact-ratio", count = self.springs()));
        let ratio = sheet.calc(sym("n"), &rigid.stress / &sprung.stress, ONE);
        sheet.answer("stress_ratio", &ratio);
        findings.push(t!(
            "impact-finding-springs",
            count = self.springs(),
            factor = &sprung.factor,
            stress = &sprung.stress,
            less = ratio.value() >= 1.0,
            ratio = Text::number(ratio.value().max(ratio.value().recip()), &ONE)
        ));
        Ok(checks)
    }

    /// Checks the dynamic stress that was worked out last, or each sign of it against its own limit.
    fn check(&self, sheet: &mut Sheet, rest: &AtRest, blow: &Blow, checks: &mut Checks) {
        let limits = &self.design.limits;
        let extremes = &rest.extremes;
        if !limits.is_by_sign() || extremes.are_equal() {
            return checks.last_line(sheet, Condition::Strength, &blow.stress, limits.normal.as_ref());
        }
        let signs = [
            (Condition::Tension, "@tension-peak", &extremes.tension, &limits.tension),
            (Condition::Compression, "@compression-peak", &extremes.compression, &limits.compression),
        ];
        for (condition, notation, at_rest, limit) in signs {
            sheet.say(t!("beam-stress-of-sign", tension = condition == Condition::Tension));
            let stress = sheet.calc(blow.supports.symbol(notation), &blow.factor * at_rest.bare(MPA), MPA);
            checks.last_line(sheet, condition, &stress, limit.as_ref());
        }
    }

    /// The blows on rigid supports and on springs, which only add to a determinate beam's deflection.
    fn rigid_first(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        checks: &mut Checks,
        findings: &mut Vec<Text>,
    ) -> Outcome<(Blow, Blow)> {
        let rest = self.at_rest(sheet, section, Supports::Rigid)?;
        sheet.step(t!("impact-rigid-step", springs = true));
        let rigid = self.blow_without_springs(sheet, &rest, findings);
        sheet.step(t!("impact-spring-step", count = self.springs()));
        let rest = AtRest { deflection: self.deflection_on_springs(sheet, &rest), ..rest };
        self.draw_on_springs(sheet, &rest)?;
        let sprung = self.blow(sheet, &rest, Supports::Springs);
        self.check(sheet, &rest, &sprung, checks);
        Ok((rigid, sprung))
    }

    /// The same for an indeterminate beam. The report solves it once, on its springs.
    fn springs_first(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        checks: &mut Checks,
        findings: &mut Vec<Text>,
    ) -> Outcome<(Blow, Blow)> {
        let rest = self.at_rest(sheet, section, Supports::Springs)?;
        sheet.step(t!("impact-spring-step", count = self.springs()));
        let sprung = self.blow(sheet, &rest, Supports::Springs);
        self.check(sheet, &rest, &sprung, checks);
        let rest = self.at_rest(&mut sheet.scratch(), section, Supports::Rigid)?;
        sheet.step(t!("impact-rigid-step", springs = true));
        sheet.say(t!("impact-repeated", deflection = &rest.deflection, stress = &rest.stress));
        Ok((self.blow_without_springs(sheet, &rest, findings), sprung))
    }

    /// It is compared with the limit too, but the verdict is that of the beam as given, on its springs.
    fn blow_without_springs(&self, sheet: &mut Sheet, rest: &AtRest, findings: &mut Vec<Text>) -> Blow {
        let blow = self.blow(sheet, rest, Supports::Rigid);
        let mut checks = Checks::new(self.design.limits.overstress);
        checks.subject = Some(t!("impact-on-rigid"));
        self.check(&mut sheet.scratch(), rest, &blow, &mut checks);
        match &checks.all[..] {
            [] => {}
            [only] if sheet.ends_with(&only.value) => {
                sheet.compare(&only.limit);
                sheet.say(t!("verdict", condition = only.title(), holds = only.holds));
            }
            all => {
                all.iter().for_each(|own| sheet.tell_apart(own.value.value(), own.limit.value(), &MPA));
                sheet.say(Text::sentences(checks.summary()));
            }
        }
        findings.push(t!("impact-finding", springs = true, factor = &blow.factor, stress = &blow.stress));
        findings.extend(checks.summary());
        blow
    }

    fn blow(&self, sheet: &mut Sheet, rest: &AtRest, supports: Supports) -> Blow {
        let is_first = sheet.is_first("dynamic factor");
        sheet.say(if is_first { t!("impact-factor") } else { t!("impact-factor-again") });
        let formula = 1.0 + (1.0 + 2.0 * self.height.shown_in(MM) / &rest.deflection).sqrt();
        let factor = sheet.calc(supports.symbol("K_д"), formula, ONE);
        sheet.say(t!("impact-stress"));
        let stress = sheet.calc(supports.symbol("σ_д"), &factor * &rest.stress, MPA);
        if supports == Supports::Springs {
            sheet.answer("spring_deflection", &rest.deflection);
            sheet.answer("spring_dynamic_factor", &factor);
            sheet.answer("spring_dynamic_stress", &stress);
        } else {
            sheet.answer("static_deflection", &rest.deflection);
            sheet.answer("static_stress", &rest.stress);
            sheet.answer("dynamic_factor", &factor);
            sheet.answer("dynamic_stress", &stress);
        }
        Blow { factor, stress, supports }
    }

    /// The whole static deflection at the weight, with the springs settled.
    fn deflection_on_springs(&self, sheet: &mut Sheet, rest: &AtRest) -> Expr {
        let mut total = rest.deflection.clone();
        for (place, prop) in self.beam.structure.props.iter().enumerate() {
            let Some(compliance) = &prop.compliance else { continue };
            let name = &prop.support.name;
            sheet.say(t!("impact-spring", name = Text::point(name)));
            let settlement = sheet.calc(sym("Δ").at(name), compliance * &rest.solved.forces[place], MM);
            let share = rest.state.solved.forces[place].called(sym("β").at(name), ONE);
            let lifted = (settlement.value() < 0.0).then(|| t!("impact-spring-lifted"));
            let how = match sheet.is_first("spring share") {
                true => t!(
                    "impact-spring-share",
                    hinges = !self.beam.structure.hinges.is_empty(),
                    share = &share,
                    figure = STATES
                ),
                false => t!("impact-spring-again", share = &share),
            };
            sheet.say(Text::sentences(lifted.into_iter().chain([how])));
            total = total + share * settlement;
        }
        sheet.say(t!("impact-total", figure = SPRINGS));
        sheet.calc(Supports::Springs.symbol("Δ_ст"), total, MM)
    }

    fn draw_on_springs(&self, sheet: &mut Sheet, rest: &AtRest) -> Outcome {
        let beam = &self.beam;
        let line = beam.elastic_line(sheet, &rest.solved, rest.rigidity.value())?;
        let epure =
            Epure::new(sym("Δ"), MM, beam.portions(), |portion, share| line.deflection(portion, share));
        let figure = beam.scheme(&rest.solved.applied).epure(epure.elastic_line());
        sheet.stack(SPRINGS, t!("impact-figure-springs", count = self.springs()), figure);
        Ok(())
    }
}
