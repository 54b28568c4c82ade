//! How the shear stress runs in a thin-walled profile.

use super::ordinates::drawn_thicknesses;
use crate::calc::sym;
use crate::calc::unit::MPA;
use crate::drawing::{Canvas, Pen, Point};
use crate::sections::{Section, Stroke, Thin, ThinView};
use crate::text::Text;

const SIZE: f64 = 46.0;
const ARROW: f64 = 6.0;
/// How far apart arrows stand along the walls.
const PITCH: f64 = 17.0;
/// How far an open profile's arrows stand off the faces that they run along.
const OFF_FACE: f64 = 1.3;

/// The places for arrows: evenly along each long wall, and along a run of short ones.
fn places(strokes: &[Stroke]) -> Vec<(&Stroke, f64)> {
    let mut places = Vec::new();
    let mut passed = PITCH / 2.0;
    let mut ahead: f64 = strokes.iter().map(|stroke| (stroke.to - stroke.from).length()).sum();
    for stroke in strokes {
        let length = (stroke.to - stroke.from).length();
        ahead -= length;
        if length > ARROW + 3.0 {
            // An even number leaves the middle to the wall's value.
            let count = if length > 1.4 * PITCH { 2 } else { 1 };
            places.extend((0..count).map(|place| (stroke, (f64::from(place) + 0.5) / f64::from(count))));
        } else if length < ARROW / 2.0 {
            passed += length;
            // An arrow at the very end would cross a slit.
            if passed > PITCH && ahead > ARROW {
                places.push((stroke, 0.5));
                passed = 0.0;
            }
        }
    }
    places
}

fn arrow(canvas: &mut Canvas, middle: Point, way: Point) {
    canvas.arrow(middle - way * (ARROW / 2.0), middle + way * (ARROW / 2.0), Pen::Thin);
}

/// `stresses` has one for each of [`drawn_thicknesses`], and `turn` is 1 if they run clockwise.
pub fn draw(canvas: &mut Canvas, section: &Section, thin: &Thin, stresses: &[f64], turn: f64) {
    let view = ThinView::new(thin, SIZE);
    view.outline(canvas);
    let along = if view.is_clockwise() { turn } else { -turn };
    for (stroke, share) in places(&view.strokes) {
        if thin.is_closed() {
            arrow(canvas, stroke.face(share, 0.0), stroke.way() * along);
            continue;
        }
        // In an open profile the stress goes out along one face and back along the other.
        for side in [1.0, -1.0] {
            let beside = stroke.face(share, side) + stroke.way().across() * (side * OFF_FACE);
            arrow(canvas, beside, stroke.way() * (side * turn));
        }
    }
    view.dimensions(canvas);
    let all = thin.thicknesses();
    for (thickness, stress) in drawn_thicknesses(section).into_iter().zip(stresses) {
        if let Some(place) = all.iter().position(|own| own.value() == thickness.value()) {
            view.callout(canvas, place, Text::equal([sym("τ").into(), Text::number(*stress, &MPA)]));
        }
    }
}
