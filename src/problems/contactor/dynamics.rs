//! The reduced inertia, the reduced moment and the balancing moment at one position.

use std::f64::consts::PI;

use super::kinematics::Position;
use super::transfer::Transfer;
use super::{Contactor, Loads};
use crate::calc::unit::{Base, DEG, KG, KG_M2, M, MM, N, N_M};
use crate::calc::{Expr, Unit, sym};
use crate::mechanics::linkage::{CRANK_SHARE, CROSS_SHARE, PIN_CRANK_SHARE, ROD_SHARE};
use crate::solution::Sheet;
use crate::text::t;

/// The loaded mechanism at the position whose kinematics is known.
pub struct Instant<'a> {
    pub task: &'a Contactor,
    pub loads: &'a Loads,
    pub at: &'a Position,
    pub transfer: &'a Transfer,
}

struct Masses {
    crank: Expr,
    pin_crank: Expr,
    rod: Expr,
    cross: Expr,
}

/// The derivatives by α₁ of the coordinates of the rod's middle.
struct Middle {
    x: Expr,
    y: Expr,
}

impl Instant<'_> {
    pub fn work_out(&self, sheet: &mut Sheet) {
        sheet.step(t!("contactor-inertia-step"));
        let masses = self.masses(sheet);
        let middle = self.rod_middle(sheet);
        self.reduced_inertia(sheet, &masses, &middle);

        sheet.step(t!("contactor-moment-step"));
        let moment = self.reduced_moment(sheet);

        sheet.step(t!("contactor-balance-step"));
        let ratio = self.inertia_ratio(sheet, &masses, &middle);
        let rise = self.rise_of_weights(sheet, &masses);
        let speed = &self.loads.speed;
        sheet.say(t!("contactor-balance", speed = speed));
        let formula = ratio * speed.squared() / 2.0 - moment + Expr::gravity() * rise;
        if sheet.calc(sym("@balancing"), formula, N_M).value() < 0.0 {
            sheet.say(t!("contactor-balance-brakes"));
        }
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

    fn rod_middle(&self, sheet: &mut Sheet) -> Middle {
        let Instant { task, at, transfer, .. } = self;
        sheet.say(t!("contactor-centre"));
        Middle {
            x: sheet.calc(sym("k_x"), (&transfer.slider.first - &task.crank * at.crank.sin()) / 2.0, M),
            y: sheet.calc(sym("k_y"), &task.crank * at.crank.cos() / 2.0, M),
        }
    }

    fn reduced_inertia(&self, sheet: &mut Sheet, masses: &Masses, middle: &Middle) {
        let Instant { loads, transfer, .. } = self;
        sheet.say(t!("contactor-inertia"));
        let inertia = &loads.crank_inertia
            + &loads.rod_inertia * transfer.rod.first.squared()
            + &masses.rod * (middle.x.squared() + middle.y.squared())
            + &loads.mass * transfer.slider.first.squared()
            + &loads.cross_inertia * transfer.cross.first.squared();
        sheet.calc(sym("@reduced-inertia"), inertia, KG_M2);
    }

    fn reduced_moment(&self, sheet: &mut Sheet) -> Expr {
        let Instant { task, loads, at, transfer } = self;
        sheet.say(t!("contactor-spring"));
        let height = &task.crank * transfer.start.sin();
        let start = &task.crank * transfer.start.cos() + (task.rod.squared() - height.squared()).sqrt();
        let start = sheet.calc(sym("x_B0"), start, MM);
        let force = sheet.calc(sym("F"), &loads.force - &loads.stiffness * (start - &at.slider), N);
        sheet.say(t!("contactor-moment"));
        let moment = &loads.resistance * &transfer.cross.first - force * &transfer.slider.first;
        sheet.calc(sym("@reduced-moment"), moment, N_M)
    }

    /// The derivative of the reduced inertia by the crank's angle.
    fn inertia_ratio(&self, sheet: &mut Sheet, masses: &Masses, middle: &Middle) -> Expr {
        let Instant { task, loads, at, transfer } = self;
        let Transfer { rod, slider, cross, .. } = transfer;
        sheet.say(t!("contactor-derivative"));
        let along = sheet.calc(sym("k′_x"), (&slider.second - &task.crank * at.crank.cos()) / 2.0, M);
        let across = sheet.calc(sym("k′_y"), -(&task.crank * at.crank.sin() / 2.0), M);
        let ratio = 2.0 * &loads.rod_inertia * &rod.first * &rod.second
            + 2.0 * &masses.rod * (&middle.x * along + &middle.y * across)
            + 2.0 * &loads.mass * &slider.first * &slider.second
            + 2.0 * &loads.cross_inertia * &cross.first * &cross.second;
        sheet.calc(sym("@inertia-ratio"), ratio, KG_M2)
    }

    /// The sum of each mass times the rise of its centre for a unit turn of the crank.
    fn rise_of_weights(&self, sheet: &mut Sheet, masses: &Masses) -> Expr {
        let Instant { task, at, transfer, .. } = self;
        sheet.say(t!("contactor-weights"));
        let arm =
            sheet.calc(sym("l_CS"), &task.centres * (Expr::amount(PI, DEG) / &task.slots).cos() / 2.0, MM);
        let rise = (&masses.crank + &masses.rod) * &task.crank * at.crank.cos() / 2.0
            + &masses.pin_crank * &at.pin_radius * at.pin.cos() / 2.0
            - &masses.cross * arm * &transfer.cross.first * at.slot.cos();
        sheet.calc(sym("S_в"), rise, Unit::of(&[(Base::Kilogram, 1), (Base::Metre, 1)]))
    }
}
