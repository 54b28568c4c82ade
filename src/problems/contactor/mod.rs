//! `kind: contactor`: a slider-crank that drives a Geneva cross.
//!
//! O is the origin, C and B lie on x, y is up, and angles and their rates run counter-clockwise.

mod cross;
mod drawing;
mod dynamics;
mod graphs;
mod input;
mod kinematics;
mod motion;
mod plans;
mod transfer;

use super::{Kind, Problem};
use crate::calc::unit::{DEG, MM, ONE};
use crate::calc::{Expr, sym, within};
use crate::input::Outcome;
use crate::mechanics::linkage::{CRANK_SHARE, CROSS_SHARE, Linkage, Machine, PIN_CRANK_SHARE, ROD_SHARE};
use crate::mechanics::numerics::peak;
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};
use input::GRAPHS;
use transfer::Transfer;

pub static KIND: Kind = Kind {
    name: "contactor",
    fields: &[input::KINEMATICS, input::DYNAMICS],
    example: include_str!("../../../examples/contactor.yaml"),
    read: |map| Some(Box::new(input::read(map)?)),
};

const SCHEME: Anchor = Anchor("scheme", 0);

struct Contactor {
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
    /// The crank's speed for the graphs and the balancing moment.
    speed: Expr,
    resistance: Expr,
    force: Expr,
    stiffness: Expr,
    crank_inertia: Expr,
    rod_inertia: Expr,
    cross_inertia: Expr,
    mass: Expr,
}

impl Loads {
    fn on(&self, linkage: Linkage) -> Machine {
        Machine {
            linkage,
            resistance: self.resistance.value(),
            spring_force: self.force.value(),
            spring_stiffness: self.stiffness.value(),
            crank_inertia: self.crank_inertia.value(),
            rod_inertia: self.rod_inertia.value(),
            cross_inertia: self.cross_inertia.value(),
            slider_mass: self.mass.value(),
        }
    }

    fn data(&self) -> [&Expr; 8] {
        let Loads { speed, resistance, force, stiffness, crank_inertia, rod_inertia, cross_inertia, mass } =
            self;
        [speed, resistance, force, stiffness, mass, crank_inertia, rod_inertia, cross_inertia]
    }
}

impl Contactor {
    fn linkage(&self) -> Linkage {
        Linkage {
            slots: self.slots.value() as usize,
            crank: self.crank.value(),
            rod: self.rod.value(),
            centres: self.centres.value(),
            pin_angle: self.pin_angle.value(),
        }
    }

    fn check_assembly(&self, sheet: &Sheet) -> Outcome {
        let linkage = self.linkage();
        let reach = linkage.crank * peak(f64::sin, linkage.start(), linkage.end(), 90).1.abs();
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

    fn sought(&self, sheet: &Sheet) -> Vec<Text> {
        let mut sought =
            Vec::from(["v_B", "a_B", "ω_2", "ε_2", "ω_4", "ε_4"].map(|name| Text::from(sym(name))));
        if sheet.wants(&GRAPHS) {
            sought.extend(graphs::peak_symbols(self.loads.is_some()).map(Text::from));
        }
        if self.loads.is_some() {
            let reduced = ["@reduced-inertia", "@reduced-moment", "@balancing"];
            sought.extend(reduced.map(|name| Text::from(sym(name).at("max"))));
            sought.push(t!("contactor-sought-motion"));
        }
        sought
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
        let loads = self.loads.iter().flat_map(Loads::data);
        let statement = t!(
            "contactor-statement",
            figure = SCHEME,
            graphs = sheet.wants(&GRAPHS),
            dynamics = self.loads.is_some()
        );
        sheet.open(
            t!("contactor-heading", dynamics = self.loads.is_some()),
            statement,
            own.into_iter().chain(loads).map(Text::from).collect(),
            self.sought(sheet),
        );
        let legend = self.loads.iter().map(|loads| {
            t!(
                "contactor-legend-dynamics",
                speed = Text::name(&loads.speed),
                graphs = sheet.wants(&GRAPHS),
                resistance = Text::name(&loads.resistance),
                shares = Text::clauses(
                    [CRANK_SHARE, PIN_CRANK_SHARE, ROD_SHARE, CROSS_SHARE]
                        .map(|share| Text::Amount(share, ONE))
                )
            )
        });
        let items = Text::clauses([t!("contactor-legend")].into_iter().chain(legend));
        sheet.say(t!("legend", items = items));
        let acting =
            drawing::Acting { acceleration: self.acceleration.value(), has_resistance: self.loads.is_some() };
        let linkage = self.linkage();
        let angle = kinematics::Position::work_out(&mut sheet.scratch(), self).crank.value();
        sheet.overview(&[SCHEME, kinematics::SPEEDS, kinematics::ACCELERATIONS]);
        sheet.drawing(SCHEME, t!("contactor-figure", position = &self.position), move |canvas| {
            drawing::mechanism(canvas, &linkage, angle, &acting)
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
            given =
                Text::list_with_and([&self.position, &self.speed, &self.acceleration].map(Text::from).into()),
            values = Text::clauses(results.map(|(_, value)| Text::from(value)))
        )];
        let speed = self.loads.as_ref().map_or(&self.speed, |loads| &loads.speed);
        let has_graphs = sheet.wants(&GRAPHS);
        let has_dynamics = self.loads.is_some();
        let transfer =
            sheet.printed_if(has_graphs || has_dynamics, |sheet| Transfer::work_out(sheet, self, &position));
        if has_graphs {
            findings.push(graphs::kinematic(
                sheet,
                self.linkage(),
                speed,
                graphs::peak_symbols(has_dynamics),
            ));
        }
        if let Some(loads) = &self.loads {
            let machine = loads.on(self.linkage());
            dynamics::Instant { task: self, loads, at: &position, transfer: &transfer }.work_out(sheet);
            findings.push(graphs::dynamic(sheet, machine, loads.speed.value()));
            findings.push(motion::work_out(sheet, machine)?);
        }
        sheet.conclude(findings);
        Ok(())
    }
}
