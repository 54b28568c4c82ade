//! Sections as a task gives them.

use std::rc::Rc;

use super::{Custom, Part, Section, Wall};
use crate::calc::{Dim, Expr};
use crate::input::{Entry, Field, Map, Shape, Vocabulary, Words, field, quantity};
use crate::materials::{MATERIAL, Material};
use crate::mechanics::profiles::I_BEAMS;

const MOST_PIECES: usize = 30;

/// Reads the sizes of one shape.
type Reader = fn(&Map) -> Option<Section>;

const READERS: &[(&str, Reader)] = &[
    ("circle", round),
    ("ring", ring),
    ("rectangle", rectangle),
    ("ellipse", ellipse),
    ("triangle", triangle),
    ("trapezoid", trapezoid),
    ("i_beam", i_beam),
    ("thin_open", thin_open),
    ("thin_closed", thin_closed),
    ("layers", layers),
    ("custom", custom),
    ("parts", parts),
];
static SHAPES: Words<Reader> = Words(READERS);
/// Those up to the I-beam can be parts of another.
static PLAIN_SHAPES: Words<Reader> = Words(READERS.split_at(7).0);

struct BeamNumbers;

impl Vocabulary for BeamNumbers {
    fn words(&self) -> Vec<&'static str> {
        I_BEAMS.iter().map(|profile| profile.number).collect()
    }
}

const fn figure(dim: Dim) -> Shape {
    quantity(dim).positive().may_be_sought()
}

const SIZE: Shape = figure(Dim::LENGTH).usually(1e-4, 3.0);
/// Zero is as good as none.
const ANY_LENGTH: Shape = quantity(Dim::LENGTH).may_be_sought();

/// With [`INNER`] and `section`, the fields that [`Section::of_span`] reads.
pub const DIAMETER: Field = field("diameter", SIZE);
pub const INNER: Field = field("inner", ANY_LENGTH);

const OUTER: Field = DIAMETER.needed().only_for(&["circle", "ring"]);
const BORE: Field = INNER.only_for(&["ring"]);
const HEIGHT: Field = field("height", SIZE).needed().only_for(&["rectangle", "ellipse", "trapezoid"]);
const WIDTH: Field = field("width", SIZE).needed().only_for(&["rectangle", "ellipse"]);
const SIDE: Field = field("side", SIZE).needed().only_for(&["triangle"]);
const TOP: Field = field("top", SIZE).needed().only_for(&["trapezoid"]);
const BOTTOM: Field = field("bottom", SIZE).needed().only_for(&["trapezoid"]);
const NUMBER: Field =
    field("number", Shape::Choice(&BeamNumbers)).only_for(&["i_beam"]).labelled("beam-number");

static FIELDS: &[Field] = &[
    field("shape", Shape::Choice(&SHAPES)).needed(),
    OUTER,
    BORE,
    HEIGHT,
    WIDTH,
    SIDE,
    TOP,
    BOTTOM,
    NUMBER,
    field("factor", quantity(Dim::NONE).positive().usually(0.9, 1.6))
        .by_default("1")
        .only_for(&["thin_open"]),
    field("area", figure(Dim::AREA)).only_for(&["thin_closed", "custom"]).labelled("section-area"),
    field("inertia", figure(Dim::INERTIA)).only_for(&["custom"]),
    field("modulus", figure(Dim::MODULUS)).only_for(&["custom"]),
    field("torsion_constant", figure(Dim::INERTIA)).only_for(&["custom"]),
    field("torsion_modulus", figure(Dim::MODULUS)).only_for(&["custom"]),
    field("walls", Shape::List(&Shape::Map(WALL))).needed().only_for(&["thin_open", "thin_closed"]),
    field("layers", Shape::List(&Shape::Map(LAYER))).needed().only_for(&["layers"]),
    field("parts", Shape::List(&Shape::Map(PART))).needed().only_for(&["parts"]),
];
static WALL: &[Field] =
    &[field("length", SIZE).needed().labelled("wall-length"), field("thickness", SIZE).needed()];
static LAYER: &[Field] = &[DIAMETER.needed(), INNER, field("material", MATERIAL)];
static PART: &[Field] = &[
    field("shape", Shape::Choice(&PLAIN_SHAPES)).needed(),
    OUTER,
    BORE,
    HEIGHT,
    WIDTH,
    SIDE,
    TOP,
    BOTTOM,
    NUMBER,
    field("x", ANY_LENGTH),
    field("y", ANY_LENGTH),
    field("hole", Shape::Flag),
];
pub const SECTION: Shape = Shape::Map(FIELDS);

fn unless_zero(map: &Map, field: &str) -> Option<Expr> {
    map.value(field).filter(|length| length.has_unknowns() || length.value() != 0.0)
}

fn pieces<T>(map: &Map, field: &str, read: impl Fn(&Map) -> Option<T>) -> Option<Vec<T>> {
    map.get(field).filter(|list| list.has_at_most(MOST_PIECES))?.each(|entry| read(&entry.fields()?))
}

fn round(map: &Map) -> Option<Section> {
    let inner = unless_zero(map, "inner");
    Some(Section::Round { diameter: map.value("diameter")?, inner })
}

fn ring(map: &Map) -> Option<Section> {
    map.require("inner").and(round(map))
}

fn rectangle(map: &Map) -> Option<Section> {
    let (height, width) = map.value("height").zip(map.value("width"))?;
    Some(Section::Rectangle { height, width })
}

fn ellipse(map: &Map) -> Option<Section> {
    let (height, width) = map.value("height").zip(map.value("width"))?;
    Some(Section::Ellipse { height, width })
}

fn triangle(map: &Map) -> Option<Section> {
    Some(Section::Triangle { side: map.value("side")? })
}

fn trapezoid(map: &Map) -> Option<Section> {
    Some(Section::Trapezoid {
        top: map.value("top")?,
        bottom: map.value("bottom")?,
        height: map.value("height")?,
    })
}

fn i_beam(map: &Map) -> Option<Section> {
    let profiles: Vec<_> = I_BEAMS.iter().map(|profile| (profile.number, profile)).collect();
    Some(Section::IBeam(map.read("number", |entry| entry.word(&profiles))))
}

fn walls(map: &Map) -> Option<Vec<Wall>> {
    pieces(map, "walls", |wall| {
        Some(Wall { length: wall.value("length")?, thickness: wall.value("thickness")? })
    })
}

fn thin_open(map: &Map) -> Option<Section> {
    let (factor, walls) = map.value("factor").zip(walls(map))?;
    Some(Section::ThinOpen { walls, factor })
}

fn thin_closed(map: &Map) -> Option<Section> {
    Some(Section::ThinClosed { walls: walls(map)?, area: map.need("area", |area| area.value())? })
}

fn layers(map: &Map) -> Option<Section> {
    let material = |layer: &Map| layer.read("material", |entry| Material::read(&entry)).map(Rc::new);
    pieces(map, "layers", |layer| Some((round(layer)?, material(layer)))).map(Section::Layers)
}

fn custom(map: &Map) -> Option<Section> {
    Some(Section::Custom(Custom {
        area: map.value("area"),
        inertia: map.value("inertia"),
        modulus: map.value("modulus"),
        torsion_constant: map.value("torsion_constant"),
        torsion_modulus: map.value("torsion_modulus"),
    }))
}

fn parts(map: &Map) -> Option<Section> {
    pieces(map, "parts", part).map(Section::Parts)
}

fn part(map: &Map) -> Option<Part> {
    let [x, y] = ["x", "y"].map(|axis| unless_zero(map, axis).unwrap_or_else(Expr::nothing));
    let is_hole = map.flag("hole");
    let shape = shaped(map, &PLAIN_SHAPES)?;
    if matches!(shape, Section::IBeam(None)) {
        map.require("number")?;
    }
    Some(Part { shape, x, y, is_hole })
}

fn shaped(map: &Map, shapes: &Words<Reader>) -> Option<Section> {
    let read = map.get("shape")?.choice(shapes)?;
    read(map)
}

impl Section {
    pub fn read(entry: Entry) -> Option<Section> {
        shaped(&entry.fields()?, &SHAPES)?.checked(&entry)
    }

    /// A span's own section, in full or as its `diameter` and `inner`.
    pub fn of_span(span: &Map) -> Option<Section> {
        span.either("section", "diameter");
        match span.get("section") {
            Some(entry) => Section::read(entry),
            None if span.has("diameter") || span.has("inner") => {
                round(span).zip(span.require("diameter")).and_then(|(round, _)| round.checked(span.whole()))
            }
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
