//! How a beam bends: one displacement by Mohr's integral, and the whole elastic line in numbers.

use super::Beam;
use crate::bending::{Solved, UnitLoad, UnitState};
use crate::calc::Expr;
use crate::input::Outcome;
use crate::mechanics::elastic::ElasticLine;
use crate::solution::Sheet;
use crate::text::t;

impl Beam {
    /// The loads that give all the displacements of a station: a hinge has two rotations.
    pub fn unit_loads(&self, station: usize) -> Vec<UnitLoad> {
        if self.structure.hinges.contains(&station) {
            vec![UnitLoad::Force, UnitLoad::CoupleBefore, UnitLoad::CoupleAfter]
        } else {
            UnitLoad::BOTH.to_vec()
        }
    }

    /// The load that gives the rotation at a station, on the side of this portion.
    pub fn unit_couple(&self, station: usize, portion: usize) -> UnitLoad {
        match self.structure.hinges.contains(&station) {
            false => UnitLoad::Couple,
            true if portion < station => UnitLoad::CoupleBefore,
            true => UnitLoad::CoupleAfter,
        }
    }

    /// Multiplies the epures, and gives the formula of the displacement on rigid supports.
    pub fn mohr_integral(
        &self,
        sheet: &mut Sheet,
        loaded: &Solved,
        state: &UnitState,
        rigidity: &Expr,
    ) -> Expr {
        UnitState::explain(sheet, loaded);
        let products = state.products(sheet, loaded, &|dim| self.unit(dim, &loaded.applied));
        products.into_iter().map(|(portion, product)| product / self.multiple(portion)).sum::<Expr>()
            / rigidity
    }

    /// With the springs settled under their reactions.
    pub fn elastic_line(&self, sheet: &Sheet, loaded: &Solved, rigidity: f64) -> Outcome<ElasticLine> {
        let rigidities = (0..self.portions()).map(|portion| rigidity * self.multiple(portion).value());
        self.structure
            .elastic_line(loaded, rigidities.collect())
            .ok_or_else(|| sheet.error("beam", t!("beam-mechanism")))
    }
}
