//! The cells of a CSV or spreadsheet file, however it was saved. Memory follows the filled cells.

mod cell;
mod excel;
mod ods;
mod package;
mod separated;
mod xls_records;

pub use cell::{Cell, Kind, Merged};
pub use excel::is_own_workbook;
pub use separated::Separated;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::input::{File, Outcome, decode, limit};
use crate::text::{Text, t};
use package::Package;

/// Cells further to the right are left out.
const MOST_COLUMNS: usize = 5_000;
const MOST_CELLS: usize = 2_000_000;
const MOST_TEXT_BYTES: usize = 64 << 20;
/// Titles and captions that may stand beside the students' rows.
const SPARE_ROWS: usize = 1_000;

pub enum Table {
    Workbook(Vec<Sheet>),
    /// The text as each likely separator splits it.
    Text(Vec<Separated>),
}

#[derive(Default)]
pub struct Sheet {
    /// A CSV has none.
    pub name: Option<String>,
    pub is_hidden: bool,
    /// Those that have something in them, in order.
    pub rows: Vec<Row>,
}

#[derive(Default)]
pub struct Row {
    /// As a spreadsheet numbers it, from 1.
    pub number: usize,
    pub is_hidden: bool,
    /// Those that are not empty, by their column from 0.
    pub cells: BTreeMap<usize, Cell>,
}

/// A block of merged cells; rows and columns count from 0.
struct Block {
    rows: RangeInclusive<usize>,
    columns: RangeInclusive<usize>,
}

/// Why a file cannot be read.
type Reading<T> = Result<T, Text>;

fn damaged<E>(_: E) -> Text {
    t!("table-unreadable")
}

impl Table {
    pub fn read(file: &File) -> Outcome<Table> {
        Table::of(file.within(limit::TABLE_BYTES)?).map_err(|reason| file.place().error(reason))
    }

    fn of(bytes: &[u8]) -> Reading<Table> {
        let mut builder = Builder::default();
        if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            excel::read_xls(bytes, &mut builder)?;
        } else if bytes.starts_with(b"PK\x03\x04") {
            match Package::open(bytes)? {
                package if package.has("content.xml") => ods::read(package, &mut builder)?,
                package if package.has("xl/workbook.bin") => excel::read_xlsb(bytes, &mut builder)?,
                package => excel::read_xlsx(bytes, package, &mut builder)?,
            }
        } else {
            return separated::read(&decode(bytes)?).map(Table::Text);
        }
        Ok(Table::Workbook(builder.sheets))
    }
}

impl Row {
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(&column).map_or("", |cell| &cell.text)
    }

    /// The cells that somebody typed, without the copies that merging makes of them.
    pub fn typed(&self) -> impl Iterator<Item = (usize, &Cell)> {
        self.cells.iter().map(|(column, cell)| (*column, cell)).filter(|(_, cell)| cell.merged == Merged::No)
    }
}

/// Gathers a file's cells sheet by sheet, and stops at the limits.
#[derive(Default)]
struct Builder {
    sheets: Vec<Sheet>,
    /// Of the sheet that is being read, by their place from 0.
    rows: BTreeMap<usize, Row>,
    cells: usize,
    text_bytes: usize,
}

impl Builder {
    fn put(&mut self, row: usize, column: usize, cell: Cell) -> Reading<()> {
        if cell.text.is_empty() || column >= MOST_COLUMNS {
            return Ok(());
        }
        self.cells += 1;
        self.text_bytes += cell.text.len();
        let number = row.saturating_add(1);
        self.rows.entry(row).or_insert_with(|| Row { number, ..Row::default() }).cells.insert(column, cell);
        if self.rows.len() > limit::ROSTER_ROWS + SPARE_ROWS {
            return Err(t!("too-many-rows", limit = limit::ROSTER_ROWS));
        }
        if self.cells > MOST_CELLS || self.text_bytes > MOST_TEXT_BYTES {
            return Err(t!("table-too-large", limit = MOST_CELLS));
        }
        Ok(())
    }

    fn hide(&mut self, row: usize) {
        self.rows.entry(row).and_modify(|row| row.is_hidden = true);
    }

    /// Gives the block's value to each of its cells, in the rows that have anything else.
    fn merge(&mut self, block: &Block) -> Reading<()> {
        let (top, left) = (*block.rows.start(), *block.columns.start());
        let first = self.rows.get(&top).and_then(|row| row.cells.get(&left)).cloned();
        let Some(first) = first.filter(|_| !block.rows.is_empty()) else { return Ok(()) };
        let rows: Vec<_> = self.rows.range(block.rows.clone()).map(|(place, _)| *place).collect();
        for row in rows {
            for column in block.columns.clone().take_while(|column| *column < MOST_COLUMNS) {
                let merged = if column > left { Merged::Across } else { Merged::Down };
                if (row, column) != (top, left) {
                    self.put(row, column, Cell { merged, ..first.clone() })?;
                }
            }
        }
        Ok(())
    }

    fn take_rows(&mut self) -> Vec<Row> {
        std::mem::take(&mut self.rows).into_values().collect()
    }

    fn end_sheet(&mut self, name: &str, is_hidden: bool) {
        let rows = self.take_rows();
        self.sheets.push(Sheet { name: Some(name.to_owned()), is_hidden, rows });
    }
}
