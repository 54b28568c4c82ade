//! The grammar of a value: numbers with units, names, and arithmetic over them.

use super::lexer::{Token, tokens};
use super::spelling::{in_latin, nearest, quoted};
use super::{limit, units};
use crate::calc::{Expr, Func, Unit, unit};
use crate::text::{Text, t};

/// The names that a value may use.
pub struct Names<'a> {
    pub all: Vec<String>,
    pub value: &'a dyn Fn(&str) -> Result<Expr, Text>,
    /// Whether a name in the other alphabet's look-alike letters wins over a unit.
    pub before_units: bool,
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

pub fn expression(text: &str, names: &Names) -> Result<Expr, Text> {
    let mut parser = Parser::new(text, names)?;
    let expr = parser.sum()?;
    parser.finished(expr)
}

/// A unit that stands alone: `kN*m`, `1/s`.
pub fn unit_alone(text: &str) -> Result<Unit, Text> {
    let names = Names { all: Vec::new(), value: &|_| Err(t!("value-syntax")), before_units: false };
    let mut parser = Parser::new(text, &names)?;
    parser.next += usize::from(matches!(parser.rest(), [Atom::Number(1.0)]));
    let unit = parser.unit()?.unwrap_or(unit::ONE);
    parser.finished(unit)
}

impl Names<'_> {
    fn alike(&self, word: &str) -> Option<&str> {
        let latin = in_latin(word);
        self.all.iter().find(|name| in_latin(name) == latin).map(String::as_str)
    }

    fn atoms(&self, word: &str, is_called: bool) -> Result<Vec<Atom>, Text> {
        let named = |name: &str| (self.value)(name).map(Atom::Name);
        if self.all.iter().any(|name| name == word) {
            return Ok(vec![named(word)?]);
        }
        if let Some(function) = function(word).filter(|_| is_called) {
            return Ok(vec![function]);
        }
        if matches!(word, "pi" | "π") {
            return Ok(vec![Atom::Name(Expr::pi())]);
        }
        match (self.alike(word), units::exact(word)) {
            (Some(name), unit) if self.before_units || unit.is_none() => return Ok(vec![named(name)?]),
            (_, Some(unit)) => return Ok(vec![Atom::Unit(unit)]),
            _ if units::is_doubtful(word) => return Err(t!("value-doubtful-unit", word = word)),
            _ => {}
        }
        // Names written together, as in qa.
        let letters = word.chars().map(|letter| self.alike(&letter.to_string()));
        if let Some(names) = letters.take(5).collect::<Option<Vec<_>>>().filter(|names| names.len() < 5) {
            return names.into_iter().map(named).collect();
        }
        // A power typed on the line, as in мм2.
        let stem = word.strip_suffix(['2', '3', '4']).unwrap_or(word);
        let found = units::loose(stem).map(|unit| vec![unit]).or_else(|| units::joined(stem).map(Vec::from));
        let Some(found) = found else {
            let advice = match nearest(word, self.all.iter().map(String::as_str).chain(units::spellings())) {
                Some(near) => t!("did-you-mean", word = near),
                None => t!("value-word-advice"),
            };
            return Err(t!("value-word", word = quoted(word), advice = advice));
        };
        let power = word[stem.len()..].parse().ok().map(|power| [Atom::Sign('^'), Atom::Number(power)]);
        Ok(found.into_iter().map(Atom::Unit).chain(power.into_iter().flatten()).collect())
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

struct Parser {
    atoms: Vec<Atom>,
    next: usize,
    depth: usize,
}

impl Parser {
    fn new(text: &str, names: &Names) -> Result<Parser, Text> {
        let tokens = tokens(text)?;
        let mut atoms = Vec::new();
        for (place, token) in tokens.iter().enumerate() {
            match token {
                Token::Number(value) => atoms.push(Atom::Number(*value)),
                Token::Sign(sign) => atoms.push(Atom::Sign(*sign)),
                Token::Word(word) => {
                    atoms.extend(names.atoms(word, tokens.get(place + 1) == Some(&Token::Sign('(')))?)
                }
            }
        }
        Ok(Parser { atoms, next: 0, depth: 0 })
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
            Atom::Func(func) => self.expect('(').and_then(|()| Ok(Expr::call(func, vec![self.single()?]))),
            Atom::Unit(unit) => Err(t!("value-unit-alone", unit = Text::Unit(unit))),
            Atom::Sign(_) => Err(t!("value-syntax")),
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
            None => Expr::from(number),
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
                    let inner = self.unit()?;
                    self.expect(')')?;
                    inner.unwrap_or(unit::ONE)
                }
            };
            let power = sign * self.exponent().unwrap_or(1);
            whole = Some(whole.unwrap_or(unit::ONE).times(&part, power).ok_or_else(|| t!("value-syntax"))?);
        }
    }
}
