//! The sections of a beam where it may fail, and the words for where they are.

use super::{Beam, Cut};
use crate::bending::Solved;
use crate::calc::{Dim, Expr, same};
use crate::text::{Text, t};

impl Beam {
    /// Both sides of each station, and each extremum of Q or M.
    pub fn cuts(&self, solved: &Solved) -> Vec<Cut> {
        solved.bending.notable_places().into_iter().map(|place| self.cut(solved, place)).collect()
    }

    /// Close sections of the portions under an uneven load. Under an even one, the equivalent stress of a
    /// fibre is greatest at an end or where Q = 0, and so at one of [`Beam::cuts`].
    pub fn cuts_between(&self, solved: &Solved) -> Vec<Cut> {
        const STEPS: u8 = 40;
        let is_uneven = |portion: &usize| {
            let [start, end] = solved.bending.load(*portion);
            !same(start, end)
        };
        let places = |portion| (1..STEPS).map(move |step| (portion, f64::from(step) / f64::from(STEPS)));
        (0..self.portions()).filter(is_uneven).flat_map(places).map(|place| self.cut(solved, place)).collect()
    }

    fn cut(&self, solved: &Solved, (portion, share): (usize, f64)) -> Cut {
        let bending = &solved.bending;
        let shear = bending.shear(portion, share);
        let side = self.place(portion, share, &[&solved.all.forces[..], &solved.all.couples].concat());
        let level = self.all_along(solved, |own| same(bending.shear(own, 0.0), shear));
        Cut {
            place: self.place_of_moment(solved, portion, share),
            shear_place: level.unwrap_or_else(|| side.clone()),
            side,
            is_inside: share != 0.0 && share != 1.0,
            moment: Expr::amount(bending.moment(portion, share), self.unit(Dim::MOMENT, &solved.applied)),
            shear: Expr::amount(shear, self.unit(Dim::FORCE, &solved.applied)),
            axial: Expr::nothing(),
            is_upright: false,
        }
    }

    pub fn place_of_moment(&self, solved: &Solved, portion: usize, share: f64) -> Text {
        let bending = &solved.bending;
        let moment = bending.moment(portion, share);
        self.all_along(solved, |own| bending.shear(own, 0.0) == 0.0 && same(bending.moment(own, 0.0), moment))
            .unwrap_or_else(|| self.place(portion, share, &solved.all.couples))
    }

    /// Names the portions with no load of their own that have some value, if there are any.
    fn all_along(&self, solved: &Solved, has_value: impl Fn(usize) -> bool) -> Option<Text> {
        let portions =
            (0..self.portions()).filter(|own| solved.bending.load(*own) == [0.0; 2] && has_value(*own));
        let numbers: Vec<_> = portions.map(|portion| portion + 1).collect();
        (!numbers.is_empty())
            .then(|| t!("beam-all-along", count = numbers.len(), portions = Text::list(numbers)))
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
