//! The section with the epures of its stresses beside it.

use super::askew;
use super::normal::{Extremes, Fibres};
use super::slices::{Slice, Slicer};
use crate::beams::Properties;
use crate::calc::unit::MPA;
use crate::calc::{Symbol, sym};
use crate::drawing::{Across, Canvas, PAGE_WIDTH, Point, at, letter};
use crate::mechanics::numerics::steps;
use crate::sections::outline::View;
use crate::sections::{Region, Section};
use crate::solution::{Bookmark, Sheet};
use crate::text::{Anchor, Text, t};

const FIGURE: Anchor = Anchor("stresses", 0);
/// The width that one epure takes with its values, and that its greatest value takes.
const COLUMN: f64 = 41.0;
const REACH: f64 = 13.0;

/// The figure, while the steps add their epures to it.
pub struct Stresses<'a> {
    properties: &'a Properties,
    /// Emptied when the figure is written, so that it is written once.
    normal: Vec<Fibres>,
    shear: Option<(Graph, Text)>,
    /// The levels where a web meets a flange.
    junctions: Vec<f64>,
    /// The point K, whose principal stresses are found.
    point: Option<Point>,
}

/// A stress over the height: levels in metres, each with its value.
#[derive(Clone)]
struct Graph {
    symbol: Symbol,
    points: Vec<(f64, f64)>,
    labelled: Vec<(f64, f64)>,
    is_signed: bool,
}

impl<'a> Stresses<'a> {
    pub fn new(properties: &'a Properties, extremes: Option<&Extremes>) -> Stresses<'a> {
        let normal = extremes
            .filter(|_| properties.region.is_some())
            .map_or_else(Vec::new, |own| own.sections.clone());
        Stresses { properties, normal, shear: None, junctions: Vec::new(), point: None }
    }

    pub fn mark(&mut self, level: Option<f64>) {
        self.point = level.zip(self.properties.region.as_ref()).and_then(|(y, region)| {
            let step = 1e-4 * region.bounds().size().y;
            let web = if region.width_above(y) < region.width_below(y) { y + step } else { y - step };
            region.widest_at(web)
        });
    }

    /// `greatest` is the stress at the level `worst`.
    pub fn add_shear(&mut self, slicer: &Slicer, worst: Slice, greatest: f64, place: Text) {
        if self.normal.is_empty() || greatest == 0.0 {
            return;
        }
        let point = |slice: Slice| (slice.y, greatest * (slice.ratio() / worst.ratio()));
        let mut points = Vec::new();
        for ends in slicer.levels().windows(2) {
            let mut heights: Vec<_> = steps(ends[0], ends[1], 16).collect();
            heights.pop();
            points.extend(heights.into_iter().map(|y| point(slicer.above(y))));
            points.push(point(slicer.below(ends[1])));
        }
        let junctions = slicer.junctions();
        let others = junctions.iter().filter(|slice| (slice.y - worst.y).abs() > 1e-6).take(4);
        let labelled = [&worst].into_iter().chain(others).map(|slice| point(*slice)).collect();
        self.junctions = junctions.iter().map(|slice| slice.y).collect();
        self.shear = Some((Graph { symbol: sym("τ"), points, labelled, is_signed: false }, place));
    }

    /// Writes the figure at `place`, or else here.
    pub fn write(&mut self, sheet: &mut Sheet, place: Option<Bookmark>) {
        let normal = std::mem::take(&mut self.normal);
        let is_loaded = normal.iter().any(|fibres| fibres.upper.value() != fibres.lower.value());
        let Some(region) = self.properties.region.as_ref().filter(|_| is_loaded) else { return };
        match self.properties.oblique() {
            Some(oblique) => {
                askew::write(sheet, FIGURE, &self.properties.section, region, oblique, Fibres::worst(&normal))
            }
            None => self.write_plane(sheet, region, normal),
        }
        if let Some(place) = place {
            // The figure, and then its sentence before it.
            sheet.move_last_to(place);
            sheet.move_last_to(place);
        }
    }

    fn write_plane(&mut self, sheet: &mut Sheet, region: &Region, normal: Vec<Fibres>) {
        let bounds = region.bounds();
        let mut graphs = Vec::new();
        for Fibres { place, upper, lower } in normal {
            let points = vec![(bounds.min.y, lower.value()), (bounds.max.y, upper.value())];
            graphs
                .push((Graph { symbol: sym("σ"), labelled: points.clone(), points, is_signed: true }, place));
        }
        sheet.say(t!("beam-stresses-shown", figure = FIGURE, shear = self.shear.is_some()));
        graphs.extend(self.shear.take());
        let names = graphs.iter().map(|(graph, place)| {
            t!("beam-part-epure", symbol = graph.symbol.clone(), place = place.clone())
        });
        let parts = [t!("beam-part-section")].into_iter().chain(names).enumerate();
        let caption =
            Text::with_parts(t!("beam-figure-stresses"), parts.map(|(part, name)| (letter(part), name)));
        let section = self.properties.section.clone();
        let graphs: Vec<_> = graphs.into_iter().map(|(graph, _)| graph).collect();
        let junctions = self.junctions.clone();
        let point = self.point;
        sheet.drawing(FIGURE, caption, move |canvas| draw(canvas, &section, &graphs, &junctions, point));
    }
}

fn draw(canvas: &mut Canvas, section: &Section, graphs: &[Graph], junctions: &[f64], point: Option<Point>) {
    // Parts have their dimensions in the statement.
    let is_dimensioned = section.parts().len() == 1 && graphs.len() < 3;
    let margins = if is_dimensioned { 42.0 } else { 14.0 };
    let view = View::new(section, at((PAGE_WIDTH - margins - COLUMN * graphs.len() as f64).min(75.0), 70.0));
    let frame = view.frame();
    view.cut(canvas);
    view.axis(canvas, 0.0, sym("x"), 6.0);
    view.axis(canvas, std::f64::consts::FRAC_PI_2, sym("y"), 6.0);
    if is_dimensioned {
        view.dimensions(canvas);
    }
    if let Some(point) = point {
        canvas.dot(view.paper(point));
        canvas.callout(Text::point("K"), view.paper(point), at(6.0, 5.0_f64.copysign(point.y)));
    }
    let drawn = canvas.drawn();
    let top = drawn.min.y.min(frame.min.y - 9.0);
    view.scale(canvas);
    canvas.caption(format!("{})", letter(0)), at(frame.min.x, top - 2.0), &[at(-1.0, -1.0)]);
    let level = |y: f64| view.paper(at(0.0, y)).y;
    let levels: Vec<_> =
        [frame.min.y, 0.0, frame.max.y].into_iter().chain(junctions.iter().map(|y| level(*y))).collect();
    let mut from = drawn.max.x + if is_dimensioned { 7.0 } else { 4.0 };
    for (part, graph) in graphs.iter().enumerate() {
        let base = from + if graph.is_signed { COLUMN / 2.0 } else { COLUMN / 4.0 };
        for y in &levels {
            canvas.dashed(&[at(from, *y), at(base, *y)]);
        }
        let on_paper =
            |points: &[(f64, f64)]| points.iter().map(|(y, value)| (at(base, level(*y)), *value)).collect();
        let epure = Across {
            points: on_paper(&graph.points),
            labelled: on_paper(&graph.labelled),
            out: at(1.0, 0.0),
            reach: if graph.is_signed { REACH } else { 1.3 * REACH },
            unit: MPA,
            is_signed: graph.is_signed,
        };
        epure.draw(canvas);
        let heading = Text::sentences([
            format!("{})", letter(part + 1)).into(),
            Text::heading(graph.symbol.clone(), MPA),
        ]);
        canvas.caption(heading, at(base, top - 2.0), &[at(0.0, -1.0)]);
        from += COLUMN;
    }
}
