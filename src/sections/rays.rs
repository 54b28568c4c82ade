//! Lines that are named at their tips. Where they crowd, each is made as long as its name needs to be read
//! as its own.

use crate::calc::greatest;
use crate::drawing::{Canvas, Point, Rect, at};
use crate::text::Text;

/// By how many millimetres a line may be lengthened.
const EXTRAS: [f64; 8] = [0.0, -2.5, 3.0, 6.0, 9.0, 12.0, 15.0, 18.0];
/// The costs of a name that is struck through, that stands at another's tip, and that is beside another line,
/// against a millimetre of length.
const STRUCK: f64 = 100.0;
const MISREAD: f64 = 40.0;
const BESIDE: f64 = 5.0;
const PASSES: usize = 4;

/// On paper.
pub struct Ray {
    pub from: Point,
    pub tip: Point,
    pub name: Text,
}

/// A way to draw a ray.
#[derive(Clone, Copy)]
struct Choice {
    from: Point,
    tip: Point,
    side: Point,
    label: Rect,
    /// Whatever the other rays do.
    cost: f64,
}

impl Ray {
    fn choices(&self, canvas: &Canvas) -> Vec<Choice> {
        let way = (self.tip - self.from).unit();
        let size = canvas.measure(&self.name);
        let sides = [(way, 0.0), (way.across(), 4.0), (way.across() * -1.0, 4.0)];
        let choice = |extra: f64, (side, cost): (Point, f64)| {
            let tip = self.tip + way * extra;
            let corner = side * (0.5 / side.x.abs().max(side.y.abs()).max(1e-9));
            let label = Rect::centred(tip + side * 1.2 + at(corner.x * size.x, corner.y * size.y), size);
            let struck = if canvas.is_clear(label.grown(0.6)) { 0.0 } else { STRUCK };
            Choice { from: self.from, tip, side, label, cost: cost + extra.abs() + struck }
        };
        EXTRAS.into_iter().flat_map(|extra| sides.map(|side| choice(extra, side))).collect()
    }
}

impl Choice {
    /// What another ray does to this one's name.
    fn harm(&self, other: &Choice) -> f64 {
        let is_crossed = |margin: f64| self.label.grown(margin).is_crossed_by(other.from, other.tip);
        let harms = [
            (is_crossed(0.6) || self.label.grown(1.3).overlaps(other.label), STRUCK),
            ((self.label.nearest_to(other.tip) - other.tip).length() < 4.0, MISREAD),
            (is_crossed(2.2), BESIDE),
        ];
        harms.into_iter().filter(|(is_done, _)| *is_done).map(|(_, cost)| cost).sum()
    }
}

/// Names the rays and gives their tips. The lines are the caller's to draw.
pub fn name_rays(canvas: &mut Canvas, rays: &[Ray]) -> Vec<Point> {
    let choices: Vec<Vec<Choice>> = rays.iter().map(|ray| ray.choices(canvas)).collect();
    let mut chosen: Vec<Choice> = choices.iter().map(|own| own[0]).collect();
    for place in (0..PASSES).flat_map(|_| 0..rays.len()) {
        let merit = |choice: &Choice| {
            let others = chosen.iter().enumerate().filter(|(other, _)| *other != place);
            -choice.cost - others.map(|(_, other)| choice.harm(other) + other.harm(choice)).sum::<f64>()
        };
        chosen[place] = choices[place][greatest(choices[place].iter().map(merit))];
    }
    for (ray, choice) in rays.iter().zip(&chosen) {
        canvas.label(ray.name.clone(), choice.tip, &[choice.side]);
    }
    chosen.iter().map(|choice| choice.tip).collect()
}
