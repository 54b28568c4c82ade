//! The loads and reactions of one plane on a bare axis, low enough to share a sheet with every epure.

use std::rc::Rc;

use super::plane::Plane;
use crate::bending::{Loads, Solved, Structure};
use crate::calc::Expr;
use crate::drawing::{Canvas, Pen, Point, Ruler, at, loads, supports};
use crate::shafting::LoadLine;
use crate::text::{Text, t};

const ARROW: f64 = 6.0;
/// From the axis to an arrow: a load stands on the line, and a reaction under its hinge.
const OVER: f64 = -0.4;
const UNDER: f64 = 2.4;

pub fn of(plane: &Plane, structure: &Structure, applied: &Loads, solved: &Solved) -> LoadLine {
    let bearings = structure.props.iter().map(|prop| prop.support.station);
    let reactions: Vec<(usize, Expr)> = bearings.zip(solved.forces.iter().cloned()).collect();
    let applied = applied.clone();
    LoadLine {
        name: t!("part-plane-forces", vertical = plane.is_vertical),
        draw: Rc::new(move |canvas, ruler| draw(canvas, ruler, &applied, &reactions)),
    }
}

fn size(load: &Expr) -> Text {
    Text::Amount(load.value().abs(), load.unit())
}

fn draw(canvas: &mut Canvas, ruler: &Ruler, applied: &Loads, reactions: &[(usize, Expr)]) {
    let (left, right) = ruler.ends();
    canvas.line(at(left, 0.0), at(right, 0.0), Pen::Thick);
    let mut levels = vec![OVER; ruler.stations.len()];
    for (station, couple) in applied.couples.iter().filter(|(_, couple)| couple.value() != 0.0) {
        loads::couple(canvas, at(ruler.station(*station), 0.0), couple.value() > 0.0, size(couple));
    }
    for (station, force) in applied.forces.iter().filter(|(_, force)| force.value() != 0.0) {
        let bottom = at(ruler.station(*station), levels[*station]);
        arrow(canvas, bottom - at(0.0, ARROW), force.value() > 0.0, size(force));
        levels[*station] -= ARROW + 1.0;
    }
    for (station, reaction) in reactions {
        supports::hinge(canvas, supports::beside(at(ruler.station(*station), 0.0), at(0.0, 1.0)));
        if reaction.value() != 0.0 {
            arrow(canvas, at(ruler.station(*station), UNDER), reaction.value() < 0.0, size(reaction));
        }
    }
}

fn arrow(canvas: &mut Canvas, top: Point, is_down: bool, label: Text) {
    let bottom = top + at(0.0, ARROW);
    let (from, to) = if is_down { (top, bottom) } else { (bottom, top) };
    canvas.arrow(from, to, Pen::Thick);
    canvas.label(label, top.midway(bottom), &[at(1.0, 0.0), at(-1.0, 0.0)]);
}
