//! `kind: beam`: a beam's reactions, its epures, its section and its displacements.

mod displacements;
mod extremes;
mod forces;
mod input;
mod laws;
mod shown;
mod statement;
mod stiffness;

use super::{Kind, Problem};
use crate::beams::{Beam, Design, ELASTIC_LINE, Properties, Strength, Uses, Way, lightest};
use crate::bending::{Loads, Prop};
use crate::calc::unit::KN_M2;
use crate::calc::{Dim, Expr, sym};
use crate::force_method::{Redundants, Supported, support_beam};
use crate::input::Outcome;
use crate::sections::Section;
use crate::sizing::{Checks, Sought, search};
use crate::solution::Sheet;
use crate::text::{Text, t};
use displacements::Displacements;
use shown::Shown;

pub static KIND: Kind = Kind {
    name: "beam",
    fields: &[input::FIELDS],
    example: include_str!("../../../examples/beam.yaml"),
    read: |map| Some(Box::new(input::read(map)?)),
};

struct Task {
    beam: Beam,
    /// As they were typed.
    loads: Loads,
    design: Design,
    /// The stations whose displacements are asked for.
    points: Vec<usize>,
    redundants: Redundants,
}

/// The loads and the section that one calculation is made for.
#[derive(Clone)]
struct Case {
    loads: Loads,
    section: Option<Section>,
    /// Only its checks matter.
    is_trial: bool,
}

impl Case {
    fn with(&self, unknown: &Expr, value: &Expr) -> Case {
        Case {
            loads: self.loads.map(|load| load.with(unknown, value)),
            section: self.section.as_ref().map(|section| section.with(unknown, value)),
            is_trial: self.is_trial,
        }
    }
}

impl Problem for Task {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.check_question(sheet)?;
        self.open(sheet);
        let mut findings = Vec::new();
        let case = self.settled_by_trials(sheet, &mut findings)?;
        self.work(sheet, &case, &mut findings)?;
        self.beam.structure.stations.answer(sheet);
        self.design.material.warn_of_unused(sheet);
        sheet.unused_anywhere(&["torsion_constant", "torsion_modulus"]);
        sheet.conclude(findings);
        Ok(())
    }
}

impl Task {
    fn shown(&self, sheet: &Sheet) -> Shown {
        Shown::of(sheet, &self.beam, !self.points.is_empty())
    }

    /// Whether the displacements are what the problem is about.
    fn is_about_displacements(&self) -> bool {
        !self.points.is_empty() && !self.design.limits_stresses()
    }

    fn needs_displacements(&self) -> bool {
        !self.points.is_empty() || self.design.limits_displacements()
    }

    /// Whether the elastic line and the greatest deflection are printed. A limit always needs them.
    fn shows_line(&self, sheet: &Sheet, is_oblique: bool) -> bool {
        self.design.limits_displacements()
            || (!self.points.is_empty() && sheet.wants_or(&ELASTIC_LINE, is_oblique))
    }

    fn supports_sink(&self) -> bool {
        !self.beam.structure.props.iter().all(Prop::stays_put)
    }

    /// Whether the reactions depend on the value of EJ.
    fn needs_rigidity_first(&self) -> bool {
        self.supports_sink() && self.beam.structure.degree() > 0
    }

    fn check_question(&self, sheet: &mut Sheet) -> Outcome {
        self.design.check_question(sheet)?;
        let structure = &self.beam.structure;
        // An indeterminate beam's reactions depend on how it bends and on how its supports sink.
        if self.needs_displacements() || structure.degree() > 0 {
            return Ok(());
        }
        let fields = [
            ("stiffness", self.beam.is_stepped()),
            ("compliance", structure.has_springs()),
            ("settlement", structure.has_settlements()),
        ];
        for (field, _) in fields.into_iter().filter(|(_, is_given)| *is_given) {
            sheet.warn("beam", t!("no-effect", field = field));
        }
        Ok(())
    }

    /// Finds by trials what no formula gives: a load, a size that the section is not a multiple of, or any
    /// section of a beam whose sinking supports matter. Other sections stay open until their own step.
    fn settled_by_trials(&self, sheet: &mut Sheet, findings: &mut Vec<Text>) -> Outcome<Case> {
        let mut case =
            Case { loads: self.loads.clone(), section: self.design.section.clone(), is_trial: true };
        let sinking_matters =
            self.needs_rigidity_first() || (self.supports_sink() && self.design.limits_displacements());
        if let Some(sought @ Sought { unknown, .. }) = &self.design.sought {
            let is_load = case.loads.terms().any(|load| load.depends_on(unknown));
            let scales = case.section.as_ref().is_some_and(|section| section.scales_with(unknown));
            if is_load || !scales || sinking_matters {
                let value = search(sheet, unknown, is_load, &self.design.rounding, |page, value| {
                    self.work(page, &case.with(unknown, value), &mut Vec::new())
                })?;
                sheet.anew();
                sheet.answer(&sought.answer(), &value);
                findings.push(t!("found-value", value = &value, load = is_load));
                case = case.with(unknown, &value);
            }
        }
        if let Some(open) = case.section.as_ref().filter(|section| section.is_unnumbered() && sinking_matters)
        {
            sheet.step(t!("beam-choice-step"));
            sheet.say(t!("beam-sinking-trials"));
            let section = lightest(sheet, open, findings, |page, section| {
                self.work(page, &Case { section: Some(section.clone()), ..case.clone() }, &mut Vec::new())
            })?;
            case.section = Some(section);
        }
        Ok(Case { is_trial: false, ..case })
    }

    fn work(&self, sheet: &mut Sheet, case: &Case, findings: &mut Vec<Text>) -> Outcome<Checks> {
        let mut checks = Checks::new(self.design.limits.overstress);
        let (known, rigidity) = self.rigidity_first(sheet, case)?.unzip();
        let shown = self.shown(sheet);
        let mut supported =
            self.reactions(sheet, &self.beam.named(&case.loads), rigidity.as_ref(), findings)?;
        let solved = &supported.solved;
        forces::work_out(sheet, &self.beam, solved, shown, findings);
        if let Some(check) = supported.check.take() {
            check.write(sheet);
        }

        let cuts = self.beam.cuts(solved);
        let between = self.beam.cuts_between(solved);
        let stiffness = |sheet: &mut Sheet| self.required_inertia(sheet, solved);
        let mut strength = Strength::new(&self.design, &cuts).with_between(&between).in_trial(case.is_trial);
        if self.needs_displacements() {
            strength = strength.with_stiffness(&stiffness);
        }
        let properties = match known {
            Some(known) => {
                strength.check_known(sheet, &known, &mut checks, findings).map(|()| Some(known))?
            }
            None => strength.work_out(sheet, case.section.as_ref(), &mut checks, findings)?,
        };

        if self.needs_displacements() {
            sheet.step(t!("displacements-step"));
            let rigidity = rigidity.map_or_else(|| self.rigidity(sheet, properties.as_ref()), Ok)?;
            let limits = &self.design.limits;
            let oblique = properties.as_ref().and_then(Properties::oblique).filter(|_| !self.supports_sink());
            let mut displacements = Displacements::new(sheet, &self.beam, &supported, &rigidity)?;
            displacements.is_slanted = oblique.is_some_and(|oblique| !oblique.principal.is_any_axis());
            limits.notes.iter().for_each(|note| sheet.say(note.clone()));
            if let Some(finding) = displacements.answer(sheet, &self.points, shown.rotations)? {
                findings.insert(if self.is_about_displacements() { 0 } else { findings.len() }, finding);
            }
            let is_shown = self.shows_line(sheet, oblique.is_some());
            let finding = sheet
                .printed_if(is_shown, |sheet| displacements.extremes(sheet, limits, oblique, &mut checks))?;
            findings.extend(finding.filter(|_| is_shown));
        }
        findings.extend(checks.summary());
        findings.extend(strength.compare(sheet, properties.as_ref())?);
        Ok(checks)
    }

    /// The section's figures and EJ, if the reactions need them.
    fn rigidity_first(&self, sheet: &mut Sheet, case: &Case) -> Outcome<Option<(Properties, Expr)>> {
        if !self.needs_rigidity_first() {
            return Ok(None);
        }
        let section =
            case.section.as_ref().ok_or_else(|| sheet.error("", t!("missing-field", field = "section")))?;
        sheet.step(t!("beam-rigidity-step"));
        let uses = Uses { inertia: true, area: !self.design.rivals.is_empty() };
        let properties = Properties::work_out(sheet, section, self.design.tilt.as_ref(), uses)?;
        if properties.oblique().is_some() || !self.design.rivals.is_empty() {
            return Err(sheet.error("section", t!("beam-sinking-section")));
        }
        let rigidity = self.rigidity(sheet, Some(&properties))?;
        Ok(Some((properties, rigidity)))
    }

    fn reactions(
        &self,
        sheet: &mut Sheet,
        loads: &Loads,
        rigidity: Option<&Expr>,
        findings: &mut Vec<Text>,
    ) -> Outcome<Supported> {
        let is_shown = self.shown(sheet).reactions;
        let supported = sheet.printed_if(is_shown, |sheet| {
            support_beam(sheet, &self.beam, loads, rigidity, &self.redundants)
        })?;
        let solved = &supported.solved;
        if is_shown {
            let values = Text::clauses(solved.forces.iter().chain(&solved.moments));
            findings.push(t!("beam-finding-reactions", values = values));
        }
        sheet.answer_list("reactions", sym("R"), self.beam.unit(Dim::FORCE, loads), &solved.forces);
        match &solved.moments[..] {
            [] => {}
            [only] => sheet.answer("reaction_moment", only),
            all => sheet.answer_list("reaction_moment", sym("M_R"), self.beam.unit(Dim::MOMENT, loads), all),
        }
        Ok(supported)
    }

    /// EJ: a number if the section is known, else a letter of which results are multiples.
    fn rigidity(&self, sheet: &mut Sheet, properties: Option<&Properties>) -> Outcome<Expr> {
        // Supports sink straight down, so only the vertical part of an oblique deflection adds to that.
        let way = if self.supports_sink() { Way::Vertical } else { Way::Total };
        match properties {
            Some(properties) => properties.rigidity(sheet, &self.design.material, way),
            None if self.design.limits_displacements() || self.supports_sink() => {
                Err(sheet.error("", t!("missing-field", field = "section")))
            }
            None => Ok(Expr::letter("@rigidity", KN_M2).as_letter().renamed(sym("@rigidity"))),
        }
    }
}
