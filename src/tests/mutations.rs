//! Tasks of every kind with other fields and random slips in them: each is solved or refused, and never
//! panics or prints NaN. `MUTATIONS` sets how many of each kind are tried, and `ONLY` keeps to one kind.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use regex::Regex;

use super::calculator::slips;
use super::trials::{Sample, samples, with};
use super::try_solve;
use crate::course::yaml;
use crate::locale::Language;
use crate::problems::KINDS;
use crate::text::Voice;
use crate::typeset::Document;

static NUMBER: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"\b\d+([.,]\d+)?").unwrap());
static WORD: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"\w+|[^\w\s]").unwrap());

const NUMBERS: [&str; 12] =
    ["0", "-1", "1", "2", "0.5", "90", "1e-9", "1e9", "1e300", "0.001", "1000", "-45"];
const WORDS: [&str; 14] =
    ["", "balance", "[]", "{}", "x", "true", "fixed", "span", "hinge", ":", "bearing", "force", "-", "d"];

type Slip = (u8, Index, Index);

fn slipped(task: &str, (kind, place, choice): Slip) -> String {
    let replaced = |pattern: &Regex, with: &str| {
        let found: Vec<_> = pattern.find_iter(task).collect();
        found
            .get(place.index(found.len().max(1)))
            .map_or(task.into(), |found| [&task[..found.start()], with, &task[found.end()..]].concat())
    };
    let mut lines: Vec<_> = task.split('\n').collect();
    let (line, other) = (place.index(lines.len()), choice.index(lines.len()));
    match kind {
        0..=5 => return replaced(&NUMBER, choice.get::<&str>(&NUMBERS)),
        6 => return replaced(&WORD, choice.get::<&str>(&WORDS)),
        7 => lines[line] = "",
        8 => lines.insert(line, lines[other]),
        _ => lines.swap(line, other),
    }
    lines.join("\n")
}

/// The sample with these of its fields' trials, and then these slips.
fn mutated(sample: &Sample, fields: Vec<(Index, Index)>, slips: Vec<Slip>) -> String {
    let tried = |problem, (field, value): (Index, Index)| {
        let trials = sample.trials(&problem);
        let owners = if trials.is_empty() { &[][..] } else { &field.get(&trials).owners };
        if owners.is_empty() { problem } else { value.get(owners).clone() }
    };
    let problem = fields.into_iter().fold(sample.problem.clone(), tried);
    let task = yaml(&with(&sample.task, "problems", problem)).unwrap();
    slips.into_iter().fold(task, |task, slip| slipped(&task, slip))
}

/// Whether the task is solved.
fn check(task: &str) -> bool {
    let faults = match try_solve(task) {
        Ok(solved) => {
            for (name, text) in Document::new(&solved.report).files() {
                assert!(!text.contains("NaN") && !text.contains("\"inf"), "{name} has no number");
            }
            for solution in solved.report.solutions.iter().filter(|_| solved.warnings.0.is_empty()) {
                assert_eq!(slips(solution, &solved.report.voice), [""; 0]);
            }
            solved.warnings
        }
        Err(faults) => {
            assert!(faults.has_errors(), "refused with no error");
            faults
        }
    };
    assert!(faults.0.iter().all(|fault| fault.code() != "unit-check"), "{}", super::english(&faults));
    for language in [Language::Uk, Language::Ru, Language::En] {
        assert!(!faults.render(&Voice::of(language)).contains("NaN"), "a message has no number");
    }
    !faults.has_errors()
}

#[test]
fn a_mutated_task_of_any_kind_is_solved_or_refused() {
    let count = std::env::var("MUTATIONS").map_or(40, |count| count.parse().unwrap());
    let only = std::env::var("ONLY").unwrap_or_default();
    let fields = prop::collection::vec(any::<(Index, Index)>(), 0..3);
    let slips = prop::collection::vec((0..10_u8, any::<Index>(), any::<Index>()), 0..3);
    let changes = (any::<Index>(), fields, slips);
    let mut failures = 0;
    for kind in KINDS.iter().filter(|kind| kind.name.contains(&only)) {
        let samples = samples(kind);
        let mut runner = TestRunner::new(crate::seeded(count));
        let mut solved = 0;
        for _ in 0..count {
            let (sample, fields, slips) = changes.new_tree(&mut runner).unwrap().current();
            let task = mutated(sample.get(&samples), fields, slips);
            // All the failures are shown, each under its panic.
            match std::panic::catch_unwind(|| check(&task)) {
                Ok(is_solved) => solved += u32::from(is_solved),
                Err(_) => {
                    println!("{task}");
                    failures += 1;
                }
            }
        }
        println!("{}: {solved} of {count} are solved", kind.name);
        assert!(solved > count / 10, "the slips hardly reach the solver of {}", kind.name);
    }
    assert_eq!(failures, 0);
}
