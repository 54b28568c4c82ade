//! Several views of one system as one figure: side by side for a frame, one under another for a beam.

use super::{Ordinates, Sketch, View};
use crate::calc::Dim;
use crate::drawing::{Canvas, PAGE_WIDTH, Point, Ruler, Scene, Stack, at, letter};
use crate::plane::System;
use crate::solution::Sheet;
use crate::text::{Anchor, Text, Voice, t};

/// The room for the members of one drawing: the task's scheme, one of a row of two, or a row to itself.
const SCHEME: Point = at(122.0, 84.0);
const HALF: Point = at(58.0, 52.0);
const ROW: Point = at(112.0, 56.0);
/// A member that is drawn shorter has no room for its values.
const SHORTEST: f64 = 8.5;
/// A truss, or a frame with more members, has its values close together and needs longer ones.
const FEW: usize = 6;
const SHORTEST_OF_MANY: f64 = 19.2;
const BETWEEN: f64 = 7.0;

struct Panel {
    name: Text,
    sketch: Sketch,
    ordinates: Option<Ordinates>,
}

#[derive(Default)]
pub struct Panels(Vec<Panel>);

impl Panels {
    pub fn scheme(mut self, name: Text, sketch: Sketch) -> Panels {
        self.0.push(Panel { name, sketch, ordinates: None });
        self
    }

    pub fn epure(mut self, sketch: Sketch, ordinates: Ordinates) -> Panels {
        let name = t!("plane-epure-of", symbol = ordinates.symbol.clone(), truss = sketch.system.is_truss());
        self.0.push(Panel { name, sketch, ordinates: Some(ordinates) });
        self
    }

    pub fn write(self, sheet: &mut Sheet, anchor: Anchor, caption: Text) {
        if let Some(stack) = self.stack() {
            return sheet.stack(anchor, caption, stack);
        }
        let parts = self.0.iter().enumerate().map(|(part, panel)| (letter(part), panel.name.clone()));
        sheet.figure(anchor, Text::with_parts(caption, parts), move |voice| self.draw(voice));
    }

    /// A beam's epure stands under its scheme, not on it.
    fn stack(&self) -> Option<Stack> {
        let system = &self.0.first().filter(|first| first.sketch.system.is_beam)?.sketch.system;
        let ruler = Ruler::new(system.nodes.iter().map(|node| node.at.x).collect(), system.unit(Dim::LENGTH));
        let mut stack: Option<Stack> = None;
        for panel in &self.0 {
            let sketch = Sketch { has_dimensions: false, ..panel.sketch.clone() };
            let draw = move |canvas: &mut Canvas, ruler: &Ruler| sketch.draw(canvas, &View::along(ruler));
            let load = Text::list(panel.sketch.arrows.iter().map(|arrow| arrow.label.clone()));
            let name = match panel.ordinates {
                Some(_) => t!("plane-state-of", loaded = !panel.sketch.arrows.is_empty(), load = load),
                None => panel.name.clone(),
            };
            let is_bare = panel.sketch.arrows.is_empty() && panel.sketch.loading.terms().next().is_none();
            let grown = match stack {
                None => Stack::new(ruler.clone(), name, draw),
                Some(stack) if is_bare => stack,
                Some(stack) => stack.panel(name, draw),
            };
            stack = Some(match &panel.ordinates {
                Some(ordinates) => grown.epure(ordinates.straight(system)),
                None => grown,
            });
        }
        stack
    }

    fn draw(&self, voice: &Voice) -> Vec<Scene> {
        let Some(first) = self.0.first() else { return Vec::new() };
        let system = &first.sketch.system;
        let is_scheme = first.sketch.has_dimensions;
        let least = if system.is_truss() || system.members.len() > FEW { SHORTEST_OF_MANY } else { SHORTEST };
        let is_paired = self.0.len() > 1 && shortest(system, &View::filling(system, HALF)) >= least;
        // An epure that stands alone is the one that is read most closely.
        let ample =
            if self.0.len() == 1 && first.ordinates.is_some() { 1.8 * least.max(12.0) } else { 1.8 * least };
        let is_tight = self.0.len() <= 2 && shortest(system, &View::filling(system, ROW)) < ample;
        let mut room = match is_paired {
            true => HALF,
            false if is_scheme || is_tight => SCHEME,
            false => ROW,
        };
        // Long labels may make a row too wide for the page; it is then drawn smaller.
        loop {
            let view = if is_scheme { View::to_scale(system, room) } else { View::filling(system, room) };
            let scenes: Vec<Scene> =
                self.0.iter().map(|panel| panel.scene(voice, &view, self.0.len() == 1)).collect();
            let width =
                |row: &[Scene]| row.iter().map(|scene| scene.bounds().size().x + BETWEEN).sum::<f64>();
            let mut rows = scenes.chunks(if is_paired { 2 } else { 1 });
            if room.x < 46.0 || rows.all(|row| width(row) < PAGE_WIDTH + BETWEEN - 2.0) {
                return Scene::tiled(self.titled(voice, scenes));
            }
            room = room * 0.87;
        }
    }

    /// Each drawing under its letter and its heading, which are level unless that would leave a gap.
    fn titled(&self, voice: &Voice, mut scenes: Vec<Scene>) -> Vec<Scene> {
        let tops: Vec<f64> = scenes.iter().map(|scene| scene.bounds().min.y - 1.0).collect();
        for (part, (scene, panel)) in scenes.iter_mut().zip(&self.0).enumerate() {
            let letter = (tops.len() > 1).then(|| Text::from(format!("{})", letter(part))));
            let title =
                Text::sentences(letter.into_iter().chain(panel.ordinates.as_ref().map(Ordinates::heading)));
            let top = tops.iter().copied().filter(|other| *other > tops[part] - 9.0).fold(0.0, f64::min);
            scene.add(
                Canvas::scene(voice, |canvas| canvas.caption(title, at(0.0, top), &[at(0.0, -1.0)])),
                at(0.0, 0.0),
            );
        }
        scenes
    }
}

fn shortest(system: &System, view: &View) -> f64 {
    (0..system.members.len()).map(|member| system.length(member) * view.ratio).fold(f64::MAX, f64::min)
}

impl Panel {
    fn scene(&self, voice: &Voice, view: &View, is_alone: bool) -> Scene {
        let system = &self.sketch.system;
        Canvas::scene(voice, |canvas| {
            if let Some(ordinates) = &self.ordinates {
                ordinates.draw(
                    canvas,
                    &self.sketch,
                    view,
                    (0.4 * shortest(system, view)).clamp(7.5, if is_alone { 14.0 } else { 11.0 }),
                );
            }
            self.sketch.draw(canvas, view);
        })
    }
}
