//! The bounds of a phase, and the links' positions and their derivatives as functions of α₁.

use std::f64::consts::{FRAC_PI_2, PI};

use super::Contactor;
use super::kinematics::Position;
use crate::calc::unit::{DEG, M, M_PER_S, M_PER_S2, ONE, RAD_PER_S, RAD_PER_S2};
use crate::calc::{Expr, sym};
use crate::solution::Sheet;
use crate::text::t;

/// The first and the second derivative of a coordinate by α₁.
pub struct Ratios {
    pub first: Expr,
    pub second: Expr,
}

pub struct Transfer {
    /// α₁ when the pin enters the slot.
    pub start: Expr,
    pub rod: Ratios,
    pub slider: Ratios,
    pub cross: Ratios,
}

impl Transfer {
    pub fn work_out(sheet: &mut Sheet, task: &Contactor, at: &Position) -> Transfer {
        sheet.step(t!("contactor-transfer-step"));
        sheet.say(t!("contactor-bounds"));
        let half_pitch = Expr::amount(PI, DEG) / &task.slots;
        let right = Expr::amount(FRAC_PI_2, DEG);
        let start = sheet.calc(sym("α_0"), &task.pin_angle + &half_pitch - &right, DEG);
        sheet.calc(sym("α_к"), &task.pin_angle - half_pitch + right, DEG);
        sheet.say(t!("contactor-cross-angle"));
        let slope = &at.pin_radius * at.pin.sin() / (&at.pin_radius * at.pin.cos() - &task.centres);
        sheet.calc(sym("α_4"), slope.atan(), DEG);
        let [rod, slider] = rod_and_slider(sheet, task, at);
        let transfer = Transfer { start, rod, slider, cross: cross(sheet, task, at) };
        transfer.check_plans(sheet, task);
        transfer
    }

    fn check_plans(&self, sheet: &mut Sheet, task: &Contactor) {
        let speed = |link: &Ratios| &link.first * &task.speed;
        let acceleration =
            |link: &Ratios| &link.second * task.speed.squared() + &link.first * &task.acceleration;
        sheet.say(t!("contactor-transfer-check"));
        sheet.calc(sym("v_B"), speed(&self.slider), M_PER_S);
        sheet.calc(sym("a_B"), acceleration(&self.slider), M_PER_S2);
        sheet.calc(sym("ω_4"), speed(&self.cross), RAD_PER_S);
        sheet.calc(sym("ε_4"), acceleration(&self.cross), RAD_PER_S2);
    }
}

fn rod_and_slider(sheet: &mut Sheet, task: &Contactor, at: &Position) -> [Ratios; 2] {
    let Contactor { crank, rod, .. } = task;
    sheet.say(t!("contactor-transfer"));
    let turn = sheet.calc(sym("k_ω2"), -(crank * at.crank.cos() / (rod * at.rod.cos())), ONE);
    let bend = (crank * at.crank.sin() + rod * turn.squared() * at.rod.sin()) / (rod * at.rod.cos());
    let bend = sheet.calc(sym("k_ε2"), bend, ONE);
    sheet.say(t!("contactor-transfer-slider"));
    let first = sheet.calc(sym("k_v"), crank * (at.crank.cos() * at.rod.tan() - at.crank.sin()), M);
    let second = -(crank * at.crank.cos()) - rod * (turn.squared() * at.rod.cos() + &bend * at.rod.sin());
    let second = sheet.calc(sym("k_a"), second, M);
    [Ratios { first: turn, second: bend }, Ratios { first, second }]
}

fn cross(sheet: &mut Sheet, task: &Contactor, at: &Position) -> Ratios {
    let centres = &task.centres;
    let radius = &at.pin_radius;
    let reach = centres.squared() + radius.squared() - 2.0 * centres * radius * at.pin.cos();
    let first = radius * (radius - centres * at.pin.cos()) / &reach;
    let second = radius * centres * (centres.squared() - radius.squared()) * at.pin.sin() / reach.squared();
    sheet.say(t!("contactor-transfer-cross"));
    Ratios { first: sheet.calc(sym("k_ω4"), first, ONE), second: sheet.calc(sym("k_ε4"), second, ONE) }
}
