//! The fields that `torsion` and `shaft` have in common.

use super::shown;
use crate::calc::Dim;
use crate::input::{Field, Shape, Words, field, quantity};
use crate::sections::{DIAMETER, INNER};
use crate::sizing::ADOPT;
use crate::statics::{AT, SPAN_LENGTH, SUPPORT_NAME};

pub const SPEED: Field = field("speed", quantity(Dim::SPEED).positive().usually(0.01, 2e4));
pub const MATERIAL: Field = field("material", crate::materials::MATERIAL);
pub const SECTION: Field = field("section", crate::sections::SECTION).rare();
pub const SHOW_OF_TORSION: Field = field("show", Shape::Map(shown::OF_TORSION)).rare();
pub const SHOW_OF_BENT_SHAFT: Field = field("show", Shape::Map(shown::OF_BENT_SHAFT)).rare();

/// What is to be designed, and how it is rounded.
pub static DESIGN: &[Field] = &[
    field("hollow_ratio", quantity(Dim::NONE).between(0.01, 0.99)),
    field("stepped", Shape::Flag).rare(),
    field("find", crate::sizing::FIND),
    field("round", crate::sizing::ROUND).rare(),
    ADOPT,
    field("adopt_hollow", ADOPT.shape).rare(),
    crate::sizing::OVERSTRESS,
];

pub(super) static BALANCE: Words<()> = Words(&[("balance", ())]);
/// A power or a torque, or whatever equilibrium needs.
pub const DRIVE: Shape =
    Shape::Either(&[quantity(Dim::MOMENT).or_in(Dim::POWER).may_be_sought(), Shape::Choice(&BALANCE)]);
pub const PULLEY: Field = field("pulley", DRIVE).needed();
pub const WHEEL_DIAMETER: Field =
    field("diameter", quantity(Dim::LENGTH).positive().usually(5e-3, 10.0)).labelled("wheel-diameter");
pub const WHEEL_NUMBER: Field =
    field("number", quantity(Dim::NONE).whole(0, 999)).rare().labelled("wheel-number");
pub const BEARING: Field = field("bearing", SUPPORT_NAME);

const SPREAD: Shape = Shape::List(&quantity(Dim::FORCE).may_be_sought());
pub const SPAN: &[Field] =
    &[SPAN_LENGTH, DIAMETER, INNER.rare(), SECTION, MATERIAL.rare(), field("distributed", SPREAD).rare()];
pub const TORQUE: &[Field] = &[field("torque", DRIVE).needed(), AT];
