//! A scene as SVG, through plotters.

use plotters::prelude::{BLACK, Color, FontDesc, FontFamily, FontStyle, SVGBackend, WHITE};
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{DrawingBackend, DrawingErrorKind};

use super::{Fill, Pen, Point, Scene, at, lettering};

/// plotters has whole coordinates only, so its unit is 0.01 mm.
const UNITS: f64 = 100.0;
/// plotters divides a font size by this.
const FONT_DIVISOR: f64 = 1.24;
/// plotters raises text that is anchored at its bottom by half the height of an x.
const HALF_X_HEIGHT: f64 = 0.5 * 940.0 / 2048.0;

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
        merged(&svg).replacen(&in_units, &on_paper, 1)
    }

    fn paint(&self, mut backend: SVGBackend, origin: Point) -> Result<(), DrawingErrorKind<std::io::Error>> {
        let whole = |point: Point| {
            (((point.x - origin.x) * UNITS).round() as i32, ((point.y - origin.y) * UNITS).round() as i32)
        };
        for path in self.paths.iter().filter(|path| path.points.len() > 1) {
            let points = || path.points.iter().copied().map(whole);
            if let Some(fill) = path.fill {
                backend.fill_polygon(points(), &if fill == Fill::White { WHITE } else { BLACK })?;
            }
            // Going round to the second point again closes the first corner.
            let closing = (path.points.len() > 2 && path.points.first() == path.points.last())
                .then(|| whole(path.points[1]));
            backend.draw_path(
                points().chain(closing),
                &BLACK.stroke_width(if path.pen == Pen::Thick { 50 } else { 20 }),
            )?;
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

/// Joins each run of lines in one pen into one path: hatching has hundreds, and each costs Typst time.
fn merged(svg: &str) -> String {
    fn polyline(line: &str) -> Option<(&str, &str)> {
        line.strip_prefix("<polyline")?.strip_suffix("\"/>")?.split_once(" points=\"")
    }
    let lines: Vec<_> = svg.lines().collect();
    let pen = |line| polyline(line).map(|(pen, _)| pen);
    let element = |run: &[&str]| match polyline(run[0]) {
        Some((pen, _)) => format!(
            "<path{pen} d=\"M{}\"/>\n",
            run.iter().filter_map(|line| Some(polyline(line)?.1)).collect::<Vec<_>>().join("M")
        ),
        None => run.join("\n") + "\n",
    };
    lines.chunk_by(|a, b| pen(a) == pen(b)).map(element).collect()
}
