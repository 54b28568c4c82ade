//! `kind: torsion`: a shaft under torques.
//!
//! T is the sum of the torques to the left of a section, and dφ/dx = T/GJ.

mod capacity;
mod fields;
mod proportions;
mod statement;
mod work;

use super::{Kind, Problem};
use crate::input::Outcome;
use crate::shafting::{Posed, Shown};
use crate::solution::Sheet;
use crate::straight_bar::{Asked, Question};
use work::Work;

pub static KIND: Kind = Kind {
    name: "torsion",
    fields: fields::ALL,
    example: include_str!("../../../examples/torsion.yaml"),
    read: |map| Some(Box::new(Torsion(Posed::read(map, |_, _| None::<()>)?.0))),
};

struct Torsion(Posed);

impl Problem for Torsion {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        let Torsion(posed) = self;
        let question = question(sheet, posed)?;
        let has_hollow = posed.sizing.hollow_ratio.is_some() && matches!(question, Question::Uniform);
        let shown = Shown::of(sheet, posed.limits.bounds_twist() || posed.bar.is_indeterminate(), has_hollow);
        warn_of_unused(sheet, posed, &question);
        sheet.unused_anywhere(&["inertia", "modulus"]);
        statement::open(sheet, posed, &question, shown);
        let mut work = Work::new(posed, shown);
        match &question {
            Question::Search(sought) => work.search(sheet, sought.as_ref())?,
            Question::Load(sought) | Question::Size(sought) => work.put(sought, &sought.unknown.as_letter()),
            _ => {}
        }
        let mut statics = work.statics(sheet)?;
        match &question {
            Question::Uniform => work.design(sheet, &statics.torques)?,
            Question::Steps => work.design_steps(sheet, &statics.torques)?,
            Question::Size(sought) => proportions::least_size(sheet, &mut work, &statics.torques, sought)?,
            Question::Load(sought) => {
                statics = capacity::greatest_load(sheet, &mut work, &statics.torques, sought)?
            }
            Question::Check | Question::Search(_) | Question::Forces => {}
        }
        if !matches!(question, Question::Forces) {
            work.check(sheet, &statics)?;
        }
        posed.bar.stations.answer(sheet);
        posed.bar.materials().iter().for_each(|material| material.warn_of_unused(sheet));
        work.conclude(sheet, &statics);
        Ok(())
    }
}

fn question(sheet: &mut Sheet, posed: &Posed) -> Outcome<Question> {
    let Posed { bar, limits, sizing, sought, .. } = posed;
    let asked = Asked {
        sought,
        has_limit: limits.shear.is_some() || limits.safety.is_some() || limits.bounds_twist(),
        usual_limit: "shear",
        bounds_displacement: limits.twist.is_some(),
        is_adopted: sizing.rounding.adopted.is_some(),
        is_stepped: sizing.is_stepped,
    };
    Question::of(sheet, bar, &asked)
}

fn warn_of_unused(sheet: &mut Sheet, posed: &Posed, question: &Question) {
    let Posed { bar, limits, sizing, .. } = posed;
    let is_uniform = matches!(question, Question::Uniform);
    let is_stepped = matches!(question, Question::Steps);
    for (is_used, fields) in [
        (question.seeks_size(bar), &["round", "adopt"][..]),
        (!is_stepped, &["adopt"]),
        (is_uniform, &["hollow_ratio"]),
        (is_uniform && sizing.hollow_ratio.is_some(), &["adopt_hollow"]),
        (is_uniform || is_stepped, &["show.mass"]),
        (is_stepped || !sizing.is_stepped, &["stepped"]),
        (posed.has_powers(), &["speed"]),
        (limits.shear.is_none(), &["safety"]),
        (limits.shear.is_some() || limits.safety.is_some(), &["overstress", "allow.overstress"]),
    ] {
        if !is_used {
            sheet.unused(fields);
        }
    }
}
