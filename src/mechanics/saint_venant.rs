//! Saint-Venant's series for the torsion of a rectangle.

use std::f64::consts::PI;

/// W = α·h·b², J = β·h·b³; the stress in the middle of the short side is γ·τ_max.
pub struct Coefficients {
    pub alpha: f64,
    pub beta: f64,
    pub gamma: f64,
}

/// `ratio` is the long side over the short one.
pub fn rectangle(ratio: f64) -> Coefficients {
    let sum = |term: &dyn Fn(f64, f64) -> f64| {
        (1..400).step_by(2).map(f64::from).map(|n| term(n, n * PI * ratio / 2.0)).sum::<f64>()
    };
    let beta = (1.0 - 192.0 / (PI.powi(5) * ratio) * sum(&|n, x| x.tanh() / n.powi(5))) / 3.0;
    let long_side = 1.0 - 8.0 / (PI * PI) * sum(&|n, x| 1.0 / (n * n * x.cosh()));
    let short_side = 8.0 / (PI * PI) * sum(&|n, x| (n * PI / 2.0).sin() * x.tanh() / (n * n));
    Coefficients { alpha: beta / long_side, beta, gamma: short_side / long_side }
}

#[cfg(test)]
mod tests {
    /// Timoshenko and Goodier, Theory of Elasticity, §109; γ as in the strength-of-materials handbooks.
    #[test]
    fn matches_the_published_table() {
        for (ratio, published) in
            [(1.0, [0.208, 0.141, 1.0]), (2.0, [0.246, 0.229, 0.795]), (10.0, [0.312, 0.312, 0.742])]
        {
            let super::Coefficients { alpha, beta, gamma } = super::rectangle(ratio);
            assert!(
                [alpha, beta, gamma].iter().zip(published).all(|(ours, theirs)| (ours - theirs).abs() < 1e-3),
                "{ratio}"
            );
        }
    }
}
