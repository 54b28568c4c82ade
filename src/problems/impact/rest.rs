//! The beam with the weight laid on it at rest: its stress and its deflection under the weight.

use super::{Impact, STATES};
use crate::beams::Properties;
use crate::bending::{Loads, Solved, UnitLoad, UnitState};
use crate::calc::unit::{MM, MPA};
use crate::calc::{Dim, Expr, sym};
use crate::drawing::Epure;
use crate::input::Outcome;
use crate::sections::{Section, outline};
use crate::solution::Sheet;
use crate::text::t;

pub struct AtRest {
    pub solved: Solved,
    /// The beam under a unit force in place of the weight.
    pub state: UnitState,
    pub rigidity: Expr,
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
        let moment = self.greatest_moment(sheet, &solved);
        let properties = Properties::work_out(sheet, section)?;
        if !matches!(section, Section::Rolled(_)) {
            outline::add_figure(sheet, section);
        }
        sheet.say(t!("impact-static-stress"));
        let formula = &moment / properties.modulus(sheet)?;
        let stress = sheet.calc(sym("σ_ст"), formula, MPA);

        sheet.step(t!("displacements-step"));
        let rigidity = properties.rigidity(sheet, &self.design.material)?;
        let state = UnitState::new(sheet, &beam.structure, self.station, UnitLoad::Force)?;
        sheet.say(t!("impact-deflection-how", figure = STATES));
        self.draw_states(sheet, &solved, &state);
        let formula = beam.mohr_integral(sheet, &solved, &state, &rigidity);
        let deflection = sheet.calc(sym("Δ_ст"), formula, MM);
        if deflection.value() <= 0.0 {
            return Err(sheet.error("beam", t!("impact-on-support")));
        }
        sheet.answer("static_deflection", &deflection);
        sheet.answer("static_stress", &stress);
        Ok(AtRest { solved, state, rigidity, stress, deflection })
    }

    fn weight(&self, sheet: &mut Sheet) -> Expr {
        if !self.body.fits(Dim::MASS) {
            return self.body.clone();
        }
        sheet.say(t!("impact-weight"));
        sheet.calc_sized(sym("P"), &self.body * Expr::gravity())
    }

    /// With no spread load, it is at an end of a portion.
    fn greatest_moment(&self, sheet: &mut Sheet, solved: &Solved) -> Expr {
        let structure = &self.beam.structure;
        let (portion, share) = solved.bending.dangerous_section();
        let station = if share == 0.0 { portion } else { portion + 1 };
        let part = structure.simpler_part(portion, &solved.all);
        let formula = solved.all.bending_moment(&structure.stations, part, station);
        sheet.say(t!("impact-moment", station = station, figure = STATES));
        sheet.calc(sym("M_max"), formula.magnitude(), self.beam.unit(Dim::MOMENT, &solved.applied))
    }

    fn draw_states(&self, sheet: &mut Sheet, solved: &Solved, state: &UnitState) {
        let beam = &self.beam;
        let unit = beam.unit(Dim::MOMENT, &solved.applied);
        let epure = Epure::new(sym("M"), unit, beam.portions(), |portion, share| {
            solved.bending.moment(portion, share)
        });
        let loaded = beam.scheme_with_reactions(solved).epure(epure.styled());
        let caption = t!("mohr-figure", station = self.station, count = 1_usize);
        sheet.stack(STATES, caption, state.draw(loaded, &beam.structure, 1));
    }
}
