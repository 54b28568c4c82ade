//! The outlines of sections, and their dimensioned drawing.

use std::f64::consts::TAU;

use super::{Axis, Part, Section};
use crate::calc::unit::MM;
use crate::calc::{Expr, sym};
use crate::drawing::{Canvas, Point, RIGHT, Rect, arc, at, scale_for, toward};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

/// Closed outlines in metres about the origin, y up; nothing for a section with no known shape.
pub fn outlines(section: &Section) -> Vec<Vec<Point>> {
    // Drawn large and shrunk, so that the curve gets enough points.
    let ellipse = |width: f64, height: f64| {
        arc(at(0.0, 0.0), at(40.0, 40.0), 0.0, TAU)
            .into_iter()
            .map(|p| at(p.x * width, p.y * height) * (1.0 / 80.0))
            .collect()
    };
    let trapezoid = |top: f64, bottom: f64, height: f64| {
        let below = height * (bottom + 2.0 * top) / (3.0 * (bottom + top));
        vec![
            at(-bottom / 2.0, -below),
            at(bottom / 2.0, -below),
            at(top / 2.0, height - below),
            at(-top / 2.0, height - below),
        ]
    };
    match section {
        Section::Round { diameter, inner } => [Some(diameter), inner.as_ref()]
            .into_iter()
            .flatten()
            .map(|d| ellipse(d.value(), d.value()))
            .collect(),
        Section::Ellipse { height, width } => vec![ellipse(width.value(), height.value())],
        Section::Rectangle { height, width } => vec![trapezoid(width.value(), width.value(), height.value())],
        Section::Triangle { side } => vec![trapezoid(0.0, side.value(), side.value() * 0.75_f64.sqrt())],
        Section::Trapezoid { top, bottom, height } => {
            vec![trapezoid(top.value(), bottom.value(), height.value())]
        }
        Section::IBeam(Some(profile)) => {
            let (outer, inner) = (profile.height / 2.0, profile.height / 2.0 - profile.flange);
            let quarter = [
                at(profile.web / 2.0, inner),
                at(profile.width / 2.0, inner),
                at(profile.width / 2.0, outer),
            ];
            let half: Vec<_> = quarter.iter().rev().map(|p| at(p.x, -p.y)).chain(quarter).collect();
            vec![half.iter().copied().chain(half.iter().map(|p| *p * -1.0)).collect()]
        }
        Section::Layers(layers) => layers.iter().flat_map(|(ring, _)| outlines(ring)).collect(),
        Section::Parts(parts) => parts.iter().flat_map(placed).collect(),
        _ => Vec::new(),
    }
}

fn placed(part: &Part) -> Vec<Vec<Point>> {
    outlines(&part.shape)
        .into_iter()
        .map(|outline| outline.into_iter().map(|p| p + at(part.x.value(), part.y.value())).collect())
        .collect()
}

pub fn bounds(section: &Section) -> Rect {
    match section {
        // The polygon of a curve falls a little short of it.
        Section::Round { diameter, .. } => {
            Rect::centred(at(0.0, 0.0), at(diameter.value(), diameter.value()))
        }
        Section::Ellipse { height, width } => Rect::centred(at(0.0, 0.0), at(width.value(), height.value())),
        Section::Parts(parts) => Rect::around(parts.iter().filter(|part| !part.is_hole).flat_map(|part| {
            bounds(&part.shape).corners().into_iter().map(|p| p + at(part.x.value(), part.y.value()))
        })),
        _ => Rect::around(outlines(section).into_iter().flatten()),
    }
}

fn contains(outlines: &[Vec<Point>], point: Point) -> bool {
    let edges = outlines.iter().flat_map(|outline| outline.iter().zip(outline.iter().cycle().skip(1)));
    edges
        .filter(|(a, b)| {
            (a.y < point.y) != (b.y < point.y) && point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y)
        })
        .count()
        % 2
        == 1
}

/// Why these parts make no section: a hole with no material around it, or parts that overlap.
pub(super) fn misplaced(parts: &[Part]) -> Option<Text> {
    const GRID: u8 = 12;
    let shapes: Vec<_> = parts.iter().map(placed).collect();
    let layers = |point: Point| {
        parts
            .iter()
            .zip(&shapes)
            .filter(|(_, shape)| contains(shape, point))
            .map(|(part, _)| if part.is_hole { -1 } else { 1 })
            .sum::<i32>()
    };
    for shape in &shapes {
        let frame = Rect::around(shape.iter().flatten().copied());
        // Uneven shares keep the points off the edges that parts have in common.
        let shares = || (0..GRID).map(|step| (f64::from(step) + 0.437) / f64::from(GRID));
        let counts: Vec<_> = shares()
            .flat_map(|x| shares().map(move |y| frame.min + at(frame.size().x * x, frame.size().y * y)))
            .map(layers)
            .collect();
        // One point may fall between the polygons of two curves that touch.
        if counts.iter().filter(|count| !(0..=1).contains(*count)).count() > 1 {
            return Some(if counts.iter().any(|count| *count < 0) {
                t!("section-hole")
            } else {
                t!("section-overlap")
            });
        }
    }
    let area = Section::Parts(parts.to_vec()).area().map_or(0.0, |area| area.value());
    (area <= 0.0).then(|| t!("section-hole"))
}

/// A size as a drawing states it: in millimetres, or as the task's own formula.
pub fn size_label(size: &Expr) -> Text {
    if size.has_unknowns() { Text::formula(size) } else { Text::number(size.value().abs(), &MM) }
}

pub fn diameter_label(diameter: &Expr) -> Text {
    Text::Joined(vec!["Ø".into(), size_label(diameter)], "")
}

/// Adds the drawing of a section to a report, if its shape is known.
pub fn add_figure(sheet: &mut Sheet, section: &Section) {
    const FIGURE: Anchor = Anchor("section", 0);
    if !outlines(section).is_empty() {
        let section = section.clone();
        sheet.say(t!("section-shown", figure = FIGURE));
        sheet.drawing(FIGURE, t!("figure-section"), move |canvas| draw(canvas, &section, 42.0));
    }
}

/// Draws the section hatched and dimensioned, `millimetres` across at most.
pub fn draw(canvas: &mut Canvas, section: &Section, millimetres: f64) {
    let frame = bounds(section);
    let reduction = scale_for(frame.size().x.max(frame.size().y), millimetres);
    let paper = |p: Point| at(p.x, -p.y) * (1e3 / reduction);
    let all: Vec<Vec<Point>> =
        outlines(section).into_iter().map(|outline| outline.into_iter().map(paper).collect()).collect();
    canvas.cut(&all, 45.0);
    let sheet = Rect::around(frame.corners().into_iter().map(paper));
    let offset = |axis| section.centroid(axis).map_or(0.0, |offset| offset.value());
    let centre = paper(at(offset(Axis::Y), offset(Axis::X)));
    let (right, top) = (at(sheet.max.x + 6.0, centre.y), at(centre.x, sheet.min.y - 6.0));
    canvas.centre_line(at(sheet.min.x - 2.0, centre.y), right);
    canvas.centre_line(at(centre.x, sheet.max.y + 2.0), top);
    canvas.caption(sym("x"), right, RIGHT);
    canvas.caption(sym("y"), top, RIGHT);
    let whole = [Part { shape: section.clone(), x: Expr::nothing(), y: Expr::nothing(), is_hole: false }];
    let mut dimensions = Dimensions { canvas, sheet, rows: [0.0; 3], done: Vec::new() };
    let parts = if let Section::Parts(parts) = section { &parts[..] } else { &whole };
    for part in parts.iter().rev().take(4) {
        dimensions.of(part, &paper);
    }
    if section.sizes("").iter().all(|(_, size)| !size.has_unknowns()) {
        canvas.caption(Text::scale(reduction), at(sheet.max.x + 9.0, sheet.max.y + 5.0), RIGHT);
    }
}

/// Dimensions go in rows around the outline: below, to the left and to the right.
struct Dimensions<'a, 'b> {
    canvas: &'a mut Canvas<'b>,
    sheet: Rect,
    rows: [f64; 3],
    done: Vec<(usize, Text)>,
}

impl Dimensions<'_, '_> {
    fn add(&mut self, side: usize, a: Point, b: Point, text: Text) {
        if (b - a).length() < 0.1 || self.done.contains(&(side, text.clone())) {
            return;
        }
        self.done.push((side, text.clone()));
        let out = self.rows[side] + if side == 2 { 12.0 } else { 8.0 };
        self.rows[side] = out + if side == 0 { 0.0 } else { self.canvas.measure(&text).x - 4.0 };
        let (moved, way): (&dyn Fn(Point) -> Point, _) = match side {
            0 => (&|p| at(p.x, self.sheet.max.y + out), at(0.0, 1.0)),
            1 => (&|p| at(self.sheet.min.x - out, p.y), at(-1.0, 0.0)),
            _ => (&|p| at(self.sheet.max.x + out, p.y), at(1.0, 0.0)),
        };
        let (from, to) = (moved(a), moved(b));
        self.canvas.line(a, from + way * 1.5, crate::drawing::Pen::Thin);
        self.canvas.line(b, to + way * 1.5, crate::drawing::Pen::Thin);
        self.canvas.dimension_line(from, to, if side == 0 { way * -1.0 } else { way }, text);
    }

    fn of(&mut self, part: &Part, paper: &dyn Fn(Point) -> Point) {
        let middle = at(part.x.value(), part.y.value());
        let frame = Rect::around(bounds(&part.shape).corners().into_iter().map(|p| paper(p + middle)));
        let (middle, low) = (paper(middle), at(frame.min.x, frame.max.y));
        let number = |metres: f64| Expr::amount(metres, MM);
        let (width, height) = match &part.shape {
            Section::Round { diameter, inner } => {
                for (size, angle) in [(Some(diameter), 0.7), (inner.as_ref(), 2.4)] {
                    let Some(size) = size.filter(|size| !self.done.contains(&(3, diameter_label(size))))
                    else {
                        continue;
                    };
                    // The leader of a part below the axis goes down, so that it crosses no axis.
                    let (tip, way) = (
                        paper(at(size.value() / 2.0, 0.0)).x,
                        toward(if middle.y > 0.0 { -angle } else { angle }),
                    );
                    let end =
                        middle + way * ((self.sheet.size().x / 2.0 + 4.0) / way.x.abs()).min(tip + 40.0);
                    self.canvas.arrow(end, middle + way * tip, crate::drawing::Pen::Thin);
                    self.canvas.label(diameter_label(size), end, &[way]);
                    self.done.push((3, diameter_label(size)));
                }
                (None, None)
            }
            Section::Rectangle { height, width } | Section::Ellipse { height, width } => {
                (Some(width.clone()), Some(height.clone()))
            }
            Section::Triangle { side } => (Some(side.clone()), None),
            Section::Trapezoid { top, bottom, height } => {
                let (narrow, wide, y) = if top.value() < bottom.value() {
                    (top, bottom, frame.min.y)
                } else {
                    (bottom, top, frame.max.y)
                };
                let half = paper(at(narrow.value() / 2.0, 0.0)).x;
                self.add(0, at(middle.x - half, y), at(middle.x + half, y), size_label(narrow));
                (Some(wide.clone()), Some(height.clone()))
            }
            Section::IBeam(Some(profile)) => (Some(number(profile.width)), Some(number(profile.height))),
            _ => (None, None),
        };
        let origin = at(0.0, 0.0);
        self.add(2, at(middle.x, origin.y), middle, size_label(part.y.unsigned()));
        self.add(0, at(origin.x, middle.y), middle, size_label(part.x.unsigned()));
        if let Some(width) = width {
            self.add(0, low, frame.max, size_label(&width));
        }
        if let Some(height) = height {
            self.add(1, frame.min, low, size_label(&height));
        }
    }
}
