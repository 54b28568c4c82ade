//! A scheme with its epures under it, all on one x.

use std::rc::Rc;

use super::packing::even_runs;
use super::scene::Path;
use super::{Canvas, Epure, PAGE_HEIGHT, PAGE_WIDTH, Pen, RIGHT, Scene, at};
use crate::calc::Unit;
use crate::text::{Text, Voice, t};

/// Where the points of a bar lie on paper.
#[derive(Clone)]
pub struct Ruler {
    /// In metres from the left end.
    pub stations: Vec<f64>,
    /// The unit of the chain of dimensions.
    unit: Unit,
    /// Metres of the bar in a metre of paper.
    reduction: f64,
}

const WIDEST: f64 = 130.0;
const MIDDLE: f64 = 81.0;
const LETTER_COLUMN: f64 = 7.0;
const MOST_LABELLED_STATIONS: usize = 28;

/// The least round reduction that brings `metres` within `millimetres` of paper.
pub fn scale_for(metres: f64, millimetres: f64) -> f64 {
    let needed = 1e3 * metres / millimetres;
    let decade = 10f64.powf(needed.log10().floor());
    let steps = [1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.5, 8.0, 10.0];
    steps.iter().map(|step| step * decade).find(|round| *round >= needed * (1.0 - 1e-9)).unwrap_or(needed)
}

/// The letter of a figure's part. Those that the standards skip are skipped.
pub fn letter(part: usize) -> String {
    "абвгдежиклмнпрстуфхц".chars().nth(part).map_or_else(|| (part + 1).to_string(), String::from)
}

impl Ruler {
    pub fn new(stations: Vec<f64>, unit: Unit) -> Ruler {
        let length = stations.last().copied().unwrap_or(1.0);
        let reduction = if unit.is_symbolic() { 1e3 * length / WIDEST } else { scale_for(length, WIDEST) };
        Ruler { stations, unit, reduction }
    }

    /// The length on paper of `metres`.
    pub fn size(&self, metres: f64) -> f64 {
        1e3 * metres / self.reduction
    }

    pub fn x(&self, position: f64) -> f64 {
        MIDDLE + self.size(position - self.stations.last().copied().unwrap_or(0.0) / 2.0)
    }

    pub fn station(&self, station: usize) -> f64 {
        self.x(self.stations[station])
    }

    /// The x of the left and the right end.
    pub fn ends(&self) -> (f64, f64) {
        (self.x(0.0), self.station(self.stations.len() - 1))
    }

    /// The chain of dimensions, the numbers of the stations and the scale.
    fn chain(&self, canvas: &mut Canvas) {
        for (number, position) in self.stations.iter().enumerate() {
            let x = self.x(*position);
            canvas.line(at(x, -2.0), at(x, 1.5), Pen::Thin);
            canvas.label(number, at(x, 1.5), &[at(0.0, 1.0)]);
        }
        for ends in self.stations.windows(2) {
            let length = Text::Amount(ends[1] - ends[0], self.unit.clone());
            canvas.dimension_line(at(self.x(ends[0]), 0.0), at(self.x(ends[1]), 0.0), at(0.0, -1.0), length);
        }
        if !self.unit.is_symbolic() {
            canvas.caption(Text::scale(self.reduction), at(self.ends().1 + 7.0, 0.0), RIGHT);
        }
    }
}

type Panel = Rc<dyn Fn(&mut Canvas, &Ruler)>;

/// Panels are drawn about y = 0, each on its own canvas, and then set one under another.
#[derive(Clone)]
pub struct Stack {
    ruler: Ruler,
    panels: Vec<(Text, Panel)>,
}

impl Stack {
    pub fn new(ruler: Ruler, name: Text, scheme: impl Fn(&mut Canvas, &Ruler) + 'static) -> Stack {
        Stack { ruler, panels: vec![(name, Rc::new(scheme))] }
    }

    pub fn panel(mut self, name: Text, draw: impl Fn(&mut Canvas, &Ruler) + 'static) -> Stack {
        self.panels.push((name, Rc::new(draw)));
        self
    }

    pub fn epure(self, epure: Epure) -> Stack {
        self.panel(t!("epure-of", symbol = epure.symbol.clone()), move |canvas, ruler| {
            epure.draw(canvas, ruler)
        })
    }

    /// The caption, with what each letter stands for.
    pub fn captioned(&self, caption: Text) -> Text {
        Text::with_parts(
            caption,
            self.panels.iter().enumerate().map(|(part, (name, _))| (letter(part), name.clone())),
        )
    }

    fn scene(&self, voice: &Voice, part: Option<usize>, draw: &dyn Fn(&mut Canvas, &Ruler)) -> Scene {
        let mut scene = Canvas::scene(voice, |canvas| {
            canvas.confine(LETTER_COLUMN, PAGE_WIDTH - 1.5);
            canvas.is_crowded = self.ruler.stations.len() > MOST_LABELLED_STATIONS;
            draw(canvas, &self.ruler);
        });
        if let Some(part) = part.filter(|_| self.panels.len() > 1) {
            let name = format!("{})", letter(part));
            scene.add(Canvas::scene(voice, |canvas| canvas.caption(name, at(0.0, 0.0), RIGHT)), at(0.0, 0.0));
        }
        scene
    }

    /// A scene a page. Where the epures need more than one page, each page repeats the scheme.
    pub fn draw(&self, voice: &Voice) -> Vec<Scene> {
        let mut scenes =
            self.panels.iter().enumerate().map(|(part, (_, draw))| self.scene(voice, Some(part), &**draw));
        let head = [
            scenes.next().unwrap_or_default(),
            self.scene(voice, None, &|canvas, ruler| ruler.chain(canvas)),
        ];
        let scenes: Vec<_> = scenes.collect();
        let room = PAGE_HEIGHT - head.iter().map(height).sum::<f64>();
        let pages = even_runs(&scenes.iter().map(height).collect::<Vec<_>>(), 0.0, room);
        pages.into_iter().map(|page| self.joined(head.iter().chain(&scenes[page]))).collect()
    }

    fn joined<'a>(&self, panels: impl Iterator<Item = &'a Scene>) -> Scene {
        let (mut whole, mut used, mut axes) = (Scene::default(), 0.0, Vec::new());
        for panel in panels {
            axes.push(used - panel.bounds().min.y);
            whole.add(panel.clone(), at(0.0, used - panel.bounds().min.y));
            used += height(panel);
        }
        let (top, bottom) = (axes[0], axes[axes.len() - 1]);
        let mut under = Scene::default();
        for x in self.ruler.stations.iter().map(|position| self.ruler.x(*position)) {
            let frames = whole.labels.iter().map(|label| label.frame.grown(0.5));
            let mut gaps: Vec<_> =
                frames.filter(|f| f.min.x < x && x < f.max.x).map(|f| (f.min.y, f.max.y)).collect();
            gaps.sort_by(|a, b| a.0.total_cmp(&b.0));
            let mut from = top;
            for (start, end) in gaps.into_iter().chain([(bottom, bottom)]) {
                if start.min(bottom) > from + 0.5 {
                    under.paths.push(Path {
                        points: vec![at(x, from), at(x, start.min(bottom))],
                        pen: Pen::Thin,
                        fill: None,
                    });
                }
                from = from.max(end);
            }
        }
        under.add(whole, at(0.0, 0.0));
        under
    }
}

fn height(panel: &Scene) -> f64 {
    panel.bounds().size().y + 2.5
}
