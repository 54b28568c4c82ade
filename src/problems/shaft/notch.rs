//! A stress raiser, and its factors from the task or from the tables.

use crate::calc::unit::{MM, ONE};
use crate::calc::{Dim, Expr, sym};
use crate::input::{Field, Map, Outcome, Place, Shape, Words, field, quantity};
use crate::materials::{Material, Property};
use crate::mechanics::fatigue;
use crate::solution::Sheet;
use crate::statics::{AT, Stations};
use crate::straight_bar::Bar;
use crate::text::{Text, t};

static KINDS: Words<NotchKind> = Words(&[
    ("keyway", NotchKind::Keyway),
    ("fillet", NotchKind::Fillet),
    ("groove", NotchKind::Groove),
    ("hole", NotchKind::Hole),
    ("thread", NotchKind::Thread),
    ("splines", NotchKind::Splines),
    ("press_fit", NotchKind::PressFit),
]);
const SIZE: Shape = quantity(Dim::LENGTH).positive();
const FACTOR: Shape = quantity(Dim::NONE).between(1.0, 20.0);
pub static NOTCH: &[Field] = &[
    field("notch", Shape::Choice(&KINDS)).needed(),
    field("width", SIZE).only_for(&["keyway"]).labelled("keyway-width"),
    field("depth", SIZE).only_for(&["keyway", "groove"]),
    field("radius", SIZE).only_for(&["fillet", "groove"]),
    field("k_sigma", FACTOR).rare(),
    field("k_tau", FACTOR).rare(),
    field("k_size", quantity(Dim::NONE).between(0.1, 1.5)).rare(),
    AT,
];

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

impl NotchKind {
    /// Its name in a task and in the tables.
    fn word(self) -> &'static str {
        KINDS.0.iter().find(|(_, kind)| *kind == self).map_or("", |(word, _)| word)
    }
}

/// The two kinds of stress that tire a shaft.
#[derive(Clone, Copy, PartialEq)]
pub enum Stress {
    Normal,
    Shear,
}

impl Stress {
    /// Of one thing for the normal stress and one for the shear stress, its own.
    pub fn pick<T>(self, [normal, shear]: [T; 2]) -> T {
        if self == Stress::Normal { normal } else { shear }
    }
}

#[derive(Clone)]
pub struct Notch {
    pub kind: NotchKind,
    pub station: usize,
    /// The index of its symbols: the name of its station.
    pub index: String,
    pub place: Place,
    width: Option<f64>,
    depth: Option<f64>,
    radius: Option<f64>,
    /// K_σ, K_τ and K_d, as far as the task gives them.
    own_normal: Option<f64>,
    own_shear: Option<f64>,
    own_size: Option<f64>,
}

/// How much the notch and the shaft's size lower the endurance under one kind of stress.
pub struct Factors {
    pub notch: Expr,
    pub size: Expr,
}

/// The factors that a sentence is to state.
#[derive(Default)]
struct Stated {
    sure: Vec<Text>,
    /// Those from tables that were not checked against a printed one, and the fields that replace them.
    recalled: Vec<Expr>,
    fields: Vec<&'static str>,
}

impl Stated {
    fn add(&mut self, figure: Expr, recalled_for: Option<&'static str>) -> Expr {
        match recalled_for {
            Some(field) => {
                self.recalled.push(figure.clone());
                self.fields.extend((!self.fields.contains(&field)).then_some(field));
            }
            None if self.sure.contains(&Text::from(&figure)) => {}
            None => self.sure.push(Text::from(&figure)),
        }
        figure
    }
}

pub fn size_factor(diameter: f64, material: &Material, stress: Stress) -> Expr {
    let value = stress.pick(fatigue::size(diameter, material.is_alloy_steel()).values);
    Expr::named(sym(stress.pick(["K_dσ", "K_dτ"])), value, ONE)
}

/// The diameters on the two sides of a station; at an end, the one.
pub fn diameters_at(bar: &Bar, station: usize) -> Vec<f64> {
    let sides = &bar.portions[station.saturating_sub(1)..(station + 1).min(bar.portions.len())];
    sides.iter().flat_map(|portion| &portion.section).map(|section| section.diameters().0).collect()
}

impl Notch {
    pub fn read(map: &Map) -> Option<Notch> {
        use NotchKind::{Fillet, Groove, Keyway};
        let kind = map.read("notch", |entry| entry.choice(&KINDS))?;
        let number = |field| map.value(field).map(|value| value.value());
        let size = |field, kinds: &[NotchKind]| kinds.contains(&kind).then(|| number(field))?;
        Some(Notch {
            kind,
            station: 0,
            index: String::new(),
            place: map.whole().place().clone(),
            width: size("width", &[Keyway]),
            depth: size("depth", &[Keyway, Groove]),
            radius: size("radius", &[Fillet, Groove]),
            own_normal: number("k_sigma"),
            own_shear: number("k_tau"),
            own_size: number("k_size"),
        })
    }

    /// The same notch, once it is known where it stands.
    pub fn at(self, station: usize, stations: &Stations) -> Notch {
        Notch { station, index: stations.name(station), ..self }
    }

    fn size(&self, notation: &'static str, size: f64) -> Expr {
        Expr::named(sym(notation).at(&self.index), size, MM)
    }

    fn factor(&self, notation: &'static str, factor: f64) -> Expr {
        Expr::named(sym(notation).at(&self.index), factor, ONE)
    }

    pub fn name(&self) -> Text {
        t!(format!("notch-{}", self.kind.word().replace('_', "-")))
    }

    /// Its name with all that the task says of it, for «Дано».
    pub fn described(&self) -> Text {
        let sizes = [("b", self.width), ("h", self.depth), ("r", self.radius)];
        let sizes = sizes.into_iter().filter_map(|(notation, size)| Some(self.size(notation, size?)));
        let factors = [("K_σ", self.own_normal), ("K_τ", self.own_shear), ("K_d", self.own_size)];
        let factors =
            factors.into_iter().filter_map(|(notation, factor)| Some(self.factor(notation, factor?)));
        let all: Vec<Expr> = sizes.chain(factors).collect();
        if all.is_empty() {
            self.name()
        } else {
            t!("shape-with-sizes", shape = self.name(), sizes = Text::clauses(all))
        }
    }

    /// A keyway's width and depth: the task's own, else the standard ones for this diameter.
    pub fn keyway(&self, sheet: &mut Sheet, diameter: f64) -> Outcome<[Expr; 2]> {
        let (standard_width, standard_depth) = fatigue::keyway(diameter).unzip();
        let width = self.width.or(standard_width).filter(|width| *width < 0.7 * diameter);
        let depth = self.depth.or(standard_depth).filter(|depth| *depth < diameter / 2.0);
        let Some((width, depth)) = width.zip(depth) else {
            return Err(self.place.error(t!("keyway-unfit", diameter = Text::Amount(diameter, MM))));
        };
        let [width, depth] = [self.size("b", width), self.size("h", depth)];
        let is_standard = self.width.is_none() || self.depth.is_none();
        sheet.say(t!("keyway-sizes", width = &width, depth = &depth, standard = is_standard));
        Ok([width, depth])
    }

    /// The tables' K_σ and K_τ; of a press fit, each over K_d.
    fn tabled(&self, bar: &Bar, diameter: f64, ultimate: f64) -> fatigue::Factors {
        if self.kind == NotchKind::PressFit {
            return fatigue::press_fit(diameter, ultimate);
        }
        let sides = diameters_at(bar, self.station);
        let step = sides.first().zip(sides.last()).map(|(left, right)| (left - right).abs() / 2.0);
        let height = if self.kind == NotchKind::Fillet { step } else { self.depth };
        let relative_height = height.zip(self.radius).map(|(height, radius)| height / radius);
        fatigue::notch(
            self.kind.word(),
            relative_height,
            self.radius.map(|radius| radius / diameter),
            ultimate,
        )
    }

    fn own(&self, stress: Stress) -> Option<f64> {
        stress.pick([self.own_normal, self.own_shear])
    }

    /// Whether the table's factor has the effect of size in it.
    fn is_joined(&self, stress: Stress) -> bool {
        self.kind == NotchKind::PressFit && self.own(stress).is_none()
    }

    /// States the factors for each of these stresses, and gives them in that order.
    pub fn factors(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        diameter: f64,
        material: &Material,
        stresses: &[Stress],
    ) -> Outcome<Vec<Factors>> {
        let mut stated = Stated::default();
        let mut all = Vec::new();
        for stress in stresses.iter().copied() {
            let notation =
                stress.pick(if self.is_joined(stress) { ["K_σd", "K_τd"] } else { ["K_σ", "K_τ"] });
            let notch = match self.own(stress) {
                Some(own) => stated.add(self.factor(notation, own), None),
                None => {
                    let tabled = self.tabled(bar, diameter, material.get(sheet, Property::Ultimate)?.value());
                    let field = tabled.is_recalled.then_some(stress.pick(["k_sigma", "k_tau"]));
                    stated.add(self.factor(notation, stress.pick(tabled.values)), field)
                }
            };
            let size = match self.own_size {
                _ if self.is_joined(stress) => 1.0.into(),
                Some(own) => stated.add(self.factor("K_d", own), None),
                None => {
                    stated.add(size_factor(diameter, material, stress).indexed(&self.index), Some("k_size"))
                }
            };
            all.push(Factors { notch, size });
        }
        self.state(sheet, stated, stresses.iter().any(|stress| self.is_joined(*stress)));
        Ok(all)
    }

    fn state(&self, sheet: &mut Sheet, Stated { mut sure, recalled, mut fields }: Stated, is_joined: bool) {
        if !recalled.is_empty() {
            fields.sort_unstable();
            sheet.report(self.place.warning(t!(
                "recalled",
                figure = Text::list(&recalled),
                field = Text::list(fields)
            )));
            sure.push(t!("notch-roughly", figures = Text::clauses(recalled)));
        }
        sheet.say(t!(
            "notch-factors",
            notch = self.name(),
            factors = Text::clauses(sure),
            joined = is_joined
        ));
    }
}
