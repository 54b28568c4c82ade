//! The greatest stress of members, and its check.

use super::Members;
use super::allowable::Allowable;
use crate::calc::unit::MPA;
use crate::calc::{Expr, greatest, same, sym, within};
use crate::input::Outcome;
use crate::sizing::{Checks, Condition};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// A stress in a member; tension is positive.
pub struct Stressed {
    pub member: usize,
    pub stress: Expr,
}

fn worst(stresses: &[Stressed]) -> &Stressed {
    &stresses[greatest(stresses.iter().map(|own| own.stress.value().abs()))]
}

/// The sentence that names the greatest stress, which it also answers.
pub fn greatest_stress(sheet: &mut Sheet, members: &Members, stresses: &[Stressed]) -> Text {
    let Stressed { member, stress } = worst(stresses);
    let most = stress.magnitude().called(sym("σ_max"), MPA);
    sheet.answer("stress_max", &most);
    t!("members-greatest-stress", stress = most, within = members.sort.within(*member))
}

/// Each limit with the greatest of the stresses that it bounds.
fn greatest_by_limit<'a>(
    allowables: &'a [Allowable],
    stresses: &'a [Stressed],
) -> Vec<(&'a Expr, &'a Stressed)> {
    let notation = |limit: &Expr| limit.symbol().map(|symbol| symbol.at(""));
    let mut groups: Vec<(&Expr, &Stressed)> = Vec::new();
    for own in stresses {
        let Some(limit) = allowables[own.member].of(own.stress.value()) else { continue };
        let is_same = |known: &Expr| known.value() == limit.value() && notation(known) == notation(limit);
        match groups.iter_mut().find(|(known, _)| is_same(known)) {
            Some(group) if !within(own.stress.value().abs(), group.1.stress.value().abs()) => {
                *group = (limit, own)
            }
            Some(_) => {}
            None => groups.push((limit, own)),
        }
    }
    groups
}

/// Compares with each limit the greatest of the stresses that it bounds.
pub fn check(
    sheet: &mut Sheet,
    members: &Members,
    stresses: &[Stressed],
    overstress: f64,
) -> Outcome<Checks> {
    let allowables = members.allowables(sheet)?;
    let groups = greatest_by_limit(&allowables, stresses);
    let unchecked = stresses
        .iter()
        .find(|own| own.stress.value() != 0.0 && allowables[own.member].of(own.stress.value()).is_none());
    if let Some(Stressed { member, stress }) = unchecked.filter(|_| members.has_limits()) {
        sheet.warn(
            "allow",
            t!(
                "members-unchecked",
                number = member + 1,
                compressed = stress.value() < 0.0,
                sort = members.sort.word()
            ),
        );
    }
    let mut checks = Checks::new(overstress);
    let is_alone = groups.len() == 1;
    for (limit, Stressed { member, stress }) in groups {
        let place = members.sort.within(*member);
        let is_greatest = same(stress.value().abs(), worst(stresses).stress.value().abs());
        let value = if is_alone && is_greatest {
            sheet.say(t!("members-check", within = place));
            sheet.calc(sym("σ_max"), stress.magnitude(), MPA)
        } else {
            let is_compressed = stress.value() < 0.0;
            checks.subject = Some(t!("members-subject", within = place.clone(), compressed = is_compressed));
            sheet.say(t!("members-check-one", within = place, compressed = is_compressed));
            let notation = if is_compressed { "@compressive" } else { "@tensile" };
            sheet.calc(sym(notation).at(member + 1), stress.magnitude(), MPA)
        };
        checks.last_line(sheet, Condition::Strength, &value, Some(limit));
    }
    Ok(checks)
}
