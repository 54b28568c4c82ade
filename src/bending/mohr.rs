//! Mohr's integral by Vereshchagin's rule.

use super::{Loads, Notation, Solved, Structure};
use crate::calc::unit::{self, ONE};
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::drawing::{Epure, Stack};
use crate::input::Outcome;
use crate::mechanics::elastic::Bending;
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

#[derive(Clone, Copy, PartialEq)]
pub enum UnitLoad {
    /// Down; it gives a deflection.
    Force,
    /// Clockwise; it gives a rotation.
    Couple,
}

/// The bar under one load of size 1, which has no dimension.
pub struct UnitState {
    pub solved: Solved,
    /// The unit of its bending moment.
    ordinate: Unit,
}

impl UnitState {
    pub fn new(sheet: &Sheet, structure: &Structure, station: usize, load: UnitLoad) -> Outcome<UnitState> {
        let length =
            if structure.stations.unit.is_symbolic() { structure.stations.unit.clone() } else { unit::M };
        let one =
            vec![(station, Expr::named(sym(if load == UnitLoad::Force { "F" } else { "M" }), 1.0, ONE))];
        let (loads, force, moment) = match load {
            UnitLoad::Force => (Loads { forces: one, ..Loads::default() }, ONE, length),
            UnitLoad::Couple => (Loads { couples: one, ..Loads::default() }, length.inverse(), ONE),
        };
        let solved = structure.solve(
            &mut sheet.scratch(),
            &loads,
            &Notation { reaction: sym("R"), force, moment: moment.clone() },
            "",
        )?;
        Ok(UnitState { solved, ordinate: moment })
    }

    /// Adds the state's scheme and its epure to a figure.
    pub fn draw(&self, stack: Stack, structure: &Structure, number: usize) -> Stack {
        let (bending, structure, solved) = (&self.solved.bending, structure.clone(), self.solved.clone());
        let epure =
            Epure::new(sym("m").at(number), self.ordinate.clone(), bending.count(), |portion, share| {
                bending.moment(portion, share)
            });
        stack
            .panel(t!("unit-state", number = number), move |canvas, ruler| {
                structure.draw(canvas, ruler, &solved.applied, Some(&solved))
            })
            .epure(epure.styled())
    }

    /// Writes the rule once for a problem.
    pub fn explain(sheet: &mut Sheet, loaded: &Solved) {
        if !sheet.is_first("vereshchagin") {
            return;
        }
        let spreads = &loaded.applied.spreads;
        let is_even = spreads.iter().all(super::Spread::is_even);
        let [a, b, c, d, length, start, end] =
            ["M_л", "M_п", "m_л", "m_п", "l", if is_even { "q" } else { "q_л" }, "q_п"]
                .map(|name| Expr::letter(name, ONE));
        let ends = [start, end].map(|load| if spreads.is_empty() { Expr::nothing() } else { load });
        sheet.say(t!("vereshchagin-how", spread = !spreads.is_empty()));
        sheet.law(Expr::letter("Ω", ONE), Relation::Equal, product(&length, [a, b], [c, d], ends, is_even));
        sheet.say(t!("vereshchagin-where", spread = !spreads.is_empty()));
    }

    /// The product of this state's epure and that of `loaded` on each portion where it is not zero.
    /// `units` gives the unit of a dimension.
    pub fn products(
        &self,
        sheet: &mut Sheet,
        loaded: &Solved,
        units: &dyn Fn(Dim) -> Unit,
    ) -> Vec<(usize, Expr)> {
        let (own, other) = (&self.solved.bending, &loaded.bending);
        let number = |value: f64, unit: &Unit| Expr::amount(value, unit.clone()).or_nothing();
        let (moment, load) = (units(Dim::MOMENT), units(Dim::LINE_LOAD));
        let formula = |portion: usize| {
            let ends = |bending: &Bending, unit| {
                [0.0, 1.0].map(|share| number(bending.moment(portion, share), unit))
            };
            let (spread, length) =
                (other.load(portion), Expr::amount(own.length(portion), units(Dim::LENGTH)));
            product(
                &length,
                ends(other, &moment),
                ends(own, &self.ordinate),
                spread.map(|end| number(end, &load)),
                spread[0] == spread[1],
            )
        };
        let all: Vec<_> = (0..own.count())
            .map(|portion| (portion, formula(portion)))
            .filter(|(_, formula)| !formula.is_nothing())
            .collect();
        let unit = units(moment.dim().times(self.ordinate.dim(), 1).times(Dim::LENGTH, 1));
        let results =
            sheet.series(sym("Ω"), unit, all.iter().map(|(portion, _)| portion + 1), |place, _| {
                all[place].1.clone()
            });
        all.into_iter().map(|(portion, _)| portion).zip(results).collect()
    }

    /// What the springs add to a displacement.
    pub fn settlement(&self, structure: &Structure, loaded: &Solved) -> Expr {
        let springs = structure
            .props
            .iter()
            .enumerate()
            .filter_map(|(place, prop)| Some((place, prop.compliance.as_ref()?)));
        springs
            .map(|(place, compliance)| {
                self.solved.forces[place].unnamed().or_nothing() * compliance * &loaded.forces[place]
            })
            .sum()
    }
}

/// Two trapezoids multiplied, and the bulge that a spread load adds to the first.
fn product(
    length: &Expr,
    [a, b]: [Expr; 2],
    [c, d]: [Expr; 2],
    [start, end]: [Expr; 2],
    is_even: bool,
) -> Expr {
    let trapezoids = length / 6.0 * (a * (2.0 * &c + &d) + b * (&c + 2.0 * &d));
    match is_even {
        true => trapezoids + start * length.pow(3.0) / 24.0 * (c + d),
        false => {
            trapezoids
                + length.pow(3.0) / 360.0 * ((8.0 * &start + 7.0 * &end) * c + (7.0 * start + 8.0 * end) * d)
        }
    }
}

impl UnitLoad {
    pub const BOTH: [UnitLoad; 2] = [UnitLoad::Force, UnitLoad::Couple];

    /// The symbol of the displacement that it gives.
    pub fn displacement(self) -> Symbol {
        sym(if self == UnitLoad::Force { "f" } else { "ϑ" })
    }
}

impl From<UnitLoad> for Text {
    fn from(load: UnitLoad) -> Text {
        Text::Choice(if load == UnitLoad::Force { "force" } else { "couple" })
    }
}
