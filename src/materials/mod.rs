//! A problem's material: a name from the table, the task's own figures, or both.

mod table;

pub use table::Property;

use std::cell::Cell;

use crate::calc::unit::{KG_PER_M3, MPA, PER_DEGREE};
use crate::calc::{Expr, Symbol, Unit, sym, unit};
use crate::input::spelling::{alike, quoted, suggestion};
use crate::input::{Entry, Fault, Field, Map, Outcome, Place, Shape, fields};
use crate::solution::Sheet;
use crate::text::{Text, t};
use table::{Grade, grades};

static FIGURES: &[Field] = fields![
    name,
    treatment,
    E,
    G,
    density,
    ultimate,
    ultimate_compression,
    yield,
    shear_limit,
    endurance,
    shear_endurance,
    expansion,
];
pub const MATERIAL: Shape = Shape::Either(&[Shape::Scalar, Shape::Map(FIGURES)]);

const OTHER_NAMES: [(&str, &str); 6] = [
    ("steel", "сталь"),
    ("aluminium", "aluminum|алюміній|алюминий"),
    ("brass", "латунь"),
    ("copper", "мідь|медь"),
    ("cast iron", "чавун|чугун"),
    ("wood", "timber|дерево|деревина|древесина"),
];
const TREATMENTS: [(&str, &str); 4] = [
    ("normalised", "normalized|нормалізація|нормализация"),
    ("improved", "quenched and tempered|поліпшення|покращення|улучшение"),
    ("carburised", "carburized|цементація|цементация"),
    ("untreated", "none|без термообробки|без термообработки"),
];

pub struct Material {
    place: Place,
    /// `None` for a material that the table does not have.
    grade: Option<Grade>,
    name: Option<Text>,
    /// The task's own figures, each with whether the solution has used it.
    own: Vec<(Property, Expr, Place, Cell<bool>)>,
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
    }
}

fn usual(property: Property) -> (f64, f64) {
    match property {
        Property::Young | Property::Shear => (3e8, 7e11),
        Property::Density => (100.0, 23e3),
        Property::Expansion => (1e-7, 3e-4),
        _ => (5e6, 5e9),
    }
}

fn is_called(typed: &str, id: &str, others: &[(&str, &str)]) -> bool {
    alike(typed, id)
        || others.iter().any(|(own, words)| *own == id && words.split('|').any(|word| alike(typed, word)))
}

fn is_grade(typed: &str, grade: Grade) -> bool {
    let mark = grade.id().trim_start_matches("Ст.");
    let steels = ["", "ст", "сталь", "сталь ст", "steel", "st"].map(|word| format!("{word}{mark}"));
    is_called(typed, grade.id(), &OTHER_NAMES)
        || (grade.is_steel() && steels.iter().any(|name| alike(typed, name)))
}

impl Material {
    /// The `material` of a map; plain steel if it has none.
    pub fn of(map: &Map) -> Material {
        let steel = || Material {
            place: map.whole().place().clone(),
            grade: grades().next(),
            name: None,
            own: Vec::new(),
        };
        map.read("material", |entry| Material::read(&entry)).unwrap_or_else(steel)
    }

    pub fn read(entry: &Entry) -> Option<Material> {
        let map = if entry.node().is_map() { entry.map(FIGURES) } else { None };
        let figure = |&(property, name): &(Property, &str)| {
            let (entry, (symbol, unit), (least, most)) =
                (map.as_ref()?.get(name)?, notation(property), usual(property));
            let value = entry.clone().usually(least, most).positive(unit.dim())?;
            Some((property, value.called(symbol, unit), entry.place().clone(), Cell::new(false)))
        };
        let own: Vec<_> = Property::ALL.iter().filter_map(figure).collect();
        let mut material = Material { place: entry.place().clone(), grade: grades().next(), name: None, own };
        let Some(named) = map.as_ref().map_or(Some(entry.clone()), |map| map.get("name")) else {
            return Some(material);
        };
        let typed = named.short_text(100)?;
        let rows: Vec<_> = grades().filter(|grade| is_grade(&typed, *grade)).collect();
        if rows.is_empty() && material.own.is_empty() {
            let mut names: Vec<_> = grades().map(Grade::id).collect();
            names.dedup();
            named.fail(t!("material-unknown", name = quoted(&typed), advice = suggestion(&typed, &names)));
        }
        let treatment = map.as_ref().and_then(|map| map.get("treatment")).filter(|_| !rows.is_empty());
        material.grade = treatment.map_or(rows.first().copied(), |entry| {
            let typed = entry.text()?;
            let found = rows.iter().copied().find(|grade| is_called(&typed, grade.treatment(), &TREATMENTS));
            let known: Vec<_> =
                rows.iter().map(|grade| grade.treatment()).filter(|name| !name.is_empty()).collect();
            entry.demand(found.is_some(), || {
                t!("value-choice", word = quoted(&typed), advice = suggestion(&typed, &known))
            });
            found
        });
        material.name = Some(match material.grade.map(Grade::id) {
            Some(id) if id.is_ascii() => t!(format!("material-{}", id.replace(' ', "-"))),
            Some(id) if id.starts_with("Ст") => id.into(),
            Some(id) => t!("material-alloy", mark = id),
            None => typed.into(),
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
        let own = self.own.iter().find(|figure| figure.0 == property).map(|figure| figure.1.clone());
        own.or_else(|| self.grade?.figure(property).map(|value| Expr::named(symbol, value, unit)))
    }

    pub fn get(&self, sheet: &mut Sheet, property: Property) -> Outcome<Expr> {
        let field = property.name();
        let figure =
            self.peek(property).ok_or_else(|| self.place.error(t!("material-lacks", field = field)))?;
        match self.own.iter().find(|own| own.0 == property) {
            Some(own) => own.3.set(true),
            None if self.is_recalled(property) => sheet.report(self.place.warning(t!(
                "recalled",
                figure = &figure,
                field = format!("material.{field}")
            ))),
            None => {}
        }
        Ok(figure)
    }

    fn is_recalled(&self, property: Property) -> bool {
        self.own.iter().all(|own| own.0 != property)
            && self.grade.is_some_and(|grade| grade.is_recalled(property))
    }

    /// The name and these figures, for «Дано».
    pub fn data(&self, properties: &[Property]) -> Vec<Text> {
        let stated = |property: &Property| {
            self.peek(*property).map(|figure| {
                if self.is_recalled(*property) { t!("approximate", figure = figure) } else { figure.into() }
            })
        };
        self.name()
            .map(|name| t!("material-is", name = name))
            .into_iter()
            .chain(properties.iter().filter_map(stated))
            .collect()
    }

    /// Warns of the task's figures that the solution has not used.
    pub fn warn_of_unused(&self, sheet: &mut Sheet) {
        let idle = self.own.iter().filter(|own| !own.3.get());
        let warnings: Vec<Fault> =
            idle.map(|own| own.2.warning(t!("no-effect", field = own.0.name()))).collect();
        warnings.into_iter().for_each(|warning| sheet.report(warning));
    }
}
