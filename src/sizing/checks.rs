//! Comparing results with their limits, and saying what came of it.

use crate::calc::unit::PERCENT;
use crate::calc::{Expr, Number, within};
use crate::solution::Sheet;
use crate::text::{Text, t};

#[derive(Clone, Copy, PartialEq)]
pub enum Condition {
    Strength,
    Tension,
    Compression,
    /// In torsion.
    ShearStrength,
    /// In bending.
    Shear,
    Principal,
    TwistRate,
    Twist,
    Deflection,
    Slope,
    Stability,
    Overload,
    Fatigue,
}

pub struct Check {
    pub condition: Condition,
    /// The part or the section that it is about, if the problem has several.
    pub subject: Option<Text>,
    pub value: Expr,
    pub limit: Expr,
    pub holds: bool,
}

pub struct Checks {
    pub all: Vec<Check>,
    /// What the next checks are about.
    pub subject: Option<Text>,
    /// The size was set by stiffness, which explains a low stress.
    pub is_sized_by_stiffness: bool,
    overstress: f64,
}

/// A stress under this share of its limit calls for a word of explanation.
const LOW_USAGE: f64 = 0.85;
/// Many guides let a stress pass its limit by this share.
const USUAL_OVERSTRESS: f64 = 0.05;

impl Condition {
    /// The end of «умова …».
    pub fn name(self) -> Text {
        t!(match self {
            Condition::Strength => "condition-strength",
            Condition::ShearStrength => "condition-shear-strength",
            Condition::Tension => "condition-tension",
            Condition::Compression => "condition-compression",
            Condition::Shear => "condition-shear",
            Condition::Principal => "condition-principal",
            Condition::TwistRate => "condition-twist-rate",
            Condition::Twist => "condition-twist",
            Condition::Deflection => "condition-deflection",
            Condition::Slope => "condition-slope",
            Condition::Stability => "condition-stability",
            Condition::Overload => "condition-overload",
            Condition::Fatigue => "condition-fatigue",
        })
    }

    fn bounds_stress(self) -> bool {
        use Condition::*;
        matches!(self, Strength | Tension | Compression | ShearStrength | Shear | Principal | Stability)
    }
}

impl Check {
    /// The share of the limit that is used; above 1 it is passed.
    pub fn usage(&self) -> f64 {
        let ratio = self.value.value().abs() / self.limit.value();
        if self.condition == Condition::Fatigue { 1.0 / ratio } else { ratio }
    }

    /// Whether five digits of the value and of the limit give their difference.
    fn is_far_from_limit(&self) -> bool {
        let [value, limit] = [&self.value, &self.limit].map(|side| side.value() / self.limit.unit().factor());
        let round_off = |number: f64| (Number::new(number, 5).value() - number).abs();
        round_off(value) + round_off(limit) < 1e-3 * (value - limit).abs()
    }

    /// By what share of the limit the value misses it: as it was worked out, or else as the printed values give.
    fn share(&self) -> Text {
        let Check { value, limit, .. } = self;
        match self.condition {
            Condition::Fatigue => Text::deviation(limit.value(), value.value(), &limit.unit()),
            _ if self.is_far_from_limit() => Text::Amount((self.usage() - 1.0).abs(), PERCENT),
            _ => Text::deviation(value.value(), limit.value(), &limit.unit()),
        }
    }

    /// A slight deviation is only stated: worked out, it would lengthen both stresses wherever they recur.
    fn deviation(&self, sheet: &mut Sheet) {
        let Check { value, limit, .. } = self;
        let is_over = self.usage() > 1.0;
        let lead = match self.condition.bounds_stress() {
            true => t!("deviation-stress", over = is_over),
            false => t!("deviation-other"),
        };
        if self.is_far_from_limit() {
            let excess = if is_over { value - limit } else { limit - value };
            sheet.say(lead);
            sheet.evaluate(&(excess / limit), PERCENT);
        } else {
            sheet.say(t!("deviation-slight", lead = lead, share = self.share()));
        }
    }

    pub fn title(&self) -> Text {
        Text::sentences([self.condition.name()].into_iter().chain(self.subject.clone()))
    }
}

impl Checks {
    pub fn new(overstress: f64) -> Checks {
        Checks { all: Vec::new(), subject: None, is_sized_by_stiffness: false, overstress }
    }

    /// A quantity's name, followed by the part that the next checks are about.
    pub fn about(&self, name: Text) -> Text {
        Text::sentences([name].into_iter().chain(self.subject.clone()))
    }

    /// Compares the line just written, which gave `value`, with its limit, and gives the verdict.
    pub fn last_line(&mut self, sheet: &mut Sheet, condition: Condition, value: &Expr, limit: Option<&Expr>) {
        let Some(limit) = limit else { return };
        sheet.compare(limit);
        let mut check = Check {
            condition,
            subject: self.subject.clone(),
            value: value.shown_in(limit.unit()),
            limit: limit.clone(),
            holds: true,
        };
        let allowed = 1.0 + if condition.bounds_stress() { self.overstress } else { 0.0 };
        check.holds = sheet.verdict(within(check.usage(), allowed));
        let is_over = !within(check.usage(), 1.0);
        let has_reserve = condition.bounds_stress() && !within(1.0, check.usage());
        if has_reserve || (is_over && condition != Condition::Fatigue) {
            check.deviation(sheet);
        }
        let verdict = match is_over && check.holds {
            true => t!(
                "verdict-tolerated",
                condition = condition.name(),
                share = Text::Amount(self.overstress, PERCENT)
            ),
            false => t!("verdict", condition = condition.name(), holds = check.holds),
        };
        let is_low = has_reserve && self.is_sized_by_stiffness && check.usage() < LOW_USAGE;
        let cause = (is_low && sheet.is_first("reserve")).then(|| t!("reserve-from-stiffness"));
        sheet.say(Text::sentences([verdict].into_iter().chain(cause)));
        self.all.push(check);
    }

    /// The greatest share of a limit that is used.
    pub fn usage(&self) -> f64 {
        self.all.iter().map(Check::usage).fold(0.0, f64::max)
    }

    /// Whether all that fails is stresses which the usual tolerance would let pass, and this task has none.
    pub fn fail_for_want_of_tolerance(&self) -> bool {
        let is_slight =
            |check: &Check| check.condition.bounds_stress() && check.usage() < 1.0 + USUAL_OVERSTRESS;
        self.overstress == 0.0 && self.all.iter().filter(|check| !check.holds).all(is_slight)
    }

    pub fn hold(&self) -> bool {
        self.all.iter().all(|check| check.holds)
    }

    /// For the conclusion: a sentence for each check, or one for a part that passes several.
    pub fn summary(&self) -> Vec<Text> {
        let sentence = |check: &Check| {
            let Check { value, limit, .. } = check;
            let condition = check.title();
            match check.holds {
                true => t!("summary-holds", condition = condition, value = value, limit = limit),
                false => t!(
                    "summary-fails",
                    condition = condition,
                    value = value,
                    limit = limit,
                    share = check.share()
                ),
            }
        };
        let mut sentences = Vec::new();
        for check in &self.all {
            let own: Vec<_> = self.all.iter().filter(|other| other.subject == check.subject).collect();
            match check.subject.clone().filter(|_| own.len() > 1 && own.iter().all(|check| check.holds)) {
                None => sentences.push(sentence(check)),
                Some(subject) if std::ptr::eq(check, own[0]) => {
                    let values = own
                        .iter()
                        .map(|check| t!("summary-value", value = &check.value, limit = &check.limit));
                    sentences.push(t!("summary-all-hold", subject = subject, values = Text::clauses(values)));
                }
                Some(_) => {}
            }
        }
        sentences
    }
}
