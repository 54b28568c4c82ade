//! What the tests of `bar` and `rods` share, and those that concern both.

mod bar;
mod rods;

use proptest::prelude::*;

use super::calculator::slips;
use super::{assert_close, figure_flaws, number, problem, try_solve};
use crate::locale::Language;
use crate::solution::Solution;
use crate::text::Voice;
use bar::bars;
use rods::systems;

const EXPANSION: f64 = 1.2e-5;
const DENSITY: f64 = 7800.0;

/// A portion of a bar or a rod, in SI.
#[derive(Clone, Debug)]
struct Piece {
    length: f64,
    area: f64,
    modulus: f64,
    heat: f64,
}

impl Piece {
    fn fields(&self) -> String {
        let Piece { area, modulus, heat, .. } = self;
        format!(
            "area: {area} m^2, heat: {heat} K, material: {{E: {modulus} Pa, expansion: {EXPANSION} /K, density: {DENSITY} kg/m^3}}"
        )
    }

    fn elongation(&self, mean_force: f64) -> f64 {
        self.length * (mean_force / (self.modulus * self.area) + EXPANSION * self.heat)
    }
}

/// Zero half of the time, and else up to `most` steps either way.
fn sometimes(most: i32, step: f64) -> impl Strategy<Value = f64> {
    prop_oneof![Just(0), -most..=most].prop_map(move |steps| f64::from(steps) * step)
}

fn pieces() -> impl Strategy<Value = Piece> {
    (2..9, 2..13, 1..3, sometimes(5, 10.0)).prop_map(|(length, area, modulus, heat)| Piece {
        length: f64::from(length) / 4.0,
        area: f64::from(area) / 1e4,
        modulus: f64::from(modulus) * 1e11,
        heat,
    })
}

fn flaws(solution: &Solution) -> Vec<String> {
    let voice = Voice::of(Language::Uk);
    [slips(solution, &voice), solution.flaws(&voice)].concat()
}

proptest! {
    #![proptest_config(crate::seeded(8))]

    #[test]
    fn drawings_of_bars_and_rods_are_clean(bar in bars(), system in systems()) {
        for solved in [bar.task(), system.task()].iter().filter_map(|task| try_solve(task).ok()) {
            prop_assert_eq!(figure_flaws(&solved.report), [""; 0]);
        }
    }
}

/// The value found for `name`; under it, the greatest stress must be `limit`.
fn found(fields: &str, name: &str, limit: f64) -> f64 {
    let solution = problem(&format!("find: {name}, allow: {{normal: {limit} Pa}}, {fields}"));
    assert_close(number(&solution, "stress_max"), limit);
    assert_eq!(flaws(&solution), [""; 0]);
    number(&solution, &format!("found.{name}"))
}

#[test]
fn ten_times_the_members_take_at_most_twelve_times_the_arithmetic() {
    let printed = |kind: &str, first: &str, repeated: &str, last: &str, count: usize| {
        let solution = problem(&format!("{kind}: [{first}, {}{last}]", repeated.repeat(count)));
        solution.json(&Voice::of(Language::Uk)).to_string().len()
    };
    let steps =
        "{span: 1 m, area: 2 cm^2}, {force: 1 kN}, {span: 1 m, diameter: 20 mm, distributed: 1 kN/m}, ";
    let rods = "{span: 1 m}, {rod: 1 m, area: 2 cm^2}, {force: 1 kN}, ";
    for (kind, first, repeated, last) in [
        ("kind: bar, bar", "{fixed: A}", steps, "{fixed: B}"),
        ("kind: rods, beam", "{pin: A}", rods, "{span: 1 m}"),
    ] {
        assert!(printed(kind, first, repeated, last, 100) <= 12 * printed(kind, first, repeated, last, 10));
    }
}
