//! The JSON Schema of a task, made from the same tables that the reader uses.

use serde_json::{Map, Value, json};

use super::{PROBLEM, SETTINGS};
use crate::input::{Field, Shape};
use crate::problems::KINDS;
use crate::text::{Voice, t};

pub fn schema(voice: &Voice) -> Value {
    let describe = |name: &str| voice.plain(&t!(format!("field-{}", name.replace('_', "-"))));
    let mut by_kind = Vec::new();
    for kind in KINDS {
        let mut problem = object(&[&[PROBLEM], kind.fields].concat(), &describe);
        problem["properties"]["from"] = json!(true);
        by_kind.push(json!({ "if": { "properties": { "kind": { "const": kind.name } }, "required": ["kind"] }, "then": problem }));
    }
    let problem = json!({
        "type": "object",
        "properties": {
            "kind": { "description": describe("kind"), "enum": KINDS.iter().map(|kind| kind.name).collect::<Vec<_>>() },
            "from": { "description": describe("from-course"), "type": "string" },
        },
        "anyOf": [{ "required": ["kind"] }, { "required": ["from"] }, { "required": ["<<"] }],
        "allOf": by_kind,
    });
    let mut task = object(&[SETTINGS], &describe);
    task["properties"]["course"] = json!({ "description": describe("course"), "type": "string" });
    task["properties"]["cipher"] =
        json!({ "description": describe("cipher"), "type": ["string", "number", "object"] });
    task["properties"]["problems"] =
        json!({ "description": describe("problems"), "type": "array", "items": problem });
    task["$schema"] = json!("http://json-schema.org/draft-07/schema#");
    task["title"] = json!("epure task");
    task
}

fn object(tables: &[&[Field]], describe: &dyn Fn(&str) -> String) -> Value {
    let mut properties = Map::new();
    for field in tables.iter().copied().flatten() {
        let mut property = shape(&field.shape, describe);
        property["description"] = describe(field.name).into();
        properties.insert(field.name.into(), property);
    }
    json!({ "type": "object", "properties": properties, "patternProperties": { "^<<$": true }, "additionalProperties": false })
}

fn shape(of: &Shape, describe: &dyn Fn(&str) -> String) -> Value {
    match of {
        Shape::Choice(words) => json!({ "enum": words.words() }),
        Shape::Scalar | Shape::Quantity(_) | Shape::Line(_) | Shape::Prose | Shape::Nothing => {
            json!({ "type": ["string", "number", "null"] })
        }
        Shape::Flag => json!({ "type": "boolean" }),
        Shape::Word(words) => json!({ "enum": words }),
        Shape::Map(fields) => object(&[fields], describe),
        Shape::Names => json!({ "type": "object" }),
        Shape::List(item) => {
            let item = shape(item, describe);
            json!({ "anyOf": [{ "type": "array", "items": item }, item] })
        }
        Shape::Items(tables) => {
            let item = |table: &&[Field]| {
                let mut item = object(&[table], describe);
                item["required"] = json!([table[0].name]);
                item
            };
            json!({ "type": "array", "items": { "anyOf": tables.iter().map(item).collect::<Vec<_>>() } })
        }
        Shape::Either(shapes) => {
            json!({ "anyOf": shapes.iter().map(|one| shape(one, describe)).collect::<Vec<_>>() })
        }
    }
}
