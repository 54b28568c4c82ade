//! Writing out the problems that a cipher selects.

use super::cells::{Cell, filled};
use super::cipher::Cipher;
use super::table::Table;
use super::tree::{self, map, merged, without};
use super::{Course, Problem, wording};
use crate::input::spelling::{quoted, suggestion};
use crate::input::{Content, Node, Outcome, Place, Scope};
use crate::locale::Language;
use crate::task::SETTINGS;
use crate::text::t;

/// One student's reading of a course.
struct Variant<'a> {
    course: &'a Course,
    task: &'a Node,
    cipher: Cipher,
    /// Where the cipher was typed.
    place: &'a Place,
    is_seeded: bool,
}

impl Course {
    /// The ordinary task that `task`, which names this course, stands for.
    pub(super) fn expand(&self, task: &Node, cipher: &Node) -> Outcome<Node> {
        let variant = Variant {
            course: self,
            task,
            cipher: self.picks.cipher(cipher)?,
            place: &cipher.place,
            is_seeded: task.get("seed").is_some(),
        };
        let nothing = map([], &task.place);
        let problems: Outcome<_> = match task.get("problems") {
            None => self.problems.iter().map(|problem| variant.problem(problem, &nothing)).collect(),
            Some(_) => tree::problems(task).iter().map(|own| variant.written_out(own)).collect(),
        };
        let defaults = without(&self.root, |key| !SETTINGS.iter().any(|field| key.is(field.name)));
        let own = without(task, |key| ["course", "cipher", "problems"].iter().any(|name| key.is(name)));
        let problems = map([("problems", Node::new(Content::List(problems?), &task.place))], &task.place);
        Ok(merged(&merged(&defaults, &own), &problems))
    }
}

fn is_provisional(scheme: &Node) -> bool {
    scheme.get("provisional").is_some_and(|flag| !flag.is("false"))
}

/// Whether the user says that the problem's scheme has been compared with the guide.
fn is_confirmed(own: &Node) -> Outcome<bool> {
    let Some(flag) = own.get("confirmed") else { return Ok(false) };
    let scope = Scope::default();
    let read = scope.entry("confirmed", flag).flag();
    scope.take_faults().0.into_iter().next().map_or(Ok(read == Some(true)), Err)
}

/// Whether the task puts a field of its own in place of one of the scheme's.
fn replaces(own: &Node, scheme: &Node) -> bool {
    let mut fields = scheme.pairs().iter().filter_map(|(key, _)| key.text());
    fields.any(|field| field != "given" && own.pair(field).is_some())
}

impl<'a> Variant<'a> {
    fn written_out(&self, own: &Node) -> Outcome<Node> {
        let Some(from) = own.get("from") else { return Ok(own.clone()) };
        let problem = self.course.problems.iter().find(|problem| from.is(&problem.id)).ok_or_else(|| {
            let name = from.text().unwrap_or_default();
            let advice = suggestion(name, &self.course.problem_names());
            from.place.error(t!("course-problem", name = quoted(name), advice = advice))
        })?;
        self.problem(problem, own)
    }

    /// The course's problem with the fields of `own` in place of its own.
    fn problem(&self, problem: &'a Problem, own: &Node) -> Outcome<Node> {
        let place = &problem.task.place;
        let cells = self.cells(problem)?;
        let given = given(problem, &cells);
        let given = given.iter().map(|(name, value)| (name.as_str(), value.clone()));
        let kind = problem.task.get("kind").map(|kind| ("kind", kind.clone()));
        let mut whole =
            merged(&map(kind.into_iter().chain([("given", map(given, place))]), place), &problem.task);
        let mut origin = self.origin(problem, &cells);
        let is_confirmed = is_confirmed(own)?;
        if let Some(schemes) = &problem.schemes {
            let name = scheme_cell(&cells).map_or("", Cell::text);
            let (scheme, doubt) = match (schemes.get(name), schemes.get("other")) {
                (Some(scheme), _) => (scheme, is_provisional(scheme).then_some("provisional")),
                (None, Some(other)) => (other, Some("substitute")),
                (None, None) => return Err(schemes.place.error(t!("course-no-scheme", scheme = name))),
            };
            let fields = without(scheme, |key| key.is("provisional"));
            let doubt = doubt.filter(|_| !is_confirmed && !replaces(own, &fields));
            origin.extend(doubt.map(|doubt| ("drawing", Node::scalar(doubt, place))));
            whole = merged(&whole, &fields);
        }
        let whole = self.without_shared_names(&filled(&whole, &cells)?.unwrap_or(whole));
        let own = without(own, |key| key.is("from") || key.is("confirmed"));
        let whole = merged(&merged(&whole, &map([("origin", map(origin, place))], place)), &own);
        let has_no_names = whole.get("given").is_some_and(|given| given.is_map() && given.pairs().is_empty());
        Ok(without(&whole, |key| has_no_names && key.is("given")))
    }

    fn cells(&self, problem: &'a Problem) -> Outcome<Vec<Cell<'a>>> {
        let mut cells = Vec::new();
        for table in &problem.tables {
            for (index, column) in table.columns.iter().enumerate() {
                let key = &self.cipher.keys[column.pick];
                let row = table.place_of(key).ok_or_else(|| {
                    let name = wording(&table.name, Language::Uk).unwrap_or_default();
                    self.place.error(t!(
                        "course-no-row",
                        cipher = &self.cipher.text,
                        table = name,
                        key = key.to_string()
                    ))
                })?;
                cells.push(Cell { column, node: &table.rows[row].cells[index], is_seeded: self.is_seeded });
            }
        }
        Ok(cells)
    }

    /// A name that the task gives for all its problems is not taken from the tables.
    fn without_shared_names(&self, problem: &Node) -> Node {
        let Some(given) = problem.get("given").filter(|given| given.is_map()) else { return problem.clone() };
        let is_shared = |key: &Node| tree::given(self.task).any(|(name, _)| key.text() == Some(name));
        tree::with(problem, "given", without(given, is_shared))
    }

    /// The fields of `origin` that say where the data came from.
    fn origin(&self, problem: &Problem, cells: &[Cell]) -> Vec<(&'static str, Node)> {
        let place = &problem.task.place;
        let names = [("course", &self.course.name), ("problem", &problem.id), ("cipher", &self.cipher.text)];
        let mut origin = Vec::from(names.map(|(field, text)| (field, Node::scalar(text, place))));
        let rows: Vec<_> = problem.tables.iter().map(|table| self.rows(table)).collect();
        origin.extend((!rows.is_empty()).then(|| ("rows", Node::new(Content::List(rows), place))));
        origin.extend(scheme_cell(cells).map(|cell| ("scheme", cell.node.clone())));
        let is_varied = cells.iter().any(|cell| cell.range("").is_some());
        origin.extend(is_varied.then(|| ("varied", Node::scalar("true", place))));
        origin
    }

    fn rows(&self, table: &Table) -> Node {
        let picks = self.course.picks.all.iter().zip(&self.cipher.keys).enumerate();
        let picked =
            picks.filter(|(index, _)| table.is_read_by(*index)).map(|(_, (pick, key))| match pick.letter() {
                Some(letter) => format!("{letter} = {key}"),
                None => key.to_string(),
            });
        let picked = Node::scalar(picked.collect::<Vec<_>>().join(", "), &table.name.place);
        map([("table", table.name.clone()), ("picked", picked)], &table.name.place)
    }
}

/// The cells that no `$name` takes. One that is taken, and is to be drawn, waits here as `$name`.
fn given(problem: &Problem, cells: &[Cell]) -> Vec<(String, Node)> {
    let named = |cell: &Cell| match &cell.column.name {
        name if problem.takes(name) => Some((format!("${name}"), cell.range("")?)),
        name => Some((name.clone(), cell.given()?)),
    };
    cells.iter().filter_map(named).collect()
}

fn scheme_cell<'a>(cells: &'a [Cell]) -> Option<&'a Cell<'a>> {
    cells.iter().find(|cell| cell.column.name == "scheme")
}
