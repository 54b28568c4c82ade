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
    assert_eq!(desk.names("svg"), ["figure-1.svg", "figure-2.svg", "figure-3.svg"]);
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
    assert_eq!(desk.read("out/style.typ"), template.as_bytes());
    let run = desk.with("own.typ", "\n#let report = nothing-like-it").run(&["build", "task.yaml"]);
    assert!(run.status == 1 && run.err.contains("own.typ:2"), "{}", run.err);
}
