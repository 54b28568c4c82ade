//! OpenDocument spreadsheets. calamine would make a grid of each sheet, and tells neither merged cells nor
//! hidden rows of this format.

use std::ops::Range;

use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

use super::package::{Package, attribute};
use super::{Block, Builder, Cell, Kind, MOST_COLUMNS, Reading};

struct Walk<'a> {
    builder: &'a mut Builder,
    /// The style that is being read, and those that hide a sheet.
    style: String,
    hiding_styles: Vec<String>,
    name: String,
    is_hidden: bool,
    blocks: Vec<Block>,
    row: OpenRow,
    cell: Option<OpenCell>,
    /// A comment's text is not the cell's.
    is_in_comment: bool,
}

#[derive(Default)]
struct OpenRow {
    place: usize,
    repeats: usize,
    is_hidden: bool,
    next_column: usize,
    cells: Vec<(Range<usize>, Cell)>,
}

struct OpenCell {
    repeats: usize,
    kind: Option<String>,
    value: Option<f64>,
    shown: String,
}

pub(super) fn read(mut package: Package, builder: &mut Builder) -> Reading<()> {
    let mut walk = Walk {
        builder,
        style: String::new(),
        hiding_styles: Vec::new(),
        name: String::new(),
        is_hidden: false,
        blocks: Vec::new(),
        row: OpenRow::default(),
        cell: None,
        is_in_comment: false,
    };
    package.walk("content.xml", |event| {
        match event {
            Event::Start(element) => walk.start(&element),
            Event::End(element) => walk.end(element.local_name().as_ref())?,
            Event::Text(text) => walk.show(&text),
            Event::GeneralRef(name) => match name.resolve_char_ref() {
                Ok(Some(letter)) => walk.show(&letter.to_string()),
                _ => walk.show(resolve_predefined_entity(&name).unwrap_or_default()),
            },
            _ => {}
        }
        Ok(())
    })
}

fn count(element: &BytesStart, name: &str) -> usize {
    attribute(element, name).and_then(|count| count.parse().ok()).unwrap_or(1).max(1)
}

impl Walk<'_> {
    fn start(&mut self, element: &BytesStart) {
        let own = |name| attribute(element, name).unwrap_or_default();
        match element.local_name().as_ref() {
            "style" => self.style = own("name"),
            "table-properties" if own("display") == "false" => self.hiding_styles.push(self.style.clone()),
            "table" => {
                self.name = own("name");
                self.is_hidden = self.hiding_styles.contains(&own("style-name"));
                self.row = OpenRow::default();
            }
            "table-row" => {
                self.row.repeats = count(element, "number-rows-repeated");
                self.row.is_hidden = matches!(own("visibility").as_str(), "collapse" | "filter");
            }
            "table-cell" | "covered-table-cell" => self.start_cell(element),
            "annotation" => self.is_in_comment = true,
            "p" | "s" | "tab" | "line-break" => self.show(" "),
            _ => {}
        }
    }

    fn start_cell(&mut self, element: &BytesStart) {
        let span = |first: usize, name| first..=first.saturating_add(count(element, name) - 1);
        let block = Block {
            rows: span(self.row.place, "number-rows-spanned"),
            columns: span(self.row.next_column, "number-columns-spanned"),
        };
        if block.rows.end() > block.rows.start() || block.columns.end() > block.columns.start() {
            self.blocks.push(block);
        }
        self.cell = Some(OpenCell {
            repeats: count(element, "number-columns-repeated"),
            kind: attribute(element, "value-type"),
            value: attribute(element, "value").and_then(|value| value.parse().ok()),
            shown: String::new(),
        });
    }

    fn show(&mut self, text: &str) {
        if let Some(cell) = self.cell.as_mut().filter(|_| !self.is_in_comment) {
            cell.shown += text;
        }
    }

    fn end(&mut self, name: &str) -> Reading<()> {
        match name {
            "annotation" => self.is_in_comment = false,
            "table-cell" | "covered-table-cell" => self.end_cell(),
            "table-row" => self.end_row()?,
            "table" => {
                std::mem::take(&mut self.blocks).iter().try_for_each(|block| self.builder.merge(block))?;
                self.builder.end_sheet(&self.name, self.is_hidden);
            }
            _ => {}
        }
        Ok(())
    }

    fn end_cell(&mut self) {
        let Some(open) = self.cell.take() else { return };
        let columns =
            self.row.next_column..self.row.next_column.saturating_add(open.repeats).min(MOST_COLUMNS);
        self.row.next_column = columns.end;
        let cell = open.closed();
        if !cell.text.is_empty() {
            self.row.cells.push((columns, cell));
        }
    }

    fn end_row(&mut self) -> Reading<()> {
        let row = std::mem::take(&mut self.row);
        self.row.place = row.place.saturating_add(row.repeats);
        for place in (row.place..self.row.place)
            .take_while(|_| row.cells.iter().any(|(columns, _)| !columns.is_empty()))
        {
            for (columns, cell) in &row.cells {
                columns.clone().try_for_each(|column| self.builder.put(place, column, cell.clone()))?;
            }
            if row.is_hidden {
                self.builder.hide(place);
            }
        }
        Ok(())
    }
}

impl OpenCell {
    fn closed(&self) -> Cell {
        match (self.kind.as_deref(), self.value) {
            (Some("date" | "time"), _) => Cell::new(&self.shown, Kind::Date),
            (Some("percentage"), Some(value)) => Cell::number(value, "0%"),
            (Some("float" | "currency"), Some(value)) => Cell::number(value, &self.format()),
            _ => Cell::plain(&self.shown),
        }
    }

    /// The format that the shown text betrays, if it has zeros that a plain number would not.
    fn format(&self) -> String {
        let shown = self.shown.trim().replace(',', ".");
        let has_zeros = shown.starts_with('0') || (shown.contains('.') && shown.ends_with('0'));
        if has_zeros { shown.replace(|c: char| c.is_ascii_digit(), "0") } else { String::new() }
    }
}
