//! The cells that a cipher selects, and putting them into a problem.

use super::draw::decimal;
use super::table::Column;
use super::tree::map;
use crate::input::spelling::{quoted, suggestion};
use crate::input::{Content, Node, Outcome};
use crate::text::t;

/// A cell that says "none": the field that it would fill is left out.
const DASHES: [&str; 3] = ["-", "–", "—"];

pub struct Cell<'a> {
    pub column: &'a Column,
    pub node: &'a Node,
}

impl Cell<'_> {
    pub fn text(&self) -> &str {
        self.node.text().unwrap_or_default()
    }

    /// The cell as the value of a `given` name. With a seed, a column that has a spread gives a range to
    /// draw from.
    pub fn given(&self, is_seeded: bool) -> Option<Node> {
        let unit = self.column.unit.as_ref().filter(|_| !DASHES.contains(&self.text()))?;
        let place = &self.node.place;
        let value = |number: &str| {
            Node::scalar(if unit == "1" { number.into() } else { format!("{number} {unit}") }, place)
        };
        let middle = self.text().replace(',', ".").replace('−', "-").parse::<f64>().ok();
        let Some((middle, spread)) = middle.zip(self.column.spread).filter(|_| is_seeded) else {
            return Some(value(self.text()));
        };
        let range = [("from", middle - spread.reach), ("to", middle + spread.reach), ("step", spread.step)];
        Some(map(range.map(|(field, number)| (field, value(&decimal(number)))), place))
    }
}

/// What follows a `$`, as the column's name and the rest.
fn split_name(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()))
}

/// Whether `$name` stands anywhere in the node.
pub fn takes(node: &Node, name: &str) -> bool {
    let mut inner = node.items().iter().chain(node.pairs().iter().map(|(_, value)| value));
    node.text().is_some_and(|text| text.split('$').skip(1).any(|part| split_name(part).0 == name))
        || inner.any(|node| takes(node, name))
}

/// The node with each `$name` replaced by its cell; `None` if that cell is a dash.
pub fn filled(node: &Node, cells: &[Cell]) -> Outcome<Option<Node>> {
    let content = match &*node.content {
        Content::Scalar(text) if text.contains('$') => filled_text(node, text, cells)?.map(Content::Scalar),
        Content::List(items) => {
            let items = items.iter().filter_map(|item| filled(item, cells).transpose());
            Some(Content::List(items.collect::<Outcome<_>>()?))
        }
        Content::Map(pairs) => {
            let pair = |(key, value): &(Node, Node)| {
                filled(value, cells).map(|value| Some((key.clone(), value?))).transpose()
            };
            Some(Content::Map(pairs.iter().filter_map(pair).collect::<Outcome<_>>()?))
        }
        _ => return Ok(Some(node.clone())),
    };
    Ok(content.map(|content| Node::new(content, &node.place)))
}

fn filled_text(node: &Node, text: &str, cells: &[Cell]) -> Outcome<Option<String>> {
    let mut parts = text.split('$');
    let mut result = parts.next().unwrap_or_default().to_owned();
    for (name, rest) in parts.map(split_name) {
        let cell = match cells.iter().find(|cell| cell.column.name == name) {
            Some(cell) if DASHES.contains(&cell.text()) => return Ok(None),
            Some(cell) => cell.text(),
            None if name.is_empty() => "$",
            None => {
                let names: Vec<_> = cells.iter().map(|cell| cell.column.name.as_str()).collect();
                let advice = suggestion(name, &names);
                return Err(node.place.error(t!("course-column", name = quoted(name), advice = advice)));
            }
        };
        result.extend([cell, rest]);
    }
    Ok(Some(result))
}
