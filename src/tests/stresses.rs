//! Plane stress against the eigenvalues of its tensor, and its drawings in every state.

use nalgebra::{Matrix2, Rotation2};
use proptest::prelude::*;

use super::calculator::slips;
use super::{assert_close, figure_flaws, number, numbers, problem, refusal, solve};
use crate::solution::Verdict;

fn task([x, y, shear]: [i32; 3], degrees: i32) -> String {
    let stresses = format!("sigma_x: {x} MPa, sigma_y: {y} MPa, tau_xy: {shear} MPa");
    format!("problems: [{{kind: stress, {stresses}, angle: {degrees} deg, material: steel}}]")
}

fn assert_all_close(got: &[f64], expected: &[f64], scale: f64) {
    assert_eq!(got.len(), expected.len());
    assert!(
        got.iter().zip(expected).all(|(a, b)| (a - b).abs() <= 1e-9 * scale),
        "{got:?} is not {expected:?}"
    );
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn the_answers_are_those_of_the_tensor(tens in prop::array::uniform3(-9..=9), degrees in -180..=180) {
        let megapascals = tens.map(|tens: i32| 10 * tens);
        let [x, y, shear] = megapascals.map(|stress| f64::from(stress) * 1e6);
        let report = solve(&task(megapascals, degrees)).report;
        let solution = &report.solutions[0];
        let tensor = Matrix2::new(x, shear, shear, y);
        let turned = |angle: f64| Rotation2::new(-angle).matrix() * tensor * Rotation2::new(angle).matrix();
        let in_plane = tensor.symmetric_eigenvalues();
        let mut principal = [in_plane[0], in_plane[1], 0.0];
        principal.sort_by(|a, b| b.total_cmp(a));
        assert_all_close(&numbers(solution, "principal"), &principal, 1e8);
        let on_principal = turned(number(solution, "principal_angle"));
        assert_all_close(&[on_principal.m11, on_principal.m12], &[in_plane.max(), 0.0], 1e8);
        let asked = turned(f64::from(degrees).to_radians());
        assert_all_close(&numbers(solution, "turned"), &[asked.m11, asked.m22, asked.m12], 1e8);
        assert_close(number(solution, "equivalent_iv"), (x * x - x * y + y * y + 3.0 * shear * shear).sqrt());
        let strains = numbers(solution, "strains");
        let work = x * strains[0] + y * strains[1] + shear * number(solution, "shear_strain");
        assert_close(number(solution, "strain_energy"), work / 2.0);
        prop_assert_eq!(slips(solution, &report.voice), [""; 0]);
    }
}

#[test]
fn every_special_state_is_drawn_and_written_cleanly() {
    let states = [
        ([0, 0, 0], 30),
        ([0, 0, 50], 45),
        ([80, 80, 0], 10),
        ([80, 0, 0], 0),
        ([0, -80, 0], 90),
        ([100, 101, 1], 180),
        ([-60, -60, -20], -135),
        ([90, 10, 30], 5),
        ([120, 1, 2], -60),
        ([-40, 70, 1], 270),
    ];
    for (stresses, degrees) in states {
        let report = solve(&task(stresses, degrees)).report;
        assert_eq!(figure_flaws(&report), [""; 0], "{stresses:?}");
        assert_eq!(report.solutions[0].flaws(&report.voice), [""; 0], "{stresses:?}");
    }
}

#[test]
fn each_theory_gives_its_own_stress_in_pure_shear() {
    let limits = "allow: {tension: 60 MPa, compression: 240 MPa}";
    for (theory, factor) in [("I", 1.0), ("II", 1.3), ("III", 2.0), ("IV", 3f64.sqrt()), ("mohr", 1.25)] {
        let solution = problem(&format!("kind: stress, tau_xy: 40 MPa, theory: {theory}, {limits}"));
        assert_close(number(&solution, "equivalent"), factor * 40e6);
        assert_eq!(solution.verdict, if factor < 1.5 { Verdict::Holds } else { Verdict::Fails });
    }
    assert!(refusal("kind: stress, tau_xy: 40 MPa, theory: mohr").contains("compression"));
}

#[test]
fn the_first_theory_does_not_call_any_compression_safe() {
    let solution = problem("kind: stress, sigma_y: -300 MPa, theory: I, allow: {normal: 160 MPa}");
    assert_eq!(solution.verdict, Verdict::Fails);
}
