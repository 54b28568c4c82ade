//! Every described field of every kind, set in turn in that kind's tasks: it changes something, or warns.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use super::trials::{Sample, Trial, samples, with};
use crate::input::{Fault, Node};
use crate::problems::KINDS;
use crate::solution::{Answer, Block, Solution};
use crate::task::{Changes, Solved, Task};

/// In how many of a kind's tasks a field is tried, unless the variable `TRIES` asks for more.
const TRIES: usize = 2;

fn solved(task: &Node, problem: &Node) -> Option<Solved> {
    Task::read(&with(task, "problems", problem.clone()), &Changes::default()).and_then(Task::solve).ok()
}

/// All that a solution says but its figures and «Дано», which only repeats the task.
fn words(solved: &Solved) -> String {
    let solution = &solved.report.solutions[0];
    let block = |block: &Block| match block {
        Block::Step(text) | Block::Paragraph(text) => format!("{text:?}"),
        Block::Table(table) => format!("{:?}", table.rows),
        Block::Line(line) => format!("{:?}", line.parts(&solved.report.voice.reading)),
        _ => String::new(),
    };
    solution.blocks.iter().map(block).collect()
}

fn pictures(solved: &Solved) -> Vec<String> {
    let solution: &Solution = &solved.report.solutions[0];
    let voice = solution.voice(&solved.report.voice);
    solution.figures().flat_map(|figure| figure.pictures(&voice)).map(|picture| picture.svg).collect()
}

/// What a task says before any field is tried in it.
struct Plain {
    solved: Solved,
    words: String,
    pictures: OnceCell<Vec<String>>,
}

#[derive(PartialEq)]
enum Effect {
    Changes,
    /// A warning or an error.
    Message,
    None,
}

impl Plain {
    fn effect(&self, changed: Option<Solved>) -> Effect {
        let Some(changed) = changed else { return Effect::Message };
        let is_new = |fault: &Fault| self.solved.warnings.0.iter().all(|old| old.text != fault.text);
        let answers = |solved: &Solved| Answer::json(&solved.report.solutions[0].answers);
        if answers(&changed) != answers(&self.solved) {
            Effect::Changes
        } else if changed.warnings.0.iter().any(is_new) {
            Effect::Message
        } else if words(&changed) != self.words
            || pictures(&changed) != *self.pictures.get_or_init(|| pictures(&self.solved))
        {
            Effect::Changes
        } else {
            Effect::None
        }
    }
}

#[derive(Default)]
struct Tally {
    tries: usize,
    has_mattered: bool,
    /// The tasks that took the field silently, with no change.
    silent: Vec<String>,
}

impl Tally {
    fn is_flaw(&self, path: &str) -> bool {
        let is_excused = is_descriptive(path) || (self.has_mattered && is_conditional(path));
        !self.silent.is_empty() && !is_excused
    }
}

/// Whether it depends on the numbers if the field matters: a tolerance does only near a limit, a limit
/// of compression only if something is compressed. One task in which it does is enough.
fn is_conditional(path: &str) -> bool {
    let ends =
        [".overstress", ".round.way", ".round.to", ".tension", ".compression", ".k_tau", ".left", ".base"];
    ends.iter().any(|end| path.ends_with(end)) || path.contains(".show.")
}

/// Whether the field rightly describes the part even where no number depends on it.
fn is_descriptive(path: &str) -> bool {
    let ends = [
        ".material",
        ".material.name",
        ".material.treatment",
        ".section.mirror",
        ".section.turn",
        ".notch.radius",
    ];
    ends.iter().any(|end| path.ends_with(end))
}

/// The sample, with its limits lowered step by step, so that one step is just past them.
fn tightened(sample: &Sample) -> impl Iterator<Item = Sample> {
    (1..8).filter_map(|step| {
        let problem = sample.tightened(1.35_f64.powi(step))?;
        Some(Sample {
            problem,
            name: format!("{} tightened", sample.name),
            task: sample.task.clone(),
            ..*sample
        })
    })
}

fn try_fields(sample: &Sample, tries: usize, tallies: &mut BTreeMap<String, Tally>) {
    let Sample { kind, name, task, problem } = sample;
    let is_due = |tallies: &BTreeMap<String, Tally>, path: &str| {
        tallies
            .get(path)
            .is_none_or(|tally| tally.tries < tries || (is_conditional(path) && tally.is_flaw(path)))
    };
    let path = |trial: &Trial| format!("{}{}", kind.name, trial.path);
    let due: Vec<_> =
        sample.trials(problem).into_iter().filter(|trial| is_due(tallies, &path(trial))).collect();
    let Some(own) = due.first().and_then(|_| solved(task, problem)) else { return };
    let plain = Plain { words: words(&own), solved: own, pictures: OnceCell::new() };
    for trial in due {
        let tally = tallies.entry(path(&trial)).or_default();
        tally.tries += 1;
        let mut effects = trial.owners.iter().map(|problem| plain.effect(solved(task, problem)));
        match effects.find(|effect| *effect != Effect::None) {
            Some(effect) => tally.has_mattered |= effect == Effect::Changes,
            // One value alone may be the field's default.
            None if trial.owners.len() > 1 => tally.silent.push(name.clone()),
            None => {}
        }
    }
}

#[test]
fn a_field_that_changes_nothing_warns() {
    let only = std::env::var("ONLY").unwrap_or_default();
    let tries = std::env::var("TRIES").map_or(TRIES, |tries| tries.parse().unwrap());
    let mut flaws = 0;
    for kind in KINDS.iter().filter(|kind| kind.name.contains(&only)) {
        let mut tallies = BTreeMap::new();
        let samples = samples(kind);
        samples.iter().rev().for_each(|sample| try_fields(sample, tries, &mut tallies));
        samples.iter().rev().flat_map(tightened).for_each(|sample| try_fields(&sample, 0, &mut tallies));
        assert!(tallies.values().any(|tally| tally.has_mattered), "{}", kind.name);
        for (path, tally) in tallies.iter().filter(|(path, tally)| tally.is_flaw(path)) {
            println!("{path} changes nothing and does not warn in {}", tally.silent.join(", "));
            flaws += 1;
        }
    }
    assert_eq!(flaws, 0);
}
