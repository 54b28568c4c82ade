//! The cross-sections on either side of each station, with the forces in them.

use super::planes::{Planes, sided};
use crate::calc::{Expr, same, within};
use crate::problems::torsion::bar::Bar;
use crate::problems::torsion::torques::Torques;

#[derive(Clone)]
pub struct Cut {
    pub portion: usize,
    /// 0 at the portion's left end, 1 at its right.
    pub end: usize,
    /// Nothing where they are zero. The moment is a magnitude.
    pub moment: Expr,
    pub torque: Expr,
    pub axial: Expr,
}

/// Two for each portion, from left to right.
pub fn all(planes: &Planes, torques: Option<&Torques>) -> Vec<Cut> {
    let cut = |portion: usize, end: usize| {
        let torque = torques.map_or_else(Expr::nothing, |torques| match &torques.start[portion] {
            start if end == 1 && torques.spreads[portion].is_some() => {
                Expr::amount(torques.at(portion, 1.0), start.unit())
            }
            start => start.clone(),
        });
        Cut {
            portion,
            end,
            moment: planes.moments[portion][end].clone(),
            torque: torque.or_nothing(),
            axial: planes.axial[portion].clone(),
        }
    };
    (0..planes.moments.len()).flat_map(|portion| [cut(portion, 0), cut(portion, 1)]).collect()
}

impl Cut {
    pub fn station(&self) -> usize {
        self.portion + self.end
    }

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
                within(own.diameters().0, theirs.diameters().0)
                    && same(own.diameters().1, theirs.diameters().1)
            }
            (own, theirs) => own.is_none() && theirs.is_none(),
        };
        is_no_stouter
            && std::rc::Rc::ptr_eq(&own.material, &theirs.material)
            && self.forces().into_iter().zip(other.forces()).all(|(own, theirs)| within(theirs, own))
    }
}

/// The loaded cuts that may be the worst, each with the index of its symbols.
/// With `both_sides`, a side is kept even where the other covers it.
pub fn candidates<'a>(cuts: &'a [Cut], bar: &Bar, both_sides: bool) -> Vec<(&'a Cut, String)> {
    let of_station = |sides: &'a [Cut]| match sides {
        [left, right] if !both_sides && left.covers(right, bar) => vec![(left, left.station().to_string())],
        [left, right] if !both_sides && right.covers(left, bar) => vec![(right, right.station().to_string())],
        [only] => vec![(only, only.station().to_string())],
        _ => sides.iter().map(|cut| (cut, sided(cut.portion, cut.end))).collect(),
    };
    cuts.chunk_by(|a, b| a.station() == b.station())
        .flat_map(of_station)
        .filter(|(cut, _)| !cut.is_idle())
        .collect()
}
