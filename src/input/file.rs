//! Bytes that a front end hands over, and the way to ask it for more.

use std::io;

use super::{Fault, Node, Outcome, Place, Source, decode, limit, parse};
use crate::text::{Text, t};

pub struct File {
    /// What messages call it.
    pub name: String,
    pub bytes: Vec<u8>,
}

/// Where the course and the template that a task names come from. This is the engine's only way out.
pub trait Shelf {
    fn fetch(&self, name: &str) -> io::Result<Vec<u8>>;

    /// What messages call the file that the task calls `name`.
    fn locate(&self, name: &str) -> String {
        name.to_owned()
    }

    fn file(&self, name: &str) -> Outcome<File> {
        File::fetched(self.locate(name), self.fetch(name))
    }
}

impl<F: Fn(&str) -> io::Result<Vec<u8>>> Shelf for F {
    fn fetch(&self, name: &str) -> io::Result<Vec<u8>> {
        self(name)
    }
}

/// A shelf with nothing on it, for a task that needs only what is built in.
pub fn no_files(_: &str) -> io::Result<Vec<u8>> {
    Err(io::ErrorKind::NotFound.into())
}

impl File {
    pub fn fetched(name: String, bytes: io::Result<Vec<u8>>) -> Outcome<File> {
        match bytes {
            Ok(bytes) => Ok(File { name, bytes }),
            Err(error) => Err(Fault::error(t!("cannot-read", file = name, reason = &error))),
        }
    }

    pub fn place(&self) -> Place {
        Place::whole(&self.name)
    }

    /// The bytes, unless there are more than `limit`.
    pub fn within(&self, limit: u64) -> Outcome<&[u8]> {
        if self.bytes.len() as u64 > limit {
            return Err(Fault::error(t!("file-too-big", file = &self.name, limit = (limit >> 20) as usize)));
        }
        Ok(&self.bytes)
    }

    pub fn text(&self) -> Outcome<Source> {
        let text = decode(self.within(limit::TASK_BYTES)?).map_err(|reason| self.place().error(reason))?;
        Ok(Source::new(&self.name, text))
    }

    pub fn yaml(&self) -> Outcome<Node> {
        parse(&self.name, &self.text()?.text)
    }
}

/// The cause of a failed read or write, in plain words.
impl From<&io::Error> for Text {
    fn from(error: &io::Error) -> Text {
        use io::ErrorKind::*;
        // Windows' sharing and lock violations have no kind of their own.
        let locked = cfg!(windows) && matches!(error.raw_os_error(), Some(32 | 33));
        match error.kind() {
            _ if locked => t!("io-denied"),
            NotFound | NotADirectory => t!("io-not-found"),
            PermissionDenied | ResourceBusy | ReadOnlyFilesystem => t!("io-denied"),
            StorageFull | QuotaExceeded | FileTooLarge => t!("io-full"),
            IsADirectory => t!("io-folder"),
            AlreadyExists => t!("io-exists"),
            _ => error.to_string().into(),
        }
    }
}
