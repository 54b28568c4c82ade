//! The number of a problem in its report.

use crate::text::{Text, t};

/// What a task or a course says of it.
#[derive(Clone, Default)]
pub struct Numbering {
    pub number: Option<String>,
    /// In place of «Задача».
    pub word: Option<Text>,
}

impl Numbering {
    /// The numbers of a report's problems, no two alike. A lone problem has none unless it asks for one.
    pub fn numbers(all: &[&Numbering]) -> Vec<String> {
        if let [Numbering { number: None, word: None }] = all {
            return Vec::new();
        }
        let is_asked = |number: &String| all.iter().any(|own| own.number.as_ref() == Some(number));
        let mut numbers: Vec<String> = Vec::new();
        for numbering in all {
            let is_new = |number: &String| !number.is_empty() && !numbers.contains(number);
            let last = numbers.last().and_then(|last| last.parse::<u64>().ok()).unwrap_or(0);
            let following = (last + 1..).map(|number| number.to_string()).filter(|number| !is_asked(number));
            let number = numbering.number.iter().cloned().chain(following).find(is_new);
            numbers.extend(number);
        }
        numbers
    }

    pub fn heading(&self, number: &str, heading: Text) -> Text {
        let word = self.word.clone().unwrap_or_else(|| t!("problem-word"));
        t!("problem-heading", word = word, number = number.to_owned(), heading = heading)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn numbers(asked: &[Option<&str>]) -> Vec<String> {
        let all: Vec<_> =
            asked.iter().map(|number| Numbering { number: number.map(String::from), word: None }).collect();
        Numbering::numbers(&all.iter().collect::<Vec<_>>())
    }

    #[test]
    fn problems_keep_their_own_numbers_and_the_rest_count_on() {
        assert!(numbers(&[None]).is_empty());
        assert_eq!(numbers(&[Some("5")]), ["5"]);
        assert_eq!(numbers(&[None, None]), ["1", "2"]);
        assert_eq!(numbers(&[Some("I"), None, Some("3"), None, Some("4")]), ["I", "1", "3", "5", "4"]);
        assert_eq!(numbers(&[Some("3"), Some("3")]), ["3", "4"]);
    }
}
