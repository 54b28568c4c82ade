//! Where a course took a problem's data from.

use crate::input::{Entry, Fault, Field, Shape, fields};
use crate::locale::Language;
use crate::text::{Text, t};

pub static ORIGIN: &[Field] = fields![
    course, problem, cipher, scheme,
    rows: Shape::List(&Shape::Map(ROWS)),
    drawing: Shape::Word(&["exact", "provisional", "substitute"]),
];
static ROWS: &[Field] = fields![table: super::WORDING, picked];

pub struct Origin {
    pub cipher: Option<String>,
    rows: Vec<Text>,
    scheme: Option<String>,
    pub provisional: Option<Provisional>,
}

/// A scheme that was not read from the guide's drawing.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Provisional {
    course: String,
    problem: String,
    scheme: String,
    /// Whether it is another scheme altogether, standing in for this one.
    is_substitute: bool,
}

impl Origin {
    pub fn read(entry: &Entry, language: Language) -> Option<Origin> {
        let map = entry.map(ORIGIN)?;
        let [course, problem, cipher, scheme] = ["course", "problem", "cipher", "scheme"]
            .map(|field| map.read(field, |entry| entry.short_text(300)));
        let row = |entry: Entry| {
            let map = entry.map(ROWS)?;
            let table = map.need("table", |entry| entry.in_language(language)?.text());
            let rows = map.need("picked", |entry| entry.text())?;
            Some(t!(
                "origin-rows",
                table = table?.replace(' ', "\u{a0}"),
                several = rows.contains(','),
                rows = rows
            ))
        };
        let drawings = [("exact", None), ("provisional", Some(false)), ("substitute", Some(true))];
        let provisional = map.read("drawing", |entry| entry.word(&drawings)).flatten().map(|is_substitute| {
            let [course, problem, scheme] = [course, problem, scheme.clone()].map(Option::unwrap_or_default);
            Provisional { course, problem, scheme, is_substitute }
        });
        Some(Origin {
            cipher,
            rows: map.read("rows", |entry| entry.each(row)).unwrap_or_default(),
            scheme,
            provisional,
        })
    }

    /// The sentences that tell the reader of a report where the data came from.
    pub fn statement(&self) -> Text {
        let scheme = self.scheme.as_ref().map(|scheme| t!("origin-scheme", scheme = scheme));
        let parts = Text::clauses(self.rows.iter().cloned().chain(scheme));
        let caveat =
            self.provisional.as_ref().map(|scheme| t!("origin-caveat", substitute = scheme.is_substitute));
        let taken = t!("origin", cipher = self.cipher.clone().unwrap_or_default(), parts = parts);
        Text::sentences([taken].into_iter().chain(caveat))
    }
}

impl Provisional {
    /// One warning for all of these.
    pub fn warning(mut all: Vec<Provisional>) -> Option<Fault> {
        all.sort();
        all.dedup();
        let course = all.first()?.course.clone();
        let problems =
            all.chunk_by(|a, b| (&a.problem, a.is_substitute) == (&b.problem, b.is_substitute)).map(|same| {
                let schemes = Text::list(same.iter().map(|one| &one.scheme));
                t!(
                    "provisional-problem",
                    problem = &same[0].problem,
                    schemes = schemes,
                    several = same.len() > 1,
                    substitute = same[0].is_substitute
                )
            });
        Some(Fault::warning(t!("provisional", course = course, problems = Text::clauses(problems))))
    }
}
