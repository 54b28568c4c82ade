//! The system on paper: where its points lie, and the parts that its figures share.

use super::system::{Rod, System};
use crate::bending::{Loads, Structure};
use crate::drawing::{Canvas, Fill, PAGE_WIDTH, Pen, Point, Rect, Ruler, Scale, Scene, at, supports};
use crate::text::Text;

const SHORTEST_ROD: f64 = 17.0;
const LONGEST_ROD: f64 = 76.0;
/// The longest of rods that are drawn broken, upright or slanted.
const BROKEN_ROD: f64 = 48.0;
const NARROWEST: f64 = 72.0;
const WIDEST: f64 = 136.0;
/// Of a figure that is not to scale.
const SKETCH: f64 = 118.0;
/// With more, the rods are drawn bare and the dimensions are left to the data.
const MOST_LABELLED: usize = 10;
/// With more, a label that has no room is left out.
const MOST_ROOMY: usize = 5;
pub const HALF_BEAM: f64 = 0.6;
const HANGING_FORCE: f64 = 13.0;

pub struct Picture {
    pub system: System,
    ruler: Ruler,
    scale: Scale,
    /// The length on paper of a metre of rod.
    rod_scale: f64,
}

/// The direction from the beam to a rod's far end.
pub fn way(rod: &Rod) -> Point {
    at(rod.right.value(), -rod.up.value())
}

/// The two sides of a rod, the right or upper one first.
pub fn sides(rod: &Rod) -> [Point; 2] {
    let across = way(rod).across();
    let first = if across.x - 1e-3 * across.y > 0.0 { across } else { across * -1.0 };
    [first, first * -1.0]
}

impl Picture {
    fn at_scale(system: &System, scale: Scale, rod_scale: f64) -> Picture {
        Picture { system: system.clone(), ruler: system.stations().ruler().at_scale(scale), scale, rod_scale }
    }

    /// To one scale if that leaves the beam large enough; else with the rods broken.
    pub fn scheme(system: &System) -> Picture {
        let length = system.stations().length();
        let far = |rod: &Rod| system.x(rod.station) + rod.right.value() * rod.length.value();
        let width = system.rods.iter().map(far).fold(length, f64::max)
            - system.rods.iter().map(far).fold(0.0, f64::min);
        let rise = |rod: &Rod| rod.up.value() * rod.length.value();
        let height = system.rods.iter().map(rise).fold(0.0, f64::max)
            - 0.6 * system.rods.iter().map(rise).fold(0.0, f64::min);
        let widest = WIDEST.min(LONGEST_ROD * width / height);
        let whole = Scale::fitting(width, NARROWEST.min(widest), widest);
        if widest >= NARROWEST && whole.size(length) >= 0.75 * NARROWEST {
            return Picture::at_scale(system, whole, whole.size(1.0));
        }
        let is_upright = system.rods.iter().all(|rod| rod.right.is_nothing());
        let scale = Scale::fitting(length, 0.8 * NARROWEST, if is_upright { WIDEST } else { 80.0 });
        let longest = system.rods.iter().map(|rod| rod.length.value()).fold(0.0, f64::max);
        let room = if is_upright { BROKEN_ROD } else { 0.75 * BROKEN_ROD };
        Picture::at_scale(system, scale, scale.size(1.0).min(room / longest))
    }

    /// For a figure with no rods.
    pub fn sketch(system: &System) -> Picture {
        Picture::at_scale(system, Scale::in_proportion(system.stations().length(), SKETCH), 0.0)
    }

    /// Keeps the labels on the page.
    pub fn confine(&self, canvas: &mut Canvas) {
        let far = |rod: &Rod| self.on_beam(rod.station).x + way(rod).x * self.rod_length(rod);
        let (left, right) = self.ruler.ends();
        let ends = || self.system.rods.iter().map(far);
        let middle = (ends().fold(left, f64::min) + ends().fold(right, f64::max)) / 2.0 + 6.0;
        canvas.confine(middle - PAGE_WIDTH / 2.0 + 1.0, middle + PAGE_WIDTH / 2.0 - 1.0);
    }

    pub fn is_labelled(&self) -> bool {
        self.system.rods.len() <= MOST_LABELLED && self.ruler.stations.len() <= 2 * MOST_LABELLED
    }

    pub fn is_crowded(&self) -> bool {
        self.system.rods.len() > MOST_ROOMY
    }

    pub fn on_beam(&self, station: usize) -> Point {
        at(self.ruler.station(station), 0.0)
    }

    pub fn rod_length(&self, rod: &Rod) -> f64 {
        (self.rod_scale * rod.length.value()).max(SHORTEST_ROD)
    }

    pub fn is_broken(&self, rod: &Rod) -> bool {
        self.scale.size(rod.length.value()) > self.rod_length(rod) + 0.5
    }

    /// The scale, unless it is not a standard one or a rod is drawn longer than it.
    pub fn caption(&self) -> Option<Text> {
        let is_true =
            self.system.rods.iter().all(|rod| self.scale.size(rod.length.value()) >= SHORTEST_ROD - 0.5);
        self.scale.caption().filter(|_| is_true)
    }

    pub fn bare_beam(&self, canvas: &mut Canvas) {
        let (left, right) = self.ruler.ends();
        canvas.polygon(
            Rect::around([at(left, -HALF_BEAM), at(right, HALF_BEAM)]).corners(),
            Pen::Thick,
            Fill::Black,
        );
    }

    /// The beam under its loads. A force whose place over the beam is taken by a rod hangs under it.
    pub fn loaded_beam(&self, canvas: &mut Canvas) {
        let System { structure, loads, rods, .. } = &self.system;
        let mut is_taken = vec![false; self.ruler.stations.len()];
        for rod in rods.iter().filter(|rod| rod.up.value() > 0.8) {
            is_taken[rod.station] = true;
        }
        let (hanging, forces): (Vec<_>, Vec<_>) =
            loads.forces.iter().cloned().partition(|(station, _)| is_taken[*station]);
        self.bare_beam(canvas);
        if loads.terms().count() > 2 * MOST_LABELLED {
            canvas.crowd();
        }
        let unpinned = Structure { props: Vec::new(), ..structure.clone() };
        unpinned.draw(canvas, &self.ruler, &Loads { forces, ..loads.clone() }, None);
        let mut depths = vec![HALF_BEAM; is_taken.len()];
        for (station, force) in hanging.iter().filter(|(_, force)| force.value() != 0.0) {
            let top = self.on_beam(*station) + at(0.0, depths[*station]);
            let bottom = top + at(0.0, HANGING_FORCE);
            let (from, to) = if force.value() > 0.0 { (top, bottom) } else { (bottom, top) };
            canvas.arrow(from, to, Pen::Thick);
            let text = if self.is_crowded() && force.is_single() {
                Text::name(force.unsigned())
            } else {
                Text::size(force)
            };
            canvas.label(text, bottom - at(0.0, 2.5), &[at(1.0, 0.0), at(-1.0, 0.0)]);
            depths[*station] += HANGING_FORCE + 1.0;
        }
    }

    pub fn pin(&self, canvas: &mut Canvas) {
        if let Some(pin) = self.system.pin() {
            supports::pin(canvas, self.on_beam(pin.station), at(0.0, 1.0));
        }
    }

    /// The names of the points, on the side `side` of the beam: 1 is under it.
    pub fn names(&self, canvas: &mut Canvas, side: impl Fn(usize) -> f64) {
        let named = (0..self.ruler.stations.len()).filter(|station| self.system.name(*station).is_some());
        for station in named.filter(|_| self.is_labelled()) {
            let is_pin = self.system.pin().is_some_and(|pin| pin.station == station);
            let side = if is_pin { -1.0 } else { side(station) };
            let outward = if station + 1 == self.ruler.stations.len() { 1.0 } else { -1.0 };
            let sides = [
                at(outward, side),
                at(-outward, side),
                at(outward, -side),
                at(-outward, -side),
                at(outward, 0.0),
            ];
            canvas.label(self.system.point(station), self.on_beam(station) + at(0.0, 0.5 * side), &sides);
        }
    }

    /// The acute angle between the beam and a slanted rod.
    pub fn slope(&self, canvas: &mut Canvas, rod: &Rod, text: Text) {
        let joint = self.on_beam(rod.station);
        let way = way(rod);
        let level = at(way.x.signum(), 0.0);
        let (left, right) = self.ruler.ends();
        if !(left..=right).contains(&(joint.x + 11.0 * level.x)) {
            canvas.line(joint, joint + level * 11.0, Pen::Thin);
        }
        let from = if way.x > 0.0 { 0.0 } else { std::f64::consts::PI };
        let sweep = way.y.abs().atan2(way.x.abs()) * -(way.x * way.y).signum();
        canvas.angle(joint, 9.0, (from, from + sweep), text);
    }

    /// The chain of dimensions, this far under the beam, and the scale. Where an arrow or a rod may
    /// stand under a point, its extension line is only a stub, so that the two are not confused.
    pub fn chain(
        &self,
        canvas: &mut Canvas,
        depth: f64,
        is_taken: impl Fn(usize) -> bool,
        scale: Option<Text>,
    ) {
        let stations = self.system.stations();
        if !self.is_labelled() {
            canvas.crowd();
        }
        for station in 0..stations.x.len() {
            let point = self.on_beam(station);
            let top = if is_taken(station) { depth - 4.0 } else { HALF_BEAM };
            canvas.line(point + at(0.0, top), point + at(0.0, depth + 1.5), Pen::Thin);
        }
        for portion in 0..stations.portions() {
            let [left, right] = [portion, portion + 1].map(|station| self.on_beam(station) + at(0.0, depth));
            canvas.dimension_line(left, right, at(0.0, -1.0), Text::value(&stations.l(portion)));
        }
        if let Some(scale) = scale {
            let (left, right) = self.ruler.ends();
            canvas.caption(scale, at((left + right) / 2.0, depth + 3.0), &[at(0.0, 1.0)]);
        }
    }

    /// Whether a force hangs under this point of the beam.
    fn has_hanging_force(&self, station: usize) -> bool {
        let System { loads, rods, .. } = &self.system;
        rods.iter().any(|rod| rod.station == station && rod.up.value() > 0.8)
            && loads.forces.iter().any(|(own, _)| *own == station)
    }

    /// Whether a force or a rod goes straight down from this point.
    pub fn is_taken_below(&self, station: usize) -> bool {
        self.has_hanging_force(station)
            || self.system.rods.iter().any(|rod| rod.station == station && rod.up.value() < -0.97)
    }

    /// How far under the beam the loads and the pin reach.
    pub fn depth(&self) -> f64 {
        let System { loads, rods, .. } = &self.system;
        let has_low_load = rods.iter().any(|rod| self.has_hanging_force(rod.station))
            || loads.spreads.iter().flat_map(|spread| &spread.ends).any(|end| end.value() < 0.0);
        if has_low_load { HANGING_FORCE + 2.0 } else { 9.0 }
    }

    /// Gives each span and load of the task's list its band of the figure.
    pub fn mark_items(&self, scene: &mut Scene) {
        self.ruler.mark_items(scene);
    }
}
