//! The reactions and the bending moments in each plane, and their sums.

use super::forces::Forces;
use super::input::Shaft;
use super::load_line;
use super::plane::{HORIZONTAL, Plane, VERTICAL};
use crate::bending::{Hold, Loads, Notation, Prop, Reactions, Solved, Structure};
use crate::calc::{Expr, Unit, greatest, sym};
use crate::drawing::{Epure, Point, Stack, at};
use crate::input::Outcome;
use crate::sections::dot;
use crate::shafting::{Epures, LoadLine};
use crate::solution::Sheet;
use crate::statics::{Stations, Support};
use crate::text::{Anchor, t};

/// Past so many places a series prints none, so the rest need no formula.
const MOST_WRITTEN: usize = 8;
/// A minimum under this share of the lesser end of its portion is labelled.
const DIP: f64 = 0.93;
/// The least share of an epure's height or length that the eye tells from nothing.
const VISIBLE: f64 = 0.03;

/// A value at the left end of a portion and at its right end.
#[derive(Clone)]
pub struct Ends {
    pub near: Expr,
    pub far: Expr,
}

/// The shaft bent in one plane.
pub struct Bent {
    pub plane: &'static Plane,
    pub solved: Solved,
    /// One for each portion.
    pub moments: Vec<Ends>,
    at_spots: Vec<Expr>,
}

pub struct Bending {
    pub structure: Structure,
    /// The planes that have loads.
    pub planes: Vec<Bent>,
    /// The size of the whole moment; one for each portion.
    pub moments: Vec<Ends>,
    /// The whole reaction of each bearing.
    pub reactions: Vec<Expr>,
    /// One for each of `planes`.
    load_lines: Vec<LoadLine>,
    spots: Vec<Spot>,
    unit: Unit,
}

/// Where a moment is worked out: the end of a portion at a station.
struct Spot {
    portion: usize,
    station: usize,
    index: String,
}

/// The index of a value that differs on the two sides of a station, on this portion's side.
pub fn sided(stations: &Stations, portion: usize, station: usize) -> String {
    format!("{}{}", stations.name(station), if station > portion { "л" } else { "п" })
}

/// One spot for each inner station, or two where a couple acts; an end only if it has a couple.
fn spots(stations: &Stations, forces: &Forces) -> Vec<Spot> {
    let last = stations.portions();
    let mut has_couple = vec![false; last + 1];
    for (station, _) in forces.vertical.couples.iter().chain(&forces.horizontal.couples) {
        has_couple[*station] = true;
    }
    let mut spots = Vec::new();
    for (station, has_couple) in has_couple.into_iter().enumerate() {
        let is_inner = (1..last).contains(&station);
        if is_inner && has_couple {
            spots.extend([station - 1, station].map(|portion| Spot {
                portion,
                station,
                index: sided(stations, portion, station),
            }));
        } else if is_inner || has_couple {
            spots.push(Spot { portion: station.saturating_sub(1), station, index: stations.name(station) });
        }
    }
    spots
}

fn structure(shaft: &Shaft) -> Structure {
    let prop = |support: &Support| Prop {
        support: support.clone(),
        hold: if support.station == shaft.thrust() { Hold::Pin } else { Hold::Roller },
        compliance: None,
        settlement: None,
    };
    Structure {
        stations: shaft.stations().clone(),
        props: shaft.posed.rotor.bearings.iter().map(prop).collect(),
        hinges: Vec::new(),
    }
}

impl Bent {
    pub fn epure(&self, unit: &Unit) -> Epure {
        let moment = |portion, share| self.solved.bending.moment(portion, share);
        Epure::new(sym(self.plane.moment), unit.clone(), self.moments.len(), moment).styled()
    }
}

impl Bending {
    /// Writes a step for each plane that has loads, with that plane's epure at its end.
    pub fn in_planes(
        sheet: &mut Sheet,
        shaft: &Shaft,
        forces: &Forces,
        epures: &mut Epures,
    ) -> Outcome<Bending> {
        let mut bending = Bending {
            structure: structure(shaft),
            planes: Vec::new(),
            moments: Vec::new(),
            reactions: Vec::new(),
            load_lines: Vec::new(),
            spots: spots(shaft.stations(), forces),
            unit: forces.moment_unit.clone(),
        };
        let is_spatial = !forces.vertical.is_empty() && !forces.horizontal.is_empty();
        for (plane, loads) in [(&VERTICAL, &forces.vertical), (&HORIZONTAL, &forces.horizontal)] {
            let mut reactions = vec![Expr::nothing(); 2];
            if !loads.is_empty() {
                let title = t!("shaft-plane-step", vertical = plane.is_vertical);
                sheet.step(title.clone());
                let solved = bending.reactions_in(sheet, plane, loads, &forces.force_unit, is_spatial)?;
                reactions.clone_from(&solved.forces);
                let line = load_line::of(plane, &bending.structure, loads, &solved);
                let bent = bending.moments_in(sheet, plane, solved);
                let scheme = bending.scheme(loads, bent.solved.reactions());
                epures.draw(sheet, None, title, scheme, vec![bent.epure(&bending.unit)]);
                epures.last_is_from(line.clone());
                bending.load_lines.push(line);
                bending.planes.push(bent);
            }
            sheet.answer_list(plane.answer, sym(plane.reaction), forces.force_unit.clone(), &reactions);
        }
        Ok(bending)
    }

    fn scheme(&self, loads: &Loads, reactions: Reactions) -> Stack {
        let structure = self.structure.clone();
        let loads = loads.clone();
        Stack::new(structure.stations.ruler(), t!("part-scheme"), move |canvas, ruler| {
            structure.draw_with(canvas, ruler, &loads, &reactions)
        })
    }

    fn reactions_in(
        &self,
        sheet: &mut Sheet,
        plane: &Plane,
        loads: &Loads,
        force: &Unit,
        is_spatial: bool,
    ) -> Outcome<Solved> {
        let figure = Anchor("plane", self.planes.len());
        let notation =
            Notation { reaction: sym(plane.reaction), force: force.clone(), moment: self.unit.clone() };
        sheet.say(match self.planes.is_empty() {
            true => t!("shaft-reactions-how", figure = figure, two = is_spatial),
            false => t!("shaft-reactions-again", figure = figure),
        });
        let scheme = self.scheme(loads, self.structure.unknown_reactions(&notation));
        sheet.stack(figure, t!("shaft-figure-plane", vertical = plane.is_vertical), scheme);
        sheet.say(t!("shaft-plane-equations"));
        self.structure.solve(sheet, loads, &notation, "shaft")
    }

    fn moments_in(&self, sheet: &mut Sheet, plane: &'static Plane, solved: Solved) -> Bent {
        let has_jumps = self.spots.windows(2).any(|pair| pair[0].station == pair[1].station);
        sheet.say(match self.planes.is_empty() {
            true => t!("shaft-moments-how", jumps = has_jumps, any = !self.spots.is_empty()),
            false => t!("shaft-moments-again"),
        });
        let indices = self.spots.iter().map(|spot| &spot.index);
        let at_spots = sheet.series(sym(plane.moment), self.unit.clone(), indices, |place, _| {
            let Spot { portion, station, .. } = self.spots[place];
            if place >= MOST_WRITTEN {
                return Expr::amount(
                    solved.bending.moment(portion, (station - portion) as f64),
                    self.unit.clone(),
                );
            }
            let part = self.structure.simpler_part(portion, &solved.all);
            solved.all.bending_moment(&self.structure.stations, part, station)
        });
        Bent { plane, solved, moments: self.at_ends(&at_spots), at_spots }
    }

    /// The values of the spots at the two ends of each portion.
    fn at_ends(&self, values: &[Expr]) -> Vec<Ends> {
        let mut ends =
            vec![Ends { near: Expr::nothing(), far: Expr::nothing() }; self.structure.stations.portions()];
        for (spot, value) in self.spots.iter().zip(values) {
            if spot.station > spot.portion {
                ends[spot.portion].far = value.or_nothing();
            }
            // A spot serves the next portion too, unless that one has its own.
            if let Some(next) = ends.get_mut(spot.station) {
                next.near = value.or_nothing();
            }
        }
        ends
    }

    /// Adds the two planes up, and gives the epure of the whole moment if there are two.
    pub fn sum(&mut self, sheet: &mut Sheet, force_unit: &Unit) -> Option<Epure> {
        let (at_spots, epure) = match &self.planes[..] {
            [vertical, horizontal] => {
                sheet.step(t!("shaft-sum-step"));
                sheet.say(t!("shaft-reactions-total"));
                let names = self.structure.props.iter().map(|prop| &prop.support.name);
                self.reactions = sheet.series(sym("R"), force_unit.clone(), names, |place, _| {
                    vertical.solved.forces[place].hypot(&horizontal.solved.forces[place])
                });
                sheet.answer_list("reactions_total", sym("R"), force_unit.clone(), &self.reactions);
                (self.whole_moments(sheet, vertical, horizontal), Some(self.whole_epure()))
            }
            [only] => {
                self.reactions.clone_from(&only.solved.forces);
                (only.at_spots.iter().map(Expr::magnitude).collect(), None)
            }
            _ => (Vec::new(), None),
        };
        self.moments = self.at_ends(&at_spots);
        let most = at_spots.get(greatest(at_spots.iter().map(Expr::value))).map_or(0.0, Expr::value);
        sheet.answer("bending_max", &Expr::named(sym("@bending").at("max"), most, self.unit.clone()));
        epure
    }

    fn whole_moments(&self, sheet: &mut Sheet, vertical: &Bent, horizontal: &Bent) -> Vec<Expr> {
        if !self.spots.is_empty() {
            sheet.say(t!("shaft-moments-total"));
        }
        sheet.series(
            sym("@bending"),
            self.unit.clone(),
            self.spots.iter().map(|spot| &spot.index),
            |place, _| vertical.at_spots[place].or_nothing().hypot(&horizontal.at_spots[place].or_nothing()),
        )
    }

    /// The loads of each plane, one under the other.
    pub fn loads(&self) -> Option<Stack> {
        let mut lines = self.load_lines.iter().cloned();
        let first = lines.next()?.stack(self.structure.stations.ruler());
        Some(lines.fold(first, |stack, line| line.under(stack)))
    }

    /// Where the whole moment sags plainly below both ends of a portion: the position and the least value.
    pub fn dips(&self) -> Vec<(f64, f64)> {
        let [vertical, horizontal] = &self.planes[..] else { return Vec::new() };
        let stations = &self.structure.stations;
        let ends = |portion: usize| {
            [0.0, 1.0].map(|share| {
                at(
                    vertical.solved.bending.moment(portion, share),
                    horizontal.solved.bending.moment(portion, share),
                )
            })
        };
        let height = (0..stations.portions()).flat_map(ends).map(|end| end.length()).fold(0.0, f64::max);
        let dip = |portion: usize| {
            let (share, least) = plain_dip(ends(portion), height)?;
            let position = stations.within(portion, share);
            // Any nearer, its value would be read as the station's.
            let is_clear =
                |end| (position - stations.within(portion, end)).abs() > VISIBLE * stations.length();
            (is_clear(0.0) && is_clear(1.0)).then_some((position, least))
        };
        (0..stations.portions()).filter_map(dip).collect()
    }

    fn whole_epure(&self) -> Epure {
        let whole = |portion, share| {
            self.planes
                .iter()
                .fold(0.0_f64, |sum, bent| sum.hypot(bent.solved.bending.moment(portion, share)))
        };
        Epure::new(sym("@bending"), self.unit.clone(), self.structure.stations.portions(), whole)
            .magnitude()
            .with_dips(self.dips())
    }
}

/// As [`nearest_to_zero`], if the sag can be seen on an epure of this `height`.
fn plain_dip([near, far]: [Point; 2], height: f64) -> Option<(f64, f64)> {
    let lesser = near.length().min(far.length());
    nearest_to_zero(near, far).filter(|(_, least)| *least < DIP * lesser && lesser - least > VISIBLE * height)
}

/// A vector changes evenly from `near` to `far`: the share of the way at which it is shortest, if that is
/// between them, and its length there.
fn nearest_to_zero(near: Point, far: Point) -> Option<(f64, f64)> {
    let change = far - near;
    let share = -dot(near, change) / change.length().powi(2);
    (share > 0.0 && share < 1.0).then(|| (share, (near + change * share).length()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_least_moment_is_the_height_of_a_triangle() {
        let (share, least) = nearest_to_zero(at(3.0, 0.0), at(0.0, 4.0)).unwrap();
        assert!((share - 9.0 / 25.0).abs() < 1e-12 && (least - 12.0 / 5.0).abs() < 1e-12);
        assert!(nearest_to_zero(at(1.0, 1.0), at(2.0, 3.0)).is_none());
    }

    #[test]
    fn a_dip_too_shallow_for_its_epure_is_not_labelled() {
        // It is 3 − 12/5 = 0.6 deep.
        let ends = [at(3.0, 0.0), at(0.0, 4.0)];
        assert!(plain_dip(ends, 4.0).is_some());
        assert!(plain_dip(ends, 100.0).is_none());
    }
}
