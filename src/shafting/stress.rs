//! Shear stresses, and their limit.

use std::rc::Rc;

use super::stress_figure::{self, Stressed};
use super::{Epures, Rigid, Twisted, ordinates};
use crate::calc::unit::MPA;
use crate::calc::{Expr, greatest, same, sym};
use crate::input::Outcome;
use crate::materials::{Material, Property};
use crate::sections::Section;
use crate::sizing::{Checks, Condition, Limits};
use crate::solution::{Sheet, Subject};
use crate::straight_bar::{Bar, Internal};
use crate::text::{Anchor, Text, t};

const FIGURE: Anchor = Anchor("shear", 0);
const MOST_DRAWN: usize = 6;

/// The allowable shear stress of a material. One from `safety` is worked out where it is first needed.
pub fn allowable_shear(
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

pub struct Stresses {
    drawn: Vec<Stressed>,
    /// The portion that is drawn, unless the caption names several or the shaft has no other.
    drawn_portion: Option<usize>,
    /// The stress that is still to be checked, and its limit.
    worst: Expr,
    limit: Option<Expr>,
    /// With no limit, the sentence of the conclusion that gives the greatest stress.
    pub finding: Option<Text>,
}

/// The most loaded portion of one section, in one of its layers.
struct Candidate {
    portion: usize,
    stress: Expr,
    limit: Option<Expr>,
}

pub fn work_out(sheet: &mut Sheet, twisted: &Twisted) -> Outcome<Stresses> {
    let Twisted { torques, properties, .. } = *twisted;
    sheet.step(t!("stress-step"));
    in_layers(sheet, twisted);
    let most = by_portion(sheet, twisted);
    let Candidate { portion, stress, limit } = worst(sheet, twisted)?;
    let capacity = |portion: usize| properties.of(portion).capacity(properties.of(portion).weakest()).value();
    let place = torques.worst_place(capacity);
    let is_greatest = same(stress.value(), most.value());
    let stress = if is_greatest {
        sheet.say(t!("stress-dangerous", place = place.clone(), alone = torques.laws.len() == 1));
        sheet.calc(sym("τ_max"), stress, MPA)
    } else {
        sheet.say(t!(
            "stress-finding",
            place = place.clone(),
            stress = &most,
            alone = torques.laws.len() == 1
        ));
        sheet.say(t!("stress-worst", portion = twisted.bar.stations.portion_label(portion)));
        sheet.calc(sym("@shear-worst"), stress, MPA)
    };
    let portions = drawn_portions(twisted, portion);
    let drawn_portion = portions.first().copied().filter(|_| portions.len() == 1 && torques.laws.len() > 1);
    let drawn = sheet.printed_if(twisted.shown.shear, |sheet| {
        portions.into_iter().map(|portion| stressed(sheet, twisted, portion)).collect()
    });
    let finding = (limit.is_none() || !is_greatest)
        .then(|| t!("stress-finding", place = place, stress = most, alone = torques.laws.len() == 1));
    Ok(Stresses { drawn, drawn_portion, worst: stress, limit, finding })
}

/// The greatest stress of each portion, printed where the sections differ; gives the greatest of all.
fn by_portion(sheet: &mut Sheet, twisted: &Twisted) -> Expr {
    let Twisted { torques, properties, .. } = *twisted;
    let stresses = sheet.printed_if(properties.kinds.len() > 1, |sheet| {
        sheet.say(t!("stress-portions"));
        sheet.series_under(t!("column-portion"), sym("τ"), MPA, 1..=torques.laws.len(), |portion, _| {
            let kind = properties.of(portion);
            kind.stress(kind.weakest(), &torques.peak[portion].magnitude().or_nothing())
        })
    });
    sheet.answer_list("shear", sym("τ"), MPA, &stresses);
    let most = stresses[greatest(stresses.iter().map(Expr::value))].renamed(sym("τ_max"));
    sheet.answer("shear_max", &most);
    most
}

/// Each material has its own limit, so the greatest stress need not be the worst.
fn worst(sheet: &mut Sheet, twisted: &Twisted) -> Outcome<Candidate> {
    let mut all = Vec::new();
    for kind in &twisted.properties.kinds {
        let portion = twisted.torques.heaviest(&kind.portions);
        for layer in &kind.layers {
            let limit = allowable_shear(sheet, twisted.bar, &layer.material, twisted.limits)?;
            all.push(Candidate {
                portion,
                stress: kind.stress(layer, &twisted.torques.size(portion)),
                limit,
            });
        }
    }
    let usage = |own: &Candidate| own.stress.value() / own.limit.as_ref().map_or(1.0, Expr::value);
    Ok(all.swap_remove(greatest(all.iter().map(usage))))
}

struct Layered {
    torques: Vec<Expr>,
    stresses: Vec<Expr>,
}

/// Writes the layers of each layered section, and answers for the most stressed one.
fn in_layers(sheet: &mut Sheet, twisted: &Twisted) {
    let layered = twisted.properties.kinds.iter().filter(|kind| kind.layers.len() > 1);
    let all: Vec<Layered> = layered.map(|kind| share_out(sheet, kind, twisted.torques)).collect();
    let most = |layered: &Layered| layered.stresses.iter().map(Expr::value).fold(0.0, f64::max);
    if let Some(worst) = all.get(greatest(all.iter().map(most))) {
        sheet.answer_list("layer_torque", sym("@torque"), twisted.torques.unit(), &worst.torques);
        sheet.answer_list("layer_shear", sym("τ"), MPA, &worst.stresses);
    }
}

/// Layers twist together, so each takes a share of the torque in proportion to its GJ.
fn share_out(sheet: &mut Sheet, kind: &Rigid, internal: &Internal) -> Layered {
    let portion = internal.heaviest(&kind.portions);
    let indices = || (1..=kind.layers.len()).map(|layer| format!("{}.{layer}", portion + 1));
    sheet.say(t!("stress-layers", portion = portion + 1));
    let torques = sheet.series(sym("@torque"), internal.unit(), indices(), |layer, _| {
        &internal.peak[portion] * kind.layers[layer].rigidity() / &kind.rigidity
    });
    sheet.say(t!("stress-in-layers"));
    let stresses = sheet.series(sym("τ"), MPA, indices(), |layer, _| {
        torques[layer].magnitude() / &kind.layers[layer].modulus
    });
    Layered { torques, stresses }
}

/// The dangerous portion, and the most loaded one of each other shape.
fn drawn_portions(twisted: &Twisted, dangerous: usize) -> Vec<usize> {
    let Twisted { torques, properties, .. } = *twisted;
    let is_loaded = |portion: usize| torques.peak[portion].value() != 0.0;
    let mut portions = vec![dangerous];
    for kind in &properties.kinds {
        let portion = torques.heaviest(&kind.portions);
        let is_new = portions.iter().all(|known| properties.of(*known).section.name() != kind.section.name());
        portions.extend((is_new && is_loaded(portion)).then_some(portion));
    }
    portions.truncate(MOST_DRAWN);
    portions.sort_unstable();
    portions
        .retain(|portion| is_loaded(*portion) && stress_figure::can_draw(&properties.of(*portion).section));
    portions
}

/// A portion's section for the figure, with the lesser stresses that it shows worked out.
fn stressed(sheet: &mut Sheet, twisted: &Twisted, portion: usize) -> Stressed {
    let kind = twisted.properties.of(portion);
    let torque = &twisted.torques.peak[portion];
    let named = (twisted.properties.kinds.len() > 1).then_some(portion);
    let symbol = |layer: usize| match named {
        _ if kind.layers.len() > 1 => sym("τ").at(format!("{}.{layer}", portion + 1)),
        Some(_) => sym("τ").at(portion + 1),
        None => sym("τ_max"),
    };
    let layers = kind.layers.iter().zip(1..);
    let greatest: Vec<Expr> = layers
        .map(|(layer, number)| kind.stress(layer, &torque.magnitude()).called(symbol(number), MPA))
        .collect();
    Stressed {
        section: kind.section.clone(),
        stresses: greatest.iter().map(Expr::value).collect(),
        lesser: ordinates::lesser(sheet, kind, &greatest, named),
        is_positive: torque.value() > 0.0,
        name: t!("place-portion", portion = twisted.bar.stations.portion_label(portion)),
    }
}

impl Stresses {
    /// Turns to the hollow shaft, whose greatest stress is `outer`; its section joins the solid one's if `is_drawn`.
    pub fn take_ring(&mut self, sheet: &mut Sheet, ring: &Section, outer: Expr, is_drawn: bool) {
        if is_drawn && outer.value() > 0.0 {
            let lead = t!("stress-inner", named = false, portion = 0_usize);
            let lesser = ordinates::at_bores(sheet, &[ring], std::slice::from_ref(&outer), lead);
            let is_positive = self.drawn.first().is_none_or(|solid| solid.is_positive);
            if let [solid] = &mut self.drawn[..] {
                solid.name = t!("solid-shaft");
            }
            let stresses = vec![outer.value()];
            self.drawn.push(Stressed {
                section: ring.clone(),
                stresses,
                lesser,
                is_positive,
                name: t!("hollow-shaft"),
            });
        }
        self.finding = self.limit.is_none().then(|| t!("stress-finding-hollow", stress = &outer));
        self.worst = outer;
    }

    /// Compares the worst stress with its limit, stating it again unless its line was the last.
    pub fn check(&self, sheet: &mut Sheet, checks: &mut Checks) {
        let Some((limit, symbol)) = self.limit.as_ref().zip(self.worst.symbol()) else { return };
        if !sheet.ends_with(&self.worst) {
            sheet.say(t!("stress-check"));
            sheet.calc(symbol.clone(), self.worst.clone(), MPA);
        }
        checks.last_line(sheet, Condition::ShearStrength, &self.worst, Some(limit));
    }

    /// Draws the stresses across the sections, if that is wanted, and then checks the worst.
    pub fn draw_and_check(
        &self,
        sheet: &mut Sheet,
        twisted: &Twisted,
        epures: &mut Epures,
        checks: &mut Checks,
    ) {
        if twisted.shown.shear && !self.drawn.is_empty() {
            let drawn = self.drawn.clone();
            let has_flow = drawn.iter().any(|own| matches!(own.section, Section::Thin(_)));
            let parts =
                drawn.iter().enumerate().map(|(part, own)| (crate::drawing::letter(part), own.name.clone()));
            let caption = Text::with_parts(t!("stress-figure", count = drawn.len(), flow = has_flow), parts);
            let portion = self.drawn_portion.map(|portion| twisted.bar.stations.portion_label(portion));
            sheet.say(t!(
                "stress-figure-reference",
                figure = FIGURE,
                named = portion.is_some(),
                portion = portion.unwrap_or_default()
            ));
            sheet.figure(FIGURE, caption, move |voice| stress_figure::draw(voice, &drawn));
            sheet.shows(Subject::Epures);
            epures.count_in(FIGURE);
        }
        self.check(sheet, checks);
    }
}
