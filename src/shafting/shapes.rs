//! The torsion constant and the modulus of each shape of section.

use super::walls::Walls;
use crate::calc::unit::ONE;
use crate::calc::{Expr, Func, sym};
use crate::input::Outcome;
use crate::mechanics::saint_venant;
use crate::sections::{Section, Wall};
use crate::solution::Sheet;
use crate::text::t;

pub struct Resistance {
    pub constant: Expr,
    pub modulus: Expr,
}

/// Writes the formulas of one section, whose symbols have `index`.
pub struct Shapes<'a> {
    pub sheet: &'a mut Sheet,
    pub index: &'a str,
}

/// The polar second moment and modulus of a circle or a ring.
pub fn round(sheet: &mut Sheet, section: &Section, index: &str) -> Resistance {
    let mut shapes = Shapes { sheet, index };
    Resistance {
        constant: shapes.calc("@polar", section.round_moment(32.0).unwrap_or_else(Expr::nothing)),
        modulus: shapes.calc("@polar-modulus", section.round_modulus(16.0).unwrap_or_else(Expr::nothing)),
    }
}

/// The longer of two sizes, then the shorter.
pub fn by_size<'a>(a: &'a Expr, b: &'a Expr) -> (&'a Expr, &'a Expr) {
    if a.value() >= b.value() { (a, b) } else { (b, a) }
}

/// A trapezoid's width at the level of its centroid.
pub fn central_width(top: &Expr, bottom: &Expr) -> Expr {
    2.0 * (top.squared() + top * bottom + bottom.squared()) / (3.0 * (top + bottom))
}

/// The distance between the feet of the perpendiculars from the centroid to the slanted sides.
pub fn equivalent_width(central: &Expr, top: &Expr, bottom: &Expr, height: &Expr) -> Expr {
    central / (1.0 + ((bottom - top) / (2.0 * height)).squared())
}

/// The thickness of the thickest wall, or of the thinnest, under that wall's own name.
fn extreme_thickness(func: Func, walls: &[Wall]) -> Expr {
    let extreme = Expr::call(func, walls.iter().map(|wall| wall.thickness.clone()).collect());
    let wall = walls.iter().find(|wall| wall.thickness.value() == extreme.value());
    wall.map_or(extreme, |wall| wall.thickness.clone())
}

impl Shapes<'_> {
    pub(super) fn calc(&mut self, notation: &'static str, formula: Expr) -> Expr {
        let unit = formula.measure();
        self.sheet.calc(sym(notation).at(self.index), formula, unit)
    }

    /// A shape is explained where it first appears.
    fn explain(&mut self, key: &'static str) {
        if self.sheet.is_first(key) {
            self.sheet.say(t!(key));
        }
    }

    fn both(&mut self, constant: Expr, modulus: impl FnOnce(&Expr) -> Expr) -> Resistance {
        let constant = self.calc("@torsion-constant", constant);
        Resistance { modulus: self.calc("W_к", modulus(&constant)), constant }
    }

    /// One for each layer.
    pub fn of(&mut self, section: &Section) -> Outcome<Vec<Resistance>> {
        let only = match section {
            Section::Layers(layers) => return Ok(self.layers(layers.iter().map(|(ring, _)| ring))),
            Section::Round { .. } => {
                self.explain("properties-round");
                round(self.sheet, section, self.index)
            }
            Section::Rectangle { height, width } => self.rectangle(height, width),
            Section::Ellipse { height, width } => self.ellipse(height, width),
            Section::Triangle { side } => {
                self.explain("properties-triangle");
                self.both(Expr::from(3.0).sqrt() * side.pow(4.0) / 80.0, |_| side.pow(3.0) / 20.0)
            }
            Section::Trapezoid { top, bottom, height } => self.trapezoid(top, bottom, height),
            Section::ThinOpen { walls, factor } => self.open(walls, Some(factor)),
            Section::ThinClosed { walls, area } => self.closed(walls, area),
            Section::Custom(own) => self.given(&own.torsion_constant, &own.torsion_modulus)?,
            Section::Thin(thin) => match self.walls(thin) {
                Walls { all, enclosed: Some(area) } => self.closed(&all, &area),
                Walls { all, enclosed: None } => self.open(&all, thin.factor.as_ref()),
            },
            _ => return Err(self.sheet.error("section", t!("section-unfit", shape = section.name()))),
        };
        Ok(vec![only])
    }

    fn layers<'r>(&mut self, rings: impl Iterator<Item = &'r Section>) -> Vec<Resistance> {
        self.explain("properties-layers");
        let own = self.index;
        let index = |layer: usize| if own.is_empty() { layer.to_string() } else { format!("{own}.{layer}") };
        rings.zip(1..).map(|(ring, layer)| round(self.sheet, ring, &index(layer))).collect()
    }

    fn rectangle(&mut self, height: &Expr, width: &Expr) -> Resistance {
        let (long, short) = by_size(height, width);
        self.sheet.say(t!("properties-rectangle"));
        let found = saint_venant::rectangle(self.sheet.evaluate(&(long / short), ONE).value());
        let [alpha, beta, gamma] = [("α", found.alpha), ("β", found.beta), ("γ", found.gamma)]
            .map(|(name, value)| Expr::named(sym(name).at(self.index), value, ONE));
        self.sheet.say(t!(
            "properties-coefficients",
            alpha = &alpha,
            beta = &beta,
            gamma = &gamma,
            name = crate::text::Text::name(&gamma)
        ));
        self.both(beta * long * short.pow(3.0), |_| alpha * long * short.squared())
    }

    fn ellipse(&mut self, height: &Expr, width: &Expr) -> Resistance {
        let (long, short) = by_size(height, width);
        self.explain("properties-ellipse");
        let constant =
            Expr::pi() * long.pow(3.0) * short.pow(3.0) / (16.0 * (long.squared() + short.squared()));
        self.both(constant, |_| Expr::pi() * long * short.squared() / 16.0)
    }

    fn trapezoid(&mut self, top: &Expr, bottom: &Expr, height: &Expr) -> Resistance {
        self.explain("properties-trapezoid");
        let central = self.calc("b_C", central_width(top, bottom));
        let width = self.calc("b_e", equivalent_width(&central, top, bottom, height));
        self.rectangle(height, &width)
    }

    fn open(&mut self, walls: &[Wall], factor: Option<&Expr>) -> Resistance {
        if self.sheet.is_first("open profile") {
            self.sheet.say(t!("properties-open", factor = factor.is_some()));
        }
        let sum: Expr = walls.iter().map(|wall| &wall.length * wall.thickness.pow(3.0)).sum();
        let sum = factor.map_or(sum.clone(), |factor| factor * sum);
        self.both(sum / 3.0, |constant| constant / extreme_thickness(Func::Max, walls))
    }

    fn closed(&mut self, walls: &[Wall], area: &Expr) -> Resistance {
        self.explain("properties-closed");
        let sum: Expr = walls.iter().map(|wall| &wall.length / &wall.thickness).sum();
        self.both(4.0 * area.squared() / sum, |_| 2.0 * area * extreme_thickness(Func::Min, walls))
    }

    fn given(&mut self, constant: &Option<Expr>, modulus: &Option<Expr>) -> Outcome<Resistance> {
        let needed = |figure: &Option<Expr>, field: &str| {
            figure.clone().ok_or_else(|| self.sheet.error("section", t!("section-lacks", field = field)))
        };
        let constant = needed(constant, "torsion_constant")?;
        let modulus = needed(modulus, "torsion_modulus")?;
        self.sheet.say(t!("properties-custom", constant = &constant, modulus = &modulus));
        Ok(Resistance { constant, modulus })
    }
}
