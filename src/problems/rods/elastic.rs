//! Hooke's law for the rods: it ties their forces together, and gives their elongations.

use super::diagram;
use super::freedom::Freedom;
use super::geometry::{self, Tie};
use super::system::System;
use crate::calc::unit::{MM, ONE};
use crate::calc::{Expr, sym};
use crate::input::Outcome;
use crate::materials::Property;
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

/// For each rod, what its elongation depends on beside its force.
pub struct Elastic {
    lengths: Vec<Expr>,
    moduli: Vec<Expr>,
    pub areas: Vec<Expr>,
    /// The elongation by heat alone; nothing for a rod that is not heated.
    pub thermal: Vec<Expr>,
}

impl Elastic {
    pub fn work_out(sheet: &mut Sheet, system: &System, areas: Vec<Expr>) -> Outcome<Elastic> {
        let lengths: Vec<_> = system.rods.iter().map(|rod| rod.length.clone()).collect();
        let moduli = system.members.figures(sheet, Property::Young, |_| true)?;
        let thermal = system.members.thermal_elongations(sheet, &lengths)?;
        Ok(Elastic { lengths, moduli, areas, thermal })
    }

    pub fn elongation(&self, rod: usize, force: &Expr) -> Expr {
        force * &self.lengths[rod] / (&self.moduli[rod] * &self.areas[rod]) + &self.thermal[rod]
    }

    /// The force that stretches a rod by `stretch`.
    pub fn force_for(&self, rod: usize, stretch: Expr) -> Expr {
        &self.moduli[rod] * &self.areas[rod] / &self.lengths[rod] * stretch
    }

    /// The stiffness of one rod over that of another, less what cancels.
    fn ratio(&self, rod: usize, other: usize) -> Expr {
        let pairs = [
            [&self.moduli[rod], &self.moduli[other]],
            [&self.areas[rod], &self.areas[other]],
            [&self.lengths[other], &self.lengths[rod]],
        ];
        let unlike = || pairs.iter().filter(|[above, below]| above.value() != below.value());
        let product = |factors: Vec<&Expr>| {
            factors.into_iter().fold(Expr::from(1.0), |product, factor| product * factor)
        };
        product(unlike().map(|[above, _]| *above).collect())
            / product(unlike().map(|[_, below]| *below).collect())
    }

    /// Puts Hooke's law into the ties of the elongations, which gives those of the forces.
    pub fn tie_forces(
        &self,
        sheet: &mut Sheet,
        system: &System,
        freedom: &Freedom,
        ties: &[Tie],
    ) -> Vec<Tie> {
        let force = |rod: usize| Expr::unknown(sym("N").at(rod + 1), system.force_unit.clone());
        let stretch = |rod: usize| self.elongation(rod, &force(rod)) + &system.rods[rod].misfit;
        let written = &ties[..ties.len().min(geometry::MOST_WRITTEN - freedom.basic.len())];
        sheet.say(t!("rods-hooke", heat = system.members.is_heated(), count = written.len()));
        for tie in written {
            sheet.law(stretch(tie.rod), Relation::Equal, tie.sum(freedom, stretch));
        }
        let index = |rod: usize, basic: usize| match freedom.basic.len() {
            1 => (rod + 1).to_string(),
            _ => format!("{},{}", rod + 1, basic + 1),
        };
        let mut indices = Vec::new();
        let mut formulas = Vec::new();
        for tie in ties {
            for (factor, basic) in tie.factors.iter().zip(&freedom.basic) {
                indices.push(index(tie.rod, *basic));
                formulas.push(factor * self.ratio(tie.rod, *basic));
            }
        }
        let others = Text::list(freedom.basic.iter().map(|rod| force(*rod)));
        sheet.say(t!("rods-express", count = written.len(), others = others));
        for tie in written {
            let terms = freedom
                .basic
                .iter()
                .map(|basic| Expr::unknown(sym("k").at(index(tie.rod, *basic)), ONE) * force(*basic));
            let free = system
                .has_free_strains()
                .then(|| Expr::unknown(sym("S").at(tie.rod + 1), system.force_unit.clone()));
            sheet.law(force(tie.rod), Relation::Equal, terms.chain(free).sum::<Expr>());
        }
        sheet.say(t!("rods-factors", free = system.has_free_strains(), count = formulas.len()));
        let factors = sheet.series(sym("k"), ONE, indices, |place, _| formulas[place].clone());
        let tie = |(tie, factors): (&Tie, &[Expr])| Tie {
            rod: tie.rod,
            factors: factors.iter().map(Expr::or_nothing).collect(),
        };
        ties.iter().zip(factors.chunks(freedom.basic.len())).map(tie).collect()
    }
}

/// The elongations under these forces, their check, and how far the loaded points go down.
pub fn deform(
    sheet: &mut Sheet,
    system: &System,
    freedom: &Freedom,
    elastic: &Elastic,
    ties: &[Tie],
    forces: &[Expr],
) -> Vec<Expr> {
    sheet.say(t!("rods-elongations", heat = system.members.is_heated()));
    let elongations = sheet.series(sym("Δl"), MM, 1..=forces.len(), |rod, _| {
        elastic.elongation(rod, &forces[rod].or_nothing())
    });
    sheet.answer_list("elongations", sym("Δl"), MM, &elongations);
    let stretch = |rod: usize| &elongations[rod] + &system.rods[rod].misfit;
    if !ties.is_empty() {
        sheet.say(t!("rods-check-compatibility"));
        for tie in ties.iter().take(3) {
            sheet.calc(
                sym("Δl").at(tie.rod + 1),
                tie.sum(freedom, stretch) - &system.rods[tie.rod].misfit,
                MM,
            );
        }
        sheet.say(t!("rods-compatible"));
    }
    if freedom.idle.is_none() {
        let motion = freedom.motion(|rod| stretch(rod).value());
        let noise = 1e-9 * motion.norm();
        let sag = |x: &f64| {
            Expr::amount(Some(freedom.sag(motion, *x)).filter(|sag| sag.abs() > noise).unwrap_or(0.0), MM)
        };
        let sags: Vec<_> = system.stations().x.iter().map(sag).collect();
        sheet.answer_list("displacements", sym("δ"), MM, &sags);
        if ties.is_empty() && noise > 0.0 {
            sheet.say(t!("rods-displaced", figure = geometry::DIAGRAM));
            diagram::add(sheet, geometry::DIAGRAM, system, freedom, motion);
        }
        write_sags(sheet, system, freedom, stretch);
    }
    elongations
}

/// The displacements of the points where forces act.
fn write_sags(sheet: &mut Sheet, system: &System, freedom: &Freedom, stretch: impl Fn(usize) -> Expr) {
    let mut loaded: Vec<usize> = system.loads.forces.iter().map(|(station, _)| *station).collect();
    loaded.sort_unstable();
    loaded.dedup();
    loaded.retain(|station| system.pin().is_none_or(|pin| pin.station != *station));
    if loaded.is_empty() || geometry::proportions(system, freedom, 0).is_none() {
        return;
    }
    let sag_of_basic = |station: usize| {
        let rod = freedom.basic.iter().find(|rod| system.rods[**rod].station == station);
        rod.map_or_else(Expr::nothing, |rod| stretch(*rod) / &system.rods[*rod].up)
    };
    sheet.say(t!("rods-sags", count = loaded.len()));
    let names = loaded.iter().map(|station| system.name(*station).unwrap_or_default());
    let sags = sheet.series(sym("δ"), MM, names, |place, _| {
        geometry::sag_from(system, freedom, loaded[place], sag_of_basic)
    });
    let rising = loaded.iter().zip(sags).filter(|(_, sag)| sag.value() < 0.0);
    let points: Vec<Text> = rising.map(|(station, _)| system.point(*station)).collect();
    if !points.is_empty() {
        sheet.say(t!("rods-rises", count = points.len(), points = Text::list(points)));
    }
}
