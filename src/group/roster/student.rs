//! One student, and what the row changes in the task.

use crate::group::table::Cell;
use crate::input::{Content, Fault, Node, Place};
use crate::task::Changes;
use crate::text::{Text, t};

pub struct Student {
    /// The row, for messages.
    pub place: Place,
    /// A CSV has none.
    pub sheet: Option<String>,
    /// As a spreadsheet numbers it. A cipher of `--all` has none.
    pub row: Option<usize>,
    pub name: String,
    pub changes: Changes,
    /// What is wrong with the row itself.
    pub fault: Option<Fault>,
    /// The cell under each of [`super::Roster::others`] that the student's list has, by its place there.
    pub(in crate::group) others: Vec<(usize, Cell)>,
}

pub(super) fn map(pairs: &[(String, String)], place: &Place) -> Option<Node> {
    let pairs = pairs.iter().map(|(key, value)| (Node::scalar(key, place), Node::scalar(value, place)));
    Some(Node::new(Content::Map(pairs.collect()), place))
}

fn pairs(map: Option<&Node>) -> impl Iterator<Item = (&str, &str)> {
    map.into_iter().flat_map(Node::pairs).filter_map(|(key, value)| key.text().zip(value.text()))
}

impl Student {
    pub(super) fn of_cipher(cipher: String) -> Student {
        let place = Place::whole(&cipher);
        let changes = Changes { cipher: Some(Node::scalar(cipher, &place)), ..Changes::default() };
        Student {
            place,
            sheet: None,
            row: None,
            name: String::new(),
            changes,
            fault: None,
            others: Vec::new(),
        }
    }

    pub fn cipher(&self) -> &str {
        self.changes.cipher.as_ref().and_then(Node::text).unwrap_or_default()
    }

    /// The `given` names that the row sets, and their values.
    pub fn given(&self) -> impl Iterator<Item = (&str, &str)> {
        pairs(self.changes.given.as_ref())
    }

    /// The name, or else the cipher.
    pub fn who(&self) -> &str {
        if self.name.is_empty() { self.cipher() } else { &self.name }
    }

    /// The fault, said of this student's row.
    pub fn blamed(&self, fault: Fault) -> Fault {
        let who = Text::from(format!("{} {}", self.name, self.cipher()).trim());
        let row = self.row.unwrap_or_default().to_string();
        let text = t!("in-row", row = row, listed = self.row.is_some(), who = who, fault = fault.text);
        Fault { text, place: fault.place.or(Some(self.place.clone())), ..fault }
    }

    /// Whether a row of a later list is about this student, and contradicts nothing.
    pub(super) fn is_repeated_by(&self, later: &Student) -> bool {
        let title = || pairs(self.changes.title.as_ref());
        let is_same_title = pairs(later.changes.title.as_ref())
            .all(|(field, text)| title().all(|own| own.0 != field || own.1 == text));
        let is_same_data = later.given().all(|pair| self.given().any(|own| own == pair));
        let is_same_answer = |(heading, cell): &(usize, Cell)| {
            cell.text.is_empty()
                || self
                    .others
                    .iter()
                    .all(|own| own.0 != *heading || ["", &cell.text].contains(&own.1.text.as_str()))
        };
        self.name == later.name
            && ["", self.cipher()].contains(&later.cipher())
            && is_same_title
            && is_same_data
            && later.others.iter().all(is_same_answer)
    }

    /// Puts the student in a group, unless the row has named one.
    pub(super) fn join(&mut self, group: &str) {
        let own = pairs(self.changes.title.as_ref());
        let mut title: Vec<_> = own.map(|(field, text)| (field.to_owned(), text.to_owned())).collect();
        if title.iter().all(|(field, _)| field != "group") {
            title.push(("group".to_owned(), group.to_owned()));
            self.changes.title = map(&title, &self.place);
        }
    }

    /// Takes the answers of a row that repeats this student.
    pub(super) fn absorb(&mut self, later: Student) {
        for (heading, cell) in later.others {
            match self.others.iter_mut().find(|(own, _)| *own == heading) {
                Some((_, own)) if own.text.is_empty() => *own = cell,
                Some(_) => {}
                None => self.others.push((heading, cell)),
            }
        }
    }
}
