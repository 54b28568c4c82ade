//! Courses: a cipher and a course file give an ordinary task.

mod assignment;
mod cipher;
mod expand;
mod show;
mod writer;

pub use assignment::Assignment;
pub use writer::yaml;

use std::path::Path;

use include_dir::{Dir, include_dir};

use crate::input::{self, Entry, Fault, Faults, Field, Node, Scope, Shape, Shelf, field, spelling};
use crate::task::SETTINGS;
use crate::text::t;
use crate::typeset::WORDING;
use cipher::Picks;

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
static TABLE: &[Field] = &[
    field("name", WORDING).needed(),
    field("columns", Shape::Names).needed(),
    field("rows", Shape::Names).needed(),
];
static COLUMN: &[Field] = &[field("by", Shape::Line(60)).needed(), field("unit", Shape::Line(60))];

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

struct Table {
    name: Node,
    columns: Vec<Column>,
    /// Each row's digit and its cells.
    rows: Vec<(u8, Vec<Node>)>,
}

struct Column {
    name: String,
    /// Which of the cipher's picks selects its row.
    pick: usize,
    /// With a unit, a column that no `$name` takes is a `given` name.
    unit: Option<String>,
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
        let picks = map.read("cipher", |entry| Picks::read(&entry))?;
        let problems =
            map.get("problems")?.names().iter().map(|entry| Problem::read(entry, &picks)).collect::<Vec<_>>();
        Some(Course {
            name,
            root: entry.node().clone(),
            picks,
            problems: problems.into_iter().collect::<Option<_>>()?,
        })
    }

    pub fn description(&self, language: crate::locale::Language) -> String {
        let text = self
            .root
            .get("description")
            .map(|node| node.get(language.code()).or(node.get("uk")).unwrap_or(node));
        text.and_then(Node::text).unwrap_or_default().to_owned()
    }

    pub fn problem_names(&self) -> Vec<&str> {
        self.problems.iter().map(|problem| problem.id.as_str()).collect()
    }

    /// One cipher for each choice of rows.
    pub fn ciphers(&self) -> Vec<String> {
        self.picks.all()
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
        let schemes = schemes.map(|schemes| schemes.node().clone());
        Some(Problem {
            id: entry.field().to_owned(),
            tables: tables.unwrap_or_default(),
            task: task?.node().clone(),
            schemes,
        })
    }
}

impl Table {
    fn read(entry: &Entry, picks: &Picks) -> Option<Table> {
        let map = entry.map(TABLE)?;
        let column = |entry: &Entry| {
            let map = entry.map(COLUMN)?;
            let unit = map.read("unit", |unit| unit.unit().and_then(|_| unit.text()));
            Some(Column { name: entry.field().to_owned(), pick: map.read("by", |by| picks.find(&by))?, unit })
        };
        let columns = map.get("columns")?.names().iter().map(column).collect::<Option<Vec<_>>>()?;
        let row = |entry: &Entry| {
            let digit = entry.field().parse().ok().filter(|digit| *digit < 10);
            let cells = entry.each(|cell| cell.text().map(|_| cell.node().clone()))?;
            let is_whole = digit.is_some() && cells.len() == columns.len();
            entry.demand(is_whole, || t!("course-row", count = columns.len())).then_some((digit?, cells))
        };
        let rows = map.get("rows")?.names().iter().map(row).collect::<Vec<_>>();
        let name = map.get("name")?.node().clone();
        Some(Table { name, rows: rows.into_iter().collect::<Option<_>>()?, columns })
    }
}
