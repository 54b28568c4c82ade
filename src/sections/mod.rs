//! Cross-sections. Their sizes are formulas, which may use a name that is to be found.

pub mod outline;
mod properties;
mod read;

pub use properties::Axis;
pub use read::{DIAMETER, INNER, SECTION};

use std::rc::Rc;

use crate::calc::{Expr, Symbol, sym};
use crate::materials::Material;
use crate::mechanics::profiles::Profile;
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
    Triangle {
        side: Expr,
    },
    Trapezoid {
        top: Expr,
        bottom: Expr,
        height: Expr,
    },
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
    /// With no profile, one is to be selected.
    IBeam(Option<&'static Profile>),
    Custom(Custom),
    Parts(Vec<Part>),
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

/// A shape placed by its centroid; y is up.
#[derive(Clone)]
pub struct Part {
    pub shape: Section,
    pub x: Expr,
    pub y: Expr,
    pub is_hole: bool,
}

impl Section {
    pub fn circle(diameter: Expr) -> Section {
        Section::Round { diameter, inner: None }
    }

    /// The section with each size changed by `change`, which also gets the size's usual symbol.
    /// `index` goes into those symbols.
    pub fn map(&self, index: &str, change: &mut dyn FnMut(Symbol, &Expr) -> Expr) -> Section {
        let inside = |place: usize| {
            if index.is_empty() { (place + 1).to_string() } else { format!("{index}.{}", place + 1) }
        };
        let mut walls_of = |walls: &[Wall]| -> Vec<Wall> {
            let wall = |(place, wall): (usize, &Wall)| Wall {
                length: change(sym("s").at(inside(place)), &wall.length),
                thickness: change(sym("δ").at(inside(place)), &wall.thickness),
            };
            walls.iter().enumerate().map(wall).collect()
        };
        let walls = if let Section::ThinOpen { walls, .. } | Section::ThinClosed { walls, .. } = self {
            walls_of(walls)
        } else {
            Vec::new()
        };
        let mut size = |notation, size: &Expr| change(sym(notation).at(index), size);
        match self {
            Section::Round { diameter, inner: None } => Section::circle(size("d", diameter)),
            Section::Round { diameter, inner: Some(inner) } => {
                Section::Round { diameter: size("@outer", diameter), inner: Some(size("@inner", inner)) }
            }
            Section::Rectangle { height, width } => {
                Section::Rectangle { height: size("h", height), width: size("b", width) }
            }
            Section::Ellipse { height, width } => {
                Section::Ellipse { height: size("h", height), width: size("b", width) }
            }
            Section::Triangle { side } => Section::Triangle { side: size("b", side) },
            Section::Trapezoid { top, bottom, height } => Section::Trapezoid {
                top: size("b_в", top),
                bottom: size("b_н", bottom),
                height: size("h", height),
            },
            Section::ThinOpen { factor, .. } => Section::ThinOpen { walls, factor: size("η", factor) },
            Section::ThinClosed { area, .. } => Section::ThinClosed { walls, area: size("Ω", area) },
            Section::Layers(layers) => Section::Layers(
                layers
                    .iter()
                    .enumerate()
                    .map(|(place, (ring, material))| (ring.map(&inside(place), change), material.clone()))
                    .collect(),
            ),
            Section::IBeam(_) => self.clone(),
            Section::Custom(own) => {
                let mut figure =
                    |notation, figure: &Option<Expr>| figure.as_ref().map(|figure| size(notation, figure));
                Section::Custom(Custom {
                    area: figure("A", &own.area),
                    inertia: figure("@inertia", &own.inertia),
                    modulus: figure("W", &own.modulus),
                    torsion_constant: figure("@torsion-constant", &own.torsion_constant),
                    torsion_modulus: figure("W_к", &own.torsion_modulus),
                })
            }
            Section::Parts(parts) => {
                let part = |(place, part): (usize, &Part)| {
                    let shape = part.shape.map(&inside(place), change);
                    let [x, y] = [("x", &part.x), ("y", &part.y)].map(|(axis, offset)| {
                        if offset.is_nothing() {
                            offset.clone()
                        } else {
                            change(sym(axis).at(inside(place)), offset)
                        }
                    });
                    Part { shape, x, y, is_hole: part.is_hole }
                };
                Section::Parts(parts.iter().enumerate().map(part).collect())
            }
        }
    }

    /// Each size with its symbol.
    pub fn sizes(&self, index: &str) -> Vec<(Symbol, Expr)> {
        let mut sizes = Vec::new();
        self.map(index, &mut |symbol, size| {
            sizes.push((symbol, size.clone()));
            size.clone()
        });
        sizes
    }

    /// The section with `value` in place of `unknown`.
    pub fn with(&self, unknown: &Expr, value: &Expr) -> Section {
        self.map("", &mut |_, size| size.with(unknown, value))
    }

    /// The section with each size under its usual symbol, ready to stand in formulas.
    pub fn named(&self, index: &str) -> Section {
        self.map(index, &mut |symbol, size| size.called(symbol, size.measure()))
    }

    pub fn depends_on(&self, unknown: &Expr) -> bool {
        self.sizes("").iter().any(|(_, size)| size.depends_on(unknown))
    }

    /// Whether the section keeps its shape when `unknown`, a length, changes.
    pub fn scales_with(&self, unknown: &Expr) -> bool {
        let scales = |size: &Expr| size.dim().is_some_and(|dim| size.is_power_of(unknown, dim.powers()[0]));
        !matches!(self, Section::IBeam(_))
            && unknown.fits(crate::calc::Dim::LENGTH)
            && self.sizes("").iter().all(|(_, size)| scales(size))
    }

    pub fn is_like(&self, other: &Section) -> bool {
        let values = |section: &Section| {
            section.sizes("").iter().map(|(_, size)| (size.value(), size.has_unknowns())).collect::<Vec<_>>()
        };
        self.name() == other.name() && values(self) == values(other)
    }

    pub fn name(&self) -> Text {
        t!(match self {
            Section::Round { inner: None, .. } => "shape-circle",
            Section::Round { .. } => "shape-ring",
            Section::Rectangle { .. } => "shape-rectangle",
            Section::Ellipse { .. } => "shape-ellipse",
            Section::Triangle { .. } => "shape-triangle",
            Section::Trapezoid { .. } => "shape-trapezoid",
            Section::ThinOpen { .. } => "shape-thin-open",
            Section::ThinClosed { .. } => "shape-thin-closed",
            Section::Layers(_) => "shape-layers",
            Section::IBeam(None) => "shape-i-beam",
            Section::IBeam(Some(profile)) => return t!("shape-profile", number = profile.number),
            Section::Custom(_) => "shape-custom",
            Section::Parts(_) => "shape-parts",
        })
    }

    /// The shape and its sizes, for «Дано».
    pub fn described(&self, index: &str) -> Text {
        let stated = |(symbol, size): (Symbol, Expr)| {
            Text::stated(symbol, &if size.has_names() { size } else { size.shown_in(size.measure()) })
        };
        let sizes: Vec<_> = self.sizes(index).into_iter().map(stated).collect();
        if sizes.is_empty() {
            return self.name();
        }
        let mut sizes = Text::list(sizes);
        if let Section::Parts(parts) = self {
            let name = |(part, number): (&Part, usize)| {
                t!("shape-part", number = number, shape = part.shape.name(), hole = part.is_hole)
            };
            sizes = Text::clauses([Text::list(parts.iter().zip(1..).map(name)), sizes]);
        }
        t!("shape-with-sizes", shape = self.name(), sizes = sizes)
    }

    /// Why a section of known sizes cannot exist, if it cannot.
    pub fn flaw(&self) -> Option<Text> {
        match self {
            Section::Round { diameter, inner: Some(inner) }
                if !(0.0..diameter.value()).contains(&inner.value()) =>
            {
                Some(t!("section-inner"))
            }
            Section::Layers(layers) => {
                let mut rings: Vec<_> = layers.iter().map(|(ring, _)| ring.diameters()).collect();
                rings.sort_by(|a, b| a.0.total_cmp(&b.0));
                let overlap = rings.windows(2).any(|pair| !crate::calc::within(pair[0].0, pair[1].1));
                layers.iter().find_map(|(ring, _)| ring.flaw()).or(overlap.then(|| t!("section-layers")))
            }
            Section::Parts(parts) => {
                parts.iter().find_map(|part| part.shape.flaw()).or_else(|| outline::misplaced(parts))
            }
            Section::ThinClosed { walls, area }
                if 4.0 * std::f64::consts::PI * area.value()
                    > 1.02 * walls.iter().map(|wall| wall.length.value()).sum::<f64>().powi(2) =>
            {
                Some(t!("section-contour"))
            }
            Section::Round { diameter, .. } => (diameter.value() <= 0.0).then(|| t!("value-positive")),
            _ => self.sizes("").iter().any(|(_, size)| size.value() <= 0.0).then(|| t!("value-positive")),
        }
    }

    /// The outer and the inner diameter; of another shape, its height and zero.
    pub fn diameters(&self) -> (f64, f64) {
        match self {
            Section::Round { diameter, inner } => (diameter.value(), inner.as_ref().map_or(0.0, Expr::value)),
            Section::Layers(layers) => layers
                .iter()
                .map(|(ring, _)| ring.diameters())
                .fold((0.0, f64::MAX), |a, b| (a.0.max(b.0), a.1.min(b.1))),
            _ => (outline::bounds(self).size().y, 0.0),
        }
    }
}
