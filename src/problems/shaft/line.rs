//! The elastic line in one plane, by integration from the left end.

use super::moments::{Bent, Ends};
use super::plane::Plane;
use crate::bending::Structure;
use crate::calc::unit::{KN_M2, MICROMETRE, MM, ONE, RAD};
use crate::calc::{Expr, Symbol, Unit, sym};
use crate::drawing::Epure;
use crate::input::Outcome;
use crate::materials::Property;
use crate::mechanics::elastic::{ElasticLine, largest};
use crate::solution::Sheet;
use crate::statics::reach_of_spread;
use crate::straight_bar::Bar;
use crate::text::{Text, t};

/// Metres. A line that stays within this is worked out in micrometres.
const SMALL_DEFLECTION: f64 = 1e-4;

/// EJ of each portion.
pub fn rigidities(sheet: &mut Sheet, bar: &Bar) -> Outcome<Vec<Expr>> {
    let kinds = bar.kinds();
    let indices: Vec<String> = kinds.iter().map(|kind| Bar::kind_index(&kinds, kind)).collect();
    let mut formulas = Vec::new();
    for (kind, index) in kinds.iter().zip(&indices) {
        let portion = &bar.portions[kind[0]];
        let inertia = portion.section.as_ref().and_then(|section| section.named(index).round_moment(64.0));
        let inertia = inertia.ok_or_else(|| sheet.error("shaft", t!("shaft-no-sizes")))?;
        formulas.push(bar.figure(sheet, &portion.material, Property::Young)? * inertia);
    }
    sheet.step(t!("shaft-rigidity-step"));
    sheet.say(t!("shaft-rigidity-how", several = kinds.len() > 1));
    let values = sheet.series(sym("@rigidity"), KN_M2, &indices, |place, _| formulas[place].clone());
    let mut all = vec![Expr::nothing(); bar.portions.len()];
    for (kind, value) in kinds.iter().zip(values) {
        kind.iter().for_each(|portion| all[*portion] = value.clone());
    }
    Ok(all)
}

/// The symbol of a displacement at zero initial parameters.
fn unheld(notation: &str) -> Symbol {
    Symbol::written(&format!("{notation}^0"))
}

pub struct Line<'a> {
    pub plane: &'static Plane,
    pub exact: ElasticLine,
    structure: &'a Structure,
    moments: &'a [Ends],
    rigidities: &'a [Expr],
    unit: Unit,
    /// The deflection at each station.
    pub deflections: Vec<Expr>,
    /// The rotation of the left end, and that of each station against it.
    turn: Expr,
    turned: Vec<Expr>,
}

impl<'a> Line<'a> {
    /// Only the first plane is written out in full.
    pub fn work_out(
        sheet: &mut Sheet,
        structure: &'a Structure,
        bent: &'a Bent,
        rigidities: &'a [Expr],
        is_first: bool,
    ) -> Outcome<Line<'a>> {
        let exact = structure.elastic_line(&bent.solved, rigidities.iter().map(Expr::value).collect());
        let exact = exact.ok_or_else(|| sheet.error("shaft", t!("beam-mechanism")))?;
        let (portion, share) = largest(rigidities.len(), |portion, share| exact.deflection(portion, share));
        let mut line = Line {
            plane: bent.plane,
            unit: if exact.deflection(portion, share).abs() < SMALL_DEFLECTION { MICROMETRE } else { MM },
            exact,
            structure,
            moments: &bent.moments,
            rigidities,
            deflections: Vec::new(),
            turn: Expr::nothing(),
            turned: Vec::new(),
        };
        let unheld = sheet.printed_if(is_first, |sheet| {
            let unheld = line.integrate(sheet);
            line.seat(sheet, &unheld);
            unheld
        });
        if !is_first {
            line.tabulate(sheet, &unheld);
        }
        Ok(line)
    }

    /// Gives the results of a plane that is worked out as the one before it was.
    fn tabulate(&self, sheet: &mut Sheet, unheld_deflections: &[Expr]) {
        let stations = &self.structure.stations;
        let mut header = vec![t!("column-section")];
        let mut rows: Vec<Vec<Text>> =
            (0..stations.x.len()).map(|station| vec![stations.label(station)]).collect();
        for (symbol, unit, values) in [
            (unheld(self.plane.rotation), &RAD, &self.turned[..]),
            (unheld(self.plane.deflection), &self.unit, unheld_deflections),
            (sym(self.plane.deflection), &self.unit, &self.deflections),
        ] {
            let (heading, divisor) = Text::scaled_heading(symbol, unit, values.iter().map(Expr::value));
            header.push(heading);
            rows.iter_mut()
                .zip(values)
                .for_each(|(row, value)| row.push(Text::Amount(value.value() / divisor, ONE)));
        }
        let table = sheet.next_table();
        sheet.say(t!("shaft-line-again", table = table, turn = &self.turn));
        sheet.table(table, t!("shaft-line-caption"), header, rows);
    }

    /// Finds the rotations of a shaft whose left end is level and at rest, and gives its deflections.
    fn integrate(&mut self, sheet: &mut Sheet) -> Vec<Expr> {
        let stations = &self.structure.stations;
        let names = || (1..stations.x.len()).map(|station| stations.name(station));
        let last = |before: &[Expr]| before.last().map_or(Expr::nothing(), Expr::or_nothing);
        let from_zero = |values: Vec<Expr>| {
            [Expr::nothing()].into_iter().chain(values.iter().map(Expr::or_nothing)).collect::<Vec<_>>()
        };
        sheet.say(t!("shaft-line-rotations", vertical = self.plane.is_vertical));
        self.turned =
            from_zero(sheet.series(unheld(self.plane.rotation), RAD, names(), |portion, before| {
                let Ends { near, far } = &self.moments[portion];
                last(before) - (near + far) * stations.l(portion) / (2.0 * &self.rigidities[portion])
            }));
        sheet.say(t!("shaft-line-unheld"));
        from_zero(sheet.series(
            unheld(self.plane.deflection),
            self.unit.clone(),
            names(),
            |portion, before| {
                let Ends { near, far } = &self.moments[portion];
                let bend =
                    (2.0 * near + far) * stations.l(portion).squared() / (6.0 * &self.rigidities[portion]);
                last(before) + &self.turned[portion] * stations.l(portion) - bend
            },
        ))
    }

    /// Turns and shifts the integrated line onto both bearings.
    fn seat(&mut self, sheet: &mut Sheet, unheld: &[Expr]) {
        let Structure { stations, props, .. } = self.structure;
        let (near, far) = (props[0].support.station, props[1].support.station);
        let position = |station: usize| {
            Expr::named(sym("x").at(stations.name(station)), stations.x[station], MM).or_nothing()
        };
        let start = stations.name(0);
        sheet.say(t!(
            "shaft-line-start",
            near = stations.label(near),
            far = stations.label(far),
            overhang = near > 0
        ));
        let slope = (&unheld[near] - &unheld[far]) / (position(far) - position(near));
        self.turn = sheet.calc(sym(self.plane.rotation).at(&start), slope, RAD);
        let turn = self.turn.or_nothing();
        let shift = unheld[near].opposite() - &turn * position(near);
        let sag = sheet.define(sym(self.plane.deflection).at(&start), &shift, self.unit.clone());
        sheet.say(t!("shaft-line-deflections"));
        let names = (1..stations.x.len()).map(|station| stations.name(station));
        let others = sheet.series(sym(self.plane.deflection), self.unit.clone(), names, |portion, _| {
            sag.or_nothing() + &turn * position(portion + 1) + &unheld[portion + 1]
        });
        self.deflections = [vec![sag], others].concat();
    }

    /// The rotation at a station, which is written the first time that it is needed.
    pub fn rotation(&self, sheet: &mut Sheet, station: usize) -> Expr {
        let symbol = sym(self.plane.rotation).at(self.structure.stations.name(station));
        let formula = self.turn.or_nothing() + &self.turned[station];
        if station > 0 && sheet.is_first(&format!("{} at {station}", self.plane.rotation)) {
            sheet.calc(symbol, formula, RAD)
        } else {
            formula.called(symbol, RAD)
        }
    }

    /// How far along a portion the rotation, which starts as `start`, is zero; `share` tells which zero.
    pub fn level_formula(&self, portion: usize, start: &Expr, share: f64) -> Expr {
        let Ends { near, far } = &self.moments[portion];
        let length = self.structure.stations.l(portion);
        let area = start * &self.rigidities[portion];
        if crate::calc::same(near.value(), far.value()) {
            area / near
        } else if near.is_nothing() {
            (2.0 * area * length / far).sqrt()
        } else {
            reach_of_spread(&[near.clone(), far.clone()], &length, area, share * length.value())
        }
    }

    /// Writes the deflection at `x` along a portion, whose start has turned by `start`.
    pub fn deflection_inside(&self, sheet: &mut Sheet, portion: usize, start: &Expr, x: &Expr) -> Expr {
        let Ends { near, far } = &self.moments[portion];
        let rigidity = &self.rigidities[portion];
        let even = near * x.squared() / (2.0 * rigidity);
        let growing =
            (far - near).or_nothing() * x.pow(3.0) / (6.0 * self.structure.stations.l(portion) * rigidity);
        let formula = self.deflections[portion].or_nothing() + start.or_nothing() * x - even - growing;
        sheet.calc(sym(self.plane.deflection), formula, self.unit.clone())
    }

    /// As [`Line::deflection_inside`], for the rotation.
    pub fn rotation_inside(&self, sheet: &mut Sheet, portion: usize, start: &Expr, x: &Expr) -> Expr {
        let Ends { near, far } = &self.moments[portion];
        let rigidity = &self.rigidities[portion];
        let growing =
            (far - near).or_nothing() * x.squared() / (2.0 * self.structure.stations.l(portion) * rigidity);
        sheet.calc(sym(self.plane.rotation), start.or_nothing() - near * x / rigidity - growing, RAD)
    }

    pub fn epure(&self) -> Epure {
        let deflection = |portion, share| self.exact.deflection(portion, share);
        Epure::new(sym(self.plane.deflection), MM, self.rigidities.len(), deflection).elastic_line()
    }
}
