//! What the nodes, the members and their forces are called.

use super::{End, Member, Node, RIGHTWARD, System, UPWARD, Way};
use crate::calc::{Symbol, sym};
use crate::input::spelling::{alike, quoted, suggestion};
use crate::input::{Place, Shape};
use crate::text::{Text, t};

/// The name of a node.
pub const NAME: Shape = Shape::Line(12);

/// Single letters run together, as in AB; other names have a dash between them.
fn between(first: &str, second: &str) -> &'static str {
    let is_letter = |name: &str| name.chars().count() == 1 && name.chars().all(char::is_alphabetic);
    if is_letter(first) && is_letter(second) { "" } else { "–" }
}

fn pair(first: &str, second: &str) -> Text {
    Text::Joined(vec![Text::point(first), Text::point(second)], between(first, second))
}

impl Member {
    /// Between two nodes, given in any order.
    pub fn joining(all: &[Node], mut nodes: [usize; 2], is_rod: bool, place: Option<Place>) -> Member {
        let run = all[nodes[1]].at - all[nodes[0]].at;
        let is_upright = run.x.abs() <= super::TINY * run.norm();
        let name = pair(&all[nodes[0]].name, &all[nodes[1]].name);
        let mut first = End::Start;
        if (is_upright && run.y < 0.0) || (!is_upright && run.x < 0.0) {
            nodes.reverse();
            first = End::Finish;
        }
        let [start, finish] = nodes.map(|node| all[node].name.as_str());
        let between = between(start, finish);
        Member {
            nodes,
            hinged: [is_rod; 2],
            is_rod,
            indices: [format!("{start}{between}{finish}"), format!("{finish}{between}{start}")],
            name,
            first,
            place,
        }
    }
}

impl System {
    /// The word by which a message chooses between a beam, a frame and a truss.
    pub fn subject(&self) -> Text {
        Text::Choice(if self.is_beam {
            "beam"
        } else if self.is_truss() {
            "truss"
        } else {
            "frame"
        })
    }

    pub fn node_name(&self, node: usize) -> Text {
        Text::point(&self.nodes[node].name)
    }

    /// The symbol of a quantity at a member's end: M with the index AB.
    pub fn symbol_at(&self, notation: &'static str, member: usize, end: End) -> Symbol {
        self.marked(&sym(notation).at(&self.members[member].indices[end]))
    }

    /// The symbol of what is the same all along a member.
    pub fn symbol_of(&self, notation: &'static str, member: usize) -> Symbol {
        self.symbol_at(notation, member, self.members[member].first)
    }

    pub fn reaction_symbol(&self, link: usize) -> Symbol {
        self.marked(&self.links[link].symbol)
    }

    /// The positive direction of each reaction, in words.
    pub fn reaction_ways(&self) -> Text {
        let word = |link: &usize| match self.links[*link].way {
            Way::Couple => "couple",
            Way::Force(way) if way == RIGHTWARD => "level",
            Way::Force(way) if way == UPWARD => "upright",
            Way::Force(_) => "slanting",
        };
        let clause = |way: &'static str| {
            let links = self.named_links().filter(|link| word(link) == way);
            let names: Vec<Text> = links.map(|link| self.reaction_symbol(link).into()).collect();
            (!names.is_empty())
                .then(|| t!("plane-reactions-way", names = Text::list(names), way = Text::Choice(way)))
        };
        Text::clauses(["level", "upright", "slanting", "couple"].into_iter().filter_map(clause))
    }

    fn marked(&self, symbol: &Symbol) -> Symbol {
        match self.mark {
            "" => symbol.clone(),
            mark => Symbol::written(&format!("{}^{mark}", symbol.notation())).at(symbol.index()),
        }
    }

    /// A member's end: AB is the end A of the member that runs to B.
    pub fn end_name(&self, member: usize, end: End) -> Text {
        let own = &self.members[member];
        match self.is_beam {
            true => Text::point(&own.indices[end]),
            false => pair(&self.nodes[own.nodes[end]].name, &self.nodes[own.nodes[end.other()]].name),
        }
    }

    /// The node of this name, or else the reason why there is none.
    pub fn node_named(&self, name: &str) -> Result<usize, Text> {
        let exact = self.nodes.iter().position(|node| node.name == name);
        exact.or_else(|| self.nodes.iter().position(|node| alike(name, &node.name))).ok_or_else(|| {
            let names: Vec<&str> = self.nodes.iter().map(|node| node.name.as_str()).collect();
            t!("plane-no-node", name = quoted(name), advice = suggestion(name, &names))
        })
    }

    /// The end at `node` of the member that runs to the node named `other`.
    pub fn end_toward(&self, node: usize, other: &str) -> Result<(usize, End), Text> {
        let other = self.node_named(other)?;
        let found =
            self.ends_at(node).find(|(member, end)| self.members[*member].nodes[end.other()] == other);
        found.ok_or_else(|| {
            t!("plane-no-member", first = self.node_name(node), second = self.node_name(other))
        })
    }
}
