//! Operators and functions on expressions. They tidy only what a person would: signs, 0 and 1.

use std::iter::Sum;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::Func;
use super::expr::{Expr, Node};

impl From<f64> for Expr {
    fn from(value: f64) -> Expr {
        let size = Expr::new(Node::Constant(value.abs()));
        if value < 0.0 { -size } else { size }
    }
}

impl From<&Expr> for Expr {
    fn from(expr: &Expr) -> Expr {
        expr.clone()
    }
}

impl Sum for Expr {
    fn sum<I: Iterator<Item = Expr>>(items: I) -> Expr {
        let mut terms = Vec::new();
        for item in items.filter(|item| !item.is_nothing()) {
            match item.node() {
                Node::Sum(inner) => terms.extend(inner.iter().cloned()),
                _ => terms.push(item),
            }
        }
        match terms.len() {
            0 => Expr::nothing(),
            1 => terms.remove(0),
            _ => Expr::new(Node::Sum(terms)),
        }
    }
}

impl Neg for &Expr {
    type Output = Expr;

    fn neg(self) -> Expr {
        match self.node() {
            Node::Neg(inner) => inner.clone(),
            _ if self.is_nothing() => self.clone(),
            _ => Expr::new(Node::Neg(self.clone())),
        }
    }
}

impl Neg for Expr {
    type Output = Expr;

    fn neg(self) -> Expr {
        -&self
    }
}

fn add(a: Expr, b: Expr) -> Expr {
    [a, b].into_iter().sum()
}

fn sub(a: Expr, b: Expr) -> Expr {
    add(a, -b)
}

fn mul(a: Expr, b: Expr) -> Expr {
    if a.is_nothing() || b.is_nothing() {
        return Expr::nothing();
    }
    let mut factors = Vec::new();
    for side in [a.unsigned(), b.unsigned()] {
        match side.node() {
            Node::Product(inner) => factors.extend(inner.iter().cloned()),
            _ if side.is_one() => {}
            _ => factors.push(side.clone()),
        }
    }
    let product = match factors.len() {
        0 => Expr::from(1.0),
        1 => factors.remove(0),
        _ => Expr::new(Node::Product(factors)),
    };
    product.negated_if(a.has_minus() != b.has_minus())
}

fn div(a: Expr, b: Expr) -> Expr {
    let quotient = if b.unsigned().is_one() || (a.is_nothing() && b.value() != 0.0) {
        a.unsigned().clone()
    } else {
        Expr::new(Node::Fraction(a.unsigned().clone(), b.unsigned().clone()))
    };
    quotient.negated_if(a.has_minus() != b.has_minus())
}

macro_rules! operators {
    ($($op:ident $method:ident),*) => {$(
        impl<T: Into<Expr>> $op<T> for Expr {
            type Output = Expr;
            fn $method(self, other: T) -> Expr { $method(self, other.into()) }
        }
        impl<T: Into<Expr>> $op<T> for &Expr {
            type Output = Expr;
            fn $method(self, other: T) -> Expr { $method(self.clone(), other.into()) }
        }
        impl $op<Expr> for f64 {
            type Output = Expr;
            fn $method(self, other: Expr) -> Expr { $method(self.into(), other) }
        }
        impl $op<&Expr> for f64 {
            type Output = Expr;
            fn $method(self, other: &Expr) -> Expr { $method(self.into(), other.clone()) }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);

macro_rules! functions {
    ($($method:ident $func:ident),*) => {$(
        pub fn $method(&self) -> Expr { Expr::call(Func::$func, vec![self.clone()]) }
    )*};
}

impl Expr {
    functions!(sin Sin, cos Cos, tan Tan, asin Asin, atan Atan);

    pub fn call(func: Func, mut arguments: Vec<Expr>) -> Expr {
        match (func, arguments.len()) {
            (_, 0) => Expr::nothing(),
            (Func::Min | Func::Max, 1) => arguments.remove(0),
            _ => Expr::new(Node::Call(func, arguments)),
        }
    }

    /// The magnitude; the bars are written only around what is negative.
    pub fn magnitude(&self) -> Expr {
        match self.unsigned() {
            inner if inner.value() < 0.0 => Expr::call(Func::Abs, vec![inner.clone()]),
            inner => inner.clone(),
        }
    }

    pub fn pow(&self, power: impl Into<Expr>) -> Expr {
        let power = power.into();
        if power.is_one() || (self.is_nothing() && power.value() > 0.0) {
            return self.clone();
        }
        Expr::new(Node::Power(self.clone(), power))
    }

    pub fn squared(&self) -> Expr {
        match self.unsigned().node() {
            Node::Call(Func::Abs, inner) => inner[0].squared(),
            _ => self.unsigned().pow(2.0),
        }
    }

    pub fn root(&self, degree: u8) -> Expr {
        if self.is_nothing() { self.clone() } else { Expr::new(Node::Root(self.clone(), degree)) }
    }

    pub fn sqrt(&self) -> Expr {
        self.root(2)
    }

    /// √(a² + b²).
    pub fn hypot(&self, other: &Expr) -> Expr {
        match (self.is_nothing(), other.is_nothing()) {
            (true, _) => other.magnitude(),
            (_, true) => self.magnitude(),
            _ => (self.squared() + other.squared()).sqrt(),
        }
    }

    /// Itself, or nothing if it is zero: a term that a person would not write.
    pub fn or_nothing(&self) -> Expr {
        if self.value() == 0.0 { Expr::nothing() } else { self.clone() }
    }

    pub fn negated_if(self, negate: bool) -> Expr {
        if negate { -self } else { self }
    }

    /// The opposite, with the sign of each term changed in place of a minus before a bracket.
    pub fn opposite(&self) -> Expr {
        match self.node() {
            Node::Sum(terms) => terms.iter().map(Neg::neg).sum(),
            _ => -self,
        }
    }

    pub fn has_minus(&self) -> bool {
        matches!(self.node(), Node::Neg(_))
    }

    fn is_one(&self) -> bool {
        matches!(self.node(), Node::Constant(value) if *value == 1.0)
    }
}
