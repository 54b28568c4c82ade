//! `kind: eccentric`: a short bar under a force that is parallel to its axis.

mod core;
mod field;
mod figures;
mod loaded;
mod strength;

use super::{Kind, Problem};
use crate::calc::unit::MM;
use crate::calc::{Dim, Expr, sym};
use crate::drawing::Point;
use crate::input::{Field, Map, Outcome, Shape, field, quantity};
use crate::sections::SECTION;
use crate::sizing::{
    ADOPT, Checks, FIND, Limit, Limits, OVERSTRESS, ROUND, Rounding, Sought, allowing, search,
};
use crate::solution::{Sheet, Value};
use crate::text::{Anchor, Text, t};
use field::Stresses;
use loaded::Loaded;

const COORDINATE: Shape = quantity(Dim::LENGTH).may_be_sought();
static POLE: &[Field] = &[
    field("x", COORDINATE).by_default("0").labelled("corner-x"),
    field("y", COORDINATE).by_default("0").labelled("corner-y"),
];
const CORE: Field = field("core", Shape::Flag).by_default("yes").labelled("show-core");
static SHOW: &[Field] = &[CORE];
static FIELDS: &[Field] = &[
    field("section", SECTION).needed(),
    field("force", quantity(Dim::FORCE).may_be_sought()).needed().labelled("eccentric-force"),
    field("at", Shape::Map(POLE)).needed().labelled("pole"),
    field("allow", Shape::Map(&allowing(&[Limit::Normal]))),
    field("find", FIND),
    field("round", ROUND).rare(),
    ADOPT,
    OVERSTRESS,
    field("show", Shape::Map(SHOW)).rare(),
];

pub static KIND: Kind = Kind {
    name: "eccentric",
    fields: &[FIELDS],
    example: include_str!("../../../examples/eccentric.yaml"),
    read: |map| Some(Box::new(Eccentric::read(map)?)),
};

const SCHEME: Anchor = Anchor("scheme", 0);

struct Eccentric {
    loaded: Loaded,
    sought: Option<Sought>,
    limits: Limits,
    rounding: Rounding,
}

impl Eccentric {
    fn read(map: &Map) -> Option<Eccentric> {
        let limits = Limits::of(map);
        let rounding = Rounding::whole(map);
        let (loaded, mut sought) = Sought::around(map, || Loaded::read(map));
        if sought.len() > 1 {
            map.get("find")?.refuse(t!("find-one"));
        }
        Some(Eccentric { loaded: loaded?, sought: sought.pop(), limits, rounding })
    }

    fn open(&self, sheet: &mut Sheet) {
        let loaded = &self.loaded;
        let demand = match &self.sought {
            Some(sought) => Some(sought.demand()),
            None if loaded.section.is_unnumbered() => Some(t!("eccentric-ask-profile")),
            None => self.limits.normal.as_ref().map(|_| t!("eccentric-ask-check")),
        };
        let force = if loaded.force.has_unknowns() {
            Text::formula(&loaded.force)
        } else {
            loaded.symbol.clone().into()
        };
        let opening = t!(
            "eccentric-statement",
            figure = SCHEME,
            compressive = loaded.is_compressive,
            force = force,
            pole = sym(field::POLE)
        );
        let usual = Some(t!("eccentric-ask", core = sheet.wants(&CORE), also = self.sought.is_some()));
        let demands = if self.sought.is_some() { [demand, usual] } else { [usual, demand] };
        let statement = Text::sentences([opening].into_iter().chain(demands.into_iter().flatten()));
        let drawn =
            self.sought.as_ref().map(|sought| &sought.unknown).filter(|unknown| loaded.scales_with(unknown));
        let drawn = drawn.map_or(loaded.clone(), |unknown| loaded.with(unknown, &unknown.as_letter()));
        let prime = if drawn.section.sketched().centre() == Point::default() { "" } else { "′" };
        let mut data = vec![t!("section-is", section = loaded.section.described(""))];
        data.extend((!loaded.force.has_unknowns()).then(|| Text::from(&loaded.force)));
        for (axis, coordinate) in [("x", &loaded.x), ("y", &loaded.y)] {
            let coordinate = if coordinate.has_names() { coordinate.clone() } else { coordinate.bare(MM) };
            data.push(Text::stated(sym(axis).at(format!("{}{prime}", field::POLE)), &coordinate));
        }
        data.extend(self.limits.data());
        let mut sought: Vec<Text> = self.sought.iter().map(|sought| Text::name(&sought.unknown)).collect();
        sought.push(t!("eccentric-sought", core = sheet.wants(&CORE)));
        sheet.open(t!("eccentric-heading", compressive = loaded.is_compressive), statement, data, sought);
        figures::add_given(sheet, SCHEME, drawn);
    }

    fn trial(&self, page: &mut Sheet, loaded: &Loaded) -> Outcome<Checks> {
        if loaded.force.value() <= 0.0 {
            return Err(page.error("force", t!("eccentric-no-force")));
        }
        let stresses = Stresses::work_out(page, loaded)?;
        Ok(strength::check(page, &stresses, &loaded.force, &stresses.central.area, &self.limits).checks)
    }

    /// The problem with its profile selected or its unknown found, where that takes trials.
    fn tried(&self, sheet: &mut Sheet, findings: &mut Vec<Text>) -> Outcome<Loaded> {
        let loaded = &self.loaded;
        if let Some(sought) = &self.sought {
            let unknown = &sought.unknown;
            let value =
                search(sheet, unknown, loaded.force.has_unknowns(), &self.rounding, |page, value| {
                    self.trial(page, &loaded.with(unknown, value))
                })?;
            findings.push(self.found(sheet, sought, &value));
            return Ok(loaded.with(unknown, &value));
        }
        for (profile, section) in loaded.section.candidates() {
            let loaded = Loaded { section, ..loaded.clone() };
            if self.trial(&mut sheet.scratch(), &loaded)?.hold() {
                sheet.step(t!("column-select-step"));
                sheet.say(t!("eccentric-selected", profile = profile.name(), standard = profile.standard()));
                sheet.answer_plain("profile", Value::Word(profile.number.into()));
                let count = self.loaded.section.unnumbered_count();
                findings.push(t!("column-found-profile", profile = profile.name(), count = count));
                return Ok(loaded);
            }
        }
        if loaded.section.is_unnumbered() {
            Err(sheet.error("section", t!("eccentric-no-profile")))
        } else {
            Ok(loaded.clone())
        }
    }

    fn found(&self, sheet: &mut Sheet, sought: &Sought, value: &Expr) -> Text {
        sheet.answer(&sought.answer(), value);
        t!("found-value", value = value, load = self.loaded.force.has_unknowns())
    }

    fn refuse_the_unanswerable(&self, sheet: &mut Sheet) -> Outcome {
        let section = &self.loaded.section;
        if !section.can_be_drawn() {
            return section.known_region(sheet).map(|_| ());
        }
        if self.sought.is_none() || self.loaded.force.has_unknowns() {
            sheet.unused(&["round", "adopt"]);
        }
        if self.limits.normal.is_none() || self.loaded.force.has_unknowns() {
            sheet.unused(&["overstress", "allow.overstress"]);
        }
        match &self.sought {
            Some(_) if section.is_unnumbered() => {
                Err(sheet.error("section", t!("section-lacks", field = "number")))
            }
            None if !section.is_unnumbered() => Ok(()),
            _ if self.limits.normal.is_none() => {
                Err(sheet.error("find", t!("needs-limit", limit = "normal")))
            }
            _ => Ok(()),
        }
    }
}

/// The problem with whatever the task leaves open found.
struct Settled {
    stresses: Stresses,
    force: Expr,
    area: Expr,
    /// How many metres each length of the working stands for: the size found, if it is done in its letter.
    size: f64,
}

impl Settled {
    fn in_numbers(stresses: Stresses, force: Expr) -> Settled {
        Settled { area: stresses.central.area.clone(), stresses, force, size: 1.0 }
    }
}

impl Eccentric {
    fn settle(&self, sheet: &mut Sheet, findings: &mut Vec<Text>) -> Outcome<Settled> {
        match &self.sought {
            Some(sought) if self.loaded.scales_with(&sought.unknown) => {
                let unknown = &sought.unknown;
                let stresses = Stresses::work_out(sheet, &self.loaded.with(unknown, &unknown.as_letter()))?;
                let (size, area) = strength::size(sheet, &stresses, unknown, &self.limits, &self.rounding)?;
                findings.push(self.found(sheet, sought, &size));
                Ok(Settled { stresses, force: self.loaded.force.clone(), area, size: size.value() })
            }
            Some(sought) if self.loaded.is_multiple_of(&sought.unknown) => {
                let stresses = Stresses::work_out(sheet, &self.loaded)?;
                let (load, force) = strength::load(sheet, &stresses, &sought.unknown, &self.limits)?;
                findings.push(self.found(sheet, sought, &load));
                Ok(Settled::in_numbers(stresses, force))
            }
            _ => {
                let loaded = self.tried(sheet, findings)?;
                Ok(Settled::in_numbers(Stresses::work_out(sheet, &loaded)?, loaded.force))
            }
        }
    }
}

impl Problem for Eccentric {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.refuse_the_unanswerable(sheet)?;
        self.open(sheet);
        let mut findings = Vec::new();
        let Settled { stresses, force, area, size } = self.settle(sheet, &mut findings)?;
        findings.push(stresses.neutral_line_found(sheet, size));
        let checked = strength::check(sheet, &stresses, &force, &area, &self.limits);
        findings.extend(checked.findings);
        figures::add_stresses(sheet, &stresses, checked.mean);
        let core = sheet.optional(&CORE, |sheet| core::work_out(sheet, &stresses, size));
        findings.extend(sheet.wants(&CORE).then_some(core));
        sheet.conclude(findings);
        Ok(())
    }
}
