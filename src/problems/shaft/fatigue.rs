//! The safety factor against fatigue at each notch.

use super::cuts::Cut;
use super::notch::{Notch, NotchKind};
use crate::calc::unit::{CM2, CM3, MPA, ONE};
use crate::calc::{Dim, Expr, greatest, sym};
use crate::input::{Entry, Field, Outcome, Shape, fields};
use crate::materials::Material;
use crate::materials::Property;
use crate::problems::torsion::bar::Bar;
use crate::sizing::{Checks, Condition};
use crate::solution::Sheet;
use crate::text::{Text, t};

static FIELDS: &[Field] = fields![cycle: Shape::Word(&["pulsating", "reversed"]), required];
pub const FATIGUE: Shape = Shape::Either(&[Shape::Flag, Shape::Map(FIELDS)]);

pub struct Fatigue {
    /// Whether the torque changes its direction.
    is_reversed: bool,
    pub required: Expr,
}

/// S_σ, S_τ and S; each is missing where the section has no such stress.
type Margins = [Option<Expr>; 3];

/// A line that is written only the first time that `topic` comes up.
fn once(sheet: &mut Sheet, topic: String, text: Text, name: &'static str, formula: Expr) -> Expr {
    let unit = if formula.fits(Dim::STRESS) { MPA } else { ONE };
    if sheet.is_first(&format!("{topic} {}", formula.value())) {
        sheet.say(text);
        sheet.calc(sym(name), formula.clone(), unit.clone());
    }
    formula.called(sym(name), unit)
}

/// The endurance limit in bending (`part` 0) or in torsion (1).
pub fn endurance(sheet: &mut Sheet, material: &Material, part: usize) -> Outcome<Expr> {
    let (property, share, name) =
        [(Property::Endurance, 0.45, "σ_−1"), (Property::ShearEndurance, 0.25, "τ_−1")][part];
    if material.peek(property).is_some() {
        return material.get(sheet, property);
    }
    let formula = share * material.get(sheet, Property::Ultimate)?;
    Ok(once(sheet, name.into(), t!("endurance-how", bending = part == 0), name, formula))
}

/// ψ_σ or ψ_τ.
fn sensitivity(sheet: &mut Sheet, material: &Material, part: usize) -> Outcome<Expr> {
    let megapascals = material.get(sheet, Property::Ultimate)?;
    let formula = 0.02 + 0.0002 * Expr::named(sym("@ultimate"), megapascals.value() / 1e6, ONE);
    let normal = once(sheet, "ψ_σ".into(), t!("sensitivity-how"), "ψ_σ", formula);
    Ok(if part == 0 {
        normal
    } else {
        once(sheet, "ψ_τ".into(), t!("sensitivity-shear"), "ψ_τ", 0.5 * normal)
    })
}

impl Fatigue {
    pub fn read(entry: Entry) -> Option<Fatigue> {
        let map = if entry.node().is_map() {
            entry.map(FIELDS)
        } else {
            entry.flag().filter(|is_on| *is_on).map(|_| None)?
        };
        let is_reversed = map.as_ref().and_then(|map| {
            map.read("cycle", |entry| entry.word(&[("pulsating", false), ("reversed", true)]))
        });
        let required = map
            .as_ref()
            .and_then(|map| map.read("required", |entry| entry.usually(1.0, 10.0).positive(Dim::NONE)));
        Some(Fatigue {
            is_reversed: is_reversed.unwrap_or(false),
            required: Expr::named(
                sym("@fatigue-limit"),
                required.map_or(1.5, |required| required.value()),
                ONE,
            ),
        })
    }

    pub fn check(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        notches: &[(usize, Notch)],
        cuts: &[Cut],
        checks: &mut Checks,
    ) -> Outcome {
        sheet.step(t!("fatigue-step"));
        sheet.say(t!("fatigue-how", reversed = self.is_reversed));
        let value = |margin: &Option<Expr>| margin.as_ref().map_or(f64::INFINITY, Expr::value);
        let mut all: Vec<Margins> = Vec::new();
        for section in notches.chunk_by(|a, b| a.0 == b.0) {
            let station = section[0].0;
            let keyway = section.iter().map(|(_, notch)| notch).find(|notch| notch.kind == NotchKind::Keyway);
            let (sides, mut tried) =
                (&cuts[(2 * station).saturating_sub(1)..(2 * station + 1).min(cuts.len())], Vec::new());
            for (_, notch) in section {
                let mut both = sides
                    .iter()
                    .map(|cut| Ok((notch, cut, self.margins(&mut sheet.scratch(), bar, cut, notch, keyway)?)))
                    .collect::<Outcome<Vec<_>>>()?;
                tried.push(
                    both.swap_remove(greatest(both.iter().map(|(_, _, margins)| 1.0 / value(&margins[2])))),
                );
            }
            let (notch, cut, _) =
                tried[greatest(tried.iter().map(|(_, _, margins)| 1.0 / value(&margins[2])))];
            let names = Text::list(section.iter().map(|(_, notch)| notch.name()));
            sheet.say(t!(
                "fatigue-section",
                station = station,
                notches = names,
                count = section.len(),
                side = Text::Choice(if sides.len() < 2 { "end" } else { ["right", "left"][cut.end] })
            ));
            if let [.., Some(margin)] = self.margins(sheet, bar, cut, notch, keyway)? {
                checks.subject = Some(t!("in-section", station = station));
                checks.last_line(sheet, Condition::Fatigue, &margin, Some(&self.required));
            }
            all.extend(tried.into_iter().map(|(_, _, margins)| margins));
        }
        checks.subject = None;
        for (part, (name, symbol)) in
            [("fatigue_normal", "S_σ"), ("fatigue_shear", "S_τ"), ("fatigue", "S")].into_iter().enumerate()
        {
            let values: Vec<_> = all.iter().map(|margins| Expr::amount(value(&margins[part]), ONE)).collect();
            sheet.answer_list(name, sym(symbol), ONE, &values);
        }
        Ok(())
    }

    /// The amplitude and the mean of the normal stress, and of the shear stress.
    fn stresses(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        cut: &Cut,
        keyway: Option<&Notch>,
    ) -> Outcome<[[Expr; 2]; 2]> {
        let section = bar.portions[cut.portion]
            .section
            .as_ref()
            .ok_or_else(|| sheet.error("shaft", t!("shaft-no-sizes")))?
            .named("");
        let diameter = section.sizes("").remove(0).1;
        let slot = keyway.map(|keyway| keyway.keyway(sheet, diameter.value())).transpose()?;
        let lost = slot.as_ref().map_or_else(Expr::nothing, |[width, depth]| {
            width * depth * (&diameter - depth).squared() / (2.0 * &diameter)
        });
        let lost_area = slot.as_ref().map_or_else(Expr::nothing, |[width, depth]| width * depth);
        sheet.say(t!("fatigue-stresses", diameter = &diameter, net = slot.is_some()));
        let mut stress =
            |force: &Expr, name, formula: Option<Expr>, loss: &Expr, unit, stress, share: f64| {
                let Some(formula) = formula.filter(|_| !force.is_nothing()) else { return Expr::nothing() };
                let property = sheet.calc(sym(name), formula - loss, unit);
                sheet.calc(sym(stress), force.magnitude() / (share * property), MPA)
            };
        let bending = stress(&cut.moment, "W", section.round_modulus(32.0), &lost, CM3, "σ_a", 1.0);
        let axial = stress(&cut.axial, "A", section.area(), &lost_area, CM2, "σ_m", 1.0);
        let shear = stress(
            &cut.torque,
            "@polar-modulus",
            section.round_modulus(16.0),
            &lost,
            CM3,
            "τ_a",
            if self.is_reversed { 1.0 } else { 2.0 },
        );
        let mean =
            if self.is_reversed { Expr::nothing() } else { shear.called(sym("τ_m"), MPA).or_nothing() };
        Ok([[bending, axial], [shear, mean]])
    }

    fn margins(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        cut: &Cut,
        notch: &Notch,
        keyway: Option<&Notch>,
    ) -> Outcome<Margins> {
        if cut.is_idle() {
            sheet.say(t!("fatigue-idle"));
            return Ok([None, None, None]);
        }
        let (portion, stresses) = (&bar.portions[cut.portion], self.stresses(sheet, bar, cut, keyway)?);
        let diameter = portion.section.as_ref().map_or(0.0, |section| section.diameters().0);
        let factors = notch.factors(
            sheet,
            bar,
            cut.station(),
            diameter,
            &portion.material,
            [0, 1].map(|part| !stresses[part][0].is_nothing()),
        )?;
        let mut formulas = [None, None];
        for (part, [amplitude, mean]) in
            stresses.iter().enumerate().filter(|(_, cycle)| cycle.iter().any(|stress| !stress.is_nothing()))
        {
            let limit = endurance(sheet, &portion.material, part)?;
            let steady = if mean.is_nothing() {
                Expr::nothing()
            } else {
                sensitivity(sheet, &portion.material, part)? * mean
            };
            formulas[part] = Some(limit / (&factors.notch[part] * amplitude / &factors.size[part] + steady));
        }
        sheet.say(t!("fatigue-margins", both = formulas.iter().all(Option::is_some)));
        let [normal, shear] = [0, 1].map(|part| {
            formulas[part].take().map(|formula| sheet.calc(sym(["S_σ", "S_τ"][part]), formula, ONE))
        });
        let total = match (&normal, &shear) {
            (Some(normal), Some(shear)) => Some(normal * shear / normal.hypot(shear)),
            _ => normal.clone().or(shear.clone()),
        };
        let total = total.map(|formula| sheet.calc(sym("S"), formula, ONE));
        Ok([normal, shear, total])
    }
}
