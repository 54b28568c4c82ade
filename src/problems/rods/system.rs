//! The beam, its rods and its loads, and the sums of the forces on the beam.

use crate::axial::Members;
use crate::beams::Beam;
use crate::bending::{Loads, Structure};
use crate::calc::unit::{DEG, MM};
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::input::Place;
use crate::statics::{Stations, Support};
use crate::text::Text;

/// For the points of the beam. The letters of the report's quantities are left out.
const LETTERS: &str = "BCDKLOPSTUVW";

#[derive(Clone)]
pub struct Rod {
    pub station: usize,
    pub place: Place,
    /// As it was typed, and under its symbol.
    pub typed_length: Expr,
    pub length: Expr,
    /// The acute angle between the rod and the beam, unless the rod is upright or level.
    pub slope: Option<Expr>,
    /// The upward and the rightward part of its pull on the beam, for a unit of tension.
    pub up: Expr,
    pub right: Expr,
    /// By how much it was made too long; nothing if it fits.
    pub misfit: Expr,
}

#[derive(Clone)]
pub struct System {
    pub structure: Structure,
    /// Under their names.
    pub loads: Loads,
    /// From left to right.
    pub rods: Vec<Rod>,
    pub members: Members,
    /// The unit of the loads.
    pub force_unit: Unit,
    /// The name of each station that has a pin, a rod or a force.
    names: Vec<Option<String>>,
}

impl Rod {
    /// `angle` runs clockwise from the right.
    pub fn new(
        number: usize,
        station: usize,
        place: Place,
        length: &Expr,
        angle: f64,
        misfit: Option<&Expr>,
    ) -> Rod {
        let (down, right) = angle.sin_cos();
        let is_slanted = down.abs() > 1e-9 && right.abs() > 1e-9;
        let slope =
            is_slanted.then(|| Expr::named(sym("β").at(number + 1), down.abs().atan2(right.abs()), DEG));
        let part = |size: f64, of_slope: fn(&Expr) -> Expr| match &slope {
            Some(slope) => of_slope(slope).negated_if(size < 0.0),
            None => Expr::from(size.round()),
        };
        Rod {
            station,
            place,
            typed_length: length.clone(),
            length: length.renamed(sym("l").at(number + 1)),
            up: part(-down, Expr::sin),
            right: part(right, Expr::cos),
            misfit: misfit.map_or_else(Expr::nothing, |misfit| misfit.called(sym("Δ").at(number + 1), MM)),
            slope,
        }
    }
}

impl System {
    pub fn new(beam: &Beam, loads: Loads, rods: Vec<Rod>, members: Members) -> System {
        let structure = beam.structure.clone();
        let mut names = vec![None; structure.stations.x.len()];
        let pin = structure.props.first().map(|prop| prop.support.clone());
        let mut stations: Vec<_> = rods
            .iter()
            .map(|rod| rod.station)
            .chain(loads.forces.iter().map(|(station, _)| *station))
            .collect();
        stations.sort_unstable();
        stations.dedup();
        stations.retain(|station| pin.as_ref().is_none_or(|pin| pin.station != *station));
        let letters = LETTERS.chars().map(String::from).chain((1..).map(|number| format!("B{number}")));
        let free = letters.filter(|letter| pin.as_ref().is_none_or(|pin| pin.name != *letter));
        for (station, letter) in
            stations.into_iter().zip(free).chain(pin.clone().map(|pin| (pin.station, pin.name)))
        {
            names[station] = Some(letter);
        }
        System { structure, force_unit: beam.unit(Dim::FORCE, &loads), loads, rods, members, names }
    }

    /// The system with `value` in place of `unknown`, in its sizes and its loads.
    pub fn with(&self, unknown: &Expr, value: &Expr) -> System {
        let loads = self.loads.map(|load| load.with(unknown, value));
        System { loads, members: self.members.with(unknown, value), ..self.clone() }
    }

    pub fn stations(&self) -> &Stations {
        &self.structure.stations
    }

    pub fn pin(&self) -> Option<&Support> {
        self.structure.props.first().map(|prop| &prop.support)
    }

    pub fn x(&self, station: usize) -> f64 {
        self.stations().x[station]
    }

    pub fn name(&self, station: usize) -> Option<&str> {
        self.names[station].as_deref()
    }

    pub fn point(&self, station: usize) -> Text {
        Text::point(self.name(station).unwrap_or_default())
    }

    /// A symbol with the name of a point for its index.
    pub fn at_point(&self, notation: &'static str, station: usize) -> Symbol {
        sym(notation).at(self.name(station).unwrap_or_default())
    }

    /// The distance from one position to another, with a minus if the other is to the left.
    pub fn arm(&self, from: f64, to: f64) -> Expr {
        self.stations().arm(to - from).negated_if(to < from)
    }

    /// Heat counts as a load.
    pub fn loads_depend_on(&self, unknown: &Expr) -> bool {
        self.loads.terms().any(|load| load.depends_on(unknown)) || self.members.heat_depends_on(unknown)
    }

    pub fn has_misfits(&self) -> bool {
        self.rods.iter().any(|rod| !rod.misfit.is_nothing())
    }

    /// Whether any rod changes its length with no force.
    pub fn has_free_strains(&self) -> bool {
        self.members.is_heated() || self.has_misfits()
    }

    /// The sum of the upward forces, with these tensions in the rods.
    pub fn upward(&self, loads: &Loads, forces: &[Expr]) -> Expr {
        let pulls = self.rods.iter().zip(forces).map(|(rod, force)| force * &rod.up);
        let weights = loads.resultants(self.stations(), self.structure.whole());
        pulls.chain(weights.into_iter().map(|(_, weight)| -weight)).sum()
    }

    pub fn rightward(&self, forces: &[Expr]) -> Expr {
        self.rods.iter().zip(forces).map(|(rod, force)| force * &rod.right).sum()
    }

    /// The sum of the anticlockwise moments about the point of the beam's axis at `centre`.
    pub fn turning(&self, loads: &Loads, forces: &[Expr], centre: f64) -> Expr {
        let whole = self.structure.whole();
        let pull = |(rod, force): (&Rod, &Expr)| force * self.arm(centre, self.x(rod.station)) * &rod.up;
        let weight = |(x, force): (f64, Expr)| -(force * self.arm(centre, x));
        let pulls = self.rods.iter().zip(forces).map(pull);
        let weights = loads.resultants(self.stations(), whole).into_iter().map(weight);
        pulls.chain(weights).chain([loads.couples_on(whole).opposite()]).sum()
    }
}
