//! A stress raiser, and its factors from the task or from the tables.

use crate::calc::unit::{MM, ONE};
use crate::calc::{Dim, Expr, sym};
use crate::input::{Field, Map, Outcome, Place, Shape, fields};
use crate::materials::Material;
use crate::materials::Property;
use crate::mechanics::fatigue;
use crate::problems::torsion::bar::Bar;
use crate::solution::Sheet;
use crate::text::{Text, t};

const NAMES: [&str; 7] = ["keyway", "fillet", "groove", "hole", "thread", "splines", "press_fit"];
pub static NOTCH: &[Field] =
    fields![notch: Shape::Word(&NAMES), width, depth, radius, k_sigma, k_tau, k_size, at];

#[derive(Clone, Copy, PartialEq)]
pub enum NotchKind {
    Keyway,
    Fillet,
    Groove,
    Hole,
    Thread,
    Splines,
    PressFit,
}

#[derive(Clone)]
pub struct Notch {
    pub kind: NotchKind,
    place: Place,
    width: Option<Expr>,
    depth: Option<Expr>,
    radius: Option<Expr>,
    /// K_σ, K_τ and K_d, as far as the task gives them.
    own: [Option<Expr>; 3],
}

/// Each pair is for bending and for torsion.
pub struct Factors {
    pub notch: [Expr; 2],
    pub size: [Expr; 2],
}

pub fn size_factors(diameter: f64, material: &Material) -> [Expr; 2] {
    let values = fatigue::size(diameter, material.is_alloy_steel()).values;
    [0, 1].map(|part| Expr::named(sym(["K_dσ", "K_dτ"][part]), values[part], ONE))
}

impl Notch {
    pub fn read(map: &Map) -> Option<Notch> {
        use NotchKind::*;
        let kinds: Vec<_> =
            NAMES.into_iter().zip([Keyway, Fillet, Groove, Hole, Thread, Splines, PressFit]).collect();
        let kind = map.need("notch", |entry| entry.word(&kinds))?;
        let size = |field, name, kinds: &[NotchKind]| {
            kinds
                .contains(&kind)
                .then(|| map.read(field, |entry| entry.positive(Dim::LENGTH)))?
                .map(|size| size.called(sym(name), MM))
        };
        let factor = |field, name, least, most| {
            map.read(field, |entry| entry.between(Dim::NONE, least, most))
                .map(|factor| factor.called(sym(name), ONE))
        };
        Some(Notch {
            kind,
            place: map.whole().place().clone(),
            width: size("width", "b", &[Keyway]),
            depth: size("depth", "t", &[Keyway, Groove]),
            radius: size("radius", "r", &[Fillet, Groove]),
            own: [
                factor("k_sigma", "K_σ", 1.0, 20.0),
                factor("k_tau", "K_τ", 1.0, 20.0),
                factor("k_size", "K_d", 0.1, 1.5),
            ],
        })
    }

    pub fn name(&self) -> Text {
        let name = t!(format!("notch-{}", NAMES[self.kind as usize].replace('_', "-")));
        self.radius.iter().fold(name, |name, radius| t!("shape-with-sizes", shape = name, sizes = radius))
    }

    /// A keyway's width and depth: the task's own, else the standard ones for this diameter.
    pub fn keyway(&self, sheet: &mut Sheet, diameter: f64) -> Outcome<[Expr; 2]> {
        let standard = fatigue::keyway(diameter).map(|(width, depth)| {
            [("b", width), ("t", depth)].map(|(name, size)| Expr::named(sym(name), size, MM))
        });
        let size = |own: &Option<Expr>, part: usize| {
            own.clone().or(standard.as_ref().map(|sizes| sizes[part].clone()))
        };
        let sizes = size(&self.width, 0)
            .zip(size(&self.depth, 1))
            .filter(|(width, depth)| width.value() < 0.7 * diameter && depth.value() < diameter / 2.0);
        let (width, depth) = sizes
            .ok_or_else(|| self.place.error(t!("keyway-unfit", diameter = Text::Amount(diameter, MM))))?;
        sheet.say(t!(
            "keyway-sizes",
            width = &width,
            depth = &depth,
            standard = self.width.is_none() || self.depth.is_none()
        ));
        Ok([width, depth])
    }

    /// The tables' K_σ and K_τ; of a press fit, each over K_d.
    fn tabled(&self, bar: &Bar, station: usize, diameter: f64, ultimate: f64) -> fatigue::Factors {
        let sides: Vec<_> = bar.portions[station.saturating_sub(1)..]
            .iter()
            .take(2)
            .flat_map(|portion| &portion.section)
            .map(|section| section.diameters().0)
            .collect();
        let step = (sides[0] - sides[sides.len() - 1]).abs() / 2.0;
        let height =
            if self.kind == NotchKind::Fillet { Some(step) } else { self.depth.as_ref().map(Expr::value) };
        let radius = self.radius.as_ref().map(Expr::value);
        match self.kind {
            NotchKind::PressFit => fatigue::press_fit(diameter, ultimate),
            _ => fatigue::notch(
                NAMES[self.kind as usize],
                height.zip(radius).map(|(height, radius)| height / radius),
                radius.map(|radius| radius / diameter),
                ultimate,
            ),
        }
    }

    /// States the factors. `used` tells which of bending and torsion the section has.
    pub fn factors(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        station: usize,
        diameter: f64,
        material: &Material,
        used: [bool; 2],
    ) -> Outcome<Factors> {
        let (mut factors, mut stated) =
            (Factors { notch: [1.0.into(), 1.0.into()], size: [1.0.into(), 1.0.into()] }, Vec::new());
        let mut recalled = Vec::new();
        let mut state = |figure: Expr, recalled_for: Option<&'static str>| {
            match recalled_for {
                Some(field) => recalled.push((field, figure.clone())),
                None => stated.push(Text::from(&figure)),
            }
            figure
        };
        for part in (0..2).filter(|part| used[*part]) {
            let is_ratio = self.kind == NotchKind::PressFit && self.own[part].is_none();
            factors.notch[part] = match &self.own[part] {
                Some(own) => state(own.clone(), None),
                None => {
                    let tabled =
                        self.tabled(bar, station, diameter, material.get(sheet, Property::Ultimate)?.value());
                    let symbol = sym(if is_ratio { ["K_σd", "K_τd"] } else { ["K_σ", "K_τ"] }[part]);
                    state(
                        Expr::named(symbol, tabled.values[part], ONE),
                        tabled.is_recalled.then_some(["k_sigma", "k_tau"][part]),
                    )
                }
            };
            factors.size[part] = match &self.own[2] {
                _ if is_ratio => 1.0.into(),
                Some(own) if part == 0 && used[1] => own.clone(),
                Some(own) => state(own.clone(), None),
                None => state(size_factors(diameter, material)[part].clone(), Some("k_size")),
            };
        }
        if !recalled.is_empty() {
            let (mut fields, figures): (Vec<_>, Vec<_>) = recalled.into_iter().unzip();
            fields.sort_unstable();
            fields.dedup();
            sheet.report(self.place.warning(t!(
                "recalled",
                figure = Text::list(&figures),
                field = Text::list(fields)
            )));
            stated.push(t!("notch-roughly", figures = Text::clauses(figures)));
        }
        let is_joined =
            self.kind == NotchKind::PressFit && (0..2).any(|part| used[part] && self.own[part].is_none());
        sheet.say(t!(
            "notch-factors",
            notch = self.name(),
            factors = Text::clauses(stated),
            joined = is_joined
        ));
        Ok(factors)
    }
}
