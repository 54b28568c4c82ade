//! The strength of rods: the size that they need, and their stresses.

use super::Case;
use crate::beams::{Design, lightest};
use crate::calc::unit::{CM2, MM, MPA, ONE};
use crate::calc::{Dim, Expr, greatest, same, sym};
use crate::input::Outcome;
use crate::plane::{End, Force, State, System};
use crate::sizing::{Checks, Condition, Sought};
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

pub struct Rods<'a> {
    pub design: &'a Design,
    pub system: &'a System,
    pub state: &'a State,
}

impl Rods<'_> {
    fn force(&self, rod: usize) -> Expr {
        self.state.named(self.system, Force::Normal, rod, End::Start)
    }

    fn limit(&self, rod: usize) -> Option<&Expr> {
        self.design.limits.normal_for(self.force(rod).value())
    }

    /// Of these rods, the one that uses the most of its limit, if its area is `area`.
    fn worst(&self, rods: impl Iterator<Item = usize>, area: impl Fn(usize) -> f64) -> Option<usize> {
        let rods: Vec<usize> = rods.filter(|rod| self.force(*rod).value() != 0.0).collect();
        let usage = |rod: &usize| {
            self.force(*rod).value().abs() / area(*rod) / self.limit(*rod).map_or(1.0, Expr::value)
        };
        rods.get(greatest(rods.iter().map(usage))).copied()
    }

    /// Finds the size or the number that the rods' sections leave open, and gives the case with it.
    pub fn choose(&self, sheet: &mut Sheet, case: &Case, findings: &mut Vec<Text>) -> Outcome<Case> {
        let sought = self.design.sought.iter().find(|sought| case.has_in_rods(self.system, &sought.unknown));
        if let Some(sought) = sought {
            sheet.step(t!("frame-rods-choice-step"));
            let size = self.least_size(sheet, case, sought)?;
            sheet.answer(&sought.answer(), &size);
            findings.push(t!("found-value", value = &size, load = false));
            return Ok(case.with(&sought.unknown, &size));
        }
        let Some(open) =
            case.section.as_ref().filter(|section| self.system.is_truss() && section.is_unnumbered())
        else {
            return Ok(case.clone());
        };
        sheet.step(t!("frame-rods-choice-step"));
        self.required_area(sheet, self.system.rods().filter(|rod| case.sizes[*rod].is_none()));
        let with = |section| Case { section: Some(section), ..case.clone() };
        let section = lightest(sheet, open, findings, |page, section| {
            let mut checks = Checks::new(self.design.limits.overstress);
            self.check(page, &with(section.clone()).areas(self.system), &mut checks);
            Ok(checks)
        })?;
        Ok(with(section))
    }

    /// Each area is a multiple of the size or of its square, and the size counts as 1 in it.
    fn least_size(&self, sheet: &mut Sheet, case: &Case, Sought { unknown, .. }: &Sought) -> Outcome<Expr> {
        let areas = case.areas(self.system);
        let multiple = |rod: usize| areas[rod].as_ref().map_or(1.0, Expr::value);
        let open = self
            .system
            .rods()
            .filter(|rod| areas[*rod].as_ref().is_some_and(|area| area.depends_on(unknown)));
        let governing = self.worst(open.filter(|rod| self.limit(*rod).is_some()), multiple);
        let unbounded = || sheet.error("find", t!("search-unbounded", name = Text::name(unknown)));
        let (rod, limit) = governing.and_then(|rod| Some((rod, self.limit(rod)?))).ok_or_else(unbounded)?;
        let area = Text::equal(
            [self.system.symbol_of("A", rod).into()].into_iter().chain(areas[rod].iter().map(Text::formula)),
        );
        sheet.say(t!("frame-rods-size-how", member = self.system.members[rod].name.clone(), area = area));
        let factor = if same(multiple(rod), 1.0) { 1.0.into() } else { Expr::amount(multiple(rod), ONE) };
        let needed = self.force(rod).magnitude() / (factor * limit);
        let symbol = unknown.symbol().cloned().unwrap_or(sym("A"));
        if unknown.fits(Dim::AREA) {
            return Ok(sheet.bound(symbol, Relation::AtLeast, needed, CM2));
        }
        let least = sheet.bound(symbol.clone(), Relation::AtLeast, needed.sqrt(), MM);
        self.design.rounding.choose(sheet, symbol, least.value())
    }

    fn required_area(&self, sheet: &mut Sheet, rods: impl Iterator<Item = usize>) -> Option<Expr> {
        let rod = self.worst(rods.filter(|rod| self.limit(*rod).is_some()), |_| 1.0)?;
        sheet.say(t!("frame-rods-area-how", member = self.system.members[rod].name.clone()));
        let formula = self.force(rod).magnitude() / self.limit(rod)?;
        let area = sheet.bound(self.system.symbol_of("A", rod), Relation::AtLeast, formula, CM2);
        sheet.answer("area_required", &area);
        Some(area)
    }

    pub fn are_stressed(&self) -> bool {
        self.system.rods().any(|rod| self.force(rod).value() != 0.0)
    }

    /// The stresses of the rods that have an area, and the area that the others need.
    pub fn check(&self, sheet: &mut Sheet, areas: &[Option<Expr>], checks: &mut Checks) -> Option<Text> {
        let system = self.system;
        let required = self.required_area(sheet, system.rods().filter(|rod| areas[*rod].is_none()));

        let stress = |rod: usize| Some(self.force(rod) / areas[rod].as_ref()?);
        if let Some(all) =
            system.rods().map(stress).collect::<Option<Vec<Expr>>>().filter(|all| !all.is_empty())
        {
            sheet.answer_list("rod_stresses", sym("σ"), MPA, &all);
            if system.is_truss() {
                let most = all.iter().map(|stress| stress.value().abs()).fold(0.0, f64::max);
                sheet.answer("stress_max", &Expr::named(sym("σ_max"), most, MPA));
            }
        }
        for (sign, condition) in [(1.0, Condition::Tension), (-1.0, Condition::Compression)] {
            let alike =
                system.rods().filter(|rod| areas[*rod].is_some() && sign * self.force(*rod).value() > 0.0);
            let Some(rod) = self.worst(alike, |rod| areas[rod].as_ref().map_or(1.0, Expr::value)) else {
                continue;
            };
            let Some(area) = &areas[rod] else { continue };
            let member = system.members[rod].name.clone();
            sheet.say(t!("frame-rods-stress", member = member.clone(), tension = sign > 0.0));
            let stress = sheet.calc(system.symbol_of("σ", rod), self.force(rod).magnitude() / area, MPA);
            checks.subject = Some(t!("frame-of-rod", member = member.clone()));
            checks.last_line(sheet, condition, &stress, self.limit(rod));
            checks.subject = None;
            if sign < 0.0 {
                sheet.say(t!("frame-rods-buckling"));
            }
        }
        required.map(|area| t!("frame-finding-area", area = area))
    }
}
