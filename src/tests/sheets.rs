//! What every kind inherits from the sheet that it writes on.

use super::{number, problem, solve, solve_file, tasks_in};
use crate::calc::unit::{KN, M, MM, MPA};
use crate::calc::{Expr, sym};
use crate::input::{Node, Place};
use crate::locale::Language;
use crate::solution::{Block, Brief, Sheet, Solution, Subject, Verdict};
use crate::text::{Anchor, Text, Voice};

fn written(write: impl FnOnce(&mut Sheet)) -> Solution {
    let mut sheet = Sheet::new(&Node::scalar("", &Place::whole("task")), Brief::default());
    write(&mut sheet);
    sheet.finish("test", &mut Default::default()).unwrap()
}

fn voice(solution: &Solution) -> Voice {
    solution.voice(&Voice::of(Language::Uk))
}

fn lines(solution: &Solution) -> usize {
    solution.blocks.iter().filter_map(Block::line).count()
}

fn table(solution: &Solution) -> Vec<String> {
    let voice = voice(solution);
    let Some(Block::Table(table)) = solution.blocks.last() else { panic!("no table") };
    let row = |cells: &Vec<Text>| cells.iter().map(|cell| voice.plain(cell)).collect::<Vec<_>>().join("|");
    std::iter::once(&table.header).chain(&table.rows).map(row).collect()
}

#[test]
fn a_value_that_one_line_needs_longer_is_longer_everywhere() {
    let limit = Expr::named(sym("σ_adm"), 610e6 / 2.4, MPA);
    let stress = Expr::named(sym("σ"), 250e6, MPA);
    let solution = written(|sheet| drop(sheet.calc(sym("Δσ"), &limit - &stress, MPA)));
    let voice = voice(&solution);
    assert_eq!(solution.json(&voice)["steps"][0]["substitution"], "254.17-250");
    assert_eq!(voice.plain(&Text::value(&limit)), "254,17 МПа");
    assert_eq!(voice.plain(&Text::number(limit.value(), &MPA)), "254,17");
    assert_eq!(voice.plain(&Text::Amount(1e6 / 3.0, MPA)), "0,3333 МПа");
}

#[test]
fn like_lines_become_one_line_and_a_table() {
    let moments = |count: usize| {
        let arm = |place: usize| Expr::named(sym("l").at(place + 1), place as f64 + 1.0, M);
        written(|sheet| drop(sheet.series(sym("a"), M, 1..=count, |place, _| 2.0 * arm(place))))
    };
    assert_eq!(lines(&moments(3)), 3);
    assert_eq!(lines(&moments(4)), 1);
    assert_eq!(table(&moments(4))[1..], ["№|1|2|3|4", "a, м|2|4|6|8"]);
}

#[test]
fn rounds_become_the_fullest_one_and_a_table() {
    let solution = written(|sheet| {
        sheet.repeat("".into(), "№".into(), 1..=3_usize, |sheet, place| {
            let side = sheet.calc(sym("a").at(place + 1), 2.0 * Expr::amount(place as f64, M), M);
            sheet.calc(sym("p").at(place + 1), 4.0 * side, M);
        });
    });
    assert_eq!(solution.blocks[0].line().and_then(|line| line.result()).unwrap().value(), 2.0);
    assert_eq!(lines(&solution), 2);
    assert_eq!(table(&solution), ["№|a, м|p, м", "1|0|0", "2|2|8", "3|4|16"]);
}

#[test]
fn the_data_hold_what_is_used_and_the_conclusion_what_is_sought() {
    let force = Expr::named(sym("F"), 2e3, KN);
    let solution = written(|sheet| {
        sheet.open("".into(), "".into(), Vec::new(), vec![sym("R").into()]);
        sheet.data_if_used(vec![(&force).into(), Expr::named(sym("d"), 0.05, MM).into()]);
        sheet.calc(sym("R"), &force / 2.0, KN);
        sheet.conclude(vec!["Так.".into()]);
    });
    let Block::Labelled(_, data) = &solution.blocks[1] else { panic!("no «Дано»") };
    assert_eq!(voice(&solution).plain(data), "F = 2 кН.");
    assert!(voice(&solution).plain(&solution.conclusion[1]).ends_with("R = 1 кН."));
}

#[test]
fn equal_data_are_stated_together() {
    let length = |(length, number): (f64, usize)| Expr::named(sym("l").at(number), length, M).into();
    let data = [0.3, 0.1 + 0.2, 1.0].into_iter().zip(1..).map(length).collect();
    let solution = written(|sheet| sheet.open("".into(), "".into(), data, Vec::new()));
    let Block::Labelled(_, data) = &solution.blocks[1] else { panic!("no «Дано»") };
    assert_eq!(voice(&solution).plain(data), "l_1 = l_2 = 0,3 м; l_3 = 1 м.");
}

#[test]
fn a_clash_and_a_stray_figure_are_flaws() {
    const FIGURE: Anchor = Anchor("figure", 0);
    let flaws = |is_anew: bool| {
        let solution = written(|sheet| {
            sheet.step("".into());
            sheet.say(FIGURE.into());
            sheet.calc(sym("a"), Expr::amount(1.0, M), M);
            sheet.drawing(FIGURE, "".into(), |_| {});
            if is_anew {
                sheet.anew();
            }
            sheet.calc(sym("a"), Expr::amount(2.0, M), M);
        });
        solution.flaws(&Voice::of(Language::Uk))
    };
    assert!(flaws(false)[0].ends_with("cuts a chain of formulas"));
    assert_eq!(flaws(false)[1], "clash: a = 1 м, then a = 2 м");
    assert_eq!(flaws(true).len(), 1);
}

const WIRE: &str = "kind: wire, area: 120 mm^2, diameter: 14.2 mm, weight: 10.9 N/m, material: copper, \
    allow: {normal: 80 MPa}, ice: {thickness: 10 mm}, temperature: {min: -40 °C, install: 15 °C, max: 40 °C}";

#[test]
fn a_user_s_name_keeps_its_letter_and_the_solution_s_own_gets_a_prime() {
    let solution = problem(&format!("{WIRE}, given: {{D: 50 m}}, span: 2D"));
    assert_eq!(solution.json(&Voice::of(Language::Uk))["steps"][0]["symbol"], "D′");
    assert_eq!(solution.flaws(&Voice::of(Language::Uk)), ["the given name D is taken, and needs a prime"]);
}

#[test]
fn an_optional_part_changes_no_answer() {
    let short = problem(&format!("{WIRE}, span: 100 m"));
    let long = problem(&format!("{WIRE}, span: 100 m, show: {{stresses: yes}}"));
    assert!(lines(&long) > lines(&short));
    assert_eq!(short.answers.len(), long.answers.len());
    assert_eq!(number(&short, "sag_cold"), number(&long, "sag_cold"));
    assert_eq!(short.verdict, Verdict::Holds);
}

#[test]
fn whatever_has_a_figure_has_a_short_overview() {
    for path in tasks_in("examples") {
        for solution in solve_file(&path).report.solutions {
            let least = solution.figures().count().min(1);
            assert!((least..=5).contains(&solution.overview().len()), "{path:?}");
        }
    }
}

#[test]
fn the_overview_marks_each_item_where_it_is_drawn() {
    let items = ["{pin: A}", "{span: 1 m}", "{force: 2 kN}", "{span: 3 m}", "{roller: B}"];
    let report = solve(&format!("problems:\n- kind: beam\n  beam:\n  - {}", items.join("\n  - "))).report;
    let solution = &report.solutions[0];
    assert_eq!(solution.verdict, Verdict::Unchecked);
    let figure = solution.overview().pop().unwrap();
    assert_eq!(figure.subject, Subject::Epures);
    let picture = figure.pictures(&solution.voice(&report.voice)).remove(0);
    let area = |line: usize| picture.regions.iter().find(|(place, _)| place.line == line).unwrap().1;
    let [short, force, long] = [5, 6, 7].map(area);
    assert!((long.size().x / short.size().x - 3.0).abs() < 1e-6);
    assert!(force.min.x < long.min.x && long.min.x < force.max.x);
    assert!(long.max.x < picture.size.x && long.max.y < picture.size.y / 2.0);
}
