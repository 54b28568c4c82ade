//! The members as a statement tells of them.

use super::Members;
use crate::calc::{Expr, Symbol};
use crate::materials::Property;
use crate::sections::Section;
use crate::text::{Text, t};

/// How many earlier groups a value is compared with.
const RECENT_GROUPS: usize = 20;

/// Equal values as one item, `E₁ = E₂ = 200 ГПа`, each with the place of its first.
pub(super) fn grouped(values: impl IntoIterator<Item = Option<Expr>>) -> Vec<(usize, Text)> {
    let mut groups: Vec<(usize, Vec<Expr>)> = Vec::new();
    for (place, value) in values.into_iter().enumerate() {
        let Some(value) = value else { continue };
        let notation = |value: &Expr| value.symbol().map(|symbol| symbol.at(""));
        let is_alike = |own: &Expr| own.value() == value.value() && notation(own) == notation(&value);
        match groups.iter_mut().rev().take(RECENT_GROUPS).find(|(_, group)| is_alike(&group[0])) {
            Some((_, group)) if group[0].symbol() == value.symbol() => {}
            Some((_, group)) => group.push(value),
            None => groups.push((place, vec![value])),
        }
    }
    let stated = |(place, mut group): (usize, Vec<Expr>)| {
        let last = group.pop().map(Text::from);
        match last {
            Some(last) if group.is_empty() => (place, last),
            _ => (place, Text::Joined(group.iter().map(Text::name).chain(last).collect(), "\u{a0}= ")),
        }
    };
    groups.into_iter().map(stated).collect()
}

impl Members {
    /// The sentence `key`, which says which members are heated, if any are.
    pub fn heating(&self, key: &'static str) -> Option<Text> {
        let heated: Vec<usize> =
            (0..self.len()).filter(|place| self.all[*place].stock.heat.is_some()).collect();
        (!heated.is_empty()).then(|| t!(key, all = heated.len() == self.len(), of = self.sort.of(&heated)))
    }

    pub fn heat_data(&self) -> Vec<Text> {
        grouped(self.heats()).into_iter().map(|(_, text)| text).collect()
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
            sizes.take(2).chain(name(place).filter(|_| is_mixed)).chain(heat.map(Text::from)).collect()
        };
        self.heats().into_iter().enumerate().map(notes).collect()
    }

    /// The sizes and the materials, for «Дано».
    pub fn data(&self) -> Vec<Text> {
        let is_told = |(symbol, size): &(Symbol, Expr)| {
            !size.is_symbolic() && !(size.has_unknowns() && size.symbol() == Some(symbol))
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
            let is_needed = |place: usize| property != Expansion || self.all[place].stock.heat.is_some();
            let figures = self
                .peek(property)
                .into_iter()
                .enumerate()
                .map(move |(place, figure)| figure.filter(|_| is_needed(place)));
            grouped(figures)
                .into_iter()
                .map(move |(place, text)| self.all[place].stock.material.stated(property, text))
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
