//! Beams against equilibrium, direct integration and closed forms.

use proptest::prelude::*;

use super::calculator::slips;
use super::{assert_close, figure_flaws, number, numbers, printed, problem, solve};
use crate::mechanics::elastic::Bending;

/// One metre of beam: a force and a couple at its left end, its load at both ends, and its multiple of EJ.
type Metre = (i32, i32, [i32; 2], u32);

fn metres() -> impl Strategy<Value = Vec<Metre>> {
    prop::collection::vec((-20..20, -20..20, [0..15, 0..15], 1..4_u32), 3..6)
}

/// M at x in kN·m, from the statics of what lies to the left. Reactions point up.
fn moment(metres: &[Metre], reactions: [(f64, f64); 2], x: f64) -> f64 {
    let own = |(start, (force, couple, [left, right], _)): (f64, &Metre)| {
        let (reach, left, rise) = ((x - start).min(1.0), f64::from(*left), f64::from(right - left));
        let spread = left * reach * (x - start - reach / 2.0)
            + rise * reach * reach / 2.0 * (x - start - 2.0 * reach / 3.0);
        f64::from(*couple) - f64::from(*force) * (x - start) - spread
    };
    let loads: f64 = (0..).map(f64::from).zip(metres).filter(|(start, _)| *start < x).map(own).sum();
    loads + reactions.iter().map(|(place, force)| force * (x - place).max(0.0)).sum::<f64>()
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn the_moment_s_derivative_is_the_shear_force(metres in metres(), share in 0.01..0.99) {
        let x: Vec<_> = (0..=metres.len() as u32).map(f64::from).collect();
        let column = |value: fn(&Metre) -> i32| metres.iter().map(|metre| f64::from(value(metre))).collect::<Vec<_>>();
        let bending = Bending::new(&x, &column(|metre| metre.0), &column(|metre| metre.1), &metres.iter().map(|metre| metre.2.map(f64::from)).collect::<Vec<_>>());
        for (portion, start) in x.iter().enumerate().take(metres.len()) {
            let slope = (bending.moment(portion, share + 1e-4) - bending.moment(portion, share - 1e-4)) / 2e-4;
            prop_assert!((slope - bending.shear(portion, share)).abs() < 1e-4);
            prop_assert!((bending.moment(portion, share) - moment(&metres, [(0.0, 0.0); 2], start + share)).abs() < 1e-7);
        }
    }

    #[test]
    fn vereshchagin_s_rule_agrees_with_direct_integration(metres in metres()) {
        let item = |(force, couple, [left, right], stiffness): &Metre| format!("{{force: {force} kN}}, {{moment: {couple} kN*m}}, {{load: [{left} kN/m, {right} kN/m]}}, {{span: 1 m, stiffness: {stiffness}}}");
        let (items, length) = (metres.iter().map(item).collect::<Vec<_>>().join(", "), metres.len() as f64);
        let task = format!("problems: [{{kind: beam, section: {{shape: custom, inertia: 5000 cm^4}}, deflection_at: free_end, beam: [{{pin: A}}, {{roller: B, at: 2 m}}, {items}]}}]");
        let report = solve(&task).report;
        let solution = &report.solutions[0];
        let reactions = [0, 1].map(|place| (2.0 * place as f64, numbers(solution, "reactions")[place] / 1e3));
        prop_assert!(moment(&metres, reactions, length).abs() < 1e-6);
        // Twice integrates −M/EJ from a level start; the line is then turned to meet the roller.
        let (step, mut turn, mut sag, mut at_roller) = (1e-3, 0.0, 0.0, 0.0);
        for count in 0..metres.len() * 1000 {
            let bend = -moment(&metres, reactions, (count as f64 + 0.5) * step) / (1e4 * f64::from(metres[count / 1000].3)) * step;
            (sag, turn) = (sag + (turn + bend / 2.0) * step, turn + bend);
            at_roller = if count == 1999 { sag } else { at_roller };
        }
        prop_assert!((number(solution, "deflections") - (sag - at_roller * length / 2.0)).abs() < 1e-6);
        prop_assert!((number(solution, "rotations") - (turn - at_roller / 2.0)).abs() < 1e-6);
        prop_assert_eq!(slips(solution, &report.voice), [""; 0]);
        prop_assert_eq!(figure_flaws(&report), [""; 0], "{}", task);
    }
}

#[test]
fn a_beam_in_letters_gives_the_textbook_s_coefficients() {
    let solution = problem(
        "kind: beam, symbols: {l: m, q: N/m}, deflection_at: [l/2, 0], beam: [{pin: A}, {load: q}, {span: l}, {roller: B}]",
    );
    assert_close(number(&solution, "bending_max"), 1.0 / 8.0);
    assert_close(number(&solution, "deflections"), 5.0 / 384.0);
    assert_close(numbers(&solution, "rotations")[1], 1.0 / 24.0);
}

#[test]
fn the_greatest_deflection_under_a_triangular_load_is_the_textbook_s() {
    let solution = problem(
        "kind: beam, symbols: {l: m, q: N/m}, deflection_at: 0, beam: [{pin: A}, {load: [0, q]}, {span: l}, {roller: B}]",
    );
    let x = (1.0 - (8.0_f64 / 15.0).sqrt()).sqrt();
    assert_close(number(&solution, "deflection_max"), x * (7.0 - 10.0 * x * x + 3.0 * x.powi(4)) / 360.0);
}

#[test]
fn a_hinge_passes_a_force_and_no_moment() {
    let solution = problem(
        "kind: beam, beam: [{fixed: A}, {span: 2 m}, {hinge: C}, {load: 6 kN/m}, {span: 3 m}, {roller: B}]",
    );
    assert_eq!(numbers(&solution, "reactions"), [9e3, 9e3]);
    assert_close(number(&solution, "reaction_moment"), -18e3);
}

#[test]
fn a_rectangle_is_sized_and_a_load_is_found_by_strength() {
    let span = "{pin: A}, {span: 2 m}, {force: LOAD}, {span: 2 m}, {roller: B}";
    let found = |fields: &str, load, name| {
        number(
            &problem(&format!(
                "kind: beam, allow: {{normal: 10 MPa}}, {fields}, beam: [{}]",
                span.replace("LOAD", load)
            )),
            name,
        )
    };
    // M = Fl/4 and W = 2b³/3.
    assert_close(
        found("find: b, section: {shape: rectangle, width: b, height: 2b}", "6 kN", "found.b"),
        0.097,
    );
    assert_close(found("find: F, section: {shape: custom, modulus: 500 cm^3}", "F", "found.F"), 5e3);
}

#[test]
fn the_greatest_deflection_and_slope_are_worked_out_where_none_is_asked_for() {
    let solution = problem(
        "kind: beam, section: {shape: custom, inertia: 500 cm^4, modulus: 100 cm^3}, \
         allow: {deflection: 50 mm, slope: 0.1 rad}, beam: [{pin: A}, {load: 6 kN/m}, {span: 4 m}, {roller: B}]",
    );
    // ql³/24EJ at the supports, and 5ql⁴/384EJ in the middle.
    assert_close(printed(&solution, "ϑ_0"), 0.016);
    assert_close(number(&solution, "deflection_max"), 0.02);
}

#[test]
fn both_rotations_at_a_hinge_are_derived() {
    let solution = problem(
        "kind: beam, section: {shape: custom, inertia: 500 cm^4}, deflection_at: 2 m, \
         beam: [{fixed: A}, {span: 2 m}, {hinge: C}, {load: 6 kN/m}, {span: 3 m}, {roller: B}]",
    );
    // The span hangs on a cantilever by F = 9 kN: Fl²/2EJ there, and ql³/24EJ less the span's own tilt.
    assert_close(number(&solution, "deflections"), 0.024);
    assert_close(printed(&solution, "ϑ_1лів"), 0.018);
    assert_close(number(&solution, "rotations"), 0.00675 - 0.024 / 3.0);
}

#[test]
fn a_support_that_sinks_tilts_a_determinate_beam() {
    let solution = problem(
        "kind: beam, section: {shape: custom, inertia: 500 cm^4}, deflection_at: 1 m, \
         beam: [{pin: A}, {span: 1 m}, {force: 6 kN}, {span: 1 m}, {roller: B, settlement: 8 mm}]",
    );
    assert_close(number(&solution, "deflections"), 0.001 + 0.004);
    assert_close(number(&solution, "rotations"), 0.004);
}

#[test]
fn a_weight_falls_on_an_indeterminate_beam() {
    let solution = problem(
        "kind: impact, section: {shape: custom, inertia: 500 cm^4, modulus: 100 cm^3}, beam: [{fixed: A}, \
         {span: 1 m}, {drop: 1 kN, height: 1 cm}, {span: 1 m}, {roller: B, compliance: 2 mm/kN}]",
    );
    // A propped cantilever: 7Pl³/768EJ under the load, and 3Pl/16 at the clamp.
    assert_close(number(&solution, "static_deflection"), 7e3 * 8.0 / 768e6);
    assert_close(number(&solution, "static_stress"), 375.0 / 1e-4);
    // The cantilever's flexibilities at the load, at the prop and between them, in m/N.
    let (at_load, at_prop, between) = (1e-6 / 3.0, 8e-6 / 3.0, 5e-6 / 6.0);
    let reaction = 1e3 * between / (at_prop + 2e-6);
    let deflection = 1e3 * at_load - reaction * between;
    let factor = 1.0 + f64::sqrt(1.0 + 0.02 / deflection);
    assert_close(number(&solution, "spring_deflection"), deflection);
    assert_close(number(&solution, "spring_dynamic_stress"), factor * (1e3 - 2.0 * reaction) / 1e-4);
}

#[test]
fn an_indeterminate_beam_is_sized_and_bent_like_any_other() {
    let beam = "beam: [{fixed: A}, {load: LOAD}, {span: SPAN}, {roller: B}]";
    let in_letters = beam.replace("LOAD", "q").replace("SPAN", "l");
    let solution =
        problem(&format!("kind: beam, symbols: {{l: m, q: N/m}}, deflection_at: [l/2, l], {in_letters}"));
    assert_close(number(&solution, "deflections"), 1.0 / 192.0);
    assert_close(numbers(&solution, "rotations")[1], -1.0 / 48.0);
    // M = ql²/8 = 20 kN·m asks for W = 125 cm³, and Q = 5ql/8.
    let in_numbers = beam.replace("LOAD", "10 kN/m").replace("SPAN", "4 m");
    let solution = problem(&format!(
        "kind: beam, allow: {{normal: 160 MPa, shear: 100 MPa}}, section: {{shape: i_beam}}, {in_numbers}"
    ));
    assert_close(number(&solution, "stress_max"), 20e3 / 143e-6);
    assert_close(number(&solution, "shear_max"), 25e3 * 81.4e-6 / (1290e-8 * 5.1e-3));
}

#[test]
fn a_cantilever_s_deflection_alone_needs_no_reactions_and_changes_no_answer() {
    for beam in ["[{fixed: A}, {span: a}, {force: F}]", "[{force: F}, {span: a}, {fixed: A}]"] {
        let solution = problem(&format!(
            "kind: beam, symbols: {{a: m, F: N}}, deflection_at: free_end, beam: {beam}, \
             show: {{reactions: no, shear_force: no, rotations: no}}"
        ));
        assert_close(number(&solution, "deflections"), 1.0 / 3.0);
        assert_close(number(&solution, "rotations").abs(), 1.0 / 2.0);
        assert_close(number(&solution, "reactions"), 1.0);
        // The scheme, the epure of M and one unit state.
        assert_eq!(solution.figures().count(), 3);
    }
}
