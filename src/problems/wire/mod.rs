//! `kind: wire`: the sags of an overhead wire between supports of one height.

mod figures;
mod states;

use super::{Kind, Problem};
use crate::calc::unit::{self, CELSIUS, CM2, KN_PER_M3, M, MM, MPA, N_PER_M, PA};
use crate::calc::{Dim, Expr, Unit, greatest, sym};
use crate::input::{Field, Map, Outcome, Shape, fields};
use crate::materials::Property;
use crate::materials::{MATERIAL, Material};
use crate::sizing::{Checks, Condition, LIMITS, Limits};
use crate::solution::{Sheet, Value};
use crate::text::{Anchor, Text, t};
use states::{Span, State};

static ICE: &[Field] = fields![thickness, unit_weight, wind, temperature];
static TEMPERATURE: &[Field] = fields![install, min, max];
static FIELDS: &[Field] = fields![span, area, diameter, weight, material: MATERIAL, clearance, ice: Shape::Map(ICE), temperature: Shape::Map(TEMPERATURE)];

pub static KIND: Kind = Kind {
    name: "wire",
    fields: &[FIELDS, LIMITS],
    example: include_str!("../../../examples/wire.yaml"),
    read: |map| Some(Box::new(Wire::read(map)?)),
};

const SCHEME: Anchor = Anchor("scheme", 0);
const SAGS: Anchor = Anchor("sags", 0);

struct Wire {
    span: Expr,
    area: Expr,
    diameter: Expr,
    weight: Expr,
    material: Material,
    limit: Expr,
    clearance: Option<Expr>,
    thickness: Expr,
    ice_weight: Expr,
    wind: Expr,
    /// With ice, the least, at installing and the greatest.
    temperatures: [Expr; 4],
}

fn temperature(map: &Map, field: &str) -> Option<f64> {
    map.need(field, |entry| entry.usually(0.0, 150.0).between(Dim::TEMPERATURE, -273.0, 1000.0))
        .map(|value| value.value())
}

impl Wire {
    fn read(map: &Map) -> Option<Wire> {
        let positive = |field, name, unit: Unit, least, most| {
            map.need(field, |entry| entry.usually(least, most).positive(unit.dim()))
                .map(|value| value.called(sym(name), unit))
        };
        let (span, area) = (
            positive("span", "l", M, 1.0, 3e3),
            positive("area", "A", Unit::of(&[(unit::Base::Millimetre, 2)]), 1e-7, 1e-2),
        );
        let (diameter, weight) =
            (positive("diameter", "d", MM, 3e-4, 0.15), positive("weight", "q", N_PER_M, 0.01, 1e3));
        let clearance = map
            .read("clearance", |entry| entry.not_negative(Dim::LENGTH))
            .map(|height| height.called(sym("H"), M));
        let (material, limits) = (
            map.require("material").map(|_| Material::of(map)),
            map.require("allow").map(|_| Limits::read(map, &["normal"])),
        );
        let (ice, air) = (
            map.need("ice", |entry| entry.map(ICE)),
            map.need("temperature", |entry| entry.map(TEMPERATURE)),
        );
        let (ice, air) = ice.zip(air)?;
        let of_ice = |field, name, unit: Unit, usual: f64, most| {
            let value = ice.read(field, |entry| entry.usually(0.0, most).not_negative(unit.dim()));
            Expr::named(sym(name), value.map_or(usual, |value| value.value()), unit)
        };
        let (thickness, ice_weight, wind) = (
            of_ice("thickness", "h", MM, 0.0, 0.1),
            of_ice("unit_weight", "γ_л", KN_PER_M3, 9e3, 1e4),
            of_ice("wind", "p", PA, 0.0, 5e3),
        );
        let frost = if ice.has("temperature") { temperature(&ice, "temperature") } else { Some(-5.0) };
        let [least, install, most] = ["min", "install", "max"].map(|field| temperature(&air, field));
        let values = [frost?, least?, install?, most?];
        air.whole().demand(values[1..].is_sorted(), || t!("wire-temperatures"));
        let temperatures = [0, 1, 2, 3].map(|state| {
            Expr::named(sym(["@ice-temperature", "T_min", "T_0", "T_max"][state]), values[state], CELSIUS)
        });
        let limit = limits?.normal;
        if limit.is_none() && !map.whole().scope().has_errors() {
            map.get("allow")?.fail(t!("missing-field", field = "normal"));
        }
        Some(Wire {
            span: span?,
            area: area?,
            diameter: diameter?,
            weight: weight?,
            material: material?,
            limit: limit?,
            clearance,
            thickness,
            ice_weight,
            wind,
            temperatures,
        })
    }

    fn open(&self, sheet: &mut Sheet) {
        let own = [
            &self.span,
            &self.area,
            &self.diameter,
            &self.weight,
            &self.limit,
            &self.thickness,
            &self.ice_weight,
            &self.wind,
        ];
        let data = own
            .into_iter()
            .chain(&self.temperatures)
            .chain(&self.clearance)
            .map(Text::from)
            .chain(self.material.data(&[Property::Young, Property::Expansion]));
        let sought = [Some(sym("f_0")), self.clearance.as_ref().map(|_| sym("H_оп"))];
        sheet.open(
            t!("wire-heading"),
            t!("wire-statement", figure = SCHEME, height = self.clearance.is_some()),
            data.collect(),
            sought.into_iter().flatten().map(Text::from).collect(),
        );
        let (span, clearance) = (self.span.clone(), self.clearance.clone());
        sheet.drawing(SCHEME, t!("wire-figure"), move |canvas| {
            figures::span(canvas, &span, &Expr::letter("f", M), clearance.as_ref(), None)
        });
    }

    /// The load a length under ice and wind.
    fn greatest_load(&self, sheet: &mut Sheet) -> Expr {
        sheet.step(t!("wire-loads-step"));
        let (mut outer, mut ice) = (self.diameter.clone(), Expr::nothing());
        if self.thickness.value() > 0.0 {
            sheet.say(t!("wire-ice"));
            outer = sheet.calc(sym("D"), &self.diameter + 2.0 * &self.thickness, MM);
            let area =
                sheet.calc(sym("A_л"), Expr::pi() * (outer.squared() - self.diameter.squared()) / 4.0, CM2);
            ice = sheet.calc(sym("q_л"), &self.ice_weight * area, N_PER_M);
        }
        let mut wind = Expr::nothing();
        if self.wind.value() > 0.0 {
            sheet.say(t!("wire-wind"));
            wind = sheet.calc(sym("q_в"), &self.wind * outer, N_PER_M);
        }
        sheet.say(t!("wire-total"));
        sheet.calc(sym("q_max"), (&self.weight + ice).hypot(&wind), N_PER_M)
    }

    /// Whether ice, and not the cold, gives the greatest stress.
    fn ice_governs(&self, sheet: &mut Sheet, [iced, cold]: [&State; 2], expansion: &Expr) -> bool {
        sheet.step(t!("wire-critical-step"));
        let (is_heavier, is_warmer) =
            (iced.load.value() > cold.load.value(), iced.temperature.value() >= cold.temperature.value());
        if !(is_heavier && is_warmer) {
            sheet.say(t!("wire-no-critical", ice = !is_warmer));
            return !is_warmer;
        }
        sheet.say(t!("wire-critical-how"));
        let formula = &self.limit
            * (24.0 * expansion * (&iced.temperature - &cold.temperature)
                / (iced.load.squared() - cold.load.squared()))
            .sqrt();
        let critical = sheet.calc(sym("l_кр"), formula, M);
        sheet.answer("critical_span", &critical);
        let is_long = self.span.value() >= critical.value();
        sheet.say(t!("wire-governs", span = &self.span, ice = is_long));
        is_long
    }
}

impl Problem for Wire {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.open(sheet);
        let span = Span {
            length: self.span.clone(),
            young: self.material.get(sheet, Property::Young)?,
            expansion: self.material.get(sheet, Property::Expansion)?,
        };
        let load = self.greatest_load(sheet);
        sheet.answer("load_max", &load);
        sheet.say(t!("wire-unit-loads"));
        let [iced, bare] = [("γ_max", &load), ("γ", &self.weight)]
            .map(|(name, load)| sheet.calc(sym(name), load / &self.area, KN_PER_M3));
        let all = [0, 1, 2, 3].map(|state| State {
            name: ["ice", "cold", "install", "hot"][state],
            number: [1, 2, 0, 3][state],
            load: if state == 0 { iced.clone() } else { bare.clone() },
            temperature: self.temperatures[state].clone(),
        });
        let governing = &all[usize::from(!self.ice_governs(sheet, [&all[0], &all[1]], &span.expansion))];
        sheet.answer_plain("governing", Value::Word(governing.name.into()));
        let sags = span.sags(sheet, &all, governing, &self.limit);
        let stresses = span.stresses(sheet, &all, &sags);
        let (most, mut checks) = (greatest(stresses.iter().map(Expr::value)), Checks::new(0.0));
        let stress = sheet.calc(sym("σ_max"), stresses[most].clone(), MPA);
        checks.last_line(sheet, Condition::Strength, &stress, Some(&self.limit));
        let mut findings = vec![t!(
            "wire-finding",
            state = governing.title(),
            sag = &sags[2],
            temperature = Text::value(&self.temperatures[2])
        )];
        let deepest = greatest(sags.iter().map(Expr::value));
        if sags[deepest].value() > 0.1 * self.span.value() {
            sheet.warn("span", t!("wire-deep", sag = &sags[deepest]));
        }
        if let Some(clearance) = self.clearance.clone() {
            sheet.step(t!("wire-height-step"));
            sheet.say(t!("wire-height-how", state = all[deepest].title(), figure = SAGS));
            let height = sheet.calc(sym("H_оп"), &clearance + &sags[deepest], M);
            sheet.answer("support_height", &height);
            findings.push(t!("wire-finding-height", height = &height));
            let (length, sag) = (self.span.clone(), sags[deepest].clone());
            sheet.drawing(SAGS, t!("wire-figure-sag"), move |canvas| {
                figures::span(canvas, &length, &sag, Some(&clearance), Some(&height))
            });
        }
        self.material.warn_of_unused(sheet);
        sheet.conclude(findings);
        Ok(())
    }
}
