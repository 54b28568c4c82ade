//! Rolled I-beams of ГОСТ 8239, lightest first.

use std::sync::LazyLock;

use super::table::rows;

#[derive(Debug, PartialEq)]
pub struct Profile {
    pub number: &'static str,
    pub height: f64,
    pub width: f64,
    pub web: f64,
    pub flange: f64,
    pub area: f64,
    /// About the strong axis, then the weak one.
    pub inertia: [f64; 2],
    pub modulus: f64,
}

pub static I_BEAMS: LazyLock<Vec<Profile>> = LazyLock::new(|| {
    let profiles = rows(include_str!("../../data/i-beams.csv")).map(|row| Profile {
        number: row.text("number"),
        height: row.number("h_mm"),
        width: row.number("b_mm"),
        web: row.number("s_mm"),
        flange: row.number("t_mm"),
        area: row.number("area_cm2"),
        inertia: [row.number("Ix_cm4"), row.number("Iy_cm4")],
        modulus: row.number("Wx_cm3"),
    });
    profiles.collect()
});
