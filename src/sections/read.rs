//! Sections as a task gives them.

use std::f64::consts::TAU;
use std::rc::Rc;

use super::arrangement::parts;
use super::rolled::{profiles, spelled};
use super::{Corner, Custom, Family, Section, Wall, thin_read};
use crate::calc::{Dim, Expr};
use crate::input::spelling::quoted;
use crate::input::{Field, Map, Shape, Vocabulary, Words, field, quantity};
use crate::materials::{MATERIAL, Material};
use crate::text::{Text, t};

pub(super) const MOST_PIECES: usize = 30;
const MOST_CORNERS: usize = 60;

/// Reads the sizes of one shape.
type Reader = fn(&Map) -> Option<Section>;

const READERS: &[(&str, Reader)] = &[
    ("circle", round),
    ("ring", ring),
    ("rectangle", rectangle),
    ("ellipse", ellipse),
    ("triangle", triangle),
    ("isosceles_triangle", isosceles),
    ("right_triangle", right_triangle),
    ("trapezoid", trapezoid),
    ("semicircle", semicircle),
    ("quarter_circle", quarter_circle),
    ("polygon", polygon),
    ("i_beam", i_beam),
    ("channel", channel),
    ("angle", angle),
    ("box", thin_read::boxed),
    ("thin_channel", thin_read::channel),
    ("thin_i", thin_read::i_beam),
    ("slit_tube", thin_read::slit_tube),
    ("mid_line", thin_read::mid_line),
    ("thin_open", thin_open),
    ("thin_closed", thin_closed),
    ("layers", layers),
    ("custom", custom),
    ("parts", parts),
];
pub(super) static SHAPES: Words<Reader> = Words(READERS);
/// Those up to the angle can be parts of another.
pub(super) static PLAIN_SHAPES: Words<Reader> = Words(READERS.split_at(14).0);

const I_BEAMS: &[Family] = &[Family::IBeam];
const CHANNELS: &[Family] = &[Family::Channel];
const ANGLES: &[Family] = &[Family::EqualAngle, Family::UnequalAngle];
static LEGS: Words<&[Family]> =
    Words(&[("equal", &[Family::EqualAngle]), ("unequal", &[Family::UnequalAngle])]);

/// The numbers of these families' profiles.
struct Numbers(&'static [Family]);

impl Vocabulary for Numbers {
    fn words(&self) -> Vec<&'static str> {
        profiles(self.0).map(|profile| profile.number).collect()
    }
}

const fn figure(dim: Dim) -> Shape {
    quantity(dim).positive().may_be_sought()
}

pub(super) const SIZE: Shape = figure(Dim::LENGTH).usually(1e-4, 3.0);
/// Zero is as good as none.
pub(super) const ANY_LENGTH: Shape = quantity(Dim::LENGTH).may_be_sought();

/// With [`INNER`] and `section`, the fields that [`Section::of_span`] reads.
pub const DIAMETER: Field = field("diameter", SIZE);
pub const INNER: Field = field("inner", ANY_LENGTH);

const OUTER: Field = DIAMETER.needed().only_for(&["circle", "ring", "semicircle", "slit_tube"]);
const BORE: Field = INNER.only_for(&["ring"]);
const HEIGHT: Field = field("height", SIZE).needed().only_for(&[
    "rectangle",
    "ellipse",
    "isosceles_triangle",
    "right_triangle",
    "trapezoid",
    "box",
    "thin_channel",
    "thin_i",
]);
const WIDTH: Field = field("width", SIZE).needed().only_for(&[
    "rectangle",
    "ellipse",
    "isosceles_triangle",
    "right_triangle",
    "box",
    "thin_channel",
    "thin_i",
]);
const SIDE: Field = field("side", SIZE).needed().only_for(&["triangle"]);
const TOP: Field = field("top", SIZE).needed().only_for(&["trapezoid"]);
const BOTTOM: Field = field("bottom", SIZE).needed().only_for(&["trapezoid"]);
const RADIUS: Field = field("radius", SIZE).needed().only_for(&["quarter_circle"]).labelled("section-radius");
const CORNERS: Shape = Shape::List(&Shape::Map(CORNER));
const POINTS: Field = field("points", CORNERS).needed().only_for(&["polygon"]).labelled("corners");
const BEAM_NUMBER: Field =
    field("number", Shape::Choice(&Numbers(I_BEAMS))).only_for(&["i_beam"]).labelled("beam-number");
const CHANNEL_NUMBER: Field =
    field("number", Shape::Choice(&Numbers(CHANNELS))).only_for(&["channel"]).labelled("channel-number");
const ANGLE_NUMBER: Field =
    field("number", Shape::Choice(&Numbers(ANGLES))).only_for(&["angle"]).labelled("angle-number");
const ANGLE_LEGS: Field = field("legs", Shape::Choice(&LEGS)).only_for(&["angle"]).rare();
/// The shapes that look otherwise when mirrored, or when turned.
const LOPSIDED: &[&str] =
    &["right_triangle", "quarter_circle", "polygon", "channel", "angle", "thin_channel"];
const NOT_ROUND: &[&str] = &[
    "rectangle",
    "ellipse",
    "triangle",
    "isosceles_triangle",
    "right_triangle",
    "trapezoid",
    "semicircle",
    "quarter_circle",
    "polygon",
    "i_beam",
    "channel",
    "angle",
    "box",
    "thin_channel",
    "thin_i",
];
const MIRROR: Field = field("mirror", Shape::Flag).only_for(LOPSIDED);
const TURN: Field =
    field("turn", quantity(Dim::ANGLE).between(-TAU, TAU)).only_for(NOT_ROUND).labelled("part-turn");

static FIELDS: &[Field] = &[
    field("shape", Shape::Choice(&SHAPES)).needed(),
    OUTER,
    BORE,
    HEIGHT,
    WIDTH,
    SIDE,
    TOP,
    BOTTOM,
    RADIUS,
    POINTS,
    thin_read::JOINTS,
    thin_read::THICKNESS,
    thin_read::FLANGE,
    thin_read::SLIT,
    thin_read::CLOSED,
    BEAM_NUMBER,
    CHANNEL_NUMBER,
    ANGLE_NUMBER,
    ANGLE_LEGS,
    MIRROR.rare(),
    TURN.rare(),
    field("factor", quantity(Dim::NONE).positive().usually(0.9, 1.6)).by_default("1").only_for(&[
        "thin_channel",
        "thin_i",
        "mid_line",
        "thin_open",
    ]),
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
const CORNER: &[Field] = &[
    field("x", ANY_LENGTH).needed().labelled("corner-x"),
    field("y", ANY_LENGTH).needed().labelled("corner-y"),
];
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
    RADIUS,
    POINTS,
    BEAM_NUMBER,
    CHANNEL_NUMBER,
    ANGLE_NUMBER,
    ANGLE_LEGS,
    MIRROR,
    TURN,
    field("left", ANY_LENGTH).labelled("part-left"),
    field("base", ANY_LENGTH).labelled("part-base"),
    field("x", ANY_LENGTH),
    field("y", ANY_LENGTH),
    field("right", ANY_LENGTH).rare().labelled("part-right"),
    field("upper", ANY_LENGTH).rare().labelled("part-upper"),
    field("hole", Shape::Flag),
];
pub const SECTION: Shape = Shape::Map(FIELDS);

pub(super) fn unless_zero(map: &Map, field: &str) -> Option<Expr> {
    map.value(field).filter(|length| length.has_unknowns() || length.value() != 0.0)
}

pub(super) fn pieces<T>(map: &Map, field: &str, read: impl Fn(&Map) -> Option<T>) -> Option<Vec<T>> {
    map.get(field).filter(|list| list.has_at_most(MOST_PIECES))?.each(|entry| read(&entry.fields()?))
}

pub(super) fn round(map: &Map) -> Option<Section> {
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

fn isosceles(map: &Map) -> Option<Section> {
    let (height, width) = map.value("height").zip(map.value("width"))?;
    Some(Section::Isosceles { height, width })
}

fn right_triangle(map: &Map) -> Option<Section> {
    let (height, width) = map.value("height").zip(map.value("width"))?;
    Some(Section::RightTriangle { height, width })
}

fn semicircle(map: &Map) -> Option<Section> {
    Some(Section::Semicircle { diameter: map.value("diameter")? })
}

fn quarter_circle(map: &Map) -> Option<Section> {
    Some(Section::QuarterCircle { radius: map.value("radius")? })
}

pub(super) fn is_same(a: &Expr, b: &Expr) -> bool {
    a.has_unknowns() == b.has_unknowns() && crate::calc::same(a.value(), b.value())
}

fn polygon(map: &Map) -> Option<Section> {
    let list = map.get("points").filter(|list| list.has_at_most(MOST_CORNERS))?;
    let mut corners = list.each(|entry| {
        let corner = entry.fields()?;
        let (x, y) = corner.value("x").zip(corner.value("y"))?;
        Some(Corner { x, y })
    })?;
    // A contour is often closed by typing its first corner again.
    corners.extend(corners.first().cloned());
    corners.dedup_by(|a, b| is_same(&a.x, &b.x) && is_same(&a.y, &b.y));
    corners.pop();
    list.demand(corners.len() > 2, || t!("polygon-few")).then_some(Section::Polygon(corners))
}

fn i_beam(map: &Map) -> Option<Section> {
    rolled(map, I_BEAMS)
}

fn channel(map: &Map) -> Option<Section> {
    rolled(map, CHANNELS)
}

fn angle(map: &Map) -> Option<Section> {
    rolled(map, map.read("legs", |entry| entry.choice(&LEGS)).unwrap_or(ANGLES))
}

fn rolled(map: &Map, families: &'static [Family]) -> Option<Section> {
    let Some(entry) = map.get("number") else { return Some(Section::Unnumbered(families)) };
    let typed = entry.text()?;
    let mut number = spelled(&typed);
    // The channels with tapered flanges are the series У of the later standard.
    if families == CHANNELS && number.ends_with('y') {
        number.pop();
    }
    let found = profiles(families).find(|profile| spelled(profile.number) == number);
    if found.is_none() {
        let standards = Text::list(families.iter().map(|family| family.standard()));
        let numbers = Text::list(super::rolled::offered(families, &number));
        entry.fail(t!(
            "profile-unknown",
            family = families[0].word(),
            number = quoted(&typed),
            standards = standards,
            numbers = numbers
        ));
    }
    found.map(Section::Rolled)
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
    Some(Section::ThinClosed { walls: walls(map)?, area: map.require("area")?.value()? })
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

pub(super) fn shaped(map: &Map, shapes: &Words<Reader>) -> Option<Section> {
    let read = map.get("shape")?.choice(shapes)?;
    read(map)
}
