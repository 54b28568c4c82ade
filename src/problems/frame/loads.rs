//! A frame's loads: as they were typed, and under their names.

use super::input::node;
use super::listing::{direction, pair};
use crate::bending::{Loads, Spread};
use crate::calc::Expr;
use crate::input::{Map, Place};
use crate::plane::{End, Loading, PointLoad, SpreadLoad, System, Vector, Way};
use crate::text::t;

#[derive(Default)]
pub struct TypedLoads {
    /// Their sizes; a station there is a node.
    pub sizes: Loads,
    /// For each of `sizes.forces`, `sizes.couples` and `sizes.spreads`.
    forces: Vec<(Vector, Place)>,
    couples: Vec<Place>,
    spreads: Vec<Run>,
}

/// The members that one spread load covers.
struct Run {
    members: Vec<usize>,
    way: Vector,
    place: Place,
}

impl TypedLoads {
    pub fn read(&mut self, system: &System, table: &str, map: &Map) -> Option<()> {
        let place = map.whole().place().clone();
        let way = map.value("angle").map(|angle| direction(system, &angle));
        if table == "load" {
            let ends = map.read("load", |entry| entry.end_values());
            let over = map.get("over")?;
            let [from, to] = pair(system, &over)?;
            let members = line(system, from, to).map_err(|fault| over.fail(fault)).ok()?;
            self.spreads.push(Run { members, way: way?, place });
            self.sizes.spreads.push(Spread { from, to, ends: ends?, place: map.whole().place().clone() });
            return Some(());
        }
        let size = map.value(table);
        let at = map.get("at")?;
        let node = node(system, &at)?;
        if table == "force" {
            self.forces.push((way?, place));
            self.sizes.forces.push((node, size?));
        } else {
            let is_rigid = system.rigid_ends_at(node).next().is_some();
            at.demand(is_rigid, || t!("frame-couple-at-hinge", node = system.node_name(node)))
                .then_some(())?;
            self.couples.push(place);
            self.sizes.couples.push((node, size?));
        }
        Some(())
    }

    /// The loads where they act, with `sizes` in place of those typed.
    pub fn placed(&self, system: &System, sizes: &Loads) -> Loading {
        let point = |(node, size): &(usize, Expr), way, place: &Place| PointLoad {
            node: *node,
            way,
            size: size.clone(),
            place: Some(place.clone()),
        };
        let forces = sizes
            .forces
            .iter()
            .zip(&self.forces)
            .map(|(load, (way, place))| point(load, Way::Force(*way), place));
        let couples =
            sizes.couples.iter().zip(&self.couples).map(|(load, place)| point(load, Way::Couple, place));
        let spreads =
            sizes.spreads.iter().zip(&self.spreads).flat_map(|(load, run)| run.pieces(system, load));
        Loading { points: forces.chain(couples).collect(), spreads: spreads.collect() }
    }
}

impl Run {
    fn pieces(&self, system: &System, load: &Spread) -> Vec<SpreadLoad> {
        let [start, end] = &load.ends;
        let reach = |node: usize| (system.nodes[node].at - system.nodes[load.from].at).norm();
        let at = |node: usize| match node {
            _ if node == load.from || load.is_even() => start.clone(),
            _ if node == load.to => end.clone(),
            _ => {
                let value = start.value() + (end.value() - start.value()) * reach(node) / reach(load.to);
                Expr::amount(value.abs(), (start + end).unit()).negated_if(value < 0.0)
            }
        };
        let piece = |member: &usize| SpreadLoad {
            member: *member,
            way: self.way,
            ends: system.members[*member].nodes.map(at),
            place: Some(self.place.clone()),
        };
        self.members.iter().map(piece).collect()
    }
}

/// The members that lead straight from one node to another.
fn line(system: &System, from: usize, to: usize) -> Result<Vec<usize>, crate::text::Text> {
    let none = || t!("plane-no-member", first = system.node_name(from), second = system.node_name(to));
    let mut members = Vec::new();
    let mut node = from;
    while node != to {
        let rest = system.nodes[to].at - system.nodes[node].at;
        let leads = |(member, end): &(usize, End)| {
            system.inward(*member, *end).dot(&rest.normalize()) > 1.0 - 1e-6
                && system.length(*member) < rest.norm() * (1.0 + 1e-6)
        };
        let ahead =
            system.ends_at(node).filter(leads).min_by_key(|(member, _)| system.members[*member].is_rod);
        let (member, end) = ahead.ok_or_else(none)?;
        if system.members[member].is_rod {
            return Err(t!("frame-load-on-rod", member = system.members[member].name.clone()));
        }
        members.push(member);
        node = system.members[member].nodes[end.other()];
    }
    if members.is_empty() { Err(none()) } else { Ok(members) }
}
