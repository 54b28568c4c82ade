//! Every described field of every kind, set in turn in that kind's tasks: it changes something, or warns.

use std::collections::BTreeMap;

use super::{all_tasks, english};
use crate::calc::{Dim, Unit};
use crate::input::{self, Bounds, Content, Field, Node, Place, Quantity, Shape};
use crate::problems::{KINDS, Kind};
use crate::solution::{Block, Solution};
use crate::task::{Changes, Solved, Task};

/// Levels of maps below a problem. Deeper ones repeat the tables above them.
const DEPTH: usize = 3;
/// Of a kind's tasks, in how many a field is tried once it is known to matter.
const TRIES: usize = 2;

/// A field, and the owner of the field with each of two values for it.
struct Trial {
    path: String,
    owners: Vec<Node>,
}

fn node(content: Content) -> Node {
    Node::new(content, &Place::whole("trial"))
}

fn scalar(text: impl Into<String>) -> Node {
    node(Content::Scalar(text.into()))
}

fn with(map: &Node, name: &str, value: Node) -> Node {
    let mut pairs = map.pairs().to_vec();
    match pairs.iter_mut().find(|(key, _)| key.is(name)) {
        Some(pair) => pair.1 = value,
        None => pairs.push((scalar(name), value)),
    }
    node(Content::Map(pairs))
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
        (Shape::Quantity(_), Some(text)) if text != "0" => {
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
        (Shape::Items(tables), _) => {
            let of_table = |table: &&'static [Field]| {
                let list = old?;
                let place = list
                    .items()
                    .iter()
                    .position(|item| item.pairs().first().is_some_and(|(key, _)| key.is(table[0].name)))?;
                let trials = trials(table.iter(), &list.items()[place], depth).into_iter();
                let named =
                    trials.map(|trial| Trial { path: format!(".{}{}", table[0].name, trial.path), ..trial });
                Some(in_list(list, place, named.collect()))
            };
            tables.iter().filter_map(of_table).flatten().collect()
        }
        _ => Vec::new(),
    }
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

fn solved(task: &Node, problem: &Node) -> Option<Solved> {
    Task::read(&with(task, "problems", problem.clone()), &Changes::default()).and_then(Task::solve).ok()
}

/// All that a solution says but its figures and «Дано», which only repeats the task.
fn words(solved: &Solved) -> String {
    let solution = &solved.report.solutions[0];
    let block = |block: &Block| match block {
        Block::Step(text) | Block::Paragraph(text) => format!("{text:?}"),
        Block::Table(table) => format!("{:?}", table.rows),
        Block::Line(line) => format!("{:?}", line.parts(&solved.report.voice.reading)),
        _ => String::new(),
    };
    solution.blocks.iter().map(block).collect()
}

fn pictures(solved: &Solved) -> Vec<String> {
    let solution: &Solution = &solved.report.solutions[0];
    let voice = solution.voice(&solved.report.voice);
    solution.figures().flat_map(|figure| figure.pictures(&voice)).map(|picture| picture.svg).collect()
}

fn differ(one: &Solved, other: &Solved) -> bool {
    let answers = |solved: &Solved| crate::solution::Answer::json(&solved.report.solutions[0].answers);
    answers(one) != answers(other) || words(one) != words(other) || pictures(one) != pictures(other)
}

#[derive(Default)]
struct Tally {
    /// In how many tasks the field changed something.
    effects: usize,
    /// The tasks that took it silently, with no change.
    silent: Vec<String>,
}

fn try_fields(kind: &Kind, name: &str, task: &Node, problem: &Node, tallies: &mut BTreeMap<String, Tally>) {
    let Some(plain) = solved(task, problem) else { return };
    let said = english(&plain.warnings).matches("warning").count();
    for trial in trials(kind.fields.iter().copied().flatten(), problem, 0) {
        let tally = tallies.entry(format!("{}{}", kind.name, trial.path)).or_default();
        if tally.effects >= TRIES {
            continue;
        }
        let mut silent = 0;
        for changed in trial.owners.iter().filter_map(|problem| solved(task, problem)) {
            if differ(&plain, &changed) {
                tally.effects += 1;
                silent = 0;
                break;
            }
            silent += usize::from(english(&changed.warnings).matches("warning").count() == said);
        }
        // One value alone may be the field's default.
        if silent > 1 {
            tally.silent.push(name.to_owned());
        }
    }
}

/// A limit's tolerance matters only near the limit, so it need only matter in some task of its kind.
fn is_conditional(path: &str) -> bool {
    [".overstress", ".way", ".to"].iter().any(|end| path.ends_with(end))
}

#[test]
fn a_field_that_changes_nothing_warns() {
    let only = std::env::var("ONLY").unwrap_or_default();
    let mut tallies = BTreeMap::new();
    for path in all_tasks() {
        let task = input::parse("task", &std::fs::read_to_string(&path).unwrap()).unwrap();
        let name = path.file_name().unwrap().to_string_lossy();
        for problem in task.get("problems").map_or(&[][..], Node::items) {
            let is_own = |kind: &&&Kind| problem.get("kind").is_some_and(|own| own.is(kind.name));
            if let Some(kind) = KINDS.iter().find(is_own).filter(|kind| kind.name.contains(&only)) {
                try_fields(kind, &name, &task, problem, &mut tallies);
            }
        }
    }
    assert!(tallies.values().any(|tally| tally.effects > 0));
    let is_flaw = |(path, tally): &(&String, &Tally)| {
        !tally.silent.is_empty() && !(is_conditional(path) && tally.effects > 0)
    };
    let flaws: Vec<_> = tallies
        .iter()
        .filter(is_flaw)
        .map(|(path, tally)| format!("{path} in {}", tally.silent.join(", ")))
        .collect();
    assert!(flaws.is_empty(), "changes nothing and does not warn:\n{}", flaws.join("\n"));
}
