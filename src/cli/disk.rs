//! Reading files.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::{Fault, Node, Outcome, Place, decode, limit, parse};
use crate::text::{Text, t};

/// The bytes of a file of at most `limit` bytes.
pub fn read_bytes(path: &Path, limit: u64) -> Outcome<Vec<u8>> {
    let name = path.display().to_string();
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes));
    match read {
        Err(error) => Err(Fault::error(t!("cannot-read", file = name, reason = &error))),
        Ok(size) if size as u64 > limit => {
            Err(Fault::error(t!("file-too-big", file = name, limit = (limit >> 20) as usize)))
        }
        Ok(_) => Ok(bytes),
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

pub fn load(path: &Path) -> Outcome<Node> {
    let name = path.display().to_string();
    let text = decode(&read_bytes(path, limit::TASK_BYTES)?);
    parse(&name, &text.map_err(|reason| Place::whole(&name).error(reason))?)
}
