//! Choosing equations of equilibrium as a person would: each gives one unknown where that is possible.

use nalgebra::DVector;

use super::{Sum, System, Units, signed_number};
use crate::calc::Expr;
use crate::mechanics::numerics::Span;
use crate::solution::{Relation, Sheet};
use crate::statics::solve_quietly;
use crate::text::{Text, t};

pub struct Equation {
    pub sum: Sum,
    /// The sentence that says what part it is written for.
    pub subject: Text,
    /// The coefficient of each unknown.
    row: Vec<f64>,
    is_used: bool,
}

pub struct Chain {
    pub equations: Vec<Equation>,
    /// Each is replaced by its value once that is found.
    pub unknowns: Vec<Expr>,
    subject: Option<Text>,
    units: Units,
}

impl Equation {
    /// How many of the unknowns, found or not, it has.
    pub fn breadth(&self) -> usize {
        self.row.iter().filter(|factor| **factor != 0.0).count()
    }
}

impl Chain {
    pub fn new(system: &System, unknowns: Vec<Expr>) -> Chain {
        Chain { equations: Vec::new(), unknowns, subject: None, units: system.units.clone() }
    }

    pub fn offer(&mut self, sum: Sum, subject: Text) {
        let factor = |unknown| sum.terms.linear_in(unknown).map_or(0.0, |(factor, _)| factor.value());
        let row = self.unknowns.iter().map(factor).collect();
        self.equations.push(Equation { sum, subject, row, is_used: false });
    }

    pub fn is_done(&self) -> bool {
        !self.unknowns.iter().any(Expr::has_unknowns)
    }

    /// The unknowns of these equations that are not found yet.
    pub fn open_in(&self, equations: &[usize]) -> Vec<usize> {
        let is_in = |unknown: usize| equations.iter().any(|own| self.equations[*own].row[unknown] != 0.0);
        (0..self.unknowns.len()).filter(|own| is_in(*own) && self.unknowns[*own].has_unknowns()).collect()
    }

    pub fn unused(&self) -> impl Iterator<Item = usize> {
        (0..self.equations.len()).filter(|equation| !self.equations[*equation].is_used)
    }

    /// Of these equations, as many as settle all their open unknowns; `None` if they cannot.
    pub fn settling(&self, equations: &[usize]) -> Option<Vec<usize>> {
        let open = self.open_in(equations);
        if open.is_empty() || open.len() > equations.len() {
            return None;
        }
        let mut sorted = equations.to_vec();
        sorted.sort_by_cached_key(|equation| self.open_in(&[*equation]).len());
        let mut span = Span::default();
        sorted.retain(|equation| {
            let row = open.iter().map(|unknown| self.equations[*equation].row[*unknown]);
            let row = DVector::from_iterator(open.len(), row);
            row.amax() > 0.0 && span.take(&[row.normalize()], 1e-7)
        });
        (sorted.len() == open.len()).then_some(sorted)
    }

    /// One equation that leans on the fewest results, else two with two unknowns.
    pub fn next_few(&self) -> Option<Vec<usize>> {
        let open: Vec<_> = self.unused().map(|equation| (equation, self.open_in(&[equation]))).collect();
        let single = open.iter().filter(|(_, own)| own.len() == 1).map(|(equation, _)| *equation);
        if let Some(equation) = single.min_by_key(|equation| self.equations[*equation].breadth()) {
            return Some(vec![equation]);
        }
        let double: Vec<_> = open.iter().filter(|(_, own)| own.len() == 2).collect();
        double.iter().find_map(|(first, own)| {
            let alike = double.iter().filter(|(second, other)| second > first && other == own);
            alike.into_iter().find_map(|(second, _)| self.settling(&[*first, *second]))
        })
    }

    /// As [`Chain::next_few`], or else all that are left.
    pub fn next(&self) -> Option<Vec<usize>> {
        self.next_few().or_else(|| self.settling(&self.unused().collect::<Vec<_>>()))
    }

    /// A formula with the values that have been found.
    pub fn settled(&self, formula: &Expr) -> Expr {
        formula.replace(&|leaf| {
            let own = self.unknowns.iter().find(|own| leaf.has_unknowns() && own.symbol() == leaf.symbol());
            own.cloned()
        })
    }

    /// Writes these equations, and what they give.
    pub fn write(&mut self, sheet: &mut Sheet, equations: &[usize]) -> Option<()> {
        let mut left = equations.to_vec();
        while let Some(place) = left.iter().position(|equation| self.open_in(&[*equation]).len() == 1) {
            self.write_one(sheet, left.remove(place))?;
        }
        if left.is_empty() {
            return Some(());
        }
        let open = self.open_in(&left);
        let sums: Vec<Expr> = left.iter().map(|equation| self.state(sheet, *equation)).collect();
        let unknowns: Vec<Expr> = open.iter().map(|unknown| self.unknowns[*unknown].clone()).collect();
        let values = solve_quietly(&sums, &unknowns)?;
        sheet.say(t!("plane-in-numbers"));
        for (equation, sum) in left.iter().zip(&sums) {
            let unit = self.units.of(self.equations[*equation].sum.dim);
            let term = |unknown: &Expr| {
                let factor = sum.linear_in(unknown).map_or(0.0, |(factor, _)| factor.value());
                signed_number(factor, self.units.of(unit.dim().per(unknown.unit().dim()))) * unknown
            };
            let rest =
                unknowns.iter().fold(sum.clone(), |rest, unknown| rest.with(unknown, &Expr::nothing()));
            let terms: Expr = unknowns.iter().map(term).sum();
            sheet.law((terms + signed_number(rest.value(), unit)).positive_first(), Relation::Equal, 0.0);
        }
        sheet.say(t!("plane-solved-together", values = Text::clauses(&values)));
        open.into_iter().zip(values).for_each(|(unknown, value)| self.unknowns[unknown] = value);
        Some(())
    }

    fn write_one(&mut self, sheet: &mut Sheet, equation: usize) -> Option<()> {
        let place = *self.open_in(&[equation]).first()?;
        let unknown = self.unknowns[place].clone();
        let sum = self.state(sheet, equation);
        let without_zeros = sum.replace(&|leaf| (leaf.value() == 0.0).then(Expr::nothing));
        let formula = without_zeros.solved_for(&unknown)?;
        self.unknowns[place] = if sum.leaf_count() == 1 {
            unknown.settled(0.0)
        } else {
            sheet.calc(unknown.symbol()?.clone(), formula, unknown.unit())
        };
        Some(())
    }

    /// Prints an equation, after its subject if that is new, and gives its left side.
    fn state(&mut self, sheet: &mut Sheet, equation: usize) -> Expr {
        self.equations[equation].is_used = true;
        let Equation { sum, subject, .. } = &self.equations[equation];
        if self.subject.as_ref() != Some(subject) {
            sheet.say(subject.clone());
            self.subject = Some(subject.clone());
        }
        let terms = self.settled(&sum.terms).positive_first();
        sheet.law(&terms, Relation::Equal, 0.0);
        sheet.led_by(t!("lead-equation", sum = sum.name.clone()));
        terms
    }
}
