//! The order of a report's pieces on its pages. Nothing floats: a figure stands where it was written, unless
//! it is so tall that it would leave much of a page empty. Then whole paragraphs, with their formulas, go
//! before it, and it opens the next page.

use std::collections::HashMap;
use std::ops::Range;

use typst::foundations::{NativeElement, Value};
use typst::introspection::{Introspector, MetadataElem};
use typst_layout::PagedDocument;

/// Millimetres. A smaller gap at the foot of a page is left as it is.
pub const WIDEST_GAP: f64 = 75.0;
/// Only a wider one is worth parting a figure from its step, or two formulas from each other.
const WIDEST_GAP_AFTER_STEP: f64 = 100.0;
/// Less text is not worth parting a figure from its place.
const LEAST_FILLING: f64 = 25.0;
/// For the space between pieces, which differs with their neighbours.
const SLACK: f64 = 4.0;
/// No page holds more.
const PAGE_PIECES: usize = 36;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// The heading of a step.
    Heading,
    /// A paragraph that starts a sentence.
    Opening,
    /// A few words between two formulas.
    Link,
    /// The heading of a conclusion, which one paragraph follows.
    Closing,
    /// It belongs to the piece before it.
    Inner,
    /// Nothing is moved past it.
    Fixed,
    /// A tall figure, which may wait for the next page.
    Movable,
}

struct Piece {
    markup: String,
    role: Role,
    /// It stays on one page with the next.
    is_held: bool,
}

impl Piece {
    fn is_heading(&self) -> bool {
        matches!(self.role, Role::Heading | Role::Closing)
    }
}

#[derive(Default)]
pub struct Flow {
    pieces: Vec<Piece>,
    /// Where on a page the text may stand, in millimetres from its top, if that is known.
    pub body: Option<Range<f64>>,
    /// The pieces before this one have their final places.
    settled: usize,
}

/// The page on which a piece ends, and how far down.
#[derive(Clone, Copy)]
struct End {
    page: usize,
    y: f64,
}

impl Flow {
    pub fn len(&self) -> usize {
        self.pieces.len()
    }

    pub fn push(&mut self, markup: String, role: Role) {
        self.pieces.push(Piece { markup, role, is_held: false });
    }

    /// Keeps these pieces on one page with the one after them.
    pub fn hold(&mut self, places: Range<usize>) {
        let pieces = self.pieces.get_mut(places).unwrap_or_default();
        pieces.iter_mut().filter(|piece| !piece.is_heading()).for_each(|piece| piece.is_held = true);
    }

    /// Moves these pieces to the end.
    pub fn put_last(&mut self, places: Range<usize>) {
        self.pieces[places.start..].rotate_left(places.len());
    }

    /// The pieces that may go before the movable one at `place`.
    fn followers(&self, place: usize) -> Range<usize> {
        let free = self.pieces[place + 1..].iter().take(PAGE_PIECES);
        place + 1
            ..place + 1 + free.take_while(|piece| !matches!(piece.role, Role::Fixed | Role::Movable)).count()
    }

    fn is_closing(&self, place: usize) -> bool {
        self.pieces.get(place).is_some_and(|piece| piece.role == Role::Closing)
    }

    fn movables(&self) -> impl Iterator<Item = usize> {
        let is_free = |place: &usize| {
            let before = &self.pieces[place - 1];
            let own = &self.pieces[*place];
            let is_loose = !own.is_held || self.is_closing(place + 1);
            own.role == Role::Movable && is_loose && !before.is_held && !before.is_heading()
        };
        (1..self.len()).filter(|_| self.body.is_some()).filter(is_free)
    }

    /// The pieces about a movable one end with marks, by which [`Flow::fill_gap`] finds them on the pages.
    pub fn markup(&self) -> String {
        let mut is_marked = vec![false; self.len()];
        self.movables().for_each(|place| is_marked[place - 1..self.followers(place).end].fill(true));
        let markup = |(place, piece): (usize, &Piece)| {
            let mark = if is_marked[place] { format!("#ends({place})\n") } else { String::new() };
            match piece.is_held {
                true => format!("#continued[{}]\n{mark}", piece.markup),
                false => format!("{}\n{mark}", piece.markup),
            }
        };
        self.pieces.iter().enumerate().map(markup).collect()
    }

    /// Fills the first wide gap that these pages have, and says whether there was one. The pages after it
    /// have then changed.
    pub fn fill_gap(&mut self, pages: &PagedDocument) -> bool {
        let ends = ends(pages);
        let found = self
            .movables()
            .filter(|place| *place >= self.settled)
            .find_map(|place| Some((place, self.last_filler(place, &ends)?)));
        let Some((place, last)) = found else { return false };
        // Before a conclusion, the figure takes over from the lines that kept it company.
        self.pieces[place].is_held = self.is_closing(last + 1);
        self.pieces[last].is_held = false;
        self.pieces[place..=last].rotate_left(1);
        self.settled = last + 1;
        true
    }

    /// The last of the pieces that fill the gap before the one at `place`.
    fn last_filler(&self, place: usize, ends: &HashMap<usize, End>) -> Option<usize> {
        let body = self.body.as_ref()?;
        let before = *ends.get(&(place - 1))?;
        let mut reached = *ends.get(&place)?;
        let gap = body.end - before.y;
        if reached.page == before.page || gap < WIDEST_GAP {
            return None;
        }
        let mut filled = 0.0;
        let mut last = None;
        let mut left = gap;
        let page = reached.page;
        for follower in self.followers(place) {
            if self.pieces[follower].is_heading() && left < WIDEST_GAP_AFTER_STEP {
                break;
            }
            let end = *ends.get(&follower)?;
            // A piece that is split between pages, or has drawn a heading after it, counts in full.
            filled += if end.page == reached.page { end.y - reached.y } else { end.y - body.start + SLACK };
            reached = end;
            if filled > gap - SLACK {
                break;
            }
            let may_end = match self.is_closing(follower + 1) {
                true => ends.get(&(follower + 2)).is_some_and(|conclusion| conclusion.page == page),
                false => self.may_end(follower, left),
            };
            if filled > LEAST_FILLING && may_end {
                last = Some(follower);
                left = gap - filled;
            }
        }
        last
    }

    /// Whether a figure may follow this piece. Otherwise `left` millimetres of the gap stay empty.
    fn may_end(&self, place: usize, left: f64) -> bool {
        let is_opening = |next: &Piece| match next.role {
            Role::Link => left > WIDEST_GAP_AFTER_STEP,
            role => matches!(role, Role::Heading | Role::Opening),
        };
        let own = &self.pieces[place];
        let is_break = self.is_closing(place - 1) || self.pieces.get(place + 1).is_some_and(is_opening);
        !own.is_held && !own.is_heading() && is_break
    }
}

fn ends(pages: &PagedDocument) -> HashMap<usize, End> {
    let introspector = pages.introspector();
    let marks = introspector.query(&MetadataElem::ELEM.select());
    let end = |mark: &typst::foundations::Content| {
        let Value::Int(place) = mark.to_packed::<MetadataElem>()?.value else { return None };
        let position = introspector.position(mark.location()?)?;
        Some((usize::try_from(place).ok()?, End { page: position.page.get(), y: position.point.y.to_mm() }))
    };
    marks.iter().filter_map(end).collect()
}
