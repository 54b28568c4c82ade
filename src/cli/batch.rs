//! `epure batch`: a report for each student, and the answer key.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::{ReportLanguage, Status, Terminal};
use crate::course::Assignment;
use crate::group::{self, Reports, Roster};
use crate::input::Faults;
use crate::text::t;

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
        let assignment = Assignment::load(&self.task)?;
        let roster = match &self.roster {
            Some(path) => Roster::load(path, &assignment)?,
            None => Roster::of_all_ciphers(&assignment)?,
        };
        let reports = match (self.key_only, self.statements) {
            (true, _) => Reports::None,
            (_, true) => Reports::Statements,
            _ => Reports::Solutions,
        };
        // More jobs than cores would only take more memory.
        let cores = std::thread::available_parallelism().map_or(1, NonZeroUsize::get);
        let jobs = self.jobs.map_or(cores, |jobs| jobs.get().min(cores));
        let batch = group::Batch {
            assignment: &assignment,
            roster: &roster,
            folder: &self.output,
            reports,
            language: self.lang.map(Into::into),
            jobs,
        };
        let mut faults = Faults::default();
        let done = batch.run(&mut faults.0);
        terminal.report(&faults);
        terminal.tell(&t!(
            "batch-done",
            done = done?,
            all = roster.students.len(),
            folder = self.output.display().to_string()
        ));
        if faults.has_errors() { Err(Faults::default()) } else { Ok(()) }
    }
}
