//! The places where the text of a value can be read in two ways.

use super::lexer::{Lexeme, Token};
use super::spelling::in_latin;
use super::units;
use crate::calc::{Dim, Unit};

/// How to read what is doubtful.
#[derive(Clone, Copy, PartialEq)]
pub enum Leaning {
    /// A given name wins over a unit, and a unit over names that only spell it.
    Plain,
    /// `2Pa` is 2·P·a.
    ToNames,
    /// `2 m` is two metres, though m is given.
    ToUnits,
    /// `3/4 l` is 3/(4l), and `3/4l` is ¾·l.
    OtherFraction,
    /// `3/2Pa` is 1.5·P·a: the other fraction, and names.
    OtherFractionOfNames,
    /// `40 C` is 40 °C, not forty seconds.
    ToCelsius,
    /// `т/м` is тс/м.
    ToForces,
    /// `кГ` is кг.
    ToMasses,
}

/// How much the spaces and the neighbours speak for the other reading.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Weight {
    Faint,
    Fair,
    /// More than for the plain one.
    Strong,
}

pub struct Doubt {
    pub leaning: Leaning,
    pub weight: Weight,
    pub word: String,
}

/// The names that a word stands for: itself, itself in look-alike letters, or a few written together.
pub fn names_in<'a>(word: &str, names: &'a [String]) -> Option<Vec<&'a str>> {
    let find = |word: &str| {
        let latin = in_latin(word);
        let exact = names.iter().find(|name| *name == word);
        exact.or_else(|| names.iter().find(|name| in_latin(name) == latin)).map(String::as_str)
    };
    let letters = || word.chars().take(5).map(|letter| find(&letter.to_string())).collect::<Option<Vec<_>>>();
    find(word).map(|name| vec![name]).or_else(|| letters().filter(|names| names.len() < 5))
}

/// The units that a word may be if it is also a name. One letter in the wrong case is no unit.
pub fn units_in(word: &str) -> Option<Vec<Unit>> {
    match units::exact(word) {
        Some(unit) => Some(vec![unit]),
        None => units::spelled(word).filter(|_| word.chars().count() > 1),
    }
}

fn is_unit(lexeme: &Lexeme) -> bool {
    matches!(&lexeme.token, Token::Word(word) if units_in(word).is_some())
}

fn is_joint(lexeme: &Lexeme) -> bool {
    matches!(lexeme.token, Token::Sign('*' | '/'))
}

/// Whether a unit may come after these: they end in a number, or in a number and its units so far.
pub fn expects_unit(before: &[Lexeme]) -> bool {
    match before {
        [.., last] if matches!(last.token, Token::Number(_)) => true,
        [rest @ .., unit, joint] if is_joint(joint) => is_unit(unit) && expects_unit(rest),
        [rest @ .., unit] => is_unit(unit) && expects_unit(rest),
        [] => false,
    }
}

/// Whether these end in a fraction of two numbers, which the next word multiplies or divides.
pub fn ends_in_fraction(before: &[Lexeme]) -> bool {
    let tokens: Vec<_> = before.iter().rev().take(4).map(|lexeme| &lexeme.token).collect();
    matches!(tokens[..], [Token::Number(_), Token::Sign('/'), Token::Number(_), ..])
        && !matches!(tokens.get(3), Some(Token::Sign('/' | '^') | Token::Number(_)))
}

fn collision(word: &str, lexemes: &[Lexeme], place: usize, names: &[String]) -> Option<(Leaning, Weight)> {
    names_in(word, names).and(units_in(word))?;
    let (before, after) = (&lexemes[..place], &lexemes[place + 1..]);
    let follows_number = before.last().is_some_and(|last| matches!(last.token, Token::Number(_)));
    let is_unit_only = |lexeme: &Lexeme| {
        is_unit(lexeme) && matches!(&lexeme.token, Token::Word(word) if names_in(word, names).is_none())
    };
    let is_in_compound = match (before, after) {
        (_, [joint, next, ..]) if is_joint(joint) && is_unit_only(next) => true,
        ([.., last, joint], _) => is_joint(joint) && !joint.is_spaced && is_unit_only(last),
        _ => false,
    };
    let is_spaced = lexemes[place].is_spaced;
    if units::exact(word).is_some() && !names.iter().any(|name| name == word) {
        let is_tight = follows_number && !is_spaced && !is_in_compound;
        return Some((Leaning::ToNames, if is_tight { Weight::Fair } else { Weight::Faint }));
    }
    let weight = match (is_in_compound, is_spaced) {
        (true, _) => Weight::Strong,
        (_, true) => Weight::Fair,
        _ => Weight::Faint,
    };
    expects_unit(before).then_some((Leaning::ToUnits, weight))
}

/// Each other way to read the value, with the word that speaks most for it.
pub fn doubts(lexemes: &[Lexeme], names: &[String]) -> Vec<Doubt> {
    let mut all: Vec<Doubt> = Vec::new();
    for (place, lexeme) in lexemes.iter().enumerate() {
        let Token::Word(word) = &lexeme.token else { continue };
        let is_clear_fraction = lexeme.is_spaced && names_in(word, names).is_some();
        let fraction = ends_in_fraction(&lexemes[..place]).then_some((
            Leaning::OtherFraction,
            if is_clear_fraction { Weight::Faint } else { Weight::Fair },
        ));
        let is_mass = units::spelled(word).is_some_and(|units| units[0].dim() == Dim::MASS);
        let mass = is_mass.then_some((Leaning::ToForces, Weight::Faint));
        let force = word.starts_with(units::OLD_KILOGRAM).then_some((Leaning::ToMasses, Weight::Faint));
        let collision = collision(word, lexemes, place, names);
        let both = (fraction.is_some() && matches!(collision, Some((Leaning::ToNames, _))))
            .then_some((Leaning::OtherFractionOfNames, Weight::Faint));
        let celsius = (in_latin(word) == "C" && names_in(word, names).is_none())
            .then_some((Leaning::ToCelsius, Weight::Faint));
        for (leaning, weight) in [collision, fraction, both, mass, force, celsius].into_iter().flatten() {
            if !all.iter().any(|doubt| doubt.leaning == leaning && doubt.weight >= weight) {
                all.retain(|doubt| doubt.leaning != leaning);
                all.push(Doubt { leaning, weight, word: word.clone() });
            }
        }
    }
    all
}
