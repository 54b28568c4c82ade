//! The reduced inertia, the reduced moment and the balancing moment at one position.

use std::f64::consts::PI;

use super::kinematics::{Accelerations, Position, Speeds};
use super::{Contactor, Loads};
use crate::calc::unit::{Base, DEG, KG, KG_M2, M_PER_S, M_PER_S2, MM, N, N_M, W};
use crate::calc::{Expr, Unit, sym};
use crate::mechanics::linkage::{CRANK_SHARE, CROSS_SHARE, PIN_CRANK_SHARE, ROD_SHARE};
use crate::solution::Sheet;
use crate::text::t;

pub const JOULE: Unit = Unit::of(&[(Base::Joule, 1)]);

/// The loaded mechanism at the position whose kinematics is known.
pub struct Instant<'a> {
    pub task: &'a Contactor,
    pub loads: &'a Loads,
    pub at: &'a Position,
    pub speeds: &'a Speeds,
    pub accelerations: &'a Accelerations,
}

struct Masses {
    crank: Expr,
    pin_crank: Expr,
    rod: Expr,
    cross: Expr,
}

/// The velocity of the rod's middle.
struct Velocity {
    x: Expr,
    y: Expr,
}

impl Instant<'_> {
    pub fn work_out(&self, sheet: &mut Sheet) {
        sheet.step(t!("contactor-inertia-step"));
        let masses = self.masses(sheet);
        let middle = self.rod_middle(sheet);
        let energy = self.reduced_inertia(sheet, &masses, &middle);

        sheet.step(t!("contactor-moment-step"));
        let moment = self.reduced_moment(sheet);

        sheet.step(t!("contactor-balance-step"));
        let ratio = self.inertia_ratio(sheet, &masses, &middle, &energy);
        let rise = self.rise_of_weights(sheet, &masses);
        let speed = &self.loads.speed;
        sheet.say(t!("contactor-balance", speed = speed));
        sheet.calc(sym("@balancing"), ratio * speed.squared() / 2.0 - moment + Expr::gravity() * rise, N_M);
    }

    fn masses(&self, sheet: &mut Sheet) -> Masses {
        let slider = &self.loads.mass;
        sheet.say(t!("contactor-masses"));
        Masses {
            crank: sheet.calc(sym("m_OA"), CRANK_SHARE * slider, KG),
            pin_crank: sheet.calc(sym("m_OD"), PIN_CRANK_SHARE * slider, KG),
            rod: sheet.calc(sym("m_2"), ROD_SHARE * slider, KG),
            cross: sheet.calc(sym("m_4"), CROSS_SHARE * slider, KG),
        }
    }

    fn rod_middle(&self, sheet: &mut Sheet) -> Velocity {
        let Instant { at, speeds, .. } = self;
        sheet.say(t!("contactor-centre"));
        Velocity {
            x: sheet.calc(sym("v_Sx"), (&speeds.slider - &speeds.crank_end * at.crank.sin()) / 2.0, M_PER_S),
            y: sheet.calc(sym("v_Sy"), &speeds.crank_end * at.crank.cos() / 2.0, M_PER_S),
        }
    }

    /// Gives the kinetic energy of all links but the cranks.
    fn reduced_inertia(&self, sheet: &mut Sheet, masses: &Masses, middle: &Velocity) -> Expr {
        let Instant { task, loads, speeds, .. } = self;
        sheet.say(t!("contactor-inertia"));
        let energy = &loads.rod_inertia * speeds.rod.squared() / 2.0
            + &masses.rod * (middle.x.squared() + middle.y.squared()) / 2.0
            + &loads.mass * speeds.slider.squared() / 2.0
            + &loads.cross_inertia * speeds.cross.squared() / 2.0;
        let energy = sheet.calc(sym("E_к"), energy, JOULE);
        sheet.calc(
            sym("@reduced-inertia"),
            &loads.crank_inertia + 2.0 * &energy / task.speed.squared(),
            KG_M2,
        );
        energy
    }

    fn reduced_moment(&self, sheet: &mut Sheet) -> Expr {
        let Instant { task, loads, at, speeds, .. } = self;
        let linkage = task.linkage();
        sheet.say(t!("contactor-spring"));
        let start = Expr::named(sym("x_B0"), linkage.at(linkage.start()).slider.value, MM);
        let force = sheet.calc(sym("F"), &loads.force - &loads.stiffness * (start - &at.slider), N);
        sheet.say(t!("contactor-moment"));
        let power = &loads.resistance * &speeds.cross - force * &speeds.slider;
        sheet.calc(sym("@reduced-moment"), power / &task.speed, N_M)
    }

    /// The derivative of the reduced inertia by the crank's angle.
    fn inertia_ratio(&self, sheet: &mut Sheet, masses: &Masses, middle: &Velocity, energy: &Expr) -> Expr {
        let Instant { task, loads, at, speeds, accelerations } = self;
        let Accelerations { normal, tangential, .. } = accelerations;
        sheet.say(t!("contactor-power"));
        let along = (&accelerations.slider - normal * at.crank.cos() - tangential * at.crank.sin()) / 2.0;
        let along = sheet.calc(sym("a_Sx"), along, M_PER_S2);
        let across = (tangential * at.crank.cos() - normal * at.crank.sin()) / 2.0;
        let across = sheet.calc(sym("a_Sy"), across, M_PER_S2);
        let power = &loads.rod_inertia * &speeds.rod * &accelerations.rod
            + &masses.rod * &middle.x * along
            + &masses.rod * &middle.y * across
            + &loads.mass * &speeds.slider * &accelerations.slider
            + &loads.cross_inertia * &speeds.cross * &accelerations.cross;
        let power = sheet.calc(sym("P"), power, W);
        sheet.say(t!("contactor-derivative"));
        let ratio = 2.0 * (power - 2.0 * energy * &task.acceleration / &task.speed) / task.speed.pow(3.0);
        sheet.calc(sym("@inertia-ratio"), ratio, KG_M2)
    }

    /// The sum of each mass times the rise of its centre for a unit turn of the crank.
    fn rise_of_weights(&self, sheet: &mut Sheet, masses: &Masses) -> Expr {
        let Instant { task, at, speeds, .. } = self;
        sheet.say(t!("contactor-weights"));
        let arm =
            sheet.calc(sym("l_CS"), &task.centres * (Expr::amount(PI, DEG) / &task.slots).cos() / 2.0, MM);
        let rise = (&masses.crank + &masses.rod) * &task.crank * at.crank.cos() / 2.0
            + &masses.pin_crank * &at.pin_radius * at.pin.cos() / 2.0
            - &masses.cross * arm * at.slot.cos() * &speeds.cross / &task.speed;
        sheet.calc(sym("S_в"), rise, Unit::of(&[(Base::Kilogram, 1), (Base::Metre, 1)]))
    }
}
