//! A list of students, as a dean's office or a teacher keeps it. Each row of the file becomes a student or a
//! message, and nobody is invented.

mod caption;
mod ciphers;
mod header;
mod line;
mod lists;
mod reader;
mod remarks;
mod role;
mod student;

pub use role::name_and_unit;
pub use student::Student;

use indexmap::IndexSet;

use super::table::Table;
use crate::course::Assignment;
use crate::input::{Fault, Faults, File, Outcome, Place};
use crate::text::{Text, t};
use reader::Reader;

pub struct Roster {
    pub students: Vec<Student>,
    /// The headings that name nothing in the task.
    pub others: Vec<String>,
    pub warnings: Faults,
}

impl Roster {
    /// A student with no name for each cipher of the course.
    pub fn of_all_ciphers(assignment: &Assignment) -> Outcome<Roster> {
        let course = assignment.course.as_ref().ok_or_else(|| Fault::error(t!("all-without-course")))?;
        let students = course.ciphers()?.into_iter().map(Student::of_cipher).collect();
        Ok(Roster { students, others: Vec::new(), warnings: Faults::default() })
    }

    pub fn read(table: &File, assignment: &Assignment) -> Outcome<Roster> {
        let names = assignment.given_names();
        let file = table.place();
        let (sheets, splits_at_commas) = match Table::read(table)? {
            Table::Workbook(sheets) => (sheets, false),
            Table::Text(readings) => {
                let best = lists::best_reading(readings, &names)
                    .ok_or_else(|| file.error(t!("table-unreadable")))?;
                if let Some(line) = best.open_quote {
                    return Err(file.error(t!("table-open-quote", line = line.to_string())));
                }
                (vec![best.sheet], best.separator == ',')
            }
        };
        let mut reader = Reader::new(assignment, &names, splits_at_commas);
        let are_several = sheets.iter().filter(|sheet| !sheet.rows.is_empty()).count() > 1;
        for sheet in &sheets {
            let named =
                sheet.name.as_ref().filter(|_| are_several).map(|name| format!("{} [{name}]", table.name));
            reader.read_sheet(sheet, named.map_or_else(|| file.clone(), Place::whole))?;
        }
        reader.finish(&file)
    }

    /// How many students were found, and where.
    pub fn summary(&self) -> Text {
        let sheets = self.students.chunk_by(|one, next| one.sheet == next.sheet).filter_map(|same| {
            let mut rows: Vec<_> = same.iter().map(|student| student.row).collect::<Option<_>>()?;
            rows.sort_unstable();
            rows.dedup();
            let runs = rows.chunk_by(|row, next| row + 1 == *next).map(|run| match run {
                [first, .., last] => format!("{first}–{last}"),
                _ => run[0].to_string(),
            });
            let rows = t!("roster-rows", several = rows.len() > 1, rows = Text::list(runs));
            Some(match &same[0].sheet {
                Some(sheet) => t!("roster-on-sheet", sheet = sheet, rows = rows),
                None => rows,
            })
        });
        match sheets.collect::<Vec<_>>() {
            places if places.is_empty() => t!("roster-all-ciphers", count = self.students.len()),
            places => t!("roster-found", count = self.students.len(), places = Text::clauses(places)),
        }
    }

    /// The `given` names that some row sets, for a blank of answers.
    pub(super) fn given_columns(&self) -> Vec<String> {
        let names: IndexSet<_> =
            self.students.iter().flat_map(Student::given).map(|(name, _)| name).collect();
        names.into_iter().map(str::to_owned).collect()
    }
}
