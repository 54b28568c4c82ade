//! The least size of a section.

use super::choice::Needs;
use super::{Cut, Strength};
use crate::beams::{Properties, Resistance, Uses, Way};
use crate::calc::unit::{CM3, MM, ONE};
use crate::calc::{Dim, Expr, Symbol, greatest, sym, within};
use crate::input::Outcome;
use crate::mechanics::numerics::border;
use crate::sections::Section;
use crate::sizing::{Condition, Rounding};
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

impl Strength<'_> {
    /// The least size that passes every check, rounded, and the figures of the section of that size.
    pub(super) fn size(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        unknown: &Expr,
        needs: &Needs,
        rounding: &Rounding,
    ) -> Outcome<(Expr, Properties)> {
        let tilt = self.design.tilt.as_ref();
        let symbol = unknown.symbol().cloned().unwrap_or(sym("b"));
        let uses = self.uses(sheet);
        let mut in_size = None;
        let mut needed = 0.0;
        if section.scales_with(unknown) {
            sheet.say(t!("section-in-size", name = Text::name(unknown)));
            let lettered = section.with(unknown, &unknown.as_letter());
            let shown = if Properties::are_brief(section, tilt) {
                Uses { inertia: needs.inertia.is_some(), area: false }
            } else {
                uses
            };
            let figures = Properties::work_out(sheet, &lettered, tilt, shown)?;
            needed = self.size_by_formulas(sheet, &figures, &symbol, needs)?;
            needed = self.size_by_shear(sheet, section, unknown, needed)?;
            in_size = Some(figures);
        }
        let needed = self.size_by_trials(sheet, section, unknown, needs, needed)?;
        let size = rounding.choose(sheet, symbol, needed)?;
        let section = section.with(unknown, &size);
        sheet.anew();
        let Some(in_size) = in_size.filter(|_| !Properties::are_brief(&section, tilt)) else {
            return Ok((size, Properties::work_out(sheet, &section, tilt, uses)?));
        };
        let properties = Properties::of(sheet, &section, tilt)?;
        properties.write_scaled(sheet, &in_size, &size, uses);
        Ok((size, properties))
    }

    /// The bounds that the normal stresses of bending and the stiffness set to a size; 0 if there are none.
    fn size_by_formulas(
        &self,
        sheet: &mut Sheet,
        in_size: &Properties,
        symbol: &Symbol,
        needs: &Needs,
    ) -> Outcome<f64> {
        let mut bounds = Vec::new();
        match (&in_size.resistance, &needs.modulus) {
            (_, None) => {}
            (Resistance::Even(own), Some(needed)) => {
                sheet.say(t!("beam-size-by-modulus", needed = Text::value(needed)));
                let formula = (needed.bare(CM3) / own.bare(ONE)).root(3);
                bounds.push(sheet.bound(symbol.clone(), Relation::AtLeast, formula, MM));
            }
            _ => bounds.extend(self.size_by_fibres(sheet, in_size, symbol)?),
        }
        if let Some(needed) = &needs.inertia {
            let own = in_size.bending_inertia(sheet, Way::Total)?;
            sheet.say(t!("beam-size-by-inertia", needed = Text::value(needed)));
            let formula = (needed.bare(needed.unit()) / own.bare(ONE)).root(4);
            bounds.push(sheet.bound(symbol.clone(), Relation::AtLeast, formula, MM));
        }
        Ok(bounds.iter().map(Expr::value).fold(0.0, f64::max))
    }

    /// Each stress falls with the cube of the size: one bound for each limit.
    fn size_by_fibres(&self, sheet: &mut Sheet, in_size: &Properties, symbol: &Symbol) -> Outcome<Vec<Expr>> {
        let limits = &self.design.limits;
        let bent = |cut: &Cut| in_size.fibres(sheet, &Cut { axial: Expr::nothing(), ..cut.clone() });
        let all = self.cuts.iter().map(bent).collect::<Outcome<Vec<_>>>()?;
        let worst = |is_tension: bool| greatest(all.iter().map(|fibres| fibres.size(is_tension).value()));
        let stress = |is_tension: bool| all[worst(is_tension)].size(is_tension).value();
        let signs =
            if limits.is_by_sign() { vec![true, false] } else { vec![within(stress(false), stress(true))] };
        let mut bounds = Vec::new();
        for is_tension in signs.into_iter().filter(|is_tension| stress(*is_tension) > 0.0) {
            let Some(limit) = limits.normal_for(if is_tension { 1.0 } else { -1.0 }) else { continue };
            let Cut { place, moment, .. } = &self.cuts[worst(is_tension)];
            let is_lower = (moment.value() > 0.0) == is_tension;
            let modulus = match &in_size.resistance {
                Resistance::Askew(oblique) => {
                    let spot = if is_lower { &oblique.lower } else { &oblique.upper };
                    sheet.say(t!("oblique-modulus", point = Text::point(spot.name)));
                    let unit = in_size.section.measure().unit(Dim::MODULUS);
                    sheet.calc(sym("W").at(spot.name), oblique.modulus(spot), unit)
                }
                Resistance::Uneven { top, bottom } => if is_lower { bottom } else { top }.clone(),
                Resistance::Even(_) | Resistance::Unknown => continue,
            };
            let moment = Expr::amount(moment.value().abs(), moment.unit());
            sheet.say(t!(
                "beam-size-by-stress",
                tension = is_tension,
                place = place.clone(),
                moment = &moment,
                modulus = Text::name(&modulus),
                limit = Text::name(limit)
            ));
            let formula = (moment / (modulus.bare(ONE) * limit)).root(3);
            bounds.push(sheet.bound(symbol.clone(), Relation::AtLeast, formula, MM));
        }
        Ok(bounds)
    }

    /// The size `from`, or the greater one that the shear stress asks for: it falls with the square.
    fn size_by_shear(&self, sheet: &mut Sheet, section: &Section, unknown: &Expr, from: f64) -> Outcome<f64> {
        if from == 0.0 || self.design.limits.shear.is_none() {
            return Ok(from);
        }
        let size = unknown.settled(from).shown_in(MM);
        let properties = Properties::of(sheet, &section.with(unknown, &size), self.design.tilt.as_ref())?;
        let checks = self.trial(sheet, &properties)?;
        let Some(shear) = checks.all.iter().find(|check| check.condition == Condition::Shear && !check.holds)
        else {
            return Ok(from);
        };
        sheet.tell_apart(shear.value.value(), shear.limit.value(), &shear.limit.unit());
        sheet.say(t!(
            "beam-size-by-shear",
            size = Text::value(&size),
            stress = &shear.value,
            limit = Text::name(&shear.limit)
        ));
        let formula = size.bare(MM) * (&shear.value / &shear.limit).sqrt();
        Ok(sheet.bound(size.symbol().cloned().unwrap_or(sym("b")), Relation::AtLeast, formula, MM).value())
    }

    /// The size `from`, or a greater one if the checks that have no formula for it ask for that.
    fn size_by_trials(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        unknown: &Expr,
        needs: &Needs,
        from: f64,
    ) -> Outcome<f64> {
        if self
            .cuts
            .iter()
            .all(|cut| [&cut.moment, &cut.shear, &cut.axial].iter().all(|force| force.value() == 0.0))
        {
            return Err(sheet.error("", t!("no-load")));
        }
        let page = sheet.scratch();
        let objection =
            |size: f64| self.objection(&page, &section.with(unknown, &unknown.settled(size)), needs);
        let holds = |size: f64| objection(size).is_ok_and(|objection| objection.is_none());
        let start = if from > 0.0 { from * (1.0 + 1e-6) } else { 1e-4 };
        let ladder: Vec<f64> = (0..60).map(|step| start * 1.25_f64.powi(step)).collect();
        let needed = match ladder.iter().position(|size| holds(*size)) {
            Some(0) if from > 0.0 => return Ok(from),
            Some(0) => return Err(sheet.error("find", t!("search-unbounded", name = Text::name(unknown)))),
            Some(first) => border(holds, ladder[first], ladder[first - 1]),
            None => {
                return objection(start)
                    .and(Err(sheet.error("find", t!("search-none", name = Text::name(unknown)))));
            }
        };
        if let Some(why) = objection(start).ok().flatten().filter(|_| from > 0.0) {
            let reason = why.stated(sheet);
            sheet.say(t!("beam-size-fails", reason = reason));
            sheet.anew();
        }
        sheet.say(t!("beam-size-by-trials", name = Text::name(unknown), size = Text::Amount(needed, MM)));
        Ok(needed)
    }
}
