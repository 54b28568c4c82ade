//! The drawing of a section, to scale.

use super::contour::{self, Contour, Finish};
use super::dimensions::Dimension;
use super::margins::Margins;
use super::region::{cross, pieces};
use super::{Part, Section};
use crate::calc::unit::MM;
use crate::calc::{Expr, sym};
use crate::drawing::{Canvas, PAGE_WIDTH, Pen, Point, Rect, Scale, Scene, at};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

/// How far an axis runs past the section, in millimetres of paper.
pub const OVERRUN: f64 = 6.0;
/// A taller figure would leave little of its page to the text.
const TALLEST: f64 = 175.0;
/// Rather than be smaller than this, or than half its room, a section is drawn to no standard scale.
const LEAST_SIZE: f64 = 45.0;
/// The task's axes are not drawn if their origin is farther from the section.
const FARTHEST_ORIGIN: f64 = 20.0;

/// A direction on paper, with the letters of the central axis and of the task's that run along it.
pub(super) struct Bearing {
    pub way: Point,
    pub central: &'static str,
    pub auxiliary: &'static str,
}

pub(super) const AXES: [Bearing; 2] = [
    Bearing { way: at(1.0, 0.0), central: "x", auxiliary: "x′" },
    Bearing { way: at(0.0, -1.0), central: "y", auxiliary: "y′" },
];

impl Bearing {
    /// Whether the central axis passes through this point of the paper.
    pub fn passes(&self, point: Point) -> bool {
        cross(self.way, point).abs() <= 0.1
    }
}

/// Closed outlines in metres about the origin, y up; nothing for a section with no known shape.
pub fn outlines(section: &Section) -> Vec<Vec<Point>> {
    contour::of(section, Finish::Drawn).iter().map(|contour| thinned(contour)).collect()
}

pub fn bounds(section: &Section) -> Rect {
    Rect::around(section.material().into_iter().flatten())
}

/// A contour with no more points along its curves than the eye needs.
pub fn thinned(contour: &[Point]) -> Contour {
    let mut kept: Contour = contour.iter().take(1).copied().collect();
    for (point, next) in contour::sides(contour).skip(1) {
        let chord = (point - kept[kept.len() - 1]).unit();
        let side = (next - point).unit();
        if cross(chord, side).abs() > 0.04
            || (next - point).length() > 3.0 * (point - kept[kept.len() - 1]).length()
        {
            kept.push(point);
        }
    }
    kept
}

fn closed(canvas: &mut Canvas, contour: &[Point], pen: Pen) {
    canvas.polyline(contour.iter().chain(contour.first()).copied().collect(), pen);
}

/// A size as a drawing states it: in millimetres, or as the task's own formula.
pub fn size_label(size: &Expr) -> Text {
    match size {
        _ if size.has_unknowns() => Text::formula(size),
        _ if size.is_symbolic() => Text::Amount(size.value().abs(), size.measure()),
        _ => Text::number(size.value().abs(), &MM),
    }
}

pub fn diameter_label(diameter: &Expr) -> Text {
    Text::Joined(vec!["Ø".into(), size_label(diameter)], "")
}

/// Adds the drawing of a section to a report, if its shape is known.
pub fn add_figure(sheet: &mut Sheet, section: &Section) {
    const FIGURE: Anchor = Anchor("section", 0);
    if section.can_be_drawn() {
        let section = section.clone();
        sheet.say(t!("section-shown", figure = FIGURE));
        add_fitted(sheet, FIGURE, t!("figure-section"), at(80.0, 80.0), move |canvas, room| {
            draw(canvas, &section, room.x)
        });
    }
}

/// Adds a drawing to a report. What surrounds the section is not to scale, so its room shrinks until the
/// whole fits the page.
pub fn add_fitted(
    sheet: &mut Sheet,
    anchor: Anchor,
    caption: Text,
    room: Point,
    draw: impl Fn(&mut Canvas, Point) + 'static,
) {
    sheet.figure(anchor, caption, move |voice| {
        let scene = |share: f64| Canvas::scene(voice, |canvas| draw(canvas, room * share));
        let fits = |scene: &Scene| scene.bounds().size().x < PAGE_WIDTH && scene.bounds().size().y < TALLEST;
        vec![[1.0, 0.8, 0.64].into_iter().map(scene).find(fits).unwrap_or_else(|| scene(0.5))]
    });
}

/// Draws the section hatched and dimensioned, `millimetres` across at most.
pub fn draw(canvas: &mut Canvas, section: &Section, millimetres: f64) {
    let view = View::new(section, at(millimetres, millimetres));
    view.cut(canvas);
    view.axes(canvas);
    view.dimensions(canvas);
    if view.has_centroid_found() {
        view.point(canvas, sym("C"), Point::default());
    }
    view.scale(canvas);
}

impl Section {
    pub fn can_be_drawn(&self) -> bool {
        self.is_unnumbered() || !contour::of(self, Finish::Plain).is_empty()
    }
}

/// A section on paper, with its centroid at the origin.
pub struct View {
    /// As the task gives it: its sizes label the dimensions.
    pub(super) typed: Section,
    /// With likely values for what is still to be found.
    pub(super) drawn: Section,
    pub(super) centroid: Point,
    scale: Scale,
    frame: Rect,
}

impl View {
    /// At the largest scale that keeps it within `room` millimetres.
    pub fn new(section: &Section, room: Point) -> View {
        View::around(section, &[], room)
    }

    /// As [`View::new`], with room for these points of the task too.
    pub fn around(section: &Section, points: &[Point], room: Point) -> View {
        let section = &section.in_proportion();
        let drawn = section.sketched();
        let centroid = drawn.centre();
        let bounds = Rect::around(bounds(&drawn).corners().into_iter().chain(points.iter().copied()));
        let size = bounds.size();
        let (metres, most) =
            if size.x / room.x > size.y / room.y { (size.x, room.x) } else { (size.y, room.y) };
        let scale = match section.is_known() && !section.measure().is_letter() {
            true => Scale::fitting(metres, (0.5 * most).max(LEAST_SIZE.min(0.7 * most)), most),
            false => Scale::in_proportion(metres, 0.8 * most),
        };
        let mut view = View { typed: section.clone(), drawn, centroid, scale, frame: bounds };
        view.frame = Rect::around(bounds.corners().into_iter().map(|corner| view.placed(corner)));
        view
    }

    /// Where a point with these central coordinates is drawn.
    pub fn paper(&self, central: Point) -> Point {
        at(central.x, -central.y) * self.scale.size(1.0)
    }

    /// Where a point with the task's coordinates is drawn.
    pub fn placed(&self, point: Point) -> Point {
        self.paper(point - self.centroid)
    }

    /// The rectangle that the section takes.
    pub fn frame(&self) -> Rect {
        self.frame
    }

    pub(super) fn on_paper(&self, contours: &[Contour]) -> Vec<Contour> {
        let placed =
            |contour: &Contour| thinned(contour).into_iter().map(|point| self.placed(point)).collect();
        contours.iter().map(placed).collect()
    }

    /// The contours of each separate body: each rolled profile, and all the rest as one.
    pub(super) fn bodies(&self) -> Vec<Vec<Contour>> {
        let Section::Parts(parts) = &self.drawn else {
            return vec![self.on_paper(&contour::of(&self.drawn, Finish::Drawn))];
        };
        let area = |part: &Part| part.shape.area().map_or(0.0, |area| area.value());
        let is_profile = |part: &&Part| matches!(part.shape, Section::Rolled(_)) && !part.is_hole;
        let body = |parts: &mut dyn Iterator<Item = &Part>| {
            self.on_paper(
                &pieces(&parts.flat_map(|part| part.contours(Finish::Drawn)).collect::<Vec<_>>()).concat(),
            )
        };
        let drilled = |profile: &Part| {
            let holes = parts.iter().filter(|part| part.is_hole && area(part) < area(profile));
            body(&mut [profile].into_iter().chain(holes))
        };
        let rest = body(&mut parts.iter().filter(|part| !is_profile(part)));
        [rest]
            .into_iter()
            .chain(parts.iter().filter(is_profile).map(drilled))
            .filter(|body| !body.is_empty())
            .collect()
    }

    /// Draws the section hatched.
    pub fn cut(&self, canvas: &mut Canvas) {
        for (body, degrees) in self.bodies().iter().zip([45.0, 135.0].into_iter().cycle()) {
            canvas.cut(body, degrees);
        }
        self.joints(canvas);
    }

    /// Draws each part thin, which shows where the parts of one body meet, and ties it to its item of the task.
    pub fn joints(&self, canvas: &mut Canvas) {
        let parts = self.drawn.parts();
        let holes: Vec<Contour> =
            parts.iter().filter(|part| part.is_hole).flat_map(|hole| hole.contours(Finish::Drawn)).collect();
        for part in &parts {
            let Some(place) = &part.place else { continue };
            let own = part.contours(Finish::Drawn);
            if part.is_hole {
                // Its edges are the body's, or lie in the open.
                canvas.region(place, Rect::around(self.on_paper(&own).concat()));
                continue;
            }
            let contours = self.on_paper(&pieces(&[own, holes.clone()].concat()).concat());
            canvas
                .item(place, |canvas| contours.iter().for_each(|contour| closed(canvas, contour, Pen::Thin)));
        }
    }

    /// Draws its contours alone, which leaves room for labels inside.
    pub fn contours(&self, canvas: &mut Canvas) {
        for contour in self.bodies().concat() {
            closed(canvas, &contour, Pen::Thick);
        }
    }

    /// Where a line through `through` along `way` leaves the frame grown by `margin`, forward.
    pub fn exit(&self, through: Point, way: Point, margin: f64) -> Point {
        let frame = Rect::around([self.frame.min, self.frame.max, through]).grown(margin);
        let run = |from: f64, way: f64, least: f64, most: f64| match way {
            _ if way.abs() < 1e-9 => f64::MAX,
            _ if way > 0.0 => (most - from) / way,
            _ => (least - from) / way,
        };
        let across = run(through.x, way.x, frame.min.x, frame.max.x);
        through + way * across.min(run(through.y, way.y, frame.min.y, frame.max.y))
    }

    /// Draws a central axis at this angle from x, with its arrow and its letter.
    pub fn axis(&self, canvas: &mut Canvas, radians: f64, name: impl Into<Text>, margin: f64) {
        let centre = Point::default();
        let way = crate::drawing::toward(radians);
        let end = self.exit(centre, way, margin);
        canvas.centre_line(end, self.exit(centre, way * -1.0, 2.5));
        canvas.head(end, way, Pen::Thin);
        canvas.caption(
            name,
            end,
            &[way, way + way.across(), way - way.across(), way.across(), way.across() * -1.0],
        );
    }

    /// Draws the central axes x and y, and the task's own axes where they are others.
    pub fn axes(&self, canvas: &mut Canvas) {
        for (axis, radians) in AXES.iter().zip([0.0, std::f64::consts::FRAC_PI_2]) {
            self.axis(canvas, radians, self.central_name(axis), OVERRUN);
        }
        self.auxiliary_axes(canvas, 0.1);
    }

    /// Whether the working finds the centroid from the task's axes.
    fn has_centroid_found(&self) -> bool {
        self.typed.is_known() && self.drawn.parts().len() > 1 && self.centroid != Point::default()
    }

    /// A central axis that is also one of the task's bears both letters.
    pub(super) fn central_name(&self, axis: &Bearing) -> Text {
        let is_shared = self.has_centroid_found() && axis.passes(self.placed(Point::default()));
        Text::list([sym(axis.central)].into_iter().chain(is_shared.then(|| sym(axis.auxiliary))))
    }

    pub(super) fn shows_origin(&self) -> bool {
        let origin = self.placed(Point::default());
        (self.frame.nearest_to(origin) - origin).length() <= FARTHEST_ORIGIN
    }

    /// Draws the axes in which the task is given, and gives nothing away.
    pub fn task_axes(&self, canvas: &mut Canvas) {
        if self.centroid == Point::default() { self.axes(canvas) } else { self.auxiliary_axes(canvas, -1.0) }
    }

    /// Draws those of the task's axes x′ and y′ that are more than `apart` millimetres from the centroid.
    pub fn auxiliary_axes(&self, canvas: &mut Canvas, apart: f64) {
        let origin = self.placed(Point::default());
        if !self.shows_origin() {
            return;
        }
        for Bearing { way, auxiliary, .. } in AXES {
            if cross(way, origin).abs() > apart {
                let end = self.exit(origin, way, OVERRUN);
                canvas.arrow(self.exit(origin, way * -1.0, 2.5), end, Pen::Thin);
                canvas.caption(sym(auxiliary), end, &[way, way + way.across(), way - way.across()]);
            }
        }
    }

    /// Draws the sizes and the places of its parts, and their numbers.
    pub fn dimensions(&self, canvas: &mut Canvas) {
        self.dimensions_clear_of(canvas, &[]);
    }

    /// As [`View::dimensions`], with the numbers and the leaders away from these lines of the paper.
    pub fn dimensions_clear_of(&self, canvas: &mut Canvas, lines: &[(Point, Point)]) {
        self.annotate(canvas, self.needed_dimensions(), lines);
    }

    /// As [`View::dimensions`], with the coordinates of a point.
    pub fn dimensions_with(&self, canvas: &mut Canvas, point: Point, coordinates: [&Expr; 2]) {
        let mut dimensions = self.needed_dimensions();
        dimensions.extend(self.coordinates(point, coordinates).into_iter().filter(|_| self.shows_origin()));
        self.annotate(canvas, dimensions, &[]);
    }

    fn annotate(&self, canvas: &mut Canvas, dimensions: Vec<Dimension>, lines: &[(Point, Point)]) {
        let typed = self.typed.parts();
        let parts = self.drawn.parts();
        let mut margins = Margins::new(canvas, self);
        margins.keep_clear_of(lines);
        margins.dimensions(&dimensions);
        parts.iter().for_each(|part| margins.bearings(part));
        for (place, (own, part)) in typed.iter().zip(&parts).enumerate() {
            if !typed[..place].iter().any(|earlier| earlier.shape.is_like(&own.shape)) {
                margins.arcs(&own.shape, part);
            }
        }
        for (part, number) in parts.iter().zip(1..).filter(|_| parts.len() > 1) {
            margins.number(number, part);
        }
    }

    /// States the scale under what has been drawn, if it is a standard one.
    pub fn scale(&self, canvas: &mut Canvas) {
        if let Some(scale) = self.scale.caption() {
            canvas.subtitle(scale, self.frame.min.midway(self.frame.max).x);
        }
    }
}
