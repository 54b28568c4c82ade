//! The grammar of a value: numbers with units, names, and arithmetic over them.

use super::doubt::{Leaning, ends_in_fraction, expects_unit, names_in, units_in};
use super::lexer::{Lexeme, Token, lexemes};
use super::spelling::{in_latin, nearest, quoted};
use super::{limit, units};
use crate::calc::{Expr, Func, Unit, unit};
use crate::text::{Text, t};

/// The names that a value may use.
pub struct Names<'a> {
    pub all: &'a [String],
    pub value: &'a dyn Fn(&str) -> Result<Expr, Text>,
}

#[derive(Clone)]
enum Atom {
    Number(f64),
    Name(Expr),
    Unit(Unit),
    Func(Func),
    Root(u8),
    Sign(char),
}

pub fn expression(lexemes: &[Lexeme], names: &Names, leaning: Leaning) -> Result<Expr, Text> {
    let mut parser = Parser::new(lexemes, names, leaning)?;
    let expr = parser.sum()?;
    parser.finished(expr)
}

/// A unit that stands alone: `kN*m`, `1/s`.
pub fn unit_alone(text: &str) -> Result<Unit, Text> {
    let names = Names { all: &[], value: &|_| Err(t!("value-syntax")) };
    let mut parser = Parser::new(&lexemes(text)?, &names, Leaning::Plain)?;
    parser.next += usize::from(matches!(parser.rest(), [Atom::Number(1.0)]));
    let unit = parser.unit()?.unwrap_or(unit::ONE);
    parser.finished(unit)
}

/// Refuses `10*` and `10* кН`. In a guide's table such a star points to a note, which mostly reverses a load.
pub fn refuse_footnote(text: &str, names: &Names) -> Result<(), Text> {
    let Some((value, rest)) = text.trim().split_once('*') else { return Ok(()) };
    let rest = rest.trim_start_matches('*');
    let is_unit = rest.starts_with(char::is_whitespace)
        && value.ends_with(|c: char| c.is_ascii_digit())
        && names_in(rest.trim(), names.all).is_none()
        && unit_alone(rest).is_ok_and(|unit| unit != unit::ONE);
    if value.is_empty() || !(rest.is_empty() || is_unit) {
        return Ok(());
    }
    let reversed = value.strip_prefix(['-', '−']).map_or_else(|| format!("-{value}"), str::to_owned);
    Err(t!(
        "value-star",
        text = quoted(&format!("{value}*")),
        plain = quoted(value),
        reversed = quoted(&reversed)
    ))
}

impl Names<'_> {
    /// What a word is, after these lexemes.
    fn atoms(&self, word: &str, before: &[Lexeme], leaning: Leaning) -> Result<Vec<Atom>, Text> {
        let is_given = self.all.iter().any(|name| name == word);
        if !is_given && matches!(word, "pi" | "π") {
            return Ok(vec![Atom::Name(Expr::pi())]);
        }
        if let Some((head, tail)) = word.split_once('π').filter(|_| !is_given) {
            let parts =
                [head, "π"].into_iter().chain(tail.split_inclusive('π')).filter(|part| !part.is_empty());
            let atoms: Result<Vec<_>, _> = parts.map(|part| self.atoms(part, before, leaning)).collect();
            return Ok(atoms?.concat());
        }
        let is_unit = match leaning {
            Leaning::ToNames | Leaning::OtherFractionOfNames => false,
            Leaning::ToUnits if expects_unit(before) => units_in(word).is_some(),
            _ => !is_given && (units::exact(word).is_some() || units::is_doubtful(word)),
        };
        match names_in(word, self.all).filter(|_| !is_unit) {
            Some(names) => names.into_iter().map(|name| (self.value)(name).map(Atom::Name)).collect(),
            None if leaning == Leaning::ToMasses => self.units(&word.replace(units::OLD_KILOGRAM, "кг")),
            None if leaning == Leaning::ToCelsius && in_latin(word) == "C" => self.units("°C"),
            None => self.units(word),
        }
    }

    fn units(&self, word: &str) -> Result<Vec<Atom>, Text> {
        if units::is_doubtful(word) {
            return Err(t!("value-doubtful-unit", word = word));
        }
        if units::is_doubtful_moment(word) {
            return Err(t!("value-doubtful-moment", word = word));
        }
        // A power typed on the line, as in мм2.
        let stem = word.strip_suffix(['2', '3', '4']).unwrap_or(word);
        let Some(found) = units::spelled(stem) else {
            // A letter or two are a name more likely than the start of a long unit.
            let is_short = |text: &str| text.chars().count() <= 2;
            let spellings = units::spellings().filter(|unit| is_short(unit) || !is_short(word));
            let advice = match nearest(word, self.all.iter().map(String::as_str).chain(spellings)) {
                _ if word == "g" => t!("value-gravity-advice"),
                Some(near) => t!("did-you-mean", word = near),
                None => t!("value-word-advice"),
            };
            return Err(t!("value-word", word = quoted(word), advice = advice));
        };
        let power = word[stem.len()..].parse().ok().map(|power| [Atom::Sign('^'), Atom::Number(power)]);
        Ok(found.into_iter().map(Atom::Unit).chain(power.into_iter().flatten()).collect())
    }

    /// The function that a word calls. One of an angle needs no brackets: `cos 30°`.
    fn function(&self, word: &str, next: Option<&Lexeme>) -> Option<Atom> {
        let function = function(word).filter(|_| self.all.iter().all(|name| name != word))?;
        let needs_brackets = !matches!(function, Atom::Func(Func::Sin | Func::Cos | Func::Tan));
        (!needs_brackets || next?.token == Token::Sign('(')).then_some(function)
    }
}

fn function(word: &str) -> Option<Atom> {
    let name = match word {
        "sqrt" => return Some(Atom::Root(2)),
        "cbrt" => return Some(Atom::Root(3)),
        "tg" => "tan",
        "arctg" | "arctan" => "atan",
        "arcsin" => "asin",
        "arccos" => "acos",
        name => name,
    };
    Func::NAMES.iter().find(|entry| entry.0 == name).map(|entry| Atom::Func(entry.1))
}

/// A number to be printed. A mixed one with no end to its decimals, as 1⅓, stays a fraction.
fn constant(number: f64) -> Expr {
    let is_whole_times = |factor: &f64| (number * factor - (number * factor).round()).abs() < 1e-11;
    let below = (1..100).map(f64::from).find(is_whole_times);
    match below.filter(|below| number > 1.0 && 1e6 % below != 0.0) {
        Some(below) => Expr::from((number * below).round()) / below,
        None => Expr::from(number),
    }
}

struct Parser {
    atoms: Vec<Atom>,
    next: usize,
    depth: usize,
    leaning: Leaning,
}

impl Parser {
    fn new(lexemes: &[Lexeme], names: &Names, leaning: Leaning) -> Result<Parser, Text> {
        let mut atoms = Vec::new();
        for (place, Lexeme { token, is_spaced }) in lexemes.iter().enumerate() {
            let word = match token {
                Token::Number(value) => {
                    atoms.push(Atom::Number(*value));
                    continue;
                }
                Token::Sign(sign) => {
                    atoms.push(Atom::Sign(*sign));
                    continue;
                }
                Token::Word(word) => word,
            };
            // `3/4 l` is three quarters of l, and `3/4l` has l below the line.
            let is_other = matches!(leaning, Leaning::OtherFraction | Leaning::OtherFractionOfNames);
            if ends_in_fraction(&lexemes[..place]) && *is_spaced != is_other {
                atoms.insert(atoms.len() - 3, Atom::Sign('('));
                atoms.push(Atom::Sign(')'));
            }
            match names.function(word, lexemes.get(place + 1)) {
                Some(function) => atoms.push(function),
                None => atoms.extend(names.atoms(word, &lexemes[..place], leaning)?),
            }
        }
        Ok(Parser { atoms, next: 0, depth: 0, leaning })
    }

    fn rest(&self) -> &[Atom] {
        &self.atoms[self.next..]
    }

    fn finished<T>(&self, result: T) -> Result<T, Text> {
        if self.rest().is_empty() { Ok(result) } else { Err(t!("value-syntax")) }
    }

    fn take(&mut self, sign: char) -> bool {
        let found = matches!(self.rest(), [Atom::Sign(next), ..] if *next == sign);
        self.next += usize::from(found);
        found
    }

    fn expect(&mut self, sign: char) -> Result<(), Text> {
        if self.take(sign) { Ok(()) } else { Err(t!("value-syntax")) }
    }

    fn sum(&mut self) -> Result<Expr, Text> {
        let mut sum = self.product()?;
        while let [Atom::Sign('+' | '-'), ..] = self.rest() {
            sum = sum + self.product()?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Expr, Text> {
        let mut product = self.signed()?;
        loop {
            product = if let Some(unit) = self.unit()? {
                product * Expr::amount(unit.factor(), unit)
            } else if self.take('*') {
                product * self.signed()?
            } else if self.take('/') {
                product / self.signed()?
            } else {
                return Ok(product);
            };
        }
    }

    /// Factors written together bind before a sign does: `F/2a` is F/(2a).
    fn signed(&mut self) -> Result<Expr, Text> {
        let mut minus = false;
        while let [Atom::Sign(sign @ ('+' | '-')), ..] = self.rest() {
            minus ^= *sign == '-';
            self.next += 1;
        }
        let mut product = self.power()?;
        while let [Atom::Name(_) | Atom::Func(_) | Atom::Root(_) | Atom::Sign('('), ..] = self.rest() {
            product = product * self.power()?;
        }
        Ok(product.negated_if(minus))
    }

    fn power(&mut self) -> Result<Expr, Text> {
        let base = self.primary()?;
        if !self.take('^') {
            return Ok(base);
        }
        let minus = self.take('-');
        let power = match *self.rest() {
            [Atom::Number(power), ..] => {
                self.next += 1;
                Expr::from(power)
            }
            _ => self.primary()?,
        };
        Ok(base.pow(power.negated_if(minus)))
    }

    fn primary(&mut self) -> Result<Expr, Text> {
        let atom = self.rest().first().cloned().ok_or_else(|| t!("value-syntax"))?;
        self.next += 1;
        match atom {
            Atom::Number(number) => self.quantity(number),
            Atom::Name(value) => Ok(value),
            Atom::Sign('(') => self.single(),
            Atom::Root(degree) => self.expect('(').and_then(|()| Ok(self.single()?.root(degree))),
            Atom::Func(func @ (Func::Min | Func::Max)) => {
                self.expect('(').and_then(|()| Ok(Expr::call(func, self.arguments()?)))
            }
            Atom::Func(func) if self.take('(') => Ok(Expr::call(func, vec![self.single()?])),
            Atom::Func(func) => Ok(Expr::call(func, vec![self.bare_angle()?])),
            Atom::Unit(unit) => Err(t!("value-unit-alone", unit = Text::Unit(unit))),
            Atom::Sign(_) => Err(t!("value-syntax")),
        }
    }

    /// The angle of a function that has no brackets: `30°`, `alpha` or `2alpha`.
    fn bare_angle(&mut self) -> Result<Expr, Text> {
        let angle = match self.rest() {
            [Atom::Number(_), Atom::Name(_), ..] => self.primary()? * self.primary()?,
            [Atom::Number(_) | Atom::Name(_), ..] => self.primary()?,
            _ => return Err(t!("value-syntax")),
        };
        // In `sin alpha/2` it is unclear what is halved.
        match self.rest() {
            [Atom::Sign('/' | '^'), ..] => Err(t!("value-function-brackets")),
            _ => Ok(angle),
        }
    }

    fn single(&mut self) -> Result<Expr, Text> {
        <[Expr; 1]>::try_from(self.arguments()?).map(|[only]| only).map_err(|_| t!("value-syntax"))
    }

    /// What stands in brackets, up to and with the closing one.
    fn arguments(&mut self) -> Result<Vec<Expr>, Text> {
        self.depth += 1;
        if self.depth > limit::DEPTH {
            return Err(t!("too-deep", limit = limit::DEPTH));
        }
        let mut arguments = vec![self.sum()?];
        while self.take(';') {
            arguments.push(self.sum()?);
        }
        self.depth -= 1;
        self.expect(')').map(|()| arguments)
    }

    /// A number, its power of ten and its unit.
    fn quantity(&mut self, mut number: f64) -> Result<Expr, Text> {
        let start = self.next;
        let scaled = matches!(self.rest(), [Atom::Sign('*'), Atom::Number(10.0), Atom::Sign('^'), ..]);
        self.next += if scaled { 2 } else { 0 };
        // In 1/2·10³ the power belongs to the quotient, not to the divisor.
        let divides = start >= 2 && matches!(self.atoms[start - 2], Atom::Sign('/'));
        match (scaled || number == 10.0).then(|| self.exponent()).flatten() {
            Some(power) if !scaled => number = 10f64.powi(power),
            Some(power) if !divides || matches!(self.rest(), [Atom::Unit(_), ..]) => {
                number *= 10f64.powi(power)
            }
            _ => self.next = start,
        }
        Ok(match self.unit()? {
            Some(unit) => Expr::amount(number * unit.factor(), unit),
            None => constant(number),
        })
    }

    /// A whole power: `^2`, `^-1`, `^(-1)`.
    fn exponent(&mut self) -> Option<i32> {
        use Atom::{Number, Sign};
        let (power, length) = match *self.rest() {
            [Sign('^'), Number(power), ..] => (power, 2),
            [Sign('^'), Sign('+'), Number(power), ..] => (power, 3),
            [Sign('^'), Sign('-'), Number(power), ..] => (-power, 3),
            [Sign('^'), Sign('('), Number(power), Sign(')'), ..] => (power, 4),
            [Sign('^'), Sign('('), Sign('-'), Number(power), Sign(')'), ..] => (-power, 5),
            _ => return None,
        };
        (power.fract() == 0.0 && power.abs() < 400.0).then(|| {
            self.next += length;
            power as i32
        })
    }

    fn unit(&mut self) -> Result<Option<Unit>, Text> {
        let Some(unit) = self.typed_unit()? else { return Ok(None) };
        let of_forces = units::of_forces(&unit).filter(|_| self.leaning == Leaning::ToForces);
        Ok(Some(of_forces.unwrap_or_else(|| units::as_meant(unit))))
    }

    fn typed_unit(&mut self) -> Result<Option<Unit>, Text> {
        use Atom::{Number, Sign};
        let mut whole: Option<Unit> = None;
        loop {
            let (sign, skipped, bracketed) = match self.rest() {
                [Atom::Unit(_), ..] => (1, 0, false),
                [Sign('*'), Atom::Unit(_), ..] => (1, 1, false),
                [Sign('/'), Atom::Unit(_), ..] => (-1, 1, false),
                [Sign('/'), Sign('('), Atom::Unit(_), ..] => (-1, 2, true),
                [Number(1.0), Sign('/'), Atom::Unit(_), ..] if whole.is_none() => (-1, 2, false),
                _ => return Ok(whole),
            };
            self.next += skipped;
            let part = match self.rest() {
                [Atom::Unit(part), ..] if !bracketed => {
                    let part = part.clone();
                    self.next += 1;
                    part
                }
                _ => {
                    let inner = self.typed_unit()?;
                    self.expect(')')?;
                    inner.unwrap_or(unit::ONE)
                }
            };
            let power = sign * self.exponent().unwrap_or(1);
            whole = Some(whole.unwrap_or(unit::ONE).times(&part, power).ok_or_else(|| t!("value-syntax"))?);
        }
    }
}
