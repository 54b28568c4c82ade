//! Hooke's law: the element's strains, its change of volume and its energy.

use super::planes::Principal;
use super::{ENERGY, PRINCIPAL_STRAINS, Stress};
use crate::calc::unit::{Base, GPA, ONE, STRAIN};
use crate::calc::{Expr, Unit, sym};
use crate::drawing::Element;
use crate::input::Outcome;
use crate::materials::Property;
use crate::solution::Sheet;
use crate::text::{Text, t};

const JOULES_A_VOLUME: Unit = Unit::of(&[(Base::Joule, 1), (Base::Metre, -3)]);

struct Elastic {
    young: Expr,
    poisson: Expr,
}

impl Elastic {
    /// The strain along one stress, with the two that act across it.
    fn strain(&self, own: Expr, others: Expr) -> Expr {
        (own - &self.poisson * others) / &self.young
    }
}

impl Stress {
    pub(super) fn strains(
        &self,
        sheet: &mut Sheet,
        principal: &Principal,
        findings: &mut Vec<Text>,
    ) -> Outcome {
        let young = self.material.get(sheet, Property::Young)?;
        let poisson = self.material.get(sheet, Property::Poisson)?;
        let elastic = Elastic { young, poisson };
        let Element { along, across, .. } = &self.given;
        sheet.step(t!("stress-strains-step"));
        sheet.say(t!("stress-strains-how"));
        let strains = [
            sheet.calc(sym("ε_x"), elastic.strain(along.clone(), across.clone()), STRAIN),
            sheet.calc(sym("ε_y"), elastic.strain(across.clone(), along.clone()), STRAIN),
            sheet.calc(sym("ε_z"), elastic.strain(Expr::nothing(), along + across), STRAIN),
        ];
        sheet.answer_list("strains", sym("ε"), ONE, &strains);
        let shear = self.shear_strain(sheet, &elastic)?;
        sheet.answer("shear_strain", &shear.shown_in(ONE));
        let mut all = [&strains[..], &[shear]].concat();
        let extremes =
            sheet.optional(&PRINCIPAL_STRAINS, |sheet| principal_strains(sheet, principal, &elastic));
        all.extend(extremes.into_iter().filter(|_| sheet.wants(&PRINCIPAL_STRAINS)));
        let volume = volume_strain(sheet, &strains, principal, &elastic);
        findings.push(t!("stress-strains-finding", strains = Text::clauses(all), volume = volume));
        let energy = sheet.optional(&ENERGY, |sheet| energy(sheet, principal, &elastic));
        findings.extend(sheet.wants(&ENERGY).then(|| t!("stress-energy-finding", energy = energy)));
        Ok(())
    }

    /// The table's G is a rounded figure of its own, so only the task's takes the place of E/2(1 + μ).
    fn shear_strain(&self, sheet: &mut Sheet, elastic: &Elastic) -> Outcome<Expr> {
        if self.given.shear.value() == 0.0 {
            let none = Expr::named(sym("γ_xy"), 0.0, ONE);
            sheet.say(t!("stress-no-shear-strain", strain = &none));
            return Ok(none);
        }
        let is_given = self.material.own(Property::Shear).is_some();
        sheet.say(t!("stress-shear-strain-how", given = is_given));
        let modulus = match is_given {
            true => self.material.get(sheet, Property::Shear)?,
            false => sheet.calc(sym("G"), &elastic.young / (2.0 * (1.0 + &elastic.poisson)), GPA),
        };
        Ok(sheet.calc(sym("γ_xy"), &self.given.shear / modulus, STRAIN))
    }
}

fn principal_strains(sheet: &mut Sheet, principal: &Principal, elastic: &Elastic) -> [Expr; 3] {
    let [first, second, third] = &principal.stresses;
    sheet.say(t!("stress-principal-strains-how"));
    let strains = [
        sheet.calc(sym("ε").at(1), elastic.strain(first.clone(), second + third), STRAIN),
        sheet.calc(sym("ε").at(2), elastic.strain(second.clone(), first + third), STRAIN),
        sheet.calc(sym("ε").at(3), elastic.strain(third.clone(), first + second), STRAIN),
    ];
    sheet.answer_list("principal_strains", sym("ε"), ONE, &strains);
    strains
}

fn volume_strain(sheet: &mut Sheet, strains: &[Expr], principal: &Principal, elastic: &Elastic) -> Expr {
    sheet.say(t!("stress-volume-how"));
    let volume = sheet.calc(sym("θ"), strains.iter().cloned().sum(), STRAIN);
    sheet.answer("volume_strain", &volume.shown_in(ONE));
    sheet.say(t!("stress-volume-check"));
    let sum: Expr = principal.stresses.iter().cloned().sum();
    sheet.calc(sym("θ"), (1.0 - 2.0 * &elastic.poisson) * sum / &elastic.young, STRAIN);
    let change = match volume.value() {
        0.0 => "none",
        change if change > 0.0 => "grows",
        _ => "shrinks",
    };
    sheet.say(t!("stress-volume-sense", change = Text::Choice(change)));
    volume
}

fn energy(sheet: &mut Sheet, principal: &Principal, elastic: &Elastic) -> Expr {
    let Principal { greater, lesser, .. } = principal;
    let (greater, lesser) = (greater.or_nothing(), lesser.or_nothing());
    sheet.say(t!("stress-energy-how"));
    let doubled = greater.squared() + lesser.squared() - 2.0 * &elastic.poisson * greater * lesser;
    let energy = sheet.calc(sym("u_0"), doubled / (2.0 * &elastic.young), JOULES_A_VOLUME);
    sheet.answer("strain_energy", &energy);
    energy
}
