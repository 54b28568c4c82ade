//! The tables for columns: φ(λ), and Yasinsky's σ = a − bλ + cλ².

use super::table::rows;

/// A material's name in the table of materials, its column of φ and its row of Yasinsky's table.
const MATERIALS: [(&str, &str, &str); 4] = [
    ("Ст.5", "phi_St5", "Ст5"),
    ("Ст.3", "phi_St3", "Ст3"),
    ("cast iron", "phi_cast_iron", "чугун"),
    ("wood", "phi_wood", "дерево"),
];

pub struct Buckling {
    /// Pairs of λ and φ.
    pub phi: Vec<(f64, f64)>,
    /// a, b and c.
    pub yasinsky: [f64; 3],
    /// Below it a bar yields before it buckles.
    pub short_limit: Option<f64>,
    /// From it on Euler's formula holds.
    pub euler_limit: f64,
    pub is_recalled: bool,
}

pub fn materials() -> impl Iterator<Item = &'static str> {
    MATERIALS.iter().map(|(id, _, _)| *id)
}

pub fn of(material: &str) -> Option<Buckling> {
    let (_, column, name) = MATERIALS.iter().find(|(id, _, _)| *id == material)?;
    let phi = rows(include_str!("../../data/buckling-phi.csv"))
        .filter_map(|row| Some((row.number("lambda"), row.optional(column)?)));
    let row =
        rows(include_str!("../../data/buckling-yasinsky.csv")).find(|row| row.text("material") == *name)?;
    Some(Buckling {
        phi: phi.collect(),
        yasinsky: ["a_MPa", "b_MPa", "c_MPa"].map(|column| row.number(column)),
        short_limit: row.optional("lambda_0"),
        euler_limit: row.number("lambda_limit"),
        is_recalled: row.is_recalled(),
    })
}

impl Buckling {
    pub fn greatest_slenderness(&self) -> f64 {
        self.phi[self.phi.len() - 1].0
    }

    /// The rows on either side of a slenderness; `None` beyond the table.
    pub fn bracket(&self, slenderness: f64) -> Option<[(f64, f64); 2]> {
        self.phi
            .windows(2)
            .find(|pair| crate::calc::within(slenderness, pair[1].0))
            .map(|pair| [pair[0], pair[1]])
    }
}
