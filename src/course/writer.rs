//! A tree of nodes as YAML that a person can edit.

use serde_yaml::Value;

use crate::input::{Content, Fault, Node, Outcome};
use crate::text::t;

pub fn yaml(root: &Node) -> Outcome<String> {
    serde_yaml::to_string(&value(root))
        .map_err(|error| Fault::error(t!("cannot-write", file = "YAML", reason = error.to_string())))
}

fn value(node: &Node) -> Value {
    match &*node.content {
        Content::Empty => Value::Null,
        Content::Scalar(text) => scalar(text),
        Content::List(items) => items.iter().map(value).collect(),
        Content::Map(pairs) => {
            Value::Mapping(pairs.iter().map(|(key, inner)| (value(key), value(inner))).collect())
        }
    }
}

/// A number or a flag needs no quotes, if it is written back as it was typed: 007 and 8.0230410 are not.
fn scalar(text: &str) -> Value {
    let number = text.parse::<serde_yaml::Number>().ok().filter(|number| number.to_string() == text);
    number.map(Value::Number).or(text.parse().ok().map(Value::Bool)).unwrap_or_else(|| text.into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::{Place, parse};

    #[test]
    fn every_text_is_read_back_as_it_was() {
        let texts = [
            "007",
            "8.0230410",
            "4.5",
            "1e3",
            "true",
            "null",
            "",
            "*a",
            "a: b",
            "№ #3",
            "0,5 м",
            "a\nb",
            "'",
        ];
        let place = Place::whole("t");
        let list = Node::new(Content::List(texts.map(|text| Node::scalar(text, &place)).into()), &place);
        let read = parse("t", &yaml(&list).unwrap()).unwrap();
        assert_eq!(read.items().iter().map(|item| item.text().unwrap()).collect::<Vec<_>>(), texts);
    }
}
