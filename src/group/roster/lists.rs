//! Finding the lists on a sheet: each is a header and the rows under it.

use super::caption::group_named;
use super::header::Header;
use super::role::Role;
use crate::group::table::{Row, Separated, Sheet};

pub struct List<'a> {
    pub header: Header,
    pub rows: Vec<&'a Row>,
    /// The group that a title above it names.
    pub group: Option<String>,
}

pub struct Found<'a> {
    /// The rows before the first header.
    pub above: Vec<&'a Row>,
    pub lists: Vec<List<'a>>,
}

/// `names` are the task's `given` names.
pub fn find<'a>(sheet: &'a Sheet, names: &[String]) -> Found<'a> {
    let mut above = Vec::new();
    let mut lists: Vec<List> = Vec::new();
    let mut rest = &sheet.rows[..];
    while let [row, below @ ..] = rest {
        rest = below;
        let Some(mut header) = header_at(row, below, lists.last(), names) else {
            lists.last_mut().map_or(&mut above, |list| &mut list.rows).push(row);
            continue;
        };
        if let Some(whole) = below
            .first()
            .filter(|next| next.number == row.number + 1)
            .and_then(|next| header.continued(next, names))
        {
            header = whole;
            rest = &below[1..];
        }
        lists.push(List { header, rows: Vec::new(), group: None });
    }
    let title = above.iter().rev().find_map(|row| group_named(row));
    if let Some(first) = lists.first_mut() {
        first.group = title;
    }
    Found { above, lists }
}

/// One known word may as well be a student's cell or a line of the title, so its place must bear it out.
fn header_at(row: &Row, below: &[Row], open: Option<&List>, names: &[String]) -> Option<Header> {
    const TITLE_ROWS: usize = 30;
    let has_number = |place: usize| row.cells.get(&place).is_some_and(|cell| cell.is_number());
    if open.is_some_and(|list| {
        list.header.places(|role| role.is_data() || *role == Role::Number).any(has_number)
    }) {
        return None;
    }
    let header = Header::of(row, names);
    let is_header = match (header.weight(), open) {
        (0, _) => false,
        (1, None) => {
            header.has(Role::is_name)
                || below.iter().take(TITLE_ROWS).all(|next| !is_fuller(next, row, names))
        }
        (1, Some(list)) => {
            let follows_gap = list
                .rows
                .last()
                .is_some_and(|last| last.number + 1 < row.number || group_named(last).is_some());
            header == list.header || (follows_gap && header.has(Role::is_name))
        }
        _ => true,
    };
    is_header.then_some(header)
}

/// Whether a later row is the true header, over which `row` is only a title such as «Шифр | 192».
fn is_fuller(later: &Row, row: &Row, names: &[String]) -> bool {
    let header = Header::of(later, names);
    let is_second_row = later.number == row.number + 1 && row.typed().all(|(_, cell)| !cell.is_number());
    !is_second_row && (header.weight() > 1 || header.has(Role::is_name))
}

/// The reading whose separator is the true one. A comma must do better than the others to be taken, and
/// cannot if another has split the headings.
pub fn best_reading(readings: Vec<Separated>, names: &[String]) -> Option<Separated> {
    let merit = |reading: &Separated| {
        const TOP_ROWS: usize = 100;
        let headers = reading.sheet.rows.iter().take(TOP_ROWS).map(|row| Header::of(row, names));
        let merits = headers.filter(|header| header.weight() > 0);
        merits.map(|header| (reading.separator != ',' && header.columns.len() > 1, header.weight())).max()
    };
    readings.into_iter().min_by_key(|reading| std::cmp::Reverse(merit(reading)))
}
