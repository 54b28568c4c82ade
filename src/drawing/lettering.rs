//! The fonts of labels: their letters' sizes and shapes.

use std::fmt::Write;
use std::sync::LazyLock;

use ttf_parser::{Face, GlyphId, OutlineBuilder};

use super::{Point, at};
use crate::text::{Level, Run};

/// Upright, italic and bold text, and mathematics.
pub static FONTS: [(&str, &[u8]); 4] = [
    ("LiberationSerif-Regular.ttf", include_bytes!("../../fonts/LiberationSerif-Regular.ttf")),
    ("LiberationSerif-Italic.ttf", include_bytes!("../../fonts/LiberationSerif-Italic.ttf")),
    ("LiberationSerif-Bold.ttf", include_bytes!("../../fonts/LiberationSerif-Bold.ttf")),
    ("texgyretermes-math.otf", include_bytes!("../../fonts/texgyretermes-math.otf")),
];

static FACES: LazyLock<[Option<Face>; 4]> =
    LazyLock::new(|| FONTS.map(|(_, data)| Face::parse(data, 0).ok()));

/// A font of labels, by its place in [`FONTS`].
#[derive(Clone, Copy, PartialEq)]
pub enum Typeface {
    Upright = 0,
    Italic = 1,
    Mathematical = 3,
}

impl Typeface {
    /// The font that prints this letter, if any has it.
    pub fn having(letter: char, italic: bool) -> Option<Typeface> {
        let own = if italic { Typeface::Italic } else { Typeface::Upright };
        [own, Typeface::Upright, Typeface::Mathematical].into_iter().find(|face| face.glyph(letter).0 != 0)
    }

    /// As [`Typeface::having`]; a letter that none has is an upright box.
    pub fn of(letter: char, italic: bool) -> Typeface {
        Typeface::having(letter, italic).unwrap_or(Typeface::Upright)
    }

    fn face(self) -> Option<&'static Face<'static>> {
        FACES[self as usize].as_ref()
    }

    pub fn family(self) -> &'static str {
        if self == Typeface::Mathematical { "TeX Gyre Termes Math" } else { "Liberation Serif" }
    }

    pub fn units_per_em(self) -> f64 {
        self.face().map_or(1.0, |face| face.units_per_em().into())
    }

    pub fn glyph(self, letter: char) -> GlyphId {
        self.face().and_then(|face| face.glyph_index(letter)).unwrap_or_default()
    }

    /// In the font's units.
    pub fn advance(self, glyph: GlyphId) -> u16 {
        self.face().and_then(|face| face.glyph_hor_advance(glyph)).unwrap_or_default()
    }

    /// In units of the font's size.
    pub fn width(self, letter: char) -> f64 {
        f64::from(self.advance(self.glyph(letter))) / self.units_per_em()
    }

    /// As the data of an SVG path, in the font's units and with y upwards.
    pub fn outline(self, glyph: GlyphId) -> String {
        let mut path = PathData(String::new());
        if let Some(face) = self.face() {
            face.outline_glyph(glyph, &mut path);
        }
        path.0
    }
}

struct PathData(String);

impl PathData {
    fn add(&mut self, command: char, numbers: &[f32]) {
        self.0.push(command);
        for (place, number) in numbers.iter().enumerate() {
            let space = if place > 0 { " " } else { "" };
            let _ = write!(self.0, "{space}{}", number.round() as i32);
        }
    }
}

impl OutlineBuilder for PathData {
    fn move_to(&mut self, x: f32, y: f32) {
        self.add('M', &[x, y]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.add('L', &[x, y]);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.add('Q', &[x1, y1, x, y]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.add('C', &[x1, y1, x2, y2, x, y]);
    }

    fn close(&mut self) {
        self.add('Z', &[]);
    }
}

/// 10.5 pt.
const SIZE: f64 = 3.7;

/// A run's font size and how far its baseline is below the label's.
pub fn setting(run: &Run) -> (f64, f64) {
    match run.level {
        Level::Base => (SIZE, 0.0),
        Level::Sub => (0.75 * SIZE, 0.2 * SIZE),
        Level::Sup => (0.75 * SIZE, -0.36 * SIZE),
    }
}

/// A run's letters as they are printed. SVG would drop an ordinary space at either end, and XML has no
/// control characters.
pub fn letters(run: &Run) -> impl Iterator<Item = char> {
    let is_blank = |letter: char| {
        letter.is_whitespace() || letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}')
    };
    run.text.chars().map(move |letter| if is_blank(letter) { '\u{a0}' } else { letter })
}

fn width(run: &Run) -> f64 {
    letters(run).map(|letter| Typeface::of(letter, run.italic).width(letter)).sum::<f64>() * setting(run).0
}

/// Where each run starts, and then where the line ends. A power stands over the index before it.
pub fn offsets(runs: &[Run]) -> Vec<f64> {
    let mut offsets = Vec::new();
    let mut end = 0.0_f64;
    let mut index_start = None;
    for level in runs.chunk_by(|a, b| a.level == b.level) {
        let mut pen = index_start.filter(|_| level[0].level == Level::Sup).unwrap_or(end);
        index_start = (level[0].level == Level::Sub).then_some(pen);
        for run in level {
            offsets.push(pen);
            pen += width(run);
        }
        end = end.max(pen);
    }
    offsets.push(end);
    offsets
}

/// The width of a line of text, in units of its font size.
pub fn ems(runs: &[Run]) -> f64 {
    offsets(runs)[runs.len()] / SIZE
}

/// How far the letters rise above the baseline.
pub fn ascent(runs: &[Run]) -> f64 {
    runs.iter().map(setting).map(|(size, drop)| 0.7 * size - drop).fold(0.0, f64::max)
}

pub fn size(runs: &[Run]) -> Point {
    let descent = runs.iter().map(setting).map(|(size, drop)| 0.2 * size + drop).fold(0.0, f64::max);
    at(ems(runs) * SIZE, ascent(runs) + descent)
}
