//! The parts of a shaft's report that a task may ask for or leave out.

use crate::input::{Field, Shape, field};
use crate::sizing::Limits;
use crate::solution::Sheet;

const TWIST: Field = field("twist", Shape::Flag).labelled("show-twist");
const TWIST_RATE: Field = field("twist_rate", Shape::Flag).by_default("yes").labelled("show-twist-rate");
const SHEAR: Field = field("shear", Shape::Flag).labelled("show-shear");
const MASS: Field = field("mass", Shape::Flag).labelled("show-shaft-mass");
const ALL_EPURES: Field = field("all_epures", Shape::Flag).by_default("yes").labelled("show-all-epures");
const EFFICIENCY: Field = field("efficiency", Shape::Flag).by_default("no").labelled("show-efficiency");

pub(super) static OF_TORSION: &[Field] =
    &[TWIST.by_default("yes"), TWIST_RATE, SHEAR.by_default("yes"), MASS, ALL_EPURES, EFFICIENCY];
pub(super) static OF_BENT_SHAFT: &[Field] =
    &[TWIST.by_default("no"), TWIST_RATE, SHEAR.by_default("no"), MASS, ALL_EPURES];

#[derive(Clone, Copy)]
pub struct Shown {
    /// The angles of twist.
    pub twist: bool,
    /// With them, the twist a length of each portion and its epure.
    pub twist_rate: bool,
    /// How the shear stress is spread over the sections.
    pub shear: bool,
    pub mass: bool,
    /// The last epures come on one sheet with all the earlier ones.
    pub all_epures: bool,
    /// How well sections that are not round use their area.
    pub efficiency: bool,
}

impl Shown {
    /// What the task asks for. `needs_twist` tells that the angles are checked or solved from.
    pub fn of(sheet: &Sheet, needs_twist: bool, has_hollow: bool) -> Shown {
        Shown {
            twist: sheet.wants(&TWIST) || needs_twist,
            twist_rate: sheet.wants(&TWIST_RATE),
            shear: sheet.wants(&SHEAR),
            mass: sheet.wants_or(&MASS, has_hollow),
            all_epures: sheet.wants(&ALL_EPURES),
            efficiency: sheet.wants(&EFFICIENCY),
        }
    }

    /// Whether the greatest shear stress is printed.
    pub fn prints_stress(&self, limits: &Limits) -> bool {
        self.shear || limits.shear.is_some() || limits.safety.is_some()
    }

    pub fn prints_properties(&self, limits: &Limits) -> bool {
        self.twist || self.prints_stress(limits)
    }
}
