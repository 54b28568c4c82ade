//! `kind: worksheet`: the user's own formulas, unit-checked and typeset.

mod input;

use super::{Kind, Problem};
use crate::calc::{Expr, Symbol, Unit, within};
use crate::input::Outcome;
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

pub static KIND: Kind = Kind {
    name: "worksheet",
    fields: &[input::FIELDS],
    example: include_str!("../../../examples/worksheet.yaml"),
    read: |map| Some(Box::new(Worksheet { steps: input::read(map)? })),
};

struct Worksheet {
    steps: Vec<Step>,
}

enum Step {
    Heading(String),
    Text(String),
    Let { name: String, formula: Expr, value: Expr },
    Solve { name: String, sides: [Expr; 2], unknown: Expr, value: Expr },
    Check([Expr; 2], Relation),
}

/// The unit of the side that has one of its own.
fn unit_of([left, right]: &[Expr; 2]) -> Unit {
    if left.is_nothing() || (right.is_single() && right.has_quantities()) {
        right.unit()
    } else {
        left.unit()
    }
}

fn write_root(sheet: &mut Sheet, sides: &[Expr; 2], unknown: &Expr, value: &Expr) {
    sheet.law(&sides[0], Relation::Equal, &sides[1]);
    if let Some((formula, symbol)) = Expr::root_of(sides, unknown).zip(value.symbol()) {
        sheet.say(t!("whence"));
        sheet.calc(symbol.clone(), formula, value.unit());
        return;
    }
    sheet.say(t!("root-put-back", value = value));
    let settled = sides.each_ref().map(|side| side.with(unknown, value));
    for side in settled.iter().filter(|side| !side.is_single()) {
        sheet.evaluate(side, unit_of(&settled));
    }
}

fn write_check(sheet: &mut Sheet, sides: &[Expr; 2], relation: Relation) -> Text {
    sheet.say(t!("worksheet-check"));
    sheet.law(&sides[0], relation, &sides[1]);
    let unit = unit_of(sides);
    for side in sides.iter().filter(|side| !side.is_single()) {
        sheet.evaluate(side, unit.clone());
    }
    let [left, right] = sides.each_ref().map(Expr::value);
    let is_below = !within(right, left);
    let is_above = !within(left, right);
    let holds = sheet.verdict(match relation {
        Relation::Less => is_below,
        Relation::Greater => is_above,
        Relation::AtMost => !is_above,
        _ => !is_below,
    });
    let found = if is_below {
        Relation::Less
    } else if is_above {
        Relation::Greater
    } else {
        Relation::Equal
    };
    let amounts = compared([left, right].map(|side| Text::Amount(side, unit.clone())), found);
    sheet.say(t!("worksheet-verdict", holds = holds, sides = amounts.clone()));
    t!(
        "worksheet-condition",
        holds = holds,
        condition = compared(sides.each_ref().map(Text::formula), relation),
        sides = amounts
    )
}

fn compared(sides: [Text; 2], relation: Relation) -> Text {
    let [left, right] = sides;
    Text::Joined(vec![left, relation.sign().into(), right], "\u{a0}")
}

impl Problem for Worksheet {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        let results = self.steps.iter().filter_map(|step| match step {
            Step::Let { name, value, .. } | Step::Solve { name, value, .. } => Some((name, value)),
            _ => None,
        });
        sheet.open(
            t!("worksheet-heading"),
            t!("worksheet-statement"),
            Vec::new(),
            results.clone().map(|(_, value)| Text::name(value)).collect(),
        );
        sheet.begin_solution();
        let mut verdicts = Vec::new();
        for step in &self.steps {
            match step {
                Step::Heading(text) => sheet.step(text.into()),
                Step::Text(text) => sheet.say(text.into()),
                Step::Let { name, formula, value } => {
                    sheet.calc(Symbol::typed(name), formula.clone(), value.unit());
                }
                Step::Solve { sides, unknown, value, .. } => write_root(sheet, sides, unknown, value),
                Step::Check(sides, relation) => verdicts.push(write_check(sheet, sides, *relation)),
            }
        }
        results.clone().for_each(|(name, value)| sheet.answer(&format!("found.{name}"), value));
        let values: Vec<_> = results.map(|(_, value)| value).collect();
        let findings: Vec<_> = (!values.is_empty())
            .then(|| t!("worksheet-finding", results = Text::clauses(values)))
            .into_iter()
            .chain(verdicts)
            .collect();
        if !findings.is_empty() {
            sheet.conclude(findings);
        }
        Ok(())
    }
}
