//! The internal torque of each portion, by the method of sections.

use super::bar::Bar;
use super::loading::Loading;
use crate::calc::{Expr, Unit, greatest, same, sym};
use crate::drawing::Epure;
use crate::solution::{Relation, Sheet};
use crate::statics::{Stations, reach_of_spread};
use crate::text::{Anchor, Text, t};

/// With more torques to the left, each portion's is found from the one before.
const MOST_TERMS: usize = 4;

#[derive(Clone)]
pub struct Torques {
    stations: Stations,
    /// At the left end of each portion.
    pub start: Vec<Expr>,
    /// Each portion's torque where it is largest.
    pub peak: Vec<Expr>,
    pub spreads: Vec<Option<[Expr; 2]>>,
    pub max: Expr,
}

impl Torques {
    pub fn work_out(sheet: &mut Sheet, bar: &Bar, loading: &Loading, figure: Anchor) -> Torques {
        sheet.step(t!("torsion-internal-step"));
        sheet.say(t!(
            "torques-how",
            torque = sym("@torque"),
            spread = loading.spreads.iter().any(Option::is_some)
        ));
        // A cut at the start of each portion, and at the end of one with a spread torque.
        let mut cuts: Vec<(usize, bool, Vec<Expr>)> = Vec::new();
        let mut at_station = vec![Vec::new(); bar.portions.len() + 1];
        loading
            .reactions
            .iter()
            .chain(&loading.applied)
            .for_each(|torque| at_station[torque.station].push(torque.term.clone()));
        for (portion, passed) in at_station.into_iter().enumerate().take(bar.portions.len()) {
            cuts.push((portion, false, passed));
            let resultants: Vec<_> =
                loading.resultants(bar, portion).into_iter().map(|(_, term)| term).collect();
            cuts.extend((!resultants.is_empty()).then_some((portion, true, resultants)));
        }
        let indices = cuts
            .iter()
            .map(|(portion, is_end, _)| format!("{}{}", portion + 1, if *is_end { "′" } else { "" }));
        let mut left: Vec<Expr> = Vec::new();
        let values = sheet.series(sym("@torque"), loading.unit.clone(), indices, |cut, before| {
            let passed = cuts[cut].2.iter().filter(|term| !term.is_nothing()).cloned();
            left.extend(passed.clone());
            match before.last() {
                Some(last) if left.len() > MOST_TERMS || (cuts[cut].2.is_empty() && !left.is_empty()) => {
                    last + passed.sum::<Expr>()
                }
                _ => left.iter().cloned().sum(),
            }
        });
        let start: Vec<_> =
            cuts.iter().zip(&values).filter(|(cut, _)| !cut.1).map(|(_, value)| value.clone()).collect();
        let mut torques = Torques {
            stations: bar.stations.clone(),
            peak: start.clone(),
            start,
            spreads: loading.spreads.clone(),
            max: Expr::nothing(),
        };
        for ((portion, _, _), end) in cuts.iter().zip(&values).filter(|(cut, _)| cut.1) {
            let inside = torques.explain_spread(sheet, *portion, &loading.unit);
            let all: Vec<Expr> =
                [torques.start[*portion].clone(), end.clone()].into_iter().chain(inside).collect();
            torques.peak[*portion] = all[greatest(all.iter().map(|torque| torque.value().abs()))].clone();
        }
        let worst = torques.worst(0..bar.portions.len(), |_| 1.0);
        torques.max = torques.peak[worst].magnitude().called(sym("@torque").at("max"), loading.unit.clone());
        sheet.say(t!(
            "torques-greatest",
            figure = figure,
            place = torques.worst_place(|_| 1.0),
            torque = Text::from(&torques.max)
        ));
        torques
    }

    /// Writes the law of a portion with a spread torque, and gives its extremum if it has one inside.
    fn explain_spread(&self, sheet: &mut Sheet, portion: usize, unit: &Unit) -> Option<Expr> {
        let [start, end] = self.spreads[portion].as_ref()?;
        let (length, x) = (self.stations.l(portion), Expr::letter("x", self.stations.unit.clone()));
        let is_even = start.value() == end.value();
        let curve = if is_even { Expr::nothing() } else { (end - start) * x.squared() / (2.0 * &length) };
        sheet.say(t!("torsion-internal-spread", portion = portion + 1, even = is_even));
        sheet.law(
            Expr::letter("@torque", unit.clone()),
            Relation::Equal,
            &self.start[portion] + start * &x + curve,
        );
        (start.value() * end.value() < 0.0).then(|| {
            sheet.say(t!("torsion-internal-extremum"));
            sheet.calc(
                sym("@torque").at(format!("{}″", portion + 1)),
                &self.start[portion] + start.squared() * length / (2.0 * (start - end)),
                unit.clone(),
            )
        })
    }

    /// Of these portions, the one whose largest torque over its `capacity` is greatest.
    pub fn worst(&self, portions: impl IntoIterator<Item = usize>, capacity: impl Fn(usize) -> f64) -> usize {
        let portions: Vec<_> = portions.into_iter().collect();
        portions
            .get(greatest(
                portions.iter().map(|portion| self.peak[*portion].value().abs() / capacity(*portion)),
            ))
            .copied()
            .unwrap_or(0)
    }

    /// «На ділянці …»: every portion that is as bad as the worst.
    pub fn worst_place(&self, capacity: impl Fn(usize) -> f64) -> Text {
        let (all, load) =
            (0..self.peak.len(), |portion: usize| self.peak[portion].value().abs() / capacity(portion));
        let most = load(self.worst(all.clone(), &capacity));
        let tied: Vec<_> =
            all.filter(|portion| same(load(*portion), most)).map(|portion| portion + 1).collect();
        let is_everywhere = tied.len() > 1 && tied.len() == self.peak.len();
        t!("on-portions", count = if is_everywhere { 0 } else { tied.len() }, portions = Text::list(tied))
    }

    /// The size of a portion's largest torque, as it stands in a formula.
    pub fn size(&self, portion: usize) -> Expr {
        if same(self.peak[portion].value().abs(), self.max.value()) {
            self.max.clone()
        } else {
            self.peak[portion].magnitude()
        }
    }

    fn intensities(&self, portion: usize) -> [f64; 2] {
        self.spreads[portion].as_ref().map_or([0.0; 2], |ends| [ends[0].value(), ends[1].value()])
    }

    /// The torque at this share of the way along a portion.
    pub fn at(&self, portion: usize, share: f64) -> f64 {
        let ([start, end], length) =
            (self.intensities(portion), self.stations.x[portion + 1] - self.stations.x[portion]);
        self.start[portion].value() + length * share * (start + (end - start) * share / 2.0)
    }

    /// The integral of the torque from a portion's left end to this share of it.
    pub fn area(&self, portion: usize, share: f64) -> f64 {
        let ([start, end], length) =
            (self.intensities(portion), self.stations.x[portion + 1] - self.stations.x[portion]);
        length
            * share
            * (self.start[portion].value() + length * share * (start / 2.0 + (end - start) * share / 6.0))
    }

    /// The shares of a portion at which the torque passes through zero.
    pub fn zeros(&self, portion: usize) -> Vec<f64> {
        if self.spreads[portion].is_none() {
            Vec::new()
        } else {
            crate::mechanics::numerics::roots(|share| self.at(portion, share), 0.0, 1.0, 32)
        }
    }

    /// The distance from a portion's left end to the zero at this share of it.
    pub fn zero_formula(&self, portion: usize, share: f64) -> Expr {
        let (torque, length) = (self.start[portion].or_nothing(), self.stations.l(portion));
        match &self.spreads[portion] {
            Some([start, end]) if start.value() == end.value() => (torque / start).opposite(),
            Some(ends) => reach_of_spread(ends, &length, torque.opposite(), share * length.value()),
            None => share * length,
        }
    }

    /// The integral of the torque from a portion's left end to `x`.
    pub fn area_formula(&self, portion: usize, x: &Expr) -> Expr {
        let spread = match &self.spreads[portion] {
            Some([start, end]) if start.value() == end.value() => start * x.squared() / 2.0,
            Some([start, end]) => {
                start * x.squared() / 2.0 + (end - start) * x.pow(3.0) / (6.0 * self.stations.l(portion))
            }
            None => Expr::nothing(),
        };
        self.start[portion].or_nothing() * x + spread
    }

    /// The epure of the torque times each portion's `factor`.
    pub fn scaled_epure(
        &self,
        symbol: crate::calc::Symbol,
        unit: Unit,
        factor: impl Fn(usize) -> f64,
    ) -> Epure {
        let peaks = (0..self.start.len()).filter_map(|portion| {
            let [start, end] = self.intensities(portion);
            let share = start / (start - end);
            (start * end < 0.0)
                .then(|| (self.stations.within(portion, share), self.at(portion, share) * factor(portion)))
        });
        Epure::new(symbol, unit, self.start.len(), |portion, share| self.at(portion, share) * factor(portion))
            .with_peaks(peaks)
    }

    pub fn epure(&self) -> Epure {
        self.scaled_epure(sym("@torque"), self.max.unit(), |_| 1.0).torque()
    }

    pub fn answer(&self, sheet: &mut Sheet) {
        sheet.answer_list("torque", sym("@torque"), self.max.unit(), &self.start);
        sheet.answer("torque_max", &self.max);
    }
}
