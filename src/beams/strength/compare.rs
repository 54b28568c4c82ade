//! Other sections for the same beam, compared by mass.

use super::Strength;
use super::choice::Needs;
use crate::beams::{Properties, Rival};
use crate::calc::unit::{Base, CM2, MPA, ONE};
use crate::calc::{Expr, Unit, greatest, sym};
use crate::input::Outcome;
use crate::materials::Property;
use crate::sections::Section;
use crate::solution::Sheet;
use crate::text::{Text, t};

const KG_PER_M: Unit = Unit::of(&[(Base::Kilogram, 1), (Base::Metre, -1)]);

/// A row of the table.
struct Variant {
    name: Text,
    area: Expr,
    stress: Option<f64>,
    holds: bool,
}

impl Strength<'_> {
    /// Gives the sentence that names the lightest, if the task has sections to compare with its own.
    pub fn compare(&self, sheet: &mut Sheet, own: Option<&Properties>) -> Outcome<Option<Text>> {
        let Some(own) = own.filter(|_| !self.is_trial && !self.design.rivals.is_empty()) else {
            return Ok(None);
        };
        sheet.step(t!("compare-step"));
        let mut page = sheet.scratch();
        let inertia = self.stiffness.map_or(Ok(None), |stiffness| stiffness(&mut page))?;
        let needs = Needs { modulus: self.required_modulus(&mut page), inertia };
        sheet.say(t!("compare-how"));
        let mut variants = vec![self.variant(sheet, own, None, &needs)?];
        for (rival, number) in self.design.rivals.iter().zip(2_usize..) {
            sheet.anew();
            sheet.say(t!("compare-variant", number = number, shape = rival.section.name()));
            let (size, properties) = Strength { is_rival: true, ..*self }.settle(sheet, rival, &needs)?;
            variants.push(self.variant(sheet, &properties, size, &needs)?);
        }
        self.tabulate(sheet, &variants)?;
        sheet.answer_list("areas", sym("A"), CM2, variants.iter().map(|variant| &variant.area));
        Ok(Some(verdict(&variants)))
    }

    /// A rival's size, if it was open, and its figures.
    fn settle(&self, sheet: &mut Sheet, rival: &Rival, needs: &Needs) -> Outcome<(Option<Expr>, Properties)> {
        let design = self.design;
        if let Some(sought) = rival.sought.as_ref().filter(|_| !rival.section.is_unnumbered()) {
            let mut rounding = design.rounding.clone();
            rounding.adopted = None;
            let (size, properties) = self.size(sheet, &rival.section, &sought.unknown, needs, &rounding)?;
            if design.sought.as_ref().is_none_or(|own| own.name != sought.name) {
                sheet.answer(&sought.answer(), &size);
            }
            return Ok((Some(size), properties));
        }
        if rival.sought.is_some() {
            return Err(sheet.error("find", t!("find-one")));
        }
        let section = match rival.section.is_unnumbered() {
            true => self.select(sheet, &rival.section, needs)?.0,
            false => rival.section.clone(),
        };
        Ok((None, Properties::work_out(sheet, &section, design.tilt.as_ref(), self.uses(sheet))?))
    }

    fn variant(
        &self,
        sheet: &Sheet,
        properties: &Properties,
        size: Option<Expr>,
        needs: &Needs,
    ) -> Outcome<Variant> {
        let section = &properties.section;
        let name = match (section, size) {
            (Section::Parts(_) | Section::Polygon(_), Some(size)) => {
                t!("shape-with-sizes", shape = section.name(), sizes = Text::value(&size))
            }
            (Section::Parts(_) | Section::Polygon(_) | Section::Custom(_) | Section::Rolled(_), _) => {
                section.name()
            }
            _ => {
                let sizes = section.named("").sizes("").into_iter().map(|(_, size)| Text::value(&size));
                t!("shape-with-sizes", shape = section.name(), sizes = Text::Joined(sizes.collect(), " × "))
            }
        };
        let extremes = properties.extremes(&mut sheet.scratch(), self.cuts, &self.design.limits).ok();
        Ok(Variant {
            name,
            area: properties.area(sheet)?.clone(),
            stress: extremes.map(|extremes| extremes.greater().value()),
            holds: self.objection_to(sheet, properties, needs)?.is_none(),
        })
    }

    fn tabulate(&self, sheet: &mut Sheet, variants: &[Variant]) -> Outcome {
        let material = &self.design.material;
        let density =
            material.peek(Property::Density).map(|_| material.get(sheet, Property::Density)).transpose()?;
        let first = &variants[0].area;
        let mut header = vec![
            "№".into(),
            t!("column-section"),
            Text::heading(sym("σ_max"), MPA),
            Text::heading(sym("A"), CM2),
        ];
        if let Some(density) = &density {
            sheet.anew();
            sheet.say(t!("compare-mass", density = density));
            sheet.calc(sym("m"), density * first, KG_PER_M);
            header.push(Text::heading(sym("m"), KG_PER_M));
            let masses: Vec<_> = variants.iter().map(|variant| density * &variant.area).collect();
            sheet.answer_list("masses", sym("m"), KG_PER_M, &masses);
        }
        header.push(t!("compare-column-ratio"));
        let row = |(variant, number): (&Variant, usize)| {
            let name = t!("compare-row", name = variant.name.clone(), holds = variant.holds);
            let stress = variant.stress.map_or("–".into(), |stress| Text::number(stress, &MPA));
            let mut row = vec![number.into(), name, stress, Text::number(variant.area.value(), &CM2)];
            row.extend(
                density.iter().map(|density| Text::number((density * &variant.area).value(), &KG_PER_M)),
            );
            row.push(Text::number(variant.area.value() / first.value(), &ONE));
            row
        };
        let table = sheet.next_table();
        sheet.say(t!("compare-tabled", table = table));
        sheet.table(table, t!("compare-step"), header, variants.iter().zip(1..).map(row).collect());
        Ok(())
    }
}

fn verdict(variants: &[Variant]) -> Text {
    let fit: Vec<_> = variants.iter().zip(1_usize..).filter(|(variant, _)| variant.holds).collect();
    let areas = || fit.iter().map(|(variant, _)| variant.area.value());
    let Some((lightest, number)) = fit.get(greatest(areas().map(|area| -area))) else {
        return t!("compare-none");
    };
    let mut sentences = vec![t!(
        "compare-lightest",
        number = *number,
        name = lightest.name.clone(),
        all = fit.len() == variants.len()
    )];
    let others = fit.iter().filter(|(_, own)| own != number).map(|(variant, _)| {
        let ratio = Text::number(variant.area.value() / lightest.area.value(), &ONE);
        t!("compare-heavier", name = variant.name.clone(), ratio = ratio)
    });
    if fit.len() > 1 {
        sentences.push(t!("compare-others", others = Text::clauses(others)));
    }
    Text::sentences(sentences)
}
