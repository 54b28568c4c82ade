//! What a bent shaft's drawing has beyond a twisted one's: forces, discs and notches.

use super::input::{Mount, Pull};
use super::notch::{Notch, NotchKind};
use crate::bending::signed;
use crate::calc::sym;
use crate::drawing::{ABOVE, BELOW, Canvas, Fill, Pen, Point, Rect, Stack, arc, at};
use crate::problems::torsion::scheme::Scheme;
use crate::text::{Text, t};

pub fn stack(scheme: Scheme, mounts: &[Mount], notches: &[(usize, Notch)]) -> Stack {
    let (mounts, notches) = (mounts.to_vec(), notches.to_vec());
    Stack::new(scheme.ruler(), t!("part-scheme"), move |canvas, ruler| {
        scheme.draw(canvas, ruler);
        let radii = scheme.radii(ruler);
        let reaches = scheme.reaches(ruler, &radii);
        for mount in &mounts {
            draw_mount(canvas, mount, at(ruler.station(mount.station), 0.0), reaches[mount.station]);
        }
        for section in notches.chunk_by(|a, b| a.0 == b.0) {
            let (station, x) = (section[0].0, ruler.station(section[0].0));
            let sides = [radii[station.saturating_sub(1)].0, radii[station.min(radii.len() - 1)].0];
            section.iter().for_each(|(_, notch)| draw_notch(canvas, notch.kind, x, sides));
            // The trace of the cutting plane, under the shaft and clear of a torque's sign.
            let depth = reaches[station] + if reaches[station] > sides[0].max(sides[1]) { 9.0 } else { 4.0 };
            canvas.line(at(x, depth), at(x, depth + 4.0), Pen::Thick);
            canvas.label(format!("{station}–{station}"), at(x, depth + 4.0), BELOW);
        }
    })
}

fn draw_mount(canvas: &mut Canvas, mount: &Mount, axis: Point, reach: f64) {
    match (&mount.pull, mount.drive, mount.named_body()) {
        (Pull::Force { size, angle }, _, _) if size.value() != 0.0 => {
            let (sin, cos) = angle.value().sin_cos();
            // What is level is drawn obliquely, as depth is.
            let way = at(-0.55 * cos, sin + 0.55 * cos).unit() * size.value().signum();
            let near = axis - at(0.0, reach);
            let far = near - way * 13.0_f64.copysign(way.y);
            if way.y > 0.0 {
                canvas.arrow(far, near, Pen::Thick)
            } else {
                canvas.arrow(near, far, Pen::Thick)
            }
            canvas.label(Text::size(&signed(size, sym("@force").at(mount.number), size.unit())), far, ABOVE);
        }
        (_, None, Some(body)) => {
            let corner = at(1.7, reach + 7.0);
            canvas.block(axis - corner, axis + corner);
            canvas.hatch(&[Rect::around([axis - corner, axis + corner]).corners()], 45.0, 1.2);
            canvas.label(body, axis - at(0.0, corner.y), ABOVE);
        }
        _ => {}
    }
}

/// `sides` has the shaft's radius on paper to the left and to the right.
fn draw_notch(canvas: &mut Canvas, kind: NotchKind, x: f64, sides: [f64; 2]) {
    use std::f64::consts::{FRAC_PI_2, PI};
    let (radius, toward_thin) = (sides[0].min(sides[1]), if sides[0] < sides[1] { -1.0 } else { 1.0 });
    let both = [1.0, -1.0];
    match kind {
        NotchKind::Keyway => {
            let half = at(1.0, 1.0) * (0.3 * radius).max(0.7);
            let ends = [
                arc(at(x + 4.5, 0.0), half, -FRAC_PI_2, FRAC_PI_2),
                arc(at(x - 4.5, 0.0), half, FRAC_PI_2, 3.0 * FRAC_PI_2),
            ];
            canvas.polygon(ends.concat(), Pen::Thick, Fill::White);
        }
        NotchKind::Hole => canvas.circle(at(x, 0.0), (0.3 * radius).max(0.7), Pen::Thick, Some(Fill::White)),
        NotchKind::Fillet => {
            let size = (sides[0] - sides[1]).abs().clamp(0.8, 2.0);
            for side in both {
                let curve = arc(at(0.0, 0.0), at(size, size), PI, 1.5 * PI).into_iter();
                canvas.polyline(
                    curve.map(|p| at(x + toward_thin * (size + p.x), side * (p.y - size - radius))).collect(),
                    Pen::Thick,
                );
            }
        }
        NotchKind::Groove => {
            for side in both {
                canvas.polyline(
                    arc(at(x, side * radius), at(0.9, -0.9 * side), PI, 2.0 * PI)
                        .into_iter()
                        .map(|p| at(p.x, p.y))
                        .collect(),
                    Pen::Thick,
                );
            }
            both.into_iter().for_each(|side| {
                canvas.line(at(x + 0.9 * side, -radius), at(x + 0.9 * side, radius), Pen::Thin)
            });
        }
        NotchKind::Thread | NotchKind::Splines => {
            both.into_iter().for_each(|side| {
                canvas.line(at(x - 5.0, 0.75 * side * radius), at(x + 5.0, 0.75 * side * radius), Pen::Thin)
            });
        }
        NotchKind::PressFit => {
            for side in both {
                canvas.cut(
                    &[Rect::around([at(x - 3.5, side * radius), at(x + 3.5, side * (radius + 2.0))])
                        .corners()],
                    45.0,
                );
            }
        }
    }
}
