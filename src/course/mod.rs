//! Courses: a cipher and a course file give an ordinary task.

mod assignment;
mod cells;
mod choices;
mod cipher;
mod draw;
mod expand;
mod fresh;
mod row_key;
mod show;
mod table;
mod tree;
mod writer;

pub use assignment::Assignment;
pub use tree::WHOLE_MAPS;
pub use writer::yaml;

use std::path::Path;

use include_dir::{Dir, include_dir};

use crate::input::{self, Entry, Fault, Faults, Field, Node, Scope, Shape, Shelf, field, spelling};
use crate::locale::Language;
use crate::task::SETTINGS;
use crate::text::t;
use cipher::Picks;
use table::{TABLE, Table};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates/courses");

static COURSE: &[Field] = &[
    field("description", Shape::Prose),
    field("cipher", Shape::Map(cipher::CIPHER)).needed(),
    field("problems", Shape::Names).needed(),
];
static PROBLEM: &[Field] = &[
    field("tables", Shape::List(&Shape::Map(TABLE))),
    field("task", Shape::Names).needed(),
    field("schemes", Shape::Names),
];

pub struct Course {
    /// As the task names it: a built-in course's name, or a path.
    pub name: String,
    root: Node,
    picks: Picks,
    problems: Vec<Problem>,
}

struct Problem {
    id: String,
    tables: Vec<Table>,
    /// An ordinary problem, in which `$name` stands for a cell.
    task: Node,
    /// Fields added to it, by the cell of the column `scheme`.
    schemes: Option<Node>,
}

/// Of `{uk: …, ru: …}`, the text in this language or else in any; a plain text itself.
fn wording(node: &Node, language: Language) -> Option<String> {
    let chosen = [language.code(), "uk", "ru"].into_iter().find_map(|code| node.get(code));
    chosen.unwrap_or(node).text().map(str::to_owned)
}

/// The names and the texts of the built-in courses.
pub fn built_in() -> impl Iterator<Item = (&'static str, &'static str)> {
    BUILT_IN.files().filter_map(|file| Some((file.path().file_stem()?.to_str()?, file.contents_utf8()?)))
}

/// The built-in course of this name, or an error that lists them.
pub fn find_built_in(name: &str) -> Result<(&'static str, &'static str), Fault> {
    built_in().find(|(own, _)| spelling::alike(name, own)).ok_or_else(|| {
        let advice = spelling::suggestion(name, &built_in().map(|(name, _)| name).collect::<Vec<_>>());
        Fault::error(t!("course-unknown", name = spelling::quoted(name), advice = advice))
    })
}

impl Course {
    /// A built-in course by its name, or a course file from the shelf.
    pub fn load(name: &str, shelf: &dyn Shelf) -> Result<Course, Faults> {
        let (name, root) = match find_built_in(name) {
            Ok((name, text)) => (name.to_owned(), input::parse(&format!("<{name}>"), text)?),
            Err(unknown) => match shelf.file(name) {
                Ok(file) => (name.to_owned(), file.yaml()?),
                Err(_) if Path::new(name).extension().is_none() => return Err(unknown.into()),
                Err(fault) => return Err(fault.into()),
            },
        };
        let scope = Scope::default();
        let course = Course::read(name, &scope.entry("course", &root));
        let faults = scope.take_faults();
        course.filter(|_| !faults.has_errors()).ok_or(faults)
    }

    fn read(name: String, entry: &Entry) -> Option<Course> {
        let map = entry.map_of(&[COURSE, SETTINGS])?;
        let mut picks = map.read("cipher", |entry| Picks::read(&entry))?;
        let problems: Vec<_> =
            map.get("problems")?.names().iter().map(|entry| Problem::read(entry, &picks)).collect();
        let problems: Vec<_> = problems.into_iter().collect::<Option<_>>()?;
        let mut keys =
            problems.iter().flat_map(|problem| &problem.tables).flat_map(|table| table.places.keys());
        picks.takes_letters = keys.any(|key| key.is_lettered());
        Some(Course { name, root: entry.node().clone(), picks, problems })
    }

    pub fn description(&self, language: Language) -> String {
        self.root.get("description").and_then(|node| wording(node, language)).unwrap_or_default()
    }

    pub fn problem_names(&self) -> Vec<&str> {
        self.problems.iter().map(|problem| problem.id.as_str()).collect()
    }
}

impl Problem {
    fn read(entry: &Entry, picks: &Picks) -> Option<Problem> {
        let map = entry.map(PROBLEM)?;
        let tables = map.read("tables", |list| list.each(|entry| Table::read(&entry, picks)));
        let task = map.get("task").inspect(|task| drop(task.names()));
        let schemes = map
            .get("schemes")
            .inspect(|schemes| schemes.names().iter().for_each(|scheme| drop(scheme.names())));
        Some(Problem {
            id: entry.field().to_owned(),
            tables: tables.unwrap_or_default(),
            task: task?.node().clone(),
            schemes: schemes.map(|schemes| schemes.node().clone()),
        })
    }

    /// Whether `$name` stands anywhere in it.
    fn takes(&self, name: &str) -> bool {
        [&self.task].into_iter().chain(&self.schemes).any(|node| cells::takes(node, name))
    }
}
