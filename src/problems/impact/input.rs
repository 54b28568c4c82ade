//! An impact's task: its fields, and the reading of them.

use super::Impact;
use crate::beams::{self, Design, Letters, Listing};
use crate::calc::{Dim, Expr, sym};
use crate::force_method::{BEAM_REDUNDANTS, Redundants};
use crate::input::{Field, Map, Shape, field, quantity};
use crate::materials::MATERIAL;
use crate::sections::SECTION;
use crate::sizing::{ADOPT, FIND, Limit, OVERSTRESS, ROUND, allowing};
use crate::statics::AT;
use crate::text::t;

pub static FIELDS: &[Field] = &[
    field("beam", Shape::Items(ITEMS)).needed(),
    field("section", SECTION).needed(),
    field("material", MATERIAL),
    field("allow", Shape::Map(&allowing(&[Limit::Normal]))),
    OVERSTRESS,
    field("find", FIND).rare(),
    field("round", ROUND).rare(),
    ADOPT,
    BEAM_REDUNDANTS,
];
static ITEMS: &[&[Field]] = &[beams::SPAN, beams::PIN, beams::ROLLER, beams::FIXED, beams::HINGE, DROP];
static DROP: &[Field] = &[
    field("drop", quantity(Dim::FORCE).or_in(Dim::MASS).positive()).needed(),
    field("height", quantity(Dim::LENGTH).not_negative().usually(1e-4, 50.0))
        .needed()
        .labelled("drop-height"),
    AT,
];

struct Fall {
    body: Expr,
    height: Expr,
}

fn fall(map: &Map) -> Option<Fall> {
    Some(Fall { body: map.value("drop")?, height: map.value("height")? })
}

pub fn read(map: &Map) -> Option<Impact> {
    let (listing, design) = Design::around(map, true, || {
        map.read("beam", |list| Listing::read(&list, Vec::new(), |_, item, _| fall(item)))
    });
    let listing = listing?;
    let beam = listing.beam(map.whole().scope(), Letters::default(), &[]);
    if beam.structure.has_settlements() {
        map.get("beam")?.refuse(t!("impact-settlement"));
    }
    let [placed] = &listing.own_items()[..] else {
        map.get("beam")?.refuse(t!("impact-one-drop"));
        return None;
    };
    let Fall { body, height } = placed.item;
    Some(Impact {
        beam,
        station: placed.station,
        body: body.renamed(sym(if body.fits(Dim::MASS) { "m" } else { "P" })),
        // Unless the task names it: a section has a height h of its own.
        height: height.renamed(height.symbol().cloned().unwrap_or(sym("H"))),
        section: design.section.clone()?,
        design,
        redundants: Redundants::read(map),
    })
}
