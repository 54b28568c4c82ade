//! `epure build`: a task to a PDF.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::{ReportLanguage, Status, Terminal};
use crate::course::Assignment;
use crate::drawing::FONTS;
use crate::input::{Fault, Outcome};
use crate::output;
use crate::task::{Changes, Provisional};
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

const LICENCES: [(&str, &str); 2] = [
    ("LIBERATION-LICENSE.txt", include_str!("../../fonts/LIBERATION-LICENSE.txt")),
    ("GUST-FONT-LICENSE.txt", include_str!("../../fonts/GUST-FONT-LICENSE.txt")),
];

impl Build {
    pub fn run(&self, terminal: &Terminal) -> Status {
        // With no thread to spare, the fonts are loaded when first needed.
        let _ = std::thread::Builder::new().spawn(warm_up);
        if self.watch { self.watch(terminal) } else { self.once(terminal) }
    }

    fn once(&self, terminal: &Terminal) -> Status {
        let assignment = Assignment::load(&self.task)?;
        let inputs = [assignment.files(), vec![self.task.clone()]].concat();
        let path = self.output.clone().unwrap_or_else(|| self.task.with_extension("pdf"));
        if is_among(&path, &inputs) {
            return Err(Fault::error(t!("output-is-input", file = path.display().to_string())).into());
        }
        let mut solved =
            assignment.solve(&Changes { language: self.lang.map(Into::into), ..Changes::default() })?;
        solved.warnings.extend(Provisional::warning(solved.provisional));
        let mut document = Document::new(&solved.report);
        let pdf = document.pdf(&mut solved.warnings)?;
        terminal.report(&solved.warnings);
        self.export(&document, &inputs)?;
        output::write(&path, &pdf)?;
        terminal.wrote(&path);
        Ok(())
    }

    fn export(&self, document: &Document, inputs: &[PathBuf]) -> Outcome {
        if self.svg.is_none() && self.typst.is_none() {
            return Ok(());
        }
        let files = document.files();
        if let Some(folder) = &self.svg {
            output::make_folder(folder)?;
            for (name, svg) in
                files.iter().filter_map(|(name, svg)| Some((name.strip_prefix("figures/")?, svg)))
            {
                output::write(&folder.join(format!("figure-{name}")), svg.as_bytes())?;
            }
        }
        if let Some(folder) = &self.typst {
            ["figures", "fonts"].iter().try_for_each(|inner| output::make_folder(&folder.join(inner)))?;
            let fonts = FONTS
                .into_iter()
                .chain(LICENCES.map(|(name, text)| (name, text.as_bytes())))
                .map(|(name, data)| (folder.join("fonts").join(name), data));
            let files = files.iter().map(|(name, text)| (folder.join(name), text.as_bytes()));
            files
                .chain(fonts)
                .filter(|(path, _)| !is_among(path, inputs))
                .try_for_each(|(path, bytes)| output::write(&path, bytes))?;
        }
        Ok(())
    }

    /// Looks at the files four times a second: that sees every editor's way of saving, on any disk.
    fn watch(&self, terminal: &Terminal) -> Status {
        terminal.tell(&t!("watching", file = self.task.display().to_string()));
        let stamps = |files: &[PathBuf]| -> Vec<_> {
            files
                .iter()
                .map(|file| fs::metadata(file).ok().map(|data| (data.modified().ok(), data.len())))
                .collect()
        };
        loop {
            let own = std::slice::from_ref(&self.task);
            let before = stamps(own);
            let others = Assignment::files_of(&self.task);
            let before = [before, stamps(&others)].concat();
            if let Err(faults) = self.once(terminal) {
                terminal.report(&faults);
            }
            Pages::forget(1);
            while [stamps(own), stamps(&others)].concat() == before {
                std::thread::sleep(Duration::from_millis(250));
            }
            // Lets the editor finish writing.
            std::thread::sleep(Duration::from_millis(50));
        }
    }
}

fn is_among(path: &Path, files: &[PathBuf]) -> bool {
    fs::canonicalize(path)
        .is_ok_and(|path| files.iter().any(|file| fs::canonicalize(file).is_ok_and(|file| file == path)))
}
