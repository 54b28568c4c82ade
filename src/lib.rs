//! epure turns a YAML task into a finished strength-of-materials coursework.
//!
//! ```text
//! YAML ─ input ─▶ Node ─ course ─▶ Node ─ task ─▶ Task ─ problems ─▶ Solution ─ typeset ─▶ PDF
//!                                                                       └─▶ answers, keys, marks
//! ```
//!
//! The engine takes bytes and gives bytes: it touches no file, thread, clock or terminal. The terminal
//! front end, `run`, is behind the default feature `cli`.
//!
//! ```
//! let yaml = "
//! problems:
//!   - kind: beam
//!     beam: [{pin: A}, {load: 12 kN/m}, {span: 4 m}, {roller: B}]
//! ";
//! // The task names no course file and no template, so there is nothing to fetch.
//! let task = epure::Task::read("beam.yaml", yaml.as_bytes(), |_| Err(std::io::ErrorKind::NotFound.into()))?;
//! let report = task.solve()?;
//! let answers: serde_json::Value = serde_json::from_str(&report.json("en"))?;
//! let moment = answers["problems"][0]["answers"]["bending_max"]["value"].as_f64().ok_or("no answer")?;
//! assert!((moment - 12e3 * 4.0 * 4.0 / 8.0).abs() < 1e-6);
//! assert!(report.figures()[0].contains("<svg"));
//! assert!(report.pdf()?.bytes.starts_with(b"%PDF"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Each front end uses its own part of the engine; with both, dead code is still caught.
#![cfg_attr(not(all(feature = "cli", feature = "browser")), allow(dead_code, unused_imports))]

/// As `debug_assert!`, but it holds in the tests of a release build too. For a slip of the program's own
/// that should not cost a user the report.
macro_rules! assert_in_tests {
    ($($condition:tt)*) => {
        if cfg!(any(test, debug_assertions)) {
            assert!($($condition)*);
        }
    };
}

pub use api::{Error, Fault, Pdf, Place, Report, Task};

// Each group of modules imports only from the groups below it.
mod api;
#[cfg(feature = "browser")]
mod browser;
#[cfg(feature = "cli")]
mod cli;

mod group;

mod course;

mod task;

mod problems;
mod typeset;

mod force_method;

mod plane;

mod axial;
mod beams;

mod shafting;

mod bending;
mod straight_bar;

mod sections;
mod sizing;
mod statics;

mod materials;

mod solution;

mod drawing;
mod mechanics;

mod input;

mod text;

mod calc;
mod locale;

#[cfg(test)]
mod tests;

/// Runs the command that the process's arguments name, and gives its exit status.
#[cfg(feature = "cli")]
pub fn run() -> std::process::ExitCode {
    cli::run()
}

/// Settings for a property test that tries the same cases on every run.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(2104);
    proptest::test_runner::Config { cases, rng_seed, failure_persistence: None, ..Default::default() }
}
