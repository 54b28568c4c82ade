//! Rebuilds when a file is added to, or changed in, a folder that is compiled in whole.

fn main() {
    for folder in ["locales", "templates/courses"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
