//! `kind: stress`: the plane state of stress at a point.

mod circle;
mod planes;
mod strains;
mod strength;

use std::f64::consts::TAU;

use super::{Kind, Problem};
use crate::calc::unit::{DEG, MPA};
use crate::calc::{Dim, Expr, sym};
use crate::drawing::Element;
use crate::input::{Field, Map, Outcome, Shape, field, quantity};
use crate::materials::{MATERIAL, Material, Property};
use crate::sizing::{Limit, Limits, OVERSTRESS, allowing};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};
use strength::{THEORIES, Theory};

pub static KIND: Kind = Kind {
    name: "stress",
    fields: &[FIELDS],
    example: include_str!("../../../examples/stress.yaml"),
    read: |map| Some(Box::new(Stress::read(map)?)),
};

const STRESS: Shape = quantity(Dim::STRESS).usually(1e4, 5e9);
static FIELDS: &[Field] = &[
    field("sigma_x", STRESS).by_default("0"),
    field("sigma_y", STRESS).by_default("0"),
    field("tau_xy", STRESS).by_default("0"),
    field("angle", quantity(Dim::ANGLE).between(-TAU, TAU)).labelled("stress-angle"),
    field("material", MATERIAL).labelled("stress-material"),
    field("allow", Shape::Map(&allowing(&[Limit::Normal]))),
    field("theory", Shape::Choice(&THEORIES)).labelled("stress-theory"),
    OVERSTRESS,
    field("show", Shape::Map(&[CIRCLE, COMPARISON, PRINCIPAL_STRAINS, ENERGY])).rare(),
];
const CIRCLE: Field = field("circle", Shape::Flag).by_default("yes").labelled("show-circle");
const COMPARISON: Field = field("theories", Shape::Flag).labelled("show-theories");
const PRINCIPAL_STRAINS: Field =
    field("principal_strains", Shape::Flag).by_default("no").labelled("show-principal-strains");
const ENERGY: Field = field("energy", Shape::Flag).by_default("yes").labelled("show-energy");

const GIVEN: Anchor = Anchor("stress-given", 0);

struct Stress {
    given: Element,
    /// By which a second element is turned.
    angle: Option<Expr>,
    material: Material,
    /// Strains are found only for a material that the task names.
    has_strains: bool,
    limits: Limits,
    theory: Option<Theory>,
}

impl Stress {
    fn read(map: &Map) -> Option<Stress> {
        let stress = |name, notation| Some(map.value(name)?.called(sym(notation), MPA));
        let along = stress("sigma_x", "σ_x");
        let across = stress("sigma_y", "σ_y");
        let shear = stress("tau_xy", "τ_xy");
        let angle = map.value("angle").map(|angle| angle.called(sym("α"), DEG));
        let material = Material::of(map);
        let limits = Limits::of(map);
        let theory = map.read("theory", |entry| entry.choice(&THEORIES));
        Some(Stress {
            given: Element { along: along?, across: across?, shear: shear?, turn: None },
            angle,
            material,
            has_strains: map.has("material"),
            limits,
            theory,
        })
    }

    fn open(&self, sheet: &mut Sheet) {
        let Element { along, across, shear, .. } = &self.given;
        let stresses = [along, across, shear].into_iter().chain(&self.angle).map(Text::from);
        sheet.open(t!("stress-heading"), self.statement(sheet), stresses.collect(), self.sought(sheet));
        if self.has_strains || self.theory == Some(Theory::Second) {
            let figures =
                [Property::Young, Property::Poisson, Property::Ultimate, Property::UltimateCompression];
            sheet.data_if_used(self.material.data(&figures));
            sheet.data_if_used(self.material.own(Property::Shear).map(Text::from).into_iter().collect());
        }
        sheet.data_if_used(self.limits.data());
        sheet.say(t!("stress-signs", figure = GIVEN));
        let given = self.given.clone();
        sheet.drawing(GIVEN, t!("stress-given-figure"), move |canvas| given.draw(canvas));
    }

    fn statement(&self, sheet: &Sheet) -> Text {
        let demands = [
            Some(t!("stress-ask-principal")),
            Some(t!("stress-ask-shear")),
            self.angle.as_ref().map(|angle| t!("stress-ask-turned", angle = Text::name(angle))),
            sheet.wants(&CIRCLE).then(|| t!("stress-ask-circle")),
            self.has_strains.then(|| t!("stress-ask-strains", energy = sheet.wants(&ENERGY))),
            self.strength_demand(sheet),
        ];
        t!("stress-statement", demands = Text::clauses(demands.into_iter().flatten()))
    }

    fn sought(&self, sheet: &Sheet) -> Vec<Text> {
        let numbered = |letter| [1, 2, 3].map(|number| sym(letter).at(number));
        let mut symbols = [&numbered("σ")[..], &[sym("α_0"), sym("τ_max")]].concat();
        if self.angle.is_some() {
            symbols.extend(["σ_u", "σ_v", "τ_uv"].map(sym));
        }
        if self.has_strains {
            symbols.extend(["ε_x", "ε_y", "ε_z", "γ_xy"].map(sym));
            symbols.extend(numbered("ε").into_iter().filter(|_| sheet.wants(&PRINCIPAL_STRAINS)));
            symbols.push(sym("θ"));
            symbols.extend(sheet.wants(&ENERGY).then(|| sym("u_0")));
        }
        symbols.extend(self.printed_theories(sheet).into_iter().map(Theory::symbol));
        symbols.into_iter().map(Text::from).collect()
    }
}

impl Problem for Stress {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        if self.given.is_unloaded() {
            sheet.warn("", t!("stress-unloaded"));
        }
        self.open(sheet);
        let mut findings = Vec::new();
        let principal = planes::principal(sheet, &self.given, &mut findings);
        planes::greatest_shear(sheet, &principal, &mut findings);
        let turned =
            self.angle.as_ref().map(|angle| planes::turned(sheet, &self.given, angle, &mut findings));
        sheet.optional(&CIRCLE, |sheet| circle::construct(sheet, &self.given, &principal, turned));
        if self.has_strains {
            self.strains(sheet, &principal, &mut findings)?;
        }
        self.strength(sheet, &principal, &mut findings)?;
        self.material.warn_of_unused(sheet);
        sheet.conclude(findings);
        Ok(())
    }
}
