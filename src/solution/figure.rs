//! A figure of a report, and the pictures that it gives.

use super::{Block, Sheet, Solution};
use crate::drawing::{Canvas, Point, Rect, Scene, Stack};
use crate::input::Place;
use crate::text::{Anchor, Text, Voice};

type Draw = Box<dyn Fn(&Voice) -> Vec<Scene>>;

/// What a figure shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    /// What is given, or a free body. The text after it is read from it.
    Scheme,
    Epures,
    Other,
}

pub struct Figure {
    pub anchor: Anchor,
    pub caption: Text,
    pub subject: Subject,
    /// The names of its parts, if it is a stack.
    panels: Vec<Text>,
    /// Gives a scene for each page that the figure takes. Answers need no drawing, and never call it.
    pub draw: Draw,
}

/// One sheet of a figure.
pub struct Picture {
    pub svg: String,
    /// In millimetres.
    pub size: Point,
    pub caption: Text,
    /// Where the items of the task's lists are drawn, in millimetres from the top left corner.
    pub regions: Vec<(Place, Rect)>,
}

impl Figure {
    pub fn new(anchor: Anchor, caption: Text, draw: impl Fn(&Voice) -> Vec<Scene> + 'static) -> Figure {
        Figure { anchor, caption, subject: Subject::Other, panels: Vec::new(), draw: Box::new(draw) }
    }

    fn of_stack(anchor: Anchor, caption: Text, stack: Stack) -> Figure {
        Figure {
            anchor,
            caption: stack.captioned(caption),
            subject: if stack.has_epures() { Subject::Epures } else { Subject::Scheme },
            panels: stack.names(),
            draw: Box::new(move |voice| stack.draw(voice)),
        }
    }

    /// `voice` is that of [`Solution::voice`].
    pub fn pictures(&self, voice: &Voice) -> Vec<Picture> {
        let picture = |scene: &Scene| {
            let print = scene.print();
            Picture {
                svg: print.svg(),
                size: print.millimetres(),
                caption: self.caption.clone(),
                regions: print.regions,
            }
        };
        (self.draw)(voice).iter().map(picture).collect()
    }

    fn is_repeated_in(&self, other: &Figure) -> bool {
        !self.panels.is_empty() && self.panels.iter().all(|name| other.panels.contains(name))
    }
}

fn figures(blocks: &[Block]) -> impl Iterator<Item = &Figure> {
    blocks.iter().filter_map(|block| if let Block::Figure(figure) = block { Some(figure) } else { None })
}

impl Solution {
    pub fn figures(&self) -> impl Iterator<Item = &Figure> {
        figures(&self.blocks)
    }

    /// The few figures that show the problem and its outcome at a glance.
    pub fn overview(&self) -> Vec<&Figure> {
        if !self.overview.is_empty() {
            let find = |anchor: &Anchor| self.figures().find(|own| own.anchor == *anchor);
            return self.overview.iter().filter_map(find).collect();
        }
        let (statement, rest) = self.blocks.split_at(self.statement_end());
        let epures = figures(rest).filter(|figure| figure.subject == Subject::Epures);
        let mut all: Vec<&Figure> = Vec::new();
        for figure in figures(statement).chain(epures) {
            all.retain(|earlier| !earlier.is_repeated_in(figure));
            all.push(figure);
        }
        all
    }
}

impl Sheet {
    pub fn figure(&mut self, anchor: Anchor, caption: Text, draw: impl Fn(&Voice) -> Vec<Scene> + 'static) {
        let subject = if self.has_begun() { Subject::Other } else { Subject::Scheme };
        self.blocks.push(Block::Figure(Figure { subject, ..Figure::new(anchor, caption, draw) }));
    }

    /// A figure that is one drawing.
    pub fn drawing(&mut self, anchor: Anchor, caption: Text, draw: impl Fn(&mut Canvas) + 'static) {
        self.figure(anchor, caption, move |voice| vec![Canvas::scene(voice, &draw)]);
    }

    /// A scheme and the epures under it; the caption gets the letter of each.
    pub fn stack(&mut self, anchor: Anchor, caption: Text, stack: Stack) {
        self.blocks.push(Block::Figure(Figure::of_stack(anchor, caption, stack)));
    }

    /// Says what the figure that was written last shows.
    pub fn shows(&mut self, subject: Subject) {
        if let Some(Block::Figure(figure)) = self.blocks.last_mut() {
            figure.subject = subject;
        }
    }

    /// Puts these figures into the overview, in place of the usual ones.
    pub fn overview(&mut self, anchors: &[Anchor]) {
        self.overview.extend(anchors);
    }
}
