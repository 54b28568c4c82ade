//! Deflections and rotations by Mohr's integral, and the elastic line.

use super::input::Beam;
use super::strength::Properties;
use crate::calc::unit::{KN_M2, Letter, MM, RAD};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::drawing::Epure;
use crate::input::Outcome;
use crate::mechanics::elastic::{ElasticLine, largest};
use crate::mechanics::materials::Property;
use crate::problems::common::bending::{Solved, UnitLoad, UnitState};
use crate::problems::common::{Checks, Condition};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const LINE: Anchor = Anchor("line", 0);

/// EJ: a number if the section is known, else a letter of which results are multiples.
pub fn rigidity(sheet: &mut Sheet, beam: &Beam, properties: Option<&Properties>) -> Outcome<Expr> {
    sheet.step(t!("displacements-step"));
    let Some(properties) = properties else {
        if beam.limits.deflection.is_some() || beam.limits.slope.is_some() || beam.structure.has_springs() {
            return Err(sheet.error("", t!("missing-field", field = "section")));
        }
        return Ok(Expr::letter("@rigidity", KN_M2).as_letter().renamed(sym("@rigidity")));
    };
    let inertia = properties
        .inertia
        .as_ref()
        .ok_or_else(|| sheet.error("section", t!("section-lacks", field = "inertia")))?;
    let young = beam.material.get(sheet, Property::Young)?;
    sheet.say(t!("rigidity-how"));
    Ok(sheet.calc(sym("@rigidity"), (young * inertia).unnamed(), KN_M2))
}

/// The unit of a displacement: with no number for EJ, a multiple of 1/EJ.
fn unit_of(beam: &Beam, solved: &Solved, rigidity: &Expr, load: UnitLoad) -> Unit {
    let (dim, plain) = if load == UnitLoad::Force { (Dim::LENGTH, MM) } else { (Dim::NONE, RAD) };
    let over = |letter: Letter| beam.unit(dim.times(Dim::STIFFNESS, 1), &solved.applied).over(letter);
    rigidity.letter_of().map_or(plain, over)
}

/// One displacement on rigid supports, by multiplying the epures.
pub fn multiplied(
    sheet: &mut Sheet,
    beam: &Beam,
    solved: &Solved,
    state: &UnitState,
    rigidity: &Expr,
) -> Expr {
    UnitState::explain(sheet, solved);
    let products = state.products(sheet, solved, &|dim| beam.unit(dim, &solved.applied));
    let term = |(portion, product): (usize, Expr)| product / beam.multiple(portion);
    products.into_iter().map(term).sum::<Expr>() / rigidity
}

pub fn line(sheet: &Sheet, beam: &Beam, solved: &Solved, rigidity: f64) -> Outcome<ElasticLine> {
    let rigidities =
        beam.stiffness.iter().map(|multiple| rigidity * multiple.as_ref().map_or(1.0, Expr::value)).collect();
    beam.structure.elastic_line(solved, rigidities).ok_or_else(|| sheet.error("beam", t!("beam-mechanism")))
}

/// The greatest deflection and the greatest rotation on rigid supports, each times EJ.
pub fn rigid_reaches(sheet: &Sheet, beam: &Beam, solved: &Solved) -> Outcome<[Expr; 2]> {
    let rigid = Solved { forces: vec![Expr::nothing(); solved.forces.len()], ..solved.clone() };
    let (line, count) = (line(sheet, beam, &rigid, 1.0)?, beam.stiffness.len());
    Ok([(ElasticLine::deflection as fn(&ElasticLine, usize, f64) -> f64, 3), (ElasticLine::rotation, 2)].map(
        |(value, power)| {
            let (portion, share) = largest(count, |portion, share| value(&line, portion, share));
            Expr::named(
                sym("B"),
                value(&line, portion, share).abs(),
                beam.unit(Dim::FORCE.times(Dim::LENGTH, power), &solved.applied),
            )
        },
    ))
}

pub fn work_out(
    sheet: &mut Sheet,
    beam: &Beam,
    solved: &Solved,
    bending: Epure,
    rigidity: &Expr,
    checks: &mut Checks,
    findings: &mut Vec<Text>,
) -> Outcome {
    let structure = &beam.structure;
    let line = line(sheet, beam, solved, rigidity.value())?;
    beam.limits.notes.iter().for_each(|note| sheet.say(note.clone()));
    if !beam.points.is_empty() {
        sheet.say(t!("mohr-how", rigidity = sym("@rigidity"), springs = structure.has_springs()));
    }
    let (mut results, mut number) = ([Vec::new(), Vec::new()], 0);
    for (place, station) in beam.points.iter().copied().enumerate() {
        let (figure, mut stack) =
            (Anchor("unit", place), beam.stack(solved.applied.clone(), Some(solved)).epure(bending.clone()));
        // The figure is tall: from here on there is text enough to fill the page while it waits.
        let mut after_deflection = sheet.bookmark();
        for (load, results) in [UnitLoad::Force, UnitLoad::Couple].into_iter().zip(&mut results) {
            after_deflection = sheet.bookmark();
            let (symbol, unit) = (load.displacement().at(station), unit_of(beam, solved, rigidity, load));
            if load == UnitLoad::Couple && structure.hinges.contains(&station) {
                results.push(Expr::named(symbol, line.at(station).1, unit));
                sheet.say(t!("mohr-hinge", rotation = &results[results.len() - 1]));
                continue;
            }
            let state = UnitState::new(sheet, structure, station, load)?;
            number += 1;
            stack = state.draw(stack, structure, number);
            sheet.say(t!("mohr-state", load = load, station = station, number = number, figure = figure));
            let formula =
                multiplied(sheet, beam, solved, &state, rigidity) + state.settlement(structure, solved);
            let value = sheet.calc(symbol, formula, unit);
            if value.value() != 0.0 {
                sheet.say(t!(
                    if load == UnitLoad::Force { "mohr-sense-force" } else { "mohr-sense-couple" },
                    positive = value.value() > 0.0
                ));
            }
            results.push(value);
        }
        sheet.stack(
            figure,
            t!(
                "mohr-figure",
                station = station,
                count = 2 - usize::from(structure.hinges.contains(&station))
            ),
            stack,
        );
        sheet.move_last_to(after_deflection);
    }
    for ((name, load), values) in [("deflections", UnitLoad::Force), ("rotations", UnitLoad::Couple)]
        .into_iter()
        .zip(&results)
        .filter(|(_, values)| !values.is_empty())
    {
        sheet.answer_list(name, load.displacement(), unit_of(beam, solved, rigidity, load), values);
    }
    findings.extend(
        (!beam.points.is_empty())
            .then(|| t!("beam-finding-displacements", values = Text::clauses(results.iter().flatten()))),
    );
    extremes(sheet, beam, solved, &line, rigidity, checks, findings);
    Ok(())
}

/// The deflection at a share of a portion, from the values at the portion's left end.
fn deflection_inside(
    sheet: &mut Sheet,
    beam: &Beam,
    solved: &Solved,
    line: &ElasticLine,
    rigidity: &Expr,
    (portion, share): (usize, f64),
) -> Expr {
    let (bending, unit) = (&solved.bending, |dim| beam.unit(dim, &solved.applied));
    let ([start, end], length) = (bending.load(portion), bending.length(portion));
    let values = [
        Expr::named(sym("f_л"), line.at(portion).0, unit_of(beam, solved, rigidity, UnitLoad::Force)),
        Expr::named(sym("ϑ_л"), line.at(portion).1, unit_of(beam, solved, rigidity, UnitLoad::Couple)),
        Expr::named(sym("M_л"), bending.moment(portion, 0.0), unit(Dim::MOMENT)),
        Expr::named(sym("Q_л"), bending.shear(portion, 0.0), unit(Dim::FORCE)),
        Expr::named(sym("q_л"), start, unit(Dim::LINE_LOAD)),
    ];
    let x = Expr::named(sym("x"), share * length, unit(Dim::LENGTH));
    let stated = values.iter().enumerate().filter(|(place, value)| *place < 4 || value.value() != 0.0);
    let stated = Text::clauses(stated.map(|(_, value)| value));
    sheet.say(t!("line-peak", portion = portion + 1, x = &x, start = stated));
    let [sag, turn, moment, shear, load] = values.map(|value| value.or_nothing());
    let growth = Expr::amount(end - start, unit(Dim::LINE_LOAD)).or_nothing();
    let bend = moment * x.squared() / 2.0 + shear * x.pow(3.0) / 6.0
        - load * x.pow(4.0) / 24.0
        - growth * x.pow(5.0) / (120.0 * Expr::amount(length, unit(Dim::LENGTH)));
    sheet.calc(
        sym("f"),
        sag + turn * x - bend / (beam.multiple(portion) * rigidity),
        unit_of(beam, solved, rigidity, UnitLoad::Force),
    )
}

fn extremes(
    sheet: &mut Sheet,
    beam: &Beam,
    solved: &Solved,
    line: &ElasticLine,
    rigidity: &Expr,
    checks: &mut Checks,
    findings: &mut Vec<Text>,
) {
    let (stations, count) = (&beam.structure.stations, beam.stiffness.len());
    let (portion, share) = largest(count, |portion, share| line.deflection(portion, share));
    let (x, sag) = (stations.within(portion, share), line.deflection(portion, share));
    sheet.say(t!(
        "line-how",
        figure = LINE,
        rigidity = sym("@rigidity"),
        down = sag >= 0.0,
        place = t!("beam-place", start = x == 0.0, x = Text::Amount(x, stations.unit.clone()))
    ));
    let (unit, is_inside) = (unit_of(beam, solved, rigidity, UnitLoad::Force), share > 1e-3 && share < 0.999);
    let formula = match is_inside {
        true => deflection_inside(sheet, beam, solved, line, rigidity, (portion, share)).magnitude(),
        false => Expr::amount(sag.abs(), unit.clone()),
    };
    let deflection = sheet.calc(sym("f_max"), formula, unit.clone());
    sheet.answer("deflection_max", &deflection);
    checks.last_line(sheet, Condition::Deflection, &deflection, beam.limits.deflection.as_ref());
    findings.extend(
        beam.limits.deflection.is_none().then(|| t!("beam-finding-deflection", deflection = deflection)),
    );
    if let Some(limit) = &beam.limits.slope {
        let (portion, share) = largest(count, |portion, share| line.rotation(portion, share));
        sheet.say(t!("line-slope"));
        let slope = sheet.calc(sym("ϑ_max"), Expr::amount(line.rotation(portion, share).abs(), RAD), RAD);
        checks.last_line(sheet, Condition::Slope, &slope, Some(limit));
    }
    let peak = is_inside.then_some((x, sag));
    let epure = Epure::new(sym("f"), unit, count, |portion, share| line.deflection(portion, share))
        .with_peaks(peak)
        .elastic_line();
    sheet.stack(LINE, t!("line-figure"), beam.stack(solved.applied.clone(), None).epure(epure));
}
