//! The shape of the Geneva cross on paper.

use std::f64::consts::PI;

use crate::drawing::{Canvas, Fill, Pen, Point, arc, at, toward};
use crate::mechanics::linkage::Linkage;
use crate::mechanics::numerics::steps;

pub const HALF_SLOT: f64 = 1.3;

/// A slot, then the hollow that locks it, for each of its arms.
pub fn outline(linkage: &Linkage, centre: Point, radius: f64, floor: f64, engaged: f64) -> Vec<Point> {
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

/// Draws an outline, broken off where it passes to the right of `edge`.
pub fn draw(canvas: &mut Canvas, outline: Vec<Point>, edge: f64) {
    let Some(outside) = outline.iter().position(|point| point.x > edge) else {
        return canvas.polygon(outline, Pen::Thick, Fill::White);
    };
    let round = [&outline[outside..], &outline[..=outside]].concat();
    let mut run = Vec::new();
    let mut breaks = Vec::new();
    for (from, to) in round.iter().copied().zip(round[1..].iter().copied()) {
        if (from.x > edge) != (to.x > edge) {
            let crossing = from + (to - from) * ((edge - from.x) / (to.x - from.x));
            breaks.push(crossing.y);
            run.push(crossing);
        }
        if to.x <= edge {
            run.push(to);
        } else if !run.is_empty() {
            canvas.polyline(std::mem::take(&mut run), Pen::Thick);
        }
    }
    breaks.sort_by(f64::total_cmp);
    for ends in breaks.chunks_exact(2) {
        let length = ends[1] - ends[0];
        let waves = (length / 7.0).round();
        let wavy = |share: f64| at(edge + 0.8 * (PI * waves * share).sin(), ends[0] + length * share);
        canvas.polyline(steps(0.0, 1.0, 60).map(wavy).collect(), Pen::Thin);
    }
}
