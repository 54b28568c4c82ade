//! `batch` and `grade`.

use calamine::{Data, Reader, Xlsx};

use super::{Desk, project};

fn desk() -> Desk {
    Desk::new().with("task.yaml", "course: knuba\nproblems: [{from: torsion}]")
}

fn roster(name: &str) -> String {
    project(&format!("tests/inputs/rosters/{name}.csv"))
}

fn cells(desk: &Desk, name: &str) -> Vec<Vec<Data>> {
    let mut book: Xlsx<_> = calamine::open_workbook(desk.path(name)).unwrap();
    book.worksheet_range_at(0).unwrap().unwrap().rows().map(<[Data]>::to_vec).collect()
}

#[test]
fn a_roster_gives_the_same_key_however_it_was_saved() {
    let desk = desk();
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write(0, 0, "Список групи").unwrap().write_row(2, 1, ["ПІБ", "Шифр"]).unwrap();
    sheet
        .write_column(3, 1, ["Студент Перший", "Студентка Друга", "Студент Третій"])
        .unwrap()
        .write_column(3, 2, [372, 7, 950])
        .unwrap();
    book.save(desk.path("list.xlsx")).unwrap();
    for (roster, folder) in
        [(roster("clean"), "clean"), (roster("saved-by-excel"), "excel"), ("list.xlsx".into(), "xlsx")]
    {
        let run = desk.ok(&["batch", "task.yaml", &roster, "-o", folder, "--key-only"]);
        assert_eq!(run.err.matches("provisional").count(), 1);
        assert_eq!(desk.names(folder), ["answers.xlsx", "key.json", "key.pdf", "key.xlsx"]);
        assert_eq!(desk.json(&format!("{folder}/key.json")), desk.json("clean/key.json"));
    }
    let key = desk.json("clean/key.json");
    assert_eq!(
        (&key[1]["cipher"], &key[0]["problems"][0]["answers"]["d"]["value"]),
        (&"007".into(), &0.075.into())
    );
    assert!(cells(&desk, "clean/key.xlsx")[2].contains(&Data::Float(75.0)));
}

#[test]
fn a_bad_row_stops_no_other_and_a_name_stays_text() {
    let desk = desk();
    let run = desk.run(&["batch", "task.yaml", &roster("awkward-rows"), "-o", "out", "--statements"]);
    assert!(run.status == 1 && run.err.contains("row 5"), "{}", run.err);
    let reports: Vec<_> =
        desk.names("out").into_iter().filter(|name| name.ends_with(".pdf") && name != "key.pdf").collect();
    assert_eq!(reports.len(), 3);
    assert!(reports.iter().all(|name| !name.contains(['<', '>', ':', '"', '\\', '|', '?', '*'])));
    assert_eq!(desk.names(""), ["out", "task.yaml"]);
    assert_eq!(cells(&desk, "out/key.xlsx")[4][0], Data::String("=1+1 #strong[x] $ <1% ../а/б".into()));
}

#[test]
fn columns_set_given_names_and_namesakes_get_their_own_files() {
    let task = "given: {F: 1 kN}\nproblems: [{kind: beam, beam: [{fixed: A}, {span: 2 m}, {force: F}]}]";
    let desk =
        Desk::new().with("task.yaml", task).with("list.csv", "student;F, kN\nStudent;2,5\nStudent;4\n");
    desk.ok(&["batch", "task.yaml", "list.csv", "-o", "out"]);
    let key = desk.json("out/key.json");
    assert_eq!(
        [0, 1].map(|row| key[row]["problems"][0]["answers"]["bending_max"]["value"].as_f64()),
        [Some(5e3), Some(8e3)]
    );
    assert_eq!(desk.names("out").iter().filter(|name| name.starts_with("Student")).count(), 2);
}

#[test]
fn grade_names_the_first_wrong_answer_and_the_likely_slip() {
    // Cipher 111: N₁ = 15 hp at 310 rpm is 339.8 N·m; all three give 951.6 N·m.
    let rows = [
        "Right;111;339,8;-951,6",
        "Sign;111;339,8;951,6",
        "Ten;111;0,3398;1",
        "Kilowatts;111;462,1;-1294",
        "Degrees;111;5,931;-951,6",
        "Blank;111;;",
    ];
    let desk = desk()
        .with("answers.csv", format!("student;cipher;applied[1], N*m;applied[2], N*m\n{}", rows.join("\n")));
    insta::assert_snapshot!(desk.ok(&["grade", "task.yaml", "answers.csv"]).out);
}

#[test]
fn the_key_itself_gets_full_marks_and_the_blank_none() {
    let desk = desk();
    desk.ok(&["batch", "task.yaml", &roster("clean"), "-o", "out", "--key-only"]);
    let scores = |table: &str| {
        let marks: serde_json::Value =
            serde_json::from_str(&desk.ok(&["grade", "task.yaml", table, "--json"]).out).unwrap();
        marks
            .as_array()
            .unwrap()
            .iter()
            .flat_map(|mark| mark["answers"].as_array().unwrap())
            .map(|answer| answer["right"] == true)
            .collect::<Vec<_>>()
    };
    let (full, blank) = (scores("out/key.xlsx"), scores("out/answers.xlsx"));
    assert!(full.len() > 60 && !full.contains(&false) && blank.len() > 30 && !blank.contains(&true));
}

#[test]
fn a_batch_replaces_neither_its_list_nor_typed_answers() {
    let copied = std::fs::read(project("tests/inputs/rosters/answers-copied.xlsx")).unwrap();
    let desk = desk().with("answers.xlsx", &copied);
    assert!(
        desk.ok(&["batch", "task.yaml", &roster("clean"), "-o", ".", "--key-only"])
            .err
            .contains("not replaced")
    );
    let key = desk.read("key.xlsx");
    assert_eq!(desk.run(&["batch", "task.yaml", "key.xlsx", "-o", ".", "--key-only"]).status, 1);
    assert_eq!(desk.run(&["grade", "task.yaml", "key.xlsx", "-o", "answers.xlsx"]).status, 1);
    assert!(desk.read("answers.xlsx") == copied && desk.read("key.xlsx") == key);
    desk.ok(&["grade", "task.yaml", "answers.xlsx", "-o", "marks.xlsx"]);
    assert_eq!(cells(&desk, "marks.xlsx")[2][2..4], [Data::Float(1.0), Data::Float(1.0)]);
}

#[test]
fn solutions_left_among_statements_are_named() {
    let desk = desk().with("list.csv", "student;cipher\nA;372").with("B 111.pdf", "");
    let said = desk.ok(&["batch", "task.yaml", "list.csv", "-o", ".", "--statements"]).err;
    assert!(
        said.contains("did not write: B 111.pdf\n") && said.contains("Students found: 1 (row 2)"),
        "{said}"
    );
}

#[test]
fn excel_s_own_csv_keeps_its_capitals() {
    let desk = desk();
    desk.ok(&["batch", "task.yaml", &roster("ansi"), "-o", "out", "--key-only"]);
    assert_eq!(desk.json("out/key.json")[0]["student"], "ОСОБА И. И.");
}
