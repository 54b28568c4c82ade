//! Building and combining the nodes of a task.

use crate::input::{Content, Node, Place};

/// Maps that describe one thing, so that a task's own replaces the course's whole.
pub const WHOLE_MAPS: [&str; 4] = ["section", "material", "heading", "statement"];

pub fn map<'a>(pairs: impl IntoIterator<Item = (&'a str, Node)>, place: &Place) -> Node {
    let pairs = pairs.into_iter().map(|(key, value)| (Node::scalar(key, place), value));
    Node::new(Content::Map(pairs.collect()), place)
}

pub fn without(node: &Node, is_dropped: impl Fn(&Node) -> bool) -> Node {
    let kept = node.pairs().iter().filter(|(key, _)| !is_dropped(key));
    Node::new(Content::Map(kept.cloned().collect()), &node.place)
}

/// The map with another value in a field that it has; anything else as it is.
pub fn with(node: &Node, field: &str, value: Node) -> Node {
    let Some(place) = node.pairs().iter().position(|(key, _)| key.is(field)) else { return node.clone() };
    let mut pairs = node.pairs().to_vec();
    pairs[place].1 = value;
    Node::new(Content::Map(pairs), &node.place)
}

/// A task's problems, of which one may stand without a list.
pub fn problems(task: &Node) -> &[Node] {
    match task.get("problems") {
        Some(list) if list.is_list() => list.items(),
        Some(one) => std::slice::from_ref(one),
        None => &[],
    }
}

/// The names and the values in the `given` of a task or a problem.
pub fn given(owner: &Node) -> impl Iterator<Item = (&str, &Node)> {
    let pairs = owner.get("given").map_or(&[][..], Node::pairs);
    pairs.iter().filter_map(|(key, value)| Some((key.text()?, value)))
}

#[derive(Clone, Copy, PartialEq)]
enum Keys {
    Fields,
    /// The names of quantities differ by case, and a value is always replaced whole.
    Names,
}

/// `base` with the fields of `over` in place of its own; an empty value removes the field.
pub fn merged(base: &Node, over: &Node) -> Node {
    merged_by(base, over, Keys::Fields)
}

fn merged_by(base: &Node, over: &Node, keys: Keys) -> Node {
    let mut pairs = base.pairs().to_vec();
    let mut added = Vec::new();
    for (key, value) in over.pairs() {
        let is_same = |old: &Node| match keys {
            Keys::Fields => key.is(old.text().unwrap_or_default()),
            Keys::Names => key.text() == old.text(),
        };
        let Some(place) = pairs.iter().position(|(old, _)| is_same(old)) else {
            added.push((key.clone(), value.clone()));
            continue;
        };
        let old = &pairs[place].1;
        let is_whole = keys == Keys::Names || WHOLE_MAPS.iter().any(|name| key.is(name));
        if value.is_empty() {
            pairs.remove(place);
        } else if value.is_map() && old.is_map() && !is_whole {
            let inner = if key.is("given") { Keys::Names } else { Keys::Fields };
            pairs[place] = (key.clone(), merged_by(old, value, inner));
        } else {
            pairs[place] = (key.clone(), value.clone());
        }
    }
    pairs.extend(added);
    Node::new(Content::Map(pairs), &over.place)
}
