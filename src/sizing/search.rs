//! Finding a size or a load by trials, where no formula gives it.

use super::{Checks, Rounding};
use crate::calc::unit::MM;
use crate::calc::{Dim, Expr, Unit, greatest, sym, within};
use crate::input::Outcome;
use crate::mechanics::numerics::border;
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

/// Two neighbouring trials, between which the answer lies.
struct Bracket {
    passes: f64,
    fails: f64,
}

/// A load is tried from above and a size from below, in steps of a quarter.
fn ladder(unknown: &Expr, is_load: bool) -> Vec<f64> {
    let steps: Vec<i32> = match is_load {
        true => (-30..100).rev().collect(),
        false if unknown.fits(Dim::AREA) => (-85..15).collect(),
        false => (-50..15).collect(),
    };
    steps.into_iter().map(|step| 1.25_f64.powi(step)).collect()
}

/// `first` is the place of the first value of the ladder that holds. `None` if no limit bounds it.
fn bracket(ladder: &[f64], first: usize, is_load: bool, holds: impl Fn(f64) -> bool) -> Option<Bracket> {
    if first > 0 {
        return Some(Bracket { passes: ladder[first], fails: ladder[first - 1] });
    }
    // A bore is the better the smaller it is, so its greatest value is what is sought.
    let past = ladder.iter().position(|value| !holds(*value)).filter(|_| !is_load)?;
    Some(Bracket { passes: ladder[past - 1], fails: ladder[past] })
}

/// The least size, or the greatest load, that passes the checks of `trial`. A size is rounded.
pub fn search(
    sheet: &mut Sheet,
    unknown: &Expr,
    is_load: bool,
    rounding: &Rounding,
    trial: impl Fn(&mut Sheet, &Expr) -> Outcome<Checks>,
) -> Outcome<Expr> {
    let name = Text::name(unknown);
    let page = sheet.scratch();
    let tried = |value: f64| trial(&mut page.scratch(), &unknown.settled(value));
    let holds = |value: f64| tried(value).is_ok_and(|checks| within(checks.usage(), 1.0 - 1e-9));
    let ladder = ladder(unknown, is_load);
    let Some(first) = ladder.iter().position(|value| holds(*value)) else {
        // If no trial could even be made, the reason for that is the fault.
        if ladder.iter().all(|value| tried(*value).is_err()) {
            tried(ladder[0])?;
        }
        return Err(sheet.error("find", t!("search-none", name = name)));
    };
    let unbounded = || page.error("find", t!("search-unbounded", name = name.clone()));
    let Bracket { passes, fails } = bracket(&ladder, first, is_load, holds).ok_or_else(unbounded)?;
    let edge = border(holds, passes, fails);
    let checks = tried(edge)?;
    let governing = checks.all.get(greatest(checks.all.iter().map(|check| check.usage())));
    let governing = governing.filter(|check| check.usage() > 0.999).ok_or_else(unbounded)?;
    let unit = if unknown.fits(Dim::LENGTH) { MM } else { Unit::customary(unknown.unit().dim(), edge) };
    let edge = unknown.settled(edge).shown_in(unit);
    let is_least = passes > fails;
    sheet.step(t!("search-step", name = name.clone(), least = is_least));
    sheet.say(t!("search-how", name = name, condition = governing.condition.name()));
    sheet.law(&governing.value, Relation::Equal, &governing.limit);
    sheet.say(t!("search-root", value = &edge));
    sheet.anew();
    let value = if unknown.fits(Dim::LENGTH) { rounded(sheet, &edge, is_least, rounding)? } else { edge };
    sheet.say(t!("search-verify"));
    Ok(value)
}

/// A least size is rounded as the task says, and a greatest one down.
fn rounded(sheet: &mut Sheet, edge: &Expr, is_least: bool, rounding: &Rounding) -> Outcome<Expr> {
    let (below, above) = rounding.neighbours(edge.value());
    match below.filter(|_| !is_least && rounding.adopted.is_none()) {
        Some(below) => {
            sheet.tell_apart(edge.value(), above.unwrap_or(below), &MM);
            sheet.say(t!("search-round-down", size = edge.settled(below)));
            Ok(edge.settled(below))
        }
        None => rounding.choose(sheet, edge.symbol().cloned().unwrap_or(sym("d")), edge.value()),
    }
}
