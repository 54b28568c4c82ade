//! What a problem allows: stresses, twist, deflection and slope.

use crate::calc::unit::{MM, MPA, PERCENT, RAD};
use crate::calc::{Dim, Expr, sym};
use crate::input::{Entry, Field, Map, Shape, fields};
use crate::text::{Text, t};

pub static LIMITS: &[Field] = fields![allow: Shape::Map(ALLOW), overstress];
static ALLOW: &[Field] = fields![
    shear, normal, twist_rate, twist, slope, overstress,
    deflection: Shape::Either(&[Shape::Scalar, Shape::Map(GEARING)]),
];
static GEARING: &[Field] = fields![module, gear: Shape::Word(&["spur", "helical", "bevel", "worm"])];

/// The lecture's recommended slopes, in radians, and the messages that name them.
const SLOPES: [(&str, f64, &str); 3] = [
    ("plain bearing|підшипник ковзання|подшипник скольжения", 0.001, "limit-plain-bearing"),
    ("ball bearing|кульковий підшипник|шариковый подшипник", 0.01, "limit-ball-bearing"),
    ("spherical bearing|сферичний підшипник|сферический подшипник", 0.05, "limit-spherical-bearing"),
];

#[derive(Clone, Default)]
pub struct Limits {
    pub shear: Option<Expr>,
    pub normal: Option<Expr>,
    pub twist_rate: Option<Expr>,
    pub twist: Option<Expr>,
    pub deflection: Option<Expr>,
    /// A gear's module. The limit on deflection then comes from it, and so holds under the gears only.
    pub module: Option<Expr>,
    pub slope: Option<Expr>,
    pub safety: Option<Expr>,
    /// The share by which a stress may pass its limit.
    pub overstress: f64,
    /// Where limits that were given by name come from.
    pub notes: Vec<Text>,
}

impl Limits {
    /// Reads the limits named in `wanted`; any others warn that they have no effect.
    pub fn read(problem: &Map, wanted: &[&str]) -> Limits {
        let allow = problem.read("allow", |entry| entry.map(ALLOW));
        let get =
            |name: &str| allow.as_ref().filter(|_| wanted.contains(&name)).and_then(|allow| allow.get(name));
        let stress =
            |name, symbol| Some(get(name)?.usually(1e6, 3e9).positive(Dim::STRESS)?.called(sym(symbol), MPA));
        let overstress = problem.get("overstress").or_else(|| allow.as_ref()?.get("overstress"));
        let mut limits = Limits {
            shear: stress("shear", "@shear-limit"),
            normal: stress("normal", "@normal-limit"),
            twist_rate: get("twist_rate")
                .and_then(|entry| entry.usually(2e-4, 0.2).positive(Dim::TWIST_RATE))
                .map(|rate| rate.renamed(sym("@rate-limit"))),
            twist: get("twist")
                .and_then(|entry| entry.positive(Dim::ANGLE))
                .map(|angle| angle.renamed(sym("@twist-limit"))),
            safety: problem
                .read("safety", |entry| entry.usually(1.0, 20.0).positive(Dim::NONE))
                .map(|safety| safety.renamed(sym("@safety"))),
            overstress: overstress
                .and_then(|entry| entry.between(Dim::NONE, 0.0, 0.5))
                .map_or(0.0, |share| share.value()),
            ..Limits::default()
        };
        limits.slope = get("slope").and_then(|entry| limits.read_slope(&entry));
        limits.deflection = get("deflection").and_then(|entry| limits.read_deflection(&entry));
        limits
    }

    fn read_slope(&mut self, entry: &Entry) -> Option<Expr> {
        let Some((_, radians, key)) =
            SLOPES.iter().find(|(names, ..)| names.split('|').any(|name| entry.node().is(name)))
        else {
            return Some(entry.positive(Dim::ANGLE)?.called(sym("@slope-limit"), RAD));
        };
        let limit = Expr::named(sym("@slope-limit"), *radians, RAD);
        self.notes.push(t!(*key, limit = &limit));
        Some(limit)
    }

    fn read_deflection(&mut self, entry: &Entry) -> Option<Expr> {
        if !entry.node().is_map() {
            return Some(entry.positive(Dim::LENGTH)?.called(sym("@deflection-limit"), MM));
        }
        let map = entry.map(GEARING)?;
        let share = map.read("gear", |entry| {
            entry.word(&[("spur", 0.01), ("helical", 0.01), ("bevel", 0.005), ("worm", 0.005)])
        });
        let module = map
            .need("module", |entry| entry.usually(2e-4, 0.1).positive(Dim::LENGTH))?
            .called(sym("m_n"), MM);
        let limit = share.unwrap_or(0.01) * &module;
        self.module = Some(module.clone());
        self.notes.push(t!(
            "limit-gear-module",
            module = module,
            limit = Text::stated(sym("@deflection-limit"), &limit)
        ));
        Some(limit.called(sym("@deflection-limit"), MM))
    }

    /// The limits as «Дано» lists them.
    pub fn data(&self) -> Vec<Text> {
        let all = [&self.normal, &self.shear, &self.twist_rate, &self.twist, &self.deflection, &self.slope];
        let safety = self.safety.as_ref().map(|safety| t!("safety-is", safety = safety));
        let overstress = (self.overstress > 0.0)
            .then(|| t!("overstress-is", share = Text::Amount(self.overstress, PERCENT)));
        let module = self.module.iter().map(|module| t!("module-is", module = module));
        all.into_iter().flatten().map(Text::from).chain(module).chain(safety).chain(overstress).collect()
    }
}
