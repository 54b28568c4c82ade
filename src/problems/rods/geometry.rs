//! The equations of compatibility, read from the diagram of displacements.

use super::diagram;
use super::freedom::{Freedom, Motion, Way};
use super::system::System;
use crate::calc::unit::{MM, ONE, RAD};
use crate::calc::{Expr, sym};
use crate::solution::{Bookmark, Relation, Sheet};
use crate::text::{Anchor, t};

pub const DIAGRAM: Anchor = Anchor("displacements", 0);
/// Of more rods, the equations of only so many are written out.
pub const MOST_WRITTEN: usize = 5;

/// A redundant rod's stretch as a sum of those of the basic rods, each times its factor.
pub struct Tie {
    pub rod: usize,
    pub factors: Vec<Expr>,
}

impl Tie {
    /// The sum, of any value that each rod has.
    pub fn sum(&self, freedom: &Freedom, value: impl Fn(usize) -> Expr) -> Expr {
        let terms = self.factors.iter().zip(&freedom.basic).map(|(factor, rod)| factor * value(*rod));
        terms.sum::<Expr>().positive_first()
    }
}

/// By how much a rod's hinges part: its elongation, and what it had to spare. In letters.
pub fn stretch(system: &System, rod: usize) -> Expr {
    Expr::unknown(sym("Δl").at(rod + 1), MM) + &system.rods[rod].misfit
}

/// How far a point goes down, in letters.
pub fn sag(system: &System, station: usize) -> Expr {
    Expr::unknown(system.at_point("δ", station), MM)
}

/// The share of each basic rod's sag in that of a station, as a numerator and a denominator; `None`
/// if the beam also moves sideways.
pub fn proportions(system: &System, freedom: &Freedom, station: usize) -> Option<Vec<[Expr; 2]>> {
    let x = system.x(station);
    let basic: Vec<f64> = freedom.basic.iter().map(|rod| system.x(system.rods[*rod].station)).collect();
    // Only their ratios matter, so the lengths go with no unit.
    let arm = |from: f64, to: f64| system.arm(from, to).replace(&|length| Some(length.bare(ONE)));
    match (&freedom.ways[..], &basic[..]) {
        ([Way::Round], &[own]) => Some(vec![[arm(freedom.origin, x), arm(freedom.origin, own)]]),
        ([Way::Down, Way::Round], &[left, right]) => {
            let whole = arm(left, right);
            Some(vec![[arm(x, right), whole.clone()], [arm(left, x), whole]])
        }
        _ => None,
    }
}

fn tie(system: &System, freedom: &Freedom, rod: usize) -> Tie {
    let own = &system.rods[rod];
    let factors = match proportions(system, freedom, own.station) {
        Some(shares) => {
            let factor = |([part, whole], basic): ([Expr; 2], &usize)| {
                part * &own.up / (whole * &system.rods[*basic].up)
            };
            shares.into_iter().zip(&freedom.basic).map(factor).collect()
        }
        None => {
            let factor = |basic: &usize| {
                let value = freedom.rows[rod].dot(&freedom.motion(|other| f64::from(other == *basic)));
                if value.abs() < 1e-9 {
                    Expr::nothing()
                } else {
                    Expr::amount(value.abs(), ONE).negated_if(value < 0.0)
                }
            };
            freedom.basic.iter().map(factor).collect()
        }
    };
    Tie { rod, factors }
}

/// A motion in which every way shows, and is positive.
fn assumed(freedom: &Freedom) -> Motion {
    let share = |way: &Way| match way {
        Way::Down => 0.9,
        Way::Sideways => 0.6,
        Way::Round => 1.0,
    };
    freedom.ways.iter().map(|way| way.unit() * share(way)).sum()
}

/// Puts the diagram of displacements in its place, once the beam's true motion is known. Equations that
/// name the parts of a motion need each part to show, so theirs is an assumed one.
pub fn draw(sheet: &mut Sheet, place: Bookmark, system: &System, freedom: &Freedom, motion: Motion) {
    let is_shown = proportions(system, freedom, 0).is_some() && motion.norm() > 0.0;
    diagram::add(sheet, DIAGRAM, system, freedom, if is_shown { motion } else { assumed(freedom) });
    sheet.move_last_to(place);
}

/// An equation for each redundant rod, and the place for the diagram that they are read from.
pub fn work_out(sheet: &mut Sheet, system: &System, freedom: &Freedom) -> (Vec<Tie>, Bookmark) {
    let ties: Vec<Tie> = freedom.redundant().into_iter().map(|rod| tie(system, freedom, rod)).collect();
    let written = &ties[..ties.len().min(MOST_WRITTEN - freedom.basic.len())];
    let mut rods: Vec<usize> =
        freedom.basic.iter().copied().chain(written.iter().map(|tie| tie.rod)).collect();
    rods.sort_unstable();
    let is_plain = proportions(system, freedom, 0).is_some();
    sheet.step(t!("rods-geometry-step"));
    sheet.say(match system.pin() {
        Some(pin) => t!("rods-motion-pinned", figure = DIAGRAM, pin = system.point(pin.station)),
        None => t!(
            "rods-motion-hung",
            figure = DIAGRAM,
            plain = is_plain,
            turns = freedom.ways.contains(&Way::Round)
        ),
    });
    let diagram_place = sheet.bookmark();
    if is_plain {
        write_triangles(sheet, system, freedom, written);
    }
    let shortens = system.rods.iter().any(|rod| rod.up.has_minus());
    let is_slanted = system.rods.iter().any(|rod| rod.up.value().abs() != 1.0);
    sheet.say(t!(
        "rods-stretches",
        slanted = is_slanted,
        misfit = system.has_misfits(),
        shortens = shortens,
        plain = is_plain
    ));
    for rod in rods {
        sheet.law(stretch(system, rod), Relation::Equal, projection(system, freedom, rod, is_plain));
    }
    sheet.say(t!("rods-compatibility", count = written.len()));
    for tie in written {
        sheet.law(stretch(system, tie.rod), Relation::Equal, tie.sum(freedom, |rod| stretch(system, rod)));
    }
    if written.len() < ties.len() {
        sheet.say(t!("rods-likewise"));
    }
    (ties, diagram_place)
}

fn write_triangles(sheet: &mut Sheet, system: &System, freedom: &Freedom, ties: &[Tie]) {
    let basic: Vec<usize> = freedom.basic.iter().map(|rod| system.rods[*rod].station).collect();
    let mut stations: Vec<usize> = ties.iter().map(|tie| system.rods[tie.rod].station).collect();
    stations.dedup();
    stations.retain(|station| !basic.contains(station));
    if !stations.is_empty() {
        sheet.say(t!("rods-triangles", pinned = system.pin().is_some()));
    }
    for station in stations {
        let sum = sag_from(system, freedom, station, |station| sag(system, station));
        sheet.law(sag(system, station), Relation::Equal, sum);
    }
}

/// A station's sag from those of the basic rods' points.
pub fn sag_from(system: &System, freedom: &Freedom, station: usize, sag: impl Fn(usize) -> Expr) -> Expr {
    let shares = proportions(system, freedom, station).unwrap_or_default();
    let term = |([part, whole], rod): ([Expr; 2], &usize)| part / whole * sag(system.rods[*rod].station);
    shares.into_iter().zip(&freedom.basic).map(term).sum::<Expr>().positive_first()
}

/// The displacement of a rod's point along the rod, away from its far end.
fn projection(system: &System, freedom: &Freedom, rod: usize, is_plain: bool) -> Expr {
    let rod = &system.rods[rod];
    if is_plain {
        return sag(system, rod.station) * &rod.up;
    }
    let letter = |way: Way, notation, unit| {
        if freedom.ways.contains(&way) { Expr::letter(notation, unit) } else { Expr::nothing() }
    };
    let turn = system.arm(freedom.origin, system.x(rod.station)) * letter(Way::Round, "φ", RAD);
    ((letter(Way::Down, "v", MM) + turn) * &rod.up - letter(Way::Sideways, "u", MM) * &rod.right)
        .positive_first()
}
