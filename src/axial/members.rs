//! The sections, the materials and the heat of members, as a task gives them.

use std::rc::Rc;

use crate::calc::unit::{CELSIUS, CM2, MM, MM2};
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::input::{Field, Map, Outcome, Shape, field, quantity};
use crate::materials::{Material, Property};
use crate::sections::{Custom, Section};
use crate::sizing::{Limit, Limits, Sought, allowing};
use crate::solution::Sheet;
use crate::text::{Text, t};

pub const AREA: Field =
    field("area", quantity(Dim::AREA).positive().usually(1e-8, 10.0).may_be_sought()).labelled("member-area");
pub const HEAT: Field = field("heat", quantity(Dim::TEMPERATURE).change().usually(0.0, 600.0));
pub const ALLOW: Field = field("allow", Shape::Map(&allowing(&[Limit::Normal])));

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
    is_uniform: bool,
}

fn heat(map: &Map) -> Option<Expr> {
    map.value("heat").filter(|heat| heat.value() != 0.0).map(|heat| heat.called(sym("Δt"), CELSIUS))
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
    fn word(self) -> Text {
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

/// The unit of an area: the power of a letter that it is a multiple of, the typed one, or mm².
fn area_unit(area: &Expr) -> Unit {
    match area.letter_of() {
        Some(letter) if letter.dim == Dim::LENGTH => Unit::multiple(vec![(letter, 2)], Dim::AREA),
        Some(letter) => Unit::multiple(vec![(letter, 1)], Dim::AREA),
        None if area.is_single() || area.unit() != CM2 => area.unit(),
        None => MM2,
    }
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
    fn index(&self, place: usize) -> String {
        if self.is_uniform { String::new() } else { (place + 1).to_string() }
    }

    pub fn len(&self) -> usize {
        self.all.len()
    }

    /// The members with `value` in place of `unknown` in their sections.
    pub fn with(&self, unknown: &Expr, value: &Expr) -> Members {
        let member = |member: &Member| Member {
            section: member.section.as_ref().map(|section| section.with(unknown, value)),
            stock: member.stock.clone(),
        };
        Members { all: self.all.iter().map(member).collect(), ..*self }
    }

    /// As [`Members::with`], for each of these names and its value.
    pub fn with_all(&self, sought: &[Sought], values: &[Expr]) -> Members {
        let mut members = self.clone();
        for section in members.all.iter_mut().flat_map(|member| &mut member.section) {
            for (own, value) in sought.iter().zip(values) {
                if section.depends_on(&own.unknown) {
                    *section = section.with(&own.unknown, value);
                }
            }
        }
        members
    }

    pub fn is_heated(&self) -> bool {
        self.all.iter().any(|member| member.stock.heat.is_some())
    }

    /// The sentence `key`, which says which members are heated, if any are.
    pub fn heating(&self, key: &'static str) -> Option<Text> {
        let heated: Vec<usize> =
            (0..self.len()).filter(|place| self.all[*place].stock.heat.is_some()).collect();
        (!heated.is_empty()).then(|| t!(key, all = heated.len() == self.len(), of = self.sort.of(&heated)))
    }

    pub fn has_limits(&self) -> bool {
        self.all
            .iter()
            .any(|member| member.stock.limits.normal.is_some() || member.stock.limits.safety.is_some())
    }

    /// Each member's value under a symbol that has the member's number, unless all values are the same.
    pub(super) fn numbered(values: Vec<Option<Expr>>) -> Vec<Option<Expr>> {
        let mut known = values.iter().flatten().map(Expr::value);
        let first = known.next();
        if known.all(|value| Some(value) == first) {
            return values;
        }
        values.into_iter().enumerate().map(|(place, value)| Some(value?.indexed(place + 1))).collect()
    }

    /// A figure of the material of each member that `needs` it; nothing for the others.
    pub fn figures(
        &self,
        sheet: &mut Sheet,
        property: Property,
        needs: impl Fn(&Member) -> bool,
    ) -> Outcome<Vec<Expr>> {
        for member in self.all.iter().filter(|member| needs(member)) {
            member.stock.material.get(sheet, property)?;
        }
        let figure = |(member, figure): (&Member, Option<Expr>)| {
            figure.filter(|_| needs(member)).unwrap_or_else(Expr::nothing)
        };
        Ok(self.all.iter().zip(self.peek(property)).map(figure).collect())
    }

    pub fn peek(&self, property: Property) -> Vec<Option<Expr>> {
        Members::numbered(self.all.iter().map(|member| member.stock.material.peek(property)).collect())
    }

    /// Each member's change of temperature. It has a number unless it is that of them all.
    pub fn heats(&self) -> Vec<Option<Expr>> {
        let heats = self.all.iter().map(|member| member.stock.heat.clone());
        if self.all.iter().all(|member| member.stock.heat.is_some()) {
            return Members::numbered(heats.collect());
        }
        heats.enumerate().map(|(place, heat)| Some(heat?.indexed(place + 1))).collect()
    }

    /// Works out by how much heat alone lengthens each member; nothing for one that is not heated.
    pub fn thermal_elongations(&self, sheet: &mut Sheet, lengths: &[Expr]) -> Outcome<Vec<Expr>> {
        let expansions = self.figures(sheet, Property::Expansion, |member| member.stock.heat.is_some())?;
        let heated: Vec<(usize, Expr)> =
            self.heats().into_iter().enumerate().filter_map(|(place, heat)| Some((place, heat?))).collect();
        let mut elongations = vec![Expr::nothing(); self.len()];
        if !heated.is_empty() {
            sheet.say(t!("members-thermal", sort = self.sort.word()));
        }
        let found = sheet.series(sym("Δl^t"), MM, heated.iter().map(|(place, _)| place + 1), |own, _| {
            let (place, heat) = &heated[own];
            &expansions[*place] * heat * &lengths[*place]
        });
        for ((place, _), elongation) in heated.iter().zip(found) {
            elongations[*place] = elongation;
        }
        Ok(elongations)
    }

    /// A member's area in its sizes; nothing while it is still to be found.
    fn area_formula(&self, place: usize) -> Option<Expr> {
        let section = self.all[place].section.as_ref()?;
        let area = match section {
            Section::Layers(_) => None,
            _ if section.area()?.has_unknowns() => return Some(Expr::nothing()),
            Section::Custom(own) => own.area.clone(),
            _ => section.named(&self.index(place)).area(),
        };
        area.filter(|area| area.value() > 0.0)
    }

    pub fn have_areas_to_work_out(&self) -> bool {
        (0..self.len()).filter_map(|place| self.area_formula(place)).any(|formula| needs_work(&formula))
    }

    /// Works out the areas that the task does not give as they are. One that is still to be found is nothing.
    pub fn areas(&self, sheet: &mut Sheet, field: &str) -> Outcome<Vec<Expr>> {
        let count = if self.is_uniform { 1 } else { self.len() };
        let formulas: Option<Vec<Expr>> = (0..count).map(|place| self.area_formula(place)).collect();
        let formulas = formulas.ok_or_else(|| sheet.error(field, t!("members-unfit-section")))?;
        let named = |(place, area): (usize, &Expr)| {
            area.called(sym("A").at(self.index(place)), area_unit(area)).or_nothing()
        };
        let mut areas: Vec<_> = formulas.iter().enumerate().map(named).collect();
        let worked: Vec<usize> = (0..count).filter(|place| needs_work(&formulas[*place])).collect();
        if let Some(first) = worked.first() {
            sheet.say(t!("members-areas", count = worked.len()));
            let indices = worked.iter().map(|place| self.index(*place));
            let found =
                sheet.series(sym("A"), areas[*first].unit(), indices, |own, _| formulas[worked[own]].clone());
            for (place, area) in worked.iter().zip(found) {
                areas[*place] = area;
            }
        }
        Ok(areas.into_iter().cycle().take(self.len()).collect())
    }

    /// The sizes of one member, each under its symbol.
    pub fn sizes(&self, place: usize) -> Vec<Text> {
        let sizes = self.all[place].section.iter().flat_map(|section| section.sizes(&self.index(place)));
        sizes.map(|(symbol, size)| Text::stated(symbol, &size)).collect()
    }

    /// The sizes and the materials, for «Дано».
    pub fn data(&self) -> Vec<Text> {
        let mut data = Vec::new();
        for (place, member) in self.all.iter().enumerate().take(if self.is_uniform { 1 } else { self.len() })
        {
            let Some(section) = &member.section else { continue };
            let index = self.index(place);
            if matches!(section, Section::Custom(_) | Section::Round { .. }) {
                let is_told = |(symbol, size): &(Symbol, Expr)| {
                    !size.is_symbolic() && !(size.has_unknowns() && size.symbol() == Some(symbol))
                };
                data.extend(
                    section
                        .sizes(&index)
                        .into_iter()
                        .filter(is_told)
                        .map(|(symbol, size)| Text::stated(symbol, &size)),
                );
            } else if self.is_uniform {
                data.push(t!("section-is", section = section.described(&index)));
            } else {
                data.push(t!(
                    "members-section",
                    of = self.sort.of(&[place]),
                    section = section.described(&index)
                ));
            }
        }
        data.extend(self.material_names());
        data
    }

    /// The figures of the materials, for «Дано» if the solution uses them.
    pub fn constants(&self) -> Vec<Text> {
        use Property::{Density, Expansion, Ultimate, UltimateCompression, Yield, Young};
        let stated = |property: Property| {
            let figures = self.all.iter().zip(self.peek(property));
            distinct(
                figures.filter_map(|(member, figure)| Some(member.stock.material.stated(property, &figure?))),
            )
        };
        [Young, Expansion, Density, Yield, Ultimate, UltimateCompression]
            .into_iter()
            .flat_map(stated)
            .collect()
    }

    fn material_names(&self) -> Vec<Text> {
        let mut groups: Vec<(Option<Text>, Vec<usize>)> = Vec::new();
        for (place, member) in self.all.iter().enumerate() {
            let name = member.stock.material.name();
            match groups.iter_mut().find(|(own, _)| *own == name) {
                Some((_, places)) => places.push(place),
                None => groups.push((name, vec![place])),
            }
        }
        let is_alone = groups.len() == 1;
        let named = |(name, places): (Option<Text>, Vec<usize>)| match is_alone {
            true => Some(t!("material-is", name = name?)),
            false => Some(t!("members-material", of = self.sort.of(&places), name = name?)),
        };
        groups.into_iter().filter_map(named).collect()
    }

    pub fn warn_of_unused(&self, sheet: &mut Sheet) {
        for run in self.all.chunk_by(|a, b| Rc::ptr_eq(&a.stock.material, &b.stock.material)) {
            run[0].stock.material.warn_of_unused(sheet);
        }
    }
}

/// A number, or a bare multiple of a letter, needs no line.
fn needs_work(area: &Expr) -> bool {
    !area.is_single() && (area.has_names() || !area.is_symbolic())
}

/// Without the repeats of a value that all members share.
pub(super) fn distinct(texts: impl Iterator<Item = Text>) -> Vec<Text> {
    let mut all: Vec<Text> = texts.collect();
    all.dedup();
    all
}
