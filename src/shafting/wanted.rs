//! What a shaft's statement asks for, in words and as «Знайти» lists it.

use super::Shown;
use crate::calc::{Symbol, sym};
use crate::sizing::Sought;
use crate::text::{Text, t};

#[derive(Default)]
pub struct Wanted {
    demands: Vec<Text>,
    values: Vec<Text>,
    epures: Vec<Symbol>,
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

    pub fn ask_diameter(&mut self, has_hollow: bool, shown: Shown) {
        if !has_hollow {
            self.ask(t!("ask-diameter"), [sym("d").into()]);
            return self.ask_mass(shown);
        }
        self.ask(t!("ask-both-diameters"), ["d", "@outer", "@inner"].map(|name| sym(name).into()));
        if shown.mass {
            self.ask(t!("ask-masses"), [t!("sought-mass-ratio")]);
        }
    }

    pub fn ask_steps(&mut self, shown: Shown) {
        self.ask(t!("ask-steps"), [t!("sought-steps")]);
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
