//! The rigidity that the limits on a beam's displacements ask of its section.

use super::Task;
use crate::beams::Properties;
use crate::bending::Solved;
use crate::calc::unit::CM4;
use crate::calc::{Dim, Expr, Symbol, greatest, sym};
use crate::input::Outcome;
use crate::materials::Property;
use crate::mechanics::elastic::largest;
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

impl Task {
    /// The second moment that the limits on deflection and slope ask for.
    pub(super) fn required_inertia(&self, sheet: &mut Sheet, solved: &Solved) -> Outcome<Option<Expr>> {
        let Task { beam, design, .. } = self;
        if !design.limits_displacements() {
            return Ok(None);
        }
        let young = design.material.get(sheet, Property::Young)?;
        // On rigid supports and with EJ = 1, the line gives each displacement times EJ.
        let line = beam.on_rigid_supports().elastic_line(sheet, solved, 1.0)?;
        let is_askew = design.section.as_ref().is_some_and(|section| {
            Properties::of(sheet, &section.sketched(), design.tilt.as_ref())
                .is_ok_and(|own| own.oblique().is_some())
        });
        let inertia = if is_askew { sym("@reduced-section-inertia") } else { sym("@inertia").at("x") };
        if is_askew {
            sheet.say(t!("oblique-stiffness", inertia = inertia.clone()));
        }
        let mut needs = Vec::new();
        let mut require = |symbol: Symbol, limit: &Expr, displacement: &dyn Fn(usize, f64) -> f64| {
            let (portion, share) = largest(beam.portions(), displacement);
            let is_sag = limit.fits(Dim::LENGTH);
            let dim = if is_sag { Dim::LENGTH } else { Dim::NONE };
            let unit = beam.unit(dim.times(Dim::STIFFNESS, 1), &solved.applied);
            let reach = Expr::named(symbol.clone(), displacement(portion, share).abs(), unit);
            sheet.say(t!(
                "inertia-needed",
                sag = is_sag,
                limit = Text::name(limit),
                name = symbol,
                reach = &reach,
                rigidity = sym("@rigidity")
            ));
            needs.push(sheet.bound(inertia.clone(), Relation::AtLeast, reach / (&young * limit), CM4));
        };
        if let Some(limit) = &design.limits.deflection {
            require(sym("k_f"), limit, &|portion, share| line.deflection(portion, share));
        }
        if let Some(limit) = &design.limits.slope {
            require(sym("k_ϑ"), limit, &|portion, share| line.rotation(portion, share));
        }
        Ok(needs.get(greatest(needs.iter().map(Expr::value))).cloned())
    }
}
