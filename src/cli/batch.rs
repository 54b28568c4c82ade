//! `epure batch`: a report for each student, and the answer key.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use indicatif::ProgressBar;
use rayon::prelude::*;

use super::disk::Folder;
use super::{ReportLanguage, Status, Terminal, jobs, output, watchdog};
use crate::group::{self, Gathered, Key, KeyPart, Reports, Roster};
use crate::input::{Fault, Faults, Outcome};
use crate::text::t;
use crate::typeset::Pages;

#[derive(clap::Args)]
pub struct Batch {
    #[arg(display_order = 0)]
    task: PathBuf,
    #[arg(required_unless_present = "all", conflicts_with = "all")]
    roster: Option<PathBuf>,
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    #[arg(long)]
    all: bool,
    #[arg(long, conflicts_with = "statements")]
    key_only: bool,
    #[arg(long)]
    statements: bool,
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    #[arg(long, ignore_case = true)]
    lang: Option<ReportLanguage>,
}

impl Batch {
    pub fn run(&self, terminal: &Terminal) -> Status {
        let folder = Folder::of(&self.task);
        let assignment = folder.assignment(&self.task)?;
        if let Some(status) = watchdog::apart(&assignment, &folder) {
            return status;
        }
        let roster = match &self.roster {
            Some(path) => Roster::read(&folder.table(path)?, &assignment)?,
            None => Roster::of_all_ciphers(&assignment)?,
        };
        let reports = match (self.key_only, self.statements) {
            (true, _) => Reports::None,
            (_, true) => Reports::Statements,
            _ => Reports::Solutions,
        };
        let language = self.lang.map(Into::into);
        let batch = group::Batch { assignment: &assignment, roster: &roster, reports, language };
        let inputs = folder.inputs();
        self.check_key(&inputs)?;
        output::make_folder(&self.output)?;
        let (key, mut faults) = batch.finish(self.write_reports(&batch, &inputs));
        let written = key.as_ref().map_or(Ok(()), |key| self.write_key(key, &batch, &folder, &mut faults));
        faults.0.extend(batch.left_over(key.as_ref(), &self.present()));
        terminal.report(&faults);
        written?;
        terminal.tell(&roster.summary());
        terminal.tell(&t!(
            "batch-done",
            done = key.as_ref().map_or(0, Key::students),
            all = roster.students.len(),
            folder = self.output.display().to_string()
        ));
        if faults.has_errors() { Err(Faults::default()) } else { Ok(()) }
    }

    /// Reports must not be replaced unless their key can be.
    fn check_key(&self, inputs: &[PathBuf]) -> Outcome {
        let [json, workbook, pdf] = ["key.json", "key.xlsx", "key.pdf"].map(|name| self.output.join(name));
        output::spare(&json, inputs)?;
        output::spare(&workbook, inputs)?;
        output::check_own(&json, Key::is_json)?;
        output::check_own(&workbook, group::is_own_workbook)?;
        output::check_pdf(&pdf, inputs)
    }

    /// The names of the files in the folder.
    fn present(&self) -> Vec<String> {
        let entries = std::fs::read_dir(&self.output).into_iter().flatten().flatten();
        let mut names: Vec<_> =
            entries.map(|entry| entry.file_name().to_string_lossy().into_owned()).collect();
        names.sort();
        names
    }

    /// More jobs than cores would only take more memory.
    fn jobs(&self) -> usize {
        let cores = std::thread::available_parallelism().map_or(1, NonZeroUsize::get);
        self.jobs.map_or(cores, |jobs| jobs.get().min(cores))
    }

    fn write_reports(&self, batch: &group::Batch, inputs: &[PathBuf]) -> Gathered {
        let names = batch.file_names();
        let jobs = self.jobs();
        let gathered = Mutex::new(Gathered::default());
        let progress = ProgressBar::new(names.len() as u64);
        jobs::share(names.len(), jobs, |place| {
            let done = batch.student(place, |report, warnings| {
                let path = self.output.join(&names[place]);
                output::spare(&path, inputs)?;
                let pdf = watchdog::watched(report, || report.pdf(warnings));
                Pages::forget(jobs);
                output::write_pdf(&path, &pdf?)
            });
            gathered.lock().unwrap_or_else(PoisonError::into_inner).take(place, done);
            progress.inc(1);
        });
        progress.finish_and_clear();
        Pages::forget(0);
        gathered.into_inner().unwrap_or_else(PoisonError::into_inner)
    }

    fn write_key(&self, key: &Key, batch: &group::Batch, folder: &Folder, faults: &mut Faults) -> Outcome {
        output::write(&self.output.join("key.json"), key.json().as_bytes())?;
        output::write(&self.output.join("key.xlsx"), &key.workbook()?)?;
        // Students' answers may already be in the blank of an earlier run.
        let blank = self.output.join("answers.xlsx");
        let is_filled_in =
            || folder.table(&blank).map_or(true, |file| group::is_filled_in(&file, batch.assignment));
        if blank.exists() && (output::is_among(&blank, &folder.inputs()) || is_filled_in()) {
            faults.0.push(Fault::warning(t!("blank-kept", file = blank.display().to_string())));
        } else {
            output::write(&blank, &key.blank(batch.roster)?)?;
        }
        // After the reports the key's time hardly counts, but a second job would set the peak of memory.
        let at_once = if self.key_only { self.jobs() } else { 1 };
        let pdf = key.pdf(at_once, |parts| parts.par_iter().map(KeyPart::lay_out).collect())?;
        output::write_pdf(&self.output.join("key.pdf"), &pdf)
    }
}
