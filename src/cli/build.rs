//! `epure build`: a task to a PDF.

use std::path::PathBuf;
use std::time::Duration;

use super::disk::Folder;
use super::export::Export;
use super::{ReportLanguage, Status, Terminal, output, watchdog};
use crate::task::Changes;
use crate::text::t;
use crate::typeset::{Document, Pages, warm_up};

#[derive(clap::Args)]
pub struct Build {
    task: PathBuf,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(long, ignore_case = true)]
    lang: Option<ReportLanguage>,
    #[arg(long, value_name = "DIR")]
    svg: Option<PathBuf>,
    #[arg(long, value_name = "DIR")]
    typst: Option<PathBuf>,
    #[arg(long)]
    watch: bool,
}

impl Build {
    pub fn run(&self, terminal: &Terminal) -> Status {
        // With no thread to spare, the fonts are loaded when first needed.
        let _ = std::thread::Builder::new().spawn(warm_up);
        if self.watch && !watchdog::is_apart() {
            self.watch(terminal)
        } else {
            self.once(&Folder::of(&self.task), terminal)
        }
    }

    fn once(&self, folder: &Folder, terminal: &Terminal) -> Status {
        let assignment = folder.assignment(&self.task)?;
        if let Some(status) = watchdog::apart(&assignment, folder) {
            return status;
        }
        let inputs = folder.inputs();
        let path = self.output.clone().unwrap_or_else(|| self.task.with_extension("pdf"));
        output::check_pdf(&path, &inputs)?;
        let mut solved =
            assignment.solve(&Changes { language: self.lang.map(Into::into), ..Changes::default() })?;
        solved.warn_of_schemes();
        let mut document = Document::new(&solved.report);
        let _ = std::thread::Builder::new().spawn(document.warm_up_figures());
        let pdf = watchdog::watched(&solved.report, || document.pdf(&mut solved.warnings))?;
        terminal.report(&solved.warnings);
        let export = Export { document: &document, inputs: &inputs, terminal };
        self.svg.iter().try_for_each(|folder| export.figures(folder))?;
        self.typst.iter().try_for_each(|folder| export.project(folder))?;
        output::write_pdf(&path, &pdf)?;
        terminal.wrote(&path);
        Ok(())
    }

    /// Looks at the files four times a second: that sees every editor's way of saving, on any disk.
    fn watch(&self, terminal: &Terminal) -> Status {
        terminal.tell(&t!("watching", file = self.task.display().to_string()));
        loop {
            let folder = Folder::of(&self.task);
            if let Err(faults) = self.once(&folder, terminal) {
                terminal.report(&faults);
            }
            Pages::forget(1);
            while !folder.has_changed() {
                std::thread::sleep(Duration::from_millis(250));
            }
            // Lets the editor finish writing.
            std::thread::sleep(Duration::from_millis(50));
        }
    }
}
