//! The members as a statement tells of them.

use super::Members;
use crate::calc::{Expr, Symbol};
use crate::materials::Property;
use crate::sections::Section;
use crate::text::{Text, t};

/// How many earlier groups a material is compared with.
const RECENT_GROUPS: usize = 20;

/// Without the repeats of a value that all members share.
pub(super) fn distinct(texts: impl IntoIterator<Item = Text>) -> Vec<Text> {
    let mut all: Vec<Text> = texts.into_iter().collect();
    all.dedup();
    all
}

impl Members {
    /// The sentence `key`, which says which members are heated, if any are.
    pub fn heating(&self, key: &'static str) -> Option<Text> {
        let heated: Vec<usize> =
            (0..self.len()).filter(|place| self.all[*place].stock.heat.is_some()).collect();
        (!heated.is_empty()).then(|| t!(key, all = heated.len() == self.len(), of = self.sort.of(&heated)))
    }

    /// A sought change of temperature is told by its formula.
    fn stated_heat(&self, place: usize, heat: &Expr) -> Text {
        match (heat.symbol(), &self.all[place].stock.heat) {
            (Some(symbol), Some(typed)) if typed.has_unknowns() => Text::stated(symbol.clone(), typed),
            _ => heat.into(),
        }
    }

    pub fn heat_data(&self) -> Vec<Text> {
        distinct(
            self.heats()
                .iter()
                .enumerate()
                .flat_map(|(place, heat)| Some(self.stated_heat(place, heat.as_ref()?))),
        )
    }

    /// What a drawing says beside each member: its sizes, and its material and heat if they are not those of all.
    pub fn notes(&self) -> Vec<Vec<Text>> {
        let name = |place: usize| self.all[place].stock.material.name();
        let is_mixed = (1..self.len()).any(|place| name(place) != name(0));
        let notes = |(place, heat): (usize, Option<Expr>)| {
            let sizes = self.all[place].section.iter().flat_map(|section| section.sizes(&self.index(place)));
            let sizes = sizes
                .filter(|(_, size)| !size.is_symbolic())
                .map(|(symbol, size)| Text::stated(symbol, &size));
            let heat = heat.filter(|heat| heat.symbol().is_some_and(|symbol| !symbol.index().is_empty()));
            sizes
                .take(2)
                .chain(name(place).filter(|_| is_mixed))
                .chain(heat.map(|heat| self.stated_heat(place, &heat)))
                .collect()
        };
        self.heats().into_iter().enumerate().map(notes).collect()
    }

    /// The sizes and the materials, for «Дано».
    pub fn data(&self) -> Vec<Text> {
        let is_told = |(symbol, size): &(Symbol, Expr)| {
            !(size.is_symbolic() || size.has_unknowns() && size.symbol() == Some(symbol))
        };
        let mut data = Vec::new();
        for (place, member) in self.all.iter().enumerate().take(if self.is_uniform { 1 } else { self.len() })
        {
            let Some(section) = &member.section else { continue };
            let index = self.index(place);
            if matches!(section, Section::Custom(_) | Section::Round { .. }) {
                let sizes = section.sizes(&index).into_iter().filter(is_told);
                data.extend(sizes.map(|(symbol, size)| Text::stated(symbol, &size)));
            } else if self.is_uniform {
                data.push(t!("section-is", section = section.described(&index)));
            } else {
                data.push(t!(
                    "members-section",
                    of = self.sort.of(&[place]),
                    section = section.described(&index)
                ));
            }
        }
        data.extend(self.material_names());
        data
    }

    /// The figures of the materials, for «Дано» if the solution uses them.
    pub fn constants(&self) -> Vec<Text> {
        use Property::{Density, Expansion, Ultimate, UltimateCompression, Yield, Young};
        let stated = |property: Property| {
            let figures = self.all.iter().zip(self.peek(property));
            let needed = figures.filter(|(member, _)| property != Expansion || member.stock.heat.is_some());
            distinct(
                needed.filter_map(|(member, figure)| {
                    Some(member.stock.material.stated(property, figure?.into()))
                }),
            )
        };
        [Young, Expansion, Density, Yield, Ultimate, UltimateCompression]
            .into_iter()
            .flat_map(stated)
            .collect()
    }

    fn material_names(&self) -> Vec<Text> {
        let mut groups: Vec<(Option<Text>, Vec<usize>)> = Vec::new();
        for (place, member) in self.all.iter().enumerate() {
            let name = member.stock.material.name();
            match groups.iter_mut().rev().take(RECENT_GROUPS).find(|(own, _)| *own == name) {
                Some((_, places)) => places.push(place),
                None => groups.push((name, vec![place])),
            }
        }
        let is_alone = groups.len() == 1;
        let named = |(name, places): (Option<Text>, Vec<usize>)| match is_alone {
            true => Some(t!("material-is", name = name?)),
            false => Some(t!("members-material", of = self.sort.of(&places), name = name?)),
        };
        groups.into_iter().filter_map(named).collect()
    }
}
