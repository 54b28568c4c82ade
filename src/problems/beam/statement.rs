//! The statement of a beam's problem, «Дано», «Знайти» and the scheme.

use super::Task;
use crate::beams::SCHEME;
use crate::bending::Loads;
use crate::calc::sym;
use crate::force_method::beam_demands;
use crate::materials::Property;
use crate::solution::Sheet;
use crate::text::{Text, t};

impl Task {
    pub(super) fn open(&self, sheet: &mut Sheet) {
        let heading = if self.points.is_empty() || self.design.limits_stresses() {
            t!("beam-heading")
        } else {
            t!("beam-heading-displacements")
        };
        let loads = self.beam.named(&self.loads);
        let sought = self.sought(sheet);
        sheet.open(heading, self.statement(), self.data(&loads), sought);
        sheet.stack(SCHEME, t!("beam-figure-scheme"), self.beam.scheme(&loads));
        self.design.draw_sections(sheet);
    }

    fn statement(&self) -> Text {
        let mut sentences = vec![t!("beam-statement", figure = SCHEME)];
        sentences.extend(beam_demands(&self.beam, &self.loads, &self.redundants));
        sentences.extend(self.design.demands());
        if !self.points.is_empty() {
            let stations = Text::list(self.points.iter().copied());
            sentences.push(t!("beam-ask-displacements", count = self.points.len(), stations = stations));
        }
        if self.design.limits_displacements()
            && self.design.sought.is_none()
            && !self.design.selects_profile()
        {
            sentences.push(t!("beam-ask-stiffness"));
        }
        Text::sentences(sentences)
    }

    fn data(&self, loads: &Loads) -> Vec<Text> {
        let known = loads.terms().filter(|term| !term.has_unknowns() && term.value() != 0.0);
        let mut data: Vec<Text> = known.map(Text::size).collect();
        data.dedup();
        data.extend(self.beam.data());
        let needs_young =
            (self.needs_displacements() || self.needs_rigidity_first()) && self.design.section.is_some();
        let properties: &[Property] = if needs_young { &[Property::Young] } else { &[] };
        data.extend(self.design.data(properties));
        data
    }

    fn sought(&self, sheet: &Sheet) -> Vec<Text> {
        let mut all = vec![t!("beam-sought")];
        all.extend(self.design.sought_items());
        for station in &self.points {
            all.extend(
                self.beam
                    .unit_loads(*station)
                    .into_iter()
                    .map(|load| Text::from(load.displacement().at(station))),
            );
        }
        if self.shows_line(sheet, self.design.tilt.is_some()) {
            all.push(sym("f_max").into());
        }
        all
    }
}
