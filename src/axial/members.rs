//! The sections, the materials and the heat of members, as a task gives them.

use std::rc::Rc;

use crate::calc::{Dim, Expr, Symbol};
use crate::input::{Field, Map, Shape, field, quantity};
use crate::materials::Material;
use crate::sections::{Custom, Section};
use crate::sizing::{Limit, Limits, Sought, allowing};
use crate::solution::Sheet;
use crate::text::{Text, t};

pub const AREA: Field =
    field("area", quantity(Dim::AREA).positive().usually(1e-8, 10.0).may_be_sought()).labelled("member-area");
pub const HEAT: Field =
    field("heat", quantity(Dim::TEMPERATURE).change().usually(0.0, 600.0).may_be_sought());
pub const ALLOW: Field = field("allow", Shape::Map(&allowing(&[Limit::Normal])));
/// A member's own limits. Overstress is the problem's alone.
pub const OWN_ALLOW: Field = field("allow", Shape::Map(&without_overstress())).rare();

const fn without_overstress() -> [Field; 9] {
    let mut fields = allowing(&[Limit::Normal]);
    let [.., overstress] = &mut fields;
    *overstress = overstress.ignored();
    fields
}

/// What a member is made of, and how it is heated.
#[derive(Clone)]
pub struct Stock {
    pub material: Rc<Material>,
    pub limits: Rc<Limits>,
    pub heat: Option<Expr>,
}

#[derive(Clone)]
pub struct Member {
    /// `None` while it is still to be designed.
    pub section: Option<Section>,
    pub stock: Stock,
}

/// What the report calls a member.
#[derive(Clone, Copy)]
pub enum Sort {
    Portion,
    Rod,
}

/// Their symbols are numbered from 1.
#[derive(Clone)]
pub struct Members {
    pub sort: Sort,
    pub all: Vec<Member>,
    /// Whether they all have one section, whose symbols then need no number.
    pub(super) is_uniform: bool,
}

fn heat(map: &Map) -> Option<Expr> {
    map.value("heat").filter(|heat| heat.value() != 0.0)
}

impl Stock {
    /// The problem's own, which serves each member that says nothing else.
    pub fn of(problem: &Map) -> Stock {
        Stock {
            material: Rc::new(Material::of(problem)),
            limits: Rc::new(Limits::of(problem)),
            heat: heat(problem),
        }
    }
}

impl Member {
    pub fn read(map: &Map, usual: &Stock) -> Member {
        map.either("area", "diameter");
        map.either("area", "section");
        let section = map.value("area").map(Member::section_of).or_else(|| Section::of_span(map));
        Member::warn_of_pose(map);
        let mut stock = usual.clone();
        if let Some(material) = map.read("material", |entry| Material::read(&entry)) {
            stock.material = Rc::new(material);
        }
        if map.has("allow") {
            stock.limits = Rc::new(Limits::of(map));
        }
        if map.has("heat") {
            stock.heat = heat(map);
        }
        Member { section, stock }
    }

    /// Only a section's area matters here, and not how it stands.
    pub fn warn_of_pose(map: &Map) {
        let Some(section) = map.get("section") else { return };
        for name in ["mirror", "turn"] {
            if let Some((key, _)) = section.node().pair(name) {
                section.scope().report(key.place.warning(t!("no-effect", field = name)));
            }
        }
    }

    /// A section of which only the area is known.
    pub fn section_of(area: Expr) -> Section {
        Section::Custom(Custom {
            area: Some(area),
            inertia: None,
            modulus: None,
            torsion_constant: None,
            torsion_modulus: None,
        })
    }

    pub fn area(&self) -> Option<Expr> {
        self.section.as_ref()?.area()
    }

    pub fn depends_on(&self, unknown: &Expr) -> bool {
        self.section.as_ref().is_some_and(|section| section.depends_on(unknown))
    }

    /// Whether its area is a multiple of `unknown`, or of its square if that is a length.
    pub fn scales_with(&self, unknown: &Expr) -> bool {
        let power = if unknown.fits(Dim::LENGTH) { 2 } else { 1 };
        (unknown.fits(Dim::LENGTH) || unknown.fits(Dim::AREA))
            && self.area().is_some_and(|area| area.is_power_of(unknown, power))
    }
}

impl Sort {
    pub(super) fn word(self) -> Text {
        Text::Choice(match self {
            Sort::Portion => "portion",
            Sort::Rod => "rod",
        })
    }

    /// «ділянка 2», or «стрижні 1, 3».
    pub fn named(self, places: &[usize]) -> Text {
        t!("members-named", sort = self.word(), count = places.len(), numbers = numbers(places))
    }

    /// «ділянки 2», or «стрижнів 1, 3».
    pub fn of(self, places: &[usize]) -> Text {
        t!("members-of", sort = self.word(), count = places.len(), numbers = numbers(places))
    }

    /// «на ділянці 2», or «у стрижні 1».
    pub fn within(self, place: usize) -> Text {
        t!("members-within", sort = self.word(), number = place + 1)
    }
}

fn numbers(places: &[usize]) -> Text {
    let runs = places.chunk_by(|before, next| before + 1 == *next).flat_map(|run| match run {
        [first, _, _, .., last] => vec![Text::Joined(vec![(first + 1).into(), (last + 1).into()], "–")],
        _ => run.iter().map(|place| (place + 1).into()).collect(),
    });
    Text::list(runs)
}

impl Members {
    pub fn new(sort: Sort, all: Vec<Member>) -> Members {
        // A multiple of a name may not go by that name.
        let is_own = |(symbol, size): (Symbol, Expr)| !size.has_names() || size.symbol() == Some(&symbol);
        let first = all.first().and_then(|member| member.section.as_ref());
        let is_uniform = first.is_some_and(|first| {
            first.sizes("").into_iter().all(is_own)
                && all.iter().all(|member| {
                    member.section.as_ref().is_some_and(|section| {
                        section.is_like(first) && section.sizes("").into_iter().all(is_own)
                    })
                })
        });
        Members { sort, all, is_uniform }
    }

    /// The index of the symbols of a member's section.
    pub(super) fn index(&self, place: usize) -> String {
        if self.is_uniform { String::new() } else { (place + 1).to_string() }
    }

    pub fn len(&self) -> usize {
        self.all.len()
    }

    /// The members with `value` in place of `unknown` in their sections and their heat.
    pub fn with(&self, unknown: &Expr, value: &Expr) -> Members {
        let member = |member: &Member| Member {
            section: member.section.as_ref().map(|section| section.with(unknown, value)),
            stock: Stock {
                heat: member.stock.heat.as_ref().map(|heat| heat.with(unknown, value)),
                ..member.stock.clone()
            },
        };
        Members { all: self.all.iter().map(member).collect(), ..*self }
    }

    /// For each member, the place of a name that its section uses.
    pub fn names_used(&self, sought: &[Sought]) -> Vec<Option<usize>> {
        // Names mostly come in the members' order, so each search starts where the last one ended.
        let mut last = 0;
        let used = |member: &Member| {
            member.section.as_ref().filter(|section| !section.is_known())?;
            last = (last..sought.len())
                .chain(0..last)
                .find(|place| member.depends_on(&sought[*place].unknown))?;
            Some(last)
        };
        self.all.iter().map(used).collect()
    }

    /// As [`Members::with`], for names of which each member uses one at most.
    pub fn with_all(&self, sought: &[Sought], values: &[Expr]) -> Members {
        let mut members = self.clone();
        for (member, used) in members.all.iter_mut().zip(self.names_used(sought)) {
            if let Some((section, place)) = member.section.as_mut().zip(used) {
                *section = section.with(&sought[place].unknown, &values[place]);
            }
        }
        members
    }

    pub fn heat_depends_on(&self, unknown: &Expr) -> bool {
        self.all.iter().flat_map(|member| &member.stock.heat).any(|heat| heat.depends_on(unknown))
    }

    pub fn is_heated(&self) -> bool {
        self.all.iter().any(|member| member.stock.heat.is_some())
    }

    pub fn has_limits(&self) -> bool {
        self.all
            .iter()
            .any(|member| member.stock.limits.normal.is_some() || member.stock.limits.safety.is_some())
    }

    pub fn warn_of_unused(&self, sheet: &mut Sheet) {
        for run in self.all.chunk_by(|a, b| Rc::ptr_eq(&a.stock.material, &b.stock.material)) {
            run[0].stock.material.warn_of_unused(sheet);
        }
    }
}
