//! The bar as a task gives it: its portions, its loads and what holds it.

use std::rc::Rc;

use super::Action;
use crate::calc::{Dim, Expr, Symbol, sym, unit};
use crate::input::{Outcome, Place};
use crate::materials::{Material, Property};
use crate::sections::Section;
use crate::solution::Sheet;
use crate::statics::{Stations, Support};

/// How many earlier kinds of portion a new one is compared with.
const RECENT_KINDS: usize = 20;

#[derive(Clone)]
pub struct Bar {
    pub action: &'static Action,
    pub stations: Stations,
    pub portions: Vec<Portion>,
    /// In the order of the task's list.
    pub loads: Vec<Load>,
    /// From left to right.
    pub clamps: Vec<Clamp>,
    pub known: Vec<Known>,
    /// Each material once, those of layers too.
    materials: Rc<[Rc<Material>]>,
}

/// What a span has of its own.
#[derive(Default)]
pub struct Span {
    pub section: Option<Section>,
    pub material: Option<Rc<Material>>,
    pub spread: Option<[Expr; 2]>,
    pub heat: Option<Expr>,
}

#[derive(Clone)]
pub struct Portion {
    /// `None` while it is still to be designed.
    pub section: Option<Section>,
    pub material: Rc<Material>,
    /// The load a length at its two ends.
    pub spread: Option<[Expr; 2]>,
    /// A change of temperature.
    pub heat: Option<Expr>,
}

/// A force or a torque at a station.
#[derive(Clone)]
pub struct Load {
    pub station: usize,
    pub place: Place,
    /// `None` is whatever equilibrium needs. A torque may be given as a power.
    pub size: Option<Expr>,
    /// The index of its symbols. The balancing one is 0, and the others count from 1.
    pub number: usize,
    notation: &'static str,
}

#[derive(Clone)]
pub struct Clamp {
    pub support: Support,
    /// A stop acts only past this displacement.
    pub gap: Option<Expr>,
}

/// A displacement that the task gives, to find a load from.
#[derive(Clone)]
pub struct Known {
    pub station: usize,
    /// The station that it is measured from, if not the one that stands still.
    pub from: Option<usize>,
    pub value: Expr,
}

impl Load {
    pub fn is_power(&self) -> bool {
        self.size.as_ref().is_some_and(|size| size.dim() == Some(Dim::POWER))
    }

    pub fn numbered(&self) -> Symbol {
        sym(self.notation).at(self.number)
    }

    /// The task's own name for it, if it has one.
    pub fn symbol(&self) -> Symbol {
        let own = self.size.as_ref().filter(|_| !self.is_power()).and_then(|size| size.unsigned().symbol());
        own.cloned().unwrap_or_else(|| self.numbered())
    }
}

impl Clamp {
    /// Whether it is a stop that the unloaded bar already touches.
    pub fn is_flush(&self) -> bool {
        self.gap.as_ref().is_some_and(|gap| gap.value() == 0.0)
    }

    /// The gap under its name, as it was typed.
    pub fn named_gap(&self) -> Option<Expr> {
        Some(self.gap.as_ref()?.renamed(sym("Δ").at(&self.support.name)))
    }
}

/// A span's load a length at this share of the span.
fn spread_at([start, end]: &[Expr; 2], share: f64) -> Expr {
    if share == 0.0 || start.value() == end.value() {
        start.clone()
    } else if share == 1.0 {
        end.clone()
    } else {
        Expr::amount(1.0 - share, unit::ONE) * start + Expr::amount(share, unit::ONE) * end
    }
}

impl Bar {
    /// A bar with no items yet. `span_of` has each portion's span, and `usual` what a span leaves out.
    pub fn new(
        action: &'static Action,
        stations: Stations,
        spans: &[Span],
        span_of: &[usize],
        usual: &Portion,
    ) -> Bar {
        let x = &stations.x;
        let portion = |(place, own): (usize, &usize)| {
            let span = &spans[*own];
            let left = x[span_of.partition_point(|other| other < own)];
            let right = x[span_of.partition_point(|other| other <= own)];
            // An item in the middle of a span cuts its load in two.
            let cut = |ends| [place, place + 1].map(|end| spread_at(ends, (x[end] - left) / (right - left)));
            Portion {
                section: span.section.clone().or(usual.section.clone()),
                material: span.material.as_ref().unwrap_or(&usual.material).clone(),
                spread: span.spread.as_ref().map(cut),
                heat: span.heat.clone().or(usual.heat.clone()).filter(|heat| heat.value() != 0.0),
            }
        };
        let portions: Vec<Portion> = span_of.iter().enumerate().map(portion).collect();
        let mut materials: Vec<Rc<Material>> = Vec::new();
        for material in portions.iter().flat_map(Portion::materials) {
            if !materials.iter().any(|known| Rc::ptr_eq(known, &material)) {
                materials.push(material);
            }
        }
        Bar {
            action,
            stations,
            portions,
            loads: Vec::new(),
            clamps: Vec::new(),
            known: Vec::new(),
            materials: materials.into(),
        }
    }

    pub fn add_load(&mut self, station: usize, place: Place, size: Option<Expr>) {
        let last = self.loads.iter().rev().find(|load| load.size.is_some()).map_or(0, |load| load.number);
        let number = if size.is_some() { last + 1 } else { 0 };
        self.loads.push(Load { station, place, size, number, notation: self.action.load });
    }

    /// A stop with no gap is a rigid clamp if it holds both ways; beyond an end it still only pushes.
    pub fn add_clamp(&mut self, support: Support, gap: Option<Expr>) {
        let place = self.clamps.partition_point(|clamp| clamp.support.station <= support.station);
        let gap = gap.filter(|gap| gap.value() > 0.0 || self.action.has_end_stops);
        self.clamps.insert(place, Clamp { support, gap });
    }

    /// The bar with `value` in place of `unknown`, in its sizes, its loads and its heat.
    pub fn with(&self, unknown: &Expr, value: &Expr) -> Bar {
        let mut bar = self.clone();
        for portion in &mut bar.portions {
            portion.section = portion.section.as_ref().map(|section| section.with(unknown, value));
            for load in portion.spread.iter_mut().flatten().chain(&mut portion.heat) {
                *load = load.with(unknown, value);
            }
        }
        for size in bar.loads.iter_mut().flat_map(|load| &mut load.size) {
            *size = size.with(unknown, value);
        }
        bar
    }

    /// The bar with this section on each portion that has none.
    pub fn filled(&self, section: &Section) -> Bar {
        let mut bar = self.clone();
        for portion in &mut bar.portions {
            portion.section.get_or_insert_with(|| section.clone());
        }
        bar
    }

    /// The portions that are still to be designed.
    pub fn open_portions(&self) -> Vec<usize> {
        (0..self.portions.len()).filter(|portion| self.portions[*portion].section.is_none()).collect()
    }

    /// The sizes of all the loads that the task gives, spread ones too.
    pub fn load_sizes(&self) -> impl Iterator<Item = &Expr> {
        let spread = self.portions.iter().flat_map(|portion| portion.spread.iter().flatten());
        self.loads.iter().flat_map(|load| &load.size).chain(spread)
    }

    /// Heat counts as a load.
    pub fn loads_depend_on(&self, unknown: &Expr) -> bool {
        let heats = self.portions.iter().flat_map(|portion| &portion.heat);
        self.load_sizes().chain(heats).any(|load| load.depends_on(unknown))
    }

    pub fn sections(&self) -> impl Iterator<Item = &Section> {
        self.portions.iter().flat_map(|portion| &portion.section)
    }

    /// The first rigid clamp: it holds the bar when the others are released.
    pub fn base(&self) -> Option<&Support> {
        self.clamps.iter().find(|clamp| clamp.gap.is_none()).map(|clamp| &clamp.support)
    }

    /// The station whose displacement is zero.
    pub fn origin(&self) -> usize {
        self.base().map_or(0, |base| base.station)
    }

    /// Whether statics alone cannot give the internal forces.
    pub fn is_indeterminate(&self) -> bool {
        self.clamps.len() > 1 || !self.known.is_empty()
    }

    pub fn is_heated(&self) -> bool {
        self.portions.iter().any(|portion| portion.heat.is_some())
    }

    /// Whether a gap, a known displacement or heat keeps the forces from being proportional to the loads.
    pub fn has_set_displacement(&self) -> bool {
        self.clamps.iter().any(|clamp| clamp.gap.is_some())
            || self.known.iter().any(|known| known.value.value() != 0.0)
            || (self.is_indeterminate() && self.is_heated())
    }

    /// Whether the internal forces depend on the rigidity, which otherwise cancels.
    pub fn needs_stiffness(&self) -> bool {
        self.is_indeterminate() && (self.has_set_displacement() || self.kinds().len() > 1)
    }

    /// For each different section and material, the portions that have it.
    pub fn kinds(&self) -> Vec<Vec<usize>> {
        let mut kinds: Vec<Vec<usize>> = Vec::new();
        for (place, portion) in self.portions.iter().enumerate() {
            let mut recent = kinds.iter_mut().rev().take(RECENT_KINDS);
            match recent.find(|kind| self.portions[kind[0]].is_like(portion)) {
                Some(kind) => kind.push(place),
                None => kinds.push(vec![place]),
            }
        }
        kinds
    }

    pub fn materials(&self) -> &[Rc<Material>] {
        &self.materials
    }

    /// The index that tells a material's figures from the others'; empty if there is only one.
    pub fn material_index(&self, material: &Rc<Material>) -> String {
        const NUMERALS: [&str; 10] = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];
        match self.materials.iter().position(|known| Rc::ptr_eq(known, material)) {
            Some(place) if self.materials.len() > 1 => {
                NUMERALS.get(place).map_or_else(|| (place + 1).to_string(), |numeral| (*numeral).into())
            }
            _ => String::new(),
        }
    }

    /// A material's figure, with the material's index.
    pub fn figure(&self, sheet: &mut Sheet, material: &Rc<Material>, property: Property) -> Outcome<Expr> {
        Ok(material.get(sheet, property)?.indexed(self.material_index(material)))
    }
}

impl Portion {
    /// Its material; of a layered section, that of each layer.
    pub fn materials(&self) -> Vec<Rc<Material>> {
        match &self.section {
            Some(Section::Layers(layers)) => {
                layers.iter().map(|(_, own)| own.as_ref().unwrap_or(&self.material).clone()).collect()
            }
            _ => vec![self.material.clone()],
        }
    }

    pub fn has_section_of(&self, other: &Portion) -> bool {
        match (&self.section, &other.section) {
            (Some(own), Some(other)) => own.is_like(other),
            (own, other) => own.is_none() && other.is_none(),
        }
    }

    fn is_like(&self, other: &Portion) -> bool {
        self.has_section_of(other)
            && self.materials().iter().zip(&other.materials()).all(|(own, other)| Rc::ptr_eq(own, other))
    }
}
