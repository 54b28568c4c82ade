//! The theories of strength: the one tension that is as dangerous as the whole state of stress.

use super::planes::Principal;
use super::{COMPARISON, Stress};
use crate::calc::unit::{MPA, ONE};
use crate::calc::{Expr, Symbol, sym, within};
use crate::input::{Outcome, Words};
use crate::materials::Property;
use crate::sizing::{Checks, Condition};
use crate::solution::Sheet;
use crate::text::{Text, t};

#[derive(Clone, Copy, PartialEq)]
pub enum Theory {
    First,
    Second,
    Third,
    Fourth,
    Mohr,
}

pub static THEORIES: Words<Theory> = Words(&[
    ("I|1|перша|первая", Theory::First),
    ("II|2|друга|вторая", Theory::Second),
    ("III|3|третя|третья|tresca", Theory::Third),
    ("IV|4|четверта|четвертая|четвёртая|енергетична|энергетическая|mises", Theory::Fourth),
    ("mohr|мор|мора", Theory::Mohr),
]);

impl Theory {
    pub fn symbol(self) -> Symbol {
        sym(match self {
            Theory::First => "@equivalent-stress^I",
            Theory::Second => "@equivalent-stress^II",
            Theory::Third => "@equivalent-stress^III",
            Theory::Fourth => "@equivalent-stress^IV",
            Theory::Mohr => "@equivalent-stress^М",
        })
    }

    fn word(self) -> Text {
        Text::Choice(match self {
            Theory::First => "first",
            Theory::Second => "second",
            Theory::Third => "third",
            Theory::Fourth => "fourth",
            Theory::Mohr => "mohr",
        })
    }

    /// «за третьою теорією міцності».
    fn by(self) -> Text {
        t!("stress-by-theory", theory = self.word())
    }
}

impl Stress {
    /// The theory that the task names, or else the one by which its limits are checked.
    fn chosen_theory(&self) -> Option<Theory> {
        let has_both = self.limits.tension.is_some() && self.limits.compression.is_some();
        let usual = if has_both && self.limits.is_by_sign() { Theory::Mohr } else { Theory::Fourth };
        self.theory.or(self.limits.normal.is_some().then_some(usual))
    }

    /// The third and the fourth are compared, unless the task has one theory in mind. That one comes last.
    pub(super) fn printed_theories(&self, sheet: &Sheet) -> Vec<Theory> {
        let chosen = self.chosen_theory();
        let compares = sheet.wants_or(&COMPARISON, self.theory.is_none() && chosen != Some(Theory::Mohr));
        let others =
            [Theory::Third, Theory::Fourth].into_iter().filter(|theory| compares && Some(*theory) != chosen);
        others.chain(chosen).collect()
    }

    pub(super) fn strength_demand(&self, sheet: &Sheet) -> Option<Text> {
        let theories = self.printed_theories(sheet);
        let (last, others) = theories.split_last()?;
        let ask = |theory: &Theory| t!("stress-ask-equivalent", by = theory.by());
        Some(match self.limits.normal {
            Some(_) => Text::clauses(others.iter().map(ask).chain([t!("stress-ask-check", by = last.by())])),
            None if others.is_empty() => ask(last),
            None => t!("stress-ask-equivalents"),
        })
    }

    pub(super) fn strength(
        &self,
        sheet: &mut Sheet,
        principal: &Principal,
        findings: &mut Vec<Text>,
    ) -> Outcome {
        for (name, theory) in [("equivalent_iii", Theory::Third), ("equivalent_iv", Theory::Fourth)] {
            let equivalent = self.equivalent(&mut sheet.scratch(), theory, principal)?;
            sheet.answer(name, &equivalent);
        }
        let theories = self.printed_theories(sheet);
        let Some(&last) = theories.last() else { return Ok(()) };
        let is_checked = self.limits.normal.is_some();
        sheet.step(t!("stress-strength-step", checked = is_checked));
        let equivalents: Vec<_> = theories
            .iter()
            .map(|theory| self.equivalent(sheet, *theory, principal))
            .collect::<Outcome<_>>()?;
        let Some((equivalent, others)) = equivalents.split_last() else { return Ok(()) };
        if self.chosen_theory().is_some() {
            sheet.answer("equivalent", equivalent);
        }
        let stated = if is_checked { others } else { &equivalents };
        if !stated.is_empty() {
            findings.push(t!(
                "stress-equivalent-finding",
                count = stated.len(),
                stresses = Text::clauses(stated)
            ));
        }
        if is_checked {
            let checks = self.check(sheet, last, equivalent, principal)?;
            let dissent = self.dissent(last, others).filter(|_| checks.hold());
            if let Some(dissent) = &dissent {
                sheet.say(dissent.clone());
            }
            findings.extend(dissent.into_iter().chain(checks.summary()));
        } else {
            sheet.unused(&["overstress", "allow.overstress"]);
        }
        Ok(())
    }

    /// If a theory that is only compared gives more than the limit: by how much, and which theory decides.
    fn dissent(&self, chosen: Theory, others: &[Expr]) -> Option<Text> {
        let limit = self.limits.normal.as_ref()?.value();
        let stress = others.iter().find(|stress| !within(stress.value(), limit))?;
        let share = Text::deviation(stress.value(), limit, &MPA);
        Some(t!("stress-dissent", stress = Text::name(stress), share = share, by = chosen.by()))
    }

    /// Works the equivalent stress out; its line is the last that is written.
    fn equivalent(&self, sheet: &mut Sheet, theory: Theory, principal: &Principal) -> Outcome<Expr> {
        let [first, second, third] = &principal.stresses;
        let formula = match theory {
            Theory::First => first.clone(),
            Theory::Second => first - self.material.get(sheet, Property::Poisson)? * (second + third),
            Theory::Third => first - third,
            Theory::Fourth => {
                let squares =
                    (first - second).squared() + (second - third).squared() + (third - first).squared();
                (squares / 2.0).sqrt()
            }
            Theory::Mohr => first - self.strength_ratio(sheet)? * third,
        };
        sheet.say(t!("stress-equivalent-how", by = theory.by(), theory = theory.word()));
        Ok(sheet.calc(theory.symbol(), formula, MPA))
    }

    /// Mohr's ratio of the strength in tension to that in compression.
    fn strength_ratio(&self, sheet: &mut Sheet) -> Outcome<Expr> {
        let has = |property| self.material.peek(property).is_some();
        let ratio = match (&self.limits.tension, &self.limits.compression) {
            (Some(tension), Some(compression)) if self.limits.is_by_sign() => tension / compression,
            _ if has(Property::Ultimate) && has(Property::UltimateCompression) => {
                let tension = self.material.get(sheet, Property::Ultimate)?;
                tension / self.material.get(sheet, Property::UltimateCompression)?
            }
            _ => return Err(sheet.error("theory", t!("stress-mohr-needs"))),
        };
        sheet.say(t!("stress-mohr-ratio"));
        Ok(sheet.calc(sym("k"), ratio, ONE))
    }

    fn check(
        &self,
        sheet: &mut Sheet,
        theory: Theory,
        equivalent: &Expr,
        principal: &Principal,
    ) -> Outcome<Checks> {
        let mut checks = Checks::new(self.limits.overstress);
        checks.subject = Some(theory.by());
        let limit = match theory {
            Theory::Third | Theory::Fourth => self.limits.normal.as_ref(),
            _ => self.limits.tension.as_ref(),
        };
        let limit =
            limit.ok_or_else(|| sheet.error("allow", t!("missing-field", field = "allow.tension")))?;
        checks.last_line(sheet, Condition::Strength, equivalent, Some(limit));
        // The first two theories see only tension, so compression has a condition of its own.
        let [first, second, third] = &principal.stresses;
        let pressing = match theory {
            Theory::First => third.clone(),
            Theory::Second => third - self.material.get(sheet, Property::Poisson)? * (first + second),
            _ => return Ok(checks),
        };
        if third.value() < 0.0 {
            let missing = || sheet.error("allow", t!("missing-field", field = "allow.compression"));
            let limit = self.limits.compression.as_ref().ok_or_else(missing)?;
            sheet.say(t!("stress-compression-how"));
            let pressing = sheet.calc(sym("@stress-pressing"), pressing.magnitude(), MPA);
            checks.subject = Some(t!("stress-in-compression"));
            checks.last_line(sheet, Condition::Strength, &pressing, Some(limit));
        }
        Ok(checks)
    }
}
