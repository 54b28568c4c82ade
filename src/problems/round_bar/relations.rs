//! The quantities of a round bar in torsion, and the named relations between them.

use crate::calc::unit::{CM3, CM4, GPA, M, MM, MPA, ONE, RAD, RAD_PER_M, RAD_PER_S};
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::input::Words;
use crate::text::{Text, t};
use Quantity::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Quantity {
    Power,
    Speed,
    Torque,
    Diameter,
    Inner,
    Ratio,
    Mean,
    Thickness,
    Length,
    Rigidity,
    Shear,
    Twist,
    TwistRate,
    Polar,
    Modulus,
}

pub static NAMES: Words<Quantity> = Words(&[
    ("power", Power),
    ("speed", Speed),
    ("torque", Torque),
    ("diameter", Diameter),
    ("inner", Inner),
    ("ratio", Ratio),
    ("mean_diameter", Mean),
    ("thickness", Thickness),
    ("length", Length),
    ("G", Rigidity),
    ("shear", Shear),
    ("twist", Twist),
    ("twist_rate", TwistRate),
]);

impl Quantity {
    /// Those that a task may give or ask for.
    pub fn typed() -> impl Iterator<Item = Quantity> {
        NAMES.0.iter().map(|(_, quantity)| *quantity)
    }

    pub fn field(self) -> &'static str {
        match self {
            Polar => "polar",
            Modulus => "modulus",
            _ => NAMES.0.iter().find(|(_, quantity)| *quantity == self).map_or("", |(name, _)| name),
        }
    }

    /// Whether only a hollow bar has it.
    pub fn is_of_ring(self) -> bool {
        matches!(self, Inner | Ratio | Mean | Thickness)
    }

    /// Whether it is zero in a solid bar.
    pub fn is_bore(self) -> bool {
        matches!(self, Inner | Ratio)
    }

    pub fn title(self, is_hollow: bool) -> Text {
        t!(format!("round-bar-{}", self.field().replace('_', "-").to_lowercase()), hollow = is_hollow)
    }

    pub fn symbol(self, is_hollow: bool) -> Symbol {
        sym(match self {
            Power => "N",
            Speed => "ω",
            Torque => "@torque",
            Diameter if is_hollow => "D",
            Diameter | Inner => "d",
            Ratio => "α",
            Mean => "D_с",
            Thickness => "δ",
            Length => "l",
            Rigidity => "G",
            Shear => "τ_max",
            Twist => "φ",
            TwistRate => "θ",
            Polar => "@polar",
            Modulus => "@polar-modulus",
        })
    }

    pub fn unit(self, value: f64) -> Unit {
        match self {
            Power => Unit::customary(Dim::POWER, value),
            Torque => Unit::customary(Dim::MOMENT, value),
            Speed => RAD_PER_S,
            Diameter | Inner | Mean | Thickness => MM,
            Ratio => ONE,
            Length => M,
            Rigidity => GPA,
            Shear => MPA,
            Twist => RAD,
            TwistRate => RAD_PER_M,
            Polar => CM4,
            Modulus => CM3,
        }
    }
}

pub enum Form {
    Explicit(fn(&[Expr]) -> Expr),
    /// The first input as a rising function of the target and the second input; and the least and
    /// the greatest target, as multiples of the second input.
    Implicit(fn(&Expr, &Expr) -> Expr, f64, f64),
}

pub struct Rule {
    pub target: Quantity,
    pub inputs: &'static [Quantity],
    /// The key of the relation's name.
    pub law: &'static str,
    pub form: Form,
}

fn polar(outer: &Expr, inner: &Expr) -> Expr {
    Expr::pi() * (outer.pow(4.0) - inner.pow(4.0)) / 32.0
}

fn modulus(outer: &Expr, inner: &Expr) -> Expr {
    match inner.is_nothing() {
        true => Expr::pi() * outer.pow(3.0) / 16.0,
        false => Expr::pi() * (outer.pow(4.0) - inner.pow(4.0)) / (16.0 * outer),
    }
}

macro_rules! rules {
    ($($law:literal: $target:ident <- $($input:ident),+ => $form:expr;)*) => {
        &[$(Rule { target: $target, inputs: &[$($input),+], law: $law, form: $form }),*]
    };
}

use Form::{Explicit, Implicit};

/// Of the rules that apply, the first is taken. A solid bar has nothing for its bore and its ratio.
pub static RULES: &[Rule] = rules! {
    "round-bar-law-power": Torque <- Power, Speed => Explicit(|v| &v[0] / &v[1]);
    "round-bar-law-power": Power <- Torque, Speed => Explicit(|v| &v[0] * &v[1]);
    "round-bar-law-power": Speed <- Power, Torque => Explicit(|v| &v[0] / &v[1]);
    "round-bar-law-rate": TwistRate <- Twist, Length => Explicit(|v| &v[0] / &v[1]);
    "round-bar-law-rate": Twist <- TwistRate, Length => Explicit(|v| &v[0] * &v[1]);
    "round-bar-law-rate": Length <- Twist, TwistRate => Explicit(|v| &v[0] / &v[1]);
    "round-bar-law-ring": Inner <- Ratio, Diameter => Explicit(|v| &v[0] * &v[1]);
    "round-bar-law-ring": Inner <- Diameter, Thickness => Explicit(|v| &v[0] - 2.0 * &v[1]);
    "round-bar-law-ring": Inner <- Mean, Diameter => Explicit(|v| 2.0 * &v[0] - &v[1]);
    "round-bar-law-ring": Diameter <- Inner, Ratio => Explicit(|v| &v[0] / &v[1]);
    "round-bar-law-ring": Diameter <- Inner, Thickness => Explicit(|v| &v[0] + 2.0 * &v[1]);
    "round-bar-law-ring": Diameter <- Mean, Thickness => Explicit(|v| &v[0] + &v[1]);
    "round-bar-law-ring": Diameter <- Mean, Inner => Explicit(|v| 2.0 * &v[0] - &v[1]);
    "round-bar-law-ring": Diameter <- Mean, Ratio => Explicit(|v| 2.0 * &v[0] / (1.0 + &v[1]));
    "round-bar-law-ring": Diameter <- Thickness, Ratio => Explicit(|v| 2.0 * &v[0] / (1.0 - &v[1]));
    "round-bar-law-ring": Ratio <- Inner, Diameter => Explicit(|v| &v[0] / &v[1]);
    "round-bar-law-ring": Mean <- Diameter, Inner => Explicit(|v| (&v[0] + &v[1]) / 2.0);
    "round-bar-law-ring": Thickness <- Diameter, Inner => Explicit(|v| (&v[0] - &v[1]) / 2.0);
    "round-bar-law-section": Polar <- Diameter, Inner => Explicit(|v| polar(&v[0], &v[1]));
    "round-bar-law-section": Modulus <- Diameter, Inner => Explicit(|v| modulus(&v[0], &v[1]));
    "round-bar-law-stress": Shear <- Torque, Modulus => Explicit(|v| &v[0] / &v[1]);
    "round-bar-law-stress": Torque <- Shear, Modulus => Explicit(|v| &v[0] * &v[1]);
    "round-bar-law-stress": Modulus <- Torque, Shear => Explicit(|v| &v[0] / &v[1]);
    "round-bar-law-hooke": TwistRate <- Torque, Rigidity, Polar => Explicit(|v| &v[0] / (&v[1] * &v[2]));
    "round-bar-law-hooke": Torque <- Rigidity, Polar, TwistRate => Explicit(|v| &v[0] * &v[1] * &v[2]);
    "round-bar-law-hooke": Rigidity <- Torque, Polar, TwistRate => Explicit(|v| &v[0] / (&v[1] * &v[2]));
    "round-bar-law-hooke": Polar <- Torque, Rigidity, TwistRate => Explicit(|v| &v[0] / (&v[1] * &v[2]));
    "round-bar-law-shear": Shear <- Rigidity, TwistRate, Diameter => Explicit(|v| &v[0] * &v[1] * &v[2] / 2.0);
    "round-bar-law-shear": Diameter <- Shear, Rigidity, TwistRate => Explicit(|v| 2.0 * &v[0] / (&v[1] * &v[2]));
    "round-bar-law-shear": TwistRate <- Shear, Rigidity, Diameter => Explicit(|v| 2.0 * &v[0] / (&v[1] * &v[2]));
    "round-bar-law-shear": Rigidity <- Shear, TwistRate, Diameter => Explicit(|v| 2.0 * &v[0] / (&v[1] * &v[2]));
    "round-bar-law-section": Diameter <- Modulus, Ratio => Explicit(|v| (16.0 * &v[0] / (Expr::pi() * (1.0 - v[1].pow(4.0)))).root(3));
    "round-bar-law-section": Diameter <- Polar, Ratio => Explicit(|v| (32.0 * &v[0] / (Expr::pi() * (1.0 - v[1].pow(4.0)))).root(4));
    "round-bar-law-section": Diameter <- Polar, Inner => Explicit(|v| (32.0 * &v[0] / Expr::pi() + v[1].pow(4.0)).root(4));
    "round-bar-law-section": Inner <- Polar, Diameter => Explicit(|v| (v[1].pow(4.0) - 32.0 * &v[0] / Expr::pi()).root(4));
    "round-bar-law-section": Inner <- Modulus, Diameter => Explicit(|v| (v[1].pow(4.0) - 16.0 * &v[0] * &v[1] / Expr::pi()).root(4));
    "round-bar-law-section": Diameter <- Modulus, Inner => Implicit(modulus, 1.0, 1e4);
    "round-bar-law-section": Diameter <- Modulus, Thickness => Implicit(|outer, wall| modulus(outer, &(outer - 2.0 * wall)), 2.0, 1e5);
    "round-bar-law-section": Diameter <- Polar, Thickness => Implicit(|outer, wall| polar(outer, &(outer - 2.0 * wall)), 2.0, 1e5);
    "round-bar-law-section": Thickness <- Modulus, Mean => Implicit(|wall, mean| modulus(&(mean + wall), &(mean - wall)), 0.0, 1.0);
    "round-bar-law-section": Thickness <- Polar, Mean => Implicit(|wall, mean| polar(&(mean + wall), &(mean - wall)), 0.0, 1.0);
};
