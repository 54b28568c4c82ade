//! A gear, and the forces in its mesh.

use std::f64::consts::{FRAC_PI_2, PI};

use super::forces::{Across, Acting, Thrust};
use super::mount::{Datum, Mount, read_angle, stated_angle};
use crate::calc::unit::{DEG, ONE};
use crate::calc::{Expr, Unit, sym};
use crate::input::{Map, Words};
use crate::solution::Sheet;
use crate::statics::signed;
use crate::text::{Text, t};

/// Whether the axial force points to the right.
pub static SIDES: Words<bool> = Words(&[("left", false), ("right", true)]);
/// The radial force over the tangential one, where the teeth are not described.
const USUAL_RADIAL_SHARE: f64 = 0.4;
const STANDARD_PRESSURE_DEGREES: f64 = 20.0;

#[derive(Clone)]
pub struct Gear {
    pub diameter: Expr,
    mesh: Option<Expr>,
    angle: Option<Expr>,
    radial: Option<Expr>,
    axial: Option<Axial>,
    pressure_angle: Option<Expr>,
    helix_angle: Option<Expr>,
    cone_angle: Option<Expr>,
}

#[derive(Clone)]
enum Axial {
    Given(Expr),
    FromTeeth { is_right: bool },
}

/// What the solution takes for the radial force where the task does not say.
#[derive(Clone, Copy, PartialEq)]
pub enum Assumption {
    RadialShare,
    PressureAngle,
}

impl Assumption {
    /// It holds for the gears of these numbers, which are named unless they are `all` that the shaft has.
    pub fn sentence(self, numbers: &[usize], all: usize) -> Text {
        let count = if numbers.len() == all { 0 } else { numbers.len() };
        let numbers = Text::list(numbers.iter().copied());
        match self {
            Assumption::RadialShare => {
                t!(
                    "gear-usual-share",
                    count = count,
                    numbers = numbers,
                    share = Text::Amount(USUAL_RADIAL_SHARE, ONE)
                )
            }
            Assumption::PressureAngle => {
                let angle = Text::Amount(STANDARD_PRESSURE_DEGREES.to_radians(), DEG);
                t!("gear-standard-angle", count = count, numbers = numbers, angle = angle)
            }
        }
    }
}

/// The angles of a gear's teeth, under their names.
struct Teeth {
    pressure: Option<Expr>,
    helix: Option<Expr>,
    cone: Option<Expr>,
}

/// An angle from 0° to 360°, free of round-off.
fn degrees(radians: f64) -> Expr {
    Expr::amount(((radians.to_degrees() * 1e9).round() / 1e9).rem_euclid(360.0).to_radians(), DEG)
}

impl Gear {
    pub fn read(map: &Map) -> Option<Gear> {
        map.either("radial", "pressure_angle");
        map.either("helix_angle", "cone_angle");
        let [pressure_angle, helix_angle, cone_angle] =
            ["pressure_angle", "helix_angle", "cone_angle"].map(|field| read_angle(map, field));
        let is_slanted = helix_angle.iter().chain(&cone_angle).any(|angle| angle.value() > 0.0);
        let axial =
            map.read("axial", |entry| match entry.node().text().and_then(|typed| SIDES.find(typed)) {
                Some(is_right) => entry
                    .demand(is_slanted, || t!("gear-axial-needs-angle"))
                    .then_some(Axial::FromTeeth { is_right }),
                None => entry.value().map(Axial::Given),
            });
        if is_slanted && !map.has("axial") {
            map.whole().warn(t!("gear-no-axial"));
        }
        Some(Gear {
            mesh: read_angle(map, "mesh"),
            angle: read_angle(map, "angle"),
            radial: map.value("radial"),
            diameter: map.value("diameter")?,
            axial,
            pressure_angle,
            helix_angle,
            cone_angle,
        })
    }

    pub fn given(&self) -> Vec<Option<Datum<'_>>> {
        let axial = if let Some(Axial::Given(force)) = &self.axial { Some(force) } else { None };
        vec![
            Datum::of("D", "legend-diameter", Some(&self.diameter)),
            Datum::of("β", "legend-mesh", self.mesh.as_ref()),
            Datum::of("α", "legend-angle", self.angle.as_ref()),
            Datum::of("F_r", "legend-radial", self.radial.as_ref()),
            Datum::of("F_a", "legend-axial", axial),
            Datum::of("α_w", "legend-pressure", self.pressure_angle.as_ref()),
            Datum::of("γ", "legend-helix", self.helix_angle.as_ref()),
            Datum::of("δ", "legend-cone", self.cone_angle.as_ref()),
        ]
    }

    pub fn assumption(&self) -> Option<Assumption> {
        let is_slanted = self.helix_angle.is_some() || self.cone_angle.is_some();
        let is_given = self.pressure_angle.is_some() || (self.radial.is_some() && self.cone_angle.is_none());
        (!is_given).then_some(if is_slanted { Assumption::PressureAngle } else { Assumption::RadialShare })
    }

    pub fn has_axial(&self) -> bool {
        self.axial.is_some()
    }

    /// Whether the axial force that the teeth give points to the right.
    pub fn axial_side(&self) -> Option<bool> {
        if let Some(Axial::FromTeeth { is_right }) = self.axial { Some(is_right) } else { None }
    }

    /// The directions of the mesh and of the tangential force; either gives the other.
    fn directions(&self, sheet: &mut Sheet, mount: &Mount, torque: &Expr) -> [Expr; 2] {
        let lag = FRAC_PI_2.copysign(torque.value());
        let mesh = match (&self.mesh, &self.angle) {
            (Some(mesh), _) => mesh.clone(),
            (None, Some(angle)) => degrees(angle.value() + lag),
            (None, None) => {
                sheet.report(mount.place.warning(t!("gear-no-mesh")));
                degrees(1.5 * PI)
            }
        };
        let expected = degrees(mesh.value() - lag);
        if self.angle.as_ref().is_some_and(|angle| (angle.value() - expected.value()).cos() < 1.0 - 1e-6) {
            sheet.report(mount.place.warning(t!("gear-angle", expected = &expected)));
        }
        [mount.name("β", &mesh), mount.name("α", self.angle.as_ref().unwrap_or(&expected))]
    }

    fn teeth(&self, mount: &Mount) -> Teeth {
        let named = |notation, angle: Option<&Expr>| angle.map(|angle| mount.name(notation, angle));
        let is_slanted = self.helix_angle.is_some() || self.cone_angle.is_some();
        let standard = is_slanted.then(|| Expr::amount(STANDARD_PRESSURE_DEGREES.to_radians(), DEG));
        Teeth {
            pressure: named("α_w", self.pressure_angle.as_ref().or(standard.as_ref())),
            helix: named("γ", self.helix_angle.as_ref()),
            cone: named("δ", self.cone_angle.as_ref()),
        }
    }

    /// Writes the tangential, the radial and the axial force.
    pub fn forces(&self, sheet: &mut Sheet, mount: &Mount, torque: &Expr, unit: &Unit) -> Acting {
        let own = |notation| sym(notation).at(mount.number);
        let [mesh, angle] = self.directions(sheet, mount, torque);
        let diameter = mount.name("D", &self.diameter);
        let teeth = self.teeth(mount);
        sheet.say(t!(
            "gear-tangential",
            number = mount.number,
            mesh = stated_angle(&mesh),
            angle = stated_angle(&angle)
        ));
        let tangential = sheet.calc(own("F_t"), 2.0 * torque.magnitude() / &diameter, unit.clone());
        let radial =
            match &self.radial {
                Some(radial) => mount.name("F_r", radial).shown_in(unit.clone()),
                None => {
                    sheet.say(teeth.pressure.as_ref().map_or(t!("gear-radial-usual"), |angle| {
                        t!("gear-radial", angle = stated_angle(angle))
                    }));
                    sheet.calc(own("F_r"), teeth.radial(&tangential), unit.clone())
                }
            };
        let axial = self.axial.as_ref().map(|axial| match axial {
            Axial::Given(force) => signed(force, own("F_a"), unit.clone()),
            Axial::FromTeeth { is_right } => {
                sheet.say(t!("gear-axial", right = *is_right));
                sheet.calc(own("F_a"), teeth.axial(&tangential), unit.clone()).negated_if(!is_right)
            }
        });
        let thrust = axial.filter(|force| force.value() != 0.0).map(|force| Thrust {
            force,
            diameter,
            mesh: mesh.clone(),
        });
        let across = vec![Across { force: tangential, angle }, Across { force: -radial, angle: mesh }];
        Acting { weight: None, across, thrust }
    }
}

impl Teeth {
    /// The force that pushes the teeth apart.
    fn spreading(&self, tangential: &Expr) -> Expr {
        self.pressure
            .as_ref()
            .map_or_else(|| USUAL_RADIAL_SHARE * tangential, |angle| tangential * angle.tan())
    }

    fn radial(&self, tangential: &Expr) -> Expr {
        let cosine = |angle: &Option<Expr>| angle.as_ref().map_or(1.0.into(), Expr::cos);
        self.spreading(tangential) * cosine(&self.cone) / cosine(&self.helix)
    }

    fn axial(&self, tangential: &Expr) -> Expr {
        match &self.cone {
            Some(cone) => self.spreading(tangential) * cone.sin(),
            None => tangential * self.helix.as_ref().map_or_else(Expr::nothing, Expr::tan),
        }
    }
}
