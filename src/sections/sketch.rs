//! Likely values for what is still to be found, so that a statement can show the section.

use super::outline::bounds;
use super::rolled::Family;
use super::{Axis, Placing, Section};
use crate::calc::unit::MM;
use crate::calc::{Dim, Expr, greatest, same};

/// A thin wall over the size of its profile.
const LIKELY_STOUTNESS: f64 = 0.07;

impl Section {
    fn unknown(&self) -> Option<Expr> {
        let found = std::cell::OnceCell::new();
        for figure in self.figures() {
            figure.replace(&|leaf| leaf.has_unknowns().then(|| found.get_or_init(|| leaf.clone()).clone()));
        }
        found.into_inner()
    }

    /// How many of its parts are profiles to be selected.
    pub fn unnumbered_count(&self) -> usize {
        self.parts().iter().filter(|part| part.shape.is_unnumbered()).count()
    }

    /// The clear distance between two parts that face each other evenly across an axis, and that axis.
    pub fn gap(&self) -> Option<(Axis, Expr)> {
        let parts = self.parts();
        let [first, second] = &parts[..] else { return None };
        let (axis, near, far) =
            Axis::BOTH.into_iter().find_map(|axis| match (first.placing(axis), second.placing(axis)) {
                (Placing::Greatest(near), Placing::Least(far))
                | (Placing::Least(far), Placing::Greatest(near)) => Some((axis, near, far)),
                _ => None,
            })?;
        if far.value() <= 0.0 || !same(-near.value(), far.value()) || far.is_symbolic() {
            return None;
        }
        if !near.has_unknowns() && !far.has_unknowns() {
            return Some((axis, Expr::amount(2.0 * far.value(), MM)));
        }
        let unknown = self.unknown().filter(|own| near.is_power_of(own, 1) && far.is_power_of(own, 1))?;
        Some((axis, 2.0 * far.value() * unknown))
    }

    /// A section that is a multiple of the size to be found, as a multiple of that letter.
    pub(super) fn in_proportion(&self) -> Section {
        match self.unknown().filter(|unknown| self.scales_with(unknown)) {
            Some(unknown) => self.with(&unknown, &unknown.as_letter()),
            None => self.clone(),
        }
    }

    /// The section with a middling profile, and with likely sizes.
    pub fn sketched(&self) -> Section {
        if let Some(families) = self.open_families() {
            let mut fitting = self.candidates();
            // An angle of either table is shown with equal legs.
            if fitting.iter().any(|(profile, _)| profile.family == Family::EqualAngle) {
                fitting.retain(|(profile, _)| profile.family == Family::EqualAngle);
            }
            return match fitting.get(fitting.len() / 2) {
                Some((_, section)) => section.sketched(),
                None => super::rolled::profiles(families)
                    .next()
                    .map_or(self.clone(), |any| self.numbered(any).sketched()),
            };
        }
        match self.likely_value() {
            Some((unknown, value)) => self.with(&unknown, &value).sketched(),
            None => self.clone(),
        }
    }

    /// A name to be found, and the value of it that makes the section sound and the least oblong.
    pub fn likely_value(&self) -> Option<(Expr, Expr)> {
        let unknown = self.unknown()?;
        let start = if unknown.fits(Dim::LENGTH) { 1e-3 } else { 0.05 };
        let values: Vec<Expr> = (0..24).map(|step| unknown.settled(start * 1.4_f64.powi(step))).collect();
        let merit = |section: &Section| {
            if let (Section::Thin(thin), None) = (section, section.flaw()) {
                return 1.0 / (1.0 + (thin.stoutness() / LIKELY_STOUTNESS).ln().abs());
            }
            let size = bounds(section).size();
            let thinnest =
                section.sizes("").iter().map(|(_, size)| size.value()).fold(size.x.min(size.y), f64::min);
            if section.flaw().is_some() { 0.0 } else { thinnest / size.x.max(size.y) }
        };
        let best = greatest(values.iter().map(|value| merit(&self.with(&unknown, value))));
        Some((unknown, values[best].clone()))
    }
}
