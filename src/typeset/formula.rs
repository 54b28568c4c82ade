//! A line of mathematics as Typst code, cut into the pieces between which it may break.

use super::source::{array, string};
use super::width::surely_fits;
use crate::calc::{Func, Math, unit};
use crate::solution::{Line, Relation};
use crate::text::{Level, Run, VECTOR_MARK, Voice};

/// A sum with more terms may be broken even inside brackets or over a fraction's line.
const UNBROKEN_TERMS: usize = 4;

const THIN: &str = "#h(0.17em);";

/// The sign before a piece, which is repeated at the end of the line if it breaks there.
type Piece = (&'static str, String);

/// The template's function for a line, and its arguments. `short-formula` takes one equation, and
/// `formula` a group of pieces for each side. With `must_measure`, no line is taken to fit.
pub fn call(line: &Line, stop: &str, voice: &Voice, must_measure: bool) -> (&'static str, String) {
    let parts = line.parts(voice.reading);
    let is_short = !must_measure && surely_fits(line.lead.as_ref(), &parts, voice);
    let sides = sides(line, parts, stop, voice).into_iter();
    if is_short {
        return (
            "short-formula",
            format!(
                "$ {} $",
                sides.flatten().map(|(sign, body)| sign.to_owned() + &body).collect::<String>()
            ),
        );
    }
    let piece = |(sign, body): Piece| format!("({}, ${sign}{body}$)", string(sign));
    ("formula", sides.map(|group| array(group.into_iter().map(piece))).collect::<Vec<_>>().join(", "))
}

fn sides(line: &Line, parts: Vec<(Relation, Math)>, stop: &str, voice: &Voice) -> Vec<Vec<Piece>> {
    let writer = Writer(voice);
    let mut groups: Vec<Vec<Piece>> = Vec::new();
    for (relation, math) in parts {
        let mut pieces = writer.pieces(&math);
        match (groups.last_mut().and_then(|group| group.last_mut()), relation) {
            (None, _) => {}
            (Some(last), Relation::Next) => last.1 += "\";\"#h(1.2em);",
            (Some(_), _) => pieces[0].0 = sign(relation),
        }
        groups.push(pieces);
    }
    // A limit's name stays on one line with its value.
    if let Some(value) = groups.pop_if(|_| line.ends_with_named_limit()) {
        groups.last_mut().into_iter().for_each(|name| name.extend(value.clone()));
    }
    if let Some(last) = groups.last_mut().and_then(|group| group.last_mut()) {
        last.1 += &string(stop);
    }
    if let Some(lead) = &line.lead {
        groups.insert(0, vec![("", writer.runs(&voice.runs(lead)) + "#h(0.8em);")]);
    }
    groups
}

fn sign(relation: Relation) -> &'static str {
    match relation {
        Relation::Equal => "=",
        Relation::Less => "<",
        Relation::AtMost => "≤",
        Relation::Greater => ">",
        Relation::AtLeast => "≥",
        Relation::Next => "",
    }
}

/// Numbers are written as strings, with no spaces around them: Typst would set `0,2` with a gap
/// after the comma, and keeps any space that stands beside a string.
struct Writer<'a>(&'a Voice);

/// Letters and digits are set as single glyphs, and units and indices as a `word`: Typst keeps both
/// in its cache, and a bare string it would shape anew each time.
fn atom(run: &Run) -> String {
    let all = |is: fn(&char) -> bool| !run.text.is_empty() && run.text.chars().all(|letter| is(&letter));
    let spaced = |text: &str| text.chars().map(String::from).collect::<Vec<_>>().join(" ");
    match run.text.strip_suffix(VECTOR_MARK) {
        Some(letter) => format!("arrow(italic({}))", string(letter)),
        None if run.italic && all(char::is_ascii_alphabetic) => format!("italic({})", spaced(&run.text)),
        None if run.italic => format!("italic({})", string(&run.text)),
        None if all(char::is_ascii_digit) => format!("upright({})", run.text),
        None if run.text.chars().count() == 1 && all(|letter| matches!(letter, 'Α'..='ω' | 'ϑ')) => {
            format!("upright({})", run.text)
        }
        None if run.text.contains(|letter: char| letter.is_ascii_digit()) => string(&run.text),
        None => format!("word({})", string(&run.text)),
    }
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

fn is_long(math: &Math) -> bool {
    match math {
        Math::Sum(terms) => terms.len() > UNBROKEN_TERMS || terms.iter().any(|(_, term)| is_long(term)),
        Math::Brackets(inner) | Math::Fraction(inner, _) => is_long(inner),
        Math::Product(factors) => factors.iter().any(is_long),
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
    fn pieces(&self, math: &Math) -> Vec<Piece> {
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
                    format!(
                        "attach({},t:{}){}",
                        string(func.printed_name()),
                        self.math(power),
                        self.operand(arguments)
                    )
                }
                // The power stands over an index, unless the symbol has a raised mark of its own.
                Math::Symbol(symbol) if voice.symbol(symbol).iter().any(|run| run.level == Level::Sup) => {
                    format!("attach(lr(({})),t:{})", self.math(base), self.math(power))
                }
                _ => format!("attach({},t:{})", self.math(base), self.math(power)),
            },
            Math::Root(inner, 2) => format!("sqrt({})", self.math(inner)),
            Math::Root(inner, degree) => format!("root({degree},{})", self.math(inner)),
            Math::Call(Func::Abs, arguments) => {
                format!("abs({})", arguments.iter().map(|a| self.math(a)).collect::<String>())
            }
            Math::Call(func, arguments) => string(func.printed_name()) + &self.operand(arguments),
            Math::Brackets(inner) => format!("lr(({}))", self.math(inner)),
        }
    }

    /// What follows the name of a function: `sin α`, but `sin(α + β)`.
    fn operand(&self, arguments: &[Math]) -> String {
        match arguments {
            [only @ (Math::Symbol(_) | Math::Fraction(..))] => format!("{THIN}{}", self.math(only)),
            [only @ (Math::Degrees(number) | Math::Number(number))] if !number.is_negative() => {
                format!("{THIN}{}", self.math(only))
            }
            _ => format!(
                "lr(({}))",
                arguments.iter().map(|argument| self.math(argument)).collect::<Vec<_>>().join("\"; \"")
            ),
        }
    }

    /// Runs as mathematics: each index or power is attached to the letters before it.
    fn runs(&self, runs: &[Run]) -> String {
        let attached = |group: &[Run]| {
            let at = |level| group.iter().filter(|run| run.level == level).map(atom).collect::<String>();
            let index = |name, level| {
                Some(at(level)).filter(|code| !code.is_empty()).map(|code| format!(",{name}:{code}"))
            };
            let base = Some(at(Level::Base)).filter(|code| !code.is_empty()).unwrap_or_else(|| string(""));
            match group.len() {
                1 if group[0].level == Level::Base => base,
                _ => format!(
                    "attach({base}{}{})",
                    index("b", Level::Sub).unwrap_or_default(),
                    index("t", Level::Sup).unwrap_or_default()
                ),
            }
        };
        runs.chunk_by(|_, next| next.level != Level::Base).map(attached).collect()
    }
}
