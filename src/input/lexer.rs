//! The text of a value as numbers, words and signs.

use super::spelling::quoted;
use super::{limit, units};
use crate::text::{Text, t};

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(f64),
    Word(String),
    /// One of `+ - * / ^ ( ) ;`.
    Sign(char),
}

pub struct Lexeme {
    pub token: Token,
    /// Whether a space stands before it.
    pub is_spaced: bool,
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
const SHORTHANDS: &[(&str, &str)] =
    &[("**", "^"), ("½", " 1/2 "), ("⅓", " 1/3 "), ("⅔", " 2/3 "), ("¼", " 1/4 "), ("¾", " 3/4 ")];
/// A running metre is a metre.
const PER_RUNNING_METRE: [&str; 6] = ["/п.м", "/п. м", "/пог.м", "/пог. м", "/м.п", "/м. п"];

/// Whether the text starts with a fraction in small digits, as ¹/₂, and not with a power.
fn is_small_fraction(text: &str) -> bool {
    let below = text.trim_start_matches(|c| SUPERSCRIPTS.contains(c)).strip_prefix(['/', '⁄', '∕']);
    below.is_some_and(|below| below.starts_with(|c| matches!(c, '₀'..='₉')))
}

/// One letter for each of the many that look like it.
fn normalised(text: &str) -> Vec<char> {
    let mut letters = Vec::new();
    let mut raised = false;
    let spelled_out = |text: String, (short, long): &(&str, &str)| text.replace(short, long);
    let text = SHORTHANDS.iter().fold(super::spelling::unquoted(text).to_owned(), spelled_out);
    let text = PER_RUNNING_METRE.iter().fold(text, |text, unit| text.replace(unit, "/м"));
    for (place, letter) in text.char_indices() {
        let lowered = SUPERSCRIPTS.chars().zip("0123456789-+".chars()).find(|(up, _)| *up == letter);
        if lowered.is_some() != raised {
            letters.push(if raised || is_small_fraction(&text[place..]) { ' ' } else { '^' });
            raised = !raised;
        }
        letters.push(match letter {
            '−' | '‐'..='―' | '﹣' | '－' => '-',
            '·' | '⋅' | '∙' | '×' | '•' | '∗' => '*',
            '÷' | '∕' | '⁄' => '/',
            'º' | '˚' => '°',
            '₀'..='₉' => char::from_digit(u32::from(letter) - u32::from('₀'), 10).unwrap_or(letter),
            _ if letter.is_whitespace() => ' ',
            _ => lowered.map_or(letter, |(_, plain)| plain),
        });
    }
    letters
}

pub fn lexemes(text: &str) -> Result<Vec<Lexeme>, Text> {
    let letters = normalised(text);
    let mut rest = letters.as_slice();
    let mut tokens = Vec::new();
    let mut spaces = Vec::new();
    while let [first, tail @ ..] = rest {
        let is_power =
            matches!(tokens[..], [.., Token::Sign('^')] | [.., Token::Sign('^'), Token::Sign('-')]);
        let (token, length) = match (first, tail) {
            (' ', _) => {
                rest = tail;
                continue;
            }
            ('0'..='9', _) | ('.', ['0'..='9', ..]) => match mixed_number(rest).filter(|_| !is_power) {
                Some(mixed) => mixed,
                None => number(rest, is_power)?,
            },
            // A power that has dropped to the line: 300 мин-1.
            ('-', ['1']) if ends_in_minutes(&tokens) => (Token::Sign('^'), 0),
            // The letter that stands for × in 8х10^4.
            ('x' | 'х', ['1', '0', '^', ..] | [' ', '1', '0', '^', ..]) => (Token::Sign('*'), 1),
            ('+' | '-' | '*' | '/' | '^' | '(' | ')' | ';', _) => (Token::Sign(*first), 1),
            (',', _) => (Token::Sign(';'), 1),
            ('°', ['C' | 'С' | 'c' | 'с', ..]) => (Token::Word("°C".into()), 2),
            ('°', [' ', 'C' | 'С']) => (Token::Word("°C".into()), 3),
            ('°' | '%' | '′' | '℃', _) => (Token::Word(first.to_string()), 1),
            _ if first.is_alphabetic() => word(rest),
            _ => return Err(t!("value-letter", letter = first.to_string())),
        };
        tokens.push(token);
        spaces.push(letters[..letters.len() - rest.len()].ends_with(&[' ']));
        rest = &rest[length..];
        if tokens.len() > limit::TOKENS {
            return Err(t!("value-too-long", limit = limit::TOKENS));
        }
    }
    Ok(tokens.into_iter().zip(spaces).map(|(token, is_spaced)| Lexeme { token, is_spaced }).collect())
}

fn digits(letters: &[char]) -> usize {
    letters.iter().take_while(|c| c.is_ascii_digit()).count()
}

fn ends_in_minutes(tokens: &[Token]) -> bool {
    matches!(tokens, [.., Token::Number(_), Token::Word(word)] if units::is_minute(word))
}

/// A whole number and a proper fraction, as in `1 1/2`.
fn mixed_number(letters: &[char]) -> Option<(Token, usize)> {
    fn whole(letters: &[char]) -> Option<(f64, &[char])> {
        let (number, rest) = letters.split_at(digits(letters));
        let gap = rest.iter().take_while(|c| **c == ' ').count();
        Some((number.iter().collect::<String>().parse().ok()?, &rest[gap..]))
    }
    let (units, rest) = whole(letters)?;
    // Three digits after a space are those of a thousand.
    let (above, rest) = whole(rest).filter(|_| digits(rest) < 3)?;
    let (below, rest) = whole(rest.strip_prefix(&['/'])?)?;
    let goes_on = matches!(rest, ['.' | ',', '0'..='9', ..] | ['^', ..]);
    (above < below && !goes_on).then(|| (Token::Number(units + above / below), letters.len() - rest.len()))
}

fn number(letters: &[char], is_power: bool) -> Result<(Token, usize), Text> {
    let mut end = digits(letters);
    if (1..=3).contains(&end) && !is_power {
        while matches!(letters.get(end), Some(' ' | '\'' | '’')) && digits(&letters[end + 1..]) == 3 {
            end += 4;
        }
    }
    while matches!(letters[end..], ['.' | ',', '0'..='9', ..]) {
        end += 1 + digits(&letters[end + 1..]);
    }
    if let ['e' | 'E' | 'е' | 'Е', tail @ ..] = &letters[end..] {
        let sign = usize::from(matches!(tail.first(), Some('+' | '-')));
        let count = digits(&tail[sign..]);
        end += if count > 0 { 1 + sign + count } else { 0 };
    }
    let typed: String = letters[..end].iter().collect();
    let plain = typed.replace([' ', '\'', '’'], "").replace(',', ".").replace(['е', 'Е'], "e");
    let value = plain.parse().map_err(|_| t!("value-number", number = quoted(&typed)))?;
    Ok((Token::Number(value), end))
}

/// A name or a unit. The dots of abbreviations are dropped: `к. с.` is one word.
fn word(letters: &[char]) -> (Token, usize) {
    if let [first @ ('к' | 'л' | 'К' | 'Л' | 'k' | 'K'), tail @ ..] = letters {
        let gap = tail.iter().take(2).take_while(|c| matches!(c, '.' | ' ')).count();
        let ends = !tail.get(gap + 1).is_some_and(|c| c.is_alphanumeric());
        if gap > 0 && ends && matches!(tail.get(gap), Some('с' | 'С' | 'c' | 'C')) && tail[0] == '.' {
            return (
                Token::Word(format!("{first}с")),
                2 + gap + usize::from(tail.get(gap + 1) == Some(&'.')),
            );
        }
    }
    let end = letters.iter().take_while(|c| c.is_alphanumeric() || **c == '_').count();
    // In `кг.с` the dot divides one abbreviation; in `кг.см` and `кг.с²` it multiplies.
    if let (['к', 'г' | 'Г'] | ['т'], ['.', 'с', tail @ ..]) = letters.split_at(end)
        && !tail.first().is_some_and(|c| c.is_alphanumeric() || *c == '^')
    {
        let length = end + 2 + usize::from(tail.first() == Some(&'.'));
        return (Token::Word(letters[..end].iter().chain(&['с']).collect()), length);
    }
    // In `cos30°` the number is the angle.
    let stem: String = letters.iter().take_while(|c| c.is_alphabetic()).collect();
    if matches!(&*stem, "sin" | "cos" | "tan" | "tg") && letters.get(end) == Some(&'°') {
        return (Token::Word(stem.clone()), stem.len());
    }
    let dot = letters.get(end) == Some(&'.') && digits(&letters[end + 1..]) == 0;
    (Token::Word(letters[..end].iter().collect()), end + usize::from(dot))
}
