//! Where a course took a problem's data from.

use crate::input::{Entry, Fault, Field, Shape, Words, field};
use crate::locale::Language;
use crate::text::{Text, t};

const NAME: Shape = Shape::Line(300);

pub static ORIGIN: &[Field] = &[
    field("course", NAME),
    field("problem", NAME),
    field("cipher", NAME),
    field("scheme", NAME),
    field("rows", Shape::List(&Shape::Map(ROWS))),
    field("drawing", Shape::Choice(&DRAWINGS)).by_default("exact"),
    field("varied", Shape::Flag),
];
static ROWS: &[Field] = &[field("table", super::WORDING).needed(), field("picked", Shape::Prose).needed()];

#[derive(Clone, Copy, PartialEq)]
enum Drawing {
    Exact,
    Provisional,
    Substitute,
}

static DRAWINGS: Words<Drawing> = Words(&[
    ("exact", Drawing::Exact),
    ("provisional", Drawing::Provisional),
    ("substitute", Drawing::Substitute),
]);

pub struct Origin {
    pub cipher: Option<String>,
    rows: Vec<Text>,
    scheme: Option<String>,
    /// Whether the values were drawn around the table's.
    is_varied: bool,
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
        let map = entry.fields()?;
        let [course, problem, cipher, scheme] =
            ["course", "problem", "cipher", "scheme"].map(|field| map.read(field, |entry| entry.line()));
        let row = |entry: Entry| {
            let map = entry.fields()?;
            let table = map.read("table", |entry| entry.in_language(language)?.text());
            let rows = map.read("picked", |entry| entry.text())?;
            Some(t!(
                "origin-rows",
                table = table?.replace(' ', "\u{a0}"),
                several = rows.contains(','),
                rows = rows.replace(" = ", "\u{a0}=\u{a0}")
            ))
        };
        let drawing = map.read("drawing", |entry| entry.choice(&DRAWINGS));
        let provisional = drawing.filter(|drawing| *drawing != Drawing::Exact).map(|drawing| {
            let [course, problem, scheme] = [course, problem, scheme.clone()].map(Option::unwrap_or_default);
            Provisional { course, problem, scheme, is_substitute: drawing == Drawing::Substitute }
        });
        Some(Origin {
            cipher,
            rows: map.read("rows", |entry| entry.each(row)).unwrap_or_default(),
            scheme,
            is_varied: map.flag("varied"),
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
        Text::sentences([taken].into_iter().chain(self.is_varied.then(|| t!("origin-varied"))).chain(caveat))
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
