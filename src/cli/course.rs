//! `epure course`: listing, drawing and exporting courses.

use std::path::{Path, PathBuf};

use super::disk::Folder;
use super::{ReportLanguage, Status, Terminal, aligned, output};
use crate::course;
use crate::input::Faults;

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
                    let course = course::Course::load(name, &Folder::default())?;
                    rows.push(vec![name.to_owned(), course.description(terminal.voice.language)]);
                    rows.push(vec![String::new(), course.problem_names().join(", ")]);
                }
                terminal.print(&aligned(&rows))?;
            }
            Course::Show { course, output, lang } => {
                let folder = Folder::default();
                let report = course::Course::load(&course, &folder)?.show(lang.map(Into::into))?;
                let path = output.unwrap_or_else(|| Path::new(&course).with_extension("pdf"));
                output::check_pdf(&path, &folder.inputs())?;
                let mut warnings = Faults::default();
                output::write_pdf(&path, &report.pdf(&mut warnings)?)?;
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
