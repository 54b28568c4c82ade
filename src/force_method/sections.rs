//! The quantities that the force method tabulates for each state: moments, rods' forces and reactions.

use crate::calc::{Dim, Symbol, sym};
use crate::plane::{End, Force, State, System};
use crate::text::{Text, t};

#[derive(Clone, Copy, PartialEq)]
pub enum Listed {
    Moments,
    Normals,
    Reactions,
}

/// One row of such a table.
pub struct Row {
    pub name: Text,
    pub dim: Dim,
    source: Source,
}

enum Source {
    Moment { member: usize, share: f64 },
    Normal(usize),
    Reaction(usize),
}

impl Listed {
    /// The letter of the quantity in a unit state.
    pub fn unit_letter(self) -> Symbol {
        sym(match self {
            Listed::Moments => "m",
            Listed::Normals => "n",
            Listed::Reactions => "r",
        })
    }

    pub fn letter(self) -> Symbol {
        sym(match self {
            Listed::Moments => "M",
            Listed::Normals => "N",
            Listed::Reactions => "R",
        })
    }

    pub fn choice(self) -> Text {
        Text::Choice(match self {
            Listed::Moments => "moments",
            Listed::Normals => "normals",
            Listed::Reactions => "reactions",
        })
    }
}

impl Row {
    pub fn value(&self, state: &State) -> f64 {
        match self.source {
            Source::Moment { member, share } => state.diagrams[member].at(Force::Moment, share),
            Source::Normal(member) => state.diagrams[member].mean_normal(),
            Source::Reaction(link) => state.reactions[link],
        }
    }

    /// The members' ends, and the middles of those whose epure is curved in `loaded`.
    pub fn moments(system: &System, loaded: &State) -> Vec<Row> {
        let mut rows: Vec<Row> = Vec::new();
        for member in system.bent() {
            let own = &system.members[member];
            let row = |name: Text, share: f64| Row {
                name,
                dim: Dim::MOMENT,
                source: Source::Moment { member, share },
            };
            let end = |end: End| row(system.end_name(member, end), end.share());
            rows.push(end(End::Start));
            let middle = t!("force-middle", member = own.name.clone(), beam = system.is_beam);
            rows.extend(loaded.diagrams[member].is_curved().then(|| row(middle, 0.5)));
            rows.push(end(End::Finish));
        }
        // Along a beam, two ends that meet are one section.
        rows.dedup_by(|next, kept| next.name == kept.name);
        rows
    }

    pub fn normals(system: &System, members: impl Iterator<Item = usize>) -> Vec<Row> {
        let row = |member: usize| Row {
            name: system.members[member].name.clone(),
            dim: Dim::FORCE,
            source: Source::Normal(member),
        };
        members.map(row).collect()
    }

    pub fn reactions(system: &System) -> Vec<Row> {
        let row = |link: usize| Row {
            name: system.reaction_symbol(link).into(),
            dim: system.links[link].way.dim(),
            source: Source::Reaction(link),
        };
        system.named_links().map(row).collect()
    }
}
