//! Deflections and rotations by Mohr's integral.

use super::Supported;
use crate::beams::Beam;
use crate::bending::{Hold, Solved, UnitLoad, UnitState};
use crate::calc::unit::{MM, RAD};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::drawing::Epure;
use crate::input::Outcome;
use crate::mechanics::elastic::ElasticLine;
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

/// So many unit states fit on a page under the loaded one.
const MOST_STATES: usize = 2;

/// A beam's displacements, each worked out once.
pub struct Displacements<'a> {
    pub beam: &'a Beam,
    /// The determinate beam that takes the unit loads: the beam itself, or its primary system.
    primary: &'a Beam,
    pub solved: &'a Solved,
    pub rigidity: &'a Expr,
    pub line: ElasticLine,
    /// The epure of M, which each figure of unit states repeats.
    bending: Epure,
    known: Vec<Known>,
    /// How many unit states have been drawn.
    states: usize,
}

struct Known {
    station: usize,
    load: UnitLoad,
    value: Expr,
}

impl<'a> Displacements<'a> {
    pub fn new(
        sheet: &Sheet,
        beam: &'a Beam,
        Supported { solved, primary, .. }: &'a Supported,
        bending: Epure,
        rigidity: &'a Expr,
    ) -> Outcome<Self> {
        let line = beam.elastic_line(sheet, solved, rigidity.value())?;
        // The force method has numbered the first unit states.
        let states = beam.structure.degree().unsigned_abs();
        Ok(Displacements { beam, primary, solved, rigidity, line, bending, known: Vec::new(), states })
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
    pub fn answer(&mut self, sheet: &mut Sheet, stations: &[usize]) -> Outcome<Option<Text>> {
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
            if loads.len() > MOST_STATES {
                self.one(sheet, *station, UnitLoad::Force)?;
            }
            let values = self.at(sheet, *station, &loads)?;
            deflections.extend(values.first().cloned());
            // Of a hinge's two rotations, the answer is the right one.
            rotations.extend(values.last().cloned());
            all.extend(values);
        }
        sheet.answer_list("deflections", sym("f"), self.unit(UnitLoad::Force), &deflections);
        sheet.answer_list("rotations", sym("ϑ"), self.unit(UnitLoad::Couple), &rotations);
        Ok(Some(t!("beam-finding-displacements", values = Text::clauses(all))))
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

    fn known(&self, station: usize, load: UnitLoad) -> Option<Expr> {
        let known = self.known.iter().find(|known| known.station == station && known.load == load);
        known.map(|known| known.value.clone())
    }

    pub fn one(&mut self, sheet: &mut Sheet, station: usize, load: UnitLoad) -> Outcome<Expr> {
        Ok(self.at(sheet, station, &[load])?.into_iter().sum())
    }

    /// The displacements that these loads give at a station, with one figure of the new unit states.
    pub fn at(&mut self, sheet: &mut Sheet, station: usize, loads: &[UnitLoad]) -> Outcome<Vec<Expr>> {
        let structure = &self.primary.structure;
        let mut states = Vec::new();
        for load in loads.iter().filter(|load| self.known(station, **load).is_none()) {
            let number = self.states + states.len() + 1;
            states.push((*load, UnitState::new(sheet, structure, station, *load)?.numbered(number)));
        }
        if !states.is_empty() {
            self.introduce(sheet, station, &states);
        }
        for (load, state) in &states {
            self.states += 1;
            let value = self.by_mohr(sheet, state, station, *load);
            self.known.push(Known { station, load: *load, value });
        }
        Ok(loads.iter().filter_map(|load| self.known(station, *load)).collect())
    }

    /// Says which unit loads are put at a station, and draws their epures under that of M.
    fn introduce(&self, sheet: &mut Sheet, station: usize, states: &[(UnitLoad, UnitState)]) {
        let structure = &self.beam.structure;
        if sheet.is_first("mohr") {
            let sinks = structure.has_springs() || structure.has_settlements();
            let primary = structure.degree() > 0;
            sheet.say(t!("mohr-how", rigidity = sym("@rigidity"), sinks = sinks, primary = primary));
            UnitState::explain(sheet, self.solved);
        }
        let figure = Anchor("unit", self.states);
        let mut stack = self.beam.scheme_with_reactions(self.solved).epure(self.bending.clone());
        let mut clauses = Vec::new();
        for ((load, state), number) in states.iter().zip(self.states + 1..) {
            stack = state.draw(stack, &self.primary.structure, number);
            clauses.push(t!("mohr-load", load = *load, number = number));
        }
        let hinge = states.iter().any(|(load, _)| *load == UnitLoad::CoupleBefore) && states.len() > 1;
        sheet.say(t!(
            "mohr-loads",
            station = station,
            hinge = hinge,
            loads = Text::list(clauses),
            figure = figure
        ));
        sheet.stack(figure, t!("mohr-figure", station = station, count = states.len()), stack);
        sheet.shows(Subject::Other);
    }

    /// The displacement that the latest unit state gives.
    fn by_mohr(&self, sheet: &mut Sheet, state: &UnitState, station: usize, load: UnitLoad) -> Expr {
        let Displacements { beam, solved, rigidity, .. } = *self;
        let symbol = load.displacement().at(station);
        let epure = sym("m").at(self.states);
        sheet.say(t!("mohr-state", load = load, name = symbol.clone(), epure = epure));
        let formula =
            beam.mohr_integral(sheet, solved, state, rigidity) + state.settlement(&beam.structure, solved);
        let value = sheet.calc(symbol, formula, self.unit(load));
        if value.value() != 0.0 {
            let is_positive = value.value() > 0.0;
            sheet.say(match load {
                UnitLoad::Force => t!("mohr-sense-force", positive = is_positive),
                _ => t!("mohr-sense-couple", positive = is_positive),
            });
        }
        value
    }
}
