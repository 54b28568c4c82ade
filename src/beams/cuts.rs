//! The sections of a beam where it may fail, and the words for where they are.

use super::{Beam, Cut};
use crate::bending::Solved;
use crate::calc::{Dim, Expr};
use crate::text::{Text, t};

impl Beam {
    /// Both sides of each station, and each extremum of Q or M.
    pub fn cuts(&self, solved: &Solved) -> Vec<Cut> {
        let bending = &solved.bending;
        let cut = |(portion, share)| Cut {
            place: self.place_of_moment(solved, portion, share),
            side: self.place(portion, share, &[&solved.all.forces[..], &solved.all.couples].concat()),
            moment: Expr::amount(bending.moment(portion, share), self.unit(Dim::MOMENT, &solved.applied)),
            shear: Expr::amount(bending.shear(portion, share), self.unit(Dim::FORCE, &solved.applied)),
            axial: Expr::nothing(),
            is_upright: false,
        };
        bending.notable_places().into_iter().map(cut).collect()
    }

    pub fn place_of_moment(&self, solved: &Solved, portion: usize, share: f64) -> Text {
        self.place(portion, share, &solved.all.couples)
    }

    /// Where a share of a portion lies. Beside one of these loads, which make a jump, it tells the side.
    pub fn place(&self, portion: usize, share: f64, loads: &[(usize, Expr)]) -> Text {
        let stations = &self.structure.stations;
        let (station, side) = match share {
            0.0 => (portion, "right"),
            1.0 => (portion + 1, "left"),
            _ => {
                return t!(
                    "beam-place",
                    x = Text::Amount(stations.within(portion, share), stations.unit.clone())
                );
            }
        };
        let jumps = (1..self.portions()).contains(&station) && loads.iter().any(|(own, _)| *own == station);
        let side = Text::Choice(if jumps { side } else { "at" });
        match self.structure.prop_at(station) {
            Some(prop) => t!("beam-at-support", name = Text::point(&prop.support.name), side = side),
            None => t!("beam-station", station = station, side = side),
        }
    }
}
