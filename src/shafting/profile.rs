//! How thick a shaft and its wheels are on paper.

use super::Rotor;
use crate::calc::Expr;
use crate::drawing::Ruler;
use crate::sections::Section;
use crate::straight_bar::Bar;

/// The radius on paper of a shaft whose size is not known.
const PLAIN_RADIUS: f64 = 1.6;
const WHEEL_RADIUS: f64 = 8.0;

pub struct Profile {
    /// The radius of each portion, and that of its bore.
    pub outer: Vec<f64>,
    pub inner: Vec<f64>,
    /// How far from the axis the shaft and its wheels reach at each station.
    pub reaches: Vec<f64>,
}

impl Profile {
    /// The shaft's radius to the left of a station and to its right.
    pub fn sides(&self, station: usize) -> [f64; 2] {
        [self.outer[station.saturating_sub(1)], self.outer[station.min(self.outer.len() - 1)]]
    }

    pub fn radius(&self, station: usize) -> f64 {
        let [left, right] = self.sides(station);
        left.max(right)
    }

    /// Only a stout shaft is as thick as the scale makes it; a slender one is drawn thicker, with its
    /// steps in proportion.
    pub(super) fn of_bar(bar: &Bar, ruler: &Ruler) -> Profile {
        let sections = bar.portions.iter().map(|portion| portion.section.as_ref());
        let (outer, inner): (Vec<f64>, Vec<f64>) =
            sections.map(|own| own.map_or((0.0, 0.0), Section::diameters)).unzip();
        let largest = outer.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let is_layered = bar.sections().any(|section| matches!(section, Section::Layers(_)));
        let is_plain = !is_layered
            && outer.iter().all(|size| *size == outer[0])
            && inner.iter().all(|size| *size == 0.0);
        let is_known =
            bar.sections().all(|section| section.sizes("").iter().all(|(_, size)| is_number(size)));
        let to_scale = if is_known { ruler.size(largest) / 2.0 } else { 0.0 };
        let thickest = to_scale.clamp(if is_plain { PLAIN_RADIUS } else { 4.5 }, 14.0);
        let radius = |size: &f64| {
            if *size > 0.0 { (size / largest * thickest).max(0.6) } else { PLAIN_RADIUS.max(0.6 * thickest) }
        };
        let bore = |(inner, outer): (&f64, &f64)| inner.min(*outer).max(0.0) / largest * thickest;
        let mut profile = Profile {
            inner: inner.iter().zip(&outer).map(bore).collect(),
            outer: outer.iter().map(radius).collect(),
            reaches: Vec::new(),
        };
        profile.reaches = (0..=outer.len()).map(|station| profile.radius(station)).collect();
        profile
    }

    pub(super) fn with_wheels(mut self, rotor: &Rotor, ruler: &Ruler) -> Profile {
        let largest = rotor.wheels.iter().filter_map(|wheel| wheel.diameter).fold(0.0, f64::max);
        let thickest = self.outer.iter().copied().fold(0.0, f64::max);
        let largest_radius = (ruler.size(largest) / 2.0).clamp(WHEEL_RADIUS, 13.0 + thickest / 2.0);
        for wheel in &rotor.wheels {
            let radius = wheel.diameter.map_or(WHEEL_RADIUS, |diameter| diameter / largest * largest_radius);
            self.reaches[wheel.station] =
                self.reaches[wheel.station].max(radius).max(self.radius(wheel.station) + 3.0);
        }
        self
    }
}

fn is_number(size: &Expr) -> bool {
    !size.has_unknowns() && !size.is_symbolic()
}
