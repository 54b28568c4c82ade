//! Tables of the fields that a map may have. They drive the reader and the JSON Schema alike.

pub struct Field {
    pub name: &'static str,
    pub shape: Shape,
}

pub enum Shape {
    /// A quantity, a number or a text.
    Scalar,
    Flag,
    Word(&'static [&'static str]),
    Map(&'static [Field]),
    /// A map whose keys the user chooses.
    Names,
    /// A list; one item may stand without it.
    List(&'static Shape),
    /// A list of maps, each of one of these tables; a table is named by its first field.
    Items(&'static [&'static [Field]]),
    Either(&'static [Shape]),
}

/// A table of fields; one with no shape is a scalar: `fields![speed, round: Shape::Map(ROUND)]`.
macro_rules! fields {
    (@shape) => { $crate::input::Shape::Scalar };
    (@shape $shape:expr) => { $shape };
    ($($name:ident $(: $shape:expr)?),* $(,)?) => {
        &[$($crate::input::Field { name: stringify!($name), shape: $crate::input::fields!(@shape $($shape)?) }),*]
    };
}
pub(crate) use fields;
