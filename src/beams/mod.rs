//! A beam as a task lists it, and the steps that every calculation of a beam has: its scheme, its
//! reactions, the figures of its section, and its displacements.

mod cuts;
mod deflection;
mod design;
mod listing;
mod loads;
mod naming;
mod oblique;
mod properties;
mod scheme;
mod statement;
mod strength;

pub use design::{COMPARE, Design, Rival, THEORY, TILT};
pub use listing::{FIXED, HINGE, Listing, PIN, ROLLER, SPAN};
pub use loads::{FORCE, LOAD, Load, MOMENT};
pub use naming::{Letters, SYMBOLS};
pub use oblique::Oblique;
pub use properties::{Properties, Resistance, Uses, Way};
pub use scheme::SCHEME;
pub use strength::{Cut, ELASTIC_LINE, Extremes, PRINCIPAL, SHEAR, SHOW, STRESS_EPURES, Strength, lightest};

use crate::bending::{Loads, Notation, Solved, Structure};
use crate::calc::unit::ONE;
use crate::calc::{Dim, Expr, Unit, sym};
use crate::input::Outcome;
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const FREE_BODY: Anchor = Anchor("free body", 0);

/// A beam on its supports, with no loads and no section.
#[derive(Clone)]
pub struct Beam {
    pub structure: Structure,
    /// Each portion's multiple of EJ, unless that is 1.
    stiffness: Vec<Option<Expr>>,
    letters: Letters,
}

impl Beam {
    pub fn portions(&self) -> usize {
        self.structure.stations.portions()
    }

    /// The same bar on other supports or with other hinges, such as a primary system.
    pub fn on(&self, structure: Structure) -> Beam {
        Beam { structure, ..self.clone() }
    }

    pub fn on_rigid_supports(&self) -> Beam {
        let mut beam = self.clone();
        for prop in &mut beam.structure.props {
            prop.compliance = None;
            prop.settlement = None;
        }
        beam
    }

    pub fn unit(&self, dim: Dim, loads: &Loads) -> Unit {
        self.letters.unit(dim, loads)
    }

    pub fn named(&self, loads: &Loads) -> Loads {
        self.letters.named(loads)
    }

    pub fn is_stepped(&self) -> bool {
        self.stiffness.iter().any(Option::is_some)
    }

    /// A portion's rigidity as a multiple of EJ.
    pub fn multiple(&self, portion: usize) -> Expr {
        self.stiffness[portion].as_ref().map_or(Expr::from(1.0), Expr::unnamed)
    }

    /// The lengths, the rigidities and the springs, for «Дано».
    pub fn data(&self) -> Vec<Text> {
        let mut data = self.structure.stations.data_along(sym("z"));
        for (portion, multiple) in self.stiffness.iter().enumerate() {
            if multiple.is_some() {
                let rigidity = rigidity_label(multiple.as_ref());
                data.push(t!("stiffness-is", portion = portion + 1, rigidity = rigidity));
            }
        }
        let springs = self.structure.props.iter().filter_map(|prop| prop.compliance.as_ref());
        data.extend(springs.map(|compliance| t!("compliance-is", compliance = compliance)));
        let settlements = self.structure.props.iter().filter_map(|prop| prop.settlement.as_ref());
        data.extend(settlements.map(|settlement| t!("settlement-is", settlement = settlement)));
        data
    }

    pub fn notation(&self, loads: &Loads) -> Notation {
        Notation {
            reaction: sym("R"),
            force: self.unit(Dim::FORCE, loads),
            moment: self.unit(Dim::MOMENT, loads),
        }
    }

    /// The free body of a determinate beam, its equations of equilibrium and their check.
    pub fn reactions(&self, sheet: &mut Sheet, loads: &Loads) -> Outcome<Solved> {
        let notation = self.notation(loads);
        sheet.say(t!(
            "beam-reactions-how",
            figure = FREE_BODY,
            clamp = self.structure.clamps().next().is_some()
        ));
        sheet.stack(FREE_BODY, t!("beam-figure-free-body"), self.free_body(loads));
        sheet.say(t!("beam-equations", hinges = !self.structure.hinges.is_empty()));
        self.structure.solve(sheet, loads, &notation, "beam")
    }
}

/// A multiple of EJ, first by its name if it has one: `kEJ = 4EJ`.
fn rigidity_label(multiple: Option<&Expr>) -> Text {
    let named = multiple.filter(|multiple| multiple.has_names()).cloned();
    let factors = named.into_iter().chain([multiple.map_or(Expr::from(1.0), Expr::unnamed)]);
    Text::equal(factors.map(|factor| Text::formula(&(factor * Expr::letter("@rigidity", ONE)))))
}
