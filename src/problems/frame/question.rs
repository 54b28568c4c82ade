//! What a frame's task asks: whether it can be answered, and what only trials can find.

use super::{Case, Task};
use crate::beams::lightest;
use crate::calc::{Dim, Expr};
use crate::force_method::Degree;
use crate::input::Outcome;
use crate::sizing::search;
use crate::solution::Sheet;
use crate::text::{Text, t};

impl Task {
    pub(super) fn settles(&self) -> bool {
        self.frame.supports.iter().any(|support| support.settlement.is_some())
    }

    fn is_unloaded(&self) -> bool {
        self.frame.loads.sizes.terms().all(|load| load.value() == 0.0)
    }

    /// Whether it is determinate and has no load, so that its members move as rigid bodies.
    pub(super) fn only_settles(&self) -> bool {
        self.is_unloaded() && self.frame.letters.is_empty() && self.frame.system.spare_constraints() == 0
    }

    fn has_own_sizes(&self) -> bool {
        self.frame.bars.iter().any(|bar| bar.size.is_some())
    }

    pub(super) fn is_sized(&self) -> bool {
        self.design.section.is_some() || self.has_own_sizes()
    }

    pub(super) fn needs_displacements(&self) -> bool {
        !self.moving.is_empty() || !self.turning.is_empty()
    }

    /// Whether an indeterminate system's forces depend on the sizes, and not only on their ratios.
    pub(super) fn sizes_govern_forces(&self) -> bool {
        self.settles() || (!self.frame.system.is_truss() && self.has_own_sizes())
    }

    /// Refuses a question that cannot be answered, and warns of the fields that it does not use.
    pub(super) fn check_question(&self, sheet: &mut Sheet, degree: &Degree) -> Outcome {
        self.design.check_question(sheet)?;
        if !self.settles() && self.is_unloaded() {
            return Err(sheet.error("frame", t!("frame-no-load")));
        }
        if self.design.limits.deflection.is_some() && self.moving.is_empty() {
            return Err(sheet.error("allow.deflection", t!("frame-limit-needs-nodes")));
        }
        if self.frame.system.is_truss() {
            sheet.unused(&["allow.shear", "theory"]);
            if self.frame.bars.iter().all(|bar| bar.size.is_some()) {
                sheet.unused(&["section"]);
            }
        }
        if degree.0 > 0 {
            return Ok(());
        }
        sheet.unused(&["redundants"]);
        let is_stepped = self.frame.bars.iter().any(|bar| bar.stiffness.value() != 1.0);
        for (field, is_given) in [("settlement", self.settles()), ("stiffness", is_stepped)] {
            if is_given && !self.needs_displacements() {
                sheet.warn("frame", t!("no-effect", field = field));
            }
        }
        Ok(())
    }

    /// Whether a formula gives the size: the forces do not depend on it, and a section is a multiple of it.
    fn has_formula(&self, case: &Case, degree: &Degree, unknown: &Expr) -> bool {
        let system = &self.frame.system;
        let in_members =
            case.section.as_ref().filter(|section| !system.is_truss() && section.depends_on(unknown));
        if !case.has_in_rods(system, unknown) {
            return in_members.is_some_and(|section| section.scales_with(unknown));
        }
        let power = if unknown.fits(Dim::AREA) { 1 } else { 2 };
        let scales =
            |area: &Expr| area.is_power_of(unknown, power) || (degree.0 == 0 && !area.depends_on(unknown));
        in_members.is_none() && case.areas(system).iter().flatten().all(scales)
    }

    /// Finds a load, and any section that the forces or a limit on displacements depend on. Other
    /// sections stay open until their own step.
    pub(super) fn settled_by_trials(
        &self,
        sheet: &mut Sheet,
        mut case: Case,
        degree: &Degree,
        findings: &mut Vec<Text>,
    ) -> Outcome<Case> {
        let is_coupled =
            (degree.0 > 0 && self.sizes_govern_forces()) || self.design.limits.deflection.is_some();
        let trial = |page: &mut Sheet, case: Case| {
            self.work(page, &Case { is_trial: true, ..case }, degree, &mut Vec::new())
        };
        if let Some(sought) = &self.design.sought {
            let unknown = &sought.unknown;
            let is_load = case.loads.terms().any(|load| load.depends_on(unknown));
            if is_load || is_coupled || !self.has_formula(&case, degree, unknown) {
                let value = search(sheet, unknown, is_load, &self.design.rounding, |page, value| {
                    trial(page, case.with(unknown, value))
                })?;
                sheet.anew();
                sheet.answer(&sought.answer(), &value);
                findings.push(t!("found-value", value = &value, load = is_load));
                case = case.with(unknown, &value);
            }
        }
        let is_coupled = is_coupled || (degree.0 > 0 && self.has_own_sizes());
        if let Some(open) = case.section.as_ref().filter(|section| section.is_unnumbered() && is_coupled) {
            sheet.step(t!("beam-choice-step"));
            sheet.say(t!("frame-trials"));
            let with = |section| Case { section: Some(section), ..case.clone() };
            case = with(lightest(sheet, open, findings, |page, section| trial(page, with(section.clone())))?);
        }
        Ok(case)
    }
}
