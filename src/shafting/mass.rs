//! The mass of a designed shaft, beside that of the hollow one.

use super::Hollow;
use crate::calc::unit::{KG, M, PERCENT};
use crate::calc::{Expr, sym};
use crate::input::Outcome;
use crate::materials::Property;
use crate::solution::Sheet;
use crate::straight_bar::Bar;
use crate::text::{Text, t};

fn length(bar: &Bar) -> Expr {
    Expr::named(sym("l"), bar.stations.length(), M)
}

/// `None` if a density or an area is not known.
fn formula(sheet: &mut Sheet, bar: &Bar) -> Outcome<Option<Expr>> {
    let kinds = bar.kinds();
    let mut terms = Vec::new();
    for kind in &kinds {
        let portion = &bar.portions[kind[0]];
        let section = portion.section.as_ref().filter(|_| portion.materials().len() == 1);
        let area = section.and_then(|section| section.named(&Bar::kind_index(&kinds, kind)).area());
        let Some(area) = area.filter(|_| portion.material.peek(Property::Density).is_some()) else {
            return Ok(None);
        };
        let own_length = match kinds.len() {
            1 => length(bar),
            _ => kind.iter().map(|portion| bar.stations.l(*portion)).sum(),
        };
        terms.push(bar.figure(sheet, &portion.material, Property::Density)? * own_length * area);
    }
    Ok(Some(terms.into_iter().sum()))
}

/// Works the masses out, and gives the sentence of the conclusion.
pub fn state_masses(
    sheet: &mut Sheet,
    bar: &Bar,
    hollow: Option<&Hollow>,
    is_axle: bool,
) -> Outcome<Option<Text>> {
    let Some(solid) = formula(sheet, bar)? else { return Ok(None) };
    let lighter = hollow.map(|hollow| formula(sheet, &hollow.bar)).transpose()?.flatten();
    let body = Text::Choice(match lighter {
        Some(_) => "both",
        None if is_axle => "axle",
        None => "shaft",
    });
    sheet.step(t!("mass-step", body = body.clone()));
    sheet.say(t!("mass-how", body = body, length = length(bar)));
    let solid = sheet.calc(sym(if lighter.is_some() { "m_с" } else { "m" }), solid, KG);
    sheet.answer("mass", &solid);
    let Some(lighter) = lighter else { return Ok(Some(t!("finding-own-mass", mass = solid))) };
    let lighter = sheet.calc(sym("m").at(Hollow::INDEX), lighter, KG);
    sheet.answer("hollow_mass", &lighter);
    sheet.say(t!("mass-ratio-how"));
    let ratio = sheet.calc(sym("K"), &lighter / &solid, PERCENT);
    sheet.answer("mass_ratio", &ratio);
    Ok(Some(t!("finding-mass", ratio = Text::value(&ratio), hollow = lighter, solid = solid)))
}
