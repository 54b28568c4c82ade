//! Q and M of one portion, as formulas of the distance from one of its ends.

use super::Shown;
use crate::bending::{Loads, Part, Structure};
use crate::calc::{Expr, Symbol, Unit, sym};
use crate::solution::{Relation, Sheet};
use crate::statics::{Stations, reach_of_spread};
use crate::text::{Text, t};

pub struct Units {
    pub force: Unit,
    pub moment: Unit,
}

pub struct Laws<'a> {
    stations: &'a Stations,
    /// With the reactions.
    loads: &'a Loads,
    portion: usize,
    /// The side that is kept.
    part: Part,
    /// The station that z starts from, and the portion's other end.
    pub near: usize,
    far: usize,
}

impl<'a> Laws<'a> {
    /// With no reactions shown, the part that is kept is the one with no clamp.
    pub fn new(structure: &'a Structure, loads: &'a Loads, portion: usize, shown: Shown) -> Laws<'a> {
        let part = match structure.parts(portion) {
            _ if shown.reactions => structure.simpler_part(portion, loads),
            [left, _] if portion < structure.props[0].support.station => left,
            [_, right] => right,
        };
        let (near, far) = if part.is_left { (portion, portion + 1) } else { (portion + 1, portion) };
        Laws { stations: &structure.stations, loads, portion, part, near, far }
    }

    fn length(&self) -> Expr {
        self.stations.l(self.portion)
    }

    /// The portion's own load a length at one of its ends.
    fn load_at(&self, station: usize) -> Expr {
        let own = self.loads.spreads.iter().filter(|spread| (spread.from..spread.to).contains(&self.portion));
        own.map(|spread| spread.at(self.stations, station)).sum()
    }

    /// By how much that load grows from the near end to the far one.
    fn growth(&self) -> Expr {
        let (near, far) = (self.load_at(self.near), self.load_at(self.far));
        if near.value() == far.value() { Expr::nothing() } else { far - near }
    }

    fn shear(&self, z: &Expr) -> Expr {
        let forces = self.loads.resultants(self.stations, self.part);
        let down = forces.into_iter().map(|(_, force)| force).sum::<Expr>()
            + self.load_at(self.near) * z
            + self.growth() * z.squared() / (2.0 * self.length());
        if self.part.is_left { down.opposite() } else { down }
    }

    fn moment(&self, z: &Expr) -> Expr {
        let arm = |place: f64| self.stations.arm(place - self.stations.x[self.near]) + z;
        let forces = self.loads.resultants(self.stations, self.part);
        let hogging = forces.into_iter().map(|(place, force)| force * arm(place)).sum::<Expr>()
            + self.load_at(self.near) * z.squared() / 2.0
            + self.growth() * z.pow(3.0) / (6.0 * self.length());
        let couples = self.loads.couples_on(self.part);
        hogging.opposite() + if self.part.is_left { couples } else { couples.opposite() }
    }

    fn z(&self) -> Expr {
        Expr::letter("z", self.stations.unit.clone())
    }

    /// `zeros` are the shares of the portion, from its left end, at which Q passes through zero.
    pub fn write(&self, sheet: &mut Sheet, units: &Units, zeros: &[f64], with_shear: bool) {
        sheet.say(t!(
            "beam-portion",
            portion = self.portion + 1,
            length = Text::value(&self.length()),
            left = self.part.is_left
        ));
        if with_shear || !zeros.is_empty() {
            self.write_law(sheet, sym("Q"), "Q(z)", &units.force, |z| self.shear(z));
        }
        self.write_law(sheet, sym("M"), "M(z)", &units.moment, |z| self.moment(z));
        for share in zeros {
            sheet.anew();
            sheet.say(t!("beam-extremum"));
            let place =
                sheet.calc(sym("@extremum-place"), self.zero_of_shear(*share), self.stations.unit.clone());
            sheet.calc(sym("@extremum"), self.moment(&place).unnamed(), units.moment.clone());
        }
    }

    /// A constant, or else a function of z and its values at both ends.
    fn write_law(
        &self,
        sheet: &mut Sheet,
        letter: Symbol,
        function: &'static str,
        unit: &Unit,
        law: impl Fn(&Expr) -> Expr,
    ) {
        // The task may have taken the bare letter for a load.
        let symbol = if sheet.is_given(&letter) { sym(function) } else { letter };
        let z = self.z();
        let formula = law(&z);
        if !formula.depends_on(&z) {
            sheet.anew();
            sheet.calc(symbol, formula, unit.clone());
            return;
        }
        sheet.law(Expr::letter(function, unit.clone()), Relation::Equal, formula);
        for place in [Expr::nothing(), self.length().unnamed()] {
            sheet.calc(symbol.clone(), law(&place).unnamed(), unit.clone());
            sheet.led_by(t!("beam-lead-at", z = Text::Amount(place.value(), self.stations.unit.clone())));
        }
    }

    /// The root of Q = 0. Under a load that varies there are two, and `share` tells which is meant.
    fn zero_of_shear(&self, share: f64) -> Expr {
        let z = self.z();
        if let Some(root) = self.shear(&z).solved_for(&z) {
            return root;
        }
        let exact = self.length().value() * if self.part.is_left { share } else { 1.0 - share };
        let forces = self.loads.resultants(self.stations, self.part);
        let up = forces.into_iter().map(|(_, force)| -force).sum::<Expr>();
        reach_of_spread(&[self.load_at(self.near), self.load_at(self.far)], &self.length(), up, exact)
    }
}
