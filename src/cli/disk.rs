//! Reading a command's files, and remembering which they were.

use std::cell::RefCell;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use crate::course::Assignment;
use crate::input::{Faults, File, Outcome, Shelf, limit};

/// The folder that the names in a task start from.
#[derive(Default)]
pub struct Folder {
    path: PathBuf,
    /// Each file that was asked for, as it was just before.
    asked: RefCell<Vec<(PathBuf, Stamp)>>,
}

/// When a file was last saved, and its size; nothing if it is not there.
type Stamp = Option<(Option<SystemTime>, u64)>;

fn stamp(path: &Path) -> Stamp {
    fs::metadata(path).ok().map(|data| (data.modified().ok(), data.len()))
}

impl Folder {
    pub fn of(task: &Path) -> Folder {
        Folder { path: task.parent().unwrap_or(Path::new("")).to_owned(), ..Folder::default() }
    }

    pub fn assignment(&self, task: &Path) -> Result<Assignment, Faults> {
        Assignment::read(
            &File::fetched(task.display().to_string(), self.read(task, limit::TASK_BYTES))?,
            self,
        )
    }

    /// A roster, or a table of answers.
    pub fn table(&self, path: &Path) -> Outcome<File> {
        File::fetched(path.display().to_string(), self.read(path, limit::TABLE_BYTES))
    }

    /// One byte past the limit is enough for the engine to refuse the file.
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        self.asked.borrow_mut().push((path.to_owned(), stamp(path)));
        let mut bytes = Vec::new();
        fs::File::open(path)?.take(limit + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    pub fn inputs(&self) -> Vec<PathBuf> {
        self.asked.borrow().iter().map(|(path, _)| path.clone()).collect()
    }

    /// Whether a file that was asked for has since been saved, made or removed.
    pub fn has_changed(&self) -> bool {
        self.asked.borrow().iter().any(|(path, before)| stamp(path) != *before)
    }
}

impl Shelf for Folder {
    fn fetch(&self, name: &str) -> io::Result<Vec<u8>> {
        self.read(&self.path.join(name), limit::TASK_BYTES)
    }

    fn locate(&self, name: &str) -> String {
        self.path.join(name).display().to_string()
    }
}
