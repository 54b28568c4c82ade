//! Choosing a section: what the limits ask of it, and the lightest rolled profile.

use super::{Cut, Strength};
use crate::beams::{Design, Properties, Resistance, Way};
use crate::calc::unit::{CM3, MM, ONE};
use crate::calc::{Expr, same, sym, within};
use crate::input::Outcome;
use crate::sections::{Profile, Section};
use crate::sizing::{Check, Checks, Condition};
use crate::solution::{Relation, Sheet, Value};
use crate::text::{Text, t};

/// What the limits ask of any section.
pub struct Needs {
    /// Of a section that one modulus describes.
    pub modulus: Option<Expr>,
    pub inertia: Option<Expr>,
}

/// Why a section will not do.
pub(super) struct Objection {
    /// The end of a sentence.
    reason: Text,
    value: Expr,
    limit: Expr,
    /// A tolerated overstress would have removed it.
    is_slight: bool,
}

impl Objection {
    /// The reason, for a sentence on this sheet.
    pub(super) fn stated(self, sheet: &mut Sheet) -> Text {
        sheet.tell_apart(self.value.value(), self.limit.value(), &self.limit.unit());
        self.reason
    }
}

/// The first check that fails. `basis` says how a normal stress was found, where a reader could not tell.
fn failure(checks: &Checks, basis: Option<Text>) -> Option<Objection> {
    let Check { condition, value, limit, .. } = checks.all.iter().find(|check| !check.holds)?;
    // The symbol has not been explained yet.
    let what = match condition {
        Condition::Shear => "shear",
        Condition::Principal => "principal",
        Condition::Deflection => "deflection",
        Condition::Slope => "slope",
        _ => "normal",
    };
    let share = Text::deviation(value.value(), limit.value(), &limit.unit());
    let excess = t!("beam-exceeds", what = Text::Choice(what), value = value, limit = limit, share = share);
    Some(Objection {
        reason: Text::sentences(basis.filter(|_| what == "normal").into_iter().chain([excess])),
        value: value.clone(),
        limit: limit.clone(),
        is_slight: checks.fail_for_want_of_tolerance(),
    })
}

/// The lightest profile that passes the checks of `trial`.
pub fn lightest(
    sheet: &mut Sheet,
    section: &Section,
    findings: &mut Vec<Text>,
    trial: impl Fn(&mut Sheet, &Section) -> Outcome<Checks>,
) -> Outcome<Section> {
    let (section, profile) = select(sheet, section, false, |sheet, section| {
        Ok(failure(&trial(&mut sheet.scratch(), section)?, None))
    })?;
    announce(sheet, profile, findings);
    Ok(section)
}

fn announce(sheet: &mut Sheet, profile: &Profile, findings: &mut Vec<Text>) {
    sheet.answer_plain("profile", Value::Word(profile.number.into()));
    findings.push(t!("finding-section", section = profile.name()));
}

/// The other sizes of a plain shape, which follow from the one that was found.
fn other_sizes(section: &Section, found: &Expr) -> Option<Text> {
    let is_plain =
        matches!(section, Section::Rectangle { .. } | Section::Ellipse { .. } | Section::Round { .. });
    let mut sizes = section.sizes("");
    sizes.retain(|(symbol, size)| found.symbol() != Some(symbol) && !same(size.value(), found.value()));
    let sizes: Vec<_> = sizes.into_iter().map(|(symbol, size)| size.called(symbol, MM)).collect();
    (is_plain && !sizes.is_empty()).then(|| t!("beam-finding-sizes", sizes = Text::clauses(sizes)))
}

/// `objection` says why a section will not do. With `is_by_table`, the needs have just been stated.
fn select(
    sheet: &mut Sheet,
    section: &Section,
    is_by_table: bool,
    objection: impl Fn(&Sheet, &Section) -> Outcome<Option<Objection>>,
) -> Outcome<(Section, &'static Profile)> {
    let mut rejected: Option<(Text, Objection)> = None;
    for (profile, candidate) in section.candidates() {
        let Some(why) = objection(sheet, &candidate)? else {
            let found = t!(
                "beam-selected",
                table = is_by_table,
                standard = profile.standard(),
                profile = profile.name()
            );
            let lighter = rejected.map(|(name, why)| {
                t!("beam-rejected", profile = name, slight = why.is_slight, reason = why.stated(sheet))
            });
            sheet.say(Text::sentences([found].into_iter().chain(lighter)));
            sheet.anew();
            return Ok((candidate, profile));
        };
        rejected = Some((profile.name(), why));
    }
    Err(match rejected {
        Some((name, Objection { reason, .. })) => {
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
        self.state_oblique_condition(sheet, section);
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
        findings.extend(other_sizes(&properties.section, &size));
        Ok(properties)
    }

    /// The condition that a tilted I-beam or channel is tried against: both bendings are greatest at a corner.
    fn state_oblique_condition(&self, sheet: &mut Sheet, section: &Section) {
        let Design { limits, tilt: Some(tilt), .. } = self.design else { return };
        let Some(limit) = limits.normal.as_ref().filter(|_| !limits.is_by_sign()) else { return };
        let is_tilted = self
            .sample(sheet, section)
            .is_ok_and(|sample| sample.oblique().is_some_and(|oblique| !oblique.principal.is_turned()));
        if !is_tilted || !matches!(section, Section::Unnumbered(_)) || Cut::has_axial(self.cuts) {
            return;
        }
        let [moment, about_x, about_y] = ["M_max", "W_x", "W_y"].map(|name| Expr::letter(name, ONE));
        sheet.say(t!("oblique-condition"));
        let stress = &moment * tilt.cos().magnitude() / about_x + &moment * tilt.sin().magnitude() / about_y;
        sheet.law(stress, Relation::AtMost, limit);
        sheet.say(t!("oblique-two-moduli"));
    }

    /// Whether the condition of strength is M/W for one modulus about x.
    fn has_one_modulus(&self, sheet: &Sheet, section: &Section) -> bool {
        self.sample(sheet, section).is_ok_and(|sample| matches!(sample.resistance, Resistance::Even(_)))
    }

    /// The figures of an open section at some size or number.
    fn sample(&self, sheet: &Sheet, section: &Section) -> Outcome<Properties> {
        let sought =
            self.design.sought.iter().chain(self.design.rivals.iter().flat_map(|rival| &rival.sought));
        let section =
            sought.fold(section.clone(), |own, name| own.with(&name.unknown, &name.unknown.settled(0.1)));
        let sample = section.candidates().into_iter().next().map_or(section, |(_, section)| section);
        Properties::of(sheet, &sample, self.design.tilt.as_ref())
    }

    /// Why a section will not do, if it will not.
    pub(super) fn objection(
        &self,
        sheet: &Sheet,
        section: &Section,
        needs: &Needs,
    ) -> Outcome<Option<Objection>> {
        let properties = Properties::of(sheet, section, self.design.tilt.as_ref())?;
        self.objection_to(sheet, &properties, needs)
    }

    /// What the stress of a trial rests on, if that is more than M/W.
    fn basis(&self, properties: &Properties) -> Option<Text> {
        if Cut::has_axial(self.cuts) {
            return Some(t!("beam-with-axial"));
        }
        let Section::Rolled(profile) = properties.section else { return None };
        if properties.oblique()?.principal.is_turned() || self.design.limits.is_by_sign() {
            return None;
        }
        // The table's moduli are rounded, and would not give the printed stress.
        Some(t!(
            "oblique-with-moduli",
            inertia_x = sym("@inertia").at("x"),
            inertia_y = sym("@inertia").at("y"),
            about_x = Text::Amount(profile.inertia_x / profile.centroid.y, CM3),
            about_y = Text::Amount(profile.inertia_y / (profile.width - profile.centroid.x), CM3)
        ))
    }

    pub(super) fn objection_to(
        &self,
        sheet: &Sheet,
        properties: &Properties,
        needs: &Needs,
    ) -> Outcome<Option<Objection>> {
        if let Some(failure) = failure(&self.trial(sheet, properties)?, self.basis(properties)) {
            return Ok(Some(failure));
        }
        let Some(needed) = &needs.inertia else { return Ok(None) };
        let inertia = properties.bending_inertia(&mut sheet.scratch(), Way::Total)?;
        let shortfall = || Objection {
            reason: t!("beam-falls-short", value = &inertia, needed = Text::value(needed)),
            value: inertia.clone(),
            limit: needed.clone(),
            is_slight: false,
        };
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
