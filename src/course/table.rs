//! A course's table of variants.

use std::collections::BTreeMap;

use super::cipher::Picks;
use super::row_key::RowKey;
use crate::calc::Dim;
use crate::input::{Entry, Field, Node, Shape, field, quantity};
use crate::text::t;
use crate::typeset::WORDING;

pub static TABLE: &[Field] = &[
    field("name", WORDING).needed(),
    field("columns", Shape::Names).needed(),
    field("rows", Shape::Names).needed(),
];
static COLUMN: &[Field] = &[
    field("by", Shape::Line(60)).needed(),
    field("unit", Shape::Line(60)),
    field("label", WORDING),
    field("spread", quantity(Dim::NONE).positive()),
    field("step", quantity(Dim::NONE).positive()),
];

pub struct Table {
    pub name: Node,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// The place in `rows` of the row that each key selects.
    pub places: BTreeMap<RowKey, usize>,
}

pub struct Row {
    /// As it was typed.
    pub name: String,
    pub keys: Vec<RowKey>,
    pub cells: Vec<Node>,
}

pub struct Column {
    pub name: String,
    /// Which of the cipher's picks selects its row.
    pub pick: usize,
    /// With a unit, a column that no `$name` takes is a `given` name.
    pub unit: Option<String>,
    /// Its heading in a printed table, if the name is no symbol.
    pub label: Option<Node>,
    pub spread: Option<Spread>,
}

/// How far a task's `seed` may move a cell's value, and in what steps; both are in the column's unit.
#[derive(Clone, Copy)]
pub struct Spread {
    pub reach: f64,
    pub step: f64,
}

impl Table {
    pub fn read(entry: &Entry, picks: &Picks) -> Option<Table> {
        let map = entry.map(TABLE)?;
        let columns = map.get("columns")?.names();
        let columns = columns.iter().map(|column| Column::read(column, picks)).collect::<Option<Vec<_>>>()?;
        let entries = map.get("rows")?.names();
        let rows: Vec<_> = entries.iter().map(|row| Row::read(row, columns.len())).collect();
        let name = map.get("name")?.node().clone();
        let rows: Vec<_> = rows.into_iter().collect::<Option<_>>()?;
        let mut places = BTreeMap::new();
        for (place, row) in rows.iter().enumerate() {
            for key in &row.keys {
                let first = *places.entry(key.clone()).or_insert(place);
                entries[place].demand(first == place, || {
                    t!("course-row-twice", key = key.to_string(), row = &rows[first].name)
                });
            }
        }
        Some(Table { name, columns, rows, places })
    }

    pub fn place_of(&self, key: &RowKey) -> Option<usize> {
        key.readings().iter().find_map(|reading| self.places.get(reading).copied())
    }

    pub fn is_read_by(&self, pick: usize) -> bool {
        self.columns.iter().any(|column| column.pick == pick)
    }
}

impl Row {
    fn read(entry: &Entry, columns: usize) -> Option<Row> {
        let cells = entry.each(|cell| cell.text().map(|_| cell.node().clone()))?;
        let keys = RowKey::listed(entry.field());
        entry.demand(keys.is_some(), || t!("course-row-name"));
        entry.demand(cells.len() == columns, || t!("course-row", count = columns)).then_some(())?;
        Some(Row { name: entry.field().to_owned(), keys: keys?, cells })
    }
}

impl Column {
    fn read(entry: &Entry, picks: &Picks) -> Option<Column> {
        let map = entry.map(COLUMN)?;
        let unit = map.read("unit", |unit| unit.unit().and_then(|_| unit.text()));
        let spread = map.value("spread").and_then(|reach| {
            Some(Spread { reach: reach.value(), step: map.require("step")?.value()?.value() })
        });
        Some(Column {
            name: entry.field().to_owned(),
            pick: map.read("by", |by| picks.find(&by))?,
            unit,
            label: map.get("label").map(|label| label.node().clone()),
            spread,
        })
    }
}
