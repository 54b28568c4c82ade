//! The section of a beam: chosen, sized or checked.

use super::Task;
use crate::beams::Properties;
use crate::bending::Solved;
use crate::calc::unit::{CM3, CM4, MM, MPA, ONE};
use crate::calc::{Dim, Expr, greatest, sym, within};
use crate::input::Outcome;
use crate::materials::Property;
use crate::mechanics::elastic::largest;
use crate::sections::{Axis, Section, outline};
use crate::sizing::{Checks, Condition};
use crate::solution::{Relation, Sheet, Value};
use crate::text::{Text, t};

pub struct Strength<'a> {
    pub task: &'a Task,
    pub solved: &'a Solved,
    /// The greatest bending moment.
    pub moment: &'a Expr,
}

/// What the limits ask of a section.
struct Needs {
    modulus: Option<Expr>,
    inertia: Option<Expr>,
}

impl Strength<'_> {
    /// Gives the figures of the section, if the task has one.
    pub fn work_out(
        &self,
        sheet: &mut Sheet,
        section: Option<&Section>,
        checks: &mut Checks,
        findings: &mut Vec<Text>,
    ) -> Outcome<Option<Properties>> {
        let design = &self.task.design;
        let Some(section) = section else {
            if let Some(limit) = &design.limits.normal {
                sheet.step(t!("beam-section-step", chooses = true));
                findings.push(t!("beam-finding-modulus", modulus = self.required_modulus(sheet, limit)));
            }
            return Ok(None);
        };
        let sought = design.sought.as_ref().filter(|sought| section.depends_on(&sought.unknown));
        let selects = section.is_unnumbered();
        sheet.step(t!("beam-section-step", chooses = selects || sought.is_some()));
        let modulus = design.limits.normal.as_ref().map(|limit| self.required_modulus(sheet, limit));
        let mut section = section.clone();
        if selects {
            let needs = Needs { modulus, inertia: self.required_inertia(sheet)? };
            section = self.select(sheet, &section, &needs)?;
            findings.push(t!("finding-section", section = section.name()));
        } else if let Some(sought) = sought {
            let needs = Needs { modulus, inertia: self.required_inertia(sheet)? };
            let size = self.proportion(sheet, &section, &sought.unknown, needs)?;
            sheet.answer(&sought.answer(), &size);
            findings.push(t!("found-value", value = &size, load = false));
            section = section.with(&sought.unknown, &size);
        }
        self.check(sheet, &section, checks, findings).map(Some)
    }

    fn required_modulus(&self, sheet: &mut Sheet, limit: &Expr) -> Expr {
        sheet.say(t!("beam-modulus-how", limit = Text::name(limit)));
        let modulus = sheet.bound(sym("W"), Relation::AtLeast, self.moment / limit, CM3);
        sheet.answer("modulus_required", &modulus);
        modulus
    }

    /// The second moment that the limits on deflection and slope ask for.
    fn required_inertia(&self, sheet: &mut Sheet) -> Outcome<Option<Expr>> {
        if !self.task.limits_displacements() {
            return Ok(None);
        }
        let Task { beam, design, .. } = self.task;
        let young = design.material.get(sheet, Property::Young)?;
        // On rigid supports and with EJ = 1, the line gives each displacement times EJ.
        let line = beam.on_rigid_supports().elastic_line(sheet, self.solved, 1.0)?;
        let mut needs = Vec::new();
        let mut require = |limit: &Expr, dim: Dim, displacement: &dyn Fn(usize, f64) -> f64| {
            let (portion, share) = largest(beam.portions(), displacement);
            let unit = beam.unit(dim.times(Dim::STIFFNESS, 1), &self.solved.applied);
            let reach = Expr::named(sym("B"), displacement(portion, share).abs(), unit);
            sheet.say(t!(
                "inertia-needed",
                limit = Text::name(limit),
                reach = &reach,
                rigidity = sym("@rigidity")
            ));
            needs.push(sheet.bound(sym("@inertia"), Relation::AtLeast, reach / (&young * limit), CM4));
        };
        if let Some(limit) = &design.limits.deflection {
            require(limit, Dim::LENGTH, &|portion, share| line.deflection(portion, share));
        }
        if let Some(limit) = &design.limits.slope {
            require(limit, Dim::NONE, &|portion, share| line.rotation(portion, share));
        }
        Ok(needs.get(greatest(needs.iter().map(Expr::value))).cloned())
    }

    /// The lightest profile that is enough.
    fn select(&self, sheet: &mut Sheet, open: &Section, needs: &Needs) -> Outcome<Section> {
        let overstress = self.task.design.limits.overstress;
        let modulus = needs.modulus.as_ref().map_or(0.0, Expr::value) / (1.0 + overstress);
        let inertia = needs.inertia.as_ref().map_or(0.0, Expr::value);
        let inertia_of = |section: &Section| section.inertia(Axis::X).map_or(0.0, |own| own.value());
        let modulus_of = |section: &Section| {
            section.modulus(section.inertia(Axis::X).as_ref()).map_or(0.0, |own| own.value())
        };
        let candidates = open.candidates();
        let is_enough =
            |section| within(modulus, modulus_of(section)) && within(inertia, inertia_of(section));
        if let Some((profile, section)) = candidates.iter().find(|(_, section)| is_enough(section)) {
            sheet.say(t!("profile-selected", profile = profile.name(), standard = profile.standard()));
            sheet.answer_plain("profile", Value::Word(profile.number.into()));
            return Ok(section.clone());
        }
        let (largest, section) =
            candidates.last().ok_or_else(|| sheet.error("section", t!("profile-none")))?;
        let (needed, has) = if modulus > modulus_of(section) {
            (Text::Amount(modulus, CM3), Text::Amount(modulus_of(section), CM3))
        } else {
            (Text::Amount(inertia, CM4), Text::Amount(inertia_of(section), CM4))
        };
        Err(sheet
            .error("section", t!("profile-too-small", profile = largest.name(), needed = needed, has = has)))
    }

    /// The size of a section that is a multiple of it.
    fn proportion(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        unknown: &Expr,
        needs: Needs,
    ) -> Outcome<Expr> {
        let symbol = unknown.symbol().cloned().unwrap_or(sym("b"));
        sheet.say(t!("section-in-size", name = Text::name(unknown)));
        let in_size = Properties::work_out(sheet, &section.with(unknown, &unknown.as_letter()))?;
        sheet.say(t!("whence"));
        let mut needed = 0.0_f64;
        if let Some(modulus) = needs.modulus {
            let formula = (modulus / in_size.modulus(sheet)?.bare(ONE)).root(3);
            needed = needed.max(sheet.bound(symbol.clone(), Relation::AtLeast, formula, MM).value());
        }
        if let Some(inertia) = needs.inertia {
            let formula = (inertia / in_size.inertia(sheet)?.bare(ONE)).root(4);
            needed = needed.max(sheet.bound(symbol.clone(), Relation::AtLeast, formula, MM).value());
        }
        if needed == 0.0 {
            return Err(sheet.error("beam", t!("no-load")));
        }
        self.task.design.rounding.choose(sheet, symbol, needed)
    }

    /// The figures of a section that is known, and its greatest stress.
    fn check(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        checks: &mut Checks,
        findings: &mut Vec<Text>,
    ) -> Outcome<Properties> {
        let limit = self.task.design.limits.normal.as_ref();
        let properties = Properties::work_out(sheet, section)?;
        if let Section::Rolled(profile) = section {
            sheet.answer_plain("profile", Value::Word(profile.number.into()));
        }
        if limit.is_some() || properties.has_modulus() {
            sheet.say(t!("beam-stress"));
            let formula = self.moment / properties.modulus(sheet)?;
            let stress = sheet.calc(sym("σ_max"), formula, MPA);
            sheet.answer("stress_max", &stress);
            checks.last_line(sheet, Condition::Strength, &stress, limit);
            if limit.is_none() {
                findings.push(t!("beam-finding-stress", stress = stress));
            }
        }
        outline::add_figure(sheet, section);
        Ok(properties)
    }
}
