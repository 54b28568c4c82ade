//! Mohr's integral by Vereshchagin's rule.

use super::reactions::Side;
use super::{Loads, Notation, Reactions, Solved, Structure};
use crate::calc::unit::{self, ONE};
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::drawing::{Canvas, Epure, Ruler, Stack, at, loads};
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
    /// Just left and just right of a hinge, which has two rotations.
    CoupleBefore,
    CoupleAfter,
}

/// The bar under one load of size 1, which has no dimension.
#[derive(Clone)]
pub struct UnitState {
    pub solved: Solved,
    /// The stations of the supports that `solved` has the reactions of.
    supports: Vec<usize>,
    load: UnitLoad,
    /// Of its products with another epure.
    symbol: Symbol,
    /// The unit of its bending moment.
    ordinate: Unit,
}

impl UnitState {
    pub fn new(sheet: &Sheet, structure: &Structure, station: usize, load: UnitLoad) -> Outcome<UnitState> {
        let spans = &structure.stations.unit;
        let length = if spans.is_symbolic() { spans.clone() } else { unit::M };
        let one = vec![(station, Expr::amount(1.0, ONE))];
        let (loads, force, moment) = match load {
            UnitLoad::Force => (Loads { forces: one, ..Loads::default() }, ONE, length),
            _ => (Loads { couples: one, ..Loads::default() }, length.inverse(), ONE),
        };
        let notation = Notation { reaction: sym("r"), force, moment };
        // The beam itself has no kink at a primary system's hinge, so either side of it serves.
        let at_hinge = UnitLoad::CoupleAfter
            .side()
            .filter(|_| load == UnitLoad::Couple && structure.hinges.contains(&station));
        let solved =
            structure.solve_sided(&mut sheet.scratch(), &loads, &notation, "", load.side().or(at_hinge))?;
        let supports = structure.props.iter().map(|prop| prop.support.station).collect();
        Ok(UnitState { solved, supports, load, symbol: sym("Ω"), ordinate: notation.moment })
    }

    /// One of several, whose products carry its number.
    pub fn numbered(self, number: usize) -> UnitState {
        UnitState { symbol: Symbol::written(&format!("Ω^({number})")), ..self }
    }

    /// Adds the state's scheme and its epure to a figure.
    pub fn draw(&self, stack: Stack, structure: &Structure, number: usize) -> Stack {
        stack.panel(t!("unit-state", number = number), self.scheme(structure)).epure(self.epure(number))
    }

    /// The state's scheme and its epure as a figure of their own.
    pub fn stack(&self, structure: &Structure, number: usize) -> Stack {
        Stack::new(structure.stations.ruler(), t!("part-scheme"), self.scheme(structure))
            .epure(self.epure(number))
    }

    fn epure(&self, number: usize) -> Epure {
        let bending = &self.solved.bending;
        let moment = |portion, share| bending.moment(portion, share);
        Epure::new(sym("m").at(number), self.ordinate.clone(), bending.count(), moment).styled()
    }

    fn scheme(&self, structure: &Structure) -> impl Fn(&mut Canvas, &Ruler) + 'static {
        let state = self.clone();
        let mut structure = structure.clone();
        structure.props.iter_mut().for_each(|prop| prop.settlement = None);
        move |canvas, ruler| state.draw_scheme(canvas, ruler, &structure)
    }

    /// The reactions go by their values alone: their names belong to the real loads.
    fn draw_scheme(&self, canvas: &mut Canvas, ruler: &Ruler, structure: &Structure) {
        let size = |own: &Expr| Expr::amount(own.value().abs(), own.unit()).negated_if(own.value() < 0.0);
        let bare = |all: &[Expr]| all.iter().map(size).collect();
        let reactions = Reactions { forces: bare(&self.solved.forces), moments: bare(&self.solved.moments) };
        let Some(side) = self.load.side() else {
            return structure.draw_with(canvas, ruler, &self.solved.applied, &reactions);
        };
        structure.draw_with(canvas, ruler, &Loads::default(), &reactions);
        for (station, couple) in &self.solved.applied.couples {
            let x = ruler.station(*station) + if side == Side::Left { -2.5 } else { 2.5 };
            loads::couple(canvas, at(x, 0.0), true, Text::size(couple));
        }
    }

    /// The reaction at a station, or nothing if this state has no support there.
    pub fn reaction_at(&self, station: usize) -> Expr {
        let place = self.supports.iter().position(|own| *own == station);
        place.map_or_else(Expr::nothing, |place| self.solved.forces[place].unnamed().or_nothing())
    }

    /// Writes the rule once for a problem.
    pub fn explain(sheet: &mut Sheet, loaded: &Solved) {
        if !sheet.is_first("vereshchagin") {
            return;
        }
        let spreads = &loaded.applied.spreads;
        let is_even = spreads.iter().all(super::Spread::is_even);
        let letter = |name| Expr::letter(name, ONE);
        let load = match (spreads.is_empty(), is_even) {
            (true, _) => [Expr::nothing(), Expr::nothing()],
            (false, true) => ["q_i", "q_i"].map(letter),
            (false, false) => ["q_л", "q_п"].map(letter),
        };
        let formula =
            product(&letter("l_i"), ["M_л", "M_п"].map(letter), ["m_л", "m_п"].map(letter), load, is_even);
        sheet.say(t!("vereshchagin-how", spread = !spreads.is_empty()));
        sheet.law(letter("Ω_i"), Relation::Equal, formula);
        sheet.say(t!(
            "vereshchagin-where",
            spread = !spreads.is_empty(),
            load = if is_even { sym("q_i") } else { sym("q") }
        ));
    }

    /// The product of this state's epure and that of `loaded` on each portion where it is not zero.
    /// `units` gives the unit of a dimension.
    pub fn products(
        &self,
        sheet: &mut Sheet,
        loaded: &Solved,
        units: &dyn Fn(Dim) -> Unit,
    ) -> Vec<(usize, Expr)> {
        let own = &self.solved.bending;
        let moment = units(Dim::MOMENT);
        let number = |value: f64, unit: &Unit| Expr::amount(value, unit.clone()).or_nothing();
        let formula = |portion: usize| {
            let ends = |bending: &Bending, unit| {
                [0.0, 1.0].map(|share| number(bending.moment(portion, share), unit))
            };
            let [start, end] = loaded.bending.load(portion);
            let load = [start, end].map(|load| number(load, &units(Dim::LINE_LOAD)));
            let length = Expr::amount(own.length(portion), units(Dim::LENGTH));
            product(&length, ends(&loaded.bending, &moment), ends(own, &self.ordinate), load, start == end)
        };
        let all: Vec<_> = (0..own.count())
            .map(|portion| (portion, formula(portion)))
            .filter(|(_, formula)| !formula.is_nothing())
            .collect();
        let unit = units(moment.dim().times(self.ordinate.dim(), 1).times(Dim::LENGTH, 1));
        let results = sheet.series(
            self.symbol.clone(),
            unit,
            all.iter().map(|(portion, _)| portion + 1),
            |place, _| all[place].1.clone(),
        );
        all.into_iter().map(|(portion, _)| portion).zip(results).collect()
    }

    /// What the sinking of the supports adds to a displacement of `structure`.
    pub fn settlement(&self, structure: &Structure, loaded: &Solved) -> Expr {
        let supports = structure.props.iter().zip(&loaded.forces);
        supports.map(|(prop, force)| self.reaction_at(prop.support.station) * prop.sag(force)).sum()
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
        match self {
            UnitLoad::Force => sym("f"),
            UnitLoad::Couple => sym("ϑ"),
            UnitLoad::CoupleBefore => sym("@rotation-left"),
            UnitLoad::CoupleAfter => sym("@rotation-right"),
        }
    }

    fn side(self) -> Option<Side> {
        match self {
            UnitLoad::Force | UnitLoad::Couple => None,
            UnitLoad::CoupleBefore => Some(Side::Left),
            UnitLoad::CoupleAfter => Some(Side::Right),
        }
    }
}

impl From<UnitLoad> for Text {
    fn from(load: UnitLoad) -> Text {
        Text::Choice(match load {
            UnitLoad::Force => "force",
            UnitLoad::Couple => "couple",
            UnitLoad::CoupleBefore => "before",
            UnitLoad::CoupleAfter => "after",
        })
    }
}
