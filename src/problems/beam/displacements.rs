//! Deflections and rotations by Mohr's integral.

use super::Supported;
use super::forces::EPURES;
use crate::beams::Beam;
use crate::bending::{Hold, Solved, UnitLoad, UnitState};
use crate::calc::unit::{MM, RAD};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::input::Outcome;
use crate::mechanics::elastic::ElasticLine;
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

/// A beam's displacements, each worked out once.
#[derive(Clone)]
pub struct Displacements<'a> {
    pub beam: &'a Beam,
    /// The determinate beam that takes the unit loads: the beam itself, or its primary system.
    primary: &'a Beam,
    pub solved: &'a Solved,
    pub rigidity: &'a Expr,
    pub line: ElasticLine,
    /// Whether the deflections are total ones that leave the vertical.
    pub is_slanted: bool,
    known: Vec<Known>,
    /// How many unit states have been drawn.
    states: usize,
}

#[derive(Clone)]
struct Known {
    station: usize,
    load: UnitLoad,
    value: Expr,
}

fn with_direction(deflection: &Expr, is_slanted: bool) -> Text {
    match deflection.value() {
        0.0 => deflection.into(),
        value => t!("beam-deflection-way", deflection = deflection, slanted = is_slanted, down = value > 0.0),
    }
}

fn with_sense(rotation: &Expr) -> Text {
    match rotation.value() {
        0.0 => rotation.into(),
        value => t!("beam-rotation-way", rotation = rotation, clockwise = value > 0.0),
    }
}

impl<'a> Displacements<'a> {
    pub fn new(
        sheet: &Sheet,
        beam: &'a Beam,
        Supported { solved, primary, .. }: &'a Supported,
        rigidity: &'a Expr,
    ) -> Outcome<Self> {
        let line = beam.elastic_line(sheet, solved, rigidity.value())?;
        // The force method has numbered the first unit states.
        let states = beam.structure.degree().unsigned_abs();
        Ok(Displacements {
            beam,
            primary,
            solved,
            rigidity,
            line,
            is_slanted: false,
            known: Vec::new(),
            states,
        })
    }

    /// The unit of a displacement: with no number for EJ, a multiple of 1/EJ.
    pub fn unit(&self, load: UnitLoad) -> Unit {
        let plain = if load == UnitLoad::Force { MM } else { RAD };
        let Some(letter) = self.rigidity.letter_of() else { return plain };
        let dim = if load == UnitLoad::Force { Dim::LENGTH } else { Dim::NONE };
        self.beam.unit(dim.times(Dim::STIFFNESS, 1), &self.solved.applied).over(letter)
    }

    fn named(&self, station: usize, load: UnitLoad, value: f64) -> Expr {
        Expr::named(load.displacement().at(station), value, self.unit(load))
    }

    /// Works out the displacements at these stations, and gives the sentence that states them.
    pub fn answer(
        &mut self,
        sheet: &mut Sheet,
        stations: &[usize],
        with_rotations: bool,
    ) -> Outcome<Option<Text>> {
        if stations.is_empty() {
            return Ok(None);
        }
        let mut deflections = Vec::new();
        let mut rotations = Vec::new();
        let mut all = Vec::new();
        self.skip_held();
        for station in stations {
            if let Some(prop) = self.beam.structure.prop_at(*station).filter(|prop| prop.stays_put()) {
                let name = Text::point(&prop.support.name);
                sheet.say(t!("mohr-held", station = *station, name = name, clamp = prop.hold == Hold::Fixed));
            }
            let loads = self.beam.unit_loads(*station);
            if with_rotations && loads.contains(&UnitLoad::CoupleBefore) {
                sheet.say(t!("mohr-hinge", station = *station));
            }
            let value = |load| match with_rotations || load == UnitLoad::Force {
                true => self.at(sheet, *station, load),
                false => self.unprinted(sheet, *station, load),
            };
            let values: Vec<_> = loads.into_iter().map(value).collect::<Outcome<_>>()?;
            deflections.extend(values.first().cloned());
            // Of a hinge's two rotations, the answer is the right one.
            rotations.extend(values.last().cloned());
            all.extend(values.first().map(|deflection| with_direction(deflection, self.is_slanted)));
            all.extend(values.iter().skip(1).filter(|_| with_rotations).map(with_sense));
        }
        sheet.answer_list("deflections", sym("f"), self.unit(UnitLoad::Force), &deflections);
        sheet.answer_list("rotations", sym("ϑ"), self.unit(UnitLoad::Couple), &rotations);
        Ok(Some(match &all[..] {
            [only] => t!("beam-finding-only-deflection", deflection = only.clone()),
            _ => t!("beam-finding-displacements", values = Text::clauses(all)),
        }))
    }

    /// A displacement that only the answers have. It leaves no trace, so a later step may still derive it.
    fn unprinted(&self, sheet: &Sheet, station: usize, load: UnitLoad) -> Outcome<Expr> {
        self.clone().at(&mut sheet.scratch(), station, load)
    }

    /// What a support holds needs no working out.
    pub fn skip_held(&mut self) {
        for prop in &self.beam.structure.props {
            if prop.stays_put() {
                self.hold(prop.support.station, UnitLoad::Force);
            }
            if prop.hold == Hold::Fixed {
                self.hold(prop.support.station, UnitLoad::Couple);
            }
        }
    }

    fn hold(&mut self, station: usize, load: UnitLoad) {
        self.known.push(Known { station, load, value: self.named(station, load, 0.0) });
    }

    /// The displacement that this load gives at a station.
    pub fn at(&mut self, sheet: &mut Sheet, station: usize, load: UnitLoad) -> Outcome<Expr> {
        if let Some(known) = self.known.iter().find(|known| known.station == station && known.load == load) {
            return Ok(known.value.clone());
        }
        self.explain(sheet);
        self.states += 1;
        let structure = &self.primary.structure;
        let state = UnitState::new(sheet, structure, station, load)?.numbered(self.states);
        let figure = Anchor("unit", self.states);
        let name = load.displacement().at(station);
        sheet.say(t!("mohr-load", load = load, name = name, station = station, figure = figure));
        sheet.stack(figure, t!("mohr-figure", number = self.states), state.stack(structure, self.states));
        // What follows is read from it, so it must not wait for the next page.
        sheet.shows(Subject::Scheme);
        let value = self.by_mohr(sheet, &state, station, load);
        self.known.push(Known { station, load, value: value.clone() });
        Ok(value)
    }

    fn explain(&self, sheet: &mut Sheet) {
        let structure = &self.beam.structure;
        if sheet.is_first("mohr") {
            let sinks = structure.has_springs() || structure.has_settlements();
            let primary = structure.degree() > 0;
            sheet.say(t!("mohr-how", rigidity = sym("@rigidity"), sinks = sinks, primary = primary));
            UnitState::explain(sheet, self.solved);
        }
    }

    /// The displacement that the latest unit state gives.
    fn by_mohr(&self, sheet: &mut Sheet, state: &UnitState, station: usize, load: UnitLoad) -> Expr {
        let Displacements { beam, solved, rigidity, .. } = *self;
        let symbol = load.displacement().at(station);
        sheet.say(t!("mohr-state", epure = sym("m").at(self.states), figure = EPURES));
        let formula =
            beam.mohr_integral(sheet, solved, state, rigidity) + state.settlement(&beam.structure, solved);
        let value = sheet.calc(symbol, formula, self.unit(load));
        if value.value() != 0.0 {
            let is_positive = value.value() > 0.0;
            sheet.say(match load {
                UnitLoad::Force if self.is_slanted => t!("oblique-sense", positive = is_positive),
                UnitLoad::Force => t!("mohr-sense-force", positive = is_positive),
                _ => t!("mohr-sense-couple", positive = is_positive),
            });
        }
        value
    }
}
