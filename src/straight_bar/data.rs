//! The bar's values under their names, and as «Дано» lists them.

use std::rc::Rc;

use super::{Bar, Known, Load};
use crate::calc::unit::{DEG, Letter};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::materials::{Material, Property};
use crate::statics::signed;
use crate::text::{Text, t};

impl Bar {
    /// The letter that the loads are multiples of, if they are.
    pub fn load_letter(&self) -> Option<Letter> {
        self.load_sizes().find_map(Expr::letter_of)
    }

    /// The index of the symbols of one of [`Bar::kinds`]: its first portion, unless it is the only kind.
    pub fn kind_index(kinds: &[Vec<usize>], kind: &[usize]) -> String {
        if kinds.len() > 1 { (kind[0] + 1).to_string() } else { String::new() }
    }

    /// Each portion's load a length at its ends, as names with their signs.
    pub fn named_spreads(&self) -> Vec<Option<[Expr; 2]>> {
        let letter = self.load_letter();
        let loads = self.portions.iter().flat_map(|portion| portion.spread.iter().flatten());
        // Spread and single loads meet in sums, so they share their prefix.
        let single = self.loads.iter().filter(|load| !load.is_power()).flat_map(|load| &load.size);
        let largest = loads.chain(single).map(|load| load.value().abs()).fold(0.0, f64::max);
        let named = |number: usize, [start, end]: &[Expr; 2]| {
            let unit = match &letter {
                Some(letter) => Unit::multiple(vec![(letter.clone(), 1)], self.action.dim.per(Dim::LENGTH)),
                None => self.action.spread_unit(largest),
            };
            let prime = if start.value() == end.value() { "" } else { "′" };
            [(start, ""), (end, prime)].map(|(load, mark)| {
                signed(load, sym(self.action.spread).at(format!("{number}{mark}")), unit.clone()).or_nothing()
            })
        };
        self.portions
            .iter()
            .zip(1..)
            .map(|(portion, number)| Some(named(number, portion.spread.as_ref()?)))
            .collect()
    }

    /// A known displacement under its name.
    pub fn named_known(&self, known: &Known) -> Expr {
        let station = self.stations.name(known.station);
        let index = match known.from {
            Some(from) => format!("{station}–{}", self.stations.name(from)),
            None => station,
        };
        let unit = if known.value.unit() == DEG { DEG } else { self.action.displacement_unit.clone() };
        known.value.called(sym(self.action.displacement).at(index), unit)
    }

    fn stated_load(&self, load: &Load) -> Option<Text> {
        let size = load.size.as_ref()?;
        let power = load.is_power().then(|| sym("@power").at(load.number));
        if size.has_unknowns() {
            // The solution numbers the multiples of a sought load; the unknown of a known displacement keeps its name.
            let symbol = power.unwrap_or_else(|| load.numbered());
            let is_numbered = self.known.is_empty() && size.unsigned().symbol() != Some(&symbol);
            return is_numbered.then(|| Text::stated(symbol, size.unsigned()));
        }
        let size = if size.has_names() { size.magnitude() } else { size.settled(size.value().abs()) };
        Some(Text::stated(power.unwrap_or_else(|| load.symbol()), &size))
    }

    /// The sizes of the loads, whose directions the scheme shows.
    pub fn load_data(&self) -> Vec<Text> {
        let spread = |(ends, portion): (Option<[Expr; 2]>, usize)| match ends? {
            [start, end] if start.value() != end.value() => Some(t!(
                self.action.key("spread-varies"),
                portion = portion,
                start = Text::size(&start),
                end = Text::size(&end)
            )),
            [even, _] => (!even.is_nothing() && !even.has_unknowns()).then(|| Text::size(&even)),
        };
        let mut numbers = std::collections::BTreeSet::new();
        let different = self.loads.iter().filter(|load| numbers.insert(load.number));
        let mut data: Vec<Text> = different.filter_map(|load| self.stated_load(load)).collect();
        data.extend(self.named_spreads().into_iter().zip(1..).filter_map(spread));
        data.dedup();
        data
    }

    /// The lengths, the sections, the gaps and the known displacements.
    pub fn shape_data(&self) -> Vec<Text> {
        let kinds = self.kinds();
        let section = |kind: &Vec<usize>| {
            let section = self.portions[kind[0]].section.as_ref()?.described(&Bar::kind_index(&kinds, kind));
            let portions = Text::list(kind.iter().map(|portion| portion + 1));
            Some(match kinds.len() {
                1 => t!("section-is", section = section),
                _ => t!("section-on", portions = portions, count = kind.len(), section = section),
            })
        };
        let mut data = self.stations.data();
        data.extend(kinds.iter().filter_map(section));
        data.extend(self.clamps.iter().filter_map(|clamp| Some(t!("gap-is", gap = clamp.named_gap()?))));
        data.extend(self.known.iter().map(|known| self.named_known(known).into()));
        data
    }

    /// The materials with these figures; of several, each with the portions that are made of it.
    pub fn material_data(&self, properties: &[Property]) -> Vec<Text> {
        if let [only] = self.materials() {
            return only.data(properties);
        }
        let stated = |material: &Rc<Material>| {
            let index = self.material_index(material);
            let figures = properties.iter().filter_map(|property| material.peek(*property));
            let figures = figures.map(|figure| figure.indexed(&index).into());
            t!(
                "material-on",
                index = &index,
                places = Text::list(self.places_of(material)),
                figures = Text::list(material.name().into_iter().chain(figures))
            )
        };
        self.materials().iter().map(stated).collect()
    }

    fn places_of(&self, material: &Rc<Material>) -> Vec<Text> {
        let mut places = Vec::new();
        for (portion, number) in self.portions.iter().zip(1_usize..) {
            let layers = portion.materials();
            for (_, layer) in layers.iter().zip(1_usize..).filter(|(own, _)| Rc::ptr_eq(own, material)) {
                places.push(match layers.len() {
                    1 => t!("place-portion", portion = number),
                    _ => t!("place-layer", layer = layer, portion = number),
                });
            }
        }
        places
    }
}
