//! The least size and the greatest load that the strength of members allows.

use super::Members;
use super::allowable::Allowable;
use crate::calc::unit::{CM2, MM, ONE};
use crate::calc::{Dim, Expr, Unit, greatest, same, sym};
use crate::input::Outcome;
use crate::sections::Section;
use crate::sizing::{Rounding, Sought};
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

/// Of more members, only so many of the most stressed are written out.
const MOST_BOUNDS: usize = 3;

/// A force that a member must bear; tension is positive.
pub struct Demand {
    pub member: usize,
    /// The part that does not depend on a sought load.
    pub force: Expr,
    /// The force under a unit of the sought load.
    pub share: f64,
    /// The part that grows with a sought size, as own weight does, over that area or that length squared.
    pub growth: Expr,
}

/// What one member asks of the sought value.
struct Bound {
    member: usize,
    formula: Expr,
}

/// Writes the tightest bounds, one a member, and gives the tightest of all.
fn write_bounds(
    sheet: &mut Sheet,
    members: &Members,
    unknown: &Expr,
    mut bounds: Vec<Bound>,
    relation: Relation,
    unit: Unit,
) -> Option<(usize, Expr)> {
    let slack = |bound: &Bound| {
        if relation == Relation::AtMost { bound.formula.value() } else { -bound.formula.value() }
    };
    bounds.sort_by(|a, b| a.member.cmp(&b.member).then(slack(a).total_cmp(&slack(b))));
    bounds.dedup_by_key(|bound| bound.member);
    bounds.sort_by(|a, b| slack(a).total_cmp(&slack(b)));
    let mut omitted: Vec<usize> = bounds.iter().skip(MOST_BOUNDS).map(|bound| bound.member).collect();
    omitted.sort_unstable();
    bounds.truncate(MOST_BOUNDS);
    let symbol = unknown.symbol()?;
    let tightest =
        bounds.first().map(|bound| (bound.member, bound.formula.called(symbol.clone(), unit.clone())))?;
    bounds.sort_by_key(|bound| bound.member);
    for Bound { member, formula } in bounds {
        sheet.bound(symbol.clone(), relation, formula, unit.clone());
        if members.len() > 1 {
            sheet.led_by(Text::Joined(vec![members.sort.named(&[member]), ":".into()], ""));
        }
    }
    if !omitted.is_empty() {
        sheet.say(t!("members-omitted", of = members.sort.of(&omitted)));
    }
    Some(tightest)
}

/// The number before a size that counts as 1, or before its square.
pub fn coefficient(multiple: &Expr) -> Expr {
    if same(multiple.value(), 1.0) { Expr::from(1.0) } else { Expr::amount(multiple.value(), ONE) }
}

impl Demand {
    /// The size at which its member, whose area is a multiple of that size, is stressed to the limit.
    /// `None` if the member has no force, no limit or not this size.
    fn size(&self, members: &Members, allowables: &[Allowable], unknown: &Expr) -> Option<Bound> {
        let section =
            members.all[self.member].section.as_ref().filter(|section| section.depends_on(unknown))?;
        let is_pulled = self.force.value() > 0.0;
        let limit = allowables[self.member].of(self.force.value()).filter(|_| self.force.value() != 0.0)?;
        let force = if self.force.symbol().is_some() || is_pulled {
            self.force.magnitude()
        } else {
            self.force.opposite()
        };
        let weight = if is_pulled { self.growth.opposite() } else { self.growth.clone() };
        let formula = match section {
            Section::Round { diameter, inner: None } if weight.is_nothing() && unknown.fits(Dim::LENGTH) => {
                let multiple = if same(diameter.value(), 1.0) {
                    Expr::from(1.0)
                } else {
                    coefficient(diameter).squared()
                };
                4.0 * force / (Expr::pi() * multiple * limit)
            }
            _ => force / (coefficient(&section.area()?) * limit + weight),
        };
        // With a negative square, the member is too weak for its own weight at any size.
        let is_root = unknown.fits(Dim::LENGTH) && formula.value() > 0.0;
        Some(Bound { member: self.member, formula: if is_root { formula.sqrt() } else { formula } })
    }
}

/// The least value of a size, when the forces do not depend on it. A length is rounded, an area is not.
pub fn least_size(
    sheet: &mut Sheet,
    members: &Members,
    demands: &[Demand],
    unknown: &Expr,
    rounding: &Rounding,
) -> Outcome<Expr> {
    let allowables = members.allowables(sheet)?;
    let bounds = demands.iter().filter_map(|demand| demand.size(members, &allowables, unknown)).collect();
    let is_area = unknown.fits(Dim::AREA);
    let grows = demands.iter().any(|demand| !demand.growth.is_nothing());
    let is_first = sheet.is_first("least size");
    sheet.say(match is_first {
        true => t!("members-size-how", name = Text::name(unknown), area = is_area, grows = grows),
        false => t!("members-size-likewise"),
    });
    choose(sheet, members, unknown, bounds, rounding)
}

fn choose(
    sheet: &mut Sheet,
    members: &Members,
    unknown: &Expr,
    bounds: Vec<Bound>,
    rounding: &Rounding,
) -> Outcome<Expr> {
    let name = Text::name(unknown);
    if bounds.iter().any(|bound| bound.formula.value() <= 0.0 || bound.formula.value().is_infinite()) {
        return Err(sheet.error("find", t!("members-too-heavy", name = name)));
    }
    let is_contested = bounds.iter().any(|bound| bound.member != bounds[0].member);
    let is_area = unknown.fits(Dim::AREA);
    let (member, needed) =
        write_bounds(sheet, members, unknown, bounds, Relation::AtLeast, if is_area { CM2 } else { MM })
            .ok_or_else(|| sheet.error("find", t!("members-idle", name = name)))?;
    if is_area {
        sheet.say(t!(
            "members-area-taken",
            contested = is_contested,
            of = members.sort.of(&[member]),
            area = &needed
        ));
        return Ok(needed);
    }
    if is_contested {
        sheet.say(t!("members-size-governs", of = members.sort.of(&[member]), size = Text::value(&needed)));
    }
    rounding.choose(sheet, unknown.symbol().cloned().unwrap_or(sym("d")), needed.value())
}

/// As [`least_size`], for sizes that do not bear on each other.
pub fn least_sizes(
    sheet: &mut Sheet,
    members: &Members,
    demands: &[Demand],
    sought: &[Sought],
    rounding: &Rounding,
) -> Outcome<Vec<Expr>> {
    if let [only] = sought {
        return Ok(vec![least_size(sheet, members, demands, &only.unknown, rounding)?]);
    }
    let allowables = members.allowables(sheet)?;
    let used = members.names_used(sought);
    let mut bounds: Vec<Vec<Bound>> = sought.iter().map(|_| Vec::new()).collect();
    for demand in demands {
        if let Some(place) = used[demand.member] {
            bounds[place].extend(demand.size(members, &allowables, &sought[place].unknown));
        }
    }
    sheet.say(t!("members-sizes-how"));
    let own_area = |(Sought { unknown, .. }, bounds): (&Sought, &Vec<Bound>)| {
        let tightest = bounds.get(greatest(bounds.iter().map(|bound| bound.formula.value())))?;
        let is_own = unknown.symbol() == Some(&sym("A").at(tightest.member + 1)) && unknown.fits(Dim::AREA);
        is_own.then(|| (tightest.member + 1, tightest.formula.clone()))
    };
    if let Some(areas) = sought.iter().zip(&bounds).map(own_area).collect::<Option<Vec<_>>>() {
        let numbers = areas.iter().map(|(number, _)| number);
        return Ok(sheet.series(sym("A"), CM2, numbers, |place, _| areas[place].1.clone()));
    }
    let size = |(sought, bounds): (&Sought, _)| choose(sheet, members, &sought.unknown, bounds, rounding);
    sought.iter().zip(bounds).map(size).collect()
}

/// The greatest value of a load on which the forces depend linearly.
pub fn greatest_load(
    sheet: &mut Sheet,
    members: &Members,
    areas: &[Expr],
    demands: &[Demand],
    unknown: &Expr,
) -> Outcome<Expr> {
    let allowables = members.allowables(sheet)?;
    let dim = unknown.dim().unwrap_or(Dim::FORCE);
    let bound = |Demand { member, force, share, .. }: &Demand| {
        let limit = allowables[*member].of(*share).filter(|_| *share != 0.0)?;
        let room = limit * &areas[*member] + if *share > 0.0 { force.opposite() } else { force.clone() };
        let is_whole = dim == Dim::FORCE && same(share.abs(), 1.0);
        let formula =
            if is_whole { room } else { room / Expr::amount(share.abs(), Unit::si(Dim::FORCE.per(dim))) };
        Some(Bound { member: *member, formula })
    };
    let bounds: Vec<_> = demands.iter().filter_map(bound).collect();
    let is_contested = bounds.iter().any(|bound| bound.member != bounds[0].member);
    let least = bounds.iter().map(|bound| bound.formula.value()).fold(f64::INFINITY, f64::min);
    let name = Text::name(unknown);
    let has_rest = demands.iter().any(|demand| demand.force.value() != 0.0);
    sheet.say(t!("members-load-how", name = name.clone(), rest = has_rest));
    let (member, load) =
        write_bounds(sheet, members, unknown, bounds, Relation::AtMost, load_unit(dim, least))
            .ok_or_else(|| sheet.error("find", t!("search-unbounded", name = name.clone())))?;
    let bears = |demand: &Demand| {
        let stress = (demand.force.value() + demand.share * least) / areas[demand.member].value();
        allowables[demand.member].of(stress).is_none_or(|limit| stress.abs() <= limit.value() * (1.0 + 1e-6))
    };
    if least <= 0.0 || !demands.iter().all(bears) {
        return Err(sheet.error("find", t!("search-none", name = name)));
    }
    sheet.say(t!(
        "members-load-taken",
        contested = is_contested,
        of = members.sort.of(&[member]),
        load = &load
    ));
    Ok(load)
}

/// The sentence of a conclusion that gives a value that was sought.
pub fn finding(value: &Expr, is_load: bool) -> Text {
    match value.dim() {
        Some(Dim::AREA) => t!("members-found-area", area = value),
        Some(Dim::TEMPERATURE) => t!("members-found-heat", heat = value),
        _ => t!("found-value", value = value, load = is_load),
    }
}

pub fn finding_of_sizes(sizes: &[Expr]) -> Text {
    match sizes {
        [only] => finding(only, false),
        _ => t!("members-found-sizes", sizes = Text::clauses(sizes)),
    }
}

fn load_unit(dim: Dim, value: f64) -> Unit {
    let per_metre = Unit::customary(Dim::FORCE, value).times(&crate::calc::unit::M, -1);
    per_metre.filter(|_| dim == Dim::LINE_LOAD).unwrap_or_else(|| Unit::customary(dim, value))
}

/// The force that is `share` times a load.
pub fn multiple_of(load: &Expr, share: f64) -> Expr {
    let dim = Dim::FORCE.per(load.dim().unwrap_or(Dim::FORCE));
    let is_whole = dim == Dim::NONE && same(share.abs(), 1.0);
    let size = if is_whole { Expr::from(1.0) } else { Expr::amount(share.abs(), Unit::si(dim)) };
    (size.or_nothing() * load).negated_if(share < 0.0)
}
