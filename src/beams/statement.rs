//! What a statement says of the section, and its drawings there.

use super::Design;
use super::properties::stood;
use super::strength::draw_tilted;
use crate::calc::sym;
use crate::materials::Property;
use crate::sections::{Section, outline};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

impl Design {
    /// The sentences that say what is to be done with the section.
    pub fn demands(&self) -> Vec<Text> {
        let mut sentences: Vec<_> = self.mention().into_iter().collect();
        let has_stresses = self.section.as_ref().is_some_and(has_modulus);
        match (&self.sought, &self.section) {
            (Some(sought), _) => sentences.push(sought.demand()),
            (_, Some(section)) if section.is_unnumbered() => {
                let families = section.open_families().unwrap_or_default();
                let standards = Text::list(families.iter().map(|family| family.standard()));
                sentences.push(t!("beam-ask-profile", standards = standards));
            }
            (_, Some(_)) if has_stresses => {
                sentences.push(t!("beam-ask-stress", limit = self.limits_stresses()))
            }
            (_, None) if self.limits.normal.is_some() => sentences.push(t!("beam-ask-modulus")),
            _ => {}
        }
        if self.bends_askew() {
            sentences.push(t!("oblique-ask"));
        }
        if has_stresses && self.limits.shear.is_some() {
            sentences.push(t!("beam-ask-shear"));
        }
        sentences.extend(self.theory.map(|theory| t!("beam-ask-theory", theory = theory.word())));
        if !self.rivals.is_empty() {
            sentences.push(t!("beam-ask-compare", count = self.rivals.len()));
        }
        sentences
    }

    /// For «Знайти».
    pub fn sought_items(&self) -> Vec<Text> {
        let mut all: Vec<_> = self.sought.iter().map(|sought| Text::name(&sought.unknown)).collect();
        match &self.section {
            Some(section) if section.is_unnumbered() => all.push(t!("answer-profile")),
            Some(section) if has_modulus(section) && self.sought.is_none() => {
                all.push(t!("beam-sought-stresses"))
            }
            None if self.limits.normal.is_some() => all.push(sym("W_x").into()),
            _ => {}
        }
        if self.bends_askew() {
            all.push(t!("oblique-sought"));
        }
        if !self.rivals.is_empty() {
            all.push(t!("beam-sought-lightest"));
        }
        all
    }

    /// Whether a tilt takes the principal axes out of the loads' plane.
    fn bends_askew(&self) -> bool {
        let is_tilted = |section: &Section| stood(&section.sketched(), self.tilt.as_ref()).1.is_some();
        self.tilt.is_some() && self.section.as_ref().is_some_and(is_tilted)
    }

    /// The sections, these properties of the material and the limits, for «Дано».
    pub fn data(&self, properties: &[Property]) -> Vec<Text> {
        let mut data = Vec::new();
        data.extend(self.section.iter().map(|section| t!("section-is", section = section.described(""))));
        data.extend(self.tilt.iter().map(|tilt| t!("tilt-is", tilt = tilt)));
        for (rival, number) in self.rivals.iter().zip(2_usize..) {
            data.push(t!("rival-is", number = number, section = rival.section.described("")));
        }
        if !properties.is_empty() || self.material.id().is_some() {
            data.extend(self.material.data(properties));
        }
        data.extend(self.limits.data());
        data
    }

    /// The sections that «Дано» does not describe fully, each with its figure and its number.
    fn drawn(&self) -> impl Iterator<Item = (Anchor, usize, &Section)> {
        let needs_figure = |section: &Section| match section {
            Section::Round { .. } => false,
            Section::Rectangle { .. } | Section::Ellipse { .. } => self.tilt.is_some(),
            Section::Rolled(_) | Section::Unnumbered(_) => {
                self.tilt.is_some() || !is_upright_profile(section)
            }
            _ => true,
        };
        let all = self
            .sections()
            .zip(1..)
            .map(|(section, number)| (Anchor("given section", number), number, section));
        all.filter(move |(_, _, section)| section.can_be_drawn() && needs_figure(section))
    }

    /// The sentence of a statement that refers to the figures of [`Design::draw_sections`].
    pub fn mention(&self) -> Option<Text> {
        let figures: Vec<_> = self.drawn().map(|(figure, ..)| figure).collect();
        (!figures.is_empty()).then(|| {
            t!(
                "beam-sections-shown",
                count = figures.len(),
                figures = Text::list(figures),
                tilt = self.tilt.is_some()
            )
        })
    }

    pub fn draw_sections(&self, sheet: &mut Sheet) {
        for (figure, number, section) in self.drawn() {
            let (section, tilt) = match section.is_known() {
                true => stood(section, self.tilt.as_ref()),
                false => (section.clone(), self.tilt.as_ref()),
            };
            let tilt = tilt.cloned();
            let caption = t!(
                "beam-figure-section",
                rivals = !self.rivals.is_empty(),
                number = number,
                tilt = tilt.is_some()
            );
            sheet.drawing(figure, caption, move |canvas| match &tilt {
                Some(tilt) => draw_tilted(canvas, &section, tilt),
                None => outline::draw(canvas, &section, 68.0),
            });
        }
    }
}

/// Whether it is an I-beam or a channel, which needs no drawing to tell how it stands.
fn is_upright_profile(section: &Section) -> bool {
    match section {
        Section::Rolled(profile) => profile.modulus.is_some(),
        _ => section.candidates().first().is_some_and(|(profile, _)| profile.modulus.is_some()),
    }
}

fn has_modulus(section: &Section) -> bool {
    !matches!(section, Section::Custom(own) if own.modulus.is_none())
}
