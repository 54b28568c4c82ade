//! Each epure under its scheme where it is derived, and the sheet that has them all.

use crate::drawing::{Epure, Panel, Ruler, Stack};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

/// With more epures, a sheet has no room for their loads.
const MOST_WITH_LOADS: usize = 6;

/// The loads that give an epure, where the shaft's scheme does not show them.
#[derive(Clone)]
pub struct LoadLine {
    pub name: Text,
    pub draw: Panel,
}

impl LoadLine {
    pub fn stack(self, ruler: Ruler) -> Stack {
        Stack::new(ruler, self.name, move |canvas, ruler| (self.draw)(canvas, ruler))
    }

    pub fn under(self, stack: Stack) -> Stack {
        stack.panel(self.name, move |canvas, ruler| (self.draw)(canvas, ruler))
    }
}

/// The epures that have been drawn so far.
#[derive(Default)]
pub struct Epures {
    drawn: Vec<(Option<LoadLine>, Epure)>,
    figures: Vec<Anchor>,
}

impl Epures {
    /// Mentions the epures after `lead`, and draws them under `scheme`.
    pub fn draw(
        &mut self,
        sheet: &mut Sheet,
        lead: Option<Text>,
        caption: Text,
        scheme: Stack,
        new: Vec<Epure>,
    ) {
        let anchor = Anchor("epures", self.figures.len());
        sheet.say(Text::sentences(lead.into_iter().chain([mention("epures-drawn", anchor, &new)])));
        sheet.stack(anchor, caption, new.iter().cloned().fold(scheme, Stack::epure));
        self.figures.push(anchor);
        self.drawn.extend(new.into_iter().map(|epure| (None, epure)));
    }

    /// On the sheet of all epures, these loads are to stand over the one that was drawn last.
    pub fn last_is_from(&mut self, line: LoadLine) {
        if let Some((loads, _)) = self.drawn.last_mut() {
            *loads = Some(line);
        }
    }

    /// As [`Epures::draw`], with all the earlier epures between the scheme and the new ones.
    pub fn draw_all(
        &mut self,
        sheet: &mut Sheet,
        lead: Option<Text>,
        caption: Text,
        scheme: Stack,
        new: Vec<Epure>,
    ) {
        let anchor = Anchor("all-epures", 0);
        let key = match (self.drawn.is_empty(), new.is_empty()) {
            (true, _) => "epures-drawn",
            (false, true) => "epures-gathered",
            (false, false) => "epures-drawn-with-all",
        };
        sheet.say(Text::sentences(lead.into_iter().chain([mention(key, anchor, &new)])));
        self.drawn.extend(new.into_iter().map(|epure| (None, epure)));
        let mut stack = scheme;
        for (loads, epure) in self.drawn.iter().cloned() {
            if let Some(loads) = loads.filter(|_| self.drawn.len() <= MOST_WITH_LOADS) {
                stack = loads.under(stack);
            }
            stack = stack.epure(epure);
        }
        sheet.stack(anchor, caption, stack);
        self.figures = vec![anchor];
    }

    /// Adds a figure of other epures to those that the conclusion names.
    pub(super) fn count_in(&mut self, figure: Anchor) {
        self.figures.push(figure);
    }

    pub fn count(&self) -> usize {
        self.drawn.len()
    }

    /// Leaves what has been drawn out of a later sheet.
    pub fn forget(&mut self) {
        self.drawn.clear();
    }

    /// The sentence of the conclusion that says where the epures are.
    pub fn finding(&self) -> Option<Text> {
        let figures = Text::list(self.figures.iter().copied());
        (!self.drawn.is_empty()).then(|| {
            t!("epures-finding", count = self.drawn.len().max(self.figures.len()), figures = figures)
        })
    }
}

fn mention(key: &'static str, figure: Anchor, epures: &[Epure]) -> Text {
    let symbols = Text::list(epures.iter().map(|epure| epure.symbol.clone()));
    t!(key, count = epures.len(), symbols = symbols, figure = figure)
}
