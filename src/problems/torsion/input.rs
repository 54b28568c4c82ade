//! A torsion problem as a task gives it.

use std::rc::Rc;

use super::bar::{Bar, Clamp, Drive, KnownTwist, Portion, Wheel};
use super::design::Sizing;
use super::loading::named_speed;
use crate::calc::{Dim, Expr, unit};
use crate::input::{Entry, Field, Map, Shape, fields};
use crate::materials::{MATERIAL, Material};
use crate::sections::{SECTION, Section};
use crate::sizing::{FIND, Limits, ROUND, Sought};
use crate::statics::{Layout, Placed, Support};
use crate::text::t;

/// The fields that `shaft` has too.
pub static COMMON: &[Field] = fields![
    speed, material: MATERIAL, safety: crate::sizing::SAFETY.shape, round: ROUND, adopt, adopt_hollow, hollow_ratio, stepped: Shape::Flag, find: FIND, section: SECTION,
];
pub(super) static OWN: &[Field] = fields![shaft: Shape::Items(ITEMS)];

pub static SPAN: &[Field] = fields![span, diameter: crate::sections::DIAMETER.shape, inner: crate::sections::INNER.shape, section: SECTION, material: MATERIAL, distributed: Shape::List(&Shape::Scalar)];
static ITEMS: &[&[Field]] = &[
    SPAN,
    fields![pulley, diameter, at],
    fields![torque, at],
    fields![bearing, at],
    fields![fixed, gap, at],
    fields![twist, from, at],
];

pub struct Input {
    pub bar: Bar,
    pub limits: Limits,
    pub sizing: Sizing,
    pub sought: Vec<Sought>,
}

/// The items that torsion knows; `shaft` has others besides.
pub enum Item<Other> {
    Drive(Option<Expr>, Option<Wheel>, Option<Other>),
    Bearing(String, Option<Other>),
    Clamp(String, Option<Expr>),
    Twist(Expr, Option<f64>),
    Other(Other),
}

struct Span {
    section: Option<Section>,
    material: Option<Rc<Material>>,
    spread: Option<[Expr; 2]>,
}

impl Input {
    pub(super) fn read(map: &Map) -> Option<Input> {
        let limits = Limits::read(map, &["shear", "twist_rate", "twist"]);
        Some(Input::read_with::<()>(map, limits, ITEMS, |_, _| None)?.0)
    }

    /// Reads a shaft. `more` reads what torsion has no use for, from any item but a span.
    pub fn read_with<T>(
        map: &Map,
        limits: Limits,
        tables: &[&'static [Field]],
        mut more: impl FnMut(&str, &Map) -> Option<T>,
    ) -> Option<(Input, Vec<Placed<T>>)> {
        let (material, sizing) = (Rc::new(Material::of(map)), Sizing::read(map));
        let speed = map.read("speed", |entry| entry.usually(0.01, 2e4).positive(Dim::SPEED)).map(named_speed);
        let mut names = Vec::new();
        let ((section, layout), sought) = Sought::around(map, || {
            let item = |name: &str, map: &Map, cursor: &mut crate::statics::Cursor| {
                let other = more(name, map);
                Some(match name {
                    "torque" => Item::Drive(load(&map.get(name)?)?, None, other),
                    "pulley" | "gear" => {
                        let diameter = map
                            .read("diameter", |entry| entry.usually(5e-3, 10.0).positive(Dim::LENGTH))
                            .map(|diameter| diameter.value());
                        Item::Drive(
                            load(&map.get(name)?)?,
                            Some(Wheel { diameter, is_gear: name == "gear" }),
                            other,
                        )
                    }
                    "bearing" => Item::Bearing(Support::read_name(map, name, &mut names)?, other),
                    "fixed" => Item::Clamp(
                        Support::read_name(map, name, &mut names)?,
                        map.read("gap", |entry| entry.not_negative(Dim::ANGLE))
                            .filter(|gap| gap.value() > 0.0),
                    ),
                    "twist" => Item::Twist(
                        map.get(name)?.quantity(Dim::ANGLE)?,
                        map.read("from", |entry| cursor.mark(&entry)),
                    ),
                    _ => Item::Other(other?),
                })
            };
            (
                map.read("section", Section::read),
                map.need("shaft", |list| Layout::read(&list, tables, Vec::new(), span, item)),
            )
        });
        let layout = layout?;
        for (field, is_own) in [
            ("section", layout.spans.iter().all(|span| span.section.is_some())),
            ("material", layout.spans.iter().all(|span| span.material.is_some())),
        ] {
            map.get(field).filter(|_| is_own).inspect(|entry| entry.warn(t!("no-effect", field = field)));
        }
        let (bar, others) = assembled(layout, section, &material, speed);
        Some((Input { bar, limits, sizing, sought }, others))
    }
}

/// A power or a torque; the inner `None` is `balance`.
fn load(entry: &Entry) -> Option<Option<Expr>> {
    if entry.node().is("balance") {
        Some(None)
    } else {
        entry.open_quantity(&[Dim::MOMENT, Dim::POWER]).map(Some)
    }
}

fn span(map: &Map) -> Option<Span> {
    let spread = map.read("distributed", |entry| entry.ends(Dim::FORCE));
    Some(Span {
        section: Section::of_span(map),
        material: map.read("material", |entry| Material::read(&entry)).map(Rc::new),
        spread,
    })
}

fn assembled<T>(
    layout: Layout<Span, Item<T>>,
    section: Option<Section>,
    material: &Rc<Material>,
    speed: Option<Expr>,
) -> (Bar, Vec<Placed<T>>) {
    let Layout { stations, spans, span_of, items } = layout;
    let portion = |(place, own): (usize, &usize)| {
        let (span, first, last) = (
            &spans[*own],
            span_of.partition_point(|other| other < own),
            span_of.partition_point(|other| other <= own),
        );
        // An item in the middle of a span cuts its load in two.
        let at = |[start, end]: &[Expr; 2], station: usize| match (stations.x[station] - stations.x[first])
            / (stations.x[last] - stations.x[first])
        {
            share if share == 0.0 || start.value() == end.value() => start.clone(),
            1.0 => end.clone(),
            share => Expr::amount(1.0 - share, unit::ONE) * start + Expr::amount(share, unit::ONE) * end,
        };
        let spread = span.spread.as_ref().map(|ends| [at(ends, place), at(ends, place + 1)]);
        Portion {
            section: span.section.clone().or(section.clone()),
            material: span.material.as_ref().unwrap_or(material).clone(),
            spread,
        }
    };
    let portions = span_of.iter().enumerate().map(portion).collect();
    let mut bar = Bar {
        stations,
        portions,
        drives: Vec::new(),
        bearings: Vec::new(),
        clamps: Vec::new(),
        twists: Vec::new(),
        speed,
    };
    let (mut others, mut numbers) = (Vec::new(), 1..);
    for Placed { station, place, item } in items {
        let other = match item {
            Item::Drive(load, wheel, other) => {
                let number = load.as_ref().and_then(|_| numbers.next()).unwrap_or(0);
                bar.drives.push(Drive { station, place: place.clone(), load, number, wheel });
                other
            }
            Item::Bearing(name, other) => {
                bar.bearings.push(Support { station, name });
                other
            }
            Item::Clamp(name, gap) => {
                bar.clamps.push(Clamp { support: Support { station, name }, gap });
                None
            }
            Item::Twist(angle, from) => {
                bar.twists.push(KnownTwist { station, from: from.map(|x| bar.stations.nearest(x)), angle });
                None
            }
            Item::Other(other) => Some(other),
        };
        others.extend(other.map(|item| Placed { station, place, item }));
    }
    bar.clamps.sort_by_key(|clamp| clamp.support.station);
    bar.bearings.sort_by_key(|bearing| bearing.station);
    (bar, others)
}
