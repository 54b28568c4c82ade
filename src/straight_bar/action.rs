//! What differs between torsion and tension: the symbols, the units, one sign and the words.

use crate::calc::unit::{Base, MM, RAD};
use crate::calc::{Dim, Expr, Unit};
use crate::solution::Sheet;
use crate::text::t;

pub struct Action {
    /// The start of its messages' keys.
    name: &'static str,
    /// The field that lists the bar, for the place of an error.
    pub list: &'static str,
    /// The notations of a load, a spread load, a reaction and their sum.
    pub load: &'static str,
    pub spread: &'static str,
    pub reaction: &'static str,
    pub sum: &'static str,
    /// The notations of the internal force, the displacement, its extremum inside a portion, and its value with no stops.
    pub internal: &'static str,
    pub displacement: &'static str,
    pub extremum: &'static str,
    pub unheld: &'static str,
    /// Of a load and of the internal force.
    pub dim: Dim,
    pub displacement_unit: Unit,
    /// Of a spread load under 1000 SI units, and of a greater one.
    spread_units: [Unit; 2],
    /// Whether the internal force and the reactions are positive against the loads.
    is_opposed: bool,
    /// Whether a stop stands beyond an end, and so holds only a move outward.
    pub has_end_stops: bool,
}

/// T is the sum of the torques to the left, and dφ/dx = T/GJ.
pub static TORSION: Action = Action {
    name: "torsion",
    list: "shaft",
    load: "@applied",
    spread: "m",
    reaction: "M",
    sum: "ΣM_x",
    internal: "@torque",
    displacement: "φ",
    extremum: "@twist-extremum",
    unheld: "φ^0",
    dim: Dim::MOMENT,
    displacement_unit: RAD,
    spread_units: [
        Unit::of(&[(Base::Newton, 1), (Base::Metre, 1), (Base::Metre, -1)]),
        Unit::of(&[(Base::Kilonewton, 1), (Base::Metre, 1), (Base::Metre, -1)]),
    ],
    is_opposed: false,
    has_end_stops: false,
};

/// Forces and displacements are positive to the right, reactions to the left, and N in tension.
pub static TENSION: Action = Action {
    name: "tension",
    list: "bar",
    load: "F",
    spread: "q",
    reaction: "R",
    sum: "ΣF_x",
    internal: "N",
    displacement: "δ",
    extremum: "@shift-extremum",
    unheld: "δ^0",
    dim: Dim::FORCE,
    displacement_unit: MM,
    spread_units: [
        Unit::of(&[(Base::Newton, 1), (Base::Metre, -1)]),
        Unit::of(&[(Base::Kilonewton, 1), (Base::Metre, -1)]),
    ],
    is_opposed: true,
    has_end_stops: true,
};

impl Action {
    /// The key of this action's wording of a message.
    pub fn key(&self, message: &str) -> String {
        format!("{}-{message}", self.name)
    }

    /// What a load adds to the internal force on its right. It also turns a reaction into a load, and back.
    pub fn inward(&self, load: &Expr) -> Expr {
        load.clone().negated_if(self.is_opposed)
    }

    /// States the signs of loads and displacements, before the first displacement of a problem.
    pub fn explain_signs(&self, sheet: &mut Sheet) {
        if sheet.is_first("signs of displacements") {
            sheet.say(t!(self.key("signs")));
        }
    }

    pub fn spread_unit(&self, intensity: f64) -> Unit {
        let [small, large] = &self.spread_units;
        if intensity.abs() < 1e3 { small.clone() } else { large.clone() }
    }
}
