//! What the page's forms are made from: the descriptions of all fields, and the built-in courses.

use serde_json::{Value, json};

use crate::calc::{Dim, Unit, unit};
use crate::course::{self, Course};
use crate::input::{Field, Presence, Quantity, Shape, no_files};
use crate::problems::{KINDS, Kind};
use crate::task::{OF_COURSE, PROBLEM, SETTINGS};
use crate::text::{Text, Voice, t};

pub fn catalogue(voice: &Voice) -> Value {
    let mut writer = Writer { voice, known: Vec::new(), tables: Vec::new() };
    let kinds: Value = KINDS.iter().map(|kind| writer.kind(kind)).collect();
    let courses =
        course::built_in().filter_map(|(name, _)| Course::load(name, &no_files).ok()).map(|course| {
            json!({
                "name": course.name,
                "description": course.description(voice.language),
                "cipher": course.example_cipher(),
                "cipherRule": voice.plain(&course.cipher_rule()),
            })
        });
    json!({
        "kinds": kinds,
        "settings": writer.fields(SETTINGS),
        "ofCourse": writer.fields(OF_COURSE),
        "courses": courses.collect::<Value>(),
        "tables": writer.tables,
    })
}

/// Many kinds share a table, such as a section's; each is written once, and named by its index.
struct Writer<'a> {
    voice: &'a Voice,
    known: Vec<&'static [Field]>,
    tables: Vec<Value>,
}

impl Writer<'_> {
    fn kind(&mut self, kind: &Kind) -> Value {
        let label = self.voice.plain(&t!(format!("kind-{}", kind.name.replace('_', "-"))));
        let fields = self.fields(&[kind.fields, &[PROBLEM]].concat().concat());
        json!({ "name": kind.name, "label": label, "fields": fields })
    }

    fn fields(&mut self, fields: &[Field]) -> Value {
        fields
            .iter()
            .filter(|field| field.presence != Presence::Ignored)
            .map(|field| self.field(field))
            .collect()
    }

    fn field(&mut self, field: &Field) -> Value {
        let range = field.shape.quantity().filter(|quantity| quantity.usual.is_some());
        let help = [field.help()].into_iter().chain(range.and_then(|quantity| quantity.summary()));
        json!({
            "name": field.name,
            "label": self.voice.plain(&field.label()),
            "help": self.voice.plain(&Text::sentences(help)),
            "shape": self.shape(&field.shape),
            "isNeeded": field.presence == Presence::Needed,
            "isRare": field.is_rare,
            "byDefault": if let Presence::Default(typed) = field.presence { Some(typed) } else { None },
            "onlyFor": field.only_for,
        })
    }

    fn table(&mut self, fields: &'static [Field]) -> usize {
        self.known.iter().position(|known| std::ptr::eq(*known, fields)).unwrap_or_else(|| {
            let index = self.known.len();
            self.known.push(fields);
            self.tables.push(Value::Null);
            self.tables[index] = self.fields(fields);
            index
        })
    }

    fn shape(&mut self, shape: &Shape) -> Value {
        match *shape {
            Shape::Quantity(quantity) => json!({ "is": "quantity", "unit": self.units(&quantity) }),
            Shape::Flag => json!({ "is": "flag" }),
            Shape::Choice(vocabulary) => {
                json!({ "is": "choice", "words": vocabulary.words().iter().map(|word| self.word(word)).collect::<Value>() })
            }
            Shape::Line(_) => json!({ "is": "line" }),
            Shape::Prose => json!({ "is": "prose" }),
            Shape::Nothing => json!({ "is": "nothing" }),
            Shape::Map(fields) => json!({ "is": "map", "table": self.table(fields) }),
            Shape::Names => json!({ "is": "names" }),
            Shape::List(item) => json!({ "is": "list", "item": self.shape(item) }),
            Shape::Items(tables) => {
                json!({ "is": "items", "tables": tables.iter().map(|table| self.table(table)).collect::<Value>() })
            }
            Shape::Either(shapes) => {
                json!({ "is": "either", "shapes": shapes.iter().map(|shape| self.shape(shape)).collect::<Value>() })
            }
        }
    }

    /// The units in which such a value is usually typed, for an empty field to show.
    fn units(&self, quantity: &Quantity) -> String {
        let size = quantity.usual.map_or(1e3, |(_, most)| most / 10.0);
        let units = quantity.dims().into_iter().map(|dim| match dim {
            Dim::ANGLE => unit::DEG,
            Dim::SPEED => unit::RPM,
            _ => Unit::customary(dim, size),
        });
        self.voice.plain(&Text::list(units.filter(|unit| *unit != unit::ONE).map(Text::Unit)))
    }

    /// A word with no message of its own, such as a profile's number, is its own label.
    fn word(&self, word: &str) -> Value {
        let key = format!("choice-{}", word.to_lowercase().replace(['_', ' '], "-"));
        let label = self.voice.language.format(&key, None).map(|_| self.voice.plain(&t!(key)));
        json!({ "word": word, "label": label.as_deref().unwrap_or(word) })
    }
}
