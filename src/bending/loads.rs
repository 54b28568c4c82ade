//! The loads on a bent bar, and their sums over a part of it.

use super::Part;
use crate::calc::Expr;
use crate::input::Place;
use crate::mechanics::elastic::Bending;
use crate::statics::Stations;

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
    /// Where the task has it.
    pub place: Place,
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
            .map(|spread| Spread { ends: spread.ends.each_ref().map(&change), ..spread.clone() });
        Loads { forces: all(&self.forces), couples: all(&self.couples), spreads: spreads.collect() }
    }

    pub fn terms(&self) -> impl Iterator<Item = &Expr> {
        self.forces
            .iter()
            .chain(&self.couples)
            .map(|(_, term)| term)
            .chain(self.spreads.iter().flat_map(|spread| &spread.ends))
    }

    /// The spread loads that reach into a part, each with its first and last station there.
    fn spreads_on(&self, part: Part) -> impl Iterator<Item = (&Spread, usize, usize)> {
        let cut = self.spreads.iter().map(move |own| (own, own.from.max(part.first), own.to.min(part.last)));
        cut.filter(|(_, from, to)| from < to)
    }

    /// How many loads act on a part.
    pub fn count(&self, part: Part) -> usize {
        let single = self.forces.iter().chain(&self.couples).filter(|(station, _)| part.has(*station));
        single.count() + self.spreads_on(part).count()
    }

    /// The forces on a part from left to right, with their positions. A spread load gives its
    /// resultant, or those of two triangles.
    pub fn resultants(&self, stations: &Stations, part: Part) -> Vec<(f64, Expr)> {
        let single = self.forces.iter().filter(|(station, _)| part.has(*station));
        let mut all: Vec<_> = single.map(|(station, force)| (stations.x[*station], force.clone())).collect();
        for (spread, from, to) in self.spreads_on(part) {
            let left = stations.x[from];
            let length = stations.x[to] - left;
            let area = |station| spread.at(stations, station) * stations.arm(length);
            if spread.is_even() {
                all.push((left + length / 2.0, area(from)));
            } else {
                all.push((left + length / 3.0, area(from) / 2.0));
                all.push((left + 2.0 * length / 3.0, area(to) / 2.0));
            }
        }
        all.sort_by(|a, b| a.0.total_cmp(&b.0));
        all
    }

    pub fn couples_on(&self, part: Part) -> Expr {
        self.couples.iter().filter(|(station, _)| part.has(*station)).map(|(_, couple)| couple.clone()).sum()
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
    pub fn bending(&self, stations: &Stations) -> Bending {
        let at_stations = |loads: &[(usize, Expr)]| {
            let mut sums = vec![0.0; stations.x.len()];
            loads.iter().for_each(|(station, load)| sums[*station] += load.value());
            sums
        };
        let mut spread = vec![[0.0; 2]; stations.portions()];
        for load in &self.spreads {
            for (portion, [start, end]) in spread.iter_mut().enumerate().take(load.to).skip(load.from) {
                *start += load.at(stations, portion).value();
                *end += load.at(stations, portion + 1).value();
            }
        }
        Bending::new(&stations.x, &at_stations(&self.forces), &at_stations(&self.couples), &spread)
    }
}
