//! `kind: contactor`: a slider-crank that drives a Geneva cross.
//!
//! O is the origin, C and B lie on x, y is up, and angles and their rates run counter-clockwise.

mod drawing;
mod dynamics;
mod graphs;
mod kinematics;
mod motion;
mod plans;

use super::{Kind, Problem};
use crate::calc::unit::{DEG, KG, KG_M2, MM, N, N_M, N_PER_M, ONE, RAD_PER_S, RAD_PER_S2};
use crate::calc::{Dim, Expr, Unit, sym, within};
use crate::input::{Field, Map, Outcome, Shape, fields};
use crate::mechanics::linkage::{Linkage, Machine};
use crate::mechanics::numerics::peak;
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

static SPRING: &[Field] = fields![force, stiffness];
static INERTIA: &[Field] = fields![crank, rod, cross];
static KINEMATICS: &[Field] =
    fields![slots, crank, rod, centres, pin_angle, position, crank_speed, crank_acceleration];
static DYNAMICS: &[Field] =
    fields![dynamic_speed, resistance, spring: Shape::Map(SPRING), inertia: Shape::Map(INERTIA), slider_mass];

pub static KIND: Kind = Kind {
    name: "contactor",
    fields: &[KINEMATICS, DYNAMICS],
    example: include_str!("../../../examples/contactor.yaml"),
    read: |map| Some(Box::new(Contactor::read(map)?)),
};

const SCHEME: Anchor = Anchor("scheme", 0);

struct Contactor {
    linkage: Linkage,
    slots: Expr,
    crank: Expr,
    rod: Expr,
    centres: Expr,
    pin_angle: Expr,
    /// How far the cross has turned since the pin entered its slot.
    position: Expr,
    speed: Expr,
    acceleration: Expr,
    loads: Option<Loads>,
}

struct Loads {
    machine: Machine,
    /// The crank's speed for the graphs and the balancing moment.
    speed: Expr,
    resistance: Expr,
    force: Expr,
    stiffness: Expr,
    inertia: [Expr; 3],
    mass: Expr,
}

fn positive(map: &Map, field: &str, name: &'static str, unit: Unit) -> Option<Expr> {
    map.need(field, |entry| entry.positive(unit.dim())).map(|value| value.called(sym(name), unit))
}

fn not_negative(map: &Map, field: &str, name: &'static str, unit: Unit) -> Option<Expr> {
    map.need(field, |entry| entry.not_negative(unit.dim())).map(|value| value.called(sym(name), unit))
}

impl Loads {
    fn read(map: &Map, linkage: Option<Linkage>) -> Option<Loads> {
        let speed = positive(
            map,
            if map.has("dynamic_speed") { "dynamic_speed" } else { "crank_speed" },
            "ω_д",
            RAD_PER_S,
        );
        let (resistance, mass) =
            (not_negative(map, "resistance", "M_с", N_M), not_negative(map, "slider_mass", "m_3", KG));
        let (spring, inertia) = map
            .need("spring", |entry| entry.map(SPRING))
            .zip(map.need("inertia", |entry| entry.map(INERTIA)))?;
        let (force, stiffness) =
            not_negative(&spring, "force", "F_0", N).zip(not_negative(&spring, "stiffness", "c", N_PER_M))?;
        let [crank, rod, cross] = [
            positive(&inertia, "crank", "J_1", KG_M2),
            not_negative(&inertia, "rod", "J_2", KG_M2),
            not_negative(&inertia, "cross", "J_4", KG_M2),
        ];
        let (inertia, resistance, mass) = ([crank?, rod?, cross?], resistance?, mass?);
        let machine = Machine {
            linkage: linkage?,
            resistance: resistance.value(),
            spring_force: force.value(),
            spring_stiffness: stiffness.value(),
            inertia: inertia.each_ref().map(Expr::value),
            slider_mass: mass.value(),
        };
        Some(Loads { machine, speed: speed?, resistance, force, stiffness, inertia, mass })
    }
}

impl Contactor {
    fn read(map: &Map) -> Option<Contactor> {
        let slots = map.need("slots", |entry| entry.whole(3, 24));
        let lengths = [("crank", "l_OA"), ("rod", "l_AB"), ("centres", "l_OC")].map(|(field, name)| {
            map.need(field, |entry| entry.usually(1e-3, 5.0).positive(Dim::LENGTH))
                .map(|length| length.called(sym(name), MM))
        });
        let pin_angle = map
            .need("pin_angle", |entry| entry.between(Dim::ANGLE, -7.0, 7.0))
            .map(|angle| angle.called(sym("γ"), DEG));
        let (position, speed) =
            (not_negative(map, "position", "θ", DEG), positive(map, "crank_speed", "ω_1", RAD_PER_S));
        let acceleration = map
            .read("crank_acceleration", |entry| entry.quantity(Dim::ANGULAR_ACCELERATION))
            .map_or(0.0, |value| value.value());
        let linkage = match (slots, &lengths, &pin_angle) {
            (Some(slots), [Some(crank), Some(rod), Some(centres)], Some(angle)) => Some(Linkage {
                slots,
                crank: crank.value(),
                rod: rod.value(),
                centres: centres.value(),
                pin_angle: angle.value(),
            }),
            _ => None,
        };
        let loads =
            DYNAMICS.iter().any(|field| map.has(field.name)).then(|| Loads::read(map, linkage)).flatten();
        let [crank, rod, centres] = lengths;
        Some(Contactor {
            linkage: linkage?,
            slots: Expr::named(sym("Z"), slots? as f64, ONE),
            crank: crank?,
            rod: rod?,
            centres: centres?,
            pin_angle: pin_angle?,
            position: position?,
            speed: speed?,
            acceleration: Expr::named(sym("ε_1"), acceleration, RAD_PER_S2),
            loads,
        })
    }

    fn check_assembly(&self, sheet: &Sheet) -> Outcome {
        let (linkage, (start, end)) = (&self.linkage, self.linkage.phase());
        let reach = linkage.crank * peak(f64::sin, start, end, 90).1.abs();
        if linkage.rod <= reach * (1.0 + 1e-6) {
            return Err(sheet.error(
                "rod",
                t!(
                    "contactor-assembly",
                    rod = &self.rod,
                    crank = &self.crank,
                    reach = Text::Amount(reach, MM)
                ),
            ));
        }
        match within(self.position.value(), 2.0 * linkage.half_pitch()) {
            true => Ok(()),
            false => Err(sheet.error(
                "position",
                t!("contactor-position", limit = Text::Amount(2.0 * linkage.half_pitch(), DEG)),
            )),
        }
    }

    fn open(&self, sheet: &mut Sheet) {
        let own = [
            &self.slots,
            &self.crank,
            &self.rod,
            &self.centres,
            &self.pin_angle,
            &self.position,
            &self.speed,
            &self.acceleration,
        ];
        let loads = self.loads.iter().flat_map(|loads| {
            [&loads.speed, &loads.resistance, &loads.force, &loads.stiffness, &loads.mass]
                .into_iter()
                .chain(&loads.inertia)
        });
        let dynamic =
            self.loads.iter().flat_map(|_| ["@reduced-inertia", "@reduced-moment", "@balancing", "t_ф"]);
        let sought = ["v_B", "a_B", "ω_2", "ε_2", "ω_4", "ε_4"]
            .into_iter()
            .chain(dynamic)
            .map(|name| sym(name).into());
        let statement = t!("contactor-statement", figure = SCHEME, dynamics = self.loads.is_some());
        sheet.open(
            t!("contactor-heading", dynamics = self.loads.is_some()),
            statement,
            own.into_iter().chain(loads).map(Text::from).collect(),
            sought.collect(),
        );
        let legend = self.loads.iter().map(|loads| {
            t!(
                "contactor-legend-dynamics",
                speed = Text::name(&loads.speed),
                resistance = Text::name(&loads.resistance)
            )
        });
        sheet.say(t!("legend", items = Text::clauses([t!("contactor-legend")].into_iter().chain(legend))));
        let (linkage, angle) =
            (self.linkage, kinematics::Position::work_out(&mut sheet.scratch(), self).crank.value());
        sheet.drawing(SCHEME, t!("contactor-figure", position = &self.position), move |canvas| {
            drawing::mechanism(canvas, &linkage, angle)
        });
    }
}

impl Problem for Contactor {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.check_assembly(sheet)?;
        self.open(sheet);
        let position = kinematics::Position::work_out(sheet, self);
        let speeds = kinematics::Speeds::work_out(sheet, self, &position);
        let accelerations = kinematics::Accelerations::work_out(sheet, self, &position, &speeds);
        let results = [
            ("slider_speed", &speeds.slider),
            ("rod_speed", &speeds.rod),
            ("cross_speed", &speeds.cross),
            ("slider_acceleration", &accelerations.slider),
            ("rod_acceleration", &accelerations.rod),
            ("cross_acceleration", &accelerations.cross),
        ];
        results.iter().for_each(|(name, value)| sheet.answer(name, &value.settled(value.value().abs())));
        let mut findings = vec![t!(
            "contactor-finding",
            position = &self.position,
            values = Text::clauses(results.map(|(_, value)| Text::from(value)))
        )];
        graphs::kinematic(sheet, self.linkage, self.loads.as_ref().map_or(&self.speed, |loads| &loads.speed));
        if let Some(loads) = &self.loads {
            dynamics::work_out(sheet, self, loads, &position, &speeds, &accelerations);
            findings.push(graphs::dynamic(sheet, loads.machine, loads.speed.value()));
            findings.push(motion::work_out(sheet, loads.machine)?);
        }
        sheet.conclude(findings);
        Ok(())
    }
}
