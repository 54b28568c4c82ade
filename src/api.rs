//! What the library offers. An item here can never be taken back, so there are few.

use std::{fmt, io};

use crate::course::Assignment;
use crate::group::{Batch, Gathered, Reports, Roster};
use crate::input::{self, Faults, File};
use crate::locale::Language;
use crate::task::{Changes, Solved};
use crate::text::Voice;
use crate::typeset::Document;

/// A task, with the course and the template that it names.
pub struct Task(Assignment);

/// A solved task.
pub struct Report(Solved);

/// A finished document.
#[non_exhaustive]
pub struct Pdf {
    /// The file. The same task always gives the same bytes.
    pub bytes: Vec<u8>,
    /// What was found while the pages were set, such as a letter that no font has.
    pub warnings: Vec<Fault>,
}

/// An error or a warning.
#[derive(Clone, Debug)]
pub struct Fault(input::Fault);

/// Where in a file a fault is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place<'a> {
    /// The name under which the file was handed over.
    pub file: &'a str,
    /// From 1; 0 stands for the file as a whole.
    pub line: usize,
    /// In letters, from 1.
    pub column: usize,
}

/// Why there is no result. It displays as English text.
#[derive(Clone, Debug)]
pub struct Error(Vec<Fault>);

fn published(faults: Faults) -> Vec<Fault> {
    faults.0.into_iter().map(Fault).collect()
}

fn error(faults: impl Into<Faults>) -> Error {
    Error(published(faults.into()))
}

fn voice(language: &str) -> Voice {
    Voice::of(Language::of_tag(language))
}

impl Task {
    /// Reads a task saved in any usual encoding; `name` is what messages call it. `fetch` is asked for
    /// the course file and the template, by the names that the task gives them.
    pub fn read(
        name: &str,
        bytes: &[u8],
        fetch: impl Fn(&str) -> io::Result<Vec<u8>>,
    ) -> Result<Task, Error> {
        Assignment::read(&File { name: name.into(), bytes: bytes.into() }, &fetch).map(Task).map_err(error)
    }

    /// Checks every field and solves every problem.
    pub fn solve(&self) -> Result<Report, Error> {
        let mut solved = self.0.solve(&Changes::default()).map_err(error)?;
        solved.warn_of_schemes();
        Ok(Report(solved))
    }

    /// Solves the task for each student of a roster (CSV or a spreadsheet). `save` gets the name and the
    /// bytes of each report, of the key in its three forms, and of the blank for answers. A bad row stops
    /// no other: its errors are among the faults that are returned.
    pub fn batch(
        &self,
        name: &str,
        roster: &[u8],
        mut save: impl FnMut(&str, &[u8]),
    ) -> Result<Vec<Fault>, Error> {
        let roster =
            Roster::read(&File { name: name.into(), bytes: roster.into() }, &self.0).map_err(error)?;
        let batch =
            Batch { assignment: &self.0, roster: &roster, reports: Reports::Solutions, language: None };
        let mut gathered = Gathered::default();
        for (place, name) in batch.file_names().iter().enumerate() {
            gathered.take(place, batch.student_alone(place, |pdf| save(name, pdf)));
        }
        let (key, faults) = batch.finish(gathered);
        let Some(key) = key else { return Err(error(faults)) };
        key.files(&roster).map_err(error)?.iter().for_each(|(name, bytes)| save(name, bytes));
        Ok(published(faults))
    }
}

impl Report {
    /// What is doubtful in the task.
    pub fn warnings(&self) -> Vec<Fault> {
        self.0.warnings.0.iter().cloned().map(Fault).collect()
    }

    /// The answers and the steps as `epure solve --json` prints them, with the warnings in `language`:
    /// `uk`, `ru`, or else English.
    pub fn json(&self, language: &str) -> String {
        self.0.json(&voice(language))
    }

    /// Each figure as SVG, in the order of the report.
    pub fn figures(&self) -> Vec<String> {
        let files = Document::new(&self.0.report).files();
        files.into_iter().filter(|(path, _)| path.ends_with(".svg")).map(|(_, svg)| svg).collect()
    }

    /// Sets the pages. A template is a program and may never end: run one that you do not trust where it
    /// can be stopped.
    pub fn pdf(&self) -> Result<Pdf, Error> {
        let mut warnings = Faults::default();
        let bytes = self.0.report.pdf(&mut warnings).map_err(error)?;
        Ok(Pdf { bytes, warnings: published(warnings) })
    }
}

impl Fault {
    /// A short name of the cause, the same in every language: `unknown-key`, `value-no-unit`.
    pub fn code(&self) -> &str {
        self.0.code()
    }

    /// A warning stops nothing.
    pub fn is_warning(&self) -> bool {
        self.0.is_warning
    }

    /// Nothing for a fault that is about no one file.
    pub fn place(&self) -> Option<Place<'_>> {
        let place = self.0.place.as_ref()?;
        Some(Place { file: &place.source.name, line: place.line, column: place.column + 1 })
    }

    /// The cause and its hint in one line, in `language`: `uk`, `ru`, or else English.
    pub fn message(&self, language: &str) -> String {
        self.0.summary(&voice(language))
    }
}

impl Error {
    /// At least one error, and any warnings that were found with it.
    pub fn faults(&self) -> &[Fault] {
        &self.0
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let voice = Voice::of(Language::En);
        self.0.iter().try_for_each(|fault| writeln!(out, "{}", fault.0.render(&voice)))
    }
}

impl std::error::Error for Error {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::no_files;

    #[test]
    fn a_fault_has_a_code_and_a_place() {
        let task =
            Task::read("t.yaml", b"problems:\n  - kind: beam\n    beam: [{span: 4}]", no_files).unwrap();
        let error = task.solve().err().unwrap();
        let fault = &error.faults()[0];
        assert_eq!(fault.code(), "value-no-unit");
        assert_eq!(fault.place(), Some(Place { file: "t.yaml", line: 3, column: 19 }));
    }

    #[test]
    fn a_batch_asks_for_its_course_by_name_and_hands_back_every_file() {
        let course = crate::course::find_built_in("knuba").unwrap().1;
        let fetch = |name: &str| if name == "own.yaml" { Ok(course.into()) } else { no_files(name) };
        let task = Task::read("t.yaml", b"course: own.yaml\nproblems: [{from: torsion}]", fetch).unwrap();
        let mut names = Vec::new();
        let faults =
            task.batch("g.csv", b"student;cipher\nA;372\nB;37x", |name, _| names.push(name.to_owned()));
        assert_eq!(names, ["A 372.pdf", "key.pdf", "key.xlsx", "key.json", "answers.xlsx"]);
        assert_eq!(faults.unwrap().iter().filter(|fault| !fault.is_warning()).count(), 1);
    }
}
