//! All that Typst can see: one document's files and the fonts compiled in.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::LazyLock;

use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World};

use super::Document;
use crate::drawing::FONTS;

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
static FACES: LazyLock<Vec<Font>> =
    LazyLock::new(|| FONTS.iter().filter_map(|(_, data)| Font::new(Bytes::new(*data), 0)).collect());
static BOOK: LazyLock<LazyHash<FontBook>> =
    LazyLock::new(|| LazyHash::new(FontBook::from_fonts(FACES.iter())));

/// Loads Typst's library and the fonts on another core, while a task is read and solved.
pub fn warm_up() {
    // With no thread to spare they are loaded when first needed.
    let _ = std::thread::Builder::new().spawn(|| {
        LazyLock::force(&LIBRARY);
        LazyLock::force(&BOOK);
    });
}

pub struct Project {
    sources: Vec<Source>,
    figures: Vec<(FileId, Bytes)>,
}

impl Project {
    pub fn new(document: &Document) -> Project {
        let mut project = Project { sources: Vec::new(), figures: Vec::new() };
        for (name, text) in &document.files {
            let Ok(path) = VirtualPath::new(name) else { continue };
            let id = FileId::new(RootedPath::new(VirtualRoot::Project, path));
            match name.ends_with(".typ") {
                true if project.sources.is_empty() => project.sources.push(Source::new(id, text.clone())),
                true => project.sources.push(template(id, text)),
                false => project.figures.push((id, Bytes::from_string(text.clone()))),
            }
        }
        project
    }

    pub fn style(&self) -> &Source {
        &self.sources[1]
    }
}

/// A template file, parsed once for all the reports that share it.
fn template(id: FileId, text: &str) -> Source {
    thread_local!(static PARSED: RefCell<HashMap<FileId, Source>> = RefCell::default());
    PARSED.with_borrow_mut(|parsed| {
        let known = parsed.remove(&id).filter(|source| source.text() == text);
        parsed.entry(id).or_insert(known.unwrap_or_else(|| Source::new(id, text.into()))).clone()
    })
}

fn missing(id: FileId) -> FileError {
    FileError::NotFound(id.vpath().get_without_slash().into())
}

impl World for Project {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &BOOK
    }

    fn main(&self) -> FileId {
        self.sources[0].id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        self.sources.iter().find(|source| source.id() == id).cloned().ok_or_else(|| missing(id))
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        self.figures
            .iter()
            .find(|(own, _)| *own == id)
            .map(|(_, bytes)| bytes.clone())
            .ok_or_else(|| missing(id))
    }

    fn font(&self, index: usize) -> Option<Font> {
        FACES.get(index).cloned()
    }

    /// No date: the same task gives the same bytes.
    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
