//! Forces, couples and spread loads as items of a list.

use crate::bending::{Loads, Spread};
use crate::calc::{Dim, Expr};
use crate::input::{Field, Map, Scope, Shape, field, quantity};
use crate::statics::{AT, Cursor, POSITION, Placed, Stations};
use crate::text::t;

pub static FORCE: &[Field] =
    &[field("force", quantity(Dim::FORCE).may_be_sought()).needed().labelled("beam-force"), AT];
pub static MOMENT: &[Field] = &[field("moment", quantity(Dim::MOMENT).may_be_sought()).needed(), AT];
pub static LOAD: &[Field] = &[
    field("load", Shape::List(&quantity(Dim::LINE_LOAD).may_be_sought())).needed(),
    field("from", POSITION).rare().labelled("beam-load-from"),
    field("to", POSITION).rare().labelled("beam-load-to"),
];

pub enum Load {
    Force(Expr),
    Couple(Expr),
    Spread { ends: [Expr; 2], from: Option<f64>, to: Option<f64>, next_span: usize },
}

impl Load {
    /// An item of the table `force`, `moment` or `load`.
    pub fn read(table: &str, map: &Map, cursor: &mut Cursor) -> Option<Load> {
        match table {
            "force" => map.value("force").map(Load::Force),
            "moment" => map.value("moment").map(Load::Couple),
            _ => {
                let from = map.read("from", |entry| cursor.mark(&entry));
                let to = map.read("to", |entry| cursor.mark(&entry));
                Some(Load::Spread { ends: map.get("load")?.end_values()?, from, to, next_span: cursor.spans })
            }
        }
    }

    /// The loads at their stations. A spread load of no length is reported.
    /// `span_of` has the span that each portion lies in.
    pub fn placed(scope: &Scope, items: Vec<Placed<&Load>>, stations: &Stations, span_of: &[usize]) -> Loads {
        let mut loads = Loads::default();
        for Placed { station, place, item } in items {
            match item {
                Load::Force(force) => loads.forces.push((station, force.clone())),
                Load::Couple(couple) => loads.couples.push((station, couple.clone())),
                Load::Spread { ends, from, to, next_span } => {
                    // With no `to`, a load ends with the next span; or, if it has a `from`, with the beam.
                    let usual_end = match from {
                        Some(_) => stations.portions(),
                        None => span_of.partition_point(|span| span <= next_span),
                    };
                    let from = from.map_or(station, |x| stations.nearest(x));
                    let to = to.map_or(usual_end, |x| stations.nearest(x));
                    if from < to {
                        loads.spreads.push(Spread { from, to, ends: ends.clone(), place });
                    } else {
                        scope.report(place.error(t!("beam-load-range")));
                    }
                }
            }
        }
        loads
    }
}
