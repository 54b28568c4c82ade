//! Tests that run whole tasks. Those of the command line are in `tests/cli`.

mod beam_sections;
mod beams;
mod calculator;
mod cases;
mod courses;
mod effects;
mod fields;
mod floors;
mod frames;
mod locales;
mod mutations;
mod others;
mod pages;
mod random_frames;
mod rosters;
mod sections;
mod shafts;
mod sheets;
mod stiffness;
mod stresses;
mod tension;
mod thin_walls;
mod trials;
mod variants;
mod year;

use std::path::{Path, PathBuf};

use crate::course::Assignment;
use crate::input::{self, Faults};
use crate::locale::Language;
use crate::solution::{Block, Solution};
use crate::task::{Changes, Solved};
use crate::text::{Style, Voice};
use crate::typeset::Report;

/// The tasks in a folder of the project, in the order of their names.
fn tasks_in(folder: &str) -> Vec<PathBuf> {
    let entries = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder).read_dir().unwrap();
    let mut paths: Vec<_> = entries
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|end| end == "yaml"))
        .collect();
    paths.sort();
    assert!(!paths.is_empty());
    paths
}

fn all_tasks() -> Vec<PathBuf> {
    [tasks_in("tests/cases"), tasks_in("examples")].concat()
}

fn english(faults: &Faults) -> String {
    faults.render(&Voice::of(Language::En))
}

fn try_solve(task: &str) -> Result<Solved, Faults> {
    Assignment::new(input::parse("task", task)?, &input::no_files)?.solve(&Changes::default())
}

fn solve(task: &str) -> Solved {
    try_solve(task).unwrap_or_else(|faults| panic!("{task}\n{}", english(&faults)))
}

fn solve_file(path: &Path) -> Solved {
    solve(&std::fs::read_to_string(path).unwrap())
}

/// The solution of one problem, given as a YAML map on one line.
fn problem(fields: &str) -> Solution {
    solve(&format!("problems: [{{{fields}}}]")).report.solutions.remove(0)
}

/// What is said of a problem that has no solution.
fn refusal(fields: &str) -> String {
    english(&try_solve(&format!("problems: [{{{fields}}}]")).err().expect("the problem was solved"))
}

fn numbers(solution: &Solution, name: &str) -> Vec<f64> {
    solution
        .answers
        .iter()
        .find(|answer| answer.term.name == name)
        .unwrap_or_else(|| panic!("no answer {name}"))
        .numbers()
        .to_vec()
}

fn number(solution: &Solution, name: &str) -> f64 {
    numbers(solution, name)[0]
}

/// The printed result of the last calculation of this symbol.
fn printed(solution: &Solution, symbol: &str) -> f64 {
    let voice = Voice::of(Language::Uk);
    let step = |block: &Block| match block {
        Block::Line(line) => line.json(&voice.reading, |symbol| voice.plain(&symbol.clone().into())),
        _ => None,
    };
    let last = solution.blocks.iter().filter_map(step).rfind(|step| step["symbol"] == symbol);
    last.unwrap_or_else(|| panic!("no calculation of {symbol}"))["result"].as_f64().unwrap()
}

#[track_caller]
fn assert_close(got: f64, expected: f64) {
    assert!((got - expected).abs() <= 1e-6 * expected.abs() + 1e-13, "{got} is not {expected}");
}

/// What is wrong with a report's figures in either style.
fn figure_flaws(report: &Report) -> Vec<String> {
    let mut flaws = Vec::new();
    for solution in &report.solutions {
        let mut figures: Vec<_> = solution.figures().collect();
        let unprinted = solution
            .overview()
            .into_iter()
            .filter(|own| solution.figures().all(|other| other.anchor != own.anchor));
        figures.extend(unprinted);
        let voice = solution.voice(&report.voice);
        for style in [Style::Knuba, Style::Eskd] {
            for figure in &figures {
                let scenes = (figure.draw)(&Voice { style, ..voice.clone() });
                flaws.extend(
                    scenes
                        .iter()
                        .flat_map(|scene| scene.flaws())
                        .map(|flaw| format!("{:?}: {flaw}", figure.anchor)),
                );
            }
        }
    }
    flaws
}
