//! A wire as a task gives it.

use super::Wire;
use crate::calc::unit::{Base, CELSIUS, KN_PER_M3, M, MM, N_PER_M, PA};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::input::{Field, Map, Shape, field, quantity};
use crate::materials::{MATERIAL, Material};
use crate::sizing::{Limit, Limits, OVERSTRESS, allowing};
use crate::text::t;

const DEGREES: Shape = quantity(Dim::TEMPERATURE).between(-273.0, 1000.0).usually(0.0, 150.0);

static ICE: &[Field] = &[
    field("thickness", quantity(Dim::LENGTH).not_negative().usually(0.0, 0.1))
        .by_default("0")
        .labelled("ice-thickness"),
    field("wind", quantity(Dim::STRESS).not_negative().usually(0.0, 5e3)).by_default("0"),
    field("unit_weight", quantity(Dim::UNIT_WEIGHT).not_negative().usually(0.0, 1e4))
        .by_default("9 kN/m^3")
        .rare()
        .labelled("ice-unit-weight"),
    field("temperature", DEGREES).by_default("-5 °C").rare().labelled("ice-temperature"),
];
static AIR: &[Field] = &[
    field("min", DEGREES).needed().labelled("air-min"),
    field("install", DEGREES).needed().labelled("air-install"),
    field("max", DEGREES).needed().labelled("air-max"),
];
pub const STRESSES: Field = field("stresses", Shape::Flag).by_default("no").labelled("show-wire-stresses");
pub static FIELDS: &[Field] = &[
    field("span", quantity(Dim::LENGTH).positive().usually(1.0, 3e3)).needed().labelled("wire-span"),
    field("area", quantity(Dim::AREA).positive().usually(1e-7, 1e-2)).needed().labelled("wire-area"),
    field("diameter", quantity(Dim::LENGTH).positive().usually(3e-4, 0.15))
        .needed()
        .labelled("wire-diameter"),
    field("weight", quantity(Dim::LINE_LOAD).positive().usually(0.01, 1e3)).needed().labelled("wire-weight"),
    field("material", MATERIAL).needed(),
    field("allow", Shape::Map(&allowing(&[Limit::Normal]))).needed(),
    field("ice", Shape::Map(ICE)).needed(),
    field("temperature", Shape::Map(AIR)).needed().labelled("air"),
    field("clearance", quantity(Dim::LENGTH).not_negative()),
    field("show", Shape::Map(&[STRESSES])).rare(),
    OVERSTRESS.ignored(),
];

/// The weather that loads the wire most.
pub struct Ice {
    pub thickness: Expr,
    pub unit_weight: Expr,
    pub wind: Expr,
    pub temperature: Expr,
}

/// The temperatures of the bare wire.
pub struct Air {
    pub least: Expr,
    pub at_installing: Expr,
    pub greatest: Expr,
}

fn named(map: &Map, field: &str, notation: &'static str, unit: Unit) -> Option<Expr> {
    map.value(field).map(|value| value.called(sym(notation), unit))
}

impl Ice {
    fn read(map: Map) -> Option<Ice> {
        let thickness = named(&map, "thickness", "h", MM);
        let unit_weight = named(&map, "unit_weight", "γ_л", KN_PER_M3);
        let wind = named(&map, "wind", "p", PA);
        let temperature = named(&map, "temperature", "@ice-temperature", CELSIUS);
        Some(Ice { thickness: thickness?, unit_weight: unit_weight?, wind: wind?, temperature: temperature? })
    }
}

impl Air {
    fn read(map: Map) -> Option<Air> {
        let least = named(&map, "min", "T_min", CELSIUS);
        let at_installing = named(&map, "install", "T_0", CELSIUS);
        let greatest = named(&map, "max", "T_max", CELSIUS);
        let air = Air { least: least?, at_installing: at_installing?, greatest: greatest? };
        let is_in_order = [&air.least, &air.at_installing, &air.greatest].map(Expr::value).is_sorted();
        map.whole().demand(is_in_order, || t!("wire-temperatures")).then_some(air)
    }
}

fn limit(map: &Map) -> Option<Expr> {
    let allow = map.get("allow")?;
    let limit = Limits::of(map).tension;
    if limit.is_none() && !allow.scope().has_errors() {
        allow.fail(t!("missing-field", field = "normal"));
    }
    limit
}

pub fn read(map: &Map) -> Option<Wire> {
    let span = named(map, "span", "l", M);
    let area = named(map, "area", "A", Unit::of(&[(Base::Millimetre, 2)]));
    let diameter = named(map, "diameter", "d", MM);
    let weight = named(map, "weight", "q", N_PER_M);
    let clearance = named(map, "clearance", "H", M);
    let material = map.read("material", |entry| Material::read(&entry));
    let limit = limit(map);
    let ice = map.inner("ice").and_then(Ice::read);
    let air = map.inner("temperature").and_then(Air::read);
    Some(Wire {
        span: span?,
        area: area?,
        diameter: diameter?,
        weight: weight?,
        material: material?,
        limit: limit?,
        clearance,
        ice: ice?,
        air: air?,
    })
}
