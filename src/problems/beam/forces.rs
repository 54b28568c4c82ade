//! The step on the shear force and the bending moment: each portion, the greatest values, the epures.

use super::Shown;
use super::laws::{Laws, Units};
use crate::beams::Beam;
use crate::bending::Solved;
use crate::calc::{Dim, Expr, sym};
use crate::drawing::{Epure, Root};
use crate::mechanics::elastic::Bending;
use crate::solution::Sheet;
use crate::statics::Stations;
use crate::text::{Anchor, Text, t};

pub const EPURES: Anchor = Anchor("epures", 0);
/// A beam with more portions has the first few written out, and all of them in a table.
const MOST_WORKED: usize = 6;
const FIRST_FEW: usize = 4;

pub fn work_out(sheet: &mut Sheet, beam: &Beam, solved: &Solved, shown: Shown, findings: &mut Vec<Text>) {
    let stations = &beam.structure.stations;
    let bending = &solved.bending;
    let units = Units {
        force: beam.unit(Dim::FORCE, &solved.applied),
        moment: beam.unit(Dim::MOMENT, &solved.applied),
    };
    write_laws(sheet, beam, solved, &units, shown);

    let shear = Expr::named(sym("Q_max"), bending.greatest_shear(), units.force.clone());
    let (portion, share) = bending.dangerous_section();
    let moment = Expr::named(sym("M_max"), bending.moment(portion, share).abs(), units.moment.clone());
    let place = beam.place_of_moment(solved, portion, share);
    let greatest = match shown.shear_force {
        true => t!("beam-greatest", shear = &shear, moment = &moment, place = place),
        false => t!("beam-greatest-moment", moment = &moment, place = place),
    };
    let drawn = |key: &'static str| t!(key, figure = EPURES, shear = shown.shear_force);
    sheet.say(Text::sentences([drawn("beam-epures-shown"), greatest.clone()]));
    findings.push(Text::sentences([drawn("beam-finding-epures"), greatest]));
    let mut figure =
        if shown.reactions { beam.scheme_with_reactions(solved) } else { beam.scheme(&solved.applied) };
    if shown.shear_force {
        figure =
            figure.epure(shear_epure(stations, bending, &units).with_roots(shear_roots(beam, solved, shown)));
    }
    let caption = t!("beam-figure-epures", shear = shown.shear_force);
    sheet.stack(EPURES, caption, figure.epure(moment_epure(stations, bending, &units)));

    let starts = (0..beam.portions()).map(|portion| bending.moment(portion, 0.0));
    let moments = starts.chain([bending.moment(beam.portions() - 1, 1.0)]);
    let moments: Vec<_> = moments.map(|moment| Expr::amount(moment, units.moment.clone())).collect();
    sheet.answer("shear_force_max", &shear);
    sheet.answer_list("moments", sym("M"), units.moment, &moments);
    sheet.answer("bending_max", &moment);
    sheet.answer(
        "dangerous_x",
        &Expr::named(sym("x"), stations.within(portion, share), stations.unit.clone()),
    );
}

fn write_laws(sheet: &mut Sheet, beam: &Beam, solved: &Solved, units: &Units, shown: Shown) {
    let bending = &solved.bending;
    let is_long = beam.portions() > MOST_WORKED;
    // An extremum of M is found from Q, and the table has both.
    let uses_shear = shown.shear_force || is_long || has_extrema(bending);
    sheet.step(t!("beam-forces-step", shear = shown.shear_force));
    sheet.say(t!("beam-forces-how", reactions = shown.reactions, shear = uses_shear));
    for portion in 0..if is_long { FIRST_FEW } else { beam.portions() } {
        let laws = Laws::new(&beam.structure, &solved.all, portion, shown);
        laws.write(sheet, units, &bending.shear_zeros(portion), shown.shear_force);
    }
    if is_long {
        tabulate(sheet, bending, units);
    }
}

fn has_extrema(bending: &Bending) -> bool {
    (0..bending.count()).any(|portion| !bending.shear_zeros(portion).is_empty())
}

fn shear_epure(stations: &Stations, bending: &Bending, units: &Units) -> Epure {
    let peaks = (0..bending.count()).filter_map(|portion| {
        let share = bending.load_zero(portion)?;
        Some((stations.within(portion, share), bending.shear(portion, share)))
    });
    Epure::new(sym("Q"), units.force.clone(), bending.count(), |portion, share| bending.shear(portion, share))
        .with_peaks(peaks)
}

/// The shares of a portion where M has an extremum. One right beside a station would only repeat its label.
fn clear_extrema(bending: &Bending, portion: usize) -> Vec<f64> {
    bending.shear_zeros(portion).into_iter().filter(|share| (0.02..0.98).contains(share)).collect()
}

/// A portion's only root is dimensioned from the end that its z starts from.
fn shear_roots(beam: &Beam, solved: &Solved, shown: Shown) -> Vec<Root> {
    let mut roots = Vec::new();
    for portion in 0..beam.portions() {
        let shares = clear_extrema(&solved.bending, portion);
        let from = (shares.len() == 1).then(|| Laws::new(&beam.structure, &solved.all, portion, shown).near);
        let root = |share| Root { position: beam.structure.stations.within(portion, share), from };
        roots.extend(shares.into_iter().map(root));
    }
    roots
}

fn moment_epure(stations: &Stations, bending: &Bending, units: &Units) -> Epure {
    let mut peaks = Vec::new();
    for portion in 0..bending.count() {
        for share in clear_extrema(bending, portion) {
            peaks.push((stations.within(portion, share), bending.moment(portion, share)));
        }
    }
    Epure::new(sym("M"), units.moment.clone(), bending.count(), |portion, share| {
        bending.moment(portion, share)
    })
    .with_peaks(peaks)
    .styled()
}

fn tabulate(sheet: &mut Sheet, bending: &Bending, units: &Units) {
    let table = sheet.next_table();
    sheet.say(t!("series-rest", table = table));
    let has_extrema = has_extrema(bending);
    let mut header = vec![t!("column-portion")];
    for heading in
        [Text::heading(sym("Q"), units.force.clone()), Text::heading(sym("M"), units.moment.clone())]
    {
        header.push(t!("at-end", left = true, heading = heading.clone()));
        header.push(t!("at-end", left = false, heading = heading));
    }
    if has_extrema {
        header.push(Text::heading(sym("@extremum"), units.moment.clone()));
    }
    let row = |portion: usize| {
        let shear = |share| Text::number(bending.shear(portion, share), &units.force);
        let moment = |share| Text::number(bending.moment(portion, share), &units.moment);
        let mut row = vec![(portion + 1).into(), shear(0.0), shear(1.0), moment(0.0), moment(1.0)];
        if has_extrema {
            row.push(Text::clauses(bending.shear_zeros(portion).into_iter().map(moment)));
        }
        row
    };
    sheet.table(table, t!("beam-forces-step", shear = true), header, (0..bending.count()).map(row).collect());
}
