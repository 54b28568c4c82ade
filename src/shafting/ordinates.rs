//! The lesser stresses that the epure of a section shows beside its greatest.

use super::Rigid;
use super::shapes::{by_size, central_width, equivalent_width};
use crate::calc::unit::{MPA, ONE};
use crate::calc::{Expr, sym};
use crate::mechanics::saint_venant;
use crate::sections::{Section, Wall};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// From the greatest stress of each layer: for rings, the stress at each bore; for thin walls, that in each
/// of [`drawn_thicknesses`]; else the one on the other axis. `portion` is named if the shaft has several.
pub fn lesser(sheet: &mut Sheet, kind: &Rigid, greatest: &[Expr], portion: Option<usize>) -> Vec<f64> {
    let section = &kind.section;
    let stress = &greatest[0];
    let lead = |key: &'static str| t!(key, named = portion.is_some(), portion = portion.unwrap_or(0) + 1);
    let index = portion.map(|portion| (portion + 1).to_string()).unwrap_or_default();
    let mut other_axis = |key, formula: Expr| {
        sheet.say(lead(key));
        vec![sheet.calc(sym("τ′").at(&index), formula, MPA).value()]
    };
    let short_side = |height: &Expr, width: &Expr| {
        let (long, short) = by_size(height, width);
        Expr::named(
            sym("γ").at(&kind.index),
            saint_venant::rectangle(long.value() / short.value()).gamma,
            ONE,
        ) * stress
    };
    match section {
        Section::Rectangle { height, width } => other_axis("stress-short-side", short_side(height, width)),
        Section::Trapezoid { top, bottom, height } => {
            let width = equivalent_width(&central_width(top, bottom), top, bottom, height);
            other_axis("stress-equivalent-side", short_side(height, &width))
        }
        Section::Ellipse { height, width } => {
            let (long, short) = by_size(height, width);
            other_axis("stress-long-axis", stress * short / long)
        }
        Section::Round { .. } => at_bores(sheet, &[section], greatest, lead("stress-inner")),
        Section::Layers(layers) => {
            let rings: Vec<_> = layers.iter().map(|(ring, _)| ring).collect();
            at_bores(sheet, &rings, greatest, lead("stress-layers-inner"))
        }
        Section::ThinOpen { walls, .. } => in_walls(sheet, walls, stress, true, lead("stress-open-walls")),
        Section::ThinClosed { walls, .. } => {
            in_walls(sheet, walls, stress, false, lead("stress-closed-walls"))
        }
        _ => Vec::new(),
    }
}

/// The stress at the bore of each ring; zero for a circle. `lead` comes before the first line.
pub fn at_bores(sheet: &mut Sheet, rings: &[&Section], greatest: &[Expr], lead: Text) -> Vec<f64> {
    let mut lead = Some(lead);
    let at_bore = |(ring, stress): (&&Section, &Expr)| {
        let Section::Round { diameter, inner: Some(inner) } = ring else { return 0.0 };
        lead.take().into_iter().for_each(|lead| sheet.say(lead));
        let index = stress.symbol().map_or("", |symbol| symbol.index());
        sheet.calc(sym("@shear-inner").at(index), stress * inner / diameter, MPA).value()
    };
    rings.iter().zip(greatest).map(at_bore).collect()
}

/// The thinnest wall and the two thickest.
pub fn drawn_thicknesses(walls: &[Wall]) -> Vec<&Expr> {
    let mut all: Vec<_> = walls.iter().map(|wall| &wall.thickness).collect();
    all.sort_by(|a, b| a.value().total_cmp(&b.value()));
    all.dedup_by_key(|thickness| thickness.value());
    all.drain(1..all.len().saturating_sub(2).max(1));
    all
}

fn in_walls(sheet: &mut Sheet, walls: &[Wall], stress: &Expr, is_open: bool, lead: Text) -> Vec<f64> {
    let (thicknesses, mut lead) = (drawn_thicknesses(walls), Some(lead));
    let worst = thicknesses[if is_open { thicknesses.len() - 1 } else { 0 }];
    let in_wall = |thickness: &Expr| {
        if thickness.value() == worst.value() {
            return stress.value();
        }
        lead.take().into_iter().for_each(|lead| sheet.say(lead));
        let formula = if is_open { stress * thickness / worst } else { stress * worst / thickness };
        let index = thickness.symbol().map_or("", |symbol| symbol.index());
        sheet.calc(sym("τ_δ").at(index), formula, MPA).value()
    };
    thicknesses.iter().copied().map(in_wall).collect()
}
