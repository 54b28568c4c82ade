//! A list of students: which column is what, and what each row changes in the task.

use super::table::{self, Row};
use crate::course::Assignment;
use crate::input::spelling::{alike, in_latin, quoted};
use crate::input::{Content, Fault, Faults, File, Node, Outcome, Place};
use crate::task::Changes;
use crate::text::{Text, t};
use crate::typeset::TITLE;

/// Headings for the cipher, for the parts of a name and for fields of the title page.
const HEADINGS: &[(&str, &str)] = &[
    (
        "cipher",
        "шифр|варіант|вариант|variant|шифр студента|номер варіанта|номер варианта|№ варіанта|№ варианта|залікова|залікова книжка|№ залікової книжки|номер залікової книжки|зачетка|зачётка|зачетная книжка|зачётная книжка|№ зачетной книжки|номер зачетной книжки|номер зачётной книжки|record book|cypher",
    ),
    (
        "student",
        "піб|фио|студент|студентка|здобувач|name|full name|student name|піб студента|фио студента|прізвище ім'я по батькові|прізвище ім'я та по батькові|прізвище та ініціали|прізвище ініціали|прізвище та ім'я|прізвище ім'я|фамилия имя отчество|фамилия и инициалы|фамилия имя|фамилия ио|прізвище іб",
    ),
    ("surname", "прізвище|фамилия|last name|family name"),
    ("first name", "ім'я|имя|given name"),
    ("patronymic", "по батькові|отчество|middle name"),
    ("group", "група|группа"),
    ("gender", "стать|пол|sex"),
    ("speciality", "спеціальність|специальность|specialty"),
    ("study_year", "курс"),
    ("supervisor", "керівник|руководитель|викладач|преподаватель|teacher"),
    ("topic", "тема"),
    ("year", "рік|год"),
    ("city", "місто|город"),
    ("department", "кафедра"),
    ("discipline", "дисципліна|дисциплина"),
    ("code", "позначення|обозначение"),
    ("row", "№|№ з/п|№ п/п|#|n|no|nr|номер"),
];
const NAME_PARTS: [&str; 4] = ["student", "surname", "first name", "patronymic"];

#[derive(Clone, PartialEq)]
enum Role {
    Known(&'static str),
    /// A `given` name, and the unit that the heading gives its numbers.
    Given(String, String),
    Other,
}

pub struct Student {
    /// The row, for messages.
    pub place: Place,
    pub name: String,
    pub changes: Changes,
    /// What is wrong with the row itself.
    pub fault: Option<Fault>,
    /// The cells under [`Roster::others`].
    pub others: Vec<String>,
}

pub struct Roster {
    pub students: Vec<Student>,
    /// The headings that name nothing in the task.
    pub others: Vec<String>,
    pub warnings: Faults,
}

/// A heading as a name and a unit: `a, м` or `a (м)`.
pub fn name_and_unit(heading: &str) -> (&str, &str) {
    let bracketed = || heading.strip_suffix(')')?.split_once('(');
    let (name, unit) = heading.split_once(',').or_else(bracketed).unwrap_or((heading, ""));
    (name.trim(), unit.trim())
}

fn role(heading: &str, names: &[String]) -> Role {
    let (name, unit) = name_and_unit(heading);
    if let Some(name) = names
        .iter()
        .find(|own| *own == name)
        .or_else(|| names.iter().find(|own| in_latin(own) == in_latin(name)))
    {
        return Role::Given(name.clone(), unit.to_owned());
    }
    let bare = heading.replace([',', ':'], "").replace(['’', 'ʼ', '`'], "'");
    let listed = HEADINGS
        .iter()
        .find(|(role, words)| words.split('|').chain([*role]).any(|word| alike(&bare, word)))
        .map(|(role, _)| *role);
    listed
        .or_else(|| TITLE.iter().map(|field| field.name).find(|field| alike(&bare, field)))
        .map_or(Role::Other, Role::Known)
}

fn weight(roles: &[Role]) -> usize {
    let is_essential =
        |role: &Role| matches!(role, Role::Given(..) | Role::Known("cipher" | "student" | "surname"));
    if roles.iter().any(is_essential) { roles.iter().filter(|role| **role != Role::Other).count() } else { 0 }
}

impl Roster {
    /// A student with no name for each cipher of the course.
    pub fn of_all_ciphers(assignment: &Assignment) -> Outcome<Roster> {
        let course = assignment.course.as_ref().ok_or_else(|| Fault::error(t!("all-without-course")))?;
        let student = |cipher: String| {
            let place = Place::whole(&cipher);
            let changes = Changes { cipher: Some(Node::scalar(cipher, &place)), ..Changes::default() };
            Student { place, name: String::new(), changes, fault: None, others: Vec::new() }
        };
        Ok(Roster {
            students: course.ciphers().into_iter().map(student).collect(),
            others: Vec::new(),
            warnings: Faults::default(),
        })
    }

    pub fn read(table: &File, assignment: &Assignment) -> Outcome<Roster> {
        const HEADER_ROWS: usize = 30;
        let names = assignment.given_names();
        let file = table.place();
        let roles_of = |row: &Row| row.cells.iter().map(|cell| role(&cell.text, &names)).collect::<Vec<_>>();
        let readings = table::readings(table)?;
        let headers =
            readings.iter().flat_map(|rows| (0..rows.len().min(HEADER_ROWS)).map(move |row| &rows[row..]));
        let best = headers
            .map(|rows| (roles_of(&rows[0]), rows))
            .min_by_key(|(roles, _)| std::cmp::Reverse(weight(roles)));
        let (roles, rows) =
            best.filter(|(roles, _)| weight(roles) > 0).ok_or_else(|| file.error(t!("roster-no-header")))?;
        let (header, rows) = (&rows[0], &rows[1..]);
        let same = |a: &Role, b: &Role| {
            matches!((a, b), (Role::Given(a, _), Role::Given(b, _)) if a == b)
                || (a == b && *a != Role::Other)
        };
        if let Some(column) =
            (0..roles.len()).find(|column| roles[..*column].iter().any(|role| same(role, &roles[*column])))
        {
            return Err(file.error(t!("roster-column-twice", heading = quoted(&header.cells[column].text))));
        }
        let has_ciphers = roles.contains(&Role::Known("cipher"));
        if assignment.course.is_some() && !has_ciphers && !assignment.has_cipher() {
            return Err(file.error(t!("roster-no-cipher")));
        }
        let others = roles
            .iter()
            .zip(&header.cells)
            .filter(|(role, _)| **role == Role::Other)
            .map(|(_, cell)| cell.text.clone());
        let mut roster =
            Roster { students: Vec::new(), others: others.collect(), warnings: Faults::default() };
        if has_ciphers && assignment.course.is_none() {
            roster.warnings.add(file.warning(t!("cipher-without-course")));
        }
        for row in rows.iter().filter(|row| {
            !row.cells.iter().map(|cell| &cell.text).eq(header.cells.iter().map(|cell| &cell.text))
        }) {
            roster.add(row, &roles, &file, assignment.course.is_some());
        }
        if roster.students.is_empty() { Err(file.error(t!("roster-empty"))) } else { Ok(roster) }
    }

    fn add(&mut self, row: &Row, roles: &[Role], file: &Place, needs_cipher: bool) {
        let place = Place::whole(format!("{}:{}", file.source.name, row.number));
        let text = |column: usize| row.cells.get(column).map_or("", |cell| cell.text.as_str());
        let column_of = |name: &'static str| roles.iter().position(|role| *role == Role::Known(name));
        let parts = NAME_PARTS.into_iter().filter_map(column_of).map(text).filter(|part| !part.is_empty());
        let name = parts.collect::<Vec<_>>().join(" ");
        let pair = |key: &str, value: &str| (Node::scalar(key, &place), Node::scalar(value, &place));
        let (mut title, mut given, mut others) =
            (Vec::from_iter((!name.is_empty()).then(|| pair("student", &name))), Vec::new(), Vec::new());
        let (mut cipher, mut fault) = (None, None);
        for (column, role) in roles.iter().enumerate() {
            match (role, text(column)) {
                (Role::Other, cell) => others.push(cell.to_owned()),
                (Role::Known("cipher"), "") if needs_cipher => {
                    fault = Some(place.error(t!("missing-field", field = "cipher")))
                }
                (_, "") | (Role::Known("row" | "student" | "surname" | "first name" | "patronymic"), _) => {}
                (Role::Known("cipher"), cell) => {
                    cipher = Some(Node::scalar(cell, &place));
                    if needs_cipher && row.cells[column].is_fraction {
                        self.warnings.add(place.warning(t!("cipher-as-number", cipher = quoted(cell))));
                    }
                }
                (Role::Known(field), cell) => title.push(pair(field, cell)),
                (Role::Given(name, unit), cell) if cell.ends_with(|c: char| c.is_ascii_digit()) => {
                    given.push(pair(name, &format!("{cell} {unit}")))
                }
                (Role::Given(name, _), cell) => given.push(pair(name, cell)),
            }
        }
        if let Some(extra) = row.cells.iter().skip(roles.len()).find(|cell| !cell.text.is_empty()) {
            fault = Some(place.error(t!("roster-extra-cell", cell = quoted(&extra.text))));
        }
        // A numbered line of a form that nobody has filled in.
        if name.is_empty()
            && cipher.is_none()
            && given.is_empty()
            && others.iter().all(String::is_empty)
            && row.cells.len() <= roles.len()
        {
            return;
        }
        let map = |pairs| Some(Node::new(Content::Map(pairs), &place));
        let changes = Changes { language: None, cipher, title: map(title), given: map(given) };
        self.students.push(Student { place, name, changes, fault, others });
    }

    /// The headings and the cells of the columns that set `given` names, for a blank of answers.
    pub(super) fn given_columns(&self) -> Vec<String> {
        let pairs =
            self.students.iter().flat_map(|student| student.changes.given.iter().flat_map(Node::pairs));
        let names: indexmap::IndexSet<_> = pairs.filter_map(|(key, _)| key.text()).collect();
        names.into_iter().map(str::to_owned).collect()
    }
}

impl Student {
    pub fn cipher(&self) -> &str {
        self.changes.cipher.as_ref().and_then(Node::text).unwrap_or_default()
    }

    /// The fault, said of this student's row.
    pub fn blamed(&self, fault: Fault) -> Fault {
        let who = Text::from(format!("{} {}", self.name, self.cipher()).trim());
        let row = self.place.source.name.rsplit_once(':').map_or("", |(_, row)| row);
        let text = t!("in-row", row = row, listed = !row.is_empty(), who = who, fault = fault.text);
        Fault { text, place: fault.place.or(Some(self.place.clone())), ..fault }
    }
}
