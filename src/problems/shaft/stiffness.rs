//! The elastic line in each plane, the whole deflection and the slopes at the bearings.

use super::input::{Pull, Shaft};
use super::planes::Planes;
use crate::bending::Structure;
use crate::calc::unit::{KN_M2, MICROMETRE, MM, RAD};
use crate::calc::{Expr, Symbol, Unit, greatest, sym};
use crate::drawing::{Epure, Stack};
use crate::input::Outcome;
use crate::materials::Property;
use crate::mechanics::elastic::{ElasticLine, largest, station_at};
use crate::problems::torsion::bar::Bar;
use crate::sizing::{Checks, Condition};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const LINE: Anchor = Anchor("line", 0);
/// Metres. A line that stays within this is worked out in micrometres.
const SMALL_DEFLECTION: f64 = 1e-4;
const DEFLECTIONS: [&str; 2] = ["@deflection-v", "@deflection-h"];
const ROTATIONS: [&str; 2] = ["@rotation-v", "@rotation-h"];

/// EJ of each portion.
pub fn rigidities(sheet: &mut Sheet, bar: &Bar) -> Outcome<Vec<Expr>> {
    let (kinds, mut formulas) = (bar.kinds(), Vec::new());
    let index = |kind: &[usize]| if kinds.len() > 1 { (kind[0] + 1).to_string() } else { String::new() };
    for kind in &kinds {
        let portion = &bar.portions[kind[0]];
        let inertia =
            portion.section.as_ref().and_then(|section| section.named(&index(kind)).round_moment(64.0));
        formulas.push(
            bar.figure(sheet, &portion.material, Property::Young)?
                * inertia.ok_or_else(|| sheet.error("shaft", t!("shaft-no-sizes")))?,
        );
    }
    sheet.step(t!("shaft-rigidity-step"));
    sheet.say(t!("shaft-rigidity-how", several = kinds.len() > 1));
    let values = sheet.series(sym("@rigidity"), KN_M2, kinds.iter().map(|kind| index(kind)), |place, _| {
        formulas[place].clone()
    });
    let mut all = vec![Expr::nothing(); bar.portions.len()];
    kinds
        .iter()
        .zip(values)
        .for_each(|(kind, value)| kind.iter().for_each(|portion| all[*portion] = value.clone()));
    Ok(all)
}

/// The symbol of a displacement at zero initial parameters.
fn unheld(notation: &str) -> Symbol {
    Symbol::written(&format!("{notation}^0"))
}

/// The rotation and the deflection at each station of a shaft whose left end is level and at rest.
fn integrate(
    sheet: &mut Sheet,
    planes: &Planes,
    plane: usize,
    rigidities: &[Expr],
    unit: &Unit,
) -> [Vec<Expr>; 2] {
    let stations = &planes.structure.stations;
    let moment = |portion: usize, end: usize| &planes.components[plane][portion][end];
    let last = |before: &[Expr]| before.last().map_or(Expr::nothing(), Expr::or_nothing);
    sheet.say(t!("shaft-line-rotations", vertical = plane == 0));
    let mut rotations =
        sheet.series(unheld(ROTATIONS[plane]), RAD, 1..stations.x.len(), |portion, before| {
            last(before)
                - (moment(portion, 0) + moment(portion, 1)) * stations.l(portion)
                    / (2.0 * &rigidities[portion])
        });
    rotations.insert(0, Expr::nothing());
    sheet.say(t!("shaft-line-unheld"));
    let mut deflections =
        sheet.series(unheld(DEFLECTIONS[plane]), unit.clone(), 1..stations.x.len(), |portion, before| {
            let bend = (2.0 * moment(portion, 0) + moment(portion, 1)) * stations.l(portion).squared()
                / (6.0 * &rigidities[portion]);
            last(before) + rotations[portion].or_nothing() * stations.l(portion) - bend
        });
    deflections.insert(0, Expr::nothing());
    [rotations, deflections].map(|values| values.iter().map(Expr::or_nothing).collect())
}

/// Turns and shifts the integrated line onto both bearings; gives the rotation in each.
fn seat(
    sheet: &mut Sheet,
    structure: &Structure,
    plane: usize,
    [rotations, deflections]: [Vec<Expr>; 2],
    unit: &Unit,
) -> Vec<Expr> {
    let (x, bearings) = (&structure.stations.x, [0, 1].map(|place| structure.props[place].support.station));
    let [near, far] = [bearings[0].min(bearings[1]), bearings[0].max(bearings[1])];
    let position = |station: usize| Expr::named(sym("x").at(station), x[station], MM).or_nothing();
    sheet.say(t!("shaft-line-start", near = near, far = far));
    let slope = (&deflections[near] - &deflections[far]) / (position(far) - position(near));
    let turn = sheet.calc(sym(ROTATIONS[plane]).at(0), slope, RAD);
    let shift = deflections[near].opposite() - turn.or_nothing() * position(near);
    let sag = sheet.calc(sym(DEFLECTIONS[plane]).at(0), shift, unit.clone());
    sheet.say(t!("shaft-line-deflections"));
    sheet.series(sym(DEFLECTIONS[plane]), unit.clone(), 0..x.len(), |station, _| match station {
        0 => sag.clone(),
        _ => sag.or_nothing() + turn.or_nothing() * position(station) + &deflections[station],
    });
    sheet.say(t!("shaft-line-bearings", both = near > 0));
    let in_bearing = |station: usize| match station {
        0 => turn.clone(),
        _ => sheet.calc(sym(ROTATIONS[plane]).at(station), turn.or_nothing() + &rotations[station], RAD),
    };
    bearings.into_iter().map(in_bearing).collect()
}

pub fn check(
    sheet: &mut Sheet,
    shaft: &Shaft,
    planes: &Planes,
    rigidities: &[Expr],
    mut stack: Stack,
    checks: &mut Checks,
) -> Outcome {
    let (limits, structure, count) = (&shaft.limits, &planes.structure, rigidities.len());
    sheet.step(t!("shaft-line-step"));
    sheet.say(t!("shaft-line-how", rigidity = sym("@rigidity")));
    let mut lines = Vec::new();
    for (plane, solved) in planes.loaded() {
        let line = structure
            .elastic_line(solved, rigidities.iter().map(Expr::value).collect())
            .ok_or_else(|| sheet.error("shaft", t!("beam-mechanism")))?;
        stack = stack.epure(
            Epure::new(sym(DEFLECTIONS[plane]), MM, count, |portion, share| line.deflection(portion, share))
                .elastic_line(),
        );
        let (portion, share) = largest(count, |portion, share| line.deflection(portion, share));
        let unit = if line.deflection(portion, share).abs() < SMALL_DEFLECTION { MICROMETRE } else { MM };
        let integrated = integrate(sheet, planes, plane, rigidities, &unit);
        lines.push((plane, seat(sheet, structure, plane, integrated, &unit), line));
    }
    let whole = |portion, share| {
        lines.iter().fold(0.0_f64, |sum, (_, _, line)| sum.hypot(line.deflection(portion, share)))
    };
    let (portion, share) = largest(count, whole);
    let x = structure.stations.within(portion, share);
    if lines.len() > 1 {
        let peak = station_at((portion, share)).is_none().then(|| (x, whole(portion, share)));
        stack = stack.epure(Epure::new(sym("f"), MM, count, whole).with_peaks(peak).elastic_line());
    }
    let place = t!("shaft-deflection", figure = LINE, x = Text::Amount(x, structure.stations.unit.clone()));
    sheet.say(Text::sentences(limits.notes.iter().cloned().chain([place])));
    let summed = |index: String, value: &dyn Fn(&ElasticLine) -> f64| {
        let part = |plane: usize, line| Expr::named(sym(DEFLECTIONS[plane]).at(&index), value(line), MM);
        lines
            .iter()
            .fold(Expr::nothing(), |sum, (plane, _, line)| sum.hypot(&part(*plane, line).or_nothing()))
    };
    let mut deflection =
        sheet.calc(sym("f_max"), summed(String::new(), &|line| line.deflection(portion, share)), MM);
    sheet.answer("deflection_max", &deflection);
    let gears =
        shaft.mounts.iter().filter(|mount| limits.module.is_some() && matches!(mount.pull, Pull::Gear(_)));
    let under_gears =
        gears.map(|gear| (gear.station, summed(gear.station.to_string(), &|line| line.at(gear.station).0)));
    if let Some((station, formula)) = under_gears.max_by(|a, b| a.1.value().total_cmp(&b.1.value())) {
        sheet.say(t!("shaft-deflection-gear", station = station));
        deflection = sheet.calc(sym("f").at(station), formula, MM);
    }
    checks.last_line(sheet, Condition::Deflection, &deflection, limits.deflection.as_ref());
    sheet.stack(LINE, t!("shaft-figure-line"), stack);
    sheet.say(t!("shaft-slopes"));
    let slopes =
        sheet.series(sym("ϑ"), RAD, structure.props.iter().map(|prop| &prop.support.name), |place, _| {
            lines
                .iter()
                .fold(Expr::nothing(), |sum, (_, rotations, _)| sum.hypot(&rotations[place].or_nothing()))
        });
    sheet.answer_list("slopes", sym("ϑ"), RAD, &slopes);
    if let Some(limit) = &limits.slope {
        let slope = sheet.calc(sym("ϑ_max"), slopes[greatest(slopes.iter().map(Expr::value))].clone(), RAD);
        checks.last_line(sheet, Condition::Slope, &slope, Some(limit));
    }
    Ok(())
}
