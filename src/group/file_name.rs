//! File names for students' reports: legal on Windows, inside the folder, and all different.

use std::collections::HashSet;

/// Leaves room in a 255-byte name for the cipher, a number and the extension.
const MOST_BYTES: usize = 150;
/// Windows keeps these for devices; `key` is the answer key's.
const RESERVED: [&str; 5] = ["con", "prn", "aux", "nul", "key"];

#[derive(Default)]
pub struct FileNames {
    /// In small letters, as Windows compares them.
    taken: HashSet<String>,
}

impl FileNames {
    pub fn next(&mut self, student: &str, cipher: &str) -> String {
        let stem = [safe(student), safe(cipher)]
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join(" ");
        let head = stem.split('.').next().unwrap_or_default().trim().to_lowercase();
        let is_port = (head.starts_with("com") || head.starts_with("lpt")) && head.chars().count() == 4;
        let stem = if stem.is_empty() || is_port || RESERVED.contains(&head.as_str()) {
            format!("_{stem}")
        } else {
            stem
        };
        let mut names =
            (1..).map(|copy| if copy == 1 { format!("{stem}.pdf") } else { format!("{stem} ({copy}).pdf") });
        names.find(|name| self.taken.insert(name.to_lowercase())).unwrap_or_default()
    }
}

fn safe(text: &str) -> String {
    let kept = text.replace(|c: char| !c.is_alphanumeric() && !"-.'’".contains(c), " ");
    let words = kept
        .split_whitespace()
        .map(|word| word.trim_start_matches(['.', '-']))
        .filter(|word| !word.is_empty());
    let name = words.collect::<Vec<_>>().join(" ");
    name[..name.floor_char_boundary(MOST_BYTES)].trim_end_matches(['.', ' ']).to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_legal_and_different() {
        let mut names = FileNames::default();
        assert_eq!(names.next("Студент П. П.", "007"), "Студент П. П 007.pdf");
        assert_eq!(names.next("СТУДЕНТ П. П.", "007"), "СТУДЕНТ П. П 007 (2).pdf");
        assert_eq!(names.next("../../a\\b:c*?\"<>|", ""), "a b c.pdf");
        assert_eq!(
            [names.next("NUL", ""), names.next("com1.x", ""), names.next("Key", "")],
            ["_NUL.pdf", "_com1.x.pdf", "_Key.pdf"]
        );
        assert!(names.next(&"я".repeat(300), "1").len() < 255);
    }
}
