//! A scheme with its epures under it, all on one x.

use std::rc::Rc;

use super::packing::even_runs;
use super::scene::Path;
use super::{Canvas, Epure, PAGE_HEIGHT, PAGE_WIDTH, Pen, RIGHT, Rect, Scale, Scene, at};
use crate::calc::Unit;
use crate::input::Place;
use crate::text::{Text, Voice, t};

/// Where the points of a bar lie on paper.
#[derive(Clone)]
pub struct Ruler {
    /// In metres from the left end.
    pub stations: Vec<f64>,
    /// The unit of the chain of dimensions.
    unit: Unit,
    scale: Scale,
    items: Vec<(Place, f64, f64)>,
    /// Empty if the stations go by their numbers.
    names: Vec<Text>,
    /// The share of their usual height that the epures on it have.
    pub(super) epure_share: f64,
}

const NARROWEST: f64 = 90.0;
const USUAL: f64 = 130.0;
const WIDEST: f64 = 140.0;
/// From the top of an upright bar to the letters of the parts.
const UPRIGHT_HEAD: f64 = 20.0;
const UPRIGHT_GAP: f64 = 3.2;
/// It leaves room for the letter of a part and for a clamp's couple.
const LEFTMOST: f64 = 14.0;
const ITEM_REACH: f64 = 8.0;
const MIDDLE: f64 = 81.0;
const LETTER_COLUMN: f64 = 7.0;
const MOST_LABELLED_STATIONS: usize = 28;
/// How far the epures may be lowered, step by step, to keep a stack on one page.
const LOWER_SHARES: [f64; 4] = [0.85, 0.72, 0.6, 0.5];

/// The letter of a figure's part. Those that the standards skip are skipped.
pub fn letter(part: usize) -> String {
    "абвгдежиклмнпрстуфхц".chars().nth(part).map_or_else(|| (part + 1).to_string(), String::from)
}

impl Ruler {
    pub fn new(stations: Vec<f64>, unit: Unit) -> Ruler {
        let length = stations.last().copied().unwrap_or(1.0);
        let scale = match unit.is_symbolic() {
            true => Scale::in_proportion(length, USUAL),
            false => Scale::fitting(length, NARROWEST, WIDEST),
        };
        Ruler { stations, unit, scale, items: Vec::new(), names: Vec::new(), epure_share: 1.0 }
    }

    pub fn at_scale(self, scale: Scale) -> Ruler {
        Ruler { scale, ..self }
    }

    pub fn with_names(self, names: Vec<Text>) -> Ruler {
        Ruler { names, ..self }
    }

    /// Tells where the items of the task's list stand, from and to, so that a stack can mark them.
    pub fn with_items(self, items: Vec<(Place, f64, f64)>) -> Ruler {
        Ruler { items, ..self }
    }

    /// The length on paper of `metres`.
    pub fn size(&self, metres: f64) -> f64 {
        self.scale.size(metres)
    }

    pub fn x(&self, position: f64) -> f64 {
        let width = self.size(self.stations.last().copied().unwrap_or(0.0));
        (MIDDLE - width / 2.0).max(LEFTMOST) + self.size(position)
    }

    /// Gives a band of the scheme to each item that has not marked itself.
    pub fn mark_items(&self, scheme: &mut Scene) {
        let Rect { min, max } = scheme.bounds();
        let own = scheme.regions.len();
        for (place, from, to) in &self.items {
            let (left, right) = (self.x(*from), self.x(*to));
            let band = match right > left {
                true => Rect::around([at(left, min.y.max(-ITEM_REACH)), at(right, max.y.min(ITEM_REACH))]),
                false => {
                    Rect::around([at(left - ITEM_REACH / 2.0, min.y), at(left + ITEM_REACH / 2.0, max.y)])
                }
            };
            if scheme.regions[..own].iter().all(|(marked, _)| marked != place) {
                scheme.regions.push((place.clone(), band));
            }
        }
    }

    pub fn station(&self, station: usize) -> f64 {
        self.x(self.stations[station])
    }

    /// The x of the left and the right end.
    pub fn ends(&self) -> (f64, f64) {
        (self.x(0.0), self.station(self.stations.len() - 1))
    }

    /// A length as the chain of dimensions states it.
    pub(super) fn length(&self, metres: f64) -> Text {
        Text::Amount(metres, self.unit.clone())
    }

    /// The chain of dimensions, the numbers of the stations and the scale.
    fn chain(&self, canvas: &mut Canvas) {
        for (number, position) in self.stations.iter().enumerate() {
            let x = self.x(*position);
            canvas.line(at(x, -2.0), at(x, 1.5), Pen::Thin);
            canvas.label(
                self.names.get(number).cloned().unwrap_or(number.into()),
                at(x, 1.5),
                &[at(0.0, 1.0)],
            );
        }
        for ends in self.stations.windows(2) {
            let length = self.length(ends[1] - ends[0]);
            canvas.dimension_line(at(self.x(ends[0]), 0.0), at(self.x(ends[1]), 0.0), at(0.0, -1.0), length);
        }
        if let Some(scale) = self.scale.caption() {
            canvas.caption(scale, at(self.ends().1 + 7.0, 0.0), RIGHT);
        }
    }
}

pub type Panel = Rc<dyn Fn(&mut Canvas, &Ruler)>;

/// Panels are drawn about y = 0, each on its own canvas, and then set one under another.
#[derive(Clone)]
pub struct Stack {
    ruler: Ruler,
    panels: Vec<(Text, Panel)>,
    /// The positions of the lines that join the epures besides those of the stations.
    guides: Vec<f64>,
    has_epures: bool,
    is_upright: bool,
}

impl Stack {
    pub fn new(ruler: Ruler, name: Text, scheme: impl Fn(&mut Canvas, &Ruler) + 'static) -> Stack {
        Stack {
            ruler,
            panels: vec![(name, Rc::new(scheme))],
            guides: Vec::new(),
            has_epures: false,
            is_upright: false,
        }
    }

    /// The bar runs down the page, and its panels stand side by side. They are drawn as for a level one.
    pub fn upright(self) -> Stack {
        let tallest = (45.0 + 12.0 * self.ruler.stations.len() as f64).min(130.0);
        let length = self.ruler.stations.last().copied().unwrap_or(1.0);
        Stack {
            ruler: self.ruler.at_scale(Scale::fitting(length, 0.55 * tallest, tallest)),
            is_upright: true,
            ..self
        }
    }

    pub fn panel(mut self, name: Text, draw: impl Fn(&mut Canvas, &Ruler) + 'static) -> Stack {
        self.panels.push((name, Rc::new(draw)));
        self
    }

    pub fn epure(mut self, epure: Epure) -> Stack {
        self.has_epures = true;
        self.guides.extend(epure.roots.iter().map(|root| root.position));
        self.panel(t!("epure-of", symbol = epure.symbol.clone()), move |canvas, ruler| {
            epure.draw(canvas, ruler)
        })
    }

    pub fn has_epures(&self) -> bool {
        self.has_epures
    }

    pub fn names(&self) -> Vec<Text> {
        self.panels.iter().map(|(name, _)| name.clone()).collect()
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
            canvas.is_upright = self.is_upright;
            draw(canvas, &self.ruler);
        });
        if let Some(part) = part.filter(|_| self.panels.len() > 1) {
            let name = format!("{})", letter(part));
            let letter = Canvas::scene(voice, |canvas| {
                canvas.is_upright = self.is_upright;
                canvas.caption(name, at(0.0, 0.0), RIGHT)
            });
            let column = if self.is_upright { self.ruler.ends().0 - UPRIGHT_HEAD } else { 0.0 };
            // A long bar's reaction may reach into the column of the letters.
            let spots = [0.0, 5.0, -5.0, 10.0, -10.0].map(|y| at(column, y));
            let free = spots.into_iter().find(|spot| scene.has_room(letter.bounds().moved(*spot).grown(1.0)));
            scene.add(letter, free.unwrap_or(spots[0]));
        }
        scene
    }

    /// A scene a page. Epures that overrun one page are drawn lower, if that is enough to fit them on it.
    pub fn draw(&self, voice: &Voice) -> Vec<Scene> {
        let pages = self.pages(voice);
        if pages.len() != 2 || !self.has_epures || self.is_upright {
            return pages;
        }
        let lowered =
            |epure_share| Stack { ruler: Ruler { epure_share, ..self.ruler.clone() }, ..self.clone() };
        let mut trials = LOWER_SHARES.into_iter().map(|share| lowered(share).pages(voice));
        trials.find(|trial| trial.len() == 1).unwrap_or(pages)
    }

    /// Each page repeats the scheme.
    fn pages(&self, voice: &Voice) -> Vec<Scene> {
        let mut scenes =
            self.panels.iter().enumerate().map(|(part, (_, draw))| self.scene(voice, Some(part), &**draw));
        let mut scheme = scenes.next().unwrap_or_default();
        self.ruler.mark_items(&mut scheme);
        let head = [scheme, self.scene(voice, None, &|canvas, ruler| ruler.chain(canvas))];
        let scenes: Vec<_> = scenes.collect();
        let room = if self.is_upright { PAGE_WIDTH + UPRIGHT_GAP - 1.0 } else { PAGE_HEIGHT }
            - head.iter().map(|panel| self.room_for(panel)).sum::<f64>();
        let pages =
            even_runs(&scenes.iter().map(|panel| self.room_for(panel)).collect::<Vec<_>>(), 0.0, room);
        let pages = pages.into_iter().map(|page| self.joined(head.iter().chain(&scenes[page])));
        pages.map(|page| if self.is_upright { page.transposed() } else { page }).collect()
    }

    fn joined<'a>(&self, panels: impl Iterator<Item = &'a Scene>) -> Scene {
        let mut whole = Scene::default();
        let mut used = 0.0;
        let mut axes = Vec::new();
        for panel in panels {
            axes.push(used - panel.bounds().min.y);
            whole.add(panel.clone(), at(0.0, used - panel.bounds().min.y));
            used += self.room_for(panel);
        }
        let bottom = axes[axes.len() - 1];
        // The scheme and the chain of dimensions stand over the first epure.
        let first_epure = axes.get(2).copied().unwrap_or(bottom);
        let stations = self.ruler.stations.iter().map(|position| (*position, axes[0]));
        let mut under = Scene::default();
        for (position, top) in stations.chain(self.guides.iter().map(|position| (*position, first_epure))) {
            let x = self.ruler.x(position);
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

    fn room_for(&self, panel: &Scene) -> f64 {
        panel.bounds().size().y + if self.is_upright { UPRIGHT_GAP } else { 2.5 }
    }
}
