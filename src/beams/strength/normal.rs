//! The normal stresses in the extreme fibres.

use super::{Cut, Report, Strength};
use crate::beams::{Properties, Resistance};
use crate::calc::unit::{MPA, PERCENT};
use crate::calc::{Expr, greatest, sym, within};
use crate::input::Outcome;
use crate::sizing::{Condition, Limits};
use crate::solution::{Bookmark, Sheet};
use crate::text::{Text, t};

/// The stresses in the two extreme fibres of one section; tension is positive.
#[derive(Clone)]
pub struct Fibres {
    pub place: Text,
    pub upper: Expr,
    pub lower: Expr,
}

/// The greatest stresses of the whole bar, as formulas of their sizes.
pub struct Extremes {
    pub tension: Expr,
    pub compression: Expr,
    /// The one or two sections that they are in.
    pub sections: Vec<Fibres>,
    /// The place after their stresses, if those are printed.
    pub derived: Option<Bookmark>,
}

impl Fibres {
    /// The section with the greatest stress of either sign.
    pub fn worst(all: &[Fibres]) -> &Fibres {
        &all[greatest(all.iter().map(|own| own.tension().max(own.compression())))]
    }

    pub fn tension(&self) -> f64 {
        self.upper.value().max(self.lower.value()).max(0.0)
    }

    pub fn compression(&self) -> f64 {
        -self.upper.value().min(self.lower.value()).min(0.0)
    }

    /// The stress of this sign, as a formula of its size.
    pub fn size(&self, is_tension: bool) -> Expr {
        let sign = if is_tension { 1.0 } else { -1.0 };
        let own =
            if sign * self.upper.value() > sign * self.lower.value() { &self.upper } else { &self.lower };
        if sign * own.value() > 0.0 { own.magnitude() } else { Expr::amount(0.0, MPA) }
    }
}

impl Extremes {
    pub fn greater(&self) -> &Expr {
        if within(self.compression.value(), self.tension.value()) { &self.tension } else { &self.compression }
    }

    pub fn are_equal(&self) -> bool {
        (self.tension.value() - self.compression.value()).abs() <= 1e-6 * self.tension.value()
    }
}

impl Properties {
    /// The formulas of the stresses in a cut.
    pub(super) fn fibres(&self, sheet: &Sheet, cut: &Cut) -> Outcome<Fibres> {
        let moment = &cut.moment;
        let (upper, lower) = match &self.resistance {
            Resistance::Unknown => return Err(sheet.error("section", t!("section-lacks", field = "modulus"))),
            Resistance::Even(modulus) => (-(moment / modulus), moment / modulus),
            Resistance::Uneven { top, bottom } => (-(moment / top), moment / bottom),
            Resistance::Askew(oblique) => {
                let components = oblique.components(moment);
                (oblique.stress(&oblique.upper, &components), oblique.stress(&oblique.lower, &components))
            }
        };
        let even = self.axial_stress(sheet, cut)?;
        Ok(Fibres { place: cut.place.clone(), upper: &even + upper, lower: even + lower })
    }

    pub(super) fn axial_stress(&self, sheet: &Sheet, cut: &Cut) -> Outcome<Expr> {
        if cut.axial.value() == 0.0 { Ok(Expr::nothing()) } else { Ok(&cut.axial / self.area(sheet)?) }
    }

    fn write_fibres(&self, sheet: &mut Sheet, cut: &Cut) -> Outcome<Fibres> {
        let cut = Cut { moment: cut.moment.renamed(sym("@design-moment")), ..cut.named("") };
        let forces = Text::clauses([&cut.moment, &cut.axial].into_iter().filter(|force| !force.is_nothing()));
        sheet.anew();
        let Some(oblique) = self.oblique() else {
            let Fibres { place, upper, lower } = self.fibres(sheet, &cut)?;
            sheet.say(t!(
                "beam-cut-fibres",
                place = place.clone(),
                forces = forces,
                upright = cut.is_upright
            ));
            let [top, bottom] = if cut.is_upright { ["σ_л", "σ_п"] } else { ["σ_в", "σ_н"] };
            let upper = sheet.calc(sym(top), upper, MPA);
            return Ok(Fibres { place, upper, lower: sheet.calc(sym(bottom), lower, MPA) });
        };
        sheet.say(t!("oblique-components", place = cut.place.clone(), forces = forces));
        let components = oblique.write_components(sheet, &cut.moment);
        let even = self.axial_stress(sheet, &cut)?;
        sheet.say(t!("oblique-stresses"));
        let [upper, lower] = [&oblique.upper, &oblique.lower]
            .map(|spot| sheet.calc(sym("σ").at(spot.name), &even + oblique.stress(spot, &components), MPA));
        Ok(Fibres { place: cut.place, upper, lower })
    }

    /// Prints the stresses of the dangerous sections, unless one formula gives both extremes.
    pub fn extremes(&self, sheet: &mut Sheet, cuts: &[Cut], limits: &Limits) -> Outcome<Extremes> {
        let all = cuts.iter().map(|cut| self.fibres(sheet, cut)).collect::<Outcome<Vec<_>>>()?;
        let stretched = greatest(all.iter().map(Fibres::tension));
        let squeezed = greatest(all.iter().map(Fibres::compression));
        if let Resistance::Even(modulus) = &self.resistance
            && !Cut::has_axial(cuts)
        {
            let stress = Cut::greatest_moment(cuts) / modulus;
            return Ok(Extremes {
                tension: stress.clone(),
                compression: stress,
                sections: vec![all[stretched].clone()],
                derived: None,
            });
        }
        let opposite = self.opposite_cut(cuts, &cuts[stretched]).filter(|_| limits.is_by_sign());
        let other = if stretched == squeezed { opposite } else { Some(&cuts[squeezed]) };
        let why = match (stretched == squeezed, other) {
            (false, _) => "apart",
            (true, Some(_)) => "opposite",
            (true, None) => "one",
        };
        sheet.say(t!("beam-signs", why = Text::Choice(why)));
        let first = self.write_fibres(sheet, &cuts[stretched])?;
        let Some(other) = other else {
            return Ok(Extremes {
                tension: first.size(true),
                compression: first.size(false),
                sections: vec![first],
                derived: Some(sheet.bookmark()),
            });
        };
        let second = self.write_fibres(sheet, other)?;
        // The two sections share their symbols, so the extremes go by their values.
        let tension = first.size(true).bare(MPA);
        let compression = all[squeezed].size(false).bare(MPA);
        Ok(Extremes { tension, compression, sections: vec![first, second], derived: Some(sheet.bookmark()) })
    }

    /// The cut with the greatest moment of the other sign: that stretches the other side of an uneven section.
    fn opposite_cut<'c>(&self, cuts: &'c [Cut], first: &Cut) -> Option<&'c Cut> {
        let against = |cut: &Cut| -cut.moment.value() * first.moment.value();
        let is_uneven = matches!(self.resistance, Resistance::Uneven { .. });
        Some(Cut::worst(cuts, against)).filter(|cut| is_uneven && against(cut) > 0.0)
    }
}

impl Strength<'_> {
    /// `None` if the section has no modulus and no limit asks for one.
    pub(super) fn normal_stresses(
        &self,
        sheet: &mut Sheet,
        properties: &Properties,
        report: &mut Report,
    ) -> Outcome<Option<Extremes>> {
        let limits = &self.design.limits;
        if matches!(properties.resistance, Resistance::Unknown) && limits.normal.is_none() {
            return Ok(None);
        }
        sheet.step(t!("beam-normal-step"));
        let mut extremes = properties.extremes(sheet, self.cuts, limits)?;
        let mut tension = extremes.tension.called(sym("@tension-peak"), MPA);
        let mut compression = extremes.compression.called(sym("@compression-peak"), MPA);
        let mut stress = extremes.greater().called(sym("σ_max"), MPA);
        if limits.is_by_sign() && !extremes.are_equal() {
            sheet.say(t!("beam-stress-of-sign", tension = true));
            tension = sheet.calc(sym("@tension-peak"), extremes.tension.clone(), MPA);
            report.judge(sheet, Condition::Tension, &tension, limits.tension.as_ref());
            sheet.say(t!("beam-stress-of-sign", tension = false));
            compression = sheet.calc(sym("@compression-peak"), extremes.compression.clone(), MPA);
            report.judge(sheet, Condition::Compression, &compression, limits.compression.as_ref());
            report.findings.extend(self.way_up(sheet, properties, [&tension, &compression]));
        } else {
            sheet.say(t!(
                "beam-stress",
                equal = limits.is_by_sign(),
                place = Fibres::worst(&extremes.sections).place.clone()
            ));
            stress = sheet.calc(sym("σ_max"), extremes.greater().clone(), MPA);
            extremes.derived.get_or_insert(sheet.bookmark());
            report.judge(sheet, Condition::Strength, &stress, limits.normal.as_ref());
            extremes.sections = vec![Fibres::worst(&extremes.sections).clone()];
        }
        sheet.answer("stress_max", &stress);
        if properties.region.is_some() {
            sheet.answer("tension_max", &tension);
            sheet.answer("compression_max", &compression);
        }
        Ok(Some(extremes))
    }

    /// Tries a section that has two moduli upside down, and says which way up it is the stronger.
    fn way_up(&self, sheet: &mut Sheet, properties: &Properties, standing: [&Expr; 2]) -> Option<Text> {
        let Resistance::Uneven { top, bottom } = &properties.resistance else { return None };
        let Limits { tension: Some(tension), compression: Some(compression), .. } = &self.design.limits
        else {
            return None;
        };
        if self.is_trial || Cut::has_axial(self.cuts) {
            return None;
        }
        // Upside down, the fibre that was at the top is stretched by a sagging moment.
        let turned = |sagging: &Expr, hogging: &Expr| {
            let stress = |cut: &Cut| {
                let moment = Expr::amount(cut.moment.value().abs(), cut.moment.unit());
                moment / if cut.moment.value() > 0.0 { sagging } else { hogging }
            };
            stress(Cut::worst(self.cuts, |cut| stress(cut).value()))
        };
        sheet.say(t!("beam-upside-down"));
        let stretched = sheet.calc(sym("@tension-peak").at("′"), turned(top, bottom), MPA);
        sheet.compare(tension);
        let squeezed = sheet.calc(sym("@compression-peak").at("′"), turned(bottom, top), MPA);
        sheet.compare(compression);
        let usage = |[stretched, squeezed]: [&Expr; 2]| {
            (stretched.value() / tension.value()).max(squeezed.value() / compression.value())
        };
        let given = usage(standing);
        let other = usage([&stretched, &squeezed]);
        let better = match (within(given, other), within(other, given)) {
            (true, true) => "either",
            (true, false) => "given",
            _ => "turned",
        };
        let share = |usage| Text::Amount(usage, PERCENT);
        let verdict = t!("beam-way-up", better = Text::Choice(better));
        sheet.say(Text::sentences([
            t!("beam-usage", given = share(given), turned = share(other)),
            verdict.clone(),
        ]));
        Some(verdict)
    }
}

impl Report<'_> {
    /// Checks the stress that was worked out last; with no limit, the conclusion just states it.
    pub(super) fn judge(
        &mut self,
        sheet: &mut Sheet,
        condition: Condition,
        stress: &Expr,
        limit: Option<&Expr>,
    ) {
        self.checks.last_line(sheet, condition, stress, limit);
        if limit.is_none() {
            let what = match condition {
                Condition::Tension => "tension",
                Condition::Compression => "compression",
                Condition::Shear => "shear",
                Condition::Principal => "principal",
                _ => "normal",
            };
            self.findings.push(t!("beam-finding-stress", what = Text::Choice(what), stress = stress));
        }
    }
}
