//! What calamine does not tell of an .xls file: its hidden rows, and its numbers' formats.

use std::collections::HashMap;
use std::io::{Cursor, Read};

// Kinds of record, from the specification [MS-XLS].
const FORMULA: usize = 0x06;
const END: usize = 0x0a;
const SHEET: usize = 0x85;
const SHORT_NUMBERS: usize = 0xbd;
const STYLE: usize = 0xe0;
const NUMBER: usize = 0x203;
const ROW: usize = 0x208;
const SHORT_NUMBER: usize = 0x27e;
const FORMAT: usize = 0x41e;
const IS_HIDDEN: usize = 0x20;

#[derive(Default)]
pub struct Records {
    stream: Vec<u8>,
    /// Where each sheet starts in the stream.
    sheets: Vec<usize>,
    /// The number of each style's format.
    styles: Vec<usize>,
    formats: HashMap<usize, String>,
}

#[derive(Default)]
pub struct Looks<'a> {
    pub hidden_rows: Vec<usize>,
    /// By row and column.
    pub formats: HashMap<(usize, usize), &'a str>,
}

/// The two bytes at this place as a number; 0 past the end.
fn word(bytes: &[u8], at: usize) -> usize {
    bytes.get(at..at + 2).map_or(0, |pair| u16::from_le_bytes([pair[0], pair[1]]).into())
}

/// The kind and the body of each record, up to the end of their part.
fn records(mut rest: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    let next = move || {
        let kind = word(rest, 0);
        let (body, after) = rest.get(4..)?.split_at_checked(word(rest, 2))?;
        rest = after;
        Some((kind, body))
    };
    std::iter::from_fn(next).take_while(|(kind, _)| *kind != END)
}

impl Records {
    pub fn read(bytes: &[u8]) -> Option<Records> {
        let mut stream = Vec::new();
        let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
        file.open_stream("Workbook").ok()?.take(bytes.len() as u64).read_to_end(&mut stream).ok()?;
        let mut found = Records {
            formats: HashMap::from([(9, "0%".into()), (10, "0.00%".into())]),
            ..Records::default()
        };
        for (kind, body) in records(&stream) {
            match kind {
                SHEET => found.sheets.push(word(body, 0) | word(body, 2) << 16),
                STYLE => found.styles.push(word(body, 2)),
                FORMAT => {
                    // Only a format's Latin signs matter, and those are the same in one byte and in two.
                    let letters =
                        body.iter().skip(5).filter(|byte| **byte != 0).map(|byte| char::from(*byte));
                    found.formats.insert(word(body, 0), letters.collect());
                }
                _ => {}
            }
        }
        Some(Records { stream, ..found })
    }

    pub fn sheet(&self, place: usize) -> Looks<'_> {
        let mut looks = Looks::default();
        let part = self.sheets.get(place).and_then(|start| self.stream.get(*start..));
        for (kind, body) in records(part.unwrap_or_default()) {
            let count = match kind {
                NUMBER | SHORT_NUMBER | FORMULA => 1,
                SHORT_NUMBERS => body.len().saturating_sub(6) / 6,
                _ => 0,
            };
            for index in 0..count {
                let format =
                    self.styles.get(word(body, 4 + 6 * index)).and_then(|number| self.formats.get(number));
                looks
                    .formats
                    .extend(format.map(|format| ((word(body, 0), word(body, 2) + index), format.as_str())));
            }
            if kind == ROW && word(body, 12) & IS_HIDDEN != 0 {
                looks.hidden_rows.push(word(body, 0));
            }
        }
        looks
    }
}
