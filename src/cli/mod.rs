//! The command line: a file for each command.

mod batch;
mod build;
mod course;
mod disk;
mod export;
mod grade;
mod help;
mod jobs;
mod new;
mod output;
mod solve;
mod variant;
mod watchdog;

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::{FromArgMatches, Parser, ValueEnum};

use crate::input::{Fault, Faults, Outcome};
use crate::locale::Language;
use crate::task;
use crate::text::{Text, Voice, t};

#[derive(Parser)]
#[command(name = "epure", version)]
enum Command {
    Build(build::Build),
    Solve(solve::Solve),
    New(new::New),
    Variant(variant::Variant),
    Batch(batch::Batch),
    Grade(grade::Grade),
    #[command(subcommand)]
    Course(course::Course),
    Schema,
    Completions {
        shell: clap_complete::Shell,
    },
}

#[derive(Clone, Copy, ValueEnum)]
enum ReportLanguage {
    Uk,
    Ru,
}

impl From<ReportLanguage> for Language {
    fn from(language: ReportLanguage) -> Language {
        match language {
            ReportLanguage::Uk => Language::Uk,
            ReportLanguage::Ru => Language::Ru,
        }
    }
}

/// The user's terminal: results go to standard output, messages to standard error.
struct Terminal {
    voice: Voice,
}

type Status = Result<(), Faults>;

/// The language of messages: `EPURE_LANG`, else the system's.
fn user_language() -> Language {
    let chosen = std::env::var("EPURE_LANG").ok().filter(|tag| !tag.trim().is_empty());
    Language::of_tag(&chosen.or_else(sys_locale::get_locale).unwrap_or_default())
}

pub fn run() -> ExitCode {
    let terminal = Terminal { voice: Voice::of(user_language()) };
    let parsed = help::command(&terminal.voice)
        .try_get_matches()
        .and_then(|matches| Command::from_arg_matches(&matches));
    let command = match parsed {
        Ok(command) => command,
        Err(error) => return help::explain(&error, &terminal),
    };
    output::finish_files_on_interrupt();
    let status = match command {
        Command::Build(command) => command.run(&terminal),
        Command::Solve(command) => command.run(&terminal),
        Command::New(command) => command.run(&terminal),
        Command::Variant(command) => command.run(&terminal),
        Command::Batch(command) => command.run(&terminal),
        Command::Grade(command) => command.run(&terminal),
        Command::Course(command) => command.run(&terminal),
        Command::Schema => {
            terminal.print(&format!("{:#}\n", task::schema(&terminal.voice))).map_err(Faults::from)
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut help::command(&terminal.voice), "epure", &mut script);
            terminal.print(&String::from_utf8_lossy(&script)).map_err(Faults::from)
        }
    };
    match status {
        Ok(()) => ExitCode::SUCCESS,
        Err(faults) => {
            terminal.report(&faults);
            ExitCode::FAILURE
        }
    }
}

impl Terminal {
    fn print(&self, text: &str) -> Outcome {
        let mut out = io::stdout().lock();
        match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
            // A reader such as `head` has had enough.
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Fault::error(t!("cannot-write", file = "stdout", reason = &error)))
            }
            _ => Ok(()),
        }
    }

    fn say(&self, text: &str) {
        // With standard error closed there is nobody to tell.
        let _ = io::stderr().write_all(text.as_bytes());
    }

    fn tell(&self, text: &Text) {
        self.say(&(self.voice.plain(text) + "\n"));
    }

    fn report(&self, faults: &Faults) {
        self.say(&faults.render(&self.voice));
    }

    fn wrote(&self, path: &Path) {
        self.tell(&t!("wrote", file = path.display().to_string()));
    }

    /// Writes a new text file. With no path given, the text goes down a pipe if there is one, and
    /// else into a file named `usual`.
    fn create(&self, path: Option<&Path>, usual: &str, text: &str) -> Outcome {
        match path {
            None if !io::stdout().is_terminal() => self.print(text),
            Some(path) if path == Path::new("-") => self.print(text),
            _ => {
                let path = path.unwrap_or(Path::new(usual));
                output::create(path, text).map(|()| self.wrote(path))
            }
        }
    }
}

/// Rows of cells with their columns lined up.
fn aligned(rows: &[Vec<String>]) -> String {
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<_> = (0..rows.iter().map(Vec::len).max().unwrap_or(0)).map(width).collect();
    let line = |row: &Vec<String>| {
        row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}  ")).collect::<String>()
    };
    rows.iter().map(|row| line(row).trim_end().to_owned() + "\n").collect()
}
