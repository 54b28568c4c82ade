//! Words as people type them: look-alike letters, letter case, near misses.

use crate::text::{Text, t};

const CYRILLIC: &str = "АВЕКМНОРСТХІУаеорсухік";
const LATIN: &str = "ABEKMHOPCTXIYaeopcyxik";

fn swapped(word: &str, from: &str, to: &str) -> String {
    let swap = |letter| from.chars().position(|c| c == letter).and_then(|place| to.chars().nth(place));
    word.chars().map(|letter| swap(letter).unwrap_or(letter)).collect()
}

/// The word with Latin letters for the Cyrillic ones that look the same.
pub fn in_latin(word: &str) -> String {
    if word.is_ascii() { word.to_owned() } else { swapped(word, CYRILLIC, LATIN) }
}

pub fn in_cyrillic(word: &str) -> String {
    swapped(word, LATIN, CYRILLIC)
}

/// A value without the quotation marks that a word processor puts around it.
pub fn unquoted(text: &str) -> &str {
    let inner = text.trim().strip_prefix(['«', '“', '„', '‘']);
    inner.and_then(|rest| rest.strip_suffix(['»', '”', '“', '’'])).unwrap_or(text).trim()
}

/// Whether `typed` is `word` but for letter case, look-alike letters, spaces, dots and dashes.
pub fn alike(typed: &str, word: &str) -> bool {
    let kept = |c: &char| !matches!(c, ' ' | '.' | '_' | '-' | '–' | '—');
    if typed.is_ascii() && word.is_ascii() {
        let fold = |c: char| c.to_ascii_lowercase();
        return typed.chars().filter(kept).map(fold).eq(word.chars().filter(kept).map(fold));
    }
    let typed = unquoted(typed);
    let has_same_digits =
        typed.bytes().filter(u8::is_ascii_digit).eq(word.bytes().filter(u8::is_ascii_digit));
    if !has_same_digits || typed.chars().filter(kept).count() != word.chars().filter(kept).count() {
        return false;
    }
    let fold = |text: &str| text.to_lowercase().chars().filter(kept).collect::<String>();
    let word = fold(word);
    [typed.to_owned(), in_latin(typed), in_cyrillic(typed)].iter().any(|reading| fold(reading) == word)
}

/// The choice that `typed` was most likely meant to be.
pub fn nearest<'a>(typed: &str, choices: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.to_lowercase().chars().take(60).collect();
    let likeness = |choice: &str| {
        let choice = choice.to_lowercase();
        let starts = choice.chars().count() > 2 && (typed.starts_with(&choice) || choice.starts_with(&typed));
        strsim::normalized_damerau_levenshtein(&typed, &choice).max(if starts { 0.6 } else { 0.0 })
    };
    let scored = choices.into_iter().map(|choice| (likeness(choice), choice));
    scored.filter(|(score, _)| *score >= 0.6).min_by(|a, b| b.0.total_cmp(&a.0)).map(|(_, choice)| choice)
}

/// A hint: the near miss if there is one, else all the choices.
pub fn suggestion(typed: &str, choices: &[&str]) -> Text {
    match nearest(typed, choices.iter().copied()) {
        Some(word) => t!("did-you-mean", word = word),
        None => t!("choices-are", words = Text::list(choices.iter().copied())),
    }
}

/// A user's text, short enough to quote in a message.
pub fn quoted(text: &str) -> Text {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}…", &text[..end]).into(),
        None => text.into(),
    }
}
