//! How the beam can move, and which of its rods are enough to hold it.

use nalgebra::Vector3;

use super::system::{Rod, System};
use crate::bending::Loads;
use crate::calc::Expr;
use crate::calc::unit::DEG;
use crate::input::Outcome;
use crate::solution::Sheet;
use crate::text::{Text, t};

/// A small motion of the beam: its origin's shift to the right (`x`) and down (`y`), and its clockwise
/// turn times its length (`z`). The work of a force on such a motion is a vector of the same kind.
pub type Motion = Vector3<f64>;

/// Directions closer than this count as one.
const TOLERANCE: f64 = 1e-7;

#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Sideways,
    Down,
    Round,
}

#[derive(Clone)]
pub struct Freedom {
    /// The pin's position, or else the left end.
    pub origin: f64,
    /// The motions that strain the rods; there is an equation of equilibrium for each.
    pub ways: Vec<Way>,
    /// As many rods, which would hold the beam by themselves. The others are redundant.
    pub basic: Vec<usize>,
    /// Each rod's elongation under a unit of each motion.
    pub rows: Vec<Motion>,
    /// A motion that no rod resists and no load drives; sliding along the beam is not counted.
    pub idle: Option<Motion>,
    length: f64,
}

/// The span of some vectors, as orthonormal ones.
#[derive(Default)]
struct Span(Vec<Motion>);

impl Span {
    /// The part of a vector that lies outside it.
    fn rest(&self, vector: Motion) -> Motion {
        self.0.iter().fold(vector, |rest, unit| rest - unit * unit.dot(&rest))
    }

    /// Whether the vector has widened it.
    fn add(&mut self, vector: Motion) -> bool {
        let unit = self.rest(vector).try_normalize(TOLERANCE);
        self.0.extend(unit);
        unit.is_some()
    }
}

impl Way {
    pub const ALL: [Way; 3] = [Way::Down, Way::Round, Way::Sideways];

    pub fn unit(self) -> Motion {
        match self {
            Way::Sideways => Motion::x(),
            Way::Down => Motion::y(),
            Way::Round => Motion::z(),
        }
    }
}

impl Freedom {
    /// Fails if the loads set the beam moving. `states` are loads that it must bear each by themselves.
    pub fn of(sheet: &mut Sheet, system: &System, states: &[Loads]) -> Outcome<Freedom> {
        let origin = system.pin().map_or(0.0, |pin| system.x(pin.station));
        let length = system.stations().length();
        let row = |rod: &Rod| {
            Motion::new(
                -rod.right.value(),
                rod.up.value(),
                rod.up.value() * (system.x(rod.station) - origin) / length,
            )
        };
        let rows: Vec<Motion> = system.rods.iter().map(row).collect();
        let mut held = Span::default();
        if system.pin().is_some() {
            held.0.extend([Motion::x(), Motion::y()]);
        }
        // The outermost rods make the plainest triangles.
        let mut order: Vec<usize> = (0..rows.len()).collect();
        if system.pin().is_none() && order.len() > 2 {
            order[1..].rotate_right(1);
        }
        let mut basic: Vec<usize> = order.into_iter().filter(|rod| held.add(rows[*rod])).collect();
        basic.sort_unstable();
        let ways = if system.pin().is_some() { vec![Way::Round] } else { ways_of(&rows, &basic) };
        let mut freedom = Freedom { origin, ways, basic, rows, idle: None, length };
        for work in states.iter().map(|loads| freedom.work(system, loads)) {
            if let Some(driven) = held.rest(work).try_normalize(TOLERANCE * work.norm()) {
                return Err(
                    sheet.error("beam", t!("rods-mechanism", motion = freedom.words(system, driven, false)))
                );
            }
        }
        held.add(Motion::x());
        freedom.idle = Way::ALL.iter().find_map(|way| held.rest(way.unit()).try_normalize(1e-3));
        freedom.refuse_or_warn(sheet, system)?;
        Ok(freedom)
    }

    fn refuse_or_warn(&mut self, sheet: &mut Sheet, system: &System) -> Outcome {
        let is_swinging = system.pin().is_none()
            && self.basic.len() < 3
            && system.rods.iter().any(|rod| rod.slope.is_some());
        if let (true, [first, second]) = (is_swinging, &self.basic[..]) {
            self.idle = self.rows[*first].cross(&self.rows[*second]).try_normalize(0.0);
        }
        let Some(motion) = self.idle.map(|motion| self.words(system, motion, false)) else { return Ok(()) };
        if self.basic.len() < 2 {
            return Err(sheet.error("beam", t!("rods-mechanism", motion = motion)));
        }
        sheet.warn("beam", t!("rods-balanced-mechanism", motion = motion));
        Ok(())
    }

    pub fn degree(&self) -> usize {
        self.rows.len() - self.basic.len()
    }

    pub fn redundant(&self) -> Vec<usize> {
        (0..self.rows.len()).filter(|rod| !self.basic.contains(rod)).collect()
    }

    /// The work of loads on a unit of each motion.
    pub fn work(&self, system: &System, loads: &Loads) -> Motion {
        let none: [Expr; 0] = [];
        let turning = system.turning(loads, &none, self.origin).value();
        Motion::new(0.0, -system.upward(loads, &none).value(), -turning / self.length)
    }

    /// The units of the motions that are not among its ways.
    pub fn barred(&self) -> Vec<Motion> {
        Way::ALL.into_iter().filter(|way| !self.ways.contains(way)).map(Way::unit).collect()
    }

    /// The motion in which the basic rods have these elongations.
    pub fn motion(&self, elongation: impl Fn(usize) -> f64) -> Motion {
        let barred = self.barred().into_iter().map(|row| (row, 0.0));
        let rows: Vec<_> =
            self.basic.iter().map(|rod| (self.rows[*rod], elongation(*rod))).chain(barred).collect();
        let [(a, first), (b, second), (c, third)] = rows[..] else { return Motion::zeros() };
        (b.cross(&c) * first + c.cross(&a) * second + a.cross(&b) * third) / a.dot(&b.cross(&c))
    }

    /// How far a motion takes the point at `x` down.
    pub fn sag(&self, motion: Motion, x: f64) -> f64 {
        motion.y + motion.z * (x - self.origin) / self.length
    }

    /// The position of the point that a motion turns about and its depth under the beam; `None` for a shift.
    pub fn centre(&self, motion: Motion) -> Option<(f64, f64)> {
        let clean = |metres: f64| if metres.abs() < TOLERANCE * self.length { 0.0 } else { metres };
        (motion.z.abs() > TOLERANCE * motion.norm()).then(|| {
            (clean(self.origin - motion.y / motion.z * self.length), clean(motion.x / motion.z * self.length))
        })
    }

    /// The end of «брус може …» in a report, whose figures name the points.
    pub fn describe(&self, system: &System, motion: Motion) -> Text {
        self.words(system, motion, true)
    }

    /// `is_solved` says whether the points have been given their names.
    fn words(&self, system: &System, motion: Motion, is_solved: bool) -> Text {
        let stations = system.stations();
        let distance = |metres: f64| Text::Amount(metres, stations.unit.clone());
        let Some((x, depth)) = self.centre(motion) else {
            let angle = Text::Amount(motion.y.abs().atan2(motion.x.abs()), DEG);
            return t!("rods-shifts", upright = motion.x.abs() < TOLERANCE, angle = angle);
        };
        let station = stations.nearest(x);
        match system.name(station).filter(|_| depth == 0.0 && system.arm(x, system.x(station)).is_nothing()) {
            Some(name) if is_solved || system.pin().is_some() => {
                t!("rods-turns-about", name = Text::point(name))
            }
            _ if depth == 0.0 => t!("rods-turns-on-axis", x = distance(x), end = x == 0.0),
            _ => t!(
                "rods-turns-off-axis",
                x = distance(x.abs()),
                left = x < 0.0,
                height = distance(depth.abs()),
                below = depth > 0.0
            ),
        }
    }
}

/// The first motions that tell the basic rods apart.
fn ways_of(rows: &[Motion], basic: &[usize]) -> Vec<Way> {
    let mut columns = Span::default();
    let column = |way: &Way| {
        Motion::from_fn(|place, _| basic.get(place).map_or(0.0, |rod| rows[*rod].dot(&way.unit())))
    };
    Way::ALL.into_iter().filter(|way| columns.add(column(way))).collect()
}
