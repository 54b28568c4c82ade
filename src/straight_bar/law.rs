//! How the internal force varies along one portion.

use crate::calc::Expr;
use crate::mechanics::numerics::roots;
use crate::statics::reach_of_spread;

#[derive(Clone)]
pub struct Law {
    /// The force at the portion's left end and at its right.
    pub start: Expr,
    pub end: Expr,
    /// How fast the force grows at each end, if there is a spread load.
    pub slopes: Option<[Expr; 2]>,
    pub length: Expr,
}

impl Law {
    fn slope_values(&self) -> [f64; 2] {
        self.slopes.as_ref().map_or([0.0; 2], |[near, far]| [near.value(), far.value()])
    }

    /// The force at this share of the way along.
    pub fn at(&self, share: f64) -> f64 {
        let [near, far] = self.slope_values();
        self.start.value() + self.length.value() * share * (near + (far - near) * share / 2.0)
    }

    /// The integral of the force from the left end to this share of the way.
    pub fn area(&self, share: f64) -> f64 {
        let [near, far] = self.slope_values();
        let x = self.length.value() * share;
        x * (self.start.value() + x * (near / 2.0 + (far - near) * share / 6.0))
    }

    /// The shares at which the force passes through zero.
    pub fn zeros(&self) -> Vec<f64> {
        if self.slopes.is_none() { Vec::new() } else { roots(|share| self.at(share), 0.0, 1.0, 32) }
    }

    /// The share at which the spread load changes its sign, so that the force has an extremum.
    pub fn turning(&self) -> Option<f64> {
        let [near, far] = self.slope_values();
        (near * far < 0.0).then(|| near / (near - far))
    }

    pub fn is_linear(&self) -> bool {
        let [near, far] = self.slope_values();
        near == far
    }

    /// The force at `x` from the left end.
    pub fn formula(&self, x: &Expr) -> Expr {
        let Some([near, far]) = &self.slopes else { return self.start.clone() };
        let line = self.start.or_nothing() + near * x;
        if self.is_linear() { line } else { line + (far - near) * x.squared() / (2.0 * &self.length) }
    }

    /// The force at [`Law::turning`].
    pub fn extremum_formula(&self) -> Option<Expr> {
        let [near, far] = self.slopes.as_ref().filter(|_| self.turning().is_some())?;
        Some(self.start.or_nothing() + near.squared() * &self.length / (2.0 * (near - far)))
    }

    /// The distance from the left end to the zero at this share of the way.
    pub fn zero_formula(&self, share: f64) -> Expr {
        let start = self.start.or_nothing();
        match &self.slopes {
            Some([slope, _]) if self.is_linear() => (start / slope).opposite(),
            Some(slopes) => {
                reach_of_spread(slopes, &self.length, start.opposite(), share * self.length.value())
            }
            None => share * &self.length,
        }
    }

    /// The integral of the force from the left end to `x`.
    pub fn area_formula(&self, x: &Expr) -> Expr {
        let rectangle = self.start.or_nothing() * x;
        let Some([near, far]) = &self.slopes else { return rectangle };
        let linear = rectangle + near * x.squared() / 2.0;
        if self.is_linear() { linear } else { linear + (far - near) * x.pow(3.0) / (6.0 * &self.length) }
    }

    /// What the spread load adds to the whole portion's deformation, beyond that of the force at its start.
    pub fn spread_deformation(&self, rigidity: &Expr) -> Expr {
        let square = self.length.squared();
        match &self.slopes {
            Some([near, _]) if self.is_linear() => near * square / (2.0 * rigidity),
            Some([near, far]) if far.is_nothing() => near * square / (3.0 * rigidity),
            Some([near, far]) => (2.0 * near + far) * square / (6.0 * rigidity),
            None => Expr::nothing(),
        }
    }
}
