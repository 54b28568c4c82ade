//! A cell as its author saw it.

use unicode_normalization::UnicodeNormalization;

#[derive(Clone, Default, PartialEq)]
pub struct Cell {
    pub text: String,
    pub kind: Kind,
    pub merged: Merged,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Kind {
    #[default]
    Plain,
    /// A number with a fraction: a spreadsheet has dropped any zeros at its end.
    Fraction,
    /// What a spreadsheet makes of `12.5` or `04-23`. What was typed is lost.
    Date,
    /// Text of a CSV that is spelled as a spreadsheet writes a date, and could also be a cipher.
    LikeDate,
    /// Several lines of a CSV inside one pair of quotes, with separators among them.
    Lines,
}

/// Whether the cell only repeats the first of a merged block.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Merged {
    #[default]
    No,
    Down,
    Across,
}

const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec янв фев мар апр май мая июн июл авг сен окт ноя \
                      дек січ лют бер кві тра чер лип сер вер жов лис гру";

impl Cell {
    pub fn new(text: &str, kind: Kind) -> Cell {
        let text = text
            .replace(['\u{feff}', '\u{200b}', '\u{200e}', '\u{200f}', '\u{ad}'], "")
            .replace("_x000D_", " ");
        let words = text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
        Cell { text: words.collect::<Vec<_>>().join(" ").nfc().collect(), kind, merged: Merged::No }
    }

    pub fn plain(text: &str) -> Cell {
        Cell::new(text, Kind::Plain)
    }

    /// A CSV keeps no kinds, so they are told from the text.
    pub(super) fn exported(text: &str) -> Cell {
        let cell = Cell::plain(text);
        let is_fraction =
            cell.text.split_once(',').is_some_and(|(whole, part)| is_digits(whole) && is_digits(part));
        let kind = match cell.text.split(['.', '-', '/']).collect::<Vec<_>>()[..] {
            _ if is_fraction => Kind::Fraction,
            [day, month] | [day, month, _] if is_short(day) && is_month(month) => Kind::Date,
            [month, year] if is_month(month) && is_short(year) => Kind::Date,
            [day, month, year] | [year, month, day] if is_short(day) && is_short(month) && is_year(year) => {
                Kind::LikeDate
            }
            _ => Kind::Plain,
        };
        Cell { kind, ..cell }
    }

    /// A number with what its format adds to its meaning: a per cent sign, or zeros. It is never rounded.
    pub(super) fn number(value: f64, format: &str) -> Cell {
        let format = format.split(';').next().unwrap_or_default();
        if format.ends_with('%') && !format.ends_with("\\%") {
            return Cell::plain(&format!("{}%", digits(value * 100.0)));
        }
        let text = digits(value);
        let pattern = format.replace(['\\', '"'], "");
        let zeros = |part: &str| part.matches('0').count();
        let is_pattern = value >= 0.0 && pattern.chars().all(|c| "0#.-/ ".contains(c));
        let (head, tail) = pattern.split_once('.').unwrap_or((&pattern, ""));
        match text.split_once('.') {
            Some((whole, part)) if is_pattern && zeros(tail) >= part.len() => {
                Cell::plain(&format!("{whole:0>0$}.{part:0<1$}", zeros(head), zeros(tail)))
            }
            Some(_) => Cell::new(&text, Kind::Fraction),
            None if is_pattern => Cell::plain(&format!("{text:0>0$}", zeros(head))),
            None => Cell::plain(&text),
        }
    }

    pub fn is_number(&self) -> bool {
        self.text.contains(|c: char| c.is_ascii_digit()) && !self.text.contains(char::is_alphabetic)
    }
}

/// The fifteen digits that a spreadsheet keeps.
fn digits(value: f64) -> String {
    format!("{value:.14e}").parse().unwrap_or(value).to_string()
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|letter| letter.is_ascii_digit())
}

fn is_short(text: &str) -> bool {
    is_digits(text) && text.len() <= 2
}

fn is_year(text: &str) -> bool {
    text.parse().is_ok_and(|year: u32| (1900..2100).contains(&year))
}

fn is_month(text: &str) -> bool {
    MONTHS.split(' ').any(|month| text.to_lowercase() == month)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_adds_zeros_and_per_cent_but_never_rounds() {
        for (value, format, text) in [
            (23041.0, "000000", "023041"),
            (423.0, "00\\-00", "0423"),
            (8.023041, "0.0000000", "8.0230410"),
            (372.0, "0.00", "372"),
            (2.345, "0.0", "2.345"),
            (0.728, "0.0%", "72.8%"),
            (0.1 + 0.2, "General", "0.3"),
            (1500.0, "#,##0.00", "1500"),
        ] {
            assert_eq!(Cell::number(value, format).text, text);
        }
    }
}
