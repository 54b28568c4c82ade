//! The CSV tables of `data/`, compiled in.

#[derive(Clone, Copy)]
pub struct Row {
    header: &'static str,
    line: &'static str,
}

/// These tables have no quoted cells.
pub fn rows(csv: &'static str) -> impl Iterator<Item = Row> + Clone {
    let header = csv.lines().next().unwrap_or_default();
    csv.lines().skip(1).map(move |line| Row { header, line })
}

impl Row {
    pub fn text(self, column: &str) -> &'static str {
        let cell = self.header.split(',').zip(self.line.split(',')).find(|(name, _)| *name == column);
        assert_in_tests!(cell.is_some(), "no column {column}");
        cell.map_or("", |(_, cell)| cell)
    }

    /// The cell in SI, by the unit that ends its column's name; `None` if it is empty.
    pub fn optional(self, column: &str) -> Option<f64> {
        let units = [
            ("_mm", 1e-3),
            ("_cm", 1e-2),
            ("_cm2", 1e-4),
            ("_cm3", 1e-6),
            ("_cm4", 1e-8),
            ("_MPa", 1e6),
            ("_GPa", 1e9),
        ];
        let factor =
            units.iter().find(|(suffix, _)| column.ends_with(suffix)).map_or(1.0, |(_, factor)| *factor);
        self.text(column).parse::<f64>().ok().map(|number| number * factor)
    }

    pub fn number(self, column: &str) -> f64 {
        self.optional(column).unwrap_or(0.0)
    }

    /// Whether the row was recalled by a language model and checked against no source.
    pub fn is_recalled(self) -> bool {
        self.text("basis").starts_with("model-recalled")
    }
}
