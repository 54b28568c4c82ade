//! Measuring a label with the font that will print it.

use std::sync::LazyLock;

use ttf_parser::Face;

use super::{Point, at};
use crate::text::{Level, Run};

/// Upright, italic and bold text, and mathematics.
pub static FONTS: [(&str, &[u8]); 4] = [
    ("LiberationSerif-Regular.ttf", include_bytes!("../../fonts/LiberationSerif-Regular.ttf")),
    ("LiberationSerif-Italic.ttf", include_bytes!("../../fonts/LiberationSerif-Italic.ttf")),
    ("LiberationSerif-Bold.ttf", include_bytes!("../../fonts/LiberationSerif-Bold.ttf")),
    ("texgyretermes-math.otf", include_bytes!("../../fonts/texgyretermes-math.otf")),
];

static FACES: LazyLock<[Option<Face>; 2]> =
    LazyLock::new(|| [0, 1].map(|font| Face::parse(FONTS[font].1, 0).ok()));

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

pub fn width(run: &Run) -> f64 {
    let advance = |letter| {
        let face = FACES[usize::from(run.italic)].as_ref()?;
        Some(f64::from(face.glyph_hor_advance(face.glyph_index(letter)?)?) / f64::from(face.units_per_em()))
    };
    run.text.chars().map(|letter| advance(letter).unwrap_or(1.0)).sum::<f64>() * setting(run).0
}

/// The width of a line of text, in units of its font size.
pub fn ems(runs: &[Run]) -> f64 {
    runs.iter().map(width).sum::<f64>() / SIZE
}

/// How far the letters rise above the baseline.
pub fn ascent(runs: &[Run]) -> f64 {
    runs.iter().map(setting).map(|(size, drop)| 0.7 * size - drop).fold(0.0, f64::max)
}

pub fn size(runs: &[Run]) -> Point {
    let descent = runs.iter().map(setting).map(|(size, drop)| 0.2 * size + drop).fold(0.0, f64::max);
    at(runs.iter().map(width).sum(), ascent(runs) + descent)
}
