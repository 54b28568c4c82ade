//! Going through a file's lists, so that each row becomes a student or a message.

use std::collections::HashMap;

use indexmap::IndexSet;

use super::caption::{group_named, is_caption, is_group_code, is_stray, numbers_columns};
use super::header::Header;
use super::line::{Line, LineReader};
use super::lists::{self, List};
use super::remarks::{Remark, Remarks};
use super::role::Role;
use super::student::{self, Student};
use super::{Roster, ciphers};
use crate::course::Assignment;
use crate::group::table::{Merged, Row, Sheet};
use crate::input::spelling::quoted;
use crate::input::{Fault, Faults, Node, Outcome, Place, limit};
use crate::task::Changes;
use crate::text::{Text, t};

pub struct Reader<'a> {
    assignment: &'a Assignment,
    /// The task's `given` names.
    names: &'a [String],
    splits_at_commas: bool,
    students: Vec<Student>,
    /// The group that a title or a caption puts each student in.
    groups: Vec<Option<String>>,
    /// The students of the lists that are done, by [`Student::who`].
    earlier: HashMap<String, Vec<usize>>,
    headers: Vec<(Place, Header)>,
    others: IndexSet<String>,
    remarks: Remarks,
    warnings: Vec<Fault>,
}

/// A sheet, and what messages call it.
struct At<'a> {
    sheet: &'a Sheet,
    place: Place,
}

fn whole_text(row: &Row) -> String {
    row.typed().map(|(_, cell)| cell.text.as_str()).collect::<Vec<_>>().join(" ")
}

/// A numbered line of a form that nobody has filled in is no more than an empty one.
fn is_unfilled(row: &Row, header: &Header) -> bool {
    let is_under_numbers =
        |place| header.columns.get(&place).is_some_and(|column| column.role == Role::Number);
    row.typed()
        .all(|(place, cell)| !header.reach.contains(&place) || (is_under_numbers(place) && cell.is_number()))
}

impl<'a> Reader<'a> {
    pub fn new(assignment: &'a Assignment, names: &'a [String], splits_at_commas: bool) -> Reader<'a> {
        Reader {
            assignment,
            names,
            splits_at_commas,
            students: Vec::new(),
            groups: Vec::new(),
            earlier: HashMap::new(),
            headers: Vec::new(),
            others: IndexSet::new(),
            remarks: Remarks::default(),
            warnings: Vec::new(),
        }
    }

    pub fn read_sheet(&mut self, sheet: &Sheet, place: Place) -> Outcome {
        let at = At { sheet, place };
        let found = lists::find(sheet, self.names);
        let name = sheet.name.clone().unwrap_or_default();
        match found.lists.first() {
            // One line is a note, and nobody's list.
            None if sheet.rows.iter().flat_map(Row::typed).count() < 2 => return Ok(()),
            _ if sheet.is_hidden => {
                self.warnings.push(at.place.warning(t!("roster-hidden-sheet", sheet = name)))
            }
            None => self.warnings.push(at.place.warning(t!("roster-sheet-skipped", sheet = name))),
            Some(first) => {
                self.look_above(&found.above, &first.header, &at);
                let mut group = first.group.clone().or(is_group_code(&name).then_some(name));
                for list in &found.lists {
                    let above = group.clone();
                    for header in list.header.clone().side_by_side() {
                        group = self.read_list(list, header, above.clone(), &at)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// Rows over the first header are titles, unless they are filled in as students' rows are.
    fn look_above(&mut self, rows: &[&Row], header: &Header, at: &At) {
        for row in rows.iter().filter(|row| !is_caption(row, header)) {
            let has_name = header.places(Role::is_name).any(|place| !row.text(place).is_empty());
            if has_name
                && header
                    .places(Role::is_data)
                    .any(|place| row.cells.get(&place).is_some_and(|cell| cell.is_number()))
            {
                self.remarks.add(Remark::AboveHeadings, &at.place, row.number, &whole_text(row));
            }
        }
    }

    /// Gives the group of the last caption, which a list below inherits.
    fn read_list(
        &mut self,
        list: &List,
        mut header: Header,
        mut group: Option<String>,
        at: &At,
    ) -> Outcome<Option<String>> {
        if let Some(heading) = header.repeated() {
            return Err(at.place.error(t!("roster-column-twice", heading = quoted(heading))));
        }
        self.warnings.extend(
            ciphers::choose_column(&mut header, &list.rows, self.assignment)
                .map(|text| at.place.warning(text)),
        );
        let others: Vec<_> = header
            .places(|role| *role == Role::Other)
            .map(|place| (place, self.others.insert_full(header.columns[&place].heading.clone()).0))
            .collect();
        let first = self.students.len();
        let mut last = None;
        for row in &list.rows {
            if is_unfilled(row, &header) || numbers_columns(row, &header) {
                continue;
            }
            if row.is_hidden {
                self.remarks.add(Remark::Hidden, &at.place, row.number, &whole_text(row));
            } else if !last.is_some_and(|last| is_stray(row, last, &header))
                && let Some(mut student) = self.read_row(row, &header, at)
            {
                last = Some(*row);
                student.others = others
                    .iter()
                    .map(|(place, heading)| (*heading, row.cells.get(place).cloned().unwrap_or_default()))
                    .collect();
                self.add(student, group.clone(), at)?;
            } else {
                group = group_named(row).or(group);
                self.remarks.add(Remark::Caption, &at.place, row.number, &whole_text(row));
            }
        }
        for (place, student) in self.students.iter().enumerate().skip(first) {
            self.earlier.entry(student.who().to_owned()).or_default().push(place);
        }
        if self.students.len() > first || self.headers.is_empty() {
            self.headers.push((at.place.clone(), header));
        }
        Ok(group)
    }

    /// Nothing if the row is about no student.
    fn read_row(&mut self, row: &Row, header: &Header, at: &At) -> Option<Student> {
        let is_own = |place: usize| row.cells.get(&place).is_some_and(|cell| cell.merged == Merged::No);
        let is_somebody = header.places(|role| role.is_data() || matches!(role, Role::Name(_))).any(is_own);
        if !is_somebody || is_caption(row, header) {
            return None;
        }
        let reader =
            LineReader { assignment: self.assignment, header, splits_at_commas: self.splits_at_commas };
        let mut line = reader.read(row);
        if !header.has(|role| matches!(role, Role::Cipher(_))) {
            ciphers::stand_in(&mut line, self.assignment);
        }
        let Line { name, cipher, title, given, error, warnings, remarks } = line;
        let place = Place::whole(format!("{}:{}", at.place.source.name, row.number));
        let student = Student {
            sheet: at.sheet.name.clone(),
            row: Some(row.number),
            name,
            changes: Changes {
                language: None,
                cipher: cipher.map(|cipher| Node::scalar(cipher, &place)),
                title: student::map(&title, &place),
                given: student::map(&given, &place),
            },
            fault: error.map(|text| place.error(text)),
            others: Vec::new(),
            place,
        };
        self.warnings.extend(warnings.into_iter().map(|text| student.place.warning(text)));
        for (remark, about) in remarks {
            self.remarks.add(remark, &at.place, row.number, about.as_deref().unwrap_or(student.who()));
        }
        let is_named_list = self.students.last().is_some_and(|last| !last.name.is_empty());
        if student.name.is_empty() && header.has(Role::is_name) && is_named_list {
            self.remarks.add(Remark::Nameless, &at.place, row.number, &whole_text(row));
        }
        Some(student)
    }

    /// A student who is in several lists, as in a sheet for each problem, is taken once.
    fn add(&mut self, student: Student, group: Option<String>, at: &At) -> Outcome {
        let namesakes =
            self.earlier.get(student.who()).filter(|_| !student.who().is_empty()).into_iter().flatten();
        let is_same = |place: &usize| {
            let is_other_group =
                group.is_some() && self.groups[*place].is_some() && group != self.groups[*place];
            !is_other_group && self.students[*place].is_repeated_by(&student)
        };
        match namesakes.copied().find(is_same) {
            Some(place) => {
                let adds_answers = student
                    .others
                    .iter()
                    .any(|(heading, _)| self.students[place].others.iter().all(|(own, _)| own != heading));
                if !adds_answers {
                    self.remarks.add(
                        Remark::Repeated,
                        &at.place,
                        student.row.unwrap_or_default(),
                        student.who(),
                    );
                }
                self.students[place].absorb(student);
            }
            None if self.students.len() >= limit::ROSTER_ROWS => {
                return Err(at.place.error(t!("too-many-rows", limit = limit::ROSTER_ROWS)));
            }
            None => {
                self.students.push(student);
                self.groups.push(group);
            }
        }
        Ok(())
    }

    pub fn finish(mut self, file: &Place) -> Outcome<Roster> {
        if self.headers.is_empty() {
            return Err(file.error(t!("roster-no-header")));
        }
        self.warnings.extend(ciphers::check_columns(&self.headers, self.assignment, file)?);
        self.warn_of_missing_columns();
        self.name_groups();
        self.warnings.extend(self.remarks.warnings());
        if self.students.is_empty() {
            let reasons = Text::clauses(self.warnings.into_iter().map(|warning| warning.text));
            return Err(file.error(t!(
                "roster-empty",
                explained = reasons != Text::clauses([""; 0]),
                reasons = reasons
            )));
        }
        Ok(Roster {
            students: self.students,
            others: self.others.into_iter().collect(),
            warnings: Faults(self.warnings),
        })
    }

    /// The task's value serves where a list has no column, which is wrong if the heading was only misspelt.
    fn warn_of_missing_columns(&mut self) {
        let sets = |header: &Header, wanted: &String| {
            header.has(|role| matches!(role, Role::Given { name, .. } if name == wanted))
        };
        let is_set = |name: &&String| self.headers.iter().any(|(_, header)| sets(header, name));
        let mut expected: IndexSet<_> = self.names.iter().filter(is_set).cloned().collect();
        if !expected.is_empty() || !self.assignment.takes_ciphers() {
            expected.extend(self.assignment.common_names());
        }
        for (place, header) in &self.headers {
            let missing: Vec<_> = expected.iter().filter(|name| !sets(header, name)).collect();
            let warning = place.warning(t!("roster-no-column", names = Text::list(missing.iter().copied())));
            if !missing.is_empty() && !self.warnings.contains(&warning) {
                self.warnings.push(warning);
            }
        }
    }

    /// Puts a caption's group on the title page, unless the task's own can serve everybody.
    fn name_groups(&mut self) {
        let count = self.groups.iter().flatten().collect::<IndexSet<_>>().len();
        if count < 2 && self.assignment.has_title("group") {
            return;
        }
        for (student, group) in self.students.iter_mut().zip(&self.groups) {
            group.iter().for_each(|group| student.join(group));
        }
    }
}
