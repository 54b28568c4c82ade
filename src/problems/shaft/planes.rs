//! The reactions and the bending moments in two planes, their sum, and the axial force.

use super::forces::Forces;
use super::input::Shaft;
use crate::bending::{Hold, Notation, Prop, Solved, Structure};
use crate::calc::{Expr, Unit, greatest, sym};
use crate::drawing::{ABOVE, Canvas, Epure, Pen, Ruler, Stack, at};
use crate::input::Outcome;
use crate::problems::torsion::EPURES;
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const FIGURE: Anchor = Anchor("planes", 0);
const MOMENTS: [&str; 2] = ["@moment-v", "@moment-h"];
/// A series prints no more lines than this, so the rest need no formula.
const MOST_WRITTEN: usize = 8;

pub struct Planes {
    pub structure: Structure,
    /// The vertical plane and the horizontal one, if they have loads.
    pub solved: [Option<Solved>; 2],
    /// The whole bending moment at the left and the right end of each portion.
    pub moments: Vec<[Expr; 2]>,
    /// The same in each plane.
    pub components: [Vec<[Expr; 2]>; 2],
    /// The axial force of each portion; tension is positive.
    pub axial: Vec<Expr>,
    pub moment_unit: Unit,
}

/// Where a moment is worked out: a portion, which of its ends, and the index of the symbol.
type Spot = (usize, usize, String);

/// The index of a value that differs on the two sides of a station.
pub fn sided(portion: usize, end: usize) -> String {
    format!("{}{}", portion + end, ["п", "л"][end])
}

impl Planes {
    pub fn work_out(sheet: &mut Sheet, shaft: &Shaft, forces: &Forces) -> Outcome<Planes> {
        let prop = |support: &crate::statics::Support| Prop {
            support: support.clone(),
            hold: if support.station == shaft.thrust { Hold::Pin } else { Hold::Roller },
            compliance: None,
            settlement: None,
        };
        let structure = Structure {
            stations: shaft.bar.stations.clone(),
            props: shaft.bar.bearings.iter().map(prop).collect(),
            hinges: Vec::new(),
        };
        let count = structure.stations.portions();
        let mut planes = Planes {
            structure,
            solved: [None, None],
            components: Default::default(),
            moments: vec![[Expr::nothing(), Expr::nothing()]; count],
            axial: vec![Expr::nothing(); count],
            moment_unit: forces.moment_unit.clone(),
        };
        planes.reactions(sheet, forces)?;
        let axial = planes.axial_forces(sheet, forces, shaft.thrust);
        if planes.solved.iter().any(Option::is_some) {
            planes.draw(sheet, axial);
            planes.bending(sheet);
        }
        let all = planes.moments.as_flattened();
        sheet.answer(
            "bending_max",
            &all[greatest(all.iter().map(Expr::value))]
                .called(sym("@bending").at("max"), forces.moment_unit.clone()),
        );
        Ok(planes)
    }

    fn reactions(&mut self, sheet: &mut Sheet, forces: &Forces) -> Outcome {
        if forces.planes.iter().any(|loads| !loads.is_empty()) {
            sheet.step(t!("reactions-step"));
            sheet.say(t!(
                "shaft-reactions-how",
                figure = FIGURE,
                two = forces.planes.iter().all(|loads| !loads.is_empty())
            ));
        }
        for (plane, (notation, name)) in
            [("@reaction-v", "reactions_vertical"), ("@reaction-h", "reactions_horizontal")]
                .into_iter()
                .enumerate()
        {
            let mut values = vec![Expr::nothing(); 2];
            if !forces.planes[plane].is_empty() {
                sheet.say(t!("shaft-plane-equations", vertical = plane == 0));
                let notation = Notation {
                    reaction: sym(notation),
                    force: forces.force_unit.clone(),
                    moment: forces.moment_unit.clone(),
                };
                values.clone_from(
                    &self.solved[plane]
                        .insert(self.structure.solve(sheet, &forces.planes[plane], &notation, "shaft")?)
                        .forces,
                );
            }
            sheet.answer_list(name, sym(notation), forces.force_unit.clone(), &values);
        }
        if let [Some(vertical), Some(horizontal)] = &self.solved {
            sheet.say(t!("shaft-reactions-total"));
            let names = self.structure.props.iter().map(|prop| &prop.support.name);
            let totals = sheet.series(sym("R"), forces.force_unit.clone(), names, |place, _| {
                vertical.forces[place].hypot(&horizontal.forces[place])
            });
            sheet.answer_list("reactions_total", sym("R"), forces.force_unit.clone(), &totals);
        }
        Ok(())
    }

    /// Gives the forces along the axis, the reaction among them.
    fn axial_forces(&mut self, sheet: &mut Sheet, forces: &Forces, thrust: usize) -> Vec<(usize, Expr)> {
        let bearing = self.structure.props.iter().find(|prop| prop.support.station == thrust);
        let Some(name) = bearing.map(|prop| &prop.support.name).filter(|_| !forces.axial.is_empty()) else {
            return Vec::new();
        };
        sheet.say(t!("shaft-thrust", name = Text::point(name)));
        let reaction = sheet.calc(
            sym("R_x").at(name),
            forces.axial.iter().map(|(_, force)| force.clone()).sum(),
            forces.force_unit.clone(),
        );
        if reaction.value() < 0.0 {
            sheet.say(t!("minus-reactions", count = 1_usize, names = Text::name(&reaction)));
        }
        let all: Vec<_> = forces.axial.iter().cloned().chain([(thrust, -reaction)]).collect();
        let formula = |portion: usize| {
            all.iter().filter(|(station, _)| *station <= portion).map(|(_, force)| -force).sum::<Expr>()
        };
        let loaded: Vec<_> =
            (0..self.axial.len()).filter(|portion| formula(*portion).value() != 0.0).collect();
        if !loaded.is_empty() {
            sheet.say(t!("shaft-axial"));
        }
        let values = sheet.series(
            sym("N_x"),
            forces.force_unit.clone(),
            loaded.iter().map(|portion| portion + 1),
            |place, _| formula(loaded[place]),
        );
        loaded.into_iter().zip(values).for_each(|(portion, value)| self.axial[portion] = value);
        all.into_iter().filter(|(_, force)| force.value() != 0.0).collect()
    }

    fn draw(&self, sheet: &mut Sheet, mut axial: Vec<(usize, Expr)>) {
        let mut stack: Option<Stack> = None;
        for (plane, solved) in self.loaded() {
            let (structure, solved, name) =
                (self.structure.clone(), solved.clone(), t!("shaft-plane", vertical = plane == 0));
            let axial = std::mem::take(&mut axial);
            let draw = move |canvas: &mut Canvas, ruler: &Ruler| {
                structure.draw(canvas, ruler, &solved.applied, Some(&solved));
                draw_axial(canvas, ruler, &axial);
            };
            stack = Some(match stack {
                Some(stack) => stack.panel(name, draw),
                None => Stack::new(self.structure.stations.ruler(), name, draw),
            });
        }
        stack.into_iter().for_each(|stack| sheet.stack(FIGURE, t!("shaft-figure-planes"), stack));
    }

    pub fn loaded(&self) -> impl Iterator<Item = (usize, &Solved)> {
        self.solved.iter().enumerate().filter_map(|(plane, solved)| Some((plane, solved.as_ref()?)))
    }

    /// One spot for each inner station, or two where a couple acts; an end only if it has a couple.
    fn spots(&self) -> Vec<Spot> {
        let count = self.moments.len();
        let mut has_couple = vec![false; count + 1];
        self.loaded()
            .flat_map(|(_, solved)| &solved.applied.couples)
            .for_each(|(station, _)| has_couple[*station] = true);
        let spot = |(portion, end): (usize, usize)| match (portion + end, has_couple[portion + end]) {
            (station, has_couple) if station == 0 || station == count => {
                has_couple.then(|| (portion, end, station.to_string()))
            }
            (_, true) => Some((portion, end, sided(portion, end))),
            (station, false) => (end == 1).then(|| (portion, end, station.to_string())),
        };
        (0..count).flat_map(|portion| [(portion, 0), (portion, 1)]).filter_map(spot).collect()
    }

    fn bending(&mut self, sheet: &mut Sheet) {
        let (spots, unit) = (self.spots(), self.moment_unit.clone());
        let indices = || spots.iter().map(|spot| &spot.2);
        sheet.step(t!("shaft-moments-step"));
        sheet.say(t!(
            "shaft-moments-how",
            jumps = self.loaded().any(|(_, solved)| !solved.applied.couples.is_empty())
        ));
        let mut parts = Vec::new();
        for (plane, solved) in self.loaded().filter(|_| !spots.is_empty()) {
            sheet.say(t!("shaft-plane-moments", vertical = plane == 0));
            parts.push(sheet.series(sym(MOMENTS[plane]), unit.clone(), indices(), |place, _| {
                let (portion, end, _) = spots[place];
                match place < MOST_WRITTEN {
                    true => solved.all.bending_moment(
                        &self.structure.stations,
                        self.structure.simpler_part(portion, &solved.all),
                        portion + end,
                    ),
                    false => Expr::amount(solved.bending.moment(portion, end as f64), unit.clone()),
                }
            }));
        }
        let totals = match &parts[..] {
            [vertical, horizontal] => {
                sheet.say(t!("shaft-moments-total"));
                sheet.series(sym("@bending"), unit, indices(), |place, _| {
                    vertical[place].or_nothing().hypot(&horizontal[place].or_nothing())
                })
            }
            _ => parts.concat().iter().map(Expr::magnitude).collect(),
        };
        let count = self.moments.len();
        self.moments = at_ends(count, &spots, &totals);
        for (place, plane) in (0..2).filter(|plane| self.solved[*plane].is_some()).enumerate() {
            self.components[plane] = at_ends(count, &spots, parts.get(place).map_or(&[], Vec::as_slice));
        }
        sheet.say(t!("shaft-moments-figure", figure = EPURES, two = parts.len() == 2));
    }

    /// Adds the epures of the bending moments and of the axial force.
    pub fn epures(&self, mut stack: Stack) -> Stack {
        let (count, unit) = (self.moments.len(), &self.moment_unit);
        for (plane, solved) in self.loaded() {
            stack = stack.epure(
                Epure::new(sym(MOMENTS[plane]), unit.clone(), count, |portion, share| {
                    solved.bending.moment(portion, share)
                })
                .styled(),
            );
        }
        if let [Some(vertical), Some(horizontal)] = &self.solved {
            let total = |portion, share| {
                vertical.bending.moment(portion, share).hypot(horizontal.bending.moment(portion, share))
            };
            stack = stack.epure(Epure::new(sym("@bending"), unit.clone(), count, total).magnitude());
        }
        match self.axial.iter().find(|force| !force.is_nothing()) {
            Some(force) => stack
                .epure(Epure::new(sym("N_x"), force.unit(), count, |portion, _| self.axial[portion].value())),
            None => stack,
        }
    }
}

/// Each force lies on the side of its station that faces away from the others, so no label is misread.
fn draw_axial(canvas: &mut Canvas, ruler: &Ruler, forces: &[(usize, Expr)]) {
    let middle = forces.iter().map(|(station, _)| ruler.station(*station)).sum::<f64>() / forces.len() as f64;
    for (station, force) in forces {
        let near = at(ruler.station(*station), -2.0);
        let away = at((near.x - middle).signum(), 0.0);
        let far = near + away * 10.0;
        let (from, to) = if away.x * force.value() > 0.0 { (near, far) } else { (far, near) };
        canvas.arrow(from, to, Pen::Thick);
        canvas.label(Text::size(force), near + away * 3.0 - at(0.0, 0.7), &[away + ABOVE[0]]);
    }
}

/// The values of the spots at the two ends of each portion.
fn at_ends(portions: usize, spots: &[Spot], values: &[Expr]) -> Vec<[Expr; 2]> {
    let mut ends = vec![[Expr::nothing(), Expr::nothing()]; portions];
    for ((portion, end, _), value) in spots.iter().zip(values) {
        ends[*portion][*end] = value.or_nothing();
        // A spot serves the next portion too, unless that one has its own.
        if let Some(next) = ends.get_mut(portion + 1).filter(|_| *end == 1) {
            next[0] = value.or_nothing();
        }
    }
    ends
}
