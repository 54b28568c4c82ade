//! `kind: frame`: a plane frame or a truss, determinate or not: its forces, its section and its
//! displacements.

mod answers;
mod displacements;
mod epures;
mod fields;
mod forces;
mod input;
mod laws;
mod listing;
mod loads;
mod question;
mod rigidity;
mod rods;
mod statement;

use super::{Kind, Problem};
use crate::beams::{Design, Strength};
use crate::bending::Loads;
use crate::calc::Expr;
use crate::force_method::{self, Degree, Redundants};
use crate::input::Outcome;
use crate::plane::{Loading, Primary, State, System, Units};
use crate::sections::Section;
use crate::sizing::Checks;
use crate::solution::Sheet;
use crate::text::{Text, t};
use displacements::Mohr;
use listing::{Listing, Size};
use rigidity::Rigidity;
use rods::Rods;

pub static KIND: Kind = Kind {
    name: "frame",
    fields: &[fields::FIELDS],
    example: include_str!("../../../examples/frame.yaml"),
    read: |map| Some(Box::new(input::read(map)?)),
};

struct Task {
    frame: Listing,
    design: Design,
    redundants: Redundants,
    /// The nodes whose displacements are asked for, and those whose rotations are.
    moving: Vec<usize>,
    turning: Vec<usize>,
}

/// The loads and the sizes that one calculation is made for.
#[derive(Clone)]
struct Case {
    loads: Loads,
    section: Option<Section>,
    /// One for each member; only a rod may have a size of its own.
    sizes: Vec<Option<Size>>,
    /// Only its checks matter.
    is_trial: bool,
}

/// The system with its loads named and its units chosen.
struct Loaded {
    system: System,
    loading: Loading,
}

impl Case {
    fn with(&self, unknown: &Expr, value: &Expr) -> Case {
        Case {
            loads: self.loads.map(|load| load.with(unknown, value)),
            section: self.section.as_ref().map(|section| section.with(unknown, value)),
            sizes: self.sizes.iter().map(|size| Some(size.as_ref()?.with(unknown, value))).collect(),
            is_trial: self.is_trial,
        }
    }

    /// Each rod's area as a formula: its own, or in a truss that of the problem's section.
    fn areas(&self, system: &System) -> Vec<Option<Expr>> {
        let common = self.section.as_ref().filter(|_| system.is_truss()).and_then(Section::area);
        self.sizes.iter().map(|size| size.as_ref().map(Size::area).or(common.clone())).collect()
    }

    fn has_in_rods(&self, system: &System, unknown: &Expr) -> bool {
        self.areas(system).iter().flatten().any(|area| area.depends_on(unknown))
    }
}

impl Problem for Task {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        let sizes = self.frame.bars.iter().map(|bar| bar.size.clone()).collect();
        let case = Case {
            loads: self.frame.loads.sizes.clone(),
            section: self.design.section.clone(),
            sizes,
            is_trial: false,
        };
        let degree = Degree::of(sheet, &self.loaded(&case).system, "frame")?;
        self.check_question(sheet, &degree)?;
        self.open(sheet, &case, degree.0 > 0);
        let mut findings = Vec::new();
        let case = self.settled_by_trials(sheet, case, &degree, &mut findings)?;
        let checks = self.work(sheet, &case, &degree, &mut findings)?;
        self.design.material.warn_of_unused(sheet);
        sheet.unused_anywhere(&["torsion_constant", "torsion_modulus"]);
        sheet.conclude([findings, checks.summary()].concat());
        Ok(())
    }
}

impl Task {
    fn loaded(&self, case: &Case) -> Loaded {
        let letters = self.frame.letters.clone();
        let named = letters.named(&case.loads);
        let loading = self.frame.loads.placed(&self.frame.system, &named);
        let units = Units::new(move |dim| letters.unit(dim, &named));
        Loaded { system: System { units, ..self.frame.system.clone() }, loading }
    }

    fn work(
        &self,
        sheet: &mut Sheet,
        case: &Case,
        degree: &Degree,
        findings: &mut Vec<Text>,
    ) -> Outcome<Checks> {
        let mut checks = Checks::new(self.design.limits.overstress);
        let loaded = self.loaded(case);
        let Loaded { system, loading } = &loaded;
        let mut rigidity = Rigidity::new(self, case, system);
        degree.write(sheet, system);
        loaded.write_geometry(sheet);
        let (relative, resolved, determinate);
        let (primary, state) = if degree.0 > 0 {
            relative = rigidity.for_forces(sheet)?;
            let redundants = &self.redundants;
            resolved =
                force_method::Case { system, loading, elasticity: &relative, redundants, field: "frame" }
                    .solve(sheet)?;
            loaded.write_indeterminate(sheet, &resolved);
            resolved.deformation_check().into_iter().for_each(|check| check.write(sheet));
            (resolved.primary(), resolved.state.clone())
        } else {
            determinate =
                Primary::new(system, Vec::new()).ok_or_else(|| sheet.error("frame", t!("force-singular")))?;
            let state = determinate.under(loading);
            loaded.write_determinate(sheet, &state)?;
            (&determinate, state)
        };
        if !self.settles() {
            loaded.warn_if_shallow(sheet, &state);
        }
        findings.extend(answers::record(sheet, &self.frame, &loaded, &state));
        self.check_strength(sheet, &mut rigidity, &state, &mut checks, findings)?;
        if self.needs_displacements() {
            sheet.step(t!("displacements-step"));
            let elasticity = rigidity.for_displacements(sheet)?;
            let found =
                Mohr { loaded: &loaded, primary, state: &state, elasticity: &elasticity }.write(sheet, self);
            findings.push(found.finding());
            self.design.limits.deflection.iter().for_each(|limit| found.check(sheet, limit, &mut checks));
        }
        Ok(checks)
    }

    /// Chooses what is still open, so that `rigidity` then knows all the sections.
    fn check_strength(
        &self,
        sheet: &mut Sheet,
        rigidity: &mut Rigidity,
        state: &State,
        checks: &mut Checks,
        findings: &mut Vec<Text>,
    ) -> Outcome {
        let system = rigidity.system;
        if !system.is_truss() {
            let cuts = answers::cuts(system, state);
            let no_limit = |_: &mut Sheet| Ok(None);
            let mut strength = Strength::new(&self.design, &cuts).in_trial(rigidity.case.is_trial);
            if self.needs_displacements() {
                strength = strength.with_stiffness(&no_limit);
            }
            match &rigidity.properties {
                Some(known) => strength.check_known(sheet, known, checks, findings)?,
                None => {
                    rigidity.properties =
                        strength.work_out(sheet, rigidity.case.section.as_ref(), checks, findings)?
                }
            }
        }
        if rigidity.properties.as_ref().is_some_and(|properties| properties.oblique().is_some()) {
            return Err(sheet.error("section", t!("frame-askew")));
        }
        let rods = Rods { design: &self.design, system, state };
        rigidity.case = rods.choose(sheet, &rigidity.case, findings)?;
        if self.design.limits.normal.is_none() {
            // The stresses are answers, though nobody has asked to see them.
            sheet.printed_if(false, |sheet| rods.check(sheet, &rigidity.case.areas(system), checks));
        } else if rods.are_stressed() {
            sheet.step(t!("frame-rods-step", truss = system.is_truss()));
            let areas = rigidity.areas(sheet);
            findings.extend(rods.check(sheet, &areas, checks));
        }
        Ok(())
    }
}
