//! `epure variant`: the ordinary task that a cipher selects.

use std::path::{Path, PathBuf};

use super::disk::Folder;
use super::{Status, Terminal};
use crate::course::{Assignment, yaml};
use crate::input::{Node, Place};
use crate::task::Changes;
use crate::text::t;

#[derive(clap::Args)]
pub struct Variant {
    course: String,
    cipher: String,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(long, value_name = "TEXT")]
    seed: Option<String>,
}

impl Variant {
    pub fn run(&self, terminal: &Terminal) -> Status {
        let mut assignment = Assignment::of_course(&self.course, &Folder::default())?;
        if let Some(seed) = &self.seed {
            assignment = assignment.with_seed(seed);
        }
        let cipher = Node::scalar(&self.cipher, &Place::whole(&self.course));
        let task = assignment.written_out(Some(&cipher))?;
        // A variant that has no solution is still written: it is there to be edited.
        match assignment.solve(&Changes { cipher: Some(cipher), ..Changes::default() }) {
            Ok(mut solved) => {
                solved.warn_of_schemes();
                terminal.report(&solved.warnings);
            }
            Err(mut faults) => {
                faults.0.iter_mut().for_each(|fault| fault.is_warning = true);
                terminal.report(&faults);
            }
        }
        let text = format!("# {}\n{}", terminal.voice.plain(&t!("variant-comment")), yaml(&task)?);
        let course = Path::new(&self.course).file_stem().unwrap_or_default().to_string_lossy();
        let usual = format!("{course}-{}.yaml", assignment.spelled(&self.cipher).replace('/', "-"));
        Ok(terminal.create(self.output.as_deref(), &usual, &text)?)
    }
}
