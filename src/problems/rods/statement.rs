//! The statement of the problem, its data and its scheme.

use super::figures;
use super::freedom::Freedom;
use super::limit;
use super::system::System;
use crate::axial::Question;
use crate::calc::{Expr, Symbol, sym};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const SCHEME: Anchor = Anchor("scheme", 0);

/// The name of the limit load, if it is to be found.
fn limit_load(system: &System, question: &Question) -> Option<Symbol> {
    let Question::Load(sought) = question else { return None };
    limit::is_known(system).then(|| limit::symbol(&sought.unknown))
}

fn sentences(system: &System, question: &Question) -> Vec<Text> {
    let pin = system.pin().map_or("".into(), |pin| system.point(pin.station));
    let mut all = vec![t!(
        "rods-statement",
        figure = SCHEME,
        pinned = system.pin().is_some(),
        pin = pin,
        count = system.rods.len()
    )];
    all.extend(system.members.heating("rods-statement-heat"));
    for (place, rod) in system.rods.iter().enumerate().filter(|(_, rod)| !rod.misfit.is_nothing()).take(4) {
        let size = Text::Amount(rod.misfit.value().abs(), rod.misfit.unit());
        all.push(t!(
            "rods-statement-misfit",
            number = place + 1,
            long = rod.misfit.value() > 0.0,
            size = size
        ));
    }
    let names = Text::list(question.names());
    all.push(match question.sought() {
        [] if matches!(question, Question::Forces(_)) => t!("rods-ask-forces"),
        [] => t!("rods-ask-check", limit = system.members.has_limits()),
        [one] if system.loads_depend_on(&one.unknown) => {
            t!(
                "rods-ask-load",
                name = names,
                heat = system.members.heat_depends_on(&one.unknown),
                limit = limit_load(system, question).is_some()
            )
        }
        _ => t!("rods-ask-size", demand = question.demand_of_sizes()),
    });
    all
}

fn data(system: &System, overstress: f64) -> Vec<Text> {
    let known =
        system.loads.terms().map(Expr::unsigned).filter(|load| !load.has_unknowns() && load.value() != 0.0);
    let mut data: Vec<Text> = known.map(Text::from).collect();
    data.dedup();
    for (place, rod) in system.rods.iter().enumerate() {
        data.push(Text::derived(sym("l").at(place + 1), &rod.typed_length, &rod.length));
        data.extend(rod.slope.iter().map(Text::from));
        data.extend((!rod.misfit.is_nothing()).then(|| Text::from(&rod.misfit)));
    }
    data.extend(system.members.data());
    data.extend(system.members.heat_data());
    data.extend(system.members.limits_data(overstress));
    data
}

pub fn open(sheet: &mut Sheet, system: &System, freedom: &Freedom, question: &Question, overstress: f64) {
    sheet.open(
        t!("rods-heading", redundant = freedom.degree() > 0),
        Text::sentences(sentences(system, question)),
        data(system, overstress),
        question
            .names()
            .into_iter()
            .chain([t!("rods-sought", all = !matches!(question, Question::Forces(_)))])
            .chain(limit_load(system, question).map(|name| t!("rods-sought-limit", name = name)))
            .collect(),
    );
    sheet.data_if_used(system.members.constants());
    figures::scheme(sheet, SCHEME, system);
}
