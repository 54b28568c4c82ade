//! A print as SVG, through plotters.

use plotters::prelude::{BLACK, Color, FontDesc, FontFamily, FontStyle, SVGBackend, WHITE};
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{DrawingBackend, DrawingErrorKind};

use super::{Dot, Fill, Mark, Print};

/// plotters divides a font size by this.
const FONT_DIVISOR: f64 = 1.24;
/// plotters raises text that is anchored at its bottom, by a length that viewers disagree on.
const RAISED: &str = " dy=\"-0.5ex\"";
/// No drawing has this point; it stands between two lines of one path.
const PEN_UP: Dot = (-1, -1);

impl Print {
    pub fn svg(&self) -> String {
        let (width, height) = (self.size.0.unsigned_abs(), self.size.1.unsigned_abs());
        let mut svg = String::new();
        let drawn = self.paint(SVGBackend::with_string(&mut svg, (width, height)));
        debug_assert!(drawn.is_ok(), "writing to a string cannot fail");
        let in_dots = format!("width=\"{width}\" height=\"{height}\"");
        let on_paper = format!("{} stroke-linejoin=\"round\" style=\"font-kerning:none\"", self.extent());
        with_pen_lifted(&svg).replacen(&in_dots, &on_paper, 1).replace(RAISED, "")
    }

    /// An empty picture of the same size.
    pub fn blank_svg(&self, id: usize) -> String {
        format!("<svg id=\"blank-{id}\" {} xmlns=\"http://www.w3.org/2000/svg\"/>", self.extent())
    }

    fn extent(&self) -> String {
        let size = self.millimetres();
        format!("width=\"{:.2}mm\" height=\"{:.2}mm\"", size.x, size.y)
    }

    fn paint(&self, mut backend: SVGBackend) -> Result<(), DrawingErrorKind<std::io::Error>> {
        for mark in &self.marks {
            match mark {
                Mark::Area { outline, fill } => {
                    let colour = if *fill == Fill::White { WHITE } else { BLACK };
                    backend.fill_polygon(outline.iter().copied(), &colour)?
                }
                Mark::Lines { lines, width } => {
                    backend.draw_path(lines.join(&PEN_UP), &BLACK.stroke_width(*width))?
                }
                Mark::Words { text, italic, size, start } => {
                    let slant = if *italic { FontStyle::Italic } else { FontStyle::Normal };
                    let font =
                        FontDesc::new(FontFamily::Name("Liberation Serif"), size * FONT_DIVISOR, slant);
                    let style = font.color(&BLACK).pos(Pos::new(HPos::Left, VPos::Bottom));
                    backend.draw_text(text, &style, *start)?
                }
            }
        }
        backend.present()
    }
}

/// plotters writes only unbroken polylines; each becomes a path that is broken at [`PEN_UP`].
fn with_pen_lifted(svg: &str) -> String {
    let pen_up = format!(" {},{} ", PEN_UP.0, PEN_UP.1);
    let element =
        |line: &str| match line.strip_prefix("<polyline").and_then(|rest| rest.split_once(" points=\"")) {
            Some((pen, points)) => format!("<path{pen} d=\"M{}\n", points.replace(&pen_up, "M")),
            None => format!("{line}\n"),
        };
    svg.lines().map(element).collect()
}
