//! The cells of a CSV or spreadsheet file, however it was saved.

use std::io::Cursor;

use calamine::{Data, Reader};

use crate::input::{File, Outcome, decode, limit};
use crate::text::t;

pub struct Row {
    /// As a spreadsheet numbers it, from 1.
    pub number: usize,
    pub cells: Vec<Cell>,
}

#[derive(Default)]
pub struct Cell {
    pub text: String,
    /// A number with a fraction: a spreadsheet has dropped any zeros at its end.
    pub is_fraction: bool,
}

const MOST_COLUMNS: usize = 1_000;
/// Titles and empty rows that may stand beside the students' rows.
const SPARE_ROWS: usize = 100;

/// The rows that are not empty, for each way to read the file: a sheet, or a separator.
pub fn readings(table: &File) -> Outcome<Vec<Vec<Row>>> {
    let bytes = table.within(limit::TABLE_BYTES)?;
    let file = table.place();
    let is_workbook = bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0");
    let readings = match is_workbook {
        true => sheets(bytes.to_vec()).ok_or_else(|| file.error(t!("table-unreadable")))?,
        false => separated(&decode(bytes).map_err(|reason| file.error(reason))?),
    };
    if readings.iter().any(|rows| rows.len() > limit::ROSTER_ROWS + SPARE_ROWS) {
        return Err(file.error(t!("too-many-rows", limit = limit::ROSTER_ROWS)));
    }
    Ok(readings)
}

fn tidy(text: &str) -> String {
    use unicode_normalization::UnicodeNormalization;
    text.split(|c: char| c.is_whitespace() || c.is_control())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
        .nfc()
        .collect()
}

fn kept(rows: impl Iterator<Item = Row>) -> Vec<Row> {
    rows.filter(|row| row.cells.iter().any(|cell| !cell.text.is_empty()))
        .take(limit::ROSTER_ROWS + SPARE_ROWS + 1)
        .collect()
}

fn separated(text: &str) -> Vec<Vec<Row>> {
    let read = |separator: u8| {
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(separator)
            .from_reader(text.as_bytes());
        kept(reader.records().map_while(Result::ok).map(|record| {
            // The reader gives the place where it began to look, before any empty lines.
            let (line, byte) =
                record.position().map_or((0, 0), |start| (start.line() as usize, start.byte() as usize));
            let skipped = text.bytes().skip(byte).take_while(|letter| *letter == b'\n').count();
            let cell = |typed: &str| {
                // A quote after a space is not read as a quote.
                let text = tidy(
                    typed
                        .strip_prefix(" \"")
                        .and_then(|rest| rest.trim_end().strip_suffix('"'))
                        .unwrap_or(typed),
                );
                let is_fraction = text
                    .split_once(',')
                    .is_some_and(|(whole, part)| format!("{whole}{part}").parse::<u64>().is_ok());
                Cell { text, is_fraction }
            };
            Row { number: line + skipped, cells: record.iter().take(MOST_COLUMNS).map(cell).collect() }
        }))
    };
    b";\t,|"
        .iter()
        .filter(|separator| **separator == b';' || text.as_bytes().contains(separator))
        .copied()
        .map(read)
        .collect()
}

fn cell(data: &Data) -> Cell {
    Cell {
        text: tidy(&data.to_string()),
        is_fraction: matches!(data, Data::Float(number) if number.fract() != 0.0),
    }
}

fn sheets(bytes: Vec<u8>) -> Option<Vec<Vec<Row>>> {
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).ok()?;
    let mut sheets = Vec::new();
    for name in workbook.sheet_names() {
        if let calamine::Sheets::Xlsx(workbook) = &mut workbook {
            sheets.extend(streamed(workbook, &name));
        } else if let Ok(range) = workbook.worksheet_range(&name) {
            let first = range.start().map_or(0, |(row, _)| row as usize) + 1;
            let rows = range.rows().zip(first..).map(|(row, number)| Row {
                number,
                cells: row.iter().take(MOST_COLUMNS).map(cell).collect(),
            });
            sheets.push(kept(rows));
        }
    }
    Some(sheets)
}

/// Cell by cell: one stray cell in the far corner must not make a grid of the whole sheet.
fn streamed(workbook: &mut calamine::Xlsx<Cursor<Vec<u8>>>, name: &str) -> Option<Vec<Row>> {
    let (mut cells, mut rows) = (workbook.worksheet_cells_reader(name).ok()?, Vec::<Row>::new());
    while let Some(found) = cells.next_cell().ok()?.filter(|_| rows.len() <= limit::ROSTER_ROWS + SPARE_ROWS)
    {
        let ((row, column), value) = (found.get_position(), cell(&found.get_value().clone().into()));
        let (number, column) = (row as usize + 1, column as usize);
        if value.text.is_empty() || column >= MOST_COLUMNS {
            continue;
        }
        if rows.last().is_none_or(|last| last.number != number) {
            rows.push(Row { number, cells: Vec::new() });
        }
        let cells = &mut rows.last_mut()?.cells;
        cells.resize_with(cells.len().max(column + 1), Cell::default);
        cells[column] = value;
    }
    Some(rows)
}
