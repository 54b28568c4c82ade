//! The shear stresses of bending, by Zhuravsky's formula.

use super::figure::Stresses;
use super::severed::Bent;
use super::slices::{Slice, Slicer};
use super::{Cut, Report, Strength};
use crate::beams::Properties;
use crate::calc::unit::{CM, MPA, ONE};
use crate::calc::{Dim, Expr, Symbol, sym};
use crate::input::Outcome;
use crate::sections::Section;
use crate::sizing::Condition;
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

impl Strength<'_> {
    pub(super) fn shear_stresses(
        &self,
        sheet: &mut Sheet,
        properties: &Properties,
        figure: &mut Stresses,
        report: &mut Report,
    ) -> Outcome {
        let limit = self.design.limits.shear.as_ref();
        let Some(region) = &properties.region else {
            sheet.unused(&["show.shear", "show.principal", "theory"]);
            return limit.map_or(Ok(()), |_| Err(sheet.error("allow.shear", t!("beam-shear-shape"))));
        };
        let place = Cut::worst(self.cuts, |cut| cut.shear.value().abs()).shear_place.clone();
        let force = Cut::greatest(self.cuts, sym("Q_max"), |cut| &cut.shear);
        if self.shows_shear(sheet) && !self.is_trial && Slicer::of_region(region.clone()).is_split() {
            sheet.warn("section", t!("beam-shear-split"));
        }
        sheet.step(t!("beam-shear-step"));
        sheet.say(t!("beam-shear-how", force = &force, place = place.clone()));
        state_formula(sheet);
        let stress = match properties.oblique() {
            Some(oblique) => {
                Bent { section: &properties.section, oblique, force: &force }.shear_stress(sheet, region)
            }
            None => {
                let slicer = Slicer::new(&properties.section, region);
                let slice = slicer.worst();
                let inertia = properties.inertia(sheet)?;
                let formula = zhuravsky(sheet, &properties.section, &slicer, slice);
                let stress = sheet.calc(sym("τ_max"), formula.stress(&force, inertia), MPA);
                figure.add_shear(&slicer, slice, stress.value(), place);
                stress
            }
        };
        let derived = sheet.bookmark();
        sheet.answer("shear_max", &stress);
        if limit.is_some() || self.shows_shear(sheet) {
            report.judge(sheet, Condition::Shear, &stress, limit);
        }
        figure.write(sheet, Some(derived));
        Ok(())
    }
}

/// What Zhuravsky's formula takes of a section at one level.
pub struct CutOff {
    pub moment: Expr,
    pub width: Expr,
}

impl CutOff {
    pub fn stress(&self, force: &Expr, inertia: &Expr) -> Expr {
        force * &self.moment / (inertia * &self.width)
    }

    /// Works out the static moment, after a sentence that `lead` makes from the width.
    pub fn work_out(
        sheet: &mut Sheet,
        section: &Section,
        slicer: &Slicer,
        slice: Slice,
        [moment, width]: [Symbol; 2],
        lead: impl FnOnce(&Expr) -> Text,
    ) -> CutOff {
        let measure = section.measure();
        let width = match (section.measured(), slicer.profiles()) {
            (Section::Rectangle { width, .. }, _) => width,
            (Section::Rolled(_), [profile]) => Expr::named(sym("s"), profile.web, CM),
            _ => measure.length(slice.width).renamed(width),
        };
        let formula = slicer.moment_formula(section, slice);
        let is_listed = !slicer.profiles().is_empty() && slice.y == 0.0;
        let source = Text::Choice(match (is_listed, formula.is_single()) {
            (true, _) => "table",
            (false, true) => "outline",
            (false, false) => "formula",
        });
        sheet.say(Text::sentences([lead(&width), t!("beam-static-moment", source = source)]));
        CutOff { moment: sheet.calc(moment, formula, measure.unit(Dim::MODULUS)), width }
    }
}

fn state_formula(sheet: &mut Sheet) {
    if sheet.is_first("zhuravsky") {
        let [force, moment, inertia, width] =
            ["Q", "@cut-moment", "@inertia", "@cut-width"].map(|name| Expr::letter(name, ONE));
        sheet.law(Expr::letter("τ", MPA), Relation::Equal, CutOff { moment, width }.stress(&force, &inertia));
        sheet.say(t!("beam-shear-where", moment = sym("@cut-moment"), width = sym("@cut-width")));
    }
}

fn zhuravsky(sheet: &mut Sheet, section: &Section, slicer: &Slicer, slice: Slice) -> CutOff {
    let distance = section.measure().length(slice.y.abs());
    let level = Text::Choice(match slice.y {
        0.0 => "axis",
        y if y > 0.0 => "above",
        _ => "below",
    });
    CutOff::work_out(sheet, section, slicer, slice, ["@cut-moment", "@cut-width"].map(sym), |width| {
        t!("beam-shear-level", level = level, distance = distance, width = width)
    })
}
