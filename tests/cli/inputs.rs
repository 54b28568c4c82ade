//! Tasks as people type them, and the messages for those that are wrong.

use std::fs;

use super::{Desk, files_in, name, project};

#[test]
fn an_ordinary_file_gives_the_clean_file_s_answers() {
    let desk = Desk::new();
    let rounded = |path: &str| {
        let answers = serde_json::to_string(&desk.answers(path)).unwrap();
        regex::Regex::new(r"-?\d[\d.e-]*")
            .unwrap()
            .replace_all(&answers, |found: &regex::Captures| {
                format!("{:.7e}", found[0].parse::<f64>().unwrap())
            })
            .into_owned()
    };
    let clean = rounded(&project("tests/inputs/ordinary/clean.yaml"));
    for path in files_in(project("tests/inputs/ordinary")) {
        assert_eq!(rounded(path.to_str().unwrap()), clean, "{path:?}");
    }
}

#[test]
fn a_wrong_file_is_refused_with_its_line_in_each_language() {
    for language in ["uk", "ru", "en"] {
        let message = |path: std::path::PathBuf| {
            let desk = Desk::new().with(name(&path), fs::read(&path).unwrap());
            let run = desk.run_in(language, &["build", name(&path)]);
            assert_eq!((run.status, desk.names("").len()), (1, 1), "{path:?}");
            run.err
        };
        insta::assert_snapshot!(
            format!("refused-{language}"),
            files_in(project("tests/inputs/refused")).into_iter().map(message).collect::<Vec<_>>().join("\n")
        );
    }
}

/// What `solve` says of each problem, which must end with this status.
fn messages(status: i32, problems: &[&str]) -> String {
    let message = |fields: &&str| {
        let run =
            Desk::new().with("task.yaml", format!("problems:\n- {{{fields}}}")).run(&["solve", "task.yaml"]);
        assert!(run.status == status && !run.err.is_empty(), "{fields}\n{}", run.err);
        run.err
    };
    problems.iter().map(message).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_problem_with_no_solution_names_the_cause() {
    let said = messages(
        1,
        &[
            "kind: shaft, shaft: [{bearing: A}, {span: 1 m}, {force: 1 kN}]",
            "kind: shaft, shaft: [{bearing: A}, {span: 1 m}, {bearing: B}, {span: 1 m}, {bearing: C}]",
            "kind: shaft, shaft: [{bearing: A}, {bearing: B}, {span: 1 m}, {force: 1 kN}]",
            "kind: shaft, shaft: [{bearing: A}, {pulley: 1 kN*m, angle: 0}, {span: 1 m}, {bearing: B}]",
            "kind: beam, beam: [{pin: A}, {span: 1 m}, {force: 1 kN}]",
            "kind: beam, beam: [{pin: A}, {span: 1 m}, {hinge: C}, {force: 1 kN}, {span: 1 m}, {roller: B}]",
            "kind: beam, section: {shape: i_beam}, allow: {normal: 160 MPa}, beam: [{fixed: A}, {span: 9 m}, {force: 1 MN}]",
            "kind: column, force: 1 kN, length: 9 m, mu: 2, section: {shape: circle, diameter: 2 cm}",
            "kind: contactor, rod: 3 cm, crank: 5 cm, centres: 1 dm, slots: 4, pin_angle: 70°, position: 0, crank_speed: 1 rad/s",
            "kind: round_bar, known: {torque: 1 kN*m, length: 1 m}, find: [twist]",
            "kind: worksheet, steps: [{let: a = 2 m + 3 kN}]",
            "kind: worksheet, steps: [{let: a = 2 m * 3 kN, unit: MPa}]",
            "kind: torison",
        ],
    );
    insta::assert_snapshot!(said);
}

#[test]
fn a_doubtful_problem_is_solved_with_a_warning() {
    let said = messages(
        0,
        &[
            "kind: torsion, shaft: [{fixed: A}, {span: 500 m, diameter: 5 cm}, {torque: 1 N*m}]",
            "kind: torsion, material: {G: 80 MPa}, shaft: [{fixed: A}, {span: 1 m, diameter: 5 cm}, {torque: 1 N*m}]",
            "kind: torsion, speed: 100 rpm, shaft: [{fixed: A}, {span: 1 m, diameter: 5 cm}, {torque: 1 N*m}]",
            "kind: shaft, shaft: [{gear: 9 N*m, diameter: 1 dm, mesh: 0, angle: 90°}, {bearing: A}, {span: 1 m, diameter: 5 cm}, {bearing: B}, {torque: balance}]",
        ],
    );
    insta::assert_snapshot!(said);
}

#[test]
fn a_file_past_a_limit_is_refused() {
    let aliases: String =
        (1..20).map(|level| format!("a{level}: &a{level} [*a{0}, *a{0}, *a{0}]\n", level - 1)).collect();
    let items = format!("problems: [{{kind: beam, beam: [{}]}}]", "{span: 1 m}, ".repeat(1001));
    for task in ["#".repeat(2 << 20), format!("a0: &a0 x\n{aliases}"), items] {
        let run = Desk::new().with("task.yaml", task).run(&["solve", "task.yaml"]);
        assert!(run.status == 1 && run.err.contains("limit"), "{}", run.err);
    }
}
