//! `bar` and `rods` against equilibrium and compatibility, and against closed forms.

use nalgebra::{DMatrix, DVector};
use proptest::prelude::*;

use super::calculator::slips;
use super::{assert_close, english, figure_flaws, number, numbers, problem, refusal, solve, try_solve};
use crate::calc::GRAVITY;
use crate::locale::Language;
use crate::solution::Solution;
use crate::text::Voice;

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

#[derive(Clone, Debug)]
struct Step {
    piece: Piece,
    spread: [f64; 2],
    /// At its far end.
    force: f64,
}

/// Each end is free, or has a wall with this gap.
#[derive(Clone, Debug)]
struct Bar {
    steps: Vec<Step>,
    walls: [Option<f64>; 2],
    has_weight: bool,
}

fn bars() -> impl Strategy<Value = Bar> {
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
    fn task(&self) -> String {
        let wall = |gap: Option<f64>, name: &str| gap.map(|gap| format!("{{fixed: {name}, gap: {gap} m}}"));
        let steps = self.steps.iter().map(|Step { piece, spread: [start, end], force }| {
            let span = format!("span: {} m, distributed: [{start} N/m, {end} N/m]", piece.length);
            format!("{{{span}, {}}}, {{force: {force} N}}", piece.fields())
        });
        let items: Vec<_> =
            wall(self.walls[0], "A").into_iter().chain(steps).chain(wall(self.walls[1], "B")).collect();
        format!("problems: [{{kind: bar, own_weight: {}, bar: [{}]}}]", self.has_weight, items.join(", "))
    }
}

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
struct System {
    rods: Vec<Rod>,
    /// After the span of this rod.
    pin: Option<usize>,
}

fn systems() -> impl Strategy<Value = System> {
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
    fn task(&self) -> String {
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

fn flaws(solution: &Solution) -> Vec<String> {
    let voice = Voice::of(Language::Uk);
    [slips(solution, &voice), solution.flaws(&voice)].concat()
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

#[test]
fn three_hangers_collapse_about_the_one_far_from_the_load() {
    // The load is a quarter of the way along: F·1.5 = N·2 + N·1.
    let solution = problem(
        "kind: rods, find: F, safety: 2, material: {yield: 200 MPa}, beam: [{rod: 1 m, area: 1 cm^2}, {span: 0.5 m}, \
         {force: F}, {span: 0.5 m}, {rod: 1 m, area: 1 cm^2}, {span: 1 m}, {rod: 1 m, area: 1 cm^2}]",
    );
    assert_close(number(&solution, "limit_load"), 40e3);
    assert_close(number(&solution, "found.F"), 10e3 * 12.0 / 7.0);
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
