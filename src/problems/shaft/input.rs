//! A shaft or an axle as a task gives it.

use std::rc::Rc;

use super::fatigue::{FATIGUE, Fatigue};
use super::notch::{NOTCH, Notch};
use crate::calc::unit::{DEG, ONE};
use crate::calc::{Dim, Expr, Symbol, sym};
use crate::input::{Field, Map, Place, Shape, fields};
use crate::problems::torsion::bar::Bar;
use crate::problems::torsion::design::Sizing;
use crate::problems::torsion::{Input, SPAN};
use crate::sizing::{Limits, Sought};
use crate::statics::Placed;
use crate::text::t;

pub static OWN: &[Field] = fields![
    theory: Shape::Word(&["III", "IV", "mohr"]),
    rotating: Shape::Flag,
    overload,
    fatigue: FATIGUE,
    critical_speed: Shape::Flag,
    shaft: Shape::Items(ITEMS),
];
static ITEMS: &[&[Field]] = &[
    SPAN,
    fields![pulley, diameter, weight, mass, angle, tension_ratio, at],
    fields![
        gear,
        diameter,
        weight,
        mass,
        mesh,
        angle,
        radial,
        axial,
        pressure_angle,
        helix_angle,
        cone_angle,
        at
    ],
    fields![torque, at],
    fields![force, angle, at],
    fields![disc, at],
    fields![bearing, thrust: Shape::Flag, at],
    NOTCH,
];

#[derive(Clone, Copy, PartialEq)]
pub enum Theory {
    Third,
    Fourth,
    Mohr,
}

pub struct Shaft {
    pub bar: Bar,
    /// Without `safety`, which here bounds the normal stress and not the shear.
    pub limits: Limits,
    pub safety: Option<Expr>,
    pub sizing: Sizing,
    pub sought: Vec<Sought>,
    pub theory: Theory,
    pub is_rotating: bool,
    pub overload: Option<Expr>,
    pub fatigue: Option<Fatigue>,
    pub whirls: bool,
    pub mounts: Vec<Mount>,
    /// With their stations, from left to right.
    pub notches: Vec<(usize, Notch)>,
    /// The station of the bearing that takes the axial force.
    pub thrust: usize,
}

/// Something on the shaft that may load it across the axis.
#[derive(Clone)]
pub struct Mount {
    pub station: usize,
    pub place: Place,
    /// The index of its symbols.
    pub number: usize,
    /// Its place among the bar's drives, if it has a torque.
    pub drive: Option<usize>,
    /// A weight or a mass.
    pub body: Option<Expr>,
    pub pull: Pull,
    /// The symbols of the task's own names.
    given: Rc<[Symbol]>,
}

#[derive(Clone)]
pub enum Pull {
    None,
    Belt { diameter: Expr, angle: Expr, ratio: Option<Expr> },
    Gear(Box<Gear>),
    Force { size: Expr, angle: Expr },
}

#[derive(Clone)]
pub struct Gear {
    pub diameter: Expr,
    pub mesh: Option<Expr>,
    pub angle: Option<Expr>,
    pub radial: Option<Expr>,
    pub axial: Option<Axial>,
    pub pressure_angle: Option<Expr>,
    pub helix_angle: Option<Expr>,
    pub cone_angle: Option<Expr>,
}

#[derive(Clone)]
pub enum Axial {
    Given(Expr),
    /// Worked out from the teeth; true if it points to the right.
    Toward(bool),
}

enum Part {
    /// Whether it is a drive, its body and its pull.
    Mount(bool, Option<Expr>, Pull),
    Thrust,
    Notch(Notch),
}

fn direction(map: &Map, field: &str) -> Option<Expr> {
    map.read(field, |entry| entry.quantity(Dim::ANGLE))
        .map(|angle| if angle.has_names() { angle } else { angle.bare(DEG) })
}

fn diameter(map: &Map) -> Option<Expr> {
    if !map.has("diameter") {
        map.whole().fail(t!("shaft-no-diameter"));
    }
    map.read("diameter", |entry| entry.positive(Dim::LENGTH))
}

fn belt(map: &Map) -> Option<Pull> {
    let Some(angle) = direction(map, "angle") else { return Some(Pull::None) };
    let ratio = map
        .read("tension_ratio", |entry| entry.between(Dim::NONE, 1.01, 1e3))
        .filter(|ratio| ratio.value() != 2.0);
    Some(Pull::Belt { diameter: diameter(map)?, angle, ratio })
}

fn gear(map: &Map) -> Option<Pull> {
    map.either("radial", "pressure_angle");
    map.either("helix_angle", "cone_angle");
    let acute =
        |field| map.read(field, |entry| entry.between(Dim::ANGLE, 0.0, 1.55)).map(|angle| angle.bare(DEG));
    let (pressure_angle, helix_angle, cone_angle) =
        (acute("pressure_angle"), acute("helix_angle"), acute("cone_angle"));
    let is_slanted = helix_angle.iter().chain(&cone_angle).any(|angle| angle.value() > 0.0);
    let axial =
        map.read("axial", |entry| match ["left", "right"].iter().position(|side| entry.node().is(side)) {
            Some(side) => {
                entry.demand(is_slanted, || t!("gear-axial-needs-angle")).then_some(Axial::Toward(side == 1))
            }
            None => entry.quantity(Dim::FORCE).map(Axial::Given),
        });
    if is_slanted && !map.has("axial") {
        map.whole().warn(t!("gear-no-axial"));
    }
    let radial = map.read("radial", |entry| entry.not_negative(Dim::FORCE));
    let (mesh, angle) = (direction(map, "mesh"), direction(map, "angle"));
    Some(Pull::Gear(Box::new(Gear {
        diameter: diameter(map)?,
        mesh,
        angle,
        radial,
        axial,
        pressure_angle,
        helix_angle,
        cone_angle,
    })))
}

fn part(name: &str, map: &Map) -> Option<Part> {
    map.either("weight", "mass");
    let body = ["weight", "mass", "disc"].iter().find_map(|field| map.read(field, |entry| entry.body()));
    let body = body.filter(|body| body.value() > 0.0);
    Some(match name {
        "pulley" => Part::Mount(true, body, belt(map)?),
        "gear" => Part::Mount(true, body, gear(map)?),
        "torque" => Part::Mount(true, None, Pull::None),
        "disc" => Part::Mount(false, body, Pull::None),
        "force" => {
            let angle = direction(map, "angle").unwrap_or(Expr::amount(std::f64::consts::FRAC_PI_2, DEG));
            Part::Mount(
                false,
                None,
                Pull::Force { size: map.get(name)?.open_quantity(&[Dim::FORCE])?, angle },
            )
        }
        "bearing" => map.flag("thrust").then_some(Part::Thrust)?,
        _ => Part::Notch(Notch::read(map)?),
    })
}

impl Shaft {
    pub fn read(map: &Map) -> Option<Shaft> {
        let mut limits =
            Limits::read(map, &["normal", "shear", "twist_rate", "twist", "deflection", "slope"]);
        let safety = limits.safety.take();
        let theories = [("III", Theory::Third), ("IV", Theory::Fourth), ("mohr", Theory::Mohr)];
        let theory =
            map.read("theory", |entry| match ["3", "4"].iter().position(|number| entry.node().is(number)) {
                Some(place) => Some(theories[place].1),
                None => entry.word(&theories),
            });
        let overload = map
            .read("overload", |entry| entry.usually(1.0, 10.0).positive(Dim::NONE))
            .map(|factor| factor.called(sym("K_п"), ONE));
        let (fatigue, is_rotating, whirls) =
            (map.read("fatigue", Fatigue::read), map.flag("rotating"), map.flag("critical_speed"));
        let (Input { bar, limits, sizing, sought }, parts) = Input::read_with(map, limits, ITEMS, part)?;
        let (mut mounts, mut notches, mut thrust) = (Vec::new(), Vec::new(), None);
        let (mut drives, mut numbers) =
            (0..bar.drives.len(), bar.drives.iter().map(|drive| drive.number).max().unwrap_or(0) + 1..);
        let given: Rc<[Symbol]> = map
            .whole()
            .scope()
            .used()
            .iter()
            .filter_map(|(_, given)| given.value.symbol().cloned())
            .collect();
        for Placed { station, place, item } in parts {
            match item {
                Part::Mount(is_drive, body, pull) => {
                    let drive = is_drive.then(|| drives.next()).flatten();
                    let number =
                        drive.map_or_else(|| numbers.next().unwrap_or(0), |drive| bar.drives[drive].number);
                    mounts.push(Mount { station, place, number, drive, body, pull, given: given.clone() });
                }
                Part::Thrust if thrust.is_some() => {
                    map.whole().scope().report(place.error(t!("shaft-two-thrusts")))
                }
                Part::Thrust => thrust = Some(station),
                Part::Notch(notch) => notches.push((station, notch)),
            }
        }
        notches.sort_by_key(|(station, _)| *station);
        let thrust = thrust.or(bar.bearings.first().map(|bearing| bearing.station)).unwrap_or(0);
        let theory = theory.unwrap_or(Theory::Fourth);
        Some(Shaft {
            bar,
            limits,
            safety,
            sizing,
            sought,
            theory,
            is_rotating,
            overload,
            fatigue,
            whirls,
            mounts,
            notches,
            thrust,
        })
    }
}

impl Mount {
    pub fn depends_on(&self, unknown: &Expr) -> bool {
        self.force().is_some_and(|size| size.depends_on(unknown))
    }

    pub fn force(&self) -> Option<&Expr> {
        if let Pull::Force { size, .. } = &self.pull { Some(size) } else { None }
    }

    pub fn with(&self, unknown: &Expr, value: &Expr) -> Mount {
        let mut mount = self.clone();
        if let Pull::Force { size, .. } = &mut mount.pull {
            *size = size.with(unknown, value);
        }
        mount
    }

    /// A value of this mount under a symbol with its number. Where the task has numbered the same
    /// letter in its own way, the symbol gets a prime.
    pub fn name(&self, notation: &'static str, value: &Expr) -> Expr {
        let plain = sym(notation).at(self.number);
        let is_taken = value.symbol() != Some(&plain)
            && self
                .given
                .iter()
                .any(|own| own.notation() == notation && own.index().parse::<usize>().is_ok());
        let symbol =
            if is_taken { Symbol::written(&format!("{notation}′")).at(self.number) } else { plain };
        value.called(symbol, if value.dim() == Some(Dim::ANGLE) { DEG } else { value.unit() })
    }

    pub fn named_body(&self) -> Option<Expr> {
        self.body.as_ref().map(|body| self.name(if body.fits(Dim::MASS) { "m" } else { "@weight" }, body))
    }
}
