//! `new`, `schema`, `course`, help and usage.

use saphyr_parser::{Event, Parser};
use serde_json::{Value, json};

use super::{Desk, files_in, project};

#[test]
fn every_kind_that_new_lists_gives_a_task_that_solves() {
    let desk = Desk::new();
    let listed = desk.ok(&["new"]).out;
    assert_eq!(listed.lines().count(), 16);
    for kind in listed.lines().filter_map(|line| line.split(' ').next()) {
        desk.ok(&["new", kind, "-o", kind]);
        assert_eq!(desk.ok(&["new", kind]).out.as_bytes(), desk.read(kind));
        assert!(!desk.answers(kind).is_empty());
    }
}

#[test]
fn wrong_usage_exits_with_two_and_help_speaks_the_user_s_language() {
    let desk = Desk::new();
    assert_eq!(
        [
            desk.run(&["build"]).status,
            desk.run(&["frobnicate"]).status,
            desk.run(&["build", "missing.yaml"]).status
        ],
        [2, 2, 1]
    );
    for language in ["uk", "ru", "en"] {
        let pages = [
            &["--help"][..],
            &["build", "--help"],
            &["batch", "--help"],
            &["grade", "--help"],
            &["course", "--help"],
        ];
        insta::assert_snapshot!(
            format!("help-{language}"),
            pages.map(|arguments| desk.run_in(language, arguments).out).join("\n")
        );
    }
    assert!(desk.ok(&["completions", "bash"]).out.contains("--key-only"));
}

/// The next YAML value as an editor would hand it to a schema.
fn value<'a>(first: Event<'a>, events: &mut dyn Iterator<Item = Event<'a>>) -> Value {
    let is_map = matches!(first, Event::MappingStart(..));
    if let Event::Scalar(text, ..) = first {
        return serde_json::from_str(&text).unwrap_or(json!(text));
    }
    let mut items = Vec::new();
    while let Some(event) =
        events.next().filter(|event| !matches!(event, Event::MappingEnd | Event::SequenceEnd))
    {
        items.push(value(event, events));
    }
    if is_map {
        items.chunks(2).map(|pair| (pair[0].as_str().unwrap(), pair[1].clone())).collect()
    } else {
        items.into()
    }
}

fn as_json(yaml: &str) -> Value {
    let mut events = Parser::new_from_str(yaml).map(|event| event.unwrap().0).skip(2);
    value(events.next().unwrap(), &mut events)
}

#[test]
fn every_example_and_variant_fits_the_schema_and_a_misspelt_key_does_not() {
    let desk = Desk::new();
    let mut schemas = boon::Schemas::new();
    let mut compiler = boon::Compiler::new();
    compiler.add_resource("urn:task", serde_json::from_str(&desk.ok(&["schema"]).out).unwrap()).unwrap();
    let schema = compiler.compile("urn:task", &mut schemas).unwrap();
    let check = |task: &str| schemas.validate(&as_json(task), schema).map_err(|error| format!("{error:#}"));
    let examples = files_in(project("examples"))
        .into_iter()
        .filter(|path| path.extension().is_some_and(|end| end == "yaml"));
    let variants = ["knuba", "techmech", "year"].map(|course| desk.ok(&["variant", course, "372"]).out);
    for task in examples.map(|path| std::fs::read_to_string(path).unwrap()).chain(variants) {
        assert_eq!(check(&task), Ok(()));
    }
    assert!(check("problems: [{kind: wire, spam: 100 m}]").is_err());
    assert!(["uk", "ru"].iter().all(|language| desk.run_in(language, &["schema"]).status == 0));
}

#[test]
fn an_exported_course_works_as_the_built_in_one_and_can_be_corrected() {
    let desk = Desk::new()
        .with("built-in.yaml", "course: knuba\ncipher: 372")
        .with("own.yaml", "course: copy.yaml\ncipher: 372");
    let exported = desk.ok(&["course", "export", "knuba"]).out;
    let desk = desk.with("copy.yaml", exported.replace("        provisional: true\n", ""));
    assert_eq!(desk.answers("own.yaml"), desk.answers("built-in.yaml"));
    assert_eq!(desk.ok(&["solve", "own.yaml"]).err, "");
    assert_eq!(desk.ok(&["solve", "built-in.yaml"]).err.matches("provisional").count(), 1);
    desk.ok(&["course", "show", "techmech"]);
    assert!(desk.read("techmech.pdf").starts_with(b"%PDF"));
}

#[test]
fn the_course_in_the_manual_works() {
    let manual = std::fs::read_to_string(project("docs/courses.md")).unwrap();
    let course = manual
        .split("```yaml\n")
        .find(|block| block.contains("picks:"))
        .unwrap()
        .split("```")
        .next()
        .unwrap();
    let desk = Desk::new().with("own.yaml", course).with("task.yaml", "course: own.yaml\ncipher: 12");
    // Row 1 picks the cantilever, and row 2 has F = 12 kN and l = 3 m.
    assert_eq!(desk.answers("task.yaml")[0]["bending_max"]["value"], 36e3);
}
