//! A generous guess at the width of a formula, so that Typst need measure only the long ones.

use crate::calc::{Math, unit};
use crate::solution::Relation;
use crate::text::{Level, Run, Text, Voice};

/// The built-in styles' text is 35.4 em wide, and the first side has no sign before it.
const SURELY_FITS: f64 = 35.0 + RELATION;
/// A sign with the spaces around it.
const RELATION: f64 = 1.3;
const OPERATOR: f64 = 1.15;
const BRACKETS: f64 = 1.0;

pub fn surely_fits(lead: Option<&Text>, parts: &[(Relation, Math)], voice: &Voice) -> bool {
    let lead = lead.map_or(0.0, |lead| of_runs(&voice.runs(lead)) + 1.0);
    lead + parts.iter().map(|(_, math)| RELATION + of(math, voice)).sum::<f64>() <= SURELY_FITS
}

fn of_runs(runs: &[Run]) -> f64 {
    let letter = |letter: char| match letter {
        '0'..='9' => 0.5,
        ',' | '.' | '·' | '/' | '\u{a0}' => 0.3,
        'M' | 'W' | 'm' | 'w' | 'М' | 'Ж' | 'Ш' | 'Щ' | 'Ю' | '%' => 1.0,
        _ if letter.is_uppercase() => 0.8,
        _ => 0.62,
    };
    runs.iter()
        .map(|run| {
            run.text.chars().map(letter).sum::<f64>() * if run.level == Level::Base { 1.0 } else { 0.8 }
        })
        .sum()
}

fn of(math: &Math, voice: &Voice) -> f64 {
    let all = |items: &[Math]| items.iter().map(|item| of(item, voice)).sum::<f64>();
    match math {
        Math::Number(number) => of_runs(&voice.number(number)),
        Math::Degrees(number) => of_runs(&voice.amount(number, &unit::DEG)),
        Math::Amount(number, unit) => of_runs(&voice.amount(number, unit)),
        Math::Symbol(symbol) => of_runs(&voice.symbol(symbol)),
        Math::Pi => 0.6,
        Math::Sum(terms) => terms
            .iter()
            .enumerate()
            .map(|(place, (minus, term))| of(term, voice) + if place > 0 || *minus { OPERATOR } else { 0.0 })
            .sum(),
        Math::Product(factors) => {
            all(factors)
                + factors
                    .windows(2)
                    .map(|pair| if pair[1].needs_dot_after(&pair[0]) { 0.8 } else { 0.1 })
                    .sum::<f64>()
        }
        Math::Fraction(above, below) => of(above, voice).max(of(below, voice)) + 0.25,
        Math::Power(base, power) => of(base, voice) + 0.8 * of(power, voice),
        Math::Root(inner, _) => of(inner, voice) + 1.2,
        Math::Call(func, arguments) => {
            0.5 * func.printed_name().len() as f64 + BRACKETS * arguments.len() as f64 + all(arguments)
        }
        Math::Brackets(inner) => of(inner, voice) + BRACKETS,
    }
}
