//! A displayed line as Typst markup, broken where it is too long for the page.

use super::formula::{Piece, Writer, glyphs};
use super::source::{array, string};
use super::width;
use crate::solution::{Line, Relation};
use crate::text::Voice;

/// The built-in styles' text is 35.4 em wide; the rest allows for a width that comes out short.
const TEXT_WIDTH: f64 = 34.7;
/// What a broken line may take besides the sign that is repeated at its end.
const ROOM: f64 = TEXT_WIDTH - width::RELATION;
/// A first side that is narrower is not left alone on its line.
const BARE: f64 = 3.0;
const AFTER_LEAD: f64 = 0.8;
const BETWEEN_STATEMENTS: f64 = 1.2;
const STOP: f64 = 0.3;

/// One side of an equation, with the sign before it.
struct Side {
    pieces: Vec<Piece>,
    width: f64,
    /// It begins the line's second statement, which is the best place to break.
    is_statement: bool,
    /// It is the words before the mathematics.
    is_lead: bool,
}

pub fn markup(line: &Line, stop: &str, voice: &Voice, must_measure: bool) -> String {
    let sides = sides(line, stop, voice);
    match sides.iter().position(|side| side.is_statement).filter(|_| rows(&sides).is_none()) {
        // A statement that has to be broken starts a row of its own.
        Some(second) => {
            let (first, second) = sides.split_at(second);
            format!("#continued[{}]\n{}", set(first, must_measure), set(second, must_measure))
        }
        None => set(&sides, must_measure),
    }
}

/// A line that fits is a bare equation, and `formula-rows` takes one for each row. `formula` takes the
/// pieces of each side, and measures and breaks them itself.
fn set(sides: &[Side], must_measure: bool) -> String {
    match rows(sides).filter(|_| !must_measure).as_deref() {
        Some([only]) => equation(only, None),
        Some(rows) => {
            let row = |place: usize| equation(rows[place], rows.get(place + 1).map(|next| &next[0]));
            format!("#formula-rows({})", (0..rows.len()).map(row).collect::<Vec<_>>().join(", "))
        }
        None => {
            let piece = |(sign, body): &Piece| format!("({}, ${sign}{body}$)", string(sign));
            let side = |side: &Side| array(side.pieces.iter().map(piece));
            format!("#formula({})", sides.iter().map(side).collect::<Vec<_>>().join(", "))
        }
    }
}

fn equation(row: &[Side], next: Option<&Side>) -> String {
    let pieces = row.iter().flat_map(|side| &side.pieces);
    let mut code: String = pieces.flat_map(|(sign, body)| [*sign, body]).collect();
    if let Some(sign) = next.map(|next| next.pieces[0].0).filter(|sign| !sign.is_empty()) {
        code += &format!("#h(0.25em);{sign}");
    }
    format!("$ {code} $")
}

/// The sides row by row, unless one of them has to be broken too.
fn rows(sides: &[Side]) -> Option<Vec<&[Side]>> {
    let width = |row: &[Side]| row.iter().map(|side| side.width).sum::<f64>();
    let mut rows = Vec::new();
    let mut rest = sides;
    while width(rest) > TEXT_WIDTH {
        let count = (1..rest.len()).take_while(|count| width(&rest[..*count]) <= ROOM).last()?;
        let count = (1..=count).rfind(|place| rest[*place].is_statement).unwrap_or(count);
        // A symbol leaves the words before it for the sake of its formula.
        let count = if count == 2 && rest[0].is_lead && width(&rest[1..3]) <= ROOM { 1 } else { count };
        if width(&rest[..count]) < BARE && !rest[0].is_lead {
            return None;
        }
        rows.push(rest.split_off(..count)?);
    }
    rows.push(rest);
    Some(rows)
}

fn sides(line: &Line, stop: &str, voice: &Voice) -> Vec<Side> {
    let writer = Writer(voice);
    let mut sides: Vec<Side> = Vec::new();
    for (relation, math) in line.parts(&voice.reading) {
        let mut side = Side {
            pieces: writer.pieces(&math),
            width: width::of(&math, voice),
            is_statement: relation == Relation::Next,
            is_lead: false,
        };
        match (sides.last_mut(), relation) {
            (None, _) => {}
            (Some(last), Relation::Next) => {
                last.append(&format!("\\;#h({BETWEEN_STATEMENTS}em);"), STOP + BETWEEN_STATEMENTS)
            }
            (Some(_), _) => (side.pieces[0].0, side.width) = (relation.sign(), side.width + width::RELATION),
        }
        sides.push(side);
    }
    // A limit's name stays on one line with its value.
    if let (Some(value), Some(name)) = (sides.pop_if(|_| line.ends_with_named_limit()), sides.last_mut()) {
        name.pieces.extend(value.pieces);
        name.width += value.width;
    }
    if let Some(last) = sides.last_mut() {
        last.append(&glyphs(stop), STOP);
    }
    if let Some(lead) = line.lead.as_ref().map(|lead| voice.runs(lead)) {
        let pieces = vec![("", format!("{}#h({AFTER_LEAD}em);", writer.runs(&lead)))];
        sides.insert(
            0,
            Side { pieces, width: width::of_runs(&lead) + AFTER_LEAD, is_statement: false, is_lead: true },
        );
    }
    sides
}

impl Side {
    fn append(&mut self, code: &str, width: f64) {
        self.pieces.last_mut().into_iter().for_each(|(_, body)| *body += code);
        self.width += width;
    }
}
