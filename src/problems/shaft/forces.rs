//! The forces that belts, teeth and weights put on the shaft, and their components.

use std::collections::BTreeMap;

use super::end_view::{self, Showing};
use super::input::Shaft;
use super::mount::{Belt, Mount, Pull};
use super::plane::{HORIZONTAL, Plane, VERTICAL};
use crate::bending::Loads;
use crate::calc::unit::{KN, KN_M, N};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::solution::{Sheet, Subject};
use crate::statics::signed;
use crate::straight_bar::Loading;
use crate::text::{Anchor, Text, t};

const END_VIEWS: Anchor = Anchor("forces", 0);

pub struct Forces {
    pub vertical: Loads,
    pub horizontal: Loads,
    /// With their stations; positive to the right.
    pub axial: Vec<(usize, Expr)>,
    pub force_unit: Unit,
    pub moment_unit: Unit,
}

/// The forces at one mount.
#[derive(Clone, Default)]
pub struct Acting {
    pub weight: Option<Expr>,
    /// A belt's pull, a force, or a gear's tangential and radial forces.
    pub across: Vec<Across>,
    pub thrust: Option<Thrust>,
}

/// A force as a term, and the angle at which it acts when it is positive.
#[derive(Clone)]
pub struct Across {
    pub force: Expr,
    pub angle: Expr,
}

/// A gear's axial force, and where it acts.
#[derive(Clone)]
pub struct Thrust {
    pub force: Expr,
    pub diameter: Expr,
    pub mesh: Expr,
}

/// The forces at each mount, by its number.
pub type ByNumber = BTreeMap<usize, Acting>;

/// Whether the loads read better in kilonewtons. One choice serves the forces and the moments alike,
/// so that no line has to convert between them.
pub fn are_heavy(sheet: &Sheet, mounts: &[Mount], loading: &Loading) -> bool {
    let is_typed_so = |mount: &Mount| mount.body.iter().chain(mount.force()).any(|load| load.unit() == KN);
    let is_heavy = |acting: &Acting| {
        let mut forces = acting.across.iter().map(|across| &across.force).chain(&acting.weight);
        forces.any(|force| force.value().abs() >= 1e4)
    };
    loading.unit == KN_M
        || mounts.iter().any(is_typed_so)
        || on_mounts(&mut sheet.scratch(), mounts, loading, &N).values().any(is_heavy)
}

/// Writes the forces of the belts, then of the gears, then the weights of masses.
pub fn on_mounts(sheet: &mut Sheet, mounts: &[Mount], loading: &Loading, unit: &Unit) -> ByNumber {
    let different: BTreeMap<usize, &Mount> = mounts.iter().map(|mount| (mount.number, mount)).collect();
    let mut belts = Vec::new();
    let mut gears = Vec::new();
    let mut all = ByNumber::new();
    for mount in different.values().copied() {
        match &mount.pull {
            Pull::Belt(belt) => belts.push((mount, belt)),
            Pull::Gear(gear) => gears.push((mount, gear)),
            Pull::Force { size, angle } => {
                let force = signed(
                    size,
                    mount.name("@force", size).symbol().cloned().unwrap_or(sym("@force")),
                    unit.clone(),
                );
                all.entry(mount.number)
                    .or_default()
                    .across
                    .push(Across { force, angle: mount.name("α", angle) });
            }
            Pull::None => {}
        }
    }
    if !belts.is_empty() {
        sheet.say(t!(
            "belt-how",
            usual = belts.iter().all(|(_, belt)| belt.ratio.is_none()),
            force = sym("@force")
        ));
    }
    let numbers = belts.iter().map(|(mount, _)| mount.number);
    all.extend(sheet.repeat(t!("belts-caption"), t!("column-pulley"), numbers, |sheet, place| {
        let (mount, belt) = belts[place];
        (mount.number, belt.pull(sheet, mount, &mount.torque(loading), unit))
    }));
    let numbers = gears.iter().map(|(mount, _)| mount.number);
    all.extend(sheet.repeat(t!("gears-caption"), t!("column-gear"), numbers, |sheet, place| {
        let (mount, gear) = gears[place];
        (mount.number, gear.forces(sheet, mount, &mount.torque(loading), unit))
    }));
    for (number, weight) in weights(sheet, different.values().copied(), unit) {
        all.entry(number).or_default().weight = Some(weight);
    }
    all
}

impl Belt {
    fn pull(&self, sheet: &mut Sheet, mount: &Mount, torque: &Expr, unit: &Unit) -> Acting {
        // The difference of the two tensions and their sum, each over the lesser one.
        let (difference, sum) = match self.ratio.as_ref().map(|ratio| mount.name("k", ratio)) {
            Some(ratio) => (&ratio - 1.0, ratio + 1.0),
            None => (1.0.into(), 3.0.into()),
        };
        sheet.say(t!("belt-at", number = mount.number));
        let formula = 2.0 * torque.magnitude() / (difference * mount.name("D", &self.diameter));
        let slack = sheet.calc(sym("t").at(mount.number), formula, unit.clone());
        let force = sheet.calc(sym("@force").at(mount.number), sum * slack, unit.clone());
        Acting { across: vec![Across { force, angle: mount.name("α", &self.angle) }], ..Acting::default() }
    }
}

/// The weight of each mount that has one, with its number.
fn weights<'a>(
    sheet: &mut Sheet,
    mounts: impl Iterator<Item = &'a Mount>,
    unit: &Unit,
) -> Vec<(usize, Expr)> {
    let bodies = mounts.filter_map(|mount| Some((mount.number, mount.named_body()?)));
    let (masses, weights): (Vec<_>, Vec<_>) = bodies.partition(|(_, body)| body.fits(Dim::MASS));
    if !masses.is_empty() {
        sheet.say(t!("shaft-weights", count = masses.len()));
    }
    let numbers = || masses.iter().map(|(number, _)| *number);
    let found =
        sheet.series(sym("@weight"), unit.clone(), numbers(), |place, _| &masses[place].1 * Expr::gravity());
    let given = weights.into_iter().map(|(number, weight)| (number, weight.shown_in(unit.clone())));
    numbers().zip(found).chain(given).collect()
}

pub fn work_out(sheet: &mut Sheet, shaft: &Shaft, mounts: &[Mount], loading: &Loading) -> Forces {
    let mut forces = Forces {
        vertical: Loads::default(),
        horizontal: Loads::default(),
        axial: Vec::new(),
        force_unit: if loading.unit == KN_M { KN } else { N },
        moment_unit: loading.unit.clone(),
    };
    let views = end_view::of_mounts(sheet, shaft.stations(), mounts, loading);
    if views.is_empty()
        && mounts.iter().all(|mount| mount.body.as_ref().is_none_or(|body| !body.fits(Dim::MASS)))
    {
        forces.vertical.forces = upright(mounts, &on_mounts(sheet, mounts, loading, &forces.force_unit));
        return forces;
    }
    sheet.step(t!("shaft-forces-step"));
    let all = on_mounts(sheet, mounts, loading, &forces.force_unit);
    if views.is_empty() {
        sheet.say(t!("shaft-all-vertical"));
        forces.vertical.forces = upright(mounts, &all);
        return forces;
    }
    sheet.say(t!("shaft-end-views", figure = END_VIEWS));
    end_view::add_figure(sheet, END_VIEWS, t!("shaft-figure-forces"), views, Showing::Forces);
    sheet.shows(Subject::Scheme);
    forces.vertical = forces.resolve(sheet, &VERTICAL, mounts, &all);
    forces.horizontal = forces.resolve(sheet, &HORIZONTAL, mounts, &all);
    if forces.vertical.terms().chain(forces.horizontal.terms()).any(Expr::has_minus) {
        sheet.say(t!("shaft-minus-components"));
    }
    let thrust =
        |mount: &Mount| Some((mount.station, all.get(&mount.number)?.thrust.as_ref()?.force.clone()));
    forces.axial = mounts.iter().filter_map(thrust).collect();
    forces
}

/// Loads that are all vertical need no resolving.
fn upright(mounts: &[Mount], all: &ByNumber) -> Vec<(usize, Expr)> {
    let mut forces = Vec::new();
    for mount in mounts {
        let Some(Acting { across, weight, .. }) = all.get(&mount.number) else { continue };
        let own =
            across.iter().map(|Across { force, angle }| force.clone().negated_if(angle.sin().value() < 0.0));
        forces.extend(own.chain(weight.clone()).map(|term| (mount.station, term)));
    }
    forces
}

/// A belt that pulls square to the plane gets no line there, so it is named.
fn tell_of_square_pulls(sheet: &mut Sheet, plane: &Plane, mounts: &[Mount], all: &ByNumber) {
    let is_belt = |number: usize| {
        mounts.iter().any(|mount| mount.number == number && matches!(mount.pull, Pull::Belt(_)))
    };
    let pulls = all.iter().filter(|(number, _)| is_belt(**number)).flat_map(|(_, acting)| &acting.across);
    let names: Vec<Text> = pulls
        .filter(|pull| plane.share(&pull.angle).is_nothing())
        .map(|pull| Text::name(&pull.force))
        .collect();
    if !names.is_empty() {
        sheet.say(t!(
            "shaft-no-component",
            count = names.len(),
            forces = Text::list_with_and(names),
            vertical = plane.is_vertical
        ));
    }
}

impl Acting {
    fn component(&self, plane: &Plane) -> Expr {
        let across = self.across.iter().map(|Across { force, angle }| force * plane.share(angle));
        across.chain(self.weight.clone().filter(|_| plane.is_vertical)).sum()
    }

    fn couple(&self, plane: &Plane) -> Expr {
        let moment =
            |Thrust { force, diameter, mesh }: &Thrust| -(force * diameter / 2.0 * plane.share(mesh));
        self.thrust.as_ref().map_or_else(Expr::nothing, moment)
    }
}

impl Forces {
    /// The components in one plane, and the couples of the axial forces.
    fn resolve(&self, sheet: &mut Sheet, plane: &Plane, mounts: &[Mount], all: &ByNumber) -> Loads {
        tell_of_square_pulls(sheet, plane, mounts, all);
        let mut write = |lead: Text, notation, unit: &Unit, formula: fn(&Acting, &Plane) -> Expr| {
            let formulas = all.iter().map(|(number, acting)| (*number, formula(acting, plane)));
            let (numbers, formulas): (Vec<usize>, Vec<Expr>) =
                formulas.filter(|(_, formula)| !formula.is_nothing()).unzip();
            if !numbers.is_empty() {
                sheet.say(lead);
            }
            let values =
                sheet.series(sym(notation), unit.clone(), &numbers, |place, _| formulas[place].clone());
            let term = |mount: &Mount| {
                let value = &values[numbers.binary_search(&mount.number).ok()?];
                (value.value() != 0.0)
                    .then(|| (mount.station, signed(value, sym(notation).at(mount.number), unit.clone())))
            };
            mounts.iter().filter_map(term).collect()
        };
        Loads {
            forces: write(
                t!("shaft-components", vertical = plane.is_vertical),
                plane.force,
                &self.force_unit,
                Acting::component,
            ),
            couples: write(t!("shaft-couples"), plane.couple, &self.moment_unit, Acting::couple),
            spreads: Vec::new(),
        }
    }
}
