//! A shaft or an axle as a task gives it.

use super::equivalent::{THEORIES, Theory};
use super::fatigue::Fatigue;
use super::mount::{self, Mount, Pull};
use super::notch::Notch;
use crate::calc::unit::ONE;
use crate::calc::{Expr, sym};
use crate::input::Map;
use crate::shafting::{Extra, Posed};
use crate::statics::Stations;
use crate::text::t;

pub struct Shaft {
    /// Its limits have no `safety`, which here bounds the normal stress and not the shear.
    pub posed: Posed,
    pub safety: Option<Expr>,
    pub theory: Theory,
    pub is_rotating: bool,
    pub overload: Option<Expr>,
    pub fatigue: Option<Fatigue>,
    pub whirls: bool,
    pub mounts: Vec<Mount>,
    /// From left to right.
    pub notches: Vec<Notch>,
    /// The station of the bearing that takes the axial force, if the task says which.
    thrust: Option<usize>,
}

enum Part {
    Mount { body: Option<Expr>, pull: Pull },
    Thrust,
    Notch(Notch),
}

fn part(name: &str, map: &Map) -> Option<Part> {
    match name {
        "bearing" => map.flag("thrust").then_some(Part::Thrust),
        "notch" => Notch::read(map).map(Part::Notch),
        _ => Some(Part::Mount { body: mount::read_body(map), pull: Pull::read(name, map)? }),
    }
}

impl Shaft {
    pub fn read(map: &Map) -> Option<Shaft> {
        let theory = map.read("theory", |entry| entry.choice(&THEORIES));
        let overload = map.value("overload").map(|factor| factor.called(sym("K_п"), ONE));
        let fatigue = map.read("fatigue", Fatigue::read);
        let is_rotating = map.flag("rotating");
        let whirls = map.flag("critical_speed");
        let (mut posed, parts) = Posed::read(map, part)?;
        posed.bar.stations.letter(&posed.rotor.bearings);
        // Here α is an angle.
        posed.sizing.hollow_ratio = posed.sizing.hollow_ratio.map(|ratio| ratio.renamed(sym("c")));
        let mut shaft = Shaft {
            safety: posed.limits.safety.take(),
            posed,
            theory: theory?,
            is_rotating,
            overload,
            fatigue,
            whirls,
            mounts: Vec::new(),
            notches: Vec::new(),
            thrust: None,
        };
        shaft.add_parts(map, parts);
        Some(shaft)
    }

    fn add_parts(&mut self, map: &Map, parts: Vec<Extra<Part>>) {
        let loads = &self.posed.bar.loads;
        let mut last_number = loads.iter().map(|load| load.number).max().unwrap_or(0);
        let refuse = |fault| map.whole().scope().report(fault);
        for Extra { station, place, load, item } in parts {
            match item {
                Part::Mount { body, pull } => {
                    let number = load.map_or(last_number + 1, |load| loads[load].number);
                    last_number = last_number.max(number);
                    let mount = Mount { station, place, number, load, body, pull };
                    if self.mounts.iter().any(|other| other.number == number && other.data() != mount.data())
                    {
                        refuse(mount.place.error(t!("wheel-number-taken", number = number)));
                    }
                    self.mounts.push(mount);
                }
                Part::Thrust if self.thrust.is_some() => refuse(place.error(t!("shaft-two-thrusts"))),
                Part::Thrust => self.thrust = Some(station),
                Part::Notch(notch) => self.notches.push(notch.at(station, &self.posed.bar.stations)),
            }
        }
        self.notches.sort_by_key(|notch| notch.station);
    }

    pub fn stations(&self) -> &Stations {
        &self.posed.bar.stations
    }

    /// The station of the bearing that takes the axial force.
    pub fn thrust(&self) -> usize {
        self.thrust.or(self.posed.rotor.bearings.first().map(|bearing| bearing.station)).unwrap_or(0)
    }
}
