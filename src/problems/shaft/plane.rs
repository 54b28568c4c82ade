//! The two planes of bending, each with its symbols.

use crate::calc::Expr;

pub struct Plane {
    pub is_vertical: bool,
    /// The notations of a force in it and of the couple of an axial force.
    pub force: &'static str,
    pub couple: &'static str,
    pub reaction: &'static str,
    pub moment: &'static str,
    pub deflection: &'static str,
    pub rotation: &'static str,
    /// The name of its reactions among the answers.
    pub answer: &'static str,
}

pub static VERTICAL: Plane = Plane {
    is_vertical: true,
    force: "@force-v",
    couple: "@couple-v",
    reaction: "@reaction-v",
    moment: "@moment-v",
    deflection: "@deflection-v",
    rotation: "@rotation-v",
    answer: "reactions_vertical",
};

pub static HORIZONTAL: Plane = Plane {
    is_vertical: false,
    force: "@force-h",
    couple: "@couple-h",
    reaction: "@reaction-h",
    moment: "@moment-h",
    deflection: "@deflection-h",
    rotation: "@rotation-h",
    answer: "reactions_horizontal",
};

impl Plane {
    /// The share of a force at this angle that lies in the plane.
    pub fn share(&self, angle: &Expr) -> Expr {
        if self.is_vertical { angle.sin() } else { angle.cos() }.or_nothing()
    }
}
