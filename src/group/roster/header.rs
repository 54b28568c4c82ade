//! The row or two rows of headings over a list.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::caption::group_named;
use super::role::{Role, name_and_unit};
use crate::group::table::{Merged, Row};

#[derive(Clone, PartialEq)]
pub struct Column {
    pub heading: String,
    pub role: Role,
}

#[derive(Clone, PartialEq)]
pub struct Header {
    /// By their place in the sheet.
    pub columns: BTreeMap<usize, Column>,
    /// The places that belong to this list, of those that stand side by side.
    pub reach: Range<usize>,
}

impl Header {
    /// The row read as headings; `names` are the task's `given` names.
    pub fn of(row: &Row, names: &[String]) -> Header {
        let cells = row.cells.iter().filter(|(_, cell)| cell.merged != Merged::Across);
        let columns = cells.map(|(place, cell)| {
            (*place, Column { heading: cell.text.clone(), role: Role::of(&cell.text, names) })
        });
        Header { columns: columns.collect(), reach: 0..usize::MAX }
    }

    pub fn roles(&self) -> impl Iterator<Item = &Role> {
        self.columns.values().map(|column| &column.role)
    }

    pub fn places(&self, is_wanted: impl Fn(&Role) -> bool) -> impl Iterator<Item = usize> {
        self.columns.iter().filter(move |(_, column)| is_wanted(&column.role)).map(|(place, _)| *place)
    }

    pub fn has(&self, is_wanted: impl Fn(&Role) -> bool) -> bool {
        self.roles().any(is_wanted)
    }

    /// How many columns it knows; 0 if they make no list.
    pub fn weight(&self) -> usize {
        if self.has(Role::is_essential) {
            self.roles().filter(|role| **role != Role::Other).count()
        } else {
            0
        }
    }

    /// The header with a second row of headings, if `row` is one: it names parts of the upper headings, or
    /// their units, and nobody.
    pub fn continued(&self, row: &Row, names: &[String]) -> Option<Header> {
        let lower = Header::of(row, names);
        let typed: BTreeSet<_> = row.typed().map(|(place, _)| place).collect();
        let has_numbers = row.typed().any(|(_, cell)| cell.is_number());
        let is_somebody = |place| {
            typed.contains(&place) && (has_numbers || !matches!(lower.columns[&place].role, Role::Name(_)))
        };
        let has_data =
            self.places(Role::is_data).any(|place| typed.contains(&place) && is_value(row.text(place)));
        if has_data || group_named(row).is_some() || self.places(Role::is_name).any(is_somebody) {
            return None;
        }
        let mut whole = self.clone();
        for (place, column) in lower.columns.into_iter().filter(|(place, _)| typed.contains(place)) {
            whole.columns.insert(place, column.under(self.columns.get(&place), names));
        }
        let adds_something = self.has(Role::is_name) || whole.roles().ne(self.roles());
        (adds_something && whole.weight() >= self.weight()).then_some(whole)
    }

    /// The lists that stand side by side under the same headings; else the header whole.
    pub fn side_by_side(self) -> Vec<Header> {
        let known = || self.columns.iter().filter(|(_, column)| column.role != Role::Other);
        let Some((_, first)) = known().next() else { return vec![self] };
        let later = known().filter(|(_, column)| column.role == first.role).skip(1).map(|(place, _)| *place);
        let edges: Vec<_> = [0].into_iter().chain(later).chain([usize::MAX]).collect();
        let part = |edge: &[usize]| Header {
            columns: self
                .columns
                .range(edge[0]..edge[1])
                .map(|(place, column)| (*place, column.clone()))
                .collect(),
            reach: edge[0]..edge[1],
        };
        let parts: Vec<_> = edges.windows(2).map(part).collect();
        let essentials =
            |header: &Header| header.roles().filter(|role| role.is_essential()).cloned().collect::<Vec<_>>();
        let are_lists =
            parts.iter().all(|part| part.has(Role::is_name) && essentials(part) == essentials(&parts[0]));
        if are_lists { parts } else { vec![self] }
    }

    /// A heading that says what an earlier one has said. Columns of ciphers are chosen from instead.
    pub fn repeated(&self) -> Option<&str> {
        let known: Vec<_> = self
            .columns
            .values()
            .filter(|column| !matches!(column.role, Role::Other | Role::Cipher(_)))
            .collect();
        let is_repeat =
            |index: &usize| known[..*index].iter().any(|earlier| earlier.role.repeats(&known[*index].role));
        (0..known.len()).find(is_repeat).map(|index| known[index].heading.as_str())
    }
}

/// Whether the text starts as a number does; a unit such as `м2` does not.
fn is_value(text: &str) -> bool {
    text.trim_start_matches(['-', '−', '+', '.']).starts_with(|c: char| c.is_ascii_digit())
}

impl Column {
    fn under(self, upper: Option<&Column>, names: &[String]) -> Column {
        let Some(upper) = upper else { return self };
        let unit = self.heading.trim_matches(['(', ')', '[', ']']);
        let has_unit = !name_and_unit(&upper.heading).1.is_empty();
        let joined = |separator: &str| {
            let heading = format!("{}{separator}{unit}", upper.heading);
            Column { role: Role::of(&heading, names), heading }
        };
        match (&upper.role, &self.role) {
            (_, Role::Other) if !unit.contains(|c: char| c.is_alphanumeric() || "%°".contains(c)) => {
                upper.clone()
            }
            (Role::Given { .. }, _) if !has_unit => joined(", "),
            (Role::Other, Role::Other) if is_value(&upper.heading) && !has_unit && !is_value(unit) => {
                joined(", ")
            }
            (Role::Number | Role::Other, Role::Other) if joined(" ").role != Role::Other => joined(" "),
            (Role::Other, Role::Other) if has_unit && !is_value(unit) => upper.clone(),
            (Role::Other, _) => self,
            (_, Role::Other) => upper.clone(),
            _ => self,
        }
    }
}
