//! epure turns a YAML task into a finished strength-of-materials coursework.
//!
//! ```text
//! YAML ─ input ─▶ Node ─ course ─▶ Node ─ task ─▶ Task ─ problems ─▶ Solution ─ typeset ─▶ PDF
//!                                                                       └─▶ answers, keys, marks
//! ```
//!
//! The command line is the interface; the library offers only [`run`].

// Each group of modules imports only from the groups below it.
mod cli;

mod group;

mod course;

mod task;

mod problems;
mod typeset;

mod bending;

mod sections;
mod sizing;
mod statics;

mod materials;

mod solution;

mod drawing;
mod mechanics;
mod output;

mod input;

mod text;

mod calc;
mod locale;

#[cfg(test)]
mod tests;

/// Runs the command that the process's arguments name, and gives its exit status.
pub fn run() -> std::process::ExitCode {
    cli::run()
}

/// Settings for a property test that tries the same cases on every run.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(2104);
    proptest::test_runner::Config { cases, rng_seed, failure_persistence: None, ..Default::default() }
}
