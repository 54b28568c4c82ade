//! `epure course`: listing, drawing and exporting courses.

use std::path::{Path, PathBuf};

use super::{ReportLanguage, Status, Terminal, aligned};
use crate::input::Faults;
use crate::{course, output};

#[derive(clap::Subcommand)]
pub enum Course {
    List,
    Show {
        course: String,
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
        #[arg(long, ignore_case = true)]
        lang: Option<ReportLanguage>,
    },
    Export {
        course: String,
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
}

impl Course {
    pub fn run(self, terminal: &Terminal) -> Status {
        match self {
            Course::List => {
                let mut rows = Vec::new();
                for (name, _) in course::built_in() {
                    let course = course::Course::load(name, Path::new(""))?;
                    rows.push(vec![name.to_owned(), course.description(terminal.voice.language)]);
                    rows.push(vec![String::new(), course.problem_names().join(", ")]);
                }
                terminal.print(&aligned(&rows))?;
            }
            Course::Show { course, output, lang } => {
                let report = course::Course::load(&course, Path::new(""))?.show(lang.map(Into::into))?;
                let path = output.unwrap_or_else(|| Path::new(&course).with_extension("pdf"));
                let mut warnings = Faults::default();
                output::write(&path, &report.pdf(&mut warnings)?)?;
                terminal.report(&warnings);
                terminal.wrote(&path);
            }
            Course::Export { course, output } => {
                let (name, text) = course::find_built_in(&course)?;
                terminal.create(output.as_deref(), &format!("{name}.yaml"), text)?;
            }
        }
        Ok(())
    }
}
