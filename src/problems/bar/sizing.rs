//! The steps that find a size or a load. Each gives the forces with what it has found put in.

use super::model::Model;
use super::results::{Cut, cuts};
use super::{Solved, Work, free_side};
use crate::axial;
use crate::calc::{Expr, sym};
use crate::input::Outcome;
use crate::sizing::{self, Sought};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// The model with its areas as multiples of these sizes.
pub fn in_letters(model: &Model, sizes: &[Sought]) -> Model {
    // Statics alone needs no areas, and an indeterminate bar has only one such size.
    let needed = sizes.iter().filter(|_| model.bar.is_indeterminate());
    needed.fold(model.clone(), |model, size| model.with(&size.unknown, &size.unknown.as_letter()))
}

impl Work<'_> {
    fn record(&mut self, sheet: &mut Sheet, sought: &Sought, value: &Expr) {
        sheet.answer(&sought.answer(), value);
        self.findings.push(axial::finding(value, self.model.bar.loads_depend_on(&sought.unknown)));
        self.model = self.model.with(&sought.unknown, value);
    }

    pub(super) fn sizes(&mut self, sheet: &mut Sheet, sought: &[Sought]) -> Outcome<Solved> {
        if self.model.has_weight {
            return self.sizes_under_weight(sheet, sought);
        }
        let solved = Work::new(self.design, in_letters(&self.model, sought)).forces(sheet)?;
        let demands: Vec<_> = cuts(&solved.internal).iter().map(Cut::demand).collect();
        sheet.step(t!("members-size-step", count = sought.len()));
        let sizes = axial::least_sizes(sheet, &self.model.members, &demands, sought, &self.design.rounding)?;
        self.findings.push(axial::finding_of_sizes(&sizes));
        for (sought, size) in sought.iter().zip(&sizes) {
            sheet.answer(&sought.answer(), size);
        }
        self.model = self.model.of_members(self.model.members.with_all(sought, &sizes));
        // The areas were multiples of a letter, and now are numbers.
        sheet.anew();
        self.areas(sheet)?;
        Ok(Solved { bar: self.model.bar.clone(), ..solved })
    }

    /// Each portion bears those beyond it, so they are sized from the free end.
    fn sizes_under_weight(&mut self, sheet: &mut Sheet, sought: &[Sought]) -> Outcome<Solved> {
        let used = self.model.members.names_used(sought);
        let mut order: Vec<usize> =
            free_side::order(&self.model).into_iter().filter_map(|portion| used[portion]).collect();
        order.dedup();
        if order.len() > sought.len() {
            return Err(sheet.error("find", t!("members-one-name")));
        }
        sheet.step(t!("members-size-step", count = sought.len()));
        for sought in order.into_iter().map(|place| &sought[place]) {
            let areas = self.model.members.areas(sheet, "bar")?;
            let demands = free_side::demands(sheet, &self.model, &areas, &sought.unknown)?;
            let size = axial::least_size(
                sheet,
                &self.model.members,
                &demands,
                &sought.unknown,
                &self.design.rounding,
            )?;
            self.record(sheet, sought, &size);
        }
        sheet.say(t!("search-verify"));
        self.forces(sheet)
    }

    pub(super) fn greatest_load(&mut self, sheet: &mut Sheet, sought: &Sought) -> Outcome<Solved> {
        let unknown = &sought.unknown;
        if !self.model.is_proportional_to(unknown) {
            sheet.step(t!("members-load-step"));
            let areas = self.areas(sheet)?;
            let demands = free_side::demands(sheet, &self.model, &areas, unknown)?;
            let load = axial::greatest_load(sheet, &self.model.members, &areas, &demands, unknown)?;
            self.record(sheet, sought, &load);
            sheet.say(t!("search-verify"));
            return self.forces(sheet);
        }
        let mut multiples = Work::new(self.design, self.model.with(unknown, &unknown.as_letter()));
        let cuts = cuts(&multiples.forces(sheet)?.internal);
        self.areas = multiples.areas;
        sheet.step(t!("members-load-step"));
        let areas = self.areas(sheet)?;
        let demands: Vec<_> = cuts.iter().map(Cut::demand_by_share).collect();
        let load = axial::greatest_load(sheet, &self.model.members, &areas, &demands, unknown)?;
        self.record(sheet, sought, &load);
        let solved = Work::new(self.design, self.model.clone()).forces(&mut sheet.scratch())?;
        // The forces were multiples of a letter, and now are numbers.
        sheet.anew();
        sheet.say(t!("bar-forces-at", name = Text::name(unknown)));
        let indices = cuts.iter().map(|cut| &cut.index);
        sheet.series(sym("N"), solved.internal.unit(), indices, |place, _| {
            axial::multiple_of(&load, demands[place].share)
        });
        Ok(solved)
    }

    pub(super) fn search(&mut self, sheet: &mut Sheet, sought: &Sought) -> Outcome<Solved> {
        let unknown = &sought.unknown;
        let is_load = self.model.bar.loads_depend_on(unknown);
        let value = sizing::search(sheet, unknown, is_load, &self.design.rounding, |page, value| {
            let mut trial = Work::new(self.design, self.model.with(unknown, value));
            let solved = trial.forces(page)?;
            trial.stresses(page, &solved).map(|(checks, _)| checks)
        })?;
        self.record(sheet, sought, &value);
        self.forces(sheet)
    }
}
