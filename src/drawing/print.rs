//! A scene as what a printer needs: outlines and words in order, in whole hundredths of a millimetre.

use super::scene::{Label, Path};
use super::{Fill, Pen, Point, Scene, at, lettering};

/// To the right of the print's top left corner, and down from it.
pub type Dot = (i32, i32);

pub struct Print {
    pub size: Dot,
    pub marks: Vec<Mark>,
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
    /// From `start` on the baseline, and with no kerning, as they were measured.
    Words {
        text: String,
        italic: bool,
        size: f64,
        start: Dot,
    },
}

impl Print {
    pub const DOTS_PER_MM: f64 = 100.0;

    pub fn millimetres(&self) -> Point {
        at(self.size.0.into(), self.size.1.into()) * (1.0 / Print::DOTS_PER_MM)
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
        marks.extend(self.labels.iter().flat_map(|label| words(label, dot)));
        Print { size: dot(bounds.max), marks }
    }
}

/// Going round to the second point again closes the first corner.
fn stroked(path: &Path) -> impl Iterator<Item = Point> {
    let is_closed = path.points.len() > 2 && path.points.first() == path.points.last();
    path.points.iter().chain(path.points.get(1).filter(|_| is_closed)).copied()
}

fn words(label: &Label, dot: impl Fn(Point) -> Dot) -> impl Iterator<Item = Mark> {
    let mut pen = label.frame.min + at(0.0, lettering::ascent(&label.runs));
    label.runs.iter().map(move |run| {
        let (size, drop) = lettering::setting(run);
        let start = dot(pen + at(0.0, drop));
        pen.x += lettering::width(run);
        // SVG would drop an ordinary space at either end of a run.
        let text = run.text.replace(char::is_whitespace, "\u{a0}");
        Mark::Words { text, italic: run.italic, size: size * Print::DOTS_PER_MM, start }
    })
}
