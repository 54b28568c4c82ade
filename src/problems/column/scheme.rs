//! The column with its ends and its buckled shape, and its section beside it.

use std::f64::consts::PI;

use super::strut::{Ends, Restraint, Restraints, Strut};
use crate::calc::sym;
use crate::drawing::{Canvas, Fill, LEFT, Pen, RIGHT, Rect, Scene, at, supports};
use crate::mechanics::numerics::steps;
use crate::sections::{Axis, Section, outline};
use crate::text::{Text, Voice, t};

const HEIGHT: f64 = 58.0;

pub fn draw(voice: &Voice, strut: &Strut, section: &Section) -> Vec<Scene> {
    let in_plane = |restraint: &Restraint, axis: Option<Axis>| {
        Canvas::scene(voice, |canvas| {
            bar(canvas, strut, restraint);
            if let Some(axis) = axis {
                canvas.subtitle(t!("column-plane", axis = sym(axis.letter())), 0.0);
            }
        })
    };
    let mut scenes = match &strut.restraints {
        Restraints::Alike(both) => vec![in_plane(both, None)],
        Restraints::ByAxis { x, y } => vec![in_plane(x, Some(Axis::X)), in_plane(y, Some(Axis::Y))],
    };
    if section.can_be_drawn() {
        let room = if scenes.len() > 1 { 52.0 } else { 70.0 };
        scenes.push(Canvas::scene(voice, |canvas| outline::draw(canvas, section, room)));
    }
    Scene::tiled(scenes)
}

/// The buckled shape at this share of the height from the foot.
fn bow(ends: Ends, share: f64) -> f64 {
    // The first root of tan kl = kl.
    const KL: f64 = 4.4934;
    match ends {
        Ends::FixedFree => 1.6 * (1.0 - (PI * share / 2.0).cos()),
        Ends::Pinned => (PI * share).sin(),
        Ends::FixedPinned => ((KL * share).sin() / KL - (KL * share).cos() + 1.0 - share) / 1.4,
        Ends::Fixed => (1.0 - (2.0 * PI * share).cos()) / 2.0,
    }
}

fn bar(canvas: &mut Canvas, strut: &Strut, restraint: &Restraint) {
    let down = at(0.0, 1.0);
    let [foot, head] = [0.5, -0.5].map(|share| down * (share * HEIGHT));
    let ends = restraint.ends.unwrap_or(Ends::Pinned);
    canvas.polygon(
        Rect::around([foot - at(0.2, 0.0), head + at(0.2, 0.0)]).corners(),
        Pen::Thick,
        Fill::Black,
    );
    canvas.dashed(
        &steps(0.0, 1.0, 40)
            .map(|share| foot + at(6.0 * bow(ends, share), -HEIGHT * share))
            .collect::<Vec<_>>(),
    );
    if ends == Ends::Pinned {
        supports::pin(canvas, foot, down);
    } else {
        supports::ground(canvas, foot, down, 6.0);
    }
    match ends {
        Ends::FixedFree => {}
        Ends::Fixed => [1.0, -1.0]
            .into_iter()
            .for_each(|side| supports::ground(canvas, head + at(side, 2.0), at(side, 0.0), 3.0)),
        _ => {
            supports::roller(canvas, head, at(1.0, 0.0));
        }
    }
    canvas.arrow(head - down * 14.0, head - down, Pen::Thick);
    canvas.label(Text::size(&strut.force), head - down * 12.0, &[RIGHT[0], LEFT[0]]);
    // With no usual ends, what is drawn is the pinned bar of the same reduced length.
    let reduced = &restraint.factor * &strut.length;
    let length = match restraint.ends {
        Some(_) => Text::from(&strut.length),
        None => Text::equal([Text::formula(&reduced), Text::value(&reduced)]),
    };
    canvas.dimension(foot, head, at(-11.0, 0.0), length);
}
