//! The functions that a formula may call.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Func {
    Abs,
    Min,
    Max,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
}

impl Func {
    pub const NAMES: [(&str, Func); 9] = [
        ("abs", Func::Abs),
        ("min", Func::Min),
        ("max", Func::Max),
        ("sin", Func::Sin),
        ("cos", Func::Cos),
        ("tan", Func::Tan),
        ("asin", Func::Asin),
        ("acos", Func::Acos),
        ("atan", Func::Atan),
    ];

    pub fn name(self) -> &'static str {
        Func::NAMES.iter().find(|entry| entry.1 == self).map_or("", |entry| entry.0)
    }

    /// The name in Ukrainian and Russian books.
    pub fn printed_name(self) -> &'static str {
        match self {
            Func::Tan => "tg",
            Func::Asin => "arcsin",
            Func::Acos => "arccos",
            Func::Atan => "arctg",
            other => other.name(),
        }
    }

    pub(super) fn takes_angle(self) -> bool {
        matches!(self, Func::Sin | Func::Cos | Func::Tan)
    }

    pub(super) fn keeps_unit(self) -> bool {
        matches!(self, Func::Abs | Func::Min | Func::Max)
    }

    pub(super) fn apply(self, mut values: impl Iterator<Item = f64>) -> f64 {
        let first = values.next().unwrap_or(0.0);
        // sin 180° must be 0, not 10⁻¹⁶.
        let clean = |ratio: f64| if ratio.abs() < 1e-13 { 0.0 } else { ratio };
        // Rounded digits may carry a sine just past 1.
        let sine = if first.abs() < 1.0 + 1e-9 { first.clamp(-1.0, 1.0) } else { first };
        match self {
            Func::Abs => first.abs(),
            Func::Min => values.fold(first, f64::min),
            Func::Max => values.fold(first, f64::max),
            Func::Sin => clean(first.sin()),
            Func::Cos => clean(first.cos()),
            Func::Tan => clean(first.tan()),
            Func::Asin => sine.asin(),
            Func::Acos => sine.acos(),
            Func::Atan => first.atan(),
        }
    }
}
