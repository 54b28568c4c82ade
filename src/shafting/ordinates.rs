//! The lesser stresses that the epure of a section shows beside its greatest.

use super::Rigid;
use super::shapes::{by_size, central_width, equivalent_width};
use crate::calc::unit::{Base, MPA, ONE};
use crate::calc::{Expr, Unit, sym};
use crate::mechanics::saint_venant;
use crate::sections::Section;
use crate::solution::Sheet;
use crate::text::{Text, t};

const N_PER_MM: Unit = Unit::of(&[(Base::Newton, 1), (Base::Millimetre, -1)]);

/// From the greatest stress of each layer: for rings, the stress at each bore; for thin walls, that in each
/// of [`drawn_thicknesses`]; else the one on the other axis. `portion` is named if the sections differ.
pub fn lesser(sheet: &mut Sheet, kind: &Rigid, greatest: &[Expr], portion: Option<usize>) -> Vec<f64> {
    let stress = &greatest[0];
    let lead = |key: &'static str| t!(key, named = portion.is_some(), portion = portion.unwrap_or(0) + 1);
    let mut other_axis = |key, formula: Expr| {
        sheet.say(lead(key));
        let index = portion.map(|portion| (portion + 1).to_string()).unwrap_or_default();
        vec![sheet.calc(sym("τ′").at(index), formula, MPA).value()]
    };
    let short_side = |height: &Expr, width: &Expr| {
        let (long, short) = by_size(height, width);
        Expr::named(
            sym("γ").at(&kind.index),
            saint_venant::rectangle(long.value() / short.value()).gamma,
            ONE,
        ) * stress
    };
    match &kind.section {
        Section::Rectangle { height, width } => other_axis("stress-short-side", short_side(height, width)),
        Section::Trapezoid { top, bottom, height } => {
            let width = equivalent_width(&central_width(top, bottom), top, bottom, height);
            other_axis("stress-equivalent-side", short_side(height, &width))
        }
        Section::Ellipse { height, width } => {
            let (long, short) = by_size(height, width);
            other_axis("stress-long-axis", stress * short / long)
        }
        ring @ Section::Round { .. } => at_bores(sheet, &[ring], greatest, lead("stress-inner")),
        Section::Layers(layers) => {
            let rings: Vec<_> = layers.iter().map(|(ring, _)| ring).collect();
            at_bores(sheet, &rings, greatest, lead("stress-layers-inner"))
        }
        thin if is_closed(thin) => in_closed_walls(sheet, kind, stress, lead),
        thin => in_open_walls(sheet, &drawn_thicknesses(thin), stress, lead("stress-open-walls")),
    }
}

pub fn is_closed(section: &Section) -> bool {
    matches!(section, Section::ThinClosed { .. })
        || matches!(section, Section::Thin(thin) if thin.is_closed())
}

/// The stress at the bore of each ring; zero for a circle. `lead` comes before the first line.
pub fn at_bores(sheet: &mut Sheet, rings: &[&Section], greatest: &[Expr], lead: Text) -> Vec<f64> {
    if rings.iter().any(|ring| matches!(ring, Section::Round { inner: Some(_), .. })) {
        sheet.say(lead);
    }
    let at_bore = |(ring, stress): (&&Section, &Expr)| {
        let Section::Round { diameter, inner: Some(inner) } = ring else { return 0.0 };
        let index = stress.symbol().map_or("", |symbol| symbol.index());
        sheet.calc(sym("@shear-inner").at(index), stress * inner / diameter, MPA).value()
    };
    rings.iter().zip(greatest).map(at_bore).collect()
}

/// Of a thin profile, the thinnest wall and the two thickest, from the thinnest up.
pub fn drawn_thicknesses(section: &Section) -> Vec<&Expr> {
    let mut all: Vec<&Expr> = match section {
        Section::Thin(thin) => thin.thicknesses(),
        Section::ThinOpen { walls, .. } | Section::ThinClosed { walls, .. } => {
            walls.iter().map(|wall| &wall.thickness).collect()
        }
        _ => return Vec::new(),
    };
    all.sort_by(|a, b| a.value().total_cmp(&b.value()));
    all.dedup_by_key(|thickness| thickness.value());
    all.drain(1..all.len().saturating_sub(2).max(1));
    all
}

/// The stress in a wall, under the index of that wall's thickness.
fn in_wall(sheet: &mut Sheet, thickness: &Expr, formula: Expr) -> f64 {
    let (letters, index) = thickness.symbol().map_or(("", ""), |symbol| (symbol.notation(), symbol.index()));
    let symbol = crate::calc::Symbol::written(&letters.replacen('δ', "τ′", 1)).at(index);
    sheet.calc(symbol, formula, MPA).value()
}

fn in_open_walls(sheet: &mut Sheet, thicknesses: &[&Expr], greatest: &Expr, lead: Text) -> Vec<f64> {
    let Some((thickest, others)) = thicknesses.split_last() else { return Vec::new() };
    if !others.is_empty() {
        sheet.say(lead);
    }
    let lesser = others.iter().map(|thickness| in_wall(sheet, thickness, greatest * *thickness / *thickest));
    lesser.chain([greatest.value()]).collect()
}

fn in_closed_walls(
    sheet: &mut Sheet,
    kind: &Rigid,
    greatest: &Expr,
    lead: impl Fn(&'static str) -> Text,
) -> Vec<f64> {
    let thicknesses = drawn_thicknesses(&kind.section);
    let Some((thinnest, others)) = thicknesses.split_first() else { return Vec::new() };
    sheet.say(lead("stress-flow"));
    let flow = sheet.calc(sym("q").at(&kind.index), greatest * *thinnest, N_PER_MM);
    if !others.is_empty() {
        sheet.say(t!("stress-closed-walls"));
    }
    let lesser = others.iter().map(|thickness| in_wall(sheet, thickness, &flow / *thickness));
    [greatest.value()].into_iter().chain(lesser).collect()
}
