//! The ways in which units are spelled.

use super::spelling::{in_cyrillic, in_latin};
use crate::calc::unit::Base::{self, *};
use crate::calc::unit::Unit;

const SPELLINGS: &[(Base, &str)] = &[
    (Metre, "m м meter metre meters metres метр метра метри метрів метров"),
    (Kilometre, "km км"),
    (Decimetre, "dm дм"),
    (Centimetre, "cm см"),
    (Millimetre, "mm мм"),
    (Micrometre, "um µm μm мкм"),
    (Newton, "N Н"),
    (Decanewton, "daN даН"),
    (Kilonewton, "kN кН"),
    (Meganewton, "MN МН"),
    (KilogramForce, "kgf кгс кГс"),
    (TonneForce, "tf тс"),
    (Pascal, "Pa Па"),
    (Kilopascal, "kPa кПа"),
    (Megapascal, "MPa МПа"),
    (Gigapascal, "GPa ГПа"),
    (Watt, "W Вт"),
    (Kilowatt, "kW кВт"),
    (Megawatt, "MW МВт"),
    (Horsepower, "hp PS кс лс"),
    (Joule, "J Дж"),
    (Kilogram, "kg кг"),
    (Tonne, "t т"),
    (Second, "s sec с сек"),
    (Millisecond, "ms мс"),
    (Minute, "min хв мин"),
    (Radian, "rad рад radian radians радіан радиан"),
    (Degree, "° deg degree degrees град гр градус градуса градуси градусів градусов"),
    (ArcMinute, "arcmin ′"),
    (Turn, "rev об обертів оборотов"),
    (Hertz, "Hz Гц"),
    (Celsius, "°C °С ℃ degC"),
    (Kelvin, "K К"),
    (Percent, "%"),
];

/// With a small first letter these are thousandths, which a slip of the hand makes millions.
const DOUBTFUL: [&str; 4] = ["mN", "мН", "mW", "мВт"];

pub fn spellings<'a>() -> impl Iterator<Item = &'a str> {
    SPELLINGS.iter().flat_map(|(_, words)| words.split(' '))
}

fn find(matches: impl Fn(&str) -> bool) -> Option<Base> {
    SPELLINGS.iter().find(|(_, words)| words.split(' ').any(&matches)).map(|(base, _)| *base)
}

pub fn is_doubtful(word: &str) -> bool {
    DOUBTFUL.iter().any(|doubtful| in_latin(doubtful) == in_latin(word))
}

pub fn exact(word: &str) -> Option<Unit> {
    match word {
        "rpm" => Some(crate::calc::unit::RPM),
        _ => find(|spelling| spelling == word).map(|base| Unit::of(&[(base, 1)])),
    }
}

/// A unit in another letter case, or with look-alike letters of the other alphabet.
pub fn loose(word: &str) -> Option<Unit> {
    let readings = [word.to_owned(), in_cyrillic(word), in_latin(word)];
    readings.iter().find_map(|reading| exact(reading)).or_else(|| {
        readings.iter().map(|reading| reading.to_lowercase()).find_map(|small| {
            exact(&small).or_else(|| {
                find(|spelling| spelling.to_lowercase() == small).map(|base| Unit::of(&[(base, 1)]))
            })
        })
    })
}

/// A force or a mass and a length written as one word: `кНм`, `Nmm`, `кгм²`.
pub fn joined(word: &str) -> Option<[Unit; 2]> {
    use crate::calc::Dim;
    word.char_indices().skip(1).take(4).find_map(|(cut, _)| {
        let (head, tail) = word.split_at(cut);
        let first =
            loose(head).filter(|unit| matches!(unit.dim(), Dim::FORCE | Dim::MASS) && !is_doubtful(head))?;
        Some([first, loose(tail).filter(|unit| unit.dim() == Dim::LENGTH)?])
    })
}
