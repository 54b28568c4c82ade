//! The locales against each other and against the code.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use regex::Regex;

use super::{all_tasks, solve_file};
use crate::locale::{LOCALES, Language};
use crate::text::Voice;

/// Each message and hint of a language, with the arguments that it uses.
fn messages(language: Language) -> BTreeMap<String, BTreeSet<String>> {
    let (head, argument) =
        (Regex::new(r"^(?:([a-z][\w-]*)|    (\.hint)) =").unwrap(), Regex::new(r"\{ \$(\w+)").unwrap());
    let (mut all, mut key) = (BTreeMap::<String, BTreeSet<String>>::new(), String::new());
    for text in LOCALES.get_dir(language.code()).unwrap().files().map(|file| file.contents_utf8().unwrap()) {
        assert!(
            fluent_bundle::FluentResource::try_new(text.into()).is_ok(),
            "{}",
            &text[..text.find('=').unwrap()]
        );
        for line in text.lines() {
            if let Some(found) = head.captures(line) {
                key = found.get(1).map_or(key + ".hint", |name| name.as_str().into());
                assert!(!all.contains_key(&key), "{key} is there twice");
            }
            all.entry(key.clone())
                .or_default()
                .extend(argument.captures_iter(line).map(|found| found[1].to_owned()));
        }
    }
    all
}

fn sources(folder: &Path) -> String {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let code =
        |text: String| text.lines().filter(|line| !line.trim_start().starts_with("//")).collect::<String>();
    paths
        .map(|path| if path.is_dir() { sources(&path) } else { code(std::fs::read_to_string(path).unwrap()) })
        .collect()
}

#[test]
fn ukrainian_and_russian_have_the_same_messages_and_arguments() {
    let (uk, ru) = (messages(Language::Uk), messages(Language::Ru));
    let differing: Vec<_> = uk.keys().chain(ru.keys()).filter(|key| uk.get(*key) != ru.get(*key)).collect();
    assert_eq!(differing, [""; 0]);
}

#[test]
fn english_has_no_message_of_its_own() {
    let uk = messages(Language::Uk);
    assert_eq!(
        messages(Language::En).keys().filter(|key| !uk.contains_key(*key)).collect::<Vec<_>>(),
        [""; 0]
    );
}

#[test]
fn every_message_in_the_code_is_in_the_locales() {
    let code = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let missing = |pattern: &str, prefix: &str, language| {
        let known = messages(language);
        let keys: Vec<_> = Regex::new(pattern)
            .unwrap()
            .captures_iter(&code)
            .map(|found| format!("{prefix}{}", &found[1]))
            .collect();
        assert!(keys.len() > 30);
        keys.into_iter().filter(|key| !known.contains_key(key)).collect::<Vec<_>>()
    };
    assert_eq!(missing(r#"\bt!\(\s*"([\w-]+)""#, "", Language::Uk), [""; 0]);
    assert_eq!(missing(r#""@([\w-]+)""#, "sym-", Language::Uk), [""; 0]);
    let fault = r#"(?:error|warn|warning|fail|refuse)\(\s*(?:"[\w.]*",\s*)?t!\(\s*"([\w-]+)""#;
    assert_eq!(missing(fault, "", Language::En), [""; 0]);
}

#[test]
fn every_answer_has_a_label_in_each_language() {
    for solution in all_tasks().iter().flat_map(|path| solve_file(path).report.solutions) {
        for (answer, language) in solution
            .answers
            .iter()
            .flat_map(|answer| [Language::Uk, Language::Ru, Language::En].map(|language| (answer, language)))
        {
            assert!(!Voice::of(language).plain(&answer.label()).starts_with("answer-"));
        }
    }
}
