//! `kind: wire`: the sags of an overhead wire between supports of one height.

mod figures;
mod input;
mod states;

use super::{Kind, Problem};
use crate::calc::unit::{CM2, KN_PER_M3, M, MM, MPA, N_PER_M};
use crate::calc::{Expr, greatest, same, sym};
use crate::input::Outcome;
use crate::materials::{Material, Property};
use crate::sizing::{Checks, Condition};
use crate::solution::{Sheet, Value};
use crate::text::{Anchor, Text, t};
use input::{Air, Ice, STRESSES};
use states::{Span, State, States};

pub static KIND: Kind = Kind {
    name: "wire",
    fields: &[input::FIELDS],
    example: include_str!("../../../examples/wire.yaml"),
    read: |map| Some(Box::new(input::read(map)?)),
};

const SCHEME: Anchor = Anchor("scheme", 0);
const SAGS: Anchor = Anchor("sags", 0);

struct Wire {
    span: Expr,
    area: Expr,
    diameter: Expr,
    weight: Expr,
    material: Material,
    limit: Expr,
    clearance: Option<Expr>,
    ice: Ice,
    air: Air,
}

impl Wire {
    fn open(&self, sheet: &mut Sheet) {
        let Wire { ice, air, .. } = self;
        let wire = [&self.span, &self.area, &self.diameter, &self.weight, &self.limit];
        let has_ice = ice.thickness.value() > 0.0;
        let has_wind = ice.wind.value() > 0.0;
        let coat = [&ice.thickness, &ice.unit_weight].into_iter().filter(|_| has_ice);
        let weather = coat.chain(has_wind.then_some(&ice.wind)).chain([
            &ice.temperature,
            &air.least,
            &air.at_installing,
            &air.greatest,
        ]);
        let own = wire.into_iter().chain(weather).chain(&self.clearance).map(Text::from);
        let data = own.chain(self.material.data(&[Property::Young, Property::Expansion]));
        let sought = [Some(sym("f_0")), self.clearance.as_ref().map(|_| sym("H_оп"))];
        sheet.open(
            t!("wire-heading"),
            t!(
                "wire-statement",
                figure = SCHEME,
                height = self.clearance.is_some(),
                ice = has_ice,
                wind = has_wind,
                frost = Text::name(&ice.temperature)
            ),
            data.collect(),
            sought.into_iter().flatten().map(Text::from).collect(),
        );
        let span = self.span.clone();
        let clearance = self.clearance.clone();
        sheet.drawing(SCHEME, t!("wire-figure"), move |canvas| {
            figures::span(canvas, &span, &Expr::letter("f", M), clearance.as_ref(), None)
        });
    }

    /// The load a length under ice and wind.
    fn greatest_load(&self, sheet: &mut Sheet) -> Expr {
        sheet.step(t!("wire-loads-step"));
        let mut outer = self.diameter.clone();
        let mut ice = Expr::nothing();
        if self.ice.thickness.value() > 0.0 {
            sheet.say(t!("wire-ice"));
            outer = sheet.calc(sym("D"), &self.diameter + 2.0 * &self.ice.thickness, MM);
            let area =
                sheet.calc(sym("A_л"), Expr::pi() * (outer.squared() - self.diameter.squared()) / 4.0, CM2);
            ice = sheet.calc(sym("q_л"), &self.ice.unit_weight * area, N_PER_M);
        }
        let mut wind = Expr::nothing();
        if self.ice.wind.value() > 0.0 {
            sheet.say(t!("wire-wind"));
            wind = sheet.calc(sym("q_в"), &self.ice.wind * outer, N_PER_M);
        }
        sheet.say(t!("wire-total"));
        sheet.calc(sym("q_max"), (&self.weight + ice).hypot(&wind), N_PER_M)
    }

    fn states(&self, sheet: &mut Sheet, greatest_load: &Expr) -> States {
        sheet.say(t!("wire-unit-loads"));
        let iced = sheet.calc(sym("γ_max"), greatest_load / &self.area, KN_PER_M3);
        let bare = sheet.calc(sym("γ"), &self.weight / &self.area, KN_PER_M3);
        let state = |name, number, load: &Expr, temperature: &Expr| State {
            name,
            number,
            is_iced: false,
            load: load.clone(),
            temperature: temperature.clone(),
        };
        States {
            install: state("install", 0, &bare, &self.air.at_installing),
            ice: State { is_iced: true, ..state("ice", 1, &iced, &self.ice.temperature) },
            cold: state("cold", 2, &bare, &self.air.least),
            hot: state("hot", 3, &bare, &self.air.greatest),
        }
    }

    /// The state of the greatest stress: under ice or in the cold.
    fn governing<'a>(&self, sheet: &mut Sheet, states: &'a States, expansion: &Expr) -> &'a State {
        let States { ice, cold, .. } = states;
        sheet.step(t!("wire-critical-step"));
        let is_heavier = ice.load.value() > cold.load.value();
        let is_warmer = ice.temperature.value() >= cold.temperature.value();
        if !(is_heavier && is_warmer) {
            sheet.say(t!("wire-no-critical", ice = !is_warmer));
            return if is_warmer { cold } else { ice };
        }
        sheet.say(t!("wire-critical-how"));
        let formula = &self.limit
            * (24.0 * expansion * (&ice.temperature - &cold.temperature)
                / (ice.load.squared() - cold.load.squared()))
            .sqrt();
        let critical = sheet.calc(sym("l_кр"), formula, M);
        sheet.answer("critical_span", &critical);
        let is_long = self.span.value() >= critical.value();
        sheet.say(match same(self.span.value(), critical.value()) {
            true => t!("wire-both-govern", span = &self.span),
            false => t!("wire-governs", span = &self.span, ice = is_long),
        });
        if is_long { ice } else { cold }
    }

    fn check_strength(&self, sheet: &mut Sheet, stresses: &[Expr]) {
        let worst = &stresses[greatest(stresses.iter().map(Expr::value))];
        let stress = sheet.calc(sym("σ_max"), worst.clone(), MPA);
        Checks::new(0.0).last_line(sheet, Condition::Strength, &stress, Some(&self.limit));
    }

    /// The height of the supports, from the state in which the wire hangs lowest.
    fn support_height(&self, sheet: &mut Sheet, clearance: &Expr, state: &State, sag: &Expr) -> Text {
        sheet.step(t!("wire-height-step"));
        sheet.say(t!("wire-height-how", state = state.title(), figure = SAGS));
        sheet.overview(&[SAGS]);
        let height = sheet.calc(sym("H_оп"), clearance + sag, M);
        sheet.answer("support_height", &height);
        let finding = t!("wire-finding-height", height = &height);
        let [length, sag, clearance] = [&self.span, sag, clearance].map(Expr::clone);
        sheet.drawing(SAGS, t!("wire-figure-sag"), move |canvas| {
            figures::span(canvas, &length, &sag, Some(&clearance), Some(&height))
        });
        finding
    }
}

impl Problem for Wire {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.open(sheet);
        let span = Span {
            length: self.span.clone(),
            young: self.material.get(sheet, Property::Young)?,
            expansion: self.material.get(sheet, Property::Expansion)?,
        };
        let load = self.greatest_load(sheet);
        sheet.answer("load_max", &load);
        let states = self.states(sheet, &load);
        let governing = self.governing(sheet, &states, &span.expansion);
        sheet.answer_plain("governing", Value::Word(governing.name.into()));
        let all = sheet.wants(&STRESSES) || self.clearance.is_some();
        let sags = span.sags(sheet, &states, governing, &self.limit, all);
        sheet.optional(&STRESSES, |sheet| {
            let stresses = span.stresses(sheet, &states.listed(), &sags.listed());
            self.check_strength(sheet, &stresses);
        });
        let mut findings = vec![t!(
            "wire-finding",
            state = governing.title(),
            sag = &sags.install,
            temperature = Text::value(&self.air.at_installing)
        )];
        let place = greatest(sags.listed().map(Expr::value));
        let deepest = sags.listed()[place];
        let lowest = states.listed()[place];
        if let Some(clearance) = &self.clearance {
            findings.push(self.support_height(sheet, clearance, lowest, deepest));
        }
        if deepest.value() > 0.1 * self.span.value() {
            sheet.warn("span", t!("wire-deep", sag = deepest));
            findings.push(t!("wire-finding-deep", state = lowest.title(), sag = deepest));
        }
        self.material.warn_of_unused(sheet);
        sheet.unused(&["allow.compression", "allow.overstress"]);
        sheet.conclude(findings);
        Ok(())
    }
}
