//! The beam with the weight laid on it at rest: its stress and its deflection under the weight.

use super::{Impact, STATES};
use crate::beams::{Beam, Extremes, Properties, Uses, Way};
use crate::bending::{Loads, Solved, UnitLoad, UnitState};
use crate::calc::unit::{MM, MPA};
use crate::calc::{Dim, Expr, Symbol, same, sym};
use crate::drawing::Epure;
use crate::force_method::{Supported, support_beam};
use crate::input::Outcome;
use crate::mechanics::elastic::station_at;
use crate::sections::Section;
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

pub const MOMENTS: Anchor = Anchor("epures", 0);

pub struct AtRest {
    pub solved: Solved,
    /// The beam under a unit force in place of the weight.
    pub state: UnitState,
    pub rigidity: Expr,
    pub extremes: Extremes,
    pub stress: Expr,
    pub deflection: Expr,
}

/// On which supports a calculation is made.
#[derive(Clone, Copy, PartialEq)]
pub enum Supports {
    Rigid,
    Springs,
}

impl Supports {
    /// What is found on springs has a prime.
    pub fn symbol(self, notation: &'static str) -> Symbol {
        if self == Supports::Springs { sym(notation).at("′") } else { sym(notation) }
    }
}

impl Impact {
    pub(super) fn at_rest(
        &self,
        sheet: &mut Sheet,
        section: &Section,
        supports: Supports,
    ) -> Outcome<AtRest> {
        let is_stiffened = supports == Supports::Rigid && self.springs() > 0;
        let beam = &if is_stiffened { self.beam.on_rigid_supports() } else { self.beam.clone() };
        sheet.step(t!("impact-first-step"));
        sheet.say(t!("impact-static-how", stiffened = is_stiffened));
        let weight = self.weight(sheet);
        let properties = Properties::work_out(sheet, section, None, Uses { inertia: true, area: false })?;
        if properties.oblique().is_some() && supports == Supports::Springs {
            return Err(sheet.error("section", t!("beam-sinking-section")));
        }
        let rigidity = properties.rigidity(sheet, &self.design.material, Way::Vertical)?;

        let loads = beam.named(&Loads { forces: vec![(self.station, weight)], ..Loads::default() });
        let known = (supports == Supports::Springs).then_some(&rigidity);
        let Supported { solved, primary, check } =
            support_beam(sheet, beam, &loads, known, &self.redundants)?;
        sheet.step(t!("impact-stress-step"));
        greatest_moment(sheet, beam, &solved);
        let extremes = properties.extremes(sheet, &beam.cuts(&solved), &self.design.limits)?;
        sheet.say(t!("impact-static-stress"));
        let stress = sheet.calc(supports.symbol("σ_ст"), extremes.greater().clone(), MPA);
        if let Some(check) = check {
            check.write(sheet);
        }

        sheet.step(t!("impact-deflection-step"));
        let state = self.unit_state(sheet, &primary, supports)?;
        let mut formula = beam.mohr_integral(sheet, &solved, &state, &rigidity);
        if supports == Supports::Springs {
            formula = formula + state.settlement(&beam.structure, &solved);
        }
        let deflection = sheet.calc(supports.symbol("Δ_ст"), formula, MM);
        if deflection.value() <= 0.0
            || (supports == Supports::Rigid && beam.structure.prop_at(self.station).is_some())
        {
            return Err(sheet.error("beam", t!("impact-on-support")));
        }
        Ok(AtRest { solved, state, rigidity, extremes, stress, deflection })
    }

    fn unit_state(&self, sheet: &mut Sheet, primary: &Beam, supports: Supports) -> Outcome<UnitState> {
        // The force method has numbered the first unit states.
        let degree = self.beam.structure.degree().unsigned_abs();
        let state = UnitState::new(sheet, &primary.structure, self.station, UnitLoad::Force)?;
        sheet.say(t!(
            "impact-deflection-how",
            name = supports.symbol("Δ_ст"),
            epure = sym("m").at(degree + 1),
            primary = degree > 0,
            springs = supports == Supports::Springs,
            figure = STATES,
            moments = MOMENTS
        ));
        sheet.stack(STATES, t!("impact-figure-unit"), state.stack(&primary.structure, degree + 1));
        sheet.shows(Subject::Scheme);
        Ok(state)
    }

    fn weight(&self, sheet: &mut Sheet) -> Expr {
        if !self.body.fits(Dim::MASS) {
            let loads = Loads { forces: vec![(self.station, self.body.clone())], ..Loads::default() };
            let unit = self.beam.unit(Dim::FORCE, &loads);
            if unit != self.body.unit() {
                let weight = Text::equal([(&self.body).into(), Text::Amount(self.body.value(), unit)]);
                sheet.say(t!("impact-weight-is", weight = weight));
            }
            return self.body.clone();
        }
        sheet.say(t!("impact-weight"));
        sheet.calc_sized(sym("P"), &self.body * Expr::gravity())
    }
}

/// With no spread load, it is at an end of a portion.
fn greatest_moment(sheet: &mut Sheet, beam: &Beam, solved: &Solved) {
    let structure = &beam.structure;
    let (portion, share) = solved.bending.dangerous_section();
    let station = if share == 0.0 { portion } else { portion + 1 };
    let part = structure.simpler_part(portion, &solved.all);
    let formula = solved.all.bending_moment(&structure.stations, part, station);
    let unit = beam.unit(Dim::MOMENT, &solved.applied);
    let moment = |portion, share| solved.bending.moment(portion, share);
    let epure = Epure::new(sym("M"), unit.clone(), beam.portions(), moment).styled();
    let mut places = solved.bending.notable_places();
    places.retain(|(own, end)| same(moment(*own, *end).abs(), moment(portion, share).abs()));
    let mut stations: Vec<_> = places.into_iter().filter_map(station_at).collect();
    stations.dedup();
    sheet.say(t!("impact-moment", count = stations.len(), stations = Text::list(stations), figure = MOMENTS));
    sheet.calc(sym("M_max"), formula.magnitude(), unit);
    let figure = beam.scheme_with_reactions(solved).epure(epure);
    sheet.stack(MOMENTS, t!("impact-figure-moments"), figure);
}
