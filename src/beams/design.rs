//! What a beam is made of, and what it must stand.

use std::f64::consts::TAU;

use super::strength::Theory;
use crate::calc::unit::DEG;
use crate::calc::{Dim, Expr, sym};
use crate::input::{Field, Map, Outcome, Shape, Words, field, quantity};
use crate::materials::Material;
use crate::sections::{SECTION, Section};
use crate::sizing::{Limits, Rounding, Sought};
use crate::solution::Sheet;
use crate::text::t;

const MOST_RIVALS: usize = 6;
const SIZE_LETTERS: [&str; 6] = ["a", "b", "d", "D", "h", "t"];

pub const TILT: Field = field("tilt", quantity(Dim::ANGLE).between(-TAU, TAU)).rare();
pub const COMPARE: Field = field("compare", Shape::List(&SECTION)).rare();
pub const THEORY: Field = field("theory", Shape::Choice(&THEORIES)).rare().labelled("beam-theory");
static THEORIES: Words<Theory> = Words(&[("III|3", Theory::Third), ("IV|4", Theory::Fourth)]);

pub struct Design {
    pub section: Option<Section>,
    /// By how much the section is turned anticlockwise.
    pub tilt: Option<Expr>,
    pub material: Material,
    pub limits: Limits,
    /// If the task names one.
    pub theory: Option<Theory>,
    pub rounding: Rounding,
    pub sought: Option<Sought>,
    pub rivals: Vec<Rival>,
}

/// Another section for the same beam, and the name of its size if that is to be found.
pub struct Rival {
    pub section: Section,
    pub sought: Option<Sought>,
}

impl Design {
    /// Reads those of its fields that the kind describes. `read` reads the loads, which may use a name
    /// in `find`. A task in letters has nothing to compare with a limit, and no section.
    pub fn around<T>(map: &Map, is_numeric: bool, read: impl FnOnce() -> T) -> (T, Design) {
        let material = Material::of(map);
        let rounding = Rounding::whole(map);
        let limits = if is_numeric { Limits::of(map) } else { Limits::default() };
        let mut implied = Vec::new();
        let ((own, mut sections), mut names) = Sought::around(map, || {
            (read(), if is_numeric { sections(map, &mut implied) } else { Vec::new() })
        });
        names.extend(implied);
        let section = (!sections.is_empty()).then(|| sections.remove(0));
        let is_used = |section: &Section, name: &Sought| section.depends_on(&name.unknown);
        let only = |names: Vec<&Sought>| {
            if names.len() > 1
                && let Some(entry) = map.get("find").or_else(|| map.get("compare"))
            {
                entry.refuse(t!("find-one"));
            }
            names.first().copied().cloned()
        };
        let is_own = |name: &&Sought| {
            section.as_ref().is_some_and(|section| is_used(section, name))
                || !sections.iter().any(|rival| is_used(rival, name))
        };
        let sought = only(names.iter().filter(is_own).collect());
        let rival = |section: &Section| Rival {
            sought: only(names.iter().filter(|name| is_used(section, name)).collect()),
            section: section.clone(),
        };
        let rivals = sections.iter().map(rival).collect();
        let tilt = section.as_ref().and_then(|_| map.value("tilt")).filter(|tilt| tilt.value() != 0.0);
        let theory = section.as_ref().and_then(|_| map.read("theory", |entry| entry.choice(&THEORIES)));
        let tilt = tilt.map(|tilt| tilt.called(sym("α"), DEG));
        (own, Design { section, tilt, material, limits, theory, rounding, sought, rivals })
    }

    pub fn selects_profile(&self) -> bool {
        self.section.as_ref().is_some_and(Section::is_unnumbered)
    }

    pub fn limits_displacements(&self) -> bool {
        self.limits.deflection.is_some() || self.limits.slope.is_some()
    }

    pub fn limits_stresses(&self) -> bool {
        self.limits.normal.is_some() || self.limits.shear.is_some()
    }

    /// Whether the principal stresses where web meets flange count towards the verdict.
    pub fn checks_principal(&self) -> bool {
        self.limits.normal.is_some() && (self.limits.shear.is_some() || self.theory.is_some())
    }

    /// Whether a load or a size is sought that would itself decide which profile is selected.
    fn seeks_along_with_profile(&self) -> bool {
        let (Some(section), Some(Sought { unknown, .. })) = (&self.section, &self.sought) else {
            return false;
        };
        let is_load = [Dim::FORCE, Dim::MOMENT, Dim::LINE_LOAD].into_iter().any(|dim| unknown.fits(dim));
        section.is_unnumbered() && (is_load || section.depends_on(unknown))
    }

    /// Refuses a question that has no limit to go by, and warns of the fields that it does not use.
    pub fn check_question(&self, sheet: &mut Sheet) -> Outcome {
        let is_open = self.sought.is_some() || self.sections().any(|section| !section.is_known());
        if is_open && !self.limits_stresses() && !self.limits_displacements() {
            return Err(sheet.error("section", t!("needs-limit", limit = "normal")));
        }
        if self.seeks_along_with_profile() {
            return Err(sheet.error("section", t!("section-lacks", field = "number")));
        }
        let mut names = self.sought.iter().chain(self.rivals.iter().flat_map(|rival| &rival.sought));
        if !names.any(|sought| sought.unknown.fits(Dim::LENGTH)) {
            sheet.unused(&["round", "adopt"]);
        }
        if self.section.is_none() {
            sheet.unused(&["allow.shear"]);
        }
        if !self.limits_stresses() {
            sheet.unused(&["overstress", "allow.overstress"]);
        }
        if self.sections().all(|section| matches!(section, Section::Round { .. })) {
            sheet.unused(&["tilt"]);
        }
        if self.limits.normal.is_none() {
            sheet.unused(&["theory"]);
        }
        Ok(())
    }

    pub(super) fn sections(&self) -> impl Iterator<Item = &Section> {
        self.section.iter().chain(self.rivals.iter().map(|rival| &rival.section))
    }
}

/// The task's own section, then those to compare with it. `implied` gets the sizes of the latter that
/// are named by a usual letter which `find` does not list.
fn sections(map: &Map, implied: &mut Vec<Sought>) -> Vec<Section> {
    let mut all: Vec<_> = map.read("section", Section::read).into_iter().collect();
    let Some(list) = map.get("compare").filter(|list| list.has_at_most(MOST_RIVALS)) else { return all };
    let scope = list.scope();
    let free: Vec<_> = SIZE_LETTERS.into_iter().filter(|name| !scope.has(name)).collect();
    free.iter().for_each(|name| scope.seek(name, list.place()));
    all.extend(list.each(Section::read).into_iter().flatten());
    implied.extend(
        free.into_iter().filter_map(|name| Some(Sought { name: name.into(), unknown: scope.sought(name)? })),
    );
    all
}
