//! A problem's material: a name from the table, the task's own figures, or both.

mod names;
mod table;

pub use table::Property;

use std::cell::Cell;

use crate::calc::unit::{KG_PER_M3, MPA, PER_DEGREE};
use crate::calc::{Dim, Expr, Symbol, Unit, sym, unit};
use crate::input::spelling::{quoted, suggestion};
use crate::input::{Entry, Field, Map, Outcome, Place, Shape, Vocabulary, field, quantity};
use crate::solution::Sheet;
use crate::text::{Text, t};
use names::{TREATMENTS, advice, is_called, is_dense_wood, is_grade, species};
use table::{Grade, grades};

const NAME: Shape = Shape::Either(&[Shape::Choice(&Grades), Shape::Line(100)]);
const ELASTIC_MODULUS: Shape = quantity(Dim::STRESS).positive().usually(3e8, 7e11);
const STRENGTH: Shape = quantity(Dim::STRESS).positive().usually(5e6, 5e9);
static FIGURES: &[Field] = &[
    field("name", NAME),
    field("treatment", Shape::Choice(&TREATMENTS)).rare(),
    field("E", ELASTIC_MODULUS),
    field("G", ELASTIC_MODULUS),
    field("poisson", quantity(Dim::NONE).between(0.0, 0.5)).rare(),
    field("density", quantity(Dim::DENSITY).positive().usually(100.0, 23e3)).rare(),
    field("ultimate", STRENGTH).rare(),
    field("ultimate_compression", STRENGTH).rare(),
    field("yield", STRENGTH).rare(),
    field("shear_limit", STRENGTH).rare(),
    field("endurance", STRENGTH).rare(),
    field("shear_endurance", STRENGTH).rare(),
    field("expansion", quantity(Dim::EXPANSION).positive().usually(1e-7, 3e-4)).rare(),
];
pub const MATERIAL: Shape = Shape::Either(&[Shape::Choice(&Grades), Shape::Line(100), Shape::Map(FIGURES)]);

/// The names of the table's materials.
struct Grades;

impl Vocabulary for Grades {
    fn words(&self) -> Vec<&'static str> {
        let mut names: Vec<_> = grades().map(Grade::id).collect();
        names.dedup();
        names
    }
}

/// A figure that the task gives.
struct OwnFigure {
    property: Property,
    value: Expr,
    place: Place,
    is_used: Cell<bool>,
}

pub struct Material {
    place: Place,
    /// `None` for a material that the table does not have.
    grade: Option<Grade>,
    name: Option<Text>,
    /// The table's density of wood is pine's.
    is_dense_wood: bool,
    own: Vec<OwnFigure>,
}

fn notation(property: Property) -> (Symbol, Unit) {
    match property {
        Property::Young => (sym("E"), unit::GPA),
        Property::Shear => (sym("G"), unit::GPA),
        Property::Density => (sym("ρ"), KG_PER_M3),
        Property::Ultimate => (sym("@ultimate"), MPA),
        Property::UltimateCompression => (sym("@ultimate-compression"), MPA),
        Property::Yield => (sym("σ_т"), MPA),
        Property::ShearLimit => (sym("τ_т"), MPA),
        Property::Endurance => (sym("σ_−1"), MPA),
        Property::ShearEndurance => (sym("τ_−1"), MPA),
        Property::Expansion => (sym("α"), PER_DEGREE),
        Property::Poisson => (sym("μ"), unit::ONE),
    }
}

fn own_figures(map: &Map) -> Vec<OwnFigure> {
    let figure = |&(property, name): &(Property, &str)| {
        let entry = map.get(name)?;
        let (symbol, unit) = notation(property);
        let value = entry.value()?.called(symbol, unit);
        Some(OwnFigure { property, value, place: entry.place().clone(), is_used: Cell::new(false) })
    };
    Property::ALL.iter().filter_map(figure).collect()
}

/// Whether it was typed as «сталь 45». Some guides write «Ст.45», and their spelling is kept.
fn is_quality_steel(typed: &str, id: &str) -> bool {
    let typed = typed.to_lowercase();
    id.trim_start_matches("Ст.").len() > 1 && (typed.starts_with("сталь") || typed.starts_with("steel"))
}

/// Of the rows of one material, that of the treatment named.
fn treated(rows: &[Grade], treatment: &Entry) -> Option<Grade> {
    let typed = treatment.text()?;
    let found = rows.iter().copied().find(|grade| is_called(&typed, grade.treatment(), &TREATMENTS));
    let known: Vec<_> = rows.iter().map(|grade| grade.treatment()).filter(|name| !name.is_empty()).collect();
    treatment.demand(found.is_some(), || {
        t!("value-choice", word = quoted(&typed), advice = suggestion(&typed, &known))
    });
    found
}

impl Material {
    /// The `material` of a map; plain steel if it has none.
    pub fn of(map: &Map) -> Material {
        let steel = || Material {
            place: map.whole().place().clone(),
            grade: grades().next(),
            name: None,
            is_dense_wood: false,
            own: Vec::new(),
        };
        map.read("material", |entry| Material::read(&entry)).unwrap_or_else(steel)
    }

    pub fn read(entry: &Entry) -> Option<Material> {
        let map = if entry.node().is_map() { entry.fields() } else { None };
        let own = map.as_ref().map(own_figures).unwrap_or_default();
        let mut material = Material {
            place: entry.place().clone(),
            grade: grades().next(),
            name: None,
            is_dense_wood: false,
            own,
        };
        let Some(named) = map.as_ref().map_or(Some(entry.clone()), |map| map.get("name")) else {
            return Some(material);
        };
        let typed = named.line()?;
        let rows: Vec<_> = grades().filter(|grade| is_grade(&typed, *grade)).collect();
        if rows.is_empty() && material.own.is_empty() {
            let names = Grades.words();
            named.fail(t!("material-unknown", name = quoted(&typed), advice = advice(&typed, &names)));
        }
        let treatment = map.as_ref().and_then(|map| map.get("treatment")).filter(|_| !rows.is_empty());
        material.grade = treatment.map_or(rows.first().copied(), |entry| treated(&rows, &entry));
        material.is_dense_wood = is_dense_wood(&typed);
        material.name = Some(match (species(&typed), material.grade.map(Grade::id)) {
            (Some(wood), _) => t!("material-species", species = wood.to_lowercase()),
            (_, Some(id)) if id.is_ascii() => t!(format!("material-{}", id.replace(' ', "-"))),
            (_, Some(id)) if id.starts_with("Ст") && !is_quality_steel(&typed, id) => id.into(),
            (_, Some(id)) => t!("material-alloy", mark = id.trim_start_matches("Ст.")),
            (_, None) => typed.as_str().into(),
        });
        Some(material)
    }

    /// The table's name for it, if the task has named it.
    pub fn id(&self) -> Option<&'static str> {
        self.name.as_ref().map(|_| self.grade.map_or("", Grade::id))
    }

    pub fn is_alloy_steel(&self) -> bool {
        self.grade.is_some_and(Grade::is_alloy_steel)
    }

    pub fn name(&self) -> Option<Text> {
        self.name.clone().or(self.own.is_empty().then(|| t!("material-steel")))
    }

    /// A figure, with no warning and no record that it is used.
    pub fn peek(&self, property: Property) -> Option<Expr> {
        let (symbol, unit) = notation(property);
        let own = self.own(property);
        let grade = self.grade.filter(|_| !(self.is_dense_wood && property == Property::Density));
        own.or_else(|| grade?.figure(property).map(|value| Expr::named(symbol, value, unit)))
    }

    pub fn get(&self, sheet: &mut Sheet, property: Property) -> Outcome<Expr> {
        let field = property.name();
        let figure =
            self.peek(property).ok_or_else(|| self.place.error(t!("material-lacks", field = field)))?;
        match self.own_figure(property) {
            Some(own) => own.is_used.set(true),
            None if self.is_recalled(property) => sheet.report(self.place.warning(t!(
                "recalled",
                figure = &figure,
                field = format!("material.{field}")
            ))),
            None => {}
        }
        Ok(figure)
    }

    /// The task's own figure, with no record that it is used.
    pub fn own(&self, property: Property) -> Option<Expr> {
        self.own_figure(property).map(|own| own.value.clone())
    }

    fn own_figure(&self, property: Property) -> Option<&OwnFigure> {
        self.own.iter().find(|own| own.property == property)
    }

    fn is_recalled(&self, property: Property) -> bool {
        self.own_figure(property).is_none() && self.grade.is_some_and(|grade| grade.is_recalled(property))
    }

    /// One of its figures, under any symbol, as «Дано» lists it.
    pub fn stated(&self, property: Property, figure: Text) -> Text {
        if self.is_recalled(property) { t!("approximate", figure = figure) } else { figure }
    }

    /// The name and these figures, for «Дано».
    pub fn data(&self, properties: &[Property]) -> Vec<Text> {
        let stated =
            |property: &Property| self.peek(*property).map(|figure| self.stated(*property, figure.into()));
        self.name()
            .map(|name| t!("material-is", name = name))
            .into_iter()
            .chain(properties.iter().filter_map(stated))
            .collect()
    }

    /// Warns of the task's figures that the solution has not used.
    pub fn warn_of_unused(&self, sheet: &mut Sheet) {
        for own in self.own.iter().filter(|own| !own.is_used.get()) {
            sheet.report(own.place.warning(t!("no-effect", field = own.property.name())));
        }
    }
}
