//! A tree of nodes as YAML that a person can edit.

use crate::input::{Content, Node};

const WIDEST: usize = 96;

pub fn yaml(root: &Node) -> String {
    block(root, 0)
}

fn scalar(text: &str) -> String {
    let is_safe = |c: char| c.is_alphanumeric() || " .-+*/^()°·_%".contains(c);
    // Another program would read 007 or 8.0230410 as a number and lose digits.
    let loses_digits = text.parse::<f64>().is_ok_and(|number| number.to_string() != text);
    let is_plain = text.chars().all(is_safe)
        && text.trim() == text
        && !text.starts_with(['*', '%'])
        && !text.starts_with("- ");
    match is_plain && !loses_digits && !matches!(text, "" | "-" | "null") {
        true => text.to_owned(),
        false => serde_json::Value::from(text).to_string(),
    }
}

fn flow(node: &Node) -> String {
    match &*node.content {
        Content::Empty => "null".into(),
        Content::Scalar(text) => scalar(text),
        Content::List(items) => format!("[{}]", items.iter().map(flow).collect::<Vec<_>>().join(", ")),
        Content::Map(pairs) => format!(
            "{{{}}}",
            pairs
                .iter()
                .map(|(key, value)| format!("{}: {}", flow(key), flow(value)))
                .collect::<Vec<_>>()
                .join(", ")
        ),
    }
}

/// Whether the node is written on the line that it starts on.
fn is_short(node: &Node, indent: usize) -> bool {
    let is_flat = node.items().is_empty() && node.pairs().is_empty();
    is_flat || (flow(node).chars().count() + indent <= WIDEST && !node.items().iter().any(Node::is_map))
}

fn block(node: &Node, indent: usize) -> String {
    let margin = " ".repeat(indent);
    let pairs = node.pairs().iter().map(|(key, value)| match is_short(value, indent + 12) {
        true => format!("{margin}{}: {}\n", flow(key), flow(value)),
        false => format!("{margin}{}:\n{}", flow(key), block(value, indent + 2)),
    });
    let items = node.items().iter().map(|item| match is_short(item, indent) && item.pairs().len() != 1 {
        true => format!("{margin}- {}\n", flow(item)),
        false => format!("{margin}- {}", block(item, indent + 2).trim_start()),
    });
    pairs.chain(items).collect()
}
