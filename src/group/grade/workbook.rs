//! The marks as a spreadsheet.

use indexmap::IndexMap;
use rust_xlsxwriter::{Color, Format, FormatAlign, Worksheet, XlsxError};

use super::{Check, Mark};
use crate::group::spreadsheet::workbook;
use crate::input::Outcome;
use crate::text::{Text, Voice, t};

const WRONG: Color = Color::RGB(0xff_c7_ce);
const MISSING: Color = Color::RGB(0xff_eb_9c);
/// The student, the cipher, and the three columns of the score.
const FIRST_ANSWER: u16 = 5;
const FIRST_ROW: u32 = 2;

/// Where an answer stands.
struct Column<'a> {
    place: u16,
    label: &'a Text,
    /// An answer that somebody has wrong is followed by a column of remarks.
    has_remarks: bool,
}

/// A row for each student: the score, then each answer as it was typed. A wrong one is red, and has the
/// right value and the likely slip beside it; a missing one is yellow.
pub fn marks_workbook(marks: &[Mark], voice: &Voice) -> Outcome<Vec<u8>> {
    let columns = columns(marks);
    workbook(|workbook| {
        let sheet = workbook.add_worksheet().set_name(voice.plain(&t!("marks-sheet")))?;
        write_headings(sheet, &columns, voice)?;
        for (mark, row) in marks.iter().zip(FIRST_ROW..) {
            write_score(sheet, row, mark)?;
            for check in &mark.checks {
                write_check(sheet, row, columns[check.name.as_str()].place, check, voice)?;
            }
        }
        Ok(())
    })
}

fn columns(marks: &[Mark]) -> IndexMap<&str, Column<'_>> {
    let mut columns: IndexMap<&str, Column> = IndexMap::new();
    for mark in marks {
        // An answer that earlier students lack goes after the one that it follows for this student.
        let mut next = 0;
        for check in &mark.checks {
            let index = columns.get_index_of(check.name.as_str()).unwrap_or_else(|| {
                columns.shift_insert(
                    next,
                    &check.name,
                    Column { place: 0, label: &check.label, has_remarks: false },
                );
                next
            });
            columns[index].has_remarks |= !check.is_right && !check.typed.is_empty();
            next = index + 1;
        }
    }
    let mut place = FIRST_ANSWER;
    for column in columns.values_mut() {
        column.place = place;
        place = place.saturating_add(if column.has_remarks { 2 } else { 1 });
    }
    columns
}

fn write_headings(
    sheet: &mut Worksheet,
    columns: &IndexMap<&str, Column>,
    voice: &Voice,
) -> Result<(), XlsxError> {
    let bold = Format::new().set_bold().set_text_wrap();
    let wrapped = Format::new().set_text_wrap().set_align(FormatAlign::Top);
    let own = [t!("key-student"), t!("key-cipher"), t!("marks-right"), t!("marks-asked"), "%".into()];
    sheet.write_row_with_format(1, 0, own.map(|text| voice.plain(&text)), &bold)?.set_column_width(0, 30)?;
    for (name, Column { place, label, has_remarks }) in columns {
        sheet.write_string_with_format(0, *place, voice.plain(label), &wrapped)?;
        sheet.write_string_with_format(1, *place, *name, &bold)?.set_column_width(*place, 17)?;
        if *has_remarks {
            sheet.write_string_with_format(1, place + 1, voice.plain(&t!("marks-remark")), &bold)?;
            sheet.set_column_width(place + 1, 34)?;
        }
    }
    sheet.set_freeze_panes(FIRST_ROW, FIRST_ANSWER).map(drop)
}

fn write_score(sheet: &mut Worksheet, row: u32, mark: &Mark) -> Result<(), XlsxError> {
    let (right, asked) = mark.score();
    sheet.write_string(row, 0, &mark.student)?.write_string(row, 1, &mark.cipher)?;
    sheet.write_row(row, 2, [right as f64, asked as f64])?;
    if asked > 0 {
        sheet.write_number_with_format(
            row,
            4,
            right as f64 / asked as f64,
            &Format::new().set_num_format("0%"),
        )?;
    }
    Ok(())
}

fn write_check(
    sheet: &mut Worksheet,
    row: u32,
    place: u16,
    check: &Check,
    voice: &Voice,
) -> Result<(), XlsxError> {
    const MOST_LETTERS: usize = 1_000;
    let typed: String = check.typed.chars().take(MOST_LETTERS).collect();
    if check.is_right {
        sheet.write_string(row, place, typed)?;
    } else if typed.is_empty() {
        sheet.write_blank(row, place, &Format::new().set_background_color(MISSING))?;
    } else {
        let remark = Text::clauses(
            [t!("marks-expected", expected = check.expected.clone())].into_iter().chain(check.slip.clone()),
        );
        sheet.write_string_with_format(row, place, typed, &Format::new().set_background_color(WRONG))?;
        sheet.write_string_with_format(
            row,
            place + 1,
            voice.plain(&remark),
            &Format::new().set_text_wrap(),
        )?;
    }
    Ok(())
}
