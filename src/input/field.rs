//! The one description of each field. The reader, its messages, the JSON Schema and the browser's forms
//! all come from it.

use super::spelling::alike;
use crate::calc::{Dim, Unit};
use crate::text::{Text, t};

#[derive(Clone, Copy)]
pub struct Field {
    pub name: &'static str,
    pub shape: Shape,
    pub presence: Presence,
    /// A form folds it away until it has a value.
    pub is_rare: bool,
    /// If not empty, the field applies only when the first field of its table is one of these words.
    pub only_for: &'static [&'static str],
    /// Its label is the message `field-KEY`, and its help that message's `.help`.
    key: &'static str,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Presence {
    Optional,
    Needed,
    /// Left out, it is read as if this had been typed.
    Default(&'static str),
    /// Accepted, with a warning that it has no effect here. No form offers it.
    Ignored,
}

/// What a field holds.
#[derive(Clone, Copy)]
pub enum Shape {
    Quantity(Quantity),
    Flag,
    /// One of these words.
    Choice(&'static dyn Vocabulary),
    /// One line of at most so many letters.
    Line(usize),
    /// Paragraphs, printed as they are.
    Prose,
    /// No value: the key says it all, as in `hinge:`.
    Nothing,
    Map(&'static [Field]),
    /// A map whose keys the user chooses.
    Names,
    /// A list; one item may stand without it.
    List(&'static Shape),
    /// A list of maps, each of one of these tables; a table is named by its first field.
    Items(&'static [&'static [Field]]),
    Either(&'static [Shape]),
}

#[derive(Clone, Copy)]
pub struct Quantity {
    pub dim: Dim,
    /// A second dimension that is told apart by its unit, such as a power in place of a torque.
    pub other_dim: Option<Dim>,
    pub bounds: Bounds,
    /// The sizes, in SI, outside which the value is probably a slip.
    pub usual: Option<(f64, f64)>,
    /// Whether it may use a name in `find`.
    pub may_be_sought: bool,
    /// Whether a temperature is a change and not a thermometer's reading, so that 40 K is 40 °C.
    pub is_change: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Bounds {
    Any,
    Positive,
    NotNegative,
    /// In SI.
    Between(f64, f64),
    Whole(usize, usize),
}

/// The words that a field may be.
pub trait Vocabulary: Sync {
    /// The chief spelling of each, which messages and forms show.
    fn words(&self) -> Vec<&'static str>;
}

/// Each meaning with its spellings, the chief one first: `("uk|ua|укр", Language::Uk)`.
pub struct Words<T: 'static>(pub &'static [(&'static str, T)]);

impl<T: Sync> Vocabulary for Words<T> {
    fn words(&self) -> Vec<&'static str> {
        self.0.iter().filter_map(|(spellings, _)| spellings.split('|').next()).collect()
    }
}

impl<T: Clone> Words<T> {
    pub fn find(&self, typed: &str) -> Option<T> {
        let found = self.0.iter().find(|(spellings, _)| spellings.split('|').any(|word| alike(typed, word)));
        found.map(|(_, meaning)| meaning.clone())
    }
}

/// An optional field.
pub const fn field(name: &'static str, shape: Shape) -> Field {
    Field { name, shape, presence: Presence::Optional, is_rare: false, only_for: &[], key: name }
}

/// A known quantity of any size and sign.
pub const fn quantity(dim: Dim) -> Shape {
    Shape::Quantity(Quantity {
        dim,
        other_dim: None,
        bounds: Bounds::Any,
        usual: None,
        may_be_sought: false,
        is_change: false,
    })
}

impl Field {
    pub const fn needed(self) -> Field {
        Field { presence: Presence::Needed, ..self }
    }

    pub const fn by_default(self, typed: &'static str) -> Field {
        Field { presence: Presence::Default(typed), ..self }
    }

    pub const fn ignored(self) -> Field {
        Field { presence: Presence::Ignored, ..self }
    }

    pub const fn rare(self) -> Field {
        Field { is_rare: true, ..self }
    }

    pub const fn only_for(self, words: &'static [&'static str]) -> Field {
        Field { only_for: words, ..self }
    }

    /// For a name that means different things in different places, such as `angle`.
    pub const fn labelled(self, key: &'static str) -> Field {
        Field { key, ..self }
    }

    pub fn label(&self) -> Text {
        t!(format!("field-{}", self.key.replace('_', "-")))
    }

    pub fn help(&self) -> Text {
        t!(format!("field-{}.help", self.key.replace('_', "-")))
    }
}

impl Shape {
    /// The tables are built at compile time, so a misuse stops the build.
    const fn as_quantity(self) -> Quantity {
        match self {
            Shape::Quantity(quantity) => quantity,
            _ => panic!("only a quantity has bounds"),
        }
    }

    const fn bounded(self, bounds: Bounds) -> Shape {
        Shape::Quantity(Quantity { bounds, ..self.as_quantity() })
    }

    pub const fn positive(self) -> Shape {
        self.bounded(Bounds::Positive)
    }

    pub const fn not_negative(self) -> Shape {
        self.bounded(Bounds::NotNegative)
    }

    pub const fn between(self, least: f64, most: f64) -> Shape {
        self.bounded(Bounds::Between(least, most))
    }

    pub const fn whole(self, least: usize, most: usize) -> Shape {
        self.bounded(Bounds::Whole(least, most))
    }

    pub const fn usually(self, least: f64, most: f64) -> Shape {
        Shape::Quantity(Quantity { usual: Some((least, most)), ..self.as_quantity() })
    }

    pub const fn or_in(self, dim: Dim) -> Shape {
        Shape::Quantity(Quantity { other_dim: Some(dim), ..self.as_quantity() })
    }

    pub const fn may_be_sought(self) -> Shape {
        Shape::Quantity(Quantity { may_be_sought: true, ..self.as_quantity() })
    }

    pub const fn change(self) -> Shape {
        Shape::Quantity(Quantity { is_change: true, ..self.as_quantity() })
    }

    /// What `pick` takes from this shape, or from the first of its alternatives or items that it can.
    pub fn find<T>(&self, pick: fn(&Shape) -> Option<T>) -> Option<T> {
        match self {
            Shape::List(item) => pick(self).or_else(|| item.find(pick)),
            Shape::Either(shapes) => shapes.iter().find_map(|shape| shape.find(pick)),
            _ => pick(self),
        }
    }

    pub fn quantity(&self) -> Option<Quantity> {
        self.find(|shape| if let Shape::Quantity(quantity) = shape { Some(*quantity) } else { None })
    }

    pub fn fields(&self) -> Option<&'static [Field]> {
        self.find(|shape| if let Shape::Map(fields) = shape { Some(*fields) } else { None })
    }

    pub fn tables(&self) -> Option<&'static [&'static [Field]]> {
        self.find(|shape| if let Shape::Items(tables) = shape { Some(*tables) } else { None })
    }

    pub fn letters(&self) -> Option<usize> {
        self.find(|shape| if let Shape::Line(letters) = shape { Some(*letters) } else { None })
    }
}

impl Quantity {
    pub fn dims(&self) -> Vec<Dim> {
        [self.dim].into_iter().chain(self.other_dim).collect()
    }

    /// A sentence that says what kind of quantity it is, and its usual range.
    pub fn summary(&self) -> Option<Text> {
        let what = Text::list(self.dims());
        match (self.usual, self.bounds) {
            (Some((least, most)), _) | (None, Bounds::Between(least, most)) => {
                let [least, most] =
                    [least, most].map(|size| Text::Amount(size, Unit::customary(self.dim, size)));
                Some(t!(
                    "field-range",
                    what = what,
                    is_usual = self.usual.is_some(),
                    least = least,
                    most = most
                ))
            }
            _ => (self.dim != Dim::NONE).then(|| t!("field-holds", what = what)),
        }
    }
}
