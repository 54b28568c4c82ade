//! Joints cut out of a system: their equilibrium gives the forces of a truss, and checks those of a frame.

use super::chain::Chain;
use super::{Action, End, Force, FreeBody, Loading, Release, State, Sum, System, Way, reactions};
use crate::calc::Expr;
use crate::solution::Sheet;
use crate::text::t;

/// After so many joints the rest are left to a table.
const MOST_WORKED: usize = 10;

#[derive(Clone)]
pub struct Joint {
    pub node: usize,
    /// What each member does to the joint.
    pub inner: Vec<(usize, End, Action)>,
    /// The loads and the reactions.
    pub outer: Vec<Action>,
}

impl Joint {
    pub fn new(system: &System, loading: &Loading, state: &State, node: usize) -> Joint {
        let action = |way, size| Action { at: system.nodes[node].at, way, size };
        let mut inner = Vec::new();
        for (member, end) in system.ends_at(node) {
            let force = |force| state.named(system, force, member, end);
            let mut actions = vec![action(Way::Force(system.inward(member, end)), force(Force::Normal))];
            if !system.members[member].is_rod {
                actions
                    .push(action(Way::Force(system.normal(member) * [-1.0, 1.0][end]), force(Force::Shear)));
                actions.push(action(Way::Couple, force(Force::Moment).negated_if(end == End::Start)));
            }
            inner.extend(actions.into_iter().map(|action| (member, end, action)));
        }
        let reactions =
            system.links_at(node).map(|link| action(system.links[link].way, state.reaction(system, link)));
        let loads = loading.points.iter().filter(|load| load.node == node);
        let outer = reactions.chain(loads.map(|load| action(load.way, load.size.clone()))).collect();
        Joint { node, inner, outer }
    }

    pub fn map(mut self, change: impl Fn(&Expr) -> Expr) -> Joint {
        let actions = self.inner.iter_mut().map(|(.., action)| action).chain(&mut self.outer);
        actions.for_each(|action| action.size = change(&action.size));
        self
    }

    /// Across, upright, and of moments.
    pub fn sums(&self, system: &System) -> [Sum; 3] {
        let inner = self.inner.iter().map(|(.., action)| action);
        let actions: Vec<Action> = inner.chain(&self.outer).cloned().collect();
        [
            Sum::level(system, &actions),
            Sum::upright(system, &actions),
            Sum::about(system, &actions, self.node),
        ]
    }
}

/// The joints' equations, with some of a state's forces as unknowns.
pub struct Walk<'a> {
    system: &'a System,
    chain: Chain,
    /// The two equations of each joint.
    equations: Vec<[usize; 2]>,
    /// How many equations, the first ones, are of the whole system.
    whole: usize,
}

impl<'a> Walk<'a> {
    fn new(system: &'a System, mut chain: Chain, joints: impl Iterator<Item = Joint>) -> Walk<'a> {
        let whole = chain.equations.len();
        let mut equations = Vec::new();
        for joint in joints {
            let subject = t!("plane-joint", node = system.node_name(joint.node));
            equations.push([chain.equations.len(), chain.equations.len() + 1]);
            joint.sums(system).into_iter().take(2).for_each(|sum| chain.offer(sum, subject.clone()));
        }
        Walk { system, chain, equations, whole }
    }

    /// The reactions of a truss, if the equations of the whole are enough for them. Gives whether they were.
    pub fn reactions(&mut self, sheet: &mut Sheet) -> bool {
        let whole: Vec<usize> = (0..self.whole).collect();
        if self.chain.settling(&whole).is_none() {
            return false;
        }
        while !self.chain.open_in(&whole).is_empty() {
            let single = whole.iter().copied().filter(|own| self.chain.open_in(&[*own]).len() == 1);
            let single = single.min_by_key(|own| self.chain.equations[*own].breadth());
            let next = single.map(|own| vec![own]).or_else(|| self.chain.settling(&whole));
            if next.and_then(|equations| self.chain.write(sheet, &equations)).is_none() {
                return false;
            }
        }
        reactions::check(sheet, self.system, &self.chain, self.whole);
        true
    }

    /// Goes from joint to joint, each with at most two unknowns. Gives the joints that it has written out.
    pub fn through(&mut self, sheet: &mut Sheet) -> Vec<usize> {
        let mut worked = Vec::new();
        let mut unseen = sheet.scratch();
        while !self.chain.is_done() {
            let settles = |(node, own): (usize, &[usize; 2])| Some((Some(node), self.chain.settling(own)?));
            let next = self.equations.iter().enumerate().find_map(settles);
            let Some((node, equations)) = next.or_else(|| Some((None, self.chain.next()?))) else { break };
            let page = if worked.len() < MOST_WORKED { &mut *sheet } else { &mut unseen };
            if self.chain.write(page, &equations).is_none() {
                break;
            }
            worked.extend(node.filter(|_| worked.len() < MOST_WORKED));
        }
        worked
    }

    /// Checks by the equations that no joint has used; if there are none, by one of the whole.
    pub fn check(&self, sheet: &mut Sheet) {
        let mut subject = None;
        let spare = self.chain.unused().filter(|own| *own >= self.whole).collect::<Vec<_>>();
        if spare.is_empty() {
            return reactions::check(sheet, self.system, &self.chain, self.whole);
        }
        for equation in spare.into_iter().map(|own| &self.chain.equations[own]) {
            let terms = self.chain.settled(&equation.sum.terms);
            if terms.replace(&|leaf| (leaf.value() == 0.0).then(Expr::nothing)).is_nothing() {
                continue;
            }
            if subject.is_none() {
                sheet.say(t!("plane-joints-check"));
            }
            if subject != Some(&equation.subject) {
                sheet.say(equation.subject.clone());
            }
            subject = Some(&equation.subject);
            Sum { terms, ..equation.sum.clone() }.check(sheet, self.system);
        }
    }
}

impl System {
    /// A determinate truss with all its forces unknown; the released ones are zero.
    pub fn truss_walk(&self, releases: &[Release], loading: &Loading, state: &State) -> Walk<'_> {
        let body = FreeBody::new(self, releases, loading);
        let unknowns: Vec<Expr> = body.unknowns.iter().map(|(_, unknown)| unknown.clone()).collect();
        let mut chain = Chain::new(self, unknowns.clone());
        body.offer_whole(&mut chain);
        self.walk(chain, &unknowns, loading, state)
    }

    /// A frame with the normal forces of these members unknown.
    pub fn normal_walk(&self, members: &[usize], loading: &Loading, state: &State) -> Walk<'_> {
        let unknown = |member: &usize| {
            let force = state.named(self, Force::Normal, *member, End::Start);
            Some(Expr::unknown(force.symbol()?.clone(), force.unit()))
        };
        let unknowns: Vec<Expr> = members.iter().filter_map(unknown).collect();
        self.walk(Chain::new(self, unknowns.clone()), &unknowns, loading, state)
    }

    fn walk(&self, chain: Chain, unknowns: &[Expr], loading: &Loading, state: &State) -> Walk<'_> {
        let open = |leaf: &Expr| {
            let unknown = unknowns.iter().find(|unknown| unknown.symbol() == leaf.symbol()).cloned();
            unknown.or_else(|| (leaf.value() == 0.0).then(Expr::nothing))
        };
        let joint = |node: usize| {
            let mut joint = Joint::new(self, loading, state, node);
            // At the far end, N differs from the unknown by the load along the member.
            for (member, end, action) in &mut joint.inner {
                if *end == End::Finish && action.way == Way::Force(self.inward(*member, *end)) {
                    let loads = loading.spreads_on(*member).flat_map(|load| load.resultants(self, 0.0, 1.0));
                    let along: Expr = loads.map(|load| load.along(self, self.axis(*member))).sum();
                    action.size = state.named(self, Force::Normal, *member, End::Start) + along.opposite();
                }
            }
            joint.map(|size| size.replace(&open))
        };
        Walk::new(self, chain, (0..self.nodes.len()).map(joint))
    }
}
