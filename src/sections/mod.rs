//! Cross-sections. Their sizes are formulas, which may use a name that is to be found.
//!
//! x is to the right and y up.

mod arrangement;
mod assembly;
mod central;
mod contour;
mod dimensions;
mod fan;
mod flaws;
mod margins;
mod marks;
pub mod outline;
mod part;
mod pieces;
mod polygon;
mod principal;
mod properties;
pub mod rays;
mod read;
mod region;
mod rolled;
mod sizes;
mod sketch;
mod thin;
mod thin_read;
mod thin_view;

pub use assembly::Assembly;
pub use central::{Central, Wanted};
pub use part::{Part, Placing, Pose};
pub use principal::Principal;
pub use properties::Axis;
pub use read::{DIAMETER, INNER, SECTION};
pub use region::{CHORD, Region, SMOOTH, dot, rotated};
#[cfg(test)]
pub use rolled::profiles;
pub use rolled::{Family, Profile};
pub use thin::{Flanged, Flanges, Form, MidLine, Thin};
pub use thin_view::{Stroke, ThinView};

use std::rc::Rc;

use crate::calc::Expr;
use crate::materials::Material;
use crate::text::{Text, t};

#[derive(Clone)]
pub enum Section {
    Round {
        diameter: Expr,
        inner: Option<Expr>,
    },
    Rectangle {
        height: Expr,
        width: Expr,
    },
    Ellipse {
        height: Expr,
        width: Expr,
    },
    /// Equilateral, on its base.
    Triangle {
        side: Expr,
    },
    /// On its base.
    Isosceles {
        height: Expr,
        width: Expr,
    },
    /// The right angle is at the lower left.
    RightTriangle {
        height: Expr,
        width: Expr,
    },
    Trapezoid {
        top: Expr,
        bottom: Expr,
        height: Expr,
    },
    /// Flat side down.
    Semicircle {
        diameter: Expr,
    },
    /// The circle's centre is at the lower left.
    QuarterCircle {
        radius: Expr,
    },
    /// It stands where its corners put it; any other shape has its centroid at the origin.
    Polygon(Vec<Corner>),
    /// A thin-walled profile by its shape; the next two are known only by their walls.
    Thin(Box<Thin>),
    ThinOpen {
        walls: Vec<Wall>,
        factor: Expr,
    },
    ThinClosed {
        walls: Vec<Wall>,
        area: Expr,
    },
    /// Each with its own material, if it has one.
    Layers(Vec<(Section, Option<Rc<Material>>)>),
    Rolled(&'static Profile),
    /// A profile that is to be selected from these tables.
    Unnumbered(&'static [Family]),
    Custom(Custom),
    Parts(Vec<Part>),
}

#[derive(Clone)]
pub struct Corner {
    pub x: Expr,
    pub y: Expr,
}

#[derive(Clone)]
pub struct Wall {
    pub length: Expr,
    pub thickness: Expr,
}

#[derive(Clone)]
pub struct Custom {
    pub area: Option<Expr>,
    pub inertia: Option<Expr>,
    pub modulus: Option<Expr>,
    pub torsion_constant: Option<Expr>,
    pub torsion_modulus: Option<Expr>,
}

impl Section {
    pub fn circle(diameter: Expr) -> Section {
        Section::Round { diameter, inner: None }
    }

    /// Its parts; a lone shape is the only one.
    pub fn parts(&self) -> Vec<Part> {
        match self {
            Section::Parts(parts) => parts.clone(),
            shape => vec![Part::whole(shape.clone())],
        }
    }

    /// The section turned anticlockwise about the origin. Its sizes must be known.
    pub fn turned(&self, radians: f64) -> Section {
        Section::Parts(self.parts().iter().map(|part| part.turned(radians, &self.measure())).collect())
    }

    /// The tables from which a profile is to be selected, if one is.
    pub fn open_families(&self) -> Option<&'static [Family]> {
        match self {
            Section::Unnumbered(families) => Some(families),
            Section::Parts(parts) => parts.iter().find_map(|part| part.shape.open_families()),
            _ => None,
        }
    }

    pub fn is_unnumbered(&self) -> bool {
        self.open_families().is_some()
    }

    /// The section with each profile that fits in place of those with no number, lightest first.
    pub fn candidates(&self) -> Vec<(&'static Profile, Section)> {
        let mut profiles: Vec<_> = rolled::profiles(self.open_families().unwrap_or_default()).collect();
        profiles.sort_by(|a, b| a.area.total_cmp(&b.area));
        let sections = profiles.into_iter().map(|profile| (profile, self.numbered(profile)));
        sections.filter(|(_, section)| section.flaw().is_none()).collect()
    }

    pub(super) fn numbered(&self, profile: &'static Profile) -> Section {
        match self {
            Section::Unnumbered(_) => Section::Rolled(profile),
            Section::Parts(parts) => Section::Parts(
                parts
                    .iter()
                    .map(|part| Part { shape: part.shape.numbered(profile), ..part.clone() })
                    .collect(),
            ),
            _ => self.clone(),
        }
    }

    pub fn name(&self) -> Text {
        t!(match self {
            Section::Round { inner: None, .. } => "shape-circle",
            Section::Round { .. } => "shape-ring",
            Section::Rectangle { .. } => "shape-rectangle",
            Section::Ellipse { .. } => "shape-ellipse",
            Section::Triangle { .. } => "shape-triangle",
            Section::Isosceles { .. } => "shape-isosceles",
            Section::RightTriangle { .. } => "shape-right-triangle",
            Section::Trapezoid { .. } => "shape-trapezoid",
            Section::Semicircle { .. } => "shape-semicircle",
            Section::QuarterCircle { .. } => "shape-quarter-circle",
            Section::Polygon(corners) => return t!("shape-polygon", corners = corners.len()),
            Section::Thin(thin) => return thin.name(),
            Section::ThinOpen { .. } => "shape-thin-open",
            Section::ThinClosed { .. } => "shape-thin-closed",
            Section::Layers(_) => "shape-layers",
            Section::Rolled(profile) => return profile.name(),
            Section::Unnumbered(families) if families[..] == [rolled::Family::EqualAngle] =>
                "shape-equal-angle",
            Section::Unnumbered(families) if families[..] == [rolled::Family::UnequalAngle] =>
                "shape-unequal-angle",
            Section::Unnumbered(families) => return t!("rolled-family", family = families[0].word()),
            Section::Custom(_) => "shape-custom",
            Section::Parts(parts) if parts.len() == 1 => return parts[0].shape.name(),
            Section::Parts(_) => "shape-parts",
        })
    }

    /// The outer and the inner diameter; of another shape, its height and zero.
    pub fn diameters(&self) -> (f64, f64) {
        match self {
            Section::Round { diameter, inner } => (diameter.value(), inner.as_ref().map_or(0.0, Expr::value)),
            Section::Layers(layers) => layers
                .iter()
                .map(|(ring, _)| ring.diameters())
                .fold((0.0, f64::MAX), |a, b| (a.0.max(b.0), a.1.min(b.1))),
            Section::Thin(thin) => (thin.extent().y, 0.0),
            _ => (outline::bounds(self).size().y, 0.0),
        }
    }
}
