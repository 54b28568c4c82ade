//! How stiff and how strong each section is in torsion.

use std::rc::Rc;

use super::bar::Bar;
use crate::calc::unit::{self, KN_M2, ONE};
use crate::calc::{Expr, Func, sym};
use crate::input::Outcome;
use crate::materials::Material;
use crate::materials::Property;
use crate::mechanics::saint_venant;
use crate::sections::Wall;
use crate::sections::{Family, Section};
use crate::solution::Sheet;
use crate::text::{Text, t};

#[derive(Clone)]
pub struct Properties {
    pub kinds: Vec<Kind>,
    kind_of: Vec<usize>,
}

/// One section in one material, and the portions that have it.
#[derive(Clone)]
pub struct Kind {
    pub portions: Vec<usize>,
    pub section: Section,
    /// One, unless the section is layered.
    pub layers: Vec<Layer>,
    /// GJ.
    pub rigidity: Expr,
}

#[derive(Clone)]
pub struct Layer {
    pub material: Rc<Material>,
    pub shear_modulus: Expr,
    pub constant: Expr,
    pub modulus: Expr,
}

impl Properties {
    pub fn work_out(sheet: &mut Sheet, bar: &Bar) -> Outcome<Properties> {
        let all = bar.kinds();
        sheet.step(t!("properties-step", count = all.len()));
        let (mut kinds, mut kind_of) = (Vec::new(), vec![0; bar.portions.len()]);
        for portions in &all {
            portions.iter().for_each(|portion| kind_of[*portion] = kinds.len());
            let portion = &bar.portions[portions[0]];
            let section =
                portion.section.as_ref().ok_or_else(|| sheet.error("shaft", t!("torsion-no-sizes")))?;
            if let Some(flaw) = section.flaw() {
                return Err(sheet.error("find", flaw));
            }
            let index = if all.len() > 1 { (portions[0] + 1).to_string() } else { String::new() };
            let section = section.named(&index);
            if all.len() > 1 {
                sheet.say(t!(
                    "properties-of",
                    portions = Text::list(portions.iter().map(|portion| portion + 1)),
                    count = portions.len(),
                    section = section.described(&index)
                ));
            }
            let is_new = !kinds.iter().any(|kind: &Kind| kind.section.name() == section.name());
            let shapes = Shapes { sheet, index: index.clone(), explains: is_new }.of(&section)?;
            let layer = |((constant, modulus), material): ((Expr, Expr), Rc<Material>)| {
                Ok(Layer {
                    shear_modulus: bar.figure(sheet, &material, Property::Shear)?,
                    material,
                    constant,
                    modulus,
                })
            };
            let layers =
                shapes.into_iter().zip(portion.materials()).map(layer).collect::<Outcome<Vec<_>>>()?;
            let mut rigidity: Expr = layers.iter().map(Layer::rigidity).sum();
            if layers.len() > 1 {
                sheet.say(t!("properties-layers-sum"));
                rigidity = sheet.calc(sym("C").at(&index), rigidity, KN_M2);
            }
            kinds.push(Kind { portions: portions.clone(), section, layers, rigidity });
        }
        compare_shapes(sheet, &kinds);
        Ok(Properties { kinds, kind_of })
    }

    pub fn of(&self, portion: usize) -> &Kind {
        &self.kinds[self.kind_of[portion]]
    }
}

impl Layer {
    pub fn rigidity(&self) -> Expr {
        &self.shear_modulus * &self.constant
    }
}

impl Kind {
    /// The torque that gives this layer a stress of 1.
    pub fn capacity(&self, layer: &Layer) -> Expr {
        if self.layers.len() == 1 {
            layer.modulus.clone()
        } else {
            &layer.modulus * &self.rigidity / layer.rigidity()
        }
    }

    /// The layer that has the greatest stress.
    pub fn weakest(&self) -> &Layer {
        &self.layers
            [crate::calc::greatest(self.layers.iter().map(|layer| 1.0 / self.capacity(layer).value()))]
    }
}

/// Writes the formulas of one shape.
struct Shapes<'a> {
    sheet: &'a mut Sheet,
    index: String,
    /// A shape is explained where it first appears.
    explains: bool,
}

impl Shapes<'_> {
    fn calc(&mut self, notation: &'static str, formula: Expr) -> Expr {
        let unit = formula.measure();
        self.sheet.calc(sym(notation).at(&self.index), formula, unit)
    }

    fn say(&mut self, text: Text) {
        if self.explains {
            self.sheet.say(text);
        }
    }

    fn both(&mut self, constant: Expr, modulus: impl FnOnce(&Expr) -> Expr) -> (Expr, Expr) {
        let constant = self.calc("@torsion-constant", constant);
        let modulus = modulus(&constant);
        (constant, self.calc("W_к", modulus))
    }

    /// The torsion constant and the modulus of each layer.
    fn of(&mut self, section: &Section) -> Outcome<Vec<(Expr, Expr)>> {
        let extreme = |func, walls: &[Wall]| {
            Expr::call(func, walls.iter().map(|wall| wall.thickness.clone()).collect())
        };
        let thickness = |func, name, walls: &[Wall]| {
            extreme(func, walls).called(sym("δ").at(name), walls[0].thickness.unit())
        };
        let lacks = |sheet: &Sheet, field: &str| sheet.error("section", t!("section-lacks", field = field));
        Ok(vec![match section {
            Section::Round { .. } => {
                self.say(t!("properties-round"));
                round(self.sheet, section, &self.index)
            }
            Section::Layers(layers) => {
                self.say(t!("properties-layers"));
                let index = |layer: usize| {
                    if self.index.is_empty() { layer.to_string() } else { format!("{}.{layer}", self.index) }
                };
                return Ok(layers
                    .iter()
                    .zip(1..)
                    .map(|((ring, _), layer)| round(self.sheet, ring, &index(layer)))
                    .collect());
            }
            Section::Rectangle { height, width } => self.rectangle(height, width),
            Section::Ellipse { height, width } => {
                let (long, short) = by_size(height, width);
                self.say(t!("properties-ellipse"));
                let constant =
                    Expr::pi() * long.pow(3.0) * short.pow(3.0) / (16.0 * (long.squared() + short.squared()));
                self.both(constant, |_| Expr::pi() * long * short.squared() / 16.0)
            }
            Section::Triangle { side } => {
                self.say(t!("properties-triangle"));
                self.both(Expr::from(3.0).sqrt() * side.pow(4.0) / 80.0, |_| side.pow(3.0) / 20.0)
            }
            Section::Trapezoid { top, bottom, height } => {
                self.sheet.say(t!("properties-trapezoid"));
                let central = self.calc("b_C", central_width(top, bottom));
                let width = self.calc("b_e", equivalent_width(&central, top, bottom, height));
                self.rectangle(height, &width)
            }
            Section::ThinOpen { walls, factor } => {
                self.say(t!("properties-open"));
                let sum: Expr = walls.iter().map(|wall| &wall.length * wall.thickness.pow(3.0)).sum();
                self.both(factor * sum / 3.0, |constant| constant / thickness(Func::Max, "max", walls))
            }
            Section::ThinClosed { walls, area } => {
                self.say(t!("properties-closed"));
                let sum: Expr = walls.iter().map(|wall| &wall.length / &wall.thickness).sum();
                self.both(4.0 * area.squared() / sum, |_| 2.0 * area * thickness(Func::Min, "min", walls))
            }
            Section::Custom(own) => {
                let constant =
                    own.torsion_constant.clone().ok_or_else(|| lacks(self.sheet, "torsion_constant"))?;
                let modulus =
                    own.torsion_modulus.clone().ok_or_else(|| lacks(self.sheet, "torsion_modulus"))?;
                self.sheet.say(t!("properties-custom", constant = &constant, modulus = &modulus));
                (constant, modulus)
            }
            Section::Rolled(profile) if profile.family == Family::IBeam => {
                let wall = |length, thickness| Wall {
                    length: Expr::amount(length, unit::MM),
                    thickness: Expr::amount(thickness, unit::MM),
                };
                let flange = wall(profile.width, profile.flange);
                let walls =
                    vec![wall(profile.height - 2.0 * profile.flange, profile.web), flange.clone(), flange];
                let strips = Section::ThinOpen { walls, factor: Expr::amount(1.0, ONE) }.named(&self.index);
                self.sheet.say(t!("properties-i-beam", section = strips.described(&self.index)));
                return self.of(&strips);
            }
            _ => {
                return Err(self.sheet.error("section", t!("section-unfit", shape = section.name())));
            }
        }])
    }

    fn rectangle(&mut self, height: &Expr, width: &Expr) -> (Expr, Expr) {
        let (long, short) = by_size(height, width);
        self.sheet.say(t!("properties-rectangle"));
        let ratio = self.sheet.evaluate(&(long / short), ONE);
        let found = saint_venant::rectangle(ratio.value());
        let [alpha, beta, gamma] = [("α", found.alpha), ("β", found.beta), ("γ", found.gamma)]
            .map(|(name, value)| Expr::named(sym(name), value, ONE));
        self.sheet.say(t!("properties-coefficients", alpha = &alpha, beta = &beta, gamma = gamma));
        self.both(beta * long * short.pow(3.0), |_| alpha * long * short.squared())
    }
}

/// The polar second moment and modulus of a circle or a ring.
pub fn round(sheet: &mut Sheet, section: &Section, index: &str) -> (Expr, Expr) {
    let [constant, modulus] =
        [("@polar", section.round_moment(32.0)), ("@polar-modulus", section.round_modulus(16.0))].map(
            |(notation, formula)| {
                let formula = formula.unwrap_or_else(Expr::nothing);
                let unit = formula.measure();
                sheet.calc(sym(notation).at(index), formula, unit)
            },
        );
    (constant, modulus)
}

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

/// How well sections other than a circle use their area, beside a circle.
fn compare_shapes(sheet: &mut Sheet, kinds: &[Kind]) {
    let is_round = |kind: &&Kind| matches!(kind.section, Section::Round { .. } | Section::Layers(_));
    let others: Vec<_> = kinds
        .iter()
        .filter(|kind| !is_round(kind))
        .filter_map(|kind| Some((kind, kind.section.area()?)))
        .collect();
    if others.is_empty() {
        return;
    }
    let specific = |area: &Expr, constant: &Expr, modulus: &Expr| {
        [modulus / area.pow(3.0).sqrt(), constant / area.squared()]
    };
    let table = sheet.next_table();
    sheet.say(t!("specific-how", table = table));
    let mut rows = Vec::new();
    for (place, (kind, area)) in others.iter().enumerate() {
        let mut scratch = sheet.scratch();
        let sheet = if place == 0 { &mut *sheet } else { &mut scratch };
        let index = kind.layers[0].modulus.symbol().map_or("", |symbol| symbol.index());
        let area = sheet.calc(sym("A").at(index), area.clone(), area.measure());
        let [modulus, constant] = specific(&area, &kind.layers[0].constant, &kind.layers[0].modulus);
        rows.push((
            kind.section.name(),
            [sheet.calc(sym("w").at(index), modulus, ONE), sheet.calc(sym("j").at(index), constant, ONE)],
        ));
    }
    let circle = Section::circle(Expr::amount(1.0, unit::M));
    let [area, constant, modulus] = [circle.area(), circle.round_moment(32.0), circle.round_modulus(16.0)]
        .map(|formula| formula.unwrap_or_else(Expr::nothing));
    let of_circle = specific(&area, &constant, &modulus);
    rows.push((circle.name(), of_circle.clone()));
    let cells = |(name, own): (Text, [Expr; 2])| {
        let numbers = [
            own[0].value(),
            own[0].value() / of_circle[0].value(),
            own[1].value(),
            own[1].value() / of_circle[1].value(),
        ];
        [name].into_iter().chain(numbers.map(|number| Text::number(number, &ONE))).collect()
    };
    let header = vec![
        t!("specific-shape"),
        sym("w").into(),
        t!("specific-against", symbol = sym("w")),
        sym("j").into(),
        t!("specific-against", symbol = sym("j")),
    ];
    sheet.table(table, t!("specific-caption"), header, rows.into_iter().map(cells).collect());
}
