//! Which dimensions a section needs: the sizes of its parts, and the distances that fix their places.

use super::contour::Finish;
use super::outline::{View, size_label};
use super::region::{cross, dot};
use super::{Axis, Part, Placing, Section};
use crate::calc::Expr;
use crate::calc::unit::MM;
use crate::drawing::{Point, Rect, at};
use crate::text::Text;

/// A polygon with more corners gets its overall sizes only.
const MOST_LEVELS: usize = 6;

/// A distance along `way` between two features, in the task's coordinates. A feature is all the points at
/// which its extension line may start.
pub(super) struct Dimension {
    pub way: Point,
    pub ends: [Vec<Point>; 2],
    pub text: Text,
}

impl Dimension {
    /// Whether both are measured between the same two lines.
    pub fn is_same(&self, other: &Dimension) -> bool {
        let run = |dimension: &Dimension| {
            let [from, to] =
                dimension.ends.each_ref().map(|end| end.first().map_or(0.0, |point| dot(*point, self.way)));
            at(from.min(to), from.max(to))
        };
        let own = run(self);
        cross(self.way, other.way).abs() < 1e-9 && (own - run(other)).length() < 1e-6 * (own.y - own.x)
    }
}

/// The points of a part that lie at one distance along a direction.
#[derive(Clone)]
struct Level {
    distance: f64,
    points: Vec<Point>,
}

/// The levels of a part's corners and of its two extremes, in order.
fn levels(part: &Part, way: Point) -> Vec<Level> {
    let contours = part.contours(Finish::Plain);
    let mut points: Vec<Point> = contours.concat();
    points.sort_by(|a, b| dot(*a, way).total_cmp(&dot(*b, way)));
    let noise = 1e-7 * Rect::around(points.iter().copied()).size().length();
    let level = |points: &[Point]| Level { distance: dot(points[0], way), points: points.to_vec() };
    let mut levels: Vec<Level> = points.chunk_by(|a, b| dot(*b - *a, way) < noise).map(level).collect();
    if part.shape.is_curved() && levels.len() > 2 {
        levels.drain(1..levels.len() - 1);
    }
    levels
}

fn between(first: &Level, second: &Level, way: Point, text: Text) -> Dimension {
    Dimension { way, ends: [first.points.clone(), second.points.clone()], text }
}

impl Section {
    pub(super) fn is_curved(&self) -> bool {
        use Section::*;
        matches!(self, Round { .. } | Ellipse { .. } | Semicircle { .. } | QuarterCircle { .. } | Layers(_))
    }
}

impl View {
    /// The label of a distance that is measured off the drawing, if that is to scale or in proportion.
    fn measured(&self, metres: f64) -> Option<Text> {
        self.typed.is_known().then(|| size_label(&self.typed.measure().length(metres)))
    }

    pub(super) fn needed_dimensions(&self) -> Vec<Dimension> {
        let typed = self.typed.parts();
        let drawn = self.drawn.parts();
        let mut all = Vec::new();
        for (place, (own, part)) in typed.iter().zip(&drawn).enumerate() {
            let is_repeated = typed[..place].iter().any(|earlier| earlier.shape.is_like(&own.shape));
            if matches!(own.shape, Section::Polygon(_)) {
                all.extend(Axis::BOTH.into_iter().flat_map(|axis| self.chain(part, axis.normal())));
            } else if !is_repeated {
                all.extend(sizes(&own.shape, part));
            }
        }
        all.extend(Axis::BOTH.into_iter().flat_map(|axis| self.locations(&typed, &drawn, axis)));
        all
    }

    /// From each corner of a polygon to the next along `way`.
    fn chain(&self, part: &Part, way: Point) -> Vec<Dimension> {
        let mut levels = levels(part, way);
        if levels.len() > MOST_LEVELS {
            levels.drain(1..levels.len() - 1);
        }
        let link = |pair: &[Level]| {
            Some(between(&pair[0], &pair[1], way, self.measured(pair[1].distance - pair[0].distance)?))
        };
        levels.windows(2).filter_map(link).collect()
    }

    /// The gap across `axis` as one dimension, where the drawing is not to be measured.
    fn gap(&self, drawn: &[Part], axis: Axis) -> Option<Dimension> {
        let (_, gap) = self.typed.gap().filter(|(own, _)| *own == axis && !self.typed.is_known())?;
        let way = axis.normal();
        let facing = |part: &Part| {
            let mut levels = levels(part, way).into_iter();
            if dot(part.centroid(), way) > 0.0 { levels.next() } else { levels.next_back() }
        };
        Some(between(&facing(drawn.first()?)?, &facing(drawn.last()?)?, way, size_label(&gap)))
    }

    /// A distance from `axis` for each part that is neither flush nor centred with one already fixed.
    fn locations(&self, typed: &[Part], drawn: &[Part], axis: Axis) -> Vec<Dimension> {
        let way = axis.normal();
        if let Some(gap) = self.gap(drawn, axis) {
            return vec![gap];
        }
        let noise =
            1e-3 * Rect::around(drawn.iter().flat_map(|part| part.bounds().corners())).size().length();
        let mut loose: Vec<Marks> =
            typed.iter().zip(drawn).map(|(own, part)| Marks::of(own, part, axis)).collect();
        loose.sort_by_key(|marks| marks.is_hole);
        let (mut fixed, mut dimensions): (Vec<Marks>, _) = (Vec::new(), Vec::new());
        while !loose.is_empty() {
            let flush = loose.iter().position(|marks| fixed.iter().any(|other| marks.meets(other, noise)));
            let marks = loose.remove(flush.unwrap_or(0));
            if flush.is_none() && self.typed.is_known() {
                // A hole is no datum, but for another of its row.
                let data = fixed.iter().filter(|other| !other.is_hole || (marks.is_round && other.is_round));
                let pairs = data.flat_map(|other| marks.ties(other));
                let gap = |(own, other): &(&Level, &Level)| (own.distance - other.distance).abs();
                let nearest = pairs.min_by(|a, b| gap(a).total_cmp(&gap(b)));
                dimensions.extend(
                    nearest.and_then(|pair| Some(between(pair.0, pair.1, way, self.measured(gap(&pair))?))),
                );
            } else if flush.is_none() && drawn.len() > 1 {
                dimensions.extend(marks.given(way));
            }
            fixed.push(marks);
        }
        dimensions
    }
}

/// What a part can be located by, along one direction.
struct Marks {
    edges: Vec<Level>,
    centre: Level,
    placing: Placing,
    is_located_by_centre: bool,
    is_round: bool,
    /// Its centroid lies on an axis of the task.
    is_on_axis: bool,
    is_hole: bool,
}

impl Marks {
    fn of(typed: &Part, drawn: &Part, axis: Axis) -> Marks {
        let (way, centroid, placing) = (axis.normal(), drawn.centroid(), typed.placing(axis).clone());
        let has_plain_edges = matches!(drawn.shape, Section::Rectangle { .. } | Section::Polygon(_))
            && drawn.pose.quarters().is_some();
        let by_centroid = matches!(placing, Placing::Free | Placing::Centroid(_));
        let is_round = matches!(drawn.shape, Section::Round { .. });
        Marks {
            edges: levels(drawn, way),
            centre: Level { distance: dot(centroid, way), points: vec![centroid] },
            is_round,
            is_on_axis: dot(centroid, way).abs() < 1e-9,
            is_hole: drawn.is_hole,
            is_located_by_centre: is_round || (by_centroid && !has_plain_edges),
            placing,
        }
    }

    fn meets(&self, other: &Marks, noise: f64) -> bool {
        let near = |a: &Level, b: &Level| (a.distance - b.distance).abs() < noise;
        let own = if self.is_round { std::slice::from_ref(&self.centre) } else { &self.edges[..] };
        // A tangent to an arc, or the edge of a hole, is level with another line by chance.
        let is_flush = !other.is_hole && own.iter().any(|own| other.edges.iter().any(|edge| near(own, edge)));
        // Only a line that is drawn shows that two centres are level.
        let is_on_line = self.is_on_axis || (self.is_round && other.is_round);
        (near(&self.centre, &other.centre) && is_on_line) || is_flush
    }

    /// The pairs of levels between which its distance from another part may be stated.
    fn ties<'a>(&'a self, other: &'a Marks) -> Vec<(&'a Level, &'a Level)> {
        let extremes = |marks: &'a Marks| marks.edges.first().into_iter().chain(marks.edges.last());
        let by_edge = matches!(other.placing, Placing::Least(_) | Placing::Greatest(_));
        let is_level = (self.centre.distance - other.centre.distance).abs() < 1e-9;
        match self.is_located_by_centre {
            true if by_edge || is_level => extremes(other).map(|edge| (&self.centre, edge)).collect(),
            true => vec![(&self.centre, &other.centre)],
            false => extremes(self).flat_map(|own| extremes(other).map(move |edge| (own, edge))).collect(),
        }
    }

    /// The coordinate that the task gives.
    fn given(&self, way: Point) -> Option<Dimension> {
        let (level, coordinate) = match &self.placing {
            Placing::Free => return None,
            Placing::Centroid(coordinate) => (&self.centre, coordinate),
            Placing::Least(coordinate) => (self.edges.first()?, coordinate),
            Placing::Greatest(coordinate) => (self.edges.last()?, coordinate),
        };
        let foot = level.points.iter().map(|point| *point - way * level.distance).collect();
        Some(Dimension { way, ends: [foot, level.points.clone()], text: size_label(coordinate.unsigned()) })
    }
}

/// The linear sizes of one part; diameters and radii go on leaders.
fn sizes(typed: &Section, part: &Part) -> Vec<Dimension> {
    let (across, up) = (part.pose.apply(at(1.0, 0.0)), part.pose.apply(at(0.0, 1.0)));
    // Between the levels that are `skip` in from either end.
    let span = |way: Point, skip: usize, size: &Expr| {
        let levels = levels(part, way);
        Some(between(levels.get(skip)?, levels.iter().nth_back(skip)?, way, size_label(size)))
    };
    let frame = |width: &Expr, height: &Expr| vec![span(across, 0, width), span(up, 0, height)];
    let all = match typed {
        Section::Rectangle { height, width }
        | Section::Ellipse { height, width }
        | Section::Isosceles { height, width }
        | Section::RightTriangle { height, width } => frame(width, height),
        Section::Triangle { side: width } | Section::Semicircle { diameter: width } => {
            vec![span(across, 0, width)]
        }
        Section::Trapezoid { top, bottom, height } => {
            let is_spreading =
                matches!(&part.shape, Section::Trapezoid { top, bottom, .. } if top.value() < bottom.value());
            let (narrow, wide) = if is_spreading { (top, bottom) } else { (bottom, top) };
            frame(wide, height).into_iter().chain([span(across, 1, narrow)]).collect()
        }
        Section::Rolled(profile) => {
            frame(&Expr::amount(profile.width, MM), &Expr::amount(profile.height, MM))
        }
        _ => Vec::new(),
    };
    all.into_iter().flatten().collect()
}
