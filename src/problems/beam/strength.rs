//! The section of a beam: chosen, sized or checked.

use super::displacements;
use super::input::Beam;
use crate::bending::Solved;
use crate::calc::unit::{CM3, CM4, MM, MPA, ONE};
use crate::calc::{Expr, greatest, sym, within};
use crate::input::Outcome;
use crate::materials::Property;
use crate::mechanics::profiles::I_BEAMS;
use crate::sections::Axis;
use crate::sections::{Section, outline};
use crate::sizing::{Checks, Condition};
use crate::solution::{Relation, Sheet, Value};
use crate::text::{Text, t};

/// A section's second moment and modulus, as far as they are known.
pub struct Properties {
    pub inertia: Option<Expr>,
    pub modulus: Option<Expr>,
}

impl Properties {
    pub fn work_out(sheet: &mut Sheet, section: &Section) -> Outcome<Properties> {
        section.flaw().map_or(Ok(()), |flaw| Err(sheet.error("section", flaw)))?;
        let section = section.named("");
        let is_listed = matches!(section, Section::IBeam(_) | Section::Custom(_));
        if !is_listed {
            section.write_centroid(sheet);
            sheet.say(t!("beam-properties"));
        }
        let mut define = |notation, formula: Option<Expr>| {
            formula.map(|formula| sheet.define(sym(notation), &formula, formula.measure()))
        };
        let inertia = define("@inertia", section.inertia(Axis::X));
        let modulus = define("W", section.modulus(inertia.as_ref()));
        if inertia.is_none() && modulus.is_none() {
            return Err(sheet.error("section", t!("section-unfit", shape = section.name())));
        }
        if is_listed {
            sheet.say(t!(
                "section-listed",
                section = section.name(),
                figures = Text::clauses([&inertia, &modulus].into_iter().flatten()),
                table = matches!(section, Section::IBeam(_))
            ));
        }
        if section.product_moment().is_some_and(|product| !product.is_nothing()) {
            sheet.warn("section", t!("beam-skew"));
        }
        Ok(Properties { inertia, modulus })
    }

    pub fn modulus(&self, sheet: &Sheet) -> Outcome<&Expr> {
        self.modulus.as_ref().ok_or_else(|| sheet.error("section", t!("section-lacks", field = "modulus")))
    }
}

pub fn work_out(
    sheet: &mut Sheet,
    beam: &Beam,
    section: Option<Section>,
    solved: &Solved,
    moment: &Expr,
    checks: &mut Checks,
    findings: &mut Vec<Text>,
) -> Outcome<Option<Properties>> {
    let limit = beam.limits.normal.as_ref();
    if section.is_none() && limit.is_none() {
        return Ok(None);
    }
    let unknown = beam
        .sought
        .as_ref()
        .filter(|sought| section.as_ref().is_some_and(|section| section.depends_on(&sought.unknown)));
    let selects = matches!(section, Some(Section::IBeam(None)));
    sheet.step(t!("beam-section-step", chooses = selects || unknown.is_some() || section.is_none()));
    let modulus = limit.map(|limit| {
        sheet.say(t!("beam-modulus-how", limit = Text::name(limit)));
        sheet.bound(sym("W"), Relation::AtLeast, moment / limit, CM3)
    });
    modulus.iter().for_each(|modulus| sheet.answer("modulus_required", modulus));
    let Some(mut section) = section else {
        findings.extend(modulus.map(|modulus| t!("beam-finding-modulus", modulus = modulus)));
        return Ok(None);
    };
    let inertia = if selects || unknown.is_some() { required_inertia(sheet, beam, solved)? } else { None };
    if selects {
        section = select(
            sheet,
            modulus.as_ref().map(|modulus| modulus.value() / (1.0 + beam.limits.overstress)),
            inertia.as_ref(),
        )?;
        findings.push(t!("finding-section", section = section.name()));
    } else if let Some(sought) = unknown {
        let size = proportioned(sheet, beam, &section, &sought.unknown, [modulus, inertia])?;
        sheet.answer(&sought.answer(), &size);
        findings.push(t!("found-value", value = &size, load = false));
        section = section.with(&sought.unknown, &size);
    }
    let properties = Properties::work_out(sheet, &section)?;
    if let Section::IBeam(Some(profile)) = &section {
        sheet.answer_plain("profile", Value::Word(profile.number.into()));
    }
    if limit.is_some() || properties.modulus.is_some() {
        sheet.say(t!("beam-stress"));
        let formula = moment / properties.modulus(sheet)?;
        let stress = sheet.calc(sym("σ_max"), formula, MPA);
        sheet.answer("stress_max", &stress);
        checks.last_line(sheet, Condition::Strength, &stress, limit);
        findings.extend(limit.is_none().then(|| t!("beam-finding-stress", stress = stress)));
    }
    outline::add_figure(sheet, &section);
    Ok(Some(properties))
}

/// The second moment that the limits on deflection and slope ask for.
fn required_inertia(sheet: &mut Sheet, beam: &Beam, solved: &Solved) -> Outcome<Option<Expr>> {
    let mut needs: Vec<Expr> = Vec::new();
    let limits = [&beam.limits.deflection, &beam.limits.slope];
    if limits.iter().all(|limit| limit.is_none()) {
        return Ok(None);
    }
    let young = beam.material.get(sheet, Property::Young)?;
    for (limit, reach) in limits.into_iter().zip(displacements::rigid_reaches(sheet, beam, solved)?) {
        let Some(limit) = limit else { continue };
        sheet.say(t!(
            "inertia-needed",
            limit = Text::name(limit),
            reach = &reach,
            rigidity = sym("@rigidity")
        ));
        needs.push(sheet.bound(sym("@inertia"), Relation::AtLeast, reach / (&young * limit), CM4));
    }
    Ok(needs.get(greatest(needs.iter().map(Expr::value))).cloned())
}

fn select(sheet: &mut Sheet, modulus: Option<f64>, inertia: Option<&Expr>) -> Outcome<Section> {
    let (modulus, inertia) = (modulus.unwrap_or(0.0), inertia.map_or(0.0, Expr::value));
    let Some(profile) = I_BEAMS
        .iter()
        .find(|profile| within(modulus, profile.modulus) && within(inertia, profile.inertia[0]))
    else {
        let largest = &I_BEAMS[I_BEAMS.len() - 1];
        let (needed, has, unit) = if modulus > largest.modulus {
            (modulus, largest.modulus, CM3)
        } else {
            (inertia, largest.inertia[0], CM4)
        };
        return Err(sheet.error(
            "section",
            t!(
                "profile-too-small",
                number = largest.number,
                needed = Text::Amount(needed, unit.clone()),
                has = Text::Amount(has, unit)
            ),
        ));
    };
    sheet.say(t!("profile-selected", number = profile.number));
    Ok(Section::IBeam(Some(profile)))
}

/// The size of a section that is a multiple of it, from the modulus and the second moment needed.
fn proportioned(
    sheet: &mut Sheet,
    beam: &Beam,
    section: &Section,
    unknown: &Expr,
    needs: [Option<Expr>; 2],
) -> Outcome<Expr> {
    let symbol = unknown.symbol().cloned().unwrap_or(sym("b"));
    sheet.say(t!("section-in-size", name = Text::name(unknown)));
    let Properties { inertia, modulus } =
        Properties::work_out(sheet, &section.with(unknown, &unknown.as_letter()))?;
    sheet.say(t!("whence"));
    let mut needed = 0.0_f64;
    for ((need, own), degree) in needs.into_iter().zip([modulus, inertia]).zip([3, 4]) {
        let Some(need) = need else { continue };
        let own = own.ok_or_else(|| {
            sheet.error(
                "section",
                t!("section-lacks", field = if degree == 3 { "modulus" } else { "inertia" }),
            )
        })?;
        needed = needed.max(
            sheet.bound(symbol.clone(), Relation::AtLeast, (need / own.bare(ONE)).root(degree), MM).value(),
        );
    }
    if needed == 0.0 {
        return Err(sheet.error("beam", t!("no-load")));
    }
    beam.rounding.choose(sheet, symbol, needed)
}
