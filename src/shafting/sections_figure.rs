//! The statement's drawing of the sections that the scheme cannot show.

use super::stress_figure::lettered;
use crate::drawing::{Canvas, Scene, letter};
use crate::sections::{Section, ThinView, outline};
use crate::solution::Sheet;
use crate::straight_bar::Bar;
use crate::text::{Anchor, Text, t};

const FIGURE: Anchor = Anchor("sections", 0);
const SIZE: f64 = 42.0;
const MOST_DRAWN: usize = 9;

/// The sections that are not round and have a known shape, each with the portions that have it.
pub struct SectionsFigure(Vec<(Section, Text)>);

impl SectionsFigure {
    pub fn of(bar: &Bar) -> SectionsFigure {
        let kinds = bar.kinds();
        let drawn = |kind: &Vec<usize>| {
            let section = bar.portions[kind[0]].section.as_ref()?;
            let is_drawn = match section {
                Section::Round { .. } | Section::Layers(_) => false,
                Section::Thin(_) => true,
                other => other.can_be_drawn(),
            };
            let portions = Text::list(kind.iter().map(|portion| portion + 1));
            is_drawn.then(|| (section.clone(), t!("of-portions", count = kind.len(), portions = portions)))
        };
        SectionsFigure(kinds.iter().filter_map(drawn).take(MOST_DRAWN).collect())
    }

    pub fn mention(&self) -> Option<Text> {
        (!self.0.is_empty()).then(|| t!("sections-shown", count = self.0.len(), figure = FIGURE))
    }

    pub fn add(self, sheet: &mut Sheet) {
        let SectionsFigure(all) = self;
        if all.is_empty() {
            return;
        }
        let parts = all.iter().enumerate().map(|(part, (_, portions))| (letter(part), portions.clone()));
        let caption = Text::with_parts(t!("sections-figure", count = all.len()), parts);
        sheet.figure(FIGURE, caption, move |voice| {
            let scene = |(section, _): &(Section, Text)| {
                Canvas::scene(voice, |canvas| match section {
                    Section::Thin(thin) => ThinView::new(thin, SIZE).draw(canvas),
                    other => outline::draw(canvas, other, SIZE),
                })
            };
            Scene::tiled(lettered(voice, all.iter().map(scene).collect()))
        });
    }
}
