//! A report as the files of a Typst project.

use super::source::{content, dictionary, string};
use super::{Cover, Report, TITLE, Title, line, table};
use crate::solution::{Block, Figure, Solution, Table};
use crate::text::{Run, Style, Text, Voice, t};

const PARTS: &str = include_str!("../../templates/parts.typ");
const KNUBA: &str = include_str!("../../templates/knuba.typ");
const ESKD: &str = include_str!("../../templates/eskd.typ");

/// The fixed words of title pages and stamps; a template gets each as `words.NAME`.
const WORDS: &str = "work contents topic done-by student speciality-hint name-hint supervisor year-mark \
    group discipline cipher change sheet-short document signature date author checker controller approver \
    grade sheet sheets inventory signed replaces duplicate";

pub struct Document {
    /// Paths within the project, and their text. The first is `main.typ`.
    pub(super) sources: [(&'static str, String); 3],
    /// As SVG.
    pub(super) figures: Vec<String>,
    /// The letters of their labels that no font has.
    pub(super) missing_letters: String,
    /// The name of the user's own style file, for its errors.
    pub(super) template: Option<String>,
}

impl Document {
    pub fn new(report: &Report) -> Document {
        let mut writer = Writer {
            voice: report.voice.clone(),
            report,
            main: String::new(),
            figures: Vec::new(),
            missing_letters: String::new(),
        };
        writer.preamble(report);
        for (place, solution) in report.solutions.iter().enumerate() {
            let number = (report.solutions.len() > 1).then_some(place + 1);
            let is_short = |solution: &Solution| solution.blocks.len() < SHORT_SOLUTION;
            let shares_page = place > 0 && report.solutions[place - 1..=place].iter().all(is_short);
            let starts_page = matches!(report.cover, Cover::TitlePage(_)) && !shares_page;
            writer.solution(solution, number, if starts_page { "problem" } else { "topic" });
        }
        let built_in = if report.voice.style == Style::Eskd { ESKD } else { KNUBA };
        let style = report.template.as_ref().map_or(built_in, |template| &template.text);
        Document {
            sources: [("main.typ", writer.main), ("style.typ", style.into()), ("parts.typ", PARTS.into())],
            figures: writer.figures,
            missing_letters: writer.missing_letters,
            template: report.template.as_ref().map(|template| template.name.clone()),
        }
    }

    /// The project as stock Typst compiles it: paths and their text.
    pub fn files(&self) -> Vec<(String, String)> {
        let sources = self.sources.iter().map(|(path, text)| (path.to_string(), text.clone()));
        let figures = self.figures.iter().enumerate().map(|(place, svg)| (figure_path(place), svg.clone()));
        sources.chain(figures).collect()
    }
}

/// Typst keeps every path that it meets for good, so all reports use the same few.
pub(super) fn figure_path(place: usize) -> String {
    format!("figures/{}.svg", place + 1)
}

/// Two solutions with fewer blocks follow each other on one page.
const SHORT_SOLUTION: usize = 30;
/// About five lines.
const LONG_PARAGRAPH: usize = 380;

struct Writer<'a> {
    report: &'a Report,
    /// That of the solution being written.
    voice: Voice,
    main: String,
    figures: Vec<String>,
    missing_letters: String,
}

impl Writer<'_> {
    fn text(&self, text: &Text) -> String {
        content(&self.voice.runs(text))
    }

    fn call(&mut self, function: &str, arguments: &str) {
        self.main += &format!("#{function}({arguments})\n");
    }

    fn preamble(&mut self, report: &Report) {
        let language = string(self.voice.language.code());
        self.main += "#import \"parts.typ\": *\n#import \"style.typ\": *\n";
        self.main += &match &report.cover {
            Cover::TitlePage(title) => {
                let (fields, words) = (self.fields(title, &report.solutions), self.words(title));
                let contents = report.solutions.len() > 1;
                format!(
                    "#show: report.with(\n  language: {language},\n  contents: {contents},\n  title: {fields},\n  words: {words},\n)\n"
                )
            }
            Cover::Heading(heading) => {
                format!("#show: handout.with(language: {language}, title: {})\n", self.text(heading))
            }
            Cover::Wide => format!("#show: wide.with(language: {language})\n"),
        };
    }

    fn fields(&self, title: &Title, solutions: &[Solution]) -> String {
        let own_topic = if let [only] = solutions { Some(self.voice.plain(&only.heading)) } else { None };
        let value = |name| match name {
            "topic" => title.get(name).or(own_topic.as_deref()),
            "cipher" => title.cipher.as_deref(),
            _ => title.get(name),
        };
        let names = TITLE.iter().map(|field| field.name).filter(|name| *name != "gender").chain(["cipher"]);
        dictionary(names.map(|name| (name, value(name).map_or("none".into(), string))))
    }

    fn words(&self, title: &Title) -> String {
        let gender =
            Text::Choice(title.is_female.map_or("unknown", |is_female| if is_female { "f" } else { "m" }));
        let word =
            |name| (name, string(&self.voice.plain(&t!(format!("word-{name}"), gender = gender.clone()))));
        let hints = ["ministry", "university", "department", "city"].map(word);
        dictionary(WORDS.split_whitespace().map(word).chain(hints))
    }

    fn solution(&mut self, solution: &Solution, number: Option<usize>, opening: &str) {
        let prefix = number.map(|number| format!("{number}.")).unwrap_or_default();
        self.voice = solution.numbered_voice(&self.report.voice, &prefix);
        let heading = match number.filter(|_| matches!(self.report.cover, Cover::TitlePage(_))) {
            Some(number) => t!("problem-heading", number = number, heading = solution.heading.clone()),
            None => solution.heading.clone(),
        };
        if !self.voice.runs(&heading).is_empty() {
            self.call(opening, &self.text(&heading));
        }
        let mut steps = 0;
        for (place, block) in solution.blocks.iter().enumerate() {
            let (before, next) = (solution.blocks[..place].last(), solution.blocks.get(place + 1));
            // A conclusion takes what precedes it along to a new page.
            let is_held = !solution.conclusion.is_empty()
                && matches!(next, Some(Block::Part(_)))
                && place + 3 == solution.blocks.len();
            match block {
                Block::Part(text) => self.call("part", &self.text(text)),
                Block::Step(text) => {
                    steps += 1;
                    self.call("step", &format!("\"{prefix}{steps}\", {}", self.text(text)));
                }
                Block::Paragraph(text) => self.paragraph(text, before, next, is_held),
                Block::Labelled(label, text) => {
                    self.call("labelled", &format!("{}, {}", self.text(label), self.text(text)))
                }
                Block::Line(line) => {
                    let stop = self.stop(next);
                    // A user's template may have any width of text.
                    let markup = line::markup(line, stop, &self.voice, self.report.template.is_some());
                    self.put(markup, is_held || stop == ",");
                }
                Block::Table(table) => self.table(table, is_held),
                Block::Figure(figure) => self.figure(figure, is_held),
                Block::Anew => {}
            }
        }
    }

    /// `is_held` keeps it on one page with what follows.
    fn put(&mut self, markup: String, is_held: bool) {
        self.main += &if is_held { format!("#continued[{markup}]\n") } else { markup + "\n" };
    }

    /// The punctuation after a formula, which belongs to the sentence around it.
    fn stop(&self, next: Option<&Block>) -> &'static str {
        match next {
            Some(Block::Line(_)) => ";",
            Some(Block::Paragraph(text)) if goes_on(&self.voice.runs(text)) => ",",
            _ => ".",
        }
    }

    fn paragraph(&mut self, text: &Text, before: Option<&Block>, next: Option<&Block>, is_held: bool) {
        let leads = is_held
            || matches!(
                (before, next),
                (_, Some(Block::Line(_) | Block::Labelled(..)))
                    | (Some(Block::Step(_)), Some(Block::Paragraph(_)))
            );
        // The tail of a conclusion must not stand alone on the last page.
        let longest =
            if matches!(before, Some(Block::Part(_))) { 2 * LONG_PARAGRAPH } else { LONG_PARAGRAPH };
        let runs = self.voice.runs(text);
        let letters: usize = runs.iter().map(|run| run.text.chars().count()).sum();
        let options = [
            (leads, ", leads: true"),
            (goes_on(&runs), ", indent: false"),
            (letters > longest, ", long: true"),
        ];
        let options: String =
            options.iter().filter(|(is_set, _)| *is_set).map(|(_, option)| *option).collect();
        self.call("para", &(content(&runs) + &options));
    }

    fn table(&mut self, table: &Table, is_held: bool) {
        let cells = |row: &Vec<Text>| row.iter().map(|cell| self.voice.runs(cell)).collect::<Vec<_>>();
        let (header, rows) = (cells(&table.header), table.rows.iter().map(cells).collect::<Vec<_>>());
        if self.voice.runs(&table.caption).is_empty() {
            let widths = table::widths(&header, &rows);
            return self.call("running-table", &format!("{}, {widths}", table::code(&header, &rows)));
        }
        let parts: Vec<_> = table::parts(&rows).collect();
        for (part, rows) in parts.iter().enumerate() {
            let caption = match part {
                0 => t!("table-caption", number = table.anchor, caption = table.caption.clone()),
                _ => t!("table-continued", number = table.anchor),
            };
            let markup =
                format!("#data-table({}, {}, side: none)", self.text(&caption), table::code(&header, rows));
            self.put(markup, is_held && part + 1 == parts.len());
        }
    }

    fn figure(&mut self, figure: &Figure, is_held: bool) {
        let scenes = (figure.draw)(&self.voice);
        for (sheet, scene) in scenes.iter().enumerate() {
            let caption = match sheet {
                0 => t!("figure-caption", number = figure.anchor, caption = figure.caption.clone()),
                _ => t!("figure-continued", number = figure.anchor),
            };
            let (print, path) = (scene.print(), figure_path(self.figures.len()));
            let markup = format!("#drawing(image({}), {}, side: none)", string(&path), self.text(&caption));
            self.put(markup, is_held && sheet + 1 == scenes.len());
            self.missing_letters.extend(print.missing_letters());
            self.figures.push(print.svg());
        }
    }
}

/// Whether a paragraph continues the sentence before it.
fn goes_on(runs: &[Run]) -> bool {
    runs.first().is_some_and(|run| !run.italic && run.text.starts_with(|c| matches!(c, 'а'..='я' | 'і')))
}
