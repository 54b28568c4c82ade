//! A task: its settings and its problems, checked and ready to solve.

mod origin;
mod schema;

pub use origin::Provisional;
pub use schema::schema;

use std::path::Path;

use crate::calc::Reading;
use crate::input::{
    self, Entry, Faults, Field, Given, Map, Node, Place, Scope, Shape, Source, fields, limit,
};
use crate::locale::Language;
use crate::problems::{KINDS, Kind, Problem};
use crate::solution::{Block, Sheet};
use crate::text::{Style, Text, Voice, t};
use crate::typeset::{Cover, Report, TITLE, Title, WORDING};
use origin::{ORIGIN, Origin};

pub static SETTINGS: &[Field] = fields![
    language: Shape::Word(&["uk", "ru"]),
    style: Shape::Word(&["knuba", "eskd"]),
    digits,
    units_in_formulas: Shape::Flag,
    title: Shape::Map(TITLE),
    given: Shape::Names,
    template,
];
static CONTENTS: &[Field] = fields![problems];
static PROBLEM: &[Field] =
    fields![kind, heading: WORDING, statement: WORDING, given: Shape::Names, origin: Shape::Map(ORIGIN)];

/// What the command line or a roster's row changes in a task.
#[derive(Clone, Default)]
pub struct Changes {
    pub language: Option<Language>,
    pub cipher: Option<Node>,
    pub title: Option<Node>,
    pub given: Option<Node>,
}

pub struct Task {
    voice: Voice,
    title: Title,
    template: Option<Source>,
    problems: Vec<Posed>,
    warnings: Faults,
}

struct Posed {
    kind: &'static Kind,
    node: Node,
    heading: Option<Text>,
    statement: Option<Text>,
    origin: Option<Origin>,
    given: Vec<Given>,
    problem: Box<dyn Problem>,
}

pub struct Solved {
    pub report: Report,
    pub warnings: Faults,
    /// The schemes used that were not read from the guide's drawings.
    pub provisional: Vec<Provisional>,
}

impl Task {
    /// Reads a task whose problems are all written out. Paths in it start from `folder`.
    pub fn read(root: &Node, folder: &Path, changes: &Changes) -> Result<Task, Faults> {
        let scope = Scope::default();
        let Some(map) = scope.entry("task", root).map_of(&[SETTINGS, CONTENTS]) else {
            return Err(scope.take_faults());
        };
        let voice = voice(&map, changes.language);
        let mut title = Title::default();
        for entry in
            map.get("title").into_iter().chain(changes.title.iter().map(|node| scope.entry("title", node)))
        {
            title.read(&entry, voice.language);
        }
        let template = map.read("template", |entry| template(&entry, folder));
        let mut reader = Reader {
            given: map.get("given").map(|entry| entry.node().clone()),
            changes,
            language: voice.language,
            used: Vec::new(),
            unused: Vec::new(),
        };
        let problems = map.need("problems", |list| {
            list.demand(list.node().items().len() <= limit::PROBLEMS, || {
                t!("too-many-items", limit = limit::PROBLEMS)
            })
            .then_some(())?;
            list.each(|entry| reader.problem(&entry))
        });
        drop(map);
        let mut faults = scope.take_faults();
        let Some(problems) = problems.filter(|_| !faults.has_errors()) else { return Err(faults) };
        let idle = reader.unused.iter().filter(|(place, _)| !reader.used.contains(place));
        faults.extend(idle.map(|(place, name)| place.warning(t!("name-unused", name = name))));
        title.cipher = problems.iter().find_map(|posed| posed.origin.as_ref()?.cipher.clone());
        Ok(Task { voice, title, template, problems, warnings: faults })
    }

    pub fn solve(self) -> Result<Solved, Faults> {
        let Task { voice, title, template, problems, mut warnings } = self;
        let (mut solutions, mut provisional) = (Vec::new(), Vec::new());
        for posed in problems {
            let mut sheet = Sheet::new(&posed.node, posed.statement, posed.given);
            match posed.problem.solve(&mut sheet).and_then(|()| sheet.finish(posed.kind.name, &mut warnings))
            {
                Ok(mut solution) => {
                    solution.heading = posed.heading.unwrap_or(solution.heading);
                    if let Some(origin) = posed.origin {
                        solution.blocks.insert(1, Block::Paragraph(origin.statement()));
                        provisional.extend(origin.provisional);
                    }
                    solutions.push(solution);
                }
                Err(fault) => warnings.add(fault),
            }
        }
        if warnings.has_errors() {
            return Err(warnings);
        }
        Ok(Solved {
            report: Report { voice, cover: Cover::TitlePage(Box::new(title)), template, solutions },
            warnings,
            provisional,
        })
    }
}

pub fn language(entry: Entry) -> Option<Language> {
    let (uk, ru) = (Language::Uk, Language::Ru);
    entry.word(&[("uk", uk), ("ru", ru), ("ua", uk), ("укр", uk), ("рус", ru)])
}

fn voice(map: &Map, language: Option<Language>) -> Voice {
    let own = map.read("language", self::language);
    let styles = [
        ("knuba", Style::Knuba),
        ("eskd", Style::Eskd),
        ("кнуба", Style::Knuba),
        ("ескд", Style::Eskd),
        ("єскд", Style::Eskd),
    ];
    Voice {
        language: language.or(own).unwrap_or(Language::Uk),
        style: map.read("style", |entry| entry.word(&styles)).unwrap_or(Style::Knuba),
        reading: Reading {
            digits: map.read("digits", |entry| entry.whole(2, 10)).unwrap_or(4),
            with_units: map.flag("units_in_formulas"),
        },
        references: Vec::new(),
    }
}

fn template(entry: &Entry, folder: &Path) -> Option<Source> {
    let path = folder.join(entry.text()?);
    let bytes = input::read_bytes(&path, limit::TASK_BYTES).map_err(|fault| entry.fail(fault.text)).ok()?;
    let text = input::decode(&bytes).map_err(|reason| entry.refuse(reason)).ok();
    Some(Source { name: path.display().to_string(), text: text? })
}

struct Reader<'a> {
    given: Option<Node>,
    changes: &'a Changes,
    language: Language,
    /// Where the `given` names stand that some problem has used, and those that some has not.
    used: Vec<Place>,
    unused: Vec<(Place, String)>,
}

impl Reader<'_> {
    /// Each problem has names of its own, and so a scope of its own.
    fn problem(&mut self, entry: &Entry) -> Option<Posed> {
        let scope = Scope::default();
        let posed = self.posed(&scope.entry("problems", entry.node()));
        self.used.extend(scope.used().into_iter().map(|(place, _)| place));
        // A course's tables have names for all its schemes, and each scheme uses only some.
        if entry.node().get("origin").is_none() {
            self.unused.extend(scope.unused());
        }
        scope.take_faults().0.into_iter().for_each(|fault| entry.scope().report(fault));
        posed
    }

    fn posed(&self, entry: &Entry) -> Option<Posed> {
        let (scope, node) = (entry.scope(), entry.node());
        let Some(kind) = node.get("kind") else {
            match node.get("from") {
                Some(from) => scope.report(from.place.error(t!("from-without-course"))),
                None if node.is_map() => {
                    entry.fail(t!("missing-kind", kinds = Text::list(KINDS.iter().map(|kind| kind.name))))
                }
                None => drop(entry.map(PROBLEM)),
            }
            return None;
        };
        let kind = scope
            .entry("kind", kind)
            .word(&KINDS.iter().map(|kind| (kind.name, *kind)).collect::<Vec<_>>())?;
        let map = entry.map_of(&[&[PROBLEM], kind.fields].concat())?;
        map.get("kind");
        let own = map.get("given").map(|entry| entry.node().clone());
        for given in [&self.given, &own].into_iter().flatten() {
            scope.give(&scope.entry("given", given));
        }
        self.changes.given.iter().for_each(|given| scope.give_anew(&scope.entry("given", given)));
        let wording =
            |field| map.read(field, |entry| entry.in_language(self.language)?.text()).map(Text::from);
        let (heading, statement) = (wording("heading"), wording("statement"));
        let origin = map.read("origin", |entry| Origin::read(&entry, self.language));
        let problem = (kind.read)(&map)?;
        let given = scope
            .used()
            .into_iter()
            .map(|(_, given)| given)
            .filter(|Given { value, .. }| value.symbol().is_some() && !value.has_unknowns());
        Some(Posed { kind, node: node.clone(), heading, statement, origin, given: given.collect(), problem })
    }
}
