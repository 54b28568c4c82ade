//! Reading a frame's task.

use super::Task;
use super::listing::Listing;
use crate::beams::{Design, Letters};
use crate::force_method::Redundants;
use crate::input::{Entry, Map};
use crate::materials::Material;
use crate::plane::System;
use crate::sections::Section;
use crate::sizing::{Limits, Rounding, Sought};
use crate::text::t;

pub fn read(map: &Map) -> Option<Task> {
    let material = Material::of(map);
    let rounding = Rounding::whole(map);
    let letters = Letters::of(map);
    // With no numbers there is nothing to compare with a limit, and no section.
    let is_numeric = letters.is_empty();
    let limits = if is_numeric { Limits::of(map) } else { Limits::default() };
    let redundants = Redundants::read(map);
    let ((frame, section), mut sought) = Sought::around(map, || {
        let frame = map.read("frame", |list| Listing::read(&list, letters));
        (frame, if is_numeric { map.read("section", Section::read) } else { None })
    });
    let frame = frame?;
    if sought.len() > 1 {
        map.get("find")?.refuse(t!("find-one"));
    }
    let system = &frame.system;
    let moving =
        map.read("deflection_at", |list| list.each(|entry| node(system, &entry))).unwrap_or_default();
    let rigid = |entry: Entry| {
        let node = node(system, &entry)?;
        let is_rigid = system.rigid_ends_at(node).next().is_some();
        entry.demand(is_rigid, || t!("frame-hinge-turns", node = system.node_name(node))).then_some(node)
    };
    let turning = map.read("rotation_at", |list| list.each(rigid)).unwrap_or_default();
    let design = Design { material, limits, rounding, sought: sought.pop() };
    Some(Task { frame, section, design, redundants, moving, turning })
}

pub fn node(system: &System, entry: &Entry) -> Option<usize> {
    system.node_named(&entry.line()?).map_err(|fault| entry.fail(fault)).ok()
}
