//! The command line, run as a user runs it.

mod commands;
mod files;
mod groups;
mod inputs;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

struct Run {
    status: i32,
    out: String,
    err: String,
}

/// An empty folder to work in.
struct Desk(tempfile::TempDir);

fn project(path: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path).display().to_string()
}

fn files_in(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

fn name(path: &Path) -> &str {
    path.file_name().unwrap().to_str().unwrap()
}

impl Desk {
    fn new() -> Desk {
        Desk(tempfile::tempdir().unwrap())
    }

    fn with(self, name: &str, content: impl AsRef<[u8]>) -> Desk {
        fs::write(self.path(name), content).unwrap();
        self
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn json(&self, name: &str) -> Value {
        serde_json::from_slice(&self.read(name)).unwrap()
    }

    fn names(&self, folder: &str) -> Vec<String> {
        files_in(self.path(folder)).iter().map(|path| name(path).to_owned()).collect()
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_epure"));
        command.args(arguments).current_dir(self.0.path()).env("EPURE_LANG", "en");
        command
    }

    fn run_in(&self, language: &str, arguments: &[&str]) -> Run {
        let output = self.command(arguments).env("EPURE_LANG", language).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { status: output.status.code().unwrap(), out, err }
    }

    fn run(&self, arguments: &[&str]) -> Run {
        self.run_in("en", arguments)
    }

    #[track_caller]
    fn ok(&self, arguments: &[&str]) -> Run {
        let run = self.run(arguments);
        assert_eq!(run.status, 0, "{}", run.err);
        run
    }

    /// The answers of each problem of a task.
    fn answers(&self, task: &str) -> Vec<Value> {
        let solved: Value = serde_json::from_str(&self.ok(&["solve", task, "--json"]).out).unwrap();
        solved["problems"].as_array().unwrap().iter().map(|problem| problem["answers"].clone()).collect()
    }
}
