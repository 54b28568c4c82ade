//! The statement of a beam's problem, «Дано», «Знайти» and the scheme.

use super::Task;
use crate::beams::SCHEME;
use crate::bending::Loads;
use crate::materials::Property;
use crate::solution::Sheet;
use crate::text::{Text, t};

impl Task {
    pub(super) fn open(&self, sheet: &mut Sheet) {
        let heading = if self.points.is_empty() || self.design.limits.normal.is_some() {
            t!("beam-heading")
        } else {
            t!("beam-heading-displacements")
        };
        let loads = self.beam.named(&self.loads);
        sheet.open(heading, self.statement(), self.data(&loads), self.sought());
        sheet.stack(SCHEME, t!("beam-figure-scheme"), self.beam.scheme(&loads));
    }

    fn statement(&self) -> Text {
        let mut sentences = vec![t!("beam-statement", figure = SCHEME)];
        let has_limit = self.design.limits.normal.is_some();
        if let Some(sought) = &self.design.sought {
            sentences.push(sought.demand());
        } else if self.selects_profile() {
            sentences.push(t!("beam-ask-profile"));
        } else if self.section.is_some() {
            sentences.push(t!("beam-ask-stress", limit = has_limit));
        } else if has_limit {
            sentences.push(t!("beam-ask-modulus"));
        }
        if !self.points.is_empty() {
            let stations = Text::list(self.points.iter().copied());
            sentences.push(t!("beam-ask-displacements", count = self.points.len(), stations = stations));
        }
        Text::sentences(sentences)
    }

    fn data(&self, loads: &Loads) -> Vec<Text> {
        let known = loads.terms().filter(|term| !term.has_unknowns() && term.value() != 0.0);
        let mut data: Vec<Text> = known.map(Text::size).collect();
        data.dedup();
        data.extend(self.beam.data());
        let needs_young = self.needs_displacements() && self.section.is_some();
        let properties: &[Property] = if needs_young { &[Property::Young] } else { &[] };
        data.extend(self.design.data(self.section.as_ref(), properties));
        data
    }

    fn sought(&self) -> Vec<Text> {
        let mut all = vec![t!("beam-sought")];
        all.extend(self.design.sought.iter().map(|sought| Text::name(&sought.unknown)));
        if self.selects_profile() {
            all.push(t!("answer-profile"));
        }
        for station in &self.points {
            all.extend(
                self.beam
                    .unit_loads(*station)
                    .into_iter()
                    .map(|load| Text::from(load.displacement().at(station))),
            );
        }
        all
    }
}
