//! The mechanism to scale at one position.

use std::f64::consts::{PI, TAU};

use crate::calc::sym;
use crate::drawing::{
    ABOVE, AROUND, BELOW, Canvas, Fill, LEFT, Pen, Point, RIGHT, Scale, arc, at, supports, toward,
};
use crate::mechanics::linkage::Linkage;
use crate::mechanics::numerics::steps;
use crate::text::t;

const HALF_SLOT: f64 = 1.3;
/// The part of the rod that the figure of the angles shows.
const STUB: f64 = 42.0;

/// The outline of the cross: a slot, then the hollow that locks it, for each of its arms.
fn cross(linkage: &Linkage, centre: Point, radius: f64, floor: f64, engaged: f64) -> Vec<Point> {
    let mut outline = Vec::new();
    let pitch = 2.0 * linkage.half_pitch();
    let tooth = ((HALF_SLOT + 1.6) / radius).min(0.3 * pitch);
    for direction in (0..linkage.slots).map(|slot| engaged + pitch * slot as f64) {
        let way = toward(direction);
        let side = way.across() * HALF_SLOT.min(0.6 * tooth * radius);
        outline.push(centre + way * radius - side);
        outline.extend(arc(
            centre + way * floor,
            at(1.0, 1.0) * side.length(),
            direction - PI / 2.0,
            direction - 1.5 * PI,
        ));
        outline.push(centre + way * radius + side);
        let [from, to] =
            [direction + tooth, direction + pitch - tooth].map(|angle| centre + toward(angle) * radius);
        let hollow = toward(direction + pitch / 2.0)
            * (-0.6 * (to - from).length() * (0.5 - 0.1 * pitch).min(0.4 - 0.08 * pitch));
        outline.extend(
            steps(0.0, 1.0, 14)
                .map(|share| from + (to - from) * share + hollow * (4.0 * share * (1.0 - share))),
        );
    }
    outline
}

/// O, the axis of the cranks.
const ORIGIN: Point = at(0.0, 0.0);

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

    fn cross_and_frame(&self, canvas: &mut Canvas, right: f64) {
        let linkage = self.linkage;
        let floor = self.size(linkage.centres - linkage.pin_radius());
        let outline = cross(linkage, self.centre, self.cross_radius(), floor, self.slot_angle);
        canvas.polygon(outline, Pen::Thick, Fill::White);
        canvas.centre_line(at(-8.0, 0.0), at(right, 0.0));
        canvas.caption(sym("x"), at(right, 0.0), RIGHT);
        let half = PI / 2.0 - linkage.half_pitch();
        canvas.dashed(&arc(ORIGIN, at(1.0, 1.0) * self.size(linkage.pin_radius()), -half, half));
        for axis in [ORIGIN, self.centre] {
            supports::pin(canvas, axis, at(0.0, 1.0));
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
        let behind = (self.crank_angle + self.pin_angle) / 2.0 + PI;
        canvas.curved_arrow(arc(ORIGIN, at(8.0, 8.0), behind - 1.3, behind - 0.1), Pen::Thin);
        canvas.label(sym("ω_1"), toward(behind - 0.7) * 8.0, &[toward(behind - 0.7)]);
        let between = (self.pin_angle, self.pin_angle + self.linkage.pin_angle.rem_euclid(TAU));
        canvas.angle(ORIGIN, (0.3 * self.crank_end.length()).clamp(4.0, 7.0), between, sym("γ").into());
    }

    /// How far the slot has turned since the pin entered it.
    fn turn_of_cross(&self, canvas: &mut Canvas) {
        let Picture { centre, pin, slot_angle, .. } = *self;
        canvas.dashed(&[pin, centre]);
        let entry = PI + self.linkage.half_pitch();
        let reach = self.cross_radius() + 6.0;
        if entry > slot_angle + 1e-6 {
            canvas.centre_line(centre, centre + toward(entry) * (reach + 2.0));
            let slot = toward(slot_angle);
            canvas.line(centre + slot * self.cross_radius(), centre + slot * (reach + 2.0), Pen::Thin);
            canvas.angle(centre, reach, (entry, slot_angle), sym("θ").into());
        }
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

    fn names(&self, canvas: &mut Canvas) {
        let Picture { linkage, crank_end, centre, pin, .. } = *self;
        let top = at(0.0, -self.size(linkage.crank) - 6.0);
        canvas.centre_line(ORIGIN, top);
        canvas.caption(sym("y"), top, ABOVE);
        for (name, point, sides) in [
            ("O", at(-2.0, 2.0), LEFT),
            ("A", crank_end, ABOVE),
            ("C", centre + at(2.5, 3.0), RIGHT),
            ("D", pin + at(0.0, 1.5), BELOW),
        ] {
            canvas.label(sym(name), point, &[sides, AROUND].concat());
        }
    }

    fn numbers(&self, canvas: &mut Canvas) {
        let Picture { linkage, crank_end, slider, centre, .. } = *self;
        canvas.callout(1_usize, crank_end * 0.52, toward(self.crank_angle + 0.9) * 11.0);
        canvas.callout(2_usize, crank_end + (slider - crank_end) * 0.85, at(3.0, -7.0));
        canvas.callout(3_usize, slider + at(3.0, 1.2), at(9.0, 7.0));
        // The arm of the cross that points most nearly down and to the right is clear of the other links.
        let arms = (0..linkage.slots)
            .map(|slot| toward(self.slot_angle + (2 * slot + 1) as f64 * linkage.half_pitch()));
        let way = arms.max_by(|a, b| (a.x + 1.5 * a.y).total_cmp(&(b.x + 1.5 * b.y))).unwrap_or_default();
        let radius = self.cross_radius();
        canvas.callout(4_usize, centre + way * (0.45 * radius), way * (0.55 * radius + 2.0));
    }
}

/// The whole mechanism, with what the task gives.
pub fn mechanism(canvas: &mut Canvas, linkage: &Linkage, crank_angle: f64) {
    let arm = linkage.cross_radius();
    let right = linkage.at(crank_angle).slider.value.max(linkage.centres + arm);
    let width = right - (linkage.crank * crank_angle.cos()).min(0.0);
    let height = 2.0 * arm.max(linkage.crank).max(linkage.pin_radius());
    let most = (105.0 * width / height).min(128.0);
    let picture = Picture::new(linkage, crank_angle, Scale::fitting(width, 0.6 * most, most));
    picture.cross_and_frame(canvas, picture.right() + 5.0);
    picture.slider_and_spring(canvas);
    picture.cranks_and_rod(canvas, picture.slider);
    supports::hinge(canvas, picture.slider);
    picture.turn_of_cross(canvas);
    picture.names(canvas);
    picture.numbers(canvas);
    picture.scale.caption().into_iter().for_each(|scale| canvas.subtitle(scale, picture.right() / 2.0));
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
    picture.link_angles(canvas);
    picture.names(canvas);
    picture.scale.caption().into_iter().for_each(|scale| canvas.subtitle(scale, centre.x / 2.0));
}
