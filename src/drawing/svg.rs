//! A scene as SVG, through plotters.

use plotters::prelude::{BLACK, Color, FontDesc, FontFamily, FontStyle, SVGBackend, WHITE};
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{DrawingBackend, DrawingErrorKind};

use super::scene::Path;
use super::{Fill, Pen, Point, Scene, at, lettering};

/// plotters has whole coordinates only, so its unit is 0.01 mm.
const UNITS: f64 = 100.0;
/// plotters divides a font size by this.
const FONT_DIVISOR: f64 = 1.24;
/// plotters raises text that is anchored at its bottom by half the height of an x.
const HALF_X_HEIGHT: f64 = 0.5 * 940.0 / 2048.0;
/// No drawing has this point; it stands between two lines of one path.
const PEN_UP: (i32, i32) = (-1, -1);

impl Scene {
    pub fn svg(&self) -> String {
        let bounds = self.bounds().grown(0.4);
        let size = bounds.size();
        let (width, height) = ((size.x * UNITS) as u32, (size.y * UNITS) as u32);
        let mut svg = String::new();
        let drawn = self.paint(SVGBackend::with_string(&mut svg, (width, height)), bounds.min);
        debug_assert!(drawn.is_ok(), "writing to a string cannot fail");
        let in_units = format!("width=\"{width}\" height=\"{height}\"");
        let on_paper =
            format!("width=\"{:.2}mm\" height=\"{:.2}mm\" stroke-linejoin=\"round\"", size.x, size.y);
        with_pen_lifted(&svg).replacen(&in_units, &on_paper, 1)
    }

    fn paint(&self, mut backend: SVGBackend, origin: Point) -> Result<(), DrawingErrorKind<std::io::Error>> {
        let whole = |point: Point| {
            (((point.x - origin.x) * UNITS).round() as i32, ((point.y - origin.y) * UNITS).round() as i32)
        };
        let outline = |path: &Path| {
            // Going round to the second point again closes the first corner.
            let is_closed = path.points.len() > 2 && path.points.first() == path.points.last();
            path.points
                .iter()
                .chain(path.points.get(1).filter(|_| is_closed))
                .copied()
                .map(whole)
                .collect::<Vec<_>>()
        };
        let paths: Vec<_> = self.paths.iter().filter(|path| path.points.len() > 1).collect();
        // Lines in one pen are drawn as one path: hatching has hundreds, and each costs Typst time.
        for run in paths.chunk_by(|a, b| a.pen == b.pen && b.fill.is_none()) {
            if let Some(fill) = run[0].fill {
                let points = run[0].points.iter().copied().map(whole);
                backend.fill_polygon(points, &if fill == Fill::White { WHITE } else { BLACK })?;
            }
            let points = run.iter().map(|path| outline(path)).collect::<Vec<_>>().join(&PEN_UP);
            backend.draw_path(points, &BLACK.stroke_width(if run[0].pen == Pen::Thick { 50 } else { 20 }))?;
        }
        for label in &self.labels {
            let mut pen = label.frame.min + at(0.0, lettering::ascent(&label.runs));
            for run in &label.runs {
                let (size, drop) = lettering::setting(run);
                let slant = if run.italic { FontStyle::Italic } else { FontStyle::Normal };
                let font =
                    FontDesc::new(FontFamily::Name("Liberation Serif"), size * UNITS * FONT_DIVISOR, slant);
                let style = font.color(&BLACK).pos(Pos::new(HPos::Left, VPos::Bottom));
                // SVG would drop an ordinary space at either end of a run.
                backend.draw_text(
                    &run.text.replace(' ', "\u{a0}"),
                    &style,
                    whole(pen + at(0.0, drop + HALF_X_HEIGHT * size)),
                )?;
                pen.x += lettering::width(run);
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
