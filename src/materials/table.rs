//! The table of materials.

use crate::mechanics::table::{Row, rows};

const MATERIALS: &str = include_str!("../../data/materials.csv");

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Property {
    Young,
    Shear,
    Density,
    Ultimate,
    UltimateCompression,
    Yield,
    ShearLimit,
    Endurance,
    ShearEndurance,
    Expansion,
    Poisson,
}

impl Property {
    /// Each property with its name in a task.
    pub const ALL: [(Property, &str); 11] = [
        (Property::Young, "E"),
        (Property::Shear, "G"),
        (Property::Density, "density"),
        (Property::Ultimate, "ultimate"),
        (Property::UltimateCompression, "ultimate_compression"),
        (Property::Yield, "yield"),
        (Property::ShearLimit, "shear_limit"),
        (Property::Endurance, "endurance"),
        (Property::ShearEndurance, "shear_endurance"),
        (Property::Expansion, "expansion"),
        (Property::Poisson, "poisson"),
    ];

    pub fn name(self) -> &'static str {
        Property::ALL[self as usize].1
    }
}

/// A material in one heat treatment.
#[derive(Clone, Copy)]
pub struct Grade(Row);

/// Of a material with several rows, the first is its usual state. The very first is plain steel.
pub fn grades() -> impl Iterator<Item = Grade> + Clone {
    rows(MATERIALS).map(Grade)
}

impl Grade {
    pub fn id(self) -> &'static str {
        self.0.text("id")
    }

    pub fn treatment(self) -> &'static str {
        self.0.text("treatment")
    }

    pub fn is_steel(self) -> bool {
        self.0.text("class").ends_with("steel")
    }

    pub fn is_alloy_steel(self) -> bool {
        self.0.text("class") == "alloy steel"
    }

    pub fn figure(self, property: Property) -> Option<f64> {
        self.0.optional(match property {
            Property::Young => "E_GPa",
            Property::Shear => "G_GPa",
            Property::Density => "density_kg_m3",
            Property::Ultimate => "ultimate_MPa",
            Property::Yield => "yield_MPa",
            Property::ShearLimit => "shear_limit_MPa",
            Property::Expansion => "expansion_per_K",
            Property::Poisson => "poisson",
            _ => return None,
        })
    }

    pub fn is_recalled(self, property: Property) -> bool {
        self.0.text("model_recalled").split(' ').any(|name| name == property.name())
    }
}
