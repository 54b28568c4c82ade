//! The sag and the stress of a wire in each state, from the equation of state.

use super::figures;
use crate::calc::unit::{CELSIUS, KN_PER_M3, M, MPA};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::mechanics::numerics::border;
use crate::solution::{Relation, Sheet};
use crate::text::{Anchor, Text, t};

const CUBIC: Anchor = Anchor("cubic", 0);

pub struct State {
    /// As the answers name it.
    pub name: &'static str,
    /// The index of its symbols.
    pub number: usize,
    pub is_iced: bool,
    /// The load a length over the area.
    pub load: Expr,
    pub temperature: Expr,
}

/// A value for each state of the wire.
pub struct States<T = State> {
    pub install: T,
    pub hot: T,
    pub ice: T,
    pub cold: T,
}

impl<T> States<T> {
    /// In the order of the report's table.
    pub fn listed(&self) -> [&T; 4] {
        [&self.ice, &self.cold, &self.install, &self.hot]
    }
}

impl States<Expr> {
    /// Answers with these sags; `known`, that of `governing`, goes first.
    fn answer(&self, sheet: &mut Sheet, states: &States, governing: &State, known: &Expr) {
        sheet.answer(&governing.answer(), known);
        let all = [
            (&states.install, &self.install),
            (&states.hot, &self.hot),
            (&states.ice, &self.ice),
            (&states.cold, &self.cold),
        ];
        for (state, sag) in all.into_iter().filter(|(state, _)| state.number != governing.number) {
            sheet.answer(&state.answer(), sag);
        }
    }
}

pub struct Span {
    pub length: Expr,
    pub young: Expr,
    pub expansion: Expr,
}

impl State {
    /// The end of «у стані …».
    pub fn title(&self) -> Text {
        t!("wire-state", state = Text::Choice(self.name))
    }

    fn answer(&self) -> String {
        format!("sag_{}", self.name)
    }
}

impl Span {
    /// The sag of each state, when that of `governing` is stressed to the limit. Unless `prints_all`, the
    /// report goes no further than the sag at installing.
    pub fn sags(
        &self,
        sheet: &mut Sheet,
        states: &States,
        governing: &State,
        limit: &Expr,
        prints_all: bool,
    ) -> States<Expr> {
        sheet.step(t!("wire-sags-step"));
        sheet.say(t!("wire-first-sag", state = governing.title()));
        let known = sheet.calc(
            sym("f").at(governing.number),
            &governing.load * self.length.squared() / (8.0 * limit),
            M,
        );
        sheet.say(t!("wire-equation"));
        let sag = Expr::letter("f", M);
        let a = Expr::letter("a", Unit::si(Dim::AREA));
        let b = Expr::letter("b", Unit::si(Dim::MODULUS));
        sheet.law(sag.pow(3.0) - a * &sag - b, Relation::Equal, 0.0);
        sheet.say(t!("wire-coefficients"));
        let mut sag_in = |state: &State, is_printed: bool| match state.number == governing.number {
            true => known.clone(),
            false => sheet.printed_if(is_printed, |sheet| self.sag(sheet, state, governing, &known)),
        };
        let sags = States {
            install: sag_in(&states.install, true),
            ice: sag_in(&states.ice, prints_all),
            cold: sag_in(&states.cold, prints_all),
            hot: sag_in(&states.hot, prints_all),
        };
        if !prints_all {
            sheet.say(t!("wire-other-states"));
        }
        sags.answer(sheet, states, governing, &known);
        sags
    }

    fn sag(&self, sheet: &mut Sheet, state: &State, governing: &State, known: &Expr) -> Expr {
        let stretch = |state: &State, below: Expr| {
            3.0 * &state.load * self.length.pow(4.0) / (64.0 * &self.young * below)
        };
        let warming =
            3.0 * &self.expansion * self.length.squared() * (&state.temperature - &governing.temperature)
                / 8.0;
        sheet.say(t!("wire-in-state", state = state.title(), temperature = &state.temperature));
        let a = sheet.calc(
            sym("a").at(state.number),
            known.squared() + warming - stretch(governing, known.clone()),
            Unit::si(Dim::AREA),
        );
        // It depends on the load alone, so the bare wire has one for all its states.
        let symbol = if state.is_iced { sym("b").at(state.number) } else { sym("b") };
        let is_new = state.is_iced || sheet.is_first("bare wire");
        let b = sheet.printed_if(is_new, |sheet| {
            sheet.calc(symbol, stretch(state, 1.0.into()), Unit::si(Dim::MODULUS))
        });
        let slope = a.value();
        let rise = b.value();
        // The cubic has one positive root, and it lies below this.
        let root = border(|sag| sag.powi(3) <= slope * sag + rise, 0.0, slope.abs().sqrt() + rise.cbrt());
        let sag = Expr::named(sym("f").at(state.number), root, M);
        let is_drawn = sheet.is_first("cubic");
        sheet.say(if is_drawn {
            t!("wire-root-drawn", figure = CUBIC, sag = &sag)
        } else {
            t!("wire-root", sag = &sag)
        });
        sheet.calc(sym("f").at(state.number), (a * &sag + b).root(3), M);
        if is_drawn {
            let sag = sag.clone();
            sheet.drawing(CUBIC, t!("wire-figure-cubic"), move |canvas| {
                figures::cubic(canvas, slope, rise, &sag)
            });
        }
        sag
    }

    pub fn stresses(&self, sheet: &mut Sheet, all: &[&State; 4], sags: &[&Expr; 4]) -> Vec<Expr> {
        let table = sheet.next_table();
        sheet.step(t!("wire-stresses-step"));
        sheet.say(t!("wire-stresses", table = table));
        let stress = |(state, sag): (&&State, &&Expr)| {
            let formula = &state.load * self.length.squared() / (8.0 * *sag);
            sheet.printed_if(state.number == 0, |sheet| sheet.calc(sym("σ").at(state.number), formula, MPA))
        };
        let stresses: Vec<_> = all.iter().zip(sags).map(stress).collect();
        let columns = [("T", CELSIUS), ("γ", KN_PER_M3), ("f", M), ("σ", MPA)];
        let row = |place: usize| {
            let values = [&all[place].temperature, &all[place].load, sags[place], &stresses[place]];
            [all[place].title()]
                .into_iter()
                .chain(
                    values.iter().zip(&columns).map(|(value, (_, unit))| Text::number(value.value(), unit)),
                )
                .collect()
        };
        let header = [t!("wire-column-state")]
            .into_iter()
            .chain(columns.iter().map(|(name, unit)| Text::heading(sym(name), unit.clone())));
        sheet.table(table, t!("wire-table"), header.collect(), (0..4).map(row).collect());
        sheet.say(t!("wire-greatest-stress"));
        stresses
    }
}
