//! A straight bar bent in one plane: what beams and shafts share.
//!
//! Forces are positive down and couples clockwise; a reaction is positive up; M sags.

mod loads;
mod mohr;
mod reactions;
mod scheme;

pub use crate::statics::signed;
pub use loads::{Loads, Spread};
pub use mohr::{UnitLoad, UnitState};
pub use reactions::{Notation, Reactions, Solved};

use crate::calc::Expr;
use crate::mechanics::elastic::{ElasticLine, Restraints};
use crate::statics::{Stations, Support};

#[derive(Clone, Copy, PartialEq)]
pub enum Hold {
    Pin,
    Roller,
    Fixed,
}

#[derive(Clone)]
pub struct Prop {
    pub support: Support,
    pub hold: Hold,
    /// A spring's settlement under a unit force.
    pub compliance: Option<Expr>,
    /// By how much it sinks, whatever its reaction.
    pub settlement: Option<Expr>,
}

#[derive(Clone)]
pub struct Structure {
    pub stations: Stations,
    /// From left to right.
    pub props: Vec<Prop>,
    pub hinges: Vec<usize>,
}

/// The part of the bar on one side of a cut.
#[derive(Clone, Copy)]
pub struct Part {
    /// Its stations, the first and the last.
    first: usize,
    last: usize,
    pub is_left: bool,
}

impl Part {
    fn has(self, station: usize) -> bool {
        (self.first..=self.last).contains(&station)
    }
}

impl Prop {
    /// By how much it sinks under this reaction.
    pub fn sag(&self, reaction: &Expr) -> Expr {
        let elastic = self.compliance.iter().map(|compliance| compliance * reaction);
        elastic.chain(self.settlement.clone()).sum()
    }

    pub fn stays_put(&self) -> bool {
        self.compliance.is_none() && self.settlement.is_none()
    }
}

impl Structure {
    pub fn whole(&self) -> Part {
        self.up_to(self.stations.portions())
    }

    fn up_to(&self, station: usize) -> Part {
        Part { first: 0, last: station, is_left: true }
    }

    fn onward_from(&self, station: usize) -> Part {
        Part { first: station, last: self.stations.portions(), is_left: false }
    }

    /// What lies to the left of a portion, and what to its right.
    pub fn parts(&self, portion: usize) -> [Part; 2] {
        [self.up_to(portion), self.onward_from(portion + 1)]
    }

    /// The side of a portion that has fewer of these loads.
    pub fn simpler_part(&self, portion: usize, loads: &Loads) -> Part {
        let [left, right] = self.parts(portion);
        if loads.count(right) < loads.count(left) { right } else { left }
    }

    pub fn prop_at(&self, station: usize) -> Option<&Prop> {
        self.props.iter().find(|prop| prop.support.station == station)
    }

    pub fn clamps(&self) -> impl Iterator<Item = &Prop> {
        self.props.iter().filter(|prop| prop.hold == Hold::Fixed)
    }

    pub fn has_springs(&self) -> bool {
        self.props.iter().any(|prop| prop.compliance.is_some())
    }

    pub fn has_settlements(&self) -> bool {
        self.props.iter().any(|prop| prop.settlement.is_some())
    }

    /// The unknown reactions less the equations of equilibrium; under zero for a mechanism.
    pub fn degree(&self) -> isize {
        (self.props.len() + self.clamps().count()) as isize - (2 + self.hinges.len()) as isize
    }

    /// The elastic line, with the supports sunk under their reactions.
    pub fn elastic_line(&self, solved: &Solved, rigidities: Vec<f64>) -> Option<ElasticLine> {
        let sags = self.props.iter().zip(&solved.forces);
        let restraints = Restraints {
            supports: sags.map(|(prop, force)| (prop.support.station, prop.sag(force).value())).collect(),
            clamps: self.clamps().map(|prop| prop.support.station).collect(),
            hinges: self.hinges.clone(),
        };
        ElasticLine::new(&solved.bending, rigidities, &restraints)
    }
}
