//! Solving a task for every student, on all cores.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};

use indicatif::ProgressBar;

use super::file_name::FileNames;
use super::roster::{Roster, Student};
use super::{Answered, Record, key, spreadsheet};
use crate::course::Assignment;
use crate::input::{Fault, Faults};
use crate::locale::Language;
use crate::output;
use crate::solution::{Solution, Term};
use crate::task::{Changes, Provisional};
use crate::text::{Voice, t};
use crate::typeset::{Cover, Pages};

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
    pub folder: &'a Path,
    pub reports: Reports,
    pub language: Option<Language>,
    pub jobs: usize,
}

/// What the workers have gathered.
#[derive(Default)]
struct Gathered {
    /// Each with its student's place in the roster.
    records: Vec<(usize, Record)>,
    faults: Vec<(usize, Fault)>,
    provisional: Vec<Provisional>,
    voice: Option<Voice>,
    terms: Vec<Arc<Term>>,
}

/// As deep a stack as the main thread's: Typst recurses.
const STACK_BYTES: usize = 8 << 20;

impl Batch<'_> {
    /// Gives the number of students done. A bad row goes to `faults` and stops no other.
    pub fn run(&self, faults: &mut Vec<Fault>) -> Result<usize, Fault> {
        let students = &self.roster.students;
        output::make_folder(self.folder)?;
        let mut gathered = self.gather();
        Pages::forget(0);
        gathered.records.sort_by_key(|(place, _)| *place);
        gathered.faults.sort_by_key(|(place, _)| *place);
        faults.extend(self.roster.warnings.0.iter().cloned());
        let unknown = self.roster.others.iter().filter(|heading| !heading.is_empty());
        faults.extend(unknown.map(|heading| Fault::warning(t!("roster-column-unused", heading = heading))));
        let mut warnings = Faults::default();
        for (place, fault) in &gathered.faults {
            // A mistake in the task itself is the same for everybody.
            let is_general = gathered.records.is_empty()
                && students.len() > 1
                && gathered
                    .faults
                    .iter()
                    .filter(|(_, other)| other == fault)
                    .nth(students.len() - 1)
                    .is_some();
            if fault.is_warning || is_general {
                warnings.add(fault.clone());
            } else {
                faults.push(students[*place].blamed(fault.clone()));
            }
        }
        faults.extend(warnings.0);
        let caveat = Provisional::warning(gathered.provisional);
        faults.extend(caveat.clone());
        if let Some(voice) = gathered.voice {
            let (places, records): (Vec<_>, Vec<_>) = gathered.records.into_iter().unzip();
            let note = caveat.map(|caveat| caveat.text);
            key::write_json(&self.folder.join("key.json"), &records)?;
            spreadsheet::write_key(&self.folder.join("key.xlsx"), &records, note.as_ref(), &voice)?;
            // Students' answers may already be in the blank of an earlier run.
            let blank = self.folder.join("answers.xlsx");
            match spreadsheet::is_filled_in(&blank, self.assignment) {
                true => faults.push(Fault::warning(t!("blank-kept", file = blank.display().to_string()))),
                false => spreadsheet::write_blank(&blank, &records, self.roster, &places, &voice)?,
            }
            // After the reports the key's time hardly counts, but a second job would set the peak of memory.
            let jobs = if self.reports == Reports::None { self.jobs } else { 1 };
            key::write_pdf(&self.folder.join("key.pdf"), &records, note, &voice, jobs)?;
            return Ok(records.len());
        }
        Ok(0)
    }

    fn gather(&self) -> Gathered {
        let students = &self.roster.students;
        let mut names = FileNames::default();
        let cipher = |student: &Student| self.assignment.spelled(student.cipher());
        let paths: Vec<PathBuf> = students
            .iter()
            .map(|student| self.folder.join(names.next(&student.name, &cipher(student))))
            .collect();
        let (next, gathered, progress) =
            (AtomicUsize::new(0), Mutex::new(Gathered::default()), ProgressBar::new(students.len() as u64));
        let work = || {
            loop {
                let place = next.fetch_add(1, Ordering::Relaxed);
                let Some(student) = students.get(place) else { break };
                let done = self.one(student, &paths[place]);
                let Ok(mut gathered) = gathered.lock() else { break };
                gathered.take(place, done);
                progress.inc(1);
            }
        };
        // Typst shares its work out to the pool that it runs in. A pool of one thread for each job
        // keeps to `jobs` cores, and keeps no half-set reports in memory as a shared pool would.
        let job = || match rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(STACK_BYTES).build() {
            Ok(pool) => pool.install(work),
            Err(_) => work(),
        };
        std::thread::scope(|scope| {
            for _ in 1..self.jobs.min(students.len()) {
                // If the system gives no more threads, those that run do all the work.
                let _ = std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, job);
            }
            job();
        });
        progress.finish_and_clear();
        gathered.into_inner().unwrap_or_else(|poisoned| poisoned.into_inner())
    }

    fn one(&self, student: &Student, path: &Path) -> Result<Done, Faults> {
        student.fault.clone().map_or(Ok(()), Err)?;
        let mut solved =
            self.assignment.solve(&Changes { language: self.language, ..student.changes.clone() })?;
        let report = &mut solved.report;
        if self.reports == Reports::Statements {
            report.solutions.iter_mut().for_each(Solution::keep_statement);
            report.cover = Cover::Heading(
                format!("{} {}", student.name, self.assignment.spelled(student.cipher())).trim().into(),
            );
        }
        if self.reports != Reports::None {
            let pdf = report.pdf(&mut solved.warnings);
            Pages::forget(self.jobs);
            output::write(path, &pdf?)?;
        }
        let problems = report.solutions.drain(..).map(|Solution { kind, heading, mut answers, .. }| {
            answers.shrink_to_fit();
            Answered { kind, heading, answers }
        });
        let record = Record {
            student: student.name.clone(),
            cipher: self.assignment.spelled(student.cipher()),
            problems: problems.collect(),
        };
        Ok(Done {
            record,
            warnings: solved.warnings,
            provisional: solved.provisional,
            voice: solved.report.voice,
        })
    }
}

struct Done {
    record: Record,
    warnings: Faults,
    provisional: Vec<Provisional>,
    voice: Voice,
}

impl Gathered {
    /// Keeps one copy of each term, so that a large group takes little more memory than a small one.
    fn share_terms(&mut self, record: &mut Record) {
        for answer in record.problems.iter_mut().flat_map(|problem| &mut problem.answers) {
            match self.terms.iter().find(|term| **term == answer.term) {
                Some(known) => answer.term = known.clone(),
                None => self.terms.push(answer.term.clone()),
            }
        }
    }

    fn take(&mut self, place: usize, done: Result<Done, Faults>) {
        let faults = done.map_or_else(
            |faults| faults,
            |mut done| {
                self.share_terms(&mut done.record);
                self.records.push((place, done.record));
                self.provisional.extend(done.provisional);
                self.provisional.sort();
                self.provisional.dedup();
                self.voice = Some(done.voice);
                done.warnings
            },
        );
        self.faults.extend(faults.0.into_iter().map(|fault| (place, fault)));
    }
}
