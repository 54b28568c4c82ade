//! What is mounted on a shaft and may load it across the axis: a pulley, a gear, a disc or a force.

use super::gears::Gear;
use crate::calc::unit::DEG;
use crate::calc::{Dim, Expr, sym};
use crate::input::{Map, Place};
use crate::straight_bar::Loading;
use crate::text::{Text, t};

/// The tight side of a belt over its slack side, unless the task says otherwise.
pub const USUAL_TENSION_RATIO: f64 = 2.0;

#[derive(Clone)]
pub struct Mount {
    pub station: usize,
    pub place: Place,
    /// The index of its symbols. Mounts that share it are alike.
    pub number: usize,
    /// Its place among the bar's loads, if it has a torque.
    pub load: Option<usize>,
    /// A weight or a mass.
    pub body: Option<Expr>,
    pub pull: Pull,
}

#[derive(Clone)]
pub enum Pull {
    None,
    Belt(Belt),
    Gear(Box<Gear>),
    Force { size: Expr, angle: Expr },
}

#[derive(Clone)]
pub struct Belt {
    pub diameter: Expr,
    pub angle: Expr,
    /// `None` for the usual one.
    pub ratio: Option<Expr>,
}

/// A value that the task gives a mount: its letter, and the message that explains it.
pub struct Datum<'a> {
    pub notation: &'static str,
    pub legend: &'static str,
    pub value: &'a Expr,
}

impl<'a> Datum<'a> {
    pub fn of(notation: &'static str, legend: &'static str, value: Option<&'a Expr>) -> Option<Datum<'a>> {
        Some(Datum { notation, legend, value: value? })
    }
}

/// An angle in degrees, or in the task's own names.
pub fn read_angle(map: &Map, field: &str) -> Option<Expr> {
    map.value(field).map(|angle| if angle.has_names() { angle } else { angle.bare(DEG) })
}

pub fn read_body(map: &Map) -> Option<Expr> {
    map.either("weight", "mass");
    ["weight", "mass", "disc"].iter().find_map(|field| map.value(field)).filter(|body| body.value() > 0.0)
}

impl Pull {
    /// `item` is the name of the map's table.
    pub fn read(item: &str, map: &Map) -> Option<Pull> {
        match item {
            "pulley" => Belt::read(map),
            "gear" => Gear::read(map).map(|gear| Pull::Gear(Box::new(gear))),
            "force" => Some(Pull::Force { size: map.value("force")?, angle: read_angle(map, "angle")? }),
            _ => Some(Pull::None),
        }
    }
}

impl Belt {
    /// With no `angle`, a pulley has no pull.
    fn read(map: &Map) -> Option<Pull> {
        let Some(angle) = read_angle(map, "angle") else { return Some(Pull::None) };
        let ratio = map.value("tension_ratio").filter(|ratio| ratio.value() != USUAL_TENSION_RATIO);
        if !map.has("diameter") {
            map.whole().fail(t!("shaft-no-diameter"));
        }
        Some(Pull::Belt(Belt { diameter: map.value("diameter")?, angle, ratio }))
    }
}

impl Mount {
    pub fn force(&self) -> Option<&Expr> {
        if let Pull::Force { size, .. } = &self.pull { Some(size) } else { None }
    }

    pub fn depends_on(&self, unknown: &Expr) -> bool {
        self.force().is_some_and(|size| size.depends_on(unknown))
    }

    pub fn put(&mut self, unknown: &Expr, value: &Expr) {
        if let Pull::Force { size, .. } = &mut self.pull {
            *size = size.with(unknown, value);
        }
    }

    /// Its torque as a term, with its sign.
    pub fn torque(&self, loading: &Loading) -> Expr {
        self.load.map_or_else(Expr::nothing, |load| loading.applied[load].term.clone())
    }

    /// Whether a value stands in formulas as the task has it: one of its names, or an angle made of them.
    fn keeps(value: &Expr) -> bool {
        value.symbol().is_some() || (value.has_names() && value.dim() == Some(Dim::ANGLE))
    }

    /// A value of this mount under the task's own name, or else under this letter with the mount's number.
    pub fn name(&self, notation: &'static str, value: &Expr) -> Expr {
        if Mount::keeps(value) {
            return value.clone();
        }
        value.called(
            sym(notation).at(self.number),
            if value.dim() == Some(Dim::ANGLE) { DEG } else { value.unit() },
        )
    }

    fn body_datum(&self) -> Option<Datum<'_>> {
        match self.body.as_ref()?.fits(Dim::MASS) {
            true => Datum::of("m_дет", "legend-mass", self.body.as_ref()),
            false => Datum::of("@weight", "legend-weight", self.body.as_ref()),
        }
    }

    pub fn named_body(&self) -> Option<Expr> {
        self.body_datum().map(|body| self.name(body.notation, body.value))
    }

    /// What the task says of its belt, its teeth or its force, and of its weight.
    pub fn given(&self) -> Vec<Datum<'_>> {
        let own = match &self.pull {
            Pull::None => Vec::new(),
            Pull::Belt(Belt { diameter, angle, ratio }) => vec![
                Datum::of("D", "legend-diameter", Some(diameter)),
                Datum::of("α", "legend-angle", Some(angle)),
                Datum::of("k", "legend-ratio", ratio.as_ref()),
            ],
            Pull::Force { size, angle } => vec![
                Datum::of("@force", "legend-force", Some(size)),
                Datum::of("α", "legend-angle", Some(angle).filter(|_| self.is_slanted())),
            ],
            Pull::Gear(gear) => gear.given(),
        };
        own.into_iter().chain([self.body_datum()]).flatten().collect()
    }

    /// Whether it is a force that is not vertical.
    pub fn is_slanted(&self) -> bool {
        matches!(&self.pull, Pull::Force { angle, .. } if angle.cos().value() != 0.0)
    }

    /// Its values for «Дано», less those that the task's own names state.
    pub fn data(&self) -> Vec<Text> {
        let stated = |Datum { notation, value, .. }: Datum| {
            if Mount::keeps(value) {
                return value.symbol().is_some().then(|| Text::from(value)).filter(|_| !value.has_unknowns());
            }
            // The scheme shows which way a force acts.
            let is_force =
                self.force().is_some_and(|force| std::ptr::eq(force, value)) && !value.has_unknowns();
            let size = if value.has_names() { value.magnitude() } else { value.settled(value.value().abs()) };
            Some(Text::stated(sym(notation).at(self.number), if is_force { &size } else { value }))
        };
        self.given().into_iter().filter_map(stated).collect()
    }
}

/// An angle as a sentence or a caption gives it: `α₁ = 30°`, or `180° − α₂ = 130°`.
pub fn stated_angle(angle: &Expr) -> Text {
    Text::equal([Text::formula(angle), Text::Amount(angle.value(), DEG)])
}
