//! The scales of ГОСТ 2.302.

use crate::calc::within;
use crate::text::Text;

const ENLARGEMENTS: [f64; 9] = [100.0, 50.0, 40.0, 20.0, 10.0, 5.0, 4.0, 2.5, 2.0];
/// With those that the standard adds for site plans.
const REDUCTIONS: [f64; 21] = [
    1.0, 2.0, 2.5, 4.0, 5.0, 10.0, 15.0, 20.0, 25.0, 40.0, 50.0, 75.0, 100.0, 200.0, 400.0, 500.0, 800.0,
    1e3, 2e3, 5e3, 1e4,
];

fn standard() -> impl Iterator<Item = f64> {
    ENLARGEMENTS.into_iter().map(f64::recip).chain(REDUCTIONS)
}

/// How large a thing is drawn.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    /// Metres of the thing in a metre of paper.
    reduction: f64,
    is_standard: bool,
}

impl Scale {
    /// A standard scale at which `metres` take between these many millimetres. The standard has gaps: if
    /// it has none, the thing is drawn in proportion.
    pub fn fitting(metres: f64, least: f64, most: f64) -> Scale {
        let fits = |reduction: &f64| {
            within(least, 1e3 * metres / reduction) && within(1e3 * metres / reduction, most)
        };
        match standard().find(fits) {
            Some(reduction) => Scale { reduction, is_standard: true },
            None => Scale::in_proportion(metres, most - (most - least) / 4.0),
        }
    }

    /// No scale is stated: `metres` take just these millimetres.
    pub fn in_proportion(metres: f64, millimetres: f64) -> Scale {
        Scale { reduction: 1e3 * metres / millimetres, is_standard: false }
    }

    /// The length on paper of `metres`.
    pub fn size(self, metres: f64) -> f64 {
        1e3 * metres / self.reduction
    }

    /// «М 1:20», for a standard scale.
    pub fn caption(self) -> Option<Text> {
        self.is_standard.then(|| Text::scale(self.reduction))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_scale_is_standard_or_is_not_stated() {
        let standard = Scale::fitting(0.7, 90.0, 140.0);
        assert_eq!((standard.size(0.7), standard.caption()), (140.0, Some(Text::scale(5.0))));
        let between = Scale::fitting(0.8, 90.0, 140.0);
        assert!(between.caption().is_none() && (90.0..140.0).contains(&between.size(0.8)));
    }
}
