//! What a shaft's statement asks for, in words and as «Знайти» lists it.

use super::{Posed, Shown};
use crate::calc::{Symbol, sym};
use crate::sizing::Sought;
use crate::text::{Text, t};

#[derive(Default)]
pub struct Wanted {
    demands: Vec<Text>,
    values: Vec<Text>,
    epures: Vec<Symbol>,
}

/// A demand for a size, with the conditions that give it.
fn by_conditions(demand: Text, posed: &Posed, by_strength: bool) -> Text {
    let conditions = match (by_strength, posed.limits.bounds_twist()) {
        (true, true) => "both",
        (true, false) => "strength",
        (false, true) => "stiffness",
        (false, false) => return demand,
    };
    t!("ask-by", conditions = Text::Choice(conditions), demand = demand)
}

impl Wanted {
    pub fn ask(&mut self, demand: Text, values: impl IntoIterator<Item = Text>) {
        self.demands.push(demand);
        self.values.extend(values);
    }

    pub fn ask_epures(&mut self, demand: Text, symbols: impl IntoIterator<Item = Symbol>) {
        self.demands.push(demand);
        self.epures.extend(symbols);
    }

    pub fn ask_value(&mut self, sought: &Sought, is_load: bool) {
        self.ask(t!("ask-named", name = sought.symbol(), load = is_load), [sought.symbol().into()]);
    }

    pub fn ask_diameter(&mut self, posed: &Posed, by_strength: bool, shown: Shown) {
        if posed.sizing.hollow_ratio.is_none() {
            self.ask(by_conditions(t!("ask-diameter"), posed, by_strength), [sym("d").into()]);
            return self.ask_mass(shown);
        }
        self.ask(
            by_conditions(t!("ask-both-diameters"), posed, by_strength),
            ["d", "@outer", "@inner"].map(|name| sym(name).into()),
        );
        if shown.mass {
            self.ask(t!("ask-masses"), [t!("sought-mass-ratio")]);
        }
    }

    pub fn ask_steps(&mut self, posed: &Posed, by_strength: bool, shown: Shown) {
        self.ask(by_conditions(t!("ask-steps"), posed, by_strength), [t!("sought-steps")]);
        self.ask_mass(shown);
    }

    fn ask_mass(&mut self, shown: Shown) {
        if shown.mass {
            self.ask(t!("ask-mass"), [sym("m").into()]);
        }
    }

    pub fn ask_twist(&mut self, shown: Shown) {
        if shown.twist {
            let rates = shown.twist_rate.then(|| sym("θ"));
            self.ask_epures(t!("ask-twist", rates = shown.twist_rate), rates.into_iter().chain([sym("φ")]));
            self.values.push(sym("θ_max").into());
        }
    }

    pub fn ask_shear(&mut self, shown: Shown) {
        if shown.shear {
            self.ask_epures(t!("ask-shear"), [sym("τ")]);
            self.values.push(sym("τ_max").into());
        }
    }

    /// `conditions` has what is to be checked, if anything.
    pub fn ask_checks(&mut self, conditions: Vec<Text>, values: Vec<Text>) {
        if !conditions.is_empty() {
            self.ask(t!("ask-checks", checks = Text::list(conditions)), values);
        }
    }

    /// The statement's last sentence.
    pub fn demand(&self) -> Text {
        t!("ask-all", count = self.demands.len(), demands = Text::clauses(self.demands.clone()))
    }

    pub fn sought(self) -> Vec<Text> {
        let count = self.epures.len();
        let epures =
            (count > 0).then(|| t!("sought-epures", count = count, symbols = Text::list(self.epures)));
        self.values.into_iter().chain(epures).collect()
    }
}
