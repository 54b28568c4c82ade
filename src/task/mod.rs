//! A task: its settings and its problems, checked and ready to solve.

mod origin;
mod schema;

pub use origin::Provisional;
pub use schema::schema;

use crate::calc::{Dim, Reading};
use crate::input::{
    Content, Entry, Faults, Field, Given, Map, Node, Place, Scope, Shape, Words, field, limit, quantity,
};
use crate::locale::Language;
use crate::problems::{KINDS, Kind, Kinds, Problem};
use crate::solution::{Brief, Numbering, Sheet};
use crate::text::{Style, Text, Voice, t};
use crate::typeset::{Cover, Report, TITLE, Title, WORDING};
use origin::{ORIGIN, Origin};

static LANGUAGES: Words<Language> = Words(&[("uk|ua|укр", Language::Uk), ("ru|рус", Language::Ru)]);
static STYLES: Words<Style> = Words(&[("knuba|кнуба", Style::Knuba), ("eskd|ескд|єскд", Style::Eskd)]);

/// What a task and a course may both set.
pub static SETTINGS: &[Field] = &[
    field("language", Shape::Choice(&LANGUAGES)).by_default("uk"),
    field("style", Shape::Choice(&STYLES)).by_default("knuba"),
    field("digits", quantity(Dim::NONE).whole(2, 10)).by_default("4").rare(),
    field("units_in_formulas", Shape::Flag).rare(),
    field("title", Shape::Map(TITLE)),
    field("given", Shape::Names).rare(),
    field("template", Shape::Line(1_000)).rare(),
];
/// What only a task that names a course has; the course writes them out before the task is read.
pub static OF_COURSE: &[Field] = &[
    field("course", Shape::Line(1_000)),
    field("cipher", Shape::Either(&[Shape::Line(100), Shape::Names])),
    field("seed", Shape::Line(300)).rare(),
];
static FROM: &[Field] =
    &[field("from", Shape::Line(100)).labelled("from-course"), field("confirmed", Shape::Flag)];
static CONTENTS: &[Field] = &[field("problems", Shape::List(&Shape::Names)).needed()];
/// What a problem of any kind may have.
pub static PROBLEM: &[Field] = &[
    field("kind", Shape::Choice(&Kinds)).needed(),
    field("heading", WORDING).rare(),
    field("numbered", Shape::Line(10)).rare(),
    field("called", WORDING).rare(),
    field("statement", WORDING).rare(),
    field("given", Shape::Names).rare(),
    field("origin", Shape::Map(ORIGIN)).rare(),
];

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
    problems: Vec<Posed>,
    warnings: Faults,
}

struct Posed {
    kind: &'static Kind,
    node: Node,
    heading: Option<Text>,
    numbering: Numbering,
    origin: Option<Origin>,
    brief: Brief,
    problem: Box<dyn Problem>,
}

pub struct Solved {
    pub report: Report,
    pub warnings: Faults,
    /// The schemes used that were not read from the guide's drawings.
    pub provisional: Vec<Provisional>,
}

impl Solved {
    /// Adds the warning about provisional schemes. A batch gives one for the whole group instead.
    pub fn warn_of_schemes(&mut self) {
        self.warnings.extend(Provisional::warning(self.provisional.clone()));
    }

    /// What `solve --json` prints; `messages` is the voice of the warnings.
    pub fn json(&self, messages: &Voice) -> String {
        let problems: Vec<_> =
            self.report.solutions.iter().map(|solution| solution.json(&self.report.voice)).collect();
        let warnings: Vec<_> = self.warnings.0.iter().map(|warning| warning.summary(messages)).collect();
        format!("{:#}\n", serde_json::json!({ "problems": problems, "warnings": warnings }))
    }
}

impl Task {
    /// Reads a task whose problems are all written out.
    pub fn read(root: &Node, changes: &Changes) -> Result<Task, Faults> {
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
        // The assignment has fetched it.
        map.get("template");
        let mut reader = Reader {
            given: map.get("given").map(|entry| entry.node().clone()),
            changes,
            language: voice.language,
            used: Vec::new(),
            unused: Vec::new(),
        };
        let problems = map.read("problems", |list| {
            list.has_at_most(limit::PROBLEMS).then_some(())?;
            list.each(|entry| reader.problem(&entry))
        });
        drop(map);
        let mut faults = scope.take_faults();
        let Some(problems) = problems.filter(|_| !faults.has_errors()) else { return Err(faults) };
        let idle = reader.unused.iter().filter(|(place, _)| !reader.used.contains(place));
        faults.extend(idle.map(|(place, name)| place.warning(t!("name-unused", name = name))));
        title.cipher = problems.iter().find_map(|posed| posed.origin.as_ref()?.cipher.clone());
        Ok(Task { voice, title, problems, warnings: faults })
    }

    pub fn solve(self) -> Result<Solved, Faults> {
        let Task { voice, title, problems, mut warnings } = self;
        let mut solutions = Vec::new();
        let mut provisional = Vec::new();
        for posed in problems {
            let mut sheet = Sheet::new(&posed.node, posed.brief);
            match posed.problem.solve(&mut sheet).and_then(|()| sheet.finish(posed.kind.name, &mut warnings))
            {
                Ok(mut solution) => {
                    solution.heading = posed.heading.unwrap_or(solution.heading);
                    solution.numbering = posed.numbering;
                    provisional.extend(posed.origin.and_then(|origin| origin.provisional));
                    solutions.push(solution);
                }
                Err(fault) => warnings.add(fault),
            }
        }
        if warnings.has_errors() {
            return Err(warnings);
        }
        Ok(Solved {
            report: Report { voice, cover: Cover::TitlePage(Box::new(title)), template: None, solutions },
            warnings,
            provisional,
        })
    }
}

fn voice(map: &Map, language: Option<Language>) -> Voice {
    let own = map.read("language", |entry| entry.choice(&LANGUAGES));
    // A field that is wrong has been reported; what stands in for it is never printed.
    let mut voice = Voice::of(language.or(own).unwrap_or(Language::Uk));
    voice.style = map.read("style", |entry| entry.choice(&STYLES)).unwrap_or(voice.style);
    let digits = map.read("digits", |entry| entry.count()).unwrap_or(voice.reading.digits);
    voice.reading = Reading::new(digits, map.flag("units_in_formulas"));
    voice
}

/// Whether each optional part of the kind is wanted, as far as the field `show` and its defaults tell.
fn parts(kind: &Kind, problem: &Map) -> Vec<(&'static str, bool)> {
    let show = kind.fields.iter().copied().flatten().find(|field| field.name == "show");
    let Some(flags) = show.and_then(|field| field.shape.fields()) else { return Vec::new() };
    let nothing = Node::new(Content::Map(Vec::new()), problem.whole().place());
    let typed = problem.inner("show");
    let Some(show) = typed.or_else(|| problem.whole().scope().entry("show", &nothing).map(flags)) else {
        return Vec::new();
    };
    flags.iter().filter_map(|flag| Some((flag.name, show.get(flag.name)?.flag()?))).collect()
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
        let scope = entry.scope();
        let node = entry.node();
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
        let heading = wording("heading");
        let numbering =
            Numbering { number: map.read("numbered", |entry| entry.line()), word: wording("called") };
        let statement = wording("statement");
        let origin = map.read("origin", |entry| Origin::read(&entry, self.language));
        let parts = parts(kind, &map);
        let problem = (kind.read)(&map)?;
        let given = scope
            .used()
            .into_iter()
            .map(|(_, given)| given)
            .filter(|Given { value, .. }| value.symbol().is_some() && !value.has_unknowns());
        let brief = Brief {
            statement,
            origin: origin.as_ref().map(Origin::statement),
            given: given.collect(),
            parts,
        };
        Some(Posed { kind, node: node.clone(), heading, numbering, origin, brief, problem })
    }
}
