//! Ciphers as guides define them, and values that are drawn for each student.

use super::{assert_close, english, number, solve, try_solve};
use crate::course::{Assignment, yaml};
use crate::group::{Batch, Gathered, Reports, Roster, grade};
use crate::input::{self, File, no_files};
use crate::task::Changes;

/// A cantilever whose force is picked by `row` and whose length by `other`.
fn course(cipher: &str, rows: &str) -> String {
    let other = if cipher.contains("other") { "other" } else { "row" };
    format!(
        "cipher: {cipher}\nproblems:\n  bending:\n    tables:\n      - name: T\n        columns: \
         {{F: {{by: row, unit: кН, spread: 2, step: 0.5}}, l: {{by: {other}, unit: м}}}}\n        rows: {rows}\n    \
         task: {{kind: beam, beam: [{{fixed: A}}, {{span: l}}, {{force: F}}]}}"
    )
}

fn assigned(course: &str, task: &str) -> Result<Assignment, String> {
    let task = input::parse("task", &format!("course: own.yaml\n{task}")).unwrap();
    Assignment::new(task, &|_: &str| Ok(course.into())).map_err(|faults| english(&faults))
}

/// The moment in the clamp in kN·m, or the error.
fn moment(course: &str, task: &str) -> Result<f64, String> {
    let solved = assigned(course, task)?.solve(&Changes::default()).map_err(|faults| english(&faults))?;
    Ok((number(&solved.report.solutions[0], "bending_max") / 10.0).round() / 100.0)
}

fn all(course: &str) -> Vec<String> {
    assigned(course, "").unwrap().course.unwrap().ciphers().unwrap()
}

#[test]
fn a_variant_may_be_any_number() {
    let thirty = course("{picks: {row: all}}", "{1: [12, 2], 12: [34, 2], 29-30: [70, 2]}");
    assert_eq!(
        ["1", "12", "012", "30"].map(|cipher| moment(&thirty, &format!("cipher: {cipher}"))),
        [24.0, 68.0, 68.0, 140.0].map(Ok)
    );
    assert!(moment(&thirty, "cipher: 31").unwrap_err().contains("selects row 31"));
    assert_eq!(all(&thirty), ["1", "12", "29", "30"]);
}

#[test]
fn a_run_of_places_picks_a_row() {
    let rows = "{04: [10, 2], 23: [12, 3]}";
    let pairs = course("{picks: {row: 1..2, other: 3..4}}", rows);
    for cipher in ["04-23", "0423", "04.23", "04 / 23", "{row: 4, other: 23}"] {
        assert_eq!(moment(&pairs, &format!("cipher: {cipher}")), Ok(30.0), "{cipher}");
    }
    assert!(moment(&pairs, "cipher: 4-23").unwrap_err().contains("at least 4"));
    assert_eq!(all(&pairs), ["0404", "0423", "2304", "2323"]);
    assert_eq!(moment(&course("{picks: {row: -2..-1}}", rows), "cipher: 991723"), Ok(36.0));
    let fixed = course("{length: 4, picks: {row: 1..2, other: 3..4}}", rows);
    assert_eq!([moment(&fixed, "cipher: 423"), moment(&fixed, "cipher: 04-23")], [Ok(30.0), Ok(30.0)]);
}

#[test]
fn the_letters_of_a_surname_pick_rows() {
    let letters =
        course("{picks: {row: 1, other: 2}}", "\n          а, б, в: [600, 3.5]\n          г-і: [650, 4]");
    // The third has a Latin A, and the apostrophe of the last is no place.
    for cipher in ["ГА", "га", "ГA", "Івасюк", "Д'Арк"] {
        assert_eq!(moment(&letters, &format!("cipher: \"{cipher}\"")), Ok(2275.0), "{cipher}");
    }
    assert_eq!(all(&letters), ["АА", "АГ", "ГА", "ГГ"]);
    let list = File { name: "list".into(), bytes: "ПІБ\nВисокий А. Б.".into() };
    assert_eq!(
        Roster::read(&list, &assigned(&letters, "").unwrap()).unwrap().students[0].cipher(),
        "Високий"
    );
}

#[test]
fn a_course_that_contradicts_itself_is_refused() {
    for (cipher, rows, cause) in [
        ("{picks: {row: 1}}", "{а-г: [1, 1], в-е: [2, 2]}", "В already selects"),
        ("{picks: {row: 2..1}}", "{1: [1, 1]}", "a run of places"),
        ("{length: 2, picks: {row: 3}}", "{1: [1, 1]}", "from 1 to 2"),
        ("{picks: {row: 1}}", "{1.5: [1, 1]}", "named by numbers or letters"),
    ] {
        assert!(moment(&course(cipher, rows), "cipher: 1").unwrap_err().contains(cause), "{cause}");
    }
}

#[test]
fn a_confirmed_scheme_has_no_remark() {
    let provisional = |flag: &str| {
        solve(&format!("course: knuba\ncipher: 372\nproblems: [{{from: torsion, confirmed: {flag}}}]"))
            .provisional
            .len()
    };
    assert_eq!(["true", "так", "false"].map(provisional), [0, 0, 1]);
}

const DRAWN: &str = "
seed: 2027
given: {F: {from: 10 кН, to: 0.03 МН, step: 500 Н}}
problems:
  - {kind: beam, given: {l: {one_of: [1 м, 2 м, 3 м, 400 см]}}, beam: [{fixed: A}, {span: l}, {force: F}]}
";

/// Keys that were printed depend on these. Each lot is the first eight bytes of the SHA-256 of the lines seed,
/// student, problem, name and attempt, modulo the number of values; they were computed apart from the program.
#[test]
fn the_draw_never_changes() {
    for (student, force, length) in [
        ("cipher: 372", 16.0, 2.0),
        ("cipher: 007", 22.0, 4.0),
        ("title: {student: Студент Перший}", 26.0, 4.0),
        ("title: {student: СТУДЕНТ  перший.}", 26.0, 4.0),
    ] {
        let solved = solve(&format!("{student}{DRAWN}"));
        assert_close(number(&solved.report.solutions[0], "bending_max"), force * length * 1e3);
        assert_eq!(english(&solved.warnings), "");
    }
}

#[test]
fn a_batch_its_marks_and_a_written_out_task_agree_in_any_order() {
    let assignment = Assignment::new(input::parse("task", DRAWN).unwrap(), &no_files).unwrap();
    for rows in
        ["Студент Перший;;104\nСтудент Другий;372;32", "Інший;1;\nСтудент Другий;372;32\nСтудент Перший;;104"]
    {
        let list = File {
            name: "list".into(),
            bytes: format!("ПІБ;Шифр;1.bending_max, кН·м\n{rows}").into(),
        };
        let roster = Roster::read(&list, &assignment).unwrap();
        let marks = grade(&assignment, &roster, 1e-6, &mut Vec::new());
        assert_eq!(marks.iter().filter(|mark| mark.score() == (1, 1)).count(), 2);
        let batch =
            Batch { assignment: &assignment, roster: &roster, reports: Reports::None, language: None };
        let mut gathered = Gathered::default();
        (0..marks.len()).for_each(|place| gathered.take(place, batch.student(place, |_, _| Ok(()))));
        let key: serde_json::Value = serde_json::from_str(&batch.finish(gathered).0.unwrap().json()).unwrap();
        assert_close(key[1]["problems"][0]["answers"]["bending_max"]["value"].as_f64().unwrap(), 32e3);
    }
    let own =
        Assignment::new(input::parse("task", &format!("cipher: 372{DRAWN}")).unwrap(), &no_files).unwrap();
    let written = yaml(&own.written_out(None).unwrap()).unwrap();
    assert!(
        written.contains("F: 16 кН") && written.contains("l: 2 м") && !written.contains("seed"),
        "{written}"
    );
}

#[test]
fn a_draw_with_no_solution_is_drawn_again_and_leaves_other_problems_alone() {
    let sound = "{kind: beam, given: {l: {from: 1 m, to: 9 m, step: 0.1 m}}, beam: [{fixed: A}, {span: l}, {force: 1 kN}]}";
    let risky = "{kind: beam, given: {l: {one_of: [1 m, 2 m, 5 m]}}, beam: [{fixed: A}, {span: l - 3 m}, {force: 1 kN}]}";
    for cipher in 0..10 {
        let both = solve(&format!("cipher: {cipher}\nproblems: [{sound}, {risky}]")).report.solutions;
        let alone = solve(&format!("cipher: {cipher}\nproblems: [{sound}]")).report.solutions;
        assert_close(number(&both[1], "bending_max"), 2e3);
        assert_close(number(&both[0], "bending_max"), number(&alone[0], "bending_max"));
    }
}

#[test]
fn a_bad_draw_is_refused_whatever_would_be_drawn() {
    for (draw, cause) in [
        ("{from: 5 m, to: 1 m, step: 1 m}", "less than"),
        ("{from: 1 m, to: 5 m}", "step"),
        ("{from: 1 m, to: 5 kN, step: 1 m}", "of one kind"),
        ("{one_of: [1 m, 2 m, 3]}", "of one kind"),
        ("{one_of: [-1 m, -2 m]}", "none of 100 draws"),
    ] {
        let task = format!(
            "cipher: 1\ngiven: {{l: {draw}}}\nproblems: [{{kind: beam, beam: [{{fixed: A}}, {{span: l}}, {{force: 1 kN}}]}}]"
        );
        let said = english(&try_solve(&task).err().unwrap());
        assert!(said.contains(cause), "{said}");
    }
}

#[test]
fn a_seed_moves_a_table_s_value_within_its_spread() {
    let course = course("{picks: {row: 1}}", "{1: [10, 1]}");
    assert_eq!(moment(&course, "cipher: 1"), Ok(10.0));
    let mut forces: Vec<_> =
        (0..60).map(|seed| moment(&course, &format!("cipher: 1\nseed: {seed}")).unwrap()).collect();
    forces.sort_by(f64::total_cmp);
    forces.dedup();
    assert_eq!(forces, [8.0, 8.5, 9.0, 9.5, 10.0, 10.5, 11.0, 11.5, 12.0]);
    // As text in a field, the cell has a draw of its own.
    let inline = course.replace("force: F", "force: -$F кН");
    let forces: Vec<_> =
        (0..20).map(|seed| moment(&inline, &format!("cipher: 1\nseed: {seed}")).unwrap()).collect();
    assert!(
        forces.iter().all(|force| (8.0..=12.0).contains(force))
            && forces.iter().any(|force| *force != forces[0])
    );
    assert!(english(&solve("course: knuba\ncipher: 372\nseed: 1").warnings).contains("changes nothing"));
}
