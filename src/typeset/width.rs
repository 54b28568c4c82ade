//! The width of a formula in em, from the font's advances, so that Typst need not set it twice.
//! It is never short by more than 2 %.

use std::sync::LazyLock;

use ttf_parser::Face;

use super::formula::{is_bare_operand, is_long};
use crate::calc::{Func, Math, unit};
use crate::drawing::FONTS;
use crate::text::{Level, Run, VECTOR_MARK, Voice};

/// A sign with the spaces around it.
pub const RELATION: f64 = 1.23;
const OPERATOR: f64 = 1.11;
const DOT: f64 = 0.72;
const LEADING_MINUS: f64 = 0.66;
const BRACKETS: f64 = 0.8;
const TALL_BRACKETS: f64 = 1.3;
const INDEX_SIZE: f64 = 0.74;
/// The room that a slanted letter or an index leaves after itself.
const OVERHANG: f64 = 0.05;

/// The mathematical font, then the one that has the letters it lacks.
static FACES: LazyLock<Vec<Face>> =
    LazyLock::new(|| [3, 0].into_iter().filter_map(|font| Face::parse(FONTS[font].1, 0).ok()).collect());

fn advance(letter: char) -> f64 {
    let in_face = |face: &Face| {
        Some(f64::from(face.glyph_hor_advance(face.glyph_index(letter)?)?) / f64::from(face.units_per_em()))
    };
    FACES.iter().find_map(in_face).unwrap_or(1.0)
}

pub fn of_runs(runs: &[Run]) -> f64 {
    let of_run = |run: &Run| {
        let slant = if run.italic { OVERHANG } else { 0.0 };
        let letters: f64 = run.text.chars().filter(|c| *c != VECTOR_MARK).map(|c| advance(c) + slant).sum();
        if run.level == Level::Base { letters } else { INDEX_SIZE * letters + OVERHANG }
    };
    runs.iter().map(of_run).sum()
}

fn is_tall(math: &Math) -> bool {
    match math {
        Math::Fraction(..) | Math::Root(..) | Math::Brackets(_) => true,
        Math::Sum(terms) => terms.iter().any(|(_, term)| is_tall(term)),
        Math::Product(items) | Math::Call(_, items) => items.iter().any(is_tall),
        Math::Power(base, _) => is_tall(base),
        _ => false,
    }
}

pub fn of(math: &Math, voice: &Voice) -> f64 {
    let all = |items: &[Math]| items.iter().map(|item| of(item, voice)).sum::<f64>();
    let brackets = |is_tall| if is_tall { TALL_BRACKETS } else { BRACKETS };
    match math {
        Math::Number(number) => of_runs(&voice.number(number)),
        Math::Degrees(number) => of_runs(&voice.amount(number, &unit::DEG)),
        Math::Amount(number, unit) => of_runs(&voice.amount(number, unit)),
        Math::Symbol(symbol) => of_runs(&voice.symbol(symbol)),
        Math::Pi => advance('π'),
        Math::Sum(terms) => {
            let sign = |place, minus| match (place, minus) {
                (0, false) => 0.0,
                (0, true) => LEADING_MINUS,
                _ => OPERATOR,
            };
            terms.iter().enumerate().map(|(place, (minus, term))| sign(place, *minus) + of(term, voice)).sum()
        }
        Math::Product(factors) => {
            let dots = factors.windows(2).filter(|pair| pair[1].needs_dot_after(&pair[0])).count();
            let calls = factors.iter().skip(1).filter(|factor| matches!(factor, Math::Call(..))).count();
            all(factors) + DOT * dots as f64 + 0.2 * calls as f64
        }
        Math::Fraction(above, below) if is_long(above) => {
            of(below, voice) + 0.2 + DOT + of(above, voice) + TALL_BRACKETS
        }
        Math::Fraction(above, below) => of(above, voice).max(of(below, voice)) + 0.2,
        Math::Power(base, power) => of(base, voice) + INDEX_SIZE * of(power, voice) + OVERHANG,
        Math::Root(inner, _) => of(inner, voice) + 1.0,
        Math::Call(Func::Abs, arguments) => all(arguments) + 0.6,
        Math::Call(func, arguments) => {
            let name: f64 = func.printed_name().chars().map(advance).sum();
            let around = if is_bare_operand(arguments) { 0.2 } else { brackets(is_tall(math)) };
            name + all(arguments) + 0.55 * (arguments.len() - 1) as f64 + around
        }
        Math::Brackets(inner) => of(inner, voice) + brackets(is_tall(inner)),
    }
}
