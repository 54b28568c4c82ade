//! Laid-out pages and drawn figures.

use std::path::PathBuf;
use std::sync::LazyLock;

use proptest::prelude::*;
use regex::Regex;
use typst::layout::{Frame, FrameItem};
use typst::visualize::ImageKind;

use super::{all_tasks, figure_flaws, solve, solve_file, tasks_in};
use crate::course::{Course, built_in};
use crate::drawing::{ABOVE, Canvas, at};
use crate::input::no_files;
use crate::locale::Language;
use crate::solution::{Block, Figure, Solution};
use crate::text::{Anchor, Style, Voice};
use crate::typeset::{Document, Pages, Report};

/// With `ONLY=word`, the tasks that have the word in their names.
fn chosen(mut paths: Vec<PathBuf>) -> Vec<PathBuf> {
    let word = std::env::var("ONLY").unwrap_or_default();
    paths.retain(|path| path.file_name().unwrap().to_string_lossy().contains(&word));
    paths
}

fn lay_out(report: &Report) -> Pages {
    let pages = Document::new(report).lay_out().unwrap();
    Pages::forget(2);
    pages
}

fn check_pages(report: &Report, name: &str) {
    let pages = lay_out(report);
    assert_eq!(pages.missing_letters(), "", "{name}");
    check_margins(report, &pages, name);
    let texts = texts(&pages);
    assert_eq!(stray_figures(&texts), [""; 0], "{name}");
    for marks in [",.", ",,", ";.", ":."] {
        assert_eq!(texts.iter().find(|text| text.contains(marks)), None, "{name}: {marks}");
    }
    let is_alone = |text: &&String| ["Висновок", "Вывод"].iter().any(|heading| text.starts_with(heading));
    assert_eq!(texts.iter().find(is_alone), None, "{name}: a conclusion opens its page");
}

fn check_margins(report: &Report, pages: &Pages, name: &str) {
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

/// The words of each page from the top down, without the strip in the binding margin.
fn texts(pages: &Pages) -> Vec<String> {
    let mut marks = pages.marks();
    marks.retain(|(_, [_, right, _], _)| *right > 20.0);
    marks.sort_by(|a, b| a.0.cmp(&b.0).then(a.1[2].total_cmp(&b.1[2])));
    let text = |page: &[(usize, [f64; 3], String)]| {
        page.iter().map(|(_, _, words)| words.as_str()).collect::<String>()
    };
    marks
        .chunk_by(|a, b| a.0 == b.0)
        .map(|page| text(page).replace('\u{a0}', " ").replace('\u{2060}', ""))
        .collect()
}

/// The figures that are out of order, or not on the page of their first mention or the next.
fn stray_figures(pages: &[String]) -> Vec<String> {
    static CAPTION: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"(?:Рис\.|Рисунок) (\d+(?:\.\d+)?)(?:\. | –)").unwrap());
    static MENTION: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"рис\. (\d+(?:\.\d+)?)").unwrap());
    let all = |pattern: &Regex| {
        let number = |found: regex::Captures| {
            found[1].split('.').map(|part| part.parse().unwrap()).collect::<Vec<u32>>()
        };
        let on_page = |(text, page): (&String, usize)| {
            pattern.captures_iter(text).map(|found| (number(found), page)).collect::<Vec<_>>()
        };
        pages.iter().zip(1..).flat_map(on_page).collect::<Vec<_>>()
    };
    let (captions, mentions) = (all(&CAPTION), all(&MENTION));
    let stray = |(number, page): &(Vec<u32>, usize)| {
        let (_, mention) = mentions.iter().find(|(own, _)| own == number)?;
        (!(*mention..=mention + 1).contains(page))
            .then(|| format!("{number:?} is mentioned on page {mention} and stands on {page}"))
    };
    let disorder = (!captions.is_sorted() || (captions.is_empty() && !mentions.is_empty()))
        .then(|| format!("the order is {captions:?}"));
    captions.iter().filter_map(stray).chain(disorder).collect()
}

fn check_all(folder: &str, voices: &[(Language, Style, bool)]) {
    for path in chosen(tasks_in(folder)) {
        let mut report = solve_file(&path).report;
        for voice in voices {
            (report.voice.language, report.voice.style, report.voice.reading.with_units) = *voice;
            check_pages(&report, &format!("{path:?} {:?}", voice.0));
        }
    }
}

/// The flaws in the first voice that has any.
fn flaws(report: &Report, name: &str) -> Vec<String> {
    let in_voice = |(language, style)| {
        let voice = Voice { language, style, ..report.voice.clone() };
        let named = |solution: &Solution| {
            let flaws = solution.flaws(&voice);
            flaws.iter().map(|flaw| format!("{name}, {}: {flaw}", solution.kind)).collect::<Vec<_>>()
        };
        report.solutions.iter().flat_map(named).collect::<Vec<_>>()
    };
    let mut all = [(Language::Uk, Style::Knuba), (Language::Ru, Style::Eskd)].into_iter().map(in_voice);
    all.find(|flaws| !flaws.is_empty()).unwrap_or_default()
}

#[test]
fn reports_have_no_clash_and_no_stray_figure() {
    let of_task =
        |path: &PathBuf| flaws(&solve_file(path).report, &path.file_name().unwrap().to_string_lossy());
    let flaws: Vec<_> = chosen(all_tasks()).iter().flat_map(of_task).collect();
    assert!(flaws.is_empty(), "\n{}", flaws.join("\n"));
}

/// For each built-in course, a name and the report of a cipher that is all of this digit.
fn variants(digit: usize) -> impl Iterator<Item = (String, Report)> {
    let word = std::env::var("ONLY").unwrap_or_default();
    built_in().filter(move |(name, _)| name.contains(&word)).map(move |(name, _)| {
        let example = Course::load(name, &no_files).unwrap().example_cipher();
        let cipher = example.replace(|letter: char| letter.is_ascii_digit(), &digit.to_string());
        (format!("{name} {cipher}"), solve(&format!("course: {name}\ncipher: '{cipher}'")).report)
    })
}

#[test]
fn reports_of_courses_have_no_clash_and_no_stray_figure() {
    let flaws: Vec<_> = (0..10).flat_map(variants).flat_map(|(name, report)| flaws(&report, &name)).collect();
    assert!(flaws.is_empty(), "\n{}", flaws.join("\n"));
}

#[test]
fn courses_stay_within_the_margins_and_have_every_glyph() {
    variants(7).for_each(|(name, report)| check_pages(&report, &name));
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
fn text_fills_the_gap_before_a_tall_figure() {
    let steps = "{text: 'Абзац.'}, ".repeat(45);
    let mut report = solve(&format!("problems: [{{kind: worksheet, steps: [{steps}]}}]")).report;
    let draw =
        |voice: &Voice| vec![Canvas::scene(voice, |canvas| canvas.block(at(0.0, 0.0), at(50.0, 190.0)))];
    report.solutions[0].blocks.insert(12, Block::Figure(Figure::new(Anchor("tall", 0), "".into(), draw)));
    let pages = texts(&lay_out(&report));
    assert!(pages[1].matches("Абзац").count() > 25, "{}", pages[1]);
    assert!(pages[2].starts_with("Рис. 1."), "{}", pages[2]);
}

#[test]
fn a_long_table_is_continued_under_its_number() {
    let spans = "{span: 0.1 m}, {force: 1 kN}, ".repeat(30);
    let report = solve(&format!("problems: [{{kind: beam, beam: [{{fixed: A}}, {spans}]}}]")).report;
    assert_eq!(texts(&lay_out(&report)).concat().matches("Продовження табл. 1").count(), 1);
    check_pages(&report, "a long table");
}

fn images(frame: &Frame) -> Vec<String> {
    let within = |(_, item): &(_, FrameItem)| match item {
        FrameItem::Group(group) => images(&group.frame),
        FrameItem::Image(image, ..) => match image.kind() {
            ImageKind::Svg(svg) => {
                assert!(!svg.tree().fontdb().is_empty(), "the labels could not be searched for");
                vec![svg.data().as_str().unwrap().to_owned()]
            }
            _ => panic!("a figure is not an SVG"),
        },
        _ => Vec::new(),
    };
    frame.items().flat_map(within).collect()
}

#[test]
fn the_pages_hold_the_exported_figures_with_their_text() {
    let report = solve(include_str!("../../examples/torsion.yaml")).report;
    let pages = lay_out(&report);
    let printed: Vec<_> = pages.document().pages().iter().flat_map(|page| images(&page.frame)).collect();
    let files = Document::new(&report).files().into_iter();
    let exported: Vec<_> = files.filter(|(name, _)| name.ends_with(".svg")).map(|(_, svg)| svg).collect();
    assert!(printed == exported);
    assert!(exported.concat().matches("<text").count() > 50);
}

#[test]
fn a_figure_has_an_outline_for_each_letter() {
    let report = solve(include_str!("../../examples/torsion.yaml")).report;
    let text = Regex::new(">([^>]*)</text>").unwrap();
    let used = Regex::new("href=\"#([^\"]+)").unwrap();
    for (_, svg) in Document::new(&report).files().iter().filter(|(name, _)| name.ends_with(".svg")) {
        let letters: usize = text.captures_iter(svg).map(|words| words[1].chars().count()).sum();
        assert_eq!(used.captures_iter(svg).count(), letters);
        assert!(used.captures_iter(svg).all(|id| svg.contains(&format!("<path id=\"{}\"", &id[1]))));
    }
}

#[test]
fn a_letter_that_no_font_has_warns_even_if_only_a_figure_has_it() {
    let mut report = solve("problems: [{kind: worksheet, steps: [{text: a}]}]").report;
    let draw = |voice: &Voice| vec![Canvas::scene(voice, |canvas| canvas.label("<支>", at(0.0, 0.0), ABOVE))];
    let figure = Figure::new(Anchor("lone", 0), "".into(), draw);
    report.solutions[0].blocks.push(Block::Figure(figure));
    let pages = lay_out(&report);
    assert_eq!(pages.missing_letters(), "支");
    assert!(pages.warning().is_some() && pages.pdf().is_ok());
}

#[test]
fn given_names_are_shown_where_they_are_used() {
    let beam = "[{pin: A}, {span: 3a}, {roller: B}, {force: 1 kN, at: b}]";
    let report =
        solve(&format!("given: {{a: 2 m, b: a/2}}\nproblems: [{{kind: beam, beam: {beam}}}]")).report;
    let Block::Labelled(_, data) = &report.solutions[0].blocks[1] else { panic!("no «Дано»") };
    let data = report.voice.plain(data);
    assert!(data.contains("b = a/2 = 1 м") && data.contains("z_1 = b = 1 м"), "{data}");
}

#[test]
fn the_same_task_gives_the_same_bytes() {
    let pdf = || {
        let report = solve(include_str!("../../examples/torsion.yaml")).report;
        let pdf = report.pdf(&mut Default::default()).unwrap();
        Pages::forget(0);
        pdf
    };
    assert!(pdf() == pdf());
}

#[test]
fn no_label_of_any_figure_is_touched() {
    let mut flaws = Vec::new();
    for path in chosen(all_tasks()) {
        let found = figure_flaws(&solve_file(&path).report);
        flaws.extend(found.iter().map(|flaw| format!("{}: {flaw}", path.file_name().unwrap().display())));
    }
    assert!(flaws.is_empty(), "\n{}", flaws.join("\n"));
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
