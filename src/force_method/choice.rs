//! Choosing the primary system. The constraints are tried in the order in which a student would think of
//! them, and one is released if the system still stands without it.

use super::{Case, Give};
use crate::input::Outcome;
use crate::mechanics::numerics::Span;
use crate::plane::{End, RIGHTWARD, Release, SelfStress, System, TINY, Vector, Way};
use crate::solution::Sheet;
use crate::text::t;

/// A release that is less independent of the others leaves a primary system close to a mechanism.
const SOUND: f64 = 2e-2;
const BARELY_SOUND: f64 = 1e-6;

pub struct Choice {
    pub releases: Vec<Release>,
    /// How many of them, the first ones, strain the system.
    pub strained: usize,
}

/// Releases that go together or not at all, such as the three of a cut.
type Group = Vec<Release>;

/// Takes the releases that are independent within some states of self-stress.
pub(super) struct Picker<'a> {
    system: &'a System,
    states: &'a SelfStress,
    span: Span,
    pub taken: Vec<Release>,
}

impl<'a> Picker<'a> {
    pub fn new(system: &'a System, states: &'a SelfStress) -> Picker<'a> {
        Picker { system, states, span: Span::default(), taken: Vec::new() }
    }

    pub fn take(&mut self, group: &[Release], margin: f64) -> bool {
        if self.taken.len() + group.len() > self.states.count()
            || group.iter().any(|own| self.cuts_twice(*own))
        {
            return false;
        }
        let carried: Vec<_> =
            group.iter().map(|release| self.states.carried(self.system, *release)).collect();
        let is_taken = self.span.take(&carried, margin);
        self.taken.extend(group.iter().filter(|_| is_taken));
        is_taken
    }

    /// Whether the release would cut a member that is cut elsewhere already.
    fn cuts_twice(&self, release: Release) -> bool {
        let cut = |release: Release| match release {
            Release::Inner { member, share, way: Way::Force(_) } => Some((member, share)),
            _ => None,
        };
        let Some((member, share)) = cut(release) else { return false };
        self.taken.iter().filter_map(|own| cut(*own)).any(|own| own.0 == member && own.1 != share)
    }
}

pub fn choose(sheet: &Sheet, case: &Case) -> Outcome<Choice> {
    let system = case.system;
    let named = case.redundants.releases(system)?;
    let all = SelfStress::all(system);
    if named.iter().map(|(group, _)| group.len()).sum::<usize>() > all.count() {
        return Err(sheet.error("redundants", t!("force-named-too-many", degree = all.count())));
    }
    let strainless =
        SelfStress::strainless(system, |member| matches!(case.elasticity.gives[member], Give::Stretches(_)));
    let mut axial = Picker::new(system, &strainless);
    let stretches = system.rods().chain(system.bent()).map(|member| system.stretch(member));
    let candidates = named.iter().flat_map(|(group, _)| group).copied().chain(links(system)).chain(stretches);
    candidates.for_each(|release| _ = axial.take(&[release], SOUND));

    let mut picker = Picker::new(system, &all);
    picker.take(&axial.taken, BARELY_SOUND);
    // The other unknowns must not change when those that strain nothing are found.
    let is_apart =
        |release: &Release| strainless.count() == 0 || strainless.carried(system, *release).amax() < 1e-7;
    for (group, place) in &named {
        let rest: Group = group.iter().copied().filter(|release| !axial.taken.contains(release)).collect();
        if !rest.iter().all(is_apart) || !picker.take(&rest, BARELY_SOUND) {
            return Err(place.error(t!("force-named-needed")));
        }
    }
    let inner = SelfStress::inner(system);
    let mut contours = Picker::new(system, &inner);
    picker.taken.iter().for_each(|release| _ = contours.take(&[*release], SOUND));
    for group in openings(system).iter().filter(|group| group.iter().all(is_apart)) {
        if contours.take(group, SOUND) {
            picker.take(group, SOUND);
        }
    }
    let groups: Vec<Group> = removals(system).into_iter().chain(openings(system)).collect();
    for margin in [SOUND, BARELY_SOUND] {
        groups
            .iter()
            .filter(|group| group.iter().all(is_apart))
            .for_each(|group| _ = picker.take(group, margin));
    }
    let mut releases = picker.taken.split_off(axial.taken.len().min(picker.taken.len()));
    let strained = releases.len();
    releases.append(&mut axial.taken);
    Ok(Choice { releases, strained })
}

/// The ways to open a closed contour: cut a rod, cut at a hinge, cut a member, put in a hinge.
fn openings(system: &System) -> Vec<Group> {
    let mut rods: Vec<usize> = system.rods().collect();
    rods.sort_by_key(|rod| std::cmp::Reverse((system.is_inclined(*rod), *rod)));
    let mut bent: Vec<usize> = system.bent().collect();
    // The middle of the top girder is where a symmetric frame is cut.
    let [low, high] = system.corners();
    let merit = |member: &usize| {
        let middle = system.point(*member, 0.5);
        middle.y - 0.01 * (middle.x - (low.x + high.x) / 2.0).abs()
    };
    bent.sort_by(|a, b| merit(b).total_cmp(&merit(a)));
    let mut groups: Vec<Group> = rods.iter().map(|rod| system.cut(*rod, 0.5)).collect();
    if !system.is_beam {
        groups.extend(hinge_cuts(system));
        groups.extend(bent.iter().map(|member| system.cut(*member, 0.5)));
    }
    let ends = bent.iter().flat_map(|member| End::BOTH.map(|end| (*member, end)));
    let rigid = ends.filter(|(member, end)| !system.members[*member].hinged[*end]);
    groups.extend(rigid.map(|(member, end)| vec![Release::hinge(member, end)]));
    groups
}

fn hinge_cuts(system: &System) -> impl Iterator<Item = Group> {
    let ends = system.bent().flat_map(|member| End::BOTH.map(|end| (member, end)));
    let is_inner_hinge = |(member, end): &(usize, End)| {
        let own = &system.members[*member];
        own.hinged[*end]
            && system.ends_at(own.nodes[*end]).count() > 1
            && system.links_at(own.nodes[*end]).count() == 0
    };
    ends.filter(is_inner_hinge).map(|(member, end)| system.cut(member, end.share()))
}

/// The cuts on the axis of a frame that is its own mirror image. They part the canonical equations in two.
fn symmetric_cuts(system: &System) -> Vec<Group> {
    let [low, high] = system.corners();
    let mirrored = |point: Vector| Vector::new(low.x + high.x - point.x, point.y);
    let meet = |a: Vector, b: Vector| (a - b).norm() < 1e-6 * system.size();
    let middles: Vec<Vector> = (0..system.members.len()).map(|member| system.point(member, 0.5)).collect();
    let supports: Vec<Vector> = system.links.iter().map(|link| system.nodes[link.node].at).collect();
    let is_even = |points: &[Vector]| {
        let count = |at: Vector| points.iter().filter(|point| meet(**point, at)).count();
        points.iter().all(|point| count(*point) == count(mirrored(*point)))
    };
    if !is_even(&middles) || !is_even(&supports) {
        return Vec::new();
    }
    let crosses = |(member, share): &(usize, f64)| {
        let point = system.point(*member, *share);
        let is_simple =
            *share == 0.5 || system.ends_at(system.members[*member].nodes[End::Finish]).count() == 2;
        is_simple && meet(point, mirrored(point)) && system.axis(*member).x > TINY
    };
    let places = system.bent().flat_map(|member| [(member, 0.5), (member, 1.0)]);
    places.filter(crosses).map(|(member, share)| system.cut(member, share)).collect()
}

/// The ways to be rid of spare supports. A straight beam gets hinges over them; a frame keeps one clamp
/// and becomes a cantilever, or keeps a pin and a roller.
fn removals(system: &System) -> Vec<Group> {
    let is_straight =
        (0..system.members.len()).all(|member| system.axis(member).perp(&system.axis(0)).abs() < TINY);
    let clamps = system.links.iter().filter(|link| link.way == Way::Couple).count();
    let mut groups: Vec<Group> = Vec::new();
    if is_straight {
        groups.extend(support_moments(system).into_iter().map(|release| vec![release]));
    } else if !system.is_truss() {
        groups.extend(system.rods().map(|rod| system.cut(rod, 0.5)));
        groups.extend(hinge_cuts(system).chain(symmetric_cuts(system)).filter(|_| clamps > 1));
    }
    // A pin that holds a single rod is only the end of that rod.
    let holds_more = |release: &Release| {
        let Release::Link(link) = release else { return true };
        let node = system.links[*link].node;
        system.links_at(node).count() != 2
            || system.rigid_ends_at(node).count() > 0
            || system.ends_at(node).count() > 1
    };
    groups.extend(links(system).into_iter().filter(holds_more).map(|release| vec![release]));
    groups
}

fn support_moments(system: &System) -> Vec<Release> {
    let mut releases = Vec::new();
    for node in (0..system.nodes.len()).filter(|node| system.links_at(*node).next().is_some()) {
        let clamp = system.links_at(node).find(|link| system.links[*link].way == Way::Couple);
        match clamp.filter(|_| !system.is_beam && system.ends_at(node).count() == 1) {
            Some(link) => releases.push(Release::Link(link)),
            None => {
                releases.extend(system.rigid_ends_at(node).map(|(member, end)| Release::hinge(member, end)))
            }
        }
    }
    releases
}

/// The links, those that are the most readily given up first.
pub(super) fn links(system: &System) -> Vec<Release> {
    let strength = |link: usize| system.links_at(system.links[link].node).count();
    let base =
        (0..system.links.len()).rev().max_by_key(|link| strength(*link)).map(|link| system.links[link].node);
    let mut links: Vec<usize> = system.named_links().collect();
    links.sort_by_key(|link| {
        let own = &system.links[*link];
        let is_level = own.way == Way::Force(RIGHTWARD);
        (Some(own.node) == base, strength(*link), !is_level, own.way == Way::Couple, std::cmp::Reverse(*link))
    });
    links.into_iter().map(Release::Link).collect()
}
