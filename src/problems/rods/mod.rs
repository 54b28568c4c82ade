//! `kind: rods`: a rigid beam, on a pin or on none, held by elastic rods.
//!
//! Tension and elongation are positive; so are a load and a displacement that point down.

mod diagram;
mod elastic;
mod figures;
mod forces;
mod freedom;
mod geometry;
mod input;
mod limit;
mod picture;
mod statement;
mod statics;
mod system;

use super::{Kind, Problem};
use crate::axial::{self, Dependence, Design, Question, Statics, Stressed};
use crate::calc::unit::MPA;
use crate::calc::{Expr, sym};
use crate::input::Outcome;
use crate::sizing::{self, Checks, Sought};
use crate::solution::Sheet;
use crate::text::{Text, t};
use elastic::Elastic;
use forces::{Compatibility, Forces};
use freedom::Freedom;
use system::System;

pub static KIND: Kind = Kind {
    name: "rods",
    fields: &[input::FIELDS],
    example: include_str!("../../../examples/rods.yaml"),
    read: |map| Some(Box::new(input::read(map)?)),
};

/// A conclusion lists the forces of at most so many rods.
const MOST_LISTED: usize = 6;

struct Task {
    system: System,
    design: Design,
}

/// A solution in progress.
struct Work<'a> {
    task: &'a Task,
    freedom: &'a Freedom,
    /// With what has been found so far put in.
    system: System,
    compatibility: Option<Compatibility>,
    /// As numbers, once they are worked out.
    areas: Option<Vec<Expr>>,
    /// The sentences of the conclusion.
    findings: Vec<Text>,
}

impl Problem for Task {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        let freedom = Freedom::of(sheet, &self.system, &self.load_states())?;
        let (question, system) = self.question(sheet, &freedom)?;
        statement::open(sheet, &system, &freedom, &question, self.design.overstress);
        let mut work = Work::new(self, &freedom, system.clone());
        let (parts, found) = match &question {
            Question::Forces(sizes) => (work.forces_in_letters(sheet, sizes)?, None),
            Question::Check => (work.forces(sheet, None)?, None),
            Question::Sizes(sought) => work.sizes(sheet, sought)?,
            Question::Load(sought) => work.greatest_load(sheet, sought)?,
            Question::Search(sought) => (work.search(sheet, sought)?, None),
        };
        let forces = parts.totals(sheet, found.as_ref());
        work.draw_displacements(sheet, &forces);
        work.report_forces(sheet, &forces);
        if !matches!(question, Question::Forces(_)) {
            let checks = work.stresses(sheet, &forces, |sheet, areas| {
                parts.tabulate_stresses(sheet, areas, found.as_ref())
            })?;
            work.findings.extend(checks.summary());
            work.deform(sheet, &forces)?;
        }
        if let (Question::Load(Sought { unknown, .. }), Some(load)) = (&question, found)
            && limit::is_known(&system)
        {
            let areas = work.areas(sheet)?;
            work.findings.extend(limit::work_out(sheet, &system, &freedom, &areas, unknown, &load)?);
        }
        system.stations().answer(sheet);
        system.members.warn_of_unused(sheet);
        sheet.conclude(work.findings);
        Ok(())
    }
}

impl Task {
    /// Also gives the system, with an unknown in place of each area that the task leaves out.
    fn question(&self, sheet: &mut Sheet, freedom: &Freedom) -> Outcome<(Question, System)> {
        let dependence = match freedom.degree() {
            0 => Dependence::None,
            _ if self.system.has_free_strains() && !self.system.members.has_limits() => Dependence::OnSizes,
            _ => Dependence::OnRatios,
        };
        let statics = Statics {
            list: "beam",
            dependence,
            is_stepped: freedom.degree() == 0,
            is_load: &|unknown| self.system.loads_depend_on(unknown),
            is_linear: &|unknown| {
                !self.system.members.heat_depends_on(unknown)
                    && forces::split(&self.system.loads, unknown).is_some()
            },
        };
        let mut system = self.system.clone();
        let question = self.design.question(sheet, &mut system.members, &statics)?;
        Ok((question, system))
    }

    /// The loads at two values of the names in `find`: the beam must be held at any.
    fn load_states(&self) -> [crate::bending::Loads; 2] {
        [1.0, 1e3].map(|size| {
            let settled = |load: &Expr| {
                self.design
                    .sought
                    .iter()
                    .fold(load.clone(), |load, own| load.with(&own.unknown, &own.unknown.settled(size)))
            };
            self.system.loads.map(settled)
        })
    }
}

impl<'a> Work<'a> {
    fn new(task: &'a Task, freedom: &'a Freedom, system: System) -> Work<'a> {
        Work { task, freedom, system, compatibility: None, areas: None, findings: Vec::new() }
    }

    /// The areas, which are worked out where they are first needed.
    fn areas(&mut self, sheet: &mut Sheet) -> Outcome<Vec<Expr>> {
        let areas = self.areas.take().map_or_else(|| self.system.members.areas(sheet, "beam"), Ok)?;
        Ok(self.areas.insert(areas).clone())
    }

    /// Equilibrium, and if that is not enough, geometry and Hooke's law.
    fn forces(&mut self, sheet: &mut Sheet, sought_load: Option<&Expr>) -> Outcome<Forces> {
        statics::write_equations(sheet, &self.system, self.freedom);
        if self.freedom.degree() > 0 {
            let (of_elongations, diagram_place) = geometry::work_out(sheet, &self.system, self.freedom);
            sheet.step(t!("rods-physics-step"));
            let areas = self.areas(sheet)?;
            let elastic = Elastic::work_out(sheet, &self.system, areas)?;
            let of_forces = elastic.tie_forces(sheet, &self.system, self.freedom, &of_elongations);
            self.compatibility = Some(Compatibility { elastic, of_elongations, of_forces, diagram_place });
            sheet.step(t!("rods-forces-step"));
        }
        Forces::work_out(sheet, &self.system, self.freedom, self.compatibility.as_ref(), sought_load)
    }

    fn record(&mut self, sheet: &mut Sheet, sought: &Sought, value: &Expr) {
        sheet.answer(&sought.answer(), value);
        self.findings.push(axial::finding(value, self.system.loads_depend_on(&sought.unknown)));
        self.system = self.system.with(&sought.unknown, value);
    }

    /// The forces, with the areas as multiples of these sizes.
    fn forces_in_letters(&mut self, sheet: &mut Sheet, sizes: &[Sought]) -> Outcome<Forces> {
        let letters: Vec<Expr> = sizes.iter().map(|size| size.unknown.as_letter()).collect();
        let lettered = self.system.members.with_all(sizes, &letters);
        let open = std::mem::replace(&mut self.system.members, lettered);
        let forces = self.forces(sheet, None);
        self.system.members = open;
        forces
    }

    fn sizes(&mut self, sheet: &mut Sheet, sought: &[Sought]) -> Outcome<(Forces, Option<Expr>)> {
        let forces = self.forces_in_letters(sheet, sought)?;
        let members = &self.system.members;
        sheet.step(t!("members-size-step", count = sought.len()));
        let sizes =
            axial::least_sizes(sheet, members, &forces.demands(), sought, &self.task.design.rounding)?;
        self.findings.push(axial::finding_of_sizes(&sizes));
        for (sought, size) in sought.iter().zip(&sizes) {
            sheet.answer(&sought.answer(), size);
        }
        self.system.members = members.with_all(sought, &sizes);
        // The areas were multiples of a letter, and now are numbers.
        sheet.anew();
        self.areas = None;
        let areas = self.areas(sheet)?;
        if let Some(compatibility) = &mut self.compatibility {
            compatibility.elastic.areas = areas;
        }
        Ok((forces, sizes.into_iter().next()))
    }

    fn greatest_load(&mut self, sheet: &mut Sheet, sought: &Sought) -> Outcome<(Forces, Option<Expr>)> {
        let forces = self.forces(sheet, Some(&sought.unknown))?;
        sheet.step(t!("members-load-step"));
        let areas = self.areas(sheet)?;
        let load =
            axial::greatest_load(sheet, &self.system.members, &areas, &forces.demands(), &sought.unknown)?;
        self.record(sheet, sought, &load);
        Ok((forces, Some(load)))
    }

    fn search(&mut self, sheet: &mut Sheet, sought: &Sought) -> Outcome<Forces> {
        let unknown = &sought.unknown;
        let is_load = self.system.loads_depend_on(unknown);
        let value = sizing::search(sheet, unknown, is_load, &self.task.design.rounding, |page, value| {
            let mut trial = Work::new(self.task, self.freedom, self.system.with(unknown, value));
            let forces = trial.forces(page, None)?.totals(page, None);
            trial.stresses(page, &forces, |_, _| {})
        })?;
        self.record(sheet, sought, &value);
        self.forces(sheet, None)
    }

    /// The diagram that the equations of compatibility refer to.
    fn draw_displacements(&self, sheet: &mut Sheet, forces: &[Expr]) {
        let Some(compatibility) = &self.compatibility else { return };
        let stretch =
            |rod: usize| compatibility.elastic.elongation(rod, &forces[rod]) + &self.system.rods[rod].misfit;
        let motion = self.freedom.motion(|rod| stretch(rod).value());
        geometry::draw(sheet, compatibility.diagram_place, &self.system, self.freedom, motion);
    }

    fn report_forces(&mut self, sheet: &mut Sheet, forces: &[Expr]) {
        sheet.answer_list("rod_forces", sym("N"), forces[0].unit(), forces);
        let compressed: Vec<usize> = (0..forces.len()).filter(|rod| forces[*rod].value() < 0.0).collect();
        let members = self.system.members.sort.named(&compressed);
        if forces.len() <= MOST_LISTED {
            self.findings.push(t!("rods-found-forces", forces = Text::clauses(forces)));
        }
        if !compressed.is_empty() {
            sheet.say(t!("rods-compressed", members = members.clone(), count = compressed.len()));
            self.findings.push(t!("rods-found-compressed", members = members, count = compressed.len()));
        }
        statics::check(sheet, &self.system, self.freedom, forces);
    }

    /// `add` gets the areas, and may write more before the check.
    fn stresses(
        &mut self,
        sheet: &mut Sheet,
        forces: &[Expr],
        add: impl FnOnce(&mut Sheet, &[Expr]),
    ) -> Outcome<Checks> {
        sheet.step(t!("members-stress-step", limit = self.system.members.has_limits()));
        let areas = self.areas(sheet)?;
        sheet.say(t!("rods-stresses"));
        let stresses =
            sheet.series(sym("σ"), MPA, 1..=forces.len(), |rod, _| forces[rod].or_nothing() / &areas[rod]);
        add(sheet, &areas);
        sheet.answer_list("areas", sym("A"), areas[0].unit(), &areas);
        sheet.answer_list("rod_stresses", sym("σ"), MPA, &stresses);
        let stressed: Vec<_> = stresses
            .iter()
            .cloned()
            .enumerate()
            .map(|(member, stress)| Stressed { member, stress })
            .collect();
        let greatest = axial::greatest_stress(sheet, &self.system.members, &stressed);
        self.findings.push(match stresses.len() <= MOST_LISTED {
            true => t!("rods-found-stresses", stresses = Text::clauses(&stresses)),
            false => greatest,
        });
        axial::check(sheet, &self.system.members, &stressed, self.task.design.overstress)
    }

    fn deform(&mut self, sheet: &mut Sheet, forces: &[Expr]) -> Outcome {
        sheet.step(t!("rods-deformation-step"));
        let areas = self.areas(sheet)?;
        let (elastic, ties) = match self.compatibility.take() {
            Some(Compatibility { elastic, of_elongations, .. }) => (elastic, of_elongations),
            None => (Elastic::work_out(sheet, &self.system, areas)?, Vec::new()),
        };
        let elongations = elastic::deform(sheet, &self.system, self.freedom, &elastic, &ties, forces);
        if elongations.len() <= MOST_LISTED {
            self.findings.push(t!("rods-found-elongations", elongations = Text::clauses(&elongations)));
        }
        Ok(())
    }
}
