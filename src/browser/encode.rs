//! The engine's texts, trees and faults as the page takes them.

use serde_json::{Value, json};

use super::paths::Paths;
use crate::input::{Content, Fault, Node};
use crate::text::{Level, Run, Text, Voice};

pub fn runs(text: &Text, voice: &Voice) -> Value {
    let run = |Run { text, italic, level }: Run| {
        let level = match level {
            Level::Base => "base",
            Level::Sub => "sub",
            Level::Sup => "sup",
        };
        json!({ "text": text, "italic": italic, "level": level })
    };
    voice.runs(text).into_iter().map(run).collect()
}

pub fn tree(node: &Node) -> Value {
    match &*node.content {
        Content::Empty => Value::Null,
        Content::Scalar(text) => text.as_str().into(),
        Content::List(items) => items.iter().map(tree).collect(),
        Content::Map(pairs) => {
            pairs.iter().map(|(key, value)| (key.text().unwrap_or_default(), tree(value))).collect()
        }
    }
}

/// A hint that advises a command has another for the page.
fn hint(fault: &Fault, voice: &Voice) -> Option<String> {
    voice.language.format(&format!("page-hint-{}", fault.code()), None).or_else(|| voice.hint(&fault.text))
}

pub fn fault(fault: &Fault, paths: &Paths, voice: &Voice) -> Value {
    let place = fault.place.as_ref();
    let own = place.filter(|place| place.source.name == paths.task && place.line > 0);
    let path = place.and_then(|place| paths.of(place));
    let elsewhere = place.filter(|place| place.source.name != paths.task && path.is_none());
    json!({
        "isWarning": fault.is_warning,
        "message": voice.plain(&fault.text),
        "hint": hint(fault, voice),
        "address": elsewhere.map(|place| place.address()),
        "span": own.map(|place| json!({ "line": place.line, "column": place.column, "length": place.length })),
        "path": path,
    })
}
