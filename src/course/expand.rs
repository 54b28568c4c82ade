//! Writing out the problems that a cipher selects.

use super::cipher::Cipher;
use super::{Course, Problem};
use crate::input::spelling::{quoted, suggestion};
use crate::input::{Content, Node, Outcome, Place};
use crate::task::SETTINGS;
use crate::text::t;

/// A cell that says "none": the field that it would fill is left out.
const DASHES: [&str; 3] = ["-", "–", "—"];
/// Maps that describe one thing, so that a task's own replaces the course's whole.
const WHOLE_MAPS: [&str; 4] = ["section", "material", "heading", "statement"];

fn map(pairs: Vec<(&str, Node)>, place: &Place) -> Node {
    Node::new(
        Content::Map(pairs.into_iter().map(|(key, value)| (Node::scalar(key, place), value)).collect()),
        place,
    )
}

fn without(node: &Node, is_dropped: impl Fn(&Node) -> bool) -> Node {
    Node::new(
        Content::Map(node.pairs().iter().filter(|(key, _)| !is_dropped(key)).cloned().collect()),
        &node.place,
    )
}

/// `base` with the fields of `over` in place of its own; an empty value removes the field.
fn merged(base: &Node, over: &Node, same: fn(&Node, &str) -> bool) -> Node {
    let mut pairs = base.pairs().to_vec();
    let mut own = pairs.len();
    for (key, value) in over.pairs() {
        match pairs[..own].iter().position(|(old, _)| same(key, old.text().unwrap_or_default())) {
            None => pairs.push((key.clone(), value.clone())),
            Some(place) if value.is_empty() => {
                pairs.remove(place);
                own -= 1;
            }
            Some(place)
                if value.is_map()
                    && pairs[place].1.is_map()
                    && !WHOLE_MAPS.iter().any(|name| key.is(name)) =>
            {
                // The names of quantities differ by case: d is not D.
                let same = if key.is("given") {
                    |key: &Node, name: &str| key.text() == Some(name)
                } else {
                    Node::is
                };
                pairs[place] = (key.clone(), merged(&pairs[place].1, value, same));
            }
            Some(place) => pairs[place] = (key.clone(), value.clone()),
        }
    }
    Node::new(Content::Map(pairs), &over.place)
}

type Cells<'a> = [(&'a str, &'a Node)];

/// What follows a `$`, as the column's name and the rest.
fn split_name(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()))
}

/// Whether `$name` stands anywhere in the node.
fn takes(node: &Node, name: &str) -> bool {
    let mut inner = node.items().iter().chain(node.pairs().iter().map(|(_, value)| value));
    node.text().is_some_and(|text| text.split('$').skip(1).any(|part| split_name(part).0 == name))
        || inner.any(|node| takes(node, name))
}

/// The node with each `$name` replaced by its cell; `None` if that cell is a dash.
fn filled(node: &Node, cells: &Cells) -> Outcome<Option<Node>> {
    let content = match &*node.content {
        Content::Scalar(text) if text.contains('$') => {
            let mut parts = text.split('$');
            let mut result = parts.next().unwrap_or_default().to_owned();
            for part in parts {
                let (name, rest) = split_name(part);
                let cell = match cells.iter().find(|(own, _)| *own == name) {
                    Some((_, cell)) => cell.text().unwrap_or_default(),
                    None if name.is_empty() => "$",
                    None => {
                        let advice =
                            suggestion(name, &cells.iter().map(|(name, _)| *name).collect::<Vec<_>>());
                        return Err(node.place.error(t!(
                            "course-column",
                            name = quoted(name),
                            advice = advice
                        )));
                    }
                };
                if DASHES.contains(&cell) {
                    return Ok(None);
                }
                result.extend([cell, rest]);
            }
            Content::Scalar(result)
        }
        Content::List(items) => Content::List(
            items.iter().filter_map(|item| filled(item, cells).transpose()).collect::<Outcome<_>>()?,
        ),
        Content::Map(pairs) => {
            let pair = |(key, value): &(Node, Node)| {
                filled(value, cells).map(|value| Some((key.clone(), value?))).transpose()
            };
            Content::Map(pairs.iter().filter_map(pair).collect::<Outcome<_>>()?)
        }
        _ => return Ok(Some(node.clone())),
    };
    Ok(Some(Node::new(content, &node.place)))
}

impl Course {
    /// The ordinary task that `task`, which names this course, stands for.
    pub(super) fn expand(&self, task: &Node, cipher: &Node) -> Outcome<Node> {
        let cipher = self.picks.cipher(cipher)?;
        let nothing = map(Vec::new(), &task.place);
        let written_out = |own: &Node| match own.get("from") {
            None => Ok(own.clone()),
            Some(from) => {
                let problem = self.problems.iter().find(|problem| from.is(&problem.id)).ok_or_else(|| {
                    let name = from.text().unwrap_or_default();
                    from.place.error(t!(
                        "course-problem",
                        name = quoted(name),
                        advice = suggestion(name, &self.problem_names())
                    ))
                })?;
                self.problem(problem, &cipher, task, &without(own, |key| key.is("from")))
            }
        };
        let problems = match task.get("problems") {
            None => {
                self.problems.iter().map(|problem| self.problem(problem, &cipher, task, &nothing)).collect()
            }
            Some(list) if list.is_list() => list.items().iter().map(written_out).collect(),
            Some(one) => written_out(one).map(|one| vec![one]),
        };
        let defaults = without(&self.root, |key| !SETTINGS.iter().any(|field| key.is(field.name)));
        let own = without(task, |key| ["course", "cipher", "problems"].iter().any(|name| key.is(name)));
        let problems = map(vec![("problems", Node::new(Content::List(problems?), &task.place))], &task.place);
        Ok(merged(&merged(&defaults, &own, Node::is), &problems, Node::is))
    }

    fn problem(&self, problem: &Problem, cipher: &Cipher, task: &Node, own: &Node) -> Outcome<Node> {
        let place = &problem.task.place;
        let text = |text: &str| Node::scalar(text, place);
        let (mut cells, mut given, mut rows) = (Vec::new(), Vec::new(), Vec::new());
        for table in &problem.tables {
            for (index, column) in table.columns.iter().enumerate() {
                let digit = cipher.digits[column.pick];
                let row = table.rows.iter().find(|(own, _)| *own == digit);
                let cell = &row
                    .ok_or_else(|| table.name.place.error(t!("course-no-row", digit = usize::from(digit))))?
                    .1[index];
                cells.push((column.name.as_str(), cell));
                if let (Some(unit), Some(number)) =
                    (&column.unit, cell.text().filter(|cell| !DASHES.contains(cell)))
                    && ![&problem.task]
                        .into_iter()
                        .chain(&problem.schemes)
                        .any(|node| takes(node, &column.name))
                {
                    let value = if unit == "1" { number.to_owned() } else { format!("{number} {unit}") };
                    given.push((column.name.as_str(), Node::scalar(value, &cell.place)));
                }
            }
            let picked = (0..self.picks.count())
                .filter(|pick| table.columns.iter().any(|column| column.pick == *pick));
            let picked = picked.map(|pick| match self.picks.name(pick) {
                letter if letter.chars().count() == 1 => format!("{letter} = {}", cipher.digits[pick]),
                _ => cipher.digits[pick].to_string(),
            });
            rows.push(map(
                vec![("table", table.name.clone()), ("picked", text(&picked.collect::<Vec<_>>().join(", ")))],
                place,
            ));
        }
        let mut origin = vec![
            ("course", text(&self.name)),
            ("problem", text(&problem.id)),
            ("cipher", text(&cipher.text)),
        ];
        origin.extend((!rows.is_empty()).then(|| ("rows", Node::new(Content::List(rows), place))));
        let head = problem.task.pair("kind").into_iter().map(|(_, kind)| ("kind", kind.clone()));
        let mut whole = merged(
            &map(head.chain([("given", map(given, place))]).collect(), place),
            &problem.task,
            Node::is,
        );
        let number = cells.iter().find(|(name, _)| *name == "scheme").map(|(_, cell)| *cell);
        origin.extend(number.map(|number| ("scheme", number.clone())));
        if let Some(schemes) = &problem.schemes {
            let name = number.and_then(Node::text).unwrap_or_default();
            let scheme = schemes
                .get(name)
                .or(schemes.get("other"))
                .ok_or_else(|| schemes.place.error(t!("course-no-scheme", scheme = name)))?;
            let fields = without(scheme, |key| key.is("provisional"));
            let is_replaced = fields.pairs().iter().any(|(key, _)| {
                !key.is("given")
                    && own.pairs().iter().any(|(other, _)| other.is(key.text().unwrap_or_default()))
            });
            let is_provisional = scheme.get("provisional").is_some_and(|flag| !flag.is("false"));
            let drawing = if schemes.get(name).is_none() {
                Some("substitute")
            } else {
                is_provisional.then_some("provisional")
            };
            origin.extend(drawing.filter(|_| !is_replaced).map(|drawing| ("drawing", text(drawing))));
            whole = merged(&whole, &fields, Node::is);
        }
        let whole = filled(&whole, &cells)?.unwrap_or(whole);
        // A name that the task gives for all its problems is not taken from the tables.
        let hidden = task
            .get("given")
            .map_or(&[][..], Node::pairs)
            .iter()
            .map(|(key, _)| (key.clone(), Node::new(Content::Empty, place)));
        let hidden: Vec<_> = hidden
            .filter(|(key, _)| {
                whole
                    .get("given")
                    .is_some_and(|given| given.pairs().iter().any(|(own, _)| own.text() == key.text()))
            })
            .collect();
        let additions = map(
            vec![("given", Node::new(Content::Map(hidden), place)), ("origin", map(origin, place))],
            place,
        );
        let whole = merged(&merged(&whole, &additions, Node::is), own, Node::is);
        Ok(without(&whole, |key| {
            key.is("given")
                && whole.get("given").is_some_and(|given| given.is_map() && given.pairs().is_empty())
        }))
    }
}
