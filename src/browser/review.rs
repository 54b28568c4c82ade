//! What the page shows after each change: one problem's figures, answers and verdict, or the faults.

use serde_json::{Value, json};

use super::paths::Paths;
use super::work::Work;
use super::{Reply, encode};
use crate::calc::unit;
use crate::course::{Assignment, WHOLE_MAPS};
use crate::drawing::Rect;
use crate::input::{Faults, Place};
use crate::solution::{self, Answer, Picture, Solution, Verdict};
use crate::task::Changes;
use crate::text::{Text, Voice, t};

pub fn review(work: &Work, problem: usize, reply: &mut Reply) -> Value {
    let assignment = work.assignment(reply);
    let inherited = assignment.as_ref().ok().and_then(inherited);
    let solved = assignment.and_then(|assignment| assignment.solve(&Changes::default())).map(|solved| {
        reply.faults = solved.warnings;
        let solution = solved.report.solutions.get(problem)?;
        let voice = solution.voice(&solved.report.voice);
        Some(Shown { problem, solution, voice, reply }.json())
    });
    let solved = solved.unwrap_or_else(|faults: Faults| {
        reply.faults = faults;
        None
    });
    json!({ "missing": work.missing(), "inherited": inherited, "solved": solved })
}

fn inherited(assignment: &Assignment) -> Option<Value> {
    let task = assignment.inherited()?;
    let names = assignment.course.as_ref()?.problem_names();
    let problems = names.iter().zip(task.get("problems")?.items());
    let problems: Value =
        problems.map(|(name, fields)| json!({ "name": name, "fields": encode::tree(fields) })).collect();
    let mut settings = encode::tree(&task);
    settings.as_object_mut()?.shift_remove("problems");
    Some(json!({ "settings": settings, "problems": problems, "wholeMaps": WHOLE_MAPS }))
}

struct Shown<'a> {
    problem: usize,
    solution: &'a Solution,
    /// The report's. Only the answers' labels are in the language of the page.
    voice: Voice,
    reply: &'a Reply,
}

impl Shown<'_> {
    fn json(&self) -> Value {
        let Solution { answers, conclusion, verdict, .. } = self.solution;
        let pictures = self.solution.overview().into_iter().flat_map(|figure| figure.pictures(&self.voice));
        json!({
            "problem": self.problem,
            "figures": pictures.map(|picture| self.figure(picture, &self.reply.paths)).collect::<Value>(),
            "answers": answers.iter().filter_map(|answer| self.answer(answer)).collect::<Value>(),
            "verdict": match verdict {
                Verdict::Holds => "holds",
                Verdict::Fails => "fails",
                Verdict::Unchecked => "unchecked",
            },
            "conclusion": conclusion.iter().map(|text| encode::runs(text, &self.voice)).collect::<Value>(),
        })
    }

    fn figure(&self, picture: Picture, paths: &Paths) -> Value {
        let size = picture.size;
        let region = |(place, bounds): &(Place, Rect)| {
            Some(json!({
                "path": paths.in_problem(self.problem, place)?,
                "left": bounds.min.x / size.x,
                "top": bounds.min.y / size.y,
                "width": bounds.size().x / size.x,
                "height": bounds.size().y / size.y,
            }))
        };
        json!({
            "caption": encode::runs(&picture.caption, &self.voice),
            "width": size.x,
            "height": size.y,
            "regions": picture.regions.iter().filter_map(region).collect::<Value>(),
            "svg": picture.svg,
        })
    }

    /// Nothing for the answer that the verdict already gives.
    fn answer(&self, answer: &Answer) -> Option<Value> {
        let term = Some(&answer.term).filter(|term| term.name != "ok")?;
        let voice = Voice { language: self.reply.voice.language, ..self.voice.clone() };
        let unit = (term.unit != unit::ONE).then(|| Text::Unit(term.unit.clone()));
        // A word that is fixed in English for the JSON has a translation; a profile's number has none.
        let translated = match &answer.value {
            solution::Value::Word(word) => voice.language.format(&format!("answer-word-{word}"), None),
            _ => None,
        };
        let shown = translated.map_or_else(|| answer.shown(&term.unit), Text::from);
        let value = Text::Joined([shown].into_iter().chain(unit).collect(), "\u{a0}");
        // The symbol beside it says what was sought.
        let label =
            if answer.sought_name().is_some() { t!("answer-found", name = "") } else { answer.label() };
        let is_list = matches!(answer.value, solution::Value::Many(_));
        let is_few = self.solution.answers.len() <= FEW_ANSWERS;
        Some(json!({
            "label": voice.plain(&label).trim_end(),
            "symbol": encode::runs(&term.symbol.clone().map(Text::from).unwrap_or_default(), &self.voice),
            "value": encode::runs(&value, &voice),
            "isMain": is_few || !(is_list && answer.numbers().len() > SHORT_LIST || crate::group::is_minor(answer)),
        }))
    }
}

/// So many answers are all main ones.
const FEW_ANSWERS: usize = 5;
/// A longer list is read from its epure.
const SHORT_LIST: usize = 3;
