//! The bar held by its first rigid clamp only, or by nothing: its displacements, load by load.

use super::{Bar, Elastic, Loading};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::solution::Sheet;
use crate::text::t;

/// A longer sum stands in an equation as its value.
const MOST_TERMS: usize = 4;

pub struct Released<'a> {
    pub bar: &'a Bar,
    /// Each portion's deformation under a unit force; its length, if the rigidity is the same everywhere.
    flexibilities: Vec<Expr>,
    /// The sum of the flexibilities to the left of each station.
    reached: Vec<f64>,
    /// The rigidity, if it is the same everywhere and does not cancel; else 1.
    pub rigidity: Expr,
    free: &'a [Expr],
    pub is_uniform: bool,
}

/// The unit of length over `rigidity`, which may be a multiple of a power of a sought size, or a
/// ratio to another rigidity.
fn flexibility_unit(bar: &Bar, rigidity: &Expr) -> Unit {
    if rigidity.fits(Dim::NONE) {
        return bar.stations.unit.clone();
    }
    let letter = rigidity.letter_of().map(|letter| {
        let power = (rigidity.value_if(&letter, 2.0) / rigidity.value()).log2().round() as i32;
        (letter, -power)
    });
    Unit::multiple(letter.into_iter().collect(), bar.action.displacement_unit.dim().per(bar.action.dim))
}

impl<'a> Released<'a> {
    /// With no `elastic`, the rigidity is the same everywhere and cancels.
    pub fn new(sheet: &mut Sheet, bar: &'a Bar, elastic: Option<&'a Elastic>) -> Released<'a> {
        let count = bar.portions.len();
        let stepped = elastic.filter(|_| bar.kinds().len() > 1);
        let flexibilities: Vec<Expr> = match stepped {
            Some(Elastic { rigidities, .. }) => {
                sheet.say(t!(bar.action.key("flexibility-how"), relative = rigidities[0].fits(Dim::NONE)));
                sheet.series(sym("c"), flexibility_unit(bar, &rigidities[0]), 1..=count, |portion, _| {
                    bar.stations.l(portion) / &rigidities[portion]
                })
            }
            None => (0..count).map(|portion| bar.stations.l(portion)).collect(),
        };
        let mut reached = vec![0.0];
        for (portion, flexibility) in flexibilities.iter().enumerate() {
            reached.push(reached[portion] + flexibility.value());
        }
        let common = elastic.filter(|_| stepped.is_none()).map(|elastic| elastic.rigidities[0].clone());
        Released {
            bar,
            flexibilities,
            reached,
            rigidity: common.unwrap_or(Expr::from(1.0)),
            free: elastic.map_or(&[], |elastic| &elastic.free),
            is_uniform: stepped.is_none(),
        }
    }

    /// The part of a portion's flexibility that lies between two positions.
    fn part(&self, portion: usize, from: f64, to: f64) -> Expr {
        let x = &self.bar.stations.x;
        let whole = &self.flexibilities[portion];
        match (to.min(x[portion + 1]) - from.max(x[portion])) / (x[portion + 1] - x[portion]) {
            share if share < 1e-9 => Expr::nothing(),
            share if share > 1.0 - 1e-9 => whole.clone(),
            // A resultant stands at a half or at a third of its portion.
            share if (share - 0.5).abs() < 0.1 => whole / 2.0,
            share => (3.0 * share).round() * whole / 3.0,
        }
    }

    /// The flexibility of the bar between two positions.
    fn between(&self, from: f64, to: f64) -> Expr {
        let stations = &self.bar.stations;
        if to <= from {
            return Expr::nothing();
        }
        if self.is_uniform && stations.portions() > MOST_TERMS {
            return stations.distance(to - from);
        }
        let first = stations.x.partition_point(|x| *x <= from) - 1;
        let last = stations.x.partition_point(|x| *x < to) - 1;
        if last - first < MOST_TERMS {
            return (first..=last).map(|portion| self.part(portion, from, to)).sum();
        }
        let ends = self.part(first, from, to).value() + self.part(last, from, to).value();
        Expr::amount(ends + self.reached[last] - self.reached[first + 1], self.flexibilities[0].unit())
    }

    /// The sum of what each force adds to the displacement of `station` against `from`, times the common rigidity.
    pub fn shares(&self, loading: &Loading, station: usize, from: usize) -> Expr {
        let x = &self.bar.stations.x;
        let (left, right) = (x[station.min(from)], x[station.max(from)]);
        // A force strains the bar between itself and the clamp; with no clamp, all to its right.
        let held = self.bar.base().map_or(self.bar.stations.length(), |base| x[base.station]);
        let term = |(position, force): (f64, Expr)| {
            let flexibility = self.between(position.min(held).max(left), position.max(held).min(right));
            (self.bar.action.inward(&force) * flexibility).negated_if((position > held) != (station < from))
        };
        loading.points(self.bar).into_iter().map(term).sum::<Expr>().positive_first()
    }

    /// What heat adds to that displacement.
    pub fn heat(&self, station: usize, from: usize) -> Expr {
        let between = self.free.get(station.min(from)..station.max(from)).unwrap_or_default();
        let sum: Expr = between.iter().cloned().sum();
        let sum = if sum.leaf_count() > MOST_TERMS { sum.bare(sum.unit()) } else { sum };
        if station < from { sum.opposite() } else { sum }
    }

    /// The displacement of one station against another.
    pub fn displacement(&self, loading: &Loading, station: usize, from: usize) -> Expr {
        self.shares(loading, station, from) / &self.rigidity + self.heat(station, from)
    }
}
