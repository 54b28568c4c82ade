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
mod rigidity;
mod statement;

use super::{Kind, Problem};
use crate::beams::Design;
use crate::bending::Loads;
use crate::calc::Expr;
use crate::force_method::{self, Degree, Redundants};
use crate::input::Outcome;
use crate::plane::{Loading, Primary, System, Units};
use crate::sections::Section;
use crate::sizing::Checks;
use crate::solution::Sheet;
use crate::text::{Text, t};
use displacements::Mohr;
use listing::{Listing, Size};
use rigidity::Rigidity;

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
        }
    }
}

impl Problem for Task {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        let sizes = self.frame.bars.iter().map(|bar| bar.size.clone()).collect();
        let case =
            Case { loads: self.frame.loads.sizes.clone(), section: self.design.section.clone(), sizes };
        let degree = Degree::of(sheet, &self.loaded(&case).system, "frame")?;
        self.check_question(sheet, &degree)?;
        self.open(sheet, &case, degree.0 > 0);
        let mut findings = Vec::new();
        let checks = self.work(sheet, &case, &degree, &mut findings)?;
        self.design.material.warn_of_unused(sheet);
        sheet.conclude([findings, checks.summary()].concat());
        Ok(())
    }
}

impl Task {
    fn is_sized(&self) -> bool {
        self.design.section.is_some() || self.frame.bars.iter().any(|bar| bar.size.is_some())
    }

    fn needs_displacements(&self) -> bool {
        !self.moving.is_empty() || !self.turning.is_empty()
    }

    /// Refuses a question that cannot be answered, and warns of the fields that it does not use.
    fn check_question(&self, sheet: &mut Sheet, degree: &Degree) -> Outcome {
        let settles = self.frame.supports.iter().any(|support| support.settlement.is_some());
        if !settles && self.frame.loads.sizes.terms().all(|load| load.value() == 0.0) {
            return Err(sheet.error("frame", t!("frame-no-load")));
        }
        if degree.0 > 0 {
            return Ok(());
        }
        sheet.unused(&["redundants"]);
        if settles && !self.needs_displacements() {
            sheet.warn("frame", t!("no-effect", field = "settlement"));
        }
        Ok(())
    }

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
        let checks = Checks::new(self.design.limits.overstress);
        let loaded = self.loaded(case);
        let Loaded { system, loading } = &loaded;
        let mut rigidity = Rigidity::new(self, case, system);
        degree.write(sheet, system);
        let (relative, resolved, determinate);
        let (primary, state) = if degree.0 > 0 {
            relative = rigidity.for_forces(sheet)?;
            let redundants = &self.redundants;
            resolved =
                force_method::Case { system, loading, elasticity: &relative, redundants, field: "frame" }
                    .solve(sheet)?;
            loaded.write_indeterminate(sheet, &resolved);
            resolved.check(sheet);
            (resolved.primary(), resolved.state.clone())
        } else {
            determinate =
                Primary::new(system, Vec::new()).ok_or_else(|| sheet.error("frame", t!("force-singular")))?;
            let state = determinate.under(loading);
            loaded.write_determinate(sheet, &state)?;
            (&determinate, state)
        };
        findings.extend(answers::record(sheet, &self.frame, &loaded, &state));
        if self.needs_displacements() {
            sheet.step(t!("displacements-step"));
            let elasticity = rigidity.for_displacements(sheet)?;
            let found =
                Mohr { loaded: &loaded, primary, state: &state, elasticity: &elasticity }.write(sheet, self);
            let pairs = found.level.iter().zip(&found.upright).flat_map(|(level, upright)| [level, upright]);
            findings
                .push(t!("beam-finding-displacements", values = Text::clauses(pairs.chain(&found.turns))));
        }
        Ok(checks)
    }
}
