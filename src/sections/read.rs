//! Sections as a task gives them.

use std::rc::Rc;

use super::{Custom, Part, Section, Wall};
use crate::calc::{Dim, Expr, unit};
use crate::input::{Entry, Field, Map, Shape, fields};
use crate::materials::{MATERIAL, Material};
use crate::mechanics::profiles::I_BEAMS;
use crate::text::t;

const SHAPES: [&str; 12] = [
    "circle",
    "ring",
    "rectangle",
    "ellipse",
    "triangle",
    "trapezoid",
    "i_beam",
    "thin_open",
    "thin_closed",
    "layers",
    "custom",
    "parts",
];
/// The first so many shapes can be parts of another.
const PLAIN_SHAPES: usize = 7;
const MOST_PIECES: usize = 30;

static FIELDS: &[Field] = fields![
    shape: Shape::Word(&SHAPES),
    diameter, inner, height, width, side, top, bottom, number, factor,
    area, inertia, modulus, torsion_constant, torsion_modulus,
    walls: Shape::List(&Shape::Map(WALL)),
    layers: Shape::List(&Shape::Map(LAYER)),
    parts: Shape::List(&Shape::Map(PART)),
];
static WALL: &[Field] = fields![length, thickness];
static LAYER: &[Field] = fields![diameter, inner, material: MATERIAL];
static PART: &[Field] = fields![
    shape: Shape::Word(SHAPES.split_at(PLAIN_SHAPES).0),
    diameter, inner, height, width, side, top, bottom, number, x, y, hole: Shape::Flag,
];
pub const SECTION: Shape = Shape::Map(FIELDS);

fn length(map: &Map, field: &str) -> Option<Expr> {
    map.need(field, |entry| entry.usually(1e-4, 3.0).size(Dim::LENGTH))
}

fn round(map: &Map) -> Option<Section> {
    let inner = map
        .read("inner", |entry| entry.open_quantity(&[Dim::LENGTH]))
        .filter(|inner| inner.has_unknowns() || inner.value() != 0.0);
    Some(Section::Round { diameter: length(map, "diameter")?, inner })
}

fn pieces<T>(
    map: &Map,
    field: &str,
    table: &'static [Field],
    read: impl Fn(&Map) -> Option<T>,
) -> Option<Vec<T>> {
    let list = map.require(field)?;
    list.demand(list.node().items().len() <= MOST_PIECES, || t!("too-many-items", limit = MOST_PIECES))
        .then_some(())?;
    list.each(|entry| read(&entry.map(table)?))
}

fn part(map: &Map) -> Option<Part> {
    let offset = |axis| {
        map.read(axis, |entry| entry.open_quantity(&[Dim::LENGTH]))
            .filter(|offset| offset.has_unknowns() || offset.value() != 0.0)
            .unwrap_or_else(Expr::nothing)
    };
    let (x, y, is_hole) = (offset("x"), offset("y"), map.flag("hole"));
    let shape = shaped(map, &SHAPES[..PLAIN_SHAPES])?;
    if matches!(shape, Section::IBeam(None)) {
        map.require("number")?;
    }
    Some(Part { shape, x, y, is_hole })
}

fn shaped(map: &Map, shapes: &[&'static str]) -> Option<Section> {
    let walls = || {
        pieces(map, "walls", WALL, |wall| {
            Some(Wall { length: length(wall, "length")?, thickness: length(wall, "thickness")? })
        })
    };
    let sides = || length(map, "height").zip(length(map, "width"));
    let figure = |field, dim| map.read(field, |entry| entry.size(dim));
    let shape = map.need("shape", |entry| {
        entry.word(&shapes.iter().map(|shape| (*shape, *shape)).collect::<Vec<_>>())
    })?;
    Some(match shape {
        "circle" => round(map)?,
        "ring" => map.require("inner").and(round(map))?,
        "rectangle" => sides().map(|(height, width)| Section::Rectangle { height, width })?,
        "ellipse" => sides().map(|(height, width)| Section::Ellipse { height, width })?,
        "triangle" => Section::Triangle { side: length(map, "side")? },
        "trapezoid" => Section::Trapezoid {
            top: length(map, "top")?,
            bottom: length(map, "bottom")?,
            height: length(map, "height")?,
        },
        "thin_open" => {
            let factor = map.read("factor", |entry| entry.usually(0.9, 1.6).positive(Dim::NONE));
            Section::ThinOpen { walls: walls()?, factor: factor.unwrap_or(Expr::amount(1.0, unit::ONE)) }
        }
        "thin_closed" => {
            Section::ThinClosed { walls: walls()?, area: map.need("area", |entry| entry.size(Dim::AREA))? }
        }
        "layers" => Section::Layers(pieces(map, "layers", LAYER, |layer| {
            Some((round(layer)?, layer.read("material", |entry| Material::read(&entry)).map(Rc::new)))
        })?),
        "i_beam" => Section::IBeam(map.read("number", |entry| {
            entry.word(&I_BEAMS.iter().map(|profile| (profile.number, profile)).collect::<Vec<_>>())
        })),
        "custom" => Section::Custom(Custom {
            area: figure("area", Dim::AREA),
            inertia: figure("inertia", Dim::INERTIA),
            modulus: figure("modulus", Dim::MODULUS),
            torsion_constant: figure("torsion_constant", Dim::INERTIA),
            torsion_modulus: figure("torsion_modulus", Dim::MODULUS),
        }),
        _ => Section::Parts(pieces(map, "parts", PART, part)?),
    })
}

impl Section {
    pub fn read(entry: Entry) -> Option<Section> {
        shaped(&entry.map(FIELDS)?, &SHAPES)?.checked(&entry)
    }

    /// A span's own section, in full or as its `diameter` and `inner`.
    pub fn of_span(span: &Map) -> Option<Section> {
        span.either("section", "diameter");
        match span.get("section") {
            Some(entry) => Section::read(entry),
            None if span.has("diameter") || span.has("inner") => round(span)?.checked(span.whole()),
            None => None,
        }
    }

    fn checked(self, entry: &Entry) -> Option<Section> {
        let is_known = self.sizes("").iter().all(|(_, size)| !size.has_unknowns());
        match self.flaw().filter(|_| is_known) {
            Some(flaw) => entry.refuse(flaw),
            None => return Some(self),
        }
        None
    }
}
