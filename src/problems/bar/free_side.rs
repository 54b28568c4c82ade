//! The forces in a bar that is held at one end, in terms of a size or a load that is still to be found.
//! Each is the sum of the loads between its section and the free end.

use super::model::Model;
use crate::axial::{Demand, coefficient};
use crate::calc::{Dim, Expr, sym};
use crate::input::Outcome;
use crate::solution::{Relation, Sheet};
use crate::straight_bar::Loading;
use crate::text::{Text, t};

/// The sums grow with the bar, so a longer one is left to trials.
const MOST_PORTIONS: usize = 8;

/// Whether the bar is short, is held at one end only, and has its greatest forces at the ends of portions.
pub fn applies(model: &Model) -> bool {
    let bar = &model.bar;
    let is_even = |[start, end]: &[Expr; 2]| start.value() == end.value();
    matches!(&bar.clamps[..], [only] if only.gap.is_none() && [0, bar.portions.len()].contains(&only.support.station))
        && bar.portions.len() <= MOST_PORTIONS
        && bar.portions.iter().flat_map(|portion| &portion.spread).all(is_even)
}

/// The portions, from the free end to the clamp.
pub fn order(model: &Model) -> Vec<usize> {
    let portions = 0..model.members.len();
    if model.bar.origin() == 0 { portions.rev().collect() } else { portions.collect() }
}

/// The force in a section.
#[derive(Clone)]
struct Sum {
    portion: usize,
    /// At the portion's end, as against its start.
    is_at_end: bool,
    /// What does not depend on a sought size, and the factor of that size's area.
    loads: Expr,
    growth: Expr,
}

/// `areas` has nothing for a portion whose area is sought.
fn sums(sheet: &mut Sheet, model: &Model, areas: &[Expr]) -> Outcome<Vec<Sum>> {
    let bar = &model.bar;
    let loading = Loading::new(sheet, bar, model.force_unit())?;
    let weights =
        if model.has_weight { model.unit_weights(sheet)? } else { vec![Expr::nothing(); areas.len()] };
    let spreads = model.given_spreads();
    let is_hanging = bar.origin() == 0;
    let pulling = |load: Expr| load.negated_if(!is_hanging);
    let mut sum = Sum { portion: 0, is_at_end: false, loads: Expr::nothing(), growth: Expr::nothing() };
    let mut all = Vec::new();
    for portion in order(model) {
        let station = if is_hanging { portion + 1 } else { portion };
        let forces = loading.applied.iter().filter(|load| load.station == station);
        sum.loads = sum.loads + forces.map(|load| pulling(load.term.clone())).sum::<Expr>();
        let length = bar.stations.l(portion);
        if model.has_weight || spreads[portion].is_some() {
            all.push(Sum { portion, is_at_end: is_hanging, ..sum.clone() });
            let spread = spreads[portion].as_ref().map_or_else(Expr::nothing, |[even, _]| even * &length);
            sum.loads = sum.loads + pulling(spread) + pulling(&weights[portion] * &areas[portion] * &length);
            if let Some(area) = model.members.all[portion].area().filter(|_| areas[portion].is_nothing()) {
                sum.growth = sum.growth + pulling(coefficient(&area) * &weights[portion] * &length);
            }
            all.push(Sum { portion, is_at_end: !is_hanging, ..sum.clone() });
        } else {
            all.push(Sum { portion, ..sum.clone() });
        }
    }
    Ok(all)
}

/// The demands on the portions that have the size or bear the load `unknown`; the most pressing are
/// written out. `areas` has nothing for a portion whose area is sought.
pub fn demands(sheet: &mut Sheet, model: &Model, areas: &[Expr], unknown: &Expr) -> Outcome<Vec<Demand>> {
    let is_load = model.bar.loads_depend_on(unknown);
    let sized = if unknown.fits(Dim::LENGTH) { unknown.squared() } else { unknown.clone() };
    let mut cuts = sums(sheet, model, areas)?;
    cuts.retain(|cut| is_load || model.members.all[cut.portion].depends_on(unknown));
    let is_first = sheet.is_first("free side");
    sheet.say(if is_first {
        t!("bar-free-side", name = Text::name(unknown), weight = model.has_weight)
    } else {
        t!("bar-free-side-next")
    });
    let mut demands = Vec::new();
    for (place, Sum { portion, is_at_end, loads, growth }) in cuts.iter().enumerate() {
        // Of a portion's two ends, the one nearer to the clamp bears more, as a rule.
        if cuts.get(place + 1).is_none_or(|next| next.portion != *portion) {
            let symbol = sym("N").at(format!("{}{}", portion + 1, if *is_at_end { "′" } else { "" }));
            sheet.law(Expr::unknown(symbol, model.force_unit()), Relation::Equal, loads + growth * &sized);
        }
        let (share, force) = loads.linear_in(unknown).unwrap_or((Expr::nothing(), loads.clone()));
        demands.push(Demand { member: *portion, force, share: share.value(), growth: growth.clone() });
    }
    Ok(demands)
}
