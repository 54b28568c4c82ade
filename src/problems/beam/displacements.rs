//! Deflections and rotations by Mohr's integral.

use super::input::Beam;
use super::strength::Properties;
use crate::bending::{Hold, Solved, UnitLoad, UnitState};
use crate::calc::unit::{KN_M2, Letter, MM, RAD};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::drawing::Epure;
use crate::input::Outcome;
use crate::materials::Property;
use crate::mechanics::elastic::{ElasticLine, largest};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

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

/// A beam's displacements, each worked out once.
pub struct Displacements<'a> {
    pub beam: &'a Beam,
    pub solved: &'a Solved,
    pub rigidity: &'a Expr,
    pub line: ElasticLine,
    bending: Epure,
    known: Vec<(usize, UnitLoad, Expr)>,
    /// How many unit states have been drawn.
    states: usize,
}

impl<'a> Displacements<'a> {
    pub fn new(
        sheet: &Sheet,
        beam: &'a Beam,
        solved: &'a Solved,
        bending: Epure,
        rigidity: &'a Expr,
    ) -> Outcome<Self> {
        let line = line(sheet, beam, solved, rigidity.value())?;
        Ok(Displacements { beam, solved, rigidity, line, bending, known: Vec::new(), states: 0 })
    }

    pub fn unit(&self, load: UnitLoad) -> Unit {
        unit_of(self.beam, self.solved, self.rigidity, load)
    }

    /// Those that the task asks for.
    pub fn answer(&mut self, sheet: &mut Sheet) -> Outcome<Option<Text>> {
        if self.beam.points.is_empty() {
            return Ok(None);
        }
        let pairs = self.beam.points.iter().map(|station| self.at(sheet, *station, UnitLoad::BOTH));
        let pairs = pairs.collect::<Outcome<Vec<_>>>()?;
        let all = |place: usize| pairs.iter().map(move |pair| &pair[place]);
        for (place, (name, load)) in ["deflections", "rotations"].into_iter().zip(UnitLoad::BOTH).enumerate()
        {
            sheet.answer_list(name, load.displacement(), self.unit(load), all(place));
        }
        Ok(Some(t!("beam-finding-displacements", values = Text::clauses(all(0).chain(all(1))))))
    }

    /// What a support holds needs no working out.
    pub fn skip_held(&mut self) {
        for prop in &self.beam.structure.props {
            let held = [prop.compliance.is_none(), prop.hold == Hold::Fixed];
            for (load, _) in UnitLoad::BOTH.into_iter().zip(held).filter(|(_, is_held)| *is_held) {
                let station = prop.support.station;
                self.known.push((
                    station,
                    load,
                    Expr::named(load.displacement().at(station), 0.0, self.unit(load)),
                ));
            }
        }
    }

    /// The displacements that these loads give at a station, with one figure of the new unit states.
    pub fn at<const N: usize>(
        &mut self,
        sheet: &mut Sheet,
        station: usize,
        loads: [UnitLoad; N],
    ) -> Outcome<[Expr; N]> {
        let (beam, solved, before) = (self.beam, self.solved, self.states);
        let (structure, figure) = (&beam.structure, Anchor("unit", before));
        let mut stack = beam.stack(solved.applied.clone(), Some(solved)).epure(self.bending.clone());
        let (mut values, mut first_done) = (loads.map(|_| Expr::nothing()), None);
        for (load, value) in loads.into_iter().zip(&mut values) {
            if let Some((.., known)) = self.known.iter().find(|known| (known.0, known.1) == (station, load)) {
                *value = known.clone();
                continue;
            }
            if load == UnitLoad::Couple && structure.hinges.contains(&station) {
                *value =
                    Expr::named(load.displacement().at(station), self.line.at(station).1, self.unit(load));
                sheet.say(t!("mohr-hinge", rotation = &*value));
            } else {
                let state = UnitState::new(sheet, structure, station, load)?;
                self.states += 1;
                stack = state.draw(stack, structure, self.states);
                *value = self.by_mohr(sheet, &state, station, load, figure);
                first_done.get_or_insert(sheet.bookmark());
            }
            self.known.push((station, load, value.clone()));
        }
        // The figure is tall: after the first displacement there is text enough to fill the page while it waits.
        if let Some(place) = first_done {
            sheet.stack(figure, t!("mohr-figure", station = station, count = self.states - before), stack);
            sheet.move_last_to(place);
        }
        Ok(values)
    }

    /// The displacement that the latest unit state gives.
    fn by_mohr(
        &self,
        sheet: &mut Sheet,
        state: &UnitState,
        station: usize,
        load: UnitLoad,
        figure: Anchor,
    ) -> Expr {
        let (beam, solved) = (self.beam, self.solved);
        if sheet.is_first("mohr") {
            sheet.say(t!("mohr-how", rigidity = sym("@rigidity"), springs = beam.structure.has_springs()));
        }
        sheet.say(t!("mohr-state", load = load, station = station, number = self.states, figure = figure));
        let formula =
            multiplied(sheet, beam, solved, state, self.rigidity) + state.settlement(&beam.structure, solved);
        let value = sheet.calc(load.displacement().at(station), formula, self.unit(load));
        if value.value() != 0.0 {
            let key = if load == UnitLoad::Force { "mohr-sense-force" } else { "mohr-sense-couple" };
            sheet.say(t!(key, positive = value.value() > 0.0));
        }
        value
    }
}
