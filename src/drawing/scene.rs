//! A finished drawing, and ways to lay several out as one.

use super::{PAGE_HEIGHT, PAGE_WIDTH, Point, Rect, at};
use crate::text::Run;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pen {
    /// 0.5 mm: outlines and loads.
    Thick,
    /// 0.2 mm: hatching, dimensions and projection lines.
    Thin,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fill {
    White,
    Black,
}

/// An open line, or a closed one if it has a fill.
#[derive(Clone, Debug)]
pub struct Path {
    pub points: Vec<Point>,
    pub pen: Pen,
    pub fill: Option<Fill>,
}

#[derive(Clone, Debug)]
pub struct Label {
    pub runs: Vec<Run>,
    pub frame: Rect,
}

#[derive(Clone, Debug, Default)]
pub struct Scene {
    pub(super) paths: Vec<Path>,
    pub(super) labels: Vec<Label>,
}

const GAP: f64 = 7.0;

/// Whether each scene starts a row, in the fewest rows and with the most even ones.
fn row_starts(widths: &[f64]) -> Vec<bool> {
    let within = |share: u32| {
        let (room, mut used) = ((PAGE_WIDTH - 1.0) * f64::from(share) / 20.0, f64::INFINITY);
        let starts = |width: &f64| {
            let is_full = used + width > room;
            used = width + GAP + if is_full { 0.0 } else { used };
            is_full
        };
        widths.iter().map(starts).collect::<Vec<_>>()
    };
    let rows = |starts: &Vec<bool>| starts.iter().filter(|starts| **starts).count();
    (10..=20).map(within).min_by_key(rows).unwrap_or_default()
}

impl Scene {
    /// The rectangle that holds everything drawn.
    pub fn bounds(&self) -> Rect {
        let points = self.paths.iter().flat_map(|path| path.points.iter().copied());
        Rect::around(points.chain(self.labels.iter().flat_map(|label| [label.frame.min, label.frame.max])))
    }

    /// Draws `other` over this scene, moved by `shift`.
    pub fn add(&mut self, mut other: Scene, shift: Point) {
        other.paths.iter_mut().flat_map(|path| &mut path.points).for_each(|point| *point = *point + shift);
        for label in &mut other.labels {
            label.frame = Rect { min: label.frame.min + shift, max: label.frame.max + shift };
        }
        self.paths.append(&mut other.paths);
        self.labels.append(&mut other.labels);
    }

    /// Scenes side by side with their origins level, in as many rows and pages as they need.
    pub fn tiled(scenes: impl IntoIterator<Item = Scene>) -> Vec<Scene> {
        let scenes: Vec<_> = scenes.into_iter().collect();
        let widths: Vec<_> = scenes.iter().map(|scene| scene.bounds().size().x).collect();
        let mut rows: Vec<(Scene, f64)> = Vec::new();
        for (scene, starts_row) in scenes.into_iter().zip(row_starts(&widths)) {
            let bounds = scene.bounds();
            rows.extend(starts_row.then(Default::default));
            if let Some((row, used)) = rows.last_mut() {
                row.add(scene, at(*used - bounds.min.x, 0.0));
                *used += bounds.size().x + GAP;
            }
        }
        let mut pages: Vec<(Scene, f64)> = Vec::new();
        for (row, width) in rows {
            let bounds = row.bounds();
            if pages.last().is_none_or(|(_, used)| used + bounds.size().y > PAGE_HEIGHT) {
                pages.push((Scene::default(), 0.0));
            }
            if let Some((page, used)) = pages.last_mut() {
                page.add(row, at(-width / 2.0, *used - bounds.min.y));
                *used += bounds.size().y + GAP / 2.0;
            }
        }
        pages.into_iter().map(|(page, _)| page).collect()
    }

    /// What a draughtsman would reject: labels that touch or are struck through, too large a sheet.
    #[cfg(test)]
    pub fn flaws(&self) -> Vec<String> {
        let name = |label: &Label| crate::text::plain(&label.runs);
        let mut flaws = Vec::new();
        for (place, label) in self.labels.iter().enumerate() {
            let touched = self.labels[..place].iter().filter(|other| other.frame.overlaps(label.frame));
            flaws.extend(touched.map(|other| format!("{} touches {}", name(label), name(other))));
            let mut segments = self.paths.iter().flat_map(|path| path.points.windows(2));
            if segments.any(|ends| label.frame.is_crossed_by(ends[0], ends[1])) {
                flaws.push(format!("{} is struck through", name(label)));
            }
        }
        let size = self.bounds().size();
        if !(size.x <= PAGE_WIDTH && size.y <= PAGE_HEIGHT + 1.0) {
            flaws.push(format!("the figure is {size:?}"));
        }
        flaws
    }
}
