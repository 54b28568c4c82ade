//! The fields of a column.

use super::Column;
use super::strut::{ENDS, Restraint, Restraints, Strut};
use crate::calc::unit::{KN, M};
use crate::calc::{Dim, sym};
use crate::input::{Entry, Field, Map, Shape, field, quantity};
use crate::materials::{MATERIAL, Material};
use crate::mechanics::buckling::{self, Buckling};
use crate::sections::{SECTION, Section};
use crate::sizing::{ADOPT, FIND, Limit, Limits, OVERSTRESS, ROUND, Rounding, Sought, allowing};
use crate::text::{Text, t};

/// The steel of the guide, whose tables serve when the task names none.
const USUAL_GRADE: &str = "Ст.5";

const KIND_OF_ENDS: Shape = Shape::Choice(&ENDS);
const FACTOR: Shape = quantity(Dim::NONE).positive().usually(0.3, 4.0);
static ENDS_BY_AXIS: &[Field] = &[
    field("x", KIND_OF_ENDS).needed().labelled("about-x"),
    field("y", KIND_OF_ENDS).needed().labelled("about-y"),
];
static FACTORS: &[Field] =
    &[field("x", FACTOR).needed().labelled("about-x"), field("y", FACTOR).needed().labelled("about-y")];
const COEFFICIENT: Shape = quantity(Dim::STRESS).not_negative();
static YASINSKY: &[Field] = &[
    field("a", COEFFICIENT).needed().labelled("yasinsky-a"),
    field("b", COEFFICIENT).needed().labelled("yasinsky-b"),
    field("c", COEFFICIENT).labelled("yasinsky-c"),
];

pub const CRITICAL: Field = field("critical", Shape::Flag).by_default("yes").labelled("show-critical-force");
static SHOW: &[Field] = &[CRITICAL];

pub static FIELDS: &[Field] = &[
    field("force", quantity(Dim::FORCE).positive().may_be_sought()).needed().labelled("column-force"),
    field("length", quantity(Dim::LENGTH).positive().usually(0.02, 50.0)).needed(),
    field("ends", Shape::Either(&[KIND_OF_ENDS, Shape::Map(ENDS_BY_AXIS)])),
    field("mu", Shape::Either(&[FACTOR, Shape::Map(FACTORS)])).rare(),
    field("section", SECTION).needed(),
    field("material", MATERIAL),
    field("allow", Shape::Map(&allowing(&[Limit::Normal]))),
    field("find", FIND),
    field("round", ROUND).rare(),
    ADOPT,
    OVERSTRESS,
    field("yasinsky", Shape::Map(YASINSKY)).rare(),
    field("show", Shape::Map(SHOW)).rare(),
];

pub fn read(map: &Map) -> Option<Column> {
    let restraints = restraints(map);
    let material = Material::of(map);
    let limits = Limits::of(map);
    let rounding = Rounding::whole(map);
    let ((length, force, section), mut sought) =
        Sought::around(map, || (map.value("length"), map.value("force"), map.read("section", Section::read)));
    if sought.len() > 1 {
        map.get("find")?.refuse(t!("find-one"));
    }
    let grade = material.id().filter(|id| *id != "steel").unwrap_or(USUAL_GRADE);
    let tables = tables(map, grade)?;
    let force = force?;
    let symbol = force.symbol().cloned().unwrap_or(sym("F"));
    let force = if force.has_unknowns() { force } else { force.called(symbol.clone(), KN) };
    let strut = Strut { force, symbol, length: length?.called(sym("l"), M), restraints: restraints? };
    Some(Column { strut, section: section?, sought: sought.pop(), material, grade, tables, limits, rounding })
}

fn restraints(map: &Map) -> Option<Restraints> {
    map.either("ends", "mu");
    match map.get("mu") {
        Some(entry) => by_axis(&entry, |entry| Some(entry.value()?.value())),
        None => by_axis(&map.require("ends")?, |entry| Some(entry.choice(&ENDS)?.factor())),
    }
}

/// One length factor, or `{x, y}`.
fn by_axis(entry: &Entry, factor: impl Fn(Entry) -> Option<f64>) -> Option<Restraints> {
    if !entry.node().is_map() {
        return Some(Restraints::Alike(Restraint::new(sym("μ"), factor(entry.clone())?)));
    }
    let map = entry.fields()?;
    let (x, y) = map.read("x", &factor).zip(map.read("y", &factor))?;
    Some(match x == y {
        true => Restraints::Alike(Restraint::new(sym("μ"), x)),
        false => Restraints::ByAxis { x: Restraint::new(sym("μ_x"), x), y: Restraint::new(sym("μ_y"), y) },
    })
}

fn tables(map: &Map, grade: &str) -> Option<Buckling> {
    let Some(mut tables) = buckling::of(grade) else {
        map.get("material")?.refuse(t!("column-material", names = Text::list(buckling::materials())));
        return None;
    };
    if let Some(own) = map.inner("yasinsky") {
        let [a, b, c] = ["a", "b", "c"].map(|name| own.value(name).map(|figure| figure.value()));
        tables.yasinsky = [a?, b?, c.unwrap_or(0.0)];
        tables.is_recalled = false;
    }
    Some(tables)
}
