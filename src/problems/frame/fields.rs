//! The fields of a frame.

use crate::beams::{SHOW, SYMBOLS, THEORY};
use crate::calc::Dim;
use crate::force_method::FRAME_REDUNDANTS;
use crate::input::{Field, Shape, field, quantity};
use crate::materials::MATERIAL;
use crate::plane::NAME;
use crate::sections::SECTION;
use crate::sizing::{ADOPT, FIND, Limit, OVERSTRESS, ROUND, allowing};

const NAMES: Shape = Shape::List(&NAME);
const COORDINATE: Shape = quantity(Dim::LENGTH).usually(1e-3, 200.0);
const AT: Field = field("at", NAME).needed().labelled("frame-at");
const ANGLE: Field = field("angle", quantity(Dim::ANGLE)).by_default("90°").labelled("frame-angle");
const SETTLEMENT: Field = field("settlement", quantity(Dim::LENGTH).usually(1e-5, 0.5)).rare();

pub static FIELDS: &[Field] = &[
    field("frame", Shape::Items(ITEMS)).needed(),
    field("section", SECTION),
    field("material", MATERIAL),
    field("allow", Shape::Map(&allowing(&[Limit::Normal, Limit::Shear, Limit::Deflection]))),
    OVERSTRESS,
    field("deflection_at", NAMES).labelled("frame-deflection-at"),
    field("rotation_at", NAMES).rare(),
    FRAME_REDUNDANTS,
    field("find", FIND),
    field("round", ROUND).rare(),
    ADOPT,
    THEORY,
    SYMBOLS,
    SHOW,
];

static ITEMS: &[&[Field]] = &[
    &[
        field("node", NAME).needed(),
        field("x", COORDINATE).needed().labelled("node-x"),
        field("y", COORDINATE).needed().labelled("node-y"),
    ],
    &[
        field("member", NAMES).needed(),
        field("stiffness", quantity(Dim::NONE).positive().usually(0.01, 100.0))
            .by_default("1")
            .labelled("member-stiffness"),
    ],
    &[
        field("rod", NAMES).needed().labelled("frame-rod"),
        field("area", quantity(Dim::AREA).positive().usually(1e-6, 1.0).may_be_sought()),
        field("diameter", quantity(Dim::LENGTH).positive().usually(1e-3, 1.0).may_be_sought()).rare(),
    ],
    &[field("fixed", NAME).needed().labelled("frame-fixed"), SETTLEMENT],
    &[field("pin", NAME).needed().labelled("frame-pin"), SETTLEMENT],
    &[field("roller", NAME).needed().labelled("frame-roller"), ANGLE.labelled("roller-angle"), SETTLEMENT],
    &[field("hinge", NAME).needed().labelled("frame-hinge"), field("toward", NAME).rare()],
    &[field("force", quantity(Dim::FORCE).may_be_sought()).needed(), AT, ANGLE],
    &[field("moment", quantity(Dim::MOMENT).may_be_sought()).needed(), AT],
    &[
        field("load", Shape::List(&quantity(Dim::LINE_LOAD).may_be_sought())).needed().labelled("frame-load"),
        field("over", NAMES).needed(),
        ANGLE,
    ],
];
