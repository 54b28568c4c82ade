//! A number as it is printed.

/// Rounded digits and a power of ten.
#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    /// Plain decimal notation with a point and an ASCII minus.
    mantissa: String,
    exponent: i32,
}

impl Number {
    /// Rounds to significant digits. A value that one more digit gives exactly keeps that digit.
    pub fn new(value: f64, digits: usize) -> Number {
        if value == 0.0 || !value.is_finite() {
            return Number { mantissa: "0".into(), exponent: 0 };
        }
        let longer = round(value, digits + 1);
        let exact = (longer - value).abs() <= 1e-12 * value.abs();
        let rounded = if exact { longer } else { round(value, digits) };
        let order = order(rounded);
        let exponent = if (-4..5).contains(&order) { 0 } else { order.div_euclid(3) * 3 };
        let mantissa =
            if exponent == 0 { rounded } else { round(rounded / 10f64.powi(exponent), digits + 1) };
        Number { mantissa: mantissa.to_string(), exponent }
    }

    /// The same digits in a unit 10^`power` times smaller: 37,78 becomes 37,78·10⁶.
    pub fn shifted(mut self, power: i32) -> Number {
        if self.mantissa != "0" {
            self.exponent += power;
        }
        self
    }

    /// The same value with this power of ten: 0,00027 becomes 270·10⁻⁶.
    pub fn with_exponent(&self, exponent: i32) -> Number {
        let digits = Number { mantissa: self.mantissa.clone(), exponent: self.exponent - exponent }.value();
        Number { mantissa: digits.to_string(), exponent: 0 }.shifted(exponent)
    }

    /// What a reader gets by typing the number into a calculator.
    pub fn value(&self) -> f64 {
        self.plain().parse().unwrap_or(0.0)
    }

    pub fn is_negative(&self) -> bool {
        self.mantissa.starts_with('-')
    }

    pub fn exponent(&self) -> i32 {
        self.exponent
    }

    /// The digits with a decimal comma and a true minus.
    pub fn digits(&self) -> String {
        self.mantissa.replace('.', ",").replace('-', "−")
    }

    /// As a program reads it: `37.78e6`.
    pub fn plain(&self) -> String {
        match self.exponent {
            0 => self.mantissa.clone(),
            exponent => format!("{}e{exponent}", self.mantissa),
        }
    }
}

fn round(value: f64, digits: usize) -> f64 {
    // The nudge sends a half away from zero, as by hand, whatever its binary form.
    let nudged = if digits < 11 { value * (1.0 + 1e-13) } else { value };
    format!("{nudged:.*e}", digits.clamp(1, 16) - 1).parse().unwrap_or(value)
}

fn order(value: f64) -> i32 {
    (value.abs().log10() + 1e-12).floor() as i32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_as_a_person_would() {
        for (value, digits, exponent) in [
            (222.077, "222,1", 0),
            (-0.0, "0", 0),
            (-88.8307, "−88,83", 0),
            (2501.5, "2501,5", 0),
            (0.000_618_005, "0,000618", 0),
            (0.000_061_800_5, "61,8", -6),
            (8_837_480.0, "8,837", 6),
            (99_999.7, "100", 3),
            (1.234_549, "1,235", 0),
            (0.1 + 0.2, "0,3", 0),
        ] {
            let number = Number::new(value, 4);
            assert_eq!((number.digits().as_str(), number.exponent()), (digits, exponent));
        }
    }
}
