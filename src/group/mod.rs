//! A whole group: its roster, a report for each student, the answer key and the marks.

mod batch;
mod columns;
mod file_name;
mod grade;
mod key;
mod roster;
mod spreadsheet;
mod table;

pub use batch::{Batch, Gathered, Reports};
pub use columns::is_minor;
pub use grade::{Check, Mark, grade, marks_workbook, tolerance};
pub use key::{Key, KeyPart};
pub use roster::Roster;
pub use spreadsheet::is_filled_in;
pub use table::is_own_workbook;

use crate::solution::Answer;
use crate::text::Text;

/// What the key says of one student.
struct Record {
    /// In the roster.
    place: usize,
    student: String,
    cipher: String,
    problems: Vec<Answered>,
}

struct Answered {
    kind: &'static str,
    heading: Text,
    answers: Vec<Answer>,
}
