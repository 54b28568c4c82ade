//! Finding a size or a load by trials, where no formula gives it.

use super::{Checks, Rounding};
use crate::calc::unit::MM;
use crate::calc::{Dim, Expr, Unit, greatest, sym, within};
use crate::input::Outcome;
use crate::mechanics::numerics::border;
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

/// The least size, or the greatest load, that passes the checks of `trial`. A size is rounded.
pub fn search(
    sheet: &mut Sheet,
    unknown: &Expr,
    is_load: bool,
    rounding: &Rounding,
    trial: impl Fn(&mut Sheet, &Expr) -> Outcome<Checks>,
) -> Outcome<Expr> {
    let (name, page) = (Text::name(unknown), sheet.scratch());
    let tried = |value: f64| trial(&mut page.scratch(), &unknown.settled(value));
    let holds = |value: f64| tried(value).is_ok_and(|checks| within(checks.usage(), 1.0 - 1e-9));
    // A load is sought from above and a size from below, in steps of a quarter.
    let steps: Vec<i32> = if is_load {
        (-30..100).rev().collect()
    } else {
        (if unknown.fits(Dim::AREA) { -85 } else { -50 }..15).collect()
    };
    let ladder: Vec<f64> = steps.into_iter().map(|step| 1.25_f64.powi(step)).collect();
    let (inside, outside, is_least) = match ladder.iter().position(|value| holds(*value)) {
        // If no trial could even be made, the reason for that is the fault.
        None if ladder.iter().all(|value| tried(*value).is_err()) => {
            return tried(ladder[0]).map(|_| unknown.clone());
        }
        None => return Err(sheet.error("find", t!("search-none", name = name))),
        // A bore is the better the smaller it is, so its greatest value is what is sought.
        Some(0) => match ladder.iter().position(|value| !holds(*value)).filter(|_| !is_load) {
            Some(past) => (ladder[past - 1], ladder[past], false),
            None => return Err(sheet.error("find", t!("search-unbounded", name = name))),
        },
        Some(first) => (ladder[first], ladder[first - 1], !is_load),
    };
    let edge = border(holds, inside, outside);
    let checks = tried(edge)?;
    let governing = checks
        .all
        .get(greatest(checks.all.iter().map(|check| check.usage())))
        .filter(|check| check.usage() > 0.999);
    let governing =
        governing.ok_or_else(|| sheet.error("find", t!("search-unbounded", name = name.clone())))?;
    let is_size = unknown.fits(Dim::LENGTH);
    let edge = unknown.settled(edge).shown_in(if is_size {
        MM
    } else {
        Unit::customary(unknown.unit().dim(), edge)
    });
    sheet.step(t!("search-step", name = name.clone(), least = is_least));
    sheet.say(t!("search-how", name = name, condition = governing.condition.name()));
    sheet.law(&governing.value, Relation::Equal, &governing.limit);
    sheet.say(t!("search-root", value = &edge));
    sheet.anew();
    let value = match rounding.neighbours(edge.value()).0 {
        _ if !is_size => edge,
        Some(below) if !is_least && rounding.adopted.is_none() => {
            sheet.say(t!("search-round-down", size = edge.settled(below)));
            edge.settled(below)
        }
        _ => rounding.choose(sheet, unknown.symbol().cloned().unwrap_or(sym("d")), edge.value())?,
    };
    sheet.say(t!("search-verify"));
    Ok(value)
}
