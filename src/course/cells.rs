//! The cells that a cipher selects, and putting them into a problem.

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
    pub is_seeded: bool,
}

impl Cell<'_> {
    pub fn text(&self) -> &str {
        self.node.text().unwrap_or_default()
    }

    /// The range around the cell's number, if its value is to be drawn. Each end is followed by `unit`.
    pub fn range(&self, unit: &str) -> Option<Node> {
        let spread = self.column.spread.filter(|_| self.is_seeded)?;
        let middle: f64 = self.text().replace(',', ".").replace('−', "-").parse().ok()?;
        let ends = [("from", middle - spread.reach), ("to", middle + spread.reach), ("step", spread.step)];
        Some(map(ends.map(|(field, number)| (field, self.value(&decimal(number), unit))), &self.node.place))
    }

    /// The cell as the value of a `given` name.
    pub fn given(&self) -> Option<Node> {
        let unit = self.column.unit.as_ref().filter(|_| !DASHES.contains(&self.text()))?;
        let unit = if unit == "1" { "" } else { unit };
        self.range(unit).or_else(|| Some(self.value(self.text(), unit)))
    }

    fn value(&self, number: &str, unit: &str) -> Node {
        Node::scalar(format!("{number} {unit}").trim_end(), &self.node.place)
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

/// The node with each `$name` replaced by its cell; `None` if that cell is a dash. The name of a cell that
/// is to be drawn stays, for the draw to replace.
pub fn filled(node: &Node, cells: &[Cell]) -> Outcome<Option<Node>> {
    replaced(node, &|name, node| match cells.iter().find(|cell| cell.column.name == name) {
        Some(cell) if cell.range("").is_some() => Ok(Some(format!("${name}"))),
        Some(cell) => Ok((!DASHES.contains(&cell.text())).then(|| cell.text().to_owned())),
        None if name.is_empty() => Ok(Some("$".to_owned())),
        None => {
            let names: Vec<_> = cells.iter().map(|cell| cell.column.name.as_str()).collect();
            Err(node.place.error(t!("course-column", name = quoted(name), advice = suggestion(name, &names))))
        }
    })
}

/// The node with what `text_of` gives in place of each `$name`. Where it gives nothing, the value is left out.
pub fn replaced(
    node: &Node,
    text_of: &impl Fn(&str, &Node) -> Outcome<Option<String>>,
) -> Outcome<Option<Node>> {
    let content = match &*node.content {
        Content::Scalar(text) if text.contains('$') => {
            let mut parts = text.split('$');
            let mut result = parts.next().unwrap_or_default().to_owned();
            for (name, rest) in parts.map(split_name) {
                let Some(text) = text_of(name, node)? else { return Ok(None) };
                result.extend([text.as_str(), rest]);
            }
            Content::Scalar(result)
        }
        Content::List(items) => Content::List(
            items.iter().filter_map(|item| replaced(item, text_of).transpose()).collect::<Outcome<_>>()?,
        ),
        Content::Map(pairs) => {
            let pair = |(key, value): &(Node, Node)| {
                replaced(value, text_of).map(|value| Some((key.clone(), value?))).transpose()
            };
            Content::Map(pairs.iter().filter_map(pair).collect::<Outcome<_>>()?)
        }
        _ => return Ok(Some(node.clone())),
    };
    Ok(Some(Node::new(content, &node.place)))
}

/// The number without the dust of binary arithmetic: 0.3, not 0.30000000000000004.
pub fn decimal(number: f64) -> String {
    let number = if number.abs() < 1e-14 { 0.0 } else { number };
    format!("{number:.10e}").parse().unwrap_or(number).to_string()
}
