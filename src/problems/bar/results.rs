//! What follows from the normal forces: stresses, elongations and displacements.

use super::model::Model;
use crate::axial::{Demand, Stressed};
use crate::calc::unit::{MM, MPA};
use crate::calc::{Expr, greatest, sym};
use crate::solution::Sheet;
use crate::straight_bar::{Bar, Displacements, Elastic, Internal, Loading};
use crate::text::{Text, t};

/// A section where a portion's force may be greatest.
pub struct Cut {
    pub portion: usize,
    /// The index of its symbols.
    pub index: String,
    pub force: Expr,
}

/// Each portion's start; under a spread load also its end, and its extremum if it has one.
pub fn cuts(internal: &Internal) -> Vec<Cut> {
    let mut cuts = Vec::new();
    for (portion, law) in internal.laws.iter().enumerate() {
        let mut add = |mark: &str, force: &Expr| {
            let index = format!("{}{mark}", portion + 1);
            cuts.push(Cut { portion, force: force.called(sym("N").at(&index), internal.unit()), index });
        };
        add("", &law.start);
        if law.slopes.is_some() {
            add("′", &law.end);
        }
        if let Some(extremum) = law.extremum_formula() {
            add("″", &extremum);
        }
    }
    cuts
}

impl Cut {
    /// What it demands of a size.
    pub fn demand(&self) -> Demand {
        Demand { member: self.portion, force: self.force.clone(), share: 0.0, growth: Expr::nothing() }
    }

    /// What it demands of a load that its force is a multiple of.
    pub fn demand_by_share(&self) -> Demand {
        Demand { force: Expr::nothing(), share: self.force.value(), ..self.demand() }
    }
}

/// The forces were added up from the start of the bar, so the last must balance what acts on its end.
pub fn check_end(sheet: &mut Sheet, bar: &Bar, loading: &Loading, internal: &Internal) {
    // A bar that nothing holds has had its equilibrium checked as a whole.
    let Some(law) = internal.laws.last().filter(|_| !bar.clamps.is_empty()) else { return };
    let on_end =
        loading.applied.iter().chain(&loading.reactions).filter(|load| load.station == bar.portions.len());
    let pull: Expr = on_end.map(|load| load.term.clone()).sum();
    sheet.say(t!("bar-end-check", loaded = !pull.is_nothing(), force = &law.end));
    if let Some(symbol) = law.end.symbol().filter(|_| !pull.is_nothing()) {
        sheet.calc(symbol.clone(), pull.positive_first(), internal.unit());
    }
}

pub fn stresses(sheet: &mut Sheet, internal: &Internal, areas: &[Expr]) -> Vec<Stressed> {
    let cuts = cuts(internal);
    sheet.say(t!("bar-stresses"));
    let indices = cuts.iter().map(|cut| &cut.index);
    let stresses = sheet.series(sym("σ"), MPA, indices, |place, _| {
        cuts[place].force.or_nothing() / &areas[cuts[place].portion]
    });
    let all: Vec<_> =
        cuts.iter().zip(stresses).map(|(cut, stress)| Stressed { member: cut.portion, stress }).collect();
    let starts = all.chunk_by(|a, b| a.member == b.member).map(|own| &own[0].stress);
    sheet.answer_list("normal_stress", sym("σ"), MPA, starts);
    all
}

/// The elongations and the displacements; also gives the sentences for the conclusion.
pub fn displacements(
    sheet: &mut Sheet,
    model: &Model,
    bar: &Bar,
    internal: &Internal,
    elastic: &Elastic,
) -> (Displacements, Vec<Text>) {
    let count = bar.portions.len();
    sheet.say(t!("bar-elongations", spread = internal.has_spreads(), heat = bar.is_heated()));
    let elongations =
        sheet.series(sym("Δl"), MM, 1..=count, |portion, _| elastic.deformation(internal, portion));
    sheet.answer_list("elongations", sym("Δl"), MM, &elongations);
    let found =
        Displacements::work_out(sheet, bar, internal, elastic, |portion| elongations[portion].clone());
    sheet.answer_list("displacements", sym("δ"), MM, &found.at_stations);
    let mut findings = Vec::new();
    let ends = [&found.most, &found.least];
    let largest = ends[greatest(ends.map(|end| end.value().abs()))];
    sheet.answer("displacement_max", &largest.magnitude().called(sym("δ_max"), MM));
    if largest.value() != 0.0 {
        findings.push(t!(
            "bar-found-displacement",
            displacement = largest,
            forward = largest.value() > 0.0,
            upright = model.has_weight
        ));
    }
    let change = (&found.at_stations[count] - &found.at_stations[0]).value();
    if change != 0.0 {
        findings.push(t!("bar-found-length", longer = change > 0.0, size = Text::Amount(change.abs(), MM)));
    }
    (found, findings)
}
