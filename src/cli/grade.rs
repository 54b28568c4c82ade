//! `epure grade`: marks for a table of students' answers.

use std::path::PathBuf;

use serde_json::json;

use super::disk::Folder;
use super::{Status, Terminal, aligned};
use crate::group::{Mark, Roster, grade};
use crate::input::Faults;
use crate::input::spelling::quoted;
use crate::text::{Voice, t};

#[derive(clap::Args)]
pub struct Grade {
    task: PathBuf,
    answers: PathBuf,
    #[arg(long, default_value = "2%", value_parser = percent)]
    tolerance: f64,
    #[arg(long)]
    json: bool,
}

/// The sign is required: 0.02 could be meant as a share or as per cent.
fn percent(text: &str) -> Result<f64, &'static str> {
    let number =
        text.trim().strip_suffix('%').and_then(|number| number.trim().replace(',', ".").parse().ok());
    number
        .filter(|number| (0.0..100.0).contains(number))
        .map(|number: f64| number / 100.0)
        .ok_or("not a percentage")
}

impl Grade {
    pub fn run(&self, terminal: &Terminal) -> Status {
        let folder = Folder::of(&self.task);
        let assignment = folder.assignment(&self.task)?;
        let answers = Roster::read(&folder.table(&self.answers)?, &assignment)?;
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
        if faults.has_errors() { Err(Faults::default()) } else { Ok(()) }
    }
}

fn row(mark: &Mark, voice: &Voice) -> Vec<String> {
    let wrong = || mark.checks.iter().filter(|check| !check.is_right);
    let empty = wrong().filter(|check| check.typed.is_empty()).count();
    let first = wrong().find(|check| !check.typed.is_empty());
    let notes = [
        first.map(|check| {
            t!(
                "grade-wrong",
                name = &check.name,
                label = check.label.clone(),
                typed = quoted(&check.typed),
                expected = check.expected.clone()
            )
        }),
        first.and_then(|check| check.slip.clone()),
        (empty > 0).then(|| t!("grade-empty", count = empty)),
        (wrong().count() == 0).then(|| t!("grade-right")),
    ];
    let score = format!("{}/{}", mark.checks.len() - wrong().count(), mark.checks.len());
    vec![
        mark.student.clone(),
        mark.cipher.clone(),
        score,
        voice.plain(&crate::text::Text::clauses(notes.into_iter().flatten())),
    ]
}

fn as_json(mark: &Mark, voice: &Voice) -> serde_json::Value {
    let answers = mark.checks.iter().map(|check| {
        let slip = check.slip.as_ref().map(|slip| voice.plain(slip));
        json!({ "name": check.name, "typed": check.typed, "expected": voice.plain(&check.expected), "right": check.is_right, "slip": slip })
    });
    json!({ "student": mark.student, "cipher": mark.cipher, "answers": answers.collect::<Vec<_>>() })
}
