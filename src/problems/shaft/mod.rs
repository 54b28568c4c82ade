//! `kind: shaft`: bending in two planes with torsion, and the checks of machine design.
//!
//! Seen from the right end, 0° is level and 90° is down; angles run against the positive turn.

mod allowable;
mod conclusion;
mod cuts;
mod end_view;
mod fatigue;
mod forces;
mod input;
mod notch;
mod planes;
mod scheme;
mod statement;
mod stiffness;
mod strength;
mod whirling;

use super::torsion::bar::Bar;
use super::torsion::design::Designed;
use super::torsion::loading::Loading;
use super::torsion::properties::Properties;
use super::torsion::scheme::Scheme;
use super::torsion::torques::Torques;
use super::torsion::twist::Twist;
use super::torsion::{self, EPURES, stress};
use super::{Kind, Problem};
use crate::calc::unit::{KN_M, MM, N_M};
use crate::calc::{Expr, sym};
use crate::input::Outcome;
use crate::sections::Section;
use crate::sizing::{self, Checks, LIMITS, Sought};
use crate::solution::Sheet;
use crate::text::{Text, t};
use conclusion::Findings;
use input::{Mount, Shaft};
use planes::Planes;
use strength::Strength;

pub static KIND: Kind = Kind {
    name: "shaft",
    fields: &[torsion::COMMON, input::OWN, LIMITS],
    example: include_str!("../../../examples/shaft.yaml"),
    read: |map| Some(Box::new(Shaft::read(map)?)),
};

impl Problem for Shaft {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.check_layout(sheet)?;
        let unknown = self.tried_unknown(sheet)?;
        statement::open(sheet, self);
        let mut findings = Findings::default();
        let (mut bar, mut mounts) = (self.bar.clone(), self.mounts.clone());
        if let Some(unknown) = unknown {
            let open = bar.filled(&Section::circle(unknown.clone()));
            let is_load =
                bar.loads_depend_on(&unknown) || mounts.iter().any(|mount| mount.depends_on(&unknown));
            let put = |value: &Expr| {
                (
                    open.with(&unknown, value),
                    self.mounts.iter().map(|mount| mount.with(&unknown, value)).collect::<Vec<_>>(),
                )
            };
            let value = sizing::search(sheet, &unknown, is_load, &self.sizing.rounding, |page, value| {
                let (bar, mounts) = put(value);
                self.work(page, bar, &mounts, &mut Findings::default())
            })?;
            sheet.answer(&self.sought.first().map_or("d".into(), Sought::answer), &value);
            findings.sentences.push(t!("found-value", value = &value, load = is_load));
            (bar, mounts) = put(&value);
        }
        let checks = self.work(sheet, bar, &mounts, &mut findings)?;
        self.bar.stations.answer(sheet);
        self.bar.materials().iter().for_each(|material| material.warn_of_unused(sheet));
        conclusion::write(sheet, self, findings, &checks);
        Ok(())
    }
}

impl Shaft {
    /// With no torque it is an axle.
    fn is_axle(&self) -> bool {
        self.bar.loads().all(|load| load.value() == 0.0)
    }

    /// Whether a limit gives the diameter by a formula.
    fn has_design_limit(&self) -> bool {
        let limits = &self.limits;
        let of_torsion =
            [&limits.shear, &limits.twist_rate, &limits.twist].iter().any(|limit| limit.is_some());
        limits.normal.is_some()
            || self.safety.is_some()
            || (of_torsion && !self.is_axle())
            || self.sizing.rounding.adopted.is_some()
    }

    fn bounds_line(&self) -> bool {
        self.limits.deflection.is_some() || self.limits.slope.is_some()
    }

    fn has_machine_checks(&self) -> bool {
        self.overload.is_some() || self.fatigue.is_some() || self.bounds_line() || self.whirls
    }

    fn check_layout(&self, sheet: &Sheet) -> Outcome {
        let unfit = self.bar.sections().find(|section| !matches!(section, Section::Round { .. }));
        let text = match (&self.bar.bearings[..], unfit) {
            (_, Some(section)) => t!("section-unfit", shape = section.name()),
            ([first, second], _) if first.station == second.station => {
                t!("supports-together", first = &first.name, second = &second.name)
            }
            ([_, _], _) if self.fatigue.is_some() && self.notches.is_empty() => {
                return Err(sheet.error("fatigue", t!("fatigue-no-notch")));
            }
            ([_, _], _) => return Ok(()),
            (all, _) => t!("shaft-bearings", count = all.len()),
        };
        Err(sheet.error("shaft", text))
    }

    /// The size or the load that only trials can give.
    fn tried_unknown(&self, sheet: &mut Sheet) -> Outcome<Option<Expr>> {
        let is_open = !self.bar.open_portions().is_empty();
        let has_check = self.overload.is_some() || self.fatigue.is_some() || self.bounds_line();
        let unknown = match &self.sought[..] {
            [] if is_open && !self.has_design_limit() && has_check => Some(Expr::unknown(sym("d"), MM)),
            [] if is_open && !self.has_design_limit() && self.whirls => {
                return Err(sheet.error("critical_speed", t!("needs-limit", limit = "normal")));
            }
            [] => None,
            [_] if !self.has_design_limit() && !has_check => {
                return Err(sheet.error("find", t!("needs-limit", limit = "normal")));
            }
            [sought] if !is_open => Some(sought.unknown.clone()),
            _ => return Err(sheet.error("find", t!("many-unknowns"))),
        };
        let designs = is_open && unknown.is_none();
        for (is_used, fields) in [
            (is_open || unknown.is_some(), &["round", "adopt"][..]),
            (designs && !self.sizing.is_stepped, &["hollow_ratio"]),
            (designs && self.sizing.hollow_ratio.is_some(), &["adopt_hollow"]),
            (designs || !self.sizing.is_stepped, &["stepped"]),
            (!(designs && self.sizing.is_stepped), &["adopt"]),
            (self.whirls || self.bar.drives.iter().any(|drive| drive.is_power()), &["speed"]),
            (self.limits.normal.is_none(), &["safety"]),
            (self.is_axle() && self.limits.normal.is_none() && self.safety.is_some(), &["rotating"]),
            (!self.is_axle(), &["theory", "allow.shear", "allow.twist_rate", "allow.twist"]),
        ] {
            sheet.unused(if is_used { &[] } else { fields });
        }
        Ok(unknown)
    }

    fn work(
        &self,
        sheet: &mut Sheet,
        mut bar: Bar,
        mounts: &[Mount],
        findings: &mut Findings,
    ) -> Outcome<Checks> {
        let mut trial = Loading::applied(&mut sheet.scratch(), &bar, None)?;
        trial.balance(&mut sheet.scratch(), &bar)?;
        let unit = if forces::are_heavy(sheet, mounts, &trial) { KN_M } else { N_M };
        let mut loading = Loading::applied(sheet, &bar, Some(unit))?;
        let mut torques = None;
        if self.is_axle() {
            // With no other torque, a balancing one is zero.
            loading.balance(&mut sheet.scratch(), &bar)?;
        } else {
            loading.balance(sheet, &bar)?;
            loading.answer(sheet);
            torques = Some(Torques::work_out(sheet, &bar, &loading, EPURES))
                .inspect(|torques| torques.answer(sheet));
        }
        let forces = forces::work_out(sheet, &bar, mounts, &loading);
        let planes = Planes::work_out(sheet, self, &forces)?;
        // The epures are needed to find the dangerous section, though their figure is finished later.
        let after_moments = sheet.bookmark();
        let cuts = cuts::all(&planes, torques.as_ref());
        let strength = Strength::work_out(sheet, self, &bar, &cuts)?;
        let designed = strength.design(sheet, &mut bar, torques.as_ref(), &mut findings.sentences)?;
        let mut checks = Checks::new(self.limits.overstress);
        checks.is_sized_by_stiffness = designed.as_ref().is_some_and(|designed| designed.is_by_stiffness);
        let mut stack = planes.epures(scheme::stack(Scheme::solved(&bar, &loading), mounts, &self.notches));
        stack = torques.iter().fold(stack, |stack, torques| stack.epure(torques.epure()));
        let draw = |sheet: &mut Sheet, stack| {
            sheet.stack(EPURES, t!("shaft-figure-epures", axle = self.is_axle()), stack);
            sheet.move_last_to(after_moments);
        };
        if !bar.open_portions().is_empty() {
            sheet.warn("", t!("shaft-no-sizes"));
            draw(sheet, stack);
            findings.sentences.push(strength.finding());
            return Ok(checks);
        }
        if torques.is_none() {
            draw(sheet, stack.clone());
        }
        strength.check(sheet, &bar, designed.as_ref(), &mut checks, findings)?;
        if let Some(torques) = &torques {
            self.twisting(sheet, &bar, torques, designed.as_ref(), &mut checks, |sheet, twist| {
                draw(sheet, twist.epures(stack))
            })?;
        }
        checks.subject = None;
        if let Some(fatigue) = &self.fatigue {
            fatigue.check(sheet, &bar, &self.notches, &cuts, &mut checks)?;
        }
        if self.bounds_line() || self.whirls {
            let rigidities = stiffness::rigidities(sheet, &bar)?;
            if self.bounds_line() {
                stiffness::check(
                    sheet,
                    self,
                    &planes,
                    &rigidities,
                    scheme::stack(Scheme::posed(&bar), mounts, &self.notches),
                    &mut checks,
                )?;
            }
            if self.whirls {
                whirling::check(sheet, &bar, mounts, &planes.structure, &rigidities, findings)?;
            }
        }
        Ok(checks)
    }

    /// The angles of twist and the shear stresses, as in pure torsion.
    fn twisting(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        torques: &Torques,
        designed: Option<&Designed>,
        checks: &mut Checks,
        draw: impl FnOnce(&mut Sheet, &Twist),
    ) -> Outcome {
        let properties = Properties::work_out(sheet, bar)?;
        let twist = Twist::work_out(sheet, bar, torques, &properties);
        draw(sheet, &twist);
        checks.subject = solid_subject(designed);
        twist.check(sheet, &self.limits, checks);
        let stresses = stress::work_out(sheet, bar, torques, &properties, &self.limits, checks)?;
        stress::finish(sheet, stresses, designed, &twist, &self.limits, checks);
        Ok(())
    }
}

/// Where there is a hollow shaft too, a check says which of the two it is about.
fn solid_subject(designed: Option<&Designed>) -> Option<Text> {
    designed.filter(|designed| designed.hollow.is_some()).map(|_| t!("of-solid-shaft"))
}
