//! How many digits each number of a report has.

use super::{Number, same};

/// More digits than these are round-off.
const MOST_DIGITS: usize = 15;

/// How the numbers of a report are printed.
#[derive(Clone, Debug)]
pub struct Reading {
    pub digits: usize,
    pub with_units: bool,
    /// The values that some line needs to more digits, and so have them everywhere. Each is known by its
    /// mantissa, which is the same in newtons and in kilonewtons.
    longer: Vec<(f64, usize)>,
}

fn mantissa(value: f64) -> f64 {
    value.abs() / 10f64.powi(value.abs().log10().floor() as i32)
}

impl Reading {
    pub const fn new(digits: usize, with_units: bool) -> Reading {
        Reading { digits, with_units, longer: Vec::new() }
    }

    fn place_of(&self, value: f64) -> Option<usize> {
        let own = (!self.longer.is_empty()).then(|| mantissa(value))?;
        self.longer.iter().position(|(known, _)| same(*known, own))
    }

    pub(super) fn digits_of(&self, value: f64) -> usize {
        self.place_of(value).map_or(self.digits, |place| self.longer[place].1)
    }

    pub fn number(&self, value: f64) -> Number {
        Number::new(value, self.digits_of(value))
    }

    pub(super) fn can_lengthen(&self, value: f64) -> bool {
        self.digits_of(value) < MOST_DIGITS && self.number(value).value() != value
    }

    /// Adds digits until two values that differ are printed in their true order. Says whether it added any.
    pub fn tell_apart(&mut self, pair: [f64; 2]) -> bool {
        let less = pair[0].min(pair[1]);
        let greater = pair[0].max(pair[1]);
        let mut has_added = false;
        while !same(less, greater) && self.number(less).value() >= self.number(greater).value() {
            let error = |value: &f64| (self.number(*value).value() - value).abs();
            let short = pair.into_iter().filter(|value| self.can_lengthen(*value));
            let Some(roughest) = short.max_by(|a, b| error(a).total_cmp(&error(b))) else { break };
            self.lengthen(roughest);
            has_added = true;
        }
        has_added
    }

    /// Gives this value one more digit.
    pub(super) fn lengthen(&mut self, value: f64) {
        match self.place_of(value) {
            Some(place) => self.longer[place].1 += 1,
            None => self.longer.push((mantissa(value), self.digits + 1)),
        }
    }
}
