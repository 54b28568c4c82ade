//! Writing files whole or not at all.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::Path;
use std::sync::RwLock;

use crate::input::{Fault, Outcome};
use crate::text::t;

/// Held while a file is half written, so that an interrupt can wait for it.
static WRITING: RwLock<()> = RwLock::new(());

/// Makes Ctrl+C let the files that are being written be finished first.
pub fn finish_files_on_interrupt() {
    // Without the handler an interrupt can only leave a hidden temporary file.
    let _ = ctrlc::set_handler(|| {
        let _no_writer = WRITING.write();
        std::process::exit(130);
    });
}

fn failure(path: &Path, error: &io::Error) -> Fault {
    Fault::error(t!("cannot-write", file = path.display().to_string(), reason = error))
}

pub fn make_folder(path: &Path) -> Outcome {
    fs::create_dir_all(path).map_err(|error| failure(path, &error))
}

/// Writes a file, in place of an old one if there is one.
pub fn write(path: &Path, bytes: &[u8]) -> Outcome {
    let replace = || match fs::metadata(path) {
        Err(_) => put(path, true, bytes),
        Ok(old) => {
            // Opening tells whether the old file is locked or protected, and changes nothing.
            let mut file = OpenOptions::new().write(true).open(path)?;
            if !old.is_file() {
                return file.write_all(bytes);
            }
            drop(file);
            put(&fs::canonicalize(path)?, true, bytes)
        }
    };
    replace().map_err(|error| failure(path, &error))
}

/// Writes a file that does not exist yet.
pub fn create(path: &Path, text: &str) -> Outcome {
    put(path, false, text.as_bytes()).map_err(|error| failure(path, &error))
}

fn put(path: &Path, replaces: bool, bytes: &[u8]) -> io::Result<()> {
    let _writing = WRITING.read();
    let mut builder = tempfile::Builder::new();
    // A temporary file is private by default; this one is to be an ordinary file.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut draft = builder.prefix(".epure-").tempfile_in(folder)?;
    draft.write_all(bytes)?;
    let kept = if replaces { draft.persist(path) } else { draft.persist_noclobber(path) };
    kept.map(drop).map_err(|failure| failure.error)
}
