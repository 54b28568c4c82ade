//! Checking that a value is the quantity that its field needs.

use std::f64::consts::PI;

use super::reading::{Accept, Read};
use super::{Bounds, Entry, Quantity, Scope, conversion, parser, temperature};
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
fn coerced(value: &Expr, dim: Dim, is_change: bool) -> Option<Expr> {
    let own = value.dim()?;
    let unit = value.unit();
    let converted = |factor: f64, unit: Unit| Some(Expr::amount(value.value() * factor, unit));
    match dim {
        _ if value.is_nothing() => Some(Expr::amount(0.0, Unit::customary(dim, 0.0))),
        Dim::TEMPERATURE if unit == unit::KELVIN && !value.has_unknowns() => {
            Some(temperature::in_celsius(value, is_change))
        }
        _ if own == dim && (value.has_names() || value.is_symbolic()) => Some(value.clone()),
        _ if own == dim => converted(1.0, unit),
        Dim::TEMPERATURE if unit == unit::DEG => converted(180.0 / PI, unit::CELSIUS),
        Dim::EXPANSION if unit.bases().eq([(Base::Degree, -1)]) => converted(PI / 180.0, unit::PER_DEGREE),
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
        Some(own) if dims.iter().any(|dim| own.times(Dim::FORCE.per(Dim::MASS), 1) == *dim) => {
            t!("value-mass", expected = expected, read = Text::value(value))
        }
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
    fn read(&self, text: &str, dim: Dim, accept: Accept) -> Option<Expr> {
        let nameless = Scope::default();
        let scope = if self.is_default { &nameless } else { self.scope() };
        let Read { value, notes } =
            scope.read(text, dim, accept).map_err(|reason| self.refuse(reason)).ok()?;
        notes.into_iter().for_each(|note| self.doubt(note));
        Some(value)
    }

    /// Warns of something in the value, after the name of its field.
    fn doubt(&self, note: Text) {
        self.warn(t!("bad-value", field = self.field(), reason = note));
    }

    /// The quantity, checked against its field's description.
    pub fn value(&self) -> Option<Expr> {
        assert_in_tests!(self.shape.quantity().is_some(), "{} is not described as a quantity", self.field());
        let described = self.shape.quantity()?;
        let value = self.quantity(&described)?;
        self.check_usual(&value, described.usual);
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

    fn quantity(&self, described: &Quantity) -> Option<Expr> {
        let dims = described.dims();
        self.read(&self.scalar()?, dims[0], &|typed, notes| {
            let typed = sound(typed)?;
            let value = dims.iter().find_map(|dim| coerced(&typed, *dim, described.is_change));
            let value = value.ok_or_else(|| mismatch(&typed, &dims))?;
            conversion::check_result(&typed, &value.unit(), notes)?;
            self.scope().in_letters(value)
        })
    }

    fn check_usual(&self, value: &Expr, usual: Option<(f64, f64)>) {
        let Some((least, most)) = usual else { return };
        let is_plain = !value.has_unknowns() && !value.is_symbolic() && value.value() != 0.0;
        if is_plain && !(least..=most).contains(&value.value().abs()) {
            let bound = |bound| Text::Amount(bound, value.unit());
            self.warn(t!(
                "implausible",
                field = self.field(),
                value = Text::value(value),
                least = bound(least),
                most = bound(most)
            ));
        }
    }

    /// A value that has been read, as its formula in `given` names, if it has any. Letters that have no
    /// value would otherwise leave only a number before them.
    pub fn in_names(&self, dim: Dim) -> Option<Expr> {
        let fitting = |value: Expr, _: &mut Vec<Text>| {
            if value.fits(dim) { Ok(value) } else { Err(t!("value-unlike")) }
        };
        let read = self.scope().read(self.node().text()?, dim, &fitting).ok()?;
        Some(read.value).filter(Expr::has_names)
    }

    /// A position in a list, where `0,2 m` could also be meant as two of them.
    pub fn listed_position(&self) -> Option<f64> {
        let position = self.value()?;
        let typed = self.node().text().unwrap_or_default();
        let line = self.place().source.lines_from(self.place().line).next().unwrap_or_default();
        if typed.starts_with("0,") && line.contains(&format!("[{typed}]")) {
            self.warn(t!("value-comma", text = typed));
        }
        Some(position.value())
    }

    /// A part of this entry's text as a formula of any dimension, kept as it was typed.
    pub fn formula(&self, text: &str) -> Option<Expr> {
        self.read(text, Dim::NONE, &|value, _| value.dim().map(|_| value).ok_or_else(|| t!("value-unlike")))
    }

    /// The sides of a comparison, with their temperatures in one scale.
    pub fn comparable(&self, sides: [Expr; 2]) -> [Expr; 2] {
        let mut notes = Vec::new();
        let sides = temperature::comparable(sides, &mut notes);
        notes.into_iter().for_each(|note| self.doubt(note));
        sides
    }

    /// Whether a formula's result can be shown in this unit, or compared with a value in it, as it stands.
    pub fn suits(&self, formula: &Expr, unit: &Unit) -> bool {
        let mut notes = Vec::from_iter(temperature::other_scale(formula, unit));
        let checked = conversion::check_result(formula, unit, &mut notes);
        notes.into_iter().for_each(|note| self.doubt(note));
        checked.map_err(|reason| self.refuse(reason)).is_ok()
    }

    pub fn unit(&self) -> Option<Unit> {
        parser::unit_alone(&self.scalar()?).map_err(|reason| self.refuse(reason)).ok()
    }
}
