//! How symbols, units and numbers are spelled.

use fluent_bundle::FluentArgs;

use super::{Level, Run, Voice, plain};
use crate::calc::unit::{self, Base};
use crate::calc::{Dim, Func, Math, Number, Symbol, Unit};
use crate::locale::Language;

/// After a letter of a displayed formula, it puts an arrow over it.
pub const VECTOR_MARK: char = '\u{20d7}';
/// One stroke, then two.
pub const PRIMES: [char; 2] = ['′', '″'];

impl Voice {
    pub fn symbol(&self, symbol: &Symbol) -> Vec<Run> {
        let runs = self.unmarked(symbol);
        if self.taken.is_empty() || symbol.is_typed() || !self.taken.contains(&plain(&runs)) {
            return runs;
        }
        self.unmarked(&symbol.at(format!("{}{}", symbol.index(), PRIMES[0])))
    }

    fn unmarked(&self, symbol: &Symbol) -> Vec<Run> {
        let notation = match symbol.notation().strip_prefix('@') {
            Some(name) => {
                let (name, sup) = name.split_at(name.find('^').unwrap_or(name.len()));
                self.spelled(name) + sup
            }
            None => symbol.notation().to_owned(),
        };
        let (rest, sup) = notation.split_once('^').unwrap_or((&notation, ""));
        let (base, sub) = rest.split_once('_').unwrap_or((rest, ""));
        // A prime at the end of an index belongs to the letter.
        let index = symbol.index().trim_end_matches(PRIMES);
        let mut runs = letters(&format!("{base}{}", &symbol.index()[index.len()..]), Level::Base);
        runs.extend(letters(sub, Level::Sub));
        if sub.chars().count() > 1 && index.starts_with(char::is_alphabetic) {
            runs.extend(letters("\u{a0}", Level::Sub));
        }
        // The letter З and a digit after it would read as one number.
        if matches!(sub, "З" | "В") && index.starts_with(|c: char| c.is_ascii_digit()) {
            runs.extend(letters(",", Level::Sub));
        }
        runs.extend(letters(index, Level::Sub));
        runs.extend(letters(sup, Level::Sup));
        runs
    }

    fn spelled(&self, name: &str) -> String {
        let arguments = FluentArgs::from_iter([("style", self.style.name())]);
        let key = format!("sym-{name}");
        // English has no reports, and so no notation of its own.
        let language = if self.language == Language::En { Language::Uk } else { self.language };
        let notation = language.format(&key, Some(&arguments));
        assert_in_tests!(notation.is_some(), "no symbol {name}");
        notation.unwrap_or(key)
    }

    pub fn unit(&self, unit: &Unit) -> Vec<Run> {
        let letters =
            unit.letters().iter().map(|(letter, power)| (self.symbol(&letter.symbol), *power, true));
        let bases = unit.bases().map(|(base, power)| (vec![Run::upright(self.base(base))], power, false));
        let (above, below): (Vec<_>, Vec<_>) = letters.chain(bases).partition(|part| part.1 > 0);
        // «0,25 1/м» would read as two numbers.
        if let ([], [(name, power, false)]) = (&above[..], &below[..])
            && unit.dim() == Dim::NONE.per(Dim::LENGTH)
        {
            return [name.clone(), vec![raised(*power)]].concat();
        }
        let product = |parts: &[(Vec<Run>, i32, bool)]| {
            let mut runs = Vec::new();
            for (place, (name, power, is_letter)) in parts.iter().enumerate() {
                if place > 0 && !is_letter {
                    runs.push(Run::upright("·"));
                }
                runs.extend(name.iter().cloned());
                if power.abs() != 1 {
                    runs.push(raised(power.abs()));
                }
            }
            runs
        };
        let mut runs = product(&above);
        if !below.is_empty() {
            let (open, close) = if below.len() > 1 { ("/(", ")") } else { ("/", "") };
            runs.push(Run::upright(if above.is_empty() { format!("1{open}") } else { open.into() }));
            runs.extend(product(&below));
            runs.push(Run::upright(close));
        }
        runs.retain(|run| !run.text.is_empty());
        runs
    }

    fn base(&self, base: Base) -> String {
        let local = self.language.format(&format!("unit-{}", base.name()), None);
        local.map_or_else(|| base.name().to_owned(), |name| name.replace('~', "\u{a0}"))
    }

    pub(super) fn rounded(&self, value: f64, unit: &Unit) -> Number {
        self.reading.number(value / unit.factor())
    }

    pub fn number(&self, number: &Number) -> Vec<Run> {
        let digits = match self.language {
            Language::En => number.digits().replace(',', "."),
            _ => number.digits(),
        };
        match (number.exponent(), digits.as_str()) {
            (0, _) => vec![Run::upright(digits)],
            (exponent, "1") => vec![Run::upright("10"), raised(exponent)],
            (exponent, _) => vec![Run::upright(digits + "·10"), raised(exponent)],
        }
    }

    /// A number with its unit: `55 мм`, `30°`, `0,5qa`, `2/l`.
    pub fn amount(&self, number: &Number, unit: &Unit) -> Vec<Run> {
        if *unit == unit::STRAIN {
            return self.number(&number.with_exponent(-6));
        }
        let mut runs = self.number(number);
        if *unit == unit::DEG {
            runs.push(Run::upright("°"));
        } else if *unit != unit::ONE && (number.value() != 0.0 || *unit == unit::CELSIUS) {
            let mut spelled = self.unit(unit);
            let leads = unit.letters().iter().any(|(_, power)| *power > 0);
            let divides = unit.is_symbolic() && unit.bases().all(|(_, power)| power < 0);
            match (leads, number.value()) {
                (true, 1.0) => runs.clear(),
                (true, -1.0) => runs = vec![Run::upright("−")],
                (true, _) => {}
                // The number takes the place of the 1 in 1/l.
                (false, _) if divides => spelled[0].text = spelled[0].text.replacen('1', "", 1),
                (false, _) => runs.push(Run::upright("\u{a0}")),
            }
            runs.extend(spelled);
        }
        runs
    }

    /// A formula on one line, for a sentence or a drawing.
    pub(super) fn inline(&self, math: &Math) -> Vec<Run> {
        let bracketed = |inner: &Math| [word("("), self.inline(inner), word(")")].concat();
        let operand =
            |inner: &Math| if matches!(inner, Math::Sum(_)) { bracketed(inner) } else { self.inline(inner) };
        match math {
            Math::Number(number) => self.number(number),
            Math::Degrees(number) => self.amount(number, &unit::DEG),
            Math::Amount(number, unit) => self.amount(number, unit),
            Math::Symbol(symbol) => self.symbol(symbol),
            Math::Pi => word("π"),
            Math::Sum(terms) => self.inline_sum(terms),
            Math::Product(factors) => {
                let dot = |place: usize| {
                    if place > 0 && factors[place].needs_dot_after(&factors[place - 1]) { "·" } else { "" }
                };
                (0..factors.len())
                    .flat_map(|place| [word(dot(place)), self.inline(&factors[place])].concat())
                    .collect()
            }
            Math::Fraction(above, below) => {
                let is_compound = matches!(**below, Math::Product(_) | Math::Fraction(..));
                [operand(above), word("/"), if is_compound { bracketed(below) } else { operand(below) }]
                    .concat()
            }
            Math::Power(base, power) => {
                let power = self.inline(power).into_iter().map(|run| Run { level: Level::Sup, ..run });
                self.inline(base).into_iter().chain(power).collect()
            }
            Math::Root(inner, 2) => [word("√"), bracketed(inner)].concat(),
            Math::Root(inner, degree) => {
                [vec![raised(i32::from(*degree))], word("√"), bracketed(inner)].concat()
            }
            Math::Call(func, arguments) => {
                let inner = arguments
                    .iter()
                    .map(|argument| self.inline(argument))
                    .collect::<Vec<_>>()
                    .join(&Run::upright("; "));
                match func {
                    Func::Abs => [word("|"), inner, word("|")].concat(),
                    _ => [word(func.printed_name()), word("("), inner, word(")")].concat(),
                }
            }
            Math::Brackets(inner) => bracketed(inner),
        }
    }

    fn inline_sum(&self, terms: &[(bool, Math)]) -> Vec<Run> {
        let signs = |place, minus| match (place, minus) {
            (0, false) => "",
            (0, true) => "−",
            (_, false) => "\u{a0}+ ",
            (_, true) => "\u{a0}− ",
        };
        let term = |(place, (minus, term)): (usize, &(bool, Math))| {
            [word(signs(place, *minus)), self.inline(term)].concat()
        };
        terms.iter().enumerate().flat_map(term).collect()
    }
}

fn word(text: &str) -> Vec<Run> {
    vec![Run::upright(text)]
}

fn raised(power: i32) -> Run {
    Run { text: power.to_string().replace('-', "−"), italic: false, level: Level::Sup }
}

/// Latin letters are italic, but a word in an index (`max`, `adm`) and a Roman numeral are not.
fn letters(text: &str, level: Level) -> Vec<Run> {
    let all: Vec<char> = text.chars().collect();
    let groups = all.chunk_by(|a, b| a.is_ascii_alphabetic() == b.is_ascii_alphabetic() || *b == VECTOR_MARK);
    let run = |group: &[char]| {
        let word = level != Level::Base && (group.len() > 2 || group.iter().all(|c| "IVX".contains(*c)));
        Run { text: group.iter().collect(), italic: group[0].is_ascii_alphabetic() && !word, level }
    };
    groups.map(run).collect()
}
