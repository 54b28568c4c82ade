//! Rolled steel: the tables of I-beams, channels and angles.

use std::sync::LazyLock;

use crate::drawing::{Point, at};
use crate::input::spelling::in_latin;
use crate::mechanics::table::{Row, rows};
use crate::text::{Text, t};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    IBeam,
    Channel,
    EqualAngle,
    UnequalAngle,
}

/// A row of a table, in SI. The web or the longer leg is upright, on the left unless it is in the middle.
#[derive(Debug, PartialEq)]
pub struct Profile {
    pub family: Family,
    pub number: &'static str,
    pub height: f64,
    pub width: f64,
    pub web: f64,
    /// Its mean thickness.
    pub flange: f64,
    /// The radii of the fillets at the root and at the toe, where the table has them.
    pub fillets: Option<(f64, f64)>,
    pub area: f64,
    /// Of a metre.
    pub mass: f64,
    /// From the lower left corner.
    pub centroid: Point,
    pub inertia_x: f64,
    pub inertia_y: f64,
    pub product: f64,
    /// About x and about y. The tables of angles have none.
    pub modulus: Option<f64>,
    pub modulus_y: Option<f64>,
    /// The static moment of half the section about x.
    pub half_moment: Option<f64>,
}

fn channel(row: Row) -> Profile {
    Profile {
        family: Family::Channel,
        fillets: row.optional("R_mm").zip(row.optional("r_mm")),
        centroid: at(row.number("z0_cm"), row.number("h_mm") / 2.0),
        ..i_beam(row)
    }
}

fn i_beam(row: Row) -> Profile {
    Profile {
        family: Family::IBeam,
        number: row.text("number"),
        height: row.number("h_mm"),
        width: row.number("b_mm"),
        web: row.number("s_mm"),
        flange: row.number("t_mm"),
        fillets: None,
        area: row.number("area_cm2"),
        mass: row.number("mass_kg_m"),
        centroid: at(row.number("b_mm"), row.number("h_mm")) * 0.5,
        inertia_x: row.number("Ix_cm4"),
        inertia_y: row.number("Iy_cm4"),
        product: 0.0,
        modulus: row.optional("Wx_cm3"),
        modulus_y: row.optional("Wy_cm3"),
        half_moment: row.optional("Sx_cm3"),
    }
}

fn angle(row: Row, centroid: Point) -> Profile {
    Profile {
        family: Family::EqualAngle,
        number: row.text("number"),
        height: row.number("b_mm"),
        width: row.number("b_mm"),
        web: row.number("t_mm"),
        flange: row.number("t_mm"),
        fillets: row.optional("R_mm").zip(row.optional("r_mm")),
        area: row.number("area_cm2"),
        mass: row.number("mass_kg_m"),
        centroid,
        inertia_x: row.number("Ix_cm4"),
        inertia_y: row.number("Ix_cm4"),
        product: -row.number("Ixy_cm4"),
        modulus: None,
        modulus_y: None,
        half_moment: None,
    }
}

fn equal_angle(row: Row) -> Profile {
    angle(row, at(row.number("z0_cm"), row.number("z0_cm")))
}

fn unequal_angle(row: Row) -> Profile {
    Profile {
        family: Family::UnequalAngle,
        height: row.number("B_mm"),
        inertia_y: row.number("Iy_cm4"),
        ..angle(row, at(row.number("x0_cm"), row.number("y0_cm")))
    }
}

static PROFILES: LazyLock<Vec<Profile>> = LazyLock::new(|| {
    rows(include_str!("../../data/i-beams.csv"))
        .map(i_beam)
        .chain(rows(include_str!("../../data/channels.csv")).map(channel))
        .chain(rows(include_str!("../../data/equal-angles.csv")).map(equal_angle))
        .chain(rows(include_str!("../../data/unequal-angles.csv")).map(unequal_angle))
        .collect()
});

/// The profiles of these families, in the order of their tables.
pub fn profiles(families: &[Family]) -> impl Iterator<Item = &'static Profile> {
    PROFILES.iter().filter(|profile| families.contains(&profile.family))
}

/// A number as the tables would spell it, from `№ 20 А` or `L100×100×6,5`.
pub(super) fn spelled(typed: &str) -> String {
    let plain = |letter| match letter {
        '×' | '*' => Some('x'),
        ',' => Some('.'),
        ' ' | '\u{a0}' | '-' | '_' | '№' | '«' | '»' | '“' | '”' => None,
        other => Some(other),
    };
    let number: String = in_latin(&typed.to_lowercase()).chars().filter_map(plain).collect();
    match number.trim_start_matches(['l', '∟']).trim_end_matches('.').split('x').collect::<Vec<_>>()[..] {
        [leg, other, thickness] if leg == other => format!("{leg}x{thickness}"),
        ref sizes => sizes.join("x"),
    }
}

/// The numbers to offer for one that no table has: of an angle, those with the nearest longer leg.
pub(super) fn offered(families: &[Family], number: &str) -> Vec<&'static str> {
    let leg = number.split('x').next().and_then(|leg| leg.parse::<f64>().ok()).unwrap_or(100.0) * 1e-3;
    // An angle is often called by its leg in centimetres.
    let leg = if number.contains('x') || leg > 0.025 { leg } else { 10.0 * leg };
    let gap = |profile: &Profile| if profile.modulus.is_some() { 0.0 } else { (profile.height - leg).abs() };
    let least = profiles(families).map(gap).fold(f64::MAX, f64::min);
    profiles(families).filter(|profile| gap(profile) <= least + 1e-9).map(|profile| profile.number).collect()
}

impl Family {
    /// The word by which messages tell the families apart.
    pub fn word(self) -> Text {
        Text::Choice(match self {
            Family::IBeam => "beam",
            Family::Channel => "channel",
            Family::EqualAngle | Family::UnequalAngle => "angle",
        })
    }

    pub fn standard(self) -> Text {
        let number = match self {
            Family::IBeam => "8239",
            Family::Channel => "8240",
            Family::EqualAngle => "8509",
            Family::UnequalAngle => "8510",
        };
        t!("rolled-standard", number = number)
    }
}

impl Profile {
    /// «швелер № 20», «кутник 100×10».
    pub fn name(&self) -> Text {
        t!("rolled-profile", family = self.family.word(), number = self.mark())
    }

    /// The number as it is printed.
    pub fn mark(&self) -> String {
        self.number.replace('x', "×").replace('.', ",")
    }

    pub fn standard(&self) -> Text {
        self.family.standard()
    }
}
