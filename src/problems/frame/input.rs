//! Reading a frame's task.

use super::Task;
use super::listing::Listing;
use crate::beams::{Design, Letters};
use crate::force_method::Redundants;
use crate::input::{Entry, Map};

use crate::plane::System;

use crate::text::t;

pub fn read(map: &Map) -> Option<Task> {
    let letters = Letters::of(map);
    let redundants = Redundants::read(map);
    let (frame, design) =
        Design::around(map, letters.is_empty(), || map.read("frame", |list| Listing::read(&list, letters)));
    let frame = frame?;
    let system = &frame.system;
    let moving =
        map.read("deflection_at", |list| list.each(|entry| node(system, &entry))).unwrap_or_default();
    let rigid = |entry: Entry| {
        let node = node(system, &entry)?;
        let is_rigid = system.rigid_ends_at(node).next().is_some();
        entry.demand(is_rigid, || t!("frame-hinge-turns", node = system.node_name(node))).then_some(node)
    };
    let turning = map.read("rotation_at", |list| list.each(rigid)).unwrap_or_default();

    Some(Task { frame, design, redundants, moving, turning })
}

pub fn node(system: &System, entry: &Entry) -> Option<usize> {
    system.node_named(&entry.line()?).map_err(|fault| entry.fail(fault)).ok()
}
