//! The forces that belts, teeth and weights put on the shaft, and their components.

use std::f64::consts::{FRAC_PI_2, PI};

use super::end_view::{self, View};
use super::input::{Axial, Gear, Mount, Pull};
use crate::bending::{Loads, signed};
use crate::calc::unit::{DEG, KN, KN_M, N, N_M};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::problems::torsion::bar::Bar;
use crate::problems::torsion::loading::Loading;
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const END_VIEWS: Anchor = Anchor("ends", 0);
/// Past this many mounts of a kind only the tables of components show the rest.
const MOST_WORKED: usize = 4;
const MOST_DRAWN: usize = 12;

pub struct Forces {
    /// In the vertical plane and in the horizontal one.
    pub planes: [Loads; 2],
    /// Positive to the right.
    pub axial: Vec<(usize, Expr)>,
    pub force_unit: Unit,
    pub moment_unit: Unit,
}

/// The forces at one mount.
#[derive(Default)]
pub struct Acting {
    pub weight: Option<Expr>,
    /// Each a term, with the angle at which it acts when it is positive.
    pub across: Vec<(Expr, Expr)>,
    /// A gear's axial force, its diameter and the direction of its mesh.
    pub axial: Option<(Expr, Expr, Expr)>,
}

/// Whether the loads read better in kilonewtons. One choice serves the forces and the moments alike,
/// so that no line has to convert between them.
pub fn are_heavy(sheet: &Sheet, mounts: &[Mount], loading: &Loading) -> bool {
    let is_heavy = |mount: &Mount| {
        let Acting { weight, across, .. } =
            acting(&mut sheet.scratch(), mount, &torque_of(mount, loading), &N);
        let is_typed_so = mount.body.iter().chain(mount.force()).any(|load| load.unit() == KN);
        is_typed_so
            || across.iter().map(|(force, _)| force).chain(&weight).any(|force| force.value().abs() >= 1e4)
    };
    loading.unit == KN_M || mounts.iter().any(is_heavy)
}

fn torque_of(mount: &Mount, loading: &Loading) -> Expr {
    mount.drive.map_or_else(Expr::nothing, |drive| loading.applied[drive].term.clone())
}

fn is_on_wheel(bar: &Bar, mount: &Mount) -> bool {
    mount.drive.is_some_and(|drive| bar.drives[drive].wheel.is_some())
}

pub fn work_out(sheet: &mut Sheet, bar: &Bar, mounts: &[Mount], loading: &Loading) -> Forces {
    let (force_unit, moment_unit) = if loading.unit == KN_M { (KN, KN_M) } else { (N, N_M) };
    let is_vertical = |angle: &Expr| angle.cos().value() == 0.0;
    let loaded: Vec<_> =
        mounts.iter().filter(|mount| mount.body.is_some() || !matches!(mount.pull, Pull::None)).collect();
    if !loaded.is_empty() {
        sheet.step(t!("shaft-forces-step"));
    }
    let (mut scratch, mut all, mut worked) = (sheet.scratch(), Vec::new(), 0);
    for mount in loaded {
        let torque = torque_of(mount, loading);
        worked += usize::from(
            matches!(mount.pull, Pull::Belt { .. } | Pull::Gear(_))
                || mount.body.as_ref().is_some_and(|body| body.fits(Dim::MASS)),
        );
        all.push((
            mount,
            acting(if worked > MOST_WORKED { &mut scratch } else { sheet }, mount, &torque, &force_unit),
        ));
    }
    sheet.take_warnings(scratch);
    if worked > MOST_WORKED {
        sheet.say(t!("shaft-forces-rest"));
    }
    let is_bare = |mount: &&Mount| matches!(mount.pull, Pull::None) && is_on_wheel(bar, mount);
    let bare: Vec<_> = mounts.iter().filter(is_bare).map(|mount| mount.station).collect();
    if !bare.is_empty() && mounts.iter().any(|mount| matches!(mount.pull, Pull::Belt { .. })) {
        sheet.say(t!("shaft-no-belt", count = bare.len(), stations = Text::list(bare)));
    }
    let mut forces = Forces { planes: Default::default(), axial: Vec::new(), force_unit, moment_unit };
    let is_drawn = |(mount, acting): &&(&Mount, Acting)| {
        mount.drive.is_some() && !acting.across.is_empty()
            || acting.across.iter().any(|(_, angle)| !is_vertical(angle))
    };
    let views: Vec<_> = all
        .iter()
        .filter(is_drawn)
        .take(MOST_DRAWN)
        .map(|(mount, acting)| View::new(mount, acting, loading))
        .collect();
    if views.is_empty() {
        // Nothing needs resolving: each load is vertical already.
        let terms = |(mount, acting): &(&Mount, Acting)| {
            let own = acting
                .across
                .iter()
                .map(|(force, angle)| force.clone().negated_if(angle.sin().value() < 0.0));
            own.chain(acting.weight.clone()).map(|term| (mount.station, term)).collect::<Vec<_>>()
        };
        forces.planes[0].forces = all.iter().flat_map(terms).collect();
        if !all.is_empty() {
            sheet.say(t!("shaft-all-vertical"));
        }
        return forces;
    }
    sheet.say(t!("shaft-end-views", figure = END_VIEWS));
    let caption = Text::with_parts(
        t!("shaft-figure-ends"),
        views
            .iter()
            .enumerate()
            .map(|(part, view)| (crate::drawing::letter(part), t!("place-station", station = view.station))),
    );
    sheet.figure(END_VIEWS, caption, move |voice| end_view::draw(voice, &views));
    for plane in 0..2 {
        forces.resolve(sheet, plane, &all);
    }
    forces.axial = all
        .iter()
        .filter_map(|(mount, acting)| Some((mount.station, acting.axial.as_ref()?.0.clone())))
        .collect();
    forces
}

impl Forces {
    /// The components in one plane, and the couples of the axial forces.
    fn resolve(&mut self, sheet: &mut Sheet, plane: usize, all: &[(&Mount, Acting)]) {
        let share = |angle: &Expr| if plane == 0 { angle.sin() } else { angle.cos() }.or_nothing();
        let component = |acting: &Acting| {
            acting
                .across
                .iter()
                .map(|(force, angle)| force * share(angle))
                .chain(acting.weight.clone().filter(|_| plane == 0))
                .sum::<Expr>()
        };
        let couple = |acting: &Acting| {
            acting
                .axial
                .as_ref()
                .map_or_else(Expr::nothing, |(force, diameter, mesh)| -(force * diameter / 2.0 * share(mesh)))
        };
        let mut series = |text: Text, notation, unit: &Unit, formula: &dyn Fn(&Acting) -> Expr| {
            let own: Vec<_> = all
                .iter()
                .map(|(mount, acting)| (mount, formula(acting)))
                .filter(|(_, formula)| !formula.is_nothing())
                .collect();
            if !own.is_empty() {
                sheet.say(text);
            }
            let values = sheet.series(
                sym(notation),
                unit.clone(),
                own.iter().map(|(mount, _)| mount.number),
                |place, _| own[place].1.clone(),
            );
            own.iter()
                .map(|(mount, _)| mount.station)
                .zip(values)
                .filter(|(_, value)| value.value() != 0.0)
                .collect()
        };
        let is_vertical = plane == 0;
        self.planes[plane].forces = series(
            t!("shaft-components", vertical = is_vertical),
            ["@force-v", "@force-h"][plane],
            &self.force_unit,
            &component,
        );
        self.planes[plane].couples = series(t!("shaft-couples"), "M_a", &self.moment_unit, &couple);
    }
}

fn acting(sheet: &mut Sheet, mount: &Mount, torque: &Expr, unit: &Unit) -> Acting {
    let at = |notation| sym(notation).at(mount.number);
    let mut acting = match &mount.pull {
        Pull::None => Acting::default(),
        Pull::Force { size, angle } => Acting {
            across: vec![(signed(size, at("@force"), unit.clone()), mount.name("α", angle))],
            ..Acting::default()
        },
        Pull::Belt { diameter, angle, ratio } => {
            if sheet.is_first(if ratio.is_some() { "belt ratio" } else { "belt" }) {
                sheet.say(t!("belt-how", usual = ratio.is_none(), force = sym("@force")));
            }
            sheet.say(t!("belt-at", station = mount.station));
            let (slip, sum) = ratio
                .as_ref()
                .map(|ratio| mount.name("k", ratio))
                .map_or((1.0.into(), 3.0.into()), |ratio| (&ratio - 1.0, ratio + 1.0));
            let slack = sheet.calc(
                at("t"),
                2.0 * torque.magnitude() / (slip * mount.name("D", diameter)),
                unit.clone(),
            );
            Acting {
                across: vec![(sheet.calc(at("@force"), sum * slack, unit.clone()), mount.name("α", angle))],
                ..Acting::default()
            }
        }
        Pull::Gear(gear) => meshing(sheet, mount, gear, torque, unit),
    };
    acting.weight = mount.named_body().map(|body| {
        if !body.fits(Dim::MASS) {
            return body.shown_in(unit.clone());
        }
        sheet.say(t!("shaft-weight", station = mount.station));
        sheet.calc(at("@weight"), body * Expr::gravity(), unit.clone())
    });
    acting
}

/// The directions of the mesh and of the tangential force; either gives the other.
fn directions(sheet: &mut Sheet, mount: &Mount, gear: &Gear, torque: &Expr) -> [Expr; 2] {
    let lag = FRAC_PI_2.copysign(torque.value());
    let degrees = |radians: f64| {
        Expr::amount(((radians.to_degrees() * 1e9).round() / 1e9).rem_euclid(360.0).to_radians(), DEG)
    };
    let mesh =
        gear.mesh.clone().or(gear.angle.as_ref().map(|angle| degrees(angle.value() + lag))).unwrap_or_else(
            || {
                sheet.report(mount.place.warning(t!("gear-no-mesh")));
                degrees(1.5 * PI)
            },
        );
    let expected = degrees(mesh.value() - lag);
    if gear.angle.as_ref().is_some_and(|angle| (angle.value() - expected.value()).cos() < 1.0 - 1e-6) {
        sheet.report(mount.place.warning(t!("gear-angle", expected = &expected)));
    }
    [mount.name("β", &mesh), mount.name("α", gear.angle.as_ref().unwrap_or(&expected))]
}

fn meshing(sheet: &mut Sheet, mount: &Mount, gear: &Gear, torque: &Expr, unit: &Unit) -> Acting {
    let at = |notation| sym(notation).at(mount.number);
    let ([mesh, angle], diameter) = (directions(sheet, mount, gear, torque), mount.name("D", &gear.diameter));
    sheet.say(t!("gear-tangential", station = mount.station, mesh = &mesh, angle = &angle));
    let tangential = sheet.calc(at("F_t"), 2.0 * torque.magnitude() / &diameter, unit.clone());
    let [helix, cone] = [("γ", &gear.helix_angle), ("δ", &gear.cone_angle)]
        .map(|(name, angle)| angle.as_ref().map(|angle| mount.name(name, angle)));
    let standard = (helix.is_some() || cone.is_some()).then(|| Expr::amount(20f64.to_radians(), DEG));
    let pressure = gear.pressure_angle.as_ref().or(standard.as_ref()).map(|angle| mount.name("α_w", angle));
    let spreading = pressure.as_ref().map_or_else(|| 0.4 * &tangential, |angle| &tangential * angle.tan());
    let cosine = |angle: &Option<Expr>| angle.as_ref().map_or(1.0.into(), Expr::cos);
    let radial = match (&gear.radial, &pressure) {
        (Some(radial), _) => radial.called(at("F_r"), unit.clone()),
        (None, pressure) => {
            sheet.say(
                pressure.as_ref().map_or(t!("gear-radial-usual"), |angle| t!("gear-radial", angle = angle)),
            );
            sheet.calc(at("F_r"), &spreading * cosine(&cone) / cosine(&helix), unit.clone())
        }
    };
    let axial = gear.axial.as_ref().map(|axial| match axial {
        Axial::Given(force) => signed(force, at("F_a"), unit.clone()),
        Axial::Toward(is_right) => {
            sheet.say(t!("gear-axial", right = *is_right));
            let formula = cone.as_ref().map_or_else(
                || &tangential * helix.as_ref().map_or_else(Expr::nothing, Expr::tan),
                |cone| &spreading * cone.sin(),
            );
            sheet.calc(at("F_a"), formula, unit.clone()).negated_if(!is_right)
        }
    });
    let axial = axial.filter(|force| force.value() != 0.0).map(|force| (force, diameter, mesh.clone()));
    Acting { weight: None, across: vec![(tangential, angle), (-radial, mesh)], axial }
}
