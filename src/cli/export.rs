//! `--svg` and `--typst`: files that are made to be edited, and so must not be lost to the next run.

use std::fs;
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use super::{Terminal, output};
use crate::drawing::FONTS;
use crate::input::{Fault, Outcome};
use crate::text::t;
use crate::typeset::Document;

const LICENCES: [(&str, &str); 2] = [
    ("LIBERATION-LICENSE.txt", include_str!("../../fonts/LIBERATION-LICENSE.txt")),
    ("GUST-FONT-LICENSE.txt", include_str!("../../fonts/GUST-FONT-LICENSE.txt")),
];

pub struct Export<'a> {
    pub document: &'a Document,
    pub inputs: &'a [PathBuf],
    pub terminal: &'a Terminal,
}

impl Export<'_> {
    pub fn figures(&self, folder: &Path) -> Outcome {
        output::make_folder(folder)?;
        for (path, svg) in self.document.files() {
            if let Some(name) = path.strip_prefix("figures/") {
                self.write_text(&folder.join(format!("figure-{name}")), &svg)?;
            }
        }
        Ok(())
    }

    pub fn project(&self, folder: &Path) -> Outcome {
        ["figures", "fonts"].iter().try_for_each(|inner| output::make_folder(&folder.join(inner)))?;
        for (path, text) in self.document.files() {
            self.write_text(&folder.join(path), &text)?;
        }
        for (name, bytes) in FONTS.into_iter().chain(LICENCES.map(|(name, text)| (name, text.as_bytes()))) {
            self.write(&folder.join("fonts").join(name), bytes)?;
        }
        Ok(())
    }

    fn write_text(&self, path: &Path, text: &str) -> Outcome {
        self.write(path, sealed(path, text).as_bytes())
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> Outcome {
        // The task's own template may be the style of an earlier export.
        if output::is_among(path, self.inputs) {
            return Ok(());
        }
        match output::old_bytes(path)? {
            Some(old) if old == bytes => return Ok(()),
            Some(old) if !is_sealed(path, &old) => self.move_aside(path)?,
            _ => {}
        }
        output::write(path, bytes)
    }

    fn move_aside(&self, path: &Path) -> Outcome {
        let mut backup = path.with_added_extension("bak");
        let mut count = 1;
        while backup.symlink_metadata().is_ok() {
            count += 1;
            backup = path.with_added_extension(format!("bak{count}"));
        }
        fs::rename(path, &backup).map_err(|error| output::failure(path, &error))?;
        let moved =
            t!("output-moved", file = path.display().to_string(), backup = backup.display().to_string());
        self.terminal.report(&Fault::warning(moved).into());
        Ok(())
    }
}

/// The text with a last line that holds its checksum, in a comment of the file's language.
fn sealed(path: &Path, text: &str) -> String {
    let checksum: String = Sha256::digest(text).iter().take(8).map(|byte| format!("{byte:02x}")).collect();
    if path.extension().is_some_and(|end| end == "svg") {
        format!("{text}\n<!-- epure {checksum} -->\n")
    } else {
        format!("{text}\n// epure {checksum}\n")
    }
}

/// Whether a file is as an export left it.
fn is_sealed(path: &Path, bytes: &[u8]) -> bool {
    let Ok(whole) = str::from_utf8(bytes) else { return false };
    whole.trim_end().rsplit_once('\n').is_some_and(|(text, _)| sealed(path, text) == whole)
}
