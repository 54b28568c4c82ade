//! `kind: shaft`: bending in two planes with torsion, and the checks of machine design.
//!
//! Seen from the right end, 0° is level and 90° is down; angles run against the positive turn.

mod allowable;
mod axial;
mod conclusion;
mod cuts;
mod deflection;
mod end_view;
mod equivalent;
mod fatigue;
mod fields;
mod forces;
mod gears;
mod input;
mod line;
mod load_line;
mod moments;
mod mount;
mod notch;
mod plane;
mod scheme;
mod statement;
mod strength;
mod whirling;
mod work;

use super::{Kind, Problem};
use crate::calc::unit::MM;
use crate::calc::{Expr, sym};
use crate::input::Outcome;
use crate::sections::Section;
use crate::shafting::Shown;
use crate::sizing::{self, Sought};
use crate::solution::Sheet;
use crate::text::t;
use input::Shaft;
use work::Work;

pub static KIND: Kind = Kind {
    name: "shaft",
    fields: fields::ALL,
    example: include_str!("../../../examples/shaft.yaml"),
    read: |map| Some(Box::new(Shaft::read(map)?)),
};

impl Problem for Shaft {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.check_layout(sheet)?;
        let unknown = self.tried_unknown(sheet)?;
        let designs = self.is_open() && unknown.is_none() && self.has_design_limit();
        self.warn_of_unused(sheet, unknown.is_some());
        let has_hollow = designs && !self.posed.sizing.is_stepped && self.posed.sizing.hollow_ratio.is_some();
        let shown = Shown::of(sheet, self.posed.limits.bounds_twist(), has_hollow);
        statement::open(sheet, self, shown, designs)?;
        let mut work = match unknown {
            Some(unknown) => self.search(sheet, shown, &unknown)?,
            None => Work::new(self, shown),
        };
        work.solve(sheet)?;
        self.posed.bar.stations.answer(sheet);
        self.posed.bar.materials().iter().for_each(|material| material.warn_of_unused(sheet));
        conclusion::write(sheet, work);
        Ok(())
    }
}

impl Shaft {
    /// With no torque it is an axle.
    fn is_axle(&self) -> bool {
        self.posed.bar.load_sizes().all(|load| load.value() == 0.0)
    }

    /// Whether any portion has no diameter.
    fn is_open(&self) -> bool {
        !self.posed.bar.open_portions().is_empty()
    }

    /// Whether a limit gives the diameter by a formula.
    fn has_design_limit(&self) -> bool {
        let limits = &self.posed.limits;
        let of_torsion = limits.shear.is_some() || limits.bounds_twist();
        limits.normal.is_some()
            || self.safety.is_some()
            || (of_torsion && !self.is_axle())
            || self.posed.sizing.rounding.adopted.is_some()
    }

    /// Whether the allowable normal stress comes from the material.
    fn is_by_safety(&self) -> bool {
        self.safety.is_some() && self.posed.limits.normal.is_none()
    }

    fn bounds_line(&self) -> bool {
        self.posed.limits.deflection.is_some() || self.posed.limits.slope.is_some()
    }

    /// Whether it has a check that a diameter can be found from by trials.
    fn has_sizing_check(&self) -> bool {
        self.overload.is_some() || self.fatigue.is_some() || self.bounds_line()
    }

    fn check_layout(&self, sheet: &Sheet) -> Outcome {
        if let Some(section) =
            self.posed.bar.sections().find(|section| !matches!(section, Section::Round { .. }))
        {
            return Err(sheet.error("shaft", t!("section-unfit", shape = section.name())));
        }
        let bearings = &self.posed.rotor.bearings;
        let [first, second] = &bearings[..] else {
            return Err(sheet.error("shaft", t!("shaft-bearings", count = bearings.len())));
        };
        if first.station == second.station {
            return Err(
                sheet.error("shaft", t!("supports-together", first = &first.name, second = &second.name))
            );
        }
        if self.fatigue.is_some() && self.notches.is_empty() {
            return Err(sheet.error("fatigue", t!("fatigue-no-notch")));
        }
        Ok(())
    }

    /// The size or the load that only trials can give.
    fn tried_unknown(&self, sheet: &Sheet) -> Outcome<Option<Expr>> {
        let no_limit = |field| Err(sheet.error(field, t!("needs-limit", limit = "normal")));
        match &self.posed.sought[..] {
            [] if !self.is_open() || self.has_design_limit() => Ok(None),
            [] if self.has_sizing_check() => Ok(Some(Expr::unknown(sym("d"), MM))),
            [] if self.whirls => no_limit("critical_speed"),
            [] => Ok(None),
            [_] if !self.has_design_limit() && !self.has_sizing_check() => no_limit("find"),
            [sought] if !self.is_open() => Ok(Some(sought.unknown.clone())),
            _ => Err(sheet.error("find", t!("many-unknowns"))),
        }
    }

    fn warn_of_unused(&self, sheet: &mut Sheet, is_tried: bool) {
        let sizing = &self.posed.sizing;
        let designs = self.is_open() && !is_tried;
        for (is_used, fields) in [
            (self.is_open() || is_tried, &["round", "adopt"][..]),
            (designs && !sizing.is_stepped, &["hollow_ratio"]),
            (designs && sizing.hollow_ratio.is_some(), &["adopt_hollow"]),
            (designs, &["show.mass"]),
            (designs || !sizing.is_stepped, &["stepped"]),
            (!(designs && sizing.is_stepped), &["adopt"]),
            (self.whirls || self.posed.has_powers(), &["speed"]),
            (self.posed.limits.normal.is_none(), &["safety"]),
            (
                self.posed.limits.normal.is_some()
                    || self.safety.is_some()
                    || self.posed.limits.shear.is_some(),
                &["overstress", "allow.overstress"],
            ),
            (self.is_axle() && self.is_by_safety(), &["rotating"]),
            (
                !self.is_axle(),
                &["theory", "allow.shear", "allow.twist_rate", "allow.twist", "show.twist", "show.shear"],
            ),
        ] {
            if !is_used {
                sheet.unused(fields);
            }
        }
    }

    fn loads_depend_on(&self, unknown: &Expr) -> bool {
        self.posed.bar.loads_depend_on(unknown) || self.mounts.iter().any(|mount| mount.depends_on(unknown))
    }

    /// Finds by trials the size or the load at which the first limit is reached, and puts it into the shaft.
    fn search(&self, sheet: &mut Sheet, shown: Shown, unknown: &Expr) -> Outcome<Work<'_>> {
        let is_load = self.loads_depend_on(unknown);
        let with = |value: &Expr| {
            let mut work = Work::new(self, shown);
            work.bar = work.bar.filled(&Section::circle(unknown.clone())).with(unknown, value);
            work.mounts.iter_mut().for_each(|mount| mount.put(unknown, value));
            work
        };
        let value = sizing::search(sheet, unknown, is_load, &self.posed.sizing.rounding, |page, value| {
            let mut trial = with(value);
            trial.solve(page)?;
            Ok(trial.checks)
        })?;
        sheet.answer(&self.posed.sought.first().map_or("d".into(), Sought::answer), &value);
        let mut work = with(&value);
        work.findings.push(t!("found-value", value = &value, load = is_load));
        Ok(work)
    }
}
