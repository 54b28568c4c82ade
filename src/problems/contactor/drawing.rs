//! The mechanism to scale at one position.

use std::f64::consts::{PI, TAU};

use crate::calc::sym;
use crate::drawing::{
    ABOVE, AROUND, BELOW, Canvas, Fill, LEFT, Pen, Point, RIGHT, arc, at, scale_for, supports, toward,
};
use crate::mechanics::linkage::Linkage;
use crate::mechanics::numerics::steps;
use crate::text::Text;

const HALF_SLOT: f64 = 1.3;

/// The outline of the cross: a slot, then the hollow that locks it, for each of its arms.
fn cross(linkage: &Linkage, centre: Point, radius: f64, floor: f64, engaged: f64) -> Vec<Point> {
    let (mut outline, pitch) = (Vec::new(), 2.0 * linkage.half_pitch());
    let tooth = ((HALF_SLOT + 1.6) / radius).min(0.3 * pitch);
    for direction in (0..linkage.slots).map(|slot| engaged + pitch * slot as f64) {
        let (way, side) =
            (toward(direction), toward(direction).across() * HALF_SLOT.min(0.6 * tooth * radius));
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

/// The slopes of OA, OD and AB, and the angle from the slot to OD.
fn angles(canvas: &mut Canvas, angle: f64, [pin, crank_end, slider, centre]: [Point; 4]) {
    let direction = |way: Point| (-way.y).atan2(way.x);
    let crank_arc = (0.75 * crank_end.length()).max(7.0);
    canvas.angle(at(0.0, 0.0), crank_arc, (0.0, angle), sym("α_1").into());
    let (rod, slot) = (direction(slider - crank_end), direction(centre - pin));
    canvas.angle(at(0.0, 0.0), crank_arc + 3.5, (0.0, direction(pin)), sym("φ").into());
    canvas.angle(slider, 0.45 * (slider - crank_end).length().min(70.0), (PI, PI + rod), sym("α_2").into());
    canvas.line(pin, pin + pin.unit() * 8.0, Pen::Thin);
    canvas.angle(pin, 5.5, (direction(pin), slot), sym("ψ").into());
}

pub fn mechanism(canvas: &mut Canvas, linkage: &Linkage, angle: f64) {
    let (position, arm) = (linkage.at(angle), linkage.centres * linkage.half_pitch().cos());
    let width = position.slider[0].max(linkage.centres + arm) - (linkage.crank * angle.cos()).min(0.0);
    let reduction =
        scale_for(width, 125.0).max(scale_for(2.0 * arm.max(linkage.crank).max(linkage.pin_radius()), 115.0));
    let size = |metres: f64| 1e3 * metres / reduction;
    let (pin_direction, origin) = (angle - linkage.pin_angle, at(0.0, 0.0));
    let (crank_end, pin) =
        (toward(angle) * size(linkage.crank), toward(pin_direction) * size(linkage.pin_radius()));
    let (centre, slider) = (at(size(linkage.centres), 0.0), at(size(position.slider[0]), 0.0));
    let outline = cross(
        linkage,
        centre,
        size(arm),
        size(linkage.centres - linkage.pin_radius()),
        position.cross[0] + PI,
    );
    let right = (slider.x + 22.0).max(centre.x + size(arm) + 3.0);
    canvas.polygon(outline, Pen::Thick, Fill::White);
    canvas.centre_line(at(-8.0, 0.0), at(right + 7.0, 0.0));
    canvas.caption(sym("x"), at(right + 7.0, 0.0), RIGHT);
    let half = PI / 2.0 - linkage.half_pitch();
    canvas.dashed(&arc(origin, at(1.0, 1.0) * size(linkage.pin_radius()), -half, half));
    for axis in [origin, centre] {
        supports::pin(canvas, axis, at(0.0, 1.0));
    }
    canvas.block(slider - at(4.5, 2.5), slider + at(4.5, 2.5));
    supports::ground(canvas, slider + at(0.0, 3.1), at(0.0, 1.0), 8.0);
    supports::spring(canvas, slider + at(4.5, 0.0), slider + at(22.0, 0.0), 1.8);
    supports::ground(canvas, slider + at(22.0, 0.0), at(1.0, 0.0), 4.5);
    canvas.arrow(slider + at(16.0, -5.5), slider + at(4.5, -5.5), Pen::Thick);
    canvas.label(sym("F"), slider + at(12.0, -5.5), ABOVE);
    canvas.polyline(vec![pin, origin, crank_end, slider], Pen::Thick);
    [origin, crank_end, slider].into_iter().for_each(|joint| supports::hinge(canvas, joint));
    canvas.circle(pin, 1.0, Pen::Thick, Some(Fill::Black));
    let behind = (angle + pin_direction) / 2.0 + PI;
    canvas.curved_arrow(arc(origin, at(8.0, 8.0), behind - 1.3, behind - 0.1), Pen::Thin);
    canvas.label(sym("ω_1"), toward(behind - 0.7) * 8.0, &[toward(behind - 0.7)]);
    canvas.angle(
        origin,
        (0.3 * crank_end.length()).clamp(4.0, 7.0),
        (pin_direction, pin_direction + linkage.pin_angle.rem_euclid(TAU)),
        sym("γ").into(),
    );
    canvas.dashed(&[pin, centre]);
    canvas.angle(centre, 0.42 * (pin - centre).length(), (PI, PI + position.cross[0]), sym("α_4").into());
    // The slot as it stood when the pin entered it.
    let (entry, reach) = (PI + linkage.half_pitch(), size(arm) + 6.0);
    if entry > PI + position.cross[0] + 1e-6 {
        canvas.centre_line(centre, centre + toward(entry) * (reach + 2.0));
        let slot = toward(PI + position.cross[0]);
        canvas.line(centre + slot * size(arm), centre + slot * (reach + 2.0), Pen::Thin);
        canvas.angle(centre, reach, (entry, PI + position.cross[0]), sym("θ").into());
    }
    angles(canvas, angle, [pin, crank_end, slider, centre]);
    let top = at(0.0, -size(linkage.crank.max(linkage.pin_radius())) - 6.0);
    canvas.centre_line(origin, top);
    canvas.caption(sym("y"), top, ABOVE);
    for (name, point, sides) in [
        ("O", origin + at(-2.0, 2.0), LEFT),
        ("A", crank_end, ABOVE),
        ("B", slider - at(0.0, 2.5), ABOVE),
        ("C", centre + at(2.5, 3.0), RIGHT),
        ("D", pin + at(0.0, 1.5), BELOW),
    ] {
        canvas.label(sym(name), point, &[sides, AROUND].concat());
    }
    let on_rod = crank_end + (slider - crank_end) * 0.85;
    canvas.callout(1_usize, crank_end * 0.52, toward(angle + 0.9) * 11.0);
    canvas.callout(2_usize, on_rod, at(3.0, -7.0));
    canvas.callout(3_usize, slider + at(3.0, 1.2), at(9.0, 7.0));
    // The arm of the cross that points most nearly down and to the right is clear of the other links.
    let arms = (0..linkage.slots)
        .map(|slot| toward(position.cross[0] + PI + (2 * slot + 1) as f64 * linkage.half_pitch()));
    let way = arms.max_by(|a, b| (a.x + 1.5 * a.y).total_cmp(&(b.x + 1.5 * b.y))).unwrap_or_default();
    canvas.callout(4_usize, centre + way * size(0.45 * arm), way * (size(0.55 * arm) + 2.0));
    canvas.subtitle(Text::scale(reduction), right / 2.0);
}
