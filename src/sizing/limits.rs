//! What a problem allows: stresses, twist, deflection and slope.

use crate::calc::unit::{MM, MPA, PERCENT, RAD};
use crate::calc::{Dim, Expr, sym};
use crate::input::{Entry, Field, Map, Presence, Shape, Words, field, quantity};
use crate::text::{Text, t};

/// A field of `allow`.
#[derive(Clone, Copy)]
pub enum Limit {
    Shear,
    /// With it come `tension` and `compression`.
    Normal,
    TwistRate,
    Twist,
    Slope,
    Deflection,
}

pub const OVERSTRESS: Field = field("overstress", quantity(Dim::NONE).between(0.0, 0.5)).rare();
pub const SAFETY: Field = field("safety", quantity(Dim::NONE).positive().usually(1.0, 20.0));

const STRESS: Shape = quantity(Dim::STRESS).positive().usually(1e6, 3e9);
const SLOPE: Shape = Shape::Either(&[quantity(Dim::ANGLE).positive(), Shape::Choice(&BEARINGS)]);
const DEFLECTION: Shape = Shape::Either(&[quantity(Dim::LENGTH).positive(), Shape::Map(GEARING)]);
const ALLOW: [Field; 9] = [
    field("shear", STRESS),
    field("normal", STRESS),
    field("twist_rate", quantity(Dim::TWIST_RATE).positive().usually(2e-4, 0.2)),
    field("twist", quantity(Dim::ANGLE).positive()).rare(),
    field("slope", SLOPE).rare(),
    field("deflection", DEFLECTION),
    field("tension", STRESS).rare().labelled("tension-limit"),
    field("compression", STRESS).rare().labelled("compression-limit"),
    OVERSTRESS,
];
static GEARING: &[Field] = &[
    field("module", quantity(Dim::LENGTH).positive().usually(2e-4, 0.1)).needed(),
    field("gear", Shape::Choice(&GEARS)).by_default("spur").labelled("gear-kind"),
];

/// The deflection allowed under a gear, as a share of its module.
static GEARS: Words<f64> = Words(&[("spur", 0.01), ("helical", 0.01), ("bevel", 0.005), ("worm", 0.005)]);
/// The lecture's recommended slopes, in radians, and the messages that name them.
static BEARINGS: Words<(f64, &str)> = Words(&[
    ("plain bearing|підшипник ковзання|подшипник скольжения", (0.001, "limit-plain-bearing")),
    ("ball bearing|кульковий підшипник|шариковый подшипник", (0.01, "limit-ball-bearing")),
    ("spherical bearing|сферичний підшипник|сферический подшипник", (0.05, "limit-spherical-bearing")),
]);

/// The fields of `allow` for a kind that uses these limits and ignores the others:
/// `field("allow", Shape::Map(&allowing(&[Limit::Normal])))`.
pub const fn allowing(used: &[Limit]) -> [Field; 9] {
    let mut fields = ALLOW;
    // `ALLOW` lists the limits in the order of `Limit`. A const fn has no `for`.
    let mut place = 0;
    while place <= Limit::Deflection as usize {
        fields[place] = ALLOW[place].ignored();
        place += 1;
    }
    let mut rest = used;
    while let [limit, others @ ..] = rest {
        fields[*limit as usize] = ALLOW[*limit as usize];
        rest = others;
    }
    if matches!(fields[Limit::Normal as usize].presence, Presence::Ignored) {
        fields[place] = ALLOW[place].ignored();
        fields[place + 1] = ALLOW[place + 1].ignored();
    }
    fields
}

#[derive(Clone, Default)]
pub struct Limits {
    pub shear: Option<Expr>,
    /// The limit of a stress that has both signs: of separate ones, the lesser.
    pub normal: Option<Expr>,
    /// Each is its own limit, or else the task's `normal`.
    pub tension: Option<Expr>,
    pub compression: Option<Expr>,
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
    /// Reads `allow`, `overstress` and `safety`, as far as the kind describes them.
    pub fn of(problem: &Map) -> Limits {
        let allow = problem.inner("allow");
        let get = |name: &str| allow.as_ref()?.get(name);
        let value = |name: &str| get(name)?.value();
        let overstress = problem.get("overstress").or_else(|| allow.as_ref()?.get("overstress"));
        let mut limits = Limits {
            shear: value("shear").map(|stress| stress.called(sym("@shear-limit"), MPA)),
            twist_rate: value("twist_rate").map(|rate| rate.renamed(sym("@rate-limit"))),
            twist: value("twist").map(|angle| angle.renamed(sym("@twist-limit"))),
            safety: problem.value("safety").map(|safety| safety.renamed(sym("@safety"))),
            overstress: overstress.and_then(|entry| entry.value()).map_or(0.0, |share| share.value()),
            ..Limits::default()
        };
        if let Some(allow) = &allow {
            limits.read_normal(allow);
        }
        limits.slope = get("slope").and_then(|entry| limits.read_slope(&entry));
        limits.deflection = get("deflection").and_then(|entry| limits.read_deflection(&entry));
        limits
    }

    fn read_normal(&mut self, allow: &Map) {
        let stress = |name: &str, notation| Some(allow.value(name)?.called(sym(notation), MPA));
        let is_replaced = allow.has("tension") && allow.has("compression");
        let normal = if is_replaced { None } else { stress("normal", "@normal-limit") };
        self.tension = stress("tension", "@tension-limit").or(normal.clone());
        self.compression = stress("compression", "@compression-limit").or(normal);
        let both = self.tension.iter().chain(&self.compression);
        self.normal = both.min_by(|a, b| a.value().total_cmp(&b.value())).cloned();
    }

    pub fn bounds_twist(&self) -> bool {
        self.twist_rate.is_some() || self.twist.is_some()
    }

    /// Whether tension and compression are bounded by different limits.
    pub fn is_by_sign(&self) -> bool {
        self.tension.as_ref().map(Expr::symbol) != self.compression.as_ref().map(Expr::symbol)
    }

    /// The limit of this normal stress; tension is positive.
    pub fn normal_for(&self, stress: f64) -> Option<&Expr> {
        if stress < 0.0 { self.compression.as_ref() } else { self.tension.as_ref() }
    }

    fn read_slope(&mut self, entry: &Entry) -> Option<Expr> {
        let Some((radians, key)) = entry.node().text().and_then(|typed| BEARINGS.find(typed)) else {
            return Some(entry.value()?.called(sym("@slope-limit"), RAD));
        };
        let limit = Expr::named(sym("@slope-limit"), radians, RAD);
        self.notes.push(t!(key, limit = &limit));
        Some(limit)
    }

    fn read_deflection(&mut self, entry: &Entry) -> Option<Expr> {
        if !entry.node().is_map() {
            return Some(entry.value()?.called(sym("@deflection-limit"), MM));
        }
        let map = entry.fields()?;
        let share = map.read("gear", |entry| entry.choice(&GEARS));
        let module = map.value("module")?.called(sym("m_n"), MM);
        let limit = share? * &module;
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
        let normal =
            if self.is_by_sign() { [&self.tension, &self.compression] } else { [&self.normal, &None] };
        let others = [&self.shear, &self.twist_rate, &self.twist, &self.deflection, &self.slope];
        let safety = self.safety.as_ref().map(|safety| t!("safety-is", safety = safety));
        let overstress = (self.overstress > 0.0)
            .then(|| t!("overstress-is", share = Text::Amount(self.overstress, PERCENT)));
        let module = self.module.iter().map(|module| t!("module-is", module = module));
        let all = normal.into_iter().chain(others).flatten();
        all.map(Text::from).chain(module).chain(safety).chain(overstress).collect()
    }
}
