//! The conclusion: a table of all the checks, and what to change where one fails.

use super::input::Shaft;
use super::whirling::BAND;
use crate::calc::Expr;
use crate::calc::unit::{ONE, PERCENT};
use crate::sizing::{Check, Checks, Condition};
use crate::solution::Sheet;
use crate::text::{Text, t};

#[derive(Default)]
pub struct Findings {
    pub sentences: Vec<Text>,
    /// The working speed over the critical one, and whether it is clear of resonance.
    pub resonance: Option<(Expr, bool)>,
}

/// A stress falls as the cube of the diameter, and a displacement as its fourth power.
fn remedy(check: &Check) -> Text {
    let is_local = !matches!(
        check.condition,
        Condition::Deflection | Condition::Slope | Condition::Twist | Condition::TwistRate
    );
    let growth = check.usage().powf(if is_local { 1.0 / 3.0 } else { 0.25 }) - 1.0;
    let share = Text::Amount((100.0 * growth).ceil() / 100.0, PERCENT);
    let place = match check.condition {
        Condition::Fatigue => "notch",
        Condition::Strength | Condition::Overload => "section",
        Condition::ShearStrength | Condition::TwistRate => "portion",
        _ => "all",
    };
    t!("shaft-remedy", condition = check.title(), share = share, place = Text::Choice(place))
}

pub fn write(sheet: &mut Sheet, shaft: &Shaft, findings: Findings, checks: &Checks) {
    let Findings { mut sentences, resonance } = findings;
    let remedies = checks.all.iter().filter(|check| !check.holds).map(remedy);
    let verdict = |holds: bool| t!("yes-or-no", flag = holds);
    let row = |check: &Check| {
        let margin = if check.usage() > 0.0 { Text::Amount(1.0 / check.usage(), ONE) } else { "—".into() };
        vec![check.title(), (&check.value).into(), (&check.limit).into(), margin, verdict(check.holds)]
    };
    let band = |(ratio, is_clear): &(Expr, bool)| {
        let margin = (BAND[0] / ratio.value()).max(ratio.value() / BAND[1]);
        vec![
            t!("whirling-condition"),
            ratio.into(),
            t!("whirling-limit"),
            Text::Amount(margin, ONE),
            verdict(*is_clear),
        ]
    };
    let rows: Vec<_> = checks.all.iter().map(row).chain(resonance.iter().map(band)).collect();
    if !shaft.has_machine_checks() || rows.is_empty() {
        return sheet.conclude([sentences, checks.summary(), remedies.collect()].concat());
    }
    let (table, resonates) = (sheet.next_table(), resonance.is_some_and(|(_, is_clear)| !is_clear));
    sentences.push(t!("shaft-checks-table", table = table, holds = checks.hold() && !resonates));
    sentences.extend(remedies.chain(resonates.then(|| t!("whirling-remedy"))));
    sheet.conclude(sentences);
    let header = ["column-condition", "column-value", "column-allowed", "column-margin", "column-holds"]
        .map(|key| t!(key));
    sheet.table(table, t!("shaft-checks-caption"), header.into(), rows);
}
