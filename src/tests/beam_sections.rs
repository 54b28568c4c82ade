//! The stresses in a beam's section against closed forms and against sums over its corners.

use proptest::prelude::*;

use super::calculator::slips;
use super::{assert_close, figure_flaws, number, numbers, problem, refusal, solve};
use crate::locale::Language;
use crate::solution::{Solution, Value};
use crate::text::Voice;

/// A cantilever with Q = 10 kN and a hogging M = 10 kN·m.
const CANTILEVER: &str = "beam: [{fixed: A}, {span: 1 m}, {force: 10 kN}]";
const TEE: &str = "{shape: parts, parts: [{shape: rectangle, width: 120 mm, height: 20 mm, base: 0}, \
                   {shape: rectangle, width: 20 mm, height: 120 mm, base: 20 mm}]}";

fn cantilever(fields: &str) -> Solution {
    problem(&format!("kind: beam, {fields}, {CANTILEVER}"))
}

fn value<'a>(solution: &'a Solution, name: &str) -> &'a Value {
    &solution.answers.iter().find(|answer| answer.term.name == name).unwrap().value
}

#[test]
fn zhuravsky_s_formula_gives_the_textbook_s_factors() {
    for (section, area, factor) in [
        ("{shape: rectangle, width: 50 mm, height: 100 mm}", 5e-3, 1.5),
        ("{shape: circle, diameter: 100 mm}", std::f64::consts::PI / 400.0, 4.0 / 3.0),
        // Its greatest stress is at half its height, and not on the neutral axis.
        ("{shape: triangle, side: 100 mm}", 3_f64.sqrt() / 400.0, 1.5),
    ] {
        let stress = number(&cantilever(&format!("section: {section}")), "shear_max");
        assert!((stress * area / 1e4 / factor - 1.0).abs() < 1e-4, "{section}: {stress}");
    }
}

#[test]
fn a_rolled_beam_is_checked_by_its_table() {
    // No. 20: J = 1840 cm⁴, S = 104 cm³, h = 200, b = 100, s = 5.2 and t = 8.4 mm.
    let solution =
        cantilever("section: {shape: i_beam, number: 20}, allow: {normal: 160 MPa, shear: 100 MPa}");
    assert_close(number(&solution, "shear_max"), 1e4 * 104e-6 / (1840e-8 * 5.2e-3));
    let normal = 1e4 * (0.1 - 0.0084) / 1840e-8;
    let shear = 1e4 * (0.1 * 0.0084 * (0.1 - 0.0042)) / (1840e-8 * 5.2e-3);
    let expected = f64::sqrt(normal * normal + 3.0 * shear * shear);
    assert_close(number(&solution, "equivalent_stress"), expected);
}

#[test]
fn shear_fails_a_short_beam_and_governs_its_choice() {
    let beam = "beam: [{pin: A}, {span: 0.1 m}, {force: 200 kN}, {span: 1.9 m}, {roller: B}]";
    let solved = |section: &str| {
        problem(&format!(
            "kind: beam, allow: {{normal: 160 MPa, shear: 100 MPa}}, section: {section}, {beam}"
        ))
    };
    assert_eq!(*value(&solved("{shape: i_beam, number: 18}"), "ok"), Value::Flag(false));
    // Q = 190 kN: No. 30a gives 110 MPa, and No. 33 gives 93.5 MPa.
    assert_eq!(*value(&solved("{shape: i_beam}"), "profile"), Value::Word("33".into()));
    // τ = 3Q/4b² asks for 86.6 mm, and σ for 45.4 mm.
    let sized = cantilever(
        "allow: {normal: 160 MPa, shear: 1 MPa}, find: b, section: {shape: rectangle, width: b, height: 2b}",
    );
    assert_close(number(&sized, "found.b"), 0.087);
}

#[test]
fn each_sign_of_stress_has_its_own_limit() {
    // The centroid is 45 mm above the foot, and J = 884 cm⁴. Hogging stretches the tip of the web.
    let limits = "allow: {tension: 60 MPa, compression: 120 MPa}";
    let standing = cantilever(&format!("{limits}, section: {TEE}"));
    assert_close(number(&standing, "tension_max"), 1e4 * 0.095 / 884e-8);
    assert_close(number(&standing, "compression_max"), 1e4 * 0.045 / 884e-8);
    assert_eq!(*value(&standing, "ok"), Value::Flag(false));
    let turned = cantilever(&format!("{limits}, section: {TEE}, tilt: 180°"));
    assert_close(number(&turned, "tension_max"), 1e4 * 0.045 / 884e-8);
    assert_eq!(*value(&turned, "ok"), Value::Flag(true));
}

#[test]
fn sections_are_compared_by_their_areas() {
    // W = 62.5 cm³ asks for No. 14, for b = 45.4 mm and for d = 86.03 mm.
    let solution = cantilever(
        "allow: {normal: 160 MPa}, section: {shape: i_beam}, find: b, \
         compare: [{shape: rectangle, width: b, height: 2b}, {shape: circle, diameter: d}]",
    );
    let expected = [17.4e-4, 2.0 * 0.046 * 0.046, std::f64::consts::PI * 0.087 * 0.087 / 4.0];
    numbers(&solution, "areas")
        .into_iter()
        .zip(expected)
        .for_each(|(area, expected)| assert_close(area, expected));
}

#[test]
fn what_needs_a_shape_refuses_a_section_with_none() {
    let section = "section: {shape: custom, modulus: 100 cm^3}";
    for field in ["allow: {shear: 100 MPa}", "tilt: 10°"] {
        assert!(refusal(&format!("kind: beam, {section}, {field}, {CANTILEVER}")).contains("shape"));
    }
}

#[test]
fn a_section_turned_onto_its_axis_of_symmetry_bends_in_one_plane() {
    let section = "{shape: polygon, points: [{x: 0, y: 0}, {x: 120 mm, y: 0}, {x: 0, y: 120 mm}]}";
    // It stands on its right angle: a triangle of base 120√2 mm and height 60√2 mm.
    let (base, height) = (0.12 * 2_f64.sqrt(), 0.06 * 2_f64.sqrt());
    let solution = cantilever(&format!("section: {section}, tilt: 45°"));
    assert_close(number(&solution, "compression_max"), 1e4 * 24.0 / (base * height * height));
    assert_close(number(&solution, "tension_max"), 1e4 * 12.0 / (base * height * height));
}

#[test]
fn a_rolled_angle_on_its_heel_has_the_shear_stress_of_two_inclined_strips() {
    // Each strip is a parallelogram, in which τ = 3Q/2A as in a rectangle; A = 49.07 cm².
    let solution = cantilever("section: {shape: angle, number: 160x16}, tilt: 45°");
    assert!((number(&solution, "shear_max") * 49.07e-4 / 1.5e4 - 1.0).abs() < 0.1);
}

#[test]
fn oblique_shear_follows_the_walls() {
    let angle = "shape: polygon, points: [{x: 0, y: 0}, {x: 201 mm, y: 0}, {x: 201 mm, y: 2 mm}, \
                 {x: 2 mm, y: 2 mm}, {x: 2 mm, y: 201 mm}, {x: 0, y: 201 mm}]";
    for (fields, expected) in [
        // A thin equal angle that is loaded along a leg: 27Q/20bt.
        (format!("section: {{{angle}}}"), 1.35e4 / 4e-4),
        (format!("section: {{{angle}, turn: 30°}}, tilt: -30.01°"), 1.35e4 / 4e-4),
        // A rectangle has 3Q/2A at its centre, whichever way it is loaded.
        ("section: {shape: rectangle, width: 50 mm, height: 100 mm}, tilt: 25°".into(), 1.5e4 / 5e-3),
        ("section: {shape: rectangle, width: 50 mm, height: 100 mm, turn: 25°}".into(), 1.5e4 / 5e-3),
    ] {
        let stress = number(&cantilever(&fields), "shear_max");
        assert!((stress / expected - 1.0).abs() < 2e-3, "{fields}: {stress}");
    }
}

#[test]
fn a_thin_walled_profile_can_be_turned() {
    let stress = |section: &str, answer| number(&cantilever(&format!("section: {{{section}}}")), answer);
    let sizes = "width: 100 mm, height: 200 mm, thickness: 8 mm";
    let inertia = (0.016 * 0.1_f64.powi(3) + 0.184 * 0.008_f64.powi(3)) / 12.0;
    assert_close(stress(&format!("shape: thin_i, {sizes}, turn: 90°"), "stress_max"), 1e4 * 0.05 / inertia);
    let square = "shape: box, width: 100 mm, height: 100 mm, thickness: 5 mm, turn: 45°";
    let inertia = (0.1_f64.powi(4) - 0.09_f64.powi(4)) / 12.0;
    assert_close(stress(square, "stress_max"), 1e4 * 0.05 * 2_f64.sqrt() / inertia);
    // The channel lies on its web, so hogging stretches the tips of its flanges; mirrored, it stands on them.
    let centroid = (1600.0 * 0.05 + 1472.0 * 0.004) / 3072.0;
    let inertia = (0.016 * 0.1_f64.powi(3) + 0.184 * 0.008_f64.powi(3)) / 3.0 - 3072e-6 * centroid * centroid;
    let channel = format!("shape: thin_channel, {sizes}, turn: 90°");
    assert_close(stress(&channel, "tension_max"), 1e4 * (0.1 - centroid) / inertia);
    assert_close(stress(&format!("{channel}, mirror: yes"), "tension_max"), 1e4 * centroid / inertia);
}

#[test]
fn a_load_is_not_sought_along_with_a_profile() {
    let task = "kind: beam, allow: {normal: 160 MPa}, section: {shape: i_beam}, find: q, \
                beam: [{pin: A}, {load: q}, {span: 4 m}, {roller: B}]";
    assert!(refusal(task).contains("number"));
}

#[test]
fn every_way_to_a_section_reads_well() {
    let full = "allow: {normal: 160 MPa, shear: 100 MPa, deflection: 20 mm}";
    let brittle = "allow: {tension: 40 MPa, compression: 120 MPa, shear: 30 MPa}";
    let tube = "{shape: parts, parts: [{shape: rectangle, width: 4a, height: 8a}, \
                {shape: rectangle, width: 3a, height: 6a, hole: true}]}";
    let mut found = Vec::new();
    for fields in [
        format!("{full}, section: {{shape: angle}}"),
        format!("{full}, section: {{shape: i_beam}}, tilt: 90°"),
        format!(
            "{full}, section: {tube}, find: a, compare: [{{shape: channel}}, {{shape: circle, diameter: d}}]"
        ),
        format!("{full}, section: {{shape: rectangle, width: b, height: 2b}}, find: b, tilt: -20°"),
        format!("{full}, section: {{shape: ring, diameter: d, inner: 80 mm}}, find: d"),
        format!("{brittle}, section: {TEE}"),
        format!("{brittle}, section: {{shape: triangle, side: a}}, find: a, tilt: 10°"),
        "allow: {normal: 160 MPa, shear: 2 MPa}, section: {shape: circle, diameter: d}, find: d".into(),
    ] {
        let task = format!(
            "problems: [{{kind: beam, given: {{M: 8 kN*m}}, {fields}, \
             beam: [{{pin: A}}, {{load: 10 kN/m}}, {{span: 3 m}}, {{roller: B}}, {{span: 1 m}}, {{moment: M}}]}}]"
        );
        let report = solve(&task).report;
        let solution = &report.solutions[0];
        let flaws = [solution.flaws(&report.voice), slips(solution, &report.voice), figure_flaws(&report)];
        found.extend(flaws.concat().into_iter().map(|flaw| format!("{fields}: {flaw}")));
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}

proptest! {
    #![proptest_config(crate::seeded(12))]

    /// An angle of two rectangles, turned. The stresses come from the formula for axes that are not
    /// principal, with the moments summed over the turned corners.
    #[test]
    fn oblique_bending_agrees_with_the_formula_in_level_axes(
        height in 80..200_u32, width in 40..200_u32, wall in 8..30_u32, tilt in -170..170_i32,
    ) {
        let task = format!(
            "problems: [{{kind: beam, tilt: {tilt}°, deflection_at: free_end, {CANTILEVER}, section: {{shape: parts, parts: [\
             {{shape: rectangle, width: {wall} mm, height: {height} mm, left: 0, base: 0}}, \
             {{shape: rectangle, width: {} mm, height: {wall} mm, left: {wall} mm, base: 0}}]}}}}]", width - wall);
        let [h, b, t] = [height, width, wall].map(|size| f64::from(size) / 1e3);
        let (sine, cosine) = f64::from(tilt).to_radians().sin_cos();
        let corners = [(0.0, 0.0), (b, 0.0), (b, t), (t, t), (t, h), (0.0, h)]
            .map(|(x, y)| (x * cosine - y * sine, x * sine + y * cosine));
        let sum = |term: &dyn Fn(f64, f64, f64, f64) -> f64| -> f64 {
            (0..6).map(|k| (corners[k], corners[(k + 1) % 6])).map(|((x, y), (u, v))| (x * v - u * y) * term(x, y, u, v)).sum()
        };
        let area = sum(&|_, _, _, _| 0.5);
        let (cx, cy) = (sum(&|x, _, u, _| (x + u) / 6.0) / area, sum(&|_, y, _, v| (y + v) / 6.0) / area);
        let jx = sum(&|_, y, _, v| (y * y + y * v + v * v) / 12.0) - area * cy * cy;
        let jy = sum(&|x, _, u, _| (x * x + x * u + u * u) / 12.0) - area * cx * cx;
        let jxy = sum(&|x, y, u, v| (x * v + 2.0 * x * y + 2.0 * u * v + u * y) / 24.0) - area * cx * cy;
        let determinant = jx * jy - jxy * jxy;
        let stresses = corners.map(|(x, y)| 1e4 * (jy * (y - cy) - jxy * (x - cx)) / determinant);

        let report = solve(&task).report;
        let solution = &report.solutions[0];
        let is_near = |name: &str, expected: f64| (number(solution, name) / expected - 1.0).abs() < 1e-5;
        prop_assert!(is_near("tension_max", stresses.into_iter().fold(0.0, f64::max)));
        prop_assert!(is_near("compression_max", -stresses.into_iter().fold(0.0, f64::min)));
        prop_assert!(is_near("deflections", 1e4 / (3.0 * 2e11) * jy.hypot(jxy) / determinant));
        prop_assert_eq!(slips(solution, &report.voice), [""; 0]);
        prop_assert_eq!(figure_flaws(&report), [""; 0], "{}", task);
    }
}

#[test]
fn the_worst_junction_under_an_uneven_load_may_lie_inside_a_portion() {
    let solution = problem(
        "kind: beam, section: {shape: i_beam, number: 20}, allow: {normal: 160 MPa, shear: 100 MPa}, \
         beam: [{load: [400 kN/m, -400 kN/m]}, {span: 0.5 m}, {fixed: A}]",
    );
    let stress = |z: f64| {
        let normal = 4e5 * (z * z / 2.0 - z.powi(3) / 1.5) * (0.1 - 0.0084) / 1840e-8;
        let shear = 4e5 * z * (1.0 - z / 0.5) * (0.1 * 0.0084 * (0.1 - 0.0042)) / (1840e-8 * 5.2e-3);
        f64::sqrt(normal * normal + 3.0 * shear * shear)
    };
    let expected = (0..=500).map(|millimetres| stress(f64::from(millimetres) / 1e3)).fold(0.0, f64::max);
    assert!((number(&solution, "equivalent_stress") / expected - 1.0).abs() < 1e-3);
}

#[test]
fn a_value_just_over_its_limit_is_not_printed_as_that_limit() {
    let digits = |fields: &str, value: f64| {
        cantilever(fields).voice(&Voice::of(Language::Uk)).reading.number(value).digits()
    };
    // No. 12 has W = 58,4 cm³, and so σ = 171,233 MPa.
    for section in ["{shape: i_beam}", "{shape: i_beam, number: 12}"] {
        let fields = format!("section: {section}, allow: {{normal: 171.2 MPa}}");
        assert!(digits(&fields, 1e4 / 58.4).starts_with("171,23"), "{section}");
    }
    // A square needs b = ∛(6M/[σ]) = 100,017 mm.
    let square = "find: b, section: {shape: rectangle, width: b, height: b}, allow: {normal: 59.97 MPa}";
    assert_eq!(digits(square, 1e3 * f64::cbrt(6e4 / 59.97e6)), "100,02");
}
