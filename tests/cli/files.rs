//! What is written, and what is left alone.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use super::{Desk, project};

const TASK: &str = "problems: [{kind: worksheet, steps: [{let: a = 2 m + 3 m}]}]";

#[test]
fn build_writes_the_pdf_the_figures_and_the_typst_project() {
    let desk = Desk::new().with("shaft.yaml", include_str!("../../examples/torsion.yaml"));
    desk.ok(&["build", "shaft.yaml", "--lang", "ru", "--svg", "svg", "--typst", "typst"]);
    assert!(desk.read("shaft.pdf").starts_with(b"%PDF"));
    assert_eq!(desk.names("svg")[..3], ["figure-1.svg", "figure-2.svg", "figure-3.svg"]);
    assert_eq!(desk.names("typst"), ["figures", "fonts", "main.typ", "parts.typ", "style.typ"]);
    assert!(String::from_utf8(desk.read("typst/main.typ")).unwrap().contains("Решение"));
}

#[test]
fn no_command_spoils_a_file() {
    let desk = Desk::new()
        .with("task.yaml", TASK)
        .with("bad.yaml", "problems: [{kind: beam}]")
        .with("bad.pdf", "old");
    for arguments in [
        &["new", "beam", "-o", "task.yaml"][..],
        &["variant", "knuba", "111", "-o", "task.yaml"],
        &["build", "task.yaml", "-o", "task.yaml"],
        &["build", "bad.yaml"],
    ] {
        assert_eq!(desk.run(arguments).status, 1);
    }
    assert_eq!((desk.read("task.yaml"), desk.read("bad.pdf")), (TASK.into(), b"old".into()));
    assert_eq!(desk.names(""), ["bad.pdf", "bad.yaml", "task.yaml"]);
}

#[test]
fn a_pdf_replaces_only_an_untouched_pdf_of_epure() {
    let desk = Desk::new().with("task.yaml", TASK).with("task.pdf", "");
    desk.ok(&["build", "task.yaml"]);
    desk.ok(&["build", "task.yaml"]);
    let annotated = [desk.read("task.pdf"), b"\n9 0 obj <</Type/Annot>> endobj\n%%EOF".into()].concat();
    for old in [annotated, b"%PDF-1.4 the guide, scanned\n%%EOF".into(), TASK.into()] {
        let desk = Desk::new().with("task.yaml", TASK).with("task.pdf", &old);
        for arguments in [&["build", "task.yaml"][..], &["course", "show", "knuba", "-o", "task.pdf"]] {
            let run = desk.run(arguments);
            assert!(run.status == 1 && run.err.contains("left as it is"), "{}", run.err);
        }
        assert_eq!(desk.read("task.pdf"), old);
    }
}

#[test]
fn a_pdf_of_the_first_release_is_replaced() {
    let desk =
        Desk::new().with("task.yaml", TASK).with("task.pdf", include_bytes!("../inputs/first-release.pdf"));
    desk.ok(&["build", "task.yaml"]);
}

#[test]
fn a_name_of_another_format_is_refused() {
    let desk = Desk::new().with("task.yaml", TASK);
    for (arguments, advice) in [
        (&["build", "task.yaml", "-o", "report.docx"][..], "-o report.pdf"),
        (&["course", "show", "knuba", "-o", "knuba.yaml"], "-o knuba.pdf"),
        (&["new", "beam", "-o", "beam.pdf"], "-o beam.yaml"),
    ] {
        let run = desk.run(arguments);
        assert!(run.status == 1 && run.err.contains(advice), "{}", run.err);
    }
    desk.ok(&["build", "task.yaml", "-o", "Особа О.В"]);
    assert_eq!(desk.names(""), ["task.yaml", "Особа О.В"]);
}

#[test]
fn an_export_keeps_each_edited_file_and_replaces_the_others() {
    let export = ["build", "task.yaml", "--typst", "out"];
    let mut desk = Desk::new().with("task.yaml", TASK);
    desk.ok(&export);
    for (edit, backup) in [("First note", "out/main.typ.bak"), ("Second note", "out/main.typ.bak2")] {
        let edited = [desk.read("out/main.typ"), edit.into()].concat();
        desk = desk.with("out/main.typ", &edited);
        assert!(desk.ok(&export).err.contains("main.typ.bak"));
        assert_eq!(desk.read(backup), edited);
    }
    let desk = desk.with("task.yaml", TASK.replace("3 m", "4 m"));
    assert!(!desk.ok(&export).err.contains("warning"));
    assert_eq!(desk.names("out").iter().filter(|name| name.contains(".bak")).count(), 2);
}

const ENDLESS: &str =
    "#let report(..all, body) = { for a in range(100000) { for b in range(100000) { } }; body }";

#[test]
fn a_template_that_eats_memory_is_stopped_in_a_batch() {
    let greedy = "#let report(..all, body) = { let all = range(40).map(i => str(i) * 30000000); body }";
    let desk = Desk::new()
        .with("task.yaml", format!("template: own.typ\n{TASK}"))
        .with("own.typ", greedy)
        .with("group.csv", "student\nA\nB");
    let run = desk.run(&["batch", "task.yaml", "group.csv", "-o", "out", "--jobs", "1"]);
    assert!(run.status == 1 && run.err.contains("is stopped") && run.err.contains("own.typ"), "{}", run.err);
}

#[test]
fn watch_stops_an_endless_template_and_goes_on() {
    let desk = Desk::new().with("task.yaml", format!("template: own.typ\n{TASK}")).with("own.typ", ENDLESS);
    let mut child = desk.command(&["build", "task.yaml", "--watch"]).stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    let mut outcome = || lines.find(|line| line.starts_with("error") || line.starts_with("Wrote")).unwrap();
    let first = outcome();
    let desk =
        desk.with("own.typ", "#import \"parts.typ\": *\n#let report(..all, body) = typography(\"uk\", body)");
    let second = outcome();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(first.contains("has not finished") && second.starts_with("Wrote"), "{first}\n{second}");
    assert!(desk.read("task.pdf").starts_with(b"%PDF"));
}

#[test]
fn a_pdf_that_cannot_be_written_gets_a_plain_message() {
    let desk = Desk::new().with("task.yaml", TASK);
    std::fs::create_dir(desk.path("task.pdf")).unwrap();
    let errors = ["missing/out.pdf", "task.pdf"]
        .map(|path| desk.run(&["build", "task.yaml", "-o", path]))
        .map(|run| format!("{} {}", run.status, run.err));
    assert!(errors.iter().all(|error| error.starts_with("1 error: cannot write")), "{errors:?}");
    assert_eq!(desk.names(""), ["task.pdf", "task.yaml"]);
}

#[test]
fn a_closed_pipe_is_no_error() {
    let desk = Desk::new();
    let mut child = desk.command(&["schema"]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn watch_survives_an_error_and_rebuilds_on_save() {
    let desk = Desk::new().with("task.yaml", "problems: 5");
    let mut child = desk.command(&["build", "task.yaml", "--watch"]).stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    assert!(lines.any(|line| line.starts_with("error")));
    let desk = desk.with("task.yaml", TASK);
    assert!(lines.any(|line| line.starts_with("Wrote")));
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(desk.read("task.pdf").starts_with(b"%PDF"));
}

#[test]
fn a_user_s_template_replaces_the_style_and_its_mistakes_have_their_line() {
    let manual = std::fs::read_to_string(project("docs/tasks.md")).unwrap();
    let template = manual.split("```typst\n").nth(1).unwrap().split("```").next().unwrap();
    let desk = Desk::new().with("task.yaml", format!("template: own.typ\n{TASK}")).with("own.typ", template);
    desk.ok(&["build", "task.yaml", "--typst", "out"]);
    assert!(desk.read("out/style.typ").starts_with(template.as_bytes()));
    let run = desk.with("own.typ", "\n#let report = nothing-like-it").run(&["build", "task.yaml"]);
    assert!(run.status == 1 && run.err.contains("own.typ:2"), "{}", run.err);
}
