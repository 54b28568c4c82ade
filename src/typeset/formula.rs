//! Mathematics as Typst code, cut into the pieces between which a line may break.

use super::source::string;
use crate::calc::{Func, Math, unit};
use crate::text::{Level, PRIMES, Run, VECTOR_MARK, Voice};

/// A sum with more terms may be broken even inside brackets or over a fraction's line.
const UNBROKEN_TERMS: usize = 4;

const THIN: &str = "#h(0.17em);";

/// The sign before a piece, which is repeated at the end of the line if it breaks there, and its code.
pub type Piece = (&'static str, String);

/// Numbers are written as strings, with no spaces around them: Typst would set `0,2` with a gap
/// after the comma, and keeps any space that stands beside a string.
pub struct Writer<'a>(pub &'a Voice);

/// Letters and whole numbers are set glyph by glyph, and units and indices as a `word`: Typst keeps
/// both in its cache, and any other string it shapes anew each time.
fn atom(run: &Run) -> String {
    let all = |is: fn(&char) -> bool| !run.text.is_empty() && run.text.chars().all(|letter| is(&letter));
    match run.text.strip_suffix(VECTOR_MARK) {
        Some(letter) => format!("arrow(italic({}))", string(letter)),
        None if run.italic && all(char::is_ascii_alphabetic) => glyphs(&run.text),
        None if run.italic => format!("italic({})", string(&run.text)),
        None if run.level == Level::Sup && run.text.starts_with('−') => {
            format!("−{}", string(run.text.trim_start_matches('−')))
        }
        None if run.text.chars().count() == 1 && all(|letter| matches!(letter, 'Α'..='ω' | 'ϑ')) => {
            format!("upright({})", run.text)
        }
        None if run.text.contains(|letter: char| letter.is_ascii_digit()) => string(&run.text),
        None => format!("word({})", string(&run.text)),
    }
}

fn name(func: Func) -> String {
    format!("word({})", string(func.printed_name()))
}

/// Escaped, so that letters do not run into a name and a comma does not end an argument.
pub fn glyphs(text: &str) -> String {
    text.chars().flat_map(|letter| ['\\', letter]).collect()
}

/// An amount's runs with the parts of its unit joined.
fn joined(runs: Vec<Run>) -> Vec<Run> {
    let mut all: Vec<Run> = Vec::new();
    for (place, run) in runs.into_iter().enumerate() {
        match all.last_mut().filter(|last| place > 1 && (last.italic, last.level) == (run.italic, run.level))
        {
            Some(last) => last.text += &run.text,
            None => all.push(run),
        }
    }
    all
}

pub fn is_long(math: &Math) -> bool {
    match math {
        Math::Sum(terms) => terms.len() > UNBROKEN_TERMS || terms.iter().any(|(_, term)| is_long(term)),
        Math::Brackets(inner) | Math::Fraction(inner, _) => is_long(inner),
        Math::Product(factors) => factors.iter().any(is_long),
        _ => false,
    }
}

/// `sin α`, but `sin(α + β)`.
pub fn is_bare_operand(arguments: &[Math]) -> bool {
    match arguments {
        [Math::Symbol(_) | Math::Fraction(..)] => true,
        [Math::Degrees(number) | Math::Number(number)] => !number.is_negative(),
        _ => false,
    }
}

/// Puts `more` after `pieces`, with no break between them.
fn attach(pieces: &mut Vec<Piece>, more: Vec<Piece>) {
    let mut more = more.into_iter();
    match (pieces.last_mut(), more.next()) {
        (Some(last), Some((_, first))) => last.1 += &first,
        (_, first) => pieces.extend(first),
    }
    pieces.extend(more);
}

impl Writer<'_> {
    pub fn pieces(&self, math: &Math) -> Vec<Piece> {
        let word = |text: &str| vec![("", text.to_owned())];
        let mut pieces = Vec::new();
        match math {
            Math::Sum(terms) => {
                for (place, (minus, term)) in terms.iter().enumerate() {
                    pieces.push(match (place, minus) {
                        (0, _) => ("", if *minus { "−" } else { "" }.into()),
                        (_, true) => ("−", String::new()),
                        (_, false) => ("+", String::new()),
                    });
                    attach(&mut pieces, self.pieces(term));
                }
            }
            _ if !is_long(math) => pieces = word(&self.math(math)),
            Math::Brackets(inner) => {
                // The two may stand on different lines, so they cannot take their size from what they hold.
                let inside = self.pieces(inner);
                let size =
                    if inside.iter().any(|(_, code)| code.contains("frac(")) { "2.2em" } else { "1em" };
                let bracket = |sign: char| word(&format!("stretch(\\{sign},size:#{size})"));
                [bracket('('), inside, bracket(')')].into_iter().for_each(|more| attach(&mut pieces, more));
            }
            Math::Fraction(above, below) => {
                pieces = word(&format!("frac(\"1\",{})⋅", self.math(below)));
                attach(&mut pieces, self.pieces(&Math::Brackets(above.clone())));
            }
            Math::Product(factors) => {
                for (place, factor) in factors.iter().enumerate() {
                    attach(&mut pieces, word(if place > 0 { "⋅" } else { "" }));
                    attach(&mut pieces, self.pieces(factor));
                }
            }
            _ => pieces = word(&self.math(math)),
        }
        pieces
    }

    fn math(&self, math: &Math) -> String {
        let voice = self.0;
        match math {
            Math::Number(number) => self.runs(&voice.number(number)),
            Math::Degrees(number) => self.runs(&voice.amount(number, &unit::DEG)),
            Math::Amount(number, unit) => self.runs(&joined(voice.amount(number, unit))),
            Math::Symbol(symbol) => self.runs(&voice.symbol(symbol)),
            Math::Pi => "upright(π)".into(),
            Math::Sum(terms) => Math::spell_sum(terms, "−", |term| self.math(term)),
            Math::Product(factors) => {
                let between = |place: usize| match &factors[place] {
                    _ if place == 0 => "",
                    factor if factor.needs_dot_after(&factors[place - 1]) => "⋅",
                    Math::Call(..) => THIN,
                    Math::Power(base, _) if matches!(**base, Math::Call(..)) => THIN,
                    _ => "",
                };
                (0..factors.len())
                    .map(|place| between(place).to_owned() + &self.math(&factors[place]))
                    .collect()
            }
            Math::Fraction(above, below) => {
                // A fraction inside a fraction would be set too small to read in print.
                let full =
                    |code: String| if code.contains("frac(") { format!("display({code})") } else { code };
                format!("frac({},{})", full(self.math(above)), full(self.math(below)))
            }
            Math::Power(base, power) => match &**base {
                Math::Call(func, arguments) if *func != Func::Abs => {
                    format!("attach({},t:{}){}", name(*func), self.math(power), self.operand(arguments))
                }
                // The power stands over an index, unless the symbol has a raised mark of its own.
                Math::Symbol(symbol)
                    if voice
                        .symbol(symbol)
                        .iter()
                        .any(|run| run.level == Level::Sup || run.text.ends_with(PRIMES)) =>
                {
                    format!("attach(lr(({})),t:{})", self.math(base), self.math(power))
                }
                _ => format!("attach({},t:{})", self.math(base), self.math(power)),
            },
            Math::Root(inner, 2) => format!("sqrt({})", self.math(inner)),
            Math::Root(inner, degree) => format!("root({degree},{})", self.math(inner)),
            Math::Call(Func::Abs, arguments) => {
                format!("abs({})", arguments.iter().map(|a| self.math(a)).collect::<String>())
            }
            Math::Call(func, arguments) => name(*func) + &self.operand(arguments),
            Math::Brackets(inner) => format!("lr(({}))", self.math(inner)),
        }
    }

    /// What follows the name of a function.
    fn operand(&self, arguments: &[Math]) -> String {
        let all = arguments.iter().map(|argument| self.math(argument)).collect::<Vec<_>>().join("\"; \"");
        if is_bare_operand(arguments) { format!("{THIN}{all}") } else { format!("lr(({all}))") }
    }

    /// Runs as mathematics: each index, power or prime is attached to the letters before it.
    pub fn runs(&self, runs: &[Run]) -> String {
        let is_attached = |run: &Run| run.level != Level::Base || run.text.starts_with(PRIMES);
        runs.chunk_by(|_, next| is_attached(next)).map(attached).collect()
    }
}

fn attached(group: &[Run]) -> String {
    let at = |level| {
        let own = group.iter().filter(|run| run.level == level);
        let bare = own.map(|run| Run { text: run.text.trim_end_matches(PRIMES).into(), ..run.clone() });
        bare.filter(|run| !run.text.is_empty()).map(|run| atom(&run)).collect::<String>()
    };
    let strokes = |run: &Run| {
        run.text
            .chars()
            .rev()
            .map_while(|mark| PRIMES.iter().position(|prime| *prime == mark))
            .map(|place| place + 1)
            .sum::<usize>()
    };
    let primes = match group.iter().map(strokes).sum::<usize>() {
        0 => String::new(),
        count => format!("primes(#{count})"),
    };
    let marks = [("b", at(Level::Sub)), ("t", primes + &at(Level::Sup))];
    let marks: String = marks
        .iter()
        .filter(|(_, code)| !code.is_empty())
        .map(|(name, code)| format!(",{name}:{code}"))
        .collect();
    let base = Some(at(Level::Base)).filter(|code| !code.is_empty()).unwrap_or_else(|| string(""));
    if marks.is_empty() { base } else { format!("attach({base}{marks})") }
}
