//! `kind: beam`: a statically determinate beam: its epures, its section and its displacements.

mod displacements;
mod extremes;
mod forces;
mod input;
mod laws;
mod statement;
mod strength;

use super::{Kind, Problem};
use crate::beams::{Beam, Design, Properties};
use crate::bending::{Loads, Prop, Solved};
use crate::calc::unit::KN_M2;
use crate::calc::{Dim, Expr, sym};
use crate::input::Outcome;
use crate::sections::Section;
use crate::sizing::{Checks, Sought, search};
use crate::solution::Sheet;
use crate::text::{Text, t};
use displacements::Displacements;
use forces::Forces;
use strength::Strength;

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
    section: Option<Section>,
    design: Design,
    /// The stations whose displacements are asked for.
    points: Vec<usize>,
}

/// The loads and the section that one calculation is made for.
struct Case {
    loads: Loads,
    section: Option<Section>,
}

/// The beam with its reactions found.
struct Supported {
    solved: Solved,
    /// The determinate beam that takes Mohr's unit loads: the beam itself, or its primary system.
    primary: Beam,
}

impl Case {
    fn with(&self, unknown: &Expr, value: &Expr) -> Case {
        Case {
            loads: self.loads.map(|load| load.with(unknown, value)),
            section: self.section.as_ref().map(|section| section.with(unknown, value)),
        }
    }
}

impl Problem for Task {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.check_question(sheet)?;
        self.open(sheet);
        let mut findings = Vec::new();
        let mut case = Case { loads: self.loads.clone(), section: self.section.clone() };
        if let Some(sought) = &self.design.sought {
            case = self.settled_by_trials(sheet, case, sought, &mut findings)?;
        }
        let checks = self.work(sheet, &case, &mut findings)?;
        self.beam.structure.stations.answer(sheet);
        self.design.material.warn_of_unused(sheet);
        sheet.conclude([findings, checks.summary()].concat());
        Ok(())
    }
}

impl Task {
    fn selects_profile(&self) -> bool {
        self.section.as_ref().is_some_and(Section::is_unnumbered)
    }

    fn limits_displacements(&self) -> bool {
        self.design.limits.deflection.is_some() || self.design.limits.slope.is_some()
    }

    fn needs_displacements(&self) -> bool {
        !self.points.is_empty() || self.limits_displacements()
    }

    /// Refuses a question that has no limit to go by, and warns of the fields that it does not use.
    fn check_question(&self, sheet: &mut Sheet) -> Outcome {
        let Design { limits, sought, .. } = &self.design;
        let has_limit = limits.normal.is_some() || self.limits_displacements();
        if (self.selects_profile() || sought.is_some()) && !has_limit {
            return Err(sheet.error("section", t!("needs-limit", limit = "normal")));
        }
        if sought.as_ref().is_none_or(|sought| !sought.unknown.fits(Dim::LENGTH)) {
            sheet.unused(&["round", "adopt"]);
        }
        // An indeterminate beam's reactions depend on how it bends and on how its supports sink.
        if self.needs_displacements() || self.beam.structure.degree() > 0 {
            return Ok(());
        }
        if self.beam.is_stepped() {
            sheet.warn("beam", t!("no-effect", field = "stiffness"));
        }
        if self.beam.structure.has_springs() {
            sheet.warn("beam", t!("no-effect", field = "compliance"));
        }
        if self.beam.structure.has_settlements() {
            sheet.warn("beam", t!("no-effect", field = "settlement"));
        }
        Ok(())
    }

    /// Finds a load, or a size that the section is not a multiple of. Any other size has a formula, and
    /// stays open until the step on strength.
    fn settled_by_trials(
        &self,
        sheet: &mut Sheet,
        case: Case,
        sought: &Sought,
        findings: &mut Vec<Text>,
    ) -> Outcome<Case> {
        let unknown = &sought.unknown;
        let is_load = case.loads.terms().any(|load| load.depends_on(unknown));
        if !is_load && case.section.as_ref().is_some_and(|section| section.scales_with(unknown)) {
            return Ok(case);
        }
        let value = search(sheet, unknown, is_load, &self.design.rounding, |page, value| {
            self.work(page, &case.with(unknown, value), &mut Vec::new())
        })?;
        sheet.answer(&sought.answer(), &value);
        findings.push(t!("found-value", value = &value, load = is_load));
        Ok(case.with(unknown, &value))
    }

    fn work(&self, sheet: &mut Sheet, case: &Case, findings: &mut Vec<Text>) -> Outcome<Checks> {
        let limits = &self.design.limits;
        let mut checks = Checks::new(limits.overstress);
        let supported = self.reactions(sheet, &self.beam.named(&case.loads))?;
        let solved = &supported.solved;

        let forces = Forces::work_out(sheet, &self.beam, solved);
        findings.push(t!("beam-finding-moment", moment = &forces.moment, x = &forces.position));

        let strength = Strength { task: self, solved, moment: &forces.moment };
        let properties = strength.work_out(sheet, case.section.as_ref(), &mut checks, findings)?;

        if self.needs_displacements() {
            sheet.step(t!("displacements-step"));
            let rigidity = self.rigidity(sheet, properties.as_ref())?;
            let mut displacements =
                Displacements::new(sheet, &self.beam, &supported, forces.epure, &rigidity)?;
            limits.notes.iter().for_each(|note| sheet.say(note.clone()));
            findings.extend(displacements.answer(sheet, &self.points)?);
            findings.extend(displacements.extremes(sheet, limits, &mut checks)?);
        }
        Ok(checks)
    }

    fn reactions(&self, sheet: &mut Sheet, loads: &Loads) -> Outcome<Supported> {
        sheet.step(t!("reactions-step"));
        let solved = self.beam.reactions(sheet, loads)?;
        sheet.answer_list("reactions", sym("R"), self.beam.unit(Dim::FORCE, loads), &solved.forces);
        match &solved.moments[..] {
            [] => {}
            [only] => sheet.answer("reaction_moment", only),
            all => sheet.answer_list("reaction_moment", sym("M_R"), self.beam.unit(Dim::MOMENT, loads), all),
        }
        Ok(Supported { solved, primary: self.beam.clone() })
    }

    /// EJ: a number if the section is known, else a letter of which results are multiples.
    fn rigidity(&self, sheet: &mut Sheet, properties: Option<&Properties>) -> Outcome<Expr> {
        match properties {
            Some(properties) => properties.rigidity(sheet, &self.design.material),
            None if self.limits_displacements() || !self.beam.structure.props.iter().all(Prop::stays_put) => {
                Err(sheet.error("", t!("missing-field", field = "section")))
            }
            None => Ok(Expr::letter("@rigidity", KN_M2).as_letter().renamed(sym("@rigidity"))),
        }
    }
}
