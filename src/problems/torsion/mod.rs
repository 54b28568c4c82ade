//! `kind: torsion`: a shaft under torques. Its steps also serve `kind: shaft`.
//!
//! T is the sum of the torques to the left of a section, and dφ/dx = T/GJ.

pub mod bar;
mod capacity;
mod compatibility;
pub mod design;
mod input;
pub mod loading;
mod ordinates;
pub mod properties;
mod proportions;
mod question;
pub mod scheme;
mod statement;
pub mod stress;
mod stress_figure;
pub mod torques;
pub mod twist;

pub use input::{COMMON, Input, SPAN};

use super::{Kind, Problem};
use crate::calc::Expr;
use crate::input::Outcome;
use crate::sizing::{Checks, Sought};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};
use bar::Bar;
use design::Designed;
use loading::Loading;
use properties::Properties;
use question::Question;
use torques::Torques;
use twist::Twist;

pub static KIND: Kind = Kind {
    name: "torsion",
    fields: &[COMMON, input::OWN, crate::sizing::LIMITS],
    example: include_str!("../../../examples/torsion.yaml"),
    read: |map| Some(Box::new(Input::read(map)?)),
};

pub const EPURES: Anchor = Anchor("epures", 0);

/// A solution in progress.
struct Work<'a> {
    input: &'a Input,
    /// The shaft with what has been found so far put in.
    bar: Bar,
    properties: Option<Properties>,
    designed: Option<Designed>,
    /// The sentences of the conclusion.
    findings: Vec<Text>,
}

impl Problem for Input {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        let question = Question::of(self, sheet)?;
        statement::open(sheet, self, &question);
        let mut work = Work::new(self, self.bar.clone());
        match &question {
            Question::Search(sought) => question::search(sheet, &mut work, sought.as_ref())?,
            Question::Load(sought) | Question::Size(sought) => {
                work.bar = self.bar.with(&sought.unknown, &sought.unknown.as_letter())
            }
            _ => {}
        }
        let first_figure = if matches!(question, Question::Load(_)) { capacity::MULTIPLES } else { EPURES };
        let (mut loading, mut torques) = work.statics(sheet, first_figure)?;
        loading.answer(sheet);
        torques.answer(sheet);
        match &question {
            Question::Diameter => {
                let needs = design::torsion_needs(sheet, &work.bar, &torques, &self.limits)?;
                work.designed = Some(self.sizing.design(sheet, &mut work.bar, &needs)?);
            }
            Question::Steps => {
                work.findings.push(self.sizing.design_steps(sheet, &mut work.bar, &torques, &self.limits)?)
            }
            Question::Size(sought) => proportions::size(sheet, &mut work, &torques, sought)?,
            Question::Load(sought) => {
                (loading, torques) = capacity::greatest_load(sheet, &mut work, &loading, &torques, sought)?
            }
            Question::Check | Question::Search(_) | Question::Torques => {}
        }
        let stack = scheme::Scheme::solved(&work.bar, &loading).stack().epure(torques.epure());
        if matches!(question, Question::Torques) {
            sheet.stack(EPURES, t!("torsion-figure-epures"), stack);
            work.findings.push(t!("torsion-found-torque", torque = &torques.max));
        } else {
            let checks = work.check(sheet, &torques, |sheet, twist| {
                sheet.stack(EPURES, t!("torsion-figure-epures"), twist.epures(stack))
            })?;
            work.findings.extend(checks.summary());
        }
        self.bar.stations.answer(sheet);
        self.bar.materials().iter().for_each(|material| material.warn_of_unused(sheet));
        sheet.conclude(work.findings);
        Ok(())
    }
}

impl<'a> Work<'a> {
    fn new(input: &'a Input, bar: Bar) -> Work<'a> {
        Work { input, bar, properties: None, designed: None, findings: Vec::new() }
    }

    /// The sections' properties, which are worked out where they are first needed.
    fn properties(&mut self, sheet: &mut Sheet) -> Outcome<Properties> {
        let properties = self.properties.take().map_or_else(|| Properties::work_out(sheet, &self.bar), Ok)?;
        Ok(self.properties.insert(properties).clone())
    }

    /// Every external torque, known or not, and then the internal ones.
    fn statics(&mut self, sheet: &mut Sheet, figure: Anchor) -> Outcome<(Loading, Torques)> {
        let properties = if self.bar.needs_stiffness() { Some(self.properties(sheet)?) } else { None };
        let mut loading = Loading::applied(sheet, &self.bar, None)?;
        let sought: Vec<&Sought> =
            self.input.sought.iter().filter(|sought| self.bar.loads_depend_on(&sought.unknown)).collect();
        let found: Vec<Expr> =
            compatibility::settle(sheet, &self.bar, &mut loading, properties.as_ref(), &sought)?;
        if !found.is_empty() {
            self.findings.push(t!(
                "torsion-found-moments",
                count = found.len(),
                moments = Text::clauses(&found)
            ));
        }
        loading.balance(sheet, &self.bar)?;
        let torques = Torques::work_out(sheet, &self.bar, &loading, figure);
        Ok((loading, torques))
    }

    /// Twist and stresses of a shaft whose sizes and loads are all known.
    fn check(
        &mut self,
        sheet: &mut Sheet,
        torques: &Torques,
        draw: impl FnOnce(&mut Sheet, &Twist),
    ) -> Outcome<Checks> {
        let (limits, properties) = (&self.input.limits, self.properties(sheet)?);
        let mut checks = Checks::new(limits.overstress);
        let designed = self.designed.as_ref();
        checks.is_sized_by_stiffness = designed.is_some_and(|designed| designed.is_by_stiffness);
        let twist = Twist::work_out(sheet, &self.bar, torques, &properties);
        draw(sheet, &twist);
        let hollow = designed.and_then(|designed| designed.hollow.as_ref());
        checks.subject = hollow.map(|_| t!("of-solid-shaft"));
        twist.check(sheet, limits, &mut checks);
        if limits.data().is_empty() {
            // With nothing to check, the conclusion gives this turn.
            twist::check_range(sheet, twist.range.clone(), limits, &mut checks);
        }
        let stresses = stress::work_out(sheet, &self.bar, torques, &properties, limits, &mut checks)?;
        stress::finish(sheet, stresses, designed, &twist, limits, &mut checks);
        self.findings.extend(designed.map(Designed::findings).unwrap_or_default());
        if checks.all.is_empty() {
            self.findings.extend([stress::finding(torques, &properties), twist.finding()]);
        }
        Ok(checks)
    }
}
