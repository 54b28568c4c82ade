//! What a column's heading says it holds.

use crate::input::spelling::{alike, in_cyrillic, in_latin};
use crate::typeset::TITLE;

#[derive(Clone, PartialEq)]
pub enum Role {
    Name(NamePart),
    Cipher(CipherHeading),
    /// A field of the title page.
    Title(&'static str),
    Given {
        name: String,
        unit: String,
    },
    /// The row's number in the list.
    Number,
    /// A second column of ciphers, of which the first serves.
    Spare,
    /// An answer, or anything else.
    Other,
}

/// In the order in which they are printed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum NamePart {
    Whole,
    Surname,
    First,
    Patronymic,
}

/// Of two columns that fit a course equally, the earlier here is taken.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum CipherHeading {
    Cipher,
    Variant,
    RecordBook,
}

const HEADINGS: &[(Role, &str)] = &[
    (Role::Cipher(CipherHeading::Cipher), "шифр|cipher|cypher"),
    (Role::Cipher(CipherHeading::Variant), "варіант|вариант|variant|варіанта|варіанту|варианта|вар|вар-т"),
    (
        Role::Cipher(CipherHeading::RecordBook),
        "record book|зк|інп|індивідуального навчального плану|зал кн|зач кн|student id|студентського квитка|\
         студентський квиток|студенческого билета|студенческий билет",
    ),
    (
        Role::Name(NamePart::Whole),
        "піб|піп|фио|студент|студентка|студенти|студенты|здобувач|здобувачі|курсант|обучающийся|student|students|name|\
         full name|прізвище ім'я по батькові|прізвище ініціали|прізвище ім'я|прізвище іб|прізвище іп|ім'я прізвище|\
         фамилия имя отчество|фамилия инициалы|фамилия имя|фамилия ио|имя фамилия",
    ),
    (Role::Name(NamePart::Surname), "прізвище|фамилия|surname|last name|family name"),
    (Role::Name(NamePart::First), "ім'я|имя|first name|given name"),
    (Role::Name(NamePart::Patronymic), "по батькові|отчество|patronymic|middle name"),
    (
        Role::Title("group"),
        "група|группа|групи|группы|шифр групи|шифр группы|академічна група|учебная группа",
    ),
    (Role::Title("gender"), "стать|пол|sex"),
    (Role::Title("speciality"), "спеціальність|специальность|specialty"),
    (Role::Title("study_year"), "курс"),
    (Role::Title("supervisor"), "керівник|руководитель|викладач|преподаватель|teacher"),
    (Role::Title("topic"), "тема"),
    (Role::Title("year"), "рік|год"),
    (Role::Title("city"), "місто|город"),
    (Role::Title("department"), "кафедра"),
    (Role::Title("discipline"), "дисципліна|дисциплина"),
    (Role::Title("code"), "позначення|обозначение"),
    (Role::Number, "№|№ з/п|№ п/п|№ пп|№ зп|з/п|п/п|#|n|no|nr|номер"),
];
/// Words that make a heading longer and no different.
const FILLERS: &str = "№ номер no number та і й и and of the student student's студента студентів студентов \
                       здобувача здобувачів вищої освіти курсанта обучающегося завдання задания ргр повністю полностью \
                       ваш ваша ваше your";
/// How the many names of the record book begin.
const RECORD_BOOK: [&str; 5] = ["залікової", "заліковк", "зачетк", "зачетной", "зачетная"];

/// A heading as a name and a unit: `a, м`, `a (м)` or `a [м]`.
pub fn name_and_unit(heading: &str) -> (&str, &str) {
    let round = || heading.strip_suffix(')')?.split_once('(');
    let square = || {
        heading.strip_suffix(']')?.rsplit_once('[').filter(|(_, unit)| unit.trim().parse::<usize>().is_err())
    };
    let (name, unit) = heading.split_once(',').or_else(round).or_else(square).unwrap_or((heading, ""));
    (name.trim(), unit.trim().trim_matches(['[', ']']))
}

impl Role {
    /// `names` are the task's `given` names.
    pub fn of(heading: &str, names: &[String]) -> Role {
        const LONGEST: usize = 200;
        if heading.len() > LONGEST || heading.starts_with(|c: char| c.is_ascii_digit()) {
            return Role::Other;
        }
        let (name, unit) = name_and_unit(heading);
        let exact = names.iter().find(|own| *own == name);
        if let Some(name) = exact.or_else(|| names.iter().find(|own| in_latin(own) == in_latin(name))) {
            return Role::Given { name: name.clone(), unit: unit.to_owned() };
        }
        let bare =
            heading.replace([',', ':', '*'], " ").replace(['’', 'ʼ', '`', '‘', '′'], "'").replace('№', "№ ");
        let before_brackets = bare.split('(').next().unwrap_or_default();
        Role::listed(&bare).or_else(|| Role::paraphrased(before_brackets)).unwrap_or(Role::Other)
    }

    fn listed(heading: &str) -> Option<Role> {
        let listed = HEADINGS.iter().find(|(_, words)| words.split('|').any(|word| alike(heading, word)));
        let field =
            || TITLE.iter().find(|field| alike(heading, field.name)).map(|field| Role::Title(field.name));
        listed.map(|(role, _)| role.clone()).or_else(field)
    }

    fn paraphrased(heading: &str) -> Option<Role> {
        let is_year = |word: &str| word.len() == 4 && word.starts_with("20") && word.parse::<u32>().is_ok();
        let is_filler = |word: &&str| is_year(word) || FILLERS.split(' ').any(|filler| alike(word, filler));
        let words: Vec<_> = heading.split_whitespace().filter(|word| !is_filler(word)).collect();
        let folded = in_cyrillic(&words.concat()).to_lowercase().replace('ё', "е");
        let short = ["залікова", "заліковакнижка"].contains(&folded.as_str());
        if short || RECORD_BOOK.iter().any(|start| folded.trim_start_matches("шифр").starts_with(start)) {
            return Some(Role::Cipher(CipherHeading::RecordBook));
        }
        Role::listed(heading).or_else(|| Role::listed(&words.join(" ")).filter(|_| !words.is_empty()))
    }

    /// Whether the column alone could make a list of students.
    pub fn is_essential(&self) -> bool {
        self.is_name() || self.is_data()
    }

    pub fn is_name(&self) -> bool {
        matches!(self, Role::Name(NamePart::Whole | NamePart::Surname))
    }

    /// Whether it changes a student's problems.
    pub fn is_data(&self) -> bool {
        matches!(self, Role::Cipher(_) | Role::Given { .. })
    }

    /// Whether two columns would say the same thing.
    pub fn repeats(&self, other: &Role) -> bool {
        match (self, other) {
            (Role::Given { name, .. }, Role::Given { name: other, .. }) => name == other,
            (Role::Other | Role::Number, _) => false,
            _ => self == other,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_are_known_as_offices_write_them() {
        for (role, headings) in [
            (
                Role::Name(NamePart::Whole),
                "П.І.Б.|Ф.И.О. студента|Прізвище, ім’я та по батькові здобувача вищої освіти|Student name|Ваше ПІБ|ПІБ (повністю)",
            ),
            (
                Role::Cipher(CipherHeading::RecordBook),
                "№ залікової книжки|Номер зачётной книжки (шифр)|Зачётка|№ зал. кн.|Залікова",
            ),
            (
                Role::Cipher(CipherHeading::Variant),
                "№ варіанта|Номер варианта|Варіант завдання|Вар-т|Варіант 2026|№вар.",
            ),
            (Role::Title("group"), "Шифр групи|Group|№ группы"),
            (Role::Other, "ПІБ викладача|Залікова оцінка|Підпис студента|Шифр спеціальності|1.d, мм"),
        ] {
            for heading in headings.split('|') {
                assert!(Role::of(heading, &[]) == role, "{heading}");
            }
        }
    }
}
