//! The reactions of a determinate system, from the equilibrium of the whole and of its parts.

use super::chain::{Chain, Equation};
use super::free_body::Piece;
use super::{Action, End, FreeBody, Loading, State, Sum, System, Way};
use crate::calc::{Dim, Expr};
use crate::solution::Sheet;
use crate::text::{Text, t};

const MOST_NAMED: usize = 6;

impl System {
    /// The nodes, those with the most links first: moments about them have the fewest unknowns.
    fn centres(&self) -> Vec<usize> {
        let mut nodes: Vec<usize> = (0..self.nodes.len()).collect();
        nodes.sort_by_key(|node| std::cmp::Reverse(self.links_at(*node).count()));
        nodes
    }

    /// The sums for the whole system with all its reactions: across, upright, and of moments about the
    /// node that leaves the fewest of them out.
    pub fn balance(&self, loading: &Loading, state: &State) -> [Sum; 3] {
        let at = |node: usize, way, size| Action { at: self.nodes[node].at, way, size };
        let reaction =
            |link: usize| at(self.links[link].node, self.links[link].way, state.reaction(self, link));
        let reactions: Vec<Action> = self.named_links().map(reaction).collect();
        let breadth = |node: &usize| {
            reactions.iter().filter(|own| own.about(self, self.nodes[*node].at).value() != 0.0).count()
        };
        // ΣM₁ would read as a sum of the couple M₁.
        let is_distinct = |node: &usize| {
            let couples = loading.points.iter().filter(|load| load.way == Way::Couple);
            couples
                .filter_map(|load| load.size.unsigned().symbol())
                .all(|name| name.index() != self.nodes[*node].name)
        };
        let centre = self
            .centres()
            .into_iter()
            .rev()
            .max_by_key(|node| (breadth(node), is_distinct(node)))
            .unwrap_or_default();
        let mut actions = reactions;
        actions.extend(loading.points.iter().map(|load| at(load.node, load.way, load.size.clone())));
        actions.extend(loading.spreads.iter().flat_map(|load| load.resultants(self, 0.0, 1.0)));
        [Sum::level(self, &actions), Sum::upright(self, &actions), Sum::about(self, &actions, centre)]
    }
}

impl FreeBody<'_> {
    /// Writes the equations and their solution; then the unknowns are values.
    pub fn solve(&mut self, sheet: &mut Sheet, is_checked: bool) -> Option<()> {
        let mut chain =
            Chain::new(self.system, self.unknowns.iter().map(|(_, unknown)| unknown.clone()).collect());
        let whole = if self.system.is_beam { 0 } else { self.offer_whole(&mut chain) };
        self.offer_parts(&mut chain);
        while !chain.is_done() {
            let equations = chain.next()?;
            chain.write(sheet, &equations)?;
        }
        if is_checked {
            check(sheet, self.system, &chain, whole);
        }
        self.settle(|term| chain.settled(term));
        Some(())
    }

    /// Offers the equations of the whole system, and gives their number.
    pub(super) fn offer_whole(&self, chain: &mut Chain) -> usize {
        let subject = t!("plane-whole", truss = self.system.is_truss());
        self.offer_body(chain, &self.actions_on(|_| true), self.system.centres(), &subject);
        chain.equations.len()
    }

    /// The upright sum comes after the moments about supports, so that it is left for the check.
    fn offer_body(&self, chain: &mut Chain, actions: &[Action], centres: Vec<usize>, subject: &Text) {
        let about = |node: usize| Sum::about(self.system, actions, node);
        let (held, free): (Vec<_>, Vec<_>) =
            centres.into_iter().partition(|node| self.system.links_at(*node).next().is_some());
        let mut sums = vec![Sum::level(self.system, actions)];
        sums.extend(held.into_iter().map(about));
        sums.push(Sum::upright(self.system, actions));
        sums.extend(free.into_iter().map(about));
        sums.into_iter().for_each(|sum| chain.offer(sum, subject.clone()));
    }

    /// The equations of each side of each hinge, and of each body if the cuts have left several.
    fn offer_parts(&self, chain: &mut Chain) {
        let system = self.system;
        for (member, end) in system.bent().flat_map(|member| End::BOTH.map(|end| (member, end))) {
            if !self.is_hinged(member, end) || !self.is_joined(member, end) {
                continue;
            }
            let node = system.members[member].nodes[end];
            for side in [Piece::Half(member, end), Piece::Node(node)] {
                let part = self.part(side, Some((member, end)));
                let mut sum = Sum::about(system, &self.actions_on(|piece| part.contains(piece)), node);
                sum.name = self.side_symbol(&part, node);
                chain.offer(
                    sum,
                    t!("plane-hinge-part", hinge = system.node_name(node), part = self.named(&part)),
                );
            }
        }
        let mut seen: Vec<Piece> = Vec::new();
        let halves = system.bent().flat_map(|member| End::BOTH.map(|end| Piece::Half(member, end)));
        for piece in (0..system.nodes.len()).map(Piece::Node).chain(halves) {
            if seen.contains(&piece) {
                continue;
            }
            let part = self.part(piece, None);
            let nodes = self.nodes_of(&part);
            let subject = match nodes[..] {
                [node] if part.len() == 1 => t!("plane-joint", node = system.node_name(node)),
                _ => t!("plane-part", part = self.named(&part), beam = system.is_beam),
            };
            let centres = system.centres().into_iter().filter(|node| nodes.contains(node)).collect();
            self.offer_body(chain, &self.actions_on(|piece| part.contains(piece)), centres, &subject);
            seen.extend(part);
        }
    }

    fn nodes_of(&self, part: &[Piece]) -> Vec<usize> {
        let node = |piece: &Piece| match *piece {
            Piece::Node(node) => node,
            Piece::Half(member, end) => self.system.members[member].nodes[end],
        };
        (0..self.system.nodes.len()).filter(|own| part.iter().any(|piece| node(piece) == *own)).collect()
    }

    /// A part by its nodes, or a part of a beam by its ends.
    fn named(&self, part: &[Piece]) -> Text {
        let nodes = self.nodes_of(part);
        let mut names: Vec<Text> = nodes.iter().map(|node| self.system.node_name(*node)).collect();
        if self.system.is_beam && names.len() > 2 {
            names.drain(1..names.len() - 1);
        } else if names.len() > MOST_NAMED {
            names.splice(MOST_NAMED - 2..names.len() - 1, ["…".into()]);
        }
        Text::Joined(names, "–")
    }

    /// The sum of moments about a hinge, marked with the side on which the part lies.
    fn side_symbol(&self, part: &[Piece], hinge: usize) -> crate::calc::Symbol {
        let nodes = &self.system.nodes;
        let offset: super::Vector =
            self.nodes_of(part).iter().map(|node| nodes[*node].at - nodes[hinge].at).sum();
        let notation = match (offset.x.abs() > super::TINY, offset.x < 0.0, offset.y < 0.0) {
            (true, true, _) => "@sum-left",
            (true, false, _) => "@sum-right",
            (false, _, true) => "@sum-below",
            (false, _, false) => "@sum-above",
        };
        crate::calc::sym(notation).at(&nodes[hinge].name)
    }
}

/// Checks the reactions by one of the first `whole` equations: an unused one that has the most of them.
pub(super) fn check(sheet: &mut Sheet, system: &System, chain: &Chain, whole: usize) {
    let spare = chain.unused().take_while(|equation| *equation < whole).map(|place| &chain.equations[place]);
    // A sum of forces is the shorter, and does if it has two reactions.
    let merit =
        |equation: &&Equation| (equation.sum.dim == Dim::FORCE && equation.breadth() > 1, equation.breadth());
    if let Some(equation) = spare.min_by_key(|equation| std::cmp::Reverse(merit(equation))) {
        let terms = chain.settled(&equation.sum.terms);
        if terms.replace(&|leaf| (leaf.value() == 0.0).then(Expr::nothing)).is_nothing() {
            return;
        }
        sheet.say(t!("reactions-check"));
        Sum { terms, ..equation.sum.clone() }.check(sheet, system);
    }
    let is_rod = |force: &Expr| system.rods().any(|rod| force.symbol() == Some(&system.symbol_of("N", rod)));
    let negative: Vec<Text> =
        chain.unknowns.iter().filter(|own| own.value() < 0.0 && !is_rod(own)).map(Text::name).collect();
    let minus = (!negative.is_empty())
        .then(|| t!("minus-reactions", count = negative.len(), names = Text::list(negative)));
    sheet.say(Text::sentences([t!("reactions-right")].into_iter().chain(minus)));
}
