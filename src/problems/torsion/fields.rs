//! The fields of a torsion problem.

use crate::calc::Dim;
use crate::input::{Field, Shape, field, quantity};
use crate::shafting::fields::{
    BEARING, DESIGN, MATERIAL, PULLEY, SECTION, SHOW_OF_TORSION, SPAN, SPEED, TORQUE, WHEEL_DIAMETER,
    WHEEL_NUMBER,
};
use crate::sizing::{Limit, SAFETY, allowing};
use crate::statics::{AT, POSITION, SUPPORT_NAME};

pub static ALL: &[&[Field]] = &[MAIN, DESIGN, &[SECTION, SHOW_OF_TORSION]];

static MAIN: &[Field] = &[
    field("shaft", Shape::Items(ITEMS)).needed(),
    SPEED,
    MATERIAL,
    field("allow", Shape::Map(&ALLOW)),
    SAFETY,
];
static ALLOW: [Field; 9] = allowing(&[Limit::Shear, Limit::TwistRate, Limit::Twist]);

static ITEMS: &[&[Field]] = &[
    SPAN,
    TORQUE,
    &[PULLEY, WHEEL_DIAMETER.rare(), WHEEL_NUMBER, AT],
    &[BEARING, AT],
    &[field("fixed", SUPPORT_NAME), field("gap", quantity(Dim::ANGLE).not_negative()).rare(), AT],
    &[
        field("twist", quantity(Dim::ANGLE)).needed().labelled("station-twist"),
        field("from", POSITION).rare().labelled("twist-from"),
        AT,
    ],
];
