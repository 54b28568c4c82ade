//! What the conditions of strength and stiffness ask of a round shaft's diameter.

use std::rc::Rc;

use super::allowable_shear;
use crate::calc::unit::{RAD, RAD_PER_M};
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::input::Outcome;
use crate::materials::{Material, Property};
use crate::sizing::{Condition, Limits};
use crate::solution::Sheet;
use crate::straight_bar::{Bar, Internal, extremes};
use crate::text::{Text, t};

/// A longer sum of areas stands in a formula as its value.
const MOST_TERMS: usize = 6;

/// A condition as a least diameter: dⁿ ≥ above / below.
pub struct Need {
    pub condition: Condition,
    /// The sentence before the formula.
    pub reason: Text,
    pub above: Expr,
    pub below: Expr,
}

/// The conditions on one diameter, and the greatest torque that it carries.
pub struct Needs {
    pub all: Vec<Need>,
    pub torque: Expr,
}

impl Need {
    pub(super) fn is_strength(&self) -> bool {
        matches!(self.condition, Condition::Strength | Condition::ShearStrength | Condition::Overload)
    }

    /// The least diameter of a shaft that has `share` of a solid one's polar moment.
    pub(super) fn diameter(&self, share: impl Into<Expr>) -> Expr {
        (&self.above / (&self.below * share.into())).root(if self.is_strength() { 3 } else { 4 })
    }
}

/// A limit on twist in radians; the conversion is shown once.
pub fn in_radians(sheet: &mut Sheet, limit: &Expr, unit: Unit) -> Expr {
    let converted = limit.shown_in(unit.clone());
    if limit.unit() != unit && sheet.is_first(limit.symbol().map_or("", Symbol::notation)) {
        sheet.say(t!("in-radians", limit = Text::equal([limit.into(), Text::value(&converted)])));
    }
    converted
}

/// The most loaded of the portions that are made of one material.
struct Candidate {
    torque: Expr,
    allowed: Option<Expr>,
    shear_modulus: Expr,
}

fn candidates(
    sheet: &mut Sheet,
    bar: &Bar,
    torques: &Internal,
    limits: &Limits,
    portions: &[usize],
) -> Outcome<Vec<Candidate>> {
    let material = |portion: &usize| -> &Rc<Material> { &bar.portions[*portion].material };
    let mut all = Vec::new();
    for run in portions.chunk_by(|a, b| Rc::ptr_eq(material(a), material(b))) {
        all.push(Candidate {
            torque: torques.size(torques.heaviest(run)),
            allowed: allowable_shear(sheet, bar, material(&run[0]), limits)?,
            shear_modulus: bar.figure(sheet, material(&run[0]), Property::Shear)?,
        });
    }
    Ok(all)
}

fn worst(candidates: &[Candidate], capacity: impl Fn(&Candidate) -> f64) -> &Candidate {
    &candidates[crate::calc::greatest(candidates.iter().map(|own| own.torque.value() / capacity(own)))]
}

/// What torsion asks of one diameter for these portions, of which there is at least one.
pub fn torsion_needs(
    sheet: &mut Sheet,
    bar: &Bar,
    torques: &Internal,
    limits: &Limits,
    portions: &[usize],
) -> Outcome<Needs> {
    let candidates = candidates(sheet, bar, torques, limits, portions)?;
    let mut all = Vec::new();
    let weakest = worst(&candidates, |own| own.allowed.as_ref().map_or(1.0, Expr::value));
    if let Some(limit) = &weakest.allowed {
        all.push(Need {
            condition: Condition::ShearStrength,
            reason: t!(
                "need-shear",
                torque = sym("@torque"),
                modulus = sym("@polar-modulus"),
                limit = Text::name(limit)
            ),
            above: 16.0 * &weakest.torque,
            below: Expr::pi() * limit,
        });
    }
    let softest = worst(&candidates, |own| own.shear_modulus.value());
    if let Some(limit) = &limits.twist_rate {
        all.push(Need {
            condition: Condition::TwistRate,
            reason: t!(
                "need-rate",
                torque = sym("@torque"),
                polar = sym("@polar"),
                limit = Text::name(limit)
            ),
            above: 32.0 * &softest.torque,
            below: Expr::pi() * &softest.shear_modulus * in_radians(sheet, limit, RAD_PER_M),
        });
    }
    if let Some(limit) = limits.twist.as_ref().filter(|_| portions.len() == bar.portions.len()) {
        all.push(Need {
            condition: Condition::Twist,
            reason: t!("need-twist", limit = Text::name(limit)),
            above: 32.0 * torque_area(torques),
            below: Expr::pi() * &softest.shear_modulus * in_radians(sheet, limit, RAD),
        });
    }
    Ok(Needs { all, torque: torques.size(torques.heaviest(portions)) })
}

/// The area of the torque's epure between the two sections that turn most against each other.
fn torque_area(torques: &Internal) -> Expr {
    let [least, most] = extremes(&torques.laws, |_| 1.0);
    let between = &torques.laws[least.station.min(most.station)..least.station.max(most.station)];
    if between.len() > MOST_TERMS || torques.has_spreads() {
        return Expr::amount(most.value - least.value, Unit::si(Dim::STIFFNESS));
    }
    between.iter().map(|law| law.start.or_nothing() * &law.length).sum::<Expr>().magnitude()
}
