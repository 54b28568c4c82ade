//! Choosing a section: the lightest rolled profile, or the least size.

use super::normal::Fibres;
use super::{Cut, Strength};
use crate::beams::{Properties, Resistance, Uses, Way};
use crate::calc::unit::{CM3, MM, ONE};
use crate::calc::{Expr, Symbol, greatest, sym, within};
use crate::input::Outcome;
use crate::mechanics::numerics::border;
use crate::sections::{Profile, Section};
use crate::sizing::{Check, Checks, Rounding};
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

/// A formula with the multiples of a size in it as bare numbers.
fn coefficients(formula: &Expr) -> Expr {
    formula.replace(&|leaf| leaf.is_symbolic().then(|| leaf.bare(ONE)))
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
    fn objection(&self, sheet: &Sheet, section: &Section, needs: &Needs) -> Outcome<Option<Text>> {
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
        let shortfall =
            || t!("beam-falls-short", value = Text::value(&inertia), needed = Text::value(needed));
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

    /// The least size that passes every check, rounded, and the figures of the section of that size.
    pub(super) fn size(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        unknown: &Expr,
        needs: &Needs,
        rounding: &Rounding,
    ) -> Outcome<(Expr, Properties)> {
        let tilt = self.design.tilt.as_ref();
        let symbol = unknown.symbol().cloned().unwrap_or(sym("b"));
        let uses = self.uses(sheet);
        let mut in_size = None;
        let mut needed = 0.0;
        if section.scales_with(unknown) {
            sheet.say(t!("section-in-size", name = Text::name(unknown)));
            let lettered = section.with(unknown, &unknown.as_letter());
            let shown = if Properties::are_brief(section, tilt) {
                Uses { inertia: needs.inertia.is_some(), area: false }
            } else {
                uses
            };
            let figures = Properties::work_out(sheet, &lettered, tilt, shown)?;
            needed = self.size_by_formulas(sheet, &figures, &symbol, needs)?;
            in_size = Some(figures);
        }
        let needed = self.size_by_trials(sheet, section, unknown, needs, needed)?;
        let size = rounding.choose(sheet, symbol, needed)?;
        let section = section.with(unknown, &size);
        sheet.anew();
        let Some(in_size) = in_size.filter(|_| !Properties::are_brief(&section, tilt)) else {
            return Ok((size, Properties::work_out(sheet, &section, tilt, uses)?));
        };
        let properties = Properties::of(sheet, &section, tilt)?;
        properties.write_scaled(sheet, &in_size, &size, uses);
        Ok((size, properties))
    }

    /// The bounds that the normal stresses of bending and the stiffness set to a size; 0 if there are none.
    fn size_by_formulas(
        &self,
        sheet: &mut Sheet,
        in_size: &Properties,
        symbol: &Symbol,
        needs: &Needs,
    ) -> Outcome<f64> {
        let mut bounds = Vec::new();
        match (&in_size.resistance, &needs.modulus) {
            (_, None) => {}
            (Resistance::Even(own), Some(needed)) => {
                sheet.say(t!("beam-size-by-modulus"));
                let formula = (needed.bare(CM3) / own.bare(ONE)).root(3);
                bounds.push(sheet.bound(symbol.clone(), Relation::AtLeast, formula, MM));
            }
            _ => bounds.extend(self.size_by_fibres(sheet, in_size, symbol)?),
        }
        if let Some(needed) = &needs.inertia {
            let own = in_size.bending_inertia(sheet, Way::Total)?;
            sheet.say(t!("beam-size-by-inertia"));
            let formula = (needed.bare(needed.unit()) / own.bare(ONE)).root(4);
            bounds.push(sheet.bound(symbol.clone(), Relation::AtLeast, formula, MM));
        }
        Ok(bounds.iter().map(Expr::value).fold(0.0, f64::max))
    }

    /// Each stress falls with the cube of the size: one bound for each limit.
    fn size_by_fibres(&self, sheet: &mut Sheet, in_size: &Properties, symbol: &Symbol) -> Outcome<Vec<Expr>> {
        let limits = &self.design.limits;
        let bent = |cut: &Cut| in_size.fibres(sheet, &Cut { axial: Expr::nothing(), ..cut.clone() });
        let all = self.cuts.iter().map(bent).collect::<Outcome<Vec<_>>>()?;
        let worst = |is_tension: bool| {
            let size = |fibres: &Fibres| fibres.size(is_tension).value();
            let fibres = &all[greatest(all.iter().map(size))];
            (is_tension, fibres.place.clone(), fibres.size(is_tension))
        };
        let mut stresses = vec![worst(true), worst(false)];
        if !limits.is_by_sign() {
            stresses =
                vec![stresses.swap_remove(greatest(stresses.iter().map(|(.., stress)| stress.value())))];
        }
        let mut bounds = Vec::new();
        for (is_tension, place, stress) in stresses {
            let Some(limit) = limits.normal_for(if is_tension { 1.0 } else { -1.0 }) else { continue };
            sheet.say(t!(
                "beam-size-by-stress",
                tension = is_tension,
                place = place,
                limit = Text::name(limit)
            ));
            bounds.push(sheet.bound(
                symbol.clone(),
                Relation::AtLeast,
                (coefficients(&stress) / limit).root(3),
                MM,
            ));
        }
        Ok(bounds)
    }

    /// The size `from`, or a greater one if the checks that have no formula for it ask for that.
    fn size_by_trials(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        unknown: &Expr,
        needs: &Needs,
        from: f64,
    ) -> Outcome<f64> {
        if self
            .cuts
            .iter()
            .all(|cut| [&cut.moment, &cut.shear, &cut.axial].iter().all(|force| force.value() == 0.0))
        {
            return Err(sheet.error("", t!("no-load")));
        }
        let page = sheet.scratch();
        let objection =
            |size: f64| self.objection(&page, &section.with(unknown, &unknown.settled(size)), needs);
        let holds = |size: f64| objection(size).is_ok_and(|objection| objection.is_none());
        let start = if from > 0.0 { from * (1.0 + 1e-6) } else { 1e-4 };
        let ladder: Vec<f64> = (0..60).map(|step| start * 1.25_f64.powi(step)).collect();
        let needed = match ladder.iter().position(|size| holds(*size)) {
            Some(0) if from > 0.0 => return Ok(from),
            Some(0) => return Err(sheet.error("find", t!("search-unbounded", name = Text::name(unknown)))),
            Some(first) => border(holds, ladder[first], ladder[first - 1]),
            None => {
                return objection(start)
                    .and(Err(sheet.error("find", t!("search-none", name = Text::name(unknown)))));
            }
        };
        if let Some(reason) = objection(start).ok().flatten().filter(|_| from > 0.0) {
            sheet.say(t!("beam-size-fails", reason = reason));
            sheet.anew();
        }
        sheet.say(t!("beam-size-by-trials", name = Text::name(unknown), size = Text::Amount(needed, MM)));
        Ok(needed)
    }
}
