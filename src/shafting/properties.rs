//! How stiff and how strong each portion's section is in torsion.

use std::rc::Rc;

use super::shapes::{Resistance, Shapes};
use super::{Shown, efficiency};
use crate::calc::unit::{KN_M2, ONE};
use crate::calc::{Expr, greatest, sym};
use crate::input::Outcome;
use crate::materials::{Material, Property};
use crate::sections::{Section, Thin};
use crate::solution::Sheet;
use crate::straight_bar::{Bar, Elastic};
use crate::text::{Text, t};

#[derive(Clone)]
pub struct Properties {
    pub kinds: Vec<Rigid>,
    kind_of: Vec<usize>,
}

/// One section in one material, and the portions that have it.
#[derive(Clone)]
pub struct Rigid {
    pub portions: Vec<usize>,
    /// The index of its symbols.
    pub index: String,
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
    pub fn work_out(sheet: &mut Sheet, bar: &Bar, shown: Shown) -> Outcome<Properties> {
        let all = bar.kinds();
        sheet.step(t!("properties-step", count = all.len()));
        let mut kinds = Vec::new();
        let mut kind_of = vec![0; bar.portions.len()];
        for portions in &all {
            portions.iter().for_each(|portion| kind_of[*portion] = kinds.len());
            kinds.push(Rigid::work_out(sheet, bar, portions, Bar::kind_index(&all, portions))?);
        }
        if shown.efficiency {
            efficiency::compare(sheet, &kinds);
        }
        Ok(Properties { kinds, kind_of })
    }

    pub fn of(&self, portion: usize) -> &Rigid {
        &self.kinds[self.kind_of[portion]]
    }

    /// As [`Properties::elastic`]; rigidities that are multiples of a sought size are taken over the first one.
    pub fn compared(&self, sheet: &mut Sheet) -> Elastic {
        let first = &self.kinds[0].rigidity;
        if !first.is_symbolic() {
            return self.elastic();
        }
        sheet.say(t!("rigidities-compared"));
        let ratios =
            sheet.series(sym("k"), ONE, self.kinds.iter().map(|kind| &kind.index), |place, _| match place {
                0 => Expr::from(1.0),
                _ => &self.kinds[place].rigidity / first,
            });
        Elastic::new(self.kind_of.iter().map(|kind| ratios[*kind].clone()).collect())
    }

    pub fn elastic(&self) -> Elastic {
        Elastic::new(self.kind_of.iter().map(|kind| self.kinds[*kind].rigidity.clone()).collect())
    }
}

impl Layer {
    pub fn rigidity(&self) -> Expr {
        &self.shear_modulus * &self.constant
    }
}

impl Rigid {
    fn work_out(sheet: &mut Sheet, bar: &Bar, portions: &[usize], index: String) -> Outcome<Rigid> {
        let portion = &bar.portions[portions[0]];
        let section = portion.section.as_ref().ok_or_else(|| sheet.error("shaft", t!("torsion-no-sizes")))?;
        if let Some(flaw) = section.flaw() {
            return Err(sheet.error("find", flaw));
        }
        let strips = if let Section::Rolled(profile) = section { Thin::of_profile(profile) } else { None };
        let typed = section.named(&index);
        if !index.is_empty() {
            let numbers = Text::list(portions.iter().map(|portion| portion + 1));
            sheet.say(t!(
                "properties-of",
                portions = numbers,
                count = portions.len(),
                section = typed.described(&index)
            ));
        }
        let section = strips.map_or(typed.clone(), |thin| Section::Thin(Box::new(thin)).named(&index));
        if matches!(typed, Section::Rolled(_)) && matches!(section, Section::Thin(_)) {
            sheet.say(t!("properties-rolled", section = section.described(&index)));
        }
        let resistances = Shapes { sheet, index: &index }.of(&section)?;
        let mut layers = Vec::new();
        for (Resistance { constant, modulus }, material) in resistances.into_iter().zip(portion.materials()) {
            let shear_modulus = bar.figure(sheet, &material, Property::Shear)?;
            layers.push(Layer { material, shear_modulus, constant, modulus });
        }
        let mut rigidity: Expr = layers.iter().map(Layer::rigidity).sum();
        if layers.len() > 1 {
            sheet.say(t!("properties-layers-sum"));
            rigidity = sheet.calc(sym("C").at(&index), rigidity, KN_M2);
        }
        Ok(Rigid { portions: portions.to_vec(), index, section, layers, rigidity })
    }

    /// The torque that gives this layer a stress of 1.
    pub fn capacity(&self, layer: &Layer) -> Expr {
        match self.layers.len() {
            1 => layer.modulus.clone(),
            _ => &layer.modulus * &self.rigidity / layer.rigidity(),
        }
    }

    /// The greatest stress that this torque gives a layer.
    pub(super) fn stress(&self, layer: &Layer, torque: &Expr) -> Expr {
        match self.layers.len() {
            1 => torque / &layer.modulus,
            _ => torque * layer.rigidity() / (&self.rigidity * &layer.modulus),
        }
    }

    /// The layer that has the greatest stress.
    pub(super) fn weakest(&self) -> &Layer {
        &self.layers[greatest(self.layers.iter().map(|layer| 1.0 / self.capacity(layer).value()))]
    }
}
