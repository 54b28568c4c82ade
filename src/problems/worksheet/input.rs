//! A worksheet's steps. Each is evaluated as it is read, since the next may use its result.

use super::Step;
use crate::calc::{Dim, Expr, Symbol, Unit};
use crate::input::{Entry, Field, Map, Shape, field};
use crate::mechanics::numerics::{border, steps};
use crate::solution::Relation;
use crate::text::{Text, t};

/// Formulas may be of any dimension, so they are described as text and parsed step by step.
const FORMULA: Shape = Shape::Line(crate::input::limit::TEXT_LETTERS);
const UNIT: Field = field("unit", Shape::Line(60)).labelled("result-unit");

pub static FIELDS: &[Field] = &[field("steps", Shape::Items(STEPS)).needed()];
static STEPS: &[&[Field]] = &[
    &[field("text", Shape::Prose).labelled("step-text")],
    &[field("step", Shape::Line(200)).labelled("step-heading")],
    &[field("let", FORMULA), UNIT],
    &[
        field("solve", FORMULA),
        field("for", Shape::Line(30)).needed(),
        field("between", Shape::List(&FORMULA)).labelled("root-between"),
        UNIT,
    ],
    &[field("check", FORMULA).labelled("step-check")],
];

const SIGNS: [(&str, Relation); 6] = [
    ("<=", Relation::AtMost),
    (">=", Relation::AtLeast),
    ("≤", Relation::AtMost),
    ("≥", Relation::AtLeast),
    ("<", Relation::Less),
    (">", Relation::Greater),
];

pub fn read(map: &Map) -> Option<Vec<Step>> {
    // A step that fails leaves its name undefined, so the later ones are not read.
    let mut has_failed = false;
    map.get("steps")?.each(|entry| {
        let step =
            entry.which_item().and_then(|(name, map)| (!has_failed).then(|| step(name, &map)).flatten());
        has_failed |= step.is_none();
        step
    })
}

fn step(name: &str, map: &Map) -> Option<Step> {
    let entry = map.get(name)?;
    match name {
        "text" => entry.text().map(Step::Text),
        "step" => entry.line().map(Step::Heading),
        "let" => definition(&entry, map),
        "solve" => equation(&entry, map),
        _ => inequality(&entry),
    }
}

fn inequality(entry: &Entry) -> Option<Step> {
    let text = entry.text()?;
    let found = SIGNS.iter().find_map(|(sign, relation)| Some((text.split_once(sign)?, *relation)));
    entry.demand(found.is_some(), || t!("worksheet-form", form = "A <= B"));
    let (parts, relation) = found?;
    let typed = entry.comparable(formulas(entry, parts)?);
    Some(Step::Check(finite_sides(entry, typed)?, relation))
}

fn halves(entry: &Entry, form: &str) -> Option<(String, String)> {
    let text = entry.text()?;
    let parts = text.split_once('=').map(|(left, right)| (left.trim().to_owned(), right.to_owned()));
    entry.demand(parts.is_some(), || t!("worksheet-form", form = form));
    parts
}

fn formulas(entry: &Entry, (left, right): (&str, &str)) -> Option<[Expr; 2]> {
    entry.formula(left).zip(entry.formula(right)).map(Into::into)
}

fn sides(entry: &Entry, [left, right]: [Expr; 2]) -> Option<[Expr; 2]> {
    let [own, other] = [&left, &right].map(|side| side.dim().unwrap_or(Dim::NONE));
    entry
        .demand(left.fits(other) || right.fits(own), || t!("worksheet-sides", left = own, right = other))
        .then_some(())?;
    let suits = |side: &Expr, other: &Expr| other.is_nothing() || entry.suits(side, &other.unit());
    (suits(&left, &right) && suits(&right, &left)).then_some([left, right])
}

fn finite_sides(entry: &Entry, typed: [Expr; 2]) -> Option<[Expr; 2]> {
    sides(entry, typed).filter(|sides| sides.iter().all(|side| is_finite(entry, side)))
}

fn is_finite(entry: &Entry, value: &Expr) -> bool {
    let size = value.value().abs();
    entry.demand(size.is_finite(), || t!("not-finite"))
        && entry.demand(size == 0.0 || (1e-40..1e40).contains(&size), || t!("value-range"))
}

fn is_free(entry: &Entry, name: &str) -> bool {
    entry.demand(!entry.scope().has(name), || t!("name-taken", name = name))
}

/// The step's `unit` if it fits `like`, else the customary one.
fn unit(map: &Map, like: &Expr) -> Option<Unit> {
    let dim = like.dim().unwrap_or(Dim::NONE);
    let Some(entry) = map.get("unit") else {
        return Some(if like.is_single() { like.unit() } else { Unit::customary(dim, like.value()) });
    };
    entry.unit().filter(|unit| {
        entry.demand(like.fits(unit.dim()), || {
            t!("worksheet-unit", got = dim, unit = Text::Unit(unit.clone()))
        })
    })
}

fn definition(entry: &Entry, map: &Map) -> Option<Step> {
    let (name, text) = halves(entry, "NAME = A*B")?;
    let formula =
        entry.formula(&text).filter(|formula| is_finite(entry, formula) && is_free(entry, &name))?;
    let unit = unit(map, &formula).filter(|unit| entry.suits(&formula, unit))?;
    let value = formula.called(Symbol::typed(&name), unit);
    entry.scope().define(&name, entry.place(), value.clone());
    Some(Step::Let { name, formula, value })
}

fn equation(entry: &Entry, map: &Map) -> Option<Step> {
    let (left, right) = halves(entry, "A = B")?;
    let name = map.get("for")?.line()?;
    let ends = match map.get("between") {
        Some(list) => {
            let [low, high] = list.pair()?.map(|end| end.text());
            Some(finite_sides(&list, formulas(&list, (&low?, &high?))?)?)
        }
        None => None,
    };
    let unit = match &ends {
        Some([low, high]) => unit(map, if high.is_nothing() { low } else { high })?,
        None => map.get("unit").map_or(Some(crate::calc::unit::ONE), |entry| entry.unit())?,
    };
    let unknown = is_free(entry, &name).then(|| Expr::unknown(Symbol::typed(&name), unit))?;
    entry.scope().define(&name, entry.place(), unknown.clone());
    let sides = sides(entry, formulas(entry, (&left, &right))?)?;
    entry
        .demand(sides.iter().any(|side| side.depends_on(&unknown)), || t!("worksheet-absent", name = &name))
        .then_some(())?;
    let found = solutions(&sides, &unknown, ends.map(|ends| ends.map(|end| end.value())));
    entry.demand(!found.is_empty(), || t!("worksheet-no-root", name = &name)).then_some(())?;
    if found.len() > 1 {
        entry.warn(t!(
            "worksheet-roots",
            roots = Text::clauses(found.iter().take(5).map(|root| unknown.settled(*root)))
        ));
    }
    let value = unknown.settled(found[0]);
    entry.scope().define(&name, entry.place(), value.clone());
    Some(Step::Solve { name, sides, unknown, value })
}

/// The roots between the ends, or with no ends the positive ones, from the least.
fn solutions([left, right]: &[Expr; 2], unknown: &Expr, ends: Option<[f64; 2]>) -> Vec<f64> {
    let gap = left - right;
    let at = |value: f64| gap.with(unknown, &unknown.settled(value)).value();
    let ends = ends.map(|[a, b]| [a.min(b), a.max(b)]);
    // Each step is judged by itself, since the gap may grow by many powers of ten along the range.
    let scan = |points: Vec<f64>| {
        let crossing = |pair: &[f64]| {
            (at(pair[0]) * at(pair[1]) < 0.0).then(|| border(|x| at(x) * at(pair[0]) > 0.0, pair[0], pair[1]))
        };
        let mut found: Vec<_> = points
            .windows(2)
            .filter_map(crossing)
            .chain(points.iter().copied().filter(|x| at(*x) == 0.0))
            .collect();
        found.sort_by(f64::total_cmp);
        found
    };
    let mut all: Vec<f64> = match (gap.solved_for(unknown), ends) {
        (Some(formula), _) => vec![formula.value()],
        (None, Some([low, high])) => scan(steps(low, high, 400).collect()),
        (None, None) => scan(steps(-12.0, 15.0, 540).map(|power| 10f64.powf(power)).collect()),
    };
    // A pole changes the sign too, but there the gap is larger than beside it.
    let is_root = |root: f64| {
        at(root) == 0.0 || at(root).abs() < 1e-4 * at(root * 1.001 + 1e-15).abs().max(at(root * 0.999).abs())
    };
    all.retain(|root| {
        root.is_finite() && is_root(*root) && ends.is_none_or(|[low, high]| (low..=high).contains(root))
    });
    all.dedup_by(|a, b| crate::calc::same(*a, *b));
    all
}
