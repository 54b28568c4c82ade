//! Laying a section's dimensions out in rows around it, and its leaders where there is room.

use std::f64::consts::TAU;

use super::contour::{Contour, Finish, sides};
use super::dimensions::Dimension;
use super::outline::{OVERRUN, View, diameter_label, size_label};
use super::region::{contains, crossings, dot, widest_at};
use super::{Part, Section};
use crate::calc::unit::DEG;
use crate::drawing::{Canvas, Fill, PAGE_WIDTH, Pen, Point, Rect, arc, at, toward};
use crate::text::Text;

/// Outward from the section on paper; a dimension that could go either way takes the earlier side.
const SIDES: [Point; 4] = [at(0.0, 1.0), at(-1.0, 0.0), at(0.0, -1.0), at(1.0, 0.0)];
/// Past so many rows on a side, the sizes are left to the text.
const MOST_ROWS: usize = 4;
const ROW: f64 = 7.0;
/// The radius of the ring around a part's number, less half the number's width.
const BADGE: f64 = 2.2;

/// A dimension on paper.
struct Span {
    ends: [Point; 2],
    /// Its two places along its row, the lesser first.
    run: [f64; 2],
    text: Text,
}

pub(super) struct Margins<'a, 'b> {
    canvas: &'a mut Canvas<'b>,
    view: &'a View,
    bodies: Vec<Vec<Contour>>,
    holes: Vec<Vec<Contour>>,
    /// The lines that a leader's label keeps away from.
    taken: Vec<(Point, Point)>,
}

/// A part's contours on paper.
fn drawn(view: &View, part: &Part) -> Vec<Contour> {
    let placed = |contour: &Contour| contour.iter().map(|point| view.placed(*point)).collect();
    part.contours(Finish::Plain).iter().map(placed).collect()
}

fn distance(point: Point, (from, to): (Point, Point)) -> f64 {
    let along = dot(point - from, (to - from).unit()).clamp(0.0, (to - from).length());
    (point - from - (to - from).unit() * along).length()
}

impl<'a, 'b> Margins<'a, 'b> {
    pub fn new(canvas: &'a mut Canvas<'b>, view: &'a View) -> Margins<'a, 'b> {
        let bodies = view.bodies();
        let mut taken: Vec<_> = bodies.iter().flatten().flat_map(|contour| sides(contour)).collect();
        for centre in [Point::default(), view.placed(Point::default())] {
            taken.extend(SIDES.map(|way| (centre, view.exit(centre, way, OVERRUN + 3.0))));
        }
        let holes =
            view.drawn.parts().iter().filter(|part| part.is_hole).map(|hole| drawn(view, hole)).collect();
        Margins { canvas, view, bodies, holes, taken }
    }

    pub fn keep_clear_of(&mut self, lines: &[(Point, Point)]) {
        self.taken.extend(lines);
    }

    fn line(&mut self, from: Point, to: Point) {
        self.canvas.line(from, to, Pen::Thin);
        self.taken.push((from, to));
    }

    /// The ends of a dimension that are nearest to this side.
    fn span(&self, dimension: &Dimension, side: Point) -> Span {
        let nearest = |points: &Vec<Point>| {
            let on_paper = points.iter().map(|point| self.view.placed(*point));
            on_paper.max_by(|a, b| dot(*a, side).total_cmp(&dot(*b, side))).unwrap_or_default()
        };
        let ends = dimension.ends.each_ref().map(nearest);
        let [first, second] = ends.map(|end| dot(end, side.across()));
        Span { ends, run: [first.min(second), first.max(second)], text: dimension.text.clone() }
    }

    /// How far the section reaches toward a side.
    fn edge(&self, side: Point) -> f64 {
        dot(self.view.frame().min, side).max(dot(self.view.frame().max, side))
    }

    pub fn dimensions(&mut self, dimensions: &[Dimension]) {
        let mut by_side: [Vec<Span>; 4] = Default::default();
        for (place, dimension) in dimensions.iter().enumerate() {
            if dimensions[..place].iter().any(|earlier| earlier.is_same(dimension)) {
                continue;
            }
            let way = at(dimension.way.x, -dimension.way.y);
            let reach = |place: &usize| {
                let side = SIDES[*place];
                let ends = self.span(dimension, side).ends;
                (2.0 * self.edge(side) - dot(ends[0] + ends[1], side)).round() as i64
            };
            match (0..SIDES.len()).filter(|place| dot(SIDES[*place], way).abs() < 1e-9).min_by_key(reach) {
                Some(place) => by_side[place].push(self.span(dimension, SIDES[place])),
                None => self.aligned(dimension, way),
            }
        }
        for (side, spans) in SIDES.into_iter().zip(by_side) {
            self.rows(side, spans);
        }
    }

    /// Beside a part that stands askew, on the side that faces away from the section.
    fn aligned(&mut self, dimension: &Dimension, way: Point) {
        let ends = self.span(dimension, way.across()).ends;
        let other = self.span(dimension, way.across() * -1.0).ends;
        let is_outward = (ends[0] + ends[1]).length() >= (other[0] + other[1]).length();
        let side = way.across() * if is_outward { 1.0 } else { -1.0 };
        let span = self.span(dimension, side);
        let out = dot(span.ends[0], side).max(dot(span.ends[1], side)) + ROW;
        self.put(&span, side, out);
    }

    /// The shortest dimensions go nearest to the section.
    fn rows(&mut self, side: Point, mut spans: Vec<Span>) {
        spans.retain(|span| span.run[1] - span.run[0] > 0.05);
        spans.sort_by(|a, b| (a.run[1] - a.run[0]).total_cmp(&(b.run[1] - b.run[0])));
        let mut rows: Vec<Vec<Span>> = Vec::new();
        for span in spans {
            let is_clear =
                |other: &Span| other.run[1] < span.run[0] + 0.01 || span.run[1] < other.run[0] + 0.01;
            match rows.iter().position(|row| row.iter().all(is_clear)) {
                Some(row) => rows[row].push(span),
                None => rows.push(vec![span]),
            }
        }
        // The letters of the axes stand above and to the right.
        let has_letter = side.x > 0.0 || side.y < 0.0;
        let mut out = self.edge(side) + if has_letter { OVERRUN + 6.5 } else { 8.0 };
        for row in rows.iter().take(MOST_ROWS) {
            let widest = row.iter().map(|span| self.canvas.measure(&span.text).x).fold(0.0, f64::max);
            if side.y == 0.0
                && 2.0 * (out - self.edge(side) + widest + 1.0) + self.view.frame().size().x > PAGE_WIDTH
            {
                break;
            }
            row.iter().for_each(|span| self.put(span, side, out));
            out += if side.y == 0.0 { widest + 3.5 } else { ROW };
        }
    }

    fn put(&mut self, span: &Span, side: Point, out: f64) {
        let [from, to] = span.ends.map(|end| end + side * (out - dot(end, side)));
        self.line(span.ends[0], from + side * 1.5);
        self.line(span.ends[1], to + side * 1.5);
        // A number stands over a level dimension line.
        let lettered = if side.x == 0.0 { at(0.0, -1.0) } else { side };
        let size = self.canvas.measure(&span.text);
        let middle = from.midway(to) + at(lettered.x * size.x, lettered.y * size.y) * 0.7;
        self.taken.push((from, to));
        self.taken.extend(sides(&Rect::centred(middle, size).corners()));
        self.canvas.dimension_line(from, to, lettered, span.text.clone());
    }

    fn is_in_material(&self, point: Point) -> bool {
        self.bodies.iter().any(|body| contains(body, point))
    }

    /// Whether a label of this radius has room at a point. That of a part keeps out of the other parts' holes.
    fn is_free(&self, point: Point, radius: f64, own: &[Contour]) -> bool {
        let is_foreign = |hole: &Vec<Contour>| hole != own && contains(hole, point);
        self.taken.iter().all(|line| distance(point, *line) > radius + 0.8)
            && !self.is_in_material(point)
            && !self.holes.iter().any(is_foreign)
    }

    /// The start of the shortest of these leaders that ends in the open, and the middle of its label.
    fn way_out(&mut self, starts: &[(Point, Point)], radius: f64, own: &[Contour]) -> Option<(Point, Point)> {
        let lengths = (0..30).map(|step| radius + 4.0 + 2.5 * f64::from(step));
        let mut leaders = lengths
            .flat_map(|length| starts.iter().map(move |(start, way)| (*start, *start + *way * length)));
        let (start, end) = leaders.find(|(_, end)| self.is_free(*end, radius, own))?;
        self.taken.extend(sides(&Rect::centred(end, at(radius, radius) * 1.8).corners()));
        self.taken.push((start, end));
        Some((start, end))
    }

    /// An arrow onto an arc, along a slanted radius. That of a notch may come from inside it.
    fn leader(&mut self, centre: Point, arc: &[Point], text: Text, notch: &[Contour]) {
        let rays = arc.iter().map(|point| (*point, (*point - centre).unit()));
        let mut starts: Vec<_> = rays.filter(|(_, way)| (way.x * way.y).abs() > 0.3).step_by(6).collect();
        if !notch.is_empty() {
            starts.extend(starts.clone().into_iter().map(|(point, way)| (point, way * -1.0)));
        }
        let radius = self.canvas.measure(&text).x / 2.0 + 1.0;
        if let Some((tip, middle)) = self.way_out(&starts, radius, notch) {
            let way = (middle - tip).unit();
            self.canvas.arrow(middle - way * radius, tip, Pen::Thin);
            self.canvas.label(text, middle - way * radius, &[way, at(way.x, 0.0), at(0.0, way.y)]);
        }
    }

    /// The diameters and the radius of a round part.
    pub fn arcs(&mut self, typed: &Section, part: &Part) {
        let contours = drawn(self.view, part);
        let centre = self.view.placed(part.centroid());
        match (typed, &contours[..]) {
            (Section::Round { diameter, inner }, _) => {
                for (size, contour) in [diameter].into_iter().chain(inner).zip(&contours) {
                    self.leader(centre, contour, diameter_label(size), &[]);
                }
            }
            (Section::QuarterCircle { radius }, [contour]) => {
                let (corner, arc) = if part.pose.is_mirrored != part.is_hole {
                    contour.split_last()
                } else {
                    contour.split_first()
                }
                .unwrap_or((&centre, &[]));
                self.leader(*corner, arc, Text::Joined(vec!["R".into(), size_label(radius)], ""), &contours);
            }
            _ => {}
        }
    }

    /// The centre lines of a round part, and the angle of one that stands askew.
    pub fn bearings(&mut self, part: &Part) {
        let centre = self.view.placed(part.centroid());
        if let Section::Round { diameter, .. } = &part.shape {
            let arm = self.view.paper(at(diameter.value() / 2.0, 0.0)).x + 1.5;
            for way in
                [at(1.0, 0.0), at(0.0, 1.0)].into_iter().filter(|way| dot(centre, way.across()).abs() > 0.1)
            {
                self.canvas.centre_line(centre - way * arm, centre + way * arm);
                self.taken.push((centre - way * arm, centre + way * arm));
            }
        } else if part.pose.quarters().is_none() {
            let turn = (part.pose.turn + TAU / 2.0).rem_euclid(TAU) - TAU / 2.0;
            let arm = self.view.paper(part.bounds().size()).length() / 2.0 + 3.0;
            self.canvas.centre_line(centre, centre + toward(turn) * (arm + 2.0));
            if centre.y.abs() > 0.1 {
                self.line(centre, centre + at(arm + 2.0, 0.0));
            }
            self.taken.extend([0.0, turn].map(|angle| (centre, centre + toward(angle) * (arm + 2.0))));
            self.taken.extend(sides(&arc(centre, at(arm, arm), 0.0, turn)));
            self.canvas.angle(centre, arm, (0.0, turn), Text::Amount(turn.abs(), DEG));
        }
    }

    /// A part's number in a ring, on a leader from a dot on the part.
    pub fn number(&mut self, number: usize, part: &Part) {
        let contours = drawn(self.view, part);
        let frame = Rect::around(contours.iter().flatten().copied());
        // The dot stands on what is left of a part that has holes.
        let holes = self
            .view
            .drawn
            .parts()
            .into_iter()
            .filter(|other| other.is_hole && !part.is_hole && other.bounds().overlaps(part.bounds()));
        let left: Vec<Contour> =
            holes.flat_map(|hole| drawn(self.view, &hole)).chain(contours.clone()).collect();
        let is_own =
            |point: &Point| part.is_hole || (self.is_in_material(*point) && contains(&contours, *point));
        let spots =
            [0.3, 0.7, 0.15, 0.85].map(|share| widest_at(&left, frame.min.y + share * frame.size().y));
        let slants = [1.0, 5.0, 7.0, 11.0, 2.0, 4.0, 8.0, 10.0].map(|twelfths| toward(TAU * twelfths / 12.0));
        let aside = |spot: Point| {
            let end =
                crossings(&left, spot.y).into_iter().filter(|x| *x > spot.x).fold(frame.max.x, f64::min);
            [0.5, -0.5].map(|share| spot + at(share * (end - spot.x), 0.0))
        };
        let spots = spots.into_iter().flatten().flat_map(aside).filter(is_own);
        let starts: Vec<_> = spots.flat_map(|spot| slants.map(|way| (spot, way))).collect();
        let radius = BADGE + self.canvas.measure(&number.into()).x / 2.0;
        if let Some((spot, middle)) = self.way_out(&starts, radius, &contours) {
            self.canvas.circle(spot, 0.4, Pen::Thin, Some(Fill::Black));
            self.canvas.line(spot, middle - (middle - spot).unit() * radius, Pen::Thin);
            self.canvas.circle(middle, radius, Pen::Thin, None);
            self.canvas.caption(number, middle, &[Point::default()]);
        }
    }
}
