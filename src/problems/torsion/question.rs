//! Which question a torsion problem asks, and the search that answers it where no formula does.

use super::bar::Bar;
use super::{EPURES, Input, Work};
use crate::calc::unit::MM;
use crate::calc::{Dim, Expr, sym};
use crate::input::Outcome;
use crate::sections::Section;
use crate::sizing::{self, Sought};
use crate::solution::Sheet;
use crate::text::t;

pub enum Question {
    /// No sizes and no limits: only the torques can be found.
    Torques,
    Check,
    /// One diameter for all the portions that have no section.
    Diameter,
    /// A diameter for each such portion.
    Steps,
    /// The least size, of which every section is a multiple.
    Size(Sought),
    /// The greatest load, of which every torque is a multiple.
    Load(Sought),
    /// A size or a load that the torques are not proportional to; with no name, the diameter.
    Search(Option<Sought>),
}

impl Question {
    pub fn of(input: &Input, sheet: &mut Sheet) -> Outcome<Question> {
        let Input { bar, limits, sizing, .. } = input;
        let has_limit = [&limits.shear, &limits.safety, &limits.twist_rate, &limits.twist]
            .iter()
            .any(|limit| limit.is_some());
        let (in_loads, in_sizes): (Vec<_>, Vec<_>) =
            input.sought.iter().partition(|sought| bar.loads_depend_on(&sought.unknown));
        if !bar.twists.is_empty() && bar.twists.len() != in_loads.len() {
            return Err(sheet.error(
                "find",
                t!("torsion-twist-count", twists = bar.twists.len(), unknowns = in_loads.len()),
            ));
        }
        if let Some(both) =
            in_loads.iter().find(|sought| bar.sections().any(|section| section.depends_on(&sought.unknown)))
        {
            return Err(sheet.error("find", t!("load-and-size", name = &both.name)));
        }
        let free: Vec<&Sought> =
            in_sizes.iter().chain(in_loads.iter().filter(|_| bar.twists.is_empty())).copied().collect();
        let open = bar.open_portions().len();
        let question = match free[..] {
            [] if open == 0 => Question::Check,
            [] if !has_limit && sizing.rounding.adopted.is_none() && !bar.needs_stiffness() => {
                sheet.warn("", t!("torsion-no-sizes"));
                Question::Torques
            }
            [] if sizing.is_stepped && bar.is_indeterminate() => {
                return Err(sheet.error("stepped", t!("torsion-stepped-indeterminate")));
            }
            [] if sizing.is_stepped => Question::Steps,
            [] if bar.needs_stiffness() || (limits.twist.is_some() && bar.kinds().len() > 1) => {
                Question::Search(None)
            }
            [] => Question::Diameter,
            [sought] if open == 0 => Question::for_name(bar, sought),
            _ => return Err(sheet.error("find", t!("many-unknowns"))),
        };
        if !has_limit
            && sizing.rounding.adopted.is_none()
            && !matches!(question, Question::Check | Question::Torques)
        {
            return Err(sheet.error("find", t!("needs-limit", limit = "shear")));
        }
        question.warn_of_unused(input, sheet);
        Ok(question)
    }

    fn for_name(bar: &Bar, sought: &Sought) -> Question {
        let unknown = &sought.unknown;
        let is_proportional = |load: &Expr| load.is_power_of(unknown, 1) && load.dim() != Some(Dim::POWER);
        let scales =
            |section: &Section| section.scales_with(unknown) && !matches!(section, Section::Layers(_));
        match bar.loads_depend_on(unknown) {
            _ if bar.has_set_twist() => Question::Search(Some(sought.clone())),
            true if bar.loads().all(is_proportional) => Question::Load(sought.clone()),
            false if bar.sections().all(scales) => Question::Size(sought.clone()),
            _ => Question::Search(Some(sought.clone())),
        }
    }

    pub fn seeks_load(&self, bar: &Bar) -> bool {
        matches!(self, Question::Load(sought) | Question::Search(Some(sought)) if bar.loads_depend_on(&sought.unknown))
    }

    fn warn_of_unused(&self, input: &Input, sheet: &mut Sheet) {
        let seeks_size = !matches!(self, Question::Check | Question::Torques) && !self.seeks_load(&input.bar);
        let (limits, is_plain) = (&input.limits, matches!(self, Question::Diameter));
        for (is_used, fields) in [
            (seeks_size, &["round", "adopt"][..]),
            (!matches!(self, Question::Steps), &["adopt"]),
            (is_plain, &["hollow_ratio"]),
            (is_plain && input.sizing.hollow_ratio.is_some(), &["adopt_hollow"]),
            (matches!(self, Question::Steps) || !input.sizing.is_stepped, &["stepped"]),
            (input.bar.drives.iter().any(|drive| drive.is_power()), &["speed"]),
            (limits.shear.is_none(), &["safety"]),
            (limits.shear.is_some() || limits.safety.is_some(), &["overstress", "allow.overstress"]),
        ] {
            sheet.unused(if is_used { &[] } else { fields });
        }
    }
}

/// Finds the size or the load at which the first limit is reached, and puts it into the shaft.
pub(super) fn search(sheet: &mut Sheet, work: &mut Work, sought: Option<&Sought>) -> Outcome {
    let input = work.input;
    let unknown = sought.map_or_else(|| Expr::unknown(sym("d"), MM), |sought| sought.unknown.clone());
    let (bar, is_load) =
        (input.bar.filled(&Section::circle(unknown.clone())), input.bar.loads_depend_on(&unknown));
    let value = sizing::search(sheet, &unknown, is_load, &input.sizing.rounding, |page, value| {
        let mut work = Work::new(input, bar.with(&unknown, value));
        let (_, torques) = work.statics(page, EPURES)?;
        work.check(page, &torques, |_, _| {})
    })?;
    sheet.answer(&sought.map_or("d".into(), Sought::answer), &value);
    work.findings.push(t!("found-value", value = &value, load = is_load));
    work.bar = bar.with(&unknown, &value);
    Ok(())
}
