//! Shafts against the laws that they must obey, and against closed forms.

use std::f64::consts::PI;

use proptest::prelude::*;

use super::calculator::slips;
use super::{assert_close, english, number, numbers, printed, problem, solve};
use crate::locale::Language;
use crate::solution::{Solution, Value};
use crate::text::Voice;

/// A pulley: its place in decimetres, its torque in N·m and the angle of its belt.
type Pulley = (u32, i32, i32);

/// A shaft 2 m long whose pulleys are 0.5 m across; the last one balances the others.
fn belted(pulleys: &[Pulley], bearings: [u32; 2]) -> Solution {
    let pulley = |(place, (x, torque, angle)): (usize, &Pulley)| {
        let load = if place + 1 == pulleys.len() { "balance".into() } else { format!("{torque} N*m") };
        format!("{{pulley: {load}, diameter: 0.5 m, angle: {angle} deg, at: {x} dm}}")
    };
    let items = pulleys.iter().enumerate().map(pulley).collect::<Vec<_>>().join(", ");
    problem(&format!(
        "kind: shaft, allow: {{normal: 80 MPa}}, shaft: [{{span: 2 m}}, {{bearing: A, at: {} dm}}, {{bearing: B, at: {} dm}}, {items}]",
        bearings[0], bearings[1]
    ))
}

fn pulleys() -> impl Strategy<Value = Vec<Pulley>> {
    prop::collection::vec((0..=20_u32, 50..900, 0..360), 2..6)
        .prop_filter("the pulleys must not all be at one place", |all| {
            all.iter().any(|pulley| pulley.0 != all[0].0)
        })
}

proptest! {
    #![proptest_config(crate::seeded(80))]

    #[test]
    fn a_bent_shaft_is_in_equilibrium(pulleys in pulleys(), first in 0..9_u32, second in 11..=20_u32) {
        let solution = belted(&pulleys, [first, second]);
        let torques = numbers(&solution, "applied");
        prop_assert!(torques.iter().sum::<f64>().abs() < 1e-6);
        for (name, share) in [("reactions_vertical", f64::sin as fn(f64) -> f64), ("reactions_horizontal", f64::cos)] {
            // P = 3t and t = 2M/D.
            let loads = pulleys.iter().zip(&torques).map(|((x, _, angle), torque)| (*x, 12.0 * torque.abs() * share(f64::from(*angle).to_radians())));
            let all: Vec<_> = loads.chain([first, second].into_iter().zip(numbers(&solution, name).into_iter().map(|reaction| -reaction))).collect();
            prop_assert!(all.iter().map(|(_, force)| force).sum::<f64>().abs() < 1e-5);
            prop_assert!(all.iter().map(|(x, force)| force * f64::from(*x)).sum::<f64>().abs() < 1e-4);
        }
        prop_assert_eq!(slips(&solution, &Voice::of(Language::Uk)), [""; 0]);
    }

    #[test]
    fn a_mirrored_or_turned_shaft_needs_the_same_diameter(pulleys in pulleys(), first in 0..9_u32, second in 11..=20_u32, turn in 1..360) {
        let diameter = |pulleys: &[Pulley], bearings| number(&belted(pulleys, bearings), "d_strength");
        let mirrored: Vec<_> = pulleys.iter().map(|(x, torque, angle)| (20 - x, *torque, *angle)).collect();
        let turned: Vec<_> = pulleys.iter().map(|(x, torque, angle)| (*x, *torque, angle + turn)).collect();
        assert_close(diameter(&mirrored, [20 - second, 20 - first]), diameter(&pulleys, [first, second]));
        assert_close(diameter(&turned, [first, second]), diameter(&pulleys, [first, second]));
    }

    #[test]
    fn an_indeterminate_shaft_keeps_equilibrium_and_compatibility(spans in prop::collection::vec((2..20_u32, 30..80_u32, -900..900, -300..300, any::<bool>()), 2..7)) {
        let is_fixed = |place: usize| place + 1 == spans.len() || (place > 0 && spans[place].4);
        let item = |(place, (length, diameter, torque, spread, _)): (usize, &(u32, u32, i32, i32, bool))| {
            let end = if is_fixed(place) { format!("fixed: S{place}") } else { format!("torque: {torque} N*m") };
            format!("{{span: {length} dm, diameter: {diameter} mm, distributed: {spread} N*m/m}}, {{{end}}}")
        };
        let solution = problem(&format!("kind: torsion, shaft: [{{fixed: A}}, {}]", spans.iter().enumerate().map(item).collect::<Vec<_>>().join(", ")));
        let spread: f64 = spans.iter().map(|span| f64::from(span.0) / 10.0 * f64::from(span.3)).sum();
        prop_assert!((numbers(&solution, "applied").iter().chain(&numbers(&solution, "reactions")).sum::<f64>() + spread).abs() < 1e-6);
        let mut twist = 0.0;
        for (place, ((length, diameter, _, spread, _), torque)) in spans.iter().zip(numbers(&solution, "torque")).enumerate() {
            let length = f64::from(*length) / 10.0;
            twist += (torque + f64::from(*spread) * length / 2.0) * length / (80e9 * PI * (f64::from(*diameter) / 1e3).powi(4) / 32.0);
            prop_assert!(!is_fixed(place) || twist.abs() < 1e-10);
        }
        prop_assert_eq!(slips(&solution, &Voice::of(Language::Uk)), [""; 0]);
    }
}

/// EJ of a steel shaft 40 mm across.
const RIGIDITY: f64 = 200e9 * PI * 0.04 * 0.04 * 0.04 * 0.04 / 64.0;
const ROUND_40: &str = "kind: shaft, section: {shape: circle, diameter: 40 mm}";

#[test]
fn deflections_agree_with_closed_forms() {
    let bent = |items: &str| {
        problem(&format!("{ROUND_40}, allow: {{deflection: 1 mm}}, shaft: [{{bearing: A}}, {items}]"))
    };
    let middle = bent("{span: 0.4 m}, {force: 3 kN, angle: 35 deg}, {span: 0.4 m}, {bearing: B}");
    assert_close(number(&middle, "deflection_max"), 3e3 * 0.8_f64.powi(3) / (48.0 * RIGIDITY));
    assert_close(numbers(&middle, "slopes")[1], 3e3 * 0.8 * 0.8 / (16.0 * RIGIDITY));
    let overhung = bent("{span: 0.5 m}, {bearing: B}, {span: 0.2 m}, {force: 2 kN}");
    assert_close(number(&overhung, "deflection_max"), 2e3 * 0.2 * 0.2 * 0.7 / (3.0 * RIGIDITY));
    assert_close(numbers(&overhung, "slopes")[0], 2e3 * 0.2 * 0.5 / (6.0 * RIGIDITY));
}

#[test]
fn a_gear_s_limit_bounds_the_deflection_under_it_and_not_at_a_free_end() {
    let gear = "{gear: 100 N*m, diameter: 0.2 m, mesh: 270 deg, radial: 0}";
    let solution = problem(&format!(
        "{ROUND_40}, allow: {{deflection: {{module: 3 mm}}}}, shaft: [{{torque: balance}}, {{span: 0.5 m}}, {{bearing: A}}, {{span: 0.15 m}}, {gear}, {{span: 0.15 m}}, {{bearing: B}}]"
    ));
    // A force of 1 kN gives 0.022 mm under the gear, and the slope at A gives 0.11 mm at the end.
    assert_close(number(&solution, "deflection_max"), 1e3 * 0.3 * 0.3 / (16.0 * RIGIDITY) * 0.5);
    assert!(solution.answers.iter().any(|answer| matches!(answer.value, Value::Flag(true))));
}

#[test]
fn the_extremum_of_the_twist_under_a_spread_torque_is_worked_out() {
    let polar = 80e9 * PI * 0.04_f64.powi(4) / 32.0;
    // Between two clamps: ml²/8 under an even torque, and ml²/(9√3) under one that grows from zero.
    for (spread, place, share) in
        [("900 N*m/m", 0.5, 0.125), ("[0, 900 N*m/m]", 3f64.powf(-0.5), 3f64.powf(-2.5))]
    {
        let solution = problem(&format!(
            "kind: torsion, shaft: [{{fixed: A}}, {{span: 1 m, diameter: 40 mm, distributed: {spread}}}, {{fixed: B}}]"
        ));
        assert!((printed(&solution, "x′_1") / place - 1.0).abs() < 1e-3);
        assert!((printed(&solution, "φ_екстр1") / (-share * 900.0 / polar) - 1.0).abs() < 1e-3);
    }
}

#[test]
fn three_equal_discs_whirl_at_the_speed_of_the_closed_form() {
    let discs = "{span: 0.25 m}, {disc: 10 kg}, ".repeat(3);
    let solution = problem(&format!(
        "{ROUND_40}, critical_speed: true, shaft: [{{bearing: A}}, {discs}{{span: 0.25 m}}, {{bearing: B}}]"
    ));
    // At the quarter points, δ·768EJ/l³ is [9 11 7; 11 16 11; 7 11 9], whose greatest eigenvalue is 16 + 11√2.
    assert_close(
        number(&solution, "critical_speed"),
        (768.0 * RIGIDITY / (10.0 * (16.0 + 11.0 * 2f64.sqrt()))).sqrt(),
    );
}

#[test]
fn the_three_theories_combine_a_moment_and_a_torque() {
    // M = Fl/4 = 300 N·m and T = 400 N·m.
    let items = "shaft: [{bearing: A}, {torque: 400 N*m}, {span: 0.5 m}, {force: 1200 N}, {span: 0.5 m}, {torque: balance}, {bearing: B}]";
    let equivalent =
        |fields: &str| number(&problem(&format!("{ROUND_40}, {fields}, {items}")), "equivalent_max");
    assert_close(equivalent("theory: III"), 500.0);
    assert_close(equivalent("theory: IV"), 210_000_f64.sqrt());
    assert_close(
        equivalent("theory: mohr, material: {ultimate: 200 MPa, ultimate_compression: 800 MPa}"),
        0.375 * 300.0 + 0.625 * 500.0,
    );
}

#[test]
fn an_axle_takes_its_limit_from_yield_or_from_endurance() {
    let diameter = |fields: &str, notch: &str| {
        number(
            &problem(&format!(
                "kind: shaft, safety: 2, {fields}, shaft: [{{bearing: A}}, {{span: 0.5 m}}, {{force: 8 kN}}, {notch}{{span: 0.5 m}}, {{bearing: B}}]"
            )),
            "d_strength",
        )
    };
    let needed = |limit: f64| (32.0 * 2e3 / (PI * limit)).cbrt();
    assert_close(diameter("material: {yield: 300 MPa}", ""), needed(150e6));
    assert_close(
        diameter(
            "rotating: true, material: {ultimate: 600 MPa}",
            "{notch: groove, k_sigma: 1.8, k_size: 0.8}, ",
        ),
        needed(270e6 * 0.8 / (2.0 * 1.8)),
    );
}

#[test]
fn a_bevel_gear_loads_the_shaft_along_its_axis() {
    let gear = "{gear: 200 N*m, diameter: 0.2 m, mesh: 270 deg, cone_angle: 30 deg, axial: right}";
    let solution = problem(&format!(
        "{ROUND_40}, shaft: [{{bearing: A}}, {{torque: balance}}, {{span: 0.2 m}}, {gear}, {{span: 0.2 m}}, {{bearing: B}}]"
    ));
    let spreading = 2e3 * 20f64.to_radians().tan();
    // The radial force presses down, and the axial one, 0.1 m above the axis, turns clockwise.
    assert_close(
        numbers(&solution, "reactions_vertical")[1],
        spreading * 0.75_f64.sqrt() / 2.0 + spreading * 0.5 * 0.1 / 0.4,
    );
}

#[test]
fn a_notch_with_one_kind_of_stress_has_that_margin_and_recalled_factors_warn() {
    let solved = solve(&format!(
        "problems: [{{{ROUND_40}, material: {{ultimate: 600 MPa}}, fatigue: {{cycle: reversed}}, shaft: [{{torque: 300 N*m}}, {{span: 0.1 m}}, {{notch: splines, k_tau: 1.5, k_size: 0.8}}, {{span: 0.1 m}}, {{notch: press_fit}}, {{bearing: A}}, {{span: 0.3 m}}, {{torque: balance}}, {{bearing: B}}]}}]"
    ));
    assert_close(
        number(&solved.report.solutions[0], "fatigue"),
        150e6 * 0.8 / (1.5 * 300.0 * 16.0 / (PI * 0.04_f64.powi(3))),
    );
    assert!(english(&solved.warnings).contains("k_tau"));
}

#[test]
fn each_ordinate_of_a_stress_figure_has_its_line() {
    let twisted = |section: &str| {
        problem(&format!(
            "kind: torsion, shaft: [{{fixed: A}}, {{span: 1 m, section: {{{section}}}}}, {{torque: 1 kN*m}}]"
        ))
    };
    for (section, symbol, share) in [
        ("shape: ellipse, height: 60 mm, width: 30 mm", "τ′", 0.5),
        ("shape: rectangle, height: 30 mm, width: 60 mm", "τ′", 0.795),
        ("shape: ring, diameter: 50 mm, inner: 40 mm", "τ_вн", 0.8),
    ] {
        let solution = twisted(section);
        let got = printed(&solution, symbol) * 1e6 / number(&solution, "shear_max");
        assert!((got - share).abs() < 1e-3, "{section}: {got}");
    }
}

#[test]
fn the_greatest_deflection_between_stations_is_derived() {
    // A force at 0.6 m of 0.8 m: the line is level at √((l² − b²)/3), where f = Fb(l² − b²)^1.5/(9√3·l·EJ).
    let items =
        "shaft: [{bearing: A}, {span: 0.6 m}, {force: 3 kN, angle: 30 deg}, {span: 0.2 m}, {bearing: B}]";
    let solution = problem(&format!("{ROUND_40}, allow: {{deflection: 1 mm}}, {items}"));
    assert!((printed(&solution, "x′") / 0.2_f64.sqrt() - 1.0).abs() < 1e-3);
    assert_close(
        number(&solution, "deflection_max"),
        3e3 * 0.2 * 0.6_f64.powf(1.5) / (9.0 * 3f64.sqrt() * 0.8 * RIGIDITY),
    );
    // Equal forces at the quarter points, one in each plane: by symmetry the middle sinks most, 11Fl³/768EJ in each.
    let items = "shaft: [{bearing: A}, {span: 0.2 m}, {force: 3 kN}, {span: 0.4 m}, {force: 3 kN, angle: 0}, {span: 0.2 m}, {bearing: B}]";
    let solution = problem(&format!("{ROUND_40}, allow: {{deflection: 1 mm}}, {items}"));
    assert_close(number(&solution, "deflection_max"), 2f64.sqrt() * 11.0 * 3e3 * 0.512 / (768.0 * RIGIDITY));
    assert_eq!(slips(&solution, &Voice::of(Language::Uk)), [""; 0]);
}

#[test]
fn a_part_that_is_not_asked_for_is_answered_but_not_printed() {
    let symbols = |show: &str| {
        let items = "shaft: [{bearing: A}, {torque: 400 N*m}, {span: 0.5 m}, {force: 1200 N}, {span: 0.5 m}, {torque: balance}, {bearing: B}]";
        let solution = problem(&format!("kind: shaft, allow: {{normal: 70 MPa}}, show: {{{show}}}, {items}"));
        assert!(number(&solution, "mass") > 0.0 && numbers(&solution, "twist").len() == 3);
        let steps = solution.json(&Voice::of(Language::Uk))["steps"].clone();
        ["m", "θ_max", "τ_max"]
            .map(|symbol| steps.as_array().unwrap().iter().any(|step| step["symbol"] == symbol))
    };
    assert_eq!(symbols(""), [false; 3]);
    assert_eq!(symbols("mass: yes, shear: yes"), [true, false, true]);
    assert_eq!(symbols("twist: yes"), [false, true, false]);
}

#[test]
fn only_wheels_that_are_alike_share_a_number() {
    let fields = |second: &str| {
        let pulleys = format!(
            "{{pulley: 100 N*m, diameter: 0.2 m, angle: 90 deg, number: 2}}, {{span: 1 m}}, {{{second}, angle: 90 deg, number: 2}}"
        );
        format!(
            "{ROUND_40}, shaft: [{{bearing: A}}, {{torque: balance}}, {{span: 1 m}}, {pulleys}, {{span: 1 m}}, {{bearing: B}}]"
        )
    };
    // Each belt pulls with 6M/D.
    assert_close(
        numbers(&problem(&fields("pulley: 100 N*m, diameter: 0.2 m")), "reactions_vertical")[0],
        3e3,
    );
    for other in ["pulley: 150 N*m, diameter: 0.2 m", "pulley: 100 N*m, diameter: 0.3 m"] {
        assert!(super::refusal(&fields(other)).contains("already has the number 2"));
    }
}

#[test]
fn mohr_s_theory_takes_its_ratio_from_separate_limits() {
    let items = "shaft: [{bearing: A}, {torque: 400 N*m}, {span: 0.5 m}, {force: 1200 N}, {span: 0.5 m}, {torque: balance}, {bearing: B}]";
    let solution = problem(&format!(
        "kind: shaft, theory: mohr, allow: {{tension: 30 MPa, compression: 120 MPa}}, {items}"
    ));
    assert_close(
        number(&solution, "d_strength"),
        (32.0 * (0.375 * 300.0 + 0.625 * 500.0) / (PI * 30e6)).cbrt(),
    );
}

#[test]
fn the_courses_shafts_have_no_clash_and_no_stray_figure() {
    let knuba = ["018", "372", "594", "736", "951"].map(|cipher| ("knuba", cipher));
    for (course, cipher) in
        knuba.into_iter().chain(["8.0230410", "1.0000037", "5.0000085"].map(|cipher| ("techmech", cipher)))
    {
        let task = format!(
            "{{course: {course}, cipher: '{cipher}', problems: [{{from: torsion}}, {{from: shaft}}]}}"
        );
        let report = solve(&task).report;
        for solution in &report.solutions {
            assert_eq!(solution.flaws(&report.voice), [""; 0], "{task}");
            assert_eq!(solution.voice(&report.voice).taken, [""; 0], "{task}");
        }
        assert_eq!(super::figure_flaws(&report), [""; 0], "{task}");
    }
}

#[test]
fn the_sheet_of_all_epures_is_one_page() {
    for style in ["eskd", "knuba"] {
        let task = format!("{{course: knuba, cipher: '957', style: {style}, problems: [{{from: shaft}}]}}");
        let report = solve(&task).report;
        let solution = &report.solutions[0];
        let sheet = solution.figures().find(|figure| figure.anchor.0 == "all-epures").unwrap();
        assert_eq!(sheet.pictures(&solution.voice(&report.voice)).len(), 1, "{style}");
    }
}
