//! `rods` against equilibrium, the rigidity of the beam, and closed forms.

use nalgebra::{DMatrix, DVector};
use proptest::prelude::*;

use super::{Piece, flaws, found, pieces, sometimes};
use crate::tests::{assert_close, english, number, numbers, printed, problem, refusal, try_solve};

#[derive(Clone, Debug)]
struct Rod {
    piece: Piece,
    degrees: f64,
    misfit: f64,
    /// The span after it, a spread load on that, and a force and a couple at its end.
    span: f64,
    loads: [f64; 3],
}

#[derive(Clone, Debug)]
pub struct System {
    rods: Vec<Rod>,
    /// After the span of this rod.
    pin: Option<usize>,
}

pub fn systems() -> impl Strategy<Value = System> {
    let degrees = prop_oneof![3 => Just(270), 1 => Just(90), 3 => (0..24).prop_map(|steps| 15 * steps)];
    let loads = [sometimes(3, 1e4), sometimes(9, 1e4), sometimes(3, 1e4)];
    let rod = (pieces(), degrees, sometimes(4, 1e-4), 2..7, loads).prop_map(
        |(piece, degrees, misfit, span, loads)| Rod {
            piece,
            degrees: f64::from(degrees),
            misfit,
            span: f64::from(span) / 4.0,
            loads,
        },
    );
    (prop::collection::vec(rod, 2..6), prop::option::of(0..5_usize))
        .prop_map(|(rods, pin)| System { pin: pin.map(|pin| pin % rods.len()), rods })
}

impl System {
    pub fn task(&self) -> String {
        let item = |(place, Rod { piece, degrees, misfit, span, loads: [spread, force, couple] }): (
            usize,
            &Rod,
        )| {
            let rod = format!(
                "{{rod: {} m, angle: {degrees} deg, misfit: {misfit} m, {}}}",
                piece.length,
                piece.fields()
            );
            let pin = if self.pin == Some(place) { ", {pin: A}" } else { "" };
            format!(
                "{rod}, {{load: {spread} N/m}}, {{span: {span} m}}, {{force: {force} N}}, {{moment: {couple} N*m}}{pin}"
            )
        };
        let items: Vec<_> = self.rods.iter().enumerate().map(item).collect();
        format!("problems: [{{kind: rods, beam: [{}]}}]", items.join(", "))
    }

    /// Where the span of a rod begins.
    fn x(&self, rod: usize) -> f64 {
        self.rods[..rod].iter().map(|rod| rod.span).sum()
    }

    /// The elongation of each rod when the left end goes right, goes down, and turns clockwise; then
    /// the pin's displacements, if there is one.
    fn kinematics(&self) -> DMatrix<f64> {
        let mut rows = Vec::new();
        for (place, rod) in self.rods.iter().enumerate() {
            let (sin, cos) = rod.degrees.to_radians().sin_cos();
            rows.extend([-cos, -sin, -sin * self.x(place)]);
        }
        rows.extend(self.pin.into_iter().flat_map(|pin| [-1.0, 0.0, 0.0, 0.0, 1.0, self.x(pin + 1)]));
        DMatrix::from_row_slice(rows.len() / 3, 3, &rows)
    }

    /// The work of the loads on the same motions.
    fn loads(&self) -> DVector<f64> {
        let work = |(place, Rod { span, loads: [spread, force, couple], .. }): (usize, &Rod)| {
            let x = self.x(place);
            DVector::from_row_slice(&[
                0.0,
                spread * span + force,
                spread * span * (x + span / 2.0) + force * (x + span) + couple,
            ])
        };
        self.rods.iter().enumerate().map(work).fold(DVector::zeros(3), |sum, own| sum + own)
    }
}

/// What the best combination of a matrix's columns leaves of a vector.
fn misfit_of(matrix: DMatrix<f64>, vector: &DVector<f64>) -> f64 {
    let best = matrix.clone().svd(true, true).solve(vector, 1e-9).unwrap();
    (matrix * best - vector).norm()
}

proptest! {
    #![proptest_config(crate::seeded(80))]

    #[test]
    fn a_beam_on_rods_is_in_equilibrium_and_stays_rigid(system in systems()) {
        let kinematics = system.kinematics();
        let is_held = misfit_of(kinematics.transpose(), &system.loads()) < 1e-3;
        let solution = match try_solve(&system.task()) {
            Ok(mut solved) => solved.report.solutions.remove(0),
            Err(faults) => {
                prop_assert!(english(&faults).contains("mechanism") && kinematics.rank(1e-9) < 3, "{}", english(&faults));
                return Ok(());
            }
        };
        prop_assert!(is_held);
        let mut forces = numbers(&solution, "rod_forces");
        let stretch = |(rod, force): (&Rod, &f64)| rod.piece.elongation(*force) + rod.misfit;
        let mut stretches: Vec<f64> = system.rods.iter().zip(&forces).map(stretch).collect();
        if system.pin.is_some() {
            forces.extend(["reaction_horizontal", "reaction"].map(|name| number(&solution, name)));
            stretches.extend([0.0, 0.0]);
        }
        prop_assert!((kinematics.transpose() * DVector::from_vec(forces) - system.loads()).norm() < 1e-2);
        prop_assert!(misfit_of(kinematics, &DVector::from_vec(stretches)) < 1e-9);
        prop_assert_eq!(flaws(&solution), [""; 0]);
    }
}

fn lever(area: &str, force: &str, rest: &str) -> String {
    format!(
        "kind: rods, {rest} beam: [{{pin: A}}, {{span: 1 m}}, {{rod: 1 m, area: {area}}}, {{span: 1 m}}, \
         {{rod: 1 m, area: {area}}}, {{span: 1 m}}, {{force: {force}}}]"
    )
}

#[test]
fn a_lever_on_two_rods_has_its_textbook_loads() {
    // N₂ = 2N₁ = 6F/5; in the limit both rods yield, and 3F = 3σA.
    assert_close(found(&lever("A", "100 kN", ""), "A", 1.6e8), 120e3 / 1.6e8);
    let solution = problem(&lever("5 cm^2", "F", "find: F, safety: 1.5, material: {yield: 240 MPa},"));
    assert_close(number(&solution, "found.F"), 80e3 / 1.2);
    assert_close(number(&solution, "limit_load"), 120e3);
    assert_close(number(&solution, "limit_load_allowed"), 80e3);
    // Cooling adds −EαΔt/5·(2, −1) of stress to the rods: 24 MPa to the first, and −12 to the second.
    let cold = "heat: -25 K, material: {expansion: 12e-6 /K},";
    assert_close(found(&lever("A", "100 kN", cold), "A", 1.6e8), 120e3 / 1.72e8);
    assert_close(found(&lever("5 cm^2", "F", cold), "F", 1.6e8), 1.72e8 * 5e-4 / 1.2);
}

/// The outer hangers have 1 cm², and the `middle` one so many.
fn three_hangers(middle: f64) -> String {
    format!(
        "kind: rods, find: F, safety: 2, material: {{yield: 200 MPa}}, beam: [{{rod: 1 m, area: 1 cm^2}}, {{span: 0.5 m}}, \
         {{force: F}}, {{span: 0.5 m}}, {{rod: 1 m, area: {middle} cm^2}}, {{span: 1 m}}, {{rod: 1 m, area: 1 cm^2}}]"
    )
}

#[test]
fn three_hangers_collapse_about_the_one_far_from_the_load() {
    // The load is a quarter of the way along: F·1.5 = N·2 + N·1.
    let solution = problem(&three_hangers(1.0));
    assert_close(number(&solution, "limit_load"), 40e3);
    assert_close(number(&solution, "found.F"), 10e3 * 12.0 / 7.0);
}

#[test]
fn the_rod_that_does_not_yield_takes_the_rest_of_the_limit_load() {
    // About the first rod: F·0.5 = N₂·1 + N₃·2, where F·1.5 = 20·2 + 5·1 kN·m and N₂ = 5 kN.
    let solution = problem(&three_hangers(0.25));
    assert_close(printed(&solution, "N_u3"), 5.0);
    assert_eq!(flaws(&solution), [""; 0]);
}

#[test]
fn three_rods_at_one_point_share_a_force_by_the_cube_of_the_cosine() {
    let side = |degrees: u32| format!("{{rod: 2 m, area: 1 cm^2, angle: {degrees} deg}}");
    let solution = problem(&format!(
        "kind: rods, beam: [{{span: 1 m}}, {}, {{rod: 1 m, area: 1 cm^2}}, {}, {{force: 10 kN}}, {{span: 1 m}}]",
        side(210),
        side(330)
    ));
    let middle = 10e3 / (1.0 + 2.0 * 0.125);
    for (got, expected) in
        numbers(&solution, "rod_forces").into_iter().zip([middle / 4.0, middle, middle / 4.0])
    {
        assert_close(got, expected);
    }
}

#[test]
fn a_mechanism_is_refused_with_its_motion() {
    let rod = |degrees: u32| format!("{{rod: 1 m, area: 1 cm^2, angle: {degrees} deg}}");
    let middle = "{span: 1 m}, {force: 1 kN}, {span: 2 m}";
    for (items, motion) in [
        (format!("{{pin: A}}, {middle}, {}", rod(0)), "turn about the point A"),
        (format!("{middle}, {}", rod(270)), "turn about the point of its axis 3 m"),
        (format!("{}, {middle}, {}", rod(300), rod(300)), "shift at 30"),
        (format!("{}, {middle}, {}", rod(270), rod(225)), "3 m over the beam"),
    ] {
        let refusal = refusal(&format!("kind: rods, beam: [{items}]"));
        assert!(refusal.contains(motion), "{refusal}");
    }
    assert!(
        refusal("kind: bar, bar: [{span: 1 m, area: 1 cm^2}, {force: 1 kN}]").contains("move along its axis")
    );
}
