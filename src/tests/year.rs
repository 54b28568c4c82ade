//! The course `year`: each scheme with each row gives what an engineer would find reasonable.

use std::ops::RangeInclusive;

use super::calculator::slips;
use super::{english, figure_flaws};
use crate::course::Assignment;
use crate::input::{self, Node, Place, no_files};
use crate::locale::Language;
use crate::solution::{Solution, Verdict};
use crate::task::{Changes, Solved};

const MPA: f64 = 1e6;
const MM: f64 = 1e-3;
const KN: f64 = 1e3;

/// An answer, and where its greatest magnitude must lie, in SI.
type Bound = (&'static str, RangeInclusive<f64>);

fn solve_cipher(assignment: &Assignment, cipher: usize) -> Solved {
    let language = Some(if cipher.is_multiple_of(2) { Language::Uk } else { Language::Ru });
    let changes = Changes {
        cipher: Some(Node::scalar(cipher.to_string(), &Place::whole(""))),
        language,
        ..Changes::default()
    };
    assignment.solve(&changes).unwrap_or_else(|faults| panic!("{cipher}: {}", english(&faults)))
}

fn size(solution: &Solution, name: &str) -> Option<f64> {
    let answer = solution.answers.iter().find(|answer| answer.term.name == name)?;
    answer.numbers().iter().map(|number| number.abs()).reduce(f64::max)
}

/// Solves all 100 ciphers as the tables have them, and 20 with a seed. A size that only some schemes seek is
/// checked where it is found.
fn check(problem: &str, bounds: &[Bound]) {
    let task = format!("course: year\nproblems: [{{from: {problem}}}]");
    let plain = Assignment::new(input::parse("task", &task).unwrap(), &no_files).unwrap();
    let seeded = Assignment::new(input::parse("task", &task).unwrap(), &no_files).unwrap().with_seed("2027");
    let mut faults = Vec::new();
    for (assignment, cipher) in
        (0..100).map(|cipher| (&plain, cipher)).chain((0..20).map(|step| (&seeded, step * 7)))
    {
        let solved = solve_cipher(assignment, cipher);
        let solution = &solved.report.solutions[0];
        assert_eq!((english(&solved.warnings).as_str(), solved.provisional.len()), ("", 0), "{cipher}");
        assert_ne!(solution.verdict, Verdict::Fails, "{cipher}");
        for (name, range) in bounds {
            let size = size(solution, name);
            if !size.map_or(name.starts_with("found."), |size| range.contains(&size)) {
                faults.push(format!("{cipher}: {name} is {size:?}"));
            }
        }
        // Each scheme is proofread once, with a row of its own.
        if cipher % 11 == 0 {
            let voice = &solved.report.voice;
            let flaws = [slips(solution, voice), solution.flaws(voice), figure_flaws(&solved.report)];
            faults.extend(flaws.concat().into_iter().map(|flaw| format!("{cipher}: {flaw}")));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn bar() {
    check(
        "bar",
        &[
            ("found.A", 1e-4..=25e-4),
            ("stress_max", 120.0 * MPA..=160.1 * MPA),
            ("displacements", 0.1 * MM..=3.0 * MM),
        ],
    );
}

#[test]
fn rods() {
    check("rods", &[("found.F", 20.0 * KN..=1000.0 * KN), ("rod_stresses", 150.0 * MPA..=160.1 * MPA)]);
}

#[test]
fn section() {
    // With a principal angle near 0° or 90° there would be nothing to turn.
    check(
        "section",
        &[("area", 40e-4..=180e-4), ("inertia_max", 2e-5..=30e-5), ("principal_angle", 0.03..=1.54)],
    );
}

#[test]
fn stress() {
    check("stress", &[("equivalent_iv", 50.0 * MPA..=160.0 * MPA), ("strains", 1e-4..=7e-4)]);
}

#[test]
fn torsion() {
    check(
        "torsion",
        &[("d", 45.0 * MM..=100.0 * MM), ("shear_max", 25.0 * MPA..=60.1 * MPA), ("twist", 0.002..=0.06)],
    );
}

#[test]
fn beam() {
    check(
        "beam",
        &[
            ("bending_max", 8.0 * KN..=180.0 * KN),
            ("stress_max", 110.0 * MPA..=160.1 * MPA),
            ("deflections", 0.1 * MM..=30.0 * MM),
        ],
    );
}

#[test]
fn continuous() {
    check(
        "continuous",
        &[("bending_max", 10.0 * KN..=100.0 * KN), ("stress_max", 110.0 * MPA..=160.1 * MPA)],
    );
}

#[test]
fn frame() {
    check("frame", &[("bending_max", 8.0 * KN..=120.0 * KN), ("stress_max", 100.0 * MPA..=160.1 * MPA)]);
}

#[test]
fn oblique() {
    check(
        "oblique",
        &[
            ("stress_max", 7.0 * MPA..=160.1 * MPA),
            ("found.b", 60.0 * MM..=200.0 * MM),
            ("found.t", 4.0 * MM..=12.0 * MM),
        ],
    );
}

#[test]
fn eccentric() {
    check(
        "eccentric",
        &[
            ("found.F", 30.0 * KN..=1000.0 * KN),
            ("tension_max", 20.0 * MPA..=40.0 * MPA),
            ("compression_max", 25.0 * MPA..=150.0 * MPA),
        ],
    );
}

#[test]
fn shaft() {
    check("shaft", &[("d", 30.0 * MM..=80.0 * MM), ("stress_max", 50.0 * MPA..=70.1 * MPA)]);
}

#[test]
fn column() {
    check(
        "column",
        &[
            ("slenderness", 40.0..=170.0),
            ("stress", 35.0 * MPA..=150.0 * MPA),
            ("stability_factor", 1.5..=3.0),
        ],
    );
}

#[test]
fn impact() {
    check(
        "impact",
        &[
            ("dynamic_stress", 50.0 * MPA..=160.0 * MPA),
            ("spring_deflection", 0.2 * MM..=50.0 * MM),
            ("stress_ratio", 1.5..=20.0),
        ],
    );
}

#[test]
fn a_seed_changes_every_problem() {
    let of_course = || Assignment::of_course("year", &no_files).unwrap();
    let [first, second] =
        ["2027", "2028"].map(|seed| solve_cipher(&of_course().with_seed(seed), 123_456).report.solutions);
    assert_eq!(first.len(), 13);
    for (one, other) in first.iter().zip(&second) {
        assert!(
            one.answers.iter().zip(&other.answers).any(|(one, other)| one.value != other.value),
            "{}",
            one.kind
        );
    }
}
