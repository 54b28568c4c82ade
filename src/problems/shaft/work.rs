//! A solution in progress: the internal forces, the diameter, and each check in turn.

use super::cuts::{self, Cut};
use super::equivalent::Equivalents;
use super::input::Shaft;
use super::moments::Bending;
use super::mount::Mount;
use super::strength::Strength;
use super::whirling::Resonance;
use super::{allowable, axial, deflection, forces, line, scheme, whirling};
use crate::calc::sym;
use crate::calc::unit::{KN_M, N_M};
use crate::drawing::{Epure, Stack};
use crate::input::Outcome;
use crate::shafting::{
    Epures, Hollow, Properties, Scheme, Shown, Solid, Twisted, answer_torques, applied_torques,
    balance_torques, state_masses,
};
use crate::sizing::Checks;
use crate::solution::Sheet;
use crate::straight_bar::{Bar, Internal, Loading};
use crate::text::{Text, t};

pub struct Work<'a> {
    pub shaft: &'a Shaft,
    shown: Shown,
    /// The shaft and its mounts with what has been found so far put in.
    pub bar: Bar,
    pub mounts: Vec<Mount>,
    pub checks: Checks,
    pub epures: Epures,
    /// The sentences of the conclusion that are not about checks.
    pub findings: Vec<Text>,
    pub resonance: Option<Resonance>,
}

/// What acts on the shaft and in it.
struct Statics {
    loading: Loading,
    /// `None` for an axle.
    torques: Option<Internal>,
    bending: Bending,
    cuts: Vec<Cut>,
}

/// The torques of a shaft, worked out off the page.
pub fn trial_loading(sheet: &Sheet, shaft: &Shaft, bar: &Bar) -> Outcome<Loading> {
    let rotor = &shaft.posed.rotor;
    let mut loading = applied_torques(&mut sheet.scratch(), bar, rotor, None)?;
    balance_torques(&mut sheet.scratch(), bar, rotor, &mut loading)?;
    Ok(loading)
}

impl<'a> Work<'a> {
    pub fn new(shaft: &'a Shaft, shown: Shown) -> Work<'a> {
        Work {
            shaft,
            shown,
            bar: shaft.posed.bar.clone(),
            mounts: shaft.mounts.clone(),
            checks: Checks::new(shaft.posed.limits.overstress),
            epures: Epures::default(),
            findings: Vec::new(),
            resonance: None,
        }
    }

    pub fn solve(&mut self, sheet: &mut Sheet) -> Outcome {
        let shaft = self.shaft;
        let statics = self.statics(sheet)?;
        let equivalents =
            Equivalents::work_out(sheet, shaft, &self.bar, &statics.cuts, statics.loading.unit.clone())?;
        if self.bar.sections().next().is_none() {
            sheet.say(equivalents.finding(&self.bar));
            self.findings.push(equivalents.finding(&self.bar));
        }
        let is_open = !self.bar.open_portions().is_empty();
        if is_open && !shaft.has_design_limit() {
            sheet.warn("", t!("shaft-no-sizes"));
            return Ok(());
        }
        sheet.step(self.sizing_step(is_open));
        let limits = allowable::of_portions(sheet, shaft, &self.bar, equivalents.heaviest().moment.value())?;
        let strength = Strength { shaft, equivalents, limits };
        let solid = if is_open { self.design(sheet, &strength, statics.torques.as_ref())? } else { None };
        let has_hollow = solid.is_some() && shaft.posed.sizing.hollow_ratio.is_some();
        self.findings.extend(strength.check(sheet, &self.bar, has_hollow, &mut self.checks)?);
        self.twist_and_hollow(sheet, &statics, &strength, solid.as_ref(), is_open)?;
        self.machine_checks(sheet, &statics, &strength)
    }

    fn scheme(&self, loading: &Loading) -> Stack {
        scheme::stack(Scheme::loaded(&self.bar, &self.shaft.posed.rotor, loading), &self.mounts, self.shaft)
    }

    /// The external torques, and then the internal ones with their epure.
    fn torques(&mut self, sheet: &mut Sheet) -> Outcome<(Loading, Option<Internal>)> {
        let rotor = &self.shaft.posed.rotor;
        let trial = trial_loading(sheet, self.shaft, &self.bar)?;
        let unit = if forces::are_heavy(sheet, &self.mounts, &trial) { KN_M } else { N_M };
        let mut loading = applied_torques(sheet, &self.bar, rotor, Some(unit))?;
        if self.shaft.is_axle() {
            // With no other torque, a balancing one is zero.
            balance_torques(&mut sheet.scratch(), &self.bar, rotor, &mut loading)?;
            return Ok((loading, None));
        }
        balance_torques(sheet, &self.bar, rotor, &mut loading)?;
        let torques = Internal::work_out(sheet, &self.bar, &loading);
        answer_torques(sheet, &self.bar, &loading, &torques);
        let scheme = Scheme::loaded(&self.bar, rotor, &loading).stack();
        self.epures.draw(
            sheet,
            Some(torques.finding()),
            t!("torsion-internal-step"),
            scheme,
            vec![torques.epure().torque()],
        );
        Ok((loading, Some(torques)))
    }

    fn statics(&mut self, sheet: &mut Sheet) -> Outcome<Statics> {
        let (loading, torques) = self.torques(sheet)?;
        let forces = forces::work_out(sheet, self.shaft, &self.mounts, &loading);
        let axial = axial::work_out(sheet, self.shaft, &forces);
        if let Some((scheme, epure)) = axial.figure {
            self.epures.draw(sheet, None, t!("shaft-axial-step"), scheme, vec![epure]);
        }
        let mut bending = Bending::in_planes(sheet, self.shaft, &forces, &mut self.epures)?;
        let whole = bending.sum(sheet, &forces.force_unit);
        self.close_bending(sheet, &loading, &bending, whole);
        if !bending.reactions.is_empty() {
            let reactions = Text::clauses(&bending.reactions);
            self.findings.push(t!(
                "shaft-found-reactions",
                two = bending.planes.len() > 1,
                reactions = reactions
            ));
        }
        let cuts = cuts::all(&bending.moments, torques.as_ref(), &axial.forces);
        Ok(Statics { loading, torques, bending, cuts })
    }

    /// Draws the epure of the `whole` moment, and the sheet of all epures unless the twist is still to come.
    fn close_bending(
        &mut self,
        sheet: &mut Sheet,
        loading: &Loading,
        bending: &Bending,
        whole: Option<Epure>,
    ) {
        let shaft = self.shaft;
        let has_sizes = self.bar.open_portions().is_empty() || shaft.has_design_limit();
        let is_last = !(self.shown.twist && has_sizes && !shaft.is_axle());
        let lead = whole.is_some().then(|| t!("shaft-whole-moment-shape", dips = !bending.dips().is_empty()));
        if is_last && self.shown.all_epures && self.epures.count() > 1 {
            let caption = t!("figure-all-epures", axle = shaft.is_axle());
            self.epures.draw_all(sheet, lead, caption, self.scheme(loading), Vec::from_iter(whole));
        } else if let Some((whole, loads)) = whole.zip(bending.loads()) {
            self.epures.draw(sheet, lead, t!("shaft-figure-whole"), loads, vec![whole]);
        }
    }

    fn sizing_step(&self, is_open: bool) -> Text {
        let sizing = &self.shaft.posed.sizing;
        if !is_open {
            t!("shaft-strength-step")
        } else if sizing.is_stepped {
            t!("steps-step")
        } else if self.shaft.is_axle() {
            t!("axle-diameter-step")
        } else {
            t!("diameter-step", hollow = sizing.hollow_ratio.is_some())
        }
    }

    /// Gives a diameter to the portions that have none; a stepped shaft has no one [`Solid`].
    fn design(
        &mut self,
        sheet: &mut Sheet,
        strength: &Strength,
        torques: Option<&Internal>,
    ) -> Outcome<Option<Solid>> {
        let posed = &self.shaft.posed;
        let open = self.bar.open_portions();
        match (&strength.limits[0], &posed.limits.shear) {
            (None, Some(_)) => sheet.say(t!("shaft-first-diameter", limit = sym("@shear-limit"))),
            (Some(_), _) if strength.has_axial() => sheet.say(t!("shaft-axial-later")),
            _ => {}
        }
        let mut solid = None;
        if posed.sizing.is_stepped {
            let needs = open.iter().map(|portion| strength.needs(sheet, &self.bar, torques, &[*portion]));
            let needs = needs.collect::<Outcome<Vec<_>>>()?;
            self.findings.push(posed.sizing.steps(sheet, &mut self.bar, &needs)?);
        } else {
            let needs = strength.needs(sheet, &self.bar, torques, &open)?;
            let solid = solid.insert(posed.sizing.solid(sheet, &mut self.bar, needs)?);
            self.checks.is_sized_by_stiffness = solid.is_by_stiffness;
            self.findings.push(solid.finding());
        }
        sheet.step(t!("shaft-strength-step"));
        Ok(solid)
    }

    /// The twist, the hollow shaft, the masses and the shear stresses, in the guides' order.
    fn twist_and_hollow(
        &mut self,
        sheet: &mut Sheet,
        statics: &Statics,
        strength: &Strength,
        solid: Option<&Solid>,
        is_designed: bool,
    ) -> Outcome {
        let Some(torques) = &statics.torques else {
            return self.hollow_and_masses(sheet, strength, solid, is_designed).map(drop);
        };
        let shown = self.shown;
        let posed = &self.shaft.posed;
        let bar = self.bar.clone();
        let properties = sheet.printed_if(shown.prints_properties(&posed.limits), |sheet| {
            Properties::work_out(sheet, &bar, shown)
        })?;
        let twisted = Twisted { bar: &bar, torques, properties: &properties, limits: &posed.limits, shown };
        let subject = solid.and(posed.sizing.hollow_ratio.as_ref()).map(|_| t!("of-solid-shaft"));
        self.checks.subject = subject.clone();
        let twist = twisted.twist(sheet, self.scheme(&statics.loading), &mut self.epures, &mut self.checks);
        let hollow = self.hollow_and_masses(sheet, strength, solid, is_designed)?;
        self.checks.subject = subject;
        let stresses =
            twisted.stresses(sheet, &twist, hollow.as_ref(), &mut self.epures, &mut self.checks)?;
        self.findings.extend(twist.findings.into_iter().chain(stresses));
        Ok(())
    }

    fn hollow_and_masses(
        &mut self,
        sheet: &mut Sheet,
        strength: &Strength,
        solid: Option<&Solid>,
        is_designed: bool,
    ) -> Outcome<Option<Hollow>> {
        let hollow = solid.map(|solid| self.shaft.posed.sizing.hollow(sheet, solid)).transpose()?.flatten();
        if let Some((solid, hollow)) = solid.zip(hollow.as_ref()) {
            strength.check_hollow(sheet, solid, hollow, &mut self.checks);
            self.findings.push(hollow.finding());
        }
        if is_designed {
            let masses =
                |sheet: &mut Sheet| state_masses(sheet, &self.bar, hollow.as_ref(), self.shaft.is_axle());
            let finding = sheet.printed_if(self.shown.mass, masses)?;
            self.findings.extend(finding.filter(|_| self.shown.mass));
        }
        Ok(hollow)
    }

    /// Overload, fatigue, stiffness in bending and resonance, as far as the task asks.
    fn machine_checks(&mut self, sheet: &mut Sheet, statics: &Statics, strength: &Strength) -> Outcome {
        let Work { shaft, bar, mounts, checks, findings, .. } = self;
        if let Some(factor) = &shaft.overload {
            strength.check_overload(sheet, bar, factor, checks)?;
        }
        if let Some(fatigue) = &shaft.fatigue {
            fatigue.check(sheet, bar, &shaft.notches, &statics.cuts, checks)?;
        }
        checks.subject = None;
        if !shaft.bounds_line() && !shaft.whirls {
            return Ok(());
        }
        let rigidities = line::rigidities(sheet, bar)?;
        if shaft.bounds_line() {
            let scheme = scheme::stack(Scheme::bare(bar, &shaft.posed.rotor), mounts, shaft);
            findings.extend(deflection::check(sheet, shaft, &statics.bending, &rigidities, scheme, checks)?);
        }
        if shaft.whirls {
            let (finding, resonance) =
                whirling::check(sheet, shaft, mounts, &statics.bending.structure, &rigidities)?;
            findings.push(finding);
            self.resonance = resonance;
        }
        Ok(())
    }
}
