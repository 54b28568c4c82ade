//! The figures of a beam's section.

use crate::calc::unit::KN_M2;
use crate::calc::{Expr, sym};
use crate::input::Outcome;
use crate::materials::{Material, Property};
use crate::sections::{Axis, Central, Section, Wanted};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// A section's second moment and modulus, as far as they are known.
pub struct Properties {
    inertia: Option<Expr>,
    modulus: Option<Expr>,
}

impl Properties {
    pub fn work_out(sheet: &mut Sheet, section: &Section) -> Outcome<Properties> {
        if let Some(flaw) = section.flaw() {
            return Err(sheet.error("section", flaw));
        }
        let section = section.named("");
        let is_listed = matches!(section, Section::Rolled(_) | Section::Custom(_));
        let is_built = matches!(section, Section::Parts(_) | Section::Polygon(_));
        let central = is_built.then(|| Central::work_out(sheet, &section, Wanted::Level)).transpose()?;
        if !is_listed {
            sheet.say(t!("beam-properties"));
        }
        let mut define = |symbol, formula: Expr| sheet.define(symbol, &formula, formula.measure());
        let inertia = central
            .map(|central| central.inertia_x)
            .or_else(|| section.inertia(Axis::X).map(|formula| define(sym("@inertia"), formula)));
        let modulus = section.modulus(inertia.as_ref()).map(|formula| define(sym("W"), formula));
        if inertia.is_none() && modulus.is_none() {
            return Err(sheet.error("section", t!("section-unfit", shape = section.name())));
        }
        if is_listed {
            sheet.say(t!(
                "section-listed",
                section = section.name(),
                figures = Text::clauses([&inertia, &modulus].into_iter().flatten()),
                table = matches!(section, Section::Rolled(_))
            ));
        }
        if section.product_moment().is_some_and(|product| !product.is_nothing()) {
            sheet.warn("section", t!("beam-skew"));
        }
        Ok(Properties { inertia, modulus })
    }

    pub fn has_modulus(&self) -> bool {
        self.modulus.is_some()
    }

    pub fn modulus(&self, sheet: &Sheet) -> Outcome<&Expr> {
        self.modulus.as_ref().ok_or_else(|| sheet.error("section", t!("section-lacks", field = "modulus")))
    }

    pub fn inertia(&self, sheet: &Sheet) -> Outcome<&Expr> {
        self.inertia.as_ref().ok_or_else(|| sheet.error("section", t!("section-lacks", field = "inertia")))
    }

    /// Works out EJ.
    pub fn rigidity(&self, sheet: &mut Sheet, material: &Material) -> Outcome<Expr> {
        let inertia = self.inertia(sheet)?;
        let young = material.get(sheet, Property::Young)?;
        sheet.say(t!("rigidity-how"));
        Ok(sheet.calc(sym("@rigidity"), (young * inertia).unnamed(), KN_M2))
    }
}
