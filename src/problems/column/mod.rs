//! `kind: column`: the stability of a compressed bar.

mod approximation;
mod branches;
mod geometry;
mod input;
mod scheme;
mod selection;
mod stability;
mod strut;

use super::{Kind, Problem};
use crate::calc::unit::{CM, KN};
use crate::calc::{Dim, Expr, sym};
use crate::input::Outcome;
use crate::materials::{Material, Property};
use crate::mechanics::buckling::Buckling;
use crate::sections::{Section, outline};
use crate::sizing::{Limits, Rounding, Sought, search};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};
use approximation::Approximation;
use geometry::Geometry;
use stability::Slender;
use strut::{Restraints, Strut};

pub static KIND: Kind = Kind {
    name: "column",
    fields: &[input::FIELDS],
    example: include_str!("../../../examples/column.yaml"),
    read: |map| Some(Box::new(input::read(map)?)),
};

const SCHEME: Anchor = Anchor("scheme", 0);

struct Column {
    strut: Strut,
    section: Section,
    sought: Option<Sought>,
    material: Material,
    /// The name of the material whose tables serve, and the tables.
    grade: &'static str,
    tables: Buckling,
    limits: Limits,
    rounding: Rounding,
}

/// The column with whatever the task leaves open found, ready to be checked.
struct Settled {
    slender: Slender,
    force: Expr,
    /// What was found, for the conclusion.
    findings: Vec<Text>,
}

impl Problem for Column {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.open(sheet);
        let Settled { slender, force, mut findings } = self.settle(sheet)?;
        let checks = self.check(sheet, &slender, &force);
        findings.extend(checks.summary());
        let critical = sheet.optional(&input::CRITICAL, |sheet| self.critical(sheet, &slender, &force))?;
        findings.extend(Some(critical).filter(|_| sheet.wants(&input::CRITICAL)));
        if findings.is_empty() {
            findings.push(t!("column-found-slenderness", slenderness = &slender.slenderness));
        }
        self.material.warn_of_unused(sheet);
        sheet.unused_anywhere(&["modulus", "torsion_constant", "torsion_modulus"]);
        sheet.conclude(findings);
        Ok(())
    }
}

impl Column {
    fn statement(&self, is_critical_wanted: bool) -> Text {
        let opening = match &self.strut.restraints {
            Restraints::Alike(both) => t!("column-statement", figure = SCHEME, ends = both.word()),
            Restraints::ByAxis { x, y } => t!(
                "column-statement-by-axis",
                figure = SCHEME,
                x = t!("column-ends", ends = x.word()),
                y = t!("column-ends", ends = y.word())
            ),
        };
        let mut demands: Vec<Text> =
            self.section.is_unnumbered().then(|| t!("column-ask-profile")).into_iter().collect();
        demands.extend(self.sought.as_ref().map(|sought| match self.section.is_unnumbered() {
            true => t!("column-ask-gap", name = Text::name(&sought.unknown)),
            false => sought.demand(),
        }));
        if demands.is_empty() && self.limits.compression.is_some() {
            demands.push(t!("column-ask-check"));
        }
        if is_critical_wanted {
            demands.push(t!("column-ask-critical", also = !demands.is_empty()));
        }
        Text::sentences([opening].into_iter().chain(demands))
    }

    fn open(&self, sheet: &mut Sheet) {
        let Strut { force, length, restraints, .. } = &self.strut;
        let known =
            [force, length].into_iter().chain(restraints.factors()).filter(|value| !value.has_unknowns());
        let mut data: Vec<Text> = known.map(Text::from).collect();
        data.push(t!("section-is", section = self.section.described("")));
        let gap = self.section.gap().filter(|(_, gap)| !gap.has_unknowns());
        data.extend(gap.map(|(_, gap)| t!("column-gap-is", gap = Text::value(&gap))));
        data.extend(self.material.data(&[]));
        if self.material.id() != Some(self.grade) {
            data.push(t!("column-tables-are", grade = self.grade));
        }
        data.extend(Limits { tension: None, ..self.limits.clone() }.data());
        let mut sought: Vec<Text> =
            self.section.is_unnumbered().then(|| t!("column-sought-profile")).into_iter().collect();
        sought.extend(self.sought.iter().map(|sought| Text::name(&sought.unknown)));
        let is_critical_wanted = sheet.wants(&input::CRITICAL);
        if is_critical_wanted {
            sought.extend([self.strut.critical().into(), sym("@stability-factor").into()]);
        }
        sheet.open(t!("column-heading"), self.statement(is_critical_wanted), data, sought);
        sheet.data_if_used(self.material.data(&[Property::Young]).split_off(self.material.data(&[]).len()));
        let strut = self.strut.clone();
        let section = self.section.clone();
        let caption = t!("column-figure", section = section.can_be_drawn());
        sheet.figure(SCHEME, caption, move |voice| scheme::draw(voice, &strut, &section));
    }

    fn settle(&self, sheet: &mut Sheet) -> Outcome<Settled> {
        let sought = self.sought.as_ref();
        let is_sized = sought.is_some_and(|sought| self.section.depends_on(&sought.unknown));
        sheet.unused(if is_sized { &["allow.tension"] } else { &["allow.tension", "round", "adopt"] });
        if self.strut.force.has_unknowns() {
            sheet.unused(&["overstress", "allow.overstress"]);
        }
        if sought.is_none() && !self.section.is_unnumbered() {
            return self.worked_out(sheet, self.strut.force.clone(), &self.section, Vec::new());
        }
        let Some(limit) = &self.limits.compression else {
            return Err(sheet.error("find", t!("needs-limit", limit = "normal")));
        };
        let Some(sought) = sought.filter(|_| !self.section.is_unnumbered()) else {
            return self.selected(sheet);
        };
        let unknown = &sought.unknown;
        let force = &self.strut.force;
        if !force.has_unknowns() && self.section.scales_with(unknown) {
            self.proportioned(sheet, sought, limit)
        } else if !is_sized
            && unknown.fits(Dim::FORCE)
            && force.is_power_of(unknown, 1)
            && force.value() > 0.0
        {
            self.loaded(sheet, sought)
        } else {
            self.searched(sheet, sought)
        }
    }

    fn worked_out(
        &self,
        sheet: &mut Sheet,
        force: Expr,
        section: &Section,
        findings: Vec<Text>,
    ) -> Outcome<Settled> {
        sheet.step(t!("column-geometry-step"));
        if !self.section.is_known() {
            outline::add_figure(sheet, section);
        }
        let geometry = Geometry::work_out(sheet, &self.strut, section)?;
        sheet.step(t!("column-check-step", check = self.limits.compression.is_some()));
        Ok(Settled { slender: self.slender(sheet, geometry)?, force, findings })
    }

    fn found(&self, sheet: &mut Sheet, sought: &Sought, value: &Expr) -> Text {
        sheet.answer(&sought.answer(), value);
        t!("found-value", value = value, load = self.strut.force.has_unknowns())
    }

    fn selected(&self, sheet: &mut Sheet) -> Outcome<Settled> {
        let gap = self.sought.as_ref().map(|sought| &sought.unknown);
        if let Some(unknown) = gap.filter(|_| self.strut.force.has_unknowns()) {
            return Err(sheet.error("find", t!("column-two-unknowns", name = Text::name(unknown))));
        }
        let (profile, mut section) = self.select(sheet, gap)?;
        let count = self.section.unnumbered_count();
        let mut findings = vec![t!("column-found-profile", profile = profile.name(), count = count)];
        if let Some(sought) = &self.sought {
            let gap = self.equal_stability(sheet, &section, &sought.unknown)?;
            findings.push(self.found(sheet, sought, &gap));
            section = section.with(&sought.unknown, &gap);
        }
        self.worked_out(sheet, self.strut.force.clone(), &section, findings)
    }

    /// A section that is a multiple of the size sought.
    fn proportioned(&self, sheet: &mut Sheet, sought: &Sought, limit: &Expr) -> Outcome<Settled> {
        let unknown = &sought.unknown;
        sheet.step(t!("column-geometry-step"));
        sheet.say(t!("section-in-size", name = Text::name(unknown)));
        let multiples =
            Geometry::work_out(sheet, &self.strut, &self.section.with(unknown, &unknown.as_letter()))?;
        let symbol = unknown.symbol().cloned().unwrap_or(sym("a"));
        let size = Approximation { column: self, geometry: &multiples, symbol, limit }.size(sheet)?;
        let findings = vec![self.found(sheet, sought, &size)];
        outline::add_figure(sheet, &self.section.with(unknown, &size));
        sheet.step(t!("column-check-step", check = true));
        sheet.anew();
        sheet.say(t!("column-adopted", size = size.shown_in(CM)));
        let geometry = multiples.scaled(sheet, &size);
        Ok(Settled { slender: self.slender(sheet, geometry)?, force: self.strut.force.clone(), findings })
    }

    /// The greatest load of a given column.
    fn loaded(&self, sheet: &mut Sheet, sought: &Sought) -> Outcome<Settled> {
        sheet.step(t!("column-geometry-step"));
        let geometry = Geometry::work_out(sheet, &self.strut, &self.section)?;
        sheet.step(t!("column-load-step"));
        let slender = self.slender(sheet, geometry)?;
        let limit =
            slender.limit.as_ref().ok_or_else(|| sheet.error("find", t!("needs-limit", limit = "normal")))?;
        sheet.say(t!("column-load"));
        let symbol = sought.unknown.symbol().cloned().unwrap_or(sym("F"));
        let load = sheet.calc(symbol, limit * &slender.geometry.area / self.strut.force.value(), KN);
        let findings = vec![self.found(sheet, sought, &load)];
        let force =
            sheet.define(self.strut.symbol.clone(), &self.strut.force.with(&sought.unknown, &load), KN);
        Ok(Settled { slender, force, findings })
    }

    /// Anything else is found by trials.
    fn searched(&self, sheet: &mut Sheet, sought: &Sought) -> Outcome<Settled> {
        let unknown = &sought.unknown;
        let force = &self.strut.force;
        let loaded = |value: &Expr| force.with(unknown, value).called(self.strut.symbol.clone(), KN);
        let value = search(sheet, unknown, force.has_unknowns(), &self.rounding, |page, value| {
            Ok(self.trial(page, &loaded(value), &self.section.with(unknown, value))?.1)
        });
        // Branches may be stable at any distance, or at none; it still makes sense to be as stable both ways.
        let is_gap =
            !force.has_unknowns() && self.section.sizes("").iter().all(|(_, size)| !size.has_unknowns());
        let value = match value {
            Err(fault) if is_gap => self.equal_stability(sheet, &self.section, unknown).map_err(|_| fault)?,
            found => found?,
        };
        let findings = vec![self.found(sheet, sought, &value)];
        self.worked_out(sheet, loaded(&value), &self.section.with(unknown, &value), findings)
    }
}
