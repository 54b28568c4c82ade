//! What YAML makes of a text that its writer did not mean as YAML, said in the writer's terms.

use std::sync::Arc;

use super::spelling::quoted;
use super::{Fault, Node, Place, Source};
use crate::text::{Text, t};

/// A plain text cannot start with these.
const MARKS: [char; 10] = ['*', '&', '@', '!', '%', '`', '|', '>', '[', '"'];
/// A mistake may break the structure some lines before the parser notices.
const LINES_BACK: usize = 2;

/// A line's first key, and what follows the key's colon.
fn split(line: &str) -> Option<(&str, &str)> {
    let (key, rest) = line.trim_start_matches([' ', '-']).split_once(':')?;
    let is_name =
        key.starts_with(char::is_alphabetic) && key.chars().all(|c| c.is_alphanumeric() || c == '_');
    is_name.then_some((key, rest))
}

fn lacks_space(after_colon: &str) -> bool {
    after_colon.starts_with(|c: char| !c.is_whitespace()) && !after_colon.starts_with("//")
}

/// A key inside braces whose colon touches a bracket, as in `{beam:[…]}`.
fn tight_bracket(line: &str) -> Option<(Text, &str)> {
    let colon = line.find(":[").or_else(|| line.find(":{"))?;
    let start = line[..colon].trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').len();
    let part = &line[start..colon + 2];
    (start < colon).then(|| (t!("colon-space", text = quoted(part)), part))
}

fn is_anchor_used(source: &Source, anchor: &str) -> bool {
    source.text.contains(&format!("*{anchor}"))
}

/// The trap that a line has fallen into, and the part of the line that it is about.
fn trap<'a>(line: &'a str, source: &Source) -> Option<(Text, &'a str)> {
    let (_, rest) = split(line)?;
    let whole = line.trim_start_matches([' ', '-']).trim_end();
    if line.trim_start().strip_prefix('-').is_some_and(|item| item.starts_with(char::is_alphabetic)) {
        return Some((t!("dash-space", text = quoted(line.trim())), line.trim()));
    }
    if lacks_space(rest) {
        return Some((t!("colon-space", text = quoted(whole)), whole));
    }
    let value = rest.split(" #").next().unwrap_or_default().trim();
    let mark = value.chars().next()?;
    let word = value.split_whitespace().next()?;
    let is_yaml = match mark {
        '*' => word == value && source.text.contains(&format!("&{}", &word[1..])),
        '&' => is_anchor_used(source, &word[1..]),
        '|' | '>' => value.len() <= 3,
        '[' => value.matches('[').count() != value.matches(']').count() || value.ends_with(']'),
        '"' => value.matches('"').count() == 1 || (value.ends_with('"') && value.matches('"').count() == 2),
        '{' | '\'' => true,
        _ => false,
    };
    let in_quotes = || quoted(&format!("'{}'", value.replace('\'', "''")));
    if is_yaml {
        None
    } else if MARKS.contains(&mark) {
        Some((t!("yaml-mark", mark = mark.to_string(), text = in_quotes()), value))
    } else {
        (value.contains(": ") || value.ends_with(':')).then(|| (t!("yaml-colon", text = in_quotes()), value))
    }
}

/// The likely cause of a syntax error that the parser has found on this line.
pub fn cause(source: &Arc<Source>, line: usize) -> Option<Fault> {
    let lines: Vec<_> = source.text.lines().zip(1..=line).collect();
    let tabbed = |line: &str| line.trim_start_matches(' ').starts_with('\t') && !line.trim().is_empty();
    let place = |line, column, length| Place { source: source.clone(), line, column, length };
    if let Some(line) = source.text.lines().position(tabbed) {
        return Some(place(line + 1, 0, 1).error(t!("yaml-tab")));
    }
    let is_filled = |(text, _): &&(&str, usize)| !text.trim().is_empty() && !text.trim().starts_with('#');
    lines.iter().rev().filter(is_filled).take(LINES_BACK + 1).find_map(|(text, line)| {
        let (fault, part) = trap(text, source).or_else(|| tight_bracket(text))?;
        let column = text[..text.find(part)?].chars().count();
        Some(place(*line, column, part.chars().count()).error(fault))
    })
}

/// The warning for a field that is indented too far and lacks its space, and so continues the text above.
pub fn joined_field(node: &Node) -> Option<Text> {
    let Place { source, line, .. } = &node.place;
    let mut lines = source.lines_from(*line);
    let own = lines.next()?;
    let next = lines.map(str::trim).find(|line| !line.is_empty())?;
    let (key, rest) = split(next)?;
    let is_field = key.chars().all(|c| c.is_ascii_lowercase() || c == '_') && lacks_space(rest);
    let is_joined = node.text()?.contains(&format!(" {next}")) && !own.contains(next);
    (is_field && is_joined).then(|| t!("yaml-joined", text = quoted(next)))
}

/// The warning for a text of which YAML has dropped a part: all after ` #`, or a first word such as `&Co`.
pub fn lost_part(node: &Node) -> Option<Text> {
    let Place { source, line, column, length } = &node.place;
    let letters: Vec<char> = source.lines_from(*line).next()?.chars().collect();
    let part = |letters: &[char]| letters.iter().collect::<String>();
    let mut typed = part(letters.get(*column..column + length)?);
    let mut after = part(&letters[column + length..]);
    if node.is_empty() {
        // An empty value has the place of its key.
        after = after.strip_prefix(':')?.to_owned();
        typed = after.clone();
    } else if typed.ends_with(['"', '\'']) && typed.starts_with(['"', '\'']) {
        return None;
    }
    // A comment has a space and then a word.
    let is_number_sign = |rest: &&str| {
        rest.starts_with(|c: char| !c.is_whitespace())
            || rest.trim_start().starts_with(|c: char| c.is_ascii_digit())
    };
    let is_close = !after.starts_with("  ");
    let tail = after.trim_start().strip_prefix('#').filter(is_number_sign).filter(|_| is_close);
    let is_dropped = |word: &&str| match word.strip_prefix('&') {
        Some(anchor) => !is_anchor_used(source, anchor),
        None => word.starts_with('!') && !word.starts_with("!!"),
    };
    let head = typed.split_whitespace().next().filter(is_dropped);
    let lost = tail.map(|tail| format!("#{}", tail.trim_end())).or(head.map(str::to_owned))?;
    Some(t!("yaml-lost", text = quoted(&lost), mark = &lost[..1]))
}
