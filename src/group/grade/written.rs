//! Answers as students write them.

use super::stated::stated;
use crate::calc::{Dim, Unit};
use crate::input::spelling::{alike, in_latin};
use crate::input::{Node, Place, Scope, quantity};

const YES: &str = "true|yes|y|ok|так|да|истина|істина|+|1|✓|✔";
const NO: &str = "false|no|n|ні|нет|ложь|хибність|хибне|-|–|—|−|0|✗|✘";
/// How «виконується», «забезпечена» and their like begin.
const HOLDS: [&str; 9] =
    ["викон", "выполн", "забезпеч", "обеспеч", "задовольн", "удовлетвор", "проход", "holds", "satisfied"];
const NEGATIONS: [&str; 4] = ["не", "not", "ні", "нет"];
/// Words that could be taken for seconds or kelvins.
const PREPOSITIONS: [&str; 3] = ["с", "к", "c"];

/// Units in full, by how they begin. Taken for a remark, they would leave the number in another unit.
const UNIT_NAMES: [(&str, &str); 12] = [
    ("міліметр|миллиметр", "мм"),
    ("сантиметр", "см"),
    ("метр", "м"),
    ("кілоньютон|килоньютон", "кН"),
    ("ньютон", "Н"),
    ("тонн", "т"),
    ("кілограм|килограм", "кг"),
    ("мегапаскал", "МПа"),
    ("паскал", "Па"),
    ("кіловат|киловат", "кВт"),
    ("відсот|процент", "%"),
    ("мрад|mrad", "·10^-3 рад"),
];

/// The text whole, and then without more and more of a remark after it. Words with other numbers among
/// them are no remark, unless they stand in brackets: `73 or 75` answers nothing.
fn without_remarks(text: &str) -> impl Iterator<Item = &str> {
    let cuts = text.rmatch_indices([' ', ',', ';', '(', '!', '?']).filter_map(|(place, _)| {
        let (head, remark) = text.split_at(place);
        let opening = remark.trim_start_matches([' ', ',', ';', '(', '!', '?', '-', '–', '—']);
        let outside = remark.split('(').next().unwrap_or_default();
        let is_remark =
            opening.chars().next().is_none_or(char::is_alphabetic) && !outside.contains(char::is_numeric);
        is_remark.then(|| head.trim_end_matches([' ', ',', ';', '-', '–', '—']))
    });
    [text].into_iter().chain(cuts)
}

/// The value in SI. A bare number is in `unit`.
pub fn number(typed: &str, unit: &Unit) -> Option<f64> {
    let text = in_signs(stated(typed).trim_end_matches('.'));
    for reading in without_remarks(&text).take(20) {
        let reading = if unit.is_symbolic() { coefficient(reading, unit) } else { unbracketed(reading) };
        let scope = Scope::default();
        let entry = scope.entry("answer", &Node::scalar(&reading, &Place::whole("")));
        if let Some(value) = entry.clone().described(quantity(Dim::NONE).or_in(unit.dim())).value() {
            let is_bare = value.dim() == Some(Dim::NONE) && !reading.contains('%');
            return Some(if is_bare { value.value() * unit.factor() } else { value.value() });
        }
        // A quantity of another kind is a wrong answer, and its unit is no remark.
        let ends_in_preposition = reading.rsplit(' ').next().is_some_and(|word| PREPOSITIONS.contains(&word));
        if entry.formula(&reading).is_some() && !ends_in_preposition {
            return None;
        }
    }
    None
}

/// The text with signs for units that are spelled out, and with the power that `·10-3` lost in pasting.
fn in_signs(text: &str) -> String {
    let sign = |word: &'_ str| {
        let small = word.to_lowercase();
        let named =
            UNIT_NAMES.iter().find(|(starts, _)| starts.split('|').any(|start| small.starts_with(start)));
        named.map_or(word.to_owned(), |(_, sign)| (*sign).to_owned())
    };
    let mut text = text.split(' ').map(sign).collect::<Vec<_>>().join(" ");
    for (word, power) in [("кв.", 2), ("куб.", 3)] {
        if let Some((number, unit)) = text.split_once(word) {
            text = format!("{number}{}^{power}", unit.trim());
        }
    }
    ["*", "·", "⋅", "×", "x", "х"]
        .iter()
        .fold(text, |text, times| text.replace(&format!("{times}10-"), "*10^-"))
}

/// The items of a list in one cell: `105; 0; -45`, or `σ1=105, σ2=0, σ3=-45`.
pub fn items(typed: &str) -> Vec<&str> {
    let has_commas = !typed.contains(';') && typed.split(", ").all(|item| item.contains(char::is_numeric));
    typed.split(if has_commas { ", " } else { ";" }).collect()
}

/// `75 (мм)` as `75 мм`.
fn unbracketed(text: &str) -> String {
    let bracketed = text.strip_suffix([')', ']']).and_then(|rest| rest.split_once(['(', '[']));
    match bracketed {
        Some((head, rest))
            if head.trim_end().ends_with(char::is_numeric) && rest.starts_with(char::is_alphabetic) =>
        {
            format!("{head} {rest}")
        }
        _ => text.to_owned(),
    }
}

/// The number before the letters of an answer such as `1,5qa²`, `qa²/2` or `5qa⁴/(384EJ)`.
fn coefficient(text: &str, unit: &Unit) -> String {
    let compact = |text: &str| {
        let lowered = text.replace('²', "2").replace('³', "3").replace('⁴', "4").replace("EI", "EJ");
        in_latin(&lowered).replace([' ', '*', '·', '⋅', '^', '_'], "")
    };
    if !text.contains(char::is_alphabetic) {
        return text.to_owned();
    }
    let mut rest = compact(text);
    for factor in unit.ascii().split(['*', '/']).map(compact).filter(|factor| factor != "1") {
        match rest.split_once(&factor) {
            Some((head, tail)) if head.ends_with(|c: char| c.is_numeric() || c == ')') => {
                let one = if tail.starts_with(char::is_numeric) { "*(1)" } else { "" };
                rest = format!("{head}{one}{tail}")
            }
            Some((head, tail)) => rest = format!("{head}(1){tail}"),
            None => return text.to_owned(),
        }
    }
    rest
}

pub fn flag(typed: &str) -> Option<bool> {
    let text = typed.to_lowercase();
    let words: Vec<_> = text
        .split(|c: char| c.is_whitespace() || ",.;:()!".contains(c))
        .filter(|word| !word.is_empty())
        .collect();
    let is_among = |list: &str, word: &str| list.split('|').any(|own| own == word || in_latin(word) == own);
    let is_sign = |word: &str| !word.contains(char::is_alphabetic);
    match words[..] {
        [first, _, ..] if is_sign(first) => {}
        [first, ..] if is_among(YES, first) => return Some(true),
        [first, ..] if is_among(NO, first) => return Some(false),
        _ => {}
    }
    let verb = words
        .iter()
        .position(|word| HOLDS.iter().any(|start| word.trim_start_matches("не").starts_with(start)))?;
    Some(!words[verb].starts_with("не") && !words[..verb].iter().any(|word| NEGATIONS.contains(word)))
}

/// Whether it is this word, or this number of a profile: `двотавр № 24а`.
pub fn is_word(typed: &str, word: &str) -> bool {
    let folded = |text: &str| text.replace(['×', 'х', 'Х', 'X', '*'], "x").replace(',', ".");
    let from_number = |text: &str| match text.find(|c: char| c.is_ascii_digit()) {
        Some(start) => folded(&text[start..]),
        None => text.to_owned(),
    };
    let typed = from_number(stated(typed));
    let word = from_number(word);
    // `24 а` is another profile than `24`, and 6.5 is not 65.
    let is_cut_short = |reading: &str| {
        typed[reading.len()..]
            .split_whitespace()
            .next()
            .is_some_and(|next| next.chars().count() == 1 && next.chars().all(char::is_alphabetic))
    };
    let points = |text: &str| text.trim_end_matches('.').matches('.').count();
    without_remarks(&typed)
        .any(|reading| alike(reading, &word) && points(reading) == points(&word) && !is_cut_short(reading))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::unit::{MM, PERCENT};

    #[test]
    fn a_number_is_read_with_its_unit_its_signs_and_its_remark() {
        let spellings = "75|Ø75|≈ 75,0|d = 75 мм|d = 73,2 ≈ 75|7,5 см|7,5 (см)|0,075 м.|7,5·10^-2 м|75e-3 m|7,5×10¹|\
                         75 мм (за ГОСТ 6636)|75, прийнято|7,5 см – округлено|75 с запасом|75?|75 (73,2)|\
                         75 мм (7,5 см)|75 мм, бо d=73,2|75 мм < [d] = 80 мм|d ≥ 73,2, приймаємо 75|Ф75|d(A): 75|\
                         75 мм за ГОСТ 6636-69|7,5 сантиметра|7,5*10-2 м";
        for typed in spellings.split('|') {
            assert!(number(typed, &MM).is_some_and(|value| (value - 0.075).abs() < 1e-12), "{typed}");
        }
        for typed in [
            "",
            "75 кг",
            "75 кг прийнято",
            "73 або 75",
            "73; 75",
            "не знаю",
            "75 тонн",
            "75 кв. мм",
            "60, а може d=75",
        ] {
            assert_eq!(number(typed, &MM), None, "{typed}");
        }
        for typed in ["72,8", "72,8 %", "72.8%"] {
            assert!(number(typed, &PERCENT).is_some_and(|value| (value - 0.728).abs() < 1e-12), "{typed}");
        }
    }

    #[test]
    fn a_list_in_one_cell_is_split_where_no_number_is() {
        assert_eq!(items("1,5; 2"), ["1,5", " 2"]);
        assert_eq!(items("σ1=10,5, σ2=0"), ["σ1=10,5", "σ2=0"]);
    }

    #[test]
    fn yes_and_no_are_read_in_three_languages() {
        for typed in [
            "ИСТИНА",
            "TRUE",
            "Так.",
            "+",
            "умова виконується",
            "да, с запасом",
            "виконується, не перевантажений",
        ] {
            assert_eq!(flag(typed), Some(true), "{typed}");
        }
        for typed in ["ЛОЖЬ", "ні", "-", "міцність не забезпечена", "не выполняется"]
        {
            assert_eq!(flag(typed), Some(false), "{typed}");
        }
        assert_eq!([flag(""), flag("75"), flag("1,5")], [None; 3]);
    }

    #[test]
    fn a_profile_is_known_by_its_number() {
        assert!(
            ["24а", "№ 24A", "двотавр №24а (ГОСТ 8239)", "I 24 а"].iter().all(|typed| is_word(typed, "24a"))
        );
        assert!(is_word("100×10", "100x10") && is_word("6,5", "6.5"));
        assert!(!is_word("24 а", "24") && !is_word("24", "24a") && !is_word("65", "6.5"));
    }
}
