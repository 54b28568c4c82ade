//! The problems of the cases and examples, with each field that their kind describes set in turn.

use super::all_tasks;
use crate::calc::{Dim, Unit};
use crate::input::{self, Bounds, Content, Field, Node, Place, Quantity, Shape};
use crate::problems::Kind;

/// Levels of maps below a problem. Deeper ones repeat the tables above them.
const DEPTH: usize = 3;

pub struct Sample {
    pub kind: &'static Kind,
    /// The file, its whole task and one of its problems.
    pub name: String,
    pub task: Node,
    pub problem: Node,
}

pub fn samples(kind: &'static Kind) -> Vec<Sample> {
    let mut samples = Vec::new();
    for path in all_tasks() {
        let task = input::parse("task", &std::fs::read_to_string(&path).unwrap()).unwrap();
        let name = path.file_name().unwrap().to_string_lossy().into_owned();
        let is_own = |problem: &&Node| problem.get("kind").is_some_and(|own| own.is(kind.name));
        for problem in task.get("problems").map_or(&[][..], Node::items).iter().filter(is_own) {
            samples.push(Sample { kind, name: name.clone(), task: task.clone(), problem: problem.clone() });
        }
    }
    assert!(!samples.is_empty(), "no task of the kind {}", kind.name);
    samples
}

impl Sample {
    /// The problem with each of its allowable stresses so many times less.
    pub fn tightened(&self, times: f64) -> Option<Node> {
        let tighter = |allow: Node, name: &str| match allow.get(name).and_then(Node::text) {
            Some(limit) => with(&allow, name, scalar(format!("({limit})/{times}"))),
            None => allow,
        };
        let allow = self.problem.get("allow")?.clone();
        Some(with(
            &self.problem,
            "allow",
            ["normal", "shear", "tension", "compression"].into_iter().fold(allow, tighter),
        ))
    }

    /// The trials of this problem, or of one that was made from it.
    pub fn trials(&self, problem: &Node) -> Vec<Trial> {
        trials(self.kind.fields.iter().copied().flatten(), problem, 0)
    }
}

/// A field, and the owner of the field with each of two values for it.
pub struct Trial {
    pub path: String,
    pub owners: Vec<Node>,
}

fn node(content: Content) -> Node {
    Node::new(content, &Place::whole("trial"))
}

fn scalar(text: impl Into<String>) -> Node {
    node(Content::Scalar(text.into()))
}

pub fn with(map: &Node, name: &str, value: Node) -> Node {
    let mut pairs = map.pairs().to_vec();
    match pairs.iter_mut().find(|(key, _)| key.is(name)) {
        Some(pair) => pair.1 = value,
        None => pairs.push((scalar(name), value)),
    }
    node(Content::Map(pairs))
}

fn is_zero(text: &str) -> bool {
    text.strip_prefix('0')
        .is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit() || ".,".contains(c)))
}

/// Two values that the field's description calls usual.
fn amounts(quantity: Quantity) -> [String; 2] {
    let plausible = match quantity.dim {
        Dim::LENGTH => (0.005, 0.5),
        Dim::STRESS => (1e7, 1e8),
        Dim::FORCE | Dim::MOMENT | Dim::LINE_LOAD | Dim::POWER => (1e2, 1e4),
        _ => (0.1, 1.0),
    };
    [0.37, 0.83].map(|share| {
        let size = match (quantity.bounds, quantity.usual.unwrap_or(plausible)) {
            (Bounds::Whole(least, most), _) => (least as f64 + share * (most - least).min(5) as f64).round(),
            (Bounds::Between(least, most), _) if quantity.usual.is_none() => least + share * (most - least),
            (_, (least, most)) if least > 0.0 => least * (most / least).powf(share),
            (_, (least, most)) => least + share * (most - least),
        };
        format!("{size:e} {}", Unit::si(quantity.dim).ascii())
    })
}

/// The values to try in place of `old`, for it and for each field inside it.
fn values(shape: &Shape, old: Option<&Node>, depth: usize) -> Vec<Trial> {
    let leaf = |texts: Vec<String>| {
        vec![Trial { path: String::new(), owners: texts.into_iter().map(scalar).collect() }]
    };
    let is_map = old.is_some_and(Node::is_map);
    match (shape, old.and_then(Node::text)) {
        (Shape::Quantity(_), Some(text)) if !is_zero(text) => {
            leaf(vec![format!("0.7*({text})"), format!("1.9*({text})")])
        }
        (Shape::Quantity(quantity), _) if !is_map => leaf(amounts(*quantity).into()),
        (Shape::Flag, _) => leaf(vec!["true".into(), "false".into()]),
        (Shape::Choice(words), _) if !is_map => {
            let words = words.words();
            leaf(words.iter().step_by(words.len().div_ceil(3).max(1)).map(|word| word.to_string()).collect())
        }
        (Shape::Either(shapes), _) => shapes.iter().flat_map(|shape| values(shape, old, depth)).collect(),
        (Shape::Map(fields), None) => {
            trials(fields.iter(), old.unwrap_or(&node(Content::Map(Vec::new()))), depth)
        }
        (Shape::List(item), _) if old.is_some_and(Node::is_list) => {
            old.iter().flat_map(|list| in_list(list, 0, values(item, list.items().first(), depth))).collect()
        }
        (Shape::List(item), _) => values(item, old, depth),
        (Shape::Line(_), _) if !is_map => leaf(vec!["Y".into(), "Z".into()]),
        (Shape::Nothing, _) => vec![Trial { path: String::new(), owners: vec![node(Content::Empty)] }],
        (Shape::Items(tables), _) => {
            old.iter().flat_map(|list| tables.iter().flat_map(|table| of_item(list, table, depth))).collect()
        }
        _ => Vec::new(),
    }
}

/// The trials of the list's first item of this table; if it has none, of a new one in its middle.
fn of_item(list: &Node, table: &[Field], depth: usize) -> Vec<Trial> {
    let is_own = |item: &Node| item.pairs().first().is_some_and(|(key, _)| key.is(table[0].name));
    let mut items = list.items().to_vec();
    let (place, fields) = match items.iter().position(is_own) {
        Some(place) => (place, table),
        None => {
            items.insert(items.len() / 2, node(Content::Map(Vec::new())));
            (list.items().len() / 2, &table[..1])
        }
    };
    let trials = trials(fields.iter(), &items[place], depth).into_iter();
    let named = trials.map(|trial| Trial { path: format!(".{}{}", table[0].name, trial.path), ..trial });
    in_list(&node(Content::List(items)), place, named.collect())
}

fn in_list(list: &Node, place: usize, trials: Vec<Trial>) -> Vec<Trial> {
    let listed = |item: Node| {
        let mut items = list.items().to_vec();
        items.splice(place..items.len().min(place + 1), [item]);
        node(Content::List(items))
    };
    trials
        .into_iter()
        .map(|trial| Trial { owners: trial.owners.into_iter().map(listed).collect(), ..trial })
        .collect()
}

fn trials<'a>(fields: impl Iterator<Item = &'a Field>, map: &Node, depth: usize) -> Vec<Trial> {
    let of_field = |field: &'a Field| {
        values(&field.shape, map.get(field.name), depth + 1).into_iter().map(|trial| Trial {
            path: format!(".{}{}", field.name, trial.path),
            owners: trial.owners.into_iter().map(|value| with(map, field.name, value)).collect(),
        })
    };
    fields.filter(|_| depth < DEPTH).flat_map(of_field).collect()
}
