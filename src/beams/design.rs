//! What a beam is made of, and what it must stand.

use crate::materials::{Material, Property};
use crate::sections::Section;
use crate::sizing::{Limits, Rounding, Sought};
use crate::text::{Text, t};

pub struct Design {
    pub material: Material,
    pub limits: Limits,
    pub rounding: Rounding,
    pub sought: Option<Sought>,
}

impl Design {
    /// The section, these properties of the material and the limits, for «Дано».
    pub fn data(&self, section: Option<&Section>, properties: &[Property]) -> Vec<Text> {
        let mut data = Vec::new();
        data.extend(section.map(|section| t!("section-is", section = section.described(""))));
        if !properties.is_empty() || self.material.id().is_some() {
            data.extend(self.material.data(properties));
        }
        data.extend(self.limits.data());
        data
    }
}
