//! Reading the list `beam`: its spans, supports and hinges. What stands on the beam is each kind's own.

use super::{Beam, Letters};
use crate::bending::{Hold, Prop, Structure};
use crate::calc::unit::{Base, MM};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::input::{Entry, Field, Map, Place, Scope, Shape, field, quantity};
use crate::statics::{AT, Cursor, Layout, Placed, SPAN_LENGTH, SUPPORT_NAME, Support};
use crate::text::t;

const COMPLIANCE: Field = field("compliance", quantity(Dim::COMPLIANCE).not_negative()).rare();

const SETTLEMENT: Field = field("settlement", quantity(Dim::LENGTH).usually(1e-5, 0.5)).rare();

pub static SPAN: &[Field] = &[
    SPAN_LENGTH,
    field("stiffness", quantity(Dim::NONE).positive().usually(0.01, 100.0))
        .by_default("1")
        .rare()
        .labelled("span-stiffness"),
];
pub static PIN: &[Field] = &[field("pin", SUPPORT_NAME), COMPLIANCE, SETTLEMENT, AT];
pub static ROLLER: &[Field] = &[field("roller", SUPPORT_NAME), COMPLIANCE, SETTLEMENT, AT];
pub static FIXED: &[Field] = &[field("fixed", SUPPORT_NAME), SETTLEMENT, AT];
pub static HINGE: &[Field] = &[field("hinge", Shape::Nothing), AT];

const MM_PER_KN: Unit = Unit::of(&[(Base::Millimetre, 1), (Base::Kilonewton, -1)]);

enum Item<T> {
    Prop { name: String, hold: Hold, compliance: Option<Expr>, settlement: Option<Expr> },
    Hinge,
    Own(T),
}

/// The list as it was read; `T` is an item that only the kind knows. A span holds its multiple of EJ.
pub struct Listing<T>(Layout<Option<Expr>, Item<T>>);

impl<T> Listing<T> {
    /// `own` reads an item that is no span, support or hinge, by the name of its table.
    /// `marks` are further positions that are to be stations.
    pub fn read(
        list: &Entry,
        marks: Vec<(f64, Place)>,
        mut own: impl FnMut(&str, &Map, &mut Cursor) -> Option<T>,
    ) -> Option<Listing<T>> {
        let mut names = Vec::new();
        let item = |table: &str, map: &Map, cursor: &mut Cursor| match table {
            "pin" => prop(map, table, Hold::Pin, &mut names),
            "roller" => prop(map, table, Hold::Roller, &mut names),
            "fixed" => prop(map, table, Hold::Fixed, &mut names),
            "hinge" => map.get(table).map(|_| Item::Hinge),
            _ => own(table, map, cursor).map(Item::Own),
        };
        Layout::of(list, marks, |span| Some(stiffness(span)), item).map(Listing)
    }

    /// The kind's own items, in the order of the list.
    pub fn own_items(&self) -> Vec<Placed<&T>> {
        let own = self.0.items.iter().filter_map(|placed| match &placed.item {
            Item::Own(item) => Some(Placed { station: placed.station, place: placed.place.clone(), item }),
            _ => None,
        });
        own.collect()
    }

    /// The span that each portion lies in.
    pub fn span_of(&self) -> &[usize] {
        &self.0.span_of
    }

    /// The beam, less the hinges that cannot stand where they are listed: those are reported.
    /// `couples` are the stations where couples act.
    pub fn beam(&self, scope: &Scope, letters: Letters, couples: &[usize]) -> Beam {
        let Layout { stations, spans, span_of, items } = &self.0;
        let mut structure = Structure { stations: stations.clone(), props: Vec::new(), hinges: Vec::new() };
        for Placed { station, place, item } in items {
            let is_at_end = [0, stations.portions()].contains(station);
            match item {
                Item::Prop { name, hold, compliance, settlement } => structure.props.push(Prop {
                    support: Support { station: *station, name: name.clone() },
                    hold: *hold,
                    compliance: compliance.clone(),
                    settlement: settlement.clone(),
                }),
                Item::Hinge if is_at_end || structure.hinges.contains(station) => {
                    scope.report(place.error(t!("beam-hinge-place")));
                }
                Item::Hinge if couples.contains(station) => {
                    scope.report(place.error(t!("beam-hinge-couple")))
                }
                Item::Hinge => structure.hinges.push(*station),
                Item::Own(_) => {}
            }
        }
        structure.props.sort_by_key(|prop| prop.support.station);
        let stiffness = span_of.iter().map(|span| spans[*span].clone()).collect();
        Beam { structure, stiffness, letters }
    }
}

fn prop<T>(map: &Map, table: &str, hold: Hold, taken: &mut Vec<String>) -> Option<Item<T>> {
    let name = Support::read_name(map, table, taken)?;
    let compliance =
        map.value("compliance").filter(|compliance| compliance.value() > 0.0).map(|compliance| {
            let symbol = compliance.symbol().cloned().unwrap_or(sym("α").at(&name));
            compliance.called(symbol, MM_PER_KN)
        });
    let settlement =
        map.value("settlement").filter(|settlement| settlement.value() != 0.0).map(|settlement| {
            let symbol = settlement.symbol().cloned().unwrap_or(sym("Δ").at(&name));
            settlement.called(symbol, MM)
        });
    Some(Item::Prop { name, hold, compliance, settlement })
}

/// A span's multiple of EJ, in the task's own names if it uses any.
fn stiffness(span: &Map) -> Option<Expr> {
    let entry = span.get("stiffness")?;
    let multiple = entry.value().filter(|multiple| multiple.value() != 1.0)?;
    Some(entry.in_names(Dim::NONE).unwrap_or(multiple))
}
