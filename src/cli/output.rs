//! Writing files whole or not at all, and never in place of a file that is somebody else's.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::RwLock;

use crate::input::{Fault, Outcome};
use crate::text::t;
use crate::typeset::CREATOR;

/// Held while a file is half written, so that an interrupt can wait for it.
static WRITING: RwLock<()> = RwLock::new(());

/// Makes Ctrl+C let the files that are being written be finished first.
pub fn finish_files_on_interrupt() {
    // Without the handler an interrupt can only leave a hidden temporary file.
    let _ = ctrlc::set_handler(|| exit(130));
}

/// Ends the process, once no file is half written.
pub fn exit(status: i32) -> ! {
    let _no_writer = WRITING.write();
    std::process::exit(status)
}

pub fn failure(path: &Path, error: &io::Error) -> Fault {
    Fault::error(t!("cannot-write", file = path.display().to_string(), reason = error))
}

pub fn make_folder(path: &Path) -> Outcome {
    fs::create_dir_all(path).map_err(|error| failure(path, &error))
}

pub fn is_among(path: &Path, files: &[PathBuf]) -> bool {
    fs::canonicalize(path)
        .is_ok_and(|path| files.iter().any(|file| fs::canonicalize(file).is_ok_and(|file| file == path)))
}

/// Refuses a path that is one of the command's inputs.
pub fn spare(path: &Path, inputs: &[PathBuf]) -> Outcome {
    if is_among(path, inputs) {
        return Err(Fault::error(t!("output-is-input", file = path.display().to_string())));
    }
    Ok(())
}

/// The extension, if the name ends in one. What follows the dot in `Іваненко І.І` or `work.2` is none.
fn extension(path: &Path) -> Option<String> {
    let end = path.extension()?.to_str()?.to_ascii_lowercase();
    let is_word =
        end.starts_with(|c: char| c.is_ascii_alphabetic()) && end.chars().all(|c| c.is_ascii_alphanumeric());
    (is_word && (2..=5).contains(&end.len())).then_some(end)
}

/// Refuses a name that promises another format. The first of `extensions` is the usual one.
pub fn check_format(path: &Path, extensions: &[&str]) -> Outcome {
    let Some(other) = extension(path).filter(|end| !extensions.contains(&end.as_str())) else {
        return Ok(());
    };
    Err(Fault::error(t!(
        "output-format",
        other = other,
        format = extensions[0].to_uppercase(),
        is_report = extensions[0] == "pdf",
        file = path.with_extension(extensions[0]).display().to_string()
    )))
}

/// What would be lost by writing here: the bytes of an ordinary file that is not empty.
pub fn old_bytes(path: &Path) -> Outcome<Option<Vec<u8>>> {
    match fs::metadata(path) {
        Ok(old) if old.is_file() && old.len() > 0 => {
            fs::read(path).map(Some).map_err(|error| failure(path, &error))
        }
        _ => Ok(None),
    }
}

/// Refuses a path whose file has bytes that `is_own` does not know for this program's untouched work.
pub fn check_own(path: &Path, is_own: impl Fn(&[u8]) -> bool) -> Outcome {
    match old_bytes(path)? {
        Some(old) if !is_own(&old) => {
            Err(Fault::error(t!("output-foreign", file = path.display().to_string())))
        }
        _ => Ok(()),
    }
}

/// Whether this is a PDF as epure wrote it, with no notes or signature saved into it since.
pub fn is_own_pdf(bytes: &[u8]) -> bool {
    let text = String::from_utf8_lossy(bytes);
    let is_made_by = |creator: &str| text.contains(&format!("<xmp:CreatorTool>{creator}"));
    // The first release did not sign its work. Typst itself would have dated it.
    let is_of_first_release =
        is_made_by("Typst 0.15") && text.contains("LiberationSerif") && !text.contains("/CreationDate");
    // A viewer either adds its changes after the end, or writes the file anew with a header of its own.
    let is_untouched =
        bytes.starts_with(b"%PDF-1.7\n%\x80\x80\x80\x80") && text.matches("%%EOF").count() == 1;
    is_untouched && (is_made_by(CREATOR) || is_of_first_release)
}

/// Everything that could forbid a PDF at this path, checked before the work is done.
pub fn check_pdf(path: &Path, inputs: &[PathBuf]) -> Outcome {
    spare(path, inputs)?;
    check_format(path, &["pdf"])?;
    check_own(path, is_own_pdf)
}

/// Writes a PDF. It replaces only an earlier PDF of this program.
pub fn write_pdf(path: &Path, bytes: &[u8]) -> Outcome {
    write_over(path, bytes, is_own_pdf)
}

/// Writes a file. It replaces only one that `is_own` knows.
pub fn write_over(path: &Path, bytes: &[u8], is_own: impl Fn(&[u8]) -> bool) -> Outcome {
    check_own(path, is_own)?;
    write(path, bytes)
}

/// Writes a file in place of whatever is there: the caller has checked that nothing is lost.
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

/// Writes a YAML file that does not exist yet.
pub fn create(path: &Path, text: &str) -> Outcome {
    check_format(path, &["yaml", "yml", "txt"])?;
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
