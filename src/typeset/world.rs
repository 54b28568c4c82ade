//! All that Typst can see: one document's files and the fonts compiled in.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::LazyLock;

use typst::comemo::Track;
use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration, StyleChain};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook, FontFamily, FontList, TextElem, families};
use typst::utils::LazyHash;
use typst::visualize::SvgImage;
use typst::{Library, LibraryExt, World};

use super::Document;
use super::document::figure_path;
use crate::drawing::FONTS;

/// As `typography` in parts.typ sets it.
const TEXT_FONT: &str = "Liberation Serif";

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
        let source = |(place, (path, text)): (usize, &(&str, String))| {
            Some(if place == 0 { Source::new(id(path)?, text.clone()) } else { template(id(path)?, text) })
        };
        Project {
            sources: document.sources().iter().enumerate().filter_map(source).collect(),
            figures: figures(document),
        }
    }

    /// Takes the document's new order of pieces. As an edit, it leaves the rest in Typst's cache.
    pub fn revise(&mut self, document: &Document) {
        self.sources[0].replace(&document.main());
    }

    pub fn style(&self) -> &Source {
        &self.sources[1]
    }
}

impl Document {
    /// A job that puts the figures into Typst's cache. A front end may run it on another core, while the
    /// text before them is set.
    pub fn warm_up_figures(&self) -> impl FnOnce() + Send + use<> {
        let project = Project { sources: Vec::new(), figures: figures(self) };
        move || {
            // The cache tells figures apart by the font of the text around them too.
            let font = TextElem::font.set(FontList(vec![FontFamily::new(TEXT_FONT)])).wrap();
            let families: Vec<_> = families(StyleChain::new(&font.into())).cloned().collect();
            let names: Vec<_> = families.iter().map(FontFamily::as_str).collect();
            let world: &dyn World = &project;
            for (id, svg) in &project.figures {
                // A fault is met again, and told, when the pages are set.
                let _ = SvgImage::with_fonts_images(svg.clone(), world.track(), &names, Some(*id));
            }
        }
    }
}

fn id(path: &str) -> Option<FileId> {
    Some(FileId::new(RootedPath::new(VirtualRoot::Project, VirtualPath::new(path).ok()?)))
}

fn figures(document: &Document) -> Vec<(FileId, Bytes)> {
    let figure =
        |(place, svg): (usize, &String)| Some((id(&figure_path(place))?, Bytes::from_string(svg.clone())));
    document.body.figures.iter().enumerate().filter_map(figure).collect()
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
