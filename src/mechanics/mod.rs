//! Reference tables and numerical methods. No text and no files; all values are in SI.

pub mod buckling;
pub mod elastic;
pub mod fatigue;
pub mod linkage;
pub mod numerics;
pub mod saint_venant;
pub mod sizes;
pub mod table;
