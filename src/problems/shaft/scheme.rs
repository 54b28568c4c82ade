//! What a bent shaft's drawing has beyond a twisted one's: forces, discs and notches.

use std::f64::consts::{FRAC_PI_2, PI};

use super::input::Shaft;
use super::mount::{Mount, Pull};
use super::notch::{Notch, NotchKind};
use crate::calc::{Expr, sym};
use crate::drawing::{ABOVE, Canvas, Fill, Pen, Point, Rect, Stack, arc, at};
use crate::shafting::Scheme;
use crate::statics::signed;
use crate::text::Text;

const BOTH_SIDES: [f64; 2] = [1.0, -1.0];

pub fn stack(scheme: Scheme, mounts: &[Mount], shaft: &Shaft) -> Stack {
    let mounts = mounts.to_vec();
    let notches = shaft.notches.clone();
    scheme.stack_with(move |canvas, ruler, profile| {
        for Notch { kind, station, .. } in &notches {
            draw_notch(canvas, *kind, ruler.station(*station), profile.sides(*station));
        }
        for mount in &mounts {
            let axis = at(ruler.station(mount.station), 0.0);
            match (&mount.pull, mount.named_body()) {
                (Pull::Force { size, angle }, _) => {
                    let symbol = mount.name("@force", size).symbol().cloned().unwrap_or(sym("@force"));
                    draw_force(
                        canvas,
                        &signed(size, symbol, size.unit()),
                        angle,
                        axis,
                        profile.reaches[mount.station],
                    );
                }
                (_, Some(body)) if mount.load.is_none() => {
                    draw_disc(canvas, body, axis, profile.reaches[mount.station])
                }
                _ => {}
            }
        }
    })
}

fn draw_force(canvas: &mut Canvas, force: &Expr, angle: &Expr, axis: Point, reach: f64) {
    if force.value() == 0.0 {
        return;
    }
    let (sin, cos) = angle.value().sin_cos();
    // What is level is drawn obliquely, as depth is.
    let way = at(-0.55 * cos, sin + 0.55 * cos).unit() * force.value().signum();
    let near = axis - at(0.0, reach);
    let far = near - way * 13.0_f64.copysign(way.y);
    let (from, to) = if way.y > 0.0 { (far, near) } else { (near, far) };
    canvas.arrow(from, to, Pen::Thick);
    canvas.label(Text::size(force), far, ABOVE);
}

fn draw_disc(canvas: &mut Canvas, body: Expr, axis: Point, reach: f64) {
    let corner = at(1.7, reach + 7.0);
    canvas.block(axis - corner, axis + corner);
    canvas.hatch(&[Rect::around([axis - corner, axis + corner]).corners()], 45.0, 1.2);
    canvas.label(body, axis - at(0.0, corner.y), ABOVE);
}

/// `left` and `right` are the shaft's radii on paper.
fn draw_notch(canvas: &mut Canvas, kind: NotchKind, x: f64, [left, right]: [f64; 2]) {
    let radius = left.min(right);
    let small = (0.3 * radius).max(0.7);
    match kind {
        NotchKind::Keyway => {
            let end = |x: f64, from: f64| arc(at(x, 0.0), at(small, small), from, from + PI);
            canvas.polygon(
                [end(x + 4.5, -FRAC_PI_2), end(x - 4.5, FRAC_PI_2)].concat(),
                Pen::Thick,
                Fill::White,
            );
        }
        NotchKind::Hole => canvas.circle(at(x, 0.0), small, Pen::Thick, Some(Fill::White)),
        NotchKind::Fillet => {
            let size = (left - right).abs().clamp(0.8, 2.0);
            let toward_thin = if left < right { -1.0 } else { 1.0 };
            for side in BOTH_SIDES {
                let placed =
                    |point: Point| at(x + toward_thin * (size + point.x), side * (point.y - size - radius));
                canvas.polyline(
                    arc(at(0.0, 0.0), at(size, size), PI, 1.5 * PI).into_iter().map(placed).collect(),
                    Pen::Thick,
                );
            }
        }
        NotchKind::Groove => {
            for side in BOTH_SIDES {
                canvas.polyline(arc(at(x, side * radius), at(0.9, -0.9 * side), PI, 2.0 * PI), Pen::Thick);
                canvas.line(at(x + 0.9 * side, -radius), at(x + 0.9 * side, radius), Pen::Thin);
            }
        }
        NotchKind::Thread | NotchKind::Splines => {
            for y in BOTH_SIDES.map(|side| 0.75 * side * radius) {
                canvas.line(at(x - 5.0, y), at(x + 5.0, y), Pen::Thin);
            }
        }
        NotchKind::PressFit => {
            for side in BOTH_SIDES {
                let hub = Rect::around([at(x - 3.5, side * radius), at(x + 3.5, side * (radius + 2.0))]);
                canvas.cut(&[hub.corners()], 45.0);
            }
        }
    }
}
