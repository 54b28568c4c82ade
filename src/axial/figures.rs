//! The members' areas, the constants of their materials and their heat, as the solution names them.

use super::{Member, Members};
use crate::calc::unit::{CELSIUS, CM2, MM, MM2};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::input::Outcome;
use crate::materials::Property;
use crate::sections::Section;
use crate::solution::Sheet;
use crate::text::t;

/// Each member's value under a symbol that has the member's number.
fn numbered(values: impl Iterator<Item = Option<Expr>>) -> Vec<Option<Expr>> {
    values.enumerate().map(|(place, value)| Some(value?.indexed(place + 1))).collect()
}

/// As [`numbered`], unless all values are the same.
fn numbered_if_unlike(values: Vec<Option<Expr>>) -> Vec<Option<Expr>> {
    let mut known = values.iter().flatten().map(Expr::value);
    let first = known.next();
    if known.all(|value| Some(value) == first) { values } else { numbered(values.into_iter()) }
}

/// A number, or a bare multiple of a letter, needs no line.
fn needs_work(area: &Expr) -> bool {
    !area.is_single() && (area.has_names() || !area.is_symbolic())
}

/// The power of the letter that an area is a multiple of, or the unit that suits it.
fn area_unit(section: Option<&Section>, area: &Expr) -> Unit {
    match area.letter_of() {
        Some(letter) if letter.dim == Dim::LENGTH => Unit::multiple(vec![(letter, 2)], Dim::AREA),
        Some(letter) => Unit::multiple(vec![(letter, 1)], Dim::AREA),
        None if area.is_single() || matches!(section, Some(Section::Custom(_))) => area.unit(),
        None if area.value() < 0.01 => MM2,
        None => CM2,
    }
}

impl Members {
    /// A figure of each member's material, with no record that it is used.
    pub fn peek(&self, property: Property) -> Vec<Option<Expr>> {
        numbered_if_unlike(self.all.iter().map(|member| member.stock.material.peek(property)).collect())
    }

    /// A figure of the material of each member that `needs` it; nothing for the others.
    pub fn figures(
        &self,
        sheet: &mut Sheet,
        property: Property,
        needs: impl Fn(&Member) -> bool,
    ) -> Outcome<Vec<Expr>> {
        for member in self.all.iter().filter(|member| needs(member)) {
            member.stock.material.get(sheet, property)?;
        }
        let figure = |(member, figure): (&Member, Option<Expr>)| {
            figure.filter(|_| needs(member)).unwrap_or_else(Expr::nothing)
        };
        Ok(self.all.iter().zip(self.peek(property)).map(figure).collect())
    }

    /// Each member's change of temperature. It has a number unless it is that of them all.
    pub fn heats(&self) -> Vec<Option<Expr>> {
        let heats =
            self.all.iter().map(|member| Some(member.stock.heat.as_ref()?.called(sym("Δt"), CELSIUS)));
        match self.all.iter().all(|member| member.stock.heat.is_some()) {
            true => numbered_if_unlike(heats.collect()),
            false => numbered(heats),
        }
    }

    /// Works out by how much heat alone lengthens each member; nothing for one that is not heated.
    pub fn thermal_elongations(&self, sheet: &mut Sheet, lengths: &[Expr]) -> Outcome<Vec<Expr>> {
        let expansions = self.figures(sheet, Property::Expansion, |member| member.stock.heat.is_some())?;
        let heats = self.heats().into_iter().enumerate();
        let heated: Vec<(usize, Expr)> = heats.filter_map(|(place, heat)| Some((place, heat?))).collect();
        let mut elongations = vec![Expr::nothing(); self.len()];
        if !heated.is_empty() {
            sheet.say(t!("members-thermal", sort = self.sort.word()));
        }
        let found = sheet.series(sym("Δl^t"), MM, heated.iter().map(|(place, _)| place + 1), |own, _| {
            let (place, heat) = &heated[own];
            &expansions[*place] * heat * &lengths[*place]
        });
        for ((place, _), elongation) in heated.iter().zip(found) {
            elongations[*place] = elongation;
        }
        Ok(elongations)
    }

    /// A member's area in its sizes; nothing while it is still to be found.
    fn area_formula(&self, place: usize) -> Option<Expr> {
        let section = self.all[place].section.as_ref()?;
        let area = match section {
            Section::Layers(_) => None,
            _ if section.area()?.has_unknowns() => return Some(Expr::nothing()),
            Section::Custom(own) => own.area.clone(),
            _ if section.flaw().is_some() => None,
            _ => section.named(&self.index(place)).area(),
        };
        area.filter(|area| area.value() > 0.0)
    }

    /// Refuses a section that has no area.
    pub(super) fn check_sections(&self, sheet: &Sheet, field: &str) -> Outcome {
        let is_unfit =
            |place: &usize| self.all[*place].section.is_some() && self.area_formula(*place).is_none();
        let fault = match (0..self.len()).find(is_unfit).and_then(|place| self.all[place].section.as_ref()) {
            None => return Ok(()),
            Some(Section::Layers(_)) => t!("members-layered"),
            Some(section) if section.is_unnumbered() => t!("members-unnumbered"),
            Some(_) => t!("members-unfit-section"),
        };
        Err(sheet.error(field, fault))
    }

    pub fn have_areas_to_work_out(&self) -> bool {
        (0..self.len()).filter_map(|place| self.area_formula(place)).any(|formula| needs_work(&formula))
    }

    /// Works out the areas that the task does not give as they are. One that is still to be found is nothing.
    pub fn areas(&self, sheet: &mut Sheet, field: &str) -> Outcome<Vec<Expr>> {
        let count = if self.is_uniform { 1 } else { self.len() };
        let formulas: Option<Vec<Expr>> = (0..count).map(|place| self.area_formula(place)).collect();
        let formulas = formulas.ok_or_else(|| sheet.error(field, t!("members-unfit-section")))?;
        let named = |(place, area): (usize, &Expr)| {
            let unit = area_unit(self.all[place].section.as_ref(), area);
            area.called(sym("A").at(self.index(place)), unit).or_nothing()
        };
        let mut areas: Vec<_> = formulas.iter().enumerate().map(named).collect();
        let worked: Vec<usize> = (0..count).filter(|place| needs_work(&formulas[*place])).collect();
        if let Some(first) = worked.first() {
            sheet.say(t!("members-areas", count = worked.len()));
            let indices = worked.iter().map(|place| self.index(*place));
            let found =
                sheet.series(sym("A"), areas[*first].unit(), indices, |own, _| formulas[worked[own]].clone());
            for (place, area) in worked.iter().zip(found) {
                areas[*place] = area;
            }
        }
        Ok(areas.into_iter().cycle().take(self.len()).collect())
    }
}
