//! The external forces, and the equilibrium of the whole bar.

use super::Bar;
use crate::calc::{Expr, Unit, sym};
use crate::input::Outcome;
use crate::solution::{Relation, Sheet};
use crate::statics::signed;
use crate::text::{Anchor, Text, t};

const FREE_BODY: Anchor = Anchor("free-body", 0);
/// Typed loads are rounded, so a bar is taken to be in equilibrium within this share.
const BALANCE_TOLERANCE: f64 = 2e-3;

/// Writes a figure of a bar with the clamps that it has, and with every force of a loading.
pub type Sketch<'a> = &'a dyn Fn(&mut Sheet, Anchor, Text, &Bar, &Loading);

/// A load or a reaction as it enters equations: a name with the sign of the way that it acts.
#[derive(Clone)]
pub struct External {
    pub station: usize,
    pub term: Expr,
}

#[derive(Clone)]
pub struct Loading {
    /// One for each load. The balancing one is an unknown until it is found.
    pub applied: Vec<External>,
    /// One for each clamp.
    pub reactions: Vec<External>,
    /// For each portion, the load a length at its ends.
    pub spreads: Vec<Option<[Expr; 2]>>,
    pub unit: Unit,
    /// For each stop, whether the bar reaches it and presses on it, once that is settled.
    pub stop_verdicts: Vec<Text>,
}

fn check_supports(sheet: &Sheet, bar: &Bar) -> Outcome {
    let is_fixed = !bar.clamps.is_empty();
    let allowed = if is_fixed { 0 } else { 1 };
    if let Some(extra) = bar.loads.iter().filter(|load| load.size.is_none()).nth(allowed) {
        return Err(extra.place.error(t!("balance-extra", fixed = is_fixed)));
    }
    let fault = |text| Err(sheet.error(bar.action.list, text));
    if is_fixed && bar.base().is_none() {
        return fault(t!(bar.action.key("only-stops")));
    }
    if let Some(pair) = bar.clamps.windows(2).find(|pair| pair[0].support.station == pair[1].support.station)
    {
        return fault(t!("supports-together", first = &pair[0].support.name, second = &pair[1].support.name));
    }
    let is_inside = |station: usize| (1..bar.portions.len()).contains(&station);
    match bar.clamps.iter().find(|clamp| clamp.gap.is_some() && is_inside(clamp.support.station)) {
        Some(stop) if bar.action.has_end_stops => fault(t!("stop-inside", name = &stop.support.name)),
        _ => Ok(()),
    }
}

impl Loading {
    /// The loads that the task gives, in `unit` unless they are multiples of a letter, and unknown reactions.
    pub fn new(sheet: &Sheet, bar: &Bar, unit: Unit) -> Outcome<Loading> {
        check_supports(sheet, bar)?;
        let unit = bar.load_letter().map_or(unit, |letter| Unit::multiple(vec![(letter, 1)], bar.action.dim));
        let applied = bar.loads.iter().map(|load| {
            let term = match &load.size {
                None => Expr::unknown(load.symbol(), unit.clone()),
                Some(size) => signed(size, load.symbol(), unit.clone()),
            };
            External { station: load.station, term }
        });
        let reactions = bar.clamps.iter().map(|clamp| {
            let reaction = Expr::unknown(sym(bar.action.reaction).at(&clamp.support.name), unit.clone());
            External { station: clamp.support.station, term: bar.action.inward(&reaction) }
        });
        let spreads = bar.named_spreads();
        Ok(Loading {
            applied: applied.collect(),
            reactions: reactions.collect(),
            spreads,
            unit,
            stop_verdicts: Vec::new(),
        })
    }

    /// A portion's spread load as one or two resultants, each with its share of the way along.
    pub fn resultants(&self, bar: &Bar, portion: usize) -> Vec<(f64, Expr)> {
        let Some([start, end]) = &self.spreads[portion] else { return Vec::new() };
        let length = bar.stations.l(portion);
        if start.value() == end.value() {
            vec![(0.5, start * length)]
        } else {
            vec![(1.0 / 3.0, start * &length / 2.0), (2.0 / 3.0, end * length / 2.0)]
        }
    }

    /// Every external force with its position, from left to right.
    pub fn points(&self, bar: &Bar) -> Vec<(f64, Expr)> {
        let single = self.reactions.iter().chain(&self.applied);
        let mut points: Vec<_> =
            single.map(|load| (bar.stations.x[load.station], load.term.clone())).collect();
        for portion in 0..bar.portions.len() {
            let resultants = self.resultants(bar, portion).into_iter();
            points.extend(resultants.map(|(share, term)| (bar.stations.within(portion, share), term)));
        }
        points.retain(|(_, term)| !term.is_nothing());
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        points
    }

    pub fn total(&self, bar: &Bar) -> Expr {
        self.points(bar).into_iter().map(|(_, term)| term).sum()
    }

    pub fn put(&mut self, unknown: &Expr, value: &Expr) {
        let single = self.applied.iter_mut().chain(&mut self.reactions).map(|load| &mut load.term);
        for term in single.chain(self.spreads.iter_mut().flatten().flatten()) {
            *term = term.with(unknown, value);
        }
    }

    /// The unknown that equilibrium has still to give: the balancing load, or the last reaction.
    pub fn open(&self, bar: &Bar) -> Option<Expr> {
        let balancing =
            bar.loads.iter().position(|load| load.size.is_none()).map(|place| &self.applied[place]);
        let origin = bar.origin();
        let base = self.reactions.iter().find(|reaction| reaction.station == origin);
        balancing.or(base).map(|load| load.term.unsigned().clone()).filter(Expr::has_unknowns)
    }

    /// Draws the bar without its clamps, and writes its one equation of equilibrium. `sentence` gets the figure.
    pub(super) fn free_body(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        sketch: Sketch,
        sentence: impl Fn(Anchor) -> Text,
    ) {
        let mut free = bar.clone();
        free.clamps.clear();
        sheet.say(sentence(FREE_BODY));
        sketch(sheet, FREE_BODY, t!(bar.action.key("free-body")), &free, self);
        self.equilibrium(sheet, bar, None);
    }

    fn equilibrium(&self, sheet: &mut Sheet, bar: &Bar, lead: Option<Text>) {
        sheet.say(Text::sentences(lead.into_iter().chain([t!(bar.action.key("equilibrium"))])));
        sheet.law(self.total(bar), Relation::Equal, 0.0);
        sheet.led_by(t!("lead-equation", sum = sym(bar.action.sum)));
    }

    /// Finds the open force from equilibrium; with none, checks that there is equilibrium.
    /// For a bar that is not indeterminate, the caller opens the step.
    pub fn balance(&mut self, sheet: &mut Sheet, bar: &Bar, sketch: Sketch) -> Outcome {
        let Some(unknown) = self.open(bar) else { return self.check_balance(sheet, bar) };
        let action = bar.action;
        let is_fixed = !bar.clamps.is_empty();
        // A balancing load is drawn the way it acts, so it is given the sign that makes it positive.
        if !is_fixed && self.total(bar).with(&unknown, &Expr::nothing()).value() > 0.0 {
            self.put(&unknown, &-&unknown);
        }
        if bar.is_indeterminate() && self.has_redundant(bar) {
            sheet.say(t!("balance-last"));
        } else {
            let name = Text::name(&unknown);
            if is_fixed {
                let sentence = |figure| t!(action.key("reaction-how"), name = name.clone(), figure = figure);
                self.free_body(sheet, bar, sketch, sentence);
            } else {
                self.equilibrium(sheet, bar, Some(t!(action.key("balance-how"), name = name)));
            }
            sheet.say(t!("whence"));
        }
        let formula = self.total(bar).solved_for(&unknown).unwrap_or_else(Expr::nothing);
        let symbol = unknown.symbol().cloned().unwrap_or(sym(action.reaction));
        let value = sheet.calc(symbol, formula, self.unit.clone());
        explain_minus(sheet, std::slice::from_ref(&value));
        self.put(&unknown, &value);
        Ok(())
    }

    /// Whether a clamp other than the base acts; its step has then written the equation of equilibrium.
    fn has_redundant(&self, bar: &Bar) -> bool {
        let origin = bar.origin();
        self.reactions.iter().any(|reaction| reaction.station != origin && !reaction.term.is_nothing())
    }

    fn check_balance(&self, sheet: &mut Sheet, bar: &Bar) -> Outcome {
        let total = self.total(bar);
        let largest = self.points(bar).iter().map(|(_, term)| term.value().abs()).fold(0.0, f64::max);
        if total.value().abs() > BALANCE_TOLERANCE * largest {
            let sum = Text::Amount(total.value(), self.unit.clone());
            return Err(sheet.error(bar.action.list, t!(bar.action.key("out-of-balance"), sum = sum)));
        }
        if largest > 0.0 {
            sheet.say(t!(bar.action.key("balance-check"), exact = total.value() == 0.0));
            sheet.calc(sym(bar.action.sum), total, self.unit.clone());
        }
        Ok(())
    }

    /// Answers `reactions`, each with the sign that the task's format gives it.
    pub fn answer_reactions(&self, sheet: &mut Sheet, bar: &Bar) {
        let values: Vec<_> =
            self.reactions.iter().map(|reaction| bar.action.inward(&reaction.term)).collect();
        if !values.is_empty() {
            sheet.answer_list("reactions", sym(bar.action.reaction), self.unit.clone(), &values);
        }
    }
}

/// Says what the minus of any of these found forces means.
pub(super) fn explain_minus(sheet: &mut Sheet, values: &[Expr]) {
    let negative: Vec<_> = values.iter().filter(|value| value.value() < 0.0).map(Text::name).collect();
    if !negative.is_empty() {
        sheet.say(t!("minus-loads", count = negative.len(), names = Text::list(negative)));
    }
}
