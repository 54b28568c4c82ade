//! The tables for fatigue: notch and size factors, and the sizes of keys.

use super::numerics::interpolate;
use super::table::{Row, rows};

const NOTCHES: &str = include_str!("../../data/fatigue-notches.csv");
const PRESS_FITS: &str = include_str!("../../data/fatigue-press-fit.csv");
const SIZE_FACTORS: &str = include_str!("../../data/fatigue-size-factor.csv");

/// Factors for bending and for torsion.
#[derive(Clone, Copy)]
pub struct Factors {
    pub values: [f64; 2],
    pub is_recalled: bool,
}

/// Interpolates along each of the `keys` in turn. For a key with no value the greatest is taken.
fn look_up(table: &[Row], keys: &[(&str, Option<f64>)], column: &str) -> f64 {
    let Some(((key, value), rest)) = keys.split_first() else {
        return table.first().map_or(f64::NAN, |row| row.number(column));
    };
    let groups = table.chunk_by(|a, b| a.text(key) == b.text(key));
    let points: Vec<_> = groups.map(|group| (group[0].number(key), look_up(group, rest, column))).collect();
    value.map_or_else(
        || points.iter().map(|point| point.1).fold(0.0, f64::max),
        |value| interpolate(&points, value),
    )
}

/// K_σ and K_τ. `height` is the step's or the groove's over its radius; `radius` is over the diameter.
pub fn notch(kind: &str, height: Option<f64>, radius: Option<f64>, ultimate: f64) -> Factors {
    let table: Vec<_> = rows(NOTCHES).filter(|row| row.text("notch") == kind).collect();
    let keys = [("t_over_r", height), ("r_over_d", radius), ("ultimate_MPa", Some(ultimate))];
    Factors {
        values: ["k_sigma", "k_tau"].map(|column| look_up(&table, &keys, column)),
        is_recalled: table.iter().any(|row| row.is_recalled()),
    }
}

/// K_σ/K_d and K_τ/K_d of a press fit.
pub fn press_fit(diameter: f64, ultimate: f64) -> Factors {
    let (table, keys) =
        (rows(PRESS_FITS).collect::<Vec<_>>(), [("d_mm", Some(diameter)), ("ultimate_MPa", Some(ultimate))]);
    Factors {
        values: ["k_sigma_over_k_size", "k_tau_over_k_size"].map(|column| look_up(&table, &keys, column)),
        is_recalled: true,
    }
}

pub fn size(diameter: f64, is_alloy: bool) -> Factors {
    let (table, columns) = (
        rows(SIZE_FACTORS).collect::<Vec<_>>(),
        [if is_alloy { "bending_alloy" } else { "bending_carbon" }, "torsion"],
    );
    Factors {
        values: columns.map(|column| look_up(&table, &[("d_mm", Some(diameter))], column)),
        is_recalled: true,
    }
}

/// The width and the depth of the keyway in a shaft, by ГОСТ 23360.
pub fn keyway(diameter: f64) -> Option<(f64, f64)> {
    let fits = |row: &Row| {
        !crate::calc::within(diameter, row.number("d_over_mm"))
            && crate::calc::within(diameter, row.number("d_upto_mm"))
    };
    rows(include_str!("../../data/keys.csv")).find(fits).map(|row| (row.number("b_mm"), row.number("t1_mm")))
}
