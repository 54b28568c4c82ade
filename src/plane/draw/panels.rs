//! Several views of one system as one figure: side by side for a frame, one under another for a beam.

use super::{Ordinates, Sketch, View};
use crate::calc::Dim;
use crate::drawing::{Canvas, PAGE_WIDTH, Point, Ruler, Scene, Stack, at, letter};
use crate::plane::System;
use crate::solution::Sheet;
use crate::text::{Anchor, Text, Voice, t};

/// The room for the members of one drawing: the task's scheme, one of a row of two, or a row to itself.
const SCHEME: Point = at(122.0, 84.0);
const HALF: Point = at(56.0, 52.0);
const ROW: Point = at(112.0, 56.0);
/// A member that is drawn shorter has no room for its values.
const SHORTEST: f64 = 11.0;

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
        let name = t!("epure-of", symbol = ordinates.symbol.clone());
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
            let name = panel
                .ordinates
                .as_ref()
                .map_or(panel.name.clone(), |own| t!("plane-state-of", symbol = own.symbol.clone()));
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
        let is_alone = self.0.len() == 1;
        let is_scheme = first.sketch.has_dimensions;
        let shortest = shortest(system, &View::filling(system, HALF));
        let mut room = match is_alone {
            _ if is_scheme => SCHEME,
            false if shortest >= SHORTEST * if system.is_truss() { 1.6 } else { 1.0 } => HALF,
            _ => ROW,
        };
        // Long labels may make a drawing too wide for the page; it is then drawn smaller.
        loop {
            let view = if is_scheme { View::to_scale(system, room) } else { View::filling(system, room) };
            let scene =
                |(part, panel): (usize, &Panel)| panel.scene(voice, &view, (!is_alone).then_some(part));
            let scenes: Vec<Scene> = self.0.iter().enumerate().map(scene).collect();
            if room.x < 40.0 || scenes.iter().all(|scene| scene.bounds().size().x < PAGE_WIDTH - 1.0) {
                return Scene::tiled(scenes);
            }
            room = room * 0.85;
        }
    }
}

fn shortest(system: &System, view: &View) -> f64 {
    (0..system.members.len()).map(|member| system.length(member) * view.ratio).fold(f64::MAX, f64::min)
}

impl Panel {
    fn scene(&self, voice: &Voice, view: &View, part: Option<usize>) -> Scene {
        let system = &self.sketch.system;
        let mut scene = Canvas::scene(voice, |canvas| {
            if let Some(ordinates) = &self.ordinates {
                ordinates.draw(canvas, system, view, (0.17 * system.size() * view.ratio).clamp(7.0, 12.0));
            }
            self.sketch.draw(canvas, view);
        });
        let letter = part.map(|part| Text::from(format!("{})", letter(part))));
        let title =
            Text::sentences(letter.into_iter().chain(self.ordinates.as_ref().map(Ordinates::heading)));
        let top = at(0.0, scene.bounds().min.y - 1.0);
        scene.add(Canvas::scene(voice, |canvas| canvas.caption(title, top, &[at(0.0, -1.0)])), at(0.0, 0.0));
        scene
    }
}
