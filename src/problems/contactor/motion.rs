//! The motion from rest under the spring, by the Runge–Kutta method; or where it stalls.

use super::graphs::Graph;
use crate::calc::unit::{Base, DEG, KG_M2, MM, N, N_M, N_PER_M, ONE, RAD, RAD_PER_S, RAD_PER_S2, S};
use crate::calc::{Expr, Unit, sym};
use crate::drawing::{at, round_step};
use crate::input::Outcome;
use crate::mechanics::linkage::{Machine, Motion, State};
use crate::mechanics::numerics::steps;
use crate::solution::{Relation, Sheet, Value};
use crate::text::{Anchor, Text, t};

const FIGURE: Anchor = Anchor("motion", 0);
const JOULE: Unit = Unit::of(&[(Base::Joule, 1)]);
const MILLISECOND: Unit = Unit::of(&[(Base::Millisecond, 1)]);
/// Two runs that differ by less than this leave the finer well within 0.1 %.
const AGREEMENT: f64 = 5e-4;

/// Gives the sentence for the conclusion.
pub fn work_out(sheet: &mut Sheet, machine: Machine) -> Outcome<Text> {
    sheet.step(t!("contactor-motion-step"));
    sheet.anew();
    sheet.say(t!("contactor-equation"));
    let [moment, ratio, inertia, speed] =
        ["@reduced-moment", "@inertia-ratio", "@reduced-inertia", "ω_1"].map(|name| Expr::letter(name, ONE));
    sheet.law(Expr::letter("ε_1", ONE), Relation::Equal, acceleration(moment, ratio, inertia, speed));
    let stall = machine.stall();
    sheet.answer_plain("stalls", Value::Flag(stall.is_some()));
    if let Some(angle) = stall {
        return Ok(stalled(sheet, machine, angle));
    }
    let mut runs = refined(&machine).ok_or_else(|| sheet.error("spring", t!("contactor-barely")))?;
    first_step(sheet, &machine, runs[runs.len() - 1].step);
    tabulate(sheet, &machine, &runs);
    let motion = runs.swap_remove(runs.len() - 1);
    let last = motion.states[motion.states.len() - 1];
    let finding = results(sheet, machine, motion);
    check_energy(sheet, &machine, last);
    Ok(finding)
}

fn top_speed(machine: &Machine, motion: &Motion) -> f64 {
    machine.cross_speed(machine.fastest(motion)).abs()
}

fn tabulate(sheet: &mut Sheet, machine: &Machine, runs: &[Motion]) {
    let table = sheet.next_table();
    sheet.say(t!("contactor-halving", table = table));
    let row = |run: &Motion| {
        vec![
            Text::number(run.step, &MILLISECOND),
            (run.states.len() - 1).into(),
            Text::number(run.time, &MILLISECOND),
            Text::number(top_speed(machine, run), &RAD_PER_S),
        ]
    };
    let header = vec![
        Text::heading(sym("h"), MILLISECOND),
        t!("contactor-steps"),
        Text::heading(sym("t_ф"), MILLISECOND),
        Text::heading(sym("ω_4max"), RAD_PER_S),
    ];
    sheet.table(table, t!("contactor-table-steps"), header, runs.iter().map(row).collect());
}

fn results(sheet: &mut Sheet, machine: Machine, motion: Motion) -> Text {
    let time = Expr::named(sym("t_ф"), motion.time, S);
    let speed = Expr::named(sym("ω_4max"), top_speed(&machine, &motion), RAD_PER_S);
    sheet.answer("phase_time", &time);
    sheet.answer("cross_speed_max", &speed);
    let finding = t!(
        "contactor-finding-motion",
        time = time,
        speed = speed,
        angle = Expr::named(sym("α_1"), machine.fastest(&motion).angle, DEG)
    );
    sheet.say(Text::sentences([finding.clone(), t!("contactor-motion-shown", figure = FIGURE)]));
    let graph = Graph::traced("ω_4", RAD_PER_S, move |share| {
        let state = machine.state_at(&motion, share * motion.time);
        at(state.angle, machine.cross_speed(state))
    });
    sheet.drawing(FIGURE, t!("contactor-figure-motion"), move |canvas| {
        graph.draw(canvas, at(115.0, 50.0), None)
    });
    finding
}

/// The crank's last speed once more, from the work done.
fn check_energy(sheet: &mut Sheet, machine: &Machine, State { angle, speed }: State) {
    let [travel, turn] = displacements(machine, angle);
    let inertia = Expr::named(sym("@reduced-inertia").at("к"), machine.reduced_inertia(angle).value, KG_M2);
    sheet.say(t!(
        "contactor-energy",
        travel = &travel,
        turn = &turn,
        inertia = &inertia,
        speed = Text::Amount(speed, RAD_PER_S)
    ));
    let [spring, resistance] = works(sheet, machine, &travel, &turn);
    sheet.calc(sym("ω_1к"), (2.0 * (spring - resistance) / inertia).sqrt(), RAD_PER_S);
}

/// ε₁ from the reduced moment, the ratio of the reduced inertia, the inertia itself and ω₁.
fn acceleration(moment: Expr, ratio: Expr, inertia: Expr, speed: Expr) -> Expr {
    (moment - 0.5 * ratio * speed.or_nothing().squared()) / inertia
}

/// Runs with the step halved each time, until the last two agree.
fn refined(machine: &Machine) -> Option<Vec<Motion>> {
    let start = machine.linkage.start();
    let end = machine.linkage.end();
    let pace = |angle: f64| (machine.reduced_inertia(angle).value / (2.0 * machine.work(angle))).sqrt();
    let rough: f64 = steps(start, end, 100)
        .skip(1)
        .map(|angle| pace(angle - (end - start) / 200.0) * (end - start) / 100.0)
        .sum();
    let results = |run: &Motion| [run.time, machine.cross_speed(machine.fastest(run))];
    let mut runs: Vec<Motion> = Vec::new();
    for halvings in 0..10 {
        runs.extend(machine.motion(round_step(rough / 20.0) / f64::from(1 << halvings)));
        if let [.., coarse, fine] = &runs[..]
            && results(coarse)
                .iter()
                .zip(results(fine))
                .all(|(coarse, fine)| (coarse / fine - 1.0).abs() < AGREEMENT)
        {
            return Some(runs);
        }
    }
    None
}

fn first_step(sheet: &mut Sheet, machine: &Machine, step: f64) {
    let step = Expr::named(sym("h"), step, MILLISECOND);
    let start = Expr::named(sym("α_0"), machine.linkage.start(), RAD);
    sheet.say(t!("contactor-runge-kutta", step = &step, start = &start));
    let mut speeds: Vec<Expr> = Vec::new();
    let mut rates: Vec<Expr> = Vec::new();
    for (stage, divisor) in ["(1)", "(2)", "(3)", "(4)"].into_iter().zip([1.0, 2.0, 2.0, 1.0]) {
        let mut angle = start.clone();
        let mut speed = Expr::named(sym("ω").at(stage), 0.0, RAD_PER_S);
        if let Some((last_speed, last_rate)) = speeds.last().zip(rates.last()) {
            angle = sheet.calc(sym("α").at(stage), &start + &step * last_speed / divisor, RAD);
            speed = sheet.calc(sym("ω").at(stage), &step * last_rate / divisor, RAD_PER_S);
        }
        let inertia = machine.reduced_inertia(angle.value());
        let formula = acceleration(
            Expr::amount(machine.reduced_moment(angle.value()), N_M),
            Expr::amount(inertia.ratio, KG_M2),
            Expr::amount(inertia.value, KG_M2),
            speed.bare(RAD_PER_S),
        );
        rates.push(sheet.calc(sym("ε").at(stage), formula, RAD_PER_S2));
        speeds.push(speed);
    }
    sheet.say(t!("contactor-step-end"));
    let gain = |all: &[Expr]| &step / 6.0 * (&all[0] + 2.0 * &all[1] + 2.0 * &all[2] + &all[3]);
    sheet.calc(sym("Δα_1"), gain(&speeds), RAD);
    sheet.calc(sym("Δω_1"), gain(&rates), RAD_PER_S);
}

/// How far the slider has moved and the cross has turned when the crank reaches `angle`.
fn displacements(machine: &Machine, angle: f64) -> [Expr; 2] {
    let before = machine.linkage.at(machine.linkage.start());
    let after = machine.linkage.at(angle);
    [
        Expr::named(sym("s"), before.slider.value - after.slider.value, MM),
        Expr::named(sym("Δθ"), before.cross.value - after.cross.value, RAD),
    ]
}

/// The work of the spring, and that spent against the resistance.
fn works(sheet: &mut Sheet, machine: &Machine, travel: &Expr, turn: &Expr) -> [Expr; 2] {
    let force = Expr::named(sym("F_0"), machine.spring_force, N);
    let stiffness = Expr::named(sym("c"), machine.spring_stiffness, N_PER_M);
    [
        sheet.calc(sym("A_F"), force * travel - stiffness * travel.squared() / 2.0, JOULE),
        sheet.calc(sym("A_с"), Expr::named(sym("M_с"), machine.resistance, N_M) * turn, JOULE),
    ]
}

fn stalled(sheet: &mut Sheet, machine: Machine, angle: f64) -> Text {
    let linkage = machine.linkage;
    let start = linkage.start();
    let place = Expr::named(sym("α_1"), angle, DEG);
    sheet.answer("stall_angle", &place);
    if angle <= start {
        let finding = t!(
            "contactor-no-start",
            angle = &place,
            moment =
                Expr::named(sym("@reduced-moment"), (machine.reduced_moment(start) * 1e9).round() / 1e9, N_M)
        );
        sheet.say(finding.clone());
        return finding;
    }
    let [travel, turn] = displacements(&machine, angle);
    sheet.say(t!("contactor-stall", figure = FIGURE, angle = &place, travel = &travel, turn = &turn));
    works(sheet, &machine, &travel, &turn);
    let graph = Graph::new(linkage, "A", JOULE, move |angle| machine.work(angle));
    let stop = (at(angle, 0.0), Text::from(&place));
    sheet.drawing(FIGURE, t!("contactor-figure-work"), move |canvas| {
        graph.draw(canvas, at(115.0, 50.0), Some(stop.clone()))
    });
    t!(
        "contactor-finding-stall",
        angle = place,
        turn = turn.shown_in(DEG),
        whole = Text::Amount(2.0 * linkage.half_pitch(), DEG)
    )
}
