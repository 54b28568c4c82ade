//! A statically determinate bar bent in one plane: what beams and shafts share.
//!
//! Forces are positive down and couples clockwise; a reaction is positive up; M sags.

mod mohr;
mod reactions;
mod scheme;

pub use mohr::{UnitLoad, UnitState};
pub use reactions::{Notation, Solved};

use crate::calc::{Expr, Symbol, Unit};
use crate::mechanics::elastic::{Bending, Restraints};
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
}

#[derive(Clone)]
pub struct Structure {
    pub stations: Stations,
    /// From left to right.
    pub props: Vec<Prop>,
    pub hinges: Vec<usize>,
}

/// Each load is a term: the name of its size, with its sign before it.
#[derive(Clone, Default)]
pub struct Loads {
    pub forces: Vec<(usize, Expr)>,
    pub couples: Vec<(usize, Expr)>,
    pub spreads: Vec<Spread>,
}

#[derive(Clone)]
pub struct Spread {
    pub from: usize,
    pub to: usize,
    pub ends: [Expr; 2],
}

/// The part of the bar on one side of a cut.
#[derive(Clone, Copy)]
pub struct Part {
    /// Its stations, the first and the last.
    first: usize,
    last: usize,
    pub is_left: bool,
}

/// A load under a name for its size, with its sign before it. One with unknowns stays as typed.
pub fn signed(load: &Expr, symbol: Symbol, unit: Unit) -> Expr {
    match load.has_unknowns() {
        true => load.clone(),
        false => Expr::named(symbol, load.value().abs(), unit).negated_if(load.value() < 0.0),
    }
}

impl Structure {
    pub fn whole(&self) -> Part {
        Part { first: 0, last: self.stations.portions(), is_left: true }
    }

    /// What lies to the left of a portion, and what to its right.
    pub fn parts(&self, portion: usize) -> [Part; 2] {
        [
            Part { first: 0, last: portion, is_left: true },
            Part { first: portion + 1, last: self.stations.portions(), is_left: false },
        ]
    }

    /// The side of a portion that has fewer of these loads.
    pub fn simpler_part(&self, portion: usize, loads: &Loads) -> Part {
        let [left, right] = self.parts(portion);
        if loads.count(right) < loads.count(left) { right } else { left }
    }

    pub fn has_springs(&self) -> bool {
        self.props.iter().any(|prop| prop.compliance.is_some())
    }

    /// `sags` has the settlement of each support.
    fn restraints(&self, sags: impl Iterator<Item = f64>) -> Restraints {
        let stations = || self.props.iter().map(|prop| prop.support.station);
        let clamps = stations()
            .zip(&self.props)
            .filter(|(_, prop)| prop.hold == Hold::Fixed)
            .map(|(station, _)| station);
        Restraints {
            supports: stations().zip(sags).collect(),
            clamps: clamps.collect(),
            hinges: self.hinges.clone(),
        }
    }
}

impl Spread {
    pub fn is_even(&self) -> bool {
        self.ends[0].value() == self.ends[1].value()
    }

    /// The load a length at a station.
    pub fn at(&self, stations: &Stations, station: usize) -> Expr {
        let [start, end] = &self.ends;
        match station {
            _ if station == self.from || self.is_even() => start.or_nothing(),
            _ if station == self.to => end.or_nothing(),
            _ => {
                let share = (stations.x[station] - stations.x[self.from])
                    / (stations.x[self.to] - stations.x[self.from]);
                let value = start.value() + (end.value() - start.value()) * share;
                Expr::amount(value.abs(), (start + end).unit()).negated_if(value < 0.0).or_nothing()
            }
        }
    }
}

impl Loads {
    pub fn is_empty(&self) -> bool {
        self.forces.is_empty() && self.couples.is_empty() && self.spreads.is_empty()
    }

    pub fn map(&self, change: impl Fn(&Expr) -> Expr) -> Loads {
        let all =
            |loads: &[(usize, Expr)]| loads.iter().map(|(station, load)| (*station, change(load))).collect();
        let spreads = self
            .spreads
            .iter()
            .map(|spread| Spread { ends: [change(&spread.ends[0]), change(&spread.ends[1])], ..*spread });
        Loads { forces: all(&self.forces), couples: all(&self.couples), spreads: spreads.collect() }
    }

    pub fn terms(&self) -> impl Iterator<Item = &Expr> {
        self.forces
            .iter()
            .chain(&self.couples)
            .map(|(_, term)| term)
            .chain(self.spreads.iter().flat_map(|spread| &spread.ends))
    }

    /// How many loads act on a part.
    pub fn count(&self, part: Part) -> usize {
        let single = self
            .forces
            .iter()
            .chain(&self.couples)
            .filter(|(station, _)| (part.first..=part.last).contains(station));
        single.count()
            + self
                .spreads
                .iter()
                .filter(|spread| spread.from.max(part.first) < spread.to.min(part.last))
                .count()
    }

    /// The forces on a part from left to right, with their positions. A spread load gives its
    /// resultant, or those of two triangles.
    pub fn resultants(&self, stations: &Stations, part: Part) -> Vec<(f64, Expr)> {
        let single = self.forces.iter().filter(|(station, _)| (part.first..=part.last).contains(station));
        let mut all: Vec<_> = single.map(|(station, force)| (stations.x[*station], force.clone())).collect();
        for spread in
            self.spreads.iter().filter(|spread| spread.from.max(part.first) < spread.to.min(part.last))
        {
            let (from, to) = (spread.from.max(part.first), spread.to.min(part.last));
            let (left, length) = (stations.x[from], stations.x[to] - stations.x[from]);
            let area = |station| spread.at(stations, station) * stations.arm(length);
            match spread.is_even() {
                true => all.push((left + length / 2.0, area(from))),
                false => all.extend([
                    (left + length / 3.0, area(from) / 2.0),
                    (left + 2.0 * length / 3.0, area(to) / 2.0),
                ]),
            }
        }
        all.sort_by(|a, b| a.0.total_cmp(&b.0));
        all
    }

    pub fn couples_on(&self, part: Part) -> Expr {
        self.couples
            .iter()
            .filter(|(station, _)| (part.first..=part.last).contains(station))
            .map(|(_, couple)| couple.clone())
            .sum()
    }

    /// The clockwise moment of the loads on a part about a station.
    pub fn moment_about(&self, stations: &Stations, part: Part, station: usize) -> Expr {
        let centre = stations.x[station];
        let moment = |(x, force): (f64, Expr)| (force * stations.arm(x - centre)).negated_if(x < centre);
        self.resultants(stations, part).into_iter().map(moment).sum::<Expr>() + self.couples_on(part)
    }

    /// The bending moment at a station, from the loads on a part that ends there or before.
    pub fn bending_moment(&self, stations: &Stations, part: Part, station: usize) -> Expr {
        let moment = self.moment_about(stations, part, station);
        if part.is_left { moment } else { moment.opposite() }
    }

    /// The same loads as numbers. They must be in equilibrium.
    fn bending(&self, stations: &Stations) -> Bending {
        let at_stations = |loads: &[(usize, Expr)]| {
            let mut sums = vec![0.0; stations.x.len()];
            loads.iter().for_each(|(station, load)| sums[*station] += load.value());
            sums
        };
        let mut spread = vec![[0.0; 2]; stations.portions()];
        for load in &self.spreads {
            for (portion, sums) in spread.iter_mut().enumerate().take(load.to).skip(load.from) {
                *sums = [0, 1].map(|end| sums[end] + load.at(stations, portion + end).value());
            }
        }
        Bending::new(&stations.x, &at_stations(&self.forces), &at_stations(&self.couples), &spread)
    }
}
