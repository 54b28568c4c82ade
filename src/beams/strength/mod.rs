//! The section of a bent bar under given forces: chosen, sized or checked.

mod askew;
mod choice;
mod compare;
mod figure;
mod normal;
mod principal;
mod severed;
mod shear;
mod size;
mod slices;

pub use askew::draw_tilted;
pub use choice::lightest;
pub use normal::Extremes;
pub use principal::Theory;

use super::{Design, Oblique, Properties, Uses};
use crate::calc::{Expr, Symbol, greatest, sym};
use crate::input::{Field, Outcome, Shape, field};
use crate::sections::Section;
use crate::sizing::Checks;
use crate::solution::{Sheet, Value};
use crate::text::{Text, t};

pub const SHEAR: Field = field("shear", Shape::Flag).labelled("show-beam-shear");
pub const PRINCIPAL: Field = field("principal", Shape::Flag).labelled("show-beam-principal");
pub const STRESS_EPURES: Field =
    field("stress_epures", Shape::Flag).by_default("yes").labelled("show-stress-epures");
pub const ELASTIC_LINE: Field = field("elastic_line", Shape::Flag).labelled("show-elastic-line");
pub const SHOW: Field = field("show", Shape::Map(&[SHEAR, PRINCIPAL, STRESS_EPURES, ELASTIC_LINE])).rare();

/// The forces in a section that may be the dangerous one, as bare amounts.
#[derive(Clone)]
pub struct Cut {
    /// «у перерізі 2».
    pub place: Text,
    /// The same where Q matters too, and so the side of a force: «ліворуч від перерізу 2».
    pub side: Text,
    /// The same where only Q matters: «на всій ділянці 2».
    pub shear_place: Text,
    /// Whether it is not an end of a portion.
    pub is_inside: bool,
    /// Positive if it stretches the section's bottom.
    pub moment: Expr,
    pub shear: Expr,
    /// Tension is positive; nothing in a beam.
    pub axial: Expr,
    /// In a post, whose section has its top to the left.
    pub is_upright: bool,
}

/// Works out the second moment that the limits on displacements ask for.
pub type Stiffness<'a> = &'a dyn Fn(&mut Sheet) -> Outcome<Option<Expr>>;

#[derive(Clone, Copy)]
pub struct Strength<'a> {
    design: &'a Design,
    /// At least one.
    cuts: &'a [Cut],
    /// Other sections, where only σ and τ together may be at their worst.
    between: &'a [Cut],
    stiffness: Option<Stiffness<'a>>,
    /// A later step uses the section's second moment.
    bends: bool,
    /// Only the checks matter, so whatever has no limit is left out.
    is_trial: bool,
    /// The section is one of those to compare with, whose checks are not printed.
    is_rival: bool,
}

/// What a check has found, for the conclusion.
struct Report<'a> {
    checks: &'a mut Checks,
    findings: &'a mut Vec<Text>,
}

impl Cut {
    /// The cut where `measure` is greatest.
    fn worst(cuts: &[Cut], measure: impl Fn(&Cut) -> f64) -> &Cut {
        &cuts[greatest(cuts.iter().map(measure))]
    }

    /// The greatest size of one of the forces, under a name.
    fn greatest(cuts: &[Cut], symbol: Symbol, force: fn(&Cut) -> &Expr) -> Expr {
        let force = force(Cut::worst(cuts, |cut| force(cut).value().abs()));
        Expr::named(symbol, force.value().abs(), force.unit())
    }

    fn greatest_moment(cuts: &[Cut]) -> Expr {
        Cut::greatest(cuts, sym("M_max"), |cut| &cut.moment)
    }

    fn has_axial(cuts: &[Cut]) -> bool {
        cuts.iter().any(|cut| cut.axial.value() != 0.0)
    }

    /// The bare letters are the epures', and often the task's own.
    fn named(&self, index: &str) -> Cut {
        Cut {
            moment: self.moment.renamed(sym("M").at(index)),
            shear: self.shear.renamed(sym("Q").at(index)),
            axial: self.axial.renamed(sym("N").at(index)).or_nothing(),
            ..self.clone()
        }
    }
}

impl<'a> Strength<'a> {
    pub fn new(design: &'a Design, cuts: &'a [Cut]) -> Strength<'a> {
        Strength {
            design,
            cuts,
            between: &[],
            stiffness: None,
            bends: false,
            is_trial: false,
            is_rival: false,
        }
    }

    /// For a bar whose displacements are worked out later.
    pub fn with_stiffness(self, stiffness: Stiffness<'a>) -> Strength<'a> {
        Strength { stiffness: Some(stiffness), bends: true, ..self }
    }

    pub fn with_between(self, between: &'a [Cut]) -> Strength<'a> {
        Strength { between, ..self }
    }

    pub fn in_trial(self, is_trial: bool) -> Strength<'a> {
        Strength { is_trial, ..self }
    }

    /// Gives the figures of the section, if there is one. A size or a number that is open is found.
    pub fn work_out(
        &self,
        sheet: &mut Sheet,
        section: Option<&Section>,
        checks: &mut Checks,
        findings: &mut Vec<Text>,
    ) -> Outcome<Option<Properties>> {
        let Some(section) = section else {
            if self.design.limits.normal.is_some() {
                sheet.step(t!("beam-choice-step"));
                findings.extend(
                    self.required_modulus(sheet).map(|need| t!("beam-finding-modulus", modulus = need)),
                );
            }
            return Ok(None);
        };
        let properties = if section.is_known() {
            self.properties(sheet, section)?
        } else {
            self.choose(sheet, section, findings)?
        };
        self.check_known(sheet, &properties, checks, findings)?;
        Ok(Some(properties))
    }

    /// The step on the figures of a known section.
    fn properties(&self, sheet: &mut Sheet, section: &Section) -> Outcome<Properties> {
        let tilt = self.design.tilt.as_ref();
        if !matches!(section, Section::Custom(_)) {
            sheet.step(t!("properties-step", count = 1_usize));
        }
        Properties::work_out(sheet, section, tilt, self.uses(sheet))
    }

    /// The steps on stresses, for a section whose figures are worked out.
    pub fn check_known(
        &self,
        sheet: &mut Sheet,
        properties: &Properties,
        checks: &mut Checks,
        findings: &mut Vec<Text>,
    ) -> Outcome {
        if let [part] = &properties.section.parts()[..]
            && let Section::Rolled(profile) = part.shape
        {
            sheet.answer_plain("profile", Value::Word(profile.number.into()));
        }
        if let Some(Oblique { neutral, principal, .. }) = properties.oblique() {
            let [axis, _] = principal.letters().map(sym);
            findings.push(t!("oblique-finding", angle = neutral, axis = axis));
        }
        sheet.printed_if(false, |sheet| self.required_modulus(sheet));
        self.check(sheet, properties, &mut Report { checks, findings })
    }

    fn shows_shear(&self, sheet: &Sheet) -> bool {
        sheet.wants_or(&SHEAR, self.design.limits.shear.is_some())
    }

    fn shows_principal(&self, sheet: &Sheet) -> bool {
        sheet.wants_or(&PRINCIPAL, self.design.checks_principal())
    }

    fn uses(&self, sheet: &Sheet) -> Uses {
        if self.is_rival {
            return Uses { inertia: self.design.limits_displacements(), area: true };
        }
        Uses {
            inertia: self.bends || self.shows_shear(sheet) || self.shows_principal(sheet),
            area: Cut::has_axial(self.cuts) || !self.design.rivals.is_empty(),
        }
    }

    fn check(&self, sheet: &mut Sheet, properties: &Properties, report: &mut Report) -> Outcome {
        let extremes = self.normal_stresses(sheet, properties, report)?;
        let wants_figure = !self.is_trial && sheet.wants_or(&STRESS_EPURES, true);
        let mut figure = figure::Stresses::new(properties, extremes.as_ref().filter(|_| wants_figure));
        let shows_shear = self.shows_shear(sheet);
        let shows_principal = self.shows_principal(sheet);
        if shows_principal && !self.is_trial {
            figure.mark(self.junction_level(sheet, properties)?);
        }
        if !shows_shear || properties.oblique().is_some() {
            figure.write(sheet, extremes.as_ref().and_then(|extremes| extremes.derived));
        }
        if !self.is_trial || self.design.limits.shear.is_some() {
            sheet.printed_if(shows_shear, |sheet| {
                self.shear_stresses(sheet, properties, &mut figure, report)
            })?;
        }
        if shows_principal || self.design.checks_principal() {
            sheet.printed_if(shows_principal, |sheet| self.principal_stresses(sheet, properties, report))?;
        }
        Ok(())
    }

    /// The checks of a section, with nothing printed.
    fn trial(&self, sheet: &Sheet, properties: &Properties) -> Outcome<Checks> {
        let mut checks = Checks::new(self.design.limits.overstress);
        let mut report = Report { checks: &mut checks, findings: &mut Vec::new() };
        self.in_trial(true).check(&mut sheet.scratch(), properties, &mut report)?;
        Ok(checks)
    }
}
