//! Which question a problem asks of its bar.

use super::Bar;
use crate::calc::{Dim, Expr};
use crate::input::Outcome;
use crate::sections::Section;
use crate::sizing::Sought;
use crate::solution::Sheet;
use crate::text::t;

/// What a task says beyond its bar.
pub struct Asked<'a> {
    pub sought: &'a [Sought],
    pub has_limit: bool,
    /// The field of `allow` to suggest when a limit is lacking.
    pub usual_limit: &'static str,
    /// Whether a limit is on a displacement, which every portion adds to.
    pub bounds_displacement: bool,
    pub is_adopted: bool,
    pub is_stepped: bool,
}

#[derive(Clone)]
pub enum Question {
    /// No sizes and no limits: only the internal forces can be found.
    Forces,
    Check,
    /// One size for all the portions that have no section.
    Uniform,
    /// A size for each such portion.
    Steps,
    /// The least size, of which every section is a multiple.
    Size(Sought),
    /// The greatest load, of which every force is a multiple.
    Load(Sought),
    /// A size or a load that only trials can give; with no name, the size of the open portions.
    Search(Option<Sought>),
}

impl Asked<'_> {
    /// The sought names that the limits are to give: those that no known displacement does.
    fn free(&self, sheet: &Sheet, bar: &Bar) -> Outcome<Vec<&Sought>> {
        let (in_loads, mut free): (Vec<_>, Vec<_>) =
            self.sought.iter().partition(|sought| bar.loads_depend_on(&sought.unknown));
        if !bar.known.is_empty() && bar.known.len() != in_loads.len() {
            let text = t!("torsion-twist-count", twists = bar.known.len(), unknowns = in_loads.len());
            return Err(sheet.error("find", text));
        }
        let is_in_sizes =
            |sought: &&&Sought| bar.sections().any(|section| section.depends_on(&sought.unknown));
        if let Some(both) = in_loads.iter().find(is_in_sizes) {
            return Err(sheet.error("find", t!("load-and-size", name = &both.name)));
        }
        if bar.known.is_empty() {
            free.extend(in_loads);
        }
        Ok(free)
    }

    fn for_name(&self, bar: &Bar, sought: &Sought) -> Question {
        let unknown = &sought.unknown;
        let is_proportional = |load: &Expr| load.is_power_of(unknown, 1) && load.dim() != Some(Dim::POWER);
        let scales =
            |section: &Section| section.scales_with(unknown) && !matches!(section, Section::Layers(_));
        match bar.loads_depend_on(unknown) {
            _ if bar.has_set_displacement() => Question::Search(Some(sought.clone())),
            true if bar.load_sizes().all(is_proportional) => Question::Load(sought.clone()),
            false if bar.sections().all(scales) => Question::Size(sought.clone()),
            _ => Question::Search(Some(sought.clone())),
        }
    }
}

impl Question {
    pub fn of(sheet: &mut Sheet, bar: &Bar, asked: &Asked) -> Outcome<Question> {
        let is_open = !bar.open_portions().is_empty();
        let can_size = asked.has_limit || asked.is_adopted;
        let question = match asked.free(sheet, bar)?[..] {
            [] if !is_open => return Ok(Question::Check),
            [] if !can_size && !bar.needs_stiffness() => {
                sheet.warn("", t!("torsion-no-sizes"));
                return Ok(Question::Forces);
            }
            [] if asked.is_stepped && bar.is_indeterminate() => {
                return Err(sheet.error("stepped", t!("torsion-stepped-indeterminate")));
            }
            [] if asked.is_stepped => Question::Steps,
            [] if bar.needs_stiffness() => Question::Search(None),
            [] if asked.bounds_displacement && bar.kinds().len() > 1 => Question::Search(None),
            [] => Question::Uniform,
            [sought] if !is_open => asked.for_name(bar, sought),
            _ => return Err(sheet.error("find", t!("many-unknowns"))),
        };
        if can_size {
            Ok(question)
        } else {
            Err(sheet.error("find", t!("needs-limit", limit = asked.usual_limit)))
        }
    }

    /// The name that is to be found from the limits.
    pub fn sought(&self) -> Option<&Sought> {
        match self {
            Question::Size(sought) | Question::Load(sought) => Some(sought),
            Question::Search(sought) => sought.as_ref(),
            _ => None,
        }
    }

    pub fn seeks_load(&self, bar: &Bar) -> bool {
        self.sought().is_some_and(|sought| bar.loads_depend_on(&sought.unknown))
    }

    pub fn seeks_size(&self, bar: &Bar) -> bool {
        !matches!(self, Question::Check | Question::Forces) && !self.seeks_load(bar)
    }
}
