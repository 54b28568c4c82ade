//! The internal forces and the reactions of a system, as numbers.

use super::{End, Loading, Release, System, Way};
use crate::calc::{Dim, Expr};
use crate::mechanics::numerics::roots;

#[derive(Clone, Copy, PartialEq)]
pub enum Force {
    Normal,
    Shear,
    Moment,
}

/// N, Q and M along one member.
#[derive(Clone, Copy, Default)]
pub struct Diagram {
    pub length: f64,
    /// At the start.
    pub(super) normal: f64,
    pub(super) moments: [f64; 2],
    /// The load on a metre at each end: against the member's normal, and along its axis.
    pub across: [f64; 2],
    pub along: [f64; 2],
    /// A smaller force is round-off.
    noise: f64,
}

#[derive(Clone)]
pub struct State {
    pub diagrams: Vec<Diagram>,
    /// One for each link.
    pub reactions: Vec<f64>,
}

/// The share of the largest force that round-off may reach.
const NOISE: f64 = 1e-10;

impl Force {
    pub const ALL: [Force; 3] = [Force::Normal, Force::Shear, Force::Moment];

    pub fn letter(self) -> &'static str {
        match self {
            Force::Normal => "N",
            Force::Shear => "Q",
            Force::Moment => "M",
        }
    }

    pub fn dim(self) -> Dim {
        if self == Force::Moment { Dim::MOMENT } else { Dim::FORCE }
    }
}

impl Diagram {
    pub fn at(&self, force: Force, share: f64) -> f64 {
        let Diagram { length, moments: [first, last], across: [near, far], .. } = *self;
        let passed = |[start, end]: [f64; 2]| length * share * (start + (end - start) * share / 2.0);
        let (value, noise) = match force {
            Force::Normal => (self.normal - passed(self.along), self.noise),
            Force::Shear => {
                let start = (last - first) / length + length * (2.0 * near + far) / 6.0;
                (start - passed(self.across), self.noise)
            }
            Force::Moment => {
                let sag = length * length / 6.0 * (near * (2.0 - share) + far * (1.0 + share));
                (first + (last - first + sag * (1.0 - share)) * share, self.noise * length)
            }
        };
        if value.abs() <= noise { 0.0 } else { value }
    }

    pub fn ends(&self, force: Force) -> [f64; 2] {
        End::BOTH.map(|end| self.at(force, end.share()))
    }

    pub fn is_curved(&self) -> bool {
        self.across != [0.0; 2]
    }

    pub fn is_zero(&self, force: Force) -> bool {
        [0.0, 0.3, 0.5, 1.0].iter().all(|share| self.at(force, *share) == 0.0)
    }

    pub fn is_constant(&self, force: Force) -> bool {
        match force {
            Force::Normal => self.along == [0.0; 2],
            Force::Shear => !self.is_curved(),
            Force::Moment => self.is_zero(Force::Shear),
        }
    }

    /// The shares, strictly between the ends, at which a force has an extremum.
    pub fn peaks(&self, force: Force) -> Vec<f64> {
        let turning = |[start, end]: [f64; 2]| (start * end < 0.0).then(|| start / (start - end));
        match force {
            Force::Normal => turning(self.along).into_iter().collect(),
            Force::Shear => turning(self.across).into_iter().collect(),
            Force::Moment if self.is_curved() => {
                let exact = Diagram { noise: 0.0, ..*self };
                let mut zeros = roots(|share| exact.at(Force::Shear, share), 0.0, 1.0, 32);
                zeros.retain(|share| share.min(1.0 - share) > 1e-7);
                zeros
            }
            Force::Moment => Vec::new(),
        }
    }

    /// The ends and the extrema.
    pub fn notable(&self, force: Force) -> Vec<f64> {
        [vec![0.0], self.peaks(force), vec![1.0]].concat()
    }

    pub fn mean_normal(&self) -> f64 {
        if self.is_constant(Force::Normal) {
            return self.at(Force::Normal, 0.0);
        }
        let [start, end] = self.ends(Force::Normal);
        (start + 4.0 * self.at(Force::Normal, 0.5) + end) / 6.0
    }

    fn magnitude(&self) -> f64 {
        let moments = self.moments.map(|moment| moment / self.length);
        let loads = self.across.iter().chain(&self.along).map(|load| load * self.length);
        loads.chain(moments).fold(self.normal.abs(), |largest, force| force.abs().max(largest))
    }
}

impl State {
    /// Each member as a simple beam under its own load, and no reactions.
    pub(super) fn under(system: &System, loading: &Loading) -> State {
        let bare = |member| Diagram { length: system.length(member), ..Diagram::default() };
        let mut diagrams: Vec<_> = (0..system.members.len()).map(bare).collect();
        for load in &loading.spreads {
            let diagram = &mut diagrams[load.member];
            let part = |end: End, axis| system.project(&load.ends[end], load.way, axis).value();
            for end in End::BOTH {
                diagram.across[end] += part(end, -system.normal(load.member));
                diagram.along[end] += part(end, system.axis(load.member));
            }
        }
        State { diagrams, reactions: vec![0.0; system.links.len()] }
    }

    fn magnitude(&self) -> f64 {
        self.diagrams.iter().map(Diagram::magnitude).fold(0.0, f64::max)
    }

    /// Makes zero of what is only round-off beside a force of this size, or beside the state's own.
    pub(super) fn cleaned(mut self, size: f64) -> State {
        let noise = NOISE * size.max(self.magnitude());
        self.diagrams.iter_mut().for_each(|diagram| diagram.noise = noise);
        self.reactions.iter_mut().filter(|force| force.abs() <= noise).for_each(|force| *force = 0.0);
        self
    }

    /// This state with multiples of others added to it.
    pub fn plus<'a>(&self, others: impl IntoIterator<Item = (&'a State, f64)>) -> State {
        let mut total = self.clone();
        let mut size = self.magnitude();
        for (other, factor) in others {
            size = size.max(factor.abs() * other.magnitude());
            for (sum, own) in total.diagrams.iter_mut().zip(&other.diagrams) {
                sum.normal += factor * own.normal;
                for end in End::BOTH {
                    sum.moments[end] += factor * own.moments[end];
                    sum.across[end] += factor * own.across[end];
                    sum.along[end] += factor * own.along[end];
                }
            }
            total.reactions.iter_mut().zip(&other.reactions).for_each(|(sum, own)| *sum += factor * own);
        }
        total.cleaned(size)
    }

    /// The force that a constraint carries.
    pub fn carried(&self, system: &System, release: Release) -> f64 {
        match release {
            Release::Link(link) => self.reactions[link],
            Release::Inner { member, share, way } => {
                let at = |force| self.diagrams[member].at(force, share);
                let Way::Force(way) = way else { return at(Force::Moment) };
                (system.axis(member) * at(Force::Normal) - system.normal(member) * at(Force::Shear)).dot(&way)
            }
        }
    }

    /// A force at a member's end, under its name. One that is the same all along has one name.
    pub fn named(&self, system: &System, force: Force, member: usize, end: End) -> Expr {
        let diagram = &self.diagrams[member];
        let named_end = if force != Force::Moment && diagram.is_constant(force) {
            system.members[member].first
        } else {
            end
        };
        let symbol = system.symbol_at(force.letter(), member, named_end);
        Expr::named(symbol, diagram.at(force, end.share()), system.unit(force.dim()))
    }

    pub fn reaction(&self, system: &System, link: usize) -> Expr {
        let own = &system.links[link];
        Expr::named(system.reaction_symbol(link), self.reactions[link], system.unit(own.way.dim()))
    }

    pub fn largest(&self, force: Force) -> f64 {
        let own = |diagram: &Diagram| {
            diagram.notable(force).iter().map(|share| diagram.at(force, *share).abs()).fold(0.0, f64::max)
        };
        self.diagrams.iter().map(own).fold(0.0, f64::max)
    }
}
