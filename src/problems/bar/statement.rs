//! The statement of the problem, its data and its scheme.

use super::model::Model;
use super::scheme::Scheme;
use crate::axial::{Design, Question};
use crate::input::Outcome;
use crate::solution::Sheet;
use crate::straight_bar::Loading;
use crate::text::{Anchor, Text, t};

const SCHEME: Anchor = Anchor("scheme", 0);

fn sentences(model: &Model, question: &Question) -> Vec<Text> {
    let bar = &model.bar;
    let rigid = bar.clamps.iter().filter(|clamp| clamp.gap.is_none());
    let held: Vec<Text> = rigid.map(|clamp| Text::point(&clamp.support.name)).collect();
    let is_stepped = question.sought().len() > 1
        || bar.portions.iter().any(|portion| !portion.has_section_of(&bar.portions[0]));
    let mut all = vec![t!(
        "bar-statement",
        figure = SCHEME,
        stepped = is_stepped,
        count = held.len(),
        held = Text::list(held)
    )];
    for clamp in &bar.clamps {
        all.extend(clamp.named_gap().map(|gap| {
            t!(
                "bar-statement-gap",
                name = Text::point(&clamp.support.name),
                gap = gap,
                flush = clamp.is_flush()
            )
        }));
    }
    all.extend(model.has_weight.then(|| t!("bar-statement-weight")));
    all.extend(model.members.heating("bar-statement-heat"));
    all.push(t!("bar-statement-axis", upright = model.has_weight));
    let names = Text::list(question.names());
    all.push(match question {
        Question::Forces(_) => t!("bar-ask-forces"),
        Question::Check => t!("bar-ask-check", limit = model.members.has_limits()),
        Question::Load(one) | Question::Search(one) if bar.loads_depend_on(&one.unknown) => {
            t!("bar-ask-load", name = names, heat = model.members.heat_depends_on(&one.unknown))
        }
        _ => t!("bar-ask-size", demand = question.demand_of_sizes()),
    });
    all
}

fn data(model: &Model, design: &Design) -> Vec<Text> {
    let mut bar = model.bar.clone();
    let mut spreads = Vec::new();
    if model.has_weight {
        let given = model.given_spreads().into_iter().flatten().flatten();
        spreads.extend(
            given.filter(|load| !load.is_nothing() && !load.has_unknowns()).map(|load| Text::size(&load)),
        );
        spreads.dedup();
        bar.portions.iter_mut().for_each(|portion| portion.spread = None);
    }
    let mut data =
        [bar.load_data(), spreads, model.members.heat_data(), bar.stations.data(), model.members.data()]
            .concat();
    data.extend(bar.clamps.iter().filter_map(|clamp| Some(t!("gap-is", gap = clamp.named_gap()?))));
    data.extend(model.members.limits_data(design.overstress));
    data
}

pub fn open(sheet: &mut Sheet, model: &Model, design: &Design, question: &Question) -> Outcome {
    let mut loading = Loading::new(sheet, &model.bar, model.force_unit())?;
    loading.reactions.clear();
    loading.spreads = model.given_spreads();
    let rigid = model.bar.clamps.iter().filter(|clamp| clamp.gap.is_none()).count();
    let epures = t!("bar-sought", all = !matches!(question, Question::Forces(_)));
    sheet.open(
        t!("bar-heading", redundant = rigid > 1, gap = rigid < model.bar.clamps.len()),
        Text::sentences(sentences(model, question)),
        data(model, design),
        question.names().into_iter().chain([epures]).collect(),
    );
    sheet.data_if_used(model.members.constants());
    sheet.stack(
        SCHEME,
        t!("bar-figure-scheme"),
        Scheme::new(model, &model.bar, &loading).with_sizes(model).stack(),
    );
    Ok(())
}
