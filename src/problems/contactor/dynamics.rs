//! The reduced inertia, the reduced moment and the balancing moment at one position.

use std::f64::consts::PI;

use super::kinematics::{Accelerations, Position, Speeds};
use super::{Contactor, Loads};
use crate::calc::unit::{Base, DEG, KG, KG_M2, M_PER_S, M_PER_S2, MM, N, N_M, W};
use crate::calc::{Expr, Unit, sym};
use crate::mechanics::linkage::MASS_SHARES;
use crate::solution::Sheet;
use crate::text::t;

pub fn work_out(
    sheet: &mut Sheet,
    task: &Contactor,
    loads: &Loads,
    at: &Position,
    speeds: &Speeds,
    accelerations: &Accelerations,
) {
    let ([crank_inertia, rod_inertia, cross_inertia], speed) = (&loads.inertia, &task.speed);
    sheet.step(t!("contactor-inertia-step"));
    sheet.say(t!("contactor-masses"));
    let [crank, pin, rod, cross] = [0, 1, 2, 3].map(|link| {
        sheet.calc(sym(["m_OA", "m_OD", "m_2", "m_4"][link]), MASS_SHARES[link] * &loads.mass, KG)
    });
    sheet.say(t!("contactor-centre"));
    let along = sheet.calc(sym("v_Sx"), (&speeds.slider - &speeds.crank_end * at.crank.sin()) / 2.0, M_PER_S);
    let across = sheet.calc(sym("v_Sy"), &speeds.crank_end * at.crank.cos() / 2.0, M_PER_S);
    sheet.say(t!("contactor-inertia"));
    let parts = [
        (rod_inertia, speeds.rod.squared()),
        (&rod, along.squared() + across.squared()),
        (&loads.mass, speeds.slider.squared()),
        (cross_inertia, speeds.cross.squared()),
    ];
    let energy = sheet.calc(
        sym("E_к"),
        parts.into_iter().map(|(mass, square)| mass * square / 2.0).sum(),
        Unit::of(&[(Base::Joule, 1)]),
    );
    sheet.calc(sym("@reduced-inertia"), crank_inertia + 2.0 * &energy / speed.squared(), KG_M2);

    sheet.step(t!("contactor-moment-step"));
    sheet.say(t!("contactor-spring"));
    let linkage = &task.linkage;
    let start = Expr::named(sym("x_B0"), linkage.at(linkage.phase().0).slider[0], MM);
    let force = sheet.calc(sym("F"), &loads.force - &loads.stiffness * (start - &at.slider), N);
    sheet.say(t!("contactor-moment"));
    let moment = sheet.calc(
        sym("@reduced-moment"),
        (&loads.resistance * &speeds.cross - force * &speeds.slider) / speed,
        N_M,
    );

    sheet.step(t!("contactor-balance-step"));
    sheet.say(t!("contactor-power"));
    let Accelerations { normal, tangential, .. } = accelerations;
    let along_rate = sheet.calc(
        sym("a_Sx"),
        (&accelerations.slider - normal * at.crank.cos() - tangential * at.crank.sin()) / 2.0,
        M_PER_S2,
    );
    let across_rate =
        sheet.calc(sym("a_Sy"), (tangential * at.crank.cos() - normal * at.crank.sin()) / 2.0, M_PER_S2);
    let power = rod_inertia * &speeds.rod * &accelerations.rod
        + &rod * along * along_rate
        + &rod * across * across_rate
        + &loads.mass * &speeds.slider * &accelerations.slider
        + cross_inertia * &speeds.cross * &accelerations.cross;
    let power = sheet.calc(sym("P"), power, W);
    sheet.say(t!("contactor-derivative"));
    let derivative = sheet.calc(
        sym("@inertia-ratio"),
        2.0 * (power - 2.0 * energy * &task.acceleration / speed) / speed.pow(3.0),
        KG_M2,
    );
    sheet.say(t!("contactor-weights"));
    let arm = sheet.calc(sym("l_CS"), &task.centres * (Expr::amount(PI, DEG) / &task.slots).cos() / 2.0, MM);
    let rise = (crank + rod) * &task.crank * at.crank.cos() / 2.0 + pin * &at.pin_radius * at.pin.cos() / 2.0
        - cross * arm * at.slot.cos() * &speeds.cross / speed;
    let rise = sheet.calc(sym("S_в"), rise, Unit::of(&[(Base::Kilogram, 1), (Base::Metre, 1)]));
    sheet.say(t!("contactor-balance", speed = &loads.speed));
    sheet.calc(
        sym("@balancing"),
        derivative * loads.speed.squared() / 2.0 - moment + Expr::gravity() * rise,
        N_M,
    );
}
