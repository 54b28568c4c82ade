//! A task for every student. A front end chooses the threads and saves the files.

use std::collections::HashSet;
use std::sync::Arc;

use unicode_normalization::UnicodeNormalization;

use super::file_name::FileNames;
use super::{Answered, Key, Record, Roster};
use crate::course::Assignment;
use crate::input::spelling::quoted;
use crate::input::{Fault, Faults, Outcome};
use crate::locale::Language;
use crate::solution::{Solution, Term};
use crate::task::{Changes, Provisional};
use crate::text::{Text, Voice, t};
use crate::typeset::{Cover, Pages, Report};

/// What each student's PDF holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Reports {
    Solutions,
    Statements,
    /// No PDFs but the key.
    None,
}

pub struct Batch<'a> {
    pub assignment: &'a Assignment,
    pub roster: &'a Roster,
    pub reports: Reports,
    pub language: Option<Language>,
}

/// One student's share of the key.
pub struct Done {
    record: Record,
    warnings: Faults,
    provisional: Vec<Provisional>,
    voice: Voice,
}

/// The students who are done, in any order.
#[derive(Default)]
pub struct Gathered {
    records: Vec<Record>,
    /// Each with its student's place in the roster.
    faults: Vec<(usize, Fault)>,
    provisional: Vec<Provisional>,
    voice: Option<Voice>,
    terms: Vec<Arc<Term>>,
}

impl Batch<'_> {
    /// The name of each student's PDF.
    pub fn file_names(&self) -> Vec<String> {
        let mut names = FileNames::default();
        let students = self.roster.students.iter();
        students
            .map(|student| names.next(&student.name, &self.assignment.spelled(student.cipher())))
            .collect()
    }

    /// Solves the task of the student at this place in the roster. `print` gets the report, if one is wanted.
    pub fn student(
        &self,
        place: usize,
        print: impl FnOnce(&Report, &mut Faults) -> Outcome,
    ) -> Result<Done, Faults> {
        let student = &self.roster.students[place];
        student.fault.clone().map_or(Ok(()), Err)?;
        let cipher = self.assignment.spelled(student.cipher());
        let mut solved =
            self.assignment.solve(&Changes { language: self.language, ..student.changes.clone() })?;
        let report = &mut solved.report;
        if self.reports == Reports::Statements {
            report.solutions.iter_mut().for_each(Solution::keep_statement);
            report.cover = Cover::Heading(format!("{} {cipher}", student.name).trim().into());
        }
        if self.reports != Reports::None {
            print(report, &mut solved.warnings)?;
        }
        let problems = report.solutions.drain(..).map(|Solution { kind, heading, mut answers, .. }| {
            answers.shrink_to_fit();
            Answered { kind, heading, answers }
        });
        let record = Record { place, student: student.name.clone(), cipher, problems: problems.collect() };
        Ok(Done {
            record,
            warnings: solved.warnings,
            provisional: solved.provisional,
            voice: solved.report.voice,
        })
    }

    /// As [`Batch::student`], for a front end with one thread: `save` gets the PDF.
    pub fn student_alone(&self, place: usize, save: impl FnOnce(&[u8])) -> Result<Done, Faults> {
        self.student(place, |report, warnings| {
            let pdf = report.pdf(warnings);
            Pages::forget(1);
            pdf.map(|pdf| save(&pdf))
        })
    }

    /// The warning about the PDFs among `present` that this run has not written. An earlier run's solutions
    /// must not be handed out with the statements.
    pub fn left_over(&self, key: Option<&Key>, present: &[String]) -> Option<Fault> {
        let names = self.file_names();
        let done = key.iter().flat_map(|key| &key.records).map(|record| names[record.place].as_str());
        let written: HashSet<_> =
            done.chain(["key.pdf"]).map(|name| name.nfc().collect::<String>()).collect();
        let is_left = |name: &&String| {
            name.to_lowercase().ends_with(".pdf") && !written.contains(&name.nfc().collect::<String>())
        };
        let left: Vec<_> = present.iter().filter(is_left).collect();
        (self.reports != Reports::None && !left.is_empty()).then(|| {
            Fault::warning(t!(
                "batch-left-over",
                statements = self.reports == Reports::Statements,
                files = Text::list(left)
            ))
        })
    }

    /// The key, if anybody's task was solved, and all that went wrong. A bad row stops no other.
    pub fn finish(&self, mut gathered: Gathered) -> (Option<Key>, Faults) {
        gathered.records.sort_by_key(|record| record.place);
        gathered.faults.sort_by_key(|(place, _)| *place);
        let mut faults = self.roster.warnings.0.clone();
        if !self.roster.others.is_empty() {
            let headings = self.roster.others.iter().map(|heading| t!("in-quotes", text = quoted(heading)));
            let several = self.roster.others.len() > 1;
            faults.push(Fault::warning(t!(
                "roster-column-unused",
                several = several,
                headings = Text::list(headings)
            )));
        }
        let mut general = Faults::default();
        for (place, fault) in &gathered.faults {
            if fault.is_warning || gathered.is_everybodys(fault, self.roster.students.len()) {
                general.add(fault.clone());
            } else {
                faults.push(self.roster.students[*place].blamed(fault.clone()));
            }
        }
        faults.extend(general.0);
        let caveat = Provisional::warning(gathered.provisional);
        faults.extend(caveat.clone());
        let note = caveat.map(|caveat| caveat.text);
        (gathered.voice.map(|voice| Key { records: gathered.records, note, voice }), Faults(faults))
    }
}

impl Gathered {
    pub fn take(&mut self, place: usize, done: Result<Done, Faults>) {
        let faults = match done {
            Ok(done) => self.keep(done),
            Err(faults) => faults,
        };
        self.faults.extend(faults.0.into_iter().map(|fault| (place, fault)));
    }

    /// Gives the student's warnings.
    fn keep(&mut self, mut done: Done) -> Faults {
        self.share_terms(&mut done.record);
        self.records.push(done.record);
        self.provisional.extend(done.provisional);
        self.provisional.sort();
        self.provisional.dedup();
        self.voice = Some(done.voice);
        done.warnings
    }

    /// Keeps one copy of each term, so that a large group takes little more memory than a small one.
    fn share_terms(&mut self, record: &mut Record) {
        for answer in record.problems.iter_mut().flat_map(|problem| &mut problem.answers) {
            match self.terms.iter().find(|term| **term == answer.term) {
                Some(known) => answer.term = known.clone(),
                None => self.terms.push(answer.term.clone()),
            }
        }
    }

    /// A mistake in the task itself is the same for every student.
    fn is_everybodys(&self, fault: &Fault, students: usize) -> bool {
        let mut same = self.faults.iter().filter(|(_, other)| other == fault);
        self.records.is_empty() && students > 1 && same.nth(students - 1).is_some()
    }
}
