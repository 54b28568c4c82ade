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
use super::document::figure_path;
use crate::drawing::FONTS;

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
static FACES: LazyLock<Vec<Font>> =
    LazyLock::new(|| FONTS.iter().filter_map(|(_, data)| Font::new(Bytes::new(*data), 0)).collect());
static BOOK: LazyLock<LazyHash<FontBook>> =
    LazyLock::new(|| LazyHash::new(FontBook::from_fonts(FACES.iter())));

/// Loads Typst's library and the fonts now. A front end may do so on another core, while a task is solved.
pub fn warm_up() {
    LazyLock::force(&LIBRARY);
    LazyLock::force(&BOOK);
}

pub struct Project {
    sources: Vec<Source>,
    figures: Vec<(FileId, Bytes)>,
}

impl Project {
    pub fn new(document: &Document) -> Project {
        let id = |path: &str| {
            Some(FileId::new(RootedPath::new(VirtualRoot::Project, VirtualPath::new(path).ok()?)))
        };
        let source = |(place, (path, text)): (usize, &(&str, String))| {
            Some(if place == 0 { Source::new(id(path)?, text.clone()) } else { template(id(path)?, text) })
        };
        let figure = |(place, svg): (usize, &String)| {
            Some((id(&figure_path(place))?, Bytes::from_string(svg.clone())))
        };
        Project {
            sources: document.sources().iter().enumerate().filter_map(source).collect(),
            figures: document.body.figures.iter().enumerate().filter_map(figure).collect(),
        }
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
