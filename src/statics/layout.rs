//! A bar as a task lists it: spans along the axis, and items that stand on them.

use crate::calc::unit::{M, MM};
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::drawing::Ruler;
use crate::input::spelling::alike;
use crate::input::{Entry, Field, Map, Place, Shape, field, quantity};
use crate::text::{Text, t};

/// The first field of a span's table.
pub const SPAN_LENGTH: Field = field("span", quantity(Dim::LENGTH).positive().usually(1e-3, 50.0)).needed();
/// A distance from the left end, as [`Cursor::mark`] reads it.
pub const POSITION: Shape = quantity(Dim::LENGTH).not_negative();
/// Puts an item elsewhere than at the end of the spans before it.
pub const AT: Field = field("at", POSITION).rare();
/// What [`Support::read_name`] reads; it may be left empty.
pub const SUPPORT_NAME: Shape = Shape::Line(12);

/// The distinct positions of span ends and items; portions lie between them.
#[derive(Clone)]
pub struct Stations {
    /// In metres from the left end.
    pub x: Vec<f64>,
    pub unit: Unit,
    /// The formulas in `given` names that the task has for a portion's length, and for a station's position.
    typed_lengths: Vec<Option<Expr>>,
    typed_positions: Vec<Option<Expr>>,
    /// Empty while the stations go by their numbers.
    letters: Vec<String>,
    /// Where each entry of the list was typed, and from where to where it reaches.
    entries: Vec<(Place, f64, f64)>,
}

pub struct Placed<T> {
    pub station: usize,
    pub place: Place,
    pub item: T,
}

#[derive(Clone)]
pub struct Support {
    pub station: usize,
    pub name: String,
}

pub struct Layout<S, I> {
    pub stations: Stations,
    pub spans: Vec<S>,
    /// The span that each portion lies in.
    pub span_of: Vec<usize>,
    /// In the order of the list.
    pub items: Vec<Placed<I>>,
}

/// What an item may ask of the list that it stands in.
pub struct Cursor {
    pub x: f64,
    /// How many spans the list has had.
    pub spans: usize,
    marks: Vec<(f64, Place)>,
    typed: Vec<Expr>,
}

impl Cursor {
    /// A position that is to be a station.
    pub fn mark(&mut self, entry: &Entry) -> Option<f64> {
        let x = entry.clone().described(POSITION).value()?.value();
        self.marks.push((x, entry.place().clone()));
        self.typed.extend(entry.in_names(Dim::LENGTH));
        Some(x)
    }
}

/// A span as the list has it.
struct Span<S> {
    end: f64,
    unit: Unit,
    /// Its length in `given` names.
    formula: Option<Expr>,
    rest: S,
}

impl<S, I> Layout<S, I> {
    /// `span` reads what else a span has; `item` reads any other entry, by the name of its table.
    /// `marks` are further positions that are to be stations.
    pub fn of(
        list: &Entry,
        marks: Vec<(f64, Place)>,
        mut span: impl FnMut(&Map) -> Option<S>,
        mut item: impl FnMut(&str, &Map, &mut Cursor) -> Option<I>,
    ) -> Option<Layout<S, I>> {
        let mut spans: Vec<Span<S>> = Vec::new();
        let mut items = Vec::new();
        let mut entries = Vec::new();
        let mut cursor = Cursor { x: 0.0, spans: 0, marks, typed: Vec::new() };
        list.each(|entry| {
            let (name, map) = entry.which_item()?;
            let reached = spans.last().map_or(0.0, |span| span.end);
            if name == SPAN_LENGTH.name {
                let typed = map.get(name)?.described(SPAN_LENGTH.shape);
                let (length, rest) = typed.value().zip(span(&map))?;
                let formula = typed.in_names(Dim::LENGTH);
                entries.push((entry.place().clone(), reached, reached + length.value()));
                spans.push(Span { end: reached + length.value(), unit: length.unit(), formula, rest });
            } else {
                let earlier = cursor.marks.len();
                cursor.x = map.read("at", |entry| cursor.mark(&entry)).unwrap_or(reached);
                cursor.spans = spans.len();
                items.push((cursor.x, entry.place().clone(), item(name, &map, &mut cursor)?));
                let own = || cursor.marks[earlier..].iter().map(|(x, _)| *x);
                let [from, to] = [f64::min, f64::max].map(|pick| own().reduce(pick).unwrap_or(reached));
                entries.push((entry.place().clone(), from, to));
            }
            Some(())
        })?;
        list.demand(!spans.is_empty(), || t!("layout-no-span")).then_some(())?;
        let (stations, span_of) = stations(list, &spans, &cursor, entries);
        let items = items
            .into_iter()
            .map(|(x, place, item)| Placed { station: stations.nearest(x), place, item })
            .collect();
        Some(Layout { stations, spans: spans.into_iter().map(|span| span.rest).collect(), span_of, items })
    }
}

/// The stations at the ends of the spans and at the cursor's marks, and the span of each portion.
fn stations<S>(
    list: &Entry,
    spans: &[Span<S>],
    cursor: &Cursor,
    entries: Vec<(Place, f64, f64)>,
) -> (Stations, Vec<usize>) {
    let ends: Vec<f64> = [0.0].into_iter().chain(spans.iter().map(|span| span.end)).collect();
    let length = ends[spans.len()];
    let symbolic = spans.iter().map(|span| &span.unit).find(|unit| unit.is_symbolic()).cloned();
    let unit = symbolic.unwrap_or(if spans.iter().all(|span| span.unit == MM) { MM } else { M });
    for (x, place) in cursor.marks.iter().filter(|(x, _)| *x > length * (1.0 + 1e-9)) {
        list.scope().report(place.error(t!(
            "layout-beyond",
            x = Text::Amount(*x, unit.clone()),
            length = Text::Amount(length, unit.clone())
        )));
    }
    let mut x: Vec<f64> =
        ends.iter().copied().chain(cursor.marks.iter().map(|(x, _)| x.min(length))).collect();
    x.sort_by(f64::total_cmp);
    x.dedup_by(|next, kept| *next - *kept <= 1e-9 * length);
    let span_of: Vec<_> =
        x.windows(2).map(|pair| ends.partition_point(|end| *end < (pair[0] + pair[1]) / 2.0) - 1).collect();
    let named =
        |typed: &Expr, size: f64| ((typed.value() - size).abs() <= 1e-9 * length).then(|| typed.clone());
    let typed_lengths = x
        .windows(2)
        .zip(&span_of)
        .map(|(pair, span)| named(spans[*span].formula.as_ref()?, pair[1] - pair[0]))
        .collect();
    let typed_positions = x.iter().map(|x| cursor.typed.iter().find_map(|typed| named(typed, *x))).collect();
    (Stations { x, unit, typed_lengths, typed_positions, letters: Vec::new(), entries }, span_of)
}

impl Support {
    /// The name of a support; one with none gets the next free letter.
    pub fn read_name(map: &Map, field: &str, taken: &mut Vec<String>) -> Option<String> {
        let entry = map.get(field)?;
        let free = ('A'..='Z').map(String::from).find(|letter| !taken.contains(letter));
        let name = if entry.node().is_empty() {
            free
        } else {
            entry.clone().described(SUPPORT_NAME).line().filter(|name| !name.is_empty()).or(free)
        };
        let name =
            name.filter(|name| entry.demand(!taken.contains(name), || t!("name-taken", name = name)))?;
        taken.push(name.clone());
        Some(name)
    }
}

impl Stations {
    pub fn portions(&self) -> usize {
        self.x.len() - 1
    }

    pub fn length(&self) -> f64 {
        self.x[self.portions()]
    }

    pub fn nearest(&self, x: f64) -> usize {
        self.x.partition_point(|own| *own < x - 2e-9 * self.length()).min(self.portions())
    }

    /// Names each station by its support, or else by a free letter, so that numbers are left to the loads.
    /// With too many stations for the alphabet, they keep their numbers.
    pub fn letter(&mut self, supports: &[Support]) {
        self.letter_from("ABCEHLUVSOXYZ", supports);
    }

    /// As [`Stations::letter`], with the free letters of this alphabet.
    pub fn letter_from(&mut self, alphabet: &str, supports: &[Support]) {
        let is_free = |letter: &String| supports.iter().all(|support| !alike(&support.name, letter));
        let mut free = alphabet.chars().map(String::from).filter(is_free);
        let name = |station: usize| {
            let support = supports.iter().find(|support| support.station == station);
            support.map(|support| support.name.clone()).or_else(|| free.next())
        };
        self.letters = (0..self.x.len()).map(name).collect::<Option<_>>().unwrap_or_default();
    }

    pub fn is_lettered(&self) -> bool {
        !self.letters.is_empty()
    }

    /// A station's number or letter, as the index of a symbol.
    pub fn name(&self, station: usize) -> String {
        self.letters.get(station).cloned().unwrap_or_else(|| station.to_string())
    }

    /// The same, in a sentence or a drawing.
    pub fn label(&self, station: usize) -> Text {
        Text::point(&self.name(station))
    }

    /// A portion's number in a sentence. Between lettered stations a drawing does not tell it, so they follow.
    pub fn portion_label(&self, portion: usize) -> Text {
        if !self.is_lettered() {
            return (portion + 1).into();
        }
        t!("portion-between", number = portion + 1, from = self.label(portion), to = self.label(portion + 1))
    }

    /// A portion's length, under its name.
    pub fn l(&self, portion: usize) -> Expr {
        self.distance(self.x[portion + 1] - self.x[portion]).renamed(sym("l").at(portion + 1))
    }

    /// A lever arm: in metres, as moments are, whatever the unit of the spans.
    pub fn arm(&self, metres: f64) -> Expr {
        let distance = self.distance(metres);
        if self.unit.is_symbolic() { distance } else { distance.bare(M).or_nothing() }
    }

    /// A distance as a bare number; nothing if it is zero.
    pub fn distance(&self, metres: f64) -> Expr {
        if metres.abs() <= 1e-9 * self.length() {
            Expr::nothing()
        } else {
            Expr::amount(metres.abs(), self.unit.clone())
        }
    }

    /// The position that lies this share of the way along a portion.
    pub fn within(&self, portion: usize, share: f64) -> f64 {
        self.x[portion] + (self.x[portion + 1] - self.x[portion]) * share
    }

    pub fn ruler(&self) -> Ruler {
        let names = self.letters.iter().map(|letter| Text::point(letter)).collect();
        Ruler::new(self.x.clone(), self.unit.clone()).with_items(self.entries.clone()).with_names(names)
    }

    /// The portions' lengths, for «Дано», and what the task's own names have to do with them.
    pub fn data(&self) -> Vec<Text> {
        self.data_along(sym("x"))
    }

    /// As [`Stations::data`], for a bar whose axis has this letter.
    pub fn data_along(&self, axis: Symbol) -> Vec<Text> {
        let lengths = self.typed_lengths.iter().enumerate().map(|(portion, typed)| {
            let length = self.l(portion);
            Text::derived(sym("l").at(portion + 1), typed.as_ref().unwrap_or(&length), &length)
        });
        let position = |(station, typed): (usize, &Option<Expr>)| {
            let x = Expr::amount(self.x[station], self.unit.clone());
            Some(t!(
                "position-is",
                station = self.label(station),
                x = Text::derived(axis.at(self.name(station)), typed.as_ref()?, &x)
            ))
        };
        self.typed_positions[..self.portions()]
            .iter()
            .enumerate()
            // The spans before it may already say where it is.
            .filter(|(station, _)| self.typed_lengths[..*station].iter().any(Option::is_none))
            .filter_map(position)
            .chain(lengths)
            .collect()
    }

    pub fn answer(&self, sheet: &mut crate::solution::Sheet) {
        let positions: Vec<_> = self.x.iter().map(|x| Expr::amount(*x, self.unit.clone())).collect();
        sheet.answer_list("x", sym("x"), self.unit.clone(), &positions);
    }
}
