//! The scheme of a system, with whichever of its supports, loads and forces a figure needs.

use std::rc::Rc;

use super::room::{ENDLESS, Room};
use super::{View, as_item, flipped};
use crate::calc::Expr;
use crate::drawing::{AROUND, Canvas, Fill, Pen, Point, at, supports};
use crate::plane::{End, Loading, Release, State, System, Way};
use crate::text::Text;

/// Half of the gap that shows a cut.
pub(super) const GAP: f64 = 1.6;
/// The same where the forces along the member stand in it.
pub(super) const WIDE_GAP: f64 = 7.0;
/// How far from its node stands the hinge of one member.
const HINGE_OFFSET: f64 = 1.5;
const HALF_WIDTH: f64 = 0.17;

/// The force of a constraint, drawn with a label.
#[derive(Clone)]
pub struct Arrow {
    pub release: Release,
    pub is_reversed: bool,
    pub label: Text,
}

#[derive(Clone)]
pub struct Sketch {
    pub system: Rc<System>,
    pub releases: Vec<Release>,
    pub loading: Loading,
    pub arrows: Vec<Arrow>,
    /// Words beside members, such as their rigidity.
    pub notes: Vec<(usize, Text)>,
    /// The nodes whose supports sink, and how far.
    pub settlements: Vec<(usize, Expr)>,
    pub has_supports: bool,
    pub has_names: bool,
    pub has_dimensions: bool,
    /// A load is labelled with its size but not its name.
    pub is_brief: bool,
}

/// A sketch while it is being drawn.
pub(super) struct Drawn<'a> {
    pub sketch: &'a Sketch,
    pub system: &'a System,
    pub view: &'a View,
    pub room: Room,
}

impl Arrow {
    /// The force of a constraint in its positive direction.
    pub fn positive(release: Release, label: impl Into<Text>) -> Arrow {
        Arrow { release, is_reversed: false, label: label.into() }
    }
}

impl Sketch {
    /// The members on their supports, with the nodes' names.
    pub fn of(system: &System) -> Sketch {
        Sketch {
            system: Rc::new(system.clone()),
            releases: Vec::new(),
            loading: Loading::default(),
            arrows: Vec::new(),
            notes: Vec::new(),
            settlements: Vec::new(),
            has_supports: true,
            has_names: true,
            has_dimensions: false,
            is_brief: false,
        }
    }

    pub fn under(&self, loading: &Loading) -> Sketch {
        Sketch { loading: loading.clone(), ..self.clone() }
    }

    /// Freed from its supports: the loads and the reactions the way that they act, with their sizes only.
    pub fn in_balance(&self, loading: &Loading, state: &State) -> Sketch {
        let system = &self.system;
        let arrow = |link: usize| Arrow {
            release: Release::Link(link),
            is_reversed: state.reactions[link] < 0.0,
            label: Text::Amount(state.reactions[link].abs(), system.unit(system.links[link].way.dim())),
        };
        let arrows = system.named_links().filter(|link| state.reactions[*link] != 0.0).map(arrow).collect();
        Sketch { has_supports: false, is_brief: true, arrows, ..self.under(loading) }
    }

    pub fn with(&self, arrows: Vec<Arrow>) -> Sketch {
        Sketch { arrows, ..self.clone() }
    }

    pub fn draw(&self, canvas: &mut Canvas, view: &View) {
        let system = &*self.system;
        let room = Room::new(system.nodes.iter().map(|node| view.paper(node.at)).collect());
        let mut drawn = Drawn { sketch: self, system, view, room };
        (0..system.members.len()).for_each(|member| drawn.member(canvas, member));
        if self.has_supports {
            (0..system.nodes.len()).for_each(|node| drawn.support(canvas, node));
        }
        drawn.loads(canvas);
        (0..system.nodes.len()).for_each(|node| drawn.hinges(canvas, node));
        if self.has_names {
            (0..system.nodes.len()).for_each(|node| drawn.name(canvas, node));
        }
        self.notes.iter().for_each(|(member, text)| drawn.note(canvas, *member, text));
        if self.has_dimensions {
            drawn.dimensions(canvas);
        }
    }
}

impl Drawn<'_> {
    pub fn size(&self, load: &Expr) -> Text {
        if self.sketch.is_brief { Text::value(load.unsigned()) } else { Text::size(load) }
    }

    pub fn node(&self, node: usize) -> Point {
        self.view.paper(self.system.nodes[node].at)
    }

    pub fn on(&self, member: usize, share: f64) -> Point {
        self.view.paper(self.system.point(member, share))
    }

    /// The share at which a released force cuts the member.
    pub fn cut_of(&self, member: usize) -> Option<f64> {
        self.sketch.releases.iter().find_map(|release| match *release {
            Release::Inner { member: own, share, way: Way::Force(_) } if own == member => Some(share),
            _ => None,
        })
    }

    /// Half of a cut's gap: wide enough for the arrows that stand in it.
    pub fn gap(&self, member: usize) -> f64 {
        let is_in_cut =
            |arrow: &&Arrow| matches!(arrow.release, Release::Inner { member: own, .. } if own == member);
        let has_room =
            |arrow: &Arrow| self.system.way_of(arrow.release) == Way::Force(self.system.axis(member));
        let length = (self.on(member, 1.0) - self.on(member, 0.0)).length();
        match self.sketch.arrows.iter().filter(is_in_cut).collect::<Vec<_>>()[..] {
            [] => GAP / 2.0,
            [only] if !has_room(only) => GAP,
            _ if length > 4.0 * WIDE_GAP => WIDE_GAP,
            _ => GAP,
        }
    }

    fn member(&mut self, canvas: &mut Canvas, member: usize) {
        let own = &self.system.members[member];
        let [start, finish] = own.nodes.map(|node| self.node(node));
        let axis = flipped(self.system.axis(member));
        self.room.take(own.nodes[End::Start], axis, ENDLESS);
        self.room.take(own.nodes[End::Finish], axis * -1.0, ENDLESS);
        let gap = axis * self.gap(member);
        let strokes = match self.cut_of(member) {
            None => vec![(start, finish)],
            Some(0.0) => vec![(start + gap * 2.0, finish)],
            Some(1.0) => vec![(start, finish - gap * 2.0)],
            Some(_) => vec![(start, start.midway(finish) - gap), (start.midway(finish) + gap, finish)],
        };
        let side = axis.across() * HALF_WIDTH;
        as_item(canvas, &own.place, |canvas| {
            for (from, to) in strokes {
                if own.is_rod {
                    canvas.line(from, to, Pen::Thick);
                } else {
                    let (from, to) = (from - axis * HALF_WIDTH, to + axis * HALF_WIDTH);
                    canvas.polygon(
                        vec![from + side, to + side, to - side, from - side],
                        Pen::Thick,
                        Fill::Black,
                    );
                }
            }
        });
    }

    pub fn is_hinged(&self, member: usize, end: End) -> bool {
        let is_released = self.sketch.releases.contains(&Release::hinge(member, end));
        self.system.members[member].hinged[end] || (is_released && self.cut_of(member) != Some(end.share()))
    }

    /// Whether one hinge on the node itself stands for all that meet there.
    pub fn is_hinge(&self, node: usize) -> bool {
        let rigid = self.system.ends_at(node).filter(|(member, end)| !self.is_hinged(*member, *end)).count();
        let hinged = self.system.ends_at(node).count() - rigid;
        let is_clamped = self.system.links_at(node).any(|link| {
            self.system.links[link].way == Way::Couple && !self.sketch.releases.contains(&Release::Link(link))
        });
        let is_turned =
            self.sketch.loading.points.iter().any(|load| load.node == node && load.way == Way::Couple);
        hinged > 0 && (rigid == 0 || (rigid == 1 && !is_clamped && !is_turned))
    }

    fn hinges(&self, canvas: &mut Canvas, node: usize) {
        if self.is_hinge(node) {
            return supports::hinge(canvas, self.node(node));
        }
        for (member, end) in self.system.ends_at(node).filter(|(member, end)| self.is_hinged(*member, *end)) {
            supports::hinge(
                canvas,
                self.node(node) + flipped(self.system.inward(member, end)) * HINGE_OFFSET,
            );
        }
    }

    fn name(&self, canvas: &mut Canvas, node: usize) {
        if self.system.is_beam {
            let outward = at(if node == 0 { -1.0 } else { 1.0 }, 0.0);
            let beside =
                self.node(node) + outward * if self.is_hinge(node) { 5.2 } else { 2.4 } + at(0.0, 3.4);
            let is_named = self.system.links_at(node).next().is_some();
            return is_named
                .then(|| self.system.node_name(node))
                .into_iter()
                .for_each(|name| canvas.label(name, beside, &[outward, outward + at(0.0, 1.0)]));
        }
        let gaps = self.room.gaps(node);
        let sides: Vec<Point> = gaps.into_iter().chain(AROUND.iter().copied()).collect();
        as_item(canvas, &self.system.nodes[node].place, |canvas| {
            canvas.label(self.system.node_name(node), self.node(node), &sides);
        });
    }

    /// On the side that has no spread load, and else on the inner one.
    fn note(&self, canvas: &mut Canvas, member: usize, text: &Text) {
        let normal = self.system.normal(member);
        let [low, high] = self.system.corners();
        let inward = (low + high) / 2.0 - self.system.point(member, 0.5);
        let load = self.sketch.loading.spreads_on(member).next();
        let clear = load.map_or(inward, |load| load.way * (&load.ends[0] + &load.ends[1]).value());
        let side = flipped(if clear.dot(&normal) > 0.0 { normal } else { -normal });
        let is_crossed = (0..self.system.members.len())
            .any(|other| other != member && (self.on(other, 0.5) - self.on(member, 0.5)).length() < 3.0);
        canvas.label(
            text.clone(),
            self.on(member, if is_crossed { 0.27 } else { 0.5 }),
            &[side, side * -1.0],
        );
    }
}
