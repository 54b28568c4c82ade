//! Columns, wires, the contactor, round bars and worksheets against closed forms.

use std::f64::consts::PI;

use super::{assert_close, english, number, problem, refusal, solve};
use crate::mechanics::linkage::{Linkage, Machine};

#[test]
fn a_column_buckles_about_its_weakest_principal_axis() {
    let square = |shift: i32| {
        format!("{{shape: rectangle, width: 20 mm, height: 20 mm, x: {shift} mm, y: {shift} mm}}")
    };
    let solution = problem(&format!(
        "kind: column, force: 5 kN, length: 1 m, ends: pinned_pinned, section: {{shape: parts, parts: [{}, {}]}}",
        square(10),
        square(-10)
    ));
    // About the diagonal through both centres each square has only its own a⁴/12.
    let inertia = 2.0 * 0.02_f64.powi(4) / 12.0;
    assert_close(number(&solution, "inertia_min"), inertia);
    assert_close(number(&solution, "critical_force"), PI * PI * 200e9 * inertia);
}

#[test]
fn a_critical_force_above_euler_s_is_told_of() {
    // A circle of 40 mm has i = 10 mm, so λ = 95: Yasinsky's line for Ст.5 gives 241 MPa and Euler 219 MPa.
    let solved = solve(
        "problems: [{kind: column, force: 5 kN, length: 0.95 m, mu: 1, section: {shape: circle, diameter: 40 mm}}]",
    );
    let area = PI * 0.04_f64.powi(2) / 4.0;
    assert_close(number(&solved.report.solutions[0], "critical_force"), (350e6 - 1.15e6 * 95.0) * area);
    assert!(english(&solved.warnings).contains("more than Euler’s"));
}

#[test]
fn a_lightly_loaded_column_is_sized_by_its_slenderness() {
    let solution = problem(
        "kind: column, force: 1 kN, length: 2.01 m, mu: 1, allow: {normal: 160 MPa}, find: d, \
         section: {shape: circle, diameter: d}",
    );
    // 4l/d ≤ 200 gives 40.2 mm.
    assert_close(number(&solution, "found.d"), 0.041);
}

#[test]
fn a_wire_keeps_its_unstrained_length_in_every_state() {
    let solution = solve(include_str!("../../examples/wire.yaml")).report.solutions.remove(0);
    let (span, area) = (130.0_f64, 117e-6);
    let unstrained = |name, load: f64, temperature: f64| {
        let sag = number(&solution, name);
        8.0 * sag * sag / (3.0 * span)
            - span * load * span * span / (8.0 * sag * area * 70e9)
            - 20e-6 * temperature * span
    };
    for (name, temperature) in [("sag_cold", -27.0), ("sag_install", 15.0), ("sag_hot", 43.0)] {
        assert_close(
            unstrained(name, 3.21, temperature),
            unstrained("sag_ice", number(&solution, "load_max"), -5.0),
        );
    }
}

#[test]
fn a_round_bar_gives_back_any_one_quantity_from_the_others() {
    let (outer, inner, torque, length) = (0.1_f64, 0.06_f64, 5e3, 2.0);
    let polar = PI * (outer.powi(4) - inner.powi(4)) / 32.0;
    let all = [
        ("diameter", outer, "m"),
        ("thickness", 0.02, "m"),
        ("power", torque * 30.0, "W"),
        ("speed", 30.0, "rad/s"),
        ("length", length, "m"),
        ("G", 80e9, "Pa"),
        ("twist", torque * length / (80e9 * polar), "rad"),
    ];
    for (name, value, _) in all {
        let known: Vec<_> = all
            .iter()
            .filter(|own| own.0 != name)
            .map(|(name, value, unit)| format!("{name}: {value:e} {unit}"))
            .collect();
        let solution =
            problem(&format!("kind: round_bar, known: {{{}}}, find: [{name}, shear]", known.join(", ")));
        assert_close(number(&solution, &format!("found.{name}")), value);
        assert_close(number(&solution, "found.shear"), torque * outer / (2.0 * polar));
    }
}

#[test]
fn a_round_bar_says_what_is_missing_and_what_contradicts() {
    assert!(
        refusal("kind: round_bar, known: {power: 5 kW, diameter: 30 mm}, find: [shear]")
            .contains("speed; torque")
    );
    assert!(refusal("kind: round_bar, known: {power: 5 kW, speed: 10 rad/s, torque: 900 N*m, diameter: 30 mm}, find: [shear]").contains("power, speed, torque contradict"));
}

#[test]
fn the_textbook_s_one_off_problems_have_their_closed_forms() {
    let solutions = solve(include_str!("../../examples/worksheet-torsion.yaml")).report.solutions;
    assert_close(
        number(&solutions[0], "found.mu"),
        number(&solutions[0], "found.E") / (2.0 * number(&solutions[0], "found.G")) - 1.0,
    );
    assert_close(number(&solutions[1], "found.N"), 2400.0);
    assert_close(number(&solutions[4], "found.a"), 1.5 * 60.0 / 100.0);
    assert_close(number(&solutions[5], "found.Delta"), 0.024);
}

#[test]
fn a_pole_is_not_taken_for_a_root() {
    assert!(
        refusal("kind: worksheet, steps: [{solve: 1/(x^2 - 2) = 0, for: x, between: [1, 2]}]")
            .contains("no value")
    );
}

#[test]
fn the_contactor_s_worked_position_agrees_with_its_graphs() {
    let report = solve(include_str!("../../examples/contactor.yaml")).report;
    let steps = report.solutions[0].json(&report.voice)["steps"].take();
    let printed = |symbol: &str| {
        steps.as_array().unwrap().iter().find(|step| step["symbol"] == symbol).unwrap()["result"]
            .as_f64()
            .unwrap()
    };
    let linkage = Linkage { slots: 5, crank: 0.048, rod: 0.34, centres: 0.13, pin_angle: 70f64.to_radians() };
    let machine = Machine {
        linkage,
        resistance: 22.0,
        spring_force: 1900.0,
        spring_stiffness: 6e3,
        crank_inertia: 0.012,
        rod_inertia: 0.021,
        cross_inertia: 5e-4,
        slider_mass: 6.0,
    };
    let angle = printed("α_1").to_radians();
    for (symbol, expected) in [
        ("J_зв", machine.reduced_inertia(angle).value),
        ("M_зв", machine.reduced_moment(angle)),
        ("M_зр", machine.balancing_moment(angle, 10.0)),
    ] {
        assert!((printed(symbol) / expected - 1.0).abs() < 1e-3, "{symbol}");
    }
}

#[test]
fn a_root_is_found_with_no_range_given() {
    assert_close(number(&problem("kind: worksheet, steps: [{solve: x^3 + x = 10, for: x}]"), "found.x"), 2.0);
}
