//! `epure grade`: marks for a table of students' answers.

use std::path::PathBuf;

use serde_json::json;

use super::disk::Folder;
use super::{Status, Terminal, aligned, output};
use crate::group::{Mark, Roster, grade, is_own_workbook, marks_workbook, tolerance};
use crate::input::Faults;
use crate::text::Voice;

#[derive(clap::Args)]
pub struct Grade {
    task: PathBuf,
    answers: PathBuf,
    #[arg(long, default_value = "2%", value_parser = percent)]
    tolerance: f64,
    #[arg(long)]
    json: bool,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

fn percent(text: &str) -> Result<f64, &'static str> {
    tolerance(text).ok_or("not a percentage")
}

impl Grade {
    pub fn run(&self, terminal: &Terminal) -> Status {
        let folder = Folder::of(&self.task);
        let assignment = folder.assignment(&self.task)?;
        let answers = Roster::read(&folder.table(&self.answers)?, &assignment)?;
        if let Some(path) = &self.output {
            output::spare(path, &folder.inputs())?;
            output::check_format(path, &["xlsx"])?;
        }
        let mut faults = Faults::default();
        let marks = grade(&assignment, &answers, self.tolerance, &mut faults.0);
        terminal.report(&faults);
        let voice = &terminal.voice;
        terminal.print(&match self.json {
            true => format!(
                "{:#}\n",
                marks.iter().map(|mark| as_json(mark, voice)).collect::<serde_json::Value>()
            ),
            false => aligned(&marks.iter().map(|mark| row(mark, voice)).collect::<Vec<_>>()),
        })?;
        if let Some(path) = self.output.as_ref().filter(|_| !marks.is_empty()) {
            output::write_over(path, &marks_workbook(&marks, voice)?, is_own_workbook)?;
            terminal.wrote(path);
        }
        terminal.tell(&answers.summary());
        if faults.has_errors() { Err(Faults::default()) } else { Ok(()) }
    }
}

fn row(mark: &Mark, voice: &Voice) -> Vec<String> {
    let (right, asked) = mark.score();
    vec![mark.student.clone(), mark.cipher.clone(), format!("{right}/{asked}"), voice.plain(&mark.verdict())]
}

fn as_json(mark: &Mark, voice: &Voice) -> serde_json::Value {
    let answers = mark.checks.iter().map(|check| {
        let slip = check.slip.as_ref().map(|slip| voice.plain(slip));
        json!({ "name": check.name, "typed": check.typed, "expected": voice.plain(&check.expected), "right": check.is_right, "slip": slip })
    });
    json!({ "student": mark.student, "cipher": mark.cipher, "answers": answers.collect::<Vec<_>>() })
}
