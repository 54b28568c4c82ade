//! A continuous beam with hinges over its supports, taken apart into the spans that then stand by themselves.

use super::{End, Link, Loading, Release, System, UPWARD, Way};

pub struct Spans {
    pub system: System,
    /// Those that are not hinges over supports.
    pub releases: Vec<Release>,
    pub loading: Loading,
}

impl System {
    pub fn spans(&self, releases: &[Release], loading: &Loading) -> Spans {
        let mut spans = Spans { system: self.clone(), releases: releases.to_vec(), loading: loading.clone() };
        for member in 0..self.members.len() {
            for end in End::BOTH.into_iter().filter(|end| releases.contains(&Release::hinge(member, *end))) {
                spans.detach(member, end);
            }
        }
        spans
    }
}

impl Spans {
    fn detach(&mut self, member: usize, end: End) {
        let system = &mut self.system;
        let node = system.members[member].nodes[end];
        let link_of = |way: Way| {
            let is_kept = |link: &usize| !self.releases.contains(&Release::Link(*link));
            system.links_at(node).filter(is_kept).find(|link| system.links[*link].way == way)
        };
        let Some(link) = link_of(Way::Force(UPWARD)) else { return };
        let clamp = link_of(Way::Couple);
        self.releases.retain(|release| *release != Release::hinge(member, end));
        if system.ends_at(node).count() == 1 {
            // The clamp is now a pin, and keeps for itself any couple that acts on it.
            self.releases.extend(clamp.map(Release::Link));
            self.loading.points.retain(|load| load.node != node || load.way != Way::Couple);
            return;
        }
        let symbol = system.links[link].symbol.clone();
        let primed = |end: End| symbol.at(format!("{}{}", symbol.index(), ["″", "′"][end]));
        system.members[member].nodes[end] = system.nodes.len();
        system.links.push(Link {
            node: system.nodes.len(),
            symbol: primed(end),
            ..system.links[link].clone()
        });
        system.links[link].symbol = primed(end.other());
        system.nodes.push(system.nodes[node].clone());
    }
}
