//! Thin-walled profiles given by their shape, against Bredt's and Saint-Venant's formulas.

use std::f64::consts::PI;

use super::{assert_close, number, numbers, problem, refusal};

const TORQUE: f64 = 100.0;
const SHEAR_MODULUS: f64 = 80e9;

fn fields(section: &str) -> String {
    format!(
        "kind: torsion, section: {{{section}}}, shaft: [{{fixed: A}}, {{span: 1 m}}, {{torque: {TORQUE} N*m}}]"
    )
}

/// The torsion constant in mm⁴ and the modulus in mm³.
fn properties(section: &str) -> [f64; 2] {
    let solution = problem(&fields(section));
    [
        TORQUE / (SHEAR_MODULUS * numbers(&solution, "twist")[1].abs()) * 1e12,
        TORQUE / number(&solution, "shear_max") * 1e9,
    ]
}

#[track_caller]
fn assert_open(section: &str, constant: f64, thickest: f64) {
    let [got, modulus] = properties(section);
    assert_close(got, constant);
    assert_close(modulus, constant / thickest);
}

#[test]
fn a_box_follows_bredt_however_it_is_given() {
    let points = "{x: 0, y: 0, thickness: 4 mm}, {x: 57 mm, y: 0}, {x: 57 mm, y: 76 mm, thickness: 4 mm}, {x: 0, y: 76 mm}";
    let area: f64 = 57.0 * 76.0;
    for section in [
        "shape: box, height: 80 mm, width: 60 mm, thickness: 3 mm, flange: 4 mm".to_owned(),
        format!("shape: mid_line, closed: true, thickness: 3 mm, points: [{points}]"),
        format!("shape: mid_line, closed: true, thickness: 3 mm, points: [{points}, {{x: 0, y: 0}}]"),
    ] {
        let [constant, modulus] = properties(&section);
        assert_close(constant, 4.0 * area * area / (2.0 * 76.0 / 3.0 + 2.0 * 57.0 / 4.0));
        assert_close(modulus, 2.0 * area * 3.0);
    }
}

#[test]
fn an_open_profile_is_the_sum_of_its_strips() {
    let sizes = "height: 120 mm, width: 60 mm, thickness: 6 mm";
    assert_open(
        &format!("shape: thin_channel, {sizes}, flange: 9 mm, factor: 1.12"),
        1.12 * (111.0 * 216.0 + 114.0 * 729.0) / 3.0,
        9.0,
    );
    assert_open(&format!("shape: thin_i, {sizes}, flange: 9 mm"), (102.0 * 216.0 + 120.0 * 729.0) / 3.0, 9.0);
    assert_open(&format!("shape: box, slit: true, {sizes}"), 2.0 * (114.0 + 54.0) * 216.0 / 3.0, 6.0);
    assert_open("shape: slit_tube, diameter: 100 mm, thickness: 4 mm", PI * 96.0 * 64.0 / 3.0, 4.0);
    let bent = "shape: mid_line, thickness: 5 mm, points: [{x: 0, y: 0}, {x: 30 mm, y: 40 mm}, {x: 100 mm, y: 40 mm}]";
    assert_open(bent, 120.0 * 125.0 / 3.0, 5.0);
}

#[test]
fn other_kinds_take_a_flanged_profile_as_its_rectangles() {
    let inertia = |shape: &str| {
        let section = format!("shape: {shape}, height: 120 mm, width: 60 mm, thickness: 6 mm, flange: 9 mm");
        number(&problem(&format!("kind: section, section: {{{section}}}")), "inertia_x") * 1e12
    };
    for (shape, hollow) in [("box", 48.0), ("thin_channel", 54.0), ("thin_i", 54.0)] {
        assert_close(inertia(shape), (60.0 * 120_f64.powi(3) - hollow * 102_f64.powi(3)) / 12.0);
    }
}

#[test]
fn a_profile_that_cannot_be_or_is_in_doubt_is_refused() {
    let line = |points: &str| {
        format!("shape: mid_line, thickness: 2 mm, points: [{{x: 0, y: 0}}, {{x: 50 mm, y: 0}}, {points}]")
    };
    for (section, reason) in [
        ("shape: box, height: 40 mm, width: 20 mm, thickness: 10 mm".to_owned(), "fill the profile"),
        (line("{x: 50 mm, y: 50 mm}, {x: 0, y: 0}"), "closed: true"),
        (line("{x: 50 mm, y: 50 mm}, {x: 20 mm, y: -20 mm}"), "1–2 and 3–4"),
        (line("{x: 20 mm, y: 0}"), "1–2 and 2–3"),
        (line("{x: 50 mm, y: 0}"), "coincide"),
    ] {
        let said = refusal(&fields(&section));
        assert!(said.contains(reason), "{said}");
    }
}
