//! A determinate system freed from its supports, with its rods and closed contours cut. What is left has
//! no loops, so any section parts it in two.

use super::{Action, End, Force, Loading, RIGHTWARD, Release, System, Way};
use crate::calc::{Expr, Symbol};

/// What a force may act on: a node, or the half of a member at one of its ends.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Piece {
    Node(usize),
    Half(usize, End),
}

struct Applied {
    on: Piece,
    /// Where the opposite force of an inner pair acts. On a part that has both, the two cancel.
    twin: Option<Piece>,
    /// The other half of a cut member, if the action stands for the load on both.
    mate: Option<Piece>,
    action: Action,
}

pub struct FreeBody<'a> {
    pub system: &'a System,
    pub loading: &'a Loading,
    releases: &'a [Release],
    /// The share at which each member is cut.
    cuts: Vec<Option<f64>>,
    applied: Vec<Applied>,
    /// The reactions and the forces in the cuts: letters at first, then values.
    pub unknowns: Vec<(Release, Expr)>,
}

impl<'a> FreeBody<'a> {
    /// The released forces are zero.
    pub fn new(system: &'a System, releases: &'a [Release], loading: &'a Loading) -> FreeBody<'a> {
        let mut body = FreeBody {
            system,
            loading,
            releases,
            cuts: Vec::new(),
            applied: Vec::new(),
            unknowns: Vec::new(),
        };
        body.cut_loops();
        for link in system.named_links().filter(|link| !releases.contains(&Release::Link(*link))) {
            let own = &system.links[link];
            let size = Expr::unknown(system.reaction_symbol(link), system.unit(own.way.dim()));
            body.unknowns.push((Release::Link(link), size.clone()));
            body.apply_at(own.node, own.way, size);
        }
        loading.points.iter().for_each(|load| body.apply_at(load.node, load.way, load.size.clone()));
        for member in 0..system.members.len() {
            body.apply_spreads(member);
            body.apply_cut(member);
        }
        body
    }

    pub(super) fn is_hinged(&self, member: usize, end: End) -> bool {
        self.system.members[member].hinged[end] || self.releases.contains(&Release::hinge(member, end))
    }

    /// Joins the members one by one, those with a hinge last, and cuts at its hinge any that closes a loop.
    fn cut_loops(&mut self) {
        let members = &self.system.members;
        let released = |member: usize| {
            self.releases.iter().find_map(|release| match *release {
                Release::Inner { member: own, share, way: Way::Force(_) } if own == member => Some(share),
                _ => None,
            })
        };
        let cut = |member: usize| if members[member].is_rod { Some(0.5) } else { released(member) };
        self.cuts = (0..members.len()).map(cut).collect();
        let hinge = |member: usize| End::BOTH.into_iter().find(|end| self.is_hinged(member, *end));
        let mut whole: Vec<_> = (0..members.len())
            .filter(|member| self.cuts[*member].is_none())
            .map(|member| (member, hinge(member)))
            .collect();
        whole.sort_by_key(|(_, hinge)| hinge.is_some());
        let mut groups: Vec<usize> = (0..self.system.nodes.len()).collect();
        for (member, hinge) in whole {
            let [kept, merged] = members[member].nodes.map(|node| groups[node]);
            if kept == merged {
                self.cuts[member] = Some(hinge.map_or(0.5, End::share));
            }
            groups.iter_mut().filter(|group| **group == merged).for_each(|group| *group = kept);
        }
    }

    fn apply_at(&mut self, node: usize, way: Way, size: Expr) {
        let action = Action { at: self.system.nodes[node].at, way, size };
        self.applied.push(Applied { on: Piece::Node(node), twin: None, mate: None, action });
    }

    /// On a member that is cut in its middle, a part has the load of one half, or the whole of it.
    fn apply_spreads(&mut self, member: usize) {
        let [start, finish] = End::BOTH.map(|end| Piece::Half(member, end));
        for load in self.loading.spreads_on(member) {
            let mut apply = |from: f64, to: f64, on, twin, mate| {
                let resultants = load.resultants(self.system, from, to).into_iter();
                self.applied.extend(resultants.map(|action| Applied { on, twin, mate, action }));
            };
            apply(0.0, 1.0, start, None, Some(finish));
            if self.cuts[member] == Some(0.5) {
                apply(0.0, 0.5, start, Some(finish), None);
                apply(0.5, 1.0, finish, Some(start), None);
            }
        }
    }

    fn apply_cut(&mut self, member: usize) {
        let Some(share) = self.cuts[member] else { return };
        let system = self.system;
        let own = &system.members[member];
        let nodes = own.nodes.map(Piece::Node);
        let halves = End::BOTH.map(|end| Piece::Half(member, end));
        let (sides, shares) = match share {
            _ if own.is_rod => (nodes, [0.0, 1.0]),
            0.0 => ([nodes[End::Start], halves[End::Start]], [share; 2]),
            1.0 => ([halves[End::Finish], nodes[End::Finish]], [share; 2]),
            _ => (halves, [share; 2]),
        };
        for release in system.cut(member, share).into_iter().filter(|own| !self.releases.contains(own)) {
            let way = system.way_of(release);
            let size = Expr::unknown(self.cut_symbol(member, share, way), system.unit(way.dim()));
            self.unknowns.push((release, size.clone()));
            for side in End::BOTH {
                // A moment that sags turns the part toward the start anticlockwise.
                let size = size.clone().negated_if((side == End::Finish) != (way == Way::Couple));
                let action = Action { at: system.point(member, shares[side]), way, size };
                self.applied.push(Applied {
                    on: sides[side],
                    twin: Some(sides[side.other()]),
                    mate: None,
                    action,
                });
            }
        }
    }

    fn cut_symbol(&self, member: usize, share: f64, way: Way) -> Symbol {
        let notation = match way {
            _ if self.system.members[member].is_rod => {
                return self.system.symbol_of(Force::Normal.letter(), member);
            }
            Way::Couple => "M′",
            Way::Force(_) if share == 0.5 => "Q′",
            Way::Force(way) if way == RIGHTWARD => "H",
            Way::Force(_) => "V",
        };
        self.system.symbol_at(notation, member, if share == 1.0 { End::Finish } else { End::Start })
    }

    /// Puts values in place of the unknowns.
    pub(super) fn settle(&mut self, settled: impl Fn(&Expr) -> Expr) {
        self.applied.iter_mut().for_each(|applied| applied.action.size = settled(&applied.action.size));
        self.unknowns.iter_mut().for_each(|(_, unknown)| *unknown = settled(unknown));
    }

    pub(super) fn is_joined(&self, member: usize, end: End) -> bool {
        !self.system.members[member].is_rod && self.cuts[member] != Some(end.share())
    }

    /// All that hangs together with a piece, if a section is made at this end of a member.
    pub(super) fn part(&self, from: Piece, section: Option<(usize, End)>) -> Vec<Piece> {
        let passes = |member, end| self.is_joined(member, end) && section != Some((member, end));
        let mut part = vec![from];
        let mut visited = 0;
        while let Some(piece) = part.get(visited).copied() {
            let mut next = Vec::new();
            match piece {
                Piece::Node(node) => {
                    let ends = self.system.ends_at(node).filter(|(member, end)| passes(*member, *end));
                    next.extend(ends.map(|(member, end)| Piece::Half(member, end)));
                }
                Piece::Half(member, end) => {
                    next.extend(
                        passes(member, end).then(|| Piece::Node(self.system.members[member].nodes[end])),
                    );
                    next.extend((self.cuts[member] != Some(0.5)).then(|| Piece::Half(member, end.other())));
                }
            }
            next.retain(|piece| !part.contains(piece));
            part.append(&mut next);
            visited += 1;
        }
        part
    }

    pub(super) fn actions_on(&self, is_in: impl Fn(&Piece) -> bool) -> Vec<Action> {
        let outer = self.applied.iter().filter(|own| {
            is_in(&own.on) && !own.twin.as_ref().is_some_and(&is_in) && own.mate.as_ref().is_none_or(&is_in)
        });
        outer.map(|own| own.action.clone()).filter(|action| action.size.value() != 0.0).collect()
    }

    /// What acts on the part that lies beyond this end of a member.
    pub fn beyond(&self, member: usize, end: End) -> Vec<Action> {
        let node = Piece::Node(self.system.members[member].nodes[end]);
        if !self.is_joined(member, end) {
            let cut = self
                .applied
                .iter()
                .filter(|own| own.on == Piece::Half(member, end) && own.twin == Some(node));
            return cut.map(|own| own.action.clone()).collect();
        }
        let part = self.part(node, Some((member, end)));
        self.actions_on(|piece| part.contains(piece))
    }

    /// M at a member's end, from the side that gives the shorter formula.
    pub fn moment_at(&self, member: usize, end: End) -> Expr {
        if self.is_hinged(member, end) {
            return Expr::nothing();
        }
        let centre = self.system.point(member, end.share());
        let turning = |actions: Vec<Action>, is_clockwise: bool| {
            let sum: Expr = actions.iter().map(|action| action.about(self.system, centre)).sum();
            if is_clockwise { sum } else { sum.opposite() }
        };
        let part = self.part(Piece::Half(member, end), Some((member, end)));
        let outer = turning(self.beyond(member, end), end == End::Start);
        let inner = turning(self.actions_on(|piece| part.contains(piece)), end == End::Finish);
        if inner.leaf_count() < outer.leaf_count() { inner } else { outer }.positive_first()
    }
}
