//! The part of a cell that states the answer, without the name before it and the reasoning after it.

/// Words after which numbers only explain the answer.
const REASONS: &str = "бо тому оскільки адже за згідно так потому поскольку т.к. по согласно because per";
/// How the names of a margin begin.
const MARGINS: [&str; 6] = ["недо", "перенапр", "перевант", "перегруз", "запас", "margin"];
/// Words that stand for `=` before the adopted value.
const ADOPTIONS: [&str; 4] = ["приймаємо ", "прийнято ", "принимаем ", "принято "];
const RELATIONS: [char; 4] = ['<', '>', '≤', '≥'];
/// Signs that only decorate a value: `Ø75`.
const DECORATIONS: [char; 11] = [' ', '~', '≈', 'Ø', 'ø', '⌀', '∅', 'Ф', 'ф', '№', '\''];

/// Nothing if a second name follows a value, since either could be meant: `60, or d = 75`.
pub fn stated(typed: &str) -> &str {
    let main = before_reasons(before_brackets(typed.trim()));
    let is_adopted = |word: &&str| {
        let (_, value) = main.rsplit_once(*word)?;
        value.contains(char::is_numeric).then_some(value)
    };
    let main = ADOPTIONS.iter().find_map(is_adopted).unwrap_or(main);
    // A bracket after a space opens a remark; `R(A)` is a name.
    let before_remark = main.split(" (").next().unwrap_or(main);
    let sign = before_remark.rmatch_indices(['=', '≈', ':', '≥', '≤']).next();
    let (name, value) = main.split_at(sign.map_or(0, |(place, sign)| place + sign.len()));
    if name.contains(", ") { "" } else { value.trim_start_matches(DECORATIONS).trim() }
}

/// Without a number in brackets after the value, which a formula would take for a factor: `55 (53,9)`.
fn before_brackets(text: &str) -> &str {
    let bracketed = text.strip_suffix(')').and_then(|rest| rest.rsplit_once(" ("));
    let is_remark = |(head, inside): &(&str, &str)| {
        has_value(head) && !head.ends_with(['*', '·', '×', '/']) && !inside.starts_with(char::is_alphabetic)
    };
    bracketed.filter(is_remark).map_or(text, |(head, _)| head)
}

/// Up to a comparison with a limit, or a word that opens a reason.
fn before_reasons(text: &str) -> &str {
    let opens_reason = |rest: &str| {
        let word = rest.split_whitespace().next().unwrap_or_default().to_lowercase();
        rest.starts_with(RELATIONS)
            || REASONS.split(' ').any(|own| own == word)
            || MARGINS.iter().any(|start| word.starts_with(start))
    };
    let mut cuts =
        text.match_indices(|c| c == ' ' || RELATIONS.contains(&c)).map(|(place, _)| text.split_at(place));
    let cut = cuts.find(|(head, rest)| has_value(head) && opens_reason(rest));
    cut.map_or(text, |(head, _)| head.trim_end_matches([' ', ',', ';']))
}

/// Whether a number follows the last `=`; the digit of `σ1` is none.
fn has_value(text: &str) -> bool {
    let last = text.rsplit(['=', '≈', ':']).next().unwrap_or(text);
    last.trim_start_matches(DECORATIONS)
        .trim_start_matches(['-', '−', '–', '+'])
        .starts_with(char::is_numeric)
}
