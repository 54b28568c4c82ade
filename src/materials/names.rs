//! What people call the table's materials.

use super::table::Grade;
use crate::input::Words;
use crate::input::spelling::{alike, nearest};
use crate::text::{Text, t};

/// Each with its name in the table.
static COMMON_NAMES: Words<&str> = Words(&[
    ("steel|сталь|сталевий|стальной|вуглецева сталь|углеродистая сталь|carbon steel", "steel"),
    ("сталева|сталеве|стальний|стальна|стальная|стальное", "steel"),
    ("Ст.3|Ст3сп|Ст3пс|Ст3кп|ВСт3|ВСт3сп|ВСт3пс|ВСт3кп|сталь Ст3сп|сталь Ст3пс|сталь Ст3кп", "Ст.3"),
    ("Ст.5|Ст5сп|Ст5пс|ВСт5", "Ст.5"),
    ("aluminium|aluminum|алюміній|алюминий|алюмінієвий|алюмінієва|алюминиевый|алюминиевая", "aluminium"),
    ("brass|латунь|латунний|латунна|латунный|латунная", "brass"),
    ("bronze|бронза|бронзовий|бронзова|бронзовый|бронзовая", "bronze"),
    ("copper|мідь|медь|мідний|мідна|медный|медная", "copper"),
    (
        "cast iron|grey cast iron|gray cast iron|чавун|чугун|сірий чавун|серый чугун|чавунний|чавунна|чугунный|чугунная",
        "cast iron",
    ),
    ("СЧ|СЧ10|СЧ12|СЧ15|СЧ18|СЧ20|СЧ25|СЧ30|СЧ12-28|СЧ15-32|СЧ18-36|СЧ21-40", "cast iron"),
    ("wood|timber|дерево|деревина|древесина|дерев’яний|дерев'яний|деревянный", "wood"),
    ("дерев’яна|дерев'яна|деревянная", "wood"),
]);
/// Kinds of wood, and whether each is much denser than pine.
static SPECIES: Words<bool> = Words(&[
    ("pine|spruce|fir|сосна|ялина|смерека|ель|ялиця|пихта", false),
    ("oak|birch|beech|ash|larch|дуб|береза|берёза|бук|ясен|ясень|модрина|лиственница", true),
]);
pub static TREATMENTS: Words<&str> = Words(&[
    ("normalised|normalized|нормалізація|нормализация", "normalised"),
    ("improved|quenched and tempered|поліпшення|покращення|улучшение", "improved"),
    ("carburised|carburized|цементація|цементация", "carburised"),
    ("untreated|none|без термообробки|без термообработки", "untreated"),
]);

pub fn is_called(typed: &str, id: &str, spellings: &Words<&str>) -> bool {
    let own =
        spellings.0.iter().filter(|(_, meaning)| *meaning == id).flat_map(|(words, _)| words.split('|'));
    own.chain([id]).any(|word| alike(typed, word))
}

/// The kind of wood in «сосна» or «дерево (сосна)».
pub fn species(typed: &str) -> Option<&str> {
    let is_telling = |word: &&str| !word.is_empty() && !is_called(word, "wood", &COMMON_NAMES);
    let words: Vec<_> = typed.split(|c: char| !c.is_alphanumeric()).filter(is_telling).collect();
    let [word] = words[..] else { return None };
    SPECIES.find(word).map(|_| word)
}

pub fn is_dense_wood(typed: &str) -> bool {
    species(typed).and_then(|word| SPECIES.find(word)) == Some(true)
}

/// «Ст3пс5» without its category, which tells how the steel was tested.
fn without_category(typed: &str) -> &str {
    let stem =
        typed.strip_suffix(['1', '2', '3', '4', '5', '6']).unwrap_or(typed).trim_end_matches(['-', ' ']);
    if ["сп", "пс", "кп"].iter().any(|end| stem.to_lowercase().ends_with(end)) { stem } else { typed }
}

/// The hint for an unknown name. A grade with another number is another steel, not a near miss.
pub fn advice(typed: &str, names: &[&str]) -> Text {
    let number = |name: &str| name.chars().filter(char::is_ascii_digit).collect::<String>();
    match nearest(typed, names.iter().copied().filter(|name| number(name) == number(typed))) {
        Some(word) => t!("did-you-mean", word = word),
        None => t!("choices-are", words = Text::list(names.iter().copied())),
    }
}

pub fn is_grade(typed: &str, grade: Grade) -> bool {
    let mark = grade.id().trim_start_matches("Ст.");
    let steels = ["", "ст", "сталь", "сталь ст", "сталь марки", "сталь марки ст", "steel", "st"]
        .map(|word| format!("{word}{mark}"));
    let iron =
        ["чавун", "чугун"].iter().find_map(|word| Some(typed.to_lowercase().strip_prefix(word)?.to_owned()));
    is_called(without_category(typed), grade.id(), &COMMON_NAMES)
        || (grade.is_steel() && steels.iter().any(|name| alike(typed, name)))
        || (grade.id() == "cast iron" && iron.is_some_and(|mark| is_called(&mark, grade.id(), &COMMON_NAMES)))
        || (grade.id() == "wood" && species(typed).is_some())
}

#[cfg(test)]
mod tests {
    use super::super::table::grades;
    use super::*;

    #[test]
    fn everyday_names_find_their_rows() {
        let id = |typed| grades().find(|grade| is_grade(typed, *grade)).map(Grade::id);
        for (typed, expected) in [
            ("Сосна", "wood"),
            ("дуб", "wood"),
            ("чавун СЧ 15", "cast iron"),
            ("Ст3сп", "Ст.3"),
            ("сталь 30", "Ст.30"),
            ("дерево (сосна)", "wood"),
            ("сталь марки 45", "Ст.45"),
            ("Ст3пс5", "Ст.3"),
            ("сталева", "steel"),
            ("мідний", "copper"),
        ] {
            assert_eq!(id(typed), Some(expected), "{typed}");
        }
        assert_eq!([id("чавун ВЧ50"), id("дюралюміній")], [None, None]);
    }
}
