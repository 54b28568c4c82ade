//! CSV, with any usual separator.

use super::{Builder, Cell, Kind, Reading, Sheet};
use crate::text::t;

/// A text as one separator splits it.
pub struct Separated {
    pub separator: char,
    pub sheet: Sheet,
    /// The first line with a quote that is never closed, and so swallows the lines below it.
    pub open_quote: Option<usize>,
}

/// The comma comes last: it is also found inside names, headings and numbers.
const SEPARATORS: [u8; 4] = *b";\t|,";

pub(super) fn read(text: &str) -> Reading<Vec<Separated>> {
    // Some systems export a web page under the name of a workbook.
    if text.trim_start().starts_with('<') && text.contains("</") {
        return Err(t!("table-is-markup"));
    }
    let likely =
        SEPARATORS.into_iter().filter(|separator| *separator == b';' || text.as_bytes().contains(separator));
    likely.map(|separator| split(text, separator)).collect()
}

fn split(text: &str, separator: u8) -> Reading<Separated> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let separator = char::from(separator);
    let mut builder = Builder::default();
    let mut open_quote = None;
    let mut record = csv::StringRecord::new();
    while reader.read_record(&mut record).map_err(super::damaged)? {
        let Some(start) = record.position() else { continue };
        let raw = text.get(start.byte() as usize..reader.position().byte() as usize).unwrap_or_default();
        // The reader gives the place where it began to look, before any empty lines.
        let line = start.line() as usize + raw.bytes().take_while(|letter| *letter == b'\n').count();
        for (column, field) in record.iter().enumerate() {
            let has_lines = field.contains('\n');
            if has_lines && !raw.contains(&format!("\"{}\"", field.replace('"', "\"\""))) {
                open_quote.get_or_insert(line);
            }
            // A quote after a space is not read as a quote.
            let bare =
                field.strip_prefix(" \"").and_then(|rest| rest.trim_end().strip_suffix('"')).unwrap_or(field);
            let has_rows = has_lines && field.contains(separator);
            builder.put(
                line - 1,
                column,
                if has_rows { Cell::new(bare, Kind::Lines) } else { Cell::exported(bare) },
            )?;
        }
    }
    Ok(Separated { separator, sheet: Sheet { rows: builder.take_rows(), ..Sheet::default() }, open_quote })
}
