//! A shaft as a task gives it.

use std::rc::Rc;

use super::fields::BALANCE;
use super::{Sizing, named_speed};
use crate::calc::{Expr, same};
use crate::input::{Entry, Map, Place};
use crate::materials::Material;
use crate::sections::Section;
use crate::sizing::{Limits, Sought};
use crate::statics::{Cursor, Layout, Placed, Support};
use crate::straight_bar::{Bar, Known, Portion, Span, TORSION};
use crate::text::{Text, t};

pub struct Posed {
    pub bar: Bar,
    pub rotor: Rotor,
    pub limits: Limits,
    pub sizing: Sizing,
    pub sought: Vec<Sought>,
}

/// What makes a twisted bar a rotating shaft.
#[derive(Clone, Default)]
pub struct Rotor {
    pub speed: Option<Expr>,
    pub wheels: Vec<Wheel>,
    /// From left to right.
    pub bearings: Vec<Support>,
}

/// A pulley or a gear.
#[derive(Clone, Copy)]
pub struct Wheel {
    pub station: usize,
    pub diameter: Option<f64>,
    pub is_gear: bool,
}

/// What a kind has read from an item beyond what torsion needs.
pub struct Extra<T> {
    pub station: usize,
    pub place: Place,
    /// The item's place among the bar's loads, if it has a torque.
    pub load: Option<usize>,
    pub item: T,
}

enum Item {
    /// With no size, it is whatever equilibrium needs.
    Torque {
        size: Option<Expr>,
    },
    Wheel {
        size: Option<Expr>,
        diameter: Option<f64>,
        is_gear: bool,
        number: Option<usize>,
    },
    Bearing(String),
    Clamp {
        name: String,
        gap: Option<Expr>,
    },
    Twist {
        angle: Expr,
        from: Option<f64>,
    },
    Other,
}

fn drive(entry: Entry) -> Option<Option<Expr>> {
    match entry.node().text().and_then(|typed| BALANCE.find(typed)) {
        Some(()) => Some(None),
        None => entry.value().map(Some),
    }
}

/// `names` has the names of the supports so far.
fn item(name: &str, map: &Map, cursor: &mut Cursor, names: &mut Vec<String>) -> Option<Item> {
    Some(match name {
        "torque" => Item::Torque { size: map.read(name, drive)? },
        "pulley" | "gear" => Item::Wheel {
            diameter: map.value("diameter").map(|diameter| diameter.value()),
            number: map.read("number", |entry| entry.count()),
            size: map.read(name, drive)?,
            is_gear: name == "gear",
        },
        "bearing" => Item::Bearing(Support::read_name(map, name, names)?),
        "fixed" => Item::Clamp { name: Support::read_name(map, name, names)?, gap: map.value("gap") },
        "twist" => {
            Item::Twist { angle: map.value(name)?, from: map.read("from", |entry| cursor.mark(&entry)) }
        }
        _ => Item::Other,
    })
}

fn span(map: &Map) -> Option<Span> {
    Some(Span {
        spread: map.read("distributed", |entry| entry.end_values()),
        section: Section::of_twisted_span(map),
        material: map.read("material", |entry| Material::read(&entry)).map(Rc::new),
        heat: None,
    })
}

/// Warns of a problem's section or material that no span is left to use.
fn warn_of_replaced(map: &Map, spans: &[Span]) {
    for (field, is_replaced) in [
        ("section", spans.iter().all(|span| span.section.is_some())),
        ("material", spans.iter().all(|span| span.material.is_some())),
    ] {
        if let Some(entry) = map.get(field).filter(|_| is_replaced) {
            entry.warn(t!("no-effect", field = field));
        }
    }
}

impl Posed {
    /// `extra` reads what torsion has no use for, from any item but a span.
    pub fn read<T>(
        map: &Map,
        mut extra: impl FnMut(&str, &Map) -> Option<T>,
    ) -> Option<(Posed, Vec<Extra<T>>)> {
        let limits = Limits::of(map);
        let material = Rc::new(Material::of(map));
        let sizing = Sizing::read(map);
        let rotor = Rotor { speed: map.value("speed").map(named_speed), ..Rotor::default() };
        let mut names = Vec::new();
        let both = |name: &str, map: &Map, cursor: &mut Cursor| {
            let extra = extra(name, map);
            Some((item(name, map, cursor, &mut names)?, extra))
        };
        let (read, sought) = Sought::around(map, || {
            let usual = Portion {
                section: map.read("section", Section::read_twisted),
                material,
                spread: None,
                heat: None,
            };
            Some((usual, Layout::of(&map.get("shaft")?, Vec::new(), span, both)?))
        });
        let (usual, Layout { stations, spans, span_of, items }) = read?;
        warn_of_replaced(map, &spans);
        let bar = Bar::new(&TORSION, stations, &spans, &span_of, &usual);
        let mut posed = Posed { bar, rotor, limits, sizing, sought };
        let mut extras = Vec::new();
        for Placed { station, place, item: (item, extra) } in items {
            let next = posed.bar.loads.len();
            posed.add(station, &place, item);
            let load = (posed.bar.loads.len() > next).then_some(next);
            extras.extend(extra.map(|item| Extra { station, place, load, item }));
        }
        posed.rotor.bearings.sort_by_key(|bearing| bearing.station);
        posed.check_numbers(map);
        Some((posed, extras))
    }

    fn add(&mut self, station: usize, place: &Place, item: Item) {
        match item {
            Item::Torque { size } => self.bar.add_load(station, place.clone(), size),
            Item::Wheel { size, diameter, is_gear, number } => {
                self.bar.add_load(station, place.clone(), size);
                if let Some((load, number)) = self.bar.loads.last_mut().zip(number) {
                    load.number = number;
                }
                self.rotor.wheels.push(Wheel { station, diameter, is_gear });
            }
            Item::Bearing(name) => self.rotor.bearings.push(Support { station, name }),
            Item::Clamp { name, gap } => self.bar.add_clamp(Support { station, name }, gap),
            Item::Twist { angle, from } => {
                let from = from.map(|x| self.bar.stations.nearest(x));
                self.bar.known.push(Known { station, from, value: angle });
            }
            Item::Other => {}
        }
    }

    /// Loads that share a number share their symbols, so they must be equal.
    fn check_numbers(&self, map: &Map) {
        let mut first = std::collections::BTreeMap::new();
        for load in &self.bar.loads {
            let is_equal = match (*first.entry(load.number).or_insert(&load.size), &load.size) {
                (Some(first), Some(own)) => first.dim() == own.dim() && same(first.value(), own.value()),
                (first, own) => first.is_none() && own.is_none(),
            };
            if !is_equal {
                map.whole().scope().report(load.place.error(t!("wheel-number-taken", number = load.number)));
            }
        }
    }

    pub fn has_powers(&self) -> bool {
        self.bar.loads.iter().any(|load| load.is_power())
    }

    /// The loads, the speed, the lengths and the sections, for «Дано».
    pub fn data(&self, uses_speed: bool) -> Vec<Text> {
        let speed = self.rotor.speed.iter().filter(|_| uses_speed).map(Text::from).collect();
        [self.bar.load_data(), speed, self.bar.shape_data()].concat()
    }
}
