//! The degree of static indeterminacy, counted as the textbooks count it.

use super::MOST_UNKNOWNS;
use crate::calc::unit::ONE;
use crate::calc::{Expr, sym};
use crate::input::Outcome;
use crate::plane::System;
use crate::solution::Sheet;
use crate::text::{Text, t};

pub struct Degree(pub usize);

fn count(notation: &'static str, number: usize) -> Expr {
    Expr::named(sym(notation), number as f64, ONE)
}

impl Degree {
    /// Refuses a system that can move, or that has too many unknowns. `field` is its list of items.
    pub fn of(sheet: &Sheet, system: &System, field: &str) -> Outcome<Degree> {
        if let Some(fault) = system.mechanism() {
            return Err(sheet.error(field, fault));
        }
        match system.spare_constraints().unsigned_abs() {
            degree @ ..=MOST_UNKNOWNS => Ok(Degree(degree)),
            degree => Err(sheet.error(field, t!("force-too-many", degree = degree, limit = MOST_UNKNOWNS))),
        }
    }

    pub fn write(&self, sheet: &mut Sheet, system: &System) {
        let (how, formula) = if system.is_beam {
            of_beam(system)
        } else if system.is_truss() {
            of_truss(system)
        } else {
            of_frame(system)
        };
        sheet.step(t!("force-degree-step"));
        sheet.say(how);
        sheet.calc(sym("s"), formula, ONE);
        sheet.say(t!("force-degree-is", degree = self.0, subject = system.subject()));
    }
}

/// The simple hinges between members: one fewer than the bodies that a hinge joins.
fn hinges(system: &System) -> usize {
    let at = |node: usize| {
        let rigid = system.rigid_ends_at(node).count();
        system.ends_at(node).count() - rigid.max(1)
    };
    (0..system.nodes.len()).map(at).sum()
}

fn of_beam(system: &System) -> (Text, Expr) {
    let links = count("@count-links", system.named_links().count());
    let hinges = count("@count-hinges", hinges(system));
    let how = t!("force-degree-beam", links = &links, hinges = &hinges, hinged = hinges.value() > 0.0);
    (how, links - 2.0 - hinges.or_nothing())
}

fn of_truss(system: &System) -> (Text, Expr) {
    let rods = count("@count-rods", system.members.len());
    let links = count("@count-links", system.links.len());
    let nodes = count("@count-nodes", system.nodes.len());
    (t!("force-degree-truss", rods = &rods, links = &links, nodes = &nodes), rods + links - 2.0 * nodes)
}

/// The ground closes contours too; a pin counts as one hinge, and a roller as two.
fn of_frame(system: &System) -> (Text, Expr) {
    let supports = (0..system.nodes.len()).filter(|node| system.links_at(*node).next().is_some()).count();
    let contours = count("@count-contours", system.members.len() + supports - system.nodes.len());
    let hinges = count("@count-hinges", hinges(system) + 3 * supports - system.links.len());
    (t!("force-degree-frame", contours = &contours, hinges = &hinges), 3.0 * contours - hinges)
}
