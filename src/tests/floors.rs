//! The source against the rules of `docs/architecture.md`.

use std::fs::read_to_string;
use std::path::{Path, PathBuf};

use regex::Regex;

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

/// Each file at or under this path, without its comments and its tests.
fn files(path: &Path) -> Vec<(PathBuf, String)> {
    if path.is_dir() {
        return path.read_dir().unwrap().flat_map(|entry| files(&entry.unwrap().path())).collect();
    }
    let text = read_to_string(path.with_extension("rs")).unwrap();
    let code =
        text.lines().take_while(|line| *line != "mod tests {").filter(|line| !line.trim().starts_with("//"));
    if path.ends_with("tests.rs") { Vec::new() } else { vec![(path.to_owned(), code.collect())] }
}

fn found(pattern: &str, text: &str) -> Vec<String> {
    Regex::new(pattern).unwrap().captures_iter(text).map(|found| found[1].to_owned()).collect()
}

/// The groups of modules in `lib.rs`, from the top.
fn floors() -> Vec<Vec<String>> {
    let list = read_to_string(source().join("lib.rs")).unwrap().replace("mod tests;", "");
    list.split("\n\n")
        .map(|group| found(r"(?m)^mod (\w+);", group))
        .filter(|group| !group.is_empty())
        .collect()
}

#[test]
fn a_module_imports_only_from_the_floors_below_it() {
    let floors = floors();
    assert!(floors.len() > 10);
    for (place, floor) in floors.iter().enumerate() {
        let forbidden = floors[..=place].concat();
        for module in floor {
            for (path, code) in files(&source().join(module)) {
                let imports = found(r"crate::(\w+)", &code);
                assert_eq!(
                    imports.iter().find(|name| *name != module && forbidden.contains(name)),
                    None,
                    "{path:?}"
                );
            }
        }
    }
}

#[test]
fn no_kind_imports_another() {
    let kinds: Vec<_> = crate::problems::KINDS.iter().map(|kind| kind.name).collect();
    for kind in &kinds {
        let folder = source().join("problems").join(kind);
        for (path, code) in files(&folder) {
            let is_top = path == folder.join("mod.rs");
            let way_out =
                if is_top { r"(?:problems|super)::(\w+)" } else { r"(?:problems|super::super)::(\w+)" };
            let other =
                found(way_out, &code).into_iter().find(|name| name != kind && kinds.contains(&name.as_str()));
            assert_eq!(other, None, "{path:?}");
        }
    }
}

#[test]
fn the_engine_touches_no_file_thread_clock_or_terminal() {
    for module in floors().concat().iter().filter(|module| *module != "cli") {
        for (path, code) in files(&source().join(module)) {
            let outside =
                found(r"\b(std::(?:fs|thread|time|env|process)|rayon|e?println!|stdout|stderr)", &code);
            assert_eq!(outside, [""; 0], "{path:?}");
        }
    }
}
