//! How the portions deform, and the displacement of each station.

use super::{Bar, Internal, Law};
use crate::calc::{Expr, greatest, sym};
use crate::drawing::Epure;
use crate::solution::Sheet;
use crate::text::{Text, t};

/// How each portion yields.
#[derive(Clone)]
pub struct Elastic {
    /// GJ or EA.
    pub rigidities: Vec<Expr>,
    /// The elongation from heat alone; nothing where there is none.
    pub free: Vec<Expr>,
}

impl Elastic {
    /// Of a bar that has no heat.
    pub fn new(rigidities: Vec<Expr>) -> Elastic {
        Elastic { free: vec![Expr::nothing(); rigidities.len()], rigidities }
    }

    /// How far a portion's right end moves against its left, by Hooke's law.
    pub fn deformation(&self, internal: &Internal, portion: usize) -> Expr {
        let law = &internal.laws[portion];
        let rigidity = &self.rigidities[portion];
        law.start.or_nothing() * &law.length / rigidity
            + law.spread_deformation(rigidity)
            + &self.free[portion]
    }

    /// The law of the force that alone would strain a portion as its force and its heat do.
    fn straining(&self, internal: &Internal, portion: usize) -> Law {
        let law = &internal.laws[portion];
        let heat = &self.rigidities[portion] * &self.free[portion] / &law.length;
        Law { start: &law.start + &heat, end: &law.end + heat, ..law.clone() }
    }
}

/// A place along the bar, and the displacement there against the left end.
#[derive(Clone, Copy)]
pub struct Reach {
    /// The station at it or next to its left.
    pub station: usize,
    /// How far along the portion that starts at that station.
    pub share: f64,
    pub value: f64,
}

/// Where the integral of these laws, each over its `rigidity`, is least and where it is greatest.
pub fn extremes(laws: &[Law], rigidity: impl Fn(usize) -> f64) -> [Reach; 2] {
    let mut reached = 0.0;
    let mut all = vec![Reach { station: 0, share: 0.0, value: 0.0 }];
    for (station, law) in laws.iter().enumerate() {
        let value = |share: f64| reached + law.area(share) / rigidity(station);
        all.extend(law.zeros().into_iter().map(|share| Reach { station, share, value: value(share) }));
        reached = value(1.0);
        all.push(Reach { station: station + 1, share: 0.0, value: reached });
    }
    [-1.0, 1.0].map(|sign| all[greatest(all.iter().map(|reach| sign * reach.value))])
}

pub struct Displacements {
    /// One for each station.
    pub at_stations: Vec<Expr>,
    /// The least and the greatest, which may lie inside a portion.
    pub least: Expr,
    pub most: Expr,
    pub epure: Epure,
}

impl Displacements {
    /// Adds up each portion's `deformation` outward from the station that stands still, checks the result
    /// against the supports, and finds the extremes. The caller opens the step and draws the epure.
    pub fn work_out(
        sheet: &mut Sheet,
        bar: &Bar,
        internal: &Internal,
        elastic: &Elastic,
        deformation: impl Fn(usize) -> Expr,
    ) -> Displacements {
        let at_stations = accumulate(sheet, bar, deformation);
        confirm(sheet, bar, &at_stations);
        let laws: Vec<Law> =
            (0..bar.portions.len()).map(|portion| elastic.straining(internal, portion)).collect();
        let rigidity = |portion: usize| elastic.rigidities[portion].value();
        let reaches = extremes(&laws, rigidity);
        let [least, most] = reaches.map(|Reach { station, share, .. }| {
            if share == 0.0 {
                return at_stations[station].clone();
            }
            // Both may lie in one portion.
            let index = match reaches
                .iter()
                .find(|other| other.station == station && ![0.0, share].contains(&other.share))
            {
                Some(other) => format!("{},{}", station + 1, if other.share < share { 2 } else { 1 }),
                None => (station + 1).to_string(),
            };
            let inner = Extremum { portion: station, share, index, law: &laws[station] };
            inner.work_out(sheet, bar, elastic, &at_stations)
        });
        let value = |portion: usize, share: f64| match share {
            1.0 => at_stations[portion + 1].value(),
            _ => at_stations[portion].value() + laws[portion].area(share) / rigidity(portion),
        };
        let mut peaks = Vec::new();
        for (portion, law) in laws.iter().enumerate() {
            peaks.extend(
                law.zeros()
                    .iter()
                    .map(|share| (bar.stations.within(portion, *share), value(portion, *share))),
            );
        }
        let unit = bar.action.displacement_unit.clone();
        let epure = Epure::new(sym(bar.action.displacement), unit, laws.len(), value).with_peaks(peaks);
        Displacements { at_stations, least, most, epure }
    }

    /// The greatest displacement of one section against another.
    pub fn range(&self) -> Expr {
        &self.most - &self.least
    }
}

/// An extremum of the displacement inside a portion.
struct Extremum<'a> {
    portion: usize,
    share: f64,
    index: String,
    law: &'a Law,
}

impl Extremum<'_> {
    fn work_out(&self, sheet: &mut Sheet, bar: &Bar, elastic: &Elastic, at_stations: &[Expr]) -> Expr {
        let Extremum { portion, share, ref index, law } = *self;
        let rigidity = &elastic.rigidities[portion];
        let start = &at_stations[portion];
        let value = start.value() + law.area(share) / rigidity.value();
        // From the start, so small a value would be a difference of near numbers, and need many digits.
        let is_back = law.is_linear() && share > 0.5 && value.abs() < 0.1 * start.value().abs();
        sheet.say(t!(
            bar.action.key("displacement-extremum"),
            portion = portion + 1,
            heated = !elastic.free[portion].is_nothing(),
            back = is_back
        ));
        let unit = bar.stations.unit.clone();
        let formula = match &law.slopes {
            Some([slope, _]) if is_back => {
                let x = sheet.calc(sym("x″").at(index), &law.end / slope, unit);
                at_stations[portion + 1].or_nothing() + (&law.end * x / (2.0 * rigidity)).opposite()
            }
            _ => {
                let x = sheet.calc(sym("x′").at(index), law.zero_formula(share), unit);
                start.or_nothing() + law.area_formula(&x) / rigidity
            }
        };
        sheet.calc(sym(bar.action.extremum).at(index), formula, bar.action.displacement_unit.clone())
    }
}

fn accumulate(sheet: &mut Sheet, bar: &Bar, deformation: impl Fn(usize) -> Expr) -> Vec<Expr> {
    let action = bar.action;
    let origin = bar.origin();
    let last = bar.portions.len();
    let way = match origin {
        0 => "forward",
        _ if origin == last => "back",
        _ => "both",
    };
    sheet.say(t!(
        action.key("displacements-how"),
        way = Text::Choice(way),
        origin = bar.stations.label(origin),
        fixed = bar.base().is_some()
    ));
    let order: Vec<usize> = (origin..=last).chain((0..origin).rev()).collect();
    let names = order.iter().map(|station| bar.stations.name(*station));
    let unit = action.displacement_unit.clone();
    let mut rightward =
        sheet.series(sym(action.displacement), unit, names, |place, before| match order[place] {
            station if station == origin => Expr::nothing(),
            station if station > origin => before[place - 1].or_nothing() + deformation(station - 1),
            station if station + 1 == origin => deformation(station).opposite(),
            station => before[place - 1].or_nothing() + deformation(station).opposite(),
        });
    let leftward = rightward.split_off(last + 1 - origin);
    leftward.into_iter().rev().chain(rightward).collect()
}

/// The displacements that the solution set out from have come back: that checks it.
fn confirm(sheet: &mut Sheet, bar: &Bar, at_stations: &[Expr]) {
    if !bar.is_indeterminate() {
        return;
    }
    let origin = bar.origin();
    let held = bar.clamps.iter().filter(|clamp| clamp.support.station != origin).map(|clamp| {
        let value = &at_stations[clamp.support.station];
        clamp.named_gap().map_or(value.into(), |gap| t!("displacement-at-stop", value = value, gap = gap))
    });
    let known = bar.known.iter().map(|known| match known.from {
        Some(from) => {
            let difference = &at_stations[known.station] - &at_stations[from];
            let value = Text::Amount(difference.value(), bar.action.displacement_unit.clone());
            Text::equal([Text::formula(&difference), value])
        }
        None => Text::from(&at_stations[known.station]),
    });
    let values = Text::clauses(held.chain(known));
    sheet.say(t!(bar.action.key("displacements-confirmed"), values = values));
}
