//! A task as the page holds it, with the files that the user has opened for it.

use std::cell::RefCell;
use std::io;

use serde::Deserialize;

use super::Reply;
use crate::course::Assignment;
use crate::input::{Faults, File, Shelf, no_files};
use crate::task::{Changes, Solved};

#[derive(Deserialize)]
pub struct Work {
    name: String,
    text: String,
    files: Vec<TextFile>,
    /// The names that were asked for and are not among the files.
    #[serde(skip)]
    missing: RefCell<Vec<String>>,
}

#[derive(Deserialize)]
struct TextFile {
    name: String,
    text: String,
}

impl Shelf for Work {
    fn fetch(&self, name: &str) -> io::Result<Vec<u8>> {
        let Some(file) = self.files.iter().find(|file| file.name == name) else {
            self.missing.borrow_mut().push(name.to_owned());
            return no_files(name);
        };
        Ok(file.text.clone().into_bytes())
    }
}

impl Work {
    pub fn missing(&self) -> Vec<String> {
        self.missing.take()
    }

    /// Reads the task, and lets the reply find its faults' fields.
    pub fn assignment(&self, reply: &mut Reply) -> Result<Assignment, Faults> {
        reply.paths.task = self.name.clone();
        let root = File { name: self.name.clone(), bytes: self.text.clone().into_bytes() }.yaml()?;
        reply.paths.trees.push(root.clone());
        let assignment = Assignment::new(root, self)?;
        reply.paths.trees.extend(assignment.written_out(None));
        Ok(assignment)
    }

    pub fn solve(&self, reply: &mut Reply) -> Result<Solved, Faults> {
        self.assignment(reply)?.solve(&Changes::default())
    }
}
