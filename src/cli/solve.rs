//! `epure solve`: the answers, with no PDF.

use std::path::PathBuf;

use super::disk::Folder;
use super::{Status, Terminal, aligned};
use crate::calc::unit;
use crate::solution::{Answer, Solution};
use crate::task::Changes;
use crate::text::{Text, Voice, t};

#[derive(clap::Args)]
pub struct Solve {
    task: PathBuf,
    #[arg(long)]
    json: bool,
}

impl Solve {
    pub fn run(&self, terminal: &Terminal) -> Status {
        let mut solved = Folder::of(&self.task).assignment(&self.task)?.solve(&Changes::default())?;
        solved.warn_of_schemes();
        terminal.report(&solved.warnings);
        if self.json {
            return Ok(terminal.print(&solved.json(&terminal.voice))?);
        }
        let solutions = &solved.report.solutions;
        let voice = Voice { language: terminal.voice.language, ..solved.report.voice.clone() };
        let tables: Vec<_> =
            solutions.iter().zip(1..).map(|(solution, number)| table(solution, number, &voice)).collect();
        Ok(terminal.print(&tables.join("\n"))?)
    }
}

fn table(solution: &Solution, number: usize, voice: &Voice) -> String {
    let row = |answer: &Answer| {
        let unit = (answer.term.unit != unit::ONE).then(|| Text::Unit(answer.term.unit.clone()));
        let value = Text::sentences([answer.shown(&answer.term.unit)].into_iter().chain(unit));
        vec![format!("  {}", answer.term.name), voice.plain(&answer.label()), voice.plain(&value)]
    };
    let heading = voice.plain(&t!("solve-heading", number = number, kind = solution.kind));
    format!("{heading}\n{}", aligned(&solution.answers.iter().map(row).collect::<Vec<_>>()))
}
