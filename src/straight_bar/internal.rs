//! The internal force of each portion, by the method of sections.

use super::{Action, Bar, Law, Loading};
use crate::calc::{Expr, Symbol, Unit, greatest, same, sym};
use crate::drawing::Epure;
use crate::solution::{Relation, Sheet};
use crate::statics::Stations;
use crate::text::{Text, t};

/// With more forces to the left, each portion's is found from the one before.
const MOST_TERMS: usize = 4;
/// Even loads all give one law, so of more such portions only the first has it written out.
const MOST_LINEAR_LAWS: usize = 4;

#[derive(Clone)]
pub struct Internal {
    action: &'static Action,
    stations: Stations,
    /// One for each portion.
    pub laws: Vec<Law>,
    /// Each portion's force where it is largest.
    pub peak: Vec<Expr>,
    /// The size of the largest of all.
    pub max: Expr,
}

/// A cut at the start of a portion, or at the end of one with a spread load.
struct Cut {
    index: String,
    /// What the forces since the cut before add.
    passed: Vec<Expr>,
}

fn cuts(bar: &Bar, loading: &Loading) -> Vec<Cut> {
    let mut at_station = vec![Vec::new(); bar.portions.len() + 1];
    for load in loading.reactions.iter().chain(&loading.applied).filter(|load| !load.term.is_nothing()) {
        at_station[load.station].push(bar.action.inward(&load.term));
    }
    let mut cuts = Vec::new();
    for (portion, passed) in at_station.into_iter().enumerate().take(bar.portions.len()) {
        cuts.push(Cut { index: (portion + 1).to_string(), passed });
        if loading.spreads[portion].is_some() {
            let resultants = loading.resultants(bar, portion);
            let passed = resultants.iter().map(|(_, term)| bar.action.inward(term)).collect();
            cuts.push(Cut { index: format!("{}′", portion + 1), passed });
        }
    }
    cuts
}

/// The force at each cut, as the sum of what lies to its left.
fn sum_to_the_left(sheet: &mut Sheet, bar: &Bar, loading: &Loading) -> Vec<Expr> {
    let cuts = cuts(bar, loading);
    let mut left: Vec<Expr> = Vec::new();
    let indices = cuts.iter().map(|cut| &cut.index);
    sheet.series_under(
        t!("column-portion"),
        sym(bar.action.internal),
        loading.unit.clone(),
        indices,
        |place, before| {
            let passed = &cuts[place].passed;
            left.extend(passed.iter().filter(|term| !term.is_nothing()).cloned());
            match before.last() {
                Some(last) if left.len() > MOST_TERMS || (passed.is_empty() && !left.is_empty()) => {
                    last + passed.iter().cloned().sum::<Expr>()
                }
                _ => left.iter().cloned().sum(),
            }
        },
    )
}

impl Internal {
    /// Writes the step, all but its last sentence: the caller adds [`Internal::finding`] and the epure.
    pub fn work_out(sheet: &mut Sheet, bar: &Bar, loading: &Loading) -> Internal {
        let action = bar.action;
        sheet.step(t!(action.key("internal-step")));
        sheet.say(t!(
            action.key("internal-how"),
            force = sym(action.internal),
            spread = loading.spreads.iter().any(Option::is_some),
            lettered = bar.stations.is_lettered()
        ));
        let mut values = sum_to_the_left(sheet, bar, loading).into_iter();
        let mut next = || values.next().unwrap_or_else(Expr::nothing);
        let law = |(portion, spread): (usize, &Option<[Expr; 2]>)| {
            let start = next();
            let end = if spread.is_some() { next() } else { start.clone() };
            let slopes = spread.as_ref().map(|ends| ends.each_ref().map(|end| action.inward(end)));
            Law { start, end, slopes, length: bar.stations.l(portion) }
        };
        let laws: Vec<Law> = loading.spreads.iter().enumerate().map(law).collect();
        write_linear_laws(sheet, bar, &laws);
        let peak: Vec<Expr> =
            (0..laws.len()).map(|portion| peak(sheet, bar, &laws[portion], portion)).collect();
        let largest = &peak[greatest(peak.iter().map(|force| force.value().abs()))];
        let max = largest.magnitude().called(sym(action.internal).at("max"), loading.unit.clone());
        Internal { action, stations: bar.stations.clone(), laws, peak, max }
    }

    /// The sentence that says where the force is largest.
    pub fn finding(&self) -> Text {
        let largest = &self.peak[self.worst(0..self.peak.len(), |_| 1.0)];
        let force = match largest.value() < 0.0 {
            true => Text::derived(sym(self.action.internal).at("max"), &largest.magnitude(), &self.max),
            false => Text::from(&self.max),
        };
        t!(self.action.key("internal-greatest"), place = self.worst_place(|_| 1.0), force = force)
    }

    pub fn unit(&self) -> Unit {
        self.max.unit()
    }

    /// The force at the left end of each portion.
    pub fn starts(&self) -> impl Iterator<Item = &Expr> {
        self.laws.iter().map(|law| &law.start)
    }

    pub fn has_spreads(&self) -> bool {
        self.laws.iter().any(|law| law.slopes.is_some())
    }

    /// Of these portions, the one whose largest force over its `capacity` is greatest.
    pub fn worst(&self, portions: impl IntoIterator<Item = usize>, capacity: impl Fn(usize) -> f64) -> usize {
        let portions: Vec<_> = portions.into_iter().collect();
        let usages = portions.iter().map(|portion| self.peak[*portion].value().abs() / capacity(*portion));
        portions.get(greatest(usages)).copied().unwrap_or(0)
    }

    /// Of these portions, the one that has the largest force.
    pub fn heaviest(&self, portions: &[usize]) -> usize {
        self.worst(portions.iter().copied(), |_| 1.0)
    }

    /// «На ділянці …»: every portion that is as bad as the worst.
    pub fn worst_place(&self, capacity: impl Fn(usize) -> f64) -> Text {
        let count = self.peak.len();
        let usage = |portion: usize| self.peak[portion].value().abs() / capacity(portion);
        let most = usage(self.worst(0..count, &capacity));
        let tied = (0..count).filter(|portion| same(usage(*portion), most));
        let tied: Vec<_> = tied.map(|portion| self.stations.portion_label(portion)).collect();
        let is_everywhere = count > 1 && tied.len() == count;
        t!("on-portions", count = if is_everywhere { 0 } else { tied.len() }, portions = Text::list(tied))
    }

    /// The size of a portion's largest force, as it stands in a formula.
    pub fn size(&self, portion: usize) -> Expr {
        let peak = &self.peak[portion];
        if same(peak.value().abs(), self.max.value()) { self.max.clone() } else { peak.magnitude() }
    }

    /// The epure of the force times each portion's `factor`.
    pub fn scaled_epure(&self, symbol: Symbol, unit: Unit, factor: impl Fn(usize) -> f64) -> Epure {
        let value = |portion: usize, share: f64| self.laws[portion].at(share) * factor(portion);
        let peaks = self.laws.iter().enumerate().filter_map(|(portion, law)| {
            let share = law.turning()?;
            Some((self.stations.within(portion, share), value(portion, share)))
        });
        Epure::new(symbol, unit, self.laws.len(), value).with_peaks(peaks)
    }

    pub fn epure(&self) -> Epure {
        self.scaled_epure(sym(self.action.internal), self.unit(), |_| 1.0)
    }
}

fn write_law(sheet: &mut Sheet, bar: &Bar, law: &Law) {
    let x = Expr::letter("x", bar.stations.unit.clone());
    sheet.law(Expr::letter(bar.action.internal, law.start.unit()), Relation::Equal, law.formula(&x));
}

fn write_linear_laws(sheet: &mut Sheet, bar: &Bar, laws: &[Law]) {
    let is_even = |portion: &usize| laws[*portion].slopes.is_some() && laws[*portion].is_linear();
    let mut portions: Vec<usize> = (0..laws.len()).filter(is_even).collect();
    if portions.is_empty() || !sheet.is_first("even spread") {
        return;
    }
    if portions.len() > MOST_LINEAR_LAWS {
        portions.truncate(1);
    }
    let place = |portions: &[usize]| {
        let numbers = Text::list(portions.iter().map(|portion| portion + 1));
        t!("on-portions", count = portions.len(), portions = numbers)
    };
    sheet.say(t!(bar.action.key("internal-linear"), place = place(&portions)));
    for &portion in &portions {
        write_law(sheet, bar, &laws[portion]);
        if portions.len() > 1 {
            sheet.led_by(Text::Joined(vec![place(&[portion]), ":".into()], ""));
        }
    }
}

/// A portion's largest force. Under an uneven spread load, its law and its extremum are written.
fn peak(sheet: &mut Sheet, bar: &Bar, law: &Law, portion: usize) -> Expr {
    let action = bar.action;
    let unit = law.start.unit();
    let mut all = vec![law.start.clone(), law.end.clone()];
    if !law.is_linear() {
        sheet.say(t!(action.key("internal-parabolic"), portion = portion + 1));
        write_law(sheet, bar, law);
    }
    if let Some(formula) = law.extremum_formula() {
        sheet.say(t!(action.key("internal-extremum")));
        all.push(sheet.calc(sym(action.internal).at(format!("{}″", portion + 1)), formula, unit));
    }
    all.swap_remove(greatest(all.iter().map(|force| force.value().abs())))
}
