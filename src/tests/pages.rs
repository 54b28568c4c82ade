//! Laid-out pages and drawn figures.

use proptest::prelude::*;

use super::{all_tasks, figure_flaws, solve, solve_file, tasks_in};
use crate::locale::Language;
use crate::text::Style;
use crate::typeset::{Document, Pages, Report};

fn lay_out(report: &Report) -> Pages {
    let pages = Document::new(report).lay_out().unwrap();
    Pages::forget(2);
    pages
}

fn check_pages(report: &Report, name: &str) {
    let pages = lay_out(report);
    assert_eq!(pages.missing_letters(), "", "{name}");
    // An index on the last line hangs a millimetre below it.
    let bottom = 1.2 + if report.voice.style == Style::Eskd { 267.0 } else { 277.0 };
    for (page, [left, right, baseline], words) in pages.marks() {
        // The stamp, the strip in the binding margin and the page number lie outside by design.
        let is_frame = report.voice.style == Style::Eskd
            && (right < 20.0 || baseline > if page == 0 { 252.0 } else { 277.0 });
        let is_number = words == (page + 1).to_string();
        assert!(
            is_frame || is_number || (left > 24.8 && right < 200.2 && baseline < bottom),
            "{name}, page {}: {words:?} at {left}..{right}, {baseline}",
            page + 1
        );
        assert!(!words.contains(['~', '`', '{']), "{name}: markup in {words:?}");
    }
}

fn check_all(folder: &str, voices: &[(Language, Style, bool)]) {
    for path in tasks_in(folder) {
        let mut report = solve_file(&path).report;
        for voice in voices {
            (report.voice.language, report.voice.style, report.voice.reading.with_units) = *voice;
            check_pages(&report, &format!("{path:?} {:?}", voice.0));
        }
    }
}

#[test]
fn examples_stay_within_the_margins_and_have_every_glyph() {
    check_all("examples", &[(Language::Uk, Style::Knuba, false), (Language::Ru, Style::Eskd, true)]);
}

#[test]
fn cases_stay_within_the_margins_and_have_every_glyph() {
    check_all("tests/cases", &[(Language::Uk, Style::Eskd, false)]);
}

#[test]
fn one_techmech_cipher_sets_all_eight_problems() {
    let report = solve("course: techmech\ncipher: 8.0230415").report;
    assert_eq!(report.solutions.len(), 8);
    check_pages(&report, "techmech");
}

#[test]
fn a_name_is_printed_as_it_was_typed() {
    let name = r"#strong[x] $ <1% _a_ // \";
    let report = solve(&format!(
        "title: {{student: '{name}'}}\nproblems: [{{kind: worksheet, steps: [{{text: '{name}'}}]}}]"
    ))
    .report;
    let words: String = lay_out(&report).marks().into_iter().map(|(_, _, words)| words).collect();
    assert_eq!(words.matches(name).count(), 2, "{words}");
}

#[test]
fn the_same_task_gives_the_same_bytes() {
    let pdf = || {
        let pdf = lay_out(&solve(include_str!("../../examples/torsion.yaml")).report).pdf().unwrap();
        Pages::forget(0);
        pdf
    };
    assert!(pdf() == pdf());
}

#[test]
fn no_label_of_any_figure_is_touched() {
    for path in all_tasks() {
        assert_eq!(figure_flaws(&solve_file(&path).report), [""; 0], "{path:?}");
    }
}

fn pulleys() -> impl Strategy<Value = Vec<(f64, i32, u32)>> {
    prop::collection::vec((1.0..30.0, prop_oneof![-40..-1, 1..40], 0..360_u32), 2..=12)
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn labels_of_random_shafts_in_torsion_stay_clear(pulleys in pulleys()) {
        let item = |(place, (span, power, _)): (usize, &(f64, i32, u32))| format!("{{span: {:.3} m}}, {{pulley: {}}}", span / 20.0, if place == 1 { "balance".into() } else { format!("{power} kW") });
        let items = pulleys.iter().enumerate().map(item).collect::<Vec<_>>().join(", ");
        let task = format!("problems: [{{kind: torsion, speed: 400 rpm, allow: {{shear: 40 MPa}}, hollow_ratio: 0.7, shaft: [{{bearing: A}}, {items}, {{bearing: B}}]}}]");
        prop_assert_eq!(figure_flaws(&solve(&task).report), [""; 0], "{}", task);
    }

    #[test]
    fn labels_of_random_bent_shafts_stay_clear(pulleys in pulleys()) {
        let item = |(place, (span, power, angle)): (usize, &(f64, i32, u32))| {
            let (load, bearing) = if place == 1 { ("balance".into(), "{bearing: B}, ") } else { (format!("{power} kW"), "") };
            let wheel = if angle % 3 == 0 { format!("gear: {load}, mesh") } else { format!("pulley: {load}, weight: 1 kN, angle") };
            format!("{bearing}{{span: {:.3} m}}, {{{wheel}: {angle} deg, diameter: 0.4 m}}", span / 20.0)
        };
        let items = pulleys.iter().take(6).enumerate().map(item).collect::<Vec<_>>().join(", ");
        let task = format!("problems: [{{kind: shaft, speed: 400 rpm, allow: {{normal: 90 MPa}}, shaft: [{{bearing: A}}, {items}]}}]");
        prop_assert_eq!(figure_flaws(&solve(&task).report), [""; 0], "{}", task);
    }
}
