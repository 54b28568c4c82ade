//! What people call the table's materials.

use super::table::Grade;
use crate::input::Words;
use crate::input::spelling::alike;

/// Each with its name in the table.
static COMMON_NAMES: Words<&str> = Words(&[
    ("steel|сталь|сталевий|стальной|вуглецева сталь|углеродистая сталь|carbon steel", "steel"),
    ("Ст.3|Ст3сп|Ст3пс|Ст3кп|ВСт3|ВСт3сп|ВСт3пс|ВСт3кп|сталь Ст3сп|сталь Ст3пс|сталь Ст3кп", "Ст.3"),
    ("Ст.5|Ст5сп|Ст5пс|ВСт5", "Ст.5"),
    ("aluminium|aluminum|алюміній|алюминий|алюмінієвий|алюминиевый", "aluminium"),
    ("brass|латунь|латунний|латунный", "brass"),
    ("bronze|бронза|бронзовий|бронзовый", "bronze"),
    ("copper|мідь|медь|мідний|медный", "copper"),
    (
        "cast iron|grey cast iron|gray cast iron|чавун|чугун|сірий чавун|серый чугун|чавунний|чугунный",
        "cast iron",
    ),
    ("СЧ|СЧ10|СЧ12|СЧ15|СЧ18|СЧ20|СЧ25|СЧ30|СЧ12-28|СЧ15-32|СЧ18-36|СЧ21-40", "cast iron"),
    ("wood|timber|дерево|деревина|древесина|дерев’яний|дерев'яний|деревянный", "wood"),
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

pub fn is_species(typed: &str) -> bool {
    SPECIES.find(typed).is_some()
}

pub fn is_dense_wood(typed: &str) -> bool {
    SPECIES.find(typed) == Some(true)
}

pub fn is_grade(typed: &str, grade: Grade) -> bool {
    let mark = grade.id().trim_start_matches("Ст.");
    let steels = ["", "ст", "сталь", "сталь ст", "steel", "st"].map(|word| format!("{word}{mark}"));
    let iron =
        ["чавун", "чугун"].iter().find_map(|word| Some(typed.to_lowercase().strip_prefix(word)?.to_owned()));
    is_called(typed, grade.id(), &COMMON_NAMES)
        || (grade.is_steel() && steels.iter().any(|name| alike(typed, name)))
        || (grade.id() == "cast iron" && iron.is_some_and(|mark| is_called(&mark, grade.id(), &COMMON_NAMES)))
        || (grade.id() == "wood" && is_species(typed))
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
            ("мідний", "copper"),
        ] {
            assert_eq!(id(typed), Some(expected), "{typed}");
        }
        assert_eq!([id("чавун ВЧ50"), id("дюралюміній")], [None, None]);
    }
}
