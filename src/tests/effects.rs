//! Every described field of every kind, set in turn in that kind's tasks: it changes something, or warns.

use std::collections::BTreeMap;

use super::english;
use super::trials::{Sample, samples, with};
use crate::input::Node;
use crate::problems::KINDS;
use crate::solution::{Answer, Block, Solution};
use crate::task::{Changes, Solved, Task};

/// Of a kind's tasks, in how many a field is tried once it is known to matter.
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

fn differ(one: &Solved, other: &Solved) -> bool {
    let answers = |solved: &Solved| Answer::json(&solved.report.solutions[0].answers);
    answers(one) != answers(other) || words(one) != words(other) || pictures(one) != pictures(other)
}

#[derive(Default)]
struct Tally {
    /// In how many tasks the field changed something.
    effects: usize,
    /// The tasks that took it silently, with no change.
    silent: Vec<String>,
}

fn try_fields(sample: &Sample, tallies: &mut BTreeMap<String, Tally>) {
    let Sample { kind, name, task, problem } = sample;
    let Some(plain) = solved(task, problem) else { return };
    let said = english(&plain.warnings).matches("warning").count();
    for trial in sample.trials(problem) {
        let tally = tallies.entry(format!("{}{}", kind.name, trial.path)).or_default();
        if tally.effects >= TRIES {
            continue;
        }
        let mut silent = 0;
        for changed in trial.owners.iter().filter_map(|problem| solved(task, problem)) {
            if differ(&plain, &changed) {
                tally.effects += 1;
                silent = 0;
                break;
            }
            silent += usize::from(english(&changed.warnings).matches("warning").count() == said);
        }
        // One value alone may be the field's default.
        if silent > 1 {
            tally.silent.push(name.to_owned());
        }
    }
}

/// A limit's tolerance matters only near the limit, so it need only matter in some task of its kind.
fn is_conditional(path: &str) -> bool {
    [".overstress", ".way", ".to"].iter().any(|end| path.ends_with(end))
}

#[test]
fn a_field_that_changes_nothing_warns() {
    let only = std::env::var("ONLY").unwrap_or_default();
    let mut tallies = BTreeMap::new();
    for kind in KINDS.iter().filter(|kind| kind.name.contains(&only)) {
        samples(kind).iter().for_each(|sample| try_fields(sample, &mut tallies));
    }
    assert!(tallies.values().any(|tally| tally.effects > 0));
    let is_flaw = |(path, tally): &(&String, &Tally)| {
        !tally.silent.is_empty() && !(is_conditional(path) && tally.effects > 0)
    };
    let flaws: Vec<_> = tallies
        .iter()
        .filter(is_flaw)
        .map(|(path, tally)| format!("{path} in {}", tally.silent.join(", ")))
        .collect();
    assert!(flaws.is_empty(), "changes nothing and does not warn:\n{}", flaws.join("\n"));
}
