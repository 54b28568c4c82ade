//! The teacher's calculator: it redoes a printed line, and shares no code with the product.

use crate::solution::Solution;
use crate::text::Voice;

/// A value, and the size of its largest term, against which a result of zero is judged.
type Sized = (f64, f64);

type Function = fn(f64) -> f64;

struct Reader<'a>(&'a str);

impl Reader<'_> {
    fn take(&mut self, sign: &str) -> bool {
        self.0.strip_prefix(sign).map(|rest| self.0 = rest).is_some()
    }

    fn sum(&mut self) -> Sized {
        let (mut sum, mut size) = self.product();
        while self.0.starts_with(['+', '-']) {
            self.take("+");
            let term = self.product();
            (sum, size) = (sum + term.0, size.max(term.1));
        }
        (sum, size)
    }

    fn product(&mut self) -> Sized {
        let sign = if self.take("-") { -1.0 } else { 1.0 };
        let (mut value, mut size) = self.power();
        loop {
            if self.take("*") {
                let factor = self.power();
                (value, size) = (value * factor.0, size * factor.1);
            } else if self.take("/") {
                let divisor = self.power().0;
                (value, size) = (value / divisor, size / divisor.abs());
            } else {
                return (sign * value, size);
            }
        }
    }

    fn power(&mut self) -> Sized {
        let base = self.atom();
        if !self.take("^") {
            return base;
        }
        let value = base.0.powf(self.atom().0);
        (value, value.abs())
    }

    fn atom(&mut self) -> Sized {
        if self.take("pi") {
            return (std::f64::consts::PI, std::f64::consts::PI);
        }
        let (name, rest) = self.0.split_at(self.0.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(0));
        self.0 = rest;
        if !self.take("(") {
            let ends = (1..=self.0.len().min(30)).rev();
            let (value, end) =
                ends.filter_map(|end| Some((self.0[..end].parse::<f64>().ok()?, end))).next().expect(self.0);
            self.0 = &self.0[end..];
            return (value, value.abs());
        }
        let (mut value, size) = self.sum();
        while self.take(",") {
            value = if name == "min" { value.min(self.sum().0) } else { value.max(self.sum().0) };
        }
        assert!(self.take(")"));
        let functions: [(&str, Function); 9] = [
            ("sqrt", f64::sqrt),
            ("cbrt", f64::cbrt),
            ("abs", f64::abs),
            ("sin", f64::sin),
            ("cos", f64::cos),
            ("tan", f64::tan),
            ("asin", f64::asin),
            ("acos", f64::acos),
            ("atan", f64::atan),
        ];
        let value =
            functions.iter().find(|(own, _)| *own == name).map_or(value, |(_, function)| function(value));
        (
            value,
            match name {
                "" | "abs" => size,
                "sin" | "cos" | "tan" => 1.0,
                _ => value.abs(),
            },
        )
    }
}

/// The lines whose printed numbers miss their printed result by more than 0.2 %.
pub fn slips(solution: &Solution, voice: &Voice) -> Vec<String> {
    let is_wrong = |step: &&serde_json::Value| {
        let (mut reader, result) =
            (Reader(step["substitution"].as_str().unwrap()), step["result"].as_f64().unwrap());
        let (value, size) = reader.sum();
        let is_near =
            (value - result).abs() <= 2e-3 * if result == 0.0 { size } else { result.abs() } + 1e-15;
        !(is_near && reader.0.is_empty())
    };
    solution.json(voice)["steps"]
        .as_array()
        .unwrap()
        .iter()
        .filter(is_wrong)
        .map(ToString::to_string)
        .collect()
}

#[test]
fn the_calculator_keeps_the_order_of_operations() {
    assert_eq!(Reader("-2^2+cbrt(27)*(1-3)/4e-1-min(2,1)").sum().0, -20.0);
}
