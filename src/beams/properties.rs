//! The figures by which a beam's section resists bending.

use std::f64::consts::FRAC_PI_2;

use super::Oblique;
use crate::calc::unit::{CM2, CM3, CM4, KN_M2, ONE};
use crate::calc::{Dim, Expr, Symbol, sym};
use crate::input::Outcome;
use crate::materials::{Material, Property};
use crate::sections::{Axis, Central, Profile, Region, Section, Wanted};
use crate::solution::Sheet;
use crate::text::{Text, t};

pub struct Properties {
    /// As it stands, but for a tilt that bends it askew.
    pub section: Section,
    pub region: Option<Region>,
    area: Option<Expr>,
    /// About x.
    inertia: Option<Expr>,
    pub resistance: Resistance,
}

/// What turns a bending moment into the extreme stresses.
pub enum Resistance {
    Unknown,
    /// One modulus serves the top and the bottom.
    Even(Expr),
    Uneven {
        top: Expr,
        bottom: Expr,
    },
    Askew(Box<Oblique>),
}

/// Which figures are printed besides the moduli.
#[derive(Clone, Copy)]
pub struct Uses {
    pub inertia: bool,
    pub area: bool,
}

/// Which displacement of a beam that bends askew is meant.
#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Total,
    Vertical,
}

/// The section turned, if its tilt is whole right angles or sets a principal axis upright; or else the
/// section as it is, with its tilt.
pub(super) fn stood<'a>(section: &Section, tilt: Option<&'a Expr>) -> (Section, Option<&'a Expr>) {
    let Some(tilt) = tilt.filter(|_| !matches!(section, Section::Round { .. })) else {
        return (section.clone(), None);
    };
    let quarters = tilt.value() / FRAC_PI_2;
    if (quarters - quarters.round()).abs() < 1e-9 && section.region().is_some() {
        return (section.turned(quarters.round() * FRAC_PI_2), None);
    }
    let is_askew =
        |section: &Section| Central::of(section).is_some_and(|central| !central.product.is_nothing());
    let turned = is_askew(section).then(|| section.turned(tilt.value())).filter(|turned| !is_askew(turned));
    turned.map_or_else(|| (section.clone(), Some(tilt)), |turned| (turned, None))
}

impl Properties {
    /// Whether a formula or a table gives the figures at once, so that they need no step of their own.
    pub fn are_brief(section: &Section, tilt: Option<&Expr>) -> bool {
        match section {
            Section::Round { .. } | Section::Custom(_) => true,
            Section::Rectangle { .. } | Section::Ellipse { .. } => tilt.is_none(),
            Section::Rolled(profile) => tilt.is_none() && profile.modulus.is_some(),
            _ => false,
        }
    }

    pub fn work_out(
        sheet: &mut Sheet,
        section: &Section,
        tilt: Option<&Expr>,
        uses: Uses,
    ) -> Outcome<Properties> {
        if let Some(flaw) = section.flaw() {
            return Err(sheet.error("section", flaw));
        }
        match section {
            Section::Custom(_) if tilt.is_some() => Err(sheet.error("tilt", t!("beam-tilt-shape"))),
            _ if !Properties::are_brief(section, tilt) => Properties::built_up(sheet, section, tilt),
            Section::Rolled(profile) => Ok(Properties::listed(sheet, profile, uses)),
            Section::Custom(_) => Properties::given(sheet, section),
            _ => Ok(Properties::by_formulas(sheet, section, uses)),
        }
    }

    /// The figures alone.
    pub fn of(sheet: &Sheet, section: &Section, tilt: Option<&Expr>) -> Outcome<Properties> {
        Properties::work_out(&mut sheet.scratch(), section, tilt, Uses { inertia: false, area: false })
    }

    fn even(
        section: Section,
        area: Option<Expr>,
        inertia: Option<Expr>,
        modulus: Option<Expr>,
    ) -> Properties {
        let resistance = modulus.map_or(Resistance::Unknown, Resistance::Even);
        Properties { region: section.region(), section, area, inertia, resistance }
    }

    fn given(sheet: &Sheet, section: &Section) -> Outcome<Properties> {
        let named = section.named("");
        let inertia = named.inertia(Axis::X);
        let modulus = named.modulus(None);
        if inertia.is_none() && modulus.is_none() {
            return Err(sheet.error("section", t!("section-lacks", field = "modulus")));
        }
        Ok(Properties::even(section.clone(), named.area(), inertia, modulus))
    }

    fn listed(sheet: &mut Sheet, profile: &'static Profile, uses: Uses) -> Properties {
        let area = Expr::named(sym("A"), profile.area, CM2);
        let inertia = Expr::named(sym("@inertia").at("x"), profile.inertia_x, CM4);
        let modulus = profile.modulus.map(|modulus| Expr::named(sym("W_x"), modulus, CM3));
        let figures =
            modulus.iter().chain(uses.inertia.then_some(&inertia)).chain(uses.area.then_some(&area));
        let figures = Text::clauses(figures);
        sheet.say(t!(
            "beam-listed",
            standard = profile.standard(),
            profile = profile.name(),
            figures = figures
        ));
        Properties::even(Section::Rolled(profile), Some(area), Some(inertia), modulus)
    }

    fn by_formulas(sheet: &mut Sheet, section: &Section, uses: Uses) -> Properties {
        let measured = section.measured();
        let measure = section.measure();
        sheet.say(t!("beam-properties", inertia = uses.inertia, area = uses.area));
        let mut line = |is_used, symbol: Symbol, formula: Option<Expr>, dim| {
            Some(formula?).map(|formula| {
                sheet.printed_if(is_used, |sheet| sheet.calc(symbol, formula, measure.unit(dim)))
            })
        };
        let modulus = line(true, sym("W_x"), measured.modulus(None), Dim::MODULUS);
        let inertia = line(uses.inertia, sym("@inertia").at("x"), measured.inertia(Axis::X), Dim::INERTIA);
        let area = line(uses.area, sym("A"), measured.area(), Dim::AREA);
        Properties::even(section.clone(), area, inertia, modulus)
    }

    fn built_up(sheet: &mut Sheet, section: &Section, given_tilt: Option<&Expr>) -> Outcome<Properties> {
        let (section, tilt) = stood(section, given_tilt);
        if let Some(tilt) = given_tilt.filter(|_| tilt.is_none()) {
            sheet.say(t!("beam-stood", tilt = tilt));
        }
        let central =
            Central::work_out(sheet, &section, if tilt.is_some() { Wanted::Both } else { Wanted::Level })?;
        let region = section
            .region()
            .ok_or_else(|| sheet.error("section", t!("section-unfit", shape = section.name())))?;
        let resistance = if tilt.is_some() || !central.product.is_nothing() {
            Resistance::Askew(Box::new(Oblique::work_out(sheet, &central, &region, tilt)))
        } else {
            moduli(sheet, &central, &region)
        };
        let Central { area, inertia_x, .. } = central;
        Ok(Properties {
            section,
            region: Some(region),
            area: Some(area),
            inertia: Some(inertia_x),
            resistance,
        })
    }

    /// Prints the figures of `self` as the multiples of `size` that `in_size` has found them to be.
    pub fn write_scaled(&self, sheet: &mut Sheet, in_size: &Properties, size: &Expr, uses: Uses) {
        sheet.say(t!("beam-scaled", size = size));
        let size = size.shown_in(self.section.measure().unit(Dim::LENGTH));
        for (multiple, figure) in in_size.figures(uses).into_iter().zip(self.figures(uses)) {
            let (Some(symbol), Some(dim)) = (figure.symbol(), figure.dim()) else { continue };
            let formula = multiple.bare(ONE) * size.pow(f64::from(dim.powers()[0]));
            sheet.calc(symbol.clone(), formula, figure.unit());
        }
        if let Some(Oblique { upper, lower, .. }) = self.oblique() {
            let coordinates = Text::clauses([&upper.u, &upper.v, &lower.u, &lower.v]);
            sheet.say(t!("oblique-scaled", coordinates = coordinates));
        }
    }

    fn figures(&self, uses: Uses) -> Vec<&Expr> {
        let mut figures = match &self.resistance {
            Resistance::Unknown => Vec::new(),
            Resistance::Even(modulus) => vec![modulus],
            Resistance::Uneven { top, bottom } => vec![top, bottom],
            Resistance::Askew(oblique) => vec![&oblique.principal.inertia_u, &oblique.principal.inertia_v],
        };
        figures.extend(self.inertia.iter().filter(|_| uses.inertia && self.oblique().is_none()));
        figures.extend(self.area.iter().filter(|_| uses.area));
        figures
    }

    pub fn oblique(&self) -> Option<&Oblique> {
        match &self.resistance {
            Resistance::Askew(oblique) => Some(oblique),
            _ => None,
        }
    }

    pub fn known_area(&self) -> Option<&Expr> {
        self.area.as_ref()
    }

    pub fn area(&self, sheet: &Sheet) -> Outcome<&Expr> {
        self.known_area().ok_or_else(|| sheet.error("section", t!("section-lacks", field = "area")))
    }

    pub fn inertia(&self, sheet: &Sheet) -> Outcome<&Expr> {
        self.inertia.as_ref().ok_or_else(|| sheet.error("section", t!("section-lacks", field = "inertia")))
    }

    /// The second moment that gives the displacements. In oblique bending it is worked out.
    pub fn bending_inertia(&self, sheet: &mut Sheet, way: Way) -> Outcome<Expr> {
        match self.oblique() {
            Some(oblique) => Ok(oblique.reduced_inertia(sheet, way)),
            None => self.inertia(sheet).cloned(),
        }
    }

    /// Works out EJ.
    pub fn rigidity(&self, sheet: &mut Sheet, material: &Material, way: Way) -> Outcome<Expr> {
        let inertia = self.bending_inertia(sheet, way)?;
        let young = material.get(sheet, Property::Young)?;
        sheet.say(t!("rigidity-how"));
        Ok(sheet.calc(sym("@rigidity"), (young * inertia).unnamed(), KN_M2))
    }
}

fn moduli(sheet: &mut Sheet, central: &Central, region: &Region) -> Resistance {
    let bounds = region.bounds();
    let unit = central.measure.unit(Dim::MODULUS);
    let distance = |symbol, metres| central.measure.length(metres).renamed(symbol);
    // The region of a curved shape is a polygon, which is true to about this share.
    if (bounds.max.y + bounds.min.y).abs() < 1e-6 * bounds.size().y {
        let farthest = distance(sym("y_max"), bounds.size().y / 2.0);
        sheet.say(t!("beam-fibres-even", farthest = &farthest));
        return Resistance::Even(sheet.calc(sym("W_x"), &central.inertia_x / farthest, unit));
    }
    let top = distance(sym("y_в"), bounds.max.y);
    let bottom = distance(sym("y_н"), -bounds.min.y);
    sheet.say(t!("beam-fibres", top = &top, bottom = &bottom));
    Resistance::Uneven {
        top: sheet.calc(sym("W_в"), &central.inertia_x / top, unit.clone()),
        bottom: sheet.calc(sym("W_н"), &central.inertia_x / bottom, unit),
    }
}
