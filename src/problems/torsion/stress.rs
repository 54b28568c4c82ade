//! Shear stresses, and their limit.

use std::rc::Rc;

use super::bar::Bar;
use super::design::Designed;
use super::ordinates;
use super::properties::{self, Kind, Layer, Properties};
use super::stress_figure::{self, Stressed};
use super::torques::Torques;
use super::twist::{self, Twist};
use crate::calc::unit::MPA;
use crate::calc::{Expr, greatest, sym};
use crate::input::Outcome;
use crate::materials::Material;
use crate::materials::Property;
use crate::sizing::{Checks, Condition, Limits};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const FIGURE: Anchor = Anchor("shear", 0);
const MOST_DRAWN: usize = 6;

/// The allowable shear stress of a material. One from `safety` is worked out where it is first needed.
pub fn allowable(
    sheet: &mut Sheet,
    bar: &Bar,
    material: &Rc<Material>,
    limits: &Limits,
) -> Outcome<Option<Expr>> {
    let (None, Some(safety)) = (&limits.shear, &limits.safety) else { return Ok(limits.shear.clone()) };
    let symbol = sym("@shear-limit").at(bar.material_index(material));
    let formula = bar.figure(sheet, material, Property::ShearLimit)? / safety;
    if sheet.is_first(&format!("shear limit {}", symbol.index())) {
        sheet.say(t!("shear-limit-how"));
        sheet.calc(symbol.clone(), formula.clone(), MPA);
    }
    Ok(Some(formula.called(symbol, MPA)))
}

/// What the figure of the stresses needs, and the hollow shaft's comparison.
pub struct Stresses {
    drawn: Vec<Stressed>,
    limit: Option<Expr>,
}

pub fn work_out(
    sheet: &mut Sheet,
    bar: &Bar,
    torques: &Torques,
    properties: &Properties,
    limits: &Limits,
    checks: &mut Checks,
) -> Outcome<Stresses> {
    let count = bar.portions.len();
    sheet.step(t!("stress-step"));
    let mut layered = Vec::new();
    for kind in properties.kinds.iter().filter(|kind| kind.layers.len() > 1) {
        layered.push((kind.portions[0], layer_stresses(sheet, kind, torques)));
    }
    if let Some((_, (shares, stresses))) = layered.get(greatest(
        layered.iter().map(|(_, (_, stresses))| stresses.iter().map(Expr::value).fold(0.0, f64::max)),
    )) {
        sheet.answer_list("layer_torque", sym("@torque"), torques.max.unit(), shares);
        sheet.answer_list("layer_shear", sym("τ"), MPA, stresses);
    }
    let formula = |portion: usize, layer: &Layer| {
        stress(&torques.peak[portion].magnitude().or_nothing(), properties.of(portion), layer)
    };
    let mut scratch = sheet.scratch();
    // With one portion the greatest stress says it all.
    let page = if count > 1 { &mut *sheet } else { &mut scratch };
    page.say(t!("stress-portions"));
    let stresses = page
        .series(sym("τ"), MPA, 1..=count, |portion, _| formula(portion, properties.of(portion).weakest()));
    sheet.answer_list("shear", sym("τ"), MPA, &stresses);
    let most = stresses[greatest(stresses.iter().map(Expr::value))].renamed(sym("τ_max"));
    sheet.answer("shear_max", &most);
    // Each material has its own limit, so the greatest stress need not be the worst.
    let mut candidates = Vec::new();
    for kind in &properties.kinds {
        let portion = torques.worst(kind.portions.iter().copied(), |_| 1.0);
        for layer in &kind.layers {
            candidates.push((
                portion,
                stress(&torques.size(portion), kind, layer),
                allowable(sheet, bar, &layer.material, limits)?,
            ));
        }
    }
    let worst = greatest(
        candidates.iter().map(|(_, stress, limit)| stress.value() / limit.as_ref().map_or(1.0, Expr::value)),
    );
    let (portion, formula, limit) = candidates.swap_remove(worst);
    let is_greatest = crate::calc::same(formula.value(), most.value());
    sheet.say(match is_greatest {
        true => {
            t!("stress-dangerous", place = torques.worst_place(capacities(properties)), alone = count == 1)
        }
        false => t!("stress-worst", portion = portion + 1),
    });
    let value = sheet.calc(if is_greatest { sym("τ_max") } else { sym("τ").at(portion + 1) }, formula, MPA);
    checks.last_line(sheet, Condition::ShearStrength, &value, limit.as_ref());
    Ok(Stresses { drawn: drawn(sheet, torques, properties, portion), limit })
}

fn stress(torque: &Expr, kind: &Kind, layer: &Layer) -> Expr {
    if kind.layers.len() == 1 {
        torque / &layer.modulus
    } else {
        torque * layer.rigidity() / (&kind.rigidity * &layer.modulus)
    }
}

/// Layers twist together, so each takes a share of the torque in proportion to its GJ.
fn layer_stresses(sheet: &mut Sheet, kind: &Kind, torques: &Torques) -> (Vec<Expr>, Vec<Expr>) {
    let portion = torques.worst(kind.portions.iter().copied(), |_| 1.0);
    let indices = || (1..=kind.layers.len()).map(|layer| format!("{}.{layer}", portion + 1));
    sheet.say(t!("stress-layers", portion = portion + 1));
    let shares = sheet.series(sym("@torque"), torques.max.unit(), indices(), |layer, _| {
        &torques.peak[portion] * kind.layers[layer].rigidity() / &kind.rigidity
    });
    sheet.say(t!("stress-in-layers"));
    let stresses = sheet.series(sym("τ"), MPA, indices(), |layer, _| {
        shares[layer].magnitude() / &kind.layers[layer].modulus
    });
    (shares, stresses)
}

/// The dangerous section, and the most loaded one of each other shape.
fn drawn(sheet: &mut Sheet, torques: &Torques, properties: &Properties, dangerous: usize) -> Vec<Stressed> {
    let mut portions = vec![dangerous];
    for kind in &properties.kinds {
        let portion = torques.worst(kind.portions.iter().copied(), |_| 1.0);
        let is_new = portions.iter().all(|known| properties.of(*known).section.name() != kind.section.name());
        portions.extend((is_new && torques.peak[portion].value() != 0.0).then_some(portion));
    }
    portions.truncate(MOST_DRAWN);
    portions.sort_unstable();
    portions.retain(|portion| stress_figure::can_draw(&properties.of(*portion).section));
    let stressed = |portion: usize| {
        let (kind, torque) = (properties.of(portion), &torques.peak[portion]);
        let named = (torques.peak.len() > 1).then_some(portion);
        let symbol = |layer: usize| match named {
            _ if kind.layers.len() > 1 => sym("τ").at(format!("{}.{}", portion + 1, layer + 1)),
            Some(_) => sym("τ").at(portion + 1),
            None => sym("τ_max"),
        };
        let in_layer = |(place, layer)| stress(&torque.magnitude(), kind, layer).called(symbol(place), MPA);
        let greatest: Vec<_> = kind.layers.iter().enumerate().map(in_layer).collect();
        Stressed {
            section: kind.section.clone(),
            stresses: greatest.iter().map(Expr::value).collect(),
            lesser: ordinates::lesser(sheet, &kind.section, &greatest, named),
            is_positive: torque.value() > 0.0,
            name: t!("place-portion", portion = portion + 1),
        }
    };
    portions.into_iter().filter(|portion| torques.peak[*portion].value() != 0.0).map(stressed).collect()
}

/// Checks the hollow shaft, if there is one, and draws the stresses across the sections.
pub fn finish(
    sheet: &mut Sheet,
    stresses: Stresses,
    designed: Option<&Designed>,
    twist: &Twist,
    limits: &Limits,
    checks: &mut Checks,
) {
    let Stresses { mut drawn, limit } = stresses;
    if let Some((designed, hollow)) =
        designed.and_then(|designed| Some((designed, designed.hollow.as_ref()?)))
    {
        checks.subject = Some(t!("of-hollow-shaft"));
        sheet.step(t!("hollow-check-step"));
        sheet.say(t!("stress-hollow"));
        let (constant, modulus) = properties::round(sheet, hollow, "к");
        let outer = sheet.calc(sym("@shear-outer"), &designed.torque / modulus, MPA);
        sheet.answer("hollow_shear_max", &outer);
        checks.last_line(sheet, Condition::ShearStrength, &outer, limit.as_ref());
        let lesser = ordinates::lesser(sheet, hollow, std::slice::from_ref(&outer), None);
        // The hollow shaft twists as the solid one does, in the ratio of their polar moments.
        let swap = |formula: &Expr| {
            formula.replace(&|leaf| {
                leaf.symbol()
                    .filter(|symbol| {
                        symbol.notation() == "@polar" && crate::calc::same(leaf.value(), designed.polar())
                    })
                    .map(|_| constant.clone())
            })
        };
        if limits.twist_rate.is_some() {
            twist::check_rate(sheet, swap(&twist.rate), limits, checks);
        }
        if limits.twist.is_some() {
            let solid = Expr::named(sym("@polar"), designed.polar(), constant.unit());
            twist::check_range(sheet, &twist.range * solid / &constant, limits, checks);
        }
        let is_positive = drawn.first().is_none_or(|solid| solid.is_positive);
        if let [solid] = &mut drawn[..] {
            solid.name = t!("solid-shaft");
        }
        drawn.push(Stressed {
            section: hollow.clone(),
            stresses: vec![outer.value()],
            lesser,
            is_positive,
            name: t!("hollow-shaft"),
        });
    }
    drawn.retain(|stressed| stressed.stresses.iter().any(|stress| *stress > 0.0));
    if !drawn.is_empty() {
        sheet.say(t!("stress-figure-reference", figure = FIGURE));
        let caption = Text::with_parts(
            t!("stress-figure", count = drawn.len()),
            drawn
                .iter()
                .enumerate()
                .map(|(part, stressed)| (crate::drawing::letter(part), stressed.name.clone())),
        );
        sheet.figure(FIGURE, caption, move |voice| stress_figure::draw(voice, &drawn));
    }
}

/// Each portion's torque for a greatest stress of 1.
fn capacities(properties: &Properties) -> impl Fn(usize) -> f64 + Copy {
    move |portion| properties.of(portion).capacity(properties.of(portion).weakest()).value()
}

/// The greatest stress, for a conclusion that has no limit to compare it with.
pub fn finding(torques: &Torques, properties: &Properties) -> Text {
    let capacity = capacities(properties);
    let portion = torques.worst(0..torques.peak.len(), capacity);
    t!(
        "stress-finding",
        place = torques.worst_place(capacity),
        stress = Expr::named(sym("τ_max"), torques.peak[portion].value().abs() / capacity(portion), MPA)
    )
}
