//! The beam with the weight laid on it at rest: its stress and its deflection under the weight.

use super::{Impact, STATES};
use crate::beams::{Extremes, Properties, Uses, Way};
use crate::bending::{Loads, Solved, UnitLoad, UnitState};
use crate::calc::unit::{MM, MPA};
use crate::calc::{Dim, Expr, sym};
use crate::drawing::Epure;
use crate::input::Outcome;
use crate::sections::Section;
use crate::solution::Sheet;
use crate::text::{Anchor, t};

const MOMENTS: Anchor = Anchor("epures", 0);

pub struct AtRest {
    pub solved: Solved,
    /// The beam under a unit force in place of the weight.
    pub state: UnitState,
    pub rigidity: Expr,
    pub extremes: Extremes,
    pub stress: Expr,
    /// On rigid supports.
    pub deflection: Expr,
}

impl Impact {
    pub(super) fn at_rest(&self, sheet: &mut Sheet, section: &Section) -> Outcome<AtRest> {
        let beam = &self.beam;
        sheet.step(t!("impact-static-step"));
        let weight = self.weight(sheet);
        sheet.say(t!("impact-static-how"));
        let loads = beam.named(&Loads { forces: vec![(self.station, weight)], ..Loads::default() });
        let solved = beam.reactions(sheet, &loads)?;
        self.greatest_moment(sheet, &solved);
        sheet.step(t!("impact-stress-step"));
        let properties = Properties::work_out(sheet, section, None, Uses { inertia: true, area: false })?;
        let extremes = properties.extremes(sheet, &beam.cuts(&solved))?;
        sheet.say(t!("impact-static-stress"));
        let stress = sheet.calc(sym("σ_ст"), extremes.greater().clone(), MPA);

        sheet.step(t!("displacements-step"));
        let rigidity = properties.rigidity(sheet, &self.design.material, Way::Vertical)?;
        let state = UnitState::new(sheet, &beam.structure, self.station, UnitLoad::Force)?;
        sheet.say(t!("impact-deflection-how", figure = STATES, moments = MOMENTS));
        sheet.stack(STATES, t!("impact-figure-unit"), state.stack(&beam.structure, 1));
        let formula = beam.mohr_integral(sheet, &solved, &state, &rigidity);
        let deflection = sheet.calc(sym("Δ_ст"), formula, MM);
        if deflection.value() <= 0.0 {
            return Err(sheet.error("beam", t!("impact-on-support")));
        }
        sheet.answer("static_deflection", &deflection);
        sheet.answer("static_stress", &stress);
        Ok(AtRest { solved, state, rigidity, extremes, stress, deflection })
    }

    fn weight(&self, sheet: &mut Sheet) -> Expr {
        if !self.body.fits(Dim::MASS) {
            return self.body.clone();
        }
        sheet.say(t!("impact-weight"));
        sheet.calc_sized(sym("P"), &self.body * Expr::gravity())
    }

    /// With no spread load, it is at an end of a portion.
    fn greatest_moment(&self, sheet: &mut Sheet, solved: &Solved) {
        let structure = &self.beam.structure;
        let (portion, share) = solved.bending.dangerous_section();
        let station = if share == 0.0 { portion } else { portion + 1 };
        let part = structure.simpler_part(portion, &solved.all);
        let formula = solved.all.bending_moment(&structure.stations, part, station);
        let unit = self.beam.unit(Dim::MOMENT, &solved.applied);
        let moment = |portion, share| solved.bending.moment(portion, share);
        let epure = Epure::new(sym("M"), unit.clone(), self.beam.portions(), moment).styled();
        sheet.say(t!("impact-moment", station = station, figure = MOMENTS));
        sheet.calc(sym("M_max"), formula.magnitude(), unit);
        let figure = self.beam.scheme_with_reactions(solved).epure(epure);
        sheet.stack(MOMENTS, t!("impact-figure-moments"), figure);
    }
}
