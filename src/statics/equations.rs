//! Solving linear equations as a person would: one unknown at a time where that is possible.

use crate::calc::{Expr, Symbol, Unit};
use crate::mechanics::numerics::solve_linear;
use crate::solution::Sheet;
use crate::text::t;

/// A load under a name for its size, with its sign before it. One with unknowns stays as typed.
pub fn signed(load: &Expr, symbol: Symbol, unit: Unit) -> Expr {
    match load.has_unknowns() {
        true => load.clone(),
        false => Expr::named(symbol, load.value().abs(), unit).negated_if(load.value() < 0.0),
    }
}

/// The values of `unknowns` that make each equation zero; `None` if they are not determined.
pub fn solve_quietly(equations: &[Expr], unknowns: &[Expr]) -> Option<Vec<Expr>> {
    let row = |equation: &Expr| {
        let mut row = Vec::new();
        let mut rest = equation.clone();
        for unknown in unknowns {
            let (factor, others) = rest.linear_in(unknown).filter(|(factor, _)| !factor.has_unknowns())?;
            row.push(factor.value());
            rest = others;
        }
        row.push(rest.value());
        Some(row)
    };
    let rows =
        equations.iter().map(row).collect::<Option<Vec<_>>>().filter(|rows| rows.len() == unknowns.len())?;
    let values = if rows.is_empty() { Vec::new() } else { solve_linear(&rows)? };
    Some(unknowns.iter().zip(values).map(|(unknown, value)| unknown.settled(value)).collect())
}

/// How far along a portion a load that varies linearly between `ends` adds up to `total`. The equation
/// is quadratic, and `exact` tells which root is meant.
pub fn reach_of_spread([near, far]: &[Expr; 2], length: &Expr, total: Expr, exact: f64) -> Expr {
    let radical = (near.squared() + 2.0 * (far - near) * total / length).sqrt();
    let [first, second] = [radical.clone(), -radical].map(|radical| (radical - near) * length / (far - near));
    if (first.value() - exact).abs() <= (second.value() - exact).abs() { first } else { second }
}

/// As [`solve_quietly`], with the solution written out.
pub fn solve_equations(sheet: &mut Sheet, equations: &[Expr], unknowns: &[Expr]) -> Option<Vec<Expr>> {
    let values = solve_quietly(equations, unknowns)?;
    let mut equations = equations.to_vec();
    let mut open: Vec<usize> = (0..unknowns.len()).collect();
    while !open.is_empty() {
        let alone = equations.iter().find_map(|equation| {
            let mut inside = open.iter().copied().filter(|place| equation.depends_on(&unknowns[*place]));
            let place = inside.next().filter(|_| inside.next().is_none())?;
            Some((place, equation.solved_for(&unknowns[place])?))
        });
        let Some((place, formula)) = alone else {
            sheet.say(t!("system-solved"));
            for value in open.iter().map(|place| &values[*place]) {
                sheet.calc(value.symbol()?.clone(), value.clone(), value.unit());
            }
            break;
        };
        sheet.calc(unknowns[place].symbol()?.clone(), formula, unknowns[place].unit());
        equations =
            equations.iter().map(|equation| equation.with(&unknowns[place], &values[place])).collect();
        open.retain(|other| *other != place);
    }
    Some(values)
}
