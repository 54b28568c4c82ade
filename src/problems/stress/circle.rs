//! Mohr's circle. τ runs downward, so that points go round the circle the way the element turns.

use std::f64::consts::TAU;

use super::planes::Principal;
use crate::calc::unit::MPA;
use crate::calc::{Expr, sym};
use crate::drawing::{ABOVE, AROUND, BELOW, Canvas, Element, Fill, LEFT, Pen, Point, RIGHT, arc, at};
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

const CIRCLE: Anchor = Anchor("stress-circle", 0);

/// In millimetres.
const MOST_DIAMETER: f64 = 92.0;
const MOST_WIDTH: f64 = 115.0;
const OVERRUN: f64 = 14.0;
const ROW: f64 = 8.0;
/// Past so many radii from the centre the origin is left out, and the axis is broken.
const FARTHEST_ORIGIN: f64 = 4.0;
/// What stands for the way from the origin to the circle when the axis is broken.
const BROKEN: f64 = 26.0;
/// A smaller angle, in radians, is marked further from its vertex.
const NARROW: f64 = 0.5;

struct Circle {
    given: Element,
    principal: Principal,
    turned: Option<Element>,
    /// The stress at the centre, which is the paper's origin, and the stress of one millimetre.
    mean: f64,
    scale: f64,
    radius: f64,
    is_broken: bool,
}

pub fn construct(sheet: &mut Sheet, given: &Element, principal: &Principal, turned: Option<Element>) {
    sheet.step(t!("stress-circle-step"));
    if principal.are_equal_in_plane() {
        return sheet.say(t!("stress-circle-point", stress = Text::value(&principal.greater)));
    }
    let Element { along, across, shear, .. } = given;
    let [first, second] = coordinates(given);
    sheet.say(t!("stress-circle-how", unit = Text::Unit(MPA), first = first, second = second));
    sheet.calc(sym("σ_C"), (along + across) / 2.0, MPA);
    let half = (along - across) / 2.0;
    sheet.calc(sym("R"), half.hypot(&shear.or_nothing()), MPA);
    let circle = Circle::new(given, principal, turned);
    sheet.say(circle.readings());
    let caption = t!("stress-circle-figure", stress = Text::Amount(10.0 * circle.scale, MPA));
    sheet.drawing(CIRCLE, caption, move |canvas| circle.draw(canvas));
    sheet.shows(Subject::Epures);
}

/// Those of the points of an element's first face and of its second.
fn coordinates(element: &Element) -> [Text; 2] {
    let point = |normal: &Expr, shear: f64| {
        let numbers = [normal.value(), shear].map(|stress| Text::number(stress, &MPA));
        Text::Joined(vec!["(".into(), Text::Joined(numbers.into(), ";\u{a0}"), ")".into()], "")
    };
    [point(&element.along, element.shear.value()), point(&element.across, -element.shear.value())]
}

/// The least round stress of a millimetre that is not below this one.
fn round_scale(least: f64) -> f64 {
    let order = 10f64.powf(least.log10().floor());
    let steps = [1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0].map(|step| step * order);
    steps.into_iter().find(|step| crate::calc::within(least, *step)).unwrap_or(10.0 * order)
}

fn mark(canvas: &mut Canvas, point: Point, name: impl Into<Text>, sides: &[Point]) {
    canvas.circle(point, 0.7, Pen::Thin, Some(Fill::White));
    canvas.label(name, point, &[sides, AROUND].concat());
}

/// Marks a point of the circle, with its name outside.
fn mark_outside(canvas: &mut Canvas, point: Point, name: &'static str) {
    let way = point.unit();
    mark(canvas, point, sym(name), &[way, way + way.across(), way - way.across()]);
}

impl Circle {
    fn new(given: &Element, principal: &Principal, turned: Option<Element>) -> Circle {
        let (greater, lesser) = (principal.greater.value(), principal.lesser.value());
        let mean = (greater + lesser) / 2.0;
        let radius = (greater - lesser) / 2.0;
        let is_broken = mean.abs() > FARTHEST_ORIGIN * radius;
        let width = if is_broken { 2.0 * radius } else { greater.max(0.0) - lesser.min(0.0) };
        let scale = round_scale(width / if is_broken { MOST_WIDTH - BROKEN } else { MOST_DIAMETER });
        let given = given.clone();
        let principal = principal.clone();
        Circle { given, principal, turned, mean, scale, radius: radius / scale, is_broken }
    }

    /// What is read off it, to be set beside what was calculated.
    fn readings(&self) -> Text {
        let Principal { greater, lesser, angle, stresses } = &self.principal;
        let has_shear = self.given.shear.value() != 0.0;
        let shear = ((&stresses[0] - &stresses[2]) / 2.0).called(sym("τ_max"), MPA);
        let turned = self.turned.as_ref().map(coordinates);
        let readings = [
            Some(t!(
                "stress-circle-ends",
                figure = CIRCLE,
                greater = greater,
                lesser = lesser,
                shear = has_shear
            )),
            has_shear.then(|| t!("stress-circle-pole", angle = angle)),
            turned.map(|[first, second]| t!("stress-circle-turned", first = first, second = second)),
            self.greatest_circle().map(|_| t!("stress-circle-greatest", shear = &shear)),
            (!self.principal.has_one_sign()).then(|| t!("stress-circle-radius", shear = &shear)),
            Some(t!("stress-circle-agrees")),
        ];
        Text::sentences(readings.into_iter().flatten())
    }

    fn paper(&self, normal: f64, shear: f64) -> Point {
        at((normal - self.mean) / self.scale, shear / self.scale)
    }

    fn origin(&self) -> Point {
        if self.is_broken {
            at(-(self.radius + BROKEN).copysign(self.mean), 0.0)
        } else {
            self.paper(0.0, 0.0)
        }
    }

    /// The points of an element's first face and of its second.
    fn points(&self, element: &Element) -> [Point; 2] {
        let first = self.paper(element.along.value(), element.shear.value());
        [first, first * -1.0]
    }

    /// The centre and the radius of the circle through σ₁ and σ₃, if that is another and is drawn.
    fn greatest_circle(&self) -> Option<(Point, f64)> {
        let far = at(self.radius.copysign(self.mean), 0.0);
        let centre = self.origin().midway(far);
        (self.principal.has_one_sign() && !self.is_broken).then(|| (centre, (far - centre).length()))
    }

    /// How far the circles reach above and below the axis.
    fn reach(&self) -> f64 {
        self.greatest_circle().map_or(self.radius, |(_, radius)| radius)
    }

    fn draw(&self, canvas: &mut Canvas) {
        let centre = at(0.0, 0.0);
        let Element { along, across, shear, .. } = &self.given;
        let [on_x, on_y] = self.points(&self.given);
        let ends = [at(self.radius, 0.0), at(-self.radius, 0.0)];
        canvas.circle(centre, self.radius, Pen::Thick, None);
        self.draw_axes(canvas);
        self.draw_greatest_shear(canvas);
        self.draw_turned(canvas, on_x);
        if shear.value() != 0.0 {
            canvas.line(on_x, on_y, Pen::Thin);
            self.draw_pole(canvas, on_x, on_y);
            self.draw_abscissae(canvas, [(along, on_x), (across, on_y)], -1.0);
            mark(canvas, ends[0], sym("A"), &[at(1.0, -1.0), at(1.0, 1.0)]);
            mark(canvas, ends[1], sym("B"), &[at(-1.0, -1.0), at(-1.0, 1.0)]);
        }
        self.draw_abscissae(
            canvas,
            [(&self.principal.greater, ends[0]), (&self.principal.lesser, ends[1])],
            1.0,
        );
        mark_outside(canvas, on_x, "D_x");
        mark_outside(canvas, on_y, "D_y");
        mark(canvas, centre, sym("C"), &[]);
    }

    fn draw_axes(&self, canvas: &mut Canvas) {
        let origin = self.origin();
        let left = at(origin.x.min(-self.radius) - OVERRUN / 2.0, 0.0);
        let right = at(origin.x.max(self.radius) + OVERRUN, 0.0);
        if self.is_broken {
            let gap = origin + at((BROKEN / 2.0).copysign(self.mean), 0.0);
            let zigzag = [at(-2.0, 0.0), at(-1.0, -2.0), at(1.0, 2.0), at(2.0, 0.0)].map(|step| gap + step);
            canvas.curved_arrow([&[left], &zigzag[..], &[right]].concat(), Pen::Thin);
        } else {
            canvas.arrow(left, right, Pen::Thin);
        }
        canvas.label(sym("σ"), right, RIGHT);
        let rows = if self.principal.has_one_sign() { 2.0 } else { 1.0 };
        let bottom = origin + at(0.0, self.reach() + rows * ROW + OVERRUN / 2.0);
        canvas.arrow(origin - at(0.0, self.reach()), bottom, Pen::Thin);
        canvas.label(sym("τ"), bottom, BELOW);
        canvas.label(sym("O"), origin, &[&[at(-1.0, 1.0), at(1.0, 1.0)], AROUND].concat());
    }

    /// Dimensions two points from the axis of τ, above the circle (`side` is −1) or below it.
    fn draw_abscissae(&self, canvas: &mut Canvas, mut points: [(&Expr, Point); 2], side: f64) {
        points.sort_by(|a, b| a.0.value().abs().total_cmp(&b.0.value().abs()));
        let share_row = points[0].0.value() * points[1].0.value() <= 0.0;
        for (row, (stress, point)) in
            [1.0, 2.0].into_iter().zip(points).filter(|(_, (stress, _))| stress.value() != 0.0)
        {
            let level = self.reach() + 1.0 + if share_row { ROW } else { row * ROW };
            let from = at(self.origin().x, level * side);
            let to = at(point.x, level * side);
            let past = at(0.0, 1.5 * side);
            canvas.line(self.origin(), from + past, Pen::Thin);
            canvas.line(point, to + past, Pen::Thin);
            // A number too long for its dimension stands on a shelf, beyond the end that has no neighbour.
            let length = canvas.measure(&stress.into()).x + 3.0;
            if length < (to - from).length() {
                canvas.dimension_line(from, to, ABOVE[0], stress.into());
                continue;
            }
            let (start, way) = if share_row { (to, (to - from).unit()) } else { (from, (from - to).unit()) };
            canvas.dimension_line(from, to, ABOVE[0], "".into());
            canvas.line(start, start + way * length, Pen::Thin);
            canvas.label(stress, start + way * (length / 2.0), ABOVE);
        }
    }

    fn draw_greatest_shear(&self, canvas: &mut Canvas) {
        let other = self.greatest_circle();
        if let Some((centre, radius)) = other {
            canvas.dashed(&arc(centre, at(radius, radius), 0.0, TAU));
        }
        let (centre, radius) = other.unwrap_or((at(0.0, 0.0), self.radius));
        let name = if self.principal.has_one_sign() && other.is_none() { "R" } else { "τ_max" };
        // In the half that the pole's lines leave free.
        let top = centre + at(0.0, if self.given.shear.value() > 0.0 { -radius } else { radius });
        canvas.dimension_line(centre, top, RIGHT[0], sym(name).into());
    }

    /// Lines from the pole to a point of the circle run along the normal of that point's face.
    fn draw_pole(&self, canvas: &mut Canvas, on_x: Point, on_y: Point) {
        let pole = at(on_y.x, on_x.y);
        let angle = self.principal.angle.value();
        canvas.dashed(&[on_y, pole, on_x]);
        for (stress, end) in [(&self.principal.greater, self.radius), (&self.principal.lesser, -self.radius)]
        {
            let way = (at(end, 0.0) - pole).unit();
            let tip = at(end, 0.0) + way * OVERRUN;
            canvas.arrow(pole, tip, Pen::Thin);
            canvas.label(Text::name(stress), tip, &[way, way + way.across(), way - way.across()]);
        }
        let radius = (0.4 * (at(self.radius, 0.0) - pole).length()).clamp(8.0, 18.0);
        if on_x.x < pole.x + radius {
            canvas.dashed(&[at(on_x.x.max(pole.x), pole.y), pole + at(radius + 2.0, 0.0)]);
        }
        canvas.angle(pole, radius, (0.0, angle), sym("α_0").into());
        let foot = at(on_x.x, 0.0);
        canvas.line(on_x, foot, Pen::Thin);
        canvas.label(
            Text::name(&self.given.shear),
            on_x.midway(foot),
            if on_x.x > 0.0 { LEFT } else { RIGHT },
        );
        mark_outside(canvas, pole, "P");
    }

    fn draw_turned(&self, canvas: &mut Canvas, on_x: Point) {
        let Some((element, turn)) = self.turned.as_ref().and_then(|own| Some((own, own.turn.as_ref()?)))
        else {
            return;
        };
        let [on_u, on_v] = self.points(element);
        canvas.line(on_u, on_v, Pen::Thin);
        let start = (-on_x.y).atan2(on_x.x);
        let double = 2.0 * turn.angle.value();
        if double != 0.0 && double.abs() < TAU {
            canvas.angle(
                at(0.0, 0.0),
                self.radius * if double.abs() < NARROW { 0.7 } else { 0.3 },
                (start, start + double),
                Text::formula(&(2.0 * &turn.angle)),
            );
        }
        mark_outside(canvas, on_u, "D_u");
        mark_outside(canvas, on_v, "D_v");
    }
}
