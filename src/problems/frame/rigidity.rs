//! How stiff the members and the rods are: as multiples of one rigidity, and that rigidity as a number.

use super::{Case, Task};
use crate::beams::{Properties, Uses, Way};
use crate::calc::unit::{CM2, KN, ONE};
use crate::calc::{Dim, Expr, Unit, greatest, same, sym};
use crate::force_method::{Elasticity, Give, Measure};
use crate::input::Outcome;
use crate::materials::Property;
use crate::plane::System;
use crate::solution::Sheet;
use crate::text::{Text, t};

/// Works each figure out where it is first needed, and only once.
pub struct Rigidity<'a> {
    task: &'a Task,
    pub case: Case,
    pub system: &'a System,
    pub properties: Option<Properties>,
    areas: Option<Vec<Option<Expr>>>,
    gives: Option<Vec<Give>>,
    value: Option<Expr>,
}

impl<'a> Rigidity<'a> {
    pub fn new(task: &'a Task, case: &Case, system: &'a System) -> Rigidity<'a> {
        Rigidity { task, case: case.clone(), system, properties: None, areas: None, gives: None, value: None }
    }

    pub fn for_forces(&mut self, sheet: &mut Sheet) -> Outcome<Elasticity> {
        if self.task.sizes_govern_forces() {
            sheet.step(t!("frame-rigidity-step"));
        }
        self.elasticity(sheet, self.task.settles())
    }

    pub fn for_displacements(&mut self, sheet: &mut Sheet) -> Outcome<Elasticity> {
        if self.task.only_settles() {
            let gives = vec![Give::Nothing; self.system.members.len()];
            return Ok(Elasticity { gives, measure: Measure::Bending, rigidity: None });
        }
        self.elasticity(
            sheet,
            self.task.is_sized() || self.task.settles() || self.task.design.limits.deflection.is_some(),
        )
    }

    fn elasticity(&mut self, sheet: &mut Sheet, is_numeric: bool) -> Outcome<Elasticity> {
        let measure = if self.system.is_truss() { Measure::Tension } else { Measure::Bending };
        let gives = match (self.gives.take(), measure) {
            (Some(gives), _) => gives,
            (None, Measure::Tension) => self.gives_of_truss(sheet)?,
            (None, Measure::Bending) => self.gives_of_frame(sheet)?,
        };
        self.gives = Some(gives.clone());
        if is_numeric && self.value.is_none() {
            let material = &self.task.design.material;
            self.value = Some(match measure {
                Measure::Bending => self.properties(sheet)?.rigidity(sheet, material, Way::Vertical)?,
                Measure::Tension => {
                    let area = self
                        .least_area(sheet)
                        .ok_or_else(|| sheet.error("frame", t!("frame-needs-areas")))?;
                    let young = material.get(sheet, Property::Young)?;
                    sheet.say(t!("frame-rigidity-how"));
                    sheet.calc(measure.symbol(), (young * area).unnamed(), KN)
                }
            });
        }
        Ok(Elasticity { gives, measure, rigidity: self.value.clone() })
    }

    fn properties(&mut self, sheet: &mut Sheet) -> Outcome<&Properties> {
        let properties = match self.properties.take() {
            Some(known) => known,
            None => {
                let section =
                    self.case.section.as_ref().ok_or_else(|| sheet.error("", t!("frame-needs-section")))?;
                Properties::work_out(sheet, section, None, Uses { inertia: true, area: true })?
            }
        };
        Ok(self.properties.insert(properties))
    }

    /// Each rod's area under its name.
    pub fn areas(&mut self, sheet: &mut Sheet) -> Vec<Option<Expr>> {
        if let Some(areas) = &self.areas {
            return areas.clone();
        }
        let system = self.system;
        let mut areas = self.case.areas(system);
        let mut worked: Vec<f64> = Vec::new();
        for (rod, area) in areas.iter_mut().enumerate() {
            let Some(area) = area else { continue };
            let symbol = system.symbol_of("A", rod);
            if !area.is_single() && !worked.iter().any(|known| same(*known, area.value())) {
                sheet.say(t!("frame-areas-how", member = system.members[rod].name.clone()));
                worked.push(sheet.calc(symbol.clone(), area.unnamed(), CM2).value());
            }
            *area = area.called(symbol, CM2);
        }
        self.areas.insert(areas).clone()
    }

    fn least_area(&mut self, sheet: &mut Sheet) -> Option<Expr> {
        self.areas(sheet).into_iter().flatten().min_by(|a, b| a.value().total_cmp(&b.value()))
    }

    /// Only the ratios of the areas are needed, so their size may still be open.
    fn gives_of_truss(&mut self, sheet: &mut Sheet) -> Outcome<Vec<Give>> {
        let system = self.system;
        let mut areas = self.case.areas(system);
        if areas.iter().all(Option::is_none) {
            areas.fill(Some(1.0.into()));
        }
        let lacks = |rod: usize| {
            sheet.error("frame", t!("frame-rod-no-area", member = system.members[rod].name.clone()))
        };
        let known = areas
            .iter()
            .enumerate()
            .map(|(rod, area)| area.as_ref().map(Expr::value).ok_or_else(|| lacks(rod)));
        let areas = known.collect::<Outcome<Vec<f64>>>()?;
        let thinnest = greatest(areas.iter().map(|area| -area));
        let mut gives = Vec::new();
        let mut others = Vec::new();
        for (rod, ratio) in areas.iter().map(|area| area / areas[thinnest]).enumerate() {
            let multiple = if same(ratio, 1.0) { 1.0.into() } else { Expr::amount(ratio, ONE) };
            others.extend((!same(ratio, 1.0)).then(|| multiple.renamed(system.symbol_of("k", rod))));
            gives.push(Give::Stretches(multiple));
        }
        sheet.say(match others.is_empty() {
            true => t!("frame-rods-alike"),
            false => t!(
                "frame-rods-multiples",
                member = system.members[thinnest].name.clone(),
                multiples = Text::clauses(others)
            ),
        });
        Ok(gives)
    }

    fn gives_of_frame(&mut self, sheet: &mut Sheet) -> Outcome<Vec<Give>> {
        let system = self.system;
        let mut gives: Vec<Give> =
            self.task.frame.bars.iter().map(|bar| Give::Bends(bar.stiffness.clone())).collect();
        let mut rigid = Vec::new();
        for (rod, area) in
            self.areas(sheet).into_iter().enumerate().filter(|(rod, _)| system.members[*rod].is_rod)
        {
            let Some(area) = area else {
                gives[rod] = Give::Nothing;
                rigid.push(system.members[rod].name.clone());
                continue;
            };
            let inertia = self.properties(sheet)?.inertia(sheet)?.clone();
            let unit = Unit::si(Dim::AREA.per(Dim::INERTIA));
            if sheet.is_first("rod's multiple") {
                sheet.say(t!("frame-tie-multiple", rigidity = sym("@rigidity")));
            }
            gives[rod] =
                Give::Stretches(sheet.calc(system.symbol_of("k", rod), area / inertia, unit).unnamed());
        }
        if !rigid.is_empty() {
            sheet.say(t!("frame-rods-rigid", count = rigid.len(), members = Text::list(rigid.clone())));
            sheet.warn("frame", t!("frame-rods-taken-rigid", members = Text::list(rigid)));
        }
        Ok(gives)
    }
}
