//! A thin-walled profile on paper. Its walls are drawn thick enough to be seen, so it has no scale.

use std::f64::consts::TAU;

use super::contour::{self, Contour};
use super::outline::{diameter_label, size_label};
use super::region::{cross, dot};
use super::{Flanged, Flanges, Form, MidLine, Section, Thin};
use crate::drawing::{Canvas, Pen, Point, Rect, at, toward};
use crate::text::Text;

/// The least thickness of a wall on paper, and the most that it is enlarged to.
const THINNEST: f64 = 2.6;
const THICKEST: f64 = 6.0;
const SLIT: f64 = 1.2;
const TUBE_SIDES: u8 = 60;

/// A straight piece of wall on paper.
#[derive(Clone, Copy)]
pub struct Stroke {
    pub from: Point,
    pub to: Point,
    pub half: f64,
    /// Its place among [`Thin::thicknesses`].
    pub thickness: usize,
}

pub struct ThinView {
    /// It has the labels, which may be in a name that is still to be found.
    thin: Thin,
    pub strokes: Vec<Stroke>,
    pub contours: Vec<Contour>,
}

impl Stroke {
    pub fn way(&self) -> Point {
        (self.to - self.from).unit()
    }

    /// A point of one face at this share of the way along; `side` is 1 on its left and −1 on its right.
    pub fn face(&self, share: f64, side: f64) -> Point {
        self.from + (self.to - self.from) * share + self.way().across() * (side * self.half)
    }
}

/// Where one face of a wall meets that of the next.
fn mitre(first: &Stroke, second: &Stroke, side: f64) -> Vec<Point> {
    let (end, start) = (first.face(1.0, side), second.face(0.0, side));
    let sine = cross(first.way(), second.way());
    let reach = cross(start - end, second.way()) / sine;
    if sine.abs() < 1e-6 || reach.abs() > 3.0 * THICKEST {
        vec![end, start]
    } else {
        vec![end + first.way() * reach]
    }
}

/// The outlines of walls that follow one another.
fn outlined(chain: &[Stroke], is_closed: bool) -> Vec<Contour> {
    let (first, last) = (&chain[0], &chain[chain.len() - 1]);
    let [left, right] = [1.0, -1.0].map(|side| {
        let joints = chain.windows(2).flat_map(|pair| mitre(&pair[0], &pair[1], side));
        match is_closed {
            true => joints.chain(mitre(last, first, side)).collect::<Contour>(),
            false => {
                [first.face(0.0, side)].into_iter().chain(joints).chain([last.face(1.0, side)]).collect()
            }
        }
    });
    if is_closed {
        vec![left, right]
    } else {
        vec![left.into_iter().chain(right.into_iter().rev()).collect()]
    }
}

/// How sizes turn into paper.
struct Paper {
    scale: f64,
    /// Half of each of [`Thin::thicknesses`].
    halves: Vec<f64>,
}

impl Paper {
    fn chain(&self, points: &[Point], thickness: impl Fn(usize) -> usize) -> Vec<Stroke> {
        let stroke = |(wall, ends): (usize, &[Point])| {
            let thickness = thickness(wall).min(self.halves.len() - 1);
            Stroke { from: ends[0], to: ends[1], half: self.halves[thickness], thickness }
        };
        points.windows(2).enumerate().map(stroke).collect()
    }

    fn flanged(&self, own: &Flanged) -> (Vec<Stroke>, Vec<Contour>) {
        const WEB: usize = 0;
        const FLANGE: usize = 1;
        let (web, flange) = (self.halves[WEB], self.halves[self.halves.len() - 1]);
        let edge = (own.width.value() * self.scale / 2.0).max(3.0 * web);
        let x = edge - web;
        let y = (own.height.value() * self.scale / 2.0 - flange).max(2.0 * flange);
        let web_first = |wall: usize| if wall.is_multiple_of(2) { WEB } else { FLANGE };
        let chain = match own.kind {
            Flanges::Box => self.chain(&[at(-x, y), at(-x, -y), at(x, -y), at(x, y), at(-x, y)], web_first),
            Flanges::SlitBox => self.chain(
                &[at(x, SLIT / 2.0), at(x, y), at(-x, y), at(-x, -y), at(x, -y), at(x, -SLIT / 2.0)],
                web_first,
            ),
            Flanges::Channel => {
                self.chain(&[at(edge, y), at(-x, y), at(-x, -y), at(edge, -y)], |wall| web_first(wall + 1))
            }
            Flanges::IBeam => {
                let stroke = |from, to, thickness| self.chain(&[from, to], |_| thickness)[0];
                let half = [at(edge, y + flange), at(edge, y - flange), at(web, y - flange)];
                let right: Vec<Point> =
                    half.into_iter().chain(half.iter().rev().map(|point| at(point.x, -point.y))).collect();
                let contour = right.iter().copied().chain(right.iter().map(|point| *point * -1.0)).collect();
                let web = stroke(at(0.0, y - flange), at(0.0, flange - y), WEB);
                return (
                    vec![
                        web,
                        stroke(at(-edge, -y), at(edge, -y), FLANGE),
                        stroke(at(edge, y), at(-edge, y), FLANGE),
                    ],
                    vec![contour],
                );
            }
        };
        let contours = outlined(&chain, own.kind == Flanges::Box);
        (chain, contours)
    }

    fn slit_tube(&self, diameter: f64) -> Vec<Stroke> {
        let radius = diameter * self.scale / 2.0 - self.halves[0];
        let gap = SLIT / 2.0 / radius;
        let point =
            |step: u8| toward(gap + (TAU - 2.0 * gap) * f64::from(step) / f64::from(TUBE_SIDES)) * radius;
        self.chain(&(0..=TUBE_SIDES).map(point).collect::<Vec<_>>(), |_| 0)
    }

    fn mid_line(&self, line: &MidLine) -> Vec<Stroke> {
        let numbers = line.numbers();
        let frame = Rect::around(numbers.iter().copied());
        let centre = frame.min.midway(frame.max);
        let mut points: Vec<Point> =
            numbers.iter().map(|point| at(point.x - centre.x, centre.y - point.y) * self.scale).collect();
        let last = points.len() - 1;
        if line.is_closed {
            points.push(points[0]);
        } else if (points[last] - points[0]).length() < SLIT {
            let back = (points[last - 1] - points[last]).unit();
            points[last] = points[last] + back * (SLIT + self.halves[0]);
        }
        self.chain(&points, |wall| wall)
    }
}

impl ThinView {
    /// `millimetres` is the greater of its width and its height.
    pub fn new(thin: &Thin, millimetres: f64) -> ThinView {
        let sketched = Section::Thin(Box::new(thin.clone())).sketched();
        let sized = if let Section::Thin(sized) = &sketched { sized } else { thin };
        let extent = sized.extent();
        let scale = millimetres / extent.x.max(extent.y);
        let sizes: Vec<f64> = sized.thicknesses().iter().map(|thickness| thickness.value() * scale).collect();
        let thinnest = sizes.iter().copied().fold(f64::INFINITY, f64::min);
        let half = |size: &f64| (size * (THINNEST / thinnest).max(1.0)).min(size.max(THICKEST)) / 2.0;
        let paper = Paper { scale, halves: sizes.iter().map(half).collect() };
        let (strokes, contours) = match &sized.form {
            Form::Flanged(flanged) => paper.flanged(flanged),
            Form::SlitTube { diameter, .. } => with_outlines(paper.slit_tube(diameter.value()), false),
            Form::MidLine(line) => with_outlines(paper.mid_line(line), line.is_closed),
        };
        ThinView { thin: thin.clone(), strokes, contours }
    }

    pub fn frame(&self) -> Rect {
        Rect::around(self.contours.iter().flatten().copied())
    }

    /// Whether its strokes run clockwise on paper.
    pub fn is_clockwise(&self) -> bool {
        contour::area(&self.strokes.iter().map(|stroke| stroke.from).collect::<Vec<_>>()) > 0.0
    }

    pub fn outline(&self, canvas: &mut Canvas) {
        for contour in &self.contours {
            canvas.polyline(contour.iter().chain(contour.first()).copied().collect(), Pen::Thick);
        }
    }

    /// Writes `text` on a leader from a wall of this thickness, toward the top or the right, clear of the dimensions.
    pub fn callout(&self, canvas: &mut Canvas, thickness: usize, text: Text) {
        let own = self.strokes.iter().filter(|stroke| stroke.thickness == thickness);
        let height = |stroke: &&Stroke| dot(stroke.from.midway(stroke.to), at(1.0, -1.2));
        let Some(stroke) = own.max_by(|a, b| height(a).total_cmp(&height(b))) else { return };
        let left = stroke.way().across();
        let outward = dot(left, stroke.from.midway(stroke.to));
        let is_flanged = matches!(self.thin.form, Form::Flanged(_));
        let side =
            if is_flanged || outward.abs() < 1.0 { dot(left, at(1.0, -1.2)) } else { outward }.signum();
        let along = stroke.way() * dot(stroke.way(), at(1.0, -1.2)).signum();
        canvas.callout(text, stroke.face(0.5, side), left * (6.0 * side) + along * 3.0);
    }

    /// Its outer sizes; of a mid-line, the numbers of its points.
    pub fn dimensions(&self, canvas: &mut Canvas) {
        let Rect { min, max } = self.frame();
        match &self.thin.form {
            Form::Flanged(Flanged { height, width, .. }) => {
                canvas.dimension(at(min.x, max.y), max, at(0.0, 9.0), size_label(width));
                canvas.dimension(min, at(min.x, max.y), at(-7.0, 0.0), size_label(height));
            }
            Form::SlitTube { diameter, .. } => {
                canvas.dimension(
                    at(min.x, 0.0),
                    at(-min.x, 0.0),
                    at(0.0, max.y + 9.0),
                    diameter_label(diameter),
                );
            }
            Form::MidLine(line) => {
                let ends = self.strokes.iter().map(|stroke| (stroke.from, stroke.half));
                let last =
                    self.strokes.last().filter(|_| !line.is_closed).map(|stroke| (stroke.to, stroke.half));
                for ((point, half), number) in ends.chain(last).zip(1_usize..) {
                    let out = if point.length() > 1.0 { point.unit() } else { at(0.0, -1.0) };
                    canvas.dot(point);
                    canvas.label(
                        number,
                        point + out * (1.5 * half),
                        &[out, out + out.across(), out - out.across()],
                    );
                }
            }
        }
    }

    /// Draws it as a statement shows it: with its mid-line, its sizes and the thickness of its walls.
    pub fn draw(&self, canvas: &mut Canvas) {
        if matches!(self.thin.form, Form::MidLine(_)) {
            self.outline(canvas);
            self.strokes.iter().for_each(|stroke| canvas.centre_line(stroke.from, stroke.to));
        } else {
            canvas.cut(&self.contours, 45.0);
        }
        self.dimensions(canvas);
        let thicknesses = self.thin.thicknesses();
        for (place, thickness) in thicknesses.iter().enumerate() {
            self.callout(canvas, place, Text::equal([crate::calc::sym("δ").into(), size_label(thickness)]));
        }
    }
}

fn with_outlines(chain: Vec<Stroke>, is_closed: bool) -> (Vec<Stroke>, Vec<Contour>) {
    let contours = outlined(&chain, is_closed);
    (chain, contours)
}
