//! The redundant constraints that a task prescribes.

use super::MOST_UNKNOWNS;
use crate::input::{Field, Map, Outcome, Place, Shape, Words, field};
use crate::plane::{End, NAME, RIGHTWARD, Release, System, UPWARD, Vector, Way};
use crate::text::{Text, t};

static AXES: Words<Vector> = Words(&[("x", RIGHTWARD), ("y", UPWARD)]);

const REACTION: Field = field("reaction", NAME).needed().labelled("redundant-reaction");
const MOMENT: Field = field("moment", NAME).needed().labelled("redundant-moment");

static OF_FRAME: &[&[Field]] = &[
    &[REACTION, field("along", Shape::Choice(&AXES))],
    &[MOMENT, field("toward", NAME).rare()],
    &[field("cut", Shape::List(&NAME)).needed()],
];
static OF_BEAM: &[&[Field]] = &[&[REACTION], &[MOMENT]];

pub const FRAME_REDUNDANTS: Field = field("redundants", Shape::Items(OF_FRAME)).rare();
pub const BEAM_REDUNDANTS: Field = field("redundants", Shape::Items(OF_BEAM)).rare();

#[derive(Default)]
pub struct Redundants(Vec<(Named, Place)>);

enum Named {
    Reaction {
        node: String,
        along: Option<Vector>,
    },
    Moment {
        node: String,
        toward: Option<String>,
    },
    /// A node, or the two ends of a member.
    Cut(Vec<String>),
}

impl Redundants {
    pub fn read(problem: &Map) -> Redundants {
        let all = problem.read("redundants", |list| {
            list.has_at_most(MOST_UNKNOWNS).then_some(())?;
            list.each(|entry| {
                let (table, map) = entry.which_item()?;
                let name = |field| map.read(field, |entry| entry.line());
                let named = match table {
                    "reaction" => Named::Reaction {
                        node: name(table)?,
                        along: map.read("along", |entry| entry.choice(&AXES)),
                    },
                    "moment" => Named::Moment { node: name(table)?, toward: name("toward") },
                    _ => Named::Cut(map.read(table, |list| list.each(|entry| entry.line()))?),
                };
                Some((named, entry.place().clone()))
            })
        });
        Redundants(all.unwrap_or_default())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The prescribed unknowns in words, for a statement.
    pub fn described(&self, system: &System) -> Option<Text> {
        let all = self.releases(system).ok().filter(|all| !all.is_empty())?;
        Some(Text::clauses(all.iter().flat_map(|(group, _)| group).map(|release| meaning(system, *release))))
    }

    pub(super) fn releases(&self, system: &System) -> Outcome<Vec<(Vec<Release>, &Place)>> {
        let mut all = Vec::new();
        for (named, place) in &self.0 {
            all.push((named.releases(system).map_err(|fault| place.error(fault))?, place));
        }
        Ok(all)
    }
}

impl Named {
    fn releases(&self, system: &System) -> Result<Vec<Release>, Text> {
        match self {
            Named::Reaction { node, along } => reaction(system, system.node_named(node)?, *along),
            Named::Moment { node, toward } => moment(system, system.node_named(node)?, toward.as_deref()),
            Named::Cut(names) => match &names[..] {
                [node] => {
                    let node = system.node_named(node)?;
                    let (member, end) = system
                        .ends_at(node)
                        .last()
                        .filter(|_| system.ends_at(node).count() == 2)
                        .ok_or_else(|| t!("force-named-cut"))?;
                    let hinged =
                        system.ends_at(node).find(|(member, end)| system.members[*member].hinged[*end]);
                    let (member, end) = hinged.unwrap_or((member, end));
                    Ok(system.cut(member, if system.members[member].is_rod { 0.5 } else { end.share() }))
                }
                [first, second] => {
                    Ok(system.cut(system.end_toward(system.node_named(first)?, second)?.0, 0.5))
                }
                _ => Err(t!("force-named-cut")),
            },
        }
    }
}

fn reaction(system: &System, node: usize, along: Option<Vector>) -> Result<Vec<Release>, Text> {
    let is_force = |link: &usize| system.links[*link].node == node && system.links[*link].way != Way::Couple;
    let is_along = |link: &usize| along.is_none_or(|way| system.links[*link].way == Way::Force(way));
    match system.named_links().filter(is_force).filter(is_along).collect::<Vec<_>>()[..] {
        [] => Err(t!("force-named-no-reaction", node = system.node_name(node))),
        [link] => Ok(vec![Release::Link(link)]),
        _ => Err(t!("force-named-along", node = system.node_name(node))),
    }
}

fn moment(system: &System, node: usize, toward: Option<&str>) -> Result<Vec<Release>, Text> {
    let clamp = system.links_at(node).find(|link| system.links[*link].way == Way::Couple);
    let ends: Vec<(usize, End)> = match toward {
        Some(other) => vec![system.end_toward(node, other)?],
        None => system.rigid_ends_at(node).collect(),
    };
    match (&ends[..], clamp) {
        ([], _) => Err(t!("force-named-needed")),
        (_, Some(link)) if toward.is_none() && (!system.is_beam || ends.len() > 1) => {
            Ok(vec![Release::Link(link)])
        }
        ([(member, end)] | [(member, end), _], _) => Ok(vec![Release::hinge(*member, *end)]),
        _ => Err(t!("force-named-toward", node = system.node_name(node))),
    }
}

/// What a released force is, in words.
pub(super) fn meaning(system: &System, release: Release) -> Text {
    let (member, share, way) = match release {
        Release::Link(link) => {
            let couple = system.links[link].way == Way::Couple;
            return t!("force-means-reaction", couple = couple, reaction = system.reaction_symbol(link));
        }
        Release::Inner { member, share, way } => (member, share, way),
    };
    let own = &system.members[member];
    let node = own.nodes[if share == 0.0 { End::Start } else { End::Finish }];
    let sort = Text::Choice(match way {
        Way::Couple => "moment",
        _ if release == system.stretch(member) => "normal",
        _ if share == 0.5 => "shear",
        Way::Force(way) if way == UPWARD => "upright",
        Way::Force(_) => "level",
    });
    let is_one_of_two = system.links_at(node).any(|link| system.links[link].way == Way::Couple);
    match share {
        _ if own.is_rod => t!("force-means-rod", member = own.name.clone()),
        0.5 => t!("force-means-cut", sort = sort, member = own.name.clone()),
        _ if system.is_beam => {
            let side = match (is_one_of_two && system.ends_at(node).count() > 1, share == 0.0) {
                (false, _) => "both",
                (true, true) => "right",
                (true, false) => "left",
            };
            t!("force-means-support-moment", node = system.node_name(node), side = Text::Choice(side))
        }
        _ => t!("force-means-end", sort = sort, member = own.name.clone(), node = system.node_name(node)),
    }
}
