//! Lists as offices keep them: each student is found or named in a message, and nobody is invented.

use super::english;
use crate::course::Assignment;
use crate::group::{Roster, grade, is_filled_in, marks_workbook};
use crate::input::{self, Faults, File, Node};
use crate::locale::Language;
use crate::text::Voice;

const KNUBA: &str = "course: knuba\nproblems: [{from: torsion}]";
const BEAM: &str =
    "given: {a: 2 м, F: 10 кН}\nproblems: [{kind: beam, beam: [{fixed: A}, {span: a}, {force: F}]}]";
const TWO: [&str; 2] = ["Студент Перший 372", "Студент Другий 111"];

fn sample(path: &str) -> File {
    let bytes = std::fs::read(format!("{}/tests/inputs/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    File { name: path.into(), bytes }
}

fn saved(name: &str) -> File {
    sample(&format!("rosters/{name}"))
}

fn csv(text: &str) -> File {
    File { name: "list.csv".into(), bytes: text.into() }
}

fn assignment(task: &str) -> Assignment {
    let shelf = |name: &str| Ok(sample(&format!("release/{name}")).bytes);
    Assignment::new(input::parse("task", task).unwrap(), &shelf).unwrap()
}

/// Each student with the cipher and the values, and all that is said of the list.
fn read(task: &str, file: &File) -> (Vec<String>, String) {
    let roster = match Roster::read(file, &assignment(task)) {
        Ok(roster) => roster,
        Err(fault) => return (Vec::new(), english(&fault.into())),
    };
    let sound = roster.students.iter().filter(|student| student.fault.is_none()).map(|student| {
        let words = [student.name.as_str(), student.cipher()]
            .into_iter()
            .chain(student.given().map(|(_, value)| value));
        words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
    });
    let errors = roster.students.iter().filter_map(|student| Some(student.blamed(student.fault.clone()?)));
    (sound.collect(), english(&Faults(roster.warnings.0.iter().cloned().chain(errors).collect())))
}

/// An empty `says` asks for silence.
#[track_caller]
fn expect(task: &str, file: &File, students: &[&str], says: &[&str]) {
    let (found, said) = read(task, file);
    assert_eq!(found, students, "{said}");
    assert!(says.iter().all(|part| said.contains(part)) && says.is_empty() == said.is_empty(), "{said}");
}

#[test]
fn a_summary_under_the_students_is_nobody() {
    let numbered = "№;ПІБ;Шифр\n1;Студент Перший;372\n2;Студент Другий;111\n;Відмінно;1\n;Середній бал;4";
    expect(KNUBA, &csv(numbered), &TWO, &["Відмінно 1", "Середній бал 4"]);
    let apart = "ПІБ;Шифр\nСтудент Перший;372\nСтудент Другий;111\n;\nНе з’явилися;1";
    expect(KNUBA, &csv(apart), &TWO, &["Не з’явилися"]);
    expect(KNUBA, &csv("№;ПІБ;Шифр\n1;Студент Перший;372\n;Студент Другий;111"), &TWO, &[]);
}

#[test]
fn every_sheet_and_every_table_is_read() {
    let four = ["Студент Перший 372", "Студент Другий 007", "Студент Третій 111", "Студент Четвертий 222"];
    expect(KNUBA, &saved("two-sheets.xlsx"), &four, &[]);
    expect(KNUBA, &saved("two-tables.xlsx"), &TWO, &[]);
    expect(KNUBA, &saved("hidden-sheet.xlsx"), &TWO, &["“Аркуш1” is hidden"]);
    expect(KNUBA, &csv("№;ПІБ;Шифр;;№;ПІБ;Шифр\n1;Студент Перший;372;;2;Студент Другий;111"), &TWO, &[]);
    let roster = Roster::read(&saved("two-sheets.xlsx"), &assignment(KNUBA)).unwrap();
    assert_eq!(
        Voice::of(Language::En).plain(&roster.summary()),
        "Students found: 4 (sheet “Аркуш1”, rows 2–3; sheet “Аркуш2”, rows 2–3)"
    );
}

#[test]
fn three_formats_of_one_list_read_the_same() {
    let task =
        "given: {F: 1 кН, k: 1}\nproblems: [{kind: beam, beam: [{fixed: A}, {span: 1 м}, {force: k*F}]}]";
    for format in ["xlsx", "xls", "ods"] {
        expect(
            task,
            &saved(&format!("formats.{format}")),
            &["Студент Перший 023041 50 кН 50%", "Студент Другий 023042 50 кН 50%"],
            &["hidden rows are skipped: row 4 (Студент Третій", "“Торік” is hidden", "the date 12.05.2026"],
        );
    }
}

#[test]
fn headings_may_take_two_rows() {
    expect(BEAM, &saved("two-row-header.xlsx"), &["Студент Перший 3 м 50 кН"], &[]);
    expect(BEAM, &csv("ПІБ;Дані;\n;a, м;F, кН\nСтудент Перший;3;50"), &["Студент Перший 3 м 50 кН"], &[]);
    expect(BEAM, &csv("ПІБ;a;F\n;м;кН\nСтудент Перший;3;50"), &["Студент Перший 3 м 50 кН"], &[]);
    expect(
        KNUBA,
        &csv("№;Студент;;Шифр\nз/п;Прізвище;Ім'я;\n1;Студент;Перший;372\n2;Студент;Другий;111"),
        &TWO,
        &[],
    );
    expect(KNUBA, &saved("numbered-columns.xlsx"), &TWO, &[]);
}

#[test]
fn captions_totals_and_signatures_are_nobody() {
    let students = ["Студент Перший 3 м", "Студент Другий 4 м"];
    expect(
        BEAM,
        &saved("subtitles.xlsx"),
        &students,
        &["row 4 (Група ПЦБ-22); row 7 (Викладач", "no column for F"],
    );
    let list = "Шифр;192\nПІБ;Шифр\n1 підгрупа;\nСтудент Перший;372\nПЦБ-22;\nСтудент Другий;111\nУсього;2\nДекан;_____";
    expect(KNUBA, &csv(list), &TWO, &["row 3", "row 5", "row 7", "row 8"]);
    expect(
        KNUBA,
        &csv("Список;Студент;\n№;ПІБ;Шифр\n1;Студент Перший;372\n2;Студент Другий;111\n3;;"),
        &TWO,
        &[],
    );
    expect(BEAM, &csv("ПІБ\n2 підгрупа\nСтудент Перший"), &["Студент Перший"], &["row 2 (2 підгрупа)"]);
    expect(KNUBA, &csv("ПІБ;Шифр\nСтароста Перший;372"), &["Староста Перший 372"], &[]);
}

#[test]
fn a_caption_names_the_group_of_those_below() {
    let list = csv("Список групи ПЦБ-21\nПІБ;Шифр\nСтудент Перший;372\nГрупа ПЦБ-22\nСтудент Другий;111");
    let roster = Roster::read(&list, &assignment(KNUBA)).unwrap();
    let groups = roster
        .students
        .iter()
        .map(|student| student.changes.title.as_ref()?.get("group").and_then(Node::text));
    assert_eq!(groups.collect::<Vec<_>>(), [Some("ПЦБ-21"), Some("ПЦБ-22")]);
}

#[test]
fn a_note_drops_nobody() {
    expect(KNUBA, &saved("note.xlsx"), &TWO, &["row 2 (староста)"]);
    expect(
        KNUBA,
        &csv("ПІБ,Шифр\n1. Студент Перший (староста),372\nСтудент Другий,111,контракт"),
        &TWO,
        &["контракт"],
    );
    expect(BEAM, &csv("ПІБ,F,a\nСтудент Перший,1 кН,2,5 м"), &[], &["under no heading"]);
}

#[test]
fn a_value_is_the_one_that_was_seen() {
    expect(BEAM, &saved("merged.xlsx"), &["Студент Перший 3 м 50 кН", "Студент Другий 3 м 50 кН"], &[]);
    expect("course: techmech", &saved("shown-zeros.xlsx"), &["Студент Перший 023041"], &[]);
    expect(BEAM, &saved("date.xlsx"), &[], &["date"]);
    expect(BEAM, &csv("ПІБ;F, кН\nСтудент Перший;12.май"), &[], &["date"]);
}

#[test]
fn falling_back_on_the_task_warns() {
    let blank = csv("ПІБ;a, м;F, кН\nСтудент Перший;3;");
    expect(BEAM, &blank, &["Студент Перший 3 м"], &["“F, кН” is blank"]);
    expect("course: knuba\ncipher: 372", &csv("ПІБ\nСтудент Перший"), &["Студент Перший"], &["cipher 372"]);
    expect(KNUBA, &csv("ПІБ\nСтудент Перший"), &[], &["no column “cipher”"]);
}

#[test]
fn a_csv_is_split_where_its_author_meant() {
    expect(
        KNUBA,
        &csv("Прізвище, ім’я, по батькові студента;Шифр\nСтудент Перший;372\nСтудент Другий;111"),
        &TWO,
        &[],
    );
    expect(KNUBA, &csv("\"Прізвище,\nім'я\",Шифр\nСтудент Перший,372\nСтудент Другий,111"), &TWO, &[]);
    expect(KNUBA, &csv("Шифр;ПІБ\n372;\"Студент Перший\n111;Студент Другий\n"), &[], &["quote in line 2"]);
    expect(KNUBA, &csv("Шифр;ПІБ\n372;\"Студент Перший\n111;Студент Другий\""), &[], &["quotes join"]);
}

#[test]
fn of_two_columns_the_one_with_the_course_s_ciphers_is_taken() {
    let list = csv("ПІБ;Варіант;№ залікової книжки\nСтудент Перший;7;123456");
    expect(KNUBA, &list, &["Студент Перший 7"], &[]);
    expect("course: techmech", &list, &["Студент Перший 123456"], &[]);
    expect(
        KNUBA,
        &csv("ПІБ;Варіант;Шифр\nСтудент Перший;7;372"),
        &["Студент Перший 372"],
        &["“Варіант” has some"],
    );
}

#[test]
fn a_far_cell_takes_no_memory() {
    expect(KNUBA, &saved("far-cell.ods"), &TWO[..1], &["row 65003"]);
    expect(KNUBA, &saved("far-cell.xls"), &[], &["too large"]);
}

fn scores(task: &str, file: &File) -> (Vec<(usize, usize)>, String) {
    let assignment = assignment(task);
    let mut faults = Faults::default();
    let marks = grade(&assignment, &Roster::read(file, &assignment).unwrap(), 0.02, &mut faults.0);
    (marks.iter().map(|mark| mark.score()).collect(), english(&faults))
}

#[test]
fn answers_are_read_as_students_write_them() {
    assert_eq!(scores(KNUBA, &saved("percent.xlsx")).0, [(1, 1)]);
    assert_eq!(scores(KNUBA, &saved("answers-copied.xlsx")).0, [(1, 1)]);
    assert_eq!(
        scores(KNUBA, &csv("ПІБ;Шифр;1.d, мм;1.mass, кг;1.ok\nСтудент;372;Ø75;≈82;ИСТИНА")).0,
        [(3, 3)]
    );
    assert_eq!(scores(KNUBA, &csv("ПІБ;Шифр;1.d;1.mass, кг\n;-;см;-\nСтудент;372;7,5;82")).0, [(2, 2)]);
    let letters =
        "problems: [{kind: beam, symbols: {a: m, q: N/m}, beam: [{fixed: A}, {load: q}, {span: 3a}]}]";
    let sheet = csv("ПІБ;1.bending_max\nА;4,5\nБ;4,5qa²\nВ;9qa^2/2\nГ;4,5qa");
    assert_eq!(scores(letters, &sheet).0, [(1, 1), (1, 1), (1, 1), (0, 1)]);
}

#[test]
fn a_column_that_is_no_answer_is_named() {
    let (marks, said) = scores(BEAM, &csv("ПІБ;1.reactions[3], кН\nСтудент;5"));
    assert!(marks.is_empty() && said.contains("“1.reactions[3], кН” names no answer"), "{said}");
}

#[test]
fn the_marks_show_each_wrong_cell_with_its_slip() {
    use calamine::Reader;
    let assignment = assignment(BEAM);
    let sheet = csv("ПІБ;1.reactions[1], кН;1.bending_max, кН·м\nСтудент;-10;20");
    let marks = grade(&assignment, &Roster::read(&sheet, &assignment).unwrap(), 0.02, &mut Vec::new());
    let bytes = marks_workbook(&marks, &Voice::of(Language::En)).unwrap();
    let cells =
        calamine::Xlsx::new(std::io::Cursor::new(bytes)).unwrap().worksheet_range_at(0).unwrap().unwrap();
    let row: Vec<_> = cells
        .rows()
        .next_back()
        .unwrap()
        .iter()
        .map(|cell| cell.to_string().replace('\u{a0}', " "))
        .collect();
    assert_eq!(row, ["Студент", "", "1", "2", "0.5", "-10", "should be 10 kN; likely a wrong sign", "20"]);
}

#[test]
fn the_files_of_the_first_release_still_open() {
    let task = String::from_utf8(sample("release/task.yaml").bytes).unwrap();
    let students = ["Студент Перший 12 1,5 м", "Студент Другий 21 4 м"];
    expect(&task, &sample("release/answers.xlsx"), &students, &[]);
    assert_eq!(read(&task, &sample("release/roster.csv")).0.len(), 2);
    assert!(!is_filled_in(&sample("release/answers.xlsx"), &assignment(&task)));
    assert!(is_filled_in(&sample("release/key.xlsx"), &assignment(&task)));
    assert!(is_filled_in(&saved("answers-copied.xlsx"), &assignment(KNUBA)));
    // The key has a sheet for each problem, and no column for the roster's own span.
    let (marks, _) = scores(&task, &sample("release/key.xlsx"));
    assert!(marks.len() == 2 && marks.iter().all(|(right, asked)| *asked > 12 && *right > 6), "{marks:?}");
    // Scheme B, with F = 12 kN in the middle of 2·3 m.
    let variant = super::solve(&String::from_utf8(sample("release/variant.yaml").bytes).unwrap());
    super::assert_close(super::number(&variant.report.solutions[0], "bending_max"), 18e3);
}
