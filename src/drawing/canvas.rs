//! Drawing lines, and asking for labels that are placed when the lines are all known.

use std::f64::consts::TAU;

use super::placing::{self, ABOVE, Role, Wish};
use super::scene::Path;
use super::{Fill, Pen, Point, Rect, Scene, arc, at, lettering, toward};
use crate::input::Place;
use crate::text::{Style, Text, Voice};

pub struct Canvas<'a> {
    voice: &'a Voice,
    paths: Vec<Path>,
    wishes: Vec<Wish>,
    regions: Vec<(Place, Rect)>,
    /// The least and the greatest x that a label may reach.
    pub(super) margins: (f64, f64),
    /// With too many stations to label them all, a label that has no room is left to the tables.
    pub(super) is_crowded: bool,
    /// What is drawn along x will run down the page, and what is under it will stand to its right.
    pub(super) is_upright: bool,
}

/// No drawing reaches this far; a degenerate task must not ask for endless hatching.
const FAR: f64 = 600.0;
/// A shorter stroke of hatching lies wholly under its outline.
const HIDDEN: f64 = 0.4;

impl<'a> Canvas<'a> {
    pub fn scene(voice: &'a Voice, draw: impl FnOnce(&mut Canvas)) -> Scene {
        let mut canvas = Canvas {
            voice,
            paths: Vec::new(),
            wishes: Vec::new(),
            regions: Vec::new(),
            margins: (-FAR, FAR),
            is_crowded: false,
            is_upright: false,
        };
        draw(&mut canvas);
        let lines = Scene { paths: canvas.paths, labels: Vec::new(), regions: canvas.regions };
        if !canvas.is_upright {
            return placing::place(lines, canvas.wishes, canvas.margins);
        }
        // Labels stay level, so they are placed on the drawing as it will stand.
        for wish in &mut canvas.wishes {
            wish.anchor = wish.anchor.transposed();
            wish.sides.iter_mut().for_each(|side| *side = side.transposed());
        }
        placing::place(lines.transposed(), canvas.wishes, (-FAR, FAR)).transposed()
    }

    pub fn style(&self) -> Style {
        self.voice.style
    }

    /// What `draw` draws belongs to the item of the task that stands at `place`.
    pub fn item<T>(&mut self, place: &Place, draw: impl FnOnce(&mut Self) -> T) -> T {
        let paths = self.paths.len();
        let wishes = self.wishes.len();
        let outcome = draw(self);
        let lines = self.paths[paths..].iter().flat_map(|path| path.points.iter().copied());
        let points: Vec<_> = lines.chain(self.wishes[wishes..].iter().map(|wish| wish.anchor)).collect();
        if !points.is_empty() {
            for wish in &mut self.wishes[wishes..] {
                wish.region.get_or_insert(self.regions.len());
            }
            self.regions.push((place.clone(), Rect::around(points).grown(1.0)));
        }
        outcome
    }

    /// This part of the paper belongs to an item that has no lines of its own, such as a hole.
    pub fn region(&mut self, place: &Place, frame: Rect) {
        self.regions.push((place.clone(), frame));
    }

    /// From now on, a label that has no room is left out.
    pub fn crowd(&mut self) {
        self.is_crowded = true;
    }

    /// Keeps labels between these values of x.
    pub fn confine(&mut self, left: f64, right: f64) {
        self.margins = (left, right);
    }

    fn path(&mut self, mut points: Vec<Point>, pen: Pen, fill: Option<Fill>) {
        points.retain(|point| point.x.abs() < FAR && point.y.abs() < FAR);
        self.paths.push(Path { points, pen, fill });
    }

    pub fn polyline(&mut self, points: Vec<Point>, pen: Pen) {
        self.path(points, pen, None);
    }

    pub fn line(&mut self, from: Point, to: Point, pen: Pen) {
        self.polyline(vec![from, to], pen);
    }

    pub fn polygon(&mut self, mut points: Vec<Point>, pen: Pen, fill: Fill) {
        points.extend(points.first().copied());
        self.path(points, pen, Some(fill));
    }

    /// A white rectangle with a thick outline.
    pub fn block(&mut self, a: Point, b: Point) {
        self.polygon(Rect::around([a, b]).corners(), Pen::Thick, Fill::White);
    }

    pub fn circle(&mut self, centre: Point, radius: f64, pen: Pen, fill: Option<Fill>) {
        self.path(arc(centre, at(radius, radius), 0.0, TAU), pen, fill);
    }

    pub fn dot(&mut self, centre: Point) {
        self.circle(centre, 0.55, Pen::Thin, Some(Fill::Black));
    }

    /// A thin line in dashes and gaps of these lengths, in turn.
    fn patterned(&mut self, points: &[Point], pattern: &[f64]) {
        let mut stroke = 0;
        let mut left = pattern[0];
        for ends in points.windows(2).filter(|ends| (ends[1] - ends[0]).length() < 2.0 * FAR) {
            let mut from = ends[0];
            let way = (ends[1] - ends[0]).unit();
            let mut rest = (ends[1] - ends[0]).length();
            while rest > 1e-6 {
                let step = left.min(rest);
                if stroke % 2 == 0 {
                    self.line(from, from + way * step, Pen::Thin);
                }
                (from, rest, left) = (from + way * step, rest - step, left - step);
                if left < 1e-6 {
                    stroke += 1;
                    left = pattern[stroke % pattern.len()];
                }
            }
        }
    }

    pub fn dashed(&mut self, points: &[Point]) {
        self.patterned(points, &[2.0, 1.0]);
    }

    pub fn centre_line(&mut self, from: Point, to: Point) {
        self.patterned(&[from, to], &[7.0, 0.9, 0.6, 0.9]);
    }

    /// An arrowhead with its tip at `tip`, pointing along `way`.
    pub fn head(&mut self, tip: Point, way: Point, pen: Pen) {
        let (length, half) = if pen == Pen::Thick { (3.0, 0.7) } else { (2.2, 0.36) };
        let back = tip - way.unit() * length;
        let side = way.unit().across() * half;
        self.polygon(vec![tip, back + side, back - side], Pen::Thin, Fill::Black);
    }

    pub fn arrow(&mut self, from: Point, to: Point, pen: Pen) {
        self.curved_arrow(vec![from, to], pen);
    }

    /// A line through these points with an arrowhead at the last.
    pub fn curved_arrow(&mut self, mut points: Vec<Point>, pen: Pen) {
        let (Some(&start), Some(&tip)) = (points.first(), points.last()) else { return };
        while points.len() > 1 && points.last().is_some_and(|point| (*point - tip).length() < 2.6) {
            points.pop();
        }
        let way = tip - points.last().copied().unwrap_or(start);
        // The line stops inside the head, so that it does not blunt the tip.
        points.push(tip - way.unit() * way.length().min(2.0));
        self.polyline(points, pen);
        if way.length() > 1.5 {
            self.head(tip, way, pen);
        }
    }

    /// Hatches what lies inside an odd number of these outlines.
    pub fn hatch(&mut self, outlines: &[Vec<Point>], degrees: f64, pitch: f64) {
        let along = toward(degrees.to_radians());
        let across = along.across();
        let turned = |p: Point| at(p.x * along.x + p.y * along.y, p.x * across.x + p.y * across.y);
        let bounds = Rect::around(outlines.iter().flatten().copied().map(turned));
        let first = (bounds.min.y.max(-FAR) / pitch).floor() as i64;
        for level in (first..=(bounds.max.y.min(FAR) / pitch) as i64).map(|row| (row as f64 + 0.5) * pitch) {
            let edges =
                outlines.iter().flat_map(|outline| outline.iter().zip(outline.iter().cycle().skip(1)));
            let crossing = |(a, b): (&Point, &Point)| {
                let (a, b) = (turned(*a), turned(*b));
                ((a.y < level) != (b.y < level)).then(|| a.x + (b.x - a.x) * (level - a.y) / (b.y - a.y))
            };
            let mut crossings: Vec<f64> = edges.filter_map(crossing).collect();
            crossings.sort_by(f64::total_cmp);
            for ends in crossings.chunks_exact(2).filter(|ends| ends[1] - ends[0] > HIDDEN) {
                self.line(along * ends[0] + across * level, along * ends[1] + across * level, Pen::Thin);
            }
        }
    }

    /// A cut surface: hatched, with thick outlines.
    pub fn cut(&mut self, outlines: &[Vec<Point>], degrees: f64) {
        self.hatch(outlines, degrees, 1.8);
        for outline in outlines {
            self.polyline(outline.iter().chain(outline.first()).copied().collect(), Pen::Thick);
        }
    }

    pub fn measure(&self, text: &Text) -> Point {
        lettering::size(&self.voice.runs(text))
    }

    /// A label beside `anchor`, on the first of these sides that has room, else out on a leader.
    pub fn label(&mut self, text: impl Into<Text>, anchor: Point, sides: &[Point]) {
        self.wish(&text.into(), anchor, sides, Role::Label);
    }

    /// Whether no line drawn so far enters this frame.
    pub fn is_clear(&self, frame: Rect) -> bool {
        let mut segments = self.paths.iter().flat_map(|path| path.points.windows(2));
        !segments.any(|ends| frame.is_crossed_by(ends[0], ends[1]))
    }

    /// The label over a load's sign.
    pub fn tag(&mut self, text: Text, top: Point) {
        self.wish(&text, top, ABOVE, Role::Tag);
    }

    /// The number of a part, at the end of a leader from a dot on it.
    pub fn callout(&mut self, text: impl Into<Text>, on: Point, offset: Point) {
        self.circle(on, 0.35, Pen::Thin, Some(Fill::Black));
        self.line(on, on + offset, Pen::Thin);
        let way = offset.unit();
        self.label(text, on + offset, &[way, way + way.across(), way - way.across()]);
    }

    /// A heading or a name: it may be moved, but is never dropped and has no leader.
    pub fn caption(&mut self, text: impl Into<Text>, anchor: Point, sides: &[Point]) {
        self.wish(&text.into(), anchor, sides, Role::Caption);
    }

    /// The rectangle that the lines drawn so far take.
    pub fn drawn(&self) -> Rect {
        Rect::around(self.paths.iter().flat_map(|path| &path.points).copied())
    }

    /// A caption under everything drawn so far.
    pub fn subtitle(&mut self, text: Text, x: f64) {
        let bottom = self.paths.iter().flat_map(|path| &path.points).map(|point| point.y).fold(0.0, f64::max);
        self.caption(text, at(x, bottom + 5.0), &[at(0.0, 1.0)]);
    }

    fn wish(&mut self, text: &Text, anchor: Point, sides: &[Point], role: Role) {
        let runs = self.voice.runs(text);
        let is_optional = self.is_crowded && role != Role::Caption;
        if !runs.is_empty() && anchor.length() < FAR {
            self.wishes.push(Wish { runs, anchor, sides: sides.to_vec(), role, is_optional, region: None });
        }
    }
}
