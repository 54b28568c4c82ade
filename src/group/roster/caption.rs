//! The lines among students that name nobody: captions, totals, signatures and column numbers.

use super::header::Header;
use super::role::Role;
use crate::group::table::{Merged, Row};

const GROUP: &str = "група групи группа группы гр group підгрупа подгруппа subgroup курс";
const TOTALS: &str = "всього усього разом всего итого total середнє среднее";
/// Words that open a caption or a signature. Some are surnames too, so they count only in a row with no data.
const OPENINGS: &str = "список викладач преподаватель teacher декан dean заступник \
                        заместитель зав завідувач заведующий директор староста куратор секретар секретарь методист \
                        екзаменатор экзаменатор підпис подпись signature дата date примітка примечание note бюджет \
                        контракт денна заочна дневная заочная відраховані отчисленные";

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || ".,:;«»\"()№".contains(c)).filter(|word| !word.is_empty())
}

fn is_among(word: &str, list: &str) -> bool {
    let word = word.to_lowercase();
    list.split(' ').any(|own| own == word)
}

/// Whether it is spelled as groups are: `ПЦБ-21`.
pub fn is_group_code(word: &str) -> bool {
    word.split_once('-').is_some_and(|(letters, number)| {
        (1..=6).contains(&letters.chars().count())
            && letters.starts_with(char::is_uppercase)
            && letters.chars().all(char::is_alphabetic)
            && number.starts_with(|c: char| c.is_ascii_digit())
            && !number.contains(' ')
    })
}

/// The group of a title or a caption: `Список групи ПЦБ-21`, or `ПЦБ-21` alone.
pub fn group_named(row: &Row) -> Option<String> {
    let words: Vec<_> = row.typed().flat_map(|(_, cell)| words(&cell.text)).collect();
    let code = match words[..] {
        [word] => is_group_code(word).then_some(word),
        _ => words
            .windows(2)
            .find(|pair| is_among(pair[0], GROUP) && is_group_code(pair[1]))
            .map(|pair| pair[1]),
    };
    code.map(str::to_owned)
}

/// Whether the row is «1 2 3», as forms have under their headings.
pub fn numbers_columns(row: &Row, header: &Header) -> bool {
    let numbers: Option<Vec<usize>> = row.typed().map(|(_, cell)| cell.text.parse().ok()).collect();
    let counts_up = numbers.is_some_and(|all| {
        all.len() > 1 && all.windows(2).all(|pair| pair[1].checked_sub(1) == Some(pair[0]))
    });
    counts_up && header.places(Role::is_name).any(|place| !row.text(place).is_empty())
}

fn is_numbered(row: &Row, header: &Header) -> bool {
    header
        .places(|role| *role == Role::Number)
        .any(|place| row.cells.get(&place).is_some_and(|cell| cell.is_number() && cell.merged == Merged::No))
}

/// How many words of the row's name have a capital.
fn capitals(row: &Row, header: &Header) -> usize {
    let name = header.places(|role| matches!(role, Role::Name(_))).flat_map(|place| words(row.text(place)));
    name.filter(|word| word.starts_with(char::is_uppercase)).count()
}

/// Whether the row is unlike that of the `last` student: a line of a summary, such as «Відмінно 3», or the
/// rest of a name. No list of words could hold all that offices sum up.
pub fn is_stray(row: &Row, last: &Row, header: &Header) -> bool {
    if is_numbered(row, header) {
        return false;
    }
    let lacks_number = is_numbered(last, header);
    let is_apart = row.number > last.number + 1;
    let is_no_person = capitals(row, header) == 1 && capitals(last, header) > 1;
    let shares_data = header
        .places(Role::is_data)
        .any(|place| row.cells.get(&place).is_some_and(|cell| cell.merged == Merged::Down));
    ((lacks_number || is_apart) && is_no_person)
        || (lacks_number && shares_data && capitals(last, header) == 1)
}

/// Whether the part of the row under this header is about no student.
pub fn is_caption(row: &Row, header: &Header) -> bool {
    let typed: Vec<_> = row.typed().filter(|(place, _)| header.reach.contains(place)).collect();
    let Some((first_place, first)) = typed.first() else { return true };
    let has_digits = |place| {
        row.typed().any(|(own, cell)| own == place && cell.text.contains(|c: char| c.is_ascii_digit()))
    };
    let opening = words(&first.text).next().unwrap_or_default();
    let is_wide = header
        .places(Role::is_essential)
        .any(|place| row.cells.get(&place).is_some_and(|cell| cell.merged == Merged::Across));
    if is_among(opening, TOTALS) || (typed.len() == 1 && is_wide && !first.is_number()) {
        return true;
    }
    let is_titled =
        is_among(opening, OPENINGS) || words(&first.text).take(2).any(|word| is_among(word, GROUP));
    let has_data =
        header.places(Role::is_data).any(|place| has_digits(place) && !(is_titled && place == *first_place));
    let has_blanks = typed.iter().any(|(_, cell)| cell.text.contains("___"));
    let is_under_numbers = header.columns.get(first_place).is_some_and(|column| column.role == Role::Number);
    let is_wordless = typed.iter().all(|(_, cell)| !cell.text.contains(char::is_alphanumeric));
    let looks_so =
        is_titled || has_blanks || is_wordless || first.text.contains(':') || group_named(row).is_some();
    !is_numbered(row, header)
        && (!has_data || (is_titled && has_blanks))
        && (looks_so || (is_under_numbers && first.text.contains(' ')))
}
