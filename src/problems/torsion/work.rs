//! A solution in progress: the torques, the sizes, and the check of the shaft that has both.

use crate::calc::unit::MM;
use crate::calc::{Expr, sym};
use crate::input::Outcome;
use crate::sections::Section;
use crate::shafting::{
    Epures, Hollow, Posed, Properties, Scheme, Shown, Twisted, answer_torques, applied_torques,
    balance_torques, state_masses, torsion_needs,
};
use crate::sizing::{self, Checks, Sought};
use crate::solution::Sheet;
use crate::straight_bar::{Bar, Internal, Loading, settle};
use crate::text::{Text, t};

pub struct Work<'a> {
    pub posed: &'a Posed,
    pub shown: Shown,
    /// The shaft with what has been found so far put in.
    pub bar: Bar,
    pub properties: Option<Properties>,
    pub epures: Epures,
    hollow: Option<Hollow>,
    checks: Checks,
    /// The sentences of the conclusion that give what was sought, and those that give stresses and angles.
    pub findings: Vec<Text>,
    results: Vec<Text>,
}

/// The external torques and the internal ones.
pub struct Statics {
    pub loading: Loading,
    pub torques: Internal,
}

impl<'a> Work<'a> {
    pub fn new(posed: &'a Posed, shown: Shown) -> Work<'a> {
        Work {
            posed,
            shown,
            bar: posed.bar.clone(),
            properties: None,
            epures: Epures::default(),
            hollow: None,
            checks: Checks::new(posed.limits.overstress),
            findings: Vec::new(),
            results: Vec::new(),
        }
    }

    /// The task's shaft with this value for a sought name.
    pub fn put(&mut self, sought: &Sought, value: &Expr) {
        self.bar = self.posed.bar.with(&sought.unknown, value);
    }

    /// Records the size or the load that the limits have given.
    pub fn found(&mut self, sheet: &mut Sheet, answer: &str, value: &Expr, is_load: bool) {
        sheet.answer(answer, value);
        self.findings.push(t!("found-value", value = value, load = is_load));
    }

    /// The sections' properties, which are worked out where they are first needed.
    pub fn properties(&mut self, sheet: &mut Sheet) -> Outcome<Properties> {
        let properties = match self.properties.take() {
            Some(known) => known,
            None => Properties::work_out(sheet, &self.bar, self.shown)?,
        };
        Ok(self.properties.insert(properties).clone())
    }

    pub fn scheme(&self, loading: &Loading) -> crate::drawing::Stack {
        Scheme::loaded(&self.bar, &self.posed.rotor, loading).stack()
    }

    /// Every external torque, known or not, and then the internal ones with their epure.
    pub fn statics(&mut self, sheet: &mut Sheet) -> Outcome<Statics> {
        let properties = if self.bar.needs_stiffness() { Some(self.properties(sheet)?) } else { None };
        let elastic = properties.map(|properties| properties.compared(sheet));
        let Work { bar, posed: Posed { rotor, sought, .. }, .. } = &*self;
        let mut loading = applied_torques(sheet, bar, rotor, None)?;
        let sought: Vec<&Sought> =
            sought.iter().filter(|sought| bar.loads_depend_on(&sought.unknown)).collect();
        let found = settle(sheet, bar, &mut loading, elastic.as_ref(), &sought, &Scheme::sketch(rotor))?;
        balance_torques(sheet, bar, rotor, &mut loading)?;
        let torques = Internal::work_out(sheet, bar, &loading);
        answer_torques(sheet, bar, &loading, &torques);
        let scheme = self.scheme(&loading);
        let caption = t!("torsion-internal-step");
        self.epures.draw(sheet, Some(torques.finding()), caption, scheme, vec![torques.epure().torque()]);
        if !found.is_empty() {
            self.findings.push(t!(
                "torsion-found-moments",
                count = found.len(),
                moments = Text::clauses(&found)
            ));
        }
        Ok(Statics { loading, torques })
    }

    /// One diameter for the portions that have no section, and the hollow shaft beside it.
    pub fn design(&mut self, sheet: &mut Sheet, torques: &Internal) -> Outcome {
        let Posed { limits, sizing, .. } = self.posed;
        sheet.step(t!("diameter-step", hollow = sizing.hollow_ratio.is_some()));
        let needs = torsion_needs(sheet, &self.bar, torques, limits, &self.bar.open_portions())?;
        let solid = sizing.solid(sheet, &mut self.bar, needs)?;
        self.checks.is_sized_by_stiffness = solid.is_by_stiffness;
        self.hollow = sizing.hollow(sheet, &solid)?;
        self.findings.push(solid.finding());
        self.findings.extend(self.hollow.as_ref().map(Hollow::finding));
        self.masses(sheet)
    }

    pub fn design_steps(&mut self, sheet: &mut Sheet, torques: &Internal) -> Outcome {
        let Posed { limits, sizing, .. } = self.posed;
        sheet.step(t!("steps-step"));
        let open = self.bar.open_portions();
        let needs = open.iter().map(|portion| torsion_needs(sheet, &self.bar, torques, limits, &[*portion]));
        let needs = needs.collect::<Outcome<Vec<_>>>()?;
        self.findings.push(sizing.steps(sheet, &mut self.bar, &needs)?);
        self.masses(sheet)
    }

    fn masses(&mut self, sheet: &mut Sheet) -> Outcome {
        let finding = sheet.printed_if(self.shown.mass, |sheet| {
            state_masses(sheet, &self.bar, self.hollow.as_ref(), false)
        })?;
        self.findings.extend(finding.filter(|_| self.shown.mass));
        Ok(())
    }

    /// Finds by trials the size or the load at which the first limit is reached, and puts it into the shaft.
    pub fn search(&mut self, sheet: &mut Sheet, sought: Option<&Sought>) -> Outcome {
        let Work { posed, shown, .. } = *self;
        let unknown = sought.map_or_else(|| Expr::unknown(sym("d"), MM), |sought| sought.unknown.clone());
        let open = posed.bar.filled(&Section::circle(unknown.clone()));
        let is_load = posed.bar.loads_depend_on(&unknown);
        let value = sizing::search(sheet, &unknown, is_load, &posed.sizing.rounding, |page, value| {
            let mut trial = Work { bar: open.with(&unknown, value), ..Work::new(posed, shown) };
            let statics = trial.statics(page)?;
            trial.check(page, &statics)?;
            Ok(trial.checks)
        })?;
        self.found(sheet, &sought.map_or("d".into(), Sought::answer), &value, is_load);
        self.bar = open.with(&unknown, &value);
        Ok(())
    }

    /// The twist and the stresses of a shaft whose sizes and loads are all known.
    pub fn check(&mut self, sheet: &mut Sheet, Statics { loading, torques }: &Statics) -> Outcome {
        let limits = &self.posed.limits;
        let is_printed = self.shown.prints_properties(limits) || self.shown.efficiency;
        let properties = sheet.printed_if(is_printed, |sheet| self.properties(sheet))?;
        let scheme = self.scheme(loading);
        let twisted = Twisted { bar: &self.bar, torques, properties: &properties, limits, shown: self.shown };
        self.checks.subject = self.hollow.as_ref().map(|_| t!("of-solid-shaft"));
        let twist = twisted.twist(sheet, scheme, &mut self.epures, &mut self.checks);
        let stresses =
            twisted.stresses(sheet, &twist, self.hollow.as_ref(), &mut self.epures, &mut self.checks)?;
        self.results = [twist.findings, stresses].concat();
        Ok(())
    }

    pub fn conclude(self, sheet: &mut Sheet, Statics { loading, torques }: &Statics) {
        let reactions: Vec<Text> = loading
            .reactions
            .iter()
            .filter(|own| !own.term.is_nothing())
            .map(|own| Text::from(&own.term))
            .collect();
        let reactions = (self.bar.clamps.len() > 1).then(|| {
            t!("torsion-found-reactions", count = reactions.len(), moments = Text::clauses(reactions))
        });
        let statics = reactions.into_iter().chain([t!("torsion-found-torque", torque = &torques.max)]);
        sheet.conclude(
            [
                self.findings,
                statics.collect(),
                self.results,
                self.checks.summary(),
                Vec::from_iter(self.epures.finding()),
            ]
            .concat(),
        );
    }
}
