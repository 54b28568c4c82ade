//! A finished drawing, and ways to lay several out as one.

use super::packing::even_runs;
use super::{PAGE_HEIGHT, PAGE_WIDTH, Point, Rect, at};
use crate::input::Place;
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
    /// Where the items of the task's lists are drawn.
    pub(super) regions: Vec<(Place, Rect)>,
}

const GAP: f64 = 7.0;

impl Scene {
    /// The rectangle that holds everything drawn.
    pub fn bounds(&self) -> Rect {
        let points = self.paths.iter().flat_map(|path| path.points.iter().copied());
        Rect::around(points.chain(self.labels.iter().flat_map(|label| [label.frame.min, label.frame.max])))
    }

    /// Whether no line and no label reaches into `area`.
    pub(super) fn has_room(&self, area: Rect) -> bool {
        let mut segments = self.paths.iter().flat_map(|path| path.points.windows(2));
        !segments.any(|ends| area.is_crossed_by(ends[0], ends[1]))
            && !self.labels.iter().any(|label| label.frame.overlaps(area))
    }

    /// Draws `other` over this scene, moved by `shift`.
    pub fn add(&mut self, mut other: Scene, shift: Point) {
        other.paths.iter_mut().flat_map(|path| &mut path.points).for_each(|point| *point = *point + shift);
        for label in &mut other.labels {
            label.frame = label.frame.moved(shift);
        }
        self.regions.extend(other.regions.into_iter().map(|(place, area)| (place, area.moved(shift))));
        self.paths.append(&mut other.paths);
        self.labels.append(&mut other.labels);
    }

    /// With x and y exchanged, in the labels' frames too.
    pub(super) fn transposed(mut self) -> Scene {
        let frames = self
            .labels
            .iter_mut()
            .map(|label| &mut label.frame)
            .chain(self.regions.iter_mut().map(|(_, area)| area));
        let corners = frames.flat_map(|frame| [&mut frame.min, &mut frame.max]);
        for point in self.paths.iter_mut().flat_map(|path| &mut path.points).chain(corners) {
            *point = point.transposed();
        }
        self
    }

    /// Scenes side by side with their origins level, in as many rows and pages as they need.
    pub fn tiled(scenes: impl IntoIterator<Item = Scene>) -> Vec<Scene> {
        let scenes: Vec<_> = scenes.into_iter().collect();
        let widths: Vec<_> = scenes.iter().map(|scene| scene.bounds().size().x).collect();
        let mut scenes = scenes.into_iter();
        let rows =
            even_runs(&widths, GAP, PAGE_WIDTH - 1.0).into_iter().filter(|run| !run.is_empty()).map(|run| {
                let mut row = Scene::default();
                let mut used = 0.0;
                for scene in scenes.by_ref().take(run.len()) {
                    let bounds = scene.bounds();
                    row.add(scene, at(used - bounds.min.x, 0.0));
                    used += bounds.size().x + GAP;
                }
                (row, used)
            });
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
