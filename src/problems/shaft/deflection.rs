//! The whole deflection of the shaft and its slopes at the bearings, against their limits.

use super::input::Shaft;
use super::line::Line;
use super::moments::Bending;
use super::mount::Pull;
use crate::calc::unit::{MM, RAD};
use crate::calc::{Expr, greatest, sym};
use crate::drawing::{Epure, Stack};
use crate::input::Outcome;
use crate::mechanics::elastic::{largest, station_at};
use crate::sizing::{Checks, Condition};
use crate::solution::Sheet;
use crate::statics::Stations;
use crate::text::{Anchor, Text, t};

const LINE: Anchor = Anchor("line", 0);

/// The geometric sum over the planes.
fn summed(parts: impl IntoIterator<Item = Expr>) -> Expr {
    parts.into_iter().fold(Expr::nothing(), |sum, part| sum.hypot(&part.or_nothing()))
}

fn whole(lines: &[Line], portion: usize, share: f64) -> f64 {
    lines.iter().fold(0.0_f64, |sum, line| sum.hypot(line.exact.deflection(portion, share)))
}

fn at_station(lines: &[Line], station: usize) -> Expr {
    summed(lines.iter().map(|line| line.deflections[station].clone()))
}

/// Checks the deflection and the slopes, and gives what the conclusion is to say of those that have no limit.
pub fn check(
    sheet: &mut Sheet,
    shaft: &Shaft,
    bending: &Bending,
    rigidities: &[Expr],
    scheme: Stack,
    checks: &mut Checks,
) -> Outcome<Vec<Text>> {
    let limits = &shaft.posed.limits;
    let stations = shaft.stations();
    sheet.step(t!("shaft-line-step"));
    sheet.say(t!("shaft-line-how", rigidity = sym("@rigidity")));
    let planes = bending.planes.iter().enumerate();
    let lines =
        planes.map(|(place, bent)| Line::work_out(sheet, &bending.structure, bent, rigidities, place == 0));
    let lines = lines.collect::<Outcome<Vec<Line>>>()?;
    let (portion, share) = largest(stations.portions(), |portion, share| whole(&lines, portion, share));
    sheet.say(t!("shaft-line-figure", figure = LINE, two = lines.len() > 1));
    sheet.stack(
        LINE,
        t!("shaft-figure-line"),
        epures(&lines, stations, portion, share).into_iter().fold(scheme, Stack::epure),
    );
    limits.notes.iter().for_each(|note| sheet.say(note.clone()));
    let formula = match station_at((portion, share)) {
        Some(station) => {
            sheet.say(t!("shaft-deflection-at", station = stations.label(station)));
            at_station(&lines, station)
        }
        None => between_stations(sheet, &lines, stations, portion, share),
    };
    let most = sheet.calc(sym("f_max"), formula, MM);
    sheet.answer("deflection_max", &most);
    let under_gear = under_gears(sheet, shaft, &lines);
    checks.last_line(
        sheet,
        Condition::Deflection,
        under_gear.as_ref().unwrap_or(&most),
        limits.deflection.as_ref(),
    );
    let steepest = slopes(sheet, shaft, &lines, checks);
    let is_unchecked = limits.deflection.is_none() || under_gear.is_some();
    let findings = [
        is_unchecked.then(|| t!("shaft-found-deflection", deflection = most)),
        steepest.map(|slope| t!("shaft-found-slope", slope = slope)),
    ];
    Ok(findings.into_iter().flatten().collect())
}

/// The line in each plane and, of two, their sum; the last has the greatest deflection marked.
fn epures(lines: &[Line], stations: &Stations, portion: usize, share: f64) -> Vec<Epure> {
    let mut all: Vec<Epure> = lines.iter().map(Line::epure).collect();
    let mut peak = lines.first().map_or(0.0, |line| line.exact.deflection(portion, share));
    if lines.len() > 1 {
        peak = whole(lines, portion, share);
        all.push(
            Epure::new(sym("f"), MM, stations.portions(), |portion, share| whole(lines, portion, share))
                .elastic_line(),
        );
    }
    let inside = station_at((portion, share)).is_none().then(|| (stations.within(portion, share), peak));
    let last = all.pop().map(|last| last.with_peaks(inside));
    all.into_iter().chain(last).collect()
}

/// Finds where along a portion the whole deflection is greatest, and gives its formula there.
fn between_stations(
    sheet: &mut Sheet,
    lines: &[Line],
    stations: &Stations,
    portion: usize,
    share: f64,
) -> Expr {
    let length = stations.l(portion);
    // Where the planes bend alike, both rotations vanish at one place.
    let is_level = |line: &Line| {
        line.exact.rotation(portion, share).abs() * length.value() < 1e-4 * whole(lines, portion, share)
    };
    let is_flat = lines.iter().all(is_level);
    sheet.say(t!(
        "shaft-deflection-inside",
        portion = stations.portion_label(portion),
        station = stations.label(portion)
    ));
    let starts: Vec<Expr> = lines.iter().map(|line| line.rotation(sheet, portion)).collect();
    let x = if is_flat {
        let main = greatest(lines.iter().map(|line| line.exact.deflection(portion, share).abs()));
        sheet.say(t!("shaft-deflection-level"));
        sheet.calc(sym("x′"), lines[main].level_formula(portion, &starts[main], share), length.unit())
    } else {
        let x = Expr::named(sym("x′"), share * length.value(), length.unit());
        let products = lines
            .iter()
            .map(|line| Expr::letter(line.plane.deflection, MM) * Expr::letter(line.plane.rotation, RAD));
        sheet.say(t!("shaft-deflection-root", sum = Text::formula(&products.sum()), x = &x));
        x
    };
    sheet.say(t!("shaft-deflection-there", count = lines.len()));
    let deflections: Vec<Expr> = lines
        .iter()
        .zip(&starts)
        .map(|(line, start)| line.deflection_inside(sheet, portion, start, &x))
        .collect();
    if !is_flat {
        sheet.say(t!("shaft-deflection-put-back"));
        for ((line, start), deflection) in lines.iter().zip(&starts).zip(&deflections) {
            let product = deflection * line.rotation_inside(sheet, portion, start, &x);
            sheet.evaluate(&product, deflection.unit());
        }
    }
    sheet.say(t!("shaft-deflection-whole", checked = !is_flat));
    summed(deflections)
}

/// Where the limit comes from the gears' module, the greatest deflection under one of them.
fn under_gears(sheet: &mut Sheet, shaft: &Shaft, lines: &[Line]) -> Option<Expr> {
    shaft.posed.limits.module.as_ref()?;
    let gears =
        shaft.mounts.iter().filter(|mount| matches!(mount.pull, Pull::Gear(_))).map(|gear| gear.station);
    let station =
        gears.max_by(|a, b| at_station(lines, *a).value().total_cmp(&at_station(lines, *b).value()))?;
    sheet.say(t!("shaft-deflection-gear", station = shaft.stations().label(station)));
    Some(sheet.calc(sym("f").at(shaft.stations().name(station)), at_station(lines, station), MM))
}

/// The slopes at the bearings; with no limit, gives the steepest.
fn slopes(sheet: &mut Sheet, shaft: &Shaft, lines: &[Line], checks: &mut Checks) -> Option<Expr> {
    let bearings = &shaft.posed.rotor.bearings;
    sheet.say(t!("shaft-line-bearings"));
    let formulas: Vec<Expr> = bearings
        .iter()
        .map(|bearing| summed(lines.iter().map(|line| line.rotation(sheet, bearing.station))))
        .collect();
    sheet.say(t!("shaft-slopes"));
    let slopes = sheet.series(sym("ϑ"), RAD, bearings.iter().map(|bearing| &bearing.name), |place, _| {
        formulas[place].clone()
    });
    sheet.answer_list("slopes", sym("ϑ"), RAD, &slopes);
    let steepest = slopes[greatest(slopes.iter().map(Expr::value))].clone();
    let Some(limit) = &shaft.posed.limits.slope else { return Some(steepest) };
    let steepest = sheet.calc(sym("ϑ_max"), steepest, RAD);
    checks.last_line(sheet, Condition::Slope, &steepest, Some(limit));
    None
}
