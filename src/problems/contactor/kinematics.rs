//! One position of the mechanism: its angles, velocities and accelerations.

use std::f64::consts::{FRAC_PI_2, PI};

use super::plans::{self, Plan, Rate};
use super::{Contactor, drawing};
use crate::calc::unit::{DEG, M_PER_S, M_PER_S2, MM, ONE, RAD_PER_S, RAD_PER_S2};
use crate::calc::{Expr, sym};
use crate::solution::{Relation, Sheet, Subject};
use crate::text::{Anchor, t};

const ANGLES: Anchor = Anchor("angles", 0);
pub const SPEEDS: Anchor = Anchor("speeds", 0);
pub const ACCELERATIONS: Anchor = Anchor("accelerations", 0);

pub struct Position {
    pub pin_radius: Expr,
    /// The directions of OA, AB, OD and DC.
    pub crank: Expr,
    pub rod: Expr,
    pub pin: Expr,
    pub slot: Expr,
    /// The angle from OD to DC.
    between: Expr,
    /// CD.
    reach: Expr,
    pub slider: Expr,
}

pub struct Speeds {
    pub slider: Expr,
    pub rod: Expr,
    pub cross: Expr,
    /// The pin's along the slot, toward C.
    sliding: Expr,
}

pub struct Accelerations {
    pub slider: Expr,
    pub rod: Expr,
    pub cross: Expr,
}

fn vector_sum(sheet: &mut Sheet, left: &[&'static str], right: &[&'static str]) {
    let sum = |names: &[&'static str]| names.iter().map(|name| Expr::letter(name, ONE)).sum::<Expr>();
    sheet.law(sum(left), Relation::Equal, sum(right));
}

impl Position {
    pub fn work_out(sheet: &mut Sheet, task: &Contactor) -> Position {
        let half_pitch = Expr::amount(PI, DEG) / &task.slots;
        sheet.step(t!("contactor-position-step"));
        sheet.say(t!("contactor-axes", figure = ANGLES));
        let figure_place = sheet.bookmark();
        sheet.say(t!("contactor-pin"));
        let pin_radius = sheet.calc(sym("l_OD"), &task.centres * half_pitch.sin(), MM);
        sheet.say(t!("contactor-slot"));
        let slot = sheet.calc(sym("α_4"), half_pitch - task.position.or_nothing(), DEG);
        sheet.say(t!("contactor-triangle"));
        let between = sheet.calc(sym("ψ"), (&task.centres * slot.sin() / &pin_radius).asin(), DEG);
        let pin = sheet.calc(sym("φ"), &slot - &between, DEG);
        let reach = sheet.calc(sym("l_CD"), &task.centres * slot.cos() - &pin_radius * between.cos(), MM);
        sheet.say(t!("contactor-slider"));
        let crank = sheet.calc(sym("α_1"), &task.pin_angle + &pin, DEG);
        let rod = sheet.calc(sym("α_2"), -(&task.crank * crank.sin() / &task.rod).asin(), DEG);
        let slider = sheet.calc(sym("x_B"), &task.crank * crank.cos() + &task.rod * rod.cos(), MM);
        let linkage = task.linkage();
        let angle = crank.value();
        sheet.drawing(ANGLES, t!("contactor-figure-angles"), move |canvas| {
            drawing::angles(canvas, &linkage, angle)
        });
        sheet.shows(Subject::Scheme);
        sheet.move_last_to(figure_place);
        Position { pin_radius, crank, rod, pin, slot, between, reach, slider }
    }

    /// The directions of OA, AB, OD and DC in radians.
    fn directions(&self) -> [f64; 4] {
        [&self.crank, &self.rod, &self.pin, &self.slot].map(Expr::value)
    }
}

impl Speeds {
    pub fn work_out(sheet: &mut Sheet, task: &Contactor, at: &Position) -> Speeds {
        sheet.step(t!("contactor-speeds-step"));
        sheet.say(t!("contactor-senses"));
        sheet.say(t!("contactor-crank-speeds"));
        let crank_end = sheet.calc(sym("v_A"), &task.speed * &task.crank, M_PER_S);
        let pin = sheet.calc(sym("v_D"), &task.speed * &at.pin_radius, M_PER_S);
        sheet.say(t!("contactor-rod-speed"));
        vector_sum(sheet, &["v⃗_B"], &["v⃗_A", "v⃗_BA"]);
        sheet.say(t!("contactor-project-xy"));
        let turning = sheet.calc(sym("v_BA"), -(&crank_end * at.crank.cos() / at.rod.cos()), M_PER_S);
        let slider =
            sheet.calc(sym("v_B"), -(&crank_end * at.crank.sin()) - &turning * at.rod.sin(), M_PER_S);
        let rod = sheet.calc(sym("ω_2"), &turning / &task.rod, RAD_PER_S);
        sheet.say(t!("contactor-pin-speed"));
        vector_sum(sheet, &["v⃗_D"], &["v⃗_e", "v⃗_r"]);
        sheet.say(t!("contactor-project-slot"));
        let sliding = sheet.calc(sym("v_r"), &pin * at.between.sin(), M_PER_S);
        let carried = sheet.calc(sym("v_e"), &pin * at.between.cos(), M_PER_S);
        let cross = sheet.calc(sym("ω_4"), -(&carried / &at.reach), RAD_PER_S);
        let [oa, ab, od, dc] = at.directions();
        let chain = [(&crank_end, oa + FRAC_PI_2), (&turning, ab + FRAC_PI_2)];
        let first = Plan::new(&chain, &[(&slider, 0.0)], "b").through("a", &chain[..1]);
        let second = Plan::new(&[(&carried, dc + FRAC_PI_2), (&sliding, dc)], &[(&pin, od + FRAC_PI_2)], "d");
        plans::add(sheet, SPEEDS, Rate::Speed, [first, second]);
        Speeds { slider, rod, cross, sliding }
    }
}

/// The acceleration of a point of a crank.
struct OnCrank {
    normal: Expr,
    tangential: Expr,
}

fn line(sheet: &mut Sheet, notation: &'static str, formula: Expr) -> Expr {
    sheet.calc(sym(notation), formula, M_PER_S2)
}

impl Accelerations {
    pub fn work_out(sheet: &mut Sheet, task: &Contactor, at: &Position, speeds: &Speeds) -> Accelerations {
        sheet.step(t!("contactor-accelerations-step"));
        sheet.say(t!("contactor-crank-accelerations"));
        let end = OnCrank {
            normal: line(sheet, "a_A^n", task.speed.squared() * &task.crank),
            tangential: line(sheet, "a_A^τ", &task.acceleration * &task.crank),
        };
        let pin = OnCrank {
            normal: line(sheet, "a_D^n", task.speed.squared() * &at.pin_radius),
            tangential: line(sheet, "a_D^τ", &task.acceleration * &at.pin_radius),
        };
        let ([slider, rod], first) = slider_and_rod(sheet, task, at, speeds, &end);
        let (cross, second) = cross(sheet, at, speeds, &pin);
        plans::add(sheet, ACCELERATIONS, Rate::Acceleration, [first, second]);
        Accelerations { slider, rod, cross }
    }
}

/// The accelerations of the slider and the rod, and their plan.
fn slider_and_rod(
    sheet: &mut Sheet,
    task: &Contactor,
    at: &Position,
    speeds: &Speeds,
    end: &OnCrank,
) -> ([Expr; 2], Plan) {
    let OnCrank { normal, tangential } = end;
    sheet.say(t!("contactor-whole-acceleration"));
    let whole = line(sheet, "a_A", normal.hypot(&tangential.or_nothing()));
    sheet.say(t!("contactor-rod-acceleration"));
    vector_sum(sheet, &["a⃗_B"], &["a⃗_A^n", "a⃗_A^τ", "a⃗_BA^n", "a⃗_BA^τ"]);
    sheet.say(t!("contactor-rod-normal"));
    let inward = line(sheet, "a_BA^n", speeds.rod.squared() * &task.rod);
    sheet.say(t!("contactor-project-xy"));
    let turning = line(
        sheet,
        "a_BA^τ",
        (normal * at.crank.sin() - tangential * at.crank.cos() + &inward * at.rod.sin()) / at.rod.cos(),
    );
    let slider = line(
        sheet,
        "a_B",
        -(normal * at.crank.cos())
            - tangential * at.crank.sin()
            - &inward * at.rod.cos()
            - &turning * at.rod.sin(),
    );
    let rod = sheet.calc(sym("ε_2"), &turning / &task.rod, RAD_PER_S2);
    let [oa, ab, ..] = at.directions();
    let chain =
        [(normal, oa + PI), (tangential, oa + FRAC_PI_2), (&inward, ab + PI), (&turning, ab + FRAC_PI_2)];
    let plan =
        Plan::new(&chain, &[(&slider, 0.0)], "b").through("a", &chain[..2]).with_sum(whole, &chain[..2]);
    ([slider, rod], plan)
}

/// The angular acceleration of the cross, and its plan.
fn cross(sheet: &mut Sheet, at: &Position, speeds: &Speeds, pin: &OnCrank) -> (Expr, Plan) {
    sheet.say(t!("contactor-pin-acceleration"));
    vector_sum(sheet, &["a⃗_D^n", "a⃗_D^τ"], &["a⃗_e^n", "a⃗_e^τ", "a⃗_r", "a⃗_к"]);
    sheet.say(t!("contactor-coriolis"));
    let carried_normal = line(sheet, "a_e^n", speeds.cross.squared() * &at.reach);
    let coriolis = line(sheet, "a_к", 2.0 * &speeds.cross * &speeds.sliding);
    sheet.say(t!("contactor-project-slot"));
    let sliding = line(
        sheet,
        "a_r",
        &pin.tangential * at.between.sin() - &pin.normal * at.between.cos() - &carried_normal,
    );
    let carried =
        line(sheet, "a_e^τ", &pin.normal * at.between.sin() + &pin.tangential * at.between.cos() - &coriolis);
    let cross = sheet.calc(sym("ε_4"), -(&carried / &at.reach), RAD_PER_S2);
    let [.., od, dc] = at.directions();
    let chain =
        [(&carried_normal, dc), (&carried, dc + FRAC_PI_2), (&sliding, dc), (&coriolis, dc + FRAC_PI_2)];
    (cross, Plan::new(&chain, &[(&pin.normal, od + PI), (&pin.tangential, od + FRAC_PI_2)], "d"))
}
