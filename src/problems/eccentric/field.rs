//! How the stress is spread over the section: the neutral line and the dangerous points. None of it
//! depends on the size of the force.

use super::Loaded;
use crate::calc::unit::{CM, DEG, MPA, ONE};
use crate::calc::{Dim, Expr, sym};
use crate::drawing::{Point, at};
use crate::input::Outcome;
use crate::sections::{Axis, Central, Part, Principal, Region, Wanted, dot, rotated};
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

/// The name of the point at which the force acts.
pub const POLE: &str = "D";
/// A stress under this share of the mean one is round-off, or the gap between an arc and its polygon.
const NEGLIGIBLE: f64 = 1e-7;

/// A dangerous point.
pub struct Extreme {
    pub name: &'static str,
    /// In central coordinates.
    pub point: Point,
    /// Its stress over the mean one.
    pub ratio: Expr,
}

/// The principal axes with the squares of the radii of gyration about them.
pub struct Gyration {
    pub principal: Principal,
    pub about_u: Expr,
    pub about_v: Expr,
}

pub struct Stresses {
    pub loaded: Loaded,
    pub central: Central,
    pub gyration: Gyration,
    pub region: Region,
    /// The pole's principal coordinates; nothing if zero.
    u: Expr,
    v: Expr,
    /// What the neutral line cuts off on u and on v, unless it is parallel.
    pub intercepts: [Option<Expr>; 2],
    /// First the one on the force's side. There are none if the force is central.
    pub extremes: Vec<Extreme>,
}

impl Gyration {
    fn work_out(sheet: &mut Sheet, central: &Central) -> Gyration {
        let principal = central.principal(sheet);
        sheet.say(t!("eccentric-radii", turned = principal.is_turned()));
        let [u, v] = principal.letters();
        let [about_u, about_v] =
            [(u, &principal.inertia_u), (v, &principal.inertia_v)].map(|(axis, inertia)| {
                let radius = (inertia / &central.area).sqrt();
                sheet.calc(sym("i").at(axis), radius, central.measure.unit(Dim::LENGTH)).squared()
            });
        Gyration { principal, about_u, about_v }
    }
}

impl Stresses {
    pub fn work_out(sheet: &mut Sheet, loaded: &Loaded) -> Outcome<Stresses> {
        let region = loaded.section.known_region(sheet)?;
        sheet.step(t!("column-geometry-step"));
        let central = Central::work_out(sheet, &loaded.section, Wanted::Both)?;
        let gyration = Gyration::work_out(sheet, &central);
        sheet.step(t!("eccentric-neutral-step"));
        let pole = loaded.pole() - at(central.centroid_x.value(), central.centroid_y.value());
        let place = Text::clauses(central.placed(POLE, pole));
        let is_given = central.is_at_origin() && !gyration.principal.is_turned();
        sheet.say(t!("eccentric-pole", pole = sym(POLE), place = place, given = is_given));
        let (u, v) = central.locate(sheet, &gyration.principal, POLE, pole);
        let noise = NEGLIGIBLE * region.bounds().size().length();
        let [u, v] = [u, v].map(|arm| if arm.value().abs() < noise { Expr::nothing() } else { arm });
        let mut stresses = Stresses {
            loaded: loaded.clone(),
            central,
            gyration,
            region,
            u,
            v,
            intercepts: [None, None],
            extremes: Vec::new(),
        };
        if stresses.is_central() {
            sheet.say(t!("eccentric-central"));
        } else {
            stresses.intercepts = stresses.neutral_line(sheet);
            stresses.extremes = stresses.dangerous_points(sheet);
        }
        Ok(stresses)
    }

    pub fn is_central(&self) -> bool {
        self.u.is_nothing() && self.v.is_nothing()
    }

    /// The stress at a point over the mean one.
    fn ratio(&self, u: &Expr, v: &Expr) -> Expr {
        1.0 + &self.u * u / &self.gyration.about_v + &self.v * v / &self.gyration.about_u
    }

    /// How fast that ratio grows, along x and along y.
    pub fn gradient(&self) -> Point {
        let Gyration { principal, about_u, about_v } = &self.gyration;
        rotated(
            at(self.u.value() / about_v.value(), self.v.value() / about_u.value()),
            principal.angle.value(),
        )
    }

    fn neutral_line(&self, sheet: &mut Sheet) -> [Option<Expr>; 2] {
        let length = self.central.measure.unit(Dim::LENGTH);
        let [u, v] = self.gyration.principal.letters();
        let ratio = self.ratio(&Expr::letter(u, length.clone()), &Expr::letter(v, length.clone()));
        let letter = Expr::unknown(self.loaded.symbol.clone(), self.loaded.force.unit());
        let moments = [(u, &self.v), (v, &self.u)].into_iter().filter(|(_, arm)| !arm.is_nothing());
        let moments: Vec<Text> = moments
            .map(|(axis, arm)| Text::equal([sym("M").at(axis).into(), Text::formula(&(&letter * arm))]))
            .collect();
        sheet.say(t!(
            "eccentric-law",
            count = moments.len(),
            moments = Text::list(moments),
            u = sym(u),
            v = sym(v),
            compressive = self.loaded.is_compressive
        ));
        let stress = (letter / &self.central.area * ratio).negated_if(self.loaded.is_compressive);
        sheet.law(Expr::letter("σ", MPA), Relation::Equal, stress);
        sheet.say(match (self.u.is_nothing(), self.v.is_nothing()) {
            (true, _) => t!("eccentric-parallel", on = sym(v), along = sym(u)),
            (_, true) => t!("eccentric-parallel", on = sym(u), along = sym(v)),
            _ => t!("eccentric-intercepts"),
        });
        [(u, &self.gyration.about_v, &self.u), (v, &self.gyration.about_u, &self.v)].map(
            |(axis, square, arm)| {
                (!arm.is_nothing()).then(|| sheet.calc(sym("a").at(axis), -(square / arm), length.clone()))
            },
        )
    }

    fn dangerous_points(&self, sheet: &mut Sheet) -> Vec<Extreme> {
        sheet.step(t!("eccentric-points-step"));
        sheet.say(t!("eccentric-points-how"));
        let extreme = |(name, way): (&'static str, f64)| {
            let point = self.region.farthest(self.gradient() * way);
            let placed = self.on_arc(sheet, name, way, point).unwrap_or_else(|| {
                let placed = self.central.placed(name, point);
                let place = Text::clauses(&placed);
                sheet.say(t!("eccentric-point", near = way > 0.0, point = sym(name), place = place));
                placed
            });
            let (u, v) = self.located(sheet, name, placed);
            let ratio = sheet.calc(sym("k").at(name), self.ratio(&u, &v), ONE);
            let ratio = if ratio.value().abs() < NEGLIGIBLE { ratio.settled(0.0) } else { ratio };
            Extreme { name, point, ratio }
        };
        [("K", 1.0), ("L", -1.0)].map(extreme).into()
    }

    /// The angle from x to a perpendicular to the neutral line, which has these intercepts.
    fn slant(&self, sheet: &mut Sheet, on_u: &Expr, on_v: &Expr) -> Expr {
        let principal = &self.gyration.principal;
        let from_u = (on_u / on_v).atan();
        if !principal.is_turned() {
            return sheet.calc(sym("ψ"), from_u, DEG);
        }
        let from_u = sheet.calc(sym("ψ").at("u"), from_u, DEG);
        sheet.calc(sym("ψ"), &principal.angle + from_u, DEG)
    }

    /// Works out the task's coordinates of a dangerous point, if a slanting line touches a circular arc there.
    fn on_arc(&self, sheet: &mut Sheet, name: &'static str, way: f64, point: Point) -> Option<[Expr; 2]> {
        let [Some(on_u), Some(on_v)] = &self.intercepts else { return None };
        let outward = self.gradient().unit() * way;
        let placed = point + self.loaded.section.centre();
        let parts = self.loaded.section.parts();
        let (centre, radius) = (parts.iter().filter(|part| !part.is_hole).filter_map(Part::circle))
            .find(|(centre, radius)| (*centre + outward * *radius - placed).length() < 1e-4 * radius)?;
        let measure = &self.central.measure;
        let unit = measure.unit(Dim::LENGTH);
        // Nanometres are round-off.
        let [x, y] = [centre.x, centre.y].map(|metres| measure.length((metres * 1e9).round() / 1e9));
        let radius = measure.length(radius).renamed(sym("R").at(name));
        let is_first = sheet.is_first("arc");
        sheet.say(t!(
            "eccentric-point-on-arc",
            near = way > 0.0,
            point = sym(name),
            radius = &radius,
            centre = t!("point-at", x = Text::value(&x), y = Text::value(&y)),
            first = is_first
        ));
        let angle = sheet.printed_if(is_first, |sheet| self.slant(sheet, on_u, on_v));
        let is_back = dot(outward, rotated(at(1.0, 0.0), angle.value())) < 0.0;
        let [x, y] = [(x, angle.cos()), (y, angle.sin())]
            .map(|(centre, share)| centre.or_nothing() + (&radius * share).negated_if(is_back));
        let [named_x, named_y] = self.central.placed(name, point);
        Some([
            sheet.calc(named_x.symbol()?.clone(), x, unit.clone()),
            sheet.calc(named_y.symbol()?.clone(), y, unit),
        ])
    }

    /// The principal coordinates of a point, less one on which its stress does not depend.
    fn located(&self, sheet: &mut Sheet, name: &str, [x, y]: [Expr; 2]) -> (Expr, Expr) {
        match (self.u.is_nothing(), self.v.is_nothing(), self.gyration.principal.is_turned()) {
            (true, _, false) => (Expr::nothing(), self.central.shifted(sheet, name, Axis::Y, &y)),
            (_, true, false) => (self.central.shifted(sheet, name, Axis::X, &x), Expr::nothing()),
            _ => self.central.locate_placed(sheet, &self.gyration.principal, name, [x, y]),
        }
    }

    /// Whether the stress has both signs.
    pub fn is_crossed(&self) -> bool {
        self.extremes.iter().any(|extreme| extreme.ratio.value() < 0.0)
    }

    /// Answers the intercepts and states them. Each length of the working stands for `size` times as much.
    pub fn neutral_line_found(&self, sheet: &mut Sheet, size: f64) -> Text {
        let sized =
            |intercept: &Expr| (intercept * size).called(intercept.symbol().cloned().unwrap_or(sym("a")), CM);
        let intercepts = self.intercepts.each_ref().map(|intercept| intercept.as_ref().map(sized));
        let listed = intercepts.clone().map(|intercept| intercept.unwrap_or(Expr::amount(f64::INFINITY, CM)));
        sheet.answer_list("intercepts", sym("a"), CM, &listed);
        if self.is_central() {
            return t!("eccentric-found-central");
        }
        let intercepts: Vec<&Expr> = self.intercepts.iter().flatten().collect();
        t!(
            "eccentric-found-neutral",
            count = intercepts.len(),
            intercepts = Text::list(intercepts),
            crossed = self.is_crossed()
        )
    }
}
