//! Checking that a value is the quantity that its field needs.

use std::f64::consts::PI;

use super::{Bounds, Entry, Scope, parser};
use crate::calc::unit::{self, Base};
use crate::calc::{Dim, Expr, Unit};
use crate::text::{Text, t};

/// A dimension, the key of its name in messages, and a unit for an example.
const DIMENSIONS: &[(Dim, &str, Unit)] = &[
    (Dim::NONE, "dim-number", unit::ONE),
    (Dim::LENGTH, "dim-length", unit::M),
    (Dim::AREA, "dim-area", unit::CM2),
    (Dim::MODULUS, "dim-modulus", unit::CM3),
    (Dim::INERTIA, "dim-inertia", unit::CM4),
    (Dim::FORCE, "dim-force", unit::KN),
    (Dim::MOMENT, "dim-moment", unit::KN_M),
    (Dim::LINE_LOAD, "dim-line-load", unit::N_PER_M),
    (Dim::STRESS, "dim-stress", unit::MPA),
    (Dim::POWER, "dim-power", unit::KW),
    (Dim::MASS, "dim-mass", unit::KG),
    (Dim::TIME, "dim-time", unit::S),
    (Dim::TEMPERATURE, "dim-temperature", unit::CELSIUS),
    (Dim::ANGLE, "dim-angle", unit::DEG),
    (Dim::TWIST_RATE, "dim-twist-rate", unit::DEG_PER_M),
    (Dim::SPEED, "dim-speed", unit::RPM),
];

/// What a quantity of this dimension is called.
impl From<Dim> for Text {
    fn from(dim: Dim) -> Text {
        match DIMENSIONS.iter().find(|entry| entry.0 == dim) {
            Some((_, key, _)) => t!(*key),
            None => t!("dim-other", unit = Text::Unit(Unit::si(dim))),
        }
    }
}

fn example(dim: Dim, number: f64) -> Text {
    let unit =
        DIMENSIONS.iter().find(|entry| entry.0 == dim).map_or_else(|| Unit::si(dim), |entry| entry.2.clone());
    Text::Amount(number * unit.factor(), unit)
}

/// Refuses sums of unlike quantities and numbers that no structure has.
pub(super) fn sound(value: Expr) -> Result<Expr, Text> {
    let size = value.value().abs();
    match value.dim() {
        None => Err(t!("value-unlike")),
        Some(_) if size == 0.0 || (1e-18..1e18).contains(&size) => Ok(value),
        Some(_) => Err(t!("value-range")),
    }
}

/// The value as a quantity of `dim`, if that is what it plainly means.
fn coerced(value: &Expr, dim: Dim) -> Option<Expr> {
    let (own, unit) = (value.dim()?, value.unit());
    let per_minute = unit.bases().eq([(Base::Minute, -1)]);
    let converted = |factor: f64, unit: Unit| Some(Expr::amount(value.value() * factor, unit));
    match dim {
        _ if value.is_nothing() => Some(Expr::amount(0.0, Unit::customary(dim, 0.0))),
        Dim::TEMPERATURE if unit.bases().eq([(Base::Kelvin, 1)]) => {
            Some(Expr::amount(value.value() - 273.15, unit::CELSIUS))
        }
        _ if own == dim && (value.has_names() || value.is_symbolic()) => Some(value.clone()),
        _ if own == dim => converted(1.0, unit),
        Dim::TEMPERATURE if unit == unit::DEG => converted(180.0 / PI, unit::CELSIUS),
        Dim::EXPANSION if unit.bases().eq([(Base::Degree, -1)]) => converted(PI / 180.0, unit::PER_DEGREE),
        Dim::SPEED if per_minute => converted(2.0 * PI, unit::RPM),
        Dim::TWIST_RATE | Dim::ANGULAR_ACCELERATION if own == dim.per(Dim::ANGLE) => {
            converted(1.0, Unit::si(dim))
        }
        // A ratio of lengths is an angle, and a torque times a speed is a power.
        _ if own.fits(dim) && !value.unsigned().is_single() && value.has_quantities() => {
            converted(1.0, Unit::si(dim))
        }
        _ => None,
    }
}

fn mismatch(value: &Expr, dims: &[Dim]) -> Text {
    let expected = Text::list(dims.iter().copied());
    match value.dim() {
        Some(Dim::NONE) if !value.has_unknowns() => {
            t!("value-no-unit", expected = expected, example = example(dims[0], value.value()))
        }
        Some(own) if dims == [Dim::SPEED] && own.fits(Dim::SPEED) => t!("value-doubtful-speed"),
        own => {
            let got = own.unwrap_or(Dim::NONE);
            t!(
                "value-dimension",
                expected = expected,
                got = got,
                read = Text::value(value),
                example = example(dims[0], 2.0)
            )
        }
    }
}

fn out_of_bounds(value: &Expr, bounds: Bounds) -> Option<Text> {
    let number = value.value();
    let outside = |least: f64, most: f64| {
        let bound = |bound| Text::Amount(bound, value.unit());
        (!(least..=most).contains(&number))
            .then(|| t!("value-between", least = bound(least), most = bound(most)))
    };
    match bounds {
        Bounds::Any => None,
        Bounds::Positive => (number <= 0.0).then(|| t!("value-positive")),
        Bounds::NotNegative => (number < 0.0).then(|| t!("value-not-negative")),
        Bounds::Between(least, most) => outside(least, most),
        Bounds::Whole(least, most) => {
            outside(least as f64, most as f64).or_else(|| (number.fract() != 0.0).then(|| t!("value-whole")))
        }
    }
}

impl Entry<'_> {
    fn read<T>(&self, dim: Dim, accept: impl Fn(Expr) -> Result<T, Text>) -> Option<T> {
        let nameless = Scope::default();
        let scope = if self.is_default { &nameless } else { self.scope() };
        scope.read(&self.scalar()?, dim, accept).map_err(|reason| self.refuse(reason)).ok()
    }

    /// The quantity, checked against its field's description.
    pub fn value(&self) -> Option<Expr> {
        debug_assert!(self.shape.quantity().is_some(), "{} is not described as a quantity", self.field());
        let described = self.shape.quantity()?;
        let entry = match described.usual {
            Some((least, most)) => self.clone().usually(least, most),
            None => self.clone(),
        };
        let value = entry.open_quantity(&described.dims())?;
        if value.has_unknowns() {
            return self.demand(described.may_be_sought, || t!("value-unknown-here")).then_some(value);
        }
        match out_of_bounds(&value, described.bounds) {
            Some(reason) => self.refuse(reason),
            None => return Some(value),
        }
        None
    }

    /// The quantity of a field that is described as a whole number.
    pub fn count(&self) -> Option<usize> {
        self.value().map(|number| number.value() as usize)
    }

    /// A load's values at the start and at the end: `[start, end]`, or one for both.
    pub fn end_values(&self) -> Option<[Expr; 2]> {
        let [start, end] = if self.node().is_list() { self.pair()? } else { [self.clone(), self.clone()] };
        start.value().zip(end.value()).map(Into::into)
    }

    /// A quantity of one of these dimensions, which may use a name that is to be found.
    pub fn open_quantity(&self, dims: &[Dim]) -> Option<Expr> {
        let value = self.read(dims[0], |value| {
            let value = sound(value)?;
            let value =
                dims.iter().find_map(|dim| coerced(&value, *dim)).ok_or_else(|| mismatch(&value, dims))?;
            self.scope().in_letters(value)
        })?;
        self.check_usual(&value);
        Some(value)
    }

    /// A value that has been read, as its formula in `given` names, if it has any. Letters that have no
    /// value would otherwise leave only a number before them.
    pub fn in_names(&self, dim: Dim) -> Option<Expr> {
        self.scope().read(self.node().text()?, dim, Ok).ok().filter(Expr::has_names)
    }

    /// A known quantity of any of these dimensions.
    pub fn quantity_of(&self, dims: &[Dim]) -> Option<Expr> {
        self.open_quantity(dims)
            .filter(|value| self.demand(!value.has_unknowns(), || t!("value-unknown-here")))
    }

    pub fn quantity(&self, dim: Dim) -> Option<Expr> {
        self.quantity_of(&[dim])
    }

    pub fn positive(&self, dim: Dim) -> Option<Expr> {
        self.quantity(dim).filter(|value| self.demand(value.value() > 0.0, || t!("value-positive")))
    }

    pub fn not_negative(&self, dim: Dim) -> Option<Expr> {
        self.quantity(dim).filter(|value| self.demand(value.value() >= 0.0, || t!("value-not-negative")))
    }

    /// A positive size, which may use a name that is to be found.
    pub fn size(&self, dim: Dim) -> Option<Expr> {
        let size = self.open_quantity(&[dim]);
        size.filter(|size| size.has_unknowns() || self.demand(size.value() > 0.0, || t!("value-positive")))
    }

    /// A quantity from `least` to `most`, in SI.
    pub fn between(&self, dim: Dim, least: f64, most: f64) -> Option<Expr> {
        self.quantity(dim).filter(|value| {
            let bound = |bound| Text::Amount(bound, value.unit());
            self.demand((least..=most).contains(&value.value()), || {
                t!("value-between", least = bound(least), most = bound(most))
            })
        })
    }

    /// A load's values at the start and at the end: `[start, end]`, or one for both.
    pub fn ends(&self, dim: Dim) -> Option<[Expr; 2]> {
        let [start, end] = if self.node().is_list() { self.pair()? } else { [self.clone(), self.clone()] };
        start.open_quantity(&[dim]).zip(end.open_quantity(&[dim])).map(Into::into)
    }

    /// A position in a list, where `0,2 m` could also be meant as two of them.
    pub fn listed_position(&self) -> Option<f64> {
        let (typed, position) = (self.node().text().unwrap_or_default(), self.not_negative(Dim::LENGTH)?);
        let line =
            self.place().source.text.lines().nth(self.place().line.saturating_sub(1)).unwrap_or_default();
        if typed.starts_with("0,") && line.contains(&format!("[{typed}]")) {
            self.warn(t!("value-comma", text = typed));
        }
        Some(position.value())
    }

    /// A weight, or a mass that has one.
    pub fn body(&self) -> Option<Expr> {
        self.quantity_of(&[Dim::FORCE, Dim::MASS])
            .filter(|body| self.demand(body.value() >= 0.0, || t!("value-not-negative")))
    }

    pub fn whole(&self, least: usize, most: usize) -> Option<usize> {
        let number = self.between(Dim::NONE, least as f64, most as f64)?.value();
        self.demand(number.fract() == 0.0, || t!("value-whole")).then_some(number as usize)
    }

    /// A part of this entry's text as a formula of any dimension, kept as it was typed.
    pub fn formula(&self, text: &str) -> Option<Expr> {
        let read = self
            .scope()
            .read(text, Dim::NONE, |value| value.dim().map(|_| value).ok_or_else(|| t!("value-unlike")));
        read.map_err(|reason| self.refuse(reason)).ok()
    }

    pub fn unit(&self) -> Option<Unit> {
        parser::unit_alone(&self.scalar()?).map_err(|reason| self.refuse(reason)).ok()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::{Node, Place, Scope, parse};
    use super::*;

    fn read(text: &str, dim: Dim) -> Option<f64> {
        let scope = Scope::default();
        scope.give(&scope.entry("given", &parse("t", "{b: 2a, a: 0.25 м, c: 3 m, q: 4 kN/m}").unwrap()));
        scope.entry("value", &Node::scalar(text, &Place::whole("t"))).quantity(dim).map(|value| value.value())
    }

    #[test]
    fn values_are_read_as_people_type_them() {
        let rpm = 2.0 * PI / 60.0;
        for (dim, expected, spellings) in [
            (Dim::LENGTH, 0.5, "0,5 м|500мм|50 CM|2а|b|.5 m|a + 250 mm|«0,5 м»|0,5 м.|с/6|5Е-1 m"),
            (Dim::MOMENT, -1500.0, "−1,5 кН⋅м|–1.5 кHм|-1 500 Н м|-1.5 kNm|-1,5 кН.м|-6qa^2|— 150 кН·см"),
            (Dim::STRESS, 8e10, "8·10^4 МПа|8·10⁴ Мпа|8х10^4 Н/мм2|80 gpa|80 000 N/mm²|8e10 Па"),
            (Dim::STRESS, 1600.0 * 9.81e4, "1600 кгс/см²"),
            (Dim::POWER, 16.0 * 735.5, "16 к.с.|16л.с|16 к. с.|16 HP|16 k.c."),
            (Dim::SPEED, 430.0 * rpm, "430 об/хв|430об./мин.|430 RPM|430 хв⁻¹|430 1/min"),
            (Dim::ANGLE, PI / 2.0, "90°|90 град.|180 deg - 90º|pi/2*1 rad"),
            (Dim::ANGLE, 0.004, "1 mm / 250 mm"),
            (Dim::TEMPERATURE, 15.0, "15 °C|+15°С|288,15 K|15°"),
            (Dim::EXPANSION, 17e-6, "17e-6 /K|17·10⁻⁶ 1/°C|17e-6 1/град"),
            (Dim::COMPLIANCE, 1.0 / 180e3, "1 m / (180 kN)"),
        ] {
            for text in spellings.split('|') {
                let value = read(text, dim).unwrap_or_else(|| panic!("{text} is refused"));
                assert!((value / expected - 1.0).abs() < 1e-9, "{text} is read as {value}");
            }
        }
    }

    #[test]
    fn doubtful_values_are_refused() {
        for (dim, text) in [
            (Dim::LENGTH, "0.5"),
            (Dim::LENGTH, "m"),
            (Dim::LENGTH, "1,200.5 mm"),
            (Dim::LENGTH, "1 2 m"),
            (Dim::LENGTH, "1 m / 0"),
            (Dim::LENGTH, "1 m + 1 kN"),
            (Dim::ANGLE, "30"),
            (Dim::NONE, "30°"),
            (Dim::FORCE, "5 мН"),
            (Dim::SPEED, "45 с⁻¹"),
        ] {
            assert_eq!(read(text, dim), None, "{text}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(2000))]

        #[test]
        fn no_text_breaks_the_parser(text in r"([0-9]{1,3}|[-+*/^(),;. ·²⁻°%]|м|kN|e|a|q|sqrt|min|10|к\.с\.){0,14}") {
            prop_assert!(read(&text, Dim::LENGTH).is_none_or(f64::is_finite));
        }

        #[test]
        fn a_number_survives_its_spelling(whole in 0u32..1_000_000, cents in 0u32..100, comma: bool, gap: bool) {
            let digits = if gap && whole > 999 { format!("{} {:03}", whole / 1000, whole % 1000) } else { whole.to_string() };
            let text = format!("{digits}{}{cents:02} мм", if comma { ',' } else { '.' });
            let expected = (f64::from(whole) + f64::from(cents) / 100.0) / 1e3;
            prop_assert!((read(&text, Dim::LENGTH).unwrap() - expected).abs() < 1e-9);
        }
    }
}
