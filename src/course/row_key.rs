//! What a part of a cipher reads as, and the rows of a table that answer to it.

use std::fmt;

use crate::input::spelling::{in_cyrillic, in_latin};

/// The Ukrainian and the Russian alphabet in one, so that a range such as `а-и` serves both.
const CYRILLIC: &str = "абвгґдеёєжзиіїйклмнопрстуфхцчшщъыьэюя";
const LATIN: &str = "abcdefghijklmnopqrstuvwxyz";
/// The most numbers in one range.
const WIDEST: u128 = 1_000;

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum RowKey {
    Number(u128),
    /// In small letters.
    Letters(String),
}

impl RowKey {
    pub fn new(typed: &str) -> Option<RowKey> {
        match typed.trim() {
            "" => None,
            text if text.chars().all(|c| c.is_ascii_digit()) => text.parse().ok().map(RowKey::Number),
            text => text.chars().all(char::is_alphanumeric).then(|| RowKey::Letters(text.to_lowercase())),
        }
    }

    /// All that a row's name lists: `04`, `1, 11, 21`, `а, б, в` or `а-и`.
    pub fn listed(name: &str) -> Option<Vec<RowKey>> {
        let name = name.replace("..", "-").replace(['–', '—', '…'], "-");
        let mut keys = Vec::new();
        for part in name.split([',', ';']) {
            match part.split_once('-') {
                Some((first, last)) => keys.extend(range(RowKey::new(first)?, RowKey::new(last)?)?),
                None => keys.extend(part.split_whitespace().map(RowKey::new).collect::<Option<Vec<_>>>()?),
            }
        }
        (!keys.is_empty()).then_some(keys)
    }

    /// The key itself, the same in the look-alike letters of each alphabet, and without the letters that
    /// guides often leave out.
    pub fn readings(&self) -> Vec<RowKey> {
        let RowKey::Letters(letters) = self else { return vec![self.clone()] };
        let capitals = letters.to_uppercase();
        [
            letters.clone(),
            in_cyrillic(&capitals),
            in_latin(&capitals),
            letters.replace('ґ', "г").replace('ё', "е"),
        ]
        .map(|reading| RowKey::Letters(reading.to_lowercase()))
        .into()
    }

    pub fn is_lettered(&self) -> bool {
        matches!(self, RowKey::Letters(_))
    }
}

fn range(first: RowKey, last: RowKey) -> Option<Vec<RowKey>> {
    if let (RowKey::Number(first), RowKey::Number(last)) = (&first, &last) {
        return (first <= last && last - first < WIDEST)
            .then(|| (*first..=*last).map(RowKey::Number).collect());
    }
    [CYRILLIC, LATIN].into_iter().find_map(|alphabet| {
        let letters: Vec<_> = alphabet.chars().map(|letter| RowKey::Letters(letter.into())).collect();
        let place = |key: &RowKey| letters.iter().position(|letter| letter == key);
        letters.get(place(&first)?..=place(&last)?).filter(|run| !run.is_empty()).map(<[RowKey]>::to_vec)
    })
}

impl fmt::Display for RowKey {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            RowKey::Number(number) => write!(out, "{number}"),
            RowKey::Letters(letters) => out.write_str(&letters.to_uppercase()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn listed(name: &str) -> Option<String> {
        RowKey::listed(name).map(|keys| keys.iter().map(RowKey::to_string).collect::<Vec<_>>().join(" "))
    }

    #[test]
    fn a_row_is_named_by_numbers_or_letters() {
        assert_eq!(listed("04").unwrap(), "4");
        assert_eq!(listed("1, 11; 21–23").unwrap(), "1 11 21 22 23");
        assert_eq!(listed("Г-ж").unwrap(), "Г Ґ Д Е Ё Є Ж");
        assert_eq!(listed("a..c x").as_deref(), None);
        assert_eq!(listed("a..c, x Y").unwrap(), "A B C X Y");
        for wrong in ["", "5-1", "я-а", "а-z", "1-б", "1.5", "1-99999"] {
            assert_eq!(listed(wrong), None, "{wrong}");
        }
    }
}
