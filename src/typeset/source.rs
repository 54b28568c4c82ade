//! Text as Typst code. Every word goes in as a string, so none can be read as markup.

use crate::text::{Level, Run};

/// A longer word is given places to break, or it would run off the page.
const LONGEST_WORD: usize = 28;

pub fn string(text: &str) -> String {
    let mut literal = String::from('"');
    let mut word = 0;
    let mut is_unit = text.starts_with('/');
    for letter in text.chars() {
        is_unit = letter == '\u{a0}' || (is_unit && !letter.is_whitespace());
        word = if letter.is_whitespace() { 0 } else { word + 1 };
        if word > LONGEST_WORD {
            literal.push('\u{200b}');
            word = 1;
        }
        match letter {
            '"' | '\\' => literal.extend(['\\', letter]),
            // A line may break after a slash, a dash or a bar, even before a fixed space.
            '/' if is_unit => literal.push_str("/\u{2060}"),
            '|' => literal.push_str("|\u{2060}"),
            '\u{a0}' if literal.ends_with('–') => literal.push_str("\u{2060}\u{a0}"),
            '\n' => literal.push_str("\\n"),
            _ => literal.push(letter),
        }
    }
    literal + "\""
}

/// An expression whose value is the content of these runs.
pub fn content(runs: &[Run]) -> String {
    joined(runs, |whole| vec![run(whole)])
}

/// As [`content`], for justified text. Typst takes a middle dot for Chinese punctuation and would stretch
/// the line after it, splitting «кН·м».
pub fn justified(runs: &[Run]) -> String {
    joined(runs, |whole| {
        let part = |text: &str| run(&Run { text: text.into(), ..whole.clone() });
        let parts: Vec<_> = whole.text.split('·').map(|text| vec![part(text)]).collect();
        parts.join(&"middle-dot".to_owned())
    })
}

fn joined(runs: &[Run], parts_of: fn(&Run) -> Vec<String>) -> String {
    let levels: Vec<_> = runs.chunk_by(|a, b| a.level == b.level).collect();
    let mut parts = Vec::new();
    for group in levels.chunk_by(|a, b| (a[0].level, b[0].level) == (Level::Sub, Level::Sup)) {
        match group {
            [index, power] => parts.push(format!("stacked({}, {})", content(index), content(power))),
            _ => parts.extend(group.iter().copied().flatten().flat_map(parts_of)),
        }
    }
    match &parts[..] {
        [] => string(""),
        [only] => only.clone(),
        _ => format!("runs({})", parts.join(", ")),
    }
}

fn run(run: &Run) -> String {
    let letters = if run.italic { format!("slanted({})", string(&run.text)) } else { string(&run.text) };
    match run.level {
        Level::Base => letters,
        Level::Sub => format!("lowered({letters})"),
        Level::Sup => format!("raised({letters})"),
    }
}

pub fn array(items: impl IntoIterator<Item = String>) -> String {
    format!("({})", items.into_iter().map(|item| item + ", ").collect::<String>())
}

pub fn dictionary<'a>(pairs: impl IntoIterator<Item = (&'a str, String)>) -> String {
    format!(
        "(\n{}  )",
        pairs.into_iter().map(|(key, value)| format!("    {key}: {value},\n")).collect::<String>()
    )
}
