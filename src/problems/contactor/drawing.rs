//! The mechanism to scale at one position.

use std::f64::consts::{PI, TAU};

use super::cross::{self, HALF_SLOT};
use crate::calc::unit::Base;
use crate::calc::{Expr, Unit, sym};
use crate::drawing::{
    ABOVE, AROUND, BELOW, Canvas, Fill, LEFT, Pen, Point, RIGHT, Scale, arc, at, round_step, supports, toward,
};
use crate::mechanics::linkage::Linkage;
use crate::text::{Text, t};

/// The part of the rod that the figure of the angles shows.
const STUB: f64 = 42.0;

/// O, the axis of the cranks.
const ORIGIN: Point = at(0.0, 0.0);

/// What the scheme shows besides the links and the crank's speed.
pub struct Acting {
    pub acceleration: f64,
    pub has_resistance: bool,
}

/// The mechanism on paper.
struct Picture<'a> {
    linkage: &'a Linkage,
    scale: Scale,
    /// The directions of OA and OD, and that of the engaged slot from C.
    crank_angle: f64,
    pin_angle: f64,
    slot_angle: f64,
    /// The points A, B, C and D.
    crank_end: Point,
    slider: Point,
    centre: Point,
    pin: Point,
}

impl Picture<'_> {
    fn new(linkage: &Linkage, crank_angle: f64, scale: Scale) -> Picture<'_> {
        let position = linkage.at(crank_angle);
        let size = |metres: f64| scale.size(metres);
        let pin_angle = crank_angle - linkage.pin_angle;
        Picture {
            linkage,
            scale,
            crank_angle,
            pin_angle,
            slot_angle: position.cross.value + PI,
            crank_end: toward(crank_angle) * size(linkage.crank),
            slider: at(size(position.slider.value), 0.0),
            centre: at(size(linkage.centres), 0.0),
            pin: toward(pin_angle) * size(linkage.pin_radius()),
        }
    }

    fn size(&self, metres: f64) -> f64 {
        self.scale.size(metres)
    }

    fn cross_radius(&self) -> f64 {
        self.size(self.linkage.cross_radius())
    }

    fn right(&self) -> f64 {
        (self.slider.x + 22.0).max(self.centre.x + self.cross_radius() + 3.0)
    }

    /// From C to the bottom of a slot.
    fn floor(&self) -> f64 {
        self.size(self.linkage.centres - self.linkage.pin_radius())
    }

    /// Whether its slots leave room for labels in the middle of the cross.
    fn has_wide_hub(&self) -> bool {
        self.floor() > 0.45 * self.centre.x
    }

    /// Two points of the rod that are clear of the slots: over the hub, or else past the cross.
    fn free_on_rod(&self) -> [Point; 2] {
        let rod = self.slider - self.crank_end;
        let past = self.centre.x + self.cross_radius();
        let places = match self.has_wide_hub() {
            true => [self.centre.x - 8.0, self.centre.x + 11.0],
            false => [past + 5.0, past + 14.0],
        };
        places.map(|x| self.crank_end + rod * ((x - self.crank_end.x) / rod.x).clamp(0.2, 0.9))
    }

    fn cross_and_frame(&self, canvas: &mut Canvas, right: f64) {
        let linkage = self.linkage;
        let outline =
            cross::outline(linkage, self.centre, self.cross_radius(), self.floor(), self.slot_angle);
        // The cross gives way to the slider, unless that would take its hub.
        let edge = Some(self.slider.x - 10.0).filter(|edge| *edge > self.centre.x + 10.0);
        cross::draw(canvas, outline, edge.unwrap_or(f64::INFINITY));
        canvas.centre_line(ORIGIN, at(right, 0.0));
        canvas.caption(sym("x"), at(right, 0.0), RIGHT);
        let half = PI / 2.0 - linkage.half_pitch();
        canvas.dashed(&arc(ORIGIN, at(1.0, 1.0) * self.size(linkage.pin_radius()), -half, half));
        // A cross with many slots passes close to O on every other side.
        supports::pin(canvas, ORIGIN, at(-1.0, 0.0));
        supports::pin(canvas, self.centre, at(0.0, 1.0));
    }

    fn lengths(&self, canvas: &mut Canvas) {
        let Picture { crank_end, centre, .. } = *self;
        let under = canvas.drawn().max.y + 6.0;
        canvas.dimension(ORIGIN, centre, at(0.0, under), sym("l_OC").into());
        let side = toward(self.crank_angle + PI / 2.0);
        canvas.dimension(ORIGIN, crank_end, side * 9.0, sym("l_OA").into());
        canvas.label(sym("l_AB"), self.free_on_rod()[0], ABOVE);
    }

    fn rates_and_moment(&self, canvas: &mut Canvas, acting: &Acting) {
        let behind = (self.crank_angle + self.pin_angle) / 2.0 + PI;
        let middle = behind.clamp(1.2 * PI, 1.3 * PI);
        turning(canvas, "ω_1", ORIGIN, 11.0, (middle - 0.4, middle + 0.45));
        if acting.acceleration != 0.0 {
            let half = 0.3_f64.copysign(acting.acceleration);
            turning(canvas, "ε_1", ORIGIN, 20.0, (middle - half, middle + half));
        }
        if acting.has_resistance {
            turning(canvas, "M_с", self.centre, 11.0, (-1.05, -0.05));
        }
    }

    fn slider_and_spring(&self, canvas: &mut Canvas) {
        let slider = self.slider;
        canvas.block(slider - at(4.5, 2.5), slider + at(4.5, 2.5));
        supports::ground(canvas, slider + at(0.0, 3.1), at(0.0, 1.0), 8.0);
        supports::spring(canvas, slider + at(4.5, 0.0), slider + at(22.0, 0.0), 1.8);
        supports::ground(canvas, slider + at(22.0, 0.0), at(1.0, 0.0), 4.5);
        canvas.arrow(slider + at(16.0, -5.5), slider + at(4.5, -5.5), Pen::Thick);
        canvas.label(sym("B"), slider - at(0.0, 2.5), ABOVE);
        canvas.label(sym("F"), slider + at(12.0, -5.5), ABOVE);
    }

    fn cranks_and_rod(&self, canvas: &mut Canvas, rod_end: Point) {
        canvas.polyline(vec![self.pin, ORIGIN, self.crank_end, rod_end], Pen::Thick);
        supports::hinge(canvas, ORIGIN);
        supports::hinge(canvas, self.crank_end);
        canvas.circle(self.pin, 1.0, Pen::Thick, Some(Fill::Black));
        let between = (self.pin_angle, self.pin_angle + self.linkage.pin_angle.rem_euclid(TAU));
        canvas.angle(ORIGIN, (0.3 * self.crank_end.length()).clamp(5.0, 7.0), between, sym("γ").into());
    }

    /// How far the slot has turned since the pin entered it.
    fn turn_of_cross(&self, canvas: &mut Canvas) {
        let Picture { centre, pin, slot_angle, .. } = *self;
        canvas.dashed(&[pin, centre]);
        let entry = PI + self.linkage.half_pitch();
        if entry <= slot_angle + 1e-6 {
            return;
        }
        // The mouths of short slots are too near O.
        let is_inside = self.has_wide_hub();
        let reach = if is_inside { 0.75 * self.floor() } else { self.cross_radius() + 6.0 };
        canvas.centre_line(centre, centre + toward(entry) * (reach + 2.0));
        if !is_inside {
            let slot = toward(slot_angle);
            canvas.line(centre + slot * self.cross_radius(), centre + slot * (reach + 2.0), Pen::Thin);
        }
        canvas.angle(centre, reach, (entry, slot_angle), sym("θ").into());
    }

    /// The slopes of OA, OD, AB and the slot, and the angle from the slot to OD.
    fn link_angles(&self, canvas: &mut Canvas) {
        let Picture { crank_end, slider, centre, pin, .. } = *self;
        let direction = |way: Point| (-way.y).atan2(way.x);
        let crank_arc = (0.75 * crank_end.length()).max(7.0);
        canvas.angle(ORIGIN, crank_arc, (0.0, self.crank_angle), sym("α_1").into());
        canvas.angle(ORIGIN, crank_arc + 3.5, (0.0, direction(pin)), sym("φ").into());
        let rod = slider - crank_end;
        canvas.line(crank_end, crank_end + at(STUB, 0.0), Pen::Thin);
        canvas.angle(crank_end, 0.9 * STUB, (0.0, direction(rod)), sym("α_2").into());
        canvas.angle(centre, 0.5 * (pin - centre).length(), (PI, self.slot_angle), sym("α_4").into());
        canvas.line(pin, pin + pin.unit() * 15.0, Pen::Thin);
        canvas.angle(pin, 12.0, (direction(pin), direction(centre - pin)), sym("ψ").into());
    }

    /// The axis y and the names of the points; those of O and C go beside `origin` and `centre`.
    fn names(&self, canvas: &mut Canvas, origin: Point, centre: Point) {
        let Picture { linkage, crank_end, pin, .. } = *self;
        let top = at(0.0, -self.size(linkage.crank) - 10.0);
        canvas.centre_line(ORIGIN, top);
        canvas.caption(sym("y"), top, ABOVE);
        for (name, point, sides) in [
            ("O", origin, LEFT),
            ("A", crank_end, ABOVE),
            ("C", centre, RIGHT),
            ("D", pin + at(0.0, 1.5), BELOW),
        ] {
            canvas.label(sym(name), point, &[sides, AROUND].concat());
        }
    }

    fn numbers(&self, canvas: &mut Canvas) {
        let Picture { linkage, crank_end, slider, centre, .. } = *self;
        canvas.callout(1_usize, crank_end * 0.75, at(6.0, 2.0));
        canvas.callout(2_usize, self.free_on_rod()[1], at(3.0, -7.0));
        canvas.callout(3_usize, slider + at(3.0, 1.2), at(9.0, 7.0));
        // The arm of the cross that points most nearly up is clear of the other links.
        let arms = (0..linkage.slots)
            .map(|slot| toward(self.slot_angle + (2 * slot + 1) as f64 * linkage.half_pitch()));
        let way = arms.min_by(|a, b| a.y.total_cmp(&b.y)).unwrap_or_default();
        let radius = self.cross_radius();
        canvas.callout(4_usize, centre + way * (0.45 * radius), way * (0.55 * radius + 2.0));
    }
}

/// An arrow round `centre` between two directions, with its name.
fn turning(canvas: &mut Canvas, name: &'static str, centre: Point, radius: f64, (from, to): (f64, f64)) {
    canvas.curved_arrow(arc(centre, at(radius, radius), from, to), Pen::Thin);
    let middle = toward((from + to) / 2.0);
    canvas.label(sym(name), centre + middle * radius, &[&[middle], AROUND].concat());
}

/// A scale at which `metres` take nearly `most` millimetres, and its caption. If no standard one does, it is
/// stated by a factor, as those of the plans are.
fn stated_scale(metres: f64, most: f64) -> (Scale, Text) {
    let scale = Scale::fitting(metres, 0.85 * most, most);
    if let Some(caption) = scale.caption() {
        return (scale, caption);
    }
    let step = round_step(metres / most / 30.0);
    let factor = (metres / most / step).ceil() * step;
    let unit = Unit::of(&[(Base::Metre, 1), (Base::Millimetre, -1)]);
    (Scale::in_proportion(factor, 1.0), Expr::named(sym("μ_l"), factor * unit.factor(), unit).into())
}

/// The whole mechanism, with what the task gives.
pub fn mechanism(canvas: &mut Canvas, linkage: &Linkage, crank_angle: f64, acting: &Acting) {
    let arm = linkage.cross_radius();
    let right = linkage.at(crank_angle).slider.value.max(linkage.centres + arm);
    let width = right - (linkage.crank * crank_angle.cos()).min(0.0);
    let height = 2.0 * arm.max(linkage.crank).max(linkage.pin_radius());
    let most = (95.0 * width / height).min(116.0);
    let (scale, caption) = stated_scale(width, most);
    let picture = Picture::new(linkage, crank_angle, scale);
    picture.cross_and_frame(canvas, picture.right() + 5.0);
    picture.slider_and_spring(canvas);
    picture.cranks_and_rod(canvas, picture.slider);
    supports::hinge(canvas, picture.slider);
    picture.turn_of_cross(canvas);
    picture.lengths(canvas);
    picture.rates_and_moment(canvas, acting);
    let beside_centre = if picture.has_wide_hub() { at(2.5, 2.8) } else { at(1.0, -2.5) };
    picture.names(canvas, at(-7.5, 0.0), picture.centre + beside_centre);
    picture.numbers(canvas);
    canvas.subtitle(caption, picture.right() / 2.0);
}

/// The cranks and the slot, larger, with the angles that the solution finds.
pub fn angles(canvas: &mut Canvas, linkage: &Linkage, crank_angle: f64) {
    let longest = linkage.centres.max(2.0 * linkage.crank);
    let picture = Picture::new(linkage, crank_angle, Scale::fitting(longest, 80.0, 130.0));
    let Picture { crank_end, slider, centre, pin, .. } = picture;
    canvas.centre_line(at(-8.0, 0.0), centre + at(12.0, 0.0));
    canvas.caption(sym("x"), centre + at(12.0, 0.0), RIGHT);
    for axis in [ORIGIN, centre] {
        supports::pin(canvas, axis, at(0.0, 1.0));
    }
    let across = (pin - centre).unit().across() * HALF_SLOT;
    let [mouth, floor] = [pin + (pin - centre).unit() * 5.0, pin.midway(centre).midway(pin)];
    canvas.polyline(vec![mouth + across, floor + across, floor - across, mouth - across], Pen::Thick);
    canvas.line(floor, centre, Pen::Thick);
    supports::hinge(canvas, centre);
    let rod_end = crank_end + (slider - crank_end).unit() * (STUB + 5.0);
    picture.cranks_and_rod(canvas, rod_end);
    canvas.label(t!("contactor-toward", point = sym("B")), rod_end, RIGHT);
    let behind = (crank_angle + picture.pin_angle) / 2.0 + PI;
    turning(canvas, "ω_1", ORIGIN, 8.0, (behind - 1.3, behind - 0.1));
    picture.link_angles(canvas);
    picture.names(canvas, at(-2.0, 2.0), centre + at(2.5, 3.0));
    picture.scale.caption().into_iter().for_each(|scale| canvas.subtitle(scale, centre.x / 2.0));
}
