//! `kind: round_bar`: what is asked of a round bar in torsion, derived from what is known.

mod derivation;
mod relations;
mod scheme;

use super::{Kind, Problem};
use crate::calc::unit::{DEG, DEG_PER_M, MM, RPM};
use crate::calc::{Dim, Expr, sym};
use crate::input::{Field, Map, Outcome, Shape, field, quantity};
use crate::sections::{Section, outline};
use crate::shafting::{angular_speed, named_speed};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};
use derivation::Derivation;
use relations::{NAMES, Quantity};

const SCHEME: Anchor = Anchor("scheme", 0);
const SIZE: Shape = quantity(Dim::LENGTH).positive();

static KNOWN: &[Field] = &[
    field("power", quantity(Dim::POWER).positive()).labelled("known-power"),
    field("speed", quantity(Dim::SPEED).positive()).labelled("known-speed"),
    field("torque", quantity(Dim::MOMENT).positive()).labelled("known-torque"),
    field("diameter", SIZE).labelled("known-diameter"),
    field("inner", quantity(Dim::LENGTH).not_negative()).labelled("known-inner"),
    field("ratio", quantity(Dim::NONE).between(0.0, 0.999)).labelled("known-ratio"),
    field("mean_diameter", SIZE).labelled("known-mean-diameter"),
    field("thickness", SIZE).labelled("known-thickness"),
    field("length", SIZE).labelled("known-length"),
    field("G", quantity(Dim::STRESS).positive().usually(3e8, 7e11)).labelled("known-rigidity"),
    field("shear", quantity(Dim::STRESS).positive()).labelled("known-shear"),
    field("twist", quantity(Dim::ANGLE).positive()).labelled("known-twist"),
    field("twist_rate", quantity(Dim::TWIST_RATE).positive()).labelled("known-twist-rate"),
];
static FIELDS: &[Field] = &[
    field("known", Shape::Map(KNOWN)).needed(),
    field("find", Shape::List(&Shape::Choice(&NAMES))).needed().labelled("round-bar-find"),
];

pub static KIND: Kind = Kind {
    name: "round_bar",
    fields: &[FIELDS],
    example: include_str!("../../../examples/round_bar.yaml"),
    read: |map| Some(Box::new(RoundBar::read(map)?)),
};

struct RoundBar {
    known: Vec<(Quantity, Expr)>,
    sought: Vec<Quantity>,
    is_hollow: bool,
}

impl RoundBar {
    fn read(map: &Map) -> Option<RoundBar> {
        let given = map.inner("known");
        let value = |quantity: Quantity| Some((quantity, given.as_ref()?.value(quantity.field())?));
        let mut known: Vec<_> = Quantity::typed().filter_map(value).collect();
        let sought = map.get("find")?.each(|entry| {
            let quantity = entry.choice(&NAMES)?;
            let is_new = known.iter().all(|(own, _)| *own != quantity);
            entry.demand(is_new, || t!("round-bar-known-already")).then_some(quantity)
        })?;
        let is_hollow = known.iter().any(|(quantity, value)| quantity.is_of_ring() && value.value() > 0.0)
            || sought.iter().any(|quantity| quantity.is_of_ring());
        for (quantity, value) in &mut known {
            *value = match quantity {
                Quantity::Speed => named_speed(value.clone()),
                _ => value.renamed(quantity.symbol(is_hollow)),
            };
        }
        Some(RoundBar { known, sought, is_hollow })
    }

    fn titled(&self, quantity: Quantity, value: &Expr) -> Text {
        Text::sentences([quantity.title(self.is_hollow), value.into()])
    }

    fn open(&self, sheet: &mut Sheet, derivation: &Derivation, used: &[Quantity]) {
        let statement = t!(
            "round-bar-statement",
            figure = SCHEME,
            hollow = self.is_hollow,
            count = self.sought.len(),
            sought = Text::list(self.sought.iter().map(|quantity| quantity.title(self.is_hollow)))
        );
        let known = self
            .known
            .iter()
            .filter(|(quantity, _)| used.contains(quantity) || derivation.is_confirmed(*quantity));
        let data = known.map(|(quantity, value)| match quantity {
            // It may be an angular speed or a number of turns, and its unit says which.
            Quantity::Speed => value.into(),
            _ => self.titled(*quantity, value),
        });
        let sought = self.sought.iter().map(|quantity| quantity.symbol(self.is_hollow).into());
        sheet.open(t!("round-bar-heading"), statement, data.collect(), sought.collect());
        let ratio = self.is_hollow.then(|| derivation.value(Quantity::Ratio).map_or(0.6, Expr::value));
        let used = used.to_vec();
        sheet.drawing(SCHEME, t!("round-bar-figure"), move |canvas| scheme::draw(canvas, ratio, &used));
    }

    fn derive(&self, sheet: &Sheet) -> Outcome<Derivation> {
        let derivation =
            Derivation::new(&self.known, self.is_hollow).map_err(|text| sheet.error("known", text))?;
        match self.sought.iter().find(|quantity| derivation.value(**quantity).is_none()) {
            None => Ok(derivation),
            Some(missing) => {
                let enough = derivation.enough_for(*missing, &self.sought);
                Err(sheet.error("find", t!("round-bar-too-little", name = missing.field(), enough = enough)))
            }
        }
    }

    /// Turns speeds and angles into radians, and warns of the data that nothing uses.
    fn convert_data(&self, sheet: &mut Sheet, derivation: &Derivation, used: &[Quantity]) {
        for (quantity, value) in &self.known {
            let unit = quantity.unit(0.0);
            if !used.contains(quantity) && !derivation.is_confirmed(*quantity) {
                sheet.unused(&[&format!("known.{}", quantity.field())]);
            } else if *quantity == Quantity::Speed {
                angular_speed(sheet, value);
            } else if matches!(quantity, Quantity::Twist | Quantity::TwistRate) && value.unit() != unit {
                let angle = Text::equal([value.into(), Text::Amount(value.value(), unit)]);
                sheet.say(t!("round-bar-radians", angle = angle));
            }
        }
    }

    /// Repeats a sought speed or angle in the unit that an engineer quotes.
    fn also_customary(&self, sheet: &mut Sheet, quantity: Quantity) {
        match quantity {
            _ if !self.sought.contains(&quantity) => {}
            Quantity::Speed => sheet.also_in(RPM),
            Quantity::Twist => sheet.also_in(DEG),
            Quantity::TwistRate => sheet.also_in(DEG_PER_M),
            _ => {}
        }
    }

    fn conclude(&self, sheet: &mut Sheet, derivation: &Derivation) {
        let mut results = Vec::new();
        for quantity in &self.sought {
            let Some(value) = derivation.value(*quantity) else { continue };
            sheet.answer(&format!("found.{}", quantity.field()), value);
            results.push(self.titled(*quantity, value));
        }
        sheet.conclude(vec![t!("round-bar-finding", results = Text::clauses(results))]);
    }
}

impl Problem for RoundBar {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        let derivation = self.derive(sheet)?;
        let used = derivation.sources(&self.sought);
        self.open(sheet, &derivation, &used);
        sheet.begin_solution();
        self.convert_data(sheet, &derivation, &used);
        derivation.write(sheet, &used, |sheet, quantity| self.also_customary(sheet, quantity));
        if self.is_hollow
            && let Some(diameter) = derivation.value(Quantity::Diameter)
            && let Some(inner) = derivation.value(Quantity::Inner)
        {
            let inner = Some(inner.called(sym("d"), MM));
            outline::add_figure(sheet, &Section::Round { diameter: diameter.clone(), inner });
        }
        self.conclude(sheet, &derivation);
        Ok(())
    }
}
