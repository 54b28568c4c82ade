//! A table's cells as Typst code.

use super::source::{array, content};
use crate::drawing::ems;
use crate::text::Run;

/// A longer table is set in parts.
const PAGE_ROWS: usize = 22;

type Row = Vec<Vec<Run>>;

/// The header and the rows, as two arguments.
pub fn code(header: &Row, rows: &[Row]) -> String {
    let row = |cells: &Row| array(cells.iter().map(|cell| content(cell)));
    format!("{}, {}", row(header), array(rows.iter().map(|cells| format!("\n  {}", row(cells)))))
}

/// Parts of about one length. It is even, to keep a row of indices with its row of values.
pub fn parts(rows: &[Row]) -> impl Iterator<Item = &[Row]> {
    let count = rows.len().div_ceil(PAGE_ROWS).max(1);
    rows.chunks(rows.len().div_ceil(count).next_multiple_of(2).max(2))
}

/// The width of each column's longest line, so that Typst need not measure every cell; `none` if a row has
/// several lines.
pub fn widths(header: &Row, rows: &[Row]) -> String {
    if rows.iter().flatten().flatten().any(|run| run.text.contains('\n')) {
        return "none".into();
    }
    let width = |(column, heading): (usize, &Vec<Run>)| {
        let cells = rows.iter().filter_map(|row| row.get(column)).map(|cell| ems(cell));
        format!("{:.2}em", cells.fold(longest_line(heading), f64::max))
    };
    array(header.iter().enumerate().map(width))
}

fn longest_line(runs: &[Run]) -> f64 {
    let mut longest = 0.0_f64;
    let mut line = 0.0;
    for run in runs {
        for (place, text) in run.text.split('\n').enumerate() {
            line = ems(&[Run { text: text.into(), ..run.clone() }]) + if place > 0 { 0.0 } else { line };
            longest = longest.max(line);
        }
    }
    longest
}
