//! Frames and indeterminate beams against closed forms, and what is refused.

use super::{assert_close, number, numbers, problem, refusal};
use crate::calc::unit::{self, Letter};
use crate::calc::{Dim, sym};
use crate::locale::Language;
use crate::solution::{Block, Solution};
use crate::text::{Text, Voice};

/// A portal 6 m wide and 4 m high, from A up to B, across to C and down to D.
const PORTAL: &str = "{node: A, x: 0, y: 0}, {node: B, x: 0, y: 4 m}, {node: C, x: 6 m, y: 4 m}, \
    {node: D, x: 6 m, y: 0}, {member: [A, B]}, {member: [B, C]}, {member: [C, D]}";
const GIRDER_LOAD: &str = "{load: 10 kN/m, over: [B, C]}";
/// Three nodes in one line.
const LINE: &str = "{node: A, x: 0, y: 0}, {node: B, x: 1 m, y: 0}, {node: C, x: 4 m, y: 0}";

fn portal(fields: &str, items: &str) -> String {
    format!("kind: frame, {fields} frame: [{PORTAL}, {items}]")
}

#[track_caller]
fn assert_refused(fields: &str, words: &str) {
    let said = refusal(fields);
    assert!(said.contains(words), "{said}");
}

#[test]
fn every_primary_system_gives_a_clamped_portal_its_tabulated_thrust() {
    // H = ql²/(4h(k + 2)) with k = h/l, and the foot's moment is Hh/3.
    let thrust = 10e3 * 36.0 / (16.0 * (4.0 / 6.0 + 2.0));
    for redundants in [
        "{cut: [B, C]}",
        "{cut: C}",
        "{reaction: D, along: x}, {reaction: D, along: y}, {moment: D}",
        "{moment: A}, {moment: B}, {moment: D}",
        "{moment: C, toward: D}",
    ] {
        let fields = format!("redundants: [{redundants}],");
        let solution = problem(&portal(&fields, &format!("{{fixed: A}}, {{fixed: D}}, {GIRDER_LOAD}")));
        assert_close(number(&solution, "reactions_x"), thrust);
        assert_close(number(&solution, "reaction_moments"), thrust * 4.0 / 3.0);
    }
}

#[test]
fn a_tie_s_force_counts_its_own_stretching() {
    let items = format!("{{rod: [A, D], area: 1 cm^2}}, {{pin: A}}, {{roller: D}}, {GIRDER_LOAD}");
    let solution = problem(&portal("section: {shape: custom, inertia: 7000 cm^4},", &items));
    // X = (qhl³/12) / (2h³/3 + h²l + Jl/A).
    assert_close(numbers(&solution, "normal_force")[3], 10e3 * 72.0 / (128.0 / 3.0 + 96.0 + 0.7 * 6.0));
}

#[test]
fn a_frame_in_letters_gives_the_textbook_s_coefficients() {
    let solution = problem(
        "kind: frame, symbols: {l: m, F: N}, deflection_at: C, rotation_at: C, frame: [{node: A, x: 0, y: 0}, \
         {node: B, x: 0, y: l}, {node: C, x: l, y: l}, {member: [A, B]}, {member: [B, C]}, {fixed: A}, {force: F, at: C}]",
    );
    assert_close(number(&solution, "displacements_x"), 0.5);
    assert_close(number(&solution, "displacements_y"), -4.0 / 3.0);
    assert_close(number(&solution, "rotations"), 1.5);
}

#[test]
fn a_continuous_beam_in_letters_is_the_same_for_any_unknown() {
    for redundants in ["", "redundants: [{reaction: B}],", "redundants: [{reaction: C}],"] {
        let solution = problem(&format!(
            "kind: beam, symbols: {{l: m, q: N/m}}, {redundants} deflection_at: l/2, \
             beam: [{{pin: A}}, {{load: q, from: 0}}, {{span: l}}, {{roller: B}}, {{span: l}}, {{roller: C}}]"
        ));
        assert_close(numbers(&solution, "reactions")[1], 1.25);
        assert_close(number(&solution, "deflections"), 1.0 / 192.0);
    }
}

#[test]
fn a_force_along_a_member_between_two_pins_is_shared_as_by_a_bar() {
    let solution = problem(&format!(
        "kind: frame, frame: [{LINE}, {{member: [A, B]}}, {{member: [B, C]}}, {{pin: A}}, {{pin: C}}, {{force: 8 kN, at: B, angle: 0°}}]"
    ));
    assert_close(numbers(&solution, "normal_force")[0], 6e3);
    assert_close(numbers(&solution, "normal_force")[1], -2e3);
}

#[test]
fn a_truss_s_rods_are_sized_by_the_limit_of_their_own_sign() {
    let solution = problem(
        "kind: frame, find: A, allow: {tension: 160 MPa, compression: 50 MPa}, frame: [{node: A, x: 0, y: 0}, \
         {node: B, x: 0, y: 3 m}, {node: C, x: 4 m, y: 0}, {rod: [A, C], area: 2A}, {rod: [B, C], area: A}, \
         {pin: A}, {pin: B}, {force: 30 kN, at: C}]",
    );
    // The strut has −40 kN and the tie 50 kN.
    assert_close(number(&solution, "found.A"), 40e3 / (2.0 * 50e6));
}

#[test]
fn a_mechanism_is_told_by_what_can_move() {
    let loaded = |items: &str| portal("", &format!("{items}, {GIRDER_LOAD}"));
    assert_refused(&loaded("{roller: A}, {roller: D}"), "can slide horizontally");
    assert_refused(
        &loaded("{pin: A}, {roller: D, angle: 0°}"),
        "instantaneous one: the whole system can turn about A",
    );
    assert_refused(&loaded("{pin: A}, {pin: D}, {hinge: B}, {hinge: C}"), "B, C can move horizontally");
    assert_refused(&loaded("{roller: A}, {roller: C, angle: 0°}"), "can turn about B");
    assert_refused(
        &format!(
            "kind: frame, frame: [{LINE}, {{rod: [A, B]}}, {{rod: [B, C]}}, {{pin: A}}, {{pin: C}}, {{force: 1 kN, at: B}}]"
        ),
        "instantaneous one: point B can move vertically",
    );
}

#[test]
fn a_redundant_that_the_system_needs_is_refused() {
    let items = format!("{{pin: A}}, {{pin: D}}, {GIRDER_LOAD}");
    assert_refused(&portal("redundants: [{reaction: D, along: y}],", &items), "cannot be a redundant");
    assert_refused(&portal("redundants: [{reaction: D}],", &items), "has two reactions");
    assert_refused(&portal("redundants: [{cut: [B, C]}],", &items), "more unknowns are named");
}

#[test]
fn what_a_drawing_would_hide_is_refused() {
    let stands = format!("{{pin: A}}, {{roller: D}}, {GIRDER_LOAD}");
    let with = |items: &str| portal("", &format!("{stands}, {items}"));
    assert_refused(&with("{node: E, x: 3 m, y: 4 m}, {force: 1 kN, at: E}"), "lies on the member BC");
    assert_refused(&with("{node: E, x: 6 m, y: 4 m}, {rod: [A, E]}"), "are at one point");
    assert_refused(&with("{hinge: B}, {moment: 1 kN*m, at: B}"), "couple acts at the hinge");
    assert_refused(&with("{load: 1 kN/m, over: [A, C]}"), "no straight member");
}

#[test]
fn a_system_past_the_limits_is_refused() {
    let spans = "{span: 1 m}, {roller: }, ".repeat(14);
    assert_refused(
        &format!("kind: beam, beam: [{{pin: }}, {{load: 1 kN/m}}, {spans}]"),
        "is 13, and the limit is 12",
    );
    let item =
        |node: usize| format!("{{node: N{node}, x: {node} m, y: 0}}, {{member: [N{}, N{node}]}}, ", node - 1);
    let chain: String = (1..=61).map(item).collect();
    assert_refused(&format!("kind: frame, frame: [{{node: N0, x: 0, y: 0}}, {chain}]"), "the limit is 60");
}

/// An unequal portal whose forces at A are small differences of large terms.
fn swayed_portal() -> Solution {
    problem(
        "kind: frame, redundants: [{reaction: D, along: x}, {reaction: D, along: y}], frame: [\
        {node: A, x: 0, y: 0}, {node: B, x: 0, y: 4 m}, {node: C, x: 6 m, y: 4 m}, {node: D, x: 6 m, y: 1 m}, \
        {member: [A, B]}, {member: [B, C]}, {member: [C, D]}, {fixed: A}, {pin: D}, \
        {load: 10 kN/m, over: [B, C]}, {force: 12 kN, at: B, angle: 0°}]",
    )
}

#[test]
fn the_printed_terms_of_a_superposition_give_the_printed_sum() {
    let solution = swayed_portal();
    let voice = solution.voice(&Voice::of(Language::Uk));
    let read = |cell: &Text| voice.plain(cell).replace(',', ".").replace('−', "-").parse::<f64>().unwrap();
    let mut rows = 0;
    for block in &solution.blocks {
        let Block::Table(table) = block else { continue };
        for row in table.rows.iter().filter(|_| voice.plain(&table.caption).starts_with("Остаточні"))
        {
            let cells: Vec<f64> = row[1..].iter().map(read).collect();
            let (sum, terms) = cells.split_last().unwrap();
            assert!(*sum == 0.0 || (terms.iter().sum::<f64>() / sum - 1.0).abs() <= 0.002, "{cells:?}");
            rows += 1;
        }
    }
    assert!(rows > 0);
}

#[test]
fn a_level_roller_and_a_post_are_described_as_they_stand() {
    let items = "{fixed: A}, {roller: D, angle: 0°}, {force: 10 kN, at: B, angle: 0°}";
    let solution = problem(&portal("section: {shape: i_beam, number: 20},", items));
    let voice = solution.voice(&Voice::of(Language::Uk));
    let paragraph =
        |block: &Block| if let Block::Paragraph(text) = block { Some(voice.plain(text)) } else { None };
    let said: String = solution.blocks.iter().filter_map(paragraph).collect();
    assert!(said.contains("D — праворуч"), "{said}");
    assert!(said.contains("в лівих і правих волокнах"), "{said}");
}

#[test]
fn a_closed_contour_on_one_pin_is_told_to_lack_supports() {
    assert_refused(
        &portal("", &format!("{{member: [A, D]}}, {{pin: A}}, {GIRDER_LOAD}")),
        "too few supports",
    );
}

#[test]
fn a_settlement_turns_a_determinate_frame_as_a_rigid_body() {
    let solution =
        problem(&portal("deflection_at: [B], rotation_at: [B],", "{pin: A}, {roller: D, settlement: 30 mm}"));
    assert_close(number(&solution, "rotations"), 0.03 / 6.0);
    assert_close(number(&solution, "displacements_x"), 0.03 / 6.0 * 4.0);
}

#[test]
fn a_frame_that_nothing_bends_has_no_empty_table() {
    let solution = problem(&portal("", "{fixed: A}, {fixed: D}, {force: 10 kN, at: B}"));
    let is_empty = |block: &Block| matches!(block, Block::Table(table) if table.rows.is_empty());
    assert!(!solution.blocks.iter().any(is_empty));
}

#[test]
fn a_multiple_of_a_letter_s_inverse_is_a_fraction() {
    let length = Letter { symbol: sym("l"), dim: Dim::LENGTH };
    let amount = Text::Amount(-2.0, unit::ONE.over(length));
    assert_eq!(Voice::of(Language::Uk).plain(&amount).replace('\u{2060}', ""), "−2/l");
}
