//! Oblique bending: the loads' plane holds neither principal axis of the section.

use super::Way;
use crate::calc::unit::DEG;
use crate::calc::{Expr, Symbol, sym};
use crate::drawing::{Point, at};
use crate::sections::{Central, Principal, Region, rotated};
use crate::solution::Sheet;
use crate::text::{Text, t};

#[derive(Clone)]
pub struct Oblique {
    pub principal: Principal,
    /// Anticlockwise from the level to the axis u, and so from the loads' plane to v.
    pub angle: Expr,
    /// Anticlockwise from u to the neutral axis.
    pub neutral: Expr,
    /// The direction, in x and y, in which the stress of a sagging moment falls fastest.
    pub fall: Point,
    /// The point that a sagging moment compresses most, and the one that it stretches most.
    pub upper: Spot,
    pub lower: Spot,
}

#[derive(Clone)]
pub struct Spot {
    pub name: &'static str,
    /// In the central axes x and y.
    pub point: Point,
    pub u: Expr,
    pub v: Expr,
}

/// The parts of a moment that bend the section about u and about v.
pub struct Components {
    about_u: Expr,
    about_v: Expr,
}

impl Oblique {
    pub fn work_out(sheet: &mut Sheet, central: &Central, region: &Region, tilt: Option<&Expr>) -> Oblique {
        let principal = central.principal(sheet);
        let [u, v] = principal.letters().map(sym);
        let angle = match tilt {
            Some(tilt) if principal.is_turned() => {
                sheet.say(t!("oblique-angle", v = v.clone()));
                sheet.calc(sym("φ"), tilt + &principal.angle, DEG)
            }
            Some(tilt) => tilt.clone(),
            None => principal.angle.clone(),
        };
        sheet.say(t!(
            "oblique-neutral",
            plane = principal.is_any_axis(),
            u = u,
            v = v,
            angle = Text::name(&angle)
        ));
        let slope = &principal.inertia_u / &principal.inertia_v * angle.tan();
        let neutral = sheet.calc(sym("β"), -slope.atan(), DEG);

        let along_u = angle.sin().value() / principal.inertia_v.value();
        let along_v = angle.cos().value() / principal.inertia_u.value();
        let fall = rotated(at(along_u, along_v), principal.angle.value());
        let [upper, lower] =
            Spot::work_out(sheet, central, &principal, [fall, fall * -1.0].map(|way| region.farthest(way)));
        Oblique { principal, angle, neutral, fall, upper, lower }
    }

    /// The symbol with the letter of u, and with that of v.
    pub fn indexed(&self, symbol: Symbol) -> [Symbol; 2] {
        self.principal.letters().map(|letter| symbol.at(letter))
    }

    pub fn components(&self, moment: &Expr) -> Components {
        Components { about_u: moment * self.angle.cos(), about_v: moment * self.angle.sin() }
    }

    pub fn write_components(&self, sheet: &mut Sheet, moment: &Expr) -> Components {
        let Components { about_u, about_v } = self.components(moment);
        let [u, v] = self.indexed(sym("M"));
        Components {
            about_u: sheet.calc(u, about_u, moment.unit()),
            about_v: sheet.calc(v, about_v, moment.unit()),
        }
    }

    /// Tension is positive.
    pub fn stress(&self, spot: &Spot, moment: &Components) -> Expr {
        -(&moment.about_u * spot.v.or_nothing() / &self.principal.inertia_u)
            - &moment.about_v * spot.u.or_nothing() / &self.principal.inertia_v
    }

    /// The moment that gives a unit stress at a point.
    pub fn modulus(&self, spot: &Spot) -> Expr {
        1.0 / self.unit_stress(&spot.u, &spot.v)
    }

    /// The size of the stress that a unit moment gives at these principal coordinates.
    pub fn unit_stress(&self, u: &Expr, v: &Expr) -> Expr {
        let Principal { inertia_u, inertia_v, .. } = &self.principal;
        let stress =
            v.or_nothing() * self.angle.cos() / inertia_u + u.or_nothing() * self.angle.sin() / inertia_v;
        stress.magnitude()
    }

    /// The second moment with which plane bending gives this displacement.
    pub fn reduced_inertia(&self, sheet: &mut Sheet, way: Way) -> Expr {
        let Principal { inertia_u, inertia_v, .. } = &self.principal;
        let (sine, cosine) = (self.angle.sin(), self.angle.cos());
        let flexibility = match way {
            Way::Total => (cosine / inertia_u).hypot(&(sine / inertia_v)),
            Way::Vertical => cosine.squared() / inertia_u + sine.squared() / inertia_v,
        };
        let is_first = sheet.is_first("reduced inertia");
        sheet.say(if is_first {
            t!("oblique-inertia", total = way == Way::Total)
        } else {
            t!("oblique-inertia-again")
        });
        sheet.calc(sym("@reduced-section-inertia"), 1.0 / flexibility, inertia_u.unit())
    }

    /// Resolves a total deflection along the principal axes.
    pub fn resolve(&self, sheet: &mut Sheet, deflection: &Expr) {
        let [u, v] = self.indexed(sym("f"));
        sheet.say(t!("oblique-resolved"));
        sheet.calc(u, deflection * self.neutral.sin().magnitude(), deflection.unit());
        sheet.calc(v, deflection * self.neutral.cos(), deflection.unit());
    }
}

impl Spot {
    const NAMES: [&'static str; 2] = ["K", "L"];

    fn work_out(
        sheet: &mut Sheet,
        central: &Central,
        principal: &Principal,
        points: [Point; 2],
    ) -> [Spot; 2] {
        let size = (points[0] - points[1]).length();
        let coordinate = |letter, name, metres: f64| {
            let metres = if metres.abs() < 1e-7 * size { 0.0 } else { metres };
            central.measure.length(metres).renamed(sym(letter).at(name))
        };
        let mut spots = [0, 1].map(|place| {
            let name = Spot::NAMES[place];
            let point = points[place];
            Spot { name, point, u: coordinate("x", name, point.x), v: coordinate("y", name, point.y) }
        });
        let coordinates = Text::clauses(spots.iter().flat_map(|spot| [&spot.u, &spot.v]));
        sheet.say(t!("oblique-points", coordinates = coordinates, turned = principal.is_turned()));
        for spot in spots.iter_mut().filter(|_| principal.is_turned()) {
            let unit = spot.u.unit();
            let (u, v) = principal.coordinates(&spot.u, &spot.v);
            spot.u = sheet.calc(sym("u").at(spot.name), u, unit.clone());
            spot.v = sheet.calc(sym("v").at(spot.name), v, unit);
        }
        spots
    }
}
