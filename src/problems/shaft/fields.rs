//! The fields of a shaft or an axle.

use super::equivalent::THEORIES;
use super::fatigue::FATIGUE;
use super::gears::SIDES;
use super::notch::NOTCH;
use crate::calc::Dim;
use crate::input::{Field, Shape, field, quantity};
use crate::shafting::fields::{
    BEARING, DESIGN, DRIVE, MATERIAL, PULLEY, SECTION, SHOW_OF_BENT_SHAFT, SPAN, SPEED, TORQUE,
    WHEEL_DIAMETER, WHEEL_NUMBER,
};
use crate::sizing::{Limit, SAFETY, allowing};
use crate::statics::AT;

pub static ALL: &[&[Field]] = &[MAIN, DESIGN, CHECKS, &[SECTION, SHOW_OF_BENT_SHAFT]];

static MAIN: &[Field] = &[
    field("shaft", Shape::Items(ITEMS)).needed(),
    SPEED,
    MATERIAL,
    field("allow", Shape::Map(&ALLOW)),
    SAFETY,
    field("theory", Shape::Choice(&THEORIES)).by_default("IV"),
];
static ALLOW: [Field; 9] =
    allowing(&[Limit::Normal, Limit::Shear, Limit::TwistRate, Limit::Twist, Limit::Deflection, Limit::Slope]);
static CHECKS: &[Field] = &[
    field("rotating", Shape::Flag).rare(),
    field("overload", quantity(Dim::NONE).positive().usually(1.0, 10.0)).rare(),
    field("fatigue", FATIGUE).rare(),
    field("critical_speed", Shape::Flag).rare(),
];

const ANGLE: Field = field("angle", quantity(Dim::ANGLE));
const ACUTE: Shape = quantity(Dim::ANGLE).between(0.0, 1.55);
const BODY: Shape = quantity(Dim::MASS).or_in(Dim::FORCE).not_negative();
const WEIGHT: Field = field("weight", quantity(Dim::FORCE).or_in(Dim::MASS).not_negative());
const MASS: Field = field("mass", BODY).rare();
const AXIAL: Shape = Shape::Either(&[quantity(Dim::FORCE), Shape::Choice(&SIDES)]);

static BELTED: &[Field] = &[
    PULLEY,
    WHEEL_DIAMETER,
    ANGLE.labelled("belt-angle"),
    WEIGHT,
    MASS,
    field("tension_ratio", quantity(Dim::NONE).between(1.01, 1e3)).by_default("2").rare(),
    WHEEL_NUMBER,
    AT,
];
static GEAR: &[Field] = &[
    field("gear", DRIVE).needed(),
    WHEEL_DIAMETER.needed(),
    field("mesh", quantity(Dim::ANGLE)),
    WEIGHT.rare(),
    MASS,
    ANGLE.rare().labelled("tangential-angle"),
    field("radial", quantity(Dim::FORCE).not_negative()).rare(),
    field("axial", AXIAL).rare(),
    field("pressure_angle", ACUTE).rare(),
    field("helix_angle", ACUTE).rare(),
    field("cone_angle", ACUTE).rare(),
    WHEEL_NUMBER,
    AT,
];
static ITEMS: &[&[Field]] = &[
    SPAN,
    &[BEARING, field("thrust", Shape::Flag).rare(), AT],
    BELTED,
    GEAR,
    &[field("force", quantity(Dim::FORCE).may_be_sought()).needed(), ANGLE.by_default("90 deg"), AT],
    TORQUE,
    &[field("disc", BODY).needed(), AT],
    NOTCH,
];
