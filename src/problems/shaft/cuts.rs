//! The cross-sections on either side of each station, with the forces in them.

use super::moments::{Ends, sided};
use crate::calc::{Expr, same, within};
use crate::straight_bar::{Bar, Internal};

#[derive(Clone)]
pub struct Cut {
    /// It is the end of this portion at this station.
    pub portion: usize,
    pub station: usize,
    /// Nothing where they are zero. The moment is a magnitude.
    pub moment: Expr,
    pub torque: Expr,
    pub axial: Expr,
}

/// Two for each portion, from left to right.
pub fn all(moments: &[Ends], torques: Option<&Internal>, axial: &[Expr]) -> Vec<Cut> {
    let mut cuts = Vec::new();
    for (portion, (Ends { near, far }, axial)) in moments.iter().zip(axial).enumerate() {
        let law = torques.map(|torques| &torques.laws[portion]);
        for (station, moment, torque) in
            [(portion, near, law.map(|law| &law.start)), (portion + 1, far, law.map(|law| &law.end))]
        {
            let torque = torque.map_or_else(Expr::nothing, Expr::or_nothing);
            cuts.push(Cut { portion, station, moment: moment.clone(), torque, axial: axial.clone() });
        }
    }
    cuts
}

/// The cuts at a station: one at an end of the shaft, else two.
pub fn at_station(cuts: &[Cut], station: usize) -> &[Cut] {
    &cuts[cuts.partition_point(|cut| cut.station < station)
        ..cuts.partition_point(|cut| cut.station <= station)]
}

impl Cut {
    fn forces(&self) -> [f64; 3] {
        [&self.moment, &self.torque, &self.axial].map(|force| force.value().abs())
    }

    pub fn is_idle(&self) -> bool {
        self.forces() == [0.0; 3]
    }

    /// Whether this side of a station is plainly no better off than the other.
    fn covers(&self, other: &Cut, bar: &Bar) -> bool {
        let [own, theirs] = [self, other].map(|cut| &bar.portions[cut.portion]);
        let is_no_stouter = match (&own.section, &theirs.section) {
            (Some(own), Some(theirs)) => {
                let (outer, inner) = own.diameters();
                let (their_outer, their_inner) = theirs.diameters();
                within(outer, their_outer) && same(inner, their_inner)
            }
            (own, theirs) => own.is_none() && theirs.is_none(),
        };
        is_no_stouter
            && std::rc::Rc::ptr_eq(&own.material, &theirs.material)
            && self.forces().into_iter().zip(other.forces()).all(|(own, theirs)| within(theirs, own))
    }
}

/// A loaded cut that may be the worst.
pub struct Candidate<'a> {
    pub cut: &'a Cut,
    /// The index of its symbols.
    pub index: String,
    /// Whether the other side of its station is a candidate too.
    pub is_sided: bool,
}

/// With `both_sides`, a side is kept even where the other covers it.
pub fn candidates<'a>(cuts: &'a [Cut], bar: &Bar, both_sides: bool) -> Vec<Candidate<'a>> {
    let whole =
        |cut: &'a Cut| vec![Candidate { cut, index: bar.stations.name(cut.station), is_sided: false }];
    let side = |cut: &'a Cut| Candidate {
        cut,
        index: sided(&bar.stations, cut.portion, cut.station),
        is_sided: true,
    };
    let of_station = |sides: &'a [Cut]| match sides {
        [left, right] if !both_sides && left.covers(right, bar) => whole(left),
        [left, right] if !both_sides && right.covers(left, bar) => whole(right),
        [only] => whole(only),
        _ => sides.iter().map(side).collect(),
    };
    cuts.chunk_by(|a, b| a.station == b.station)
        .flat_map(of_station)
        .filter(|own| !own.cut.is_idle())
        .collect()
}
