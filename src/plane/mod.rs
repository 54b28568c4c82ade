//! A plane system of straight members: its statics, the equations that a student writes for it, and its
//! drawings. Frames, trusses and continuous beams are all such systems.
//!
//! x is to the right and y up; couples are clockwise. A member runs from left to right, or upward.
//! N stretches it, Q turns it clockwise, and M stretches its lower (or right) side.

mod chain;
pub mod draw;
mod equilibrium;
mod free_body;
mod joints;
mod motion;
mod names;
mod reactions;
mod spans;
mod state;
mod sums;

pub use equilibrium::{Primary, SelfStress};
pub use free_body::FreeBody;
pub use joints::Joint;
pub use names::NAME;
pub use state::{Diagram, Force, State};
pub use sums::{Action, Sum, signed_number};

use std::ops::{Index, IndexMut};
use std::rc::Rc;

use crate::calc::{Dim, Expr, Symbol, Unit};
use crate::input::Place;
use crate::text::Text;

pub type Vector = nalgebra::Vector2<f64>;

pub const RIGHTWARD: Vector = Vector::new(1.0, 0.0);
pub const UPWARD: Vector = Vector::new(0.0, 1.0);
/// A cosine or a share of the system's size that is smaller is round-off.
pub const TINY: f64 = 1e-9;

#[derive(Clone)]
pub struct System {
    pub nodes: Vec<Node>,
    pub members: Vec<Member>,
    pub links: Vec<Link>,
    pub units: Units,
    /// Nothing acts along a beam, so its one link of that direction is never spoken of.
    pub is_beam: bool,
    /// Raised after each symbol, to tell one state of the system from another.
    pub mark: &'static str,
}

/// The unit in which each dimension is printed.
#[derive(Clone)]
pub struct Units(Rc<dyn Fn(Dim) -> Unit>);

#[derive(Clone)]
pub struct Node {
    pub name: String,
    pub at: Vector,
    pub place: Option<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    Start,
    Finish,
}

#[derive(Clone)]
pub struct Member {
    pub nodes: [usize; 2],
    pub hinged: [bool; 2],
    /// A rod is hinged at both ends and takes no load between them.
    pub is_rod: bool,
    /// What follows the symbol of a quantity at each of its ends: AB and BA.
    pub indices: [String; 2],
    pub name: Text,
    /// The end that its name begins with.
    pub first: End,
    pub place: Option<Place>,
}

/// How a load or a reaction acts.
#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    /// Along this unit vector.
    Force(Vector),
    Couple,
}

/// One constraint of a support: a roller has one, a pin two and a clamp three.
#[derive(Clone)]
pub struct Link {
    pub node: usize,
    pub way: Way,
    pub symbol: Symbol,
    /// How far the support moves along the link's way.
    pub movement: Option<Expr>,
    /// How far it yields to a unit reaction.
    pub compliance: Option<Expr>,
    pub place: Option<Place>,
}

/// A constraint that may be taken away, and the force that then stands for it.
#[derive(Clone, Copy, PartialEq)]
pub enum Release {
    Link(usize),
    /// In a cut at this share of a member: what acts on the part toward its start.
    Inner {
        member: usize,
        share: f64,
        way: Way,
    },
}

/// Each load is a term: the name of its size, with a minus before it if it acts against its way.
#[derive(Clone, Default)]
pub struct Loading {
    pub points: Vec<PointLoad>,
    pub spreads: Vec<SpreadLoad>,
}

#[derive(Clone)]
pub struct PointLoad {
    pub node: usize,
    pub way: Way,
    pub size: Expr,
    pub place: Option<Place>,
}

/// A force on each metre of one member.
#[derive(Clone)]
pub struct SpreadLoad {
    pub member: usize,
    pub way: Vector,
    pub ends: [Expr; 2],
    pub place: Option<Place>,
}

impl End {
    pub const BOTH: [End; 2] = [End::Start, End::Finish];

    pub fn other(self) -> End {
        [End::Finish, End::Start][self]
    }

    pub fn share(self) -> f64 {
        [0.0, 1.0][self]
    }
}

impl<T> Index<End> for [T; 2] {
    type Output = T;

    fn index(&self, end: End) -> &T {
        &self[end as usize]
    }
}

impl<T> IndexMut<End> for [T; 2] {
    fn index_mut(&mut self, end: End) -> &mut T {
        &mut self[end as usize]
    }
}

impl Way {
    pub fn dim(self) -> Dim {
        if self == Way::Couple { Dim::MOMENT } else { Dim::FORCE }
    }
}

impl Release {
    pub fn hinge(member: usize, end: End) -> Release {
        Release::Inner { member, share: end.share(), way: Way::Couple }
    }
}

impl SpreadLoad {
    pub fn is_even(&self) -> bool {
        self.ends[0].value() == self.ends[1].value()
    }
}

impl Loading {
    pub fn terms(&self) -> impl Iterator<Item = &Expr> {
        self.points.iter().map(|load| &load.size).chain(self.spreads.iter().flat_map(|load| &load.ends))
    }

    pub fn spreads_on(&self, member: usize) -> impl Iterator<Item = &SpreadLoad> {
        self.spreads.iter().filter(move |load| load.member == member)
    }
}

impl Units {
    pub fn new(unit: impl Fn(Dim) -> Unit + 'static) -> Units {
        Units(Rc::new(unit))
    }

    pub fn of(&self, dim: Dim) -> Unit {
        (self.0)(dim)
    }
}

impl System {
    pub fn new(units: Units) -> System {
        System { nodes: Vec::new(), members: Vec::new(), links: Vec::new(), units, is_beam: false, mark: "" }
    }

    pub fn unit(&self, dim: Dim) -> Unit {
        self.units.of(dim)
    }

    pub fn is_truss(&self) -> bool {
        self.members.iter().all(|member| member.is_rod)
    }

    /// The members that bend.
    pub fn bent(&self) -> impl Iterator<Item = usize> {
        (0..self.members.len()).filter(|member| !self.members[*member].is_rod)
    }

    pub fn rods(&self) -> impl Iterator<Item = usize> {
        (0..self.members.len()).filter(|member| self.members[*member].is_rod)
    }

    /// The links that a report speaks of.
    pub fn named_links(&self) -> impl Iterator<Item = usize> {
        (0..self.links.len()).filter(|link| !self.is_beam || self.links[*link].way != Way::Force(RIGHTWARD))
    }

    pub fn point(&self, member: usize, share: f64) -> Vector {
        let [start, finish] = self.members[member].nodes.map(|node| self.nodes[node].at);
        start + (finish - start) * share
    }

    pub fn length(&self, member: usize) -> f64 {
        (self.point(member, 1.0) - self.point(member, 0.0)).norm()
    }

    pub fn axis(&self, member: usize) -> Vector {
        (self.point(member, 1.0) - self.point(member, 0.0)).normalize()
    }

    /// Up from a level member, left from an upright one.
    pub fn normal(&self, member: usize) -> Vector {
        let axis = self.axis(member);
        Vector::new(-axis.y, axis.x)
    }

    /// From a member's end into the member.
    pub fn inward(&self, member: usize, end: End) -> Vector {
        self.axis(member) * [1.0, -1.0][end]
    }

    pub fn is_inclined(&self, member: usize) -> bool {
        self.axis(member).amin() > TINY
    }

    /// The ends of members that meet at a node.
    pub fn ends_at(&self, node: usize) -> impl Iterator<Item = (usize, End)> {
        let all = (0..self.members.len()).flat_map(|member| End::BOTH.map(|end| (member, end)));
        all.filter(move |(member, end)| self.members[*member].nodes[*end] == node)
    }

    pub fn rigid_ends_at(&self, node: usize) -> impl Iterator<Item = (usize, End)> {
        self.ends_at(node).filter(|(member, end)| !self.members[*member].hinged[*end])
    }

    pub fn links_at(&self, node: usize) -> impl Iterator<Item = usize> {
        (0..self.links.len()).filter(move |link| self.links[*link].node == node)
    }

    /// The lower left and the upper right corner of the rectangle that holds the nodes.
    pub fn corners(&self) -> [Vector; 2] {
        let points = || self.nodes.iter().map(|node| node.at);
        [points().reduce(|a, b| a.inf(&b)), points().reduce(|a, b| a.sup(&b))].map(Option::unwrap_or_default)
    }

    pub fn size(&self) -> f64 {
        let [low, high] = self.corners();
        (high - low).max()
    }

    /// A distance as a bare number; nothing if it is zero.
    pub fn distance(&self, metres: f64) -> Expr {
        if metres.abs() <= TINY * self.size() {
            return Expr::nothing();
        }
        Expr::amount(metres.abs(), self.unit(Dim::LENGTH))
    }

    pub fn way_of(&self, release: Release) -> Way {
        match release {
            Release::Link(link) => self.links[link].way,
            Release::Inner { way, .. } => way,
        }
    }

    /// The forces of a cut: along and across the member in its middle, level and upright at a node.
    /// A rod has only the first, and a hinged end has no couple.
    pub fn cut(&self, member: usize, share: f64) -> Vec<Release> {
        let own = &self.members[member];
        let ways = match End::BOTH.into_iter().find(|end| end.share() == share) {
            _ if own.is_rod => vec![Way::Force(self.axis(member))],
            Some(end) if own.hinged[end] => vec![Way::Force(RIGHTWARD), Way::Force(UPWARD)],
            Some(_) => vec![Way::Force(RIGHTWARD), Way::Force(UPWARD), Way::Couple],
            None => vec![Way::Force(self.axis(member)), Way::Force(-self.normal(member)), Way::Couple],
        };
        ways.into_iter().map(|way| Release::Inner { member, share, way }).collect()
    }

    /// The release of a member's normal force alone.
    pub fn stretch(&self, member: usize) -> Release {
        Release::Inner { member, share: 0.5, way: Way::Force(self.axis(member)) }
    }
}
