//! Thin-walled profiles as a task gives them.

use super::read::{ANY_LENGTH, MOST_PIECES, SIZE, is_same};
use super::{Corner, Flanged, Flanges, Form, MidLine, Section, Thin};
use crate::calc::Expr;
use crate::input::{Field, Map, Shape, field};
use crate::text::t;

const JOINT: &[Field] = &[
    field("x", ANY_LENGTH).needed().labelled("corner-x"),
    field("y", ANY_LENGTH).needed().labelled("corner-y"),
    field("thickness", SIZE).labelled("next-wall"),
];
pub const JOINTS: Field =
    field("points", Shape::List(&Shape::Map(JOINT))).needed().only_for(&["mid_line"]).labelled("mid-line");
pub const THICKNESS: Field =
    field("thickness", SIZE).only_for(&["box", "thin_channel", "thin_i", "slit_tube", "mid_line"]);
pub const FLANGE: Field = field("flange", SIZE).only_for(&["box", "thin_channel", "thin_i"]);
pub const SLIT: Field = field("slit", Shape::Flag).only_for(&["box"]);
pub const CLOSED: Field = field("closed", Shape::Flag).only_for(&["mid_line"]);

fn profile(map: &Map, form: Form) -> Option<Section> {
    let mut thin = Thin { form, factor: None };
    if !thin.is_closed() {
        thin.factor = map.value("factor").filter(|factor| factor.value() != 1.0);
    }
    Some(Section::Thin(Box::new(thin)))
}

fn thickness(map: &Map) -> Option<Expr> {
    map.require("thickness")?.value()
}

fn flanged(map: &Map, kind: Flanges) -> Option<Section> {
    let flange = map.value("flange");
    let web = thickness(map);
    let (height, width) = map.value("height").zip(map.value("width"))?;
    profile(map, Form::Flanged(Flanged { kind, height, width, web: web?, flange }))
}

pub fn boxed(map: &Map) -> Option<Section> {
    flanged(map, if map.flag("slit") { Flanges::SlitBox } else { Flanges::Box })
}

pub fn channel(map: &Map) -> Option<Section> {
    flanged(map, Flanges::Channel)
}

pub fn i_beam(map: &Map) -> Option<Section> {
    flanged(map, Flanges::IBeam)
}

pub fn slit_tube(map: &Map) -> Option<Section> {
    let (diameter, thickness) = map.value("diameter").zip(thickness(map))?;
    profile(map, Form::SlitTube { diameter, thickness })
}

/// A point of a mid-line, and the thickness of the wall that starts at it.
struct Joint {
    point: Corner,
    thickness: Option<Expr>,
}

impl Joint {
    fn coincides(&self, other: &Joint) -> bool {
        is_same(&self.point.x, &other.point.x) && is_same(&self.point.y, &other.point.y)
    }
}

pub fn mid_line(map: &Map) -> Option<Section> {
    let is_closed = map.flag("closed");
    let list = map.get("points").filter(|list| list.has_at_most(MOST_PIECES))?.described(JOINTS.shape);
    let mut joints = list.each(|entry| {
        let joint = entry.fields()?;
        let (x, y) = joint.value("x").zip(joint.value("y"))?;
        Some(Joint { point: Corner { x, y }, thickness: joint.value("thickness") })
    })?;
    let returns = joints.len() > 2 && joints[0].coincides(&joints[joints.len() - 1]);
    // A closed profile is hundreds of times stiffer than a slit one, so which is meant is not guessed.
    list.demand(!returns || map.has("closed"), || t!("thin-closed-or-slit")).then_some(())?;
    if returns && is_closed {
        joints.pop();
    }
    list.demand(joints.len() >= if is_closed { 3 } else { 2 }, || t!("thin-few-points", closed = is_closed))
        .then_some(())?;
    list.demand(!joints.windows(2).any(|pair| pair[0].coincides(&pair[1])), || t!("thin-same-points"))
        .then_some(())?;
    let starts = &joints[..joints.len() - if is_closed { 0 } else { 1 }];
    let usual = || thickness(map);
    let thicknesses = match starts.iter().all(|joint| joint.thickness.is_none()) {
        true => vec![usual()?],
        false => starts.iter().map(|joint| joint.thickness.clone().or_else(usual)).collect::<Option<_>>()?,
    };
    if !is_closed && joints[joints.len() - 1].thickness.is_some() {
        list.warn(t!("thin-last-thickness"));
    }
    let points = joints.into_iter().map(|joint| joint.point).collect();
    profile(map, Form::MidLine(MidLine { points, thicknesses, is_closed }))
}
