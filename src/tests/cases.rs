//! The cases with their published or independently solved answers, and the examples.

use serde_json::Value;

use super::calculator::slips;
use super::{all_tasks, english, solve, solve_file, tasks_in};
use crate::solution::Answer;

fn agrees(got: &Value, expected: &Value, scale: f64) -> bool {
    match (got, expected) {
        (Value::Array(got), Value::Array(expected)) => {
            let scale =
                expected.iter().filter_map(Value::as_f64).fold(0.0, |most, value| value.abs().max(most));
            got.len() == expected.len()
                && got.iter().zip(expected).all(|(got, expected)| agrees(got, expected, scale))
        }
        _ => got.as_f64().zip(expected.as_f64()).map_or(got == expected, |(got, expected)| {
            (got - expected).abs() <= 5e-3 * expected.abs() + 1e-6 * scale + 1e-12
        }),
    }
}

#[test]
fn every_case_has_its_right_answers() {
    for path in tasks_in("tests/cases") {
        let expected: Vec<serde_json::Map<String, Value>> =
            serde_json::from_slice(&std::fs::read(path.with_extension("answers.json")).unwrap()).unwrap();
        let solutions = solve_file(&path).report.solutions;
        assert_eq!(solutions.len(), expected.len());
        for (solution, expected) in solutions.iter().zip(expected) {
            let answers = Answer::json(&solution.answers);
            for (name, value) in expected {
                assert!(
                    agrees(&answers[&name]["value"], &value, 0.0),
                    "{path:?}: {name} is {}, not {value}",
                    answers[&name]
                );
            }
        }
    }
}

#[test]
fn the_printed_numbers_give_the_printed_results() {
    for path in all_tasks() {
        let report = solve_file(&path).report;
        for solution in &report.solutions {
            assert_eq!(slips(solution, &report.voice), [""; 0], "{path:?}");
        }
    }
}

#[test]
fn language_style_and_digits_change_no_answer() {
    for path in tasks_in("tests/cases") {
        let text = std::fs::read_to_string(&path).unwrap();
        let plain: String = text
            .lines()
            .filter(|line| !line.starts_with("language:") && !line.starts_with("style:"))
            .map(|line| format!("{line}\n"))
            .collect();
        let answers = |settings: &str| {
            solve(&format!("{settings}\n{plain}"))
                .report
                .solutions
                .iter()
                .map(|solution| Answer::json(&solution.answers))
                .collect::<Vec<_>>()
        };
        assert_eq!(answers("style: knuba"), answers("language: ru\nstyle: eskd\ndigits: 2"), "{path:?}");
    }
}

#[test]
fn the_examples_warn_of_nothing() {
    for path in tasks_in("examples") {
        assert_eq!(english(&solve_file(&path).warnings), "", "{path:?}");
    }
}
