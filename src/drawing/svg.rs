//! A print as SVG, through plotters: the one picture that the PDF, the export and the browser show.

use std::collections::BTreeMap;

use plotters::prelude::{BLACK, Color, FontDesc, FontFamily, FontStyle, SVGBackend, WHITE};
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{DrawingBackend, DrawingErrorKind};

use super::Fill;
use super::lettering::Typeface;
use super::print::{Dot, Mark, Print, Words};

type Drawn = Result<(), DrawingErrorKind<std::io::Error>>;

/// plotters divides a font size by this.
const FONT_DIVISOR: f64 = 1.24;
/// plotters raises text that is anchored at its bottom, by a length that viewers disagree on.
const RAISED: &str = " dy=\"-0.5ex\"";
/// What plotters repeats on each element, though it is the default.
const DEFAULTS: [&str; 3] = [" opacity=\"1\"", " text-anchor=\"start\"", " fill=\"#000000\""];
/// No drawing has this point; it stands between two lines of one path.
const PEN_UP: Dot = (-1, -1);
/// Browsers and librsvg claim this feature and take the outlines, so they need no fonts. Typst does not, and
/// sets the text in its own copy of those fonts, so the PDF can be searched.
const VIEWERS_ONLY: &str = "requiredFeatures=\"http://www.w3.org/TR/SVG11/feature#SVG\"";

impl Print {
    pub fn svg(&self) -> String {
        let paper = self.millimetres();
        let (width, height) = self.size;
        let lines = self.elements(|backend| self.marks.iter().try_for_each(|mark| paint(backend, mark)));
        let text = self.elements(|backend| self.words.iter().try_for_each(|words| write(backend, words)));
        format!(
            "<svg width=\"{:.2}mm\" height=\"{:.2}mm\" viewBox=\"0 0 {width} {height}\" stroke-linejoin=\"round\" \
             xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\">\n\
             {lines}<switch>\n<g {VIEWERS_ONLY}>\n{}</g>\n<g style=\"font-kerning:none\">\n{text}</g>\n</switch>\n</svg>\n",
            paper.x,
            paper.y,
            outlines(&self.words),
        )
    }

    /// What plotters draws, without the root element.
    fn elements(&self, draw: impl FnOnce(&mut SVGBackend) -> Drawn) -> String {
        let mut svg = String::new();
        let size = (self.size.0.unsigned_abs(), self.size.1.unsigned_abs());
        let mut backend = SVGBackend::with_string(&mut svg, size);
        let drawn = draw(&mut backend).and_then(|()| backend.present());
        assert_in_tests!(drawn.is_ok(), "writing to a string cannot fail");
        drop(backend);
        svg.lines().filter(|line| !line.starts_with("<svg") && *line != "</svg>").map(tidied).collect()
    }
}

fn paint(backend: &mut SVGBackend, mark: &Mark) -> Drawn {
    match mark {
        Mark::Area { outline, fill } => {
            let colour = if *fill == Fill::White { WHITE } else { BLACK };
            backend.fill_polygon(outline.iter().copied(), &colour)
        }
        Mark::Lines { lines, width } => backend.draw_path(lines.join(&PEN_UP), &BLACK.stroke_width(*width)),
    }
}

fn write(backend: &mut SVGBackend, words: &Words) -> Drawn {
    let slant = if words.face == Typeface::Italic { FontStyle::Italic } else { FontStyle::Normal };
    let font = FontDesc::new(FontFamily::Name(words.face.family()), words.size * FONT_DIVISOR, slant);
    backend.draw_text(&words.text, &font.color(&BLACK).pos(Pos::new(HPos::Left, VPos::Bottom)), words.start)
}

/// A line of plotters' output. It writes only unbroken polylines; each becomes a path that is broken at
/// [`PEN_UP`].
fn tidied(line: &str) -> String {
    if !line.starts_with('<') {
        return line.to_owned();
    }
    let line =
        DEFAULTS.iter().chain([&RAISED]).fold(line.to_owned(), |line, part| line.replacen(part, "", 1));
    if let Some((pen, points)) = line.strip_prefix("<polyline").and_then(|rest| rest.split_once(" points=\""))
    {
        let pen_up = format!(" {},{} ", PEN_UP.0, PEN_UP.1);
        return format!("<path{pen} d=\"M{}\n", points.replace(&pen_up, "M"));
    }
    if line.starts_with("<text") { line } else { line + "\n" }
}

/// The lettering as shapes. A glyph's id tells its font and number, so figures on one page cannot mix them up.
fn outlines(all: &[Words]) -> String {
    let mut shapes = BTreeMap::new();
    let mut uses = String::new();
    for words in all {
        let scale = words.size / words.face.units_per_em();
        let (x, y) = words.start;
        uses += &format!("<g transform=\"matrix({scale:.5} 0 0 -{scale:.5} {x} {y})\">");
        let mut pen = 0;
        for glyph in words.text.chars().map(|letter| words.face.glyph(letter)) {
            let id = format!("g{}-{}", words.face as usize, glyph.0);
            uses += &format!("<use xlink:href=\"#{id}\" x=\"{pen}\"/>");
            shapes.entry(id).or_insert_with(|| words.face.outline(glyph));
            pen += u32::from(words.face.advance(glyph));
        }
        uses += "</g>\n";
    }
    let shapes: String =
        shapes.iter().map(|(id, path)| format!("<path id=\"{id}\" d=\"{path}\"/>\n")).collect();
    format!("<defs>\n{shapes}</defs>\n{uses}")
}
