//! Units: products of named units and, in a symbolic solution, of the task's own letters.

use std::f64::consts::PI;
use std::sync::Arc;

use super::{Dim, GRAVITY, Symbol};

macro_rules! bases {
    ($($base:ident $name:literal $factor:expr, $dim:ident;)*) => {
        /// A unit with a name of its own.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Base { $($base),* }

        impl Base {
            /// The international spelling, and the key of the local one.
            pub fn name(self) -> &'static str { match self { $(Base::$base => $name),* } }
            fn factor(self) -> f64 { match self { $(Base::$base => $factor),* } }
            fn dim(self) -> Dim { match self { $(Base::$base => Dim::$dim),* } }
        }
    };
}

bases! {
    Metre "m" 1.0, LENGTH;
    Kilometre "km" 1e3, LENGTH;
    Decimetre "dm" 0.1, LENGTH;
    Centimetre "cm" 1e-2, LENGTH;
    Millimetre "mm" 1e-3, LENGTH;
    Micrometre "um" 1e-6, LENGTH;
    Newton "N" 1.0, FORCE;
    Decanewton "daN" 10.0, FORCE;
    Kilonewton "kN" 1e3, FORCE;
    Meganewton "MN" 1e6, FORCE;
    KilogramForce "kgf" GRAVITY, FORCE;
    TonneForce "tf" GRAVITY * 1e3, FORCE;
    Pascal "Pa" 1.0, STRESS;
    Kilopascal "kPa" 1e3, STRESS;
    Megapascal "MPa" 1e6, STRESS;
    Gigapascal "GPa" 1e9, STRESS;
    Watt "W" 1.0, POWER;
    Kilowatt "kW" 1e3, POWER;
    Megawatt "MW" 1e6, POWER;
    Horsepower "hp" 735.5, POWER;
    Joule "J" 1.0, MOMENT;
    Kilogram "kg" 1.0, MASS;
    Tonne "t" 1e3, MASS;
    Second "s" 1.0, TIME;
    Millisecond "ms" 1e-3, TIME;
    Minute "min" 60.0, TIME;
    Radian "rad" 1.0, ANGLE;
    Degree "deg" PI / 180.0, ANGLE;
    ArcMinute "arcmin" PI / 10_800.0, ANGLE;
    Turn "rev" 2.0 * PI, ANGLE;
    Hertz "Hz" 2.0 * PI, SPEED;
    Celsius "degC" 1.0, TEMPERATURE;
    Kelvin "K" 1.0, TEMPERATURE;
    Percent "percent" 0.01, NONE;
    Strain "strain" 1.0, NONE;
}

const MOST_BASES: usize = 5;

/// A letter that stands for a quantity with no value. It counts as 1 in SI.
#[derive(Clone, Debug, PartialEq)]
pub struct Letter {
    pub symbol: Symbol,
    pub dim: Dim,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Unit {
    /// Unused places have the power 0.
    bases: [(Base, i32); MOST_BASES],
    letters: Option<Arc<[(Letter, i32)]>>,
}

macro_rules! units {
    ($($name:ident = $($base:ident $power:literal)*;)*) => {
        $(pub const $name: Unit = Unit::of(&[$((Base::$base, $power)),*]);)*
    };
}

units! {
    ONE = ;
    PERCENT = Percent 1;
    // A bare number that is always printed in millionths, so that like ones can be compared.
    STRAIN = Strain 1;
    M = Metre 1;
    MM = Millimetre 1;
    CM = Centimetre 1;
    MICROMETRE = Micrometre 1;
    MM2 = Millimetre 2;
    CM2 = Centimetre 2;
    CM3 = Centimetre 3;
    CM4 = Centimetre 4;
    N = Newton 1;
    KN = Kilonewton 1;
    N_M = Newton 1 Metre 1;
    KN_M = Kilonewton 1 Metre 1;
    KN_M2 = Kilonewton 1 Metre 2;
    N_PER_M = Newton 1 Metre -1;
    M_PER_N = Metre 1 Newton -1;
    KN_PER_M3 = Kilonewton 1 Metre -3;
    PA = Pascal 1;
    MPA = Megapascal 1;
    GPA = Gigapascal 1;
    W = Watt 1;
    KW = Kilowatt 1;
    HP = Horsepower 1;
    KG = Kilogram 1;
    KG_M2 = Kilogram 1 Metre 2;
    KG_PER_M3 = Kilogram 1 Metre -3;
    S = Second 1;
    RAD = Radian 1;
    DEG = Degree 1;
    RAD_PER_M = Radian 1 Metre -1;
    DEG_PER_M = Degree 1 Metre -1;
    RAD_PER_S = Radian 1 Second -1;
    RAD_PER_S2 = Radian 1 Second -2;
    RPM = Turn 1 Minute -1;
    M_PER_S = Metre 1 Second -1;
    M_PER_S2 = Metre 1 Second -2;
    CELSIUS = Celsius 1;
    KELVIN = Kelvin 1;
    PER_DEGREE = Celsius -1;
}

impl Unit {
    pub const fn of(parts: &[(Base, i32)]) -> Unit {
        let mut bases = [(Base::Metre, 0); MOST_BASES];
        let mut i = 0;
        while i < parts.len() && i < MOST_BASES {
            bases[i] = parts[i];
            i += 1;
        }
        Unit { bases, letters: None }
    }

    /// The SI unit of a dimension. A moment is in N·m, never in joules.
    pub fn si(dim: Dim) -> Unit {
        if let Some(named) = [PA, W, KG, KG_M2, KG_PER_M3].into_iter().find(|u| u.dim() == dim) {
            return named;
        }
        let [length, force, time, temperature, angle] = dim.powers();
        let parts = [
            (Base::Radian, angle),
            (Base::Newton, force),
            (Base::Metre, length),
            (Base::Second, time),
            (Base::Celsius, temperature),
        ];
        Unit::of(&parts.into_iter().filter(|part| part.1 != 0).collect::<Vec<_>>())
    }

    /// The unit in which an engineer quotes `value` (in SI) of this dimension.
    pub fn customary(dim: Dim, value: f64) -> Unit {
        let pick = |small, large| if value.abs() < 1e3 { small } else { large };
        // A torque times a speed is a power, a radius times an angle a length, and 2π/ω a time.
        let [length, force, time, ..] = dim.powers();
        let dim = if force != 0 || length > 0 || time > 0 { dim.without_angle() } else { dim };
        match dim {
            Dim::LENGTH if value.abs() < 1.0 => MM,
            Dim::AREA => CM2,
            Dim::MODULUS => CM3,
            Dim::INERTIA => CM4,
            Dim::STRESS => MPA,
            Dim::FORCE => pick(N, KN),
            Dim::MOMENT => pick(N_M, KN_M),
            Dim::POWER => pick(W, KW),
            _ => Unit::si(dim),
        }
    }

    /// Multiples of letters, such as qa², made up to `dim` with SI units.
    pub fn multiple(letters: Vec<(Letter, i32)>, dim: Dim) -> Unit {
        let letters: Vec<_> = letters.into_iter().filter(|(_, power)| *power != 0).collect();
        let rest = letters.iter().fold(dim, |rest, (letter, power)| rest.times(letter.dim, -power));
        let rest = if rest.fits(Dim::NONE) && !letters.is_empty() { Dim::NONE } else { rest };
        Unit { letters: (!letters.is_empty()).then(|| letters.into()), ..Unit::si(rest) }
    }

    /// The multiple of a load's letter, and of a length's if there is one, that has this dimension.
    pub fn in_letters(letters: &[Letter], dim: Dim) -> Unit {
        let mut rest = dim;
        let mut powers = Vec::new();
        for letter in letters {
            let [of_length, of_force, ..] = rest.powers();
            let power = if letter.dim == Dim::LENGTH { of_length } else { of_force };
            rest = rest.times(letter.dim, -power);
            powers.push((letter.clone(), power));
        }
        Unit::multiple(powers, dim)
    }

    /// This unit divided by a letter.
    pub fn over(&self, letter: Letter) -> Unit {
        self.times_letter(letter, -1)
    }

    pub fn times_letter(&self, letter: Letter, power: i32) -> Unit {
        Unit {
            letters: Some(self.letters().iter().cloned().chain([(letter, power)]).collect()),
            bases: self.bases,
        }
    }

    pub fn inverse(&self) -> Unit {
        let letters = self
            .letters
            .as_ref()
            .map(|all| all.iter().map(|(letter, power)| (letter.clone(), -power)).collect());
        Unit { bases: self.bases.map(|(base, power)| (base, -power)), letters }
    }

    /// This unit times `other` raised to `power`; `None` if that has too many parts.
    pub fn times(&self, other: &Unit, power: i32) -> Option<Unit> {
        let mut parts: Vec<_> = self.bases().collect();
        for (base, exponent) in other.bases() {
            let exponent = exponent * power;
            // Opposite powers stay apart, so that N·m/m still reads as a torque a length.
            match parts.iter_mut().find(|part| part.0 == base && part.1 * exponent > 0) {
                Some(part) => part.1 += exponent,
                None => parts.push((base, exponent)),
            }
        }
        parts.retain(|part| part.1 != 0);
        let sane = parts.len() <= MOST_BASES && parts.iter().all(|part| part.1.abs() <= 12);
        sane.then(|| Unit::of(&parts))
    }

    pub fn bases(&self) -> impl Iterator<Item = (Base, i32)> + '_ {
        self.bases.iter().copied().filter(|part| part.1 != 0)
    }

    pub fn letters(&self) -> &[(Letter, i32)] {
        self.letters.as_deref().unwrap_or_default()
    }

    pub fn is_symbolic(&self) -> bool {
        self.letters.is_some()
    }

    /// The unit as a program reads it: `N*m`, `rad/s^2`.
    pub fn ascii(&self) -> String {
        let letters = self
            .letters()
            .iter()
            .map(|(letter, power)| (letter.symbol.notation().to_owned() + letter.symbol.index(), *power));
        let mut text = String::new();
        for (name, power) in letters.chain(self.bases().map(|(base, power)| (base.name().to_owned(), power)))
        {
            text += match (text.is_empty(), power < 0) {
                (true, false) => "",
                (true, true) => "1/",
                (false, false) => "*",
                (false, true) => "/",
            };
            text += &if power.abs() == 1 { name } else { format!("{name}^{}", power.abs()) };
        }
        text
    }

    /// The size of the unit in SI.
    pub fn factor(&self) -> f64 {
        self.bases().map(|(base, power)| base.factor().powi(power)).product()
    }

    pub fn dim(&self) -> Dim {
        let named = self.bases().map(|(base, power)| (base.dim(), power));
        let letters = self.letters().iter().map(|(letter, power)| (letter.dim, *power));
        named.chain(letters).fold(Dim::NONE, |all, (dim, power)| all.times(dim, power))
    }

    /// The `n` for which the unit is 10ⁿ SI units, if there is one.
    pub fn decimal_power(&self) -> Option<i32> {
        let power = self.factor().log10();
        ((power - power.round()).abs() < 1e-9).then_some(power.round() as i32)
    }

    /// The unit of this dimension that this one is built on.
    pub(super) fn base_of(&self, dim: Dim) -> Option<Base> {
        self.bases().map(|part| part.0).find(|base| base.dim() == dim)
    }

    /// The SI unit to which a value in this one is converted.
    pub fn in_si(&self) -> Unit {
        if self.decimal_power() == Some(0) {
            self.clone()
        } else {
            Unit::multiple(self.letters().to_vec(), self.dim())
        }
    }
}
