//! A whole group: its roster, a report for each student, the answer key and the marks.

mod batch;
mod columns;
mod file_name;
mod grade;
mod key;
mod roster;
mod spreadsheet;
mod table;

pub use batch::{Batch, Reports};
pub use grade::{Mark, grade};
pub use roster::Roster;

use crate::solution::Answer;
use crate::text::Text;

/// What the key says of one student.
struct Record {
    student: String,
    cipher: String,
    problems: Vec<Answered>,
}

struct Answered {
    kind: &'static str,
    heading: Text,
    answers: Vec<Answer>,
}
