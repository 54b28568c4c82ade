//! The conclusion: a table of all the checks, and what to change where one fails.

use super::whirling::Resonance;
use super::work::Work;
use crate::calc::unit::{ONE, PERCENT};
use crate::sizing::{Check, Condition};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// A stress falls as the cube of the diameter, and a displacement as its fourth power.
fn remedy(check: &Check) -> Text {
    let (place, power) = match check.condition {
        Condition::Fatigue => ("notch", 3.0),
        Condition::Strength | Condition::Overload => ("section", 3.0),
        Condition::ShearStrength => ("portion", 3.0),
        Condition::TwistRate => ("portion", 4.0),
        _ => ("all", 4.0),
    };
    let growth = check.usage().powf(1.0 / power) - 1.0;
    let share = Text::Amount((100.0 * growth).ceil() / 100.0, PERCENT);
    t!("shaft-remedy", condition = check.title(), share = share, place = Text::Choice(place))
}

fn row(check: &Check) -> Vec<Text> {
    let margin = if check.usage() > 0.0 { Text::Amount(1.0 / check.usage(), ONE) } else { "—".into() };
    vec![
        check.title(),
        (&check.value).into(),
        (&check.limit).into(),
        margin,
        t!("yes-or-no", flag = check.holds),
    ]
}

fn resonance_row(resonance: &Resonance) -> Vec<Text> {
    vec![
        t!("whirling-condition"),
        (&resonance.0).into(),
        t!("whirling-limit"),
        Text::Amount(resonance.margin(), ONE),
        t!("yes-or-no", flag = resonance.is_clear()),
    ]
}

pub fn write(sheet: &mut Sheet, work: Work) {
    let Work { shaft, checks, epures, mut findings, resonance, .. } = work;
    let rows: Vec<_> = checks.all.iter().map(row).chain(resonance.iter().map(resonance_row)).collect();
    let resonates = resonance.is_some_and(|resonance| !resonance.is_clear());
    if (shaft.has_sizing_check() || shaft.whirls) && rows.len() > 1 {
        let table = sheet.next_table();
        let header = ["column-condition", "column-value", "column-allowed", "column-margin", "column-holds"];
        sheet.step(t!("shaft-checks-caption"));
        sheet.say(t!("shaft-checks-gathered", table = table));
        sheet.table(table, t!("shaft-checks-caption"), header.map(|key| t!(key)).into(), rows);
        let values = Text::clauses(checks.all.iter().map(|check| &check.value));
        findings.push(t!(
            "shaft-checks-table",
            table = table,
            values = values,
            any = !checks.all.is_empty(),
            holds = checks.hold() && !resonates
        ));
    } else {
        findings.extend(checks.summary());
    }
    findings.extend(checks.all.iter().filter(|check| !check.holds).map(remedy));
    findings.extend(resonates.then(|| t!("whirling-remedy")));
    findings.extend(epures.finding());
    sheet.conclude(findings);
}
