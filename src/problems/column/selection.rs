//! The lightest rolled profile that is stable, and the gap at which a built-up column is as stable both ways.

use super::Column;
use super::branches::{Branches, quote_branch};
use super::stability::Slender;
use crate::calc::unit::{CM, CM2, MM, MPA, ONE};
use crate::calc::{Dim, Expr, same, sym, within};
use crate::input::Outcome;
use crate::mechanics::numerics::border;
use crate::sections::{Profile, Section};
use crate::solution::{Sheet, Value};
use crate::text::{Text, t};

/// The table of trials ends with the profile selected, and has so many rows at most.
const MOST_SHOWN: usize = 4;
/// No branches of a column stand farther apart, in metres.
const WIDEST_GAP: f64 = 3.0;

struct Trial {
    profile: &'static Profile,
    slender: Slender,
    holds: bool,
}

impl Column {
    /// `gap` is a distance between the parts that is found afterwards.
    pub(super) fn select(
        &self,
        sheet: &mut Sheet,
        gap: Option<&Expr>,
    ) -> Outcome<(&'static Profile, Section)> {
        let mut trials = Vec::new();
        for (profile, section) in self.section.candidates() {
            let spread = gap.map_or(section.clone(), |gap| section.with(gap, &gap.settled(WIDEST_GAP)));
            // One that is too slender for the table of φ is passed over.
            let Ok((slender, checks)) = self.trial(sheet, &self.strut.force, &spread) else { continue };
            trials.push(Trial { profile, slender, holds: checks.hold() });
            if checks.hold() {
                sheet.step(t!("column-select-step"));
                if let Some(gap) = gap {
                    sheet.say(t!("column-branches", gap = Text::name(gap)));
                }
                self.tabulate(sheet, &trials[trials.len().saturating_sub(MOST_SHOWN)..]);
                sheet.say(t!(
                    "column-selected",
                    profile = profile.name(),
                    standard = profile.standard(),
                    only = trials.len() == 1
                ));
                sheet.answer_plain("profile", Value::Word(profile.number.into()));
                return Ok((profile, section));
            }
        }
        Err(sheet.error("section", t!("column-no-profile")))
    }

    fn tabulate(&self, sheet: &mut Sheet, trials: &[Trial]) {
        let table = sheet.next_table();
        let force = Text::name(&self.strut.force);
        let limit = self.limits.compression.as_ref().map_or("".into(), Text::name);
        sheet.say(t!("column-select-how", force = force, limit = limit, table = table));
        let header = vec![
            t!("column-profile"),
            Text::heading(sym("A"), CM2),
            Text::heading(sym("i"), CM),
            sym("λ").into(),
            sym("φ").into(),
            Text::heading(sym("σ"), MPA),
            Text::heading(sym("@stability-limit"), MPA),
            t!("column-stable"),
        ];
        let row = |Trial { profile, slender, holds }: &Trial| {
            let area = slender.geometry.area.value();
            vec![
                profile.mark().into(),
                Text::number(area, &CM2),
                Text::number(slender.geometry.weakest().radius.value(), &CM),
                Text::number(slender.slenderness.value(), &ONE),
                Text::number(slender.factor.value(), &ONE),
                Text::number(self.strut.force.value() / area, &MPA),
                Text::number(slender.limit.as_ref().map_or(0.0, Expr::value), &MPA),
                t!("yes-or-no", flag = *holds),
            ]
        };
        sheet.table(table, t!("column-profiles"), header, trials.iter().map(row).collect());
    }

    /// The least distance between the parts past which moving them apart gains nothing.
    pub(super) fn equal_stability(&self, sheet: &mut Sheet, section: &Section, gap: &Expr) -> Outcome<Expr> {
        let slenderness = |metres: f64| {
            let trial = self.trial(sheet, &self.strut.force, &section.with(gap, &gap.settled(metres)));
            trial.map_or(f64::INFINITY, |(slender, _)| slender.slenderness.value())
        };
        let least = slenderness(WIDEST_GAP);
        if !gap.fits(Dim::LENGTH) || !least.is_finite() || !same(least, slenderness(WIDEST_GAP / 2.0)) {
            return Err(sheet.error("find", t!("column-two-unknowns", name = Text::name(gap))));
        }
        let needed = border(|metres| within(slenderness(metres), least), WIDEST_GAP, 0.0);
        let is_binding = needed > 1e-6 && slenderness(needed * 0.999).is_finite();
        sheet.step(t!("column-gap-step", name = Text::name(gap)));
        let symbol = gap.symbol().cloned().unwrap_or(sym("c"));
        if !self.section.is_unnumbered() {
            sheet.say(t!("column-gap-free", name = Text::name(gap)));
        }
        let branches = Branches::of(section, gap).filter(|_| is_binding);
        match branches {
            Some(branches) => {
                quote_branch(sheet, section);
                branches.work_out(sheet, &self.strut.restraints, symbol.clone());
            }
            None => {
                let size = Text::Amount(if needed > 1e-6 { needed } else { 0.0 }, MM);
                let least = Text::number(least, &ONE);
                sheet.say(t!(
                    "column-equal-stability",
                    slenderness = least,
                    size = size,
                    binding = is_binding
                ));
            }
        }
        self.rounding.choose(sheet, symbol, needed.max(1e-9))
    }
}
