//! From a place in a file to the field of a form: the keys and indices that lead to it.

use serde_json::Value;

use crate::input::{Node, Place};

#[derive(Default)]
pub struct Paths {
    /// The name of the task's own file.
    pub task: String,
    /// The task as it was typed, and then as its course writes it out.
    pub trees: Vec<Node>,
}

/// A map starts where its first key does, and differs from it only in length.
fn is_same(one: &Place, other: &Place) -> bool {
    one == other && one.length == other.length
}

/// The steps from the place up to this node.
fn way_up(node: &Node, place: &Place) -> Option<Vec<Value>> {
    if is_same(&node.place, place) {
        return Some(Vec::new());
    }
    let through = |mut way: Vec<Value>, step: Value| {
        way.push(step);
        way
    };
    let mut items = node.items().iter().enumerate();
    items.find_map(|(index, item)| Some(through(way_up(item, place)?, index.into()))).or_else(|| {
        node.pairs().iter().find_map(|(key, value)| {
            Some(through(way_up(key, place).or_else(|| way_up(value, place))?, key.text().into()))
        })
    })
}

impl Paths {
    pub fn of(&self, place: &Place) -> Option<Vec<Value>> {
        let mut way = self.trees.iter().find_map(|tree| way_up(tree, place))?;
        way.reverse();
        // A form shows a lone problem as the first of a list.
        if way.first().is_some_and(|step| step == "problems") && way.get(1).is_some_and(Value::is_string) {
            way.insert(1, 0.into());
        }
        Some(way)
    }

    /// As [`Paths::of`], in one problem: through an alias, one place may be in several.
    pub fn in_problem(&self, problem: usize, place: &Place) -> Option<Vec<Value>> {
        let listed = self.trees.last()?.get("problems")?;
        let mut way = way_up(listed.items().get(problem).unwrap_or(listed), place)?;
        way.extend([problem.into(), "problems".into()]);
        way.reverse();
        Some(way)
    }
}
