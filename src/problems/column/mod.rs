//! `kind: column`: the stability of a compressed bar.

mod geometry;
mod scheme;
mod sizing;
mod stability;

use super::{Kind, Problem};
use crate::calc::unit::{KN, M, ONE};
use crate::calc::{Dim, Expr, Symbol, same, sym};
use crate::input::{Entry, Field, Map, Outcome, Shape, fields};
use crate::materials::Property;
use crate::materials::{MATERIAL, Material};
use crate::mechanics::buckling::{self, Buckling};
use crate::sections::{SECTION, Section, outline};
use crate::sizing::{FIND, LIMITS, Limits, ROUND, Rounding, Sought};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

/// Each way of holding the ends, with its length factor.
const ENDS: [(&str, Ends, f64); 4] = [
    ("fixed_free", Ends::FixedFree, 2.0),
    ("pinned_pinned", Ends::Pinned, 1.0),
    ("fixed_pinned", Ends::FixedPinned, 0.7),
    ("fixed_fixed", Ends::Fixed, 0.5),
];
static FIELDS: &[Field] = fields![
    force, length, ends: Shape::Word(&[ENDS[0].0, ENDS[1].0, ENDS[2].0, ENDS[3].0]), mu, section: SECTION, find: FIND, material: MATERIAL, round: ROUND, adopt,
    yasinsky: Shape::Map(YASINSKY),
];

static YASINSKY: &[Field] = fields![a, b, c];

pub static KIND: Kind = Kind {
    name: "column",
    fields: &[FIELDS, LIMITS],
    example: include_str!("../../../examples/column.yaml"),
    read: |map| Some(Box::new(Column::read(map)?)),
};

const SCHEME: Anchor = Anchor("scheme", 0);

#[derive(Clone, Copy, PartialEq)]
enum Ends {
    FixedFree,
    Pinned,
    FixedPinned,
    Fixed,
}

#[derive(Clone)]
struct Strut {
    force: Expr,
    length: Expr,
    factor: Expr,
    /// `None` for a length factor that none of the usual ends has.
    ends: Option<Ends>,
}

impl Strut {
    /// The critical force takes the letter of the load.
    fn critical(&self) -> Symbol {
        sym(if self.force.symbol().is_some_and(|symbol| symbol.notation() == "P") {
            "P_кр"
        } else {
            "F_кр"
        })
    }
}

struct Column {
    strut: Strut,
    section: Section,
    sought: Option<Sought>,
    material: Material,
    /// The name of the material whose tables serve, and the tables.
    grade: &'static str,
    tables: Buckling,
    limits: Limits,
    rounding: Rounding,
}

impl Column {
    fn read(map: &Map) -> Option<Column> {
        map.either("ends", "mu");
        let factor = match map.get("mu") {
            Some(entry) => entry.usually(0.3, 4.0).positive(Dim::NONE).map(|factor| factor.value()),
            None => map.need("ends", |entry| entry.word(&ENDS.map(|(name, _, factor)| (name, factor)))),
        };
        let length = map.need("length", |entry| entry.usually(0.02, 50.0).positive(Dim::LENGTH));
        let (material, limits, rounding) =
            (Material::of(map), Limits::read(map, &["normal"]), Rounding::whole(map));
        let ((force, section), mut sought) = Sought::around(map, || {
            (map.need("force", |entry| entry.size(Dim::FORCE)), map.need("section", Section::read))
        });
        map.get("find").filter(|_| sought.len() > 1).inspect(|entry| entry.refuse(t!("find-one")));
        let grade = material.id().filter(|id| *id != "steel").unwrap_or("Ст.5");
        let Some(mut tables) = buckling::of(grade) else {
            map.get("material")?.refuse(t!("column-material", names = Text::list(buckling::materials())));
            return None;
        };
        if let Some(own) = map.read("yasinsky", |entry| entry.map(YASINSKY)) {
            let figure = |entry: Entry| entry.not_negative(Dim::STRESS).map(|figure| figure.value());
            tables.yasinsky =
                [own.need("a", figure)?, own.need("b", figure)?, own.read("c", figure).unwrap_or(0.0)];
            tables.is_recalled = false;
        }
        let ends = ENDS
            .iter()
            .find(|(_, _, own)| factor.is_some_and(|factor| same(factor, *own)))
            .map(|(_, ends, _)| *ends);
        let force = force.map(|force| {
            if force.has_unknowns() {
                force
            } else {
                force.called(force.symbol().cloned().unwrap_or(sym("F")), KN)
            }
        });
        let strut = Strut {
            force: force?,
            length: length?.called(sym("l"), M),
            factor: Expr::named(sym("μ"), factor?, ONE),
            ends,
        };
        Some(Column {
            strut,
            section: section?,
            sought: sought.pop(),
            material,
            grade,
            tables,
            limits,
            rounding,
        })
    }

    fn open(&self, sheet: &mut Sheet) {
        let demand = match (&self.sought, &self.section) {
            (Some(sought), _) => sought.demand(),
            (_, Section::IBeam(None)) => t!("beam-ask-profile"),
            _ => t!("column-ask-check"),
        };
        let ends = self
            .strut
            .ends
            .and_then(|ends| ENDS.iter().find(|own| own.1 == ends))
            .map_or("other", |own| own.0);
        let statement = Text::sentences([
            t!("column-statement", figure = SCHEME, ends = Text::Choice(ends)),
            demand,
            t!("column-ask-critical"),
        ]);
        let own = [&self.strut.force, &self.strut.length, &self.strut.factor]
            .into_iter()
            .filter(|value| !value.has_unknowns())
            .map(Text::from);
        let section = t!("section-is", section = self.section.described(""));
        let is_assumed = self.material.id() != Some(self.grade);
        let tables = is_assumed.then(|| t!("column-tables-are", grade = self.grade)).into_iter().collect();
        let data = [
            own.chain([section]).collect(),
            self.material.data(&[Property::Young]),
            tables,
            self.limits.data(),
        ]
        .concat();
        let sought = self
            .sought
            .iter()
            .map(|sought| Text::name(&sought.unknown))
            .chain([self.strut.critical().into(), sym("@stability-factor").into()]);
        sheet.open(t!("column-heading"), statement, data, sought.collect());
        let (strut, section) = (self.strut.clone(), self.section.clone());
        sheet.figure(
            SCHEME,
            t!("column-figure", section = !outline::outlines(&section).is_empty()),
            move |voice| scheme::draw(voice, &strut, &section),
        );
    }
}

impl Problem for Column {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.open(sheet);
        let mut findings = Vec::new();
        let (force, section) = sizing::settle(sheet, self, &mut findings)?;
        let (geometry, slenderness, checks) = stability::check(sheet, self, &force, &section)?;
        if self.sought.as_ref().is_some_and(|sought| self.section.depends_on(&sought.unknown))
            || matches!(self.section, Section::IBeam(None))
        {
            outline::add_figure(sheet, &section);
        }
        findings.extend(checks.summary());
        findings.push(stability::critical(sheet, self, &force, &geometry, &slenderness)?);
        self.material.warn_of_unused(sheet);
        sheet.conclude(findings);
        Ok(())
    }
}
