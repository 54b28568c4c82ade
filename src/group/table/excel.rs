//! Excel's three formats. calamine gives the values; what it does not tell is read beside it.

use std::io::Cursor;

use calamine::{Data, Dimensions, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsb, Xlsx};

use super::package::{Package, attribute};
use super::xls_records::Records;
use super::{Block, Builder, Cell, Kind, MOST_CELLS, Reading, damaged};
use crate::text::t;

fn cell(data: &Data, format: &str) -> Cell {
    match data {
        Data::Float(number) => Cell::number(*number, format),
        Data::Int(number) => Cell::number(*number as f64, format),
        Data::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            Cell::new(&format!("{day:02}.{month:02}.{year}"), Kind::Date)
        }
        Data::DateTimeIso(text) | Data::DurationIso(text) => Cell::new(text, Kind::Date),
        other => Cell::plain(&other.to_string()),
    }
}

/// The name of each sheet that has cells, its place among all, and whether it is hidden.
fn worksheets<'a>(book: &impl Reader<Cursor<&'a [u8]>>) -> Vec<(String, usize, bool)> {
    let sheets =
        book.sheets_metadata().iter().enumerate().filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet);
    sheets.map(|(place, sheet)| (sheet.name.clone(), place, sheet.visible != SheetVisible::Visible)).collect()
}

fn merge(builder: &mut Builder, blocks: &[Dimensions]) -> Reading<()> {
    blocks.iter().try_for_each(|Dimensions { start, end }| {
        builder.merge(&Block {
            rows: start.0 as usize..=end.0 as usize,
            columns: start.1 as usize..=end.1 as usize,
        })
    })
}

pub(super) fn read_xlsx(bytes: &[u8], mut package: Package, builder: &mut Builder) -> Reading<()> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    for (name, _, is_hidden) in worksheets(&book) {
        let mut cells = book.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some((found, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
            let value =
                cell(&found.get_value().clone().into(), format.map_or("", |format| &format.format_code));
            let (row, column) = found.get_position();
            builder.put(row as usize, column as usize, value)?;
        }
        drop(cells);
        merge(builder, &book.merge_cells_by_sheet_name(&name).map_err(damaged)?)?;
        hidden_rows(&mut package, &name)?.into_iter().for_each(|row| builder.hide(row));
        builder.end_sheet(&name, is_hidden);
    }
    Ok(())
}

fn hidden_rows(package: &mut Package, sheet: &str) -> Reading<Vec<usize>> {
    let link = package.elements("xl/workbook.xml", "sheet", |element| {
        attribute(element, "id").filter(|_| attribute(element, "name").as_deref() == Some(sheet))
    })?;
    let target = package.elements("xl/_rels/workbook.xml.rels", "Relationship", |element| {
        attribute(element, "Target").filter(|_| attribute(element, "Id").as_ref() == link.first())
    })?;
    let Some(target) = target.first() else { return Ok(Vec::new()) };
    let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned);
    let mut number = 0_usize;
    package.elements(&path, "row", |element| {
        number = attribute(element, "r").and_then(|own| own.parse().ok()).unwrap_or(number.saturating_add(1));
        number
            .checked_sub(1)
            .filter(|_| matches!(attribute(element, "hidden").as_deref(), Some("1" | "true")))
    })
}

pub(super) fn read_xlsb(bytes: &[u8], builder: &mut Builder) -> Reading<()> {
    let mut book = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    for (name, _, is_hidden) in worksheets(&book) {
        let mut cells = book.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some(found) = cells.next_cell().map_err(damaged)? {
            let (row, column) = found.get_position();
            builder.put(row as usize, column as usize, cell(&found.get_value().clone().into(), ""))?;
        }
        drop(cells);
        merge(builder, &book.merge_cells_by_sheet_name(&name).map_err(damaged)?)?;
        builder.end_sheet(&name, is_hidden);
    }
    Ok(())
}

/// calamine makes a grid of each sheet of this format, so a cell far from the rest has to be refused.
pub(super) fn read_xls(bytes: &[u8], builder: &mut Builder) -> Reading<()> {
    let mut options = XlsOptions::default();
    options.max_cells = MOST_CELLS;
    let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => t!("table-far-cell"),
        other => damaged(other),
    })?;
    let records = Records::read(bytes).unwrap_or_default();
    for (name, place, is_hidden) in worksheets(&book) {
        let grid = book.worksheet_range(&name).map_err(damaged)?;
        let (top, left) = grid.start().unwrap_or_default();
        let looks = records.sheet(place);
        for (row, column, data) in grid.used_cells() {
            let (row, column) = (row + top as usize, column + left as usize);
            builder.put(row, column, cell(data, looks.formats.get(&(row, column)).unwrap_or(&"")))?;
        }
        merge(builder, &book.merge_cells_by_sheet_name(&name).map_err(damaged)?)?;
        looks.hidden_rows.iter().for_each(|row| builder.hide(*row));
        builder.end_sheet(&name, is_hidden);
    }
    Ok(())
}

/// Whether this is a workbook as epure wrote it: it has no author, and has not been saved since.
pub fn is_own_workbook(bytes: &[u8]) -> bool {
    let properties = Package::open(bytes)
        .ok()
        .and_then(|_| Xlsx::new(Cursor::new(bytes)).ok()?.workbook_properties().ok());
    properties.is_some_and(|own| {
        own.created.is_some() && own.created == own.modified && own.creator.unwrap_or_default().is_empty()
    })
}
