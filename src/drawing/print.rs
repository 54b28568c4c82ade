//! A scene as what a printer needs: outlines and words in order, in whole hundredths of a millimetre.

use super::lettering::Typeface;
use super::scene::{Label, Path};
use super::{Fill, Pen, Point, Rect, Scene, at, lettering};
use crate::input::Place;

/// To the right of the print's top left corner, and down from it.
pub type Dot = (i32, i32);

pub struct Print {
    pub(super) size: Dot,
    pub(super) marks: Vec<Mark>,
    pub(super) words: Vec<Words>,
    /// Where the task's items are drawn, in millimetres.
    pub regions: Vec<(Place, Rect)>,
}

pub enum Mark {
    Area {
        outline: Vec<Dot>,
        fill: Fill,
    },
    /// Black, with round corners.
    Lines {
        lines: Vec<Vec<Dot>>,
        width: u32,
    },
}

/// Letters of one font, from `start` on the baseline and with no kerning, as they were measured.
pub struct Words {
    pub text: String,
    pub face: Typeface,
    pub size: f64,
    pub start: Dot,
}

impl Print {
    pub const DOTS_PER_MM: f64 = 100.0;

    pub fn millimetres(&self) -> Point {
        at(self.size.0.into(), self.size.1.into()) * (1.0 / Print::DOTS_PER_MM)
    }

    /// The letters that no font has; they print as boxes.
    pub fn missing_letters(&self) -> impl Iterator<Item = char> {
        let letters = self.words.iter().flat_map(|words| words.text.chars());
        letters.filter(|letter| Typeface::having(*letter, false).is_none())
    }
}

impl Scene {
    pub fn print(&self) -> Print {
        let bounds = self.bounds().grown(0.4);
        let dot = |point: Point| {
            let scaled = (point - bounds.min) * Print::DOTS_PER_MM;
            (scaled.x.round() as i32, scaled.y.round() as i32)
        };
        let mut marks = Vec::new();
        let paths: Vec<_> = self.paths.iter().filter(|path| path.points.len() > 1).collect();
        // Lines in one pen are one mark: hatching has hundreds, and each mark takes time to write.
        for run in paths.chunk_by(|a, b| a.pen == b.pen && b.fill.is_none()) {
            let outline = || run[0].points.iter().copied().map(dot).collect();
            marks.extend(run[0].fill.map(|fill| Mark::Area { outline: outline(), fill }));
            let lines = run.iter().map(|path| stroked(path).map(dot).collect()).collect();
            marks.push(Mark::Lines { lines, width: if run[0].pen == Pen::Thick { 50 } else { 20 } });
        }
        let words = self.labels.iter().flat_map(|label| words(label, dot)).collect();
        let region = |(place, area): &(Place, Rect)| {
            let inside = Rect::around([area.min, area.max].map(|corner| bounds.nearest_to(corner)));
            (place.clone(), inside.moved(bounds.min * -1.0))
        };
        Print { size: dot(bounds.max), marks, words, regions: self.regions.iter().map(region).collect() }
    }
}

/// Going round to the second point again closes the first corner.
fn stroked(path: &Path) -> impl Iterator<Item = Point> {
    let is_closed = path.points.len() > 2 && path.points.first() == path.points.last();
    path.points.iter().chain(path.points.get(1).filter(|_| is_closed)).copied()
}

fn words(label: &Label, dot: impl Fn(Point) -> Dot) -> Vec<Words> {
    let mut all = Vec::new();
    for (run, offset) in label.runs.iter().zip(lettering::offsets(&label.runs)) {
        let mut pen = label.frame.min + at(offset, lettering::ascent(&label.runs));
        let (size, drop) = lettering::setting(run);
        let face_of = |letter: &char| Typeface::of(*letter, run.italic);
        for letters in lettering::letters(run).collect::<Vec<_>>().chunk_by(|a, b| face_of(a) == face_of(b)) {
            let face = face_of(&letters[0]);
            let start = dot(pen + at(0.0, drop));
            all.push(Words {
                text: letters.iter().collect(),
                face,
                size: (size * Print::DOTS_PER_MM).round(),
                start,
            });
            pen.x += size * letters.iter().map(|letter| face.width(*letter)).sum::<f64>();
        }
    }
    all
}
