//! The key as a workbook, and the blank on which students give their answers.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, FormatAlign, Workbook, Worksheet, XlsxError};

use super::columns::{self, Column};
use super::table::{self, Table};
use super::{Record, Roster};
use crate::calc::unit;
use crate::course::Assignment;
use crate::input::{Fault, File, Outcome};
use crate::solution::{Answer, Value};
use crate::text::{Text, Voice, t};

/// A sheet has the words for each column, then the heading that `grade` reads, then the students.
const FIRST_ROW: u32 = 2;

pub(super) fn workbook(fill: impl FnOnce(&mut Workbook) -> Result<(), XlsxError>) -> Outcome<Vec<u8>> {
    let write = || {
        let mut workbook = Workbook::new();
        // A fixed date: the same group gives the same bytes.
        let made = ExcelDateTime::from_ymd(2000, 1, 1)?;
        workbook.set_properties(&DocProperties::new().set_creation_datetime(&made));
        fill(&mut workbook)?;
        workbook.save_to_buffer()
    };
    write().map_err(|error| Fault::error(t!("cannot-write", file = "XLSX", reason = error.to_string())))
}

fn write_headings(
    sheet: &mut Worksheet,
    own: &[String],
    columns: &[Column],
    voice: &Voice,
) -> Result<(), XlsxError> {
    let bold = Format::new().set_bold().set_text_wrap();
    let wrapped = Format::new().set_text_wrap().set_align(FormatAlign::Top);
    let who = [t!("key-student"), t!("key-cipher")]
        .map(|text| voice.plain(&text))
        .into_iter()
        .chain(own.iter().cloned());
    let answers = columns.iter().flat_map(|column| {
        column.cells().into_iter().map(move |item| {
            let item = item.map(|item| format!("[{}]", item + 1)).unwrap_or_default();
            let unit = Some(&column.sample.term.unit)
                .filter(|unit| **unit != unit::ONE)
                .map(|unit| format!(", {}", voice.plain(&Text::Unit(unit.clone()))));
            (
                voice.plain(&column.sample.label()),
                format!(
                    "{}.{}{item}{}",
                    column.problem + 1,
                    column.sample.term.name,
                    unit.unwrap_or_default()
                ),
            )
        })
    });
    for ((words, heading), column) in who.map(|heading| (String::new(), heading)).chain(answers).zip(0..) {
        sheet
            .write_string_with_format(0, column, words, &wrapped)?
            .write_string_with_format(1, column, heading, &bold)?;
        sheet.set_column_width(column, if column == 0 { 30 } else { 17 })?;
    }
    sheet.set_freeze_panes(FIRST_ROW, 2).map(drop)
}

/// Strings are written as strings, so a name that starts with `=` is never a formula.
fn write_student(sheet: &mut Worksheet, row: u32, record: &Record) -> Result<(), XlsxError> {
    sheet
        .write_string(row, 0, &record.student)?
        .write_string_with_format(row, 1, &record.cipher, &Format::new().set_num_format("@"))
        .map(drop)
}

fn write_answer(
    sheet: &mut Worksheet,
    row: u32,
    place: u16,
    answer: &Answer,
    number: Option<f64>,
) -> Result<(), XlsxError> {
    match (&answer.value, number) {
        (_, Some(number)) => sheet.write_number(row, place, number).map(drop),
        (Value::Flag(flag), _) => sheet.write_boolean(row, place, *flag).map(drop),
        (Value::Word(word), _) => sheet.write_string(row, place, word).map(drop),
        _ => Ok(()),
    }
}

fn write_problem(
    sheet: &mut Worksheet,
    records: &[Record],
    problem: usize,
    voice: &Voice,
) -> Result<(), XlsxError> {
    let columns = columns::all(records, problem);
    write_headings(sheet, &[], &columns, voice)?;
    let cells: Vec<_> = columns
        .iter()
        .flat_map(|column| column.cells().into_iter().map(move |item| (column, item)))
        .collect();
    for (record, row) in records.iter().zip(FIRST_ROW..) {
        write_student(sheet, row, record)?;
        for ((column, item), place) in cells.iter().zip(2..) {
            let Some(answer) = column.of(record) else { continue };
            let number = answer.numbers().get(item.unwrap_or(0)).filter(|number| number.is_finite());
            write_answer(
                sheet,
                row,
                place,
                answer,
                number.map(|number| number / column.sample.term.unit.factor()),
            )?;
        }
    }
    Ok(())
}

pub fn key(records: &[Record], note: Option<&Text>, voice: &Voice) -> Outcome<Vec<u8>> {
    workbook(|workbook| {
        for (problem, sample) in records.iter().take(1).flat_map(|record| &record.problems).enumerate() {
            let sheet = workbook.add_worksheet().set_name(format!("{} {}", problem + 1, sample.kind))?;
            write_problem(sheet, records, problem, voice)?;
        }
        if let Some(note) = note {
            let sheet =
                workbook.add_worksheet().set_name(voice.plain(&t!("key-caution")).trim_end_matches(':'))?;
            sheet.set_column_width(0, 100)?;
            sheet.write_string_with_format(0, 0, voice.plain(note), &Format::new().set_text_wrap())?;
        }
        Ok(())
    })
}

/// The blank repeats the data that the roster gave.
pub fn blank(records: &[Record], roster: &Roster, voice: &Voice) -> Outcome<Vec<u8>> {
    let problems = records.first().map_or(0, |record| record.problems.len());
    let columns: Vec<_> = (0..problems).flat_map(|problem| columns::chief(records, problem)).collect();
    let names = roster.given_columns();
    workbook(|workbook| {
        let sheet = workbook.add_worksheet();
        write_headings(sheet, &names, &columns, voice)?;
        // In a cell of text, 12.5 never turns into a date, nor -3 кН into a formula.
        let count: usize = columns.iter().map(|column| column.cells().len()).sum();
        for place in (2..).skip(names.len()).take(count) {
            sheet.set_column_format(place, &Format::new().set_num_format("@"))?;
        }
        for (record, row) in records.iter().zip(FIRST_ROW..) {
            write_student(sheet, row, record)?;
            for (name, place) in names.iter().zip(2..) {
                if let Some((_, value)) = roster.students[record.place].given().find(|(own, _)| own == name) {
                    sheet.write_string(row, place, value)?;
                }
            }
        }
        Ok(())
    })
}

/// Whether the file is anything but a blank that nobody has touched. One that a spreadsheet has saved may
/// have anything in it, such as a comment or a corrected name.
pub fn is_filled_in(file: &File, assignment: &Assignment) -> bool {
    let sheets = match Table::read(file) {
        Ok(Table::Workbook(sheets)) if table::is_own_workbook(&file.bytes) => sheets,
        _ => return true,
    };
    let [sheet] = &sheets[..] else { return true };
    let Some(headings) = sheet.rows.iter().find(|row| row.number == FIRST_ROW as usize) else { return true };
    let names = assignment.given_names();
    let is_filled_by_us = |place: usize| place < 2 || names.iter().any(|name| name == headings.text(place));
    let mut rows = sheet.rows.iter().filter(|row| row.number > headings.number);
    rows.any(|row| row.typed().any(|(place, _)| !is_filled_by_us(place)))
}
