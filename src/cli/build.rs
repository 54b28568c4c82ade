//! `epure build`: a task to a PDF.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::disk::Folder;
use super::{ReportLanguage, Status, Terminal, output};
use crate::drawing::FONTS;
use crate::input::{Fault, Outcome};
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

const LICENCES: [(&str, &str); 2] = [
    ("LIBERATION-LICENSE.txt", include_str!("../../fonts/LIBERATION-LICENSE.txt")),
    ("GUST-FONT-LICENSE.txt", include_str!("../../fonts/GUST-FONT-LICENSE.txt")),
];

impl Build {
    pub fn run(&self, terminal: &Terminal) -> Status {
        // With no thread to spare, the fonts are loaded when first needed.
        let _ = std::thread::Builder::new().spawn(warm_up);
        if self.watch { self.watch(terminal) } else { self.once(&Folder::of(&self.task), terminal) }
    }

    fn once(&self, folder: &Folder, terminal: &Terminal) -> Status {
        let assignment = folder.assignment(&self.task)?;
        let inputs = folder.inputs();
        let path = self.output.clone().unwrap_or_else(|| self.task.with_extension("pdf"));
        if is_among(&path, &inputs) {
            return Err(Fault::error(t!("output-is-input", file = path.display().to_string())).into());
        }
        let mut solved =
            assignment.solve(&Changes { language: self.lang.map(Into::into), ..Changes::default() })?;
        solved.warn_of_schemes();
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

fn is_among(path: &Path, files: &[PathBuf]) -> bool {
    fs::canonicalize(path)
        .is_ok_and(|path| files.iter().any(|file| fs::canonicalize(file).is_ok_and(|file| file == path)))
}
