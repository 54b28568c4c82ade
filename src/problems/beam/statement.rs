//! The statement of a beam's problem, «Дано», «Знайти» and the scheme.

use super::{Shown, Task};
use crate::beams::SCHEME;
use crate::bending::{Loads, UnitLoad};
use crate::calc::sym;
use crate::force_method::beam_demands;
use crate::materials::Property;
use crate::solution::Sheet;
use crate::text::{Text, t};

impl Task {
    pub(super) fn open(&self, sheet: &mut Sheet) {
        let heading = match self.is_about_displacements() {
            true => t!("beam-heading-displacements"),
            false => t!("beam-heading"),
        };
        let loads = self.beam.named(&self.loads);
        let sought = self.sought(sheet);
        sheet.open(heading, self.statement(self.shown(sheet)), self.data(&loads), sought);
        sheet.stack(SCHEME, t!("beam-figure-scheme"), self.beam.scheme(&loads));
        self.design.draw_sections(sheet);
    }

    fn statement(&self, shown: Shown) -> Text {
        let mut sentences = vec![t!(
            "beam-statement",
            figure = SCHEME,
            stepped = self.beam.is_stepped(),
            reactions = shown.reactions,
            shear = shown.shear_force
        )];
        sentences.extend(beam_demands(&self.beam, &self.loads, &self.redundants));
        sentences.extend(self.design.demands());
        if !self.points.is_empty() {
            sentences.push(t!(
                "beam-ask-displacements",
                rotations = shown.rotations,
                points = self.points_in_words()
            ));
        }
        if self.design.limits_displacements()
            && self.design.sought.is_none()
            && !self.design.selects_profile()
        {
            sentences.push(t!("beam-ask-stiffness"));
        }
        Text::sentences(sentences)
    }

    fn points_in_words(&self) -> Text {
        match self.points[..] {
            [end]
                if [0, self.beam.portions()].contains(&end) && self.beam.structure.prop_at(end).is_none() =>
            {
                t!("beam-of-free-end", station = end)
            }
            _ => t!(
                "beam-of-stations",
                count = self.points.len(),
                stations = Text::list(self.points.iter().copied())
            ),
        }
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
        let shown = self.shown(sheet);
        let mut all = vec![t!("beam-sought", reactions = shown.reactions, shear = shown.shear_force)];
        all.extend(self.design.sought_items());
        for station in &self.points {
            all.extend(
                self.beam
                    .unit_loads(*station)
                    .into_iter()
                    .filter(|load| shown.rotations || *load == UnitLoad::Force)
                    .map(|load| Text::from(load.displacement().at(station))),
            );
        }
        if self.shows_line(sheet, self.design.tilt.is_some()) {
            all.push(sym("f_max").into());
        }
        all
    }
}
