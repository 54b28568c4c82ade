//! The parts of a beam's report that a guide may not ask for.

use crate::beams::{Beam, ELASTIC_LINE, PRINCIPAL, SHEAR, STRESS_EPURES};
use crate::input::{Field, Shape, field};
use crate::solution::Sheet;

const REACTIONS: Field = field("reactions", Shape::Flag).by_default("yes").labelled("show-beam-reactions");
const SHEAR_FORCE: Field = field("shear_force", Shape::Flag).by_default("yes").labelled("show-shear-force");
const ROTATIONS: Field = field("rotations", Shape::Flag).by_default("yes").labelled("show-rotations");
static PARTS: &[Field] = &[REACTIONS, SHEAR_FORCE, SHEAR, PRINCIPAL, STRESS_EPURES, ROTATIONS, ELASTIC_LINE];
pub const SHOW: Field = field("show", Shape::Map(PARTS)).rare();

#[derive(Clone, Copy)]
pub struct Shown {
    /// Only a cantilever can do without them.
    pub reactions: bool,
    pub shear_force: bool,
    pub rotations: bool,
}

impl Shown {
    pub fn of(sheet: &Sheet, beam: &Beam, has_points: bool) -> Shown {
        let is_cantilever = beam.structure.props.len() == 1;
        Shown {
            reactions: !is_cantilever || sheet.wants_or(&REACTIONS, true),
            shear_force: sheet.wants_or(&SHEAR_FORCE, true),
            rotations: has_points && sheet.wants_or(&ROTATIONS, true),
        }
    }
}
