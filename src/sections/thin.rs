//! Thin-walled profiles that are given by their shape.

use std::f64::consts::PI;

use super::sizes::{Change, inside};
use super::{Corner, Family, Part, Placing, Pose, Profile, Section, contour, polygon};
use crate::calc::unit::MM;
use crate::calc::{Expr, Func, Symbol, sym};
use crate::drawing::{Point, Rect, at};
use crate::text::{Text, t};

#[derive(Clone)]
pub struct Thin {
    pub form: Form,
    /// What the joints add to an open profile's torsion constant, if anything.
    pub factor: Option<Expr>,
}

#[derive(Clone)]
pub enum Form {
    Flanged(Flanged),
    /// By its outer diameter.
    SlitTube {
        diameter: Expr,
        thickness: Expr,
    },
    MidLine(MidLine),
}

/// A profile of upright webs and level flanges, by its outer sizes.
#[derive(Clone)]
pub struct Flanged {
    pub kind: Flanges,
    pub height: Expr,
    pub width: Expr,
    pub web: Expr,
    /// `None` if the flanges are as thick as the web.
    pub flange: Option<Expr>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Flanges {
    Box,
    /// A box that is cut along the middle of one web.
    SlitBox,
    Channel,
    IBeam,
}

/// Straight walls from point to point.
#[derive(Clone)]
pub struct MidLine {
    pub points: Vec<Corner>,
    /// One for each wall, or one for all.
    pub thicknesses: Vec<Expr>,
    pub is_closed: bool,
}

impl Flanged {
    pub fn flange(&self) -> &Expr {
        self.flange.as_ref().unwrap_or(&self.web)
    }

    pub fn is_box(&self) -> bool {
        matches!(self.kind, Flanges::Box | Flanges::SlitBox)
    }

    fn webs(&self) -> f64 {
        if self.is_box() { 2.0 } else { 1.0 }
    }

    /// The same figure made of rectangles, which is how bending takes it.
    fn parts(&self) -> Vec<Part> {
        let rectangle = |height: &Expr, width: &Expr| {
            Part::whole(Section::Rectangle { height: height.clone(), width: width.clone() })
        };
        let clear = &self.height - 2.0 * self.flange();
        if self.is_box() {
            let hole = Part { is_hole: true, ..rectangle(&clear, &(&self.width - 2.0 * &self.web)) };
            return vec![rectangle(&self.height, &self.width), hole];
        }
        let x = if self.kind == Flanges::Channel { Placing::Least(Expr::nothing()) } else { Placing::Free };
        let level = (&self.height - self.flange()) / 2.0;
        let flange =
            |y: Expr| Part { x: x.clone(), y: Placing::Centroid(y), ..rectangle(self.flange(), &self.width) };
        vec![Part { x: x.clone(), ..rectangle(&clear, &self.web) }, flange(level.clone()), flange(-level)]
    }

    /// Its rectangles, mirrored and turned together about the origin.
    fn posed_parts(&self, pose: Pose) -> Vec<Part> {
        let image_of_x = pose.apply(at(1.0, 0.0));
        let image_of_y = pose.apply(at(0.0, 1.0));
        let posed = |part: Part| {
            let x = match (&part.x, &part.shape) {
                (Placing::Least(_), Section::Rectangle { width, .. }) => width / 2.0,
                _ => Expr::nothing(),
            };
            let y = if let Placing::Centroid(y) = &part.y { y.clone() } else { Expr::nothing() };
            let placing = |of_x, of_y| Placing::Centroid(share(&x, of_x) + share(&y, of_y));
            Part {
                pose,
                x: placing(image_of_x.x, image_of_y.x),
                y: placing(image_of_x.y, image_of_y.y),
                ..part
            }
        };
        if pose == Pose::default() { self.parts() } else { self.parts().into_iter().map(posed).collect() }
    }
}

/// A length times a direction cosine, with no factor of 0 or 1 written.
fn share(length: &Expr, cosine: f64) -> Expr {
    match cosine.abs() {
        0.0 => Expr::nothing(),
        1.0 => length.clone().negated_if(cosine < 0.0),
        size => (size * length).negated_if(cosine < 0.0),
    }
}

impl MidLine {
    /// Each wall's two ends.
    pub fn walls(&self) -> Vec<[&Corner; 2]> {
        let count = self.points.len() - if self.is_closed { 0 } else { 1 };
        (0..count).map(|wall| [&self.points[wall], &self.points[(wall + 1) % self.points.len()]]).collect()
    }

    pub fn thickness(&self, wall: usize) -> &Expr {
        self.thicknesses.get(wall).unwrap_or(&self.thicknesses[0])
    }

    pub fn length([from, to]: [&Corner; 2]) -> Expr {
        let run = |from: &Expr, to: &Expr| {
            let (far, near) = if to.value() > from.value() { (to, from) } else { (from, to) };
            (far.or_nothing() - near.or_nothing()).or_nothing()
        };
        run(&from.x, &to.x).hypot(&run(&from.y, &to.y))
    }

    /// The area inside a closed line, by the coordinates of its points.
    pub fn enclosed(&self) -> Expr {
        let term = |[from, to]: [&Corner; 2]| {
            from.x.or_nothing() * to.y.or_nothing() - to.x.or_nothing() * from.y.or_nothing()
        };
        let twice: Expr = self.walls().into_iter().map(term).sum();
        if twice.value() < 0.0 { Expr::call(Func::Abs, vec![twice]) / 2.0 } else { twice / 2.0 }
    }

    pub(super) fn numbers(&self) -> Vec<Point> {
        self.points.iter().map(|point| at(point.x.value(), point.y.value())).collect()
    }

    fn flaw(&self) -> Option<Text> {
        let points = self.numbers();
        let walls: Vec<(Point, Point)> = contour::sides(&points).take(self.walls().len()).collect();
        let name = |wall: usize| format!("{}–{}", wall + 1, (wall + 1) % points.len() + 1);
        let way = |wall: usize| (walls[wall % walls.len()].1 - walls[wall % walls.len()].0).unit();
        let folded = (0..walls.len()).take(points.len() - if self.is_closed { 0 } else { 2 });
        let folded = folded.into_iter().find(|wall| (way(*wall) + way(wall + 1)).length() < 1e-6);
        if let Some((first, second)) =
            folded.map(|wall| (wall, wall + 1)).or_else(|| polygon::meeting_sides(&walls, self.is_closed))
        {
            return Some(t!("thin-crossing", first = name(first), second = name(second % walls.len())));
        }
        let extent = Rect::around(points.iter().copied()).size();
        let room = if self.is_closed { extent.x.min(extent.y) } else { extent.x.max(extent.y) };
        self.thicknesses.iter().any(|thickness| thickness.value() >= room).then(|| t!("thin-too-thick"))
    }
}

impl Thin {
    /// A rolled I-beam or channel as the strips that torsion takes it for.
    pub fn of_profile(profile: &Profile) -> Option<Thin> {
        let kind = match profile.family {
            Family::IBeam => Flanges::IBeam,
            Family::Channel => Flanges::Channel,
            _ => return None,
        };
        let [height, width, web, flange] =
            [profile.height, profile.width, profile.web, profile.flange].map(|size| Expr::amount(size, MM));
        Some(Thin {
            form: Form::Flanged(Flanged { kind, height, width, web, flange: Some(flange) }),
            factor: None,
        })
    }

    pub fn is_closed(&self) -> bool {
        match &self.form {
            Form::Flanged(flanged) => flanged.kind == Flanges::Box,
            Form::SlitTube { .. } => false,
            Form::MidLine(line) => line.is_closed,
        }
    }

    pub fn thicknesses(&self) -> Vec<&Expr> {
        match &self.form {
            Form::Flanged(flanged) => [&flanged.web].into_iter().chain(&flanged.flange).collect(),
            Form::SlitTube { thickness, .. } => vec![thickness],
            Form::MidLine(line) => line.thicknesses.iter().collect(),
        }
    }

    /// The width and the height that it takes; of a mid-line, without the walls' thickness.
    pub fn extent(&self) -> Point {
        match &self.form {
            Form::Flanged(flanged) => at(flanged.width.value(), flanged.height.value()),
            Form::SlitTube { diameter, .. } => at(diameter.value(), diameter.value()),
            Form::MidLine(line) => Rect::around(line.numbers()).size(),
        }
    }

    pub(super) fn name(&self) -> Text {
        t!(match &self.form {
            Form::Flanged(Flanged { kind: Flanges::Box, .. }) => "shape-box",
            Form::Flanged(Flanged { kind: Flanges::SlitBox, .. }) => "shape-slit-box",
            Form::Flanged(Flanged { kind: Flanges::Channel, .. }) => "shape-thin-channel",
            Form::Flanged(Flanged { kind: Flanges::IBeam, .. }) => "shape-thin-i",
            Form::SlitTube { .. } => "shape-slit-tube",
            Form::MidLine(MidLine { is_closed: true, .. }) => "shape-thin-closed",
            Form::MidLine(_) => "shape-thin-open",
        })
    }

    pub(super) fn area(&self) -> Expr {
        match &self.form {
            Form::Flanged(own) => {
                2.0 * &own.width * own.flange() + own.webs() * (&own.height - 2.0 * own.flange()) * &own.web
            }
            Form::SlitTube { diameter, thickness } => Expr::pi() * (diameter - thickness) * thickness,
            Form::MidLine(line) => line
                .walls()
                .into_iter()
                .enumerate()
                .map(|(wall, ends)| MidLine::length(ends) * line.thickness(wall))
                .sum(),
        }
    }

    pub(super) fn flaw(&self) -> Option<Text> {
        if self.thicknesses().iter().any(|thickness| thickness.value() <= 0.0) {
            return Some(t!("value-positive"));
        }
        let is_filled = match &self.form {
            Form::Flanged(own) => {
                2.0 * own.flange().value() >= own.height.value()
                    || own.webs() * own.web.value() >= own.width.value()
            }
            Form::SlitTube { diameter, thickness } => 2.0 * thickness.value() >= diameter.value(),
            Form::MidLine(line) => return line.flaw(),
        };
        is_filled.then(|| t!("thin-too-thick"))
    }

    /// The thickest wall over the size that it must be small against.
    pub fn stoutness(&self) -> f64 {
        let extent = self.extent();
        let size = match &self.form {
            Form::SlitTube { diameter, .. } => PI * diameter.value() / 2.0,
            _ if self.is_closed() => extent.x.min(extent.y),
            _ => extent.x.max(extent.y),
        };
        self.thicknesses().iter().map(|thickness| thickness.value()).fold(0.0, f64::max) / size
    }

    pub(super) fn changed(&self, index: &str, change: Change) -> Thin {
        let own = |notation| -> Option<Symbol> { Some(sym(notation).at(index)) };
        let form = match &self.form {
            Form::Flanged(Flanged { kind, height, width, web, flange }) => Form::Flanged(Flanged {
                kind: *kind,
                height: change(own("h"), height),
                width: change(own("b"), width),
                web: change(own(if flange.is_some() { "δ_ст" } else { "δ" }), web),
                flange: flange.as_ref().map(|flange| change(own("δ_п"), flange)),
            }),
            Form::SlitTube { diameter, thickness } => Form::SlitTube {
                diameter: change(own("@outer"), diameter),
                thickness: change(own("δ"), thickness),
            },
            Form::MidLine(MidLine { points, thicknesses, is_closed }) => {
                let points = points
                    .iter()
                    .map(|point| Corner { x: change(None, &point.x), y: change(None, &point.y) })
                    .collect();
                let symbol = |wall: usize| {
                    if thicknesses.len() == 1 { own("δ") } else { Some(sym("δ").at(inside(index, wall))) }
                };
                let thicknesses =
                    thicknesses.iter().enumerate().map(|(wall, size)| change(symbol(wall), size)).collect();
                Form::MidLine(MidLine { points, thicknesses, is_closed: *is_closed })
            }
        };
        Thin { form, factor: self.factor.as_ref().map(|factor| change(own("η"), factor)) }
    }
}

impl Section {
    /// The section as any problem but torsion takes it: a box, a channel or an I is its rectangles.
    pub(super) fn solid(self, pose: impl FnOnce() -> Pose) -> Section {
        match &self {
            Section::Thin(thin) => match &thin.form {
                Form::Flanged(flanged) => Section::Parts(flanged.posed_parts(pose())),
                _ => self,
            },
            _ => self,
        }
    }
}
