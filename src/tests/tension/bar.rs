//! `bar` against equilibrium, its supports, and closed forms.

use proptest::prelude::*;

use super::{DENSITY, Piece, flaws, found, pieces, sometimes};
use crate::calc::GRAVITY;
use crate::tests::{assert_close, english, number, numbers, problem, refusal, solve};

#[derive(Clone, Debug)]
struct Step {
    piece: Piece,
    spread: [f64; 2],
    /// At its far end.
    force: f64,
}

/// Each end is free, or has a wall with this gap; with none, it is clamped.
#[derive(Clone, Debug)]
pub struct Bar {
    steps: Vec<Step>,
    walls: [Option<f64>; 2],
    has_weight: bool,
}

pub fn bars() -> impl Strategy<Value = Bar> {
    let step = (pieces(), sometimes(4, 1e4), sometimes(4, 1e4), sometimes(9, 1e4))
        .prop_map(|(piece, start, end, force)| Step { piece, spread: [start, end], force });
    let other = prop_oneof![Just(None), Just(Some(0.0)), (1..6).prop_map(|gap| Some(f64::from(gap) / 1e4))];
    (prop::collection::vec(step, 1..6), other, any::<bool>(), any::<bool>()).prop_map(
        |(steps, other, is_held_first, has_weight)| Bar {
            steps,
            walls: if is_held_first { [Some(0.0), other] } else { [other, Some(0.0)] },
            has_weight,
        },
    )
}

impl Bar {
    pub fn task(&self) -> String {
        let wall = |gap: Option<f64>, name: &str| match gap? {
            0.0 => Some(format!("{{fixed: {name}}}")),
            gap => Some(format!("{{fixed: {name}, gap: {gap} m}}")),
        };
        let steps = self.steps.iter().map(|Step { piece, spread: [start, end], force }| {
            let span = format!("span: {} m, distributed: [{start} N/m, {end} N/m]", piece.length);
            format!("{{{span}, {}}}, {{force: {force} N}}", piece.fields())
        });
        let items: Vec<_> =
            wall(self.walls[0], "A").into_iter().chain(steps).chain(wall(self.walls[1], "B")).collect();
        format!("problems: [{{kind: bar, own_weight: {}, bar: [{}]}}]", self.has_weight, items.join(", "))
    }
}

proptest! {
    #![proptest_config(crate::seeded(80))]

    #[test]
    fn a_bar_is_in_equilibrium_and_fits_its_supports(bar in bars()) {
        let solution = solve(&bar.task()).report.solutions.remove(0);
        let [forces, shifts, reactions] = ["normal_force", "displacements", "reactions"].map(|name| numbers(&solution, name));
        let first = if bar.walls[0].is_some() { reactions[0] } else { 0.0 };
        let last = if bar.walls[1].is_some() { reactions[reactions.len() - 1] } else { 0.0 };
        let mut normal = first;
        for (place, Step { piece, spread, force }) in bar.steps.iter().enumerate() {
            let weight = if bar.has_weight { DENSITY * GRAVITY * piece.area } else { 0.0 };
            let [start, end] = spread.map(|load| (load + weight) * piece.length);
            prop_assert!((forces[place] - normal).abs() < 1e-3);
            prop_assert!((shifts[place + 1] - shifts[place] - piece.elongation(normal - start / 3.0 - end / 6.0)).abs() < 1e-10);
            normal -= (start + end) / 2.0 + force;
        }
        prop_assert!((normal + last).abs() < 1e-3);
        for (wall, outward, push) in [(bar.walls[0], -shifts[0], -first), (bar.walls[1], shifts[shifts.len() - 1], last)] {
            match wall {
                Some(0.0) => prop_assert!(outward.abs() < 1e-10),
                Some(gap) => prop_assert!(push > -1e-3 && outward < gap + 1e-10 && (push < 1e-3 || outward > gap - 1e-10)),
                None => {}
            }
        }
        prop_assert_eq!(flaws(&solution), [""; 0]);
    }
}

#[test]
fn a_hanging_bar_is_sized_for_its_own_weight_too() {
    let spare = 1e8 - 7850.0 * GRAVITY * 300.0;
    let bar = |area: &str, force: &str| {
        format!(
            "kind: bar, own_weight: true, bar: [{{fixed: A}}, {{span: 300 m, area: {area}}}, {{force: {force}}}]"
        )
    };
    assert_close(found(&bar("A", "50 kN"), "A", 1e8), 50e3 / spare);
    assert_close(found(&bar("4 cm^2", "F"), "F", 1e8), 4e-4 * spare);
    assert!(
        refusal(&format!("find: A, allow: {{normal: 20 MPa}}, {}", bar("A", "50 kN"))).contains("own weight")
    );
}

#[test]
fn each_step_of_a_pier_bears_the_steps_above_it() {
    let solution = problem(
        "kind: bar, own_weight: true, stepped: true, material: {density: 2000 kg/m^3}, allow: {normal: 1 MPa}, \
         bar: [{force: 400 kN}, {span: 10 m}, {span: 10 m}, {fixed: A}]",
    );
    let spare = 1e6 - 2000.0 * GRAVITY * 10.0;
    assert_close(number(&solution, "found.A1"), 400e3 / spare);
    assert_close(number(&solution, "found.A2"), 400e3 * 1e6 / (spare * spare));
    assert_eq!(flaws(&solution), [""; 0]);
}

#[test]
fn a_bar_between_walls_is_sized_by_the_ratios_of_its_areas() {
    // The halves are equally long, so the thick one takes two thirds of the force.
    let bar = |area: &str, force: &str, rest: &str| {
        format!(
            "kind: bar, {rest} bar: [{{fixed: A}}, {{span: 1 m, area: 2*{area}}}, {{force: {force}}}, {{span: 1 m, area: {area}}}, {{fixed: B}}]"
        )
    };
    assert_close(found(&bar("A", "90 kN", ""), "A", 1e8), 3e-4);
    assert_close(found(&bar("3 cm^2", "F", ""), "F", 1e8), 90e3);
    // Heat adds EαΔt·4/3 = 32 MPa of compression to the thin half.
    let heat = "heat: 10 K, material: {expansion: 12e-6 /K},";
    assert_close(found(&bar("A", "90 kN", heat), "A", 1e8), 30e3 / 68e6);
    assert_close(found(&bar("3 cm^2", "F", heat), "F", 1e8), 3.0 * 68e6 * 3e-4);
    assert_close(
        found(&bar("3 cm^2", "0", "heat: t, material: {expansion: 12e-6 /K},"), "t", 1e8),
        1e8 / 3.2e6,
    );
}

#[test]
fn separate_limits_bound_each_sign() {
    let solution = problem(
        "kind: bar, find: F, allow: {tension: 30 MPa, compression: 90 MPa}, \
         bar: [{fixed: A}, {span: 1 m, area: 10 cm^2}, {force: -5F}, {span: 1 m, area: 10 cm^2}, {force: F}]",
    );
    assert_close(number(&solution, "found.F"), 90e3 / 4.0);
    assert_eq!(flaws(&solution), [""; 0]);
}

#[test]
fn a_thin_bar_is_rounded_to_whole_millimetres_and_a_thick_one_to_the_standard() {
    // These forces need 5.64 mm and 33.85 mm.
    for (force, diameter) in [("4 kN", 0.006), ("144 kN", 0.035)] {
        let items = format!("{{fixed: A}}, {{span: 1 m, diameter: d}}, {{force: {force}}}");
        let solution = problem(&format!("kind: bar, find: d, allow: {{normal: 160 MPa}}, bar: [{items}]"));
        assert_close(number(&solution, "found.d"), diameter);
    }
}

#[test]
fn a_stress_with_no_limit_for_its_sign_warns() {
    let items = "{fixed: A}, {span: 1 m, area: 1 cm^2}, {force: -1 kN}";
    let solved = solve(&format!("problems: [{{kind: bar, allow: {{tension: 40 MPa}}, bar: [{items}]}}]"));
    assert!(english(&solved.warnings).contains("portion 1 is in compression"));
}
