//! Series of standard sizes, ascending.

use std::sync::LazyLock;

use super::table::rows;

/// Both rows of table 1.2 of the KNUBA guide, in mm.
const SHAFT_TABLE: [u8; 34] = [
    16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 36, 38, 40, 42, 45, 48, 50, 53, 55, 56, 60, 63, 65, 70, 71,
    75, 80, 85, 90, 95, 100, 105, 110,
];
/// Just past its last size, in metres.
pub const SHAFT_TABLE_END: f64 = 0.111;

/// ГОСТ 6636. The table holds 10 to 160 mm; the series repeats in each decade.
pub static RA40: LazyLock<Vec<f64>> = LazyLock::new(|| {
    let table: Vec<f64> =
        rows(include_str!("../../data/ra40.csv")).map(|row| row.number("size_mm")).collect();
    let smaller = table.iter().filter(|size| **size < 0.0999).map(|size| size / 10.0);
    let larger = [10.0, 100.0]
        .into_iter()
        .flat_map(|times| table.iter().filter(|size| **size > 0.0161).map(move |size| size * times));
    smaller.chain(table.iter().copied()).chain(larger).collect()
});

/// The shaft table, then Ra40.
pub static STANDARD: LazyLock<Vec<f64>> = LazyLock::new(|| {
    let table = SHAFT_TABLE.iter().map(|size| f64::from(*size) / 1e3);
    table.chain(RA40.iter().copied().filter(|size| *size > SHAFT_TABLE_END)).collect()
});
