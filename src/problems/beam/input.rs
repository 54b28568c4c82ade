//! A beam's task: its fields, and the reading of them.

use super::Task;
use super::shown::SHOW;
use crate::beams::{self, Beam, COMPARE, Design, Letters, Listing, Load, SYMBOLS, THEORY, TILT};
use crate::force_method::{BEAM_REDUNDANTS, Redundants};
use crate::input::{Entry, Field, Map, Place, Shape, Words, field};
use crate::materials::MATERIAL;
use crate::sections::SECTION;
use crate::sizing::{ADOPT, FIND, Limit, OVERSTRESS, ROUND, allowing};
use crate::statics::POSITION;
use crate::text::t;

const MOST_POINTS: usize = 12;

pub static FIELDS: &[Field] = &[
    field("beam", Shape::Items(ITEMS)).needed(),
    field("section", SECTION),
    field("material", MATERIAL),
    field("allow", Shape::Map(&allowing(&[Limit::Normal, Limit::Shear, Limit::Deflection, Limit::Slope]))),
    OVERSTRESS,
    field("deflection_at", Shape::List(&Shape::Either(&[POSITION, Shape::Choice(&FREE_END)]))),
    field("find", FIND),
    field("round", ROUND).rare(),
    ADOPT,
    TILT,
    COMPARE,
    THEORY,
    BEAM_REDUNDANTS,
    SYMBOLS,
    SHOW,
];
static FREE_END: Words<Point> = Words(&[("free_end", Point::FreeEnds)]);
static ITEMS: &[&[Field]] = &[
    beams::SPAN,
    beams::PIN,
    beams::ROLLER,
    beams::FIXED,
    beams::HINGE,
    beams::FORCE,
    beams::MOMENT,
    beams::LOAD,
];

/// Where displacements are asked for.
#[derive(Clone)]
enum Point {
    FreeEnds,
    At(f64),
}

pub fn read(map: &Map) -> Option<Task> {
    let letters = Letters::of(map);
    let points = map.read("deflection_at", |list| points(&list)).unwrap_or_default();
    let (listing, design) = Design::around(map, letters.is_empty(), || {
        map.read("beam", |list| Listing::read(&list, marks(&points), Load::read))
    });
    let listing = listing?;
    let scope = map.whole().scope();
    let couples = listing.own_items().into_iter().filter(|placed| matches!(placed.item, Load::Couple(_)));
    let beam = listing.beam(scope, letters, &couples.map(|placed| placed.station).collect::<Vec<_>>());
    let loads = Load::placed(scope, listing.own_items(), &beam.structure.stations, listing.span_of());
    let stations: Vec<_> = points.iter().flat_map(|(point, _)| stations_of(point, &beam)).collect();
    if stations.is_empty() && !points.is_empty() {
        map.get("deflection_at")?.refuse(t!("beam-no-free-end"));
    }
    Some(Task { beam, loads, design, points: stations, redundants: Redundants::read(map) })
}

fn points(list: &Entry) -> Option<Vec<(Point, Place)>> {
    list.has_at_most(MOST_POINTS);
    list.each(|entry| {
        let word = entry.node().text().and_then(|typed| FREE_END.find(typed));
        let point = word.or_else(|| entry.listed_position().map(Point::At))?;
        Some((point, entry.place().clone()))
    })
}

/// The positions among the points; each is to be a station.
fn marks(points: &[(Point, Place)]) -> Vec<(f64, Place)> {
    let positions = points.iter().filter_map(|(point, place)| match point {
        Point::At(x) => Some((*x, place.clone())),
        Point::FreeEnds => None,
    });
    positions.collect()
}

fn stations_of(point: &Point, beam: &Beam) -> Vec<usize> {
    let structure = &beam.structure;
    match point {
        Point::At(x) => vec![structure.stations.nearest(*x)],
        Point::FreeEnds => {
            [0, beam.portions()].into_iter().filter(|end| structure.prop_at(*end).is_none()).collect()
        }
    }
}
