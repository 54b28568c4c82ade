//! Tasks with random slips in them: each is solved or refused, and never panics or prints NaN.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::Index;
use regex::Regex;

use super::calculator::slips;
use super::{all_tasks, try_solve};
use crate::locale::Language;
use crate::text::Voice;
use crate::typeset::Document;

static TASKS: LazyLock<Vec<String>> = LazyLock::new(|| {
    let comments = Regex::new("#.*").unwrap();
    all_tasks()
        .iter()
        .map(|path| comments.replace_all(&std::fs::read_to_string(path).unwrap(), "").into_owned())
        .collect()
});
static NUMBER: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"\b\d+([.,]\d+)?").unwrap());
static WORD: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"\w+|[^\w\s]").unwrap());

const NUMBERS: [&str; 12] =
    ["0", "-1", "1", "2", "0.5", "90", "1e-9", "1e9", "1e300", "0.001", "1000", "-45"];
const WORDS: [&str; 14] =
    ["", "balance", "[]", "{}", "x", "true", "fixed", "span", "hinge", ":", "bearing", "force", "-", "d"];

fn mutated(task: &str, (kind, place, choice): (u8, Index, Index)) -> String {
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

proptest! {
    #![proptest_config(crate::seeded(std::env::var("MUTATIONS").ok().and_then(|count| count.parse().ok()).unwrap_or(600)))]

    #[test]
    fn a_mutated_task_is_solved_or_refused(task: Index, changes in prop::collection::vec((0..10_u8, any::<Index>(), any::<Index>()), 1..4)) {
        let task = changes.into_iter().fold(task.get(&TASKS).clone(), |task, change| mutated(&task, change));
        // Shown only if the test fails.
println!("{task}");
let faults = match try_solve(&task) {
            Ok(solved) => {
                for (name, text) in Document::new(&solved.report).files() {
                    prop_assert!(!text.contains("NaN") && !text.contains("\"inf"), "{name} of\n{task}");
                }
                for solution in solved.report.solutions.iter().filter(|_| solved.warnings.0.is_empty()) {
                    prop_assert_eq!(slips(solution, &solved.report.voice), [""; 0], "{}", task);
                }
                solved.warnings
            }
            Err(faults) => {
                prop_assert!(faults.has_errors(), "{task}");
                faults
            }
        };
        for language in [Language::Uk, Language::Ru, Language::En] {
            prop_assert!(!faults.render(&Voice::of(language)).contains("NaN"), "{task}");
        }
    }
}
