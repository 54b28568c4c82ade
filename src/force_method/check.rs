//! The deformation check: the final state gives no displacement along the released constraints.

use super::products::Product;
use super::sections::Listed;
use super::{MOST_IN_FULL, Ordinated, Resolved};
use crate::calc::Dim;
use crate::plane::draw::{Ordinates, Panels};
use crate::plane::{Force, Release};
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

const SUMMED: Anchor = Anchor("summed state", 0);

pub struct DeformationCheck {
    /// With several unknowns: the sentence that adds their unit states, and the figure of the sum.
    summing: Option<(Text, Panels)>,
    how: Text,
    product: Product,
}

impl Resolved<'_> {
    /// `None` if no unknown strains the system.
    pub fn deformation_check(&self) -> Option<DeformationCheck> {
        let method = &self.method;
        let system = method.case.system;
        let elasticity = method.case.elasticity;
        let (first, others) = method.units[..method.strained].split_first()?;
        let is_mixed = others.iter().any(|unit| unit.per != first.per);
        let summed = Ordinated {
            state: first.state.plus(others.iter().map(|unit| (&unit.state, 1.0))),
            per: if is_mixed { Dim::FORCE } else { first.per },
        };
        let (force, listed) = if system.is_truss() {
            (Force::Normal, Listed::Normals)
        } else {
            (Force::Moment, Listed::Moments)
        };
        let index = if others.is_empty() { "1" } else { "Σ" };
        let symbol = listed.unit_letter().at(index);
        let summing = (!others.is_empty()).then(|| {
            let arm = Text::Amount(1.0, system.unit(Dim::LENGTH));
            let is_legible =
                method.strained <= MOST_IN_FULL && !share_a_cut(&method.primary.releases[..method.strained]);
            let shown = if is_legible { method.strained } else { 0 };
            let arrows = (0..shown).map(|place| method.unit_arrow(place)).collect();
            let unit = method.unit_of(&summed, force.dim());
            let ordinates =
                Ordinates { symbol: symbol.clone(), unit, ..Ordinates::of(system, force, &summed.state) };
            (
                t!(
                    "force-check-summed",
                    symbol = symbol.clone(),
                    figure = SUMMED,
                    mixed = is_mixed,
                    arm = arm
                ),
                Panels::default().epure(method.sketch.with(arrows), ordinates),
            )
        });
        let settlement = elasticity.number(system) * summed.settlement(system);
        let how = t!(
            "force-check-how",
            unit = symbol,
            real = listed.letter(),
            settles = !settlement.is_nothing(),
            count = method.units.len()
        );
        let real = Ordinated::real(self.state.clone());
        let mut product = elasticity.product(system, elasticity.measure.displacement(index), &summed, &real);
        product.add(t!("force-settlement-row"), settlement);
        Some(DeformationCheck { summing, how, product })
    }
}

/// Whether two unknowns act in one section, where their arrows would hide each other and the epure.
fn share_a_cut(releases: &[Release]) -> bool {
    let section = |release: &Release| match *release {
        Release::Inner { member, share, .. } => Some((member, share)),
        Release::Link(_) => None,
    };
    let sections: Vec<(usize, f64)> = releases.iter().filter_map(section).collect();
    sections.iter().enumerate().any(|(place, section)| sections[..place].contains(section))
}

impl DeformationCheck {
    pub fn write(self, sheet: &mut Sheet) {
        sheet.step(t!("force-check-step"));
        if let Some((sentence, panels)) = self.summing {
            sheet.say(sentence);
            panels.write(sheet, SUMMED, t!("force-check-figure"));
            sheet.shows(Subject::Other);
        }
        sheet.say(self.how);
        Product::write_all(sheet, &[&self.product]);
        sheet.say(t!("force-check-holds"));
    }
}
