//! How many digits each number of a report has.

use super::{Number, greatest, same};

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

    /// The share of `base` by which a value misses it, as a reader gets it from the printed numbers: to 0,1 %,
    /// or to one digit if it is less.
    pub fn deviation(&self, value: f64, base: f64) -> f64 {
        let printed = self.number(value).value() / self.number(base).value();
        let share = (if same(printed, 1.0) { value / base } else { printed } - 1.0).abs();
        let step = 10f64.powf(share.log10().floor()).clamp(1e-12, 1e-3);
        // The nudge sends a half upward, as by hand.
        (share / step + 1e-9).round() * step
    }

    pub(super) fn can_lengthen(&self, value: f64) -> bool {
        self.digits_of(value) < MOST_DIGITS && self.number(value).value() != value
    }

    /// Gives a digit to the one of these values that rounding changes most, if any can take it.
    fn lengthen_roughest(&mut self, values: &[f64]) -> bool {
        let open: Vec<f64> = values.iter().copied().filter(|value| self.can_lengthen(*value)).collect();
        let round_off = open.iter().map(|value| (self.number(*value).value() - value).abs());
        open.get(greatest(round_off)).map(|value| self.lengthen(*value)).is_some()
    }

    /// Adds digits until two values that differ are printed in their true order. Says whether it added any.
    pub fn tell_apart(&mut self, pair: [f64; 2]) -> bool {
        let less = pair[0].min(pair[1]);
        let greater = pair[0].max(pair[1]);
        let mut has_added = false;
        while !same(less, greater)
            && self.number(less).value() >= self.number(greater).value()
            && self.lengthen_roughest(&pair)
        {
            has_added = true;
        }
        has_added
    }

    /// Adds digits until the terms give their sum to its last printed digit. Says whether it added any.
    pub(super) fn add_up(&mut self, terms: &[f64]) -> bool {
        let total: f64 = terms.iter().sum();
        let order = total.abs().log10().floor() as i32;
        // The zero that ends 19590 is read as a digit.
        let mut has_added = order == 4 && self.digits_of(total) < 5 && self.lengthen_roughest(&[total]);
        let last_place = 10f64.powi(order + 1 - self.digits_of(total) as i32);
        let miss = |reading: &Reading| {
            let printed: f64 = terms.iter().map(|term| reading.number(*term).value()).sum();
            (printed - reading.number(total).value()).abs()
        };
        while miss(self) > 0.501 * last_place && self.lengthen_roughest(terms) {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sum_is_right_to_its_last_digit() {
        for terms in [[1779.44, 4941.38], [16297.2, 3296.1], [0.12344, 0.54324]] {
            let mut reading = Reading::new(4, false);
            reading.add_up(&terms);
            let printed: f64 = terms.iter().map(|term| reading.number(*term).value()).sum();
            let total = reading.number(terms.iter().sum()).value();
            assert!((printed - total).abs() <= if total > 1.0 { 0.5 } else { 0.5e-4 }, "{printed} {total}");
        }
    }

    #[test]
    fn a_deviation_follows_from_the_printed_numbers() {
        // 162,6, 160,1 and 172,5 against 160.
        for (value, percent) in [(162.562, 1.6), (160.064, 0.06), (172.5, 7.8)] {
            assert!(same(100.0 * Reading::new(4, false).deviation(value, 160.0), percent), "{value}");
        }
    }

    #[test]
    fn unequal_values_are_not_printed_alike() {
        let mut reading = Reading::new(4, false);
        reading.tell_apart([160.0123, 160.0]);
        assert_eq!(reading.number(160.0123).digits(), "160,01");
    }
}
