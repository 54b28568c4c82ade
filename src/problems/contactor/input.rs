//! A contactor as a task gives it.

use super::{Contactor, Loads};
use crate::calc::unit::{DEG, KG, KG_M2, MM, N, N_M, N_PER_M, ONE, RAD_PER_S, RAD_PER_S2};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::input::{Field, Map, Shape, field, quantity};

const LINK: Shape = quantity(Dim::LENGTH).positive().usually(1e-3, 5.0);
const SPEED: Shape = quantity(Dim::SPEED).positive();

pub const GRAPHS: Field = field("graphs", Shape::Flag).by_default("yes").labelled("show-graphs");

pub static KINEMATICS: &[Field] = &[
    field("slots", quantity(Dim::NONE).whole(3, 24)).needed(),
    field("crank", LINK).needed().labelled("crank-length"),
    field("rod", LINK).needed().labelled("coupler-length"),
    field("centres", LINK).needed(),
    field("pin_angle", quantity(Dim::ANGLE).between(-7.0, 7.0)).needed(),
    field("position", quantity(Dim::ANGLE).not_negative()).needed().labelled("cross-position"),
    field("crank_speed", SPEED).needed(),
    field("crank_acceleration", quantity(Dim::ANGULAR_ACCELERATION)).by_default("0"),
    field("show", Shape::Map(&[GRAPHS])).rare(),
];
/// With any of these, all but `dynamic_speed` are needed.
pub static DYNAMICS: &[Field] = &[
    field("resistance", quantity(Dim::MOMENT).not_negative()),
    field("spring", Shape::Map(SPRING)).labelled("contactor-spring"),
    field("inertia", Shape::Map(INERTIA)).labelled("links-inertia"),
    field("slider_mass", quantity(Dim::MASS).not_negative()),
    field("dynamic_speed", SPEED),
];
static SPRING: &[Field] = &[
    field("force", quantity(Dim::FORCE).not_negative()).needed().labelled("contactor-spring-force"),
    field("stiffness", quantity(Dim::LINE_LOAD).not_negative())
        .needed()
        .labelled("contactor-spring-stiffness"),
];
static INERTIA: &[Field] = &[
    field("crank", quantity(Dim::MASS_INERTIA).positive()).needed().labelled("crank-inertia"),
    field("rod", quantity(Dim::MASS_INERTIA).not_negative()).needed().labelled("coupler-inertia"),
    field("cross", quantity(Dim::MASS_INERTIA).not_negative()).needed().labelled("cross-inertia"),
];

fn named(map: &Map, field: &str, notation: &'static str, unit: Unit) -> Option<Expr> {
    map.require(field)?.value().map(|value| value.called(sym(notation), unit))
}

fn loads(map: &Map) -> Option<Loads> {
    let speed_field = if map.has("dynamic_speed") { "dynamic_speed" } else { "crank_speed" };
    let speed = named(map, speed_field, "ω_д", RAD_PER_S);
    let resistance = named(map, "resistance", "M_с", N_M);
    let mass = named(map, "slider_mass", "m_3", KG);
    let spring = map.require("spring").and_then(|entry| entry.fields());
    let inertia = map.require("inertia")?.fields()?;
    let spring = spring?;
    let force = named(&spring, "force", "F_0", N);
    let stiffness = named(&spring, "stiffness", "c", N_PER_M);
    let crank_inertia = named(&inertia, "crank", "J_1", KG_M2);
    let rod_inertia = named(&inertia, "rod", "J_2", KG_M2);
    let cross_inertia = named(&inertia, "cross", "J_4", KG_M2);
    Some(Loads {
        speed: speed?,
        resistance: resistance?,
        force: force?,
        stiffness: stiffness?,
        crank_inertia: crank_inertia?,
        rod_inertia: rod_inertia?,
        cross_inertia: cross_inertia?,
        mass: mass?,
    })
}

pub fn read(map: &Map) -> Option<Contactor> {
    let slots = named(map, "slots", "Z", ONE);
    let crank = named(map, "crank", "l_OA", MM);
    let rod = named(map, "rod", "l_AB", MM);
    let centres = named(map, "centres", "l_OC", MM);
    let pin_angle = named(map, "pin_angle", "γ", DEG);
    let position = named(map, "position", "θ", DEG);
    let speed = named(map, "crank_speed", "ω_1", RAD_PER_S);
    let acceleration = named(map, "crank_acceleration", "ε_1", RAD_PER_S2);
    let has_dynamics = DYNAMICS.iter().any(|field| map.has(field.name));
    let loads = if has_dynamics { Some(loads(map)?) } else { None };
    Some(Contactor {
        slots: slots?,
        crank: crank?,
        rod: rod?,
        centres: centres?,
        pin_angle: pin_angle?,
        position: position?,
        speed: speed?,
        acceleration: acceleration?,
        loads,
    })
}
