//! The JSON Schema of a task, made from the fields' descriptions.

use serde_json::{Map, Value, json};

use super::{CONTENTS, FROM, OF_COURSE, PROBLEM, SETTINGS};
use crate::input::{Field, Presence, Quantity, Shape};
use crate::problems::KINDS;
use crate::text::{Text, Voice, t};

pub fn schema(voice: &Voice) -> Value {
    // A problem taken from a course has the course's fields too, so none of its own is required.
    let of_kind = KINDS.iter().map(|kind| {
        json!({
            "if": { "properties": { "kind": { "const": kind.name } }, "required": ["kind"] },
            "then": object(&[&[PROBLEM, FROM], kind.fields].concat(), voice),
        })
    });
    let problem = json!({
        "type": "object",
        "properties": object(&[&PROBLEM[..1], FROM], voice)["properties"],
        "anyOf": [{ "required": ["kind"] }, { "required": ["from"] }, { "required": ["<<"] }],
        "allOf": of_kind.collect::<Vec<_>>(),
    });
    let mut task = object(&[SETTINGS, OF_COURSE, CONTENTS], voice);
    task["properties"]["problems"]["anyOf"] = json!([{ "type": "array", "items": problem }]);
    task["$schema"] = json!("http://json-schema.org/draft-07/schema#");
    task["title"] = json!("epure task");
    task
}

fn object(tables: &[&[Field]], voice: &Voice) -> Value {
    let mut properties = Map::new();
    for field in tables.iter().copied().flatten() {
        let own = property(field, voice);
        match properties.get_mut(field.name) {
            None => _ = properties.insert(field.name.into(), own),
            // One name may hold different things for different shapes, as a profile's `number` does.
            Some(earlier) if !field.only_for.is_empty() => *earlier = json!({ "anyOf": [earlier, own] }),
            Some(_) => {}
        }
    }
    json!({ "type": "object", "properties": properties, "patternProperties": { "^<<$": true }, "additionalProperties": false })
}

fn property(field: &Field, voice: &Voice) -> Value {
    let mut property = shape(&field.shape, voice);
    let mut sentences = vec![field.help()];
    sentences.extend(field.shape.quantity().as_ref().and_then(Quantity::summary));
    match field.presence {
        Presence::Optional => {}
        Presence::Needed => sentences.push(t!("field-is-needed")),
        Presence::Ignored => sentences = vec![t!("field-is-ignored")],
        Presence::Default(typed) => property["default"] = typed.into(),
    }
    property["title"] = voice.plain(&field.label()).into();
    property["description"] = voice.plain(&Text::sentences(sentences)).into();
    property
}

fn shape(of: &Shape, voice: &Voice) -> Value {
    match of {
        Shape::Quantity(_) | Shape::Line(_) | Shape::Prose | Shape::Nothing => {
            json!({ "type": ["string", "number", "null"] })
        }
        Shape::Flag => json!({ "enum": [true, false, "yes", "no"] }),
        // YAML reads a word such as an I-beam's number as a number.
        Shape::Choice(vocabulary) => {
            let words = vocabulary.words();
            let numbers =
                words.iter().filter_map(|word| word.parse::<serde_json::Number>().ok()).map(Value::from);
            json!({ "enum": words.iter().map(|word| json!(word)).chain(numbers).collect::<Vec<_>>() })
        }
        Shape::Map(fields) => object(&[fields], voice),
        Shape::Names => json!({ "type": "object" }),
        Shape::List(item) => {
            let item = shape(item, voice);
            json!({ "anyOf": [{ "type": "array", "items": item }, item] })
        }
        Shape::Items(tables) => {
            let item = |table: &&[Field]| {
                let mut item = object(&[table], voice);
                item["required"] = json!([table[0].name]);
                item
            };
            json!({ "type": "array", "items": { "anyOf": tables.iter().map(item).collect::<Vec<_>>() } })
        }
        Shape::Either(shapes) => {
            json!({ "anyOf": shapes.iter().map(|one| shape(one, voice)).collect::<Vec<_>>() })
        }
    }
}
