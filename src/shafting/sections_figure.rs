//! The statement's drawing of the sections that the scheme cannot show.

use super::stress_figure::lettered;
use crate::drawing::{Canvas, Scene, at, letter};
use crate::sections::{Section, ThinView, outline};
use crate::solution::Sheet;
use crate::straight_bar::Bar;
use crate::text::{Anchor, Text, t};

const FIGURE: Anchor = Anchor("sections", 0);
const SIZE: f64 = 42.0;
/// The size at which four sections stand in one row.
const SMALL: f64 = 25.0;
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
            let size = if all.len() > 3 { SMALL } else { SIZE };
            let scene = |(section, _): &(Section, Text)| {
                Canvas::scene(voice, |canvas| match section {
                    Section::Thin(thin) => ThinView::new(thin, size).draw(canvas),
                    other => draw(canvas, other, size),
                })
            };
            Scene::tiled(lettered(voice, all.iter().map(scene).collect()))
        });
    }
}

fn draw(canvas: &mut Canvas, section: &Section, size: f64) {
    let view = outline::View::new(section, at(size, 1.3 * size));
    let frame = view.frame().grown(2.0);
    view.cut(canvas);
    canvas.centre_line(at(frame.min.x, 0.0), at(frame.max.x, 0.0));
    canvas.centre_line(at(0.0, frame.min.y), at(0.0, frame.max.y));
    view.dimensions(canvas);
}
