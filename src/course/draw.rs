//! `given` values that are drawn for each student.
//!
//! Keys and reports that were printed years ago depend on every draw: [`Lots`] must never change.

use sha2::{Digest, Sha256};

use super::cells::{self, decimal};
use super::tree;
use crate::input::{Content, Entry, Faults, Field, Node, Place, Scope, Shape, field};
use crate::text::t;

const VALUE: Shape = Shape::Line(300);
static DRAW: &[Field] =
    &[field("from", VALUE), field("to", VALUE), field("step", VALUE), field("one_of", Shape::List(&VALUE))];
const MOST_STEPS: f64 = 1e6;

/// One student's source of chance.
pub struct Lots {
    seed: String,
    student: String,
}

impl Lots {
    /// `student` is the cipher or the name. Letter case, punctuation and leading zeros make no difference.
    pub fn new(seed: &str, student: &str) -> Lots {
        let letters =
            student.to_lowercase().replace('i', "і").replace(|c: char| !c.is_alphanumeric() || c == 'ʼ', "");
        Lots { seed: seed.trim().to_owned(), student: letters.trim_start_matches('0').to_owned() }
    }

    /// A number below `count`, for one name of one problem.
    fn draw(&self, problem: &str, name: &str, attempt: usize, count: usize) -> usize {
        let text = format!("{}\n{}\n{problem}\n{name}\n{attempt}", self.seed, self.student);
        let number =
            Sha256::digest(text).iter().take(8).fold(0, |number, byte| number << 8 | u64::from(*byte));
        (number % count as u64) as usize
    }
}

/// What a name's value is drawn from.
enum Urn {
    Range { from: f64, step: f64, count: usize, unit: String, place: Place },
    OneOf(Vec<Node>),
}

/// The draws in the `given` of a task or of one problem.
pub struct Draws {
    /// Tells this problem's draws from those of the same names in another.
    label: String,
    urns: Vec<(String, Urn)>,
}

impl Draws {
    /// `shared` is the task, whose names a problem's values may use.
    pub fn read(owner: &Node, shared: &Node, label: String) -> Result<Draws, Faults> {
        let scope = Scope::default();
        let drawn = tree::given(owner).filter(|(_, value)| value.is_map());
        let urns = drawn.filter_map(|(name, value)| {
            Some((name.to_owned(), Urn::read(&scope.entry(name, value), [shared, owner])?))
        });
        let draws = Draws { label, urns: urns.collect() };
        let faults = scope.take_faults();
        if faults.has_errors() { Err(faults) } else { Ok(draws) }
    }

    pub fn is_empty(&self) -> bool {
        self.urns.is_empty()
    }

    /// The task or the problem with a value in place of each draw.
    pub fn made(&self, owner: &Node, lots: &Lots, attempt: usize) -> Node {
        let Some(given) = owner.get("given").filter(|_| !self.is_empty()) else { return owner.clone() };
        let drawn = |wanted: &str| {
            let (name, urn) = self.urns.iter().find(|(name, _)| name == wanted)?;
            Some(urn.value(|count| lots.draw(&self.label, name, attempt, count)))
        };
        let named =
            given.pairs().iter().filter(|(key, _)| !key.text().is_some_and(|name| name.starts_with('$')));
        let pairs: Vec<_> = named
            .map(|(key, typed)| (key.clone(), key.text().and_then(drawn).unwrap_or_else(|| typed.clone())))
            .collect();
        let whole = match pairs.is_empty() {
            true => tree::without(owner, |key| key.is("given")),
            false => tree::with(owner, "given", Node::new(Content::Map(pairs), &given.place)),
        };
        // A course's cell goes into the problem's text.
        let cell = |name: &str, _: &Node| {
            let name = format!("${name}");
            Ok(Some(drawn(&name).and_then(|value| value.text().map(str::to_owned)).unwrap_or(name)))
        };
        cells::replaced(&whole, &cell).ok().flatten().unwrap_or(whole)
    }
}

impl Urn {
    /// `lot` gives a number below the one that it is handed.
    fn value(&self, lot: impl Fn(usize) -> usize) -> Node {
        match self {
            Urn::OneOf(values) => values[lot(values.len())].clone(),
            Urn::Range { from, step, count, unit, place } => {
                let number = decimal(from + step * lot(*count) as f64);
                Node::scalar(format!("{number} {unit}").trim_end(), place)
            }
        }
    }

    fn read(entry: &Entry, owners: [&Node; 2]) -> Option<Urn> {
        let map = entry.map(DRAW)?;
        if let Some(list) = map.get("one_of") {
            ["from", "to", "step"].iter().for_each(|field| map.either("one_of", field));
            let values = list.each(|value| value.text().map(|_| value.node().clone()))?;
            return are_alike(&list, owners).then_some(Urn::OneOf(values));
        }
        let [from, to, step] = ["from", "to", "step"].map(|field| map.require(field).and_then(Amount::read));
        let [from, to, step] = [from?, to?, step?];
        // A range may start or end at a bare 0.
        let unit =
            [&from, &to, &step].into_iter().find(|amount| amount.number != 0.0).unwrap_or(&from).unit.clone();
        let [first, last, stride] = [from.number_of(&unit)?, to.number_of(&unit)?, step.number_of(&unit)?];
        step.entry.demand(stride > 0.0, || t!("value-positive")).then_some(())?;
        to.entry.demand(last >= first, || t!("draw-order")).then_some(())?;
        let steps = ((last - first) / stride + 1e-9).floor();
        step.entry
            .demand(steps <= MOST_STEPS, || t!("too-many-items", limit = MOST_STEPS as usize))
            .then_some(())?;
        Some(Urn::Range {
            from: first,
            step: stride,
            count: steps as usize + 1,
            unit,
            place: entry.place().clone(),
        })
    }
}

/// Whether all the values of a list are of one kind. A slip in one of them would otherwise only be drawn
/// again, and never be seen.
fn are_alike(list: &Entry, owners: [&Node; 2]) -> bool {
    let names = Scope::default();
    for owner in owners {
        let plain = tree::given(owner).filter(|(_, value)| !value.is_map());
        names.give(
            &names.entry("given", &tree::map(plain.map(|(name, value)| (name, value.clone())), &owner.place)),
        );
    }
    let values: Vec<_> = list.list().into_iter().filter(|value| value.node().text() != Some("0")).collect();
    let dim = |value: &Entry| names.entry(list.field(), value.node()).formula(value.node().text()?)?.dim();
    // Values that use other drawn names cannot be judged yet.
    let Some(usual) = values.iter().find_map(dim) else { return true };
    values.iter().all(|value| value.demand(dim(value) == Some(usual), || t!("draw-unlike", expected = usual)))
}

/// A plain number, and what was typed after it.
struct Amount<'a> {
    entry: Entry<'a>,
    number: f64,
    unit: String,
}

impl<'a> Amount<'a> {
    fn read(entry: Entry<'a>) -> Option<Amount<'a>> {
        let text = entry.text()?.replace(['−', '–'], "-");
        let is_numeric = |c: char| c.is_ascii_digit() || c.is_whitespace() || ".,+-eE".contains(c);
        let longest = text.find(|c| !is_numeric(c)).unwrap_or(text.len());
        let split = text[..longest].rmatch_indices(|c: char| c.is_ascii_digit()).find_map(|(last, _)| {
            let (digits, unit) = text.split_at(last + 1);
            let is_unit_s_own = unit.starts_with('/') && digits.ends_with(" 1");
            let number = digits.replace(',', ".").replace(char::is_whitespace, "").parse::<f64>().ok()?;
            (number.is_finite() && !is_unit_s_own).then(|| (number, unit.trim().to_owned()))
        });
        entry.demand(split.is_some(), || t!("draw-number"));
        split.map(|(number, unit)| Amount { entry, number, unit })
    }

    fn number_of(&self, unit: &str) -> Option<f64> {
        if self.unit == unit || self.number == 0.0 {
            return Some(self.number);
        }
        let own = self.entry.formula(&format!("1 {}", self.unit))?;
        let wanted = self.entry.formula(&format!("1 {unit}"))?;
        let expected = wanted.dim()?;
        let is_alike =
            self.entry.demand(own.dim() == Some(expected), || t!("draw-unlike", expected = expected));
        is_alike.then(|| self.number * own.value() / wanted.value())
    }
}
