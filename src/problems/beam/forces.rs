//! The shear force and the bending moment of each portion.

use super::input::Beam;
use crate::bending::{Loads, Part, Solved};
use crate::calc::{Dim, Expr, Unit, greatest, sym};
use crate::drawing::Epure;
use crate::mechanics::numerics::roots;
use crate::solution::{Relation, Sheet};
use crate::statics::{Stations, reach_of_spread};
use crate::text::{Anchor, Text, t};

/// A beam with more portions has the first few written out, and all of them in a table.
const MOST_WORKED: usize = 6;

pub struct Found {
    /// The greatest moment, and where it acts.
    pub moment: Expr,
    pub position: Expr,
    pub shear: Epure,
    pub bending: Epure,
}

/// Q and M of one portion, as formulas of the distance from one of its ends.
struct Laws<'a> {
    stations: &'a Stations,
    loads: &'a Loads,
    portion: usize,
    part: Part,
}

impl Laws<'_> {
    /// The portion's own load a length: at the end that x starts from, and at the other.
    fn spread(&self) -> [Expr; 2] {
        let own =
            || self.loads.spreads.iter().filter(|spread| (spread.from..spread.to).contains(&self.portion));
        let ends = if self.part.is_left { [0, 1] } else { [1, 0] };
        ends.map(|end| own().map(|spread| spread.at(self.stations, self.portion + end)).sum())
    }

    fn at(&self, x: &Expr) -> [Expr; 2] {
        let origin = self.stations.x[self.portion + usize::from(!self.part.is_left)];
        let ([near, far], length) = (self.spread(), self.stations.l(self.portion));
        let growth = if near.value() == far.value() { Expr::nothing() } else { far - &near };
        let forces = self.loads.resultants(self.stations, self.part);
        let down = forces.iter().map(|(_, force)| force.clone()).sum::<Expr>()
            + &near * x
            + &growth * x.squared() / (2.0 * &length);
        let hogging =
            forces.iter().map(|(place, force)| force * (self.stations.arm(place - origin) + x)).sum::<Expr>();
        let hogging = hogging + near * x.squared() / 2.0 + growth * x.pow(3.0) / (6.0 * length);
        let couples = self.loads.couples_on(self.part);
        match self.part.is_left {
            true => [down.opposite(), hogging.opposite() + couples],
            false => [down, hogging.opposite() + couples.opposite()],
        }
    }

    fn write(&self, sheet: &mut Sheet, units: &[Unit; 2], zeros: &[f64]) {
        let (number, length) = (self.portion + 1, self.stations.l(self.portion));
        let x = Expr::letter("x", self.stations.unit.clone());
        sheet.say(t!(
            "beam-portion",
            portion = number,
            length = Text::value(&length),
            left = self.part.is_left
        ));
        let laws = self.at(&x);
        for (which, notation) in ["Q(x)", "M(x)"].into_iter().enumerate() {
            let (law, unit, letter) = (&laws[which], &units[which], sym(&notation[..1]));
            // The task may have taken the bare letter for a load.
            let is_taken = self.loads.terms().any(|load| load.unsigned().symbol() == Some(&letter));
            let symbol = if is_taken { sym(notation) } else { letter };
            if !law.depends_on(&x) {
                sheet.calc(symbol, law.clone(), unit.clone());
                continue;
            }
            sheet.law(Expr::letter(notation, unit.clone()), Relation::Equal, law);
            for place in [Expr::nothing(), length.unnamed()] {
                sheet.calc(symbol.clone(), self.at(&place)[which].unnamed(), unit.clone());
                sheet.led_by(t!("lead-at", x = Text::Amount(place.value(), self.stations.unit.clone())));
            }
        }
        for share in zeros {
            sheet.say(t!("beam-extremum"));
            let exact = length.value() * if self.part.is_left { *share } else { 1.0 - share };
            let place = sheet.calc(
                sym("x_0"),
                laws[0].solved_for(&x).unwrap_or_else(|| self.quadratic_root(exact)),
                self.stations.unit.clone(),
            );
            sheet.calc(sym("@extremum"), self.at(&place)[1].unnamed(), units[1].clone());
        }
    }

    /// Under a load that varies, Q = 0 is a quadratic equation; `exact` tells which root is meant.
    fn quadratic_root(&self, exact: f64) -> Expr {
        let up = self
            .loads
            .resultants(self.stations, self.part)
            .into_iter()
            .map(|(_, force)| -force)
            .sum::<Expr>();
        reach_of_spread(&self.spread(), &self.stations.l(self.portion), up, exact)
    }
}

pub fn work_out(sheet: &mut Sheet, beam: &Beam, solved: &Solved, figure: Anchor) -> Found {
    let (stations, bending) = (&beam.structure.stations, &solved.bending);
    let (count, units) =
        (stations.portions(), [Dim::FORCE, Dim::MOMENT].map(|dim| beam.unit(dim, &solved.applied)));
    let zeros: Vec<Vec<f64>> = (0..count)
        .map(|portion| {
            if bending.load(portion) == [0.0; 2] {
                Vec::new()
            } else {
                roots(|share| bending.shear(portion, share), 0.0, 1.0, 64)
            }
        })
        .collect();
    sheet.step(t!("beam-forces-step"));
    sheet.say(t!("beam-forces-how"));
    for (portion, zeros) in zeros.iter().enumerate().take(if count > MOST_WORKED { 4 } else { count }) {
        Laws {
            stations,
            loads: &solved.all,
            portion,
            part: beam.structure.simpler_part(portion, &solved.all),
        }
        .write(sheet, &units, zeros);
    }
    if count > MOST_WORKED {
        tabulate(sheet, solved, &units, &zeros);
    }
    let shares = |portion: usize, inner: Vec<f64>| {
        [vec![0.0], inner, vec![1.0]].concat().into_iter().map(move |share| (portion, share))
    };
    let turning = |portion: usize| {
        Some(bending.load(portion))
            .filter(|[start, end]| start * end < 0.0)
            .map(|[start, end]| start / (start - end))
    };
    let shears = (0..count)
        .flat_map(|portion| shares(portion, turning(portion).into_iter().collect()))
        .map(|(portion, share)| bending.shear(portion, share).abs());
    let shear = Expr::named(sym("Q_max"), shears.fold(0.0, f64::max), units[0].clone());
    let places: Vec<_> = (0..count).flat_map(|portion| shares(portion, zeros[portion].clone())).collect();
    let (portion, share) =
        places[greatest(places.iter().map(|(portion, share)| bending.moment(*portion, *share).abs()))];
    let moment = Expr::named(sym("M_max"), bending.moment(portion, share).abs(), units[1].clone());
    let position = Expr::named(sym("x"), stations.within(portion, share), stations.unit.clone());
    sheet.say(t!(
        "beam-greatest",
        figure = figure,
        shear = &shear,
        moment = &moment,
        place = t!("beam-place", start = position.value() == 0.0, x = &position)
    ));
    sheet.answer("shear_force_max", &shear);
    sheet.answer("bending_max", &moment);
    sheet.answer("dangerous_x", &position);
    let peaks = zeros.iter().enumerate().flat_map(|(portion, zeros)| {
        // An extremum right beside a station would only repeat that station's label.
        zeros
            .iter()
            .filter(|share| (0.02..0.98).contains(*share))
            .map(move |share| (stations.within(portion, *share), bending.moment(portion, *share)))
    });
    let crests = (0..count).filter_map(|portion| {
        turning(portion).map(|share| (stations.within(portion, share), bending.shear(portion, share)))
    });
    let [force_unit, moment_unit] = units;
    Found {
        moment,
        position,
        shear: Epure::new(sym("Q"), force_unit, count, |portion, share| bending.shear(portion, share))
            .with_peaks(crests),
        bending: Epure::new(sym("M"), moment_unit, count, |portion, share| bending.moment(portion, share))
            .with_peaks(peaks)
            .styled(),
    }
}

fn tabulate(sheet: &mut Sheet, solved: &Solved, [force, moment]: &[Unit; 2], zeros: &[Vec<f64>]) {
    let (table, bending) = (sheet.next_table(), &solved.bending);
    sheet.say(t!("series-rest", table = table));
    let has_extrema = zeros.iter().any(|own| !own.is_empty());
    let row = |portion: usize| {
        let shears = [0.0, 1.0].map(|share| Text::number(bending.shear(portion, share), force));
        let moments = [0.0, 1.0].map(|share| Text::number(bending.moment(portion, share), moment));
        let extrema = Text::clauses(
            zeros[portion].iter().map(|share| Text::number(bending.moment(portion, *share), moment)),
        );
        [(portion + 1).into()]
            .into_iter()
            .chain(shears)
            .chain(moments)
            .chain(has_extrema.then_some(extrema))
            .collect()
    };
    let ends = [("Q", force), ("M", moment)].into_iter().flat_map(|(symbol, unit)| {
        [true, false]
            .map(|left| t!("at-end", left = left, heading = Text::heading(sym(symbol), unit.clone())))
    });
    let header = [t!("column-portion")]
        .into_iter()
        .chain(ends)
        .chain(has_extrema.then(|| Text::heading(sym("@extremum"), moment.clone())));
    sheet.table(table, t!("beam-forces-step"), header.collect(), (0..zeros.len()).map(row).collect());
}
