//! A shaft that carries torques: its pulleys and powers, its sections in torsion, its twist, its shear
//! stresses and its diameter. The kinds `torsion` and `shaft` are both built on it.

mod design;
mod efficiency;
mod epures;
pub mod fields;
mod flow;
mod hollow;
mod legend;
mod mass;
mod needs;
mod ordinates;
mod power;
mod profile;
mod properties;
mod read;
mod scheme;
mod sections_figure;
mod shapes;
mod shown;
mod stress;
mod stress_figure;
mod tags;
mod twist;
mod walls;
mod wanted;

pub use design::{Sizing, Solid};
pub use epures::{Epures, LoadLine};
pub use hollow::Hollow;
pub use mass::state_masses;
pub use needs::{Need, Needs, in_radians, torsion_needs};
pub use power::{angular_speed, answer_torques, applied_torques, balance_torques, named_speed};
pub use properties::{Properties, Rigid};
pub use read::{Extra, Posed, Rotor};
pub use scheme::{SCHEME, Scheme};
pub use sections_figure::SectionsFigure;
pub use shown::Shown;
pub use stress::allowable_shear;
pub use twist::Twist;
pub use wanted::Wanted;

use crate::input::Outcome;
use crate::sizing::{Checks, Limits};
use crate::solution::Sheet;
use crate::straight_bar::{Bar, Internal};
use crate::text::{Text, t};

/// A shaft whose sizes and torques are all known.
pub struct Twisted<'a> {
    pub bar: &'a Bar,
    pub torques: &'a Internal,
    pub properties: &'a Properties,
    pub limits: &'a Limits,
    pub shown: Shown,
}

impl Twisted<'_> {
    /// The shear stresses, the check of the hollow shaft, and the figure of both. Gives what the
    /// conclusion is to say beyond the checks.
    pub fn stresses(
        &self,
        sheet: &mut Sheet,
        twist: &Twist,
        hollow: Option<&Hollow>,
        epures: &mut Epures,
        checks: &mut Checks,
    ) -> Outcome<Vec<Text>> {
        let is_printed = self.shown.prints_stress(self.limits);
        let mut stresses = sheet.printed_if(is_printed, |sheet| stress::work_out(sheet, self))?;
        let mut findings = Vec::from_iter(stresses.finding.take());
        let Some(hollow) = hollow else {
            stresses.draw_and_check(sheet, self, epures, checks);
            return Ok(if is_printed { findings } else { Vec::new() });
        };
        stresses.check(sheet, checks);
        checks.subject = Some(t!("of-hollow-shaft"));
        sheet.printed_if(is_printed || self.limits.bounds_twist(), |sheet| {
            let constant = hollow.stress(sheet, self, &mut stresses);
            findings.extend(stresses.finding.take());
            stresses.draw_and_check(sheet, self, epures, checks);
            hollow.check_twist(sheet, self.limits, twist, &constant, checks);
        });
        Ok(if is_printed { findings } else { Vec::new() })
    }
}
