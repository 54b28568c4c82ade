//! The shear stresses of oblique bending. Cuts run along the section's own axes, and so square to its walls.

use std::f64::consts::{FRAC_PI_2, PI};

use crate::beams::Oblique;
use crate::calc::unit::{DEG, MPA};
use crate::calc::{Dim, Expr, sym};
use crate::drawing::{Point, at};
use crate::mechanics::numerics::peak;
use crate::sections::{Region, Section, dot, rotated};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// What a straight cut takes off a section, on the side away from the centroid.
#[derive(Clone, Copy)]
struct Severed {
    /// Anticlockwise from x to the cut. The part lies to its left.
    angle: f64,
    /// From the section's centroid.
    distance: f64,
    width: f64,
    /// In how many places it passes through material.
    walls: usize,
    area: f64,
    centroid: Point,
}

impl Severed {
    /// `turned` is the section turned back by `angle`, so that the cut is level.
    fn new(turned: &Region, angle: f64, distance: f64) -> Severed {
        let (area, centroid) = turned.part_above(distance);
        let width = turned.width_above(distance);
        let walls = turned.stretches(distance);
        Severed { angle, distance, width, walls, area, centroid: rotated(centroid, angle) }
    }

    /// Of the cuts at this angle to x, the one with the greatest τ: the central one, unless another is
    /// plainly worse.
    fn worst(region: &Region, angle: f64, fall: Point) -> Severed {
        let size = region.bounds().size().length();
        let stress = |cut: &Severed| match cut.width > 1e-5 * size {
            true => cut.area * dot(cut.centroid, fall).abs() / cut.width,
            false => 0.0,
        };
        let mut worst = Severed::new(&region.turned(-angle), angle, 0.0);
        for angle in [angle, angle + PI] {
            let turned = region.turned(-angle);
            let cut = |distance| Severed::new(&turned, angle, distance);
            // The width jumps at a level, so each is approached from both sides.
            let margin = 4e-6 * size;
            for ends in turned.levels().windows(2) {
                let from = if ends[0] < margin { 0.0 } else { ends[0] + margin };
                let to = ends[1] - margin;
                if from >= to {
                    continue;
                }
                let inside = peak(|distance| stress(&cut(distance)), from, to, 12).0;
                for next in [from, to, inside].map(cut) {
                    if stress(&next) > 1.0005 * stress(&worst) {
                        worst = next;
                    }
                }
            }
        }
        worst
    }

    /// Whether each of two square cuts passes through a wall of its own, and through nothing else.
    fn is_apart_from(&self, other: &Severed, region: &Region) -> bool {
        let foot = |cut: &Severed| rotated(at(0.0, cut.distance), cut.angle);
        self.walls == 1 && other.walls == 1 && !region.contains(foot(self) + foot(other))
    }

    /// The cut, in words.
    fn described(&self, section: &Section) -> Text {
        let slant = self.angle.rem_euclid(PI);
        let along = match rotated(at(1.0, 0.0), slant) {
            Point { y: 0.0, .. } => "x",
            Point { x: 0.0, .. } => "y",
            _ => "neither",
        };
        t!(
            "oblique-cut",
            along = Text::Choice(along),
            angle = Text::Amount(slant, DEG),
            central = self.distance == 0.0,
            distance = section.measure().length(self.distance)
        )
    }

    /// The flows of the two principal planes add up on the cut. `point` names the part's centroid.
    fn work_out(&self, sheet: &mut Sheet, bent: &Bent, number: usize, point: &'static str) -> Expr {
        let Bent { section, oblique, force } = *bent;
        let measure = section.measure();
        let principal = &oblique.principal;
        let width = measure.length(self.width).renamed(sym("@cut-width").at(number));
        let area = measure.amount(self.area, Dim::AREA).renamed(sym("@cut-area").at(number));
        let centroid = rotated(self.centroid, -principal.angle.value());
        let coordinate = |letter, metres: f64| {
            let metres = if metres.abs() < 1e-6 * centroid.length() { 0.0 } else { metres };
            measure.length(metres).renamed(sym(letter).at(point))
        };
        let [u, v] = principal.letters();
        let u = coordinate(u, centroid.x);
        let v = coordinate(v, centroid.y);
        let part = t!(
            "oblique-cut-part",
            width = &width,
            area = &area,
            point = sym(point),
            coordinates = Text::clauses([&u, &v])
        );
        sheet.say(Text::sentences([self.described(section), part]));
        let formula = force * area / width * oblique.unit_stress(&u, &v);
        sheet.calc(sym("τ").at(number), formula, MPA)
    }
}

/// A section in oblique bending under a shear force.
#[derive(Clone, Copy)]
pub struct Bent<'a> {
    pub section: &'a Section,
    pub oblique: &'a Oblique,
    pub force: &'a Expr,
}

impl Bent<'_> {
    pub fn shear_stress(&self, sheet: &mut Sheet, region: &Region) -> Expr {
        let own = self.own_angle();
        let [along, across] =
            [own, own + FRAC_PI_2].map(|angle| Severed::worst(region, angle, self.oblique.fall));
        sheet.say(t!("oblique-shear-how"));
        let first = along.work_out(sheet, self, 1, "P");
        let second = across.work_out(sheet, self, 2, "T");
        if along.is_apart_from(&across, region) {
            sheet.say(t!("oblique-shear-apart"));
            return sheet.calc(
                sym("τ_max"),
                if first.value() < second.value() { second } else { first },
                MPA,
            );
        }
        sheet.say(t!("oblique-shear-sum"));
        sheet.calc(sym("τ_max"), first.hypot(&second), MPA)
    }

    /// By how much the task has turned all of the section's parts, less whole right angles.
    fn own_angle(&self) -> f64 {
        let parts = self.section.parts();
        let turn = parts.first().map_or(0.0, |first| first.pose.turn);
        let is_shared = parts.iter().all(|part| (2.0 * (part.pose.turn - turn)).sin().abs() < 1e-9);
        if is_shared && (2.0 * turn).sin().abs() > 1e-9 { turn.rem_euclid(FRAC_PI_2) } else { 0.0 }
    }
}
