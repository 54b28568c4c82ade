//! The list `frame`: nodes first, then the members between them, then all that stands on those.

use super::input::node;
use super::loads::TypedLoads;
use crate::beams::Letters;
use crate::calc::unit::MM;
use crate::calc::{Dim, Expr, Symbol, same, sym};
use crate::force_method::MOST_MEMBERS;
use crate::input::spelling::in_latin;
use crate::input::{Entry, Map};
use crate::plane::{End, Link, Member, Node, RIGHTWARD, System, TINY, UPWARD, Units, Vector, Way};
use crate::text::{Text, t};

/// Nodes that are closer than this share of the frame's size stand at one point.
const APART: f64 = 1e-4;
/// An angle within 0.01° of a member's axis or normal is that direction, rounded.
const ROUNDED: f64 = 0.01_f64.to_radians();

pub struct Listing {
    pub system: System,
    /// One for each member.
    pub bars: Vec<Bar>,
    pub supports: Vec<Support>,
    pub loads: TypedLoads,
    pub letters: Letters,
    /// The x and the y of each node, as they were typed.
    coordinates: Vec<[Expr; 2]>,
}

/// What the task says of a member or a rod besides where it is.
#[derive(Clone)]
pub struct Bar {
    pub stiffness: Expr,
    pub size: Option<Size>,
}

#[derive(Clone)]
pub enum Size {
    Area(Expr),
    Diameter(Expr),
}

pub struct Support {
    pub node: usize,
    pub settlement: Option<Expr>,
}

/// The direction of an angle that runs clockwise from the right.
pub fn direction(system: &System, angle: &Expr) -> Vector {
    let (sine, cosine) = angle.value().sin_cos();
    match (sine.abs() < 1e-7, cosine.abs() < 1e-7) {
        (true, _) => RIGHTWARD * cosine.signum(),
        (_, true) => UPWARD * -sine.signum(),
        _ => {
            let typed = Vector::new(cosine, -sine);
            let inclined = (0..system.members.len()).filter(|member| system.is_inclined(*member));
            let mut lines = inclined.flat_map(|member| [system.axis(member), system.normal(member)]);
            let meant = lines.find(|line| line.perp(&typed).abs() < ROUNDED);
            meant.map_or(typed, |line| line * line.dot(&typed).signum())
        }
    }
}

impl Listing {
    pub fn read(list: &Entry, letters: Letters) -> Option<Listing> {
        let items = list.each(|entry| entry.which_item())?;
        let of = |tables: &'static [&str]| items.iter().filter(move |(table, _)| tables.contains(table));
        let count = of(&["member", "rod"]).count();
        list.demand(count > 0, || t!("frame-no-member")).then_some(())?;
        list.demand(count <= MOST_MEMBERS, || t!("frame-too-large", count = count, limit = MOST_MEMBERS))
            .then_some(())?;
        let system = System::new(Units::new(crate::calc::Unit::si));
        let mut listing = Listing {
            system,
            bars: Vec::new(),
            supports: Vec::new(),
            loads: TypedLoads::default(),
            letters,
            coordinates: Vec::new(),
        };
        // Each stage is read to its end, so that all its mistakes are told at once.
        let failures =
            |outcomes: &mut dyn Iterator<Item = Option<()>>| outcomes.filter(Option::is_none).count();
        (failures(&mut of(&["node"]).map(|(_, map)| listing.node(map))) == 0).then_some(())?;
        (failures(&mut of(&["member", "rod"]).map(|(table, map)| listing.member(table, map))) == 0)
            .then_some(())?;
        listing.check_layout(list)?;
        let mut failed = failures(&mut of(&["hinge"]).map(|(_, map)| listing.hinge(map)));
        failed +=
            failures(&mut of(&["fixed", "pin", "roller"]).map(|(table, map)| listing.support(table, map)));
        let Listing { system, loads, .. } = &mut listing;
        failed += failures(
            &mut of(&["force", "moment", "load"]).map(|(table, map)| loads.read(system, table, map)),
        );
        (failed == 0).then_some(listing)
    }

    /// A level or upright member's length as a round multiple, other than 1, of the given size that places
    /// its ends. The scheme has only numbers, so nothing else ties the two.
    pub fn derived_length(&self, member: usize) -> Option<Expr> {
        let system = &self.system;
        let is_level = system.axis(member).y.abs() <= TINY;
        let ends = system.members[member].nodes.map(|node| {
            let [x, y] = &self.coordinates[node];
            if is_level { x } else { y }
        });
        let sizes: Vec<Expr> = ends.into_iter().flat_map(Expr::named_values).collect();
        let size = sizes.first().filter(|size| size.fits(Dim::LENGTH) && !size.is_symbolic())?;
        let multiple = (100.0 * system.length(member) / size.value()).round() / 100.0;
        let is_multiple = sizes.iter().all(|other| other.symbol() == size.symbol())
            && same(multiple * size.value(), system.length(member));
        (is_multiple && multiple != 1.0 && !system.is_inclined(member)).then(|| multiple * size)
    }

    fn node(&mut self, map: &Map) -> Option<()> {
        let [x, y] = ["x", "y"].map(|axis| map.value(axis));
        let entry = map.get("node")?;
        let name = entry.line().filter(|name| entry.demand(!name.is_empty(), || t!("value-empty")))?;
        let is_free = self.system.nodes.iter().all(|node| in_latin(&node.name) != in_latin(&name));
        entry.demand(is_free, || t!("name-taken", name = &name)).then_some(())?;
        let typed = [x?, y?];
        let at = Vector::from(typed.each_ref().map(Expr::value));
        self.coordinates.push(typed);
        self.system.nodes.push(Node { name, at, place: Some(map.whole().place().clone()) });
        Some(())
    }

    fn member(&mut self, table: &str, map: &Map) -> Option<()> {
        let system = &self.system;
        let entry = map.get(table)?;
        map.either("area", "diameter");
        let size = map.value("area").map(Size::Area).or_else(|| map.value("diameter").map(Size::Diameter));
        let stiffness = map.value("stiffness").map_or(1.0, |multiple| multiple.value()).into();
        let [first, second] = pair(system, &entry)?;
        let is_apart = (system.nodes[first].at - system.nodes[second].at).norm() > APART * system.size();
        entry.demand(is_apart, || t!("frame-no-length")).then_some(())?;
        let member = Member::joining(
            &system.nodes,
            [first, second],
            table == "rod",
            Some(map.whole().place().clone()),
        );
        let is_new = system.members.iter().all(|other| other.nodes != member.nodes);
        entry.demand(is_new, || t!("frame-member-twice", member = member.name.clone())).then_some(())?;

        self.bars.push(Bar { stiffness, size });
        self.system.members.push(member);
        Some(())
    }

    /// Refuses what the drawing would show otherwise than the calculation takes it.
    fn check_layout(&self, list: &Entry) -> Option<()> {
        let system = &self.system;
        let mut joined = vec![0];
        let mut visited = 0;
        while let Some(node) = joined.get(visited).copied() {
            let next: Vec<usize> =
                system.ends_at(node).map(|(member, end)| system.members[member].nodes[end.other()]).collect();
            joined.extend(next.into_iter().filter(|other| !joined.contains(other)).collect::<Vec<_>>());
            visited += 1;
        }
        for (place, node) in system.nodes.iter().enumerate() {
            let name = system.node_name(place);
            let twin = system.nodes[..place]
                .iter()
                .position(|other| (other.at - node.at).norm() <= APART * system.size());
            let crossed = (0..system.members.len()).find(|member| lies_on(system, place, *member));
            let here = node.place.as_ref().unwrap_or(list.place());
            let fault = match (twin, crossed.map(|member| &system.members[member])) {
                (Some(twin), _) => t!("frame-nodes-together", first = system.node_name(twin), second = name),
                (_, Some(member)) if !member.is_rod => {
                    t!("frame-node-on-member", node = name, member = member.name.clone())
                }
                _ if system.ends_at(place).next().is_none() => t!("frame-node-alone", node = name),
                _ if !joined.contains(&place) => {
                    t!("frame-apart", first = system.node_name(0), second = name)
                }
                (_, Some(rod)) => {
                    list.scope().report(here.warning(t!(
                        "frame-node-on-rod",
                        node = name,
                        member = rod.name.clone()
                    )));
                    continue;
                }
                _ => continue,
            };
            list.scope().report(here.error(fault));
            return None;
        }
        Some(())
    }

    fn hinge(&mut self, map: &Map) -> Option<()> {
        let node = node(&self.system, &map.get("hinge")?)?;
        let ends: Vec<(usize, End)> = match map.get("toward") {
            Some(entry) => {
                vec![self.system.end_toward(node, &entry.line()?).map_err(|fault| entry.fail(fault)).ok()?]
            }
            None => self.system.ends_at(node).collect(),
        };
        ends.into_iter().for_each(|(member, end)| self.system.members[member].hinged[end] = true);
        Some(())
    }

    fn support(&mut self, table: &str, map: &Map) -> Option<()> {
        let system = &mut self.system;
        let entry = map.get(table)?;
        let node = node(system, &entry)?;
        let name = system.nodes[node].name.clone();
        entry
            .demand(system.links_at(node).next().is_none(), || {
                t!("frame-two-supports", node = Text::point(&name))
            })
            .then_some(())?;
        let mut ways = vec![("H", Way::Force(RIGHTWARD)), ("V", Way::Force(UPWARD))];
        if table == "roller" {
            let line = direction(system, &map.value("angle")?);
            let is_reversed = line.y < 0.0 || (line.y == 0.0 && line.x < 0.0);
            ways = vec![("R", Way::Force(if is_reversed { -line } else { line }))];
        } else if table == "fixed" {
            let holds = system.rigid_ends_at(node).next().is_some();
            entry.demand(holds, || t!("frame-clamp-at-hinge", node = Text::point(&name))).then_some(())?;
            // M with a number is a couple among the loads.
            ways.push((
                if name.starts_with(|letter: char| letter.is_ascii_digit()) { "M_R" } else { "M" },
                Way::Couple,
            ));
        }
        let settlement = map.value("settlement").filter(|settlement| settlement.value() != 0.0);
        let settlement =
            settlement.map(|own| own.called(own.symbol().cloned().unwrap_or(sym("Δ").at(&name)), MM));
        for (notation, way) in ways {
            let sinking = |way: Vector| {
                settlement.as_ref().filter(|_| way.y > TINY).map(|own| Expr::amount(-own.value() * way.y, MM))
            };
            let movement = if let Way::Force(way) = way { sinking(way) } else { None };
            let symbol: Symbol = sym(notation).at(&name);
            system.links.push(Link {
                node,
                way,
                symbol,
                movement,
                compliance: None,
                place: Some(map.whole().place().clone()),
            });
        }
        self.supports.push(Support { node, settlement });
        Some(())
    }
}

/// The two nodes of `[A, B]`.
pub fn pair(system: &System, entry: &Entry) -> Option<[usize; 2]> {
    let names = entry.list();
    entry.demand(names.len() == 2, || t!("frame-two-nodes")).then_some(())?;
    let [first, second] = [&names[0], &names[1]].map(|name| node(system, name));
    Some([first?, second?])
}

/// Whether a node lies on a member, between its ends.
fn lies_on(system: &System, node: usize, member: usize) -> bool {
    let offset = system.nodes[node].at - system.point(member, 0.0);
    let margin = APART * system.size();
    let along = offset.dot(&system.axis(member));
    offset.perp(&system.axis(member)).abs() < margin
        && along > margin
        && along < system.length(member) - margin
}

impl Size {
    pub fn typed(&self) -> &Expr {
        match self {
            Size::Area(size) | Size::Diameter(size) => size,
        }
    }

    pub fn area(&self) -> Expr {
        match self {
            Size::Area(area) => area.clone(),
            Size::Diameter(diameter) => Expr::pi() * diameter.squared() / 4.0,
        }
    }

    pub fn with(&self, unknown: &Expr, value: &Expr) -> Size {
        match self {
            Size::Area(area) => Size::Area(area.with(unknown, value)),
            Size::Diameter(diameter) => Size::Diameter(diameter.with(unknown, value)),
        }
    }
}
