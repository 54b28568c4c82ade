//! Laid-out pages and drawn figures.

use proptest::prelude::*;

use super::{all_tasks, figure_flaws, solve, solve_file, tasks_in};
use crate::locale::Language;
use crate::solution::Block;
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
        // The rule of a blank on the title page's last line is drawn 1.3 mm under it.
        let bottom = if page == 0 && words.is_empty() { bottom + 0.2 } else { bottom };
        let is_number = words == (page + 1).to_string();
        assert!(
            is_frame || is_number || (left > 24.8 && right < 200.2 && baseline < bottom),
            "{name}, page {}: {words:?} at {left}..{right}, {baseline}",
            page + 1
        );
        assert!(!words.contains(['~', '`', '{']), "{name}: markup in {words:?}");
    }
}

/// The words of a report from the top of its first page down.
fn words_in_order(report: &Report) -> String {
    let mut marks = lay_out(report).marks();
    marks.sort_by(|a, b| a.0.cmp(&b.0).then(a.1[2].total_cmp(&b.1[2])));
    marks.into_iter().map(|(_, _, words)| words.replace('\u{a0}', " ").replace('\u{2060}', "")).collect()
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
fn figures_come_in_order_and_after_their_mention() {
    let caption = regex::Regex::new(r"Рис\. (\d+(?:\.\d+)?)\. ").unwrap();
    for path in tasks_in("examples") {
        let mut report = solve_file(&path).report;
        (report.voice.language, report.voice.style) = (Language::Uk, Style::Knuba);
        let (words, mut numbers) = (words_in_order(&report), Vec::new());
        for found in caption.captures_iter(&words) {
            let before = &words[..found.get(0).unwrap().start()];
            assert!(before.contains(&format!("рис. {}", &found[1])), "{path:?}: {}", &found[0]);
            numbers.push(found[1].split('.').map(|part| part.parse().unwrap()).collect::<Vec<u32>>());
        }
        assert!(numbers.is_sorted(), "{path:?}: {numbers:?}");
        assert_eq!(numbers.is_empty(), !words.contains("рис. "), "{path:?}");
    }
}

#[test]
fn a_long_table_is_continued_under_its_number() {
    let spans = "{span: 0.1 m}, {force: 1 kN}, ".repeat(30);
    let report = solve(&format!("problems: [{{kind: beam, beam: [{{fixed: A}}, {spans}]}}]")).report;
    assert_eq!(words_in_order(&report).matches("Продовження табл. 1").count(), 1);
    check_pages(&report, "a long table");
}

#[test]
fn the_pages_have_the_words_of_the_exported_figures() {
    let report = solve(include_str!("../../examples/torsion.yaml")).report;
    let printed: Vec<_> = lay_out(&report).marks().into_iter().map(|(_, _, words)| words).collect();
    let (files, text) = (Document::new(&report).files(), regex::Regex::new(">\n(.+)\n</text>").unwrap());
    let labels: Vec<_> = files.iter().flat_map(|(_, svg)| text.captures_iter(svg)).collect();
    assert!(labels.len() > 50);
    for label in labels {
        assert!(printed.iter().any(|words| *words == label[1]), "{}", &label[1]);
    }
}

#[test]
fn given_names_are_shown_where_they_are_used() {
    let beam = "[{pin: A}, {span: 3a}, {roller: B}, {force: 1 kN, at: b}]";
    let report =
        solve(&format!("given: {{a: 2 m, b: a/2}}\nproblems: [{{kind: beam, beam: {beam}}}]")).report;
    let Block::Labelled(_, data) = &report.solutions[0].blocks[1] else { panic!("no «Дано»") };
    let data = report.voice.plain(data);
    assert!(data.contains("b = a/2 = 1 м") && data.contains("x_1 = b = 1 м"), "{data}");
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
