//! Choosing a section: what the limits ask of it, and the lightest rolled profile.

use super::{Cut, Strength};
use crate::beams::{Properties, Resistance, Way};
use crate::calc::unit::CM3;
use crate::calc::{Expr, sym, within};
use crate::input::Outcome;
use crate::sections::{Profile, Section};
use crate::sizing::{Check, Checks};
use crate::solution::{Relation, Sheet, Value};
use crate::text::{Text, t};

/// What the limits ask of any section.
pub struct Needs {
    /// Of a section that one modulus describes.
    pub modulus: Option<Expr>,
    pub inertia: Option<Expr>,
}

/// The first check that fails, as the end of a sentence.
fn failure(checks: &Checks) -> Option<Text> {
    let Check { value, limit, .. } = checks.all.iter().find(|check| !check.holds)?;
    Some(t!("beam-exceeds", value = value, limit = limit))
}

/// The lightest profile that passes the checks of `trial`.
pub fn lightest(
    sheet: &mut Sheet,
    section: &Section,
    findings: &mut Vec<Text>,
    trial: impl Fn(&mut Sheet, &Section) -> Outcome<Checks>,
) -> Outcome<Section> {
    let (section, profile) =
        select(sheet, section, false, |sheet, section| Ok(failure(&trial(&mut sheet.scratch(), section)?)))?;
    announce(sheet, profile, findings);
    Ok(section)
}

fn announce(sheet: &mut Sheet, profile: &Profile, findings: &mut Vec<Text>) {
    sheet.answer_plain("profile", Value::Word(profile.number.into()));
    findings.push(t!("finding-section", section = profile.name()));
}

/// `objection` says why a section will not do. With `is_by_table`, the needs have just been stated.
fn select(
    sheet: &mut Sheet,
    section: &Section,
    is_by_table: bool,
    objection: impl Fn(&Sheet, &Section) -> Outcome<Option<Text>>,
) -> Outcome<(Section, &'static Profile)> {
    let mut rejected = None;
    for (profile, candidate) in section.candidates() {
        let Some(reason) = objection(sheet, &candidate)? else {
            let found = t!(
                "beam-selected",
                table = is_by_table,
                standard = profile.standard(),
                profile = profile.name()
            );
            let lighter = rejected.map(|(name, reason)| t!("beam-rejected", profile = name, reason = reason));
            sheet.say(Text::sentences([found].into_iter().chain(lighter)));
            sheet.anew();
            return Ok((candidate, profile));
        };
        rejected = Some((profile.name(), reason));
    }
    Err(match rejected {
        Some((name, reason)) => {
            sheet.error("section", t!("beam-no-profile", profile = name, reason = reason))
        }
        None => sheet.error("section", t!("profile-none")),
    })
}

impl Strength<'_> {
    pub(super) fn required_modulus(&self, sheet: &mut Sheet) -> Option<Expr> {
        let limits = &self.design.limits;
        let limit = limits.normal.as_ref()?;
        sheet.say(t!("beam-modulus-how", limit = Text::name(limit), axial = Cut::has_axial(self.cuts)));
        let modulus =
            sheet.bound(sym("W_x"), Relation::AtLeast, Cut::greatest_moment(self.cuts) / limit, CM3);
        sheet.answer("modulus_required", &modulus);
        Some(modulus)
    }

    /// The step that finds the section's size or number.
    pub(super) fn choose(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        findings: &mut Vec<Text>,
    ) -> Outcome<Properties> {
        let design = self.design;
        sheet.step(t!("beam-choice-step"));
        let is_even = self.has_one_modulus(sheet, section);
        let modulus = sheet.printed_if(is_even, |sheet| self.required_modulus(sheet));
        let inertia = self.stiffness.map_or(Ok(None), |stiffness| stiffness(sheet))?;
        let needs = Needs { modulus, inertia };
        let Some(sought) = design.sought.as_ref().filter(|sought| section.depends_on(&sought.unknown)) else {
            let (section, profile) = self.select(sheet, section, &needs)?;
            announce(sheet, profile, findings);
            return match Properties::are_brief(&section, design.tilt.as_ref()) {
                true => Properties::work_out(sheet, &section, design.tilt.as_ref(), self.uses(sheet)),
                false => self.properties(sheet, &section),
            };
        };
        if section.is_unnumbered() {
            return Err(sheet.error("find", t!("find-one")));
        }
        let (size, properties) = self.size(sheet, section, &sought.unknown, &needs, &design.rounding)?;
        sheet.answer(&sought.answer(), &size);
        findings.push(t!("found-value", value = &size, load = false));
        Ok(properties)
    }

    /// Whether the condition of strength is M/W for one modulus about x.
    fn has_one_modulus(&self, sheet: &Sheet, section: &Section) -> bool {
        let sought =
            self.design.sought.iter().chain(self.design.rivals.iter().flat_map(|rival| &rival.sought));
        let section =
            sought.fold(section.clone(), |own, name| own.with(&name.unknown, &name.unknown.settled(0.1)));
        let sample = section.candidates().into_iter().next().map_or(section, |(_, section)| section);
        Properties::of(sheet, &sample, self.design.tilt.as_ref())
            .is_ok_and(|sample| matches!(sample.resistance, Resistance::Even(_)))
    }

    /// Why a section will not do, if it will not.
    pub(super) fn objection(&self, sheet: &Sheet, section: &Section, needs: &Needs) -> Outcome<Option<Text>> {
        let properties = Properties::of(sheet, section, self.design.tilt.as_ref())?;
        self.objection_to(sheet, &properties, needs)
    }

    pub(super) fn objection_to(
        &self,
        sheet: &Sheet,
        properties: &Properties,
        needs: &Needs,
    ) -> Outcome<Option<Text>> {
        if let Some(failure) = failure(&self.trial(sheet, properties)?) {
            return Ok(Some(failure));
        }
        let Some(needed) = &needs.inertia else { return Ok(None) };
        let inertia = properties.bending_inertia(&mut sheet.scratch(), Way::Total)?;
        let shortfall = || t!("beam-falls-short", value = &inertia, needed = Text::value(needed));
        Ok((!within(needed.value(), inertia.value())).then(shortfall))
    }

    pub(super) fn select(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        needs: &Needs,
    ) -> Outcome<(Section, &'static Profile)> {
        let is_by_table = matches!(section, Section::Unnumbered(_)) && self.has_one_modulus(sheet, section);
        select(sheet, section, is_by_table, |sheet, candidate| self.objection(sheet, candidate, needs))
    }
}
