//! `kind: round_bar`: what is asked of a round bar in torsion, derived from what is known.

mod derivation;
mod relations;

use super::torsion::loading::{angular_speed, named_speed};
use super::{Kind, Problem};
use crate::calc::unit::{DEG, DEG_PER_M, MM, RPM};
use crate::calc::{Dim, Expr, sym};
use crate::input::{Field, Map, Outcome, Shape, fields};
use crate::sections::{Section, outline};
use crate::solution::Sheet;
use crate::text::{Text, t};
use derivation::Derivation;
use relations::{NAMES, Quantity};

static KNOWN: &[Field] = fields![
    power,
    speed,
    torque,
    diameter,
    inner,
    ratio,
    mean_diameter,
    thickness,
    length,
    G,
    shear,
    twist,
    twist_rate
];
static FIELDS: &[Field] = fields![known: Shape::Map(KNOWN), find: Shape::List(&Shape::Word(&NAMES))];

pub static KIND: Kind = Kind {
    name: "round_bar",
    fields: &[FIELDS],
    example: include_str!("../../../examples/round_bar.yaml"),
    read: |map| Some(Box::new(RoundBar::read(map)?)),
};

struct RoundBar {
    known: Vec<(Quantity, Expr)>,
    sought: Vec<Quantity>,
}

impl RoundBar {
    fn read(map: &Map) -> Option<RoundBar> {
        let words: Vec<_> = NAMES.into_iter().zip(Quantity::TYPED).collect();
        let known = map.need("known", |entry| entry.map(KNOWN));
        let value = |&(name, quantity): &(&str, Quantity)| {
            let entry = known.as_ref()?.get(name)?;
            let value = match quantity {
                Quantity::Ratio => entry.between(Dim::NONE, 0.0, 0.999),
                Quantity::Inner => entry.not_negative(Dim::LENGTH),
                Quantity::Rigidity => entry.usually(3e8, 7e11).positive(Dim::STRESS),
                _ => entry.positive(quantity.unit(0.0).dim()),
            };
            Some((quantity, value?))
        };
        let known: Vec<_> = words.iter().filter_map(value).collect();
        let sought = map.need("find", |list| {
            list.each(|entry| {
                entry.word(&words).filter(|quantity| {
                    entry.demand(known.iter().all(|(own, _)| own != quantity), || t!("bar-known-already"))
                })
            })
        });
        Some(RoundBar { known, sought: sought? })
    }
}

impl Problem for RoundBar {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        let of_ring = |quantity: &Quantity| {
            matches!(quantity, Quantity::Inner | Quantity::Ratio | Quantity::Mean | Quantity::Thickness)
        };
        let is_hollow = self.known.iter().any(|(quantity, value)| of_ring(quantity) && value.value() > 0.0)
            || self.sought.iter().any(of_ring);
        let named = |(quantity, value): &(Quantity, Expr)| {
            (
                *quantity,
                if *quantity == Quantity::Speed {
                    named_speed(value.clone())
                } else {
                    value.renamed(quantity.symbol(is_hollow))
                },
            )
        };
        let known: Vec<_> = self.known.iter().map(named).collect();
        let statement = t!(
            "bar-statement",
            hollow = is_hollow,
            count = self.sought.len(),
            sought = Text::list(self.sought.iter().map(|quantity| quantity.title(is_hollow)))
        );
        sheet.open(
            t!("bar-heading"),
            statement,
            known
                .iter()
                .map(|(quantity, value)| match quantity {
                    // It may be an angular speed or a number of turns, and its unit says which.
                    Quantity::Speed => value.into(),
                    _ => Text::sentences([quantity.title(is_hollow), value.into()]),
                })
                .collect(),
            self.sought.iter().map(|quantity| quantity.symbol(is_hollow).into()).collect(),
        );
        let derivation = Derivation::new(&known, is_hollow).map_err(|text| sheet.error("known", text))?;
        if let Some(missing) = self.sought.iter().find(|quantity| derivation.value(**quantity).is_none()) {
            return Err(sheet.error(
                "find",
                t!(
                    "bar-too-little",
                    name = missing.field(),
                    enough = derivation.enough_for(*missing, &self.sought)
                ),
            ));
        }
        sheet.begin_solution();
        let used = derivation.sources(&self.sought);
        for (quantity, value) in &known {
            match quantity {
                _ if !used.contains(quantity) && !derivation.is_confirmed(*quantity) => {
                    sheet.unused(&[&format!("known.{}", quantity.field())])
                }
                Quantity::Speed => drop(angular_speed(sheet, value)),
                Quantity::Twist | Quantity::TwistRate if value.unit() != quantity.unit(0.0) => sheet.say(t!(
                    "bar-radians",
                    angle = Text::equal([value.into(), Text::Amount(value.value(), quantity.unit(0.0))])
                )),
                _ => {}
            }
        }
        derivation.write(sheet, &used, |sheet, quantity| {
            let customary =
                [(Quantity::Speed, RPM), (Quantity::Twist, DEG), (Quantity::TwistRate, DEG_PER_M)];
            customary
                .into_iter()
                .filter(|(own, _)| *own == quantity && self.sought.contains(own))
                .for_each(|(_, unit)| sheet.also_in(unit));
        });
        if let Some(diameter) = derivation.value(Quantity::Diameter).filter(|_| is_hollow) {
            let inner = derivation.value(Quantity::Inner).map(|inner| inner.called(sym("d"), MM));
            inner.into_iter().for_each(|inner| {
                outline::add_figure(sheet, &Section::Round { diameter: diameter.clone(), inner: Some(inner) })
            });
        }
        let results: Vec<_> = self
            .sought
            .iter()
            .filter_map(|quantity| Some((quantity, derivation.value(*quantity)?)))
            .collect();
        results
            .iter()
            .for_each(|(quantity, value)| sheet.answer(&format!("found.{}", quantity.field()), value));
        sheet.conclude(vec![t!(
            "bar-finding",
            results = Text::clauses(
                results
                    .iter()
                    .map(|(quantity, value)| Text::sentences([quantity.title(is_hollow), (*value).into()]))
            )
        )]);
        Ok(())
    }
}
