//! Reading one row of a list.

use super::header::{Column, Header};
use super::remarks::Remark;
use super::role::Role;
use crate::course::Assignment;
use crate::group::table::{Cell, Kind, Merged, Row};
use crate::input::spelling::quoted;
use crate::text::{Text, t};

/// What a row says of its student.
#[derive(Default)]
pub struct Line {
    pub name: String,
    pub cipher: Option<String>,
    pub title: Vec<(String, String)>,
    pub given: Vec<(String, String)>,
    /// Why the row cannot be used.
    pub error: Option<Text>,
    pub warnings: Vec<Text>,
    /// Each with the text that it is about, if that is not the student's name.
    pub remarks: Vec<(Remark, Option<String>)>,
}

pub struct LineReader<'a> {
    pub assignment: &'a Assignment,
    pub header: &'a Header,
    /// With commas between cells, a decimal comma makes two cells of one.
    pub splits_at_commas: bool,
}

impl LineReader<'_> {
    pub fn read(&self, row: &Row) -> Line {
        let mut line = Line::default();
        self.read_name(row, &mut line);
        for (place, column) in self
            .header
            .columns
            .iter()
            .filter(|(_, column)| !matches!(column.role, Role::Other | Role::Number | Role::Spare))
        {
            match row.cells.get(place) {
                Some(cell) => self.read_cell(column, cell, &mut line),
                None => self.read_blank(column, &mut line),
            }
        }
        let is_outside =
            |place: &usize| self.header.reach.contains(place) && !self.header.columns.contains_key(place);
        for (place, cell) in row.typed().filter(|(place, _)| is_outside(place)) {
            let is_last = self.header.columns.keys().all(|own| *own < place);
            if self.splits_at_commas && is_last && cell.text.starts_with(|c: char| c.is_ascii_digit()) {
                line.error = Some(t!("roster-extra-cell", cell = quoted(&cell.text)));
            } else if is_last || !cell.is_number() || self.header.columns.keys().any(|own| *own < place) {
                line.remarks.push((Remark::Note, Some(cell.text.clone())));
            }
        }
        line
    }

    fn read_name(&self, row: &Row, line: &mut Line) {
        let part = |(place, column): (&usize, &Column)| match column.role {
            Role::Name(part) => {
                Some((part, row.cells.get(place).filter(|cell| cell.merged != Merged::Across)?.text.as_str()))
            }
            _ => None,
        };
        let mut parts: Vec<_> = self.header.columns.iter().filter_map(part).collect();
        parts.sort();
        let mut name = String::new();
        for (_, text) in parts {
            let (text, note) = without_note(without_number(text));
            line.remarks.extend(note.map(|note| (Remark::Note, Some(note.to_owned()))));
            // A whole name may have its parts in other columns as well.
            if !format!(" {name} ").contains(&format!(" {text} ")) {
                name = format!("{name} {text}");
            }
        }
        line.name = name.trim().to_owned();
        line.title.extend((!line.name.is_empty()).then(|| ("student".to_owned(), line.name.clone())));
    }

    fn read_cell(&self, column: &Column, cell: &Cell, line: &mut Line) {
        let date = || t!("roster-date", heading = quoted(&column.heading), cell = quoted(&cell.text));
        match (cell.kind, &column.role) {
            (Kind::Lines, role) if role.is_essential() => {
                line.error = Some(t!("roster-lines-in-cell", cell = quoted(&cell.text)))
            }
            (Kind::Date, _) | (Kind::LikeDate, Role::Given { .. }) => line.error = Some(date()),
            (Kind::LikeDate, Role::Cipher(_)) => line.warnings.push(date()),
            (Kind::Fraction, Role::Cipher(_)) if self.assignment.takes_ciphers() => {
                line.warnings.push(t!("cipher-as-number", cipher = quoted(&cell.text)));
            }
            _ => {}
        }
        match &column.role {
            Role::Cipher(_) => line.cipher = Some(cell.text.clone()),
            Role::Title(field) => line.title.push(((*field).to_owned(), cell.text.clone())),
            Role::Given { name, unit } => line.given.push((name.clone(), with_unit(&cell.text, unit))),
            Role::Name(_) | Role::Number | Role::Spare | Role::Other => {}
        }
    }

    fn read_blank(&self, column: &Column, line: &mut Line) {
        let falls_back = match column.role {
            Role::Cipher(_) if self.assignment.course.is_some() => {
                line.error = Some(t!("missing-field", field = "cipher"));
                false
            }
            Role::Given { .. } => true,
            Role::Title(field) => self.assignment.has_title(field),
            _ => false,
        };
        line.remarks.extend(falls_back.then(|| (Remark::Blank(column.heading.clone()), None)));
    }
}

/// The heading's unit serves a cell that has none of its own.
fn with_unit(text: &str, unit: &str) -> String {
    let has_words = text.contains(|c: char| c.is_alphabetic() && !"eEеЕxх".contains(c));
    let is_bare = text.ends_with(char::is_numeric) && !has_words;
    if is_bare && !unit.is_empty() { format!("{text} {unit}") } else { text.to_owned() }
}

/// A name without its number in the list: `12. Name`.
fn without_number(name: &str) -> &str {
    let rest = name.trim_start_matches(|c: char| c.is_ascii_digit());
    let bare = rest.strip_prefix(['.', ')']).map(str::trim_start);
    bare.filter(|bare| rest.len() < name.len() && bare.starts_with(char::is_alphabetic)).unwrap_or(name)
}

/// A name, and the note after it: `Name (староста)`. A former surname has a capital, and stays.
fn without_note(name: &str) -> (&str, Option<&str>) {
    let bracketed = name.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    let noted =
        bracketed.or_else(|| [" - ", " – ", " — "].into_iter().find_map(|dash| name.split_once(dash)));
    match noted.filter(|(bare, note)| !bare.is_empty() && note.starts_with(char::is_lowercase)) {
        Some((bare, note)) => (bare.trim_end(), Some(note)),
        None => (name, None),
    }
}
