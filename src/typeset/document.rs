//! A report as the files of a Typst project.

use typst_layout::PagedDocument;

use super::body::{Body, Writer};
use super::source::{content, dictionary, string};
use super::{Cover, Report, TITLE, Title};
use crate::solution::{Numbering, Solution};
use crate::text::{Style, Text, Voice, t};

const PARTS: &str = include_str!("../../templates/parts.typ");
const KNUBA: &str = include_str!("../../templates/knuba.typ");
const ESKD: &str = include_str!("../../templates/eskd.typ");

/// The fixed words of title pages and stamps; a template gets each as `words.NAME`.
const WORDS: &str = "work contents topic done-by student speciality-hint name-hint supervisor year-mark \
    group discipline cipher change sheet-short document signature date author checker controller approver \
    grade sheet sheets inventory signed replaces duplicate";

/// Two solutions with fewer blocks follow each other on one page.
const SHORT_SOLUTION: usize = 30;

pub struct Document {
    preamble: String,
    pub(super) body: Body,
    style: String,
    /// The name of the user's own style file, for its errors.
    pub(super) template: Option<String>,
}

impl Document {
    pub fn new(report: &Report) -> Document {
        let (built_in, text_area) = match report.voice.style {
            Style::Knuba => (KNUBA, 20.0..277.0),
            Style::Eskd => (ESKD, 15.0..267.0),
        };
        let mut body = Body::default();
        body.flow.body = (report.is_coursework() && report.template.is_none()).then_some(text_area);
        let asked: Vec<_> = report.solutions.iter().map(|solution| &solution.numbering).collect();
        let numbers = Numbering::numbers(&asked);
        (0..report.solutions.len()).for_each(|place| report.write(place, numbers.get(place), &mut body));
        Document {
            preamble: preamble(report),
            body,
            style: report.template.as_ref().map_or(built_in, |template| &template.text).into(),
            template: report.template.as_ref().map(|template| template.name.clone()),
        }
    }

    pub(super) fn main(&self) -> String {
        self.preamble.clone() + &self.body.flow.markup()
    }

    /// Paths within the project, and their text. The first is `main.typ`, and the second the style.
    pub(super) fn sources(&self) -> [(&'static str, String); 3] {
        [("main.typ", self.main()), ("style.typ", self.style.clone()), ("parts.typ", PARTS.into())]
    }

    /// Whether these pages had a gap that is now filled, so that they must be set again.
    pub(super) fn fill_gap(&mut self, pages: &PagedDocument) -> bool {
        self.body.flow.fill_gap(pages)
    }

    /// The project as stock Typst compiles it: paths and their text.
    pub fn files(&self) -> Vec<(String, String)> {
        let sources = self.sources().map(|(path, text)| (path.to_owned(), text));
        let figures =
            self.body.figures.iter().enumerate().map(|(place, svg)| (figure_path(place), svg.clone()));
        sources.into_iter().chain(figures).collect()
    }
}

/// Typst keeps every path that it meets for good, so all reports use the same few.
pub(super) fn figure_path(place: usize) -> String {
    format!("figures/{}.svg", place + 1)
}

impl Report {
    fn is_coursework(&self) -> bool {
        matches!(self.cover, Cover::TitlePage(_))
    }

    fn write(&self, place: usize, number: Option<&String>, body: &mut Body) {
        let solution = &self.solutions[place];
        let prefix = number.map_or(String::new(), |number| format!("{number}."));
        let voice = solution.numbered_voice(&self.voice, &prefix);
        let mut writer = Writer { body, voice, prefix, must_measure: self.template.is_some() };
        let heading = match number {
            Some(number) => solution.numbering.heading(number, solution.heading.clone()),
            None => solution.heading.clone(),
        };
        let is_short = |solution: &Solution| solution.blocks.len() < SHORT_SOLUTION;
        let shares_page = place > 0 && self.solutions[place - 1..=place].iter().all(is_short);
        writer.heading(if self.is_coursework() && !shares_page { "problem" } else { "topic" }, &heading);
        writer.blocks(solution);
    }
}

fn preamble(report: &Report) -> String {
    let voice = &report.voice;
    let language = string(voice.language.code());
    let show = match &report.cover {
        Cover::TitlePage(title) => format!(
            "report.with(\n  language: {language},\n  contents: {},\n  title: {},\n  words: {},\n)",
            report.solutions.len() > 1,
            fields(title, &report.solutions, voice),
            words(title, voice),
        ),
        Cover::Heading(heading) => {
            format!("handout.with(language: {language}, title: {})", content(&voice.runs(heading)))
        }
        Cover::Wide => format!("wide.with(language: {language})"),
    };
    format!("#import \"parts.typ\": *\n#import \"style.typ\": *\n#show: {show}\n")
}

fn fields(title: &Title, solutions: &[Solution], voice: &Voice) -> String {
    let own_topic = if let [only] = solutions { Some(voice.plain(&only.heading)) } else { None };
    let value = |name| match name {
        "topic" => title.get(name).or(own_topic.as_deref()),
        "cipher" => title.cipher.as_deref(),
        _ => title.get(name),
    };
    let names = TITLE.iter().map(|field| field.name).filter(|name| *name != "gender").chain(["cipher"]);
    dictionary(names.map(|name| (name, value(name).map_or("none".into(), string))))
}

fn words(title: &Title, voice: &Voice) -> String {
    let gender =
        Text::Choice(title.is_female.map_or("unknown", |is_female| if is_female { "f" } else { "m" }));
    let word = |name| (name, string(&voice.plain(&t!(format!("word-{name}"), gender = gender.clone()))));
    let hints = ["ministry", "university", "department", "city"].map(word);
    dictionary(WORDS.split_whitespace().map(word).chain(hints))
}
