//! The theories of strength, the equivalent moments and the dangerous section.

use super::cuts::{self, Cut};
use super::input::Shaft;
use crate::calc::unit::ONE;
use crate::calc::{Expr, Unit, greatest, same, sym};
use crate::input::{Outcome, Words};
use crate::materials::Property;
use crate::solution::Sheet;
use crate::straight_bar::Bar;
use crate::text::{Text, t};

pub static THEORIES: Words<Theory> =
    Words(&[("III|3", Theory::Third), ("IV|4", Theory::Fourth), ("mohr", Theory::Mohr)]);

#[derive(Clone, Copy, PartialEq)]
pub enum Theory {
    Third,
    Fourth,
    Mohr,
}

impl Theory {
    /// «За … теорією міцності».
    pub fn name(self) -> Text {
        t!(match self {
            Theory::Third => "theory-third",
            Theory::Fourth => "theory-fourth",
            Theory::Mohr => "theory-mohr",
        })
    }
}

/// A theory, ready to join bending and torsion.
pub struct Criterion {
    theory: Theory,
    /// Mohr's ratio of the strengths in tension and in compression.
    ratio: Expr,
}

impl Criterion {
    fn work_out(sheet: &mut Sheet, shaft: &Shaft, bar: &Bar) -> Outcome<Criterion> {
        if shaft.theory != Theory::Mohr || shaft.is_axle() {
            return Ok(Criterion { theory: shaft.theory, ratio: Expr::from(1.0) });
        }
        let limits = &shaft.posed.limits;
        let own = limits.tension.as_ref().zip(limits.compression.as_ref()).filter(|_| limits.is_by_sign());
        let material = &bar.portions[0].material;
        let formula = match own {
            Some((tension, compression)) => tension / compression,
            None => {
                material.get(sheet, Property::Ultimate)?
                    / material.get(sheet, Property::UltimateCompression)?
            }
        };
        sheet.say(t!("mohr-ratio", allowed = own.is_some()));
        Ok(Criterion { theory: Theory::Mohr, ratio: sheet.calc(sym("ν"), formula, ONE) })
    }

    pub fn moment(&self, bending: &Expr, torque: &Expr) -> Expr {
        self.joined(bending, torque, 1.0)
    }

    pub fn stress(&self, normal: &Expr, shear: &Expr) -> Expr {
        self.joined(normal, shear, 4.0)
    }

    /// `weight` is that of the shear part's square in the third theory.
    fn joined(&self, normal: &Expr, shear: &Expr, weight: f64) -> Expr {
        let root = |weight: f64| (normal.squared() + weight * shear.squared()).sqrt();
        match self.theory {
            _ if shear.is_nothing() => normal.clone(),
            Theory::Third if normal.is_nothing() && weight == 1.0 => shear.magnitude(),
            Theory::Third => root(weight),
            Theory::Fourth => root(0.75 * weight),
            Theory::Mohr => (1.0 - &self.ratio) / 2.0 * normal + (1.0 + &self.ratio) / 2.0 * root(weight),
        }
    }
}

/// A cut that may be the worst, with its equivalent moment.
pub struct Loaded<'a> {
    pub cut: &'a Cut,
    pub index: String,
    pub moment: Expr,
}

pub struct Equivalents<'a> {
    pub criterion: Criterion,
    /// There is at least one.
    pub all: Vec<Loaded<'a>>,
}

impl<'a> Equivalents<'a> {
    /// Of an axle, they are the bending moments, and no step is written.
    pub fn work_out(
        sheet: &mut Sheet,
        shaft: &Shaft,
        bar: &Bar,
        cuts: &'a [Cut],
        unit: Unit,
    ) -> Outcome<Equivalents<'a>> {
        let candidates = cuts::candidates(cuts, bar, shaft.posed.sizing.is_stepped);
        if candidates.is_empty() {
            return Err(sheet.error("shaft", t!("no-load")));
        }
        if !shaft.is_axle() {
            sheet.step(t!("equivalent-step"));
        }
        let criterion = Criterion::work_out(sheet, shaft, bar)?;
        let moments: Vec<Expr> = if shaft.is_axle() {
            candidates.iter().map(|own| own.cut.moment.clone()).collect()
        } else {
            sheet.say(t!(
                "equivalent-how",
                theory = shaft.theory.name(),
                sides = candidates.iter().any(|own| own.is_sided)
            ));
            sheet.series(
                sym("@equivalent"),
                unit.clone(),
                candidates.iter().map(|own| &own.index),
                |place, _| criterion.moment(&candidates[place].cut.moment, &candidates[place].cut.torque),
            )
        };
        let all = candidates.into_iter().zip(moments).map(|(own, moment)| Loaded {
            cut: own.cut,
            index: own.index,
            moment,
        });
        let equivalents = Equivalents { criterion, all: all.collect() };
        let Loaded { cut, moment, .. } = equivalents.heaviest();
        sheet.answer("equivalent_max", &moment.called(sym("@equivalent").at("max"), unit));
        answer_dangerous(sheet, bar, cut);
        Ok(equivalents)
    }

    pub fn heaviest(&self) -> &Loaded<'a> {
        &self.all[greatest(self.all.iter().map(|own| own.moment.value()))]
    }

    /// The sentence that names the section with the greatest moment.
    pub fn finding(&self, bar: &Bar) -> Text {
        let Loaded { cut, moment, .. } = self.heaviest();
        let stated = Text::equal([Text::formula(moment), Text::value(moment)]);
        let tied = self.all.iter().filter(|own| same(own.moment.value(), moment.value()));
        let mut others: Vec<usize> =
            tied.map(|own| own.cut.station).filter(|other| *other != cut.station).collect();
        others.dedup();
        t!(
            "shaft-dangerous",
            count = others.len(),
            others = Text::list(others.into_iter().map(|station| bar.stations.label(station))),
            station = bar.stations.label(cut.station),
            moment = if moment.is_single() { moment.into() } else { stated }
        )
    }
}

pub fn answer_dangerous(sheet: &mut Sheet, bar: &Bar, cut: &Cut) {
    sheet.answer(
        "dangerous_x",
        &Expr::named(sym("x"), bar.stations.x[cut.station], bar.stations.unit.clone()),
    );
}
