//! What a problem asks beside the forces and the stresses.

use super::{Member, Members, Stock};
use crate::calc::unit::CM2;
use crate::calc::{Dim, Expr, sym};
use crate::input::{Map, Outcome};
use crate::sizing::{Rounding, Sought};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// What a task says of the values to be found.
pub struct Design {
    pub sought: Vec<Sought>,
    pub rounding: Rounding,
    pub overstress: f64,
}

/// How the forces in the members depend on their sizes.
#[derive(Clone, Copy, PartialEq)]
pub enum Dependence {
    /// Each size can be found by itself.
    None,
    OnRatios,
    OnSizes,
}

/// What the question needs to know of the structure.
pub struct Statics<'a> {
    /// The field that lists the members, for the place of an error.
    pub list: &'static str,
    pub dependence: Dependence,
    /// Whether each member with no section gets an area of its own, as against one for all.
    pub is_stepped: bool,
    pub is_load: &'a dyn Fn(&Expr) -> bool,
    /// Whether a formula gives the forces from this load.
    pub is_linear: &'a dyn Fn(&Expr) -> bool,
}

pub enum Question {
    /// No sizes and no limits: only the forces can be found. The sizes are these unknowns.
    Forces(Vec<Sought>),
    Check,
    /// Sizes that formulas give.
    Sizes(Vec<Sought>),
    /// A load that a formula gives.
    Load(Sought),
    /// A size or a load that only trials can give.
    Search(Sought),
}

impl Design {
    /// Declares the names in `find`, and runs `read`, whose values may use them. It gets what a member
    /// is made of unless the member says otherwise.
    pub fn around<T>(problem: &Map, read: impl FnOnce(&Stock) -> T) -> (T, Design) {
        let ((result, overstress), sought) = Sought::around(problem, || {
            let usual = Stock::of(problem);
            (read(&usual), usual.limits.overstress)
        });
        (result, Design { sought, rounding: Rounding::of_bars(problem), overstress })
    }

    /// Refuses a name that is both a load and a size, or is neither.
    fn check_names(&self, sheet: &Sheet, members: &Members, statics: &Statics) -> Outcome {
        for Sought { name, unknown } in &self.sought {
            let is_size = members.all.iter().any(|member| member.depends_on(unknown));
            if is_size && (statics.is_load)(unknown) {
                return Err(sheet.error("find", t!("load-and-size", name = name)));
            }
            if is_size && !unknown.fits(Dim::LENGTH) && !unknown.fits(Dim::AREA) {
                return Err(sheet.error("find", t!("members-not-a-size", name = name)));
            }
        }
        Ok(())
    }

    /// Gives each member that has no section an area to be found, and tells the question.
    pub fn question(&self, sheet: &mut Sheet, members: &mut Members, statics: &Statics) -> Outcome<Question> {
        self.check_names(sheet, members, statics)?;
        members.check_sections(sheet, statics.list)?;
        warn_of_unused(sheet, members);
        let is_bare = members.all.iter().all(|member| member.section.is_none());
        let unnamed = fill(members, statics.is_stepped);
        if is_bare
            && self.sought.is_empty()
            && !members.has_limits()
            && statics.dependence != Dependence::OnSizes
        {
            sheet.warn("", t!("members-no-sizes"));
            sheet.unused(&["round", "adopt"]);
            return Ok(Question::Forces(unnamed));
        }
        if !unnamed.is_empty() && (!self.sought.is_empty() || !members.has_limits()) {
            return Err(sheet.error(statics.list, t!("members-no-area")));
        }
        let sought = [self.sought.clone(), unnamed].concat();
        if !sought.is_empty() && !members.has_limits() {
            return Err(sheet.error("find", t!("needs-limit", limit = "normal")));
        }
        match sought.iter().filter(|own| own.unknown.fits(Dim::LENGTH)).count() {
            0 => sheet.unused(&["round", "adopt"]),
            2.. if self.rounding.adopted.is_some() => {
                return Err(sheet.error("adopt", t!("members-one-name")));
            }
            _ => {}
        }
        match &sought[..] {
            [] => Ok(Question::Check),
            _ if are_plain_sizes(&sought, members, statics) => Ok(Question::Sizes(sought)),
            [one] if (statics.is_load)(&one.unknown) && (statics.is_linear)(&one.unknown) => {
                Ok(Question::Load(one.clone()))
            }
            [one] => Ok(Question::Search(one.clone())),
            _ => Err(sheet.error("find", t!("members-one-name"))),
        }
    }
}

fn warn_of_unused(sheet: &mut Sheet, members: &Members) {
    if !members.has_limits() {
        sheet.unused(&["overstress", "allow.overstress"]);
    }
    if (0..members.len()).all(|place| members.safety(place).is_none()) {
        sheet.unused(&["safety"]);
    }
}

fn fill(members: &mut Members, is_stepped: bool) -> Vec<Sought> {
    let mut sought: Vec<Sought> = Vec::new();
    for (place, member) in members.all.iter_mut().enumerate().filter(|(_, member)| member.section.is_none()) {
        let index = if is_stepped { (place + 1).to_string() } else { String::new() };
        let unknown = Expr::unknown(sym("A").at(&index), CM2);
        member.section = Some(Member::section_of(unknown.clone()));
        sought.push(Sought { name: format!("A{index}"), unknown });
    }
    sought.dedup_by(|a, b| a.name == b.name);
    if !sought.is_empty() {
        *members = Members::new(members.sort, std::mem::take(&mut members.all));
    }
    sought
}

/// Whether each area is known or a multiple of one of these, and the forces do not stand in the way.
fn are_plain_sizes(sought: &[Sought], members: &Members, statics: &Statics) -> bool {
    let is_plain = |(member, used): (&Member, Option<usize>)| match used.map(|place| &sought[place].unknown) {
        None => statics.dependence == Dependence::None,
        Some(unknown) => {
            let is_alone =
                member.area().is_some_and(|area| !area.with(unknown, &unknown.settled(1.0)).has_unknowns());
            is_alone && member.scales_with(unknown)
        }
    };
    let can_be_found = match statics.dependence {
        Dependence::None => true,
        Dependence::OnRatios => sought.len() == 1,
        Dependence::OnSizes => false,
    };
    can_be_found
        && !sought.iter().any(|own| (statics.is_load)(&own.unknown))
        && members.all.iter().zip(members.names_used(sought)).all(is_plain)
}

impl Question {
    /// «визначити площу A», for a statement that asks for sizes.
    pub fn demand_of_sizes(&self) -> Text {
        let sought = self.sought();
        let is_area = sought.iter().all(|own| own.unknown.fits(Dim::AREA));
        t!("members-ask-size", count = sought.len(), area = is_area, names = Text::list(self.names()))
    }

    pub fn sought(&self) -> &[Sought] {
        match self {
            Question::Check | Question::Forces(_) => &[],
            Question::Sizes(all) => all,
            Question::Load(one) | Question::Search(one) => std::slice::from_ref(one),
        }
    }

    /// The symbols of what is sought; of many, only the first and the last.
    pub fn names(&self) -> Vec<Text> {
        if let [first, _, _, _, _, .., last] = self.sought() {
            return vec![Text::Joined(vec![Text::name(&first.unknown), Text::name(&last.unknown)], ", …, ")];
        }
        self.sought().iter().map(|sought| Text::name(&sought.unknown)).collect()
    }
}
