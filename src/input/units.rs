//! The ways in which units are spelled.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::spelling::{in_cyrillic, in_latin};
use crate::calc::Dim;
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
    (KilogramForce, "kgf кгс кГс кГ"),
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
    (Tonne, "t т тн тонна тонни тонны тонн"),
    (Second, "s sec с сек секунд"),
    (Millisecond, "ms мс"),
    (Minute, "min хв мин хвил"),
    (Radian, "rad рад radian radians радіан радиан"),
    (Degree, "° deg degree degrees град гр градус градуса градуси градусів градусов"),
    (ArcMinute, "arcmin ′"),
    (Turn, "rev об оберт обертів оборот оборотов"),
    (Hertz, "Hz Гц"),
    (Celsius, "°C °С ℃ degC оС oC"),
    (Kelvin, "K К"),
    (Percent, "%"),
];

/// With a small first letter these are thousandths, which a slip of the hand makes millions.
const DOUBTFUL: [&str; 4] = ["mN", "мН", "mW", "мВт"];

/// In old books a capital Г tells the kilogram of force from that of mass.
pub const OLD_KILOGRAM: &str = "кГ";

pub fn spellings<'a>() -> impl Iterator<Item = &'a str> {
    SPELLINGS.iter().flat_map(|(_, words)| words.split(' '))
}

/// Each word of each formula is looked up, so the spellings are indexed. Of two with one key, the first wins.
fn index(key: fn(&str) -> String) -> HashMap<String, Base> {
    let entries = |(base, words): &(Base, &'static str)| {
        let base = *base;
        words.split(' ').map(move |word| (key(word), base))
    };
    SPELLINGS.iter().rev().flat_map(entries).collect()
}

static AS_SPELLED: LazyLock<HashMap<String, Base>> = LazyLock::new(|| index(str::to_owned));
static IN_SMALL_LETTERS: LazyLock<HashMap<String, Base>> = LazyLock::new(|| index(str::to_lowercase));

pub fn is_doubtful(word: &str) -> bool {
    DOUBTFUL.iter().any(|doubtful| in_latin(doubtful) == in_latin(word))
}

pub fn is_minute(word: &str) -> bool {
    loose(word).is_some_and(|unit| unit.bases().eq([(Minute, 1)]))
}

pub fn exact(word: &str) -> Option<Unit> {
    match word {
        "rpm" => Some(crate::calc::unit::RPM),
        _ => AS_SPELLED.get(word).map(|base| Unit::of(&[(*base, 1)])),
    }
}

/// A unit in another letter case, or with look-alike letters of the other alphabet.
pub fn loose(word: &str) -> Option<Unit> {
    let readings = [word.to_owned(), in_cyrillic(word), in_latin(word)];
    readings.iter().find_map(|reading| exact(reading)).or_else(|| {
        readings.iter().map(|reading| reading.to_lowercase()).find_map(|small| {
            exact(&small).or_else(|| IN_SMALL_LETTERS.get(&small).map(|base| Unit::of(&[(*base, 1)])))
        })
    })
}

/// A force or a mass and a length written as one word: `кНм`, `Nmm`, `кгм²`. `тсм` is тс·м.
fn joined(word: &str) -> Option<[Unit; 2]> {
    let cut_at = |(cut, _)| {
        let (head, tail) = word.split_at(cut);
        let first =
            loose(head).filter(|unit| matches!(unit.dim(), Dim::FORCE | Dim::MASS) && !is_doubtful(head))?;
        Some([first, loose(tail).filter(|unit| unit.dim() == Dim::LENGTH)?])
    };
    let mut readings = word.char_indices().skip(1).take(4).filter_map(cut_at);
    if word.starts_with(['т', 'Т']) { readings.last() } else { readings.next() }
}

/// Whether the word is кгс·м to one writer and кг·см, a hundred times less, to another.
pub fn is_doubtful_moment(word: &str) -> bool {
    in_cyrillic(word).to_lowercase() == "кгсм"
}

/// The unit or the two units that a word spells in any way.
pub fn spelled(word: &str) -> Option<Vec<Unit>> {
    loose(word).map(|unit| vec![unit]).or_else(|| joined(word).map(Vec::from))
}

/// The unit with forces for its masses, if it has lengths too and nothing else: т/м is тс/м.
pub fn of_forces(unit: &Unit) -> Option<Unit> {
    let parts: Vec<_> = unit.bases().collect();
    let [(mass, 1), (length, power)] = parts[..] else { return None };
    let force = match mass {
        Kilogram => KilogramForce,
        Tonne => TonneForce,
        _ => return None,
    };
    (Unit::of(&[(length, 1)]).dim() == Dim::LENGTH).then(|| Unit::of(&[(force, 1), (length, power)]))
}

/// What a unit means whatever its field: хв⁻¹ counts turns, and кг/см² is a stress.
pub fn as_meant(unit: Unit) -> Unit {
    match unit.bases().collect::<Vec<_>>()[..] {
        [(Minute, -1)] => crate::calc::unit::RPM,
        [_, (Centimetre | Millimetre, -2)] => of_forces(&unit).unwrap_or(unit),
        _ => unit,
    }
}
