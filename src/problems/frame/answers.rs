//! The answers that every frame has, and the sentences of the conclusion that give them.

use super::listing::Listing;
use super::{Loaded, forces};
use crate::beams::Cut;
use crate::calc::{Dim, Expr, greatest, sym};
use crate::plane::{End, Force, State, System, TINY, Vector, Way};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// A section of a member.
#[derive(Clone, Copy)]
pub struct Spot {
    pub member: usize,
    pub share: f64,
}

impl Spot {
    /// The ends and the extrema of a force, in the members that bend.
    pub fn notable(system: &System, state: &State, force: Force) -> Vec<Spot> {
        let spots = |member: usize| {
            state.diagrams[member].notable(force).into_iter().map(move |share| Spot { member, share })
        };
        system.bent().flat_map(spots).collect()
    }

    pub fn value(self, state: &State, force: Force) -> f64 {
        state.diagrams[self.member].at(force, self.share)
    }

    /// Where it is, in words.
    pub fn described(self, system: &System) -> Text {
        let member = &system.members[self.member];
        let end = End::BOTH.into_iter().find(|end| end.share() == self.share);
        t!(
            "frame-spot",
            member = member.name.clone(),
            inside = end.is_none(),
            node = system.node_name(member.nodes[end.unwrap_or(End::Start)]),
            z = Text::Amount(self.share * system.length(self.member), system.unit(Dim::LENGTH))
        )
    }
}

/// The sections where a member may fail.
pub fn cuts(system: &System, state: &State) -> Vec<Cut> {
    let cut = |spot: Spot| {
        let [axial, shear, moment] =
            Force::ALL.map(|force| Expr::amount(spot.value(state, force), system.unit(force.dim())));
        Cut {
            place: spot.described(system),
            side: spot.described(system),
            shear_place: spot.described(system),
            is_inside: End::BOTH.iter().all(|end| end.share() != spot.share),
            moment,
            shear,
            axial: axial.or_nothing(),
            is_upright: system.axis(spot.member).x.abs() <= TINY,
        }
    };
    Force::ALL.into_iter().rev().flat_map(|force| Spot::notable(system, state, force)).map(cut).collect()
}

fn greatest_moment(system: &System, state: &State) -> Option<(Spot, Expr)> {
    let spots = Spot::notable(system, state, Force::Moment);
    let spot = *spots.get(greatest(spots.iter().map(|spot| spot.value(state, Force::Moment).abs())))?;
    Some((spot, Expr::named(sym("M_max"), spot.value(state, Force::Moment).abs(), system.unit(Dim::MOMENT))))
}

pub fn record(sheet: &mut Sheet, frame: &Listing, loaded: &Loaded, state: &State) -> Vec<Text> {
    let system = &loaded.system;
    record_lists(sheet, frame, system, state);
    let mut findings = vec![t!("frame-finding-reactions", values = forces::reactions(loaded, state))];
    findings.extend(record_greatest(sheet, system, state));
    findings.extend(heaviest_rods(system, state));
    findings
}

fn record_lists(sheet: &mut Sheet, frame: &Listing, system: &System, state: &State) {
    let mut list = |name: &str, notation, dim: Dim, values: Vec<f64>| {
        let values: Vec<Expr> =
            values.into_iter().map(|value| Expr::amount(value, system.unit(dim))).collect();
        if !values.is_empty() {
            sheet.answer_list(name, sym(notation), system.unit(dim), &values);
        }
    };
    let total = |node: usize| {
        let force = |link: usize| {
            if let Way::Force(way) = system.links[link].way {
                way * state.reactions[link]
            } else {
                Vector::zeros()
            }
        };
        system.links_at(node).map(force).sum::<Vector>()
    };
    let totals: Vec<Vector> = frame.supports.iter().map(|support| total(support.node)).collect();
    list("reactions_x", "H", Dim::FORCE, totals.iter().map(|total| total.x).collect());
    list("reactions_y", "V", Dim::FORCE, totals.iter().map(|total| total.y).collect());
    let clamps = (0..system.links.len()).filter(|link| system.links[*link].way == Way::Couple);
    list("reaction_moments", "M_R", Dim::MOMENT, clamps.map(|link| state.reactions[link]).collect());
    let at = |member: usize, force, end: End| state.diagrams[member].at(force, end.share());
    let normals = system.members.iter().enumerate().map(|(member, own)| at(member, Force::Normal, own.first));
    list("normal_force", "N", Dim::FORCE, normals.collect());
    let ends = |member: usize| {
        [system.members[member].first, system.members[member].first.other()]
            .map(|end| at(member, Force::Moment, end).abs())
    };
    list("end_moments", "M", Dim::MOMENT, system.bent().flat_map(ends).collect());
}

fn record_greatest(sheet: &mut Sheet, system: &System, state: &State) -> Vec<Text> {
    let Some((spot, moment)) = greatest_moment(system, state) else { return Vec::new() };
    let shear = Expr::named(sym("Q_max"), state.largest(Force::Shear), system.unit(Dim::FORCE));
    let normal = Expr::named(sym("N_max"), state.largest(Force::Normal), system.unit(Dim::FORCE));
    sheet.answer("bending_max", &moment);
    sheet.answer("shear_force_max", &shear);
    let of_moment = (moment.value() > 0.0)
        .then(|| t!("frame-finding-moment", moment = moment, spot = spot.described(system)));
    of_moment.into_iter().chain([t!("frame-finding-forces", shear = shear, normal = normal)]).collect()
}

/// A sentence on the most stretched rod, and one on the most compressed.
fn heaviest_rods(system: &System, state: &State) -> Vec<Text> {
    let force = |rod: &usize| state.diagrams[*rod].at(Force::Normal, 0.0);
    let finding = |sign: f64| {
        let rods: Vec<usize> = system.rods().filter(|rod| sign * force(rod) > 0.0).collect();
        let rod = *rods.get(greatest(rods.iter().map(|rod| force(rod).abs())))?;
        Some(t!(
            "frame-finding-rod",
            member = system.members[rod].name.clone(),
            tension = sign > 0.0,
            only = rods.len() == 1,
            force = state.named(system, Force::Normal, rod, End::Start)
        ))
    };
    [1.0, -1.0].into_iter().filter_map(finding).collect()
}
