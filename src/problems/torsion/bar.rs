//! A shaft as torsion sees it.

use std::rc::Rc;

use crate::calc::{Dim, Expr, Symbol, sym};
use crate::input::Place;
use crate::materials::Material;
use crate::materials::Property;
use crate::sections::Section;
use crate::statics::{Stations, Support};

#[derive(Clone)]
pub struct Bar {
    pub stations: Stations,
    pub portions: Vec<Portion>,
    /// In the order of the task's list.
    pub drives: Vec<Drive>,
    pub bearings: Vec<Support>,
    /// From left to right.
    pub clamps: Vec<Clamp>,
    pub twists: Vec<KnownTwist>,
    pub speed: Option<Expr>,
}

#[derive(Clone)]
pub struct Portion {
    /// `None` while it is still to be designed.
    pub section: Option<Section>,
    pub material: Rc<Material>,
    /// The torque a length at its two ends.
    pub spread: Option<[Expr; 2]>,
}

/// A pulley, a gear or a bare torque.
#[derive(Clone)]
pub struct Drive {
    pub station: usize,
    pub place: Place,
    /// A power or a torque; `None` is whatever equilibrium needs.
    pub load: Option<Expr>,
    /// The balancing one is 0, and the others count from 1.
    pub number: usize,
    pub wheel: Option<Wheel>,
}

#[derive(Clone, Copy)]
pub struct Wheel {
    pub diameter: Option<f64>,
    pub is_gear: bool,
}

#[derive(Clone)]
pub struct Clamp {
    pub support: Support,
    /// A stop acts only past this twist.
    pub gap: Option<Expr>,
}

#[derive(Clone)]
pub struct KnownTwist {
    pub station: usize,
    /// The station that it is measured from, if not the one where twist is zero.
    pub from: Option<usize>,
    pub angle: Expr,
}

impl Drive {
    pub fn is_power(&self) -> bool {
        self.load.as_ref().is_some_and(|load| load.dim() == Some(Dim::POWER))
    }

    /// The symbol of its torque: the task's own name for it, if it has one.
    pub fn symbol(&self) -> Symbol {
        let own = self.load.as_ref().filter(|_| !self.is_power()).and_then(|load| load.unsigned().symbol());
        own.cloned().unwrap_or_else(|| sym("@applied").at(self.number))
    }
}

impl Bar {
    /// The shaft with `value` in place of `unknown`, in its sizes and its loads.
    pub fn with(&self, unknown: &Expr, value: &Expr) -> Bar {
        let mut bar = self.clone();
        for portion in &mut bar.portions {
            portion.section = portion.section.as_ref().map(|section| section.with(unknown, value));
            portion.spread.iter_mut().flatten().for_each(|end| *end = end.with(unknown, value));
        }
        bar.drives
            .iter_mut()
            .flat_map(|drive| &mut drive.load)
            .for_each(|load| *load = load.with(unknown, value));
        bar
    }

    /// The shaft with this section on each portion that has none.
    pub fn filled(&self, section: &Section) -> Bar {
        let mut bar = self.clone();
        bar.portions
            .iter_mut()
            .filter(|portion| portion.section.is_none())
            .for_each(|portion| portion.section = Some(section.clone()));
        bar
    }

    /// The portions that are still to be designed.
    pub fn open_portions(&self) -> Vec<usize> {
        (0..self.portions.len()).filter(|portion| self.portions[*portion].section.is_none()).collect()
    }

    pub fn loads(&self) -> impl Iterator<Item = &Expr> {
        self.drives
            .iter()
            .flat_map(|drive| &drive.load)
            .chain(self.portions.iter().flat_map(|portion| portion.spread.iter().flatten()))
    }

    pub fn loads_depend_on(&self, unknown: &Expr) -> bool {
        self.loads().any(|load| load.depends_on(unknown))
    }

    pub fn sections(&self) -> impl Iterator<Item = &Section> {
        self.portions.iter().flat_map(|portion| &portion.section)
    }

    /// The first rigid clamp: it holds the shaft when the others are released.
    pub fn base(&self) -> Option<&Support> {
        self.clamps.iter().find(|clamp| clamp.gap.is_none()).map(|clamp| &clamp.support)
    }

    /// The station whose twist is zero.
    pub fn origin(&self) -> usize {
        self.base().map_or(0, |base| base.station)
    }

    /// Whether statics alone cannot give the torques.
    pub fn is_indeterminate(&self) -> bool {
        self.clamps.len() > 1 || !self.twists.is_empty()
    }

    /// Whether any condition on the twist is other than zero.
    pub fn has_set_twist(&self) -> bool {
        self.clamps.iter().any(|clamp| clamp.gap.is_some())
            || self.twists.iter().any(|twist| twist.angle.value() != 0.0)
    }

    /// Whether the torques depend on GJ, which otherwise cancels.
    pub fn needs_stiffness(&self) -> bool {
        self.is_indeterminate() && (self.has_set_twist() || self.kinds().len() > 1)
    }

    /// For each different section and material, the portions that have it.
    pub fn kinds(&self) -> Vec<Vec<usize>> {
        let mut kinds: Vec<Vec<usize>> = Vec::new();
        for (place, portion) in self.portions.iter().enumerate() {
            // A long search would only find what the neighbours have not shown.
            match kinds.iter_mut().rev().take(20).find(|kind| self.portions[kind[0]].is_like(portion)) {
                Some(kind) => kind.push(place),
                None => kinds.push(vec![place]),
            }
        }
        kinds
    }

    /// Each material once, those of layers too.
    pub fn materials(&self) -> Vec<Rc<Material>> {
        let mut all: Vec<Rc<Material>> = Vec::new();
        for material in self.portions.iter().flat_map(Portion::materials) {
            if !all.iter().any(|known| Rc::ptr_eq(known, &material)) {
                all.push(material);
            }
        }
        all
    }

    /// The index that tells a material's figures from the others'; empty if there is only one.
    pub fn material_index(&self, material: &Rc<Material>) -> String {
        let all = self.materials();
        all.iter()
            .position(|known| Rc::ptr_eq(known, material))
            .filter(|_| all.len() > 1)
            .map_or_else(String::new, |place| roman(place + 1))
    }

    /// A material's figure, with the material's index.
    pub fn figure(
        &self,
        sheet: &mut crate::solution::Sheet,
        material: &Rc<Material>,
        property: Property,
    ) -> crate::input::Outcome<Expr> {
        Ok(material.get(sheet, property)?.indexed(self.material_index(material)))
    }
}

fn roman(number: usize) -> String {
    ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"]
        .get(number - 1)
        .map_or_else(|| number.to_string(), |numeral| (*numeral).into())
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

    fn is_like(&self, other: &Portion) -> bool {
        let same_section = match (&self.section, &other.section) {
            (Some(own), Some(other)) => own.is_like(other),
            (own, other) => own.is_none() && other.is_none(),
        };
        same_section
            && self.materials().iter().zip(&other.materials()).all(|(own, other)| Rc::ptr_eq(own, other))
    }
}
